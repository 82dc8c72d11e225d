#include "web/ui/panels/search/event_picture.hpp"
#include "web/ui/widgets/pseudocode.hpp"

namespace sudoku::ui {
namespace {

// The events that made the selected nest's egg.
void lineage(const AppState& state, Memory& memory, const replay::Lineage& lineage) {
  std::string title = state.member_name(state.selection.nest);
  if (!lineage.events.empty()) title += ": made in iteration " + grouped(lineage.iteration);
  label(title, kStrong, theme().ink, {room().x - dp(40), title_height()});
  if (title_button({.name = "Back to the current step", .icon = icons::kCross}))
    send(Select{{state.selection.cell, state.selection.value}});
  if (lineage.events.empty())
    paragraph("It is from the first population, or too old to trace.", kBody, theme().muted);
  for (int index = 0; index < std::ssize(lineage.events); ++index) {
    if (index > 0) ImGui::Separator();
    const Group group(printed("Stage %d", index + 1));
    event_picture(state, memory, lineage.events[index], true);
  }
}

void operator_view(const AppState& state, Memory& memory, ImVec2 size) {
  const replay::SearchView* search = state.search();
  if (search == nullptr) return placeholder(icons::kSearch, state.why_no_search(), size);
  const bool traced = search->lineage && state.selection.nest >= 0 && !state.figure.event_kind;
  if (!traced && !search->event) {
    const char* hint = state.playing ? "Pause or slow down to see each operator."
                                     : "Step by operator to see each one at work.";
    return placeholder(icons::kSearch, hint, size);
  }
  // In a wide figure, the picture keeps together in the middle.
  const ImVec2 padding =
      state.is_figure() ? ImVec2{std::max(dp(2), std::floor((size.x - dp(430)) / 2)), dp(2)} : dp(8, 2);
  const Region region(traced ? "Lineage" : "Operator", size, padding);
  traced ? lineage(state, memory, *search->lineage) : event_picture(state, memory, *search->event, false);
}

// Returns whether it was chosen.
bool event_row(const replay::EventSummary& event, bool current, bool happened) {
  const bool pressed = ImGui::Selectable("##event", current, 0, dp(0, 26));
  const Box row = Box::of_item();
  const ImVec2 bullet{row.x + dp(11), row.centre().y};
  happened ? disc(bullet, dp(4), colour_of(event.kind)) : ring(bullet, dp(3.5F), colour_of(event.kind));
  draw_text({row.x + dp(22), row.y, row.w - dp(28), row.h}, event.sentence, kSmall,
            happened ? theme().ink : theme().muted);
  item_tooltip(event.sentence);
  return mirror_item({.role = Role::kStep, .name = event.sentence, .on = current}) || pressed;
}

void event_list(const AppState& state) {
  const replay::SearchView* search = state.search();
  if (search == nullptr || search->events.empty()) return placeholder(icons::kSearch, "No events to list.");
  const replay::Position& position = state.snapshot->position;
  // At operation 0 the list is that of the iteration just completed.
  const double iteration = position.iteration - (position.operation == 0 && search->event_index >= 0 ? 1 : 0);
  const Region region("Events of this iteration");
  // In a long list, only the rows near the view get controls. The margin lets Tab reach the next row, which
  // scrolls the list on.
  const Box near = window_box().inset(0, -dp(200));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  ImGui::PushStyleColor(ImGuiCol_Header, fade(theme().marker, 0.32F));
  for (int index = 0; index < std::ssize(search->events); ++index) {
    const bool last = index + 1 == std::ssize(search->events);
    ImGui::PushID(index);
    if (!near.holds(ImGui::GetCursorScreenPos())) {
      ImGui::Dummy(dp(0, 26));
    } else if (event_row(search->events[index], index == search->event_index, index <= search->event_index)) {
      send(Seek{{.iteration = iteration + last, .operation = last ? 0 : index + 1}});
    }
    ImGui::PopID();
    if (index == search->event_index) keep_in_view(index);
  }
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
}

void method_code(const AppState& state) {
  const replay::SearchView* search = state.search();
  const Region region("Method");
  pseudocode(state.method().pseudocode, search != nullptr && search->event ? search->event->line : -1, true,
             state.method().is_script);
}

// A figure has no tabs, so the author chooses which one shows. If there is room, the operator's picture goes
// beside the pseudocode or the events.
void search_figure(const AppState& state, Memory& memory) {
  const ImVec2 size = room();
  const bool both = size.x >= dp(620);
  if (both || memory.search_tab == 0)
    operator_view(state, memory, {std::floor(size.x * (both ? 0.52F : 1)), size.y});
  if (!both && memory.search_tab == 0) return;
  if (both) ImGui::SameLine();
  memory.search_tab == 2 ? event_list(state) : method_code(state);
}

}  // namespace

void operator_panel(const AppState& state, Memory& memory) { operator_view(state, memory, room()); }

void pseudocode_panel(const AppState& state, Memory& /*memory*/) {
  // With no search to follow, the filter is all that there is.
  if (!state.snapshot || state.search() != nullptr) return method_code(state);
  const Region region("Filter");
  const auto& last = state.snapshot->filter.last;
  pseudocode(state.filter().pseudocode, last && state.snapshot->position.revision ? last->line : -1, true);
}

void search_panel(const AppState& state, Memory& memory) {
  if (state.is_figure()) return search_figure(state, memory);
  ImGui::SameLine();
  constexpr const char* kStep = "Step by operator";
  const bool worded = room().x >= button_width(kStep);
  if (state.steps_by_operator()) {
    subtitle(state.method().title);
  } else if (title_button({.name = kStep,
                           .icon = worded ? nullptr : icons::kForward,
                           .text = worded ? kStep : "",
                           .look = Look::kOutlined})) {
    send(SetGrain{replay::Grain::kOperator});
    send(StepForward{});
  }

  // The picture of the step has a place of its own if there is room, and else becomes a third tab.
  const ImVec2 size = room();
  const bool beside = size.x >= dp(size.y >= dp(460) ? 760 : 620);
  const bool apart = beside || size.y >= dp(400);
  if (beside) {
    operator_view(state, memory, {std::floor(size.x * 0.52F), size.y});
    ImGui::SameLine();
  } else if (apart) {
    operator_view(state, memory, {size.x, std::floor(size.y * 0.72F)});
    ImGui::Separator();
  }

  ImGui::BeginGroup();
  constexpr std::array<Tab, 3> kTabs{{{"Operator"}, {"Pseudocode"}, {"Events"}}};
  const int first = apart ? 1 : 0;
  const int tab = std::max(memory.search_tab, first);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + dp(8));
  if (const auto picked = tab_bar("Search views", std::span(kTabs).subspan(first), tab - first))
    memory.search_tab = *picked + first;
  if (tab == 0) operator_view(state, memory, room());
  if (tab == 1) method_code(state);
  if (tab == 2) event_list(state);
  ImGui::EndGroup();
}

}  // namespace sudoku::ui
