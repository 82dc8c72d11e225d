#include "web/ui/panels/eggs.hpp"
#include "web/ui/panels/pseudocode.hpp"
#include "web/ui/panels/story.hpp"

namespace sudoku::ui {
namespace {

void lineage(Box& space, const AppState& state, Memory& memory, const replay::Lineage& lineage) {
  const std::string name = state.member_name(state.selection.nest);
  Box title = space.cut_top(30, 2);
  if (button(title.cut_right(30), {.name = "Back to the current step", .icon = icons::kCross})) {
    send("select").in("selection").with("nest", -1);
  }
  if (lineage.events.empty()) {
    label(title, name, kStrong, theme().ink);
    return paragraph(space, "It is from the first population, or too old to trace.", kBody, theme().muted);
  }
  label(title, name + ": made in iteration " + grouped(lineage.iteration), kStrong, theme().ink);
  for (const search::Event& event : lineage.events) {
    const Group group(print("Stage %d", static_cast<int>(&event - lineage.events.data()) + 1), space);
    event_story(space, state, memory, event, true);
    fill(space.cut_top(13).centred(space.w, 1), theme().well);
  }
}

void stage(const AppState& state, Memory& memory, const Box& box) {
  const replay::SearchView* search = state.search();
  if (search == nullptr) return placeholder(box, icons::kSearch, state.why_no_search());
  const bool traced = search->lineage && state.selection.nest >= 0;
  if (!traced && !search->event) {
    return placeholder(box, icons::kSearch,
                       state.playing ? "Pause or slow down to see each operator."
                                     : "Step by operator to see each one at work.");
  }
  Scroller scroller(traced ? "Lineage" : "Operator", box);
  if (traced) return lineage(scroller.space, state, memory, *search->lineage);
  event_story(scroller.space, state, memory, *search->event, false);
}

void event_list(const AppState& state, Memory& memory, const Box& box) {
  const replay::SearchView* search = state.search();
  if (search == nullptr || search->events.empty())
    return placeholder(box, icons::kSearch, "No events to list.");
  const replay::Position& position = state.snapshot->position;
  // At operation 0 the list is that of the iteration just completed.
  const double iteration = position.iteration - (position.operation == 0 && search->event_index >= 0 ? 1 : 0);
  Scroller scroller("Events of this iteration", box, 10);
  for (int index = 0; index < std::ssize(search->events); ++index) {
    const replay::EventSummary& event = search->events[index];
    const Box row = scroller.space.cut_top(26);
    const bool current = index == search->event_index;
    if (current) scroller.follow(row, index, memory.followed_event);
    // Long lists get controls only near the view, which is far enough for Tab to scroll on.
    if (!row.meets(box.inset(0, -200))) continue;
    if (current || hovered(row)) fill(row, current ? fade(theme().marker, 0.32F) : theme().well, 5);
    Box face = row.inset(6, 0);
    const Point bullet = face.cut_left(10, 6).centre();
    const Colour colour = look_of(event.kind).colour;
    const bool happened = index <= search->event_index;
    happened ? disc(bullet, 4, colour) : ring(bullet, 3.5F, colour);
    write(face, event.sentence, kSmall, happened ? theme().ink : theme().muted);
    offer_tooltip(row, event.sentence);
    if (interact({.role = "step",
                  .box = row,
                  .name = event.sentence,
                  .flags = current ? kOn : 0,
                  .key = std::to_string(index)})) {
      const bool last = index + 1 == std::ssize(search->events);
      send("seek").in("position").with("iteration", iteration + last).with("operation", last ? 0 : index + 1);
    }
  }
}

void method_code(const AppState& state, Memory& memory, const Box& box) {
  const replay::SearchView* search = state.search();
  const int line = search != nullptr && search->event ? search->event->line : -1;
  Scroller scroller("Method", box);
  const Box lit = pseudocode(scroller.space, state.method(state.settings.method).pseudocode, line);
  if (line >= 0) scroller.follow(lit, line, memory.followed_line);
}

}  // namespace

void search_panel(Pane pane) {
  const AppState& state = pane.state;
  Memory& memory = pane.memory;
  if (state.grain == "operator" || state.grain == "revision" || pane.header.w < 110) {
    label(pane.header, state.method(state.settings.method).title, kBody, theme().muted);
  } else if (button(pane.header.cut_right(std::min(pane.header.w, width_for("Step by operator"))),
                    {.name = "Step by operator", .text = "Step by operator", .look = Look::kOutlined})) {
    send("setGrain").with("grain", "operator");
    send("stepForward");
  }

  // The picture of the step has a place of its own if there is room, and else becomes a third tab.
  Box body = pane.body;
  const bool beside = body.w >= (body.h >= 460 ? 760 : 620);
  const bool apart = beside || body.h >= 400;
  if (apart)
    stage(state, memory,
          beside ? body.cut_left(body.w * 0.52F)
                 : body.cut_top(body.h * (state.selection.nest >= 0 ? 0.7F : 0.58F), 2));
  if (apart && !beside) fill({body.x + 14, body.y - 2, body.w - 28, 1}, theme().well);

  const std::array<std::string, 3> names{"Operator", "Pseudocode", "Events"};
  int tab = std::max(memory.search_tab - apart, 0);
  const int before = tab;
  Box strip = body.cut_top(34, 2).inset(10, 2);
  tabs(strip, "Search views", std::span(names).subspan(apart), tab);
  if (tab != before) {
    memory.search_tab = tab + apart;
    memory.followed_event = memory.followed_line = -1;
  }
  std::array{stage, method_code, event_list}[tab + apart](state, memory, body);
}

}  // namespace sudoku::ui
