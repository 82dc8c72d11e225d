#include <gecode/int.hh>

#include "tests/core/filter/filters.hpp"

namespace sudoku::testing {

using namespace filter;
namespace {

class GecodeModel : public Gecode::Space {
 public:
  GecodeModel(const Domains& domains, Gecode::IntPropLevel level) : cells_(*this, domains.shape->cells()) {
    for (int cell = 0; cell < cells_.size(); ++cell) {
      Gecode::IntArgs values;
      for_each_value(domains[cell], [&](int value) { values << value; });
      cells_[cell] = Gecode::IntVar(*this, Gecode::IntSet(values));
    }
    for (int unit = 0; unit < domains.shape->units(); ++unit) {
      Gecode::IntVarArgs members;
      for (const Cell cell : domains.shape->cells_of(unit)) members << cells_[cell];
      Gecode::distinct(*this, members, level);
    }
  }

  Gecode::Space* copy() override { return nullptr; }  // only a search would copy it

  ValueSet values_of(int cell) const {
    ValueSet values = 0;
    for (Gecode::IntVarValues each(cells_[cell]); each(); ++each) values |= set_of(each.val());
    return values;
  }

 private:
  Gecode::IntVarArray cells_;
};

// Returns whether the filter reached a dead end.
bool expect_as_gecode(std::string_view name, Gecode::IntPropLevel level, const Domains& start) {
  const auto filter = run_filter(name, start);
  GecodeModel model(start, level);
  const bool failed = model.status() == Gecode::SS_FAILED;
  EXPECT_EQ(filter->dead_end().has_value(), failed);
  if (failed) return true;
  Domains expected = start;
  for (int cell = 0; cell < start.shape->cells(); ++cell) expected[cell] = model.values_of(cell);
  EXPECT_EQ(filter->domains().sets, expected.sets);
  return false;
}

// Confines a few cells of some units to their own values, since chance alone makes few large Hall sets.
void plant_hall_sets(Domains& domains, const Grid& solution, Random& random) {
  const Shape& shape = *domains.shape;
  for (int planted = 0; planted < shape.side() / 3; ++planted) {
    const auto unit = shape.cells_of(random.below(shape.units()));
    std::vector<Cell> cells(unit.begin(), unit.end());
    random.shuffle(cells.data(), shape.side());
    cells.resize(2 + random.below(shape.side() / 2));
    ValueSet values = 0;
    for (const Cell cell : cells) values |= set_of(solution[cell]);
    for (const Cell cell : cells) domains[cell] &= values;
  }
}

TEST(Gecode, AgreesWithGacAndAc3OnRandomStatesOfEverySize) {
  Random random(4);
  for (const int side : kSides) {
    SCOPED_TRACE(side);
    int dead_ends = 0;
    int beyond_singles = 0;
    for_random_states(side, side > 12 ? 60 : 200, 3 * side, [&](Domains start, const Grid* solution) {
      if (solution != nullptr) plant_hall_sets(start, *solution, random);
      expect_as_gecode("ac3", Gecode::IPL_VAL, start);
      if (expect_as_gecode("gac", Gecode::IPL_DOM, start)) {
        ++dead_ends;
      } else if (run_filter("gac", start)->domains() != run_filter("singles", start)->domains()) {
        ++beyond_singles;
      }
    });
    EXPECT_GT(dead_ends, 0);
    EXPECT_GT(beyond_singles, 0);
  }
}

}  // namespace
}  // namespace sudoku::testing
