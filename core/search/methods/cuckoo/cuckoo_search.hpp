#pragma once

#include <vector>

#include "core/search/methods/cuckoo/focus.hpp"
#include "core/search/methods/cuckoo/parameter_control.hpp"
#include "core/search/methods/cuckoo/penalties.hpp"
#include "core/search/rows/row_search.hpp"

namespace sudoku::search {

// The prefiltered cuckoo search of Soto et al. (2014). With no additions it is the printed algorithm.
class CuckooSearch final : public SearchOf<CuckooSearch> {
 public:
  // Where each operation stands in a method's pseudocode.
  struct Lines {
    int replace, reject, penalise, find_best, abandon, build, restart, pmx, sorting, mutation;
  };

  CuckooSearch(const Problem& problem, const Arguments& arguments, std::uint32_t seed, const Lines& lines);

  template <class Observer>
  void iterate(Observer& observer);

  Egg best() const override;
  std::vector<Egg> population() const override;
  std::vector<Gauge> gauges() const override { return controls_.gauges(); }
  std::size_t bytes() const override;

 private:
  // What `cuckoo` adds to the paper, with the workshop's two. Each is described in methods.cpp.
  struct Additions {
    int penalty_life;  // 0 for no penalties
    Chance focus;
    int restart;  // 0 for never
  };

  struct Nest {
    PackedEgg egg;
    int burden = 0;            // what eggs are compared by: the cost, plus any penalties
    std::int64_t laid_at = 0;  // the count of evaluations

    // Lower is better. Of two equal eggs the newer wins, so that the best egg moves across a plateau.
    std::int64_t rank() const { return (std::int64_t{burden} << 48) - laid_at; }
  };

  template <class Observer>
  void geometric_operators(int nest, Observer& observer);
  template <class Observer>
  void penalise_if_stuck(Observer& observer);
  template <class Observer>
  void build_new_solution(int nest, Observer& observer);
  template <class Observer>
  void restart_if_stalled(Observer& observer);

  void generate_initial_population();
  bool mutate_new_egg(RowLog log);  // whether it was focused
  void weigh_new_egg();
  void lay_new_egg(int nest);
  int leading_nest() const;
  void find_current_best();
  std::span<const int> abandon_worse_nests();
  int nest_count() const { return static_cast<int>(nests_.size()); }

  // In cuckoo_events.cpp.
  Event tell_crossover(int nest, bool pmx);
  Event tell_mutation(int nest, bool focused);
  Event tell_comparison(int nest, int host, bool replaces) const;
  Event tell_penalties(int nest, bool faded) const;
  Event tell_best() const;
  Event tell_abandonment(int nest) const;
  Event tell_flight(int nest, int length);
  Event tell_restart() const;
  static std::string cost_in_words(const Nest& nest);

  const Lines* lines_;
  RowWorkshop shop_;
  CuckooControls controls_;
  Additions additions_;
  bool crossing_;

  std::vector<Nest> nests_;
  Nest new_;   // the egg being made
  Nest best_;  // as of the latest FindCurrentBest
  int best_nest_ = 0;
  std::int64_t best_found_at_ = 0;  // the count of evaluations
  PackedEgg last_best_;             // the best egg of the iteration before

  Penalties penalties_;
  int raises_since_fade_ = 0;
  Focus focus_;  // on the best egg's gaps
  int lowest_since_restart_ = 0;
  int stalled_for_ = 0;

  std::vector<std::int64_t> ranks_;  // scratch
  std::vector<int> abandoned_;
};

}  // namespace sudoku::search
