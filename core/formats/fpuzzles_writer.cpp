#include <algorithm>

#include "core/base/json.hpp"
#include "core/formats/fpuzzles.hpp"
#include "core/formats/lz_string.hpp"
#include "core/formats/writer.hpp"
#include "core/variants/catalogue.hpp"
#include "core/variants/clues.hpp"

namespace sudoku::formats {
namespace {

class FpuzzlesWriter {
 public:
  FpuzzlesWriter(const Puzzle& puzzle, const Variant& variant) : puzzle_(puzzle), variant_(variant) {}

  std::string write() {
    json_.begin_object().member("size", variant_.side());
    if (!puzzle_.title.empty()) json_.member("title", puzzle_.title);
    if (puzzle_.rules.classic() && suggests_variant(puzzle_.title)) json_.member("variant", "classic");
    if (!variant_.author.empty()) json_.member("author", variant_.author);
    if (!variant_.prose.empty()) json_.member("ruleset", variant_.prose);
    json_.key("grid").begin_array();
    for (int row = 0; row < variant_.side(); ++row) {
      json_.begin_array();
      for (const Cell cell : variant_.shape->cells_of(row)) write_cell(cell);
      json_.end_array();
    }
    json_.end_array();
    if (!puzzle_.rules.classic()) {
      write_rules();
      for (const std::string_view key : split_words(kDrawingKeys, " ")) write_drawings(key);
    }
    return json_.end_object().finish() + '\n';
  }

 private:
  using Form = RuleKind::Form;

  // "R1C2". A clue outside the grid is named by the place one step `back` from its first cell.
  std::string name_of(int cell, Direction back = {}) const {
    return join({"R", variant_.shape->row_of(cell) + 1 - back.rows, "C",
                 variant_.shape->column_of(cell) + 1 - back.columns});
  }

  std::vector<std::string> names_of(const Cells& cells) const {
    std::vector<std::string> names(cells.size());
    std::ranges::transform(cells, names.begin(), [&](Cell cell) { return name_of(cell); });
    return names;
  }

  void write_cell(int cell) {
    json_.begin_object();
    if (puzzle_.givens[cell] != kBlank) json_.member("value", puzzle_.givens[cell]).member("given", true);
    if (const int region = variant_.regions[cell]; region != variant_.shape->box_of(cell))
      json_.member("region", region == kNoRegion ? std::nullopt : std::optional(region));
    if (!puzzle_.candidates.empty() && puzzle_.candidates[cell] != variant_.shape->all_values()) {
      json_.key("givenPencilMarks").begin_array();
      for_each_value(puzzle_.candidates[cell], [&](Value value) { json_.value(value); });
      json_.end_array();
    }
    for (const Drawing& drawing : variant_.drawings) {
      if (drawing.key != kShadeKey || drawing.style.empty() || drawing.paths[0] != std::vector{name_of(cell)})
        continue;
      json_.member(kShadeKey, drawing.style[0].second);
      break;
    }
    json_.end_object();
  }

  void write_rules() {
    std::vector<std::string_view> negatives;
    for (const RuleKind* kind : variants::rule_kinds()) {
      if (std::ranges::find(variant_.clues, kind, &Clue::kind) == variant_.clues.end()) continue;
      if (kind->form == Form::kNegative) {
        negatives.push_back(kind->key);
      } else if (kind->form == Form::kSwitch) {
        json_.member(kind->key, true);
      } else {
        json_.key(kind->key).begin_array();
        for (const Clue& clue : variant_.clues) {
          if (clue.kind == kind) write_clue(clue);
        }
        json_.end_array();
      }
    }
    if (!negatives.empty()) json_.member("negative", negatives);
  }

  void write_clue(const Clue& clue) {
    const Form form = clue.kind->form;
    json_.begin_object();
    if (form == Form::kCell || clue.direction != Direction{})
      json_.member("cell", name_of(clue.cells[0], clue.direction));
    if (form == Form::kLine || form == Form::kArrow) {
      json_.member("lines", std::array{names_of(clue.cells)});
    } else if (form != Form::kCell && form != Form::kOutside) {
      json_.member("cells", names_of(clue.cells));
    }
    if (!clue.partners.empty())
      json_.member(form == Form::kClone ? "cloneCells" : "cells", names_of(clue.partners));
    if (form == Form::kCorner) json_.member("values", clue.values);
    for (const auto& [name, direction] : kDiagonalDirections) {
      if (direction == clue.direction) json_.member("direction", name);
    }
    if (clue.value)
      json_.member("value", clue.kind != &variants::kXv ? join({*clue.value})
                            : *clue.value == 10         ? "X"
                                                        : "V");
    json_.end_object();
  }

  void write_drawings(std::string_view key) {
    if (std::ranges::find(variant_.drawings, key, &Drawing::key) == variant_.drawings.end()) return;
    json_.key(key).begin_array();
    for (const Drawing& drawing : variant_.drawings) {
      if (drawing.key != key) continue;
      json_.begin_object();
      key == "line" ? json_.member("lines", drawing.paths) : json_.member("cells", drawing.paths[0]);
      for (const auto& [name, text] : drawing.style) {
        const auto number = name == "value" ? std::nullopt : parse_number(text);
        number                              ? json_.member(name, *number)
        : text == "true" && name != "value" ? json_.member(name, true)
                                            : json_.member(name, text);
      }
      json_.end_object();
    }
    json_.end_array();
  }

  const Puzzle& puzzle_;
  const Variant& variant_;
  JsonWriter json_;
};

}  // namespace

std::string write_fpuzzles(const Puzzle& puzzle) {
  return FpuzzlesWriter(puzzle, variants::variant_of(puzzle.rules, puzzle.shape())).write();
}

std::string write_fpuzzles_link(const Puzzle& puzzle) {
  return join({"https://www.f-puzzles.com/?load=", pack_lz_string(trim(write_fpuzzles(puzzle))), "\n"});
}

}  // namespace sudoku::formats
