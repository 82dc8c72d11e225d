#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sudoku::formats {

inline constexpr std::size_t kDeepestTree = 64;  // the readers recurse, on a stack of 1 MB in the browser

// A value of JSON, YAML, XML or source code. Numbers keep their text, and so their leading zeros.
struct Node {
  enum class Kind { kScalar, kArray, kObject };

  bool is_scalar() const { return kind == Kind::kScalar; }
  bool is_array() const { return kind == Kind::kArray; }
  bool is_object() const { return kind == Kind::kObject; }
  // The first member with one of these keys, in any case: "title name". An empty scalar if there is none.
  const Node& operator[](std::string_view keys) const;
  bool is_present() const { return line > 0; }
  // Neither absent, false, null, 0 nor empty.
  bool is_set() const;

  Kind kind = Kind::kScalar;
  bool is_quoted = false;
  bool is_drained = false;  // a long list, whose earlier items have been taken
  std::int64_t line = 0;
  std::string key = {};   // in lower case
  std::string text = {};  // a scalar's text; for a list of arguments, the function's name
  std::vector<Node> items = {};
};

}  // namespace sudoku::formats
