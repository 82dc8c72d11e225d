#pragma once

#include "core/techniques/step.hpp"
#include "web/ui/panels/grid/geometry.hpp"

namespace sudoku::ui {

// Draws a technique's step on the grid: its units and cells, its candidates by their part in the argument,
// and its links.
class StepPicture {
 public:
  StepPicture(const Geometry& geometry, const techniques::Step& step);

  // The candidates of a cell that the step speaks of.
  ValueSet mentioned(int cell) const { return mentioned_[cell]; }
  // Draws the background of every cell, and then the clues that lie under the values.
  void draw_background() const;
  // Draws a cell's other candidates, each in its own place, so that a link can point to one.
  void draw_candidates(int cell, ValueSet candidates) const;
  // Draws the links and the coloured candidates. Call it after the cells and the grid's lines are drawn.
  void draw_argument() const;

 private:
  using Candidates = std::vector<techniques::Candidate>;

  ImU32 background(int cell) const;
  ImVec2 place_of(techniques::Candidate candidate) const;
  void draw_link(const techniques::Link& link) const;
  void draw_badges(const Candidates& candidates, ImU32 colour, ImU32 ink) const;

  const Geometry& geometry_;
  const techniques::Step& step_;
  std::vector<ValueSet> mentioned_;
  ImVec2 pitch_;
  float radius_;
  float type_size_;
};

// What the picture's colours and lines mean, as far as this step has them. It wraps to the room there is.
void step_legend(const techniques::Step& step);

}  // namespace sudoku::ui
