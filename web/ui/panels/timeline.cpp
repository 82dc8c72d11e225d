#include "core/base/enum_names.hpp"
#include "web/ui/panels/advice.hpp"
#include "web/ui/panels/panels.hpp"

namespace sudoku::ui {
namespace {

constexpr std::array kSpeeds{1, 2, 5, 10, 30, 100, 1000, 0};

struct StatusLine {
  std::string text;
  ImU32 colour;
  Icon icon = nullptr;
};

StatusLine status_of(const AppState& state) {
  if (!state.busy.empty()) return {state.busy, theme().muted, icons::kWaiting};
  if (!state.clashes.empty()) return {"Givens clash", theme().danger, icons::kWarning};
  if (state.editing) return {"Editing", theme().muted, icons::kEdit};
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

// The buttons from Rewind to Solve.
void transport(const AppState& state, ImVec2 size) {
  const bool live = state.snapshot.has_value();
  const bool ended =
      live && !state.editing && state.snapshot->status != "running" && !state.snapshot->position.revision;
  const bool at_start = !live || state.snapshot->position.revision == 0;
  const bool words = size.x > dp(270);
  const float unit = words ? dp(36) : std::floor((size.x - dp(8)) / 5.2F);
  const auto control = [&](float width, const Button& look, const Command& command) {
    if (button(look, {width, size.y})) send(command);
    ImGui::SameLine(0, dp(2));
  };
  control(unit, {.name = "Rewind", .icon = icons::kRewind, .enabled = !at_start}, Rewind{});
  control(unit, {.name = "Step back", .icon = icons::kBack, .enabled = !at_start}, StepBack{});
  const char* name = state.playing ? "Pause" : "Play";
  control(words ? dp(92) : std::floor(unit * 1.2F),
          {.name = name,
           .icon = state.playing ? icons::kPause : icons::kPlay,
           .text = name,
           .look = Look::kPrimary,
           .enabled = state.clashes.empty(),
           .key = "play"},
          state.playing ? Command(Pause{}) : Play{});
  control(unit, {.name = "Step forward", .icon = icons::kForward, .enabled = live && !ended}, StepForward{});
  const float last = words ? dp(84) : unit;
  if (!state.busy.empty())
    return control(last, {.name = "Cancel", .icon = icons::kCross, .text = "Cancel", .key = "Solve"},
                   Cancel{});
  control(
      last,
      {"Solve", icons::kSolve, "Solve", "Solve at full speed", Look::kQuiet, state.clashes.empty() && !ended},
      Solve{});
}

// A slider under its caption.
std::optional<double> scrubber(const char* name, const std::string& caption, double value, double most,
                               ImU32 colour, ImVec2 size) {
  ImGui::BeginGroup();
  const Box above = reserve({size.x, size.y - dp(24)});
  draw_text({above.x + dp(8), above.y, above.w - dp(10), dp(14)}, caption, kTiny, theme().muted);
  const auto moved =
      slider({.name = name, .enabled = most > 0, .text = caption, .value = value, .maximum = most}, colour,
             {size.x, dp(24)});
  ImGui::EndGroup();
  return moved;
}

void scrubbers(const AppState& state, ImVec2 size) {
  static const replay::Snapshot kNothing;
  const replay::Snapshot& snapshot = state.snapshot ? *state.snapshot : kNothing;
  const int revisions = snapshot.filter.revisions;
  const int done = snapshot.position.revision.value_or(revisions);
  const std::string filtered = snapshot.position.revision ? "Revision " + grouped(done) : "Filtered";
  const float width = std::floor(size.x * (snapshot.solved_by_filter ? 0.6F : 0.34F));
  if (const auto revision = scrubber("Filter timeline", revisions > 0 ? filtered : "Filter", done, revisions,
                                     theme().teal, {width, size.y})) {
    send(*revision < revisions ? Seek{{.revision = static_cast<int>(*revision)}} : Seek{});
  }
  ImGui::SameLine(0, 0);
  const double now = snapshot.position.iteration;
  std::string caption = "Iteration " + grouped(now);
  if (snapshot.reached > now) caption += " of " + grouped(snapshot.reached);
  if (const auto iteration = scrubber("Search timeline", caption, now, snapshot.reached, theme().accent,
                                      {size.x - width, size.y})) {
    send(Seek{{.iteration = *iteration}});
  }
}

// The choices of how fast the run plays, and of how far one step goes.
void pace(const AppState& state, ImVec2 size) {
  const bool tight = size.x < dp(200);
  align_right(size.x);
  speed_combo(state, {std::floor(size.x * 0.39F), size.y}, tight);
  ImGui::SameLine(0, dp(4));
  Combo grains{.name = "Grain", .chosen = static_cast<int>(state.grain), .help = "How far one step goes"};
  for (const std::string_view name : kEnumNames<replay::Grain>) grains.options.push_back(join({"By ", name}));
  const std::string_view in_force =
      enum_name(state.steps_through_filter() ? replay::Grain::kRevision : state.grain);
  if (tight || state.steps_through_filter()) grains.preview = join({tight ? "" : "By ", in_force});
  if (const auto index = combo(grains, {0, size.y})) send(SetGrain{static_cast<replay::Grain>(*index)});
}

std::string sentence_of(const AppState& state, const std::optional<Advice>& advice, ImVec2 size) {
  // The editor shows the givens alone, so the run's own sentence would speak of what is not on screen.
  if (state.editing && state.clashes.empty()) return "Press Done, Play or Solve when the puzzle is ready.";
  if (!state.snapshot) return "";
  if (!advice) return state.snapshot->sentence;
  // Where there is no room for both sentences, the advice is left to its button.
  const std::string both = join({state.snapshot->sentence, " ", advice->sentence});
  const bool fits = text_size(both, kSmall, size.x - dp(16)).y <= size.y;
  return fits || advice->action == nullptr ? both : state.snapshot->sentence;
}

// Goes at the end of the present line, centred in this height.
void advice_button(const Advice& advice, float height) {
  ImGui::SameLine(0, dp(4));
  ImGui::BeginGroup();
  const float own = std::min(height, dp(28));
  ImGui::Dummy({0, std::floor((height - own) / 2)});
  if (button({.name = advice.action, .text = advice.action, .look = Look::kOutlined}, {0, own}))
    send(advice.command);
  ImGui::EndGroup();
}

void sentence_and_status(const AppState& state, ImVec2 size) {
  const StatusLine status = status_of(state);
  const std::optional<Advice> advice = advice_for(state);
  const bool offers = advice && advice->action != nullptr;
  if (offers) size.x -= button_width(advice->action) + dp(4);
  const std::string sentence = sentence_of(state, advice, size);
  ImGui::BeginGroup();
  if (size.x < dp(528)) {
    // The status goes above the sentence, unless the sentence needs that line too.
    const bool shown = text_size(sentence, kSmall, size.x - dp(16)).y <= size.y - dp(16);
    const Box line = reserve({size.x, shown ? dp(16) : 0});
    if (shown) draw_text(line.inset(dp(8), 0), status.text, {12, true}, status.colour);
    describe(status.text);
    sentence_region("This step", sentence, kBody, theme().ink, {size.x, size.y - line.h});
  } else {
    const float chip = chip_width(status.text, status.icon);
    sentence_region("This step", sentence, size.x < dp(900) ? kBody : kLead, theme().ink,
                    {size.x - chip - dp(8), size.y});
    ImGui::SameLine(0, dp(4));
    draw_chip(reserve({chip, size.y}).centred({chip, dp(26)}), status.text, status.colour, status.icon);
    describe(status.text);
  }
  ImGui::EndGroup();
  if (offers) advice_button(*advice, size.y);
}

}  // namespace

void speed_combo(const AppState& state, ImVec2 size, bool tight) {
  Combo speeds{.name = "Speed", .chosen = -1, .help = "Steps a second"};
  for (const int speed : kSpeeds) {
    if (speed == state.speed) speeds.chosen = speeds.options.size();
    speeds.options.push_back(speed == 0 ? "Flat out" : grouped(speed) + " a second");
  }
  speeds.preview = state.speed == 0 ? (tight ? "Max" : "Flat out") : brief(state.speed) + "/s";
  if (const auto index = combo(speeds, size)) send(SetSpeed{kSpeeds[*index] * 1.0});
}

float timeline_height(ImVec2 space) {
  if (space.x < dp(660)) return dp(space.y < dp(380) ? 114 : space.x < dp(540) ? 136 : 122);
  return dp(space.y < dp(420) ? 88 : space.x < dp(900) ? 122 : 102);
}

void timeline(const AppState& state, ImVec2 size) {
  const Region region = card("Timeline", size, dp(6, 5));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  const bool own_line = size.y >= dp(110);  // for the sliders
  const float controls = dp(size.y < dp(own_line ? 120 : 100) ? 34 : 40);
  sentence_and_status(state, room() - ImVec2{0, controls + (own_line ? dp(34) : 0)});
  if (own_line) scrubbers(state, {room().x, dp(34)});
  transport(state, {std::min(room().x * 0.61F, dp(296)), controls});
  const float pace_width = own_line || size.x >= dp(820) ? std::min(room().x - dp(4), dp(256)) : dp(150);
  if (!own_line) scrubbers(state, {room().x - pace_width - dp(8), controls});
  pace(state, {pace_width, controls});
  ImGui::PopStyleVar();
}

}  // namespace sudoku::ui
