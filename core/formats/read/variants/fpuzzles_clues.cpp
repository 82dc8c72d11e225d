#include "core/formats/read/variants/fpuzzles_clues.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/formats/fpuzzles.hpp"
#include "core/formats/read/cell_list.hpp"
#include "core/variants/catalogue.hpp"
#include "core/variants/clues.hpp"

namespace sudoku::formats {
namespace {

// Reads one item of a rule's list, which gives one clue, or one for each of its lines. `fault` keeps the
// first thing that is wrong, as the end of a sentence about the item.
class ClueReader {
 public:
  ClueReader(const RuleKind& kind, const Node& item, const Variant& variant)
      : item_(item), variant_(variant) {
    Clue clue{.kind = &kind, .value = read_value(kind)};
    const Form form = kind.form;
    if (form == Form::kArrow) clue.partners = different_cells(item["cells"], "cells");
    if (form == Form::kLine || form == Form::kArrow) {
      read_lines(clue);
      return;
    }
    if (form == Form::kOutside || form == Form::kDiagonal) {
      read_from_outside(clue);
    } else {
      clue.cells =
          form == Form::kCell ? Cells{cell_of(item["cell"])} : different_cells(item["cells"], "cells");
    }
    if (form == Form::kPair) require_count(clue.cells, 2, "cells");
    if (form == Form::kClone) {
      clue.partners = different_cells(item["clonecells"], "cloneCells");
      require_count(clue.partners, clue.cells.size(), "cloneCells");
    }
    if (form == Form::kCorner) read_corner(clue);
    clues.push_back(std::move(clue));
  }

  std::vector<Clue> clues;
  std::string fault;

 private:
  using Form = RuleKind::Form;

  void fail(std::initializer_list<Piece> words) {
    if (fault.empty()) fault = join(words);
  }

  std::optional<int> read_value(const RuleKind& kind) {
    const Node& value = item_["value"];
    const std::string text = lower_case(trim(value.text));
    if (value.is_scalar() && (text.empty() || text == "null")) return std::nullopt;
    if (&kind == &variants::kXv && is_one_of(text, "x v")) return text == "x" ? 10 : 5;
    const auto number = parse_listed_number(text);
    if (!number) fail({"has the value ", quote(value.text), ", which is not a whole number"});
    return number;
  }

  // Counted from 0, and perhaps off the grid.
  Direction place_of(const Node& name) {
    const auto named = parse_cell_name(name.text);
    if (named) return {named->row - 1, named->column - 1};
    name.is_present() ? fail({"has ", quote(name.text), " for a cell's name, such as R1C1"})
                      : fail({"has no \"cell\""});
    return {};
  }

  Cell cell_of(const Node& name) {
    const auto cell = variant_.step(0, place_of(name));
    if (!cell)
      fail({"has the cell ", printable(name.text, 20), ", which is off the ", variant_.side(), "×",
            variant_.side(), " grid"});
    return cell.value_or(0);
  }

  Cells cells_of(const Node& list, std::string_view key) {
    if (list.items.empty()) fail({"has nothing in \"", key, "\""});
    if (std::ssize(list.items) > variant_.shape->cells()) fail({"has more cells than the grid"});
    Cells cells;
    for (std::size_t at = 0; at < list.items.size() && fault.empty(); ++at)
      cells.push_back(cell_of(list.items[at]));
    return cells;
  }

  Cells different_cells(const Node& list, std::string_view key) {
    Cells cells = cells_of(list, key);
    for (const Cell cell : cells) {
      if (std::ranges::count(cells, cell) > 1)
        fail({"has the cell ", variant_.shape->cell_name(cell), " twice"});
    }
    return cells;
  }

  void require_count(const Cells& cells, std::size_t count, std::string_view key) {
    if (cells.size() != count) fail({"has ", cells.size(), " in \"", key, "\", but needs ", count});
  }

  // A stray click in f-puzzles leaves a line of one cell. Such a line means nothing, and is skipped.
  void read_lines(Clue& clue) {
    if (!item_["lines"].is_array()) fail({"has no list of \"lines\""});
    for (const Node& line : item_["lines"].items) {
      clue.cells = cells_of(line, "lines");
      if (!fault.empty() || clues.size() > variants::kMostClues) return;
      if (clue.kind->form == Form::kArrow && std::ranges::count(clue.partners, clue.cells[0]) == 0)
        fail(
            {"has a line that starts in ", variant_.shape->cell_name(clue.cells[0]), ", outside its circle"});
      if (clue.cells.size() > 1) clues.push_back(clue);
    }
  }

