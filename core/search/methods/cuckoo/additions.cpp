#include "core/search/methods/cuckoo/cuckoo_search.hpp"

// Where our additions join the paper's algorithm. As printed, its eggs soon all resemble the best one, in a
// local optimum. Three additions get them out: penalties (penalties.hpp), focus (focus.hpp) and chains
// (rows/chain.hpp). Restarts and self-tuning (parameter_control.hpp) are options that are off by default.
namespace sudoku::search {

template <class Observer>
void CuckooSearch::iterate(Observer& observer) {
  control_.propose(random_);
  algorithm_8(observer);
  if (!stagnation_.exceeds_limit()) return;
  generate_initial_population();
  observer.report([&] { return stagnation_event(); });
}
template void CuckooSearch::iterate(Unwatched&);
template void CuckooSearch::iterate(Recorder&);

// With `focus` 0 and `chain` 1, this is the paper's mutation. Returns whether it was focused.
bool CuckooSearch::mutate_egg_i(RowLog log) {
  if (users_mutation_) [[unlikely]] {
    users_mutation_->apply(*this, egg_i_.egg, log);
    return false;
  }
  const Targets targets = focus_.draw_targets(random_);
  mutate(egg_i_.egg, log, targets);
  return !targets.empty();
}

void CuckooSearch::evaluate_egg_i() {
  set_cost(egg_i_.egg);
  egg_i_.penalised_cost = egg_i_.egg.cost() + (penalties_.is_on() ? penalties_.on(egg_i_.egg) : 0);
  egg_i_.evaluated_at = ++progress_.evaluations;
}

// The search is stuck if no egg of this iteration beat the best. The same gain is self-tuning's reward.
// Returns the nest whose missing values were penalised, if any.
std::optional<int> CuckooSearch::penalise_if_stuck() {
  const int best = best_ranked_nest();
  const int gain = egg_best_.penalised_cost - nests_[best].penalised_cost;
  control_.reward(gain, static_cast<int>(progress_.evaluations - best_found_at_));
  if (gain > 0 || !penalties_.is_on()) return std::nullopt;

  penalties_.raise(nests_[best].egg);
  const bool faded = penalties_.has_just_faded();
  for (Nest& nest : nests_) {
    nest.penalised_cost = faded ? nest.egg.cost() + penalties_.on(nest.egg)
                                : nest.penalised_cost + penalties_.latest_rise_on(nest.egg);
  }
  return best;
}

// Under penalties or after a restart, Egg_best may cost more than an earlier egg did.
Egg CuckooSearch::best() const {
  return (egg_best_.egg.cost() == progress_.best_cost ? egg_best_.egg : *best_so_far_).to_egg();
}

}  // namespace sudoku::search
