#pragma once

#include "tests/core/techniques/support.hpp"

// Checks that what a step draws is true of its position. It shares no code with the finders.
namespace sudoku::techniques::testing {

inline bool clash(const Shape& shape, Candidate one, Candidate other) {
  if (one.cell == other.cell) return one.value != other.value;
  return one.value == other.value && std::ranges::binary_search(shape.peers_of(one.cell), other.cell);
}

// Whether the remaining cells can take values that clash neither with each other nor with those chosen.
inline bool can_fill(const Position& position, const std::vector<int>& cells,
                     std::vector<Candidate>& chosen) {
  if (chosen.size() == cells.size()) return true;
  const int cell = cells[chosen.size()];
  for (int value = 1; value <= position.shape().side(); ++value) {
    const Candidate next{cell, value};
    if (!position.has(cell, value)) continue;
    if (std::ranges::any_of(chosen,
                            [&](Candidate earlier) { return clash(position.shape(), earlier, next); }))
      continue;
    chosen.push_back(next);
    if (can_fill(position, cells, chosen)) return true;
    chosen.pop_back();
  }
  return false;
}

// Without both ends, a cell or a unit runs out of options, or the step's own cells cannot be filled.
inline bool is_strong(Position position, const Link& link, const Step& step) {
  position.apply({.removals = link.from});
  position.apply({.removals = link.to});
  std::vector<Candidate> chosen;
  const bool uses_sets = step.technique.starts_with("als") || (step.technique == "aic" && step.rating > 8);
  return position.dead_end() || (uses_sets && !can_fill(position, step.cells, chosen));
}

inline void expect_true_picture(const Position& position, const Step& step) {
  const Shape& shape = position.shape();
  SCOPED_TRACE(step.technique + ": " + step.sentence);
  const auto expect_present = [&](const std::vector<Candidate>& candidates) {
    for (const auto [cell, value] : candidates) ASSERT_TRUE(position.has(cell, value));
  };
  for (const auto* list :
       {&step.removals, &step.placements, &step.first_colour, &step.second_colour, &step.fins}) {
    expect_present(*list);
  }
  for (const int cell : step.cells) ASSERT_NE(position.candidates(cell), 0U);
  for (const auto* units : {&step.units, &step.cover_units}) {
    for (const int unit : *units) ASSERT_TRUE(unit >= 0 && unit < shape.units());
  }
  for (const Link& link : step.links) {
    expect_present(link.from);
    expect_present(link.to);
    ASSERT_FALSE(link.to.empty() || link.from.empty());
    if (link.strong) {
      ASSERT_TRUE(is_strong(position, link, step))
          << spelled(shape, link.from) << " = " << spelled(shape, link.to);
      continue;
    }
    for (const Candidate& from : link.from) {
      for (const Candidate& to : link.to) ASSERT_TRUE(clash(shape, from, to));
    }
  }
  EXPECT_FALSE(step.cells.empty());
  EXPECT_TRUE(step.where.starts_with("Look at ") && step.where.ends_with("."));
  EXPECT_TRUE(step.sentence.ends_with("."));
  for (const auto* conclusions : {&step.removals, &step.placements}) {
    for (const Candidate& each : *conclusions)
      EXPECT_NE(step.sentence.find(shape.cell_name(each.cell)), std::string::npos);
  }
}

}  // namespace sudoku::techniques::testing
