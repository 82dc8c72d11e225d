// The skyscraper and the two-string kite. A value has just two places in each of two lines, and one place of
// the first line sees one of the second. Those two cannot both hold the value, so one of the far ends does,
// and no cell that sees both far ends can have it.
#include "core/techniques/finders/finders.hpp"

namespace sudoku::techniques {
namespace {

// A line in which the value has two places.
struct TwoPlaces {
  int line;
  int near;
  int far;
};

// Each line is listed twice, once with either place as the near end.
std::vector<TwoPlaces> lines_with_two_places(const Survey& position, int value) {
  const Shape& shape = position.shape();
  std::vector<TwoPlaces> lines;
  for (int line = 0; line < 2 * shape.side(); ++line) {
    const Places places = position.places(line, value);
    if (size_of(places) != 2) continue;
    const int one = first_cell(shape, line, places);
    const int other = first_cell(shape, line, places & (places - 1));
    lines.push_back({line, one, other});
    lines.push_back({line, other, one});
  }
  return lines;
}

// The joint is the unit that the near ends share.
void offer_turbot_fish(const Survey& position, int value, TwoPlaces one, TwoPlaces other, int joint,
                       Findings& findings) {
  const Shape& shape = position.shape();
  Candidates removals;
  append(removals, position.ruled_out_by(std::array{one.far, other.far}, value), value);
  Step* step = findings.offer({findings.rating()}, removals);
  if (step == nullptr) return;
  step->cells = {one.far, one.near, other.near, other.far};
  step->units = {one.line, other.line};
  step->cover_units = {joint};
  step->first_colour = {{one.near, value}, {other.far, value}};
  step->second_colour = {{one.far, value}, {other.near, value}};
  for (int end = 0; end < 3; ++end)
    add_link(*step, {step->cells[end], value}, {step->cells[end + 1], value}, end != 1);
  look_at(*step, shape, "Look at where %0 can go in %1.", {the_value(value), the_units(step->units)});
  step->sentence =
      say(shape,
          "In %1, the %0 can go only in %2 or %3, and in %4 only in %5 or %6. But %3 and %5 share %7, so "
          "they cannot both be %0. Hence %2 or %6 is %0, and no cell that shares a row, column or "
          "box with each of them can be. Remove %8.",
          {the_value(value), the_unit(one.line), the_cell(one.far), the_cell(one.near), the_unit(other.line),
           the_cell(other.near), the_cell(other.far), the_unit(joint), the_removals(*step)});
}

}  // namespace

// The lines are parallel, and their near ends lie in one crossing line. If the far ends did too, it would be
// an X-Wing.
void find_skyscrapers(const Survey& position, int part, Findings& findings) {
  const Shape& shape = position.shape();
  const std::vector<TwoPlaces> lines = lines_with_two_places(position, part + 1);
  for (const TwoPlaces& one : lines) {
    const int across = 1 - kind_of(shape, one.line);
    const int joint = shape.units_of(one.near)[across];
    for (const TwoPlaces& other : lines) {
      if (other.line > one.line && kind_of(shape, other.line) != across &&
          lies_in(shape, other.near, joint) && !lies_in(shape, other.far, shape.units_of(one.far)[across])) {
        offer_turbot_fish(position, part + 1, one, other, joint, findings);
      }
    }
  }
}

// The lines are a row and a column, and their near ends are different cells of one box, which both far ends
// lie outside.
void find_two_string_kites(const Survey& position, int part, Findings& findings) {
  const Shape& shape = position.shape();
  const std::vector<TwoPlaces> lines = lines_with_two_places(position, part + 1);
  for (const TwoPlaces& row : lines) {
    const int box = box_unit(shape, row.near);
    if (kind_of(shape, row.line) != kRow || lies_in(shape, row.far, box)) continue;
    for (const TwoPlaces& column : lines) {
      if (kind_of(shape, column.line) == kColumn && column.near != row.near &&
          lies_in(shape, column.near, box) && !lies_in(shape, column.far, box)) {
        offer_turbot_fish(position, part + 1, row, column, box, findings);
      }
    }
  }
}

}  // namespace sudoku::techniques
