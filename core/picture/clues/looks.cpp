// Each rule as players know it from f-puzzles and SudokuPad.
#include <algorithm>

#include "core/base/wording.hpp"
#include "core/picture/clues/pen.hpp"
#include "core/variants/catalogue.hpp"

namespace sudoku::picture {
namespace {

constexpr float kCircleRadius = 0.39F;
constexpr float kThinLine = 0.045F;

std::string value_text(const Clue& clue) { return clue.value ? join({*clue.value}) : ""; }
Spot way_of(Direction direction) {
  return {static_cast<float>(direction.columns), static_cast<float>(direction.rows)};
}

template <bool kRises>
void draw_diagonal(const Clue&, Pen& pen) {
  const float side = pen.variant.side();
  pen.line({{0, kRises ? side : 0}, {side, kRises ? 0 : side}}, {0.6F, 0x34A8DC}, 0.03F);
}

void draw_extra_region(const Clue& clue, Pen& pen) {
  for (const Cell cell : clue.cells) pen.shade(cell, {0.13F});
  for (const auto& side : outline_of(clue.cells, pen.variant.side(), 0.05F))
    pen.line({side[0], side[1]}, {0.35F}, 0.02F);
}

void draw_clone(const Clue& clue, Pen& pen) {
  const auto is_clone = [&](const Clue& other) { return other.kind == clue.kind; };
  const int number = std::count_if(pen.variant.clues.data(), &clue, is_clone);
  for (const Cells* part : {&clue.cells, &clue.partners}) {
    for (const Cell cell : *part) {
      pen.shade(cell, {0.22F, 0xB08A4A});
      pen.text(pen.centre(cell) + Spot{0.34F, 0.34F}, std::string(1, 'a' + number % 26), 0.2F, kDarkGrey);
    }
  }
}

template <Rgb kHue, char kLetter>
void draw_indexer(const Clue& clue, Pen& pen) {
  for (const Cell cell : clue.cells) {
    pen.shade(cell, {0.25F, kHue});
    pen.text(pen.centre(cell) + Spot{0.34F, 0.34F}, {kLetter}, 0.2F, kDarkGrey);
  }
}

template <bool kIsMaximum>
void draw_extreme(const Clue& clue, Pen& pen) {
  pen.shade(clue.cells[0], {0.15F});
  for (const Direction way : {Direction{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
    const auto next = pen.variant.step(clue.cells[0], way);
    if (!next || std::ranges::count(pen.variant.clues, Clue{clue.kind, {*next}}) > 0) continue;
    pen.chevron(pen.centre(clue.cells[0]) + way_of(way) * (kIsMaximum ? 0.44F : 0.34F),
                way_of(way) * (kIsMaximum ? 1 : -1), 0.09F, kInk, 0.025F);
  }
}

template <bool kIsHollow>
void draw_thermometer(const Clue& clue, Pen& pen) {
  pen.line(pen.centres(clue.cells), kGrey, 0.28F);
  pen.disc(pen.centre(clue.cells[0]), kGrey, 0.37F);
  if (!kIsHollow) return;
  pen.line(pen.centres(clue.cells), kPaper, 0.14F);
  pen.disc(pen.centre(clue.cells[0]), kPaper, 0.3F);
}

// Lines of different rules differ in width as well as in colour.
template <Rgb kHue, int kHundredthsWide>
void draw_coloured_line(const Clue& clue, Pen& pen) {
  pen.line(pen.centres(clue.cells), {0.42F, kHue}, kHundredthsWide / 100.F);
  if (clue.kind == &variants::kWhispers)
    pen.text(pen.middle({clue.cells[0], clue.cells[1]}), value_text(clue), 0.24F);
  if (clue.kind != &variants::kZipperLine) return;
  const std::size_t length = clue.cells.size();
  pen.disc(pen.middle({clue.cells[(length - 1) / 2], clue.cells[length / 2]}), {0.42F, kHue}, 0.2F);
}

// Moves the start of a line from the centre of its circle to the rim.
std::vector<Spot> from_rim(std::vector<Spot> spots) {
  spots[0] = spots[0] + way_between(spots[0], spots[1]) * kCircleRadius;
  return spots;
}

void draw_arrow(const Clue& clue, Pen& pen) {
  if (clue.partners.size() == 1) {
    pen.ring(pen.centre(clue.partners[0]), kDarkGrey, kCircleRadius);
  } else {
    pen.line(pen.centres(clue.partners), kDarkGrey, 2 * kCircleRadius + kRingWidth);
    pen.line(pen.centres(clue.partners), kPaper, 2 * kCircleRadius - kRingWidth);
  }
  std::vector<Spot> spots = from_rim(pen.centres(clue.cells));
  const Spot way = way_between(spots.end()[-2], spots.back());
  spots.back() = spots.back() + way * 0.2F;
  pen.line(spots, {0.4F}, kThinLine);
  pen.chevron(spots.back(), way, 0.14F, {0.4F}, kThinLine);
}

template <bool kIsDoubleArrow>
void draw_between_circles(const Clue& clue, Pen& pen) {
  const Tint tint = kIsDoubleArrow ? Tint{0.7F, 0xC2571A} : Tint{0.4F};
  std::vector<Spot> spots = pen.centres(clue.cells);
  for (int end = 0; end < 2; ++end) {
    const Spot way = way_between(spots[0], spots[1]);
    pen.ring(spots[0], tint, kCircleRadius);
    spots = from_rim(std::move(spots));
    if (kIsDoubleArrow) pen.chevron(spots[0], way * -1, 0.11F, tint, kThinLine);
    std::ranges::reverse(spots);
  }
  pen.line(spots, tint, kThinLine);
}

// Black and white are not swapped in the dark theme, since a dot's colour says which rule it stands for.
template <bool kIsBlack>
void draw_dot(const Clue& clue, Pen& pen) {
  const bool has_number = clue.value.value_or(kIsBlack ? 2 : 1) != (kIsBlack ? 2 : 1);
  const float radius = has_number ? 0.16F : 0.11F;
  const Spot at = pen.middle(clue.cells);
  pen.disc(at, kInk, radius + 0.02F);
  pen.disc(at, {1, kIsBlack ? 0x000000 : 0xFFFFFF}, radius - 0.01F);
  if (has_number) pen.text(at, value_text(clue), 0.24F, {1, kIsBlack ? 0xFFFFFF : 0x000000});
}

void draw_xv(const Clue& clue, Pen& pen) {
  pen.disc(pen.middle(clue.cells), kPaper, 0.16F);
  pen.text(pen.middle(clue.cells), clue.value == 10 ? "X" : "V", 0.32F);
}

void draw_greater_than(const Clue& clue, Pen& pen) {
  const Spot way = way_between(pen.centre(clue.cells[0]), pen.centre(clue.cells[1]));
  pen.disc(pen.middle(clue.cells), kPaper, 0.13F);
  pen.chevron(pen.middle(clue.cells) + way * 0.06F, way, 0.12F, kInk, 0.04F);
}

void draw_quadruple(const Clue& clue, Pen& pen) {
  const Spot at = pen.middle(clue.cells);
  pen.disc(at, kPaper, 0.28F);
  pen.ring(at, kInk, 0.28F);
  std::array<std::string, 2> rows;
  for (std::size_t index = 0; index < clue.values.size(); ++index)
    rows[index / 2] += symbol_of(clue.values[index]);
  pen.text(at - Spot{0, rows[1].empty() ? 0 : 0.105F}, rows[0], 0.23F);
  pen.text(at + Spot{0, 0.105F}, rows[1], 0.23F);
}

void draw_outside(const Clue& clue, Pen& pen) {
  const Spot way = way_of(clue.direction);
  const Spot edge = pen.centre(clue.cells[0]) - way * 0.5F;
  const Spot at = edge - way * 0.42F;
  if (clue.kind == &variants::kXSum) pen.ring(at, kDarkGrey, 0.33F);
  if (clue.kind == &variants::kSkyscraper) {
    pen.rectangle(at, {0.62F, 0.62F}, kDarkGrey);
    pen.rectangle(at, {0.55F, 0.55F}, kPaper);
  }
  if (clue.kind == &variants::kLittleKiller) {
    pen.line({edge - way * 0.22F, edge - way * 0.05F}, kInk, 0.03F);
    pen.chevron(edge - way * 0.05F, way_between({}, way), 0.08F, kInk, 0.03F);
  }
  pen.text(at, clue.value ? value_text(clue) : "?", clue.kind == &variants::kSandwich ? 0.44F : 0.36F);
}

constexpr auto kLooks = std::to_array<RuleLook>({
    {&variants::kRisingDiagonal, 1, draw_diagonal<true>,
     "No value repeats on a diagonal that has a blue line."},
    {&variants::kFallingDiagonal, 1, draw_diagonal<false>,
     "No value repeats on a diagonal that has a blue line."},
    {&variants::kDisjointGroups, 0, nullptr, "Cells in the same place of their boxes differ."},
    {&variants::kExtraRegion, 0, draw_extra_region, "No value repeats in a grey area."},
    {&variants::kAntiKnight, 0, nullptr, "Cells a knight’s move apart differ."},
    {&variants::kAntiKing, 0, nullptr, "Cells that touch, even at a corner, differ."},
    {&variants::kKillerCage, 2, [](const Clue& clue, Pen& pen) { pen.cage(clue.cells, value_text(clue)); },
     "The values in a dashed cage all differ, and add up to the number in its corner.", "Sum"},
    {&variants::kLittleKiller, 3, draw_outside,
     "A number with a small arrow is the sum along that diagonal, where values may repeat.", "Sum"},
    {&variants::kArrow, 1, draw_arrow, "The values along an arrow add up to the number in its circle.",
     "Circle cells"},
    {&variants::kDoubleArrow, 1, draw_between_circles<true>,
     "The values along a double arrow have the same sum as its two circles."},
    {&variants::kZipperLine, 1, draw_coloured_line<0x7B68EE, 14>,
     "On a lavender line, cells equally far from the dot have one sum. A cell under the dot holds it."},
    {&variants::kRegionSumLine, 1, draw_coloured_line<0x1E90FF, 18>,
     "The boxes cut a blue line into parts with equal sums."},
    {&variants::kThermometer, 1, draw_thermometer<false>, "Values rise along a thermometer, from its bulb."},
    {&variants::kSlowThermometer, 1, draw_thermometer<true>,
     "Values never fall along a hollow thermometer, from its bulb."},
    {&variants::kGreaterThan, 3, draw_greater_than, "A sign between two cells points at the smaller value."},
    {&variants::kMinimum, 0, draw_extreme<false>,
     "A cell with arrows that point in is less than the cells that they come from."},
    {&variants::kMaximum, 0, draw_extreme<true>,
     "A cell with arrows that point out is greater than the cells that they point at."},
    {&variants::kWhiteDot, 3, draw_dot<false>, "Values at a white dot differ by 1, or by the dot’s number.",
     "Difference"},
    {&variants::kBlackDot, 3, draw_dot<true>,
     "At a black dot, one value is the other times 2, or times the dot’s number.", "Ratio"},
    {&variants::kXv, 3, draw_xv, "Values at an X add up to 10, and at a V to 5.", "10 or 5"},
    {&variants::kNonConsecutive, 0, nullptr,
     "Cells that share a side are not consecutive, unless a dot joins them."},
    {&variants::kAllWhiteDots, 0, nullptr,
     "Cells that share a side and have no dot would not fit a white one."},
    {&variants::kAllBlackDots, 0, nullptr,
     "Cells that share a side and have no dot would not fit a black one."},
    {&variants::kAllXvs, 0, nullptr,
     "Cells that share a side and have no X or V add up to neither 10 nor 5."},
    {&variants::kOdd, 0, [](const Clue& clue, Pen& pen) { pen.disc(pen.middle(clue.cells), {0.17F}, 0.38F); },
     "A grey circle holds an odd value."},
    {&variants::kEven, 0,
     [](const Clue& clue, Pen& pen) { pen.rectangle(pen.middle(clue.cells), {0.72F, 0.72F}, {0.17F}); },
     "A grey square holds an even value."},
    {&variants::kQuadruple, 3, draw_quadruple,
     "The values in a small circle are among the four cells around it.", "Values"},
    {&variants::kRenban, 1, draw_coloured_line<0xE048D8, 26>,
     "A pink line holds a run of consecutive values, in any order."},
    {&variants::kWhispers, 1, draw_coloured_line<0x22B83A, 20>,
     "Neighbours on a green line differ by at least half the highest value, or by the line’s number.",
     "Difference"},
    {&variants::kBetweenLine, 1, draw_between_circles<false>,
     "Values on a line between two circles lie strictly between the circles’ values."},
    {&variants::kEntropicLine, 1, draw_coloured_line<0xFF8C3A, 23>,
     "Any three cells in a row on an orange line hold a low, a middle and a high value."},
    {&variants::kPalindrome, 1, draw_coloured_line<0x8A8F98, 16>,
     "A grey line with no bulb reads the same both ways."},
    {&variants::kClone, 0, draw_clone,
     "Brown areas with the same letter hold the same values in the same places."},
    {&variants::kSandwich, 3, draw_outside,
     "A plain number outside the grid is the sum of the values between the lowest and the highest in its "
     "line.",
     "Sum"},
    {&variants::kXSum, 3, draw_outside,
     "A circled number outside the grid is the sum of the nearest X cells, where X is the value of the "
     "nearest.",
     "Sum"},
    {&variants::kSkyscraper, 3, draw_outside,
     "A number in a square outside the grid counts the values in its line that are higher than all before "
     "them.",
     "Count"},
    {&variants::kColumnIndexer, 0, draw_indexer<0xE04848, 'C'>,
     "A cell marked C names the column in which its row has the number of the cell’s own column."},
    {&variants::kRowIndexer, 0, draw_indexer<0x3A78E8, 'R'>,
     "A cell marked R names the row in which its column has the number of the cell’s own row."},
    {&variants::kBoxIndexer, 0, draw_indexer<0x2FA84F, 'B'>,
     "A cell marked B names the box that has, in the same place, the number of the cell’s own box."},
});

}  // namespace

const RuleLook& look_of(const RuleKind& kind) { return *std::ranges::find(kLooks, &kind, &RuleLook::kind); }

}  // namespace sudoku::picture
