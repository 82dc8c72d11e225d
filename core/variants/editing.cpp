#include "core/variants/editing.hpp"

#include <utility>

#include "core/base/text.hpp"
#include "core/variants/clues.hpp"
#include "core/variants/code.hpp"
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

std::optional<Error> edit_regions(Variant& variant, const Cells& cells, bool erases) {
  std::vector<int>& regions = variant.regions;
  const int side = variant.side();
  if (!erases && std::ssize(cells) != side)
    return Error{join({"A region needs ", side, " cells, not ", cells.size(), "."})};
  // A grid of a prime side has no boxes, and its default regions are only the rows again, so they are
  // cleared.
  if (!variant.shape->has_boxes() && regions == boxes_of(*variant.shape))
    std::ranges::fill(regions, kNoRegion);
  for (const Cell cell : cells) std::ranges::replace(regions, int{regions[cell]}, kNoRegion);
  if (!erases) {
    for (const Cell cell : cells) regions[cell] = side;
    // The last region is whatever the others leave.
    if (std::ranges::count(regions, kNoRegion) == side) std::ranges::replace(regions, kNoRegion, side + 1);
  }
  regions = regions_from(regions);
  return check_regions(variant);
}

// Erases the best matches only. Clues of the tool's kind come before others, and among those, clues that have
// all the chosen cells come before clues that have only some.
std::optional<Error> erase_clues(Variant& variant, const RuleKind& kind, const Cells& cells) {
  for (const bool any_kind : {false, true}) {
    for (const std::size_t needed : {cells.size(), std::size_t{1}}) {
      const auto is_meant = [&](const Clue& clue) {
        const auto is_in_it = [&](Cell cell) {
          return std::ranges::count(clue.cells, cell) + std::ranges::count(clue.partners, cell) > 0;
        };
        return (any_kind ? !clue.cells.empty() : clue.kind == &kind) &&
               static_cast<std::size_t>(std::ranges::count_if(cells, is_in_it)) >= needed;
      };
      if (std::erase_if(variant.clues, is_meant) > 0) return std::nullopt;
    }
  }
  return Error{"There is no clue in the chosen cells."};
}

// Why the clue could not be drawn so that a player understands it, or else nothing. A file may still hold
// such a clue, but the editor makes none.
std::string_view unless_drawable(const Clue& clue, int side) {
  const Cells& cells = clue.cells;
  const Form form = clue.kind->form;
  if (form == Form::kPair && cells.size() == 2) {
    const Direction way = way_between(cells[0], cells[1], side);
    if (std::abs(way.rows) + std::abs(way.columns) != 1) return "needs two cells that share a side";
  }
  for (std::size_t at = 1; at < cells.size(); ++at) {
    if ((form == Form::kLine || form == Form::kArrow) &&
        kings_moves_between(cells[at - 1], cells[at], side) > 1)
      return "must go from each cell to one that touches it";
    for (std::size_t other = 0; form == Form::kCorner && other < at; ++other) {
      if (kings_moves_between(cells[other], cells[at], side) > 1)
        return "needs the four cells around a point";
    }
  }
  if (looks_inward(form) && !clue.value) return "needs a value";
  return form == Form::kCorner && clue.values.empty() ? "needs its values, such as 126" : "";
}

Clue clue_from(const RuleKind& kind, const Variant& variant, const Cells& cells, std::optional<int> value) {
  const int side = variant.side();
  Clue clue{&kind, cells, value};
  if (looks_inward(kind.form)) {
    if (cells.size() == 1) {
      // One cell is enough at a side of the grid, and a corner is a whole diagonal.
      const auto inward = [&](int line) { return line == 0 ? 1 : line == side - 1 ? -1 : 0; };
      clue.direction = {inward(cells[0] / side), inward(cells[0] % side)};
      if (kind.form == Form::kDiagonal) clue.direction.columns *= -1;
    } else if (kings_moves_between(cells[0], cells[1], side) == 1) {
      clue.direction = way_between(cells[0], cells[1], side);
    }
    clue.cells = cells_along(variant, cells[0], clue.direction);
  } else if (kind.form == Form::kArrow) {
    const int circle = std::clamp<int>(std::exchange(clue.value, std::nullopt).value_or(1), 1, cells.size());
    clue.partners.assign(cells.begin(), cells.begin() + circle);
    clue.cells.assign(cells.begin() + circle - 1, cells.end());
  } else if (kind.form == Form::kClone) {
    clue.partners.assign(cells.begin() + (cells.size() + 1) / 2, cells.end());
    clue.cells.resize((cells.size() + 1) / 2);
  } else if (kind.form == Form::kCorner) {
    for (const char digit : value ? join({*value}) : "") clue.values.push_back(digit - '0');
    clue.value.reset();
  }
  return clue;
}

std::optional<Error> draw_clue(Variant& variant, Clue clue) {
  if (const std::string_view fault = unless_drawable(clue, variant.side()); !fault.empty())
    return error_in(clue, variant, fault);
  std::erase_if(variant.clues, [&](const Clue& other) {
    return other.kind == clue.kind && other.direction == clue.direction &&
           std::ranges::is_permutation(other.cells, clue.cells);
  });
  return add_clue(variant, std::move(clue));
}

std::optional<Error> apply(Variant& variant, const RuleEdit& edit) {
  const RuleKind* kind = kind_named(edit.rule);
  if (kind == nullptr && edit.rule != kRegionsTool)
    return Error{join({"There is no rule named ", quote(edit.rule), "."})};
  if (kind != nullptr && is_global(kind->form)) {
    std::erase(variant.clues, Clue{kind});
    return edit.erases ? std::nullopt : add_clue(variant, {kind});
  }
  const auto is_off_grid = [&](int cell) { return cell < 0 || cell >= variant.shape->cells(); };
  if (edit.cells.empty() || std::ranges::any_of(edit.cells, is_off_grid))
    return Error{"Choose some cells first."};
  const Cells cells(edit.cells.begin(), edit.cells.end());
  if (kind == nullptr) return edit_regions(variant, cells, edit.erases);
  if (edit.erases) return erase_clues(variant, *kind, cells);

  const auto value = edit.value ? parse_count(exact_text(*edit.value)) : std::nullopt;
  if (edit.value && !value)
    return Error{join({"A clue's value must be a whole number, not ", format_number(*edit.value), "."})};
  if (kind->form != Form::kCell) return draw_clue(variant, clue_from(*kind, variant, cells, value));
  for (const Cell cell : cells) {
    if (auto error = add_clue(variant, {kind, {cell}})) return error;
  }
  return std::nullopt;
}

}  // namespace

Result<Rules> edited(const Rules& rules, int side, const RuleEdit& edit) {
  const Shape* shape = Shape::of_variant_side(side);
  if (shape == nullptr) return Error{"Rules can be drawn only on a grid of up to 16×16."};
  Variant variant = variant_of(rules, *shape);
  if (auto error = apply(variant, edit)) return *error;
  return rules_of(std::move(variant));
}

}  // namespace sudoku::variants
