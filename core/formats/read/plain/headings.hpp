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

// Reviews the words and settings between puzzles, and decides which puzzles they speak of. A heading holds
// until the next one. Settings straight after a puzzle, and whatever ends the input, speak of that puzzle.
class Headings {
 public:
  explicit Headings(Collector& collector) : collector_(collector) {}

  void read_remark(std::string_view line, std::int64_t number);
  void read_comment(std::string_view line, std::int64_t number);
  void read_field(std::string_view name, const Node& value);
  void read_gap();
  // A puzzle, or a row of one, comes. This is the review that applies to it.
  const std::shared_ptr<Review>& use();
  // What seemed to be a row was not, so its heading goes on.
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
  bool is_open_ = true;  // no puzzle has come under the current heading
  bool is_trailer_ = false;
  bool follows_puzzle_ = false;
  bool in_rules_ = false;  // in the paragraph after "Rules:"
};

}  // namespace sudoku::formats
