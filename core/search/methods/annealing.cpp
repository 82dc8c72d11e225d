#include <cmath>

#include "core/base/portable_math.hpp"
#include "core/search/boxes/box_search.hpp"
#include "core/search/methods.hpp"

namespace sudoku::search {
namespace {

constexpr std::string_view kAnnealingPseudocode[] = {
    "Grid ← a random permutation in each box",
    "T ← the spread of the cost over a few random swaps",
    "While not solved do",
    "  Try swapping two open cells of one box",
    "  If the cost does not rise, or rand() < exp(-rise / T)",
    "    Keep the swap",
    "  After (open cells)² tries: T ← Cooling × T",
    "  If frozen: reheat T, and start from a new Grid",
};

constexpr Parameter kAnnealingParameters[] = {
    {"cooling", "Cooling", kReal, 0.5, 1, 0.95,
     "What the temperature is multiplied by after each round of tries. Nearer 1 cools more slowly."},
    {"reheat", "Reheat after", kInteger, 0, 1000, 20,
     "Starts again after this many rounds in a row that end no cheaper than they began. 0 means never."},
    kStrayPenalty,
};

// Simulated annealing, after Lewis (2007). It tries one random swap an iteration, and keeps a swap that
// raises the cost with a chance that falls with the temperature. A round of tries at one temperature is what
// Lewis calls a Markov chain.
class Annealing final : public SearchOf<Annealing, BoxSearch> {
 public:
  [[gnu::cold]] Annealing(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : SearchOf(problem, arguments, seed),
        grid_(domains()),
        cooling_(argument(arguments, "cooling")),
        reheat_after_(whole_argument(arguments, "reheat")) {
    fill(grid_);
    if (!progress_.finished()) initial_temperature_ = deviation_of_cost();
    begin_round(initial_temperature_);
  }

  template <class Observer>
  void iterate(Observer& observer) {
    const CellPair pair = grid_.random_swap(random_);
    const int rise = domains().is_variant() ? variant_rise(pair) : grid_.classic_rise(pair);
    ++progress_.evaluations;
    const bool kept = random_.bits32() <= acceptance_[std::max(rise, 0)];
    observer.report([&] { return try_event(pair); });
    observer.report([&] { return acceptance_event(pair, rise, kept); });
    if (kept) {
      grid_.swap(pair);
      keep_if_best(grid_);
    }
    if (--tries_left_ > 0) return;

    frozen_for_ = grid_.penalised_cost() < cost_before_round_ ? 0 : frozen_for_ + 1;
    const bool reheating = reheat_after_ > 0 && frozen_for_ == reheat_after_;
    if (reheating) {
      fill(grid_);
      frozen_for_ = 0;
    }
    begin_round(reheating ? initial_temperature_ : temperature_ * cooling_);
    observer.report([&] { return round_event(reheating); });
  }

  std::vector<Egg> population() const override { return {grid_.to_egg()}; }
  std::vector<Gauge> gauges() const override { return {{"Temperature", temperature_}}; }
  std::size_t bytes() const override { return sizeof *this + 2 * grid_.bytes(); }

 private:
  enum Line { kTryLine = 3, kRejectLine, kKeepLine, kCoolLine, kReheatLine };
  // A swap can cost each of two rows and two columns a value, and make two strays.
  static constexpr int kHighestRise = 4 + 2 * static_cast<int>(kStrayPenalty.maximum);
  static constexpr double kColdest = 0.01;

  // A variant's clues can make a rise higher than kHighestRise. Such a rise is kept as often as one of
  // kHighestRise is.
  [[gnu::noinline]] int variant_rise(CellPair pair) const { return std::min(grid_.rise(pair), kHighestRise); }

  // The standard deviation of the cost along a short random walk, from whose end the search continues.
  [[gnu::cold]] double deviation_of_cost() {
    constexpr int kSteps = 100;
    double sum = 0;
    double squares = 0;
    for (int step = 0; step < kSteps; ++step) {
      grid_.swap(grid_.random_swap(random_));
      count_evaluation(grid_);
      sum += grid_.penalised_cost();
      squares += grid_.penalised_cost() * grid_.penalised_cost();
    }
    return std::sqrt(kSteps * squares - sum * sum) / kSteps;
  }

  // A rise is a small whole number, so exp(-rise / T) is tabulated once a round.
  [[gnu::noinline]] void begin_round(double temperature) {
    temperature_ = std::max(temperature, kColdest);
    const double per_unit = portable::exp(-1 / temperature_);
    double chance = 4294967295.0;
    for (std::uint32_t& threshold : acceptance_) {
      threshold = static_cast<std::uint32_t>(chance);
      chance *= per_unit;
    }
    const int open = static_cast<int>(domains().movable.size());
    tries_left_ = open * open;
    cost_before_round_ = grid_.penalised_cost();
  }

  [[gnu::cold]] Event try_event(CellPair pair) const {
    return change_event(EventKind::kMutation, kTryLine, {0}, grid_, grid_.swapped(pair),
                        {"Try swapping ", pair_in_words(grid_, pair), "."});
  }

  [[gnu::cold]] Event acceptance_event(CellPair pair, int rise, bool kept) const {
    const BoxGrid after = grid_.swapped(pair);
    const int percent = static_cast<int>(acceptance_[std::max(rise, 0)] / 42949673);
    const std::string verdict =
        rise <= 0
            ? " is no worse, so it is kept."
            : join({" is worse; at this temperature that has a chance of ", percent == 0 ? "under " : "",
                    std::max(percent, 1), "%, and it is ", kept ? "kept." : "undone."});
    return change_event(kept ? EventKind::kReplace : EventKind::kReject, kept ? kKeepLine : kRejectLine,
                        {.nest = 0, .laid_in = kept ? 0 : -1, .compared_with = 0}, grid_, after,
                        {"From ", cost_in_words(grid_), " to ", cost_in_words(after), verdict});
  }

  [[gnu::cold]] Event round_event(bool reheated) const {
    return reheated ? restart_event(kReheatLine, *this,
                                    {"The search has frozen, so it starts again from a random grid, hot."})
                    : event_of(EventKind::kNote, kCoolLine, {},
                               {"A round ends and the temperature falls, so worse swaps get rarer."});
  }

  BoxGrid grid_;
  double cooling_;
  int reheat_after_;
  double initial_temperature_ = 0;
  double temperature_ = 0;
  std::array<std::uint32_t, kHighestRise + 1> acceptance_{};  // the chance of keeping each rise, out of 2^32
  int tries_left_ = 0;
  int cost_before_round_ = 0;
  int frozen_for_ = 0;  // rounds in a row that ended no cheaper than they began
};

}  // namespace

constinit const Method kAnnealing{
    .name = "annealing",
    .title = "Simulated annealing",
    .summary =
        "Swaps two cells at a time. It accepts worse grids freely while hot, and ever less as it cools.",
    .citation = "R. Lewis, \"Metaheuristics can solve sudoku puzzles\", Journal of Heuristics 13(4), 2007",
    .member = "grid",
    .pseudocode = kAnnealingPseudocode,
    .operators = "mutation replace reject restart note",
    .parameters = parameters_from<kAnnealingParameters>,
    .iteration_limit = [](const Shape&) -> std::int64_t { return 300000000; },
    .variant_iteration_limit = 20'000'000,
    .start = start_search<Annealing>,
};

}  // namespace sudoku::search
