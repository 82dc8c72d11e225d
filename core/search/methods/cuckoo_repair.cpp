#include <algorithm>

#include "core/search/arguments.hpp"
#include "core/search/levy.hpp"
#include "core/search/metaheuristic.hpp"
#include "core/search/methods.hpp"
#include "core/search/narration.hpp"
#include "core/search/partial/cleared_units.hpp"
#include "core/search/partial/network_refill.hpp"
#include "core/search/partial/refill.hpp"
#include "core/search/self_tuning.hpp"

namespace sudoku::search {
namespace {

constexpr std::array<std::string_view, 11> kRepairPseudocode{
    "fill every nest by propagation",
    "while the best egg has an empty cell",
    "  for each nest",
    "    fly: clear a Lévy number of units of its egg",
    "    refill: place singles, choose when stuck, never undo",
    "    pick a nest at random",
    "    if the new egg is not much worse, lay it there",
    "  abandon the worst nests",
    "  give each the egg of one more flight, good or bad",
    "  if nothing has been gained for too long",
    "    restart: fill every nest afresh",
};

constexpr int kMostNests = 200;

std::vector<Parameter> repair_parameters(const Shape& shape) {
  const double side = shape.side();
  // This many units cover about nine tenths of the cells. After a shorter flight, propagation mostly rebuilds
  // the same egg.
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
       "other restart does without.",
       /*is_classic_only=*/true},
      {"self-tuning", "Self-tuning", kSwitch, 0, 1, 0,
       "Adapts the shortest flight and Keep during the run, from what has been paying off."},
      {"strong", "Strong refill", kSwitch, 0, 1, 0,
       "A refill also strikes what Hall sets and locked candidates rule out. It pays on large puzzles with "
       "one solution.",
       /*is_classic_only=*/true},
  };
}

// These limits end a hopeless run after ten to twenty seconds. 9×9 has a quicker refill of its own, and 25×25
// refills by belief, which is slow.
std::int64_t repair_iteration_limit(const Shape& shape) {
  if (shape.side() == 9) return 1'000'000;
  return shape.side() == kMaxSide ? 40'000 : 45'000'000 / shape.cells();
}

