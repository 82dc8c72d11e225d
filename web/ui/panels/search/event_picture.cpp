#include "web/ui/panels/search/event_picture.hpp"

#include "web/ui/widgets/eggs.hpp"

namespace sudoku::ui {
namespace {

using search::Event;
using search::EventKind;

// A bar chart of the chance of each length of flight, which marks the length that this flight got.
void flight_chart(const search::Flight& flight, float tallest_bar) {
  const int count = flight.probabilities.size();
  if (count == 0) return;
  const int drawn = std::clamp(flight.length - flight.shortest, 0, count - 1);
  paragraph(
      printed("Length %d, %s %.3g%%", flight.length, room().x < dp(250) ? "chance" : "which has a chance of",
              100 * flight.probabilities[drawn]),
      kSmall, theme().ink);
  const Box chart = reserve({room().x, tallest_bar + dp(26)});
  const Box axis{chart.x, chart.bottom() - dp(16), chart.w, dp(16)};
  const float tallest = *std::ranges::max_element(flight.probabilities);
  const float pitch = chart.w / count;
  for (int index = 0; index < count; ++index) {
    const float height = std::max(dp(1), tallest_bar * flight.probabilities[index] / tallest);
    const Box bar{chart.x + index * pitch, axis.y - height, pitch - (count < 60 && pitch > dp(4) ? dp(2) : 0),
                  height};
    fill(bar, index == drawn ? theme().accent : theme().faint);
    if (index == drawn) draw_icon(icons::kPointer, {bar.centre().x, bar.y - dp(7)}, dp(12), theme().accent);
  }
  draw_text(axis, std::to_string(flight.shortest), kTiny, theme().muted);
  draw_text(axis, flight.measure, kTiny, theme().muted, Align::kCentre);
  draw_text(axis, std::to_string(flight.shortest + count - 1), kTiny, theme().muted, Align::kRight);
}

// The parents, and the egg that came of them, each at most `most` pixels wide.
void parents_and_result(const AppState& state, const Event& event, float most) {
  const int count = std::min<int>(event.parents.size(), 4);
  const float sign_width = dp(room().x < dp(240) ? 14 : 24);
  const float size = even_size(state, std::min((room().x - count * sign_width) / (count + 1), most));
  if (state.is_figure())
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() +
                         std::floor((room().x - size - count * (size + sign_width)) / 2));
  EggSheet sheet(state);
  const auto add = [&](const search::Egg& egg, const search::Egg& reference, const std::string& name) {
    const Box box = reserve({size, size + dp(32)});
    const std::string cost = printed("cost %d", egg.cost);
    describe(name + ", " + cost);
    sheet.add(Box::at(box.min(), {size, size}), egg, reference);
    const Box line = Box{box.x, box.y + size + dp(2), size, dp(15)}.inset(-sign_width / 2 + dp(1), 0);
    // "before mutation" still says enough as "before".
    draw_text(line, text_width(name, kTiny) <= line.w ? name : name.substr(0, name.find(' ')), kTiny,
              theme().muted, Align::kCentre);
    draw_text({line.x, line.bottom(), line.w, line.h}, cost, {11, true}, theme().ink, Align::kCentre);
  };
  for (int index = 0; index < count; ++index) {
    const search::Parent& parent = event.parents[index];
    add(parent.egg, parent.egg, parent.label);
    const Icon sign = index + 1 < count                  ? icons::kPlus
                      : event.kind == EventKind::kReject ? icons::kCross
                                                         : icons::kArrow;
    draw_icon(sign, Box::of_item().min() + ImVec2{size + sign_width / 2, size / 2},
              std::min(dp(15), sign_width - dp(3)), theme().muted);
    ImGui::SameLine(0, sign_width);
  }
  add(*event.egg, count > 0 ? event.parents[0].egg : *event.egg, event.caption);
}

std::string outcome_of(const AppState& state, const Event& event) {
  if (!event.population.empty()) return join({"All ", event.population.size(), " start afresh."});
  if (event.laid_in >= 0) return state.member_name(event.laid_in) + " holds it now.";
  return event.compared_with >= 0 ? state.member_name(event.compared_with) + " keeps its own." : "";
}

// The user picks which of an event's rows to show. A flight may mutate one row twice, so its choice is the
// mutation's index. For any other event it is the row's number.
int& choice_in(Memory& memory, const Event& event) { return event.flight ? memory.mutation : memory.row; }
int key_of(const Event& event, int index) { return event.flight ? index : event.rows[index].row; }

// An index into `event.rows`: the user's last choice if the event has it, or else the row with the most to
// show.
int row_to_show(Memory& memory, const Event& event) {
  const auto interest = [&](const search::RowWork& work) {
    const bool chosen = key_of(event, &work - event.rows.data()) == choice_in(memory, event);
    std::size_t steps = chosen ? 1000 : work.swaps.size();
    for (const std::vector<Value>& chain : work.chains) steps += chain.size();
    return steps;
  };
  return std::ranges::max_element(event.rows, {}, interest) - event.rows.begin();
}

void row_picker(Memory& memory, const Event& event, bool fixed) {
  const bool numbered = event.flight && event.rows.size() > 1;
  Combo rows{.name = numbered ? "Mutation to show" : "Row to show", .chosen = row_to_show(memory, event)};
  for (const search::RowWork& work : event.rows) {
    rows.options.push_back(
        numbered ? join({rows.options.size() + 1, " of ", event.rows.size(), ": row ", work.row + 1})
                 : join({"Row ", work.row + 1}));
  }
  if (fixed) {
    const std::string& name = rows.options[rows.chosen];
    const float width = text_width(name, kSmall);
    if (Box::of_item().right() + width + dp(6) > ImGui::GetCursorScreenPos().x + room().x) return;
    align_right(width);
    return label(name, kSmall, theme().muted, {width, dp(28)});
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
  if (event.nest >= 0 && (!state.is_figure() || room().x >= dp(280))) {
    ImGui::SameLine();
    label(state.member_name(event.nest), kSmall, theme().muted, dp(0, 28));
  }
  // A small figure has room for a flight's length, but not for its mutations too.
  const bool length_alone = state.is_figure() && event.flight && room().y < dp(320);
  const bool with_rows = !event.rows.empty() && !length_alone;
  if (with_rows) row_picker(memory, event, state.is_figure());
  if (with_sentence) paragraph(event.sentence, kSmall, theme().ink);
  const search::RowWork* work = event.egg && with_rows ? &event.rows[row_to_show(memory, event)] : nullptr;
  const std::string outcome = outcome_of(state, event);
  // The eggs make room if both a flight's chart and its mutations are to follow.
  float egg_size = dp(event.flight && work != nullptr ? 63 : state.shape().side() > 12 ? 125 : 99);
  float bar = dp(54);
  float rows_height = FLT_MAX;
  if (state.is_figure() && !with_sentence) {
    // A figure does not scroll, so its parts take their room in order of importance: the outcome, the
    // flight's chart, the rows, and last the eggs.
    float left = room().y - (outcome.empty() ? 0 : text_size(outcome, kSmall, room().x).y + dp(5));
    bar = std::clamp(left - dp(52), dp(16), bar);
    if (event.flight) left -= bar + dp(52);
    rows_height = left;
    if (work != nullptr) left -= row_diagram_height(state, event, *work);
    egg_size = std::min(left - dp(37), dp(200));
    const float across = room().x / (event.parents.size() + 1);
    if ((work != nullptr || event.flight) && std::min(egg_size, across - dp(10)) < dp(36)) egg_size = 0;
    if (!event.egg) paragraph(event.sentence, kSmall, theme().ink);
  }
  if (event.egg && egg_size > 0) parents_and_result(state, event, egg_size);
  if (event.flight) flight_chart(*event.flight, bar);
  if (work != nullptr) row_diagram(state, event, *work, rows_height);
  if (event.egg || rows_height == FLT_MAX) paragraph(outcome, kSmall, theme().ink);
}

}  // namespace sudoku::ui
