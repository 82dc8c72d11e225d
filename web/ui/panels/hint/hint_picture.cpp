// A hint, on the player's grid.
#include <utility>

#include "web/ui/panels/grid/step_picture.hpp"
#include "web/ui/panels/hint/hint.hpp"

namespace sudoku::ui {
namespace {

using techniques::Hint;

// A single needs no pencil marks. It is seen from the filled cells that rule out the other places or values.
std::vector<int> cells_behind_single(const Grid& grid, const techniques::Step& step) {
  const Shape& shape = *grid.shape;
  const auto [target, value] = step.placements[0];
  std::vector<int> cells;
  const auto add_peer_holding = [&](int cell, int held) {
    const auto holds_it = [&](int peer) { return grid[peer] == held; };
    if (const auto peer = std::ranges::find_if(shape.peers_of(cell), holds_it);
        peer != shape.peers_of(cell).end())
      cells.push_back(*peer);
  };
  if (step.technique == "hidden-single") {
    for (const int cell : shape.cells_of(step.units[0])) {
      if (cell != target && grid[cell] == kBlank) add_peer_holding(cell, value);
    }
  } else if (step.technique == "naked-single") {
    for (int other = 1; other <= shape.side(); ++other) add_peer_holding(target, other);
  }
  return cells;
}

}  // namespace

bool shows_hint_picture(const GameScene& scene) {
  const Help& help = scene.state.help;
  return shows_hint(scene) && help.presses == kStepPress && help.hint && help.hint->kind != Hint::Kind::kNone;
}

void draw_hint_picture(const GameScene& scene, const Geometry& geometry) {
  const Hint& hint = *scene.state.help.hint;
  techniques::Step step = hint.step;
  const bool is_wrong_entry = hint.kind == Hint::Kind::kWrongEntry;
  if (is_wrong_entry) step.removals.clear();  // the entry is no candidate, and is marked below
  const bool is_single = techniques::is_a_single(step);
  const std::vector<int> causes = is_single ? cells_behind_single(scene.grid, step) : std::vector<int>{};
  // A single's value is written large, below.
  const std::vector<techniques::Candidate> placed =
      is_single ? std::exchange(step.placements, {}) : step.placements;
  if (is_single) step.first_colour.clear();
  const StepPicture picture(geometry, step);
  const Puzzle position = scene.game.position();
  for (int cell = 0; cell < geometry.shape.cells(); ++cell) {
    const Box box = geometry.cell(cell);
    if (!box.visible()) continue;
    fill(box, picture.background(cell));
    if (scene.grid[cell] != kBlank) {
      if (play::holds(causes, cell)) disc(box.centre(), box.w * 0.4F, wash(theme().marker, 0.6F));
      const bool wrong = is_wrong_entry && cell == step.cells[0];
      const ImU32 colour = wrong ? theme().danger : scene.is_given(cell) ? theme().ink : theme().accent;
      Symbols(box.w * 0.6F, scene.is_given(cell)).draw(box.centre(), scene.grid[cell], colour);
    } else if (is_single && cell == placed[0].cell) {
      disc(box.centre(), box.w * 0.4F, theme().teal);
      Symbols(box.w * 0.6F, false).draw(box.centre(), placed[0].value, theme().on_accent);
    } else if (scene.game.notes(cell)[play::Layer::kCentre] != 0 ||
               (hint.kind == Hint::Kind::kStep && !is_single)) {
      picture.draw_candidates(cell, position.candidates[cell]);
    }
  }
  draw_rules(geometry);
  picture.draw_argument();
  if (is_wrong_entry) outline(geometry.cell(step.cells[0]), theme().danger, 2, 2.5F);
}

void frame_hinted_place(const GameScene& scene, const Geometry& geometry) {
  const auto& hint = scene.state.help.hint;
  if (!hint || !shows_hint(scene)) return;
  const auto draw_frame = [](const Box& box) {
    fill(box, fade(theme().marker, 0.16F));
    outline(box, theme().amber, 2, 2.5F);
  };
  for (const int unit : hint->step.where_units) draw_frame(geometry.unit(unit));
  for (const int cell : hint->step.where_cells) draw_frame(geometry.cell(cell));
}

}  // namespace sudoku::ui
