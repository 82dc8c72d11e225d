#include "web/ui/panels/settings.hpp"

namespace sudoku::ui {
namespace {

void run_rows(const AppState& state) {
  setting_row("Method", state.method().summary);
  method_combo(state, {});
  setting_row("Filter", state.filter().summary);
  filter_combo(state, {});

  seed_row(state, {}, dp(40));
  ImGui::SameLine(0, dp(4));
  if (button({.name = "New seed", .icon = icons::kDice, .look = Look::kOutlined}, dp(36, 32)))
    send(NewSeed{});

  const char* help = "The run gives up after this many iterations. Leave it empty for the default.";
  setting_row("Iteration limit", help);
  if (const auto limit = number_field("Iteration limit", state.settings.max_iterations.value_or(NAN), help,
                                      room().x, grouped(state.method().iteration_limit))) {
    send(SetMaxIterations{std::isnan(*limit) ? std::nullopt : limit});
  }
}

// The method's own parameters come first, since they are what a figure is about.
void parameters_figure(const AppState& state, const Button& defaults) {
  const Region body("Parameter list", room(), {std::max(dp(4), (room().x - dp(560)) / 2), dp(2)});
  if (begin_settings("parameters")) {
    parameter_rows(state, {});
    run_rows(state);
    ImGui::EndTable();
  }
  if (button(defaults)) send(ResetParameters{});
}

}  // namespace

void parameters_panel(const AppState& state, Memory& /*memory*/) {
  const Button defaults{.name = "Defaults",
                        .icon = icons::kUndo,
                        .text = "Defaults",
                        .enabled = !state.settings.parameters.empty() || state.settings.max_iterations};
  if (state.is_figure()) return parameters_figure(state, defaults);
  if (title_button(defaults)) send(ResetParameters{});

  const Region body("Parameter list", room(), {std::max(dp(8), (room().x - dp(560)) / 2), dp(2)});
  paragraph("Changing a setting restarts the run.", kSmall, theme().muted);
  if (begin_settings("run")) {
    run_rows(state);
    ImGui::EndTable();
  }
  ImGui::Separator();
  if (begin_settings("parameters")) {
    parameter_rows(state, {});
    ImGui::EndTable();
  }
  heading(state.method().title);
  paragraph(state.method().summary, kSmall, theme().ink);
  paragraph(state.method().citation, kSmall, theme().muted);
  if (!state.allows_scripts) return;
  const char* words = state.method().is_script ? "Edit the script" : "Write your own method";
  if (button({.name = words, .icon = icons::kEdit, .text = words, .look = Look::kOutlined}))
    send(OpenDialog{Dialog::kScript});
}

}  // namespace sudoku::ui
