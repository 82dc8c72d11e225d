#pragma once

#include <functional>
#include <optional>

#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// Parses one bracketed value a line at a time. Puzzles come as JSON, but also as literals of most programming
// languages, so it takes any brackets, quotes and comments, bare keys, calls, holes, and rows that end in
// ";" or "|".
class TreeParser {
 public:
  // Called with the open values when the innermost has grown longer than any grid. It removes what it
  // has read, which keeps a long collection's memory bounded.
  using Drain = std::function<void(std::vector<Node>&)>;

  // An item that is left out, as in [1,,3], becomes an empty scalar. `is_shorthand` is for SudokuPad's
  // compact JSON, in which [1,2,] ends in such an item, and comments, calls and the like are ordinary
  // characters.
  explicit TreeParser(Drain drain = {}, bool is_shorthand = false)
      : drain_(std::move(drain)), is_shorthand_(is_shorthand) {}

  // Consumes the text up to the value's end or an error.
  void parse(std::string_view& text, std::int64_t line);

  std::optional<Node> root;       // once the value is whole
  std::vector<Node> open_values;  // outermost first
  std::string error;

 private:
  bool skip_comment(std::string_view& text);
  void parse_token(std::string_view& text);
  void parse_word(std::string_view& text);
  void parse_string(std::string_view& text);
  void open(char bracket);
  void close(char bracket);
  void drop_type();
  void end_row();
  void take_key(char mark);
  void append(Node node);

  Drain drain_;
  bool is_shorthand_;
  std::string closers_;  // of the open values
  std::string key_;
  std::string callee_;
  std::string_view comment_end_;
  std::int64_t line_ = 0;
  std::size_t row_length_ = 0;  // the scalars since the last bracket or end of a row
  std::size_t weight_ = 0;      // roughly the bytes that the open values take
  std::size_t weight_after_drain_ = 0;
  char last_token_ = 0;
  bool has_rows_ = false;
};

}  // namespace sudoku::formats
