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
    double least;
    double most;
    bool whole = true;
  };
  using Names = std::optional<std::vector<std::string>>;

  std::string_view key;
  std::variant<std::string*, Number, bool*, Names*, std::vector<ValueSet>*, std::vector<LinkPick>*,
               std::vector<LinkRun>*>
      place;
};

inline constexpr double kMostLinkSteps = 9007199254740991;  // 2^53 - 1, the last exact count in JavaScript
inline constexpr std::string_view kMarkDigits = "0123456789abcdefghijklmnopqrstuv";

// A cell's pencil marks are its bit mask, in this many digits of base 32.
inline int mark_width(const Shape& shape) { return (shape.side() + 4) / 5; }

inline std::vector<LinkField> run_fields(LinkRun& run) {
  using Number = LinkField::Number;
  return {
      {"method", &run.method},
      {"filter", &run.filter},
      {"seed", Number{&run.seed, 0, 4294967295.0}},
      {"max-iterations", Number{&run.max_iterations, 0, kMostLinkSteps}},
  };
}

// The keys other than v, p, end and those of the run.
inline std::vector<LinkField> view_fields(Link& link) {
  using Number = LinkField::Number;
  LinkView& view = link.view;
  const double side = link.puzzle.shape().side();
  return {
      {"step", Number{&view.step, 0, kMostLinkSteps}},
      {"op", Number{&view.op, 0, 1e9}},
      {"revision", Number{&view.revision, 0, kMostLinkSteps}},
      {"picks", &view.picks},
      {"panels", &view.panels},
      {"grain", &view.grain},
      {"speed", Number{&view.speed, 0, 1e9, false}},
      {"nest", Number{&view.nest, 0, 1e6}},
      {"cell", Number{&view.cell, 0, side * side - 1}},
      {"value", Number{&view.value, 1, side}},
      {"compare", &view.compare},
      {"race", &view.race},
      {"theme", &view.theme},
      {"autoplay", &view.autoplay},
      {"marks", &link.puzzle.candidates},
      {"title", &link.puzzle.title},
  };
}

}  // namespace sudoku::formats
