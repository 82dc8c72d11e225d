#include "core/search/methods/ants/pheromone.hpp"

namespace sudoku::search {

Pheromone::Pheromone(const Frame& frame)
    : frame_(&frame), initial_(1.0F / static_cast<float>(frame.shape.cells())), firsts_(frame.shape.cells()) {
  int count = 0;
  for (int cell = 0; cell < frame.shape.cells(); ++cell) {
    firsts_[cell] = count;
    count += size_of(frame.domains[cell]);
  }
  levels_ = std::vector<float>(count, initial_);
}

Value Pheromone::strongest(int cell, ValueSet values) const {
  Value best = lowest(values);
  for_each_value(values, [&](Value value) {
    if (levels_[index_of(cell, value)] > levels_[index_of(cell, best)]) best = value;
  });
  return best;
}

Value Pheromone::draw(int cell, ValueSet values, Random& random) const {
  float total = 0;
  for_each_value(values, [&](Value value) { total += levels_[index_of(cell, value)]; });
  float left = total * static_cast<float>(random.below(1 << 24)) / (1 << 24);
  for (; !is_single(values); values &= values - 1) {
    left -= levels_[index_of(cell, lowest(values))];
    if (left < 0) break;
  }
  return lowest(values);
}

void Pheromone::reinforce(const PartialGrid& grid, float deposit, float share) {
  for (int cell = 0; cell < frame_->shape.cells(); ++cell) {
    if (grid[cell] != frame_->fixed[cell]) blend(cell, grid[cell], deposit, share);
  }
}

void Pheromone::blend(int cell, Value value, float target, float share) {
  float& level = levels_[index_of(cell, value)];
  level = (1 - share) * level + share * target;
}

}  // namespace sudoku::search
