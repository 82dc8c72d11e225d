#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sudoku::formats {

// A value of JSON or one of its relatives. Numbers keep their text, and so their leading zeros.
struct Node {
  enum class Kind { kScalar, kArray, kObject };

  bool is_scalar() const { return kind == Kind::kScalar; }
  bool is_array() const { return kind == Kind::kArray; }
  // The first member with one of these keys, in any case: "title name". An empty scalar if there is none.
  const Node& operator[](std::string_view keys) const;
  // Neither absent, false, null, 0 nor empty.
  bool is_set() const;

  Kind kind = Kind::kScalar;
  bool is_drained = false;  // a long list, whose earlier items have been taken
  std::int64_t line = 0;
  std::string key = {};  // in lower case
  std::string text = {};
  std::vector<Node> items = {};
};

// Parses one value a line at a time. Puzzles come as JSON, but also as Python, JavaScript, C and MiniZinc
// literals and in SudokuPad's shorthand, so it takes bare keys, any quotes, comments, holes and "|" rows.
class TreeParser {
 public:
  // Called with the open values when the innermost has grown longer than any grid. It removes what it
  // has read, which keeps a long collection's memory bounded.
  using Drain = std::function<void(std::vector<Node>&)>;

  // A hole is an item left out, as in [1,,3]. `keeps_last_hole` makes [1,2,] end in one, as SudokuPad means
  // it.
  explicit TreeParser(Drain drain = {}, bool keeps_last_hole = false)
      : drain_(std::move(drain)), keeps_last_hole_(keeps_last_hole) {}

  // Consumes the text up to the value's end or an error.
  void parse(std::string_view& text, std::int64_t line);

  std::optional<Node> root;       // once the value is whole
  std::vector<Node> open_values;  // outermost first
  std::string error;

 private:
  void parse_token(std::string_view& text);
  void parse_string(std::string_view& text);
  void close(char bracket);
  void end_row();
  void take_key();
  void append(Node node);

  Drain drain_;
  bool keeps_last_hole_;
  std::string key_;
  std::int64_t line_ = 0;
  std::size_t weight_ = 0;  // of what is held, in bytes
  std::size_t weight_after_drain_ = 0;
  char last_token_ = 0;
  bool in_comment_ = false;
};

}  // namespace sudoku::formats
