#include <algorithm>

#include "core/base/random.hpp"
#include "core/exact/engine.hpp"
#include "core/exact/learning/analysis.hpp"
#include "core/exact/learning/scans.hpp"
#include "core/filter/gac.hpp"

namespace sudoku::exact {
namespace {

using namespace learning;

// The sequence of Luby, Sinclair and Zuckerman, from index 1: 1 1 2 1 1 2 4 1 1 2 1 1 2 4 8 ... At an index
// of 2^k - 1 stands 2^(k - 1), and after it the sequence repeats from its start.
std::int64_t luby(std::uint64_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return static_cast<std::int64_t>((index + 1) / 2);
}

// Conflict-driven clause learning, as in a SAT solver. Each dead end yields a clause that rules out its
// cause, and raises the activity of the constraints involved, which steers the next guesses toward them. The
// intervals between restarts grow without bound, so the search always ends.
class LearningEngine final : public Engine {
 public:
  LearningEngine(const Domains& root, bool impossible, std::uint64_t seed)
      : trail_(std::make_shared<const Cover>(root)),
        analysis_(static_cast<int>(trail_.cover().candidates.size())),
        activities_(trail_.cover().constraints()),
        targets_(activities_.size()),
        random_(seed),
        impossible_(impossible) {
    for (float& activity : activities_) activity = 1 + static_cast<float>(random_.below(1024)) / 8192;
  }

  std::unique_ptr<Engine> clone() const override { return std::make_unique<LearningEngine>(*this); }

  Node visit() override {
    Node node{.move = next_move_};
    if (next_move_ == Node::Move::kGuess) {
      node.restarted = restart_if_due();
      trail_.guess(placed(choose_guess()));
    } else if (next_move_ == Node::Move::kLearned) {
      trail_.learn(analysis_.clause(), analysis_.glue());
    } else if (next_move_ == Node::Move::kOpposite) {
      exclude_solution();
    }
    if (next_move_ != Node::Move::kStart) describe(trail_[trail_.size() - 1], node);

    if (impossible_ || !trail_.propagate()) {
      node.end = Node::End::kDeadEnd;
      exhausted_ = trail_.level() == 0;
      if (!exhausted_) backjump();
      next_move_ = Node::Move::kLearned;
    } else if (blanks() == 0) {
      node.end = Node::End::kSolution;
      exhausted_ = trail_.level() == 0;
      next_move_ = Node::Move::kOpposite;
    } else {
      if (trail_.placed_count() > fullest_) save_target();
      next_move_ = Node::Move::kGuess;
    }
    return node;
  }

  Grid grid() const override {
    Grid grid = trail_.cover().decided;
    if (exhausted_ && next_move_ == Node::Move::kLearned) return grid;
    Value* const values = grid.values.data();
    const Cover::Candidate* const candidates = trail_.cover().candidates.data();
    for (const int index : trail_.placements()) values[candidates[index].cell] = candidates[index].value;
    return grid;
  }

  int blanks() const override { return trail_.cover().open_cells - trail_.placed_count(); }
  std::size_t bytes() const override { return sizeof *this + trail_.bytes() + 8 * activities_.size(); }

 private:
  static constexpr int kRestartUnit = 100;  // conflicts
  static constexpr float kGrowth = 1.03F;   // of the bump at each conflict, so that old ones count less
  static constexpr int kMostClauses = 16000;
  static constexpr int kMostLiterals = 1 << 20;

  void describe(Literal move, Node& node) const {
    const Cover::Candidate& candidate = trail_.cover().candidates[candidate_of(move)];
    node.holds = is_placed(move);
    node.value = candidate.value;
    node.first_cell = node.last_cell = candidate.cell;
    node.depth = trail_.level();
  }

  // Target phases: guesses repeat the fullest grid since the latest restart, so that a backjump loses little.
  void save_target() {
    fullest_ = trail_.placed_count();
    copy_decided(trail_.alive_sets(), targets_);
  }

  int choose_guess() {
    const int chosen = most_active_constraint(activities_, trail_.alive_sets());
    std::uint32_t again = trail_.alive(chosen) & targets_[chosen];
    if (again == 0) again = trail_.alive(chosen) & trail_.last_placed(chosen);
    return again != 0 ? trail_.cover().member(chosen, std::countr_zero(again)) : fewest_rivals(chosen);
  }

  // The candidate whose four constraints offer the fewest others. Ties are broken at random.
  int fewest_rivals(int constraint) {
    int chosen = 0;
    int lowest = INT32_MAX;
    for (std::uint32_t left = trail_.alive(constraint); left != 0; left &= left - 1) {
      const int candidate = trail_.cover().member(constraint, std::countr_zero(left));
      int product = 1;
      for (const int its : trail_.cover().candidates[candidate].constraints)
        product *= size_of(trail_.alive(its));
      const int score = 256 * product + random_.below(256);
      if (score >= lowest) continue;
      lowest = score;
      chosen = candidate;
    }
    return chosen;
  }

  void backjump() {
    analysis_.explain(trail_);
    for (const int candidate : analysis_.involved()) {
      for (const int constraint : trail_.cover().candidates[candidate].constraints)
        activities_[constraint] += bump_;
    }
    bump_ *= kGrowth;
    if (bump_ > 1e20F) {
      for (float& activity : activities_) activity = activity * 1e-20F + 1e-10F;  // never down to zero
      bump_ *= 1e-20F;
    }
    trail_.undo_to(analysis_.level());
    if (trail_.forgettable_clauses() >= clause_limit_ || trail_.forgettable_literals() >= kMostLiterals) {
      trail_.forget();
      clause_limit_ = std::min(clause_limit_ + 100, kMostClauses);
    }
    --conflicts_to_restart_;
  }

  // The guesses fix the solution, so every other solution differs in one of them.
  void exclude_solution() {
    std::vector<Literal> clause;
    for (int level = trail_.level(); level > 0; --level) clause.push_back(opposite(trail_.guess_at(level)));
    trail_.undo_to(trail_.level() - 1);
    trail_.learn(clause, Trail::kPermanent);
  }

  bool restart_if_due() {
    if (conflicts_to_restart_ > 0) return false;
    conflicts_to_restart_ = kRestartUnit * luby(++restarts_);
    fullest_ = 0;
    const bool had_guesses = trail_.level() > 0;
    trail_.undo_to(0);
    return had_guesses;
  }

  Trail trail_;
  Analysis analysis_;
  std::vector<float> activities_;       // by constraint: its part in recent conflicts
  std::vector<std::uint32_t> targets_;  // by constraint: the place that it took in a fullest grid
  int fullest_ = 0;
  float bump_ = 1;
  int clause_limit_ = 2000;
  Random random_;
  std::uint64_t restarts_ = 0;
  std::int64_t conflicts_to_restart_ = 0;
  Node::Move next_move_ = Node::Move::kStart;
  bool impossible_;
};

}  // namespace

std::unique_ptr<Engine> start_learning_engine(const Domains& domains, std::uint64_t seed) {
  // Clauses need exponential time to see that k cells cannot share k - 1 values; a matching sees it at once.
  filter::Gac root(domains);
  root.advance(INT64_MAX);
  return std::make_unique<LearningEngine>(root.failed() ? Domains(domains.decided()) : root.domains(),
                                          root.failed(), seed);
}

}  // namespace sudoku::exact
