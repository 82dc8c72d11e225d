// Unique and hidden rectangles. Take four open cells in two rows, two columns and two boxes. If a solution
// had only two values in them, swapping the two would give a second solution. So in a puzzle with one
// solution, some corner holds another value. Each type of rectangle draws a conclusion from that one fact.
//
// The fact is about solutions, so it holds even where a corner has lost one of the two values as a candidate.
// But if uniqueness was proved only within the pencil marks, those marks must allow both values in every
// corner. Otherwise the swapped grid would not count as a second solution.
#include <algorithm>

#include "core/techniques/finders/finders.hpp"
#include "core/techniques/patterns/selections.hpp"

namespace sudoku::techniques {
namespace {

// Each partner cell of a type 3 adds a tenth to the rating, up to this many.
constexpr int kMostPenalisedPartners = 3;

// Four corners and the pair of values that they must not be left with. The corners that have other candidates
// as well are called the roof.
class Rectangle {
 public:
  // The first corner has only the two values, and the last lies opposite it.
  Rectangle(const Survey& position, const std::array<int, 4>& corners, Findings& findings)
      : position_(position),
        shape_(position.shape()),
        findings_(findings),
        corners_(corners),
        pair_(position.candidates(corners[0])) {
    for (const int corner : corners) {
      if ((position.candidates(corner) & ~pair_) != 0) roof_.push_back(corner);
      extras_ |= position.candidates(corner) & ~pair_;
      lost_ += size_of(pair_ & ~position.candidates(corner));
    }
    if (roof_.size() == 2 && roof_[0] > roof_[1]) std::swap(roof_[0], roof_[1]);
  }

  void find_unique() const {
    if (roof_.size() == 1) return offer_lone_roof();
    if (is_single(extras_)) offer_one_extra_value();
    if (roof_.size() != 2) return;
    if (!lies_in(shape_, roof_[1], shape_.units_of(roof_[0])[kRow]) &&
        !lies_in(shape_, roof_[1], shape_.units_of(roof_[0])[kColumn])) {
      return offer_diagonal_roof();
    }
    for (const int unit : shape_.units_of(roof_[0])) {
      if (!lies_in(shape_, roof_[1], unit)) continue;
      offer_confined_value(unit);
      offer_subsets(unit);
    }
  }

  // The hidden rectangle: in the opposite corner's row and column, a value a of the pair can go only in the
  // rectangle. If that corner took the other value b, its two neighbours would both take a, and the first
  // corner would take b. That is the forbidden pattern, so the opposite corner is not b.
  void find_hidden() const {
    const int opposite = corners_[3];
    const std::array<int, 2> lines{shape_.units_of(opposite)[kRow], shape_.units_of(opposite)[kColumn]};
    for (const int value : values_in(pair_)) {
      if (!is_confined(value, lines[0]) || !is_confined(value, lines[1])) continue;
      Step* step = offer(position_.candidates_in({&opposite, 1}, pair_ & ~set_of(value)));
      if (step == nullptr) continue;
      draw_confinement(value, lines, *step);
      step->sentence +=
          say(shape_,
              "In %0, the %1 can go only in these cells. If %2 were %3, both corners beside it would be "
              "%1, and %4 would be %3: just that pattern. Remove %3 from %2.",
              {the_units(lines), the_value(value), the_cell(opposite), the_values(pair_ & ~set_of(value)),
               the_cell(corners_[0])});
    }
  }

 private:
  Places places_in(int unit) const {
    Places places = 0;
    for (const int corner : corners_) {
      if (lies_in(shape_, corner, unit)) places |= bit(place_in(shape_, corner, kind_of(shape_, unit)));
    }
    return places;
  }

  // Whether the unit still needs the value, and must put it in a corner.
  bool is_confined(int value, int unit) const {
    const Places places = position_.places(unit, value);
    return places != 0 && (places & ~places_in(unit)) == 0;
  }

  void draw_confinement(int value, std::span<const int> units, Step& step) const {
    for (const int unit : units) {
      step.units.push_back(unit);
      const Candidates ends = position_.candidates_in(unit, places_in(unit), set_of(value));
      if (ends.size() == 2) add_link(step, ends[0], ends[1], true);
    }
  }

  // Offers a step, and fills in the words and picture that all types share. Of equal ratings, a rectangle
  // that has lost fewer of its candidates is preferred, since it is easier to see.
  Step* offer(const Candidates& removals, int partners = 0) const {
    const Tenths rating = findings_.rating() + std::min(partners, kMostPenalisedPartners);
    Step* step = findings_.offer({rating, partners + lost_ + static_cast<int>(roof_.size())}, removals);
    if (step == nullptr) return nullptr;
    const auto [top, bottom] = std::minmax({shape_.row_of(corners_[0]), shape_.row_of(corners_[3])});
    const std::array rows{top, bottom};
    for (const int row : rows) {
      for (const int cell : cells_at(shape_, row, places_in(row))) step->cells.push_back(cell);
    }
    step->first_colour = position_.candidates_in(corners_, pair_);
    step->fins = position_.candidates_in(corners_, ~pair_);
    look_at(*step, shape_, "Look at the candidates %0 in %1.", {the_values(pair_), the_units(rows)});
    step->sentence = say(shape_,
                         "If %0 held only %1, the two values could be swapped, and the puzzle would have two "
                         "solutions. It has just one. ",
                         {the_cells(step->cells), the_values(pair_)});
    return step;
  }

  // Type 1: only one corner has other candidates, so it takes one of them.
  void offer_lone_roof() const {
    if (Step* step = offer(position_.candidates_in(roof_, pair_))) {
      step->sentence += say(shape_, "Only %0 can be something else, so it must be. Remove %1.",
                            {the_cells(roof_), the_removals(*step)});
    }
  }

