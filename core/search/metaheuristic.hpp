#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "core/base/random.hpp"
#include "core/search/search.hpp"

namespace sudoku::search {

// What every metaheuristic has: its random numbers, and the best egg that it has met. `Kind` is one of the
// three kinds of egg: a PackedEgg (rows/), a BoxGrid (boxes/) or a PartialGrid (partial/).
template <class Kind>
class Metaheuristic : public Search {
 public:
  Egg best() const override { return best_so_far_->to_egg(); }

 protected:
  explicit Metaheuristic(std::uint32_t seed) : random_(seed) {
    progress_.best_cost = std::numeric_limits<int>::max();
  }

  void keep_if_best(const Kind& egg) {
    if (egg.cost() < progress_.best_cost) keep(egg);
  }
  // Counts an egg as one evaluation, and keeps it if it is the best so far.
  void count_evaluation(const Kind& egg) {
    ++progress_.evaluations;
    keep_if_best(egg);
  }

  Random random_;
  std::optional<Kind> best_so_far_;  // a method's constructor makes at least one egg

 private:
  [[gnu::noinline]] void keep(const Kind& egg) {
    best_so_far_ = egg;
    progress_.best_cost = egg.cost();
  }
};

// Decides when to restart, by counting the iterations since the lowest cost of the present attempt fell.
struct Stagnation {
  // Returns whether this cost is the lowest since the latest restart.
  bool record(int cost) {
    if (cost >= lowest) return false;
    lowest = cost;
    iterations = 0;
    return true;
  }
  // Counts an iteration that has ended, and returns whether it is time to restart.
  bool exceeds_limit() { return limit > 0 && ++iterations > limit; }
  void restart() { lowest = std::numeric_limits<int>::max(); }

  int limit;  // 0 for never
  int lowest = 0;
  int iterations = 0;
};

// A population of any kind, in the plain form that Search::population returns.
template <class Kind>
[[gnu::cold, gnu::noinline]] std::vector<Egg> eggs_of(const std::vector<Kind>& population) {
  std::vector<Egg> eggs(population.size());
  for (std::size_t index = 0; index < eggs.size(); ++index) eggs[index] = population[index].to_egg();
  return eggs;
}

}  // namespace sudoku::search
