#include "web/ui/panels/grid/highlighter.hpp"

namespace sudoku::ui {
namespace {

// The run marks its own work in amber and the reader's selection in the accent, so the author has a third
// colour.
ImU32 highlight_colour(float opacity = 1) { return fade(theme().violet, opacity); }

}  // namespace

Highlighter::Highlighter(const AppState& state) : shape_(state.shape()) {
  if (auto read = read_highlight(state.figure.highlight, shape_)) highlight_ = std::move(*read);
}

void Highlighter::draw(const Geometry& geometry) const {
  const float width = geometry.size < dp(6) ? 1 : geometry.size < dp(16) ? 1.5F : 2;
  for (const int unit : highlight_.units) {
    fill_unit(geometry, unit, highlight_colour(0.1F));
    outline_unit(geometry, unit, highlight_colour(), 1, std::min(width, 1.5F));
  }
  for (const int cell : highlight_.cells) {
    fill(geometry.cell(cell), highlight_colour(0.18F));
    outline(geometry.cell(cell), highlight_colour(), 1, width);
  }
}

void Highlighter::mark_values(int cell, const std::function<Box(int)>& place_of) const {
  for_each_value(highlight_.values_in(cell), [&](int value) {
    const Box place = place_of(value);
    if (place.w == 0) return;
    // A digit in a small place reaches its edges, so its ring goes around the place.
    const float size = std::min(place.w, place.h);
    const float radius = std::max(size * 0.4F, std::min(size * 0.62F, dp(6)));
    disc(place.centre(), radius, highlight_colour(0.2F));
    ring(place.centre(), radius - 0.5F, highlight_colour(), size < dp(16) ? 1 : 1.5F);
  });
}

void Highlighter::mark_value(int cell, int value, const Box& box) const {
  mark_values(cell, [&](int marked) { return marked == value ? box : Box{}; });
}

void Highlighter::mark_candidates(int cell, const Geometry& geometry, ValueSet candidates) const {
  const Box area = geometry.candidate_area(cell).inset(geometry.size * 0.04F);
  const ImVec2 pitch = area.size() / ImVec2(shape_.mark_columns(), shape_.mark_rows());
  mark_values(cell, [&](int value) {
    const auto [row, column] = std::div(value - 1, shape_.mark_columns());
    return contains(candidates, value) ? Box::at(area.min() + pitch * ImVec2(column, row), pitch) : Box{};
  });
}

void Highlighter::draw_on_egg(const Box& box, const std::vector<Value>& values) const {
  if (highlight_ == Highlight{} || !box.visible() || std::ssize(values) != shape_.cells()) return;
  const Geometry geometry{shape_, box, box.min(), box.w / shape_.side()};
  draw(geometry);
  for (int cell = 0; cell < shape_.cells(); ++cell) mark_value(cell, values[cell], geometry.cell(cell));
}

std::string Highlighter::describe(int cell) const {
  const ValueSet named = named_in(cell);
  return join({highlight_.covers(shape_, cell) ? ", highlighted" : "",
               named == 0 ? "" : join({", ", list_values(named), " highlighted"})});
}

void Highlighter::describe() const {
  if (highlight_ != Highlight{})
    ui::describe(join({"Highlighted: ", highlight_in_words(highlight_, shape_), "."}));
}

}  // namespace sudoku::ui
