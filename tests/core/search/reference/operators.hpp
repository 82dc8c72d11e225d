#pragma once

#include <algorithm>
#include <array>

#include "core/grid/shape.hpp"
#include "core/grid/values.hpp"

// The paper's Algorithms 2 to 4, line by line, a value at a time.
namespace sudoku::search::reference {

using Line = std::array<Value, kMaxSide>;

inline int index_of(int value, const Line& parent) {
  int index = 0;
  while (parent[index] != value) ++index;
  return index;
}

inline Line pmx(const Line& first, const Line& second, int side, int begin, int end) {
  const auto in_segment = [&](int index) { return index >= begin && index < end; };
  Line child{};
  for (int index = begin; index < end; ++index) child[index] = first[index];
  for (int index = begin; index < end; ++index) {
    if (in_segment(index_of(second[index], first))) continue;
    int place = index;
    while (in_segment(place)) place = index_of(first[place], second);
    child[place] = second[index];
  }
  for (int index = 0; index < side; ++index) {
    if (child[index] == kBlank) child[index] = second[index];
  }
  return child;
}

// The mask counts parents from 0.
inline Line sorting_crossover(std::array<Line, 3> parents, const Line& mask, int side) {
  Line child{};
  for (int index = 0; index < side; ++index) {
    child[index] = parents[mask[index]][index];
    for (Line& parent : parents) {
      if (parent[index] != child[index]) std::swap(parent[index], parent[index_of(child[index], parent)]);
    }
  }
  return child;
}

}  // namespace sudoku::search::reference
