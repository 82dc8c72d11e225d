#pragma once

#include <memory>

#include "core/formats/read/collector.hpp"

namespace sudoku::formats {

// A line such as "Rating: 3" or "diagonal = true;", or a fact such as "size(9).".
struct Setting {
  std::string_view name;
  std::string_view value;
};
std::optional<Setting> parse_setting(std::string_view line);
// The rule in a line that has only cells and signs, such as "15 = r1c1 + r1c2", "15 A1 A2" or "r1c1 < r1c2".
std::string_view variant_in_cell_names(std::string_view line);

// Reviews the words and settings between puzzles, and decides which puzzles they speak of. A heading applies
// to every puzzle up to the next heading. A trailer applies to the puzzle before it: that is, settings
// straight after a puzzle, or whatever ends the input.
class Headings {
 public:
  explicit Headings(Collector& collector) : collector_(collector) {}

  void read_remark(std::string_view line, std::int64_t number);
  void read_comment(std::string_view line, std::int64_t number);
  void read_field(std::string_view name, const Node& value);
  void read_gap();
  // Called when a puzzle or a row of one is read. It closes the current heading and returns its review.
  const std::shared_ptr<Review>& use();
  // Undoes use() when the supposed row turns out to be a remark, so that the heading can grow again.
  void reopen() { is_open_ = is_open_ || collector_.count() == count_at_start_; }
  void finish();

 private:
  void read(std::string_view line, std::int64_t number, bool may_trail);
  void read_setting(std::string_view name, const Node& value, bool may_trail);
  void open(bool may_trail, bool keeps_refusal);
  void end_trailer();

  Collector& collector_;
  std::shared_ptr<Review> current_ = std::make_shared<Review>();
  std::shared_ptr<Review> previous_;
  std::int64_t line_ = 1;
  std::int64_t count_at_start_ = 0;
  bool is_open_ = true;      // no puzzle has come under the current heading
  bool is_trailer_ = false;  // current_ speaks of the puzzle before it
  bool follows_puzzle_ = false;
  bool in_rules_ = false;  // in the paragraph after "Rules:"
};

}  // namespace sudoku::formats
