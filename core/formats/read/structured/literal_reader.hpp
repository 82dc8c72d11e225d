#pragma once

#include <optional>

#include "core/formats/read/plain/text_reader.hpp"
#include "core/formats/read/structured/tree_parser.hpp"

namespace sudoku::formats {

// Follows the bracketed values of an input: a JSON document, JSON Lines, or the matrices of source code.
class LiteralReader {
 public:
  LiteralReader(const ReadOptions& options, TextReader& text) : options_(options), text_(text) {}

  // False if the line neither starts nor continues a value.
  bool read(std::string_view line, std::int64_t number);
  bool is_reading() const { return parser_ || skips_broken_value_; }
  void finish();

 private:
  std::size_t find_start(std::string_view line);
  void start(std::string_view prefix, std::string_view value, std::int64_t number);
  bool is_cut_short_by(std::string_view line) const;
  void follow_last_matrix(std::string_view line);
  void complete();
  bool read_as_row(const Node& root);
  void fail(std::string_view cause, std::int64_t number);

  const ReadOptions& options_;
  TextReader& text_;
  std::optional<TreeParser> parser_;
  std::string_view format_;
  std::string prefix_;          // what precedes the value, such as "int grid[9][9] ="
  std::string statement_;       // the lines of a value with a prefix, as far as a grid could reach
  std::string waiting_prefix_;  // a line that ended in "="
  std::string last_name_;       // of the last matrix, while later statements may still reshape it
  bool last_was_flat_ = false;
  char opener_ = 0;
  std::int64_t first_line_ = 0;
  bool last_line_invites_more_ = false;  // it ended in an opening bracket, a colon or a comma
  bool skips_broken_value_ = false;
  bool in_program_ = false;
};

}  // namespace sudoku::formats
