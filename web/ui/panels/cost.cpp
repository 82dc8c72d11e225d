#include "web/ui/kit/plot.hpp"
#include "web/ui/panels/panels.hpp"

namespace sudoku::ui {

void cost_panel(Pane pane) {
  const AppState& state = pane.state;
  const replay::SearchView* search = state.search();
  if (search == nullptr) return placeholder(pane.body, icons::kCost, state.why_no_search());
  const std::string& meaning = state.method(state.settings.method).cost_meaning;
  const std::string effort = grouped(search->evaluations) + " evaluations";
  offer_tooltip(pane.header, "The cost counts " + meaning + ". A solution costs 0.");
  label(pane.header.cut_right(std::min(pane.header.w, width_of(effort, kSmall) + 6)), effort, kSmall,
        theme().muted);
  if (width_of(meaning, kSmall) + 20 < pane.header.w) label(pane.header, meaning, kSmall, theme().muted);

  const replay::Curves& curves = search->curves;
  const double now = state.snapshot->position.iteration;
  std::vector<float> percent = curves.diversity;
  for (float& share : percent) share *= 100;
  std::vector<Curve> minor{{"Diversity (%)", curves.iterations, percent, theme().teal}};
  for (const replay::Series& gauge : curves.gauges)
    minor.push_back({gauge.label, curves.iterations, gauge.values, theme().violet});

  const std::array major{Curve{"Best", curves.iterations, curves.best, theme().accent, 0, true},
                         Curve{"Mean", curves.iterations, curves.mean, theme().amber, 4}};

  const auto cost_plot = [&](const Box& box) {
    plot(box, {.x_label = "iteration", .curves = major, .now = now});
    if (state.snapshot->reached == 0 && state.snapshot->status == "running") {
      write(box.inset(36, 0), "Press Play to watch the cost fall", kSmall, theme().muted, Align::kCentre);
    }
  };

  Box body = pane.body;
  const bool beside = body.w > 520 && body.h < 300;
  if (beside) {
    const Box left = body.cut_left(body.w * 0.62F);
    cost_plot({left.x + 14, left.y, left.w - 14, left.h - 4});
  }
  Scroller scroller("Plots", body);
  const float count = minor.size();
  const float share = beside ? (body.h - 14) / count : std::min(body.h * 0.34F, body.h * 0.55F / count);
  const float height = std::max(beside ? 66.F : 80.F, share - 4);
  if (!beside) cost_plot(scroller.space.cut_top(std::max(body.h - count * (height + 4) - 4, 120.F), 4));
  for (const Curve& curve : minor) {
    const bool axis = beside && &curve == &minor.back();
    plot(scroller.space.cut_top(height + (axis ? 14 : 0), 4),
         {.x_label = "iteration", .curves = {&curve, 1}, .x_axis = axis, .now = now});
  }
}

}  // namespace sudoku::ui
