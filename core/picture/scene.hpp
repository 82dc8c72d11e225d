#pragma once

#include <array>
#include <utility>
#include <vector>

#include "core/replay/snapshot.hpp"

// What a grid shows of one moment of a run, with no geometry in it. It needs only plain data, so the
// interface draws its grid from it too.
namespace sudoku::picture {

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
  bool dead = false;     // its domain is empty
  bool subject = false;  // what the step or explanation is about
  bool cause = false;    // it is part of the reason, or the latest operator touched it
  bool in_unit = false;  // it lies in a unit or a constraint that is being worked on
};

// What the viewer is looking into, which decides what a moment's grid shows.
struct Attention {
  int nest = -1;
  bool explains = false;  // a struck value is selected
  bool playing = false;
  bool by_operator = false;  // a step is one operator, and not a whole iteration
  bool filter_panel = false;
  bool search_panel = false;  // any of those that show the search
};

// Whether the grid shows the latest operator's egg and cells.
bool follows_events(const replay::Snapshot& snapshot, bool by_operator);
// Whether the viewer is looking at the filter and not at the search. The grid then shows no egg, which would
// crowd the domains.
bool studies_filter(const replay::Snapshot& snapshot, const Attention& attention);

// A scene is built by calling the `add_` functions in the order in which they are declared. Any but
// `add_givens` may be left out.
struct Scene {
  enum class Egg { kNone, kNest, kSolution, kLatest, kBest };

  Scene(const Shape& of, Rules its_rules)
      : rules(std::move(its_rules)), shape(rules.classic() ? &of : &rules.layout()), cells(of.cells()) {}

  void add_domains(const std::vector<ValueSet>& start, const std::vector<ValueSet>& now);
  void add_filter(const replay::Snapshot& snapshot);
  // Pencil marks, if there are any. A cell that has every value is left blank.
  void add_marks(const std::vector<ValueSet>& marks);
  void add_values(const std::vector<Value>& values);
  void add_egg(const replay::Snapshot& snapshot, const Attention& attention);
  // Marks what the latest step worked on, or why the selected value was struck. `step` may then point into
  // the snapshot, which must outlive the scene.
  void add_work(const replay::Snapshot& snapshot, bool by_operator, int selected_value);
  // Also shades the units that are outlined.
  void add_givens(const std::vector<Value>& givens);

  Rules rules;
  const Shape* shape;  // with a variant's regions as its boxes
  std::vector<CellScene> cells;
  Egg egg = Egg::kNone;  // whose values the cells hold
  bool solved = false;
  int cost = 0;
  std::vector<int> unit_costs;  // empty if no egg is shown; of the boxes only if they are rectangles
  std::vector<int> units;       // to outline
  std::vector<std::pair<int, int>> arrows;  // each from a cause to its subject
  const techniques::Step* step = nullptr;   // a technique's step, drawn in place of `units` and `arrows`

 private:
  void add_removal(const filter::Removal& removal);
};

}  // namespace sudoku::picture
