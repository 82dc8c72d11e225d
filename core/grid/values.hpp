#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>

namespace sudoku::inline grid {

using Value = std::uint8_t;      // 1 to the grid's side, or kBlank
using ValueSet = std::uint32_t;  // value v is bit v - 1

inline constexpr Value kBlank = 0;

constexpr ValueSet set_of(int value) { return ValueSet{1} << (value - 1); }
// The same, but empty for a blank. It has no branch, since a processor cannot guess which cells are blank.
constexpr ValueSet set_or_empty(Value value) { return ValueSet{1} << value >> 1; }
constexpr bool contains(ValueSet set, int value) { return (set & set_of(value)) != 0; }
constexpr int size_of(ValueSet set) { return std::popcount(set); }
constexpr bool is_single(ValueSet set) { return set != 0 && (set & (set - 1)) == 0; }
constexpr Value lowest(ValueSet set) { return static_cast<Value>(std::countr_zero(set) + 1); }
constexpr Value highest(ValueSet set) { return static_cast<Value>(std::bit_width(set)); }
// The values from `low` to `high`, of which there may be none.
constexpr ValueSet values_from(int low, int high) {
  const auto up_to = [](int value) { return (ValueSet{1} << std::clamp(value, 0, 31)) - 1; };
  return up_to(high) & ~up_to(low - 1);
}

template <class Visit>
constexpr void for_each_value(ValueSet set, Visit visit) {
  for (; set != 0; set &= set - 1) visit(lowest(set));
}

constexpr int sum_of(ValueSet set) {
  int sum = 0;
  for_each_value(set, [&](Value value) { sum += value; });
  return sum;
}

// The character of a value in line form.
constexpr char symbol_of(int value) { return ".123456789ABCDEFGHIJKLMNOP"[value]; }
// The value that a capital letter stands for, which may be too large for a grid.
constexpr int value_of_letter(char letter) { return letter - 'A' + 10; }

// "5, 6 and 8"
inline std::string list_values(ValueSet set) {
  std::string text;
  int left = size_of(set);
  for_each_value(set, [&](Value value) {
    text += symbol_of(value);
    --left;
    if (left > 0) text += left == 1 ? " and " : ", ";
  });
  return text;
}

}  // namespace sudoku::inline grid
