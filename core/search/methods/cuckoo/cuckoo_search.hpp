#pragma once

#include <vector>

#include "core/search/methods/cuckoo/focus.hpp"
#include "core/search/methods/cuckoo/parameter_control.hpp"
#include "core/search/methods/cuckoo/penalties.hpp"
#include "core/search/rows/row_search.hpp"

namespace sudoku::search {

// The prefiltered cuckoo search of Soto, Crawford, Galleguillos, Monfroy and Paredes (2014): "the paper".
// `cuckoo-literal` is this class with every addition off.
class CuckooSearch final : public SearchOf<CuckooSearch, RowSearch> {
 public:
  CuckooSearch(const Problem& problem, const Arguments& arguments, std::uint32_t seed, bool literal);

  template <class Observer>
  void iterate(Observer& observer);

  Egg best() const override;
  std::vector<Egg> population() const override { return eggs_of(nests_); }
  std::vector<Gauge> gauges() const override { return control_.gauges(); }
  std::size_t bytes() const override;

 private:
  struct Nest {
    // Lower is better. Of two equal eggs the newer wins, so that the best egg moves across a plateau.
    // The cost stands above bit 48, where no count of evaluations reaches.
    std::int64_t rank() const { return (std::int64_t{penalised_cost} << 48) - evaluated_at; }
    Egg to_egg() const { return egg.to_egg(); }
    std::string cost_in_words() const { return search::cost_in_words(egg.cost(), penalised_cost); }

    PackedEgg egg;
    int penalised_cost = 0;         // what eggs are compared by; without penalties, the paper's cost
    std::int64_t evaluated_at = 0;  // the count of evaluations when this egg was costed
  };

  // The paper, in cuckoo_search.cpp.
  template <class Observer>
  void algorithm_8(Observer& observer);
  template <class Observer>
  void geometric_operators(int i, Observer& observer);
  template <class Observer>
  void build_new_solution(int nest, Observer& observer);
  void generate_initial_population();
  void lay_egg_i_in(int nest);
  void find_current_best();
  std::span<const int> abandon_worse_nests();
  int best_ranked_nest() const;
  int nest_count() const { return static_cast<int>(nests_.size()); }

  // What we add, in additions.cpp.
  bool mutate_egg_i(RowLog log);
  void evaluate_egg_i();
  std::optional<int> penalise_if_stuck();

  // What a watcher sees, in events.cpp. The lines are those of `cuckoo`'s pseudocode. That of
  // `cuckoo-literal` has no line for penalties, so its later lines have numbers that are one lower.
  enum { kPmxLine = 5, kSortLine = 7, kMutateLine = 9, kRejectLine = 11, kLayLine, kPenaliseLine };
  enum { kBestLine = kPenaliseLine + 1, kAbandonLine, kBuildLine, kRestartLine };
  int line(int number) const { return literal_ && number > kPenaliseLine ? number - 1 : number; }
  Event geometric_crossover_event(int i, bool pmx);
  Event geometric_mutation_event(int i, bool focused);
  Event comparison_event(int i, int j, bool replaces) const;
  Event penalties_event(int nest) const;
  Event best_event() const;
  Event abandonment_event(int nest) const;
  Event flight_event(int nest, int length);
  Event stagnation_event() const;

  Nest egg_i_;               // the egg being made
  Nest egg_best_;            // as of the latest FindCurrentBest
  PackedEgg egg_last_best_;  // as of the one before
  std::vector<Nest> nests_;
  int best_nest_ = 0;
  std::int64_t best_found_at_ = 0;   // the count of evaluations at the latest FindCurrentBest
  std::vector<std::int64_t> ranks_;  // room for abandon_worse_nests, so that it allocates nothing
  std::vector<int> abandoned_;

  ParameterControl control_;
  bool crossover_;  // off only for ablation studies
  Penalties penalties_;
  Focus focus_;
  std::shared_ptr<Mutation> users_mutation_;  // usually null
  Stagnation stagnation_;
  bool literal_;
};

}  // namespace sudoku::search
