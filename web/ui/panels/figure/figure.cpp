#include "web/ui/panels/figure/figure.hpp"

#include "web/ui/panels/grid/board.hpp"
#include "web/ui/panels/grid/step_picture.hpp"
#include "web/ui/panels/settings.hpp"

namespace sudoku::ui {
namespace {

void figure_panel(const AppState& state, Memory& memory, Panel panel, ImVec2 size) {
  const Region region(join({panel_title(panel), " panel"}), size, dp(2, 2));
  if (has_control(state, Control::kCaption)) {
    const std::string own = panel == Panel::kGrid ? Scene(state, memory).title : "";
    label(own.empty() ? panel_title(panel) : own, kSmall, theme().muted,
          {room().x, dp(kFigureSizes.line) - ImGui::GetStyle().ItemSpacing.y}, Align::kCentre);
  }
  bare_panel(state, memory, panel);
}

void figure_panels(const AppState& state, Memory& memory, ImVec2 size) {
  const std::vector<Box> places = arrange_panels(state.panels, size);
  const Region region("Panels", size, {});
  for (std::size_t index = 0; index < places.size(); ++index) {
    ImGui::SetCursorPos(places[index].min());
    figure_panel(state, memory, state.panels[index], places[index].size());
  }
}

void figure_legend(const AppState& state, const Memory& memory, ImVec2 size) {
  const Scene scene(state, memory);
  if (scene.step == nullptr) return grid_legend(scene, reserve(size), size.x >= dp(420));
  const Region region("Legend", size, dp(2, 2));
  step_legend(*scene.step);
}

// The sentence starts at the top of a place of a fixed size, so that nothing moves when its length changes.
void figure_sentence(const AppState& state, const Memory& memory, ImVec2 size) {
  const Region region("This step", size, {std::max(dp(4), (size.x - dp(kWidestBar)) / 2), dp(2)});
  if (!state.snapshot) return;
  const bool asked = state.selection.cell >= 0 && state.selection.value > 0 && !state.playing;
  const std::string text = !state.busy.empty() ? state.busy + "…"
                           : asked             ? selection_sentence(state, Scene(state, memory))
                                               : state.snapshot->sentence;
  // The width is the region's own, since a scroll bar from the frame before would narrow the room.
  const float width = size.x - 2 * ImGui::GetCursorPosX();
  Font font = kBody;
  while (font.size > kTiny.size && text_size(text, font, width).y > size.y - dp(4)) --font.size;
  paragraph(text, font, theme().ink);
}

void figure_setting(const AppState& state, const std::string& name) {
  if (name == "seed") return seed_row(state, {});
  if (name == "method" || name == "filter") {
    setting_row(capitalised(name), "");
    return name == "method" ? void(method_combo(state, {})) : filter_combo(state, {});
  }
  for (const replay::ParameterInfo& info : state.method().parameters) {
    if (info.name == name) return parameter_row(state, {}, info);
  }
  setting_row(capitalised(name), "");
  label("Not in this method", kSmall, theme().muted, dp(0, 32));
}

void figure_settings(const AppState& state, ImVec2 size) {
  const Region region("Settings", size, {std::max(dp(4), (size.x - dp(560)) / 2), 0});
  if (!begin_settings("settings")) return;
  for (const std::string& name : state.figure.settings) figure_setting(state, name);
  ImGui::EndTable();
}

}  // namespace

void figure_view(const AppState& state, Memory& memory) {
  const FigureSizes& sizes = kFigureSizes;
  const ImVec2 size = room();
  const float bar = control_bar_height(state, size.x);
  const float legend = has_control(state, Control::kLegend) ? dp(sizes.line) : 0;
  float sentence = 0;
  if (has_control(state, Control::kSentence))
    sentence = std::max(dp(sizes.sentence_lowest),
                        dp(sizes.sentence_base) - std::round(size.x * sizes.sentence_slope));
  float settings =
      state.figure.settings.size() * dp(sizes.setting + (size.x < dp(sizes.narrow) ? sizes.setting_name : 0));
  // In a low box the sentence and the settings scroll, so that the panels keep their share of it.
  const float left = size.y - bar - legend;
  const float scale = std::clamp(
      (left - std::min(left * 0.6F, size.x * 0.55F)) / std::max(sentence + settings, 1.F), 0.F, 1.F);
  const bool low = left - sentence - settings < dp(130);
  sentence = std::floor(sentence * (low ? scale : 1));
  settings = std::floor(settings * (low ? scale : 1));

  figure_panels(state, memory, {size.x, left - sentence - settings});
  if (legend > 0) figure_legend(state, memory, {size.x, legend});
  if (bar > 0) {
    const Box box = Box::at(ImGui::GetCursorScreenPos(), {size.x, bar});
    control_bar(state, memory, box);
    ImGui::SetCursorScreenPos(box.min());
    ImGui::Dummy(box.size());
  }
  if (settings > 0) figure_settings(state, {size.x, settings});
  if (sentence > 0) figure_sentence(state, memory, {size.x, sentence});
}

}  // namespace sudoku::ui
