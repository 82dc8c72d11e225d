#include "web/ui/panels/pseudocode.hpp"

namespace sudoku::ui {
namespace {

std::string power_words(double exponent) { return print("10 to the power %.1f", exponent); }

void power_of_ten(Box box, double exponent, Style style, Colour colour) {
  write(box.cut_left(width_of("10", style), 1), "10", style, colour);
  box.y -= style.size * 0.3F;
  write(box, print("%.1f", exponent), style.size > 20 ? kStrong : Style{10, true}, colour);
}

void space_curve(const Box& box, const replay::FilterView& filter, int done) {
  const std::vector<float>& curve = filter.space_curve;
  if (curve.size() < 2 || curve[0] <= 0) return;
  const auto height = [&](float exponent) {
    return box.bottom() - box.h * std::max(exponent, 0.F) / curve[0];
  };
  std::vector<Point> points;
  points.reserve(curve.size());
  for (const float exponent : curve)
    points.push_back({box.x + box.w * points.size() / (curve.size() - 1), height(exponent)});
  fill({box.x, box.bottom(), box.w, 1}, theme().border);
  stroke(points, theme().teal, 1.5F);
  disc({box.x + box.w * done / std::max(filter.revisions, 1), height(filter.log10_space)}, 4, theme().teal);
}

void search_space(Box& space, const replay::Snapshot& snapshot) {
  const replay::FilterView& filter = snapshot.filter;
  Box row = space.cut_top(50, 2);
  const int done = snapshot.position.revision.value_or(filter.revisions);
  frame.mirror->add_passive("text", row,
                            filter.dead_cell >= 0 ? "The search space is empty"
                                                  : "Search space: " + power_words(filter.log10_space));
  Box figure = row.cut_left(96);
  write(figure.cut_top(16), "Search space", kSmall, theme().muted);
  if (filter.dead_cell >= 0) {
    write(figure, "0", kFigure, theme().danger);
  } else {
    power_of_ten(figure, filter.log10_space, kFigure, theme().teal);
  }
  space_curve(row.inset(4), filter, done);
  paragraph(space,
            print("%d open cells · %s candidates · revision %s", filter.open_cells,
                  grouped(filter.candidates).c_str(), grouped(done).c_str()),
            kSmall, theme().muted, 4);
}

// One line of chips, as many as fit.
void chip_line(Box line, std::span<const std::string> texts, Colour first, Colour rest, const char* lead_in) {
  std::string spoken = lead_in;
  for (const std::string& text : texts) spoken.append(&text == texts.data() ? " " : "; ").append(text);
  frame.mirror->add_passive("text", line, spoken);
  for (const std::string& text : texts) {
    const float width = width_of(text, kSmall) + 18;
    const bool is_first = &text == texts.data();
    if (line.w < width + (&text == &texts.back() ? 0 : 14) && !is_first) {
      write(line, "…", kSmall, theme().muted);
      break;
    }
    chip(line.cut_left(std::min(width, line.w), 4), text, is_first ? first : rest);
  }
}

void revision_and_queue(Box& space, const AppState& state) {
  const replay::FilterView& filter = state.snapshot->filter;
  const bool at_work = state.snapshot->position.revision.has_value();
  if (!at_work) {
    paragraph(space,
              filter.revisions > 0 ? "Finished. Rewind to watch it work." : "This filter removes nothing.",
              kBody, theme().ink, 2);
    return;
  }
  heading(space, filter.last ? "Revised: " + filter.last->label : "Nothing revised yet");
  std::vector<ValueSet> lost(state.shape().cells());
  for (const filter::Removal& removal :
       filter.last ? filter.last->removals : std::span<const filter::Removal>()) {
    lost[removal.cell] |= removal.values;
  }
  std::vector<std::string> going;
  for (int cell = 0; cell < std::ssize(lost); ++cell) {
    if (lost[cell] != 0) going.push_back(state.shape().cell_name(cell) + " loses " + list_values(lost[cell]));
  }
  const Box line = space.cut_top(24, 2);
  if (going.empty()) {
    label(line, filter.last ? "No value goes." : "Step forward, or pick a unit below.", kSmall,
          theme().muted);
  } else {
    chip_line(line, going, theme().danger, theme().danger, "Values that go:");
  }
  heading(space, "Queue: " + grouped(filter.queue_length) + " waiting");
  chip_line(space.cut_top(24, 2), filter.queue, theme().teal, theme().muted, "Next in the queue:");
}

void unit_picker(Box& space, const AppState& state, Memory& memory) {
  heading(space, "Revise a unit next");
  const Group group("Revise a unit next", space);
  const Shape& shape = state.shape();
  const float width = std::max(24.F, (space.w - 36) / 9 - 2.1F);
  for (int kind = 0; kind < 3; ++kind) {
    write({space.x, space.y, 34, 28}, std::array{"Row", "Col", "Box"}[kind], kSmall, theme().muted);
    space.cut_left(36);
    Box line;
    for (int index = 0; index < shape.side(); ++index) {
      const int unit = kind * shape.side() + index;
      const Box box = space.flow(line, std::min(width, 40.F), 28, 2);
      const std::string name = "Revise " + shape.unit_name(unit);
      if (hovered(box) || shows_focus(frame.mirror->id_of(name))) memory.previewed_unit = unit;
      if (button(box, {.name = name, .text = std::to_string(index + 1), .look = Look::kOutlined})) {
        send("reviseUnit").with("unit", unit);
      }
    }
    space.cut_left(-36);
    space.cut_top(2);
  }
}

void comparison_row(Box row, const std::string& title, const replay::FilterView& filter, Colour colour) {
  frame.mirror->add_passive("text", row,
                            print("%s: %d open cells, %d candidates, %s", title.c_str(), filter.open_cells,
                                  filter.candidates, power_words(filter.log10_space).c_str()));
  power_of_ten(row.cut_right(48, 12), filter.log10_space, kStrong, colour);
  write(row.cut_right(66), grouped(filter.candidates), kBody, theme().ink, Align::kRight);
  write(row.cut_right(44), grouped(filter.open_cells), kBody, theme().ink, Align::kRight);
  write(row, title, kStrong, colour);
}

void comparison(Box& space, const AppState& state) {
  heading(space, "Compare with another filter");
  std::vector<std::string> titles{"No comparison"};
  int chosen = 0;
  for (const replay::FilterInfo& info : state.catalogue.filters) {
    if (info.name == state.comparison) chosen = titles.size();
    titles.push_back(info.title);
  }
  if (const auto index = choose(space.cut_top(32, 6), {"Compare with", titles, chosen})) {
    send("compare").with("filter", *index == 0 ? "" : state.catalogue.filters[*index - 1].name);
  }
  if (!state.snapshot->comparison) return;
  Box header = space.cut_top(18);
  write(header.cut_right(48, 12), "space", kTiny, theme().muted);
  write(header.cut_right(66), "candidates", kTiny, theme().muted, Align::kRight);
  write(header.cut_right(44), "open", kTiny, theme().muted, Align::kRight);
  const replay::FilterView& ours = state.snapshot->filter;
  const replay::FilterView& theirs = *state.snapshot->comparison;
  comparison_row(space.cut_top(26), ours.name + (state.snapshot->position.revision ? " so far" : ""), ours,
                 theme().teal);
  comparison_row(space.cut_top(26, 2), theirs.name, theirs, theme().violet);
  paragraph(space, "The grid rings the values that only " + theirs.name + " removes.", kSmall, theme().muted);
}

}  // namespace

void filter_panel(Pane pane) {
  const AppState& state = pane.state;
  const replay::FilterInfo& info = state.filter(state.settings.filter);
  label(pane.header, info.title, kBody, theme().muted);
  pane.memory.previewed_unit = -1;
  if (!state.snapshot) return placeholder(pane.body, icons::kFilter, state.why_no_search());
  const replay::Snapshot& snapshot = *state.snapshot;

  Scroller scroller("Filter details", pane.body);
  Box& space = scroller.space;
  Box second = space.w > 600 ? space.cut_right(space.w * 0.5F - 10, 20) : Box{};
  Box& later = second.w > 0 ? second : space;
  search_space(space, snapshot);
  revision_and_queue(space, state);
  // Once the filter has finished, comparing it is the next thing to do.
  const bool comparing = !snapshot.position.revision;
  if (comparing) comparison(space, state);
  if (!info.pseudocode.empty()) heading(later, "Pseudocode");
  pseudocode(later, info.pseudocode,
             snapshot.position.revision && snapshot.filter.last ? snapshot.filter.last->line : -1);
  if (snapshot.position.revision) unit_picker(space, state, pane.memory);
  if (!comparing) comparison(space, state);
  later.cut_top(8);
  paragraph(later, info.summary, kSmall, theme().muted);
  paragraph(later, info.citation, kTiny, theme().muted);
  space.y = std::max(space.y, later.y);
}

}  // namespace sudoku::ui
