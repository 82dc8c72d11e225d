#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "core/grid/shape.hpp"
#include "core/techniques/step.hpp"

// A technique's sentence is a pattern with numbered gaps, so that it can be read whole in the source.
namespace sudoku::techniques {

// What fills a gap. A term points to its list or text and does not copy it, so make it in the call that uses
// it.
struct Term {
  enum class Kind { kText, kCount, kAll, kCell, kUnit, kValue, kValues, kCells, kUnits, kRemovals };
  Kind kind;
  int number = 0;  // a cell, a unit, a value or a set of values; or the length of the items
  const void* items = nullptr;
};

inline Term the_text(std::string_view text) {
  return {Term::Kind::kText, static_cast<int>(text.size()), text.data()};
}
inline Term the_count(int count) { return {Term::Kind::kCount, count}; }  // "three"
inline Term all_of_the(int count) { return {Term::Kind::kAll, count}; }   // "both", "all three"
inline Term the_cell(int cell) { return {Term::Kind::kCell, cell}; }
inline Term the_unit(int unit) { return {Term::Kind::kUnit, unit}; }
inline Term the_value(int value) { return {Term::Kind::kValue, value}; }
inline Term the_values(ValueSet set) { return {Term::Kind::kValues, static_cast<int>(set)}; }
inline Term the_cells(std::span<const int> cells) {
  return {Term::Kind::kCells, static_cast<int>(cells.size()), cells.data()};
}
inline Term the_units(std::span<const int> units) {  // "rows 2 and 7", "row 2 and box 3"
  return {Term::Kind::kUnits, static_cast<int>(units.size()), units.data()};
}
inline Term the_removals(const Step& step) {  // "5 from r1c2 and r1c3; and 6 from r4c4"
  return {Term::Kind::kRemovals, static_cast<int>(step.removals.size()), step.removals.data()};
}

// Puts the first term for each "%0" of the pattern, the second for each "%1", and so on.
// "%0" joins a list with "and", and "|0" with "or".
std::string say(const Shape& shape, std::string_view pattern, std::initializer_list<Term> terms);

// Sets the step's `where` to the sentence, and its `where_units` and `where_cells` to those in the terms.
void look_at(Step& step, const Shape& shape, std::string_view pattern, std::initializer_list<Term> terms);

}  // namespace sudoku::techniques
