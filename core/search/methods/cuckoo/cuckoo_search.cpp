#include "core/search/methods/cuckoo/cuckoo_search.hpp"

#include <limits>
#include <utility>

#include "core/search/arguments.hpp"
#include "core/search/rows/cost.hpp"
#include "core/search/rows/pmx.hpp"
#include "core/search/rows/sorting_crossover.hpp"

namespace sudoku::search {

// Algorithm 8, lines 4 to 12. Line 1 is the filter and line 2 the constructor.
template <class Observer>
void CuckooSearch::iterate(Observer& observer) {
  controls_.propose(shop_.random);

  for (int nest = 0; nest < nest_count(); ++nest) {
    if (nest == best_nest_) continue;
    geometric_operators(nest, observer);
    const int host = shop_.random.below(nest_count());
    const bool replaces = new_.burden <= nests_[host].burden;
    observer.report([&] { return tell_comparison(nest, host, replaces); });
    if (replaces) lay_new_egg(host);
  }
  penalise_if_stuck(observer);

  find_current_best();
  observer.report([&] { return tell_best(); });
  for (const int nest : abandon_worse_nests()) {
    observer.report([&] { return tell_abandonment(nest); });
    build_new_solution(nest, observer);
  }
  restart_if_stalled(observer);
}

// Algorithm 9, for the egg in one nest.
template <class Observer>
void CuckooSearch::geometric_operators(int nest, Observer& observer) {
  constexpr MaskWeights kExample2(0.55, 0.33);
  const PackedEgg& egg = nests_[nest].egg;
  const RowLog log = shop_.log(observer);

  if (!crossing_) {
    new_.egg.copy_from(egg);
  } else if (shop_.random.happens(controls_.pmx())) {
    pmx_crossover(egg, best_.egg, new_.egg, shop_.scope(), shop_.random, log);
    observer.report([&] { return tell_crossover(nest, true); });
  } else {
    sorting_crossover({&best_.egg, &last_best_, &egg}, kExample2, new_.egg, shop_.scope(), shop_.random, log);
    observer.report([&] { return tell_crossover(nest, false); });
  }
  if (shop_.random.happens(controls_.mutate())) {
    const bool focused = mutate_new_egg(log);
    observer.report([&] { return tell_mutation(nest, focused); });
  }
  weigh_new_egg();
}

template <class Observer>
void CuckooSearch::build_new_solution(int nest, Observer& observer) {
  const int length = controls_.flights().draw(shop_.random);
  new_.egg.copy_from(best_.egg);
  for (int step = 0; step < length; ++step) mutate_new_egg(shop_.log(observer));
  weigh_new_egg();
  observer.report([&] { return tell_flight(nest, length); });
  lay_new_egg(nest);
}

template <class Observer>
void CuckooSearch::penalise_if_stuck(Observer& observer) {
  const int leader = leading_nest();
  const int gain = best_.burden - nests_[leader].burden;
  controls_.reward(gain, static_cast<int>(progress_.evaluations - best_found_at_));
  if (gain > 0 || additions_.penalty_life == 0) return;

  penalties_.raise(nests_[leader].egg);
  const bool fading = ++raises_since_fade_ == additions_.penalty_life;
  if (fading) {
    penalties_.fade();
    raises_since_fade_ = 0;
  }
  for (Nest& nest : nests_) {
    nest.burden =
        fading ? nest.egg.cost + penalties_.on(nest.egg) : nest.burden + penalties_.latest_rise_on(nest.egg);
  }
  observer.report([&] { return tell_penalties(leader, fading); });
}

template <class Observer>
void CuckooSearch::restart_if_stalled(Observer& observer) {
  if (additions_.restart == 0 || ++stalled_for_ <= additions_.restart) return;
  generate_initial_population();
  observer.report([&] { return tell_restart(); });
}

template void CuckooSearch::iterate(Unwatched&);
template void CuckooSearch::iterate(Recorder&);

[[gnu::cold]] CuckooSearch::CuckooSearch(const Problem& problem, const Arguments& arguments,
                                         std::uint32_t seed, const Lines& lines)
    : lines_(&lines),
      shop_(problem, arguments, seed, progress_),
      controls_(arguments, shop_.domains().side()),
      additions_{whole_argument(arguments, "penalties"), Chance(argument(arguments, "focus")),
                 whole_argument(arguments, "restart")},
      crossing_(argument(arguments, "crossover") != 0),
      new_{PackedEgg(shop_.domains().side())},
      best_(new_),
      last_best_(new_.egg),
      penalties_(shop_.domains().side()),
      focus_(shop_.domains()),
      ranks_(whole_argument(arguments, "nests")),
      abandoned_(ranks_.size()) {
  nests_.resize(ranks_.size(), new_);
  generate_initial_population();
}

void CuckooSearch::generate_initial_population() {
  lowest_since_restart_ = std::numeric_limits<int>::max();
  for (int nest = 0; nest < nest_count(); ++nest) {
    shop_.fill(new_.egg);
    weigh_new_egg();
    lay_new_egg(nest);
  }
  find_current_best();
  last_best_ = best_.egg;
}

bool CuckooSearch::mutate_new_egg(RowLog log) {
  const bool focused = focus_.has_gaps() && shop_.random.happens(additions_.focus);
  shop_.mutate(new_.egg, log, focused ? focus_.gaps() : Mutation::Aims{});
  return focused;
}

void CuckooSearch::weigh_new_egg() {
  evaluate(new_.egg, shop_.domains());
  new_.burden = new_.egg.cost + (additions_.penalty_life > 0 ? penalties_.on(new_.egg) : 0);
  new_.laid_at = ++progress_.evaluations;
}

void CuckooSearch::lay_new_egg(int nest) {
  if (new_.egg.cost < lowest_since_restart_) {
    lowest_since_restart_ = new_.egg.cost;
    stalled_for_ = 0;
    shop_.keep_if_best(new_.egg, progress_);
  }
  std::swap(nests_[nest], new_);
}

int CuckooSearch::leading_nest() const {
  int leader = 0;
  std::int64_t lowest = nests_[0].rank();
  for (int nest = 1; nest < nest_count(); ++nest) {
    const std::int64_t rank = nests_[nest].rank();
    leader = rank < lowest ? nest : leader;
    lowest = std::min(rank, lowest);
  }
  return leader;
}

void CuckooSearch::find_current_best() {
  best_nest_ = leading_nest();
  std::swap(last_best_, best_.egg);
  best_.egg.copy_from(nests_[best_nest_].egg);
  best_.burden = nests_[best_nest_].burden;
  best_found_at_ = progress_.evaluations;
  if (additions_.focus.passes(0)) focus_.aim_at(best_.egg);
}

// Worst first, and never the best nest.
std::span<const int> CuckooSearch::abandon_worse_nests() {
  const int count = std::min(controls_.nests_to_abandon(nest_count(), shop_.random), nest_count() - 1);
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

// Under penalties the best egg may cost more than an earlier one did.
Egg CuckooSearch::best() const {
  return (best_.egg.cost == shop_.record().cost ? best_.egg : shop_.record()).unpacked();
}

[[gnu::cold]] std::vector<Egg> CuckooSearch::population() const {
  std::vector<Egg> eggs(nests_.size());
  for (int nest = 0; nest < nest_count(); ++nest) eggs[nest] = nests_[nest].egg.unpacked();
  return eggs;
}

std::size_t CuckooSearch::bytes() const {
  return sizeof *this + (nests_.size() + 4) * (shop_.record().bytes() + 32) + penalties_.bytes() +
         focus_.bytes();
}

}  // namespace sudoku::search
