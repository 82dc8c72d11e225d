#include "web/ui/panels/grid/cell_painter.hpp"
#include "web/ui/panels/play/play.hpp"

namespace sudoku::ui {
namespace {

// Draws the marks of one layer of a cell, at a size at which `across` by `down` of them fit.
class MarkPainter {
 public:
  MarkPainter(const Shape& shape, float cell_size, int across, int down, ImU32 colour, int sought)
      : colour_(colour), sought_(sought) {
    const float width_in_em = shape.side() > 9 ? 0.7F : 0.62F;  // letters are wider than digits
    const float usual = std::max(cell_size * 0.26F, std::min(dp(10), cell_size * 0.42F));
    size_ = std::min({usual, cell_size * 0.86F / (across * width_in_em), cell_size * 0.92F / down});
    pitch = {size_ * width_in_em, size_ * 0.95F};
  }

  // A mark that would be too small to read is a dot.
  void draw(ImVec2 centre, int value) const {
    const bool sought = value == sought_;
    if (sought) fill(Box::at(centre, {}).centred(pitch * 1.1F), wash(theme().marker, 0.75F), 2);
    if (size_ < std::max(6.5F, dp(5))) return disc(centre, std::max(0.7F, size_ * 0.2F), colour_);
    Symbols(size_, sought).draw(centre, value, sought ? theme().ink : colour_);
  }

  ImVec2 pitch;

 private:
  float size_;
  ImU32 colour_;
  int sought_;
};

// In a row in the middle of the cell, or in several if there are many.
void draw_centre_marks(const Shape& shape, const Box& box, ValueSet marks, bool under_corner_marks,
                       int sought) {
  const int count = size_of(marks);
  const int rows = count <= 4 ? 1 : count <= 10 ? 2 : count <= 18 ? 3 : 4;
  const int columns = (count + rows - 1) / rows;
  const MarkPainter painter(shape, box.w, columns, rows + (under_corner_marks ? 2 : 0), theme().accent,
                            sought);
  int index = 0;
  for_each_value(marks, [&](int value) {
    const int row = index / columns;
    const int in_row = std::min(columns, count - row * columns);
    const ImVec2 place{index++ % columns - (in_row - 1) / 2.F, row - (rows - 1) / 2.F};
    painter.draw(box.centre() + place * painter.pitch, value);
  });
}

// The first four take the corners. More are spread along the top and the bottom.
void draw_corner_marks(const Shape& shape, const Box& box, ValueSet marks, int sought) {
  const int columns = std::max(2, (size_of(marks) + 1) / 2);
  const MarkPainter painter(shape, box.w, columns + 1, 3, theme().muted, sought);
  const Box inner = box.inset(box.w * 0.08F + painter.pitch.x / 2, box.h * 0.05F + painter.pitch.y / 2);
  int index = 0;
  for_each_value(marks, [&](int value) {
    const ImVec2 place{index % columns / (columns - 1.F), index < columns ? 0.F : 1.F};
    painter.draw(inner.min() + place * inner.size(), value);
    ++index;
  });
}

}  // namespace

ImU32 cell_colour(int colour) {
  constexpr std::array<ImU32, play::kColours> kHues{
      IM_COL32(235, 60, 60, 255),  IM_COL32(255, 140, 20, 255),  IM_COL32(240, 225, 0, 255),
      IM_COL32(80, 190, 50, 255),  IM_COL32(0, 195, 190, 255),   IM_COL32(60, 130, 255, 255),
      IM_COL32(150, 85, 235, 255), IM_COL32(255, 105, 195, 255), IM_COL32(125, 130, 140, 255)};
  return wash(kHues[colour - 1], frame().dark ? 0.36F : 0.42F);
}

void draw_played_background(const GameScene& scene, int cell, const Box& box, ImU32 background) {
  const ValueSet colours = scene.game.notes(cell)[play::Layer::kColour];
  fill(box, background);
  Box stripe{box.x, box.y, box.w / std::max(1, size_of(colours)), box.h};
  for_each_value(colours, [&](int colour) {
    fill(stripe, cell_colour(colour));
    stripe.x += stripe.w;
  });
}

void draw_played_cell(const GameScene& scene, int cell, const Geometry& geometry, int sought) {
  const play::Notes& notes = scene.game.notes(cell);
  const Box box = geometry.cell(cell);
  const Value value = scene.grid[cell];
  if (value == kBlank) {
    const Shape& shape = scene.state.shape();
    if (const ValueSet marks = notes[play::Layer::kCorner])
      draw_corner_marks(shape, geometry.candidate_area(cell), marks, sought);
    if (const ValueSet marks = notes[play::Layer::kCentre])
      draw_centre_marks(shape, geometry.candidate_area(cell), marks, notes[play::Layer::kCorner] != 0,
                        sought);
    return;
  }
  const bool given = scene.is_given(cell);
  const bool clashes = play::holds(scene.clashes, cell);
  const bool mistake = scene.is_mistake(cell);
  if (value == sought) disc(box.centre(), box.w * 0.4F, wash(theme().marker, 0.6F));
  if (clashes) draw_conflict_flag(box);
  const ImU32 colour = given                ? theme().ink
                       : clashes || mistake ? theme().danger
                       : scene.solved       ? theme().teal
                                            : theme().accent;
  Symbols(box.w * (box.w < dp(30) ? 0.68F : 0.6F), given).draw(box.centre(), value, colour);
  const ImVec2 reach{box.w * 0.28F, -box.w * 0.24F};
  if (mistake) stroke(box.centre() - reach, box.centre() + reach, theme().danger, 1.5F);
}

}  // namespace sudoku::ui
