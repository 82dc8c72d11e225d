#include "web/ui/panels/grid/step_picture.hpp"

#include <array>

#include "web/ui/panels/grid/clues.hpp"

namespace sudoku::ui {
namespace {

constexpr float kWeakDash = 4;

// A removal differs from the rest in shape as well as in colour. The stroke lies behind its disc, so that
// the value stays legible.
void draw_removal_stroke(ImVec2 centre, float radius) {
  const ImVec2 reach{radius * 1.15F, -radius * 1.15F};
  stroke(centre - reach, centre + reach, theme().danger, 2);
}

}  // namespace

StepPicture::StepPicture(const Geometry& geometry, const techniques::Step& step)
    : geometry_(geometry),
      step_(step),
      mentioned_(geometry.shape.cells()),
      pitch_(ImVec2(1.F / geometry.shape.mark_columns(), 1.F / geometry.shape.mark_rows()) *
             geometry.candidate_area(0).w * 0.92F),
      radius_(std::min({pitch_.x * 0.54F, pitch_.y * 0.54F, dp(15)})),
      type_size_(std::max(radius_ * 1.35F, std::min(radius_ * 1.7F, dp(11)))) {
  const auto mention = [&](const Candidates& candidates) {
    for (const auto& [cell, value] : candidates) mentioned_[cell] |= set_of(value);
  };
  for (const auto* each :
       {&step.removals, &step.placements, &step.first_colour, &step.second_colour, &step.fins})
    mention(*each);
  for (const techniques::Link& link : step.links) {
    mention(link.from);
    mention(link.to);
  }
}

ImU32 StepPicture::background(int cell) const {
  const auto lies_in = [&](const std::vector<int>& units) {
    return std::ranges::find_first_of(units, geometry_.shape.units_of(cell)) != units.end();
  };
  if (std::ranges::count(step_.cells, cell) > 0) return wash(theme().marker, 0.36F);
  if (lies_in(step_.units)) return wash(theme().marker, 0.15F);
  return lies_in(step_.cover_units) ? wash(theme().accent, 0.09F) : frame().cell_fill;
}

void StepPicture::draw_background() const {
  for (int cell = 0; cell < geometry_.shape.cells(); ++cell) fill(geometry_.cell(cell), background(cell));
  draw_clues(geometry_);
}

ImVec2 StepPicture::place_of(techniques::Candidate candidate) const {
  const Shape& shape = geometry_.shape;
  const auto [row, column] = std::div(candidate.value - 1, shape.mark_columns());
  const ImVec2 from_middle{column - (shape.mark_columns() - 1) / 2.F, row - (shape.mark_rows() - 1) / 2.F};
  return geometry_.candidate_area(candidate.cell).centre() + from_middle * pitch_;
}

void StepPicture::draw_candidates(int cell, ValueSet candidates) const {
  const bool legible = type_size_ >= dp(6);
  for_each_value(candidates & ~mentioned_[cell], [&](int value) {
    const ImVec2 centre = place_of({cell, value});
    legible ? Symbols(type_size_, false).draw(centre, value, theme().muted)
            : disc(centre, radius_ * 0.35F, theme().faint);
  });
}

// A link joins the nearest two candidates of its ends. It is curved, so as not to hide the candidates in
// between.
void StepPicture::draw_link(const techniques::Link& link) const {
  ImVec2 from;
  ImVec2 way{FLT_MAX, 0};
  for (const auto& one : link.from) {
    for (const auto& other : link.to) {
      const ImVec2 between = place_of(other) - place_of(one);
      if (length_of(between) >= length_of(way)) continue;
      from = place_of(one);
      way = between;
    }
  }
  const float length = length_of(way);
  if (link.from.empty() || link.to.empty() || length <= 2 * radius_) return;
  const ImVec2 bow = ImVec2{way.y, -way.x} * std::min(0.12F, geometry_.size * 0.16F / length);
  constexpr int kPieces = 12;
  std::array<ImVec2, kPieces + 1> points;
  for (int index = 0; index <= kPieces; ++index) {
    const float share = (radius_ + (length - 2 * radius_) * index / kPieces) / length;
    points[index] = from + way * share + bow * (4 * share * (1 - share));
  }
  const ImU32 colour = fade(theme().ink, 0.75F);
  stroke(points, colour, link.strong ? 1.8F : 1.3F, link.strong ? 0 : kWeakDash);
  const ImVec2 last = points[kPieces] - points[kPieces - 1];
  if (length > 4 * radius_)
    arrow(points[kPieces] - last * (dp(2) / length_of(last)), points[kPieces], colour, 1.3F);
}

void StepPicture::draw_badges(const Candidates& candidates, ImU32 colour, ImU32 ink) const {
  for (const auto& candidate : candidates) {
    disc(place_of(candidate), radius_, colour);
    if (type_size_ >= dp(6)) Symbols(type_size_, true).draw(place_of(candidate), candidate.value, ink);
  }
}

void StepPicture::draw_argument() const {
  for (const int unit : step_.units) outline_unit(geometry_, unit, theme().amber, 2, 1.5F);
  for (const techniques::Link& link : step_.links) {
    draw_link(link);
    draw_badges(link.from, theme().border, theme().ink);
    draw_badges(link.to, theme().border, theme().ink);
  }
  draw_badges(step_.first_colour, theme().accent, theme().on_accent);
  draw_badges(step_.second_colour, theme().marker, theme().ink);
  draw_badges(step_.fins, theme().violet, text_on(theme().violet));
  for (const auto& removal : step_.removals) draw_removal_stroke(place_of(removal), radius_);
  draw_badges(step_.removals, theme().danger, text_on(theme().danger));
  draw_badges(step_.placements, theme().teal, text_on(theme().teal));
  for (const auto& placement : step_.placements)
    outline(geometry_.cell(placement.cell), theme().teal, 2, 2.5F);
}

void step_legend(const techniques::Step& step) {
  // Draws an entry's words, and returns the centre of the place for its sample.
  const auto entry = [](const char* text) {
    const float width = text_width(text, kTiny) + dp(28);
    if (room().x < width) ImGui::NewLine();
    const Box box = reserve({width, dp(16)});
    draw_text({box.x + dp(19), box.y, width, box.h}, text, kTiny, theme().muted);
    ImGui::SameLine(0, 0);
    return ImVec2{box.x + dp(8), box.centre().y};
  };
  const bool is_chain = step.technique.ends_with("chain") || step.technique == "aic";
  if (!step.placements.empty()) disc(entry("place"), dp(6), theme().teal);
  if (!step.removals.empty()) {
    const ImVec2 centre = entry("remove");
    draw_removal_stroke(centre, dp(6));
    disc(centre, dp(6), theme().danger);
  }
  if (!step.first_colour.empty() && step.first_colour != step.placements)
    disc(entry(is_chain                     ? "then true"
               : step.second_colour.empty() ? "pattern"
                                            : "one side"),
         dp(6), theme().accent);
  if (!step.second_colour.empty()) disc(entry(is_chain ? "then false" : "other side"), dp(6), theme().marker);
  if (!step.fins.empty()) disc(entry(is_chain ? "none left" : "extra"), dp(6), theme().violet);
  for (const bool strong : {true, false}) {
    if (std::ranges::count(step.links, strong, &techniques::Link::strong) == 0) continue;
    const ImVec2 centre = entry(strong ? "at least one is true" : "at most one is true");
    stroke(centre - dp(7, 0), centre + dp(7, 0), theme().ink, 1.5F, strong ? 0 : kWeakDash);
  }
  ImGui::NewLine();
}

}  // namespace sudoku::ui
