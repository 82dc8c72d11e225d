#pragma once

#include "core/base/random.hpp"
#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

// A level for each value that each open cell may take. The frame must outlive it.
class Pheromone {
 public:
  explicit Pheromone(const Frame& frame);

  Value strongest(int cell, ValueSet values) const;
  // One of the values, with a chance in proportion to its level.
  Value draw(int cell, ValueSet values, Random& random) const;

  // Moves a level this share of the way back to where it began, so that later ants try something else.
  void wear(int cell, Value value, float share) { blend(cell, value, initial_, share); }
  // Moves the level of each of the grid's values this share of the way to `deposit`.
  void reinforce(const PartialGrid& grid, float deposit, float share);

  std::size_t bytes() const {
    return levels_.size() * sizeof(float) + firsts_.size() * sizeof(std::uint16_t);
  }

 private:
  int index_of(int cell, Value value) const {
    return firsts_[cell] + size_of(frame_->domains[cell] & (set_of(value) - 1));
  }
  void blend(int cell, Value value, float target, float share);

  const Frame* frame_;
  float initial_;
  std::vector<std::uint16_t> firsts_;  // where each cell's levels begin
  std::vector<float> levels_;
};

}  // namespace sudoku::search
