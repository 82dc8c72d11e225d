#include <cmath>

#include "web/ui/panels/settings.hpp"

namespace sudoku::ui {

void parameters_panel(Pane pane) {
  const AppState& state = pane.state;
  const RunSettings& settings = state.settings;
  const replay::MethodInfo& method = state.method(settings.method);
  if (button(pane.header.cut_right(std::min(pane.header.w, width_for("Defaults", icons::kUndo))),
             {.name = "Defaults",
              .icon = icons::kUndo,
              .text = "Defaults",
              .enabled = !settings.parameters.empty()})) {
    send("resetParameters");
  }

  Scroller scroller("Parameter list", pane.body);
  Box& space = scroller.space;
  if (space.w > 560) space = space.centred(560, space.h);
  paragraph(space, "Changing a setting restarts the run.", kSmall, theme().muted);
  const Box method_box = setting_row(space, "Method", method.summary);
  method_and_filter(state, method_box, setting_row(space, "Filter", state.filter(settings.filter).summary));

  Box seed_row = setting_row(space, "Seed", kSeedHelp);
  const Box dice = seed_row.cut_right(36, 4);
  if (const auto seed = seed_field(seed_row, settings)) send("setSeed").with("seed", *seed);
  if (button(dice, {.name = "New seed", .icon = icons::kDice, .look = Look::kOutlined})) send("newSeed");

  const std::string_view limit_help =
      "The run gives up after this many iterations. Leave it empty for the default.";
  if (const auto limit =
          number_field(setting_row(space, "Iteration limit", limit_help), "Iteration limit",
                       settings.max_iterations.value_or(NAN), limit_help, grouped(method.iteration_limit))) {
    send("setMaxIterations")
        .with("maxIterations", std::isnan(*limit) ? emscripten::val::null() : emscripten::val(*limit));
  }

  fill(space.cut_top(13, 2).centred(space.w, 1), theme().well);
  for (const replay::ParameterInfo& info : method.parameters) {
    if (const auto value = parameter_row(space, info, settings)) {
      send("setParameter").with("name", info.name).with("value", *value);
    }
  }
  heading(space, method.title);
  paragraph(space, method.summary, kSmall, theme().ink);
  paragraph(space, method.citation, kSmall, theme().muted);
}

}  // namespace sudoku::ui