  // Types 2 and 5: the only other candidate is one value, so one of the corners that have it takes it.
  void offer_one_extra_value() const {
    Candidates removals;
    append(removals, position_.ruled_out_by(roof_, lowest(extras_)), lowest(extras_));
    if (Step* step = offer(removals)) {
      step->sentence +=
          say(shape_,
              "The only way out is for |0 to be %1, so no cell that shares a row, column or box with "
              "each of them can be %1. Remove %2.",
              {the_cells(roof_), the_values(extras_), the_removals(*step)});
    }
  }

  // Type 3: one of the two roof cells takes an extra value, so the two act as one cell with those candidates,
  // which can form a naked subset with partners in their unit.
  void offer_subsets(int unit) const {
    if (is_single(extras_)) return;
    Options options = cell_options(position_, unit, ~places_in(unit));
    for (ValueSet& values : options) values |= values == 0 ? 0 : extras_;
    for (int count = size_of(extras_) - 1; count <= largest_set(shape_); ++count) {
      for (const auto [places, values] : select(options, count, count + 1)) {
        if (size_of(values) == count + 1) offer_subset(unit, places, values);
      }
    }
  }

  void offer_subset(int unit, Places places, ValueSet values) const {
    const std::vector<int> partners = cells_at(shape_, unit, places);
    std::vector<int> members = partners;
    for (const int cell : roof_) members.push_back(cell);
    Candidates removals;
    // The rest of the unit loses the values, and so does a second unit that holds all the members.
    for (const int value : values_in(values)) append(removals, position_.ruled_out_by(members, value), value);
    Step* step = offer(removals, partners.size());
    if (step == nullptr) return;
    for (const int cell : partners) step->cells.push_back(cell);
    step->units = {unit};
    step->second_colour = position_.candidates_in(partners, values);
    step->sentence +=
        say(shape_,
            "So |0 must be |1. Together with %2, that makes %3 cells of %4 that use up the %3 values "
            "%5. Remove %6.",
            {the_cells(roof_), the_values(extras_), the_cells(partners), the_count(size_of(values)),
             the_unit(unit), the_values(values), the_removals(*step)});
  }

  // Type 4: one of the two roof cells must take one value of the pair, so neither may take the other.
  void offer_confined_value(int unit) const {
    for (const int value : values_in(pair_)) {
      if (!is_confined(value, unit)) continue;
      if (Step* step = offer(position_.candidates_in(roof_, pair_ & ~set_of(value)))) {
        draw_confinement(value, {&unit, 1}, *step);
        step->sentence +=
            say(shape_,
                "So one of %0 must be something else. The other is %1, which has no other place in "
                "%2. Remove %3.",
                {the_cells(roof_), the_value(value), the_unit(unit), the_removals(*step)});
      }
    }
  }

  // Type 6: the roof cells lie opposite each other, and two parallel sides must put one value in a corner. If
  // one roof cell took it, so would the other, and the remaining corners would take the pair's other value.
  void offer_diagonal_roof() const {
    for (const int value : values_in(pair_)) {
      for (const int kind : {kRow, kColumn}) {
        const std::array<int, 2> lines{shape_.units_of(roof_[0])[kind], shape_.units_of(roof_[1])[kind]};
        if (!is_confined(value, lines[0]) || !is_confined(value, lines[1])) continue;
        if (Step* step = offer(position_.candidates_in(roof_, set_of(value)))) {
          draw_confinement(value, lines, *step);
          step->sentence +=
              say(shape_,
                  "In %0, the %1 can go only in these cells. If |2 were %1, both would be, and the other "
                  "two corners would be %3: just that pattern. Remove %4.",
                  {the_units(lines), the_value(value), the_cells(roof_), the_values(pair_ & ~set_of(value)),
                   the_removals(*step)});
        }
      }
    }
  }

  const Survey& position_;
  const Shape& shape_;
  Findings& findings_;
  std::array<int, 4> corners_;
  ValueSet pair_;
  std::vector<int> roof_;  // the corners that have candidates outside the pair
  ValueSet extras_ = 0;    // all such candidates
  int lost_ = 0;           // how many of the pair's eight candidates are gone
};

// Every type has a corner with just the two values, so the search starts from such a cell.
void find_rectangles(const Survey& position, int cell, void (Rectangle::*find)() const, Findings& findings) {
  const Shape& shape = position.shape();
  const ValueSet pair = position.candidates(cell);
  if (size_of(pair) != 2) return;
  const auto can_be_corner = [&](int corner) {
    return (position.candidates(corner) & pair) != 0 && (position.allowed_by_proof(corner) & pair) == pair;
  };
  const int box = box_unit(shape, cell);
  for (const int beside : shape.cells_of(shape.units_of(cell)[kRow])) {
    if (beside == cell || !can_be_corner(beside)) continue;
    for (const int below : shape.cells_of(shape.units_of(cell)[kColumn])) {
      const int opposite = below + beside - cell;
      const bool in_two_boxes = lies_in(shape, beside, box) != lies_in(shape, below, box);
      if (below == cell || !in_two_boxes || !can_be_corner(below) || !can_be_corner(opposite)) continue;
      (Rectangle(position, {cell, beside, below, opposite}, findings).*find)();
    }
  }
}

}  // namespace

void find_unique_rectangles(const Survey& position, int cell, Findings& findings) {
  find_rectangles(position, cell, &Rectangle::find_unique, findings);
}

void find_hidden_rectangles(const Survey& position, int cell, Findings& findings) {
  find_rectangles(position, cell, &Rectangle::find_hidden, findings);
}

}  // namespace sudoku::techniques
