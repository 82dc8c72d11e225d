#include "web/ui/panels/panels.hpp"
#include "web/ui/widgets/pseudocode.hpp"

namespace sudoku::ui {
namespace {

std::string power_words(double exponent) { return printed("10 to the power %.1f", exponent); }

void draw_power_of_ten(const Box& box, double exponent, Font font, ImU32 colour) {
  draw_text(box, "10", font, colour);
  const ImVec2 raised{text_width("10", font) + dp(1), -dp(font.size * 0.3F)};
  draw_text(Box::at(box.min() + raised, box.size()), printed("%.1f", exponent),
            {font.size > 20 ? 13.F : 10.F, true}, colour);
}

void draw_space_curve(const Box& box, const replay::FilterView& filter, int done) {
  const std::vector<float>& curve = filter.space_curve;
  if (curve.size() < 2 || curve[0] <= 0) return;
  const auto height = [&](float exponent) {
    return box.bottom() - box.h * std::max(exponent, 0.F) / curve[0];
  };
  std::vector<ImVec2> points;
  points.reserve(curve.size());
  for (const float exponent : curve)
    points.emplace_back(box.x + box.w * points.size() / (curve.size() - 1), height(exponent));
  fill({box.x, box.bottom(), box.w, dp(1)}, theme().border);
  stroke(points, theme().teal, 1.5F);
  disc({box.x + box.w * done / std::max(filter.revisions, 1), height(filter.log10_space)}, dp(4),
       theme().teal);
}

// The size of the search space, and the curve of its fall. The curve goes under the number if the height
// allows, and otherwise beside it.
void search_space(const replay::Snapshot& snapshot, float height) {
  const replay::FilterView& filter = snapshot.filter;
  const bool empty = filter.dead_cell >= 0;
  const int done = snapshot.position.revision.value_or(filter.revisions);
  const Box row = reserve({room().x, height});
  describe(empty ? "The search space is empty" : "Search space: " + power_words(filter.log10_space));
  draw_text(Box::at(row.min(), dp(96, 16)), "Search space", kSmall, theme().muted);
  const Box figure = Box::at(row.min() + dp(0, 16), dp(96, 32));
  if (empty) draw_text(figure, "0", kFigure, theme().danger);
  if (!empty) draw_power_of_ten(figure, filter.log10_space, kFigure, theme().teal);
  const Box curve = height >= dp(96) ? Box{row.x, figure.bottom(), row.w, row.bottom() - figure.bottom()}
                                     : Box{figure.right() - dp(10), row.y, row.w - figure.w + dp(10), row.h};
  draw_space_curve(curve.inset(dp(4)), filter, done);
}

std::string filter_counts(const replay::FilterView& filter) {
  return join({filter.open_cells, " open cells · ", grouped(filter.candidates), " candidates"});
}

// One line of chips, as many as fit. `first` and `rest` are their colours. A screen reader gets `spoken`, and
// then all of the texts.
void chip_line(std::span<const std::string> texts, ImU32 first, ImU32 rest, std::string spoken) {
  const Box line = reserve({room().x, dp(24)});
  for (const std::string& text : texts) spoken.append(&text == texts.data() ? " " : "; ").append(text);
  describe(spoken);
  float x = line.x;
  for (const std::string& text : texts) {
    const float width = std::min(chip_width(text), line.w);
    if (x > line.x && x + width + (&text == &texts.back() ? 0 : dp(14)) > line.right())
      return draw_text({x, line.y, dp(14), line.h}, "…", kSmall, theme().muted);
    draw_chip({x, line.y, width, line.h}, text, x == line.x ? first : rest);
    x += width + dp(4);
  }
}

void last_revision(const AppState& state) {
  const replay::FilterView& filter = state.snapshot->filter;
  heading(filter.last ? join({room().x < dp(220) ? "" : "Revised: ", filter.last->label})
                      : "Nothing revised yet");
  std::vector<ValueSet> lost(state.shape().cells());
  for (const filter::Removal& removal :
       filter.last ? filter.last->removals : std::span<const filter::Removal>())
    lost[removal.cell] |= removal.values;
  std::vector<std::string> going;
  for (int cell = 0; cell < std::ssize(lost); ++cell) {
    if (lost[cell] != 0) going.push_back(state.shape().cell_name(cell) + " loses " + list_values(lost[cell]));
  }
  if (going.empty()) {
    label(filter.last         ? "No value goes."
          : state.is_figure() ? ""
                              : "Step forward, or pick a unit below.",
          kSmall, theme().muted, dp(0, 24));
  } else {
    chip_line(going, theme().danger, theme().danger, "Values that go:");
  }
}

void filter_queue(const replay::FilterView& filter) {
  heading("Queue: " + grouped(filter.queue_length) + " waiting");
  chip_line(filter.queue, theme().teal, theme().muted, "Next in the queue:");
}

void unit_picker(const Shape& shape, Memory& memory) {
  heading("Revise a unit next");
  const Group group("Revise a unit next");
  const float gap = dp(2);
  const float indent = dp(34);
  const float width = std::clamp(share_of(room().x - indent, 9, gap), dp(24), dp(40));
  const int kinds = shape.division() == Shape::Division::kRows ? 2 : 3;
  for (int unit = 0; unit < kinds * shape.side(); ++unit) {
    const int index = unit % shape.side();
    const char* kind =
        index == 0 ? std::array{"Row", "Col", shape.has_boxes() ? "Box" : "Reg"}[unit / shape.side()] : "";
    // Each kind of unit starts a line, and so does a button that would not fit.
    if (index > 0) ImGui::SameLine(0, gap);
    if (index > 0 && room().x < width) ImGui::NewLine();
    if (index == 0 || ImGui::GetCursorScreenPos().y > Box::of_item().y) {
      draw_text(reserve({indent, dp(28)}), kind, kSmall, theme().muted);
      ImGui::SameLine(0, 0);
    }
    if (button({.name = "Revise " + shape.unit_name(unit),
                .text = std::to_string(index + 1),
                .look = Look::kOutlined},
               {width, dp(28)})) {
      send(ReviseUnit{unit});
    }
    if (ImGui::IsItemHovered() || shows_focus(ImGui::GetItemID())) memory.previewed_unit = unit;
  }
}

void comparison_row(const std::string& title, const replay::FilterView& filter, ImU32 colour) {
  const auto cell = [] {
    ImGui::TableNextColumn();
    return reserve({room().x, dp(20)});
  };
  draw_text(cell(), title, kStrong, colour);
  describe(join({title, ": ", filter.open_cells, " open cells, ", filter.candidates, " candidates, ",
                 power_words(filter.log10_space)}));
  draw_text(cell(), grouped(filter.open_cells), kBody, theme().ink, Align::kRight);
  draw_text(cell(), grouped(filter.candidates), kBody, theme().ink, Align::kRight);
  draw_power_of_ten(cell().inset(dp(4), 0), filter.log10_space, kStrong, colour);
}

void comparison_combo(const AppState& state) {
  heading("Compare with another filter");
  Combo choices{"Compare with", {"No comparison"}};
  std::vector<std::string> names{""};
  for (const replay::EntryInfo& info : state.catalogue.filters) {
    if (!info.takes_puzzle) continue;
    names.push_back(info.name);
    if (info.name == state.comparison) choices.chosen = choices.options.size();
    choices.options.push_back(info.title);
  }
  if (const auto index = combo(choices)) send(Compare{names[*index]});
}

void comparison(const replay::Snapshot& snapshot) {
  if (!snapshot.comparison || !ImGui::BeginTable("comparison", 4, ImGuiTableFlags_BordersInnerH)) return;
  ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthStretch);
  for (const float width : {36, 60, 52})
    ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, dp(width));
  // The leading space marks the one heading that is flush left, as its column is.
  for (const char* name : {"", "open", "candidates", " space"}) {
    ImGui::TableNextColumn();
    draw_text(reserve({room().x, dp(14)}), name, kTiny, theme().muted,
              *name == ' ' ? Align::kLeft : Align::kRight);
  }
  comparison_row(snapshot.filter.name + (snapshot.position.revision ? " so far" : ""), snapshot.filter,
                 theme().teal);
  comparison_row(snapshot.comparison->name, *snapshot.comparison, theme().violet);
  ImGui::EndTable();
  paragraph("The grid rings the values that only " + snapshot.comparison->name + " removes.", kSmall,
            theme().muted);
}

