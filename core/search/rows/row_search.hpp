#pragma once

#include <memory>

#include "core/search/method.hpp"
#include "core/search/narration.hpp"
#include "core/search/rows/mutation.hpp"

namespace sudoku::search {

inline constexpr Parameter kLongestChain{
    "chain",
    "Longest chain",
    Parameter::Kind::kInteger,
    1,
    24,
    3,
    "Added. A mutation may pass a value along by up to this many swaps, until it fits. 1 is a plain swap."};

constexpr Parameter keep_domains_parameter(bool on) {
  return {"keep-domains",
          "Keep to domains",
          Parameter::Kind::kSwitch,
          0,
          1,
          on ? 1.0 : 0.0,
          "Added. Undoes a crossover in any row where it puts a value that the filter has ruled out."};
}

// What the searches on PackedEggs have in common: the domains, the random numbers, the two parameters
// above, the best egg so far, and the operators' log.
class RowWorkshop {
 public:
  RowWorkshop(const Problem& problem, const Arguments& arguments, std::uint32_t seed, Progress& progress);

  const RowDomains& domains() const { return *domains_; }
  const PackedEgg& record() const { return record_; }
  CrossoverScope scope(RowSet rows = ~RowSet{0}) const {
    return {keep_domains_ ? domains_.get() : nullptr, rows};
  }

  void fill(PackedEgg& egg) { domains_->fill(egg, random); }
  void mutate(PackedEgg& egg, RowLog log, Mutation::Aims aims = {}) {
    feasible_mutation(egg, *domains_, {longest_chain_, aims}, random, log);
  }
  void keep_if_best(const PackedEgg& egg, Progress& progress) {
    if (egg.cost >= progress.best_cost) return;
    record_ = egg;
    progress.best_cost = egg.cost;
  }
  // Evaluates an egg, counts that, and keeps it if it is the best so far.
  void assess(PackedEgg& egg, Progress& progress);

  template <class Observer>
  RowLog log(const Observer& /*observer*/) {
    return Observer::kWatching ? &log_ : nullptr;
  }
  Handiwork handiwork(int line, int nest, const PackedEgg& egg) { return {line, nest, egg, *domains_, log_}; }

  Random random;

 private:
  std::shared_ptr<const RowDomains> domains_;
  int longest_chain_;
  bool keep_domains_;
  PackedEgg record_;
  std::vector<RowWork> log_;  // empty but between a watched operator and its event
};

}  // namespace sudoku::search
