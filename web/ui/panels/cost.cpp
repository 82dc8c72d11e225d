#include "web/ui/panels/panels.hpp"
#include "web/ui/widgets/plot.hpp"

namespace sudoku::ui {
namespace {

void cost_plot(const AppState& state, ImVec2 size) {
  const replay::Snapshot& snapshot = *state.snapshot;
  const replay::Curves& curves = snapshot.search->curves;
  const std::array both{Curve{"Best", curves.iterations, curves.best, theme().accent, 0, true},
                        Curve{"Mean", curves.iterations, curves.mean, theme().amber, 4}};
  plot({.x_label = "iteration", .curves = both}, size);
  if (state.is_figure() || snapshot.position != replay::Position{} || snapshot.status != "running") return;
  draw_text(Box::of_item().inset(dp(36), 0), "Press Play to watch the cost fall", kSmall, theme().muted,
            Align::kCentre);
}

void cost_title(const AppState& state, const replay::SearchView& search) {
  const std::string& meaning = state.method().cost_meaning;
  const std::string help = "The cost counts " + meaning + ". A solution costs 0.";
  item_tooltip(help);
  const std::string effort = counted(static_cast<std::int64_t>(search.evaluations), "evaluation");
  const float effort_width = text_width(effort, kSmall) + dp(8);
  ImGui::SameLine();
  if (text_width(meaning, kSmall) + effort_width + dp(12) < room().x) subtitle(meaning, 0, kSmall);
  item_tooltip(help);
  align_right(effort_width);
  label(effort, kSmall, theme().muted, {0, title_height()});
}

}  // namespace

void cost_panel(const AppState& state, Memory& /*memory*/) {
  const replay::SearchView* search = state.search();
  if (search == nullptr) return placeholder(icons::kCost, state.why_no_search());
  if (state.is_figure() && room().y < dp(420)) return cost_plot(state, room());
  if (!state.is_figure()) cost_title(state, *search);

  const replay::Curves& curves = search->curves;
  std::vector<float> percent = curves.diversity;
  for (float& share : percent) share *= 100;
  std::vector<Curve> minor{{"Diversity (%)", curves.iterations, percent, theme().teal}};
  for (const replay::Series& gauge : curves.gauges)
    minor.push_back({gauge.label, curves.iterations, gauge.values, theme().violet});

  const ImVec2 size = room() - dp(0, 4);
  const float gap = ImGui::GetStyle().ItemSpacing.y;
  const bool beside = size.x > dp(520) && size.y < dp(300);
  if (beside) {
    ImGui::Indent(dp(8));
    cost_plot(state, {std::floor(size.x * 0.6F), size.y});
    ImGui::Unindent(dp(8));
    ImGui::SameLine();
  }
  const Region body("Plots");
  const float count = minor.size();
  const float share = beside ? (size.y - dp(14)) / count : size.y * std::min(0.34F, 0.55F / count);
  const float height = std::max(dp(beside ? 66 : 80), std::floor(share) - gap);
  if (!beside) cost_plot(state, {room().x, std::max(size.y - count * (height + gap), dp(120))});
  for (const Curve& curve : minor) {
    const bool axis = beside && &curve == &minor.back();
    plot({.x_label = "iteration", .curves = {&curve, 1}, .x_axis = axis},
         {room().x, height + (axis ? dp(14) : 0)});
  }
}

}  // namespace sudoku::ui
