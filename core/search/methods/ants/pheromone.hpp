#pragma once

#include "core/base/random.hpp"
#include "core/search/partial/partial_domains.hpp"

namespace sudoku::search {

// A level of pheromone for each value that each open cell may take. The domains must outlive it.
class Pheromone {
 public:
  explicit Pheromone(const PartialDomains& domains)
      : domains_(&domains),
        initial_(1.0F / static_cast<float>(domains.shape.cells())),
        firsts_(domains.shape.cells()) {
    int count = 0;
    for (int cell = 0; cell < domains.shape.cells(); ++cell) {
      firsts_[cell] = count;
      count += size_of(domains.sets[cell]);
    }
    levels_ = std::vector<float>(count, initial_);
  }

  Value strongest(int cell, ValueSet values) const {
    Value best = lowest(values);
    for_each_value(values, [&](Value value) {
      if (levels_[index_of(cell, value)] > levels_[index_of(cell, best)]) best = value;
    });
    return best;
  }

  // One of the values, with a chance in proportion to its level.
  Value draw(int cell, ValueSet values, Random& random) const {
    float total = 0;
    for_each_value(values, [&](Value value) { total += levels_[index_of(cell, value)]; });
    float left = total * static_cast<float>(random.below(1 << 24)) / (1 << 24);
    for (; !is_single(values); values &= values - 1) {
      left -= levels_[index_of(cell, lowest(values))];
      if (left < 0) break;
    }
    return lowest(values);
  }

  // The local update: moves a level this share of the way back to its start, so that later ants try others.
  void wear(int cell, Value value, float share) { blend(cell, value, initial_, share); }
  // The global update: moves the level of each of the grid's values this share of the way to `deposit`.
  void reinforce(const PartialGrid& grid, float deposit, float share) {
    for (int cell = 0; cell < domains_->shape.cells(); ++cell) {
      if (grid[cell] != domains_->fixed[cell]) blend(cell, grid[cell], deposit, share);
    }
  }

  std::size_t bytes() const {
    return levels_.size() * sizeof(float) + firsts_.size() * sizeof(std::uint16_t);
  }

 private:
  int index_of(int cell, Value value) const {
    return firsts_[cell] + size_of(domains_->sets[cell] & (set_of(value) - 1));
  }
  void blend(int cell, Value value, float target, float share) {
    float& level = levels_[index_of(cell, value)];
    level = (1 - share) * level + share * target;
  }

  const PartialDomains* domains_;
  float initial_;
  std::vector<std::uint16_t> firsts_;  // where each cell's levels begin
  std::vector<float> levels_;          // cell after cell, and within a cell by ascending value
};

}  // namespace sudoku::search