// Cuckoo search on partial grids. The nests, the Lévy flights and the abandoning are those of Soto et al.
// (2014), but a flight is a step of large neighbourhood search: it clears some units of an egg, and
// propagation refills them. An iteration is one flight from each nest, and one more from each abandoned nest.
class CuckooRepair final : public SearchOf<CuckooRepair, Metaheuristic<PartialGrid>> {
 public:
  [[gnu::cold]] CuckooRepair(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : SearchOf(seed),
        interrupt_(problem.interrupt),
        refiller_(std::make_shared<const Refiller>(problem, argument(arguments, "beliefs") != 0, random_,
                                                   argument(arguments, "strong") != 0)),
        by_belief_(refiller_->has_beliefs()),
        nests_(whole_argument(arguments, "nests"), domains().fixed),
        abandoned_(static_cast<int>((2 * argument(arguments, "abandon") * nest_count() + 1) / 2)),
        tolerance_(whole_argument(arguments, "tolerance")),
        stagnation_{whole_argument(arguments, "restart")},
        shortest_(whole_argument(arguments, "flight")),
        levy_(argument(arguments, "lambda"), shortest_, units()),
        self_tuning_(argument(arguments, "self-tuning") != 0),
        flight_(shortest_, 3, units(), 1 + static_cast<int>(domains().shape.side() / 9), kTuningRound),
        keep_(argument(arguments, "keep"), 0, 0.9, 0.15, kTuningRound) {
    if (!problem.domains.rules.classic()) network_refiller_.emplace(problem.domains);
    restart();
  }

  template <class Observer>
  void iterate(Observer& observer) {
    ++stagnation_.iterations;
    for (int nest = 0; nest < nest_count(); ++nest) {
      const PartialGrid egg = fly(nest, /*abandoned=*/false, observer);
      const int host = random_.below(nest_count());
      const bool laid = egg.cost() <= nests_[host].cost() + tolerance_;
      observer.report([&] { return comparison_event(nest, egg, host, laid); });
      if (laid) nests_[host] = egg;
      if (progress_.finished()) return;
    }
    Ranking worst = rank_worst_first();
    for (int rank = 0; rank < abandoned_; ++rank) {
      const int nest = worst[rank];
      observer.report([&] { return abandonment_event(nest); });
      nests_[nest] = fly(nest, /*abandoned=*/true, observer);
      if (progress_.finished()) return;
    }
    if (stagnation_.iterations < stagnation_.limit) return;
    // Beliefs lead away from the solution of a few puzzles, so every other attempt does without them.
    by_belief_ = refiller_->has_beliefs() && !by_belief_;
    restart();
    observer.report([&] { return stagnation_event(); });
  }

  std::vector<Egg> population() const override { return eggs_of(nests_); }
  std::vector<Gauge> gauges() const override {
    if (!self_tuning_) return {};
    return {{"Shortest flight", flight_.value()}, {"Keep", keep_.value()}};
  }
  std::size_t bytes() const override { return sizeof *this + nests_.size() * sizeof(PartialGrid); }

 private:
  enum Line { kFlyLine = 3, kRefillLine, kLayLine = 6, kAbandonLine, kRebuildLine, kRestartLine = 10 };
  using Ranking = std::array<std::uint8_t, kMostNests>;
  static constexpr int kTuningRound = 16;
  // An iteration may have hundreds of refills, so the limits are checked inside it: after this many random
  // refills, which take microseconds, and after every refill by belief, which takes milliseconds.
  static constexpr int kRefillsUnasked = 8;

  const PartialDomains& domains() const { return refiller_->domains(); }
  int units() const { return domains().shape.units(); }
  int nest_count() const { return static_cast<int>(nests_.size()); }

  int refill(PartialGrid& egg, const PartialGrid& parent, double keep) {
    if (network_refiller_) return network_refiller_->refill(egg, parent, keep, random_);
    return refiller_->refill(egg, parent, by_belief_, keep, random_);
  }

  // Makes a new egg from the one in a nest.
  template <class Observer>
  PartialGrid fly(int nest, bool abandoned, Observer& observer) {
    const PartialGrid& parent = nests_[nest];
    const int shift = self_tuning_ ? static_cast<int>(flight_.propose(random_)) - shortest_ : 0;
    const double keep = self_tuning_ ? keep_.propose(random_) : keep_.value();
    const int length = std::min(levy_.draw(random_) + shift, units());
    const ClearedUnits cleared(domains(), parent, length, random_);
    PartialGrid egg = cleared.remains_of(parent);
    observer.report([&] { return flight_event(nest, abandoned, egg, cleared, length, shift); });
    const int choices = refill(egg, parent, keep);
    observer.report([&] { return refill_event(nest, abandoned, egg, choices); });
    evaluate(egg);
    if (self_tuning_) reward(parent, egg, choices);
    return egg;
  }

  // Self-tuning rewards a flight for moving far at no loss. Rewarding only a fall in cost would favour
  // flights too short to get anywhere.
  void reward(const PartialGrid& parent, const PartialGrid& egg, int choices) {
    const int distance = egg.cost() <= parent.cost() ? egg.count_differences(parent) : 0;
    const int gain = distance * distance;
    const int effort = domains().shape.side() / 2 + choices;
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

  // Once the search has finished, the remaining nests are left as they were.
  [[gnu::noinline]] void restart() {
    stagnation_.restart();
    for (PartialGrid& nest : nests_) {
      nest = domains().fixed;
      refill(nest, domains().fixed, 0);
      evaluate(nest);
      if (progress_.finished()) return;
    }
  }

  void evaluate(const PartialGrid& egg) {
    count_evaluation(egg);
    stagnation_.record(egg.cost());
    if (by_belief_ || progress_.evaluations % kRefillsUnasked == 0) heed(interrupt_);
  }

  // An event about an egg that is being made from the one in a nest, with the cells that differ highlighted.
  [[gnu::cold, gnu::noinline]] Event child_event(EventKind kind, Line line, int nest,
                                                 const PartialGrid& egg) const {
    Event event = event_of(kind, line, {nest}, egg.to_egg(), {});
    add_parent(event, {"nest ", nest + 1}, nest, nests_[nest].to_egg());
    highlight_changes(event, event.parents[0].egg);
    return event;
  }

  [[gnu::cold]] Event flight_event(int nest, bool abandoned, const PartialGrid& egg,
                                   const ClearedUnits& cleared, int length, int shift) const {
    Event event = child_event(EventKind::kFlight, abandoned ? kRebuildLine : kFlyLine, nest, egg);
    event.sentence =
        join({"A flight of ", counted(length, "unit"), " clears ", counted(std::ssize(event.cells), "cell"),
              " of the egg from nest ", nest + 1, "."});
    event.units = cleared.units();
    // Self-tuning slides the distribution. The chance of clearing more units than there are goes to the last.
    Flight& flight = event.flight.emplace(levy_.describe(length, "units"));
    flight.shortest += shift;
    for (; shift > 0; --shift) {
      const float beyond = flight.probabilities.back();
      flight.probabilities.pop_back();
      flight.probabilities.back() += beyond;
    }
    return event;
  }

  [[gnu::cold]] Event refill_event(int nest, bool abandoned, const PartialGrid& egg, int choices) const {
    Event event = child_event(EventKind::kBuild, abandoned ? kRebuildLine : kRefillLine, nest, egg);
    event.sentence =
        join({"The refill makes ", counted(choices, "choice"), " and propagates the rest, which changes ",
              counted(std::ssize(event.cells), "cell"), " and leaves ", egg.cost(), " empty."});
    if (abandoned) event.laid_in = nest;
    return event;
  }

  [[gnu::cold]] Event comparison_event(int nest, const PartialGrid& egg, int host, bool laid) const {
    const int rival = nests_[host].cost();
    const char* verb = !laid ? "loses to" : egg.cost() <= rival ? "replaces" : "is near enough to replace";
    Event event = event_of(laid ? EventKind::kReplace : EventKind::kReject, kLayLine,
                           {.nest = nest, .laid_in = laid ? host : -1, .compared_with = host}, egg.to_egg(),
                           {"With ", counted(egg.cost(), "empty cell"), ", the new egg ", verb,
                            " the one in nest ", host + 1, ", which has ", rival, "."});
    event.cells = egg.empty_cells();
    return event;
  }

  [[gnu::cold]] Event abandonment_event(int nest) const {
    Event event = event_of(EventKind::kAbandon, kAbandonLine, {nest}, nests_[nest].to_egg(),
                           {"Nest ", nest + 1, " is among the worst, with ",
                            counted(nests_[nest].cost(), "empty cell"), ", and is abandoned."});
    event.cells = nests_[nest].empty_cells();
    return event;
  }

  [[gnu::cold]] Event stagnation_event() const {
    const char* choices =
        by_belief_ ? ", and choices follow beliefs again." : ", and choices are now random.";
    return restart_event(
        kRestartLine, *this,
        {"After ", stagnation_.limit, stagnation_.limit == 1 ? " iteration" : " iterations",
         " with no gain, every nest is filled afresh", refiller_->has_beliefs() ? choices : "."});
  }

  const Interrupt* interrupt_;
  std::shared_ptr<const Refiller> refiller_;
  std::optional<NetworkRefiller> network_refiller_;  // refills in place of `refiller_` on a variant
  bool by_belief_;                                   // since the latest restart
  std::vector<PartialGrid> nests_;
  int abandoned_;  // how many nests each iteration abandons
  int tolerance_;
  Stagnation stagnation_;
  int shortest_;
  Levy levy_;
  bool self_tuning_;
  SelfTuner flight_;
  SelfTuner keep_;
};

}  // namespace

constinit const Method kCuckooRepair{
    .name = "cuckoo-repair",
    .title = "Cuckoo search with repair",
    .summary =
        "Eggs are partial grids with no clash. A Lévy flight clears part of one, and propagation refills it.",
    .citation = "This project, after the cuckoo search of Soto et al. (2014)",
    .member = "nest",
    .cost_meaning = "empty cells",
    .default_filter = "singles",
    .pseudocode = kRepairPseudocode,
    .operators = "flight build replace reject abandon restart",
    .parameters = repair_parameters,
    .iteration_limit = repair_iteration_limit,
    .variant_iteration_limit = 100'000,
    .start = start_search<CuckooRepair>,
};

}  // namespace sudoku::search
