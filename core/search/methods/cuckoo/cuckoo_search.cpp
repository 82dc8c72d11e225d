#include "core/search/methods/cuckoo/cuckoo_search.hpp"

#include <limits>
#include <utility>

namespace sudoku::search {

// Algorithm 8, the prefiltered discrete cuckoo search, with the paper's line numbers. A search can stop after
// any iteration, so this is the body of the loop, and the first three lines are elsewhere:
//   (1) D ← AC3(X, D, C)                       core/filter, before the search starts
//   (2) Nests ← GenerateInitialPopulation(D)   the constructor
//   (3) While ¬StopCondition do                whoever calls Search::advance
// Line 4 picks one egg at random, but Algorithm 9 works on every egg except the best. We follow Algorithm 9.
template <class Observer>
void CuckooSearch::algorithm_8(Observer& observer) {
  for (int i = 0; i < nest_count(); ++i) {  // (4) Egg_i from Nests
    if (i == best_nest_) continue;
    geometric_operators(i, observer);           // (5) Egg_i ← GeometricOperators
    const int j = random_.below(nest_count());  // (6) Egg_j ← ChooseRandomlyFrom
    const bool replaces = egg_i_.penalised_cost <= nests_[j].penalised_cost;  // (7) cost(Egg_i) ≤ cost(Egg_j)
    observer.report([&] { return comparison_event(i, j, replaces); });
    if (replaces) lay_egg_i_in(j);  // (8) Egg_j ← Egg_i
  }

  // This step alone is not in the paper, and does nothing in `cuckoo-literal`. See additions.cpp.
  if (const auto nest = penalise_if_stuck()) observer.report([&] { return penalties_event(*nest); });

  find_current_best();  // (10) Egg_best ← FindCurrentBest
  observer.report([&] { return best_event(); });
  for (const int nest : abandon_worse_nests()) {  // (11) Nests ← AbandonWorseNests
    observer.report([&] { return abandonment_event(nest); });
    build_new_solution(nest, observer);  // (12) Nests ← BuildNewSolutions
  }
}
template void CuckooSearch::algorithm_8(Unwatched&);
template void CuckooSearch::algorithm_8(Recorder&);

// Algorithm 9, the geometric operators, on the egg in nest i. The result is Egg_i.
template <class Observer>
void CuckooSearch::geometric_operators(int i, Observer& observer) {
  constexpr MaskWeights kWeightsOfExample2(0.55, 0.33);
  const PackedEgg& egg = nests_[i].egg;
  const RowLog log = log_for(observer);

  if (!crossover_) {
    egg_i_.egg.copy_from(egg);
  } else if (random_.happens(control_.pmx())) {          // (3) If rand() < P_pmx-multi
    pmx_crossover(egg, egg_best_.egg, egg_i_.egg, log);  // (4) PMXCrossover: Algorithm 2
    observer.report([&] { return geometric_crossover_event(i, true); });
  } else {  // (6) MultiParentalSortingCrossover: Algorithm 3
    sorting_crossover({&egg_best_.egg, &egg_last_best_, &egg}, kWeightsOfExample2, egg_i_.egg, log);
    observer.report([&] { return geometric_crossover_event(i, false); });
  }
  if (random_.happens(control_.mutate())) {  // (8) If rand() < P_mutate
    const bool focused = mutate_egg_i(log);  // (9) FeasibleGeometricMutation: Algorithm 5
    observer.report([&] { return geometric_mutation_event(i, focused); });
  }
  evaluate_egg_i();
}

// The paper does not spell BuildNewSolutions out. We read it as the Lévy flight of its Algorithm 1: the nest
// gets the best egg after a Lévy-distributed number of mutations.
template <class Observer>
void CuckooSearch::build_new_solution(int nest, Observer& observer) {
  const int length = control_.flights().draw(random_);
  egg_i_.egg.copy_from(egg_best_.egg);
  for (int step = 0; step < length; ++step) mutate_egg_i(log_for(observer));
  evaluate_egg_i();
  observer.report([&] { return flight_event(nest, length); });
  lay_egg_i_in(nest);
}

[[gnu::cold]] CuckooSearch::CuckooSearch(const Problem& problem, const Arguments& arguments,
                                         std::uint32_t seed, bool literal)
    : SearchOf(problem, arguments, seed),
      egg_i_{domains().blank_egg()},
      egg_best_(egg_i_),
      egg_last_best_(egg_i_.egg),
      nests_(whole_argument(arguments, "nests"), egg_i_),
      ranks_(nests_.size()),
      abandoned_(nests_.size()),
      control_(arguments, domains().side()),
      crossover_(argument(arguments, "crossover") != 0),
      penalties_(egg_i_.egg, whole_argument(arguments, "penalties")),
      focus_(domains(), Chance(argument(arguments, "focus"))),
      users_mutation_(problem.mutation),
      stagnation_{whole_argument(arguments, "restart")},
      literal_(literal) {
  generate_initial_population();
}

void CuckooSearch::generate_initial_population() {
  stagnation_.restart();
  for (int nest = 0; nest < nest_count(); ++nest) {
    fill(egg_i_.egg);
    evaluate_egg_i();
    lay_egg_i_in(nest);
  }
  find_current_best();
  egg_last_best_ = egg_best_.egg;
}

// Swapping is quicker than copying, and the egg that leaves the nest becomes the room for the next Egg_i.
void CuckooSearch::lay_egg_i_in(int nest) {
  if (stagnation_.record(egg_i_.egg.cost())) keep_if_best(egg_i_.egg);
  std::swap(nests_[nest], egg_i_);
}

int CuckooSearch::best_ranked_nest() const {
  int best = 0;
  std::int64_t lowest = nests_[0].rank();
  for (int nest = 1; nest < nest_count(); ++nest) {
    const std::int64_t rank = nests_[nest].rank();
    best = rank < lowest ? nest : best;
    lowest = std::min(rank, lowest);
  }
  return best;
}

void CuckooSearch::find_current_best() {
  best_nest_ = best_ranked_nest();
  std::swap(egg_last_best_, egg_best_.egg);
  egg_best_.egg.copy_from(nests_[best_nest_].egg);
  egg_best_.penalised_cost = nests_[best_nest_].penalised_cost;
  best_found_at_ = progress_.evaluations;
  if (focus_.is_on()) focus_.aim_at(egg_best_.egg);
}

// The share p_a of the nests, worst first, and never the best one.
std::span<const int> CuckooSearch::abandon_worse_nests() {
  const int count = std::min(control_.nests_to_abandon(nest_count(), random_), nest_count() - 1);
  for (int nest = 0; nest < nest_count(); ++nest) ranks_[nest] = nests_[nest].rank();
  for (int index = 0; index < count; ++index) {
    int worst = 0;
    std::int64_t highest = ranks_[0];
    for (int nest = 1; nest < nest_count(); ++nest) {
      worst = ranks_[nest] > highest ? nest : worst;
      highest = std::max(ranks_[nest], highest);
    }
    ranks_[worst] = std::numeric_limits<std::int64_t>::min();
    abandoned_[index] = worst;
  }
  return std::span(abandoned_).first(count);
}

std::size_t CuckooSearch::bytes() const {
  return sizeof *this + (nests_.size() + 4) * (egg_i_.egg.bytes() + 32) + penalties_.bytes() + focus_.bytes();
}

}  // namespace sudoku::search
