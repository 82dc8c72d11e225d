#include "core/search/methods.hpp"

#include <limits>
#include <utility>

#include "core/search/arguments.hpp"
#include "core/search/boxes/box_search.hpp"

namespace sudoku::search {
namespace {

constexpr std::string_view kTabuPseudocode[] = {
    "Grid ← a random permutation in each box",
    "While not solved do",
    "  Candidates ← random swaps of cells in conflict",
    "  Drop those on the TabuList, unless they set a record",
    "  Make the best, even if the cost rises",
    "  Put its reversal on the TabuList; expire the oldest",
    "  Empty the cells in conflict, and refill those AC3 decides",
    "  Keep the refill if it is no worse",
    "  If stalled: start from a new Grid",
};

constexpr Parameter kTabuParameters[] = {
    {"candidates", "Candidates", Parameter::Kind::kInteger, 1, 10000, 10,
     "How many random swaps each iteration compares."},
    {"tenure", "Tenure", Parameter::Kind::kInteger, 0, 1000, 2,
     "For how many moves a cell may not take back a value that it gave up."},
    {"propagate", "AC-3 in the loop", Parameter::Kind::kSwitch, 0, 1, 1,
     "After each move, refills the cells in conflict by arc consistency. Off, this is plain tabu search."},
    {"restart", "Restart after", Parameter::Kind::kInteger, 0, 1000000, 2000,
     "Starts again from a random grid after this many iterations with no gain. 0 means never."},
    kStrayPenalty,
};

// After Soto, Crawford, Galleguillos, Monfroy and Paredes (2013). An iteration is one move.
class Tabu final : public SearchOf<Tabu> {
 public:
  [[gnu::cold]] Tabu(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : shop_(problem, arguments, seed),
        grid_(shop_.domains()),
        refilled_(grid_),
        candidates_(whole_argument(arguments, "candidates")),
        propagating_(argument(arguments, "propagate") != 0),
        restart_after_(whole_argument(arguments, "restart")),
        tabu_list_(2 * whole_argument(arguments, "tenure")),
        banned_(shop_.shape().cells()),
        conflicts_(shop_.shape().cells()) {
    start_afresh();
  }

  template <class Observer>
  void iterate(Observer& observer) {
    const Choice choice = best_candidate();
    observer.report([&] { return tell_move(choice); });
    if (choice.banned < candidates_) {
      ban_return(choice.pair.first);
      ban_return(choice.pair.second);
      grid_.swap(choice.pair);
      take_stock();
    }
    if (propagating_ && refill_by_ac3()) {
      ++progress_.evaluations;
      const bool kept = refilled_.score() <= grid_.score();
      observer.report([&] { return tell_refill(kept); });
      if (kept) {
        std::swap(grid_, refilled_);
        take_stock();
      }
    }
    if (restart_after_ == 0 || ++stalled_for_ <= restart_after_) return;
    start_afresh();
    observer.report([&] { return tell_restart(); });
  }

  Egg best() const override { return shop_.record().egg(); }
  std::vector<Egg> population() const override { return {grid_.egg()}; }
  std::vector<Gauge> gauges() const override {
    return {{"Cells in conflict", static_cast<double>(conflict_count_)}};
  }
  std::size_t bytes() const override {
    return sizeof *this + 3 * grid_.bytes() + 6 * banned_.size() + tabu_list_.size() * sizeof(Ban);
  }

 private:
  struct Choice {
    CellPair pair{};
    int banned = 0;  // candidates that were tabu
  };
  struct Ban {
    int cell = 0;
    ValueSet value = 0;
  };

  [[gnu::noinline]] Choice best_candidate() {
    const std::vector<Cell>& movable = shop_.domains().movable;
    const Cell* starts = conflict_count_ > 0 ? conflicts_.data() : movable.data();
    const int start_count = conflict_count_ > 0 ? conflict_count_ : static_cast<int>(movable.size());
    Choice choice;
    int least_rise = std::numeric_limits<int>::max();
    for (int index = 0; index < candidates_; ++index) {
      const CellPair pair = grid_.swap_for(starts[shop_.random.below(start_count)], shop_.random);
      const int rise = grid_.rise(pair);
      const bool tabu = contains(banned_[pair.first], grid_[pair.second]) ||
                        contains(banned_[pair.second], grid_[pair.first]);
      if (tabu && grid_.score() + rise >= lowest_score_) {
        ++choice.banned;
      } else if (rise < least_rise) {
        least_rise = rise;
        choice.pair = pair;
      }
    }
    progress_.evaluations += candidates_;
    return choice;
  }

  void ban_return(int cell) {
    if (tabu_list_.empty()) return;
    Ban& oldest = tabu_list_[oldest_ban_];
    banned_[oldest.cell] &= ~oldest.value;
    oldest = {cell, set_of(grid_[cell])};
    banned_[cell] |= oldest.value;
    if (++oldest_ban_ == tabu_list_.size()) oldest_ban_ = 0;
  }

  // Treats the cells in conflict as blank and all others as given. A blank left with one value takes it,
  // and so rules it out for its peers: AC-3 on the ≠ constraints. A value that is tabu is not
  // put back. Returns whether any value moved.
  [[gnu::noinline]] bool refill_by_ac3() {
    const Shape& shape = shop_.shape();
    std::array<ValueSet, 3 * kMaxSide> taken{};
    const auto settle = [&](int cell, ValueSet value) {
      for (const int unit : shape.units_of(cell)) taken[unit] |= value;
    };
    for (int cell = 0, next = 0; cell < shape.cells(); ++cell) {
      const bool blank = next < conflict_count_ && conflicts_[next] == cell;
      next += blank ? 1 : 0;
      settle(cell, blank ? 0 : set_of(grid_[cell]));
    }
    bool moved = false;
    refilled_ = grid_;
    std::array<Cell, kMaxCells> blanks;
    std::copy_n(conflicts_.begin(), conflict_count_, blanks.begin());
    for (int count = conflict_count_, before = 0; count != before;) {
      before = std::exchange(count, 0);
      for (const Cell cell : std::span(blanks).first(before)) {
        const auto [row, column, box] = shape.units_of(cell);
        const ValueSet left =
            shop_.domains().slots[cell].options & ~(taken[row] | taken[column] | taken[box]);
        if (!is_single(left) || (left & banned_[cell]) != 0) {
          blanks[count++] = cell;
          continue;
        }
        settle(cell, left);
        if (refilled_[cell] == lowest(left)) continue;
        refilled_.swap({cell, refilled_.holder(cell, lowest(left))});
        moved = true;
      }
    }
    return moved;
  }

  [[gnu::noinline]] void take_stock() {
    shop_.keep_if_best(grid_, progress_);
    if (grid_.score() < lowest_score_) {
      lowest_score_ = grid_.score();
      stalled_for_ = 0;
    }
    int count = 0;
    for (const Cell cell : shop_.domains().movable) {
      conflicts_[count] = cell;
      count += grid_.in_conflict(cell) ? 1 : 0;
    }
    conflict_count_ = count;
  }

  void start_afresh() {
    shop_.fill(grid_, progress_);
    std::fill(banned_.begin(), banned_.end(), 0);
    lowest_score_ = std::numeric_limits<int>::max();
    take_stock();
  }

  [[gnu::cold, gnu::noinline]] Event tell_move(const Choice& choice) const {
    if (choice.banned == candidates_) {
      return event_of(EventKind::kReject, 3, 0,
                      {"Every swap drawn would undo a recent move, so none is made."});
    }
    BoxGrid after = grid_;
    after.swap(choice.pair);
    Event event =
        event_of(EventKind::kMutation, 4, 0,
                 {"The best of ", counted(candidates_, "random swap"), " (", choice.banned,
                  " tabu) exchanges ", shop_.pair_in_words(grid_, choice.pair), ", from ",
                  BoxWorkshop::cost_in_words(grid_), " to ", BoxWorkshop::cost_in_words(after), "."});
    BoxWorkshop::show_change(event, grid_, after);
    event.laid_in = 0;
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_refill(bool kept) const {
    Event event =
        event_of(kept ? EventKind::kBuild : EventKind::kReject, kept ? 6 : 7, 0,
                 {"Emptying the ", counted(conflict_count_, "cell"),
                  " in conflict and refilling by AC-3 gives ", BoxWorkshop::cost_in_words(refilled_),
                  kept ? ", which is kept." : ", which is worse, so it is undone."});
    BoxWorkshop::show_change(event, grid_, refilled_);
    event.compared_with = 0;
    event.laid_in = kept ? 0 : -1;
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_restart() const {
    Event event = event_of(
        EventKind::kRestart, 8, -1,
        {"After ", counted(restart_after_, "iteration"), " with no gain, a random grid takes over."});
    event.population = population();
    return event;
  }

  BoxWorkshop shop_;
  BoxGrid grid_;
  BoxGrid refilled_;
  int candidates_;
  bool propagating_;
  int restart_after_;
  std::vector<Ban> tabu_list_;  // a ring, with two entries a move
  std::size_t oldest_ban_ = 0;
  std::vector<ValueSet> banned_;  // the same, by cell
  std::vector<Cell> conflicts_;   // the movable cells that clash or hold a stray, in ascending order
  int conflict_count_ = 0;
  int lowest_score_ = 0;  // since the latest restart
  int stalled_for_ = 0;
};

}  // namespace

constinit const Method kTabu{
    .name = "tabu",
    .title = "Tabu search with AC-3",
    .summary = "Always makes the best swap in sight, may not undo recent ones, and propagates after each.",
    .citation =
        "R. Soto, B. Crawford, C. Galleguillos, E. Monfroy and F. Paredes, \"A hybrid AC3-tabu search "
        "algorithm "
        "for solving Sudoku puzzles\", Expert Systems with Applications 40(15), 2013",
    .member = "grid",
    .cost_meaning = kMissingValues,
    .default_filter = "ac3",
    .pseudocode = kTabuPseudocode,
    .parameters = parameters_from<kTabuParameters>,
    .iteration_limit = [](const Shape& shape) -> std::int64_t {
      return shape.side() <= 9 ? 5000000 : 1000000;
    },
    .start = start_search<Tabu>,
};

}  // namespace sudoku::search
