#include "web/ui/kit/plot.hpp"
#include "web/ui/panels/eggs.hpp"
#include "web/ui/panels/settings.hpp"

namespace sudoku::ui {
namespace {

constexpr std::array<float, 4> kDashes{0, 7, 2, 14};
constexpr std::array kLaneNames{"A", "B", "C", "D"};

Message change_lane(int lane) { return send("setLane").with("lane", lane).in("settings"); }

std::string duration(double seconds) {
  return seconds < 1 ? brief(seconds * 1000) + " ms" : brief(seconds) + " s";
}

void race_plot(const Race& race, bool by_time, const Box& box) {
  if (race.views.empty()) {
    return placeholder(box, icons::kRace, "Start the race to run these lanes on the same puzzle.");
  }
  std::array<std::vector<double>, 4> milliseconds;
  std::vector<Curve> curves;
  for (int lane = 0; lane < std::ssize(race.views); ++lane) {
    const replay::LaneView& view = race.views[lane];
    for (const double seconds : view.seconds) milliseconds[lane].push_back(seconds * 1000);
    curves.push_back({kLaneNames[lane], by_time ? milliseconds[lane] : view.evaluations, view.costs,
                      theme().series(lane), kDashes[lane], true});
  }
  plot(box, {.x_label = by_time ? "milliseconds" : "evaluations", .curves = curves, .logarithmic = true});
}

void lane_result(const AppState& state, const replay::LaneView& view, Box box, EggSheet& sheet) {
  const float size = even_size(state, box.h);
  sheet.add(box.cut_left(size, 8).cut_top(size), view.best, view.best);
  const bool solved = view.status == "solved";
  const std::string cost = view.best.cost < 0 ? "filtering" : print("cost %d", view.best.cost);
  const std::string verdict = view.solved_by_filter      ? "Filter alone"
                              : solved                   ? "Solved"
                              : view.status == "running" ? capitalised(cost)
                              : view.status == "gave-up" ? "Gave up, " + cost
                                                         : "No solution";
  label(box.cut_top(18), verdict, kStrong, solved ? theme().teal : theme().ink);
  if (view.evaluations.empty() || view.seconds.empty()) return;
  label(box.cut_top(17), brief(view.evaluations.back()) + " evals", kSmall, theme().muted);
  label(box.cut_top(17), duration(view.seconds.back()), kSmall, theme().muted);
}

void lane_card(const AppState& state, Memory& memory, int lane, Box box, EggSheet& sheet) {
  const RunSettings& settings = state.race.lanes[lane];
  const std::string name = print("Lane %s", kLaneNames[lane]);
  const Group group(name, box);
  Box title = box.cut_top(30, 2);
  line_sample(title.cut_left(24, 6), theme().series(lane), kDashes[lane]);
  const Box remove = title.cut_right(28);
  const bool open = memory.open_lane == lane;
  if (button(title.cut_right(28),
             {.name = "Lane settings", .icon = icons::kParameters, .role = "toggle", .on = open})) {
    memory.open_lane = open ? -1 : lane;
  }
  if (button(remove,
             {.name = "Remove lane", .icon = icons::kCross, .enabled = state.race.lanes.size() > 2})) {
    memory.open_lane = -1;
    send("removeLane").with("lane", lane);
  }
  write(title, settings.parameters.empty() ? name : name + "*", kStrong, theme().series(lane));
  if (const auto* method = choose_method(state, settings, box.cut_top(30, 4)))
    change_lane(lane).with("method", *method);
  if (const auto* filter = choose_filter(state, settings, box.cut_top(30, 8)))
    change_lane(lane).with("filter", *filter);
  if (lane < std::ssize(state.race.views)) lane_result(state, state.race.views[lane], box.cut_top(54), sheet);
}

void lane_settings(Box& space, const AppState& state, int lane) {
  const RunSettings& settings = state.race.lanes[lane];
  const std::string title = print("Settings of lane %s", kLaneNames[lane]);
  heading(space, title);
  const Group group(title, space);
  if (const auto seed = seed_field(setting_row(space, "Seed", kSeedHelp), settings))
    change_lane(lane).with("seed", *seed);
  for (const replay::ParameterInfo& info : state.method(settings.method).parameters) {
    const std::optional<double> value = parameter_row(space, info, settings);
    if (!value) continue;
    const Message parameters = change_lane(lane).in("parameters");
    for (const auto& [name, kept] : settings.parameters) parameters.with(name.c_str(), kept);
    parameters.with(info.name.c_str(), *value);
  }
}

}  // namespace

void race_panel(Pane pane) {
  const AppState& state = pane.state;
  const Race& race = state.race;
  Memory& memory = pane.memory;
  const int count = race.lanes.size();
  if (button(pane.header.cut_right(std::min(pane.header.w, 84.F), 4),
             {.name = race.running ? "Stop race" : "Start race",
              .icon = race.running ? icons::kPause : icons::kRace,
              .text = race.running ? "Stop" : "Start",
              .look = Look::kPrimary,
              .enabled = state.clashes.empty(),
              .key = "race"})) {
    send(race.running ? "stopRace" : "startRace");
  }

  Scroller scroller("Lanes", pane.body);
  Box& space = scroller.space;
  const int columns = space.w >= count * 150 ? std::max(count, 1) : 2;
  const int rows = (count + columns - 1) / columns;
  const float lane_height = race.views.empty() ? 104 : 164;
  race_plot(race, memory.race_by_time,
            space.cut_top(std::clamp(space.h - rows * lane_height - 50, 130.F, 420.F), 4));

  Box tools = space.cut_top(30, 8);
  const Box add = tools.cut_right(std::min(tools.w - 170, width_for("Add lane", icons::kPlus)));
  int axis = memory.race_by_time;
  tabs(tools, "Compare by", std::array<std::string, 2>{"Evaluations", "Time"}, axis);
  memory.race_by_time = axis == 1;
  if (button(add, {.name = "Add lane", .icon = icons::kPlus, .text = "Add lane", .enabled = count < 4}))
    send("addLane");

  EggSheet sheet(state);
  for (int row = 0; row < rows; ++row) {
    const Box line = space.cut_top(lane_height);
    for (int lane = row * columns; lane < std::min(count, (row + 1) * columns); ++lane) {
      lane_card(state, memory, lane, line.column(lane % columns, columns, 12), sheet);
    }
    if (memory.open_lane >= 0 && memory.open_lane < count && memory.open_lane / columns == row) {
      lane_settings(space, state, memory.open_lane);
    }
  }
}

}  // namespace sudoku::ui
