#include "web/ui/panels/panels.hpp"

namespace sudoku::ui {
namespace {

constexpr std::array kSpeeds{1, 2, 5, 10, 30, 100, 1000, 0};
constexpr std::array kGrains{"revision", "operator", "iteration", "improvement"};

bool is_narrow(const Box& box) { return box.w < 660; }

struct Status {
  std::string text;
  Colour colour;
  Icon icon = nullptr;
};

Status status_of(const AppState& state) {
  if (!state.busy.empty()) return {state.busy, theme().muted, icons::kWaiting};
  if (!state.clashes.empty()) return {"Givens clash", theme().danger, icons::kWarning};
  if (!state.snapshot) return {"Getting ready", theme().muted, icons::kWaiting};
  const replay::Snapshot& snapshot = *state.snapshot;
  const std::string& name = snapshot.filter.name;
  const std::string suffix = name == "none" ? " · no filter" : " · filter " + name;
  if (snapshot.status == "solved") {
    return {snapshot.solved_by_filter ? "Solved by filter " + name + " alone" : "Solved" + suffix,
            theme().teal, icons::kTick};
  }
  if (snapshot.status == "gave-up") return {"Gave up" + suffix, theme().amber, icons::kWarning};
  if (snapshot.status != "running") return {"No solution" + suffix, theme().danger, icons::kCross};
  const bool fresh = snapshot.position == replay::Position{};
  return {(state.playing ? "Running" : fresh ? "Ready" : "Paused") + suffix, theme().muted};
}

void transport(const AppState& state, Box box) {
  const bool live = state.snapshot.has_value();
  const bool ended = live && state.snapshot->status != "running" && !state.snapshot->position.revision;
  const bool at_start = !live || state.snapshot->position.revision == 0;
  const bool words = box.w > 270;
  const float unit = words ? 36 : (box.w - 8) / 5.2F;
  const auto control = [&](float width, const char* command, const Button& look) {
    if (button(box.cut_left(width, 2), look)) send(command);
  };
  control(unit, "rewind", {.name = "Rewind", .icon = icons::kRewind, .enabled = !at_start});
  control(unit, "stepBack", {.name = "Step back", .icon = icons::kBack, .enabled = !at_start});
  const char* name = state.playing ? "Pause" : "Play";
  control(words ? 92 : unit * 1.2F, state.playing ? "pause" : "play",
          {.name = name,
           .icon = state.playing ? icons::kPause : icons::kPlay,
           .text = name,
           .look = Look::kPrimary,
           .enabled = state.clashes.empty(),
           .key = "play"});
  control(unit, "stepForward", {.name = "Step forward", .icon = icons::kForward, .enabled = live && !ended});
  if (!state.busy.empty())
    return control(box.w, "cancel",
                   {.name = "Cancel", .icon = icons::kCross, .text = "Cancel", .key = "Solve"});
  control(box.w, "solve",
          {"Solve", icons::kSolve, "Solve", "Solve at full speed", Look::kQuiet,
           state.clashes.empty() && !ended});
}

std::optional<double> scrubber(Box box, const char* name, const std::string& caption, double value,
                               double most, Colour colour) {
  write(Box{box.x + 8, box.y, box.w - 10, 14}, caption, kTiny, theme().muted);
  box.cut_top(10);
  return slider({"range", box, name, {}, most > 0 ? 0 : kDisabled, value, most, caption}, colour);
}

void scrubbers(const AppState& state, Box box) {
  static const replay::Snapshot kNothing;
  const replay::Snapshot& snapshot = state.snapshot ? *state.snapshot : kNothing;
  const int revisions = snapshot.filter.revisions;
  const int done = snapshot.position.revision.value_or(revisions);
  const std::string filtered = snapshot.position.revision ? "Revision " + grouped(done) : "Filtered";
  const Box filter_box = box.cut_left(box.w * (snapshot.solved_by_filter ? 0.6F : 0.34F));
  if (const auto revision = scrubber(filter_box, "Filter timeline", revisions > 0 ? filtered : "Filter", done,
                                     revisions, theme().teal)) {
    const Message position = send("seek").in("position");
    if (*revision < revisions) position.with("revision", *revision);
  }
  const double now = snapshot.position.iteration;
  std::string caption = "Iteration " + grouped(now);
  if (snapshot.reached > now) caption += " of " + grouped(snapshot.reached);
  if (const auto iteration =
          scrubber(box, "Search timeline", caption, now, snapshot.reached, theme().accent)) {
    send("seek").in("position").with("iteration", *iteration);
  }
}

void pace(const AppState& state, Box box) {
  const bool tight = box.w < 200;
  std::vector<std::string> speeds;
  int chosen = -1;
  for (const int speed : kSpeeds) {
    if (speed == state.speed) chosen = speeds.size();
    speeds.push_back(speed == 0 ? "Flat out" : grouped(speed) + " a second");
  }
  const std::string shown = state.speed == 0 ? (tight ? "Max" : "Flat out") : brief(state.speed) + "/s";
  if (const auto index =
          choose(box.cut_left(box.w * 0.39F, 4), {"Speed", speeds, chosen, "Steps a second", shown})) {
    send("setSpeed").with("speed", kSpeeds[*index]);
  }
  const std::array<std::string, 4> grains{"By revision", "By operator", "By iteration", "By improvement"};
  const int grain = std::find(kGrains.begin(), kGrains.end(), state.grain) - kGrains.begin();
  if (const auto index =
          choose(box, {"Grain", grains, grain, "How far one step goes", tight ? state.grain : ""})) {
    send("setGrain").with("grain", kGrains[*index]);
  }
}

std::string_view sentence_of(const AppState& state) {
  return state.snapshot ? std::string_view(state.snapshot->sentence) : "";
}

void sentence(const AppState& state, const Box& box, Style style) {
  const std::string_view text = sentence_of(state);
  if (height_of(text, style, box.w - 20) > box.h) style = kSmall;
  Scroller scroller("This step", box, 10);
  scroller.space.cut_top(std::max(0.F, box.h - height_of(text, style, scroller.space.w)) / 2);
  paragraph(scroller.space, text, style, theme().ink, 0);
}

}  // namespace

float timeline_height(const Box& space) {
  if (is_narrow(space)) return space.h < 380 ? 108 : 146;
  return space.h < 420 ? 88 : 102;
}

void timeline(const AppState& state, const Box& box) {
  card(box);
  const Group group("Timeline", box);
  const Status status = status_of(state);
  Box space = box.inset(6);
  const bool low = box.h < (is_narrow(box) ? 120 : 100);
  Box controls = space.cut_bottom(low ? 34 : 40);

  if (is_narrow(box)) {
    const Box row = space.cut_bottom(low ? 28 : 35, low ? 0 : 3);
    // A long sentence takes the status line too.
    if (low || height_of(sentence_of(state), kSmall, space.w - 20) > space.h - 18) {
      frame.mirror->add_passive("text", space, status.text);
    } else {
      label(space.cut_top(18).inset(10, 0), status.text, {12, true}, status.colour);
    }
    sentence(state, space, kBody);
    scrubbers(state, row);
    transport(state, controls.cut_left(std::min(controls.w * 0.61F, 296.F), 4));
    return pace(state, controls.cut_right(std::min(controls.w, 250.F)).inset(0, 2));
  }

  const float width = width_of(status.text, kSmall) + (status.icon != nullptr ? 40 : 22);
  const Box place = space.cut_right(width + 8).centred(width, 26);
  sentence(state, space, box.w < 900 ? kBody : kLead);
  chip(place, status.text, status.colour, status.icon);
  frame.mirror->add_passive("text", place, status.text);
  transport(state, controls.cut_left(296, 8));
  const Box pace_box = controls.cut_right(box.w < 820 ? 150 : 256, 8).inset(2, 3);
  scrubbers(state, controls);
  pace(state, pace_box);
}

}  // namespace sudoku::ui
