#include <limits>
#include <utility>

#include "core/search/boxes/box_search.hpp"
#include "core/search/methods.hpp"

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
    {"candidates", "Candidates", kInteger, 1, 10000, 10, "How many random swaps each iteration compares."},
    {"tenure", "Tenure", kInteger, 0, 1000, 2,
     "For how many moves a cell may not take back a value that it gave up."},
    {"propagate", "AC-3 in the loop", kSwitch, 0, 1, 1,
     "After each move, refills the cells in conflict by arc consistency. Off, this is plain tabu search."},
    {"restart", "Restart after", kInteger, 0, 1000000, 2000,
     "Starts again from a random grid after this many iterations with no gain. 0 means never."},
    kStrayPenalty,
};

// Tabu search with AC-3, after Soto, Crawford, Galleguillos, Monfroy and Paredes (2013). An iteration makes
// the best of a few random swaps, even if the cost rises. A cell may not take back a value that it has just
// given up, which keeps the search from falling straight back into the local optimum that it has left.
class Tabu final : public SearchOf<Tabu, BoxSearch> {
 public:
  [[gnu::cold]] Tabu(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : SearchOf(problem, arguments, seed),
        grid_(domains()),
        refilled_(grid_),
        candidates_(whole_argument(arguments, "candidates")),
        propagating_(argument(arguments, "propagate") != 0),
        stagnation_{whole_argument(arguments, "restart")},
        tabu_list_(2 * whole_argument(arguments, "tenure")),
        tabu_values_(shape().cells()),
        conflicts_(shape().cells()) {
    restart();
  }

  template <class Observer>
  void iterate(Observer& observer) {
    const Move move = domains().is_variant() ? best_candidate<true>() : best_candidate<false>();
    observer.report([&] { return move_event(move); });
    if (move.tabu_candidates < candidates_) {
      make_tabu(move.pair.first);
      make_tabu(move.pair.second);
      grid_.swap(move.pair);
      examine_grid();
    }
    if (propagating_ && refill_by_ac3()) {
      ++progress_.evaluations;
      const bool kept = refilled_.penalised_cost() <= grid_.penalised_cost();
      observer.report([&] { return refill_event(kept); });
      if (kept) {
        std::swap(grid_, refilled_);
        examine_grid();
      }
    }
    if (!stagnation_.exceeds_limit()) return;
    restart();
    observer.report([&] {
      return restart_event(
          kRestartLine, *this,
          {"After ", counted(stagnation_.limit, "iteration"), " with no gain, a random grid takes over."});
    });
  }

  std::vector<Egg> population() const override { return {grid_.to_egg()}; }
  std::vector<Gauge> gauges() const override {
    return {{"Cells in conflict", static_cast<double>(conflict_count_)}};
  }
  std::size_t bytes() const override {
    return sizeof *this + 3 * grid_.bytes() + 6 * tabu_values_.size() + tabu_list_.size() * sizeof(TabuEntry);
  }

 private:
  enum Line { kAllTabuLine = 3, kMoveLine, kRefillLine = 6, kUndoLine, kRestartLine };
  struct Move {
    CellPair pair{};
    int tabu_candidates = 0;  // if all were tabu, there is no move
  };
  struct TabuEntry {
    int cell = 0;
    ValueSet value = 0;
  };

  // The kind of puzzle is settled outside the loop, since a test inside it makes classic runs much slower.
  template <bool kIsVariant>
  [[gnu::noinline]] Move best_candidate() {
    const std::vector<Cell>& movable = domains().movable;
    const Cell* starts = conflict_count_ > 0 ? conflicts_.data() : movable.data();
    const int start_count = conflict_count_ > 0 ? conflict_count_ : static_cast<int>(movable.size());
    Move move;
    int least_rise = std::numeric_limits<int>::max();
    for (int index = 0; index < candidates_; ++index) {
      const CellPair pair = grid_.swap_for(starts[random_.below(start_count)], random_);
      const int rise = kIsVariant ? grid_.rise(pair) : grid_.classic_rise(pair);
      const bool tabu = contains(tabu_values_[pair.first], grid_[pair.second]) ||
                        contains(tabu_values_[pair.second], grid_[pair.first]);
      // The aspiration criterion: a tabu swap is allowed if it beats every grid since the latest restart.
      if (tabu && grid_.penalised_cost() + rise >= stagnation_.lowest) {
        ++move.tabu_candidates;
      } else if (rise < least_rise) {
        least_rise = rise;
        move.pair = pair;
      }
    }
    progress_.evaluations += candidates_;
    return move;
  }

  // The value that the cell is about to give up takes the place of the oldest entry of the tabu list.
  void make_tabu(int cell) {
    if (tabu_list_.empty()) return;
    TabuEntry& oldest = tabu_list_[oldest_entry_];
    tabu_values_[oldest.cell] &= ~oldest.value;
    oldest = {cell, set_of(grid_[cell])};
    tabu_values_[cell] |= oldest.value;
    if (++oldest_entry_ == tabu_list_.size()) oldest_entry_ = 0;
  }

  // Treats the cells in conflict as blank and all others as given. A blank left with one value takes it,
  // and so rules it out for its peers: AC-3 on the ≠ constraints. A value that is tabu is not
  // put back. Returns whether any value moved.
  [[gnu::noinline]] bool refill_by_ac3() {
    const Shape& shape = this->shape();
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
        const ValueSet left = domains().slots[cell].options & ~(taken[row] | taken[column] | taken[box]);
        if (!is_single(left) || (left & tabu_values_[cell]) != 0) {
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

  // After any change to the grid, records its cost and lists its cells in conflict.
  [[gnu::noinline]] void examine_grid() {
    keep_if_best(grid_);
    stagnation_.record(grid_.penalised_cost());
    domains().is_variant() ? list_conflicts<true>() : list_conflicts<false>();
  }

  template <bool kIsVariant>
  [[gnu::noinline]] void list_conflicts() {
    int count = 0;
    for (const Cell cell : domains().movable) {
      conflicts_[count] = cell;
      count += grid_.in_conflict(cell) || (kIsVariant && grid_.breaks_constraint(cell)) ? 1 : 0;
    }
    conflict_count_ = count;
  }

  void restart() {
    fill(grid_);
    std::fill(tabu_values_.begin(), tabu_values_.end(), 0);
    stagnation_.restart();
    examine_grid();
  }

  [[gnu::cold]] Event move_event(const Move& move) const {
    if (move.tabu_candidates == candidates_) {
      return event_of(EventKind::kReject, kAllTabuLine, {0},
                      {"Every swap drawn would undo a recent move, so none is made."});
    }
    const BoxGrid after = grid_.swapped(move.pair);
    return change_event(EventKind::kMutation, kMoveLine, {.nest = 0, .laid_in = 0}, grid_, after,
                        {"The best of ", counted(candidates_, "random swap"), " (", move.tabu_candidates,
                         " tabu) exchanges ", pair_in_words(grid_, move.pair), ", from ",
                         cost_in_words(grid_), " to ", cost_in_words(after), "."});
  }

  [[gnu::cold]] Event refill_event(bool kept) const {
    return change_event(
        kept ? EventKind::kBuild : EventKind::kReject, kept ? kRefillLine : kUndoLine,
        {.nest = 0, .laid_in = kept ? 0 : -1, .compared_with = 0}, grid_, refilled_,
        {"Emptying the ", counted(conflict_count_, "cell"), " in conflict and refilling by AC-3 gives ",
         cost_in_words(refilled_), kept ? ", which is kept." : ", which is worse, so it is undone."});
  }

  BoxGrid grid_;
  BoxGrid refilled_;
  int candidates_;
  bool propagating_;
  Stagnation stagnation_;
  std::vector<TabuEntry> tabu_list_;  // a ring, with two entries a move
  std::size_t oldest_entry_ = 0;
  std::vector<ValueSet> tabu_values_;  // for each cell, its values that are on the list
  std::vector<Cell> conflicts_;        // the movable cells that clash or hold a stray, in ascending order
  int conflict_count_ = 0;
};

}  // namespace

constinit const Method kTabu{
    .name = "tabu",
    .title = "Tabu search with AC-3",
    .summary = "Always makes the best swap in sight, may not undo recent ones, and propagates after each.",
    .citation =
        "R. Soto, B. Crawford, C. Galleguillos, E. Monfroy and F. Paredes, \"A hybrid AC3-tabu search "
        "algorithm for solving Sudoku puzzles\", Expert Systems with Applications 40(15), 2013",
    .member = "grid",
    .pseudocode = kTabuPseudocode,
    .operators = "mutation build reject restart",
    .parameters = parameters_from<kTabuParameters>,
    .iteration_limit = limit_by_side<9, 5'000'000, 1'000'000>,
    .variant_iteration_limit = 500'000,
    .start = start_search<Tabu>,
};

}  // namespace sudoku::search
