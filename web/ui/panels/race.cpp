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
    return placeholder(icons::kRace,
                       size.y < dp(70) ? "" : "Start the race to run these lanes on the same puzzle.", size);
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

std::string verdict_of(const replay::LaneView& view) {
  const std::string cost = view.best.cost < 0 ? "filtering" : printed("cost %d", view.best.cost);
  return view.solved_by_filter      ? "Filter alone"
         : view.status == "solved"  ? "Solved"
         : view.status == "running" ? capitalised(cost)
         : view.status == "gave-up" ? "Gave up, " + cost
                                    : "No solution";
}

void lane_result(const AppState& state, const replay::LaneView& view, EggSheet& sheet) {
  const float size = even_size(state, dp(54));
  sheet.add(reserve({size, size}), view.best, view.best);
  ImGui::SameLine(0, dp(8));
  ImGui::BeginGroup();
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  label(verdict_of(view), kStrong, view.status == "solved" ? theme().teal : theme().ink);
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

// Names a lane by the settings in which the lanes differ, and by its changed parameters.
std::string lane_label(const Race& race, const solve::Options& lane) {
  const auto varies = [&](const auto& field) {
    return std::ranges::any_of(race.lanes,
                               [&](const solve::Options& other) { return other.*field != lane.*field; });
  };
  std::vector<std::string> parts;
  if (varies(&solve::Options::method)) parts.push_back(lane.method);
  if (varies(&solve::Options::filter)) parts.push_back(lane.filter);
  if (varies(&solve::Options::seed)) parts.push_back(printed("seed %.0f", lane.seed.value_or(1)));
  for (const auto& [name, value] : lane.parameters) parts.push_back(printed("%s %g", name.c_str(), value));
  return parts.empty() ? lane.method : listed(parts);
}

// In a figure the reader cannot change the lanes, so each is only a line under the plot.
void race_figure(const AppState& state, Memory& memory, const Button& start, const Command& command) {
  const Race& race = state.race;
  const Region body("Lanes", room(), body_padding(state));
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  const float height = room().y - race.lanes.size() * dp(18) - dp(38);
  if (height >= dp(44)) race_plot(race, memory.race_by_time, {room().x, height});
  for (int lane = 0; lane < std::ssize(race.lanes); ++lane) {
    const Box line = reserve({room().x, dp(18)});
    const std::string name = join({kLaneNames[lane], ": ", lane_label(race, race.lanes[lane])});
    const std::string verdict = lane < std::ssize(race.views) ? verdict_of(race.views[lane]) : "";
    describe(join({"Lane ", name, ". ", verdict}));
    const bool both = line.w - text_width(name, kTiny) >= text_width(verdict, kTiny);
    draw_text(line, name, kTiny, lane_colour(lane));
    const bool solved = lane < std::ssize(race.views) && race.views[lane].status == "solved";
    if (both) draw_text(line, verdict, kTiny, theme().ink, Align::kRight);
    if (!both && solved)
      draw_icon(icons::kTick, {line.right() - dp(6), line.centre().y}, dp(12), theme().teal);
  }
  ImGui::Dummy(dp(0, 2));
  if (button(start, dp(88, 36))) send(command);
  ImGui::PopStyleVar();
}

}  // namespace

void race_panel(const AppState& state, Memory& memory) {
  const Race& race = state.race;
  const Button start{.name = race.running ? "Stop race" : "Start race",
                     .icon = race.running ? icons::kPause : icons::kRace,
                     .text = race.running ? "Stop" : "Start",
                     .look = Look::kPrimary,
                     .enabled = state.clashes.empty(),
                     .key = "race"};
  const Command command = race.running ? Command(StopRace{}) : StartRace{};
  if (state.is_figure()) return race_figure(state, memory, start, command);
  if (title_button(start)) send(command);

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
