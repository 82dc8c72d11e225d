// A hint, on the player's grid.
#include "web/ui/panels/hint/hint.hpp"
#include "web/ui/panels/hint/step_on_grid.hpp"

namespace sudoku::ui {

using techniques::Hint;

bool shows_hint_picture(const GameScene& scene) {
  const Help& help = scene.state.help;
  return shows_hint(scene) && help.presses == kStepPress && help.hint && help.hint->kind != Hint::Kind::kNone;
}

void draw_hint_picture(const GameScene& scene, const Geometry& geometry) {
  const Hint& hint = *scene.state.help.hint;
  techniques::Step step = hint.step;
  const bool is_wrong_entry = hint.kind == Hint::Kind::kWrongEntry;
  if (is_wrong_entry) step.removals.clear();  // the entry is no candidate, and is marked below
  Puzzle position = scene.game.position();
  // Where the player wrote no marks, candidates are drawn only if the argument needs them.
  const bool needs_candidates = hint.kind == Hint::Kind::kStep && !techniques::is_a_single(step);
  for (int cell = 0; !needs_candidates && cell < geometry.shape.cells(); ++cell) {
    if (scene.game.notes(cell)[play::Layer::kCentre] == 0) position.candidates[cell] = 0;
  }
  draw_step_on_grid(geometry, step,
                    {.givens = scene.state.puzzle.givens,
                     .filled = scene.grid.values,
                     .candidates = position.candidates,
                     .filled_colour = theme().accent,
                     .wrong_cell = is_wrong_entry ? step.cells[0] : -1,
                     .rules = scene.state.rules()});
  if (is_wrong_entry) outline(geometry.cell(step.cells[0]), theme().danger, 2, 2.5F);
}

void frame_hinted_place(const GameScene& scene, const Geometry& geometry) {
  const auto& hint = scene.state.help.hint;
  if (!hint || !shows_hint(scene)) return;
  const ImU32 shade = fade(theme().marker, 0.16F);
  for (const int unit : hint->step.where_units) {
    fill_unit(geometry, unit, shade);
    outline_unit(geometry, unit, theme().amber, 2, 2.5F);
  }
  for (const int cell : hint->step.where_cells) {
    fill(geometry.cell(cell), shade);
    outline(geometry.cell(cell), theme().amber, 2, 2.5F);
  }
}

}  // namespace sudoku::ui
