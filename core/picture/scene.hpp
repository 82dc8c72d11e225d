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
  bool dead = false;
  bool subject = false;  // what the step or explanation is about
  bool cause = false;
  bool in_unit = false;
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
// An egg would only crowd the domains while the filter is what the viewer is looking into.
bool studies_filter(const replay::Snapshot& snapshot, const Attention& attention);

// A scene is built up in the order of these functions. Any but the last may be left out.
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
  // What the latest step worked on, or why the selected value was struck. It points into the snapshot.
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
  std::vector<std::pair<int, int>> arrows;
  const techniques::Step* step = nullptr;  // of the techniques filter, to be drawn in place of those two

 private:
  void add_removal(const filter::Removal& removal);
};

}  // namespace sudoku::picture