// The search space, and then as many details as there is room for. The curve takes what they leave.
void filter_figure(const AppState& state) {
  const replay::Snapshot& snapshot = *state.snapshot;
  const Region body("Filter details", room(), body_padding(state));
  float height = room().y;
  // Takes this much from the height, if the search space can spare it.
  const auto fits = [&](float needed) {
    if (height - dp(needed) < dp(48)) return false;
    height -= dp(needed);
    return true;
  };
  const bool at_work = snapshot.position.revision.has_value();
  const bool compared = snapshot.comparison && fits(48);
  const bool revised = at_work && fits(55);
  const bool queued = at_work && fits(55);
  const bool with_counts = fits(room().x < dp(210) ? 39 : 22);
  search_space(snapshot, std::max(height, dp(48)));
  for (int index = 0; compared && index < 2; ++index) {
    const replay::FilterView& filter = index == 0 ? snapshot.filter : *snapshot.comparison;
    const std::string counts = join({filter.name, ": ", grouped(filter.candidates), " candidates"});
    label(counts, kSmall, index == 0 ? theme().teal : theme().violet, dp(0, 20));
  }
  if (revised) last_revision(state);
  if (queued) filter_queue(snapshot.filter);
  if (with_counts) paragraph(filter_counts(snapshot.filter), kSmall, theme().muted);
}

}  // namespace

