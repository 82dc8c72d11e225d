#include "web/ui/panels/hint/step_on_grid.hpp"

#include <utility>

#include "web/ui/panels/grid/step_picture.hpp"

namespace sudoku::ui {
namespace {

// The filled cells that explain a single without pencil marks: those that rule out the value's other places,
// or the cell's other values.
std::vector<int> cells_behind_single(const Shape& shape, const GridUnderStep& grid,
                                     const techniques::Step& step) {
  const auto [target, value] = step.placements[0];
  std::vector<int> cells;
  const auto add_peer_holding = [&](int cell, int held) {
    const auto holds_it = [&](int peer) { return grid.filled[peer] == held; };
    const std::span<const Cell> peers =
        grid.rules.classic() ? shape.peers_of(cell) : grid.rules.constraints().peers_of(cell);
    if (const auto peer = std::ranges::find_if(peers, holds_it); peer != peers.end()) cells.push_back(*peer);
  };
  if (step.technique == "hidden-single") {
    for (const int cell : shape.cells_of(step.units[0])) {
      if (cell != target && grid.filled[cell] == kBlank) add_peer_holding(cell, value);
    }
  } else if (step.technique == "naked-single") {
    for (int other = 1; other <= shape.side(); ++other) add_peer_holding(target, other);
  }
  return cells;
}

}  // namespace

void draw_step_on_grid(const Geometry& geometry, techniques::Step step, const GridUnderStep& grid) {
  const bool is_single = techniques::is_a_single(step) && !step.placements.empty();
  const std::vector<int> causes =
      is_single ? cells_behind_single(geometry.shape, grid, step) : std::vector<int>{};
  // A single's value is written large by the loop below, so it is taken out of the step that the picture
  // draws.
  const std::vector<techniques::Candidate> placed =
      is_single ? std::exchange(step.placements, {}) : step.placements;
  if (is_single) step.first_colour.clear();
  const StepPicture picture(geometry, step);
  picture.draw_background();
  for (int cell = 0; cell < geometry.shape.cells(); ++cell) {
    const Box box = geometry.cell(cell);
    if (!box.visible()) continue;
    if (grid.filled[cell] != kBlank) {
      if (play::holds(causes, cell)) disc(box.centre(), box.w * 0.4F, wash(theme().marker, 0.6F));
      const bool given = grid.givens[cell] != kBlank;
      const ImU32 colour = cell == grid.wrong_cell ? theme().danger
                           : given                 ? theme().ink
                                                   : grid.filled_colour;
      Symbols(box.w * 0.6F, given).draw(box.centre(), grid.filled[cell], colour);
    } else if (is_single && cell == placed[0].cell) {
      disc(box.centre(), box.w * 0.4F, theme().teal);
      Symbols(box.w * 0.6F, false).draw(box.centre(), placed[0].value, theme().on_accent);
    } else if (!grid.candidates.empty()) {
      picture.draw_candidates(cell, grid.candidates[cell]);
    }
  }
  draw_grid_lines(geometry);
  picture.draw_argument();
}

}  // namespace sudoku::ui
