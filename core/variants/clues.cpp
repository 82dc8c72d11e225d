#include "core/variants/clues.hpp"

#include "core/base/text.hpp"
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

// Each "unless" function gives what is wrong with a clue, as the end of a sentence, or else nothing.
std::string unless_counted(const Cells& cells, std::size_t count) {
  return cells.size() == count ? "" : join({"has ", counted(cells.size(), "cell"), ", but needs ", count});
}

std::string unless_distinct(const Cells& cells, const Variant& variant) {
  for (const Cell cell : cells) {
    if (std::ranges::count(cells, cell) > 1)
      return join({"has the cell ", variant.shape->cell_name(cell), " twice"});
  }
  return "";
}

std::string unless_seen_from_outside(const Clue& clue, const Variant& variant) {
  const auto [rows, columns] = clue.direction;
  const bool is_diagonal = clue.kind->form == Form::kDiagonal;
  if (std::abs(rows) + std::abs(columns) == (is_diagonal ? 2 : 1) &&
      !variant.step(clue.cells[0], {-rows, -columns}))
    return "";
  return join({"must start at the edge of the grid, and run along ",
               is_diagonal ? "a diagonal" : "a row or a column"});
}

std::string fault_of_form(const Clue& clue, const Variant& variant) {
  if (std::ssize(clue.cells) > variant.shape->cells()) return "has more cells than the grid";
  switch (clue.kind->form) {
    case Form::kCell:
      return unless_counted(clue.cells, 1);
    case Form::kPair:
      return unless_counted(clue.cells, 2);
    case Form::kCorner:
      if (clue.values.size() > 4) return "has more than four values";
      for (const Value value : clue.values) {
        if (value < 1 || value > variant.side()) return unless_within({.value = value}, 1, variant.side());
      }
      return unless_counted(clue.cells, 4);
    case Form::kClone:
      return clue.cells.size() == clue.partners.size() ? "" : "has two parts of different sizes";
    case Form::kArrow:
      if (std::ranges::count(clue.partners, clue.cells[0]) == 0) return "starts outside its circle";
      [[fallthrough]];
    case Form::kLine:
      return clue.cells.size() > 1 ? "" : "needs at least two cells";
    case Form::kOutside:
    case Form::kDiagonal:
      return unless_seen_from_outside(clue, variant);
    default:
      return "";
  }
}

// The end of a sentence about the clue, or nothing.
std::string fault_of(const Clue& clue, const Variant& variant) {
  const Form form = clue.kind->form;
  if (is_global(form)) return "";
  if (clue.cells.empty()) return "has no cells";
  std::string fault = fault_of_form(clue, variant);
  if (fault.empty() && form != Form::kLine && form != Form::kArrow)
    fault = unless_distinct(clue.cells, variant);
  if (fault.empty()) fault = unless_distinct(clue.partners, variant);
  if (fault.empty() && clue.kind->fault != nullptr) fault = clue.kind->fault(clue, variant);
  const auto shares_its_place = [&](const Clue& other) {
    return other.kind == clue.kind && other.cells == clue.cells;
  };
  if (form == Form::kOutside && std::ranges::any_of(variant.clues, shares_its_place))
    return "stands where another does";
  return fault;
}

}  // namespace

Error too_many_clues() {
  return {join({"This puzzle has more than the limit of ", grouped(kMostClues), " clues, or of ",
                grouped(kMostCellsInClues), " cells in all its clues."})};
}

Error error_in(const Clue& clue, const Variant& variant, std::string_view fault) {
  return {join({capitalised(name_of(clue, variant)), " ", fault, "."})};
}

std::optional<Error> add_clue(Variant& variant, Clue clue) {
  std::vector<Clue>& clues = variant.clues;
  if (std::ranges::find(clues, clue) != clues.end()) return std::nullopt;
  std::size_t cells = clue.cells.size();
  for (const Clue& other : clues) cells += other.cells.size();
  if (clues.size() == kMostClues || cells > kMostCellsInClues) return too_many_clues();
  if (const std::string fault = fault_of(clue, variant); !fault.empty())
    return error_in(clue, variant, fault);
  const auto rank = [](const Clue& each) { return std::ranges::find(rule_kinds(), each.kind); };
  auto place = clues.end();
  while (place != clues.begin() && rank(place[-1]) > rank(clue)) --place;
  clues.insert(place, std::move(clue));
  return std::nullopt;
}

std::optional<Error> check_regions(const Variant& variant) {
  const std::vector<int>& regions = variant.regions;
  for (int cell = 0; cell < variant.shape->cells(); ++cell) {
    const int size = std::ranges::count(regions, regions[cell]);
    if (regions[cell] == kNoRegion || size == variant.side()) continue;
    return Error{join({"The region that holds ", variant.shape->cell_name(cell), " has ",
                       counted(size, "cell"), ", but a region needs ", variant.side(), "."})};
  }
  // A box indexer needs every cell to lie in a region, and the regions may have changed since it was added.
  for (const Clue& clue : variant.clues) {
    if (clue.kind->fault == nullptr) continue;
    const std::string fault = clue.kind->fault(clue, variant);
    if (!fault.empty()) return error_in(clue, variant, fault);
  }
  return std::nullopt;
}

Cells cells_along(const Variant& variant, int first, Direction direction) {
  Cells cells{static_cast<Cell>(first)};
  while (const auto next = direction == Direction{} ? std::nullopt : variant.step(cells.back(), direction))
    cells.push_back(*next);
  return cells;
}

std::vector<int> regions_from(const std::vector<int>& labels) {
  std::vector<int> seen;
  std::vector<int> regions(labels.size(), kNoRegion);
  for (std::size_t cell = 0; cell < labels.size(); ++cell) {
    if (labels[cell] == kNoRegion) continue;
    regions[cell] = std::ranges::find(seen, labels[cell]) - seen.begin();
    if (regions[cell] == std::ssize(seen)) seen.push_back(labels[cell]);
  }
  return regions;
}

Rules rules_of(Variant variant) {
  const bool is_classic =
      Shape::of_side(variant.side()) != nullptr && variant == variant_of({}, *variant.shape);
  return is_classic ? Rules() : Rules(std::move(variant));
}

Variant variant_of(const Rules& rules, const Shape& shape) {
  return rules.classic() ? Variant{&shape, boxes_of(shape)} : rules.variant();
}

std::string printable_lines(std::string_view text) {
  constexpr std::size_t kLongest = 6000;
  std::string lines;
  for (const std::string_view line : split_fields(text.substr(0, 2 * kLongest), "\n"))
    lines += printable(line, 2 * kLongest) + '\n';
  if (lines.size() <= kLongest + 4) return std::string(trim(lines));
  std::size_t end = kLongest;
  while (is_continuation(lines[end])) --end;
  return join({trim(std::string_view(lines).substr(0, end)), "…"});
}

}  // namespace sudoku::variants
