#include "core/search/methods.hpp"

#include <cmath>

#include "core/base/portable_math.hpp"
#include "core/search/arguments.hpp"
#include "core/search/boxes/box_search.hpp"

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
    {"cooling", "Cooling", Parameter::Kind::kReal, 0.5, 1, 0.95,
     "What the temperature is multiplied by after each round of tries. Nearer 1 cools more slowly."},
    {"reheat", "Reheat after", Parameter::Kind::kInteger, 0, 1000, 20,
     "Starts again after this many rounds in a row that end no cheaper than they began. 0 means never."},
    kStrayPenalty,
};

// Lewis (2007). An iteration is one try; a round is one of his Markov chains.
class Annealing final : public SearchOf<Annealing> {
 public:
  [[gnu::cold]] Annealing(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : shop_(problem, arguments, seed),
        grid_(shop_.domains()),
        cooling_(argument(arguments, "cooling")),
        reheat_after_(whole_argument(arguments, "reheat")) {
    shop_.fill(grid_, progress_);
    if (!progress_.finished()) hottest_ = spread_of_score();
    begin_round(hottest_);
  }

  template <class Observer>
  void iterate(Observer& observer) {
    const CellPair pair = grid_.random_swap(shop_.random);
    const int rise = grid_.rise(pair);
    ++progress_.evaluations;
    const bool kept = shop_.random.bits32() <= odds_[std::max(rise, 0)];
    observer.report([&] { return tell_try(pair); });
    observer.report([&] { return tell_verdict(pair, kept); });
    if (kept) {
      grid_.swap(pair);
      shop_.keep_if_best(grid_, progress_);
    }
    if (--tries_left_ > 0) return;

    frozen_for_ = grid_.score() < score_at_start_ ? 0 : frozen_for_ + 1;
    const bool reheating = reheat_after_ > 0 && frozen_for_ == reheat_after_;
    if (reheating) {
      shop_.fill(grid_, progress_);
      frozen_for_ = 0;
    }
    begin_round(reheating ? hottest_ : temperature_ * cooling_);
    observer.report([&] { return tell_round(reheating); });
  }

  Egg best() const override { return shop_.record().egg(); }
  std::vector<Egg> population() const override { return {grid_.egg()}; }
  std::vector<Gauge> gauges() const override { return {{"Temperature", temperature_}}; }
  std::size_t bytes() const override { return sizeof *this + 2 * grid_.bytes(); }

 private:
  static constexpr int kHighestRise = 4 + 2 * static_cast<int>(kStrayPenalty.maximum);
  static constexpr double kColdest = 0.01;

  // The standard deviation along a short random walk, which the search then continues from.
  [[gnu::cold]] double spread_of_score() {
    constexpr int kSteps = 100;
    double sum = 0;
    double squares = 0;
    for (int step = 0; step < kSteps; ++step) {
      grid_.swap(grid_.random_swap(shop_.random));
      ++progress_.evaluations;
      shop_.keep_if_best(grid_, progress_);
      sum += grid_.score();
      squares += grid_.score() * grid_.score();
    }
    return std::sqrt(kSteps * squares - sum * sum) / kSteps;
  }

  [[gnu::noinline]] void begin_round(double temperature) {
    temperature_ = std::max(temperature, kColdest);
    const double per_unit = portable::exp(-1 / temperature_);
    double odds = 4294967295.0;
    for (std::uint32_t& threshold : odds_) {
      threshold = static_cast<std::uint32_t>(odds);
      odds *= per_unit;
    }
    const int open = static_cast<int>(shop_.domains().movable.size());
    tries_left_ = open * open;
    score_at_start_ = grid_.score();
  }

  [[gnu::cold]] BoxGrid after(CellPair pair) const {
    BoxGrid swapped = grid_;
    swapped.swap(pair);
    return swapped;
  }

  [[gnu::cold, gnu::noinline]] Event tell_try(CellPair pair) const {
    Event event =
        event_of(EventKind::kMutation, 3, 0, {"Try swapping ", shop_.pair_in_words(grid_, pair), "."});
    BoxWorkshop::show_change(event, grid_, after(pair));
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_verdict(CellPair pair, bool kept) const {
    const BoxGrid swapped = after(pair);
    const int rise = grid_.rise(pair);
    Event event =
        event_of(kept ? EventKind::kReplace : EventKind::kReject, kept ? 5 : 4, 0,
                 {"From ", BoxWorkshop::cost_in_words(grid_), " to ", BoxWorkshop::cost_in_words(swapped),
                  rise > 0 ? " is worse; at this temperature that has " : " is no worse, so it is kept."});
    if (rise > 0) {
      const int percent = static_cast<int>(odds_[rise] / 42949673);
      event.sentence += join({percent == 0 ? "a chance of under " : "a chance of ", std::max(percent, 1),
                              "%, and it is ", kept ? "kept." : "undone."});
    }
    BoxWorkshop::show_change(event, grid_, swapped);
    event.compared_with = 0;
    event.laid_in = kept ? 0 : -1;
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_round(bool reheated) const {
    if (!reheated) {
      return event_of(EventKind::kNote, 6, -1,
                      {"A round ends and the temperature falls, so worse swaps get rarer."});
    }
    Event event = event_of(EventKind::kRestart, 7, -1,
                           {"The search has frozen, so it starts again from a random grid, hot."});
    event.population = population();
    return event;
  }

  BoxWorkshop shop_;
  BoxGrid grid_;
  double cooling_;
  int reheat_after_;
  double hottest_ = 0;
  double temperature_ = 0;
  std::array<std::uint32_t, kHighestRise + 1> odds_{};  // of keeping a swap, by its rise, out of 2^32
  int tries_left_ = 0;
  int score_at_start_ = 0;
  int frozen_for_ = 0;
};

}  // namespace

constinit const Method kAnnealing{
    .name = "annealing",
    .title = "Simulated annealing",
    .summary =
        "Swaps two cells at a time. It accepts worse grids freely while hot, and ever less as it cools.",
    .citation = "R. Lewis, \"Metaheuristics can solve sudoku puzzles\", Journal of Heuristics 13(4), 2007",
    .member = "grid",
    .cost_meaning = kMissingValues,
    .default_filter = "ac3",
    .pseudocode = kAnnealingPseudocode,
    .parameters = parameters_from<kAnnealingParameters>,
    .iteration_limit = [](const Shape&) -> std::int64_t { return 300000000; },
    .start = start_search<Annealing>,
};

}  // namespace sudoku::search
