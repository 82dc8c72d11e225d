#pragma once

#include "web/ui/state.hpp"

namespace sudoku::ui {

// All that the grid shows of one cell.
struct CellScene {
  enum class Source { kNone, kGiven, kFilter, kEgg };

  Source source = Source::kNone;  // of the value
  Value value = kBlank;
  ValueSet domain = 0;
  ValueSet struck = 0;
  ValueSet going = 0;                // struck values that are being explained or have just gone
  ValueSet compared = 0;             // values that only the other filter removes
  std::array<Value, 2> solutions{};  // two solutions' values, if they differ here
  bool conflict = false;
  bool dead = false;
  bool subject = false;  // what the step or explanation is about
  bool cause = false;
  bool in_unit = false;
};

// What the grid shows of the state, with no geometry in it.
struct Scene {
  Scene(const AppState& state, const Memory& memory);
  std::string describe(const Shape& shape, int cell) const;

  std::string title;  // whose values these are
  std::vector<CellScene> cells;
  std::vector<int> unit_costs;  // empty if no egg is shown
  std::vector<int> units;       // to outline
  std::vector<std::pair<int, int>> arrows;
  const techniques::Step* step = nullptr;  // of the techniques filter, to be drawn in place of those two
  bool solved = false;
  bool two_solutions = false;  // the cells where they differ are marked

 private:
  void add_domains(const AppState& state);
  void add_egg(const AppState& state);
  void add_highlights(const AppState& state);
  void add_removal(const filter::Removal& removal);
};

}  // namespace sudoku::ui
