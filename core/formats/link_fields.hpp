#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/formats/link.hpp"

namespace sudoku::formats {

// One key of a link, and where its value lives. Reading and writing both walk lists of these.
struct LinkField {
  struct Number {
    std::optional<double>* value;
    solve::Range range;
  };
  // Text that is kept whole. A plain string is cut short to the length of a title.
  struct LongText {
    std::string* text;
  };
  struct HighlightText {
    std::string* text;
  };
  // Counted from 0, or named as in "r2c3".
  struct CellNumber : Number {};
  using Names = std::optional<std::vector<std::string>>;

  std::string_view key;
  std::variant<std::string*, LongText, HighlightText, Number, CellNumber, bool*, std::optional<bool>*, Names*,
               std::vector<double>*, std::vector<ValueSet>*, std::vector<LinkPick>*, std::vector<LinkMoment>*,
               std::vector<solve::Options>*>
      place;
};

inline constexpr std::string_view kMarkDigits = "0123456789abcdefghijklmnopqrstuv";

// A cell's pencil marks are its bit mask, in this many digits of base 32. At 9×9, the marks 1, 2 and 9 are:
//
//   value  - 9 8 7 6  5 4 3 2 1
//   bit    0 1 0 0 0  0 0 0 1 1
//   digit      8          3
inline int mark_width(const Shape& shape) { return (shape.side() + 4) / 5; }

inline std::vector<LinkField> run_fields(solve::Options& run) {
  std::vector<LinkField> fields;
  for (const solve::Setting& setting : solve::kSettings) {
    if (!setting.in_links) continue;
    fields.push_back(setting.range
                         ? LinkField{setting.name, LinkField::Number{&(run.*setting.number), *setting.range}}
                         : LinkField{setting.name, &(run.*setting.text)});
  }
  return fields;
}

// The keys other than v, p, rules, end and those of the run.
inline std::vector<LinkField> view_fields(Link& link) {
  using Number = LinkField::Number;
  LinkView& view = link.view;
  const double side = link.puzzle.shape().side();
  return {
      {"view", &view.view},
      {"progress", LinkField::LongText{&view.progress}},
      {"elapsed", Number{&view.elapsed, {0, 1e9}}},
      {"selected", &view.selected},
      {"exercise", &view.exercise},
      {"question", LinkField::LongText{&view.question}},
      {"step", Number{&view.step, solve::kCounts}},
      {"op", Number{&view.op, {0, 1e9}}},
      {"revision", Number{&view.revision, solve::kCounts}},
      {"picks", &view.picks},
      {"operator", &view.event_kind},
      {"loop", &view.loop},
      {"controls", &view.controls},
      {"highlight", LinkField::HighlightText{&view.highlight}},
      {"panels", &view.panels},
      {"front", &view.front},
      {"grain", &view.grain},
      {"speed", Number{&view.speed, {0, 1e9, false}}},
      {"nest", Number{&view.nest, {0, 1e6}}},
      {"cell", LinkField::CellNumber{{&view.cell, {0, side * side - 1}}}},
      {"value", Number{&view.value, {1, side}}},
      {"compare", &view.compare},
      {"race", &view.race},
      {"race-steps", &view.race_steps},
      {"racing", &view.racing},
      {"race-by", &view.race_by},
      {"edit", &view.edit},
      {"domains", &view.domains},
      {"unit-costs", &view.unit_costs},
      {"both-solutions", &view.both_solutions},
      {"search-tab", &view.search_tab},
      {"row", Number{&view.row, {0, kMaxSide - 1}}},
      {"mutation", Number{&view.mutation, {0, 1e6}}},
      {"theme", &view.theme},
      {"autoplay", &view.autoplay},
      {"script", LinkField::LongText{&view.script}},
      {"marks", &link.puzzle.candidates},
      {"title", &link.puzzle.title},
  };
}

}  // namespace sudoku::formats