void filter_panel(const AppState& state, Memory& memory) {
  const replay::EntryInfo& info = state.filter();
  if (!state.is_figure()) subtitle(info.title);
  memory.previewed_unit = -1;
  if (!state.snapshot) return placeholder(icons::kFilter, state.why_no_search());
  if (state.is_figure()) return filter_figure(state);
  const replay::Snapshot& snapshot = *state.snapshot;
  const bool at_work = snapshot.position.revision.has_value();
  const auto code = [&] {
    if (!info.pseudocode.empty()) heading("Pseudocode");
    pseudocode(info.pseudocode, at_work && snapshot.filter.last ? snapshot.filter.last->line : -1, false);
  };

  const Region body("Filter details");
  const bool wide = room().x > dp(600);
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, dp(wide ? 10 : 0, 0));
  const bool begun = begin_columns("columns", wide ? 2 : 1);
  ImGui::PopStyleVar();
  if (!begun) return;
  ImGui::TableNextColumn();
  search_space(snapshot, dp(48));
  const int done = snapshot.position.revision.value_or(snapshot.filter.revisions);
  paragraph(join({filter_counts(snapshot.filter), " · revision ", grouped(done)}), kSmall, theme().muted);
  if (at_work) {
    last_revision(state);
    filter_queue(snapshot.filter);
    if (!wide) code();
    unit_picker(state.shape(), memory);
  } else {
    // From within the search, the first Rewind goes only as far as the first population.
    const char* finished = snapshot.position == replay::Position{}
                               ? "Finished. Rewind to watch it work."
                               : "Finished. Rewind twice to watch it work.";
    paragraph(snapshot.filter.revisions > 0 ? finished : "This filter removes nothing.", kBody, theme().ink);
  }
  comparison_combo(state);
  comparison(snapshot);
  ImGui::TableNextColumn();
  if (wide || !at_work) code();
  ImGui::Spacing();
  paragraph(info.summary, kSmall, theme().muted);
  paragraph(info.citation, kTiny, theme().muted);
  ImGui::EndTable();
}

}  // namespace sudoku::ui
