#include "web/ui/panels/grid/cell_painter.hpp"

#include "web/ui/widgets/icons.hpp"
#include "web/ui/widgets/paint.hpp"

namespace sudoku::ui {
namespace {

ImU32 value_colour(const CellScene& cell) {
  if (cell.source == CellScene::Source::kGiven) return theme().ink;
  if (cell.conflict) return theme().danger;
  return cell.source == CellScene::Source::kFilter ? theme().teal : theme().accent;
}

ImU32 background_of(const CellScene& cell) {
  const bool given = cell.source == CellScene::Source::kGiven;
  ImU32 colour = given ? theme().well : theme().card;
  if (cell.in_unit) colour = mix(colour, theme().marker, 0.14F);
  if (cell.dead || (cell.conflict && given)) colour = mix(colour, theme().danger, cell.dead ? 0.25F : 0.1F);
  if (cell.cause) return mix(colour, theme().marker, 0.5F);
  return colour == theme().card ? frame().cell_fill : colour;
}

float flag_size(const Box& cell) { return std::max(std::min(dp(4), cell.w * 0.3F), cell.w * 0.17F); }

}  // namespace

void draw_conflict_flag(const Box& cell) {
  const float corner = flag_size(cell);
  ImGui::GetWindowDrawList()->AddTriangleFilled({cell.right() - corner, cell.y}, {cell.right(), cell.y},
                                                {cell.right(), cell.y + corner}, theme().danger);
}

CellPainter::Slots::Slots(const Shape& shape, float size, bool strip) {
  const picture::Inset inset = frame().artwork.candidates;
  const ImVec2 corner = ImVec2{inset.corner.x, inset.corner.y} * size;
  size *= inset.size;
  const int side = shape.side();
  const int rows = !strip ? shape.mark_rows() : side <= 4 ? 1 : side <= 16 ? 2 : 3;
  const int columns = (side + rows - 1) / rows;
  const float margin = size * (strip ? 0.035F : 0.06F);
  const float height = strip ? size * (rows == 1 ? 0.28F : 0.46F) : size - 2 * margin;
  const ImVec2 pitch{(size - 2 * margin) / columns, height / rows};
  for (int index = 0; index < side; ++index) {
    const int row = index / columns;
    // In a strip, a last row that is not full sits in the middle.
    const float column = index % columns + (strip && row == rows - 1 ? (rows * columns - side) / 2.F : 0);
    places[index] =
        Box::at(corner + ImVec2{margin, size * 0.94F - height} + pitch * ImVec2(column, row), pitch);
  }
  // Symbols have space around them where they can, and give it up to reach a size that can be read.
  const float airy =
      std::min({pitch.x * (side > 9 ? 1.05F : 1.2F), pitch.y * (strip ? 0.92F : 0.76F), dp(20)});
  const float tight = std::min(pitch.x * (side > 9 ? 1.2F : 1.6F), pitch.y * 1.32F);
  type_size = std::max(airy, std::min(tight, 10.2F * frame().surface.ratio));
  if (type_size >= std::max(6.5F, dp(5))) symbols.emplace(type_size, false);
}

CellPainter::CellPainter(const Shape& shape, float size, bool domains, bool both_solutions, bool sparing)
    : side_(shape.side()),
      domains_(domains),
      both_solutions_(both_solutions),
      spare_(sparing && size < dp(side_ > 6 ? 44 : 30)),
      whole_(shape, size, false),
      strip_(shape, size, true),
      large_(size * (size < dp(30) ? 0.66F : 0.54F), false),
      large_bold_(size * (size < dp(30) ? 0.66F : 0.54F), true),
      medium_(size * frame().artwork.candidates.size * (size < dp(30) ? 0.52F : 0.45F), false) {
  if (sparing && whole_.type_size < dp(7)) whole_.symbols.reset();
}

CellPainter CellPainter::in_full() const {
  CellPainter full = *this;
  full.domains_ = true;
  full.spare_ = false;
  return full;
}

Box CellPainter::slot(const Box& box, const CellScene& cell, int value) const {
  const Box& place = slots_for(cell).places[value - 1];
  return Box::at(box.min() + place.min(), place.size());
}

int CellPainter::struck_at(const Box& box, const CellScene& cell, ImVec2 point) const {
  for (int value = 1; domains_ && slots_for(cell).symbols && value <= side_; ++value) {
    if (contains(struck_shown(cell), value) && slot(box, cell, value).holds(point)) return value;
  }
  return 0;
}

void CellPainter::draw_background(const Box& box, const CellScene& cell) {
  if (const ImU32 colour = background_of(cell); colour != 0) fill(box, colour);
}

void CellPainter::draw(const Box& box, const CellScene& cell, int pointed_at) const {
  if (pointed_at > 0) fill(slot(box, cell, pointed_at), fade(theme().marker, 0.6F), 3);
  if (cell.conflict) draw_conflict_flag(box);
  const bool ambiguous = cell.solutions[0] != kBlank;
  if (ambiguous && both_solutions_) {
    const auto at = [&](float across, float down) { return box.min() + box.size() * ImVec2{across, down}; };
    stroke(at(0.3F, 0.7F), at(0.7F, 0.3F), theme().faint);
    medium_.draw(at(0.28F, 0.3F), cell.solutions[0], theme().violet);
    return medium_.draw(at(0.72F, 0.7F), cell.solutions[1], theme().violet);
  }
  const float corner = flag_size(box);
  if (ambiguous && box.w >= dp(24))
    ring(box.min() + ImVec2{corner, corner} * 0.6F, corner * 0.25F, theme().violet, 1.3F);
  draw_contents(box, cell);
}

bool CellPainter::shows_domain(const Box& box, const CellScene& cell) const {
  // In a very small cell, a value leaves no room for its domain.
  const bool has_room = cell.value == kBlank || (box.w >= dp(24) && (!spare_ || cell.going != 0));
  return (domains_ || cell.subject) && has_room && (cell.domain | cell.struck) != 0;
}

Box CellPainter::place_of(const Box& box, const CellScene& cell, int value) const {
  const bool with_domain = shows_domain(box, cell);
  if (value == cell.value) return with_domain ? Box{box.x, box.y, box.w, box.h * 0.52F} : box;
  return with_domain && contains(cell.domain | struck_shown(cell), value) ? slot(box, cell, value) : Box{};
}

void CellPainter::draw_contents(const Box& box, const CellScene& cell) const {
  const bool with_domain = shows_domain(box, cell);
  if (with_domain) slots_for(cell).symbols ? draw_domain(box, cell) : draw_dots(box, cell);
  if (cell.dead) draw_icon(icons::kCross, box.centre(), box.w * 0.8F, fade(theme().danger, 0.55F));
  if (cell.value == kBlank) return;
  const auto [corner, share] = frame().artwork.candidates;
  if (with_domain)
    return medium_.draw({box.centre().x, box.y + box.h * (corner.y + 0.255F * share)}, cell.value,
                        value_colour(cell));
  (cell.source == CellScene::Source::kGiven ? large_bold_ : large_)
      .draw(box.centre(), cell.value, value_colour(cell));
}

// Where symbols would be too small to read, each value that remains is a dot in its place.
void CellPainter::draw_dots(const Box& box, const CellScene& cell) const {
  const float dot = std::max(1.F, std::round(slots_for(cell).type_size * 0.35F));
  const Palette& colours = theme();
  const ValueSet shown = cell.domain | cell.going;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.PrimReserve(6 * size_of(shown), 4 * size_of(shown));
  for_each_value(shown, [&](int value) {
    const ImVec2 centre = slot(box, cell, value).centre();
    const ImVec2 corner{std::floor(centre.x - dot / 2), std::floor(centre.y - dot / 2)};
    const ImU32 colour = contains(cell.going, value)      ? colours.danger
                         : contains(cell.compared, value) ? colours.violet
                                                          : colours.muted;
    canvas.PrimRect(corner, corner + ImVec2{dot, dot}, colour);
  });
}

void CellPainter::draw_domain(const Box& box, const CellScene& cell) const {
  const Slots& slots = slots_for(cell);
  const ImU32 pale = fade(theme().faint, box.w < dp(44) ? 0.5F : 0.65F);
  const float reach = slots.type_size * 0.34F;
  for_each_value(cell.domain | struck_shown(cell), [&](int value) {
    const ImVec2 centre = slot(box, cell, value).centre();
    const bool struck = contains(cell.struck, value);
    const bool going = contains(cell.going, value);
    const bool compared = contains(cell.compared, value);
    const ImU32 colour = going ? theme().danger : compared ? theme().violet : struck ? pale : theme().ink;
    if (going) disc(centre, reach * 1.9F, wash(theme().danger, 0.2F));
    if (compared) ring(centre, reach * 1.6F, colour);
    slots.symbols->draw(centre, value, colour);
    const ImVec2 half{reach, -reach * 0.8F};
    if (struck) stroke(centre - half, centre + half, colour, going ? 1.4F : 0.8F);
  });
}

}  // namespace sudoku::ui
