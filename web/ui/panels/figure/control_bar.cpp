#include "web/ui/panels/figure/figure.hpp"
#include "web/ui/panels/grid/board.hpp"
#include "web/ui/panels/grid/grid_window.hpp"

namespace sudoku::ui {
namespace {

// How far the slider reaches before the run has been there, unless the author has set a limit.
constexpr double kFirstReach = 100;

using Line = std::vector<Control>;

float least_width(Control control) {
  if (control == Control::kSlider) return dp(kFigureSizes.slider);
  if (control == Control::kSpeed) return dp(kFigureSizes.speed);
  return dp(kFigureSizes.button) * (control == Control::kZoom ? 2 : 1);
}

float least_width(const Line& line) {
  float width = 0;
  for (const Control control : line) width += least_width(control);
  return width;
}

// Splits the controls into lines. If one line is too short, the slider moves to a line above. If it is still
// too short, the controls from the speed onwards move to a line below.
std::vector<Line> lines_of(const AppState& state, float width) {
  std::vector<Line> lines(3);
  for (int index = 0; index <= static_cast<int>(Control::kZoom); ++index) {
    const auto control = static_cast<Control>(index);
    if (has_control(state, control)) lines[1].push_back(control);
  }
  const auto move_out = [&](Line& line, Control first, Control last) {
    if (least_width(lines[1]) <= width) return;
    std::erase_if(lines[1], [&](Control control) {
      if (control >= first && control <= last) line.push_back(control);
      return control >= first && control <= last;
    });
  };
  move_out(lines[0], Control::kSlider, Control::kSlider);
  move_out(lines[2], Control::kSpeed, Control::kZoom);
  std::erase(lines, Line{});
  return lines;
}

// The part of the run that the slider covers. It is counted in revisions, in iterations, or in the events of
// one iteration, and `run_slider` tells which by the noun's first letter.
struct Stretch {
  const char* noun;
  double first;
  double last;
  double now;
};

Stretch stretch_of(const AppState& state) {
  const replay::Snapshot& snapshot = *state.snapshot;
  const replay::Position& position = snapshot.position;
  const std::optional<Loop>& loop = state.figure.loop;
  if (position.revision || !snapshot.search) {
    const int end = snapshot.filter.revisions;
    return {"Revision", loop ? std::min(loop->from.revision.value_or(0), end) : 0.0,
            1.0 * std::min(loop ? loop->to.revision.value_or(end) : end, end),
            1.0 * position.revision.value_or(end)};
  }
  if (loop && !loop->from.revision && loop->from.iteration == loop->to.iteration &&
      position.iteration == loop->to.iteration)
    return {"Event", 1.0 * loop->from.operation, 1.0 * loop->to.operation, 1.0 * position.operation};
  const bool bounded = loop && !loop->to.revision && loop->to.iteration < solve::kMaxCount;
  const double reach = bounded
                           ? loop->to.iteration
                           : std::max(snapshot.reached, state.settings.max_iterations.value_or(kFirstReach));
  const double last = snapshot.reached_end ? std::min(reach, snapshot.reached) : reach;
  return {"Iteration", loop ? std::min(loop->from.iteration, last) : 0, last, position.iteration};
}

void run_slider(const AppState& state, ImVec2 size) {
  const auto [noun, first, last, now] = state.snapshot ? stretch_of(state) : Stretch{"Iteration"};
  const std::string text = join({noun, " ", grouped(now)});
  const bool filters = *noun == 'R';
  const auto moved = slider({.name = "Timeline",
                             .enabled = last > first,
                             .text = text,
                             .value = std::max(std::min(now, last) - first, 0.0),
                             .maximum = std::max(last - first, 0.0)},
                            filters ? theme().teal : theme().accent, size);
  const Box line{Box::of_item().x + dp(6), Box::of_item().y, size.x - dp(6), dp(14)};
  draw_text(line, text_width(text, kTiny) <= line.w ? text : grouped(now), kTiny, theme().muted);
  if (!moved) return;
  const double to = first + *moved;
  send(Seek{filters        ? replay::Position{.revision = static_cast<int>(to)}
            : *noun == 'E' ? replay::Position{state.snapshot->position.iteration, static_cast<int>(to)}
                           : replay::Position{to}});
}

void submit_control(const AppState& state, Memory& memory, Control control, ImVec2 size) {
  const replay::Snapshot* snapshot = state.snapshot ? &*state.snapshot : nullptr;
  const bool ended = snapshot == nullptr || (snapshot->status != "running" && !snapshot->position.revision);
  // Stepping back from the search's start leads into the filter, so it is offered only if the figure shows
  // the filter.
  const bool at_start =
      snapshot == nullptr || snapshot->position.revision == 0 ||
      (snapshot->position == replay::Position{} && snapshot->search && !state.shows(Panel::kFilter));
  const auto press = [&](const char* name, Icon icon, bool enabled, const Command& command,
                         const char* key = "") {
    if (button({.name = name, .icon = icon, .enabled = enabled, .key = key}, size)) send(command);
  };
  switch (control) {
    case Control::kRewind:
      return press("Rewind", icons::kRewind, snapshot != nullptr, Rewind{});
    case Control::kBack:
      return press("Step back", icons::kBack, !at_start, StepBack{});
    case Control::kPlay:
      return state.playing ? press("Pause", icons::kPause, true, Pause{}, "play")
                           : press("Play", icons::kPlay, state.clashes.empty(), Play{}, "play");
    case Control::kStep:
      return press("Step forward", icons::kForward, !ended, StepForward{});
    case Control::kSolve:
      return state.busy.empty() ? press("Solve", icons::kSolve, !ended, Solve{})
                                : press("Cancel", icons::kCross, true, Cancel{}, "Solve");
    case Control::kSlider:
      return run_slider(state, size);
    case Control::kSpeed:
      ImGui::SetCursorPosY(ImGui::GetCursorPosY() + dp(4));
      return speed_combo(state, size - dp(2, 8), true);
    case Control::kDomains:
      return domains_button(memory, size);
    case Control::kUnitCosts:
      return unit_costs_button(state, memory, size);
    default:
      memory.zoom_by *= zoom_buttons(state.shape(), memory, {size.x / 2, size.y});
      ImGui::Dummy({});  // ends the line, which the buttons leave open
  }
}

}  // namespace

float control_bar_height(const AppState& state, float width) {
  return lines_of(state, width).size() * dp(kFigureSizes.bar);
}

void control_bar(const AppState& state, Memory& memory, const Box& box) {
  const float height = dp(kFigureSizes.bar);
  const float width = std::min(box.w, dp(kWidestBar));
  float y = box.y;
  for (const Line& line : lines_of(state, box.w)) {
    // Every control grows alike until the buttons are square, and then the slider takes the rest.
    const float scale = std::min(width / least_width(line), kFigureSizes.bar / kFigureSizes.button);
    const float spare = width - least_width(line) * scale;
    const bool slides = std::ranges::count(line, Control::kSlider) > 0;
    float x = std::floor(box.x + (box.w - width + (slides ? 0 : spare)) / 2);
    for (const Control control : line) {
      const float own = std::floor(least_width(control) * scale + (control == Control::kSlider ? spare : 0));
      ImGui::SetCursorScreenPos({x, y});
      submit_control(state, memory, control, {own, height - dp(2)});
      x += own;
    }
    y += height;
  }
}

}  // namespace sudoku::ui
