#include "core/formats/link.hpp"
#include "web/ui/panels/settings.hpp"
#include "web/ui/widgets/eggs.hpp"
#include "web/ui/widgets/plot.hpp"

namespace sudoku::ui {
namespace {

// Each lane's curve has its own dashes as well as its own colour.
constexpr std::array<float, formats::kMaxLanes> kDashes{0, 7, 2, 14};
constexpr std::array<const char*, formats::kMaxLanes> kLaneNames{"A", "B", "C", "D"};

ImU32 lane_colour(int lane) {
  return std::array{theme().accent, theme().danger, theme().teal, theme().violet}[lane];
}

std::string duration(double seconds) {
  return seconds < 1 ? brief(seconds * 1000) + " ms" : brief(seconds) + " s";
}

void race_plot(const Race& race, bool by_time, ImVec2 size) {
  if (race.views.empty())
    return placeholder(icons::kRace, "Start the race to run these lanes on the same puzzle.", size);
  std::array<std::vector<double>, formats::kMaxLanes> milliseconds;
  std::vector<Curve> curves;
  for (int lane = 0; lane < std::ssize(race.views); ++lane) {
    const replay::LaneView& view = race.views[lane];
    for (const double seconds : view.seconds) milliseconds[lane].push_back(seconds * 1000);
    curves.push_back({kLaneNames[lane], by_time ? milliseconds[lane] : view.evaluations, view.costs,
                      lane_colour(lane), kDashes[lane], true});
  }
  plot({.x_label = by_time ? "milliseconds" : "evaluations", .curves = curves, .logarithmic = true}, size);
}

void lane_result(const AppState& state, const replay::LaneView& view, EggSheet& sheet) {
  const float size = even_size(state, dp(54));
  sheet.add(reserve({size, size}), view.best, view.best);
  const bool solved = view.status == "solved";
  const std::string cost = view.best.cost < 0 ? "filtering" : printed("cost %d", view.best.cost);
  const std::string verdict = view.solved_by_filter      ? "Filter alone"
                              : solved                   ? "Solved"
                              : view.status == "running" ? capitalised(cost)
                              : view.status == "gave-up" ? "Gave up, " + cost
                                                         : "No solution";
  ImGui::SameLine(0, dp(8));
  ImGui::BeginGroup();
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  label(verdict, kStrong, solved ? theme().teal : theme().ink);
  if (!view.evaluations.empty() && !view.seconds.empty()) {
    label(brief(view.evaluations.back()) + " evals", kSmall, theme().muted);
    label(duration(view.seconds.back()), kSmall, theme().muted);
  }
  ImGui::PopStyleVar();
  ImGui::EndGroup();
}

void lane_card(const AppState& state, Memory& memory, int lane, EggSheet& sheet) {
  const std::string name = printed("Lane %s", kLaneNames[lane]);
  const Group group(name);
  const ImVec2 middle = reserve(dp(24, 28)).centre();
  stroke(middle - dp(12, 0), middle + dp(12, 0), lane_colour(lane), 2, kDashes[lane]);
  ImGui::SameLine();
  const bool usual = state.race.lanes[lane].parameters.empty();
  draw_text(reserve({room().x - 2 * dp(28), dp(28)}), usual ? name : name + "*", kStrong, lane_colour(lane));
  ImGui::SameLine(0, 0);
  const bool open = memory.open_lane == lane;
  if (button({.name = "Lane settings", .icon = icons::kParameters, .on = open}, dp(28, 28)))
    memory.open_lane = open ? -1 : lane;
  ImGui::SameLine(0, 0);
  if (button({.name = "Remove lane",
              .icon = icons::kCross,
              .enabled = state.race.lanes.size() > kFewestLanes,
              .single_click = true},
             dp(28, 28))) {
    memory.open_lane = -1;
    send(RemoveLane{lane});
  }
  method_combo(state, lane, dp(0, 30));
  filter_combo(state, lane, dp(0, 30));
  if (lane < std::ssize(state.race.views)) lane_result(state, state.race.views[lane], sheet);
}

void lane_settings(const AppState& state, int lane) {
  const std::string title = printed("Settings of lane %s", kLaneNames[lane]);
  heading(title);
  const Group group(title);
  if (!begin_settings("settings")) return;
  seed_row(state, lane);
  parameter_rows(state, lane);
  ImGui::EndTable();
}

}  // namespace

void race_panel(const AppState& state, Memory& memory) {
  const Race& race = state.race;
  if (title_button({.name = race.running ? "Stop race" : "Start race",
                    .icon = race.running ? icons::kPause : icons::kRace,
                    .text = race.running ? "Stop" : "Start",
                    .look = Look::kPrimary,
                    .enabled = state.clashes.empty(),
                    .key = "race"})) {
    race.running ? send(StopRace{}) : send(StartRace{});
  }

  const Region body("Lanes");
  const int count = race.lanes.size();
  const int columns = room().x >= count * dp(150) ? std::max(count, 1) : 2;
  const int rows = (count + columns - 1) / columns;
  const float lanes_height = rows * dp(race.views.empty() ? 108 : 166);
  race_plot(race, memory.race_by_time,
            {room().x, std::clamp(room().y - lanes_height - dp(40), dp(130), dp(420))});

  if (const auto axis =
          tab_bar("Compare by", std::array<Tab, 2>{{{"Evaluations"}, {"Time"}}}, memory.race_by_time))
    memory.race_by_time = axis == 1;
  if (title_button({.name = "Add lane",
                    .icon = icons::kPlus,
                    .text = "Add lane",
                    .enabled = race.lanes.size() < formats::kMaxLanes}))
    send(AddLane{});

  EggSheet sheet(state);
  for (int row = 0; row < rows && begin_columns(printed("row %d", row).c_str(), columns); ++row) {
    for (int lane = row * columns; lane < std::min(count, (row + 1) * columns); ++lane) {
      ImGui::TableNextColumn();
      lane_card(state, memory, lane, sheet);
    }
    ImGui::EndTable();
    if (memory.open_lane >= 0 && memory.open_lane < count && memory.open_lane / columns == row)
      lane_settings(state, memory.open_lane);
  }
}

}  // namespace sudoku::ui
