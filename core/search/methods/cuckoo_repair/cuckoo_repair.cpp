#include "core/search/methods.hpp"

#include <algorithm>

#include "core/search/arguments.hpp"
#include "core/search/methods/cuckoo_repair/events.hpp"
#include "core/search/partial/refill.hpp"
#include "core/search/self_tuning.hpp"

namespace sudoku::search {

namespace {

constexpr int kMostNests = 200;
constexpr int kRepairTuningRound = 16;

int flight_step(const Shape& shape) { return 1 + shape.side() / 9; }

class CuckooRepair final : public SearchOf<CuckooRepair> {
 public:
  CuckooRepair(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : random_(seed),
        refiller_(std::make_shared<const Refiller>(problem, argument(arguments, "beliefs") != 0, random_)),
        by_belief_(refiller_->has_beliefs()),
        best_(frame().fixed),
        nests_(whole_argument(arguments, "nests"), best_),
        abandoned_(static_cast<int>((2 * argument(arguments, "abandon") * nest_count() + 1) / 2)),
        tolerance_(whole_argument(arguments, "tolerance")),
        patience_(whole_argument(arguments, "restart")),
        shortest_(whole_argument(arguments, "flight")),
        levy_(argument(arguments, "lambda"), shortest_, units()),
        self_tuning_(argument(arguments, "self-tuning") != 0),
        flight_(shortest_, 3, units(), flight_step(frame().shape), kRepairTuningRound),
        keep_(argument(arguments, "keep"), 0, 0.9, 0.15, kRepairTuningRound) {
    fill_afresh();
  }

  template <class Observer>
  void iterate(Observer& observer) {
    ++idle_iterations_;
    for (int nest = 0; nest < nest_count(); ++nest) {
      const PartialGrid egg = fly({nest, nests_[nest], false}, observer);
      const int host = random_.below(nest_count());
      const bool laid = egg.cost() <= nests_[host].cost() + tolerance_;
      observer.report([&] { return repair_story::compared(nest, egg, host, nests_[host], laid); });
      if (laid) nests_[host] = egg;
      if (progress_.finished()) return;
    }
    Ranking worst = rank_worst_first();
    for (int rank = 0; rank < abandoned_; ++rank) {
      const int nest = worst[rank];
      observer.report([&] { return repair_story::abandoned(nest, nests_[nest]); });
      nests_[nest] = fly({nest, nests_[nest], true}, observer);
      if (progress_.finished()) return;
    }
    if (idle_iterations_ >= patience_) {
      // Beliefs lead away from the solution of a few puzzles, so every other attempt does without them.
      by_belief_ = refiller_->has_beliefs() && !by_belief_;
      fill_afresh();
      observer.report(
          [&] { return repair_story::restarted(nests_, patience_, refiller_->has_beliefs(), by_belief_); });
    }
  }

  Egg best() const override { return best_.egg(); }
  std::vector<Egg> population() const override { return eggs_of(nests_); }
  std::vector<Gauge> gauges() const override {
    if (!self_tuning_) return {};
    return {{"Shortest flight", flight_.value()}, {"Keep", keep_.value()}};
  }
  std::size_t bytes() const override { return sizeof *this + nests_.size() * sizeof(PartialGrid); }

 private:
  using Ranking = std::array<std::uint8_t, kMostNests>;

  const Frame& frame() const { return refiller_->frame(); }
  int units() const { return frame().shape.units(); }
  int nest_count() const { return static_cast<int>(nests_.size()); }

  template <class Observer>
  PartialGrid fly(const repair_story::Origin& origin, Observer& observer) {
    const int shift = self_tuning_ ? static_cast<int>(flight_.propose(random_)) - shortest_ : 0;
    const double keep = self_tuning_ ? keep_.propose(random_) : keep_.value();
    const int length = std::min(levy_.draw(random_) + shift, units());
    const Clearing clearing(frame(), origin.egg, length, random_);
    observer.report([&] { return repair_story::flown(origin, clearing, levy_, length, shift); });
    PartialGrid egg = clearing.remains_of(origin.egg);
    const int choices = refiller_->refill(egg, origin.egg, {by_belief_, keep}, random_);
    observer.report([&] { return repair_story::refilled(origin, egg, choices); });
    evaluate(egg);
    if (self_tuning_) reward(origin.egg, egg, choices);
    return egg;
  }

  // A flight pays by moving far at no loss. A fall in cost alone would favour flights too short to get
  // anywhere.
  void reward(const PartialGrid& parent, const PartialGrid& egg, int choices) {
    const int distance = egg.cost() <= parent.cost() ? egg.count_differences(parent) : 0;
    const int gain = distance * distance;
    const int effort = frame().shape.side() / 2 + choices;
    flight_.reward(gain, effort);
    keep_.reward(gain, effort);
  }

  Ranking rank_worst_first() const {
    Ranking ranking;
    for (int nest = 0; nest < nest_count(); ++nest) {
      int rank = nest;
      for (; rank > 0 && nests_[ranking[rank - 1]].cost() < nests_[nest].cost(); --rank)
        ranking[rank] = ranking[rank - 1];
      ranking[rank] = nest;
    }
    return ranking;
  }

  // Once one egg is a solution, the nests after it are left as they were.
  void fill_afresh() {
    record_ = kMaxCells + 1;
    for (PartialGrid& nest : nests_) {
      nest = frame().fixed;
      refiller_->refill(nest, frame().fixed, {by_belief_, 0}, random_);
      evaluate(nest);
      if (progress_.finished()) return;
    }
  }

  void evaluate(const PartialGrid& egg) {
    ++progress_.evaluations;
    if (egg.cost() >= record_) return;
    record_ = egg.cost();
    idle_iterations_ = 0;
    if (egg.cost() < best_.cost()) best_ = egg;
    progress_.best_cost = best_.cost();
  }

  Random random_;
  std::shared_ptr<const Refiller> refiller_;
  bool by_belief_;  // since the last restart
  PartialGrid best_;
  std::vector<PartialGrid> nests_;
  int abandoned_;  // nests an iteration
  int tolerance_;
  int patience_;
  int shortest_;
  Levy levy_;
  bool self_tuning_;
  SelfTuner flight_;
  SelfTuner keep_;
  int record_ = 0;  // the lowest cost since the last restart
  int idle_iterations_ = 0;
};

std::vector<Parameter> repair_parameters(const Shape& shape) {
  using enum Parameter::Kind;
  const double side = shape.side();
  // About nine tenths of the cells: a shorter flight is mostly forced back to the same egg.
  const double shortest = std::min((7 * shape.side() + 1) / 4, shape.side() + 11);
  // On smaller grids beliefs gain little, and the hardest puzzles mislead them.
  const double beliefs = side == kMaxSide ? 1 : 0;
  return {
      {"nests", "Nests", kInteger, 1, kMostNests, 4, "How many eggs the search keeps."},
      {"abandon", "Abandon", kReal, 0, 1, 0.25,
       "The share of nests, worst first, that are abandoned in each iteration."},
      {"lambda", "Lévy exponent", kReal, 1, 50, 1.5,
       "The higher it is, the rarer long flights are. At 50 every flight is the shortest."},
      {"flight", "Shortest flight", kInteger, 1, 3 * side, shortest,
       "The fewest units (rows, columns and boxes) that a flight clears."},
      {"keep", "Keep", kReal, 0, 1, 0.5, "How strongly a choice in a refill favours the cell's old value."},
      {"tolerance", "Tolerance", kInteger, 0, 625, side == kMaxSide ? 3.0 : 2.0,
       "How many more empty cells a new egg may have than the egg that it replaces."},
      {"restart", "Restart after", kInteger, 1, 1e6, side > 9 ? 30.0 : 100.0,
       "How many iterations with no gain lead to a restart."},
      {"beliefs", "Beliefs", kSwitch, 0, 1, beliefs,
       "A refill chooses the likeliest candidate, by belief propagation, instead of one at random. Every "
       "other restart does without."},
      {"self-tuning", "Self-tuning", kSwitch, 0, 1, 0,
       "Adapts the shortest flight and Keep during the run, from what has been paying off."},
  };
}

// A hopeless run takes ten to twenty seconds. For its size, a refill is quick at 9×9 and slow by belief.
std::int64_t repair_iteration_limit(const Shape& shape) {
  if (shape.side() == 9) return 1'000'000;
  return shape.side() == kMaxSide ? 40'000 : 45'000'000 / shape.cells();
}

std::unique_ptr<Search> start_repair(const Problem& problem, const Arguments& arguments, std::uint32_t seed) {
  return std::make_unique<CuckooRepair>(problem, arguments, seed);
}

}  // namespace

constinit const Method kCuckooRepair{
    .name = "cuckoo-repair",
    .title = "Cuckoo search with repair",
    .summary =
        "Eggs are partial grids with no clash. A Lévy flight clears part of one, "
        "and propagation refills it.",
    .citation = "This project, after the cuckoo search of Soto et al. (2014)",
    .member = "nest",
    .cost_meaning = "empty cells",
    .default_filter = "singles",
    .pseudocode = repair_story::kPseudocode,
    .parameters = repair_parameters,
    .iteration_limit = repair_iteration_limit,
    .start = start_repair,
};

}  // namespace sudoku::search
