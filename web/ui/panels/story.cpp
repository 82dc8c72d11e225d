#include "web/ui/panels/story.hpp"

#include <cmath>

#include "web/ui/panels/eggs.hpp"

namespace sudoku::ui {
namespace {

// The length that was drawn, on the distribution that it was drawn from.
void flight_chart(Box& space, const search::Flight& flight) {
  const int count = flight.probabilities.size();
  if (count == 0) return;
  const int drawn = std::clamp(flight.length - flight.shortest, 0, count - 1);
  paragraph(
      space,
      print("Length %d, which has a chance of %.3g%%", flight.length, 100 * flight.probabilities[drawn]),
      kSmall, theme().ink, 4);
  const Box chart = space.cut_top(64);
  const float tallest = *std::max_element(flight.probabilities.begin(), flight.probabilities.end());
  for (int index = 0; index < count; ++index) {
    Box bar = chart.column(index, count, count < 60 ? 2 : 0);
    bar.cut_top(10);
    bar = bar.cut_bottom(std::max(1.F, bar.h * flight.probabilities[index] / tallest));
    fill(bar, index == drawn ? theme().accent : theme().faint);
    if (index == drawn) draw_icon("F4 6 20 6 12 20", {bar.centre().x, bar.y - 7}, 12, theme().accent);
  }
  const Box axis = space.cut_top(18, 4);
  write(axis, std::to_string(flight.shortest), kTiny, theme().muted);
  write(axis, flight.measure, kTiny, theme().muted, Align::kCentre);
  write(axis, std::to_string(flight.shortest + count - 1), kTiny, theme().muted, Align::kRight);
}

// The parents, and the egg that came of them.
void family(Box& space, const AppState& state, const search::Event& event) {
  if (!event.egg) return;
  const int count = std::min<int>(event.parents.size(), 4);
  const float size =
      even_size(state, std::min(space.w / (count + 1) - 22, state.puzzle.side > 12 ? 125.F : 99.F));
  Box line = space.cut_top(size + 34, 2);
  EggSheet sheet(state);
  const auto add = [&](const search::Egg& egg, const search::Egg& reference, const std::string& name) {
    Box place = line.cut_left(size, 6);
    sheet.add(place.cut_top(size, 2), egg, reference);
    label(place.cut_top(15).inset(-3, 0), name, kTiny, theme().muted, Align::kCentre);
    label(place.cut_top(15), print("cost %d", egg.cost), {11, true}, theme().ink, Align::kCentre);
  };
  const bool contest = event.kind == search::EventKind::kReplace || event.kind == search::EventKind::kReject;
  for (int index = 0; index < count; ++index) {
    const search::Parent& parent = event.parents[index];
    add(parent.egg, parent.egg, parent.label);
    const Icon sign = index + 1 < count                          ? icons::kPlus
                      : event.kind == search::EventKind::kReject ? icons::kCross
                                                                 : "L3 12 20 12L13 5 20 12 13 19";
    draw_icon(sign, {line.cut_left(14, 6).centre().x, line.y + size / 2}, 15, theme().muted);
  }
  add(*event.egg, count > 0 ? event.parents[0].egg : *event.egg, contest || count == 0 ? "new" : "result");
}

void outcome(Box& space, const AppState& state, const search::Event& event) {
  std::string text;
  if (!event.population.empty()) {
    text = print("All %d start afresh.", static_cast<int>(event.population.size()));
  } else if (event.laid_in >= 0) {
    text = state.member_name(event.laid_in) + " holds it now.";
  } else if (event.compared_with >= 0) {
    text = state.member_name(event.compared_with) + " keeps its own.";
  }
  paragraph(space, text, kSmall, theme().ink, 4);
}

// The row that the user last chose if the event has it, or else the one with the most to show.
int row_to_show(const Memory& memory, const search::Event& event) {
  const auto interest = [&](const search::RowWork& work) {
    std::size_t steps = work.row == memory.row ? 1000 : work.swaps.size();
    for (const std::vector<Value>& chain : work.chains) steps += chain.size();
    return steps;
  };
  int best = 0;
  for (int index = 1; index < std::ssize(event.rows); ++index) {
    if (interest(event.rows[index]) > interest(event.rows[best])) best = index;
  }
  return best;
}

void row_picker(Box& space, Memory& memory, const search::Event& event) {
  const int count = event.rows.size();
  std::vector<std::string> names;
  names.reserve(count);
  for (const search::RowWork& work : event.rows) names.push_back(print("Row %d", work.row + 1));
  if (count == 1) return label(space.cut_right(90), names[0], kSmall, theme().muted, Align::kRight);
  if (const auto index = choose(space.cut_right(92), {"Row to show", names, row_to_show(memory, event)}))
    memory.row = event.rows[*index].row;
}

}  // namespace

EventLook look_of(search::EventKind kind) {
  static constexpr std::array kTitles{
      "Note",  "PMX",  "Sorting crossover", "Crossover", "Mutation", "Lévy flight",
      "Build", "Kept", "Rejected",          "Abandoned", "Restart"};
  const Colour colour = kind == search::EventKind::kNote || kind == search::EventKind::kReject ? theme().muted
                        : kind == search::EventKind::kReplace                                  ? theme().teal
                        : kind > search::EventKind::kReject ? theme().danger
                                                            : theme().accent;
  return {kTitles[static_cast<int>(kind)], colour};
}

void event_story(Box& space, const AppState& state, Memory& memory, const search::Event& event,
                 bool with_sentence) {
  const EventLook look = look_of(event.kind);
  Box title = space.cut_top(28, 4);
  const float width = width_of(look.title, kSmall) + 20;
  const Box place = title.cut_left(width, 8).inset(0, 2);
  chip(place, look.title, look.colour);
  frame.mirror->add_passive("text", place, look.title);
  if (!event.rows.empty()) row_picker(title, memory, event);
  if (event.nest >= 0) label(title, state.member_name(event.nest), kSmall, theme().muted);
  if (with_sentence) paragraph(space, event.sentence, kSmall, theme().ink, 6);

  if (event.flight) flight_chart(space, *event.flight);
  if (!event.rows.empty()) {
    row_diagram(space, state, event, event.rows[row_to_show(memory, event)]);
  }
  space.cut_top(4);
  family(space, state, event);
  outcome(space, state, event);
}

}  // namespace sudoku::ui