  void read_from_outside(Clue& clue) {
    const Direction place = place_of(item_["cell"]);
    const auto inward = [&](int line) { return line == -1 ? 1 : line == variant_.side() ? -1 : 0; };
    clue.direction = {inward(place.rows), inward(place.columns)};
    const bool is_diagonal = clue.kind->form == Form::kDiagonal;
    const bool is_beside =
        clue.direction != Direction{} && (is_diagonal || clue.direction.rows * clue.direction.columns == 0);
    if (is_diagonal) {
      const std::string& name = item_["direction"].text;
      const auto known = std::ranges::find_if(
          kDiagonalDirections, [&](const auto& each) { return lower_case(each.first) == lower_case(name); });
      if (known == kDiagonalDirections.end())
        return fail({"has the direction ", quote(name), ", but it must be UL, UR, DL or DR"});
      clue.direction = known->second;
    }
    const Direction first{place.rows + clue.direction.rows, place.columns + clue.direction.columns};
    for (auto cell = variant_.step(0, first); cell && is_beside; cell = variant_.step(*cell, clue.direction))
      clue.cells.push_back(*cell);
    if (clue.cells.empty())
      fail({"stands at ", printable(item_["cell"].text, 20),
            ", but it must be just outside the grid and point into it"});
  }

  void read_corner(Clue& clue) {
    require_count(clue.cells, 4, "cells");
    if (item_["values"].items.size() > 4) return fail({"has more than four values"});
    for (const Node& listed : item_["values"].items) {
      const int value = parse_listed_number(listed.text).value_or(0);
      if (value < 1 || value > variant_.side())
        fail({"has the value ", quote(listed.text), ", but it must be from 1 to ", variant_.side()});
      clue.values.push_back(value);
    }
  }

  const Node& item_;
  const Variant& variant_;
};

Error clue_error(const RuleKind& kind, std::size_t index, std::string_view fault) {
  return {join({"The ", kind.name, " (item ", index + 1, " of \"", kind.key, "\") ", fault, "."})};
}

std::optional<Error> read_list(const RuleKind& kind, const Node& list, Variant& variant,
                               std::size_t& cells_so_far) {
  if (!list.is_array() && list.is_set())
    return Error{join({"The rule \"", kind.key, "\" must be a list of clues."})};
  if (list.is_drained) return variants::too_many_clues();
  for (std::size_t index = 0; index < list.items.size(); ++index) {
    ClueReader reader(kind, list.items[index], variant);
    if (!reader.fault.empty()) return clue_error(kind, index, reader.fault);
    for (Clue& clue : reader.clues) {
      // Repeats count too, so that a long list is refused before it is read to its end.
      cells_so_far += clue.cells.size();
      if (cells_so_far > variants::kMostCellsInClues) return variants::too_many_clues();
      if (auto error = variants::add_clue(variant, std::move(clue))) return error;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Error> read_clues(const Node& record, Variant& variant) {
  Words negatives;
  const Node& negative = record["negative"];
  for (const Node& item : negative.items) negatives.push_back(item.text);
  if (negative.is_scalar() && negative.is_set()) negatives.push_back(negative.text);

  std::size_t cells_so_far = 0;
  for (const RuleKind* kind : variants::rule_kinds()) {
    if (kind->form == RuleKind::Form::kNegative) {
      if (std::erase_if(negatives, [&](std::string_view key) { return lower_case(key) == kind->key; }) > 0)
        variant.clues.push_back({kind});
    } else if (kind->form == RuleKind::Form::kSwitch) {
      if (record[kind->key].is_set()) variant.clues.push_back({kind});
    } else if (auto error = read_list(*kind, record[kind->key], variant, cells_so_far)) {
      return error;
    }
  }
  if (negatives.empty()) return std::nullopt;
  return Error{join({"The rule \"negative\" lists ", quote(negatives[0]),
                     ", but it takes only difference, ratio and xv."})};
}

}  // namespace sudoku::formats
