#pragma once

#include <limits>
#include <vector>

#include "core/search/arguments.hpp"
#include "core/search/methods/cuckoo/parameter_control.hpp"
#include "core/search/unit_filling.hpp"
#include "tests/core/search/reference/mutator.hpp"

namespace sudoku::search::reference {

// Other answers to what the paper leaves open. The product's are all false.
struct Readings {
  bool one_egg = false;       // an iteration moves one random egg, not every egg
  bool many_rows = false;     // a mutation is repeated for half of the rows, on average
  bool from_scratch = false;  // abandoned nests get random eggs, not flights from the best
  bool oldest_wins = false;   // the best egg stays put on ties
};

// `cuckoo` and `cuckoo-literal` in plain scalar code, which allocates nothing in its loop. It draws the
// same random numbers in the same order as the product, and so makes the same run.
class Cuckoo {
 public:
  Cuckoo(const Domains& domains, const Arguments& arguments, std::uint32_t seed, Readings readings = {})
      : domains_(domains),
        shape_(*domains.shape),
        side_(shape_.side()),
        readings_(readings),
        random_(seed),
        control_(arguments, side_),
        crossover_(argument(arguments, "crossover") != 0),
        fade_period_(whole_argument(arguments, "penalties")),
        mutator_(domains, Chance(argument(arguments, "focus")), whole_argument(arguments, "chain", 1)),
        keep_domains_(argument(arguments, "keep-domains") != 0),
        restart_(whole_argument(arguments, "restart")),
        nests_(whole_argument(arguments, "nests")) {
    populate();
  }

  void iterate() {
    control_.propose(random_);
    const int only = readings_.one_egg ? random_.below(size()) : -1;
    for (int nest = 0; nest < size(); ++nest) {
      if (nest == best_nest_ || (only >= 0 && nest != only)) continue;
      Nest child = nests_[nest];
      if (crossover_) cross(child);
      if (random_.happens(control_.mutate())) mutate_rows(child);
      evaluate(child);
      const int host = random_.below(size());
      if (child.penalised_cost <= nests_[host].penalised_cost) lay(child, host);
    }
    penalise_if_stuck();
    find_best();
    abandon();
    if (restart_ > 0 && ++stalled_for_ > restart_) populate();
    ++progress.iterations;
  }

  std::vector<Egg> population() const {
    std::vector<Egg> eggs;
    for (const Nest& nest : nests_) {
      Egg& egg = eggs.emplace_back(Egg{{}, nest.cost});
      for (int cell = 0; cell < shape_.cells(); ++cell)
        egg.values.push_back(nest.rows[cell / side_][cell % side_]);
    }
    return eggs;
  }

  Progress progress{.best_cost = std::numeric_limits<int>::max()};

 private:
  struct Nest {
    Rows rows{};
    Missing missing{};
    int cost = 0;
    int penalised_cost = 0;
    std::int64_t laid_at = 0;
  };

  int size() const { return static_cast<int>(nests_.size()); }
  void fill(Nest& nest) {
    for (int row = 0; row < side_; ++row) fill_unit(domains_, row, random_, nest.rows[row].data());
  }

  void populate() {
    lowest_since_restart_ = std::numeric_limits<int>::max();
    for (int index = 0; index < size(); ++index) {
      Nest nest;
      fill(nest);
      evaluate(nest);
      lay(nest, index);
    }
    find_best();
    last_best_ = best_;
  }

  void cross(Nest& child) {
    const bool by_pmx = random_.happens(control_.pmx());
    for (int row = 0; row < side_; ++row) {
      Line& own = child.rows[row];
      const Line& best = best_.rows[row];
      if (own == best && (by_pmx || best == last_best_.rows[row])) continue;
      if (by_pmx) {
        const TwoDraws ends(random_);
        const int one_end = ends.first_below(side_);
        const int other_end = ends.second_below(side_);
        own = pmx(own, best, side_, std::min(one_end, other_end), std::max(one_end, other_end) + 1);
      } else {
        own = sorting_crossover({best, last_best_.rows[row], own}, random_mask(), side_);
      }
      for (int position = 0; position < side_ && keep_domains_; ++position) {
        if (!mutator_.allows(row, position, own[position])) own = best;
      }
    }
  }

  Line random_mask() {
    Line mask{};
    std::uint64_t bytes = 0;
    for (int position = 0; position < side_; ++position, bytes >>= 8) {
      if (position % 8 == 0) bytes = random_.bits64();
      mask[position] = bytes % 256 < 141 ? 0 : bytes % 256 < 225 ? 1 : 2;  // 0.55, 0.33 and 0.12
    }
    return mask;
  }

