#include "web/ui/panels/search/event_picture.hpp"

#include "web/ui/widgets/eggs.hpp"

namespace sudoku::ui {
namespace {

using search::Event;
using search::EventKind;

// The length that was drawn, on the distribution that it was drawn from.
void flight_chart(const search::Flight& flight) {
  const int count = flight.probabilities.size();
  if (count == 0) return;
  const int drawn = std::clamp(flight.length - flight.shortest, 0, count - 1);
  paragraph(
      printed("Length %d, which has a chance of %.3g%%", flight.length, 100 * flight.probabilities[drawn]),
      kSmall, theme().ink);
  const Box chart = reserve({room().x, dp(80)});
  const Box axis{chart.x, chart.y + dp(64), chart.w, dp(16)};
  const float tallest = *std::ranges::max_element(flight.probabilities);
  const float pitch = chart.w / count;
  for (int index = 0; index < count; ++index) {
    const float height = std::max(dp(1), dp(54) * flight.probabilities[index] / tallest);
    const Box bar{chart.x + index * pitch, axis.y - height, pitch - (count < 60 ? dp(2) : 0), height};
    fill(bar, index == drawn ? theme().accent : theme().faint);
    if (index == drawn) draw_icon(icons::kPointer, {bar.centre().x, bar.y - dp(7)}, dp(12), theme().accent);
  }
  draw_text(axis, std::to_string(flight.shortest), kTiny, theme().muted);
  draw_text(axis, flight.measure, kTiny, theme().muted, Align::kCentre);
  draw_text(axis, std::to_string(flight.shortest + count - 1), kTiny, theme().muted, Align::kRight);
}

// The parents, and the egg that came of them.
void parents_and_result(const AppState& state, const Event& event) {
  const int count = std::min<int>(event.parents.size(), 4);
  const float sign_width = dp(24);
  // They make room if both a flight's chart and its mutations are to follow.
  const int most = event.flight && !event.rows.empty() ? 63 : state.shape().side() > 12 ? 125 : 99;
  const float size = even_size(state, std::min((room().x - count * sign_width) / (count + 1), dp(most)));
  EggSheet sheet(state);
  const auto add = [&](const search::Egg& egg, const search::Egg& reference, const std::string& name) {
    const Box box = reserve({size, size + dp(32)});
    const std::string cost = printed("cost %d", egg.cost);
    describe(name + ", " + cost);
    sheet.add(Box::at(box.min(), {size, size}), egg, reference);
    draw_text({box.x - dp(4), box.y + size + dp(2), size + dp(8), dp(15)}, name, kTiny, theme().muted,
              Align::kCentre);
    draw_text({box.x, box.y + size + dp(17), size, dp(15)}, cost, {11, true}, theme().ink, Align::kCentre);
  };
  for (int index = 0; index < count; ++index) {
    const search::Parent& parent = event.parents[index];
    add(parent.egg, parent.egg, parent.label);
    const Icon sign = index + 1 < count                  ? icons::kPlus
                      : event.kind == EventKind::kReject ? icons::kCross
                                                         : icons::kArrow;
    draw_icon(sign, Box::of_item().min() + ImVec2{size + sign_width / 2, size / 2}, dp(15), theme().muted);
    ImGui::SameLine(0, sign_width);
  }
  add(*event.egg, count > 0 ? event.parents[0].egg : *event.egg, event.caption);
}

std::string outcome_of(const AppState& state, const Event& event) {
  if (!event.population.empty()) return join({"All ", event.population.size(), " start afresh."});
  if (event.laid_in >= 0) return state.member_name(event.laid_in) + " holds it now.";
  return event.compared_with >= 0 ? state.member_name(event.compared_with) + " keeps its own." : "";
}

// What the user picks among an event's rows: a flight's mutations, since they may share a row, or else the
// rows.
int& choice_in(Memory& memory, const Event& event) { return event.flight ? memory.mutation : memory.row; }
int key_of(const Event& event, int index) { return event.flight ? index : event.rows[index].row; }

// The one that the user last chose if the event has it, or else the one with the most to show.
int row_to_show(Memory& memory, const Event& event) {
  const auto interest = [&](const search::RowWork& work) {
    const bool chosen = key_of(event, &work - event.rows.data()) == choice_in(memory, event);
    std::size_t steps = chosen ? 1000 : work.swaps.size();
    for (const std::vector<Value>& chain : work.chains) steps += chain.size();
    return steps;
  };
  return std::ranges::max_element(event.rows, {}, interest) - event.rows.begin();
}

void row_picker(Memory& memory, const Event& event) {
  const bool numbered = event.flight && event.rows.size() > 1;
  Combo rows{.name = numbered ? "Mutation to show" : "Row to show", .chosen = row_to_show(memory, event)};
  for (const search::RowWork& work : event.rows) {
    rows.options.push_back(
        numbered ? join({rows.options.size() + 1, " of ", event.rows.size(), ": row ", work.row + 1})
                 : join({"Row ", work.row + 1}));
  }
  const ImVec2 size = dp(numbered ? 144 : 96, 28);
  align_right(size.x);
  if (rows.options.size() == 1) return label(rows.options[0], kSmall, theme().muted, size, Align::kRight);
  if (const auto index = combo(rows, size)) choice_in(memory, event) = key_of(event, *index);
}

}  // namespace

ImU32 colour_of(EventKind kind) {
  if (kind == EventKind::kNote || kind == EventKind::kReject) return theme().muted;
  if (kind == EventKind::kAbandon || kind == EventKind::kRestart) return theme().danger;
  return kind == EventKind::kReplace ? theme().teal : theme().accent;
}

void event_picture(const AppState& state, Memory& memory, const Event& event, bool with_sentence) {
  static constexpr std::array kTitles{
      "Note",  "PMX",  "Sorting crossover", "Crossover", "Mutation", "Lévy flight",
      "Build", "Kept", "Rejected",          "Abandoned", "Restart"};
  const char* title = kTitles[static_cast<int>(event.kind)];
  draw_chip(reserve({chip_width(title), dp(28)}).inset(0, dp(2)), title, colour_of(event.kind));
  describe(title);
  if (event.nest >= 0) {
    ImGui::SameLine();
    label(state.member_name(event.nest), kSmall, theme().muted, dp(0, 28));
  }
  if (!event.rows.empty()) row_picker(memory, event);
  if (with_sentence) paragraph(event.sentence, kSmall, theme().ink);
  if (event.egg) parents_and_result(state, event);
  if (event.flight) flight_chart(*event.flight);
  if (event.egg && !event.rows.empty()) row_diagram(state, event, event.rows[row_to_show(memory, event)]);
  paragraph(outcome_of(state, event), kSmall, theme().ink);
}

}  // namespace sudoku::ui
