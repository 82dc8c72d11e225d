#pragma once

#include <memory>

#include "core/search/arguments.hpp"
#include "core/search/metaheuristic.hpp"
#include "core/search/narration.hpp"
#include "core/search/rows/kernels.hpp"

namespace sudoku::search {

inline constexpr Parameter kLongestChain{
    "chain",
    "Longest chain",
    kInteger,
    1,
    24,
    3,
    "Added. A mutation may pass a value along by up to this many swaps, until it fits. 1 is a plain swap."};

template <int kDefault>
inline constexpr Parameter kKeepDomains{
    "keep-domains",
    "Keep to domains",
    kSwitch,
    0,
    1,
    kDefault,
    "Added. Undoes a crossover in any row where it puts a value that the filter has ruled out."};

// The base of the methods whose eggs have a permutation in every row: `cuckoo`, `swarm` and `bees`. It gives
// them the paper's operators, as the two parameters above modify them, and the events that show their work.
class RowSearch : public Metaheuristic<PackedEgg> {
 protected:
  // A parent in an event. Its label is "`noun` N" if it has a nest, and `noun` alone if not.
  struct NamedEgg {
    const char* noun;
    int nest;
    const PackedEgg& egg;
  };

  RowSearch(const Problem& problem, const Arguments& arguments, std::uint32_t seed);

  const RowDomains& domains() const { return *domains_; }

  // Gives every row a random permutation within the domains.
  void fill(PackedEgg& egg);
  void set_cost(PackedEgg& egg) const { kernels_.cost(egg, *domains_); }
  void evaluate(PackedEgg& egg) {
    set_cost(egg);
    count_evaluation(egg);
  }

  // What to pass to an operator, so that its work is logged only while somebody watches.
  template <class Observer>
  RowLog log_for(const Observer& /*observer*/) {
    return Observer::kWatching ? &log_ : nullptr;
  }
  void pmx_crossover(const PackedEgg& first, const PackedEgg& second, PackedEgg& child, RowLog log,
                     RowSet rows = kAllRows) {
    kernels_.pmx(first, second, child, {keep_to_, rows}, random_, log);
  }
  void sorting_crossover(const std::array<const PackedEgg*, 3>& parents, MaskWeights weights,
                         PackedEgg& child, RowLog log, RowSet rows = kAllRows) {
    kernels_.sorting(parents, weights, child, {keep_to_, rows}, random_, log);
  }
  void mutate(PackedEgg& egg, RowLog log, Targets targets = {}) {
    if (longest_chain_ == 1 && targets.empty()) return kernels_.mutation(egg, *domains_, random_, log);
    kernels_.chain(egg, *domains_, longest_chain_, targets, random_, log);
  }

  // Each of these describes the egg that an operator has just made, and empties the log. They are in
  // row_events.cpp. A crossover is PMX if it has two parents, and the sorting crossover if it has three.
  Event crossover_event(int line, int nest, const PackedEgg& child, std::initializer_list<NamedEgg> parents,
                        int only_row = -1);
  Event mutation_event(int line, int nest, const PackedEgg& egg);
  // The mutations of a Lévy flight. The caller writes the event's sentence.
  Event mutations_event(int line, int nest, const PackedEgg& egg, const NamedEgg& parent);

 private:
  friend class Toolkit;

  Event operator_event(EventKind kind, int line, int nest, const PackedEgg& egg,
                       std::initializer_list<NamedEgg> parents);

  std::shared_ptr<const RowDomains> domains_;  // shared by the checkpoints of a run
  RowKernels kernels_;
  int longest_chain_;
  const RowDomains* keep_to_;  // null unless `keep-domains` is on
  std::vector<RowWork> log_;   // empty, except between a watched operator and its event
};

// A mutation that a user's script supplies. It must leave every row a permutation, and draw only the search's
// random numbers.
class Mutation {
 public:
  virtual ~Mutation() = default;
  virtual void apply(RowSearch& search, PackedEgg& egg, RowLog log) = 0;
};

}  // namespace sudoku::search