  void mutate_rows(Nest& nest) {
    if (!readings_.many_rows) return mutator_.mutate(nest.rows, random_);
    for (int row = 0; row < side_; ++row) {
      if (random_.below(2) == 0) mutator_.mutate(nest.rows, random_);
    }
  }

  void evaluate(Nest& nest) {
    nest.cost = 0;
    std::fill_n(nest.missing.begin(), 2 * side_, shape_.all_values());
    for (int row = 0, cell = 0; row < side_; ++row) {
      for (int column = 0; column < side_; ++column, ++cell) {
        const ValueSet others = ~set_of(nest.rows[row][column]);
        nest.missing[column] &= others;
        nest.missing[side_ + shape_.box_of(cell)] &= others;
      }
    }
    for (int unit = 0; unit < 2 * side_; ++unit) nest.cost += size_of(nest.missing[unit]);
    if (nest.cost == 0) {
      for (int cell = 0; cell < shape_.cells(); ++cell)
        nest.cost += !contains(domains_[cell], nest.rows[cell / side_][cell % side_]);
    }
    weigh(nest);
    nest.laid_at = ++progress.evaluations;
  }

  void weigh(Nest& nest) const {
    nest.penalised_cost = nest.cost;
    for (int unit = 0; unit < 2 * side_ && fade_period_ > 0; ++unit) {
      for_each_value(nest.missing[unit],
                     [&](Value value) { nest.penalised_cost += penalties_[unit][value]; });
    }
  }

  void lay(const Nest& egg, int nest) {
    nests_[nest] = egg;
    if (egg.cost < lowest_since_restart_) stalled_for_ = 0;
    lowest_since_restart_ = std::min(lowest_since_restart_, egg.cost);
    progress.best_cost = std::min(progress.best_cost, egg.cost);
  }

  bool better(int one, int other) const {
    const Nest& a = nests_[one];
    const Nest& b = nests_[other];
    if (a.penalised_cost != b.penalised_cost) return a.penalised_cost < b.penalised_cost;
    return readings_.oldest_wins ? a.laid_at < b.laid_at : a.laid_at > b.laid_at;
  }

  int leader() const {
    int leader = 0;
    for (int nest = 1; nest < size(); ++nest) leader = better(nest, leader) ? nest : leader;
    return leader;
  }

  void penalise_if_stuck() {
    const Nest& leading = nests_[leader()];
    const int gain = best_.penalised_cost - leading.penalised_cost;
    control_.reward(gain, static_cast<int>(progress.evaluations - best_found_at_));
    if (gain > 0 || fade_period_ == 0) return;
    for (int unit = 0; unit < 2 * side_; ++unit) {
      for_each_value(leading.missing[unit],
                     [&](Value value) { penalties_[unit][value] += penalties_[unit][value] < 15; });
    }
    if (++raises_ % fade_period_ == 0) {
      for (int unit = 0; unit < 2 * side_; ++unit) {
        for (int& penalty : penalties_[unit]) penalty -= penalty > 0;
      }
    }
    for (Nest& nest : nests_) weigh(nest);
  }

  void find_best() {
    best_nest_ = leader();
    last_best_ = best_;
    best_ = nests_[best_nest_];
    best_found_at_ = progress.evaluations;
    mutator_.aim_at(best_.missing);
  }

  void abandon() {
    const int count = std::min(control_.nests_to_abandon(size(), random_), size() - 1);
    std::array<bool, 200> rebuilt{};
    for (int done = 0; done < count; ++done) {
      int worst = best_nest_;
      for (int nest = 0; nest < size(); ++nest) worst = !rebuilt[nest] && better(worst, nest) ? nest : worst;
      rebuilt[worst] = true;
      Nest egg = best_;
      if (readings_.from_scratch) {
        fill(egg);
      } else {
        for (int steps = control_.flights().draw(random_); steps > 0; --steps)
          mutator_.mutate(egg.rows, random_);
      }
      evaluate(egg);
      lay(egg, worst);
    }
  }

  Domains domains_;
  const Shape& shape_;
  int side_;
  Readings readings_;
  Random random_;
  ParameterControl control_;
  bool crossover_;
  int fade_period_;
  Mutator mutator_;
  bool keep_domains_;
  int restart_;

  std::vector<Nest> nests_;
  Nest best_;
  Nest last_best_;
  int best_nest_ = 0;
  std::int64_t best_found_at_ = 0;
  std::array<std::array<int, kMaxSide + 1>, 2 * kMaxSide> penalties_{};
  std::int64_t raises_ = 0;
  int lowest_since_restart_ = 0;
  int stalled_for_ = 0;
};

}  // namespace sudoku::search::reference
