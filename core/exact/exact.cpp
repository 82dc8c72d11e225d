#include "core/exact/exact.hpp"

#include <algorithm>
#include <array>

#include "core/exact/solver.hpp"
#include "core/search/narration.hpp"

namespace sudoku::exact {
namespace {

constexpr std::array<std::string_view, 11> kExactPseudocode{
    "propagate the givens",
    "while a cell is empty",
    "  if propagation reached no dead end",
    "    guess where few choices are left, and propagate",
    "  else if no guess is in force",
    "    return \"no solution\"",
    "  else if the grid is 9×9",
    "    undo the last guess, and propagate its opposite",
    "  else learn which choices cannot hold together",
    "    jump back to them, and propagate what follows",
    "return the grid",
};

enum ExactLine { kStartLine, kGuessLine = 3, kNoneLine = 5, kUndoLine = 7, kJumpLine = 9, kFullLine };

// "r1c2 is 5", "r1c2 is not 5", "one of r1c1 to r1c3 is 5", "none of r1c1 to r1c3 is 5"
[[gnu::cold]] std::string move_in_words(const Node& node, const Shape& shape) {
  const std::string first = shape.cell_name(node.first_cell);
  const std::string value = list_values(set_of(node.value));
  if (node.first_cell == node.last_cell) return join({first, node.holds ? " is " : " is not ", value});
  return join(
      {node.holds ? "one of " : "none of ", first, " to ", shape.cell_name(node.last_cell), " is ", value});
}

// The move, and what came of it.
[[gnu::cold]] search::Event node_event(const Node& node, const Shape& shape, search::Egg egg,
                                       bool exhausted) {
  static constexpr std::array kLines{kStartLine, kGuessLine, kUndoLine, kJumpLine};
  static constexpr std::array kOpenings{"Propagate the givens", "Guess that ", "That guess failed, so ",
                                        "The dead end teaches that "};
  const int move = static_cast<int>(node.move);
  const bool solved = node.end == Node::End::kSolution;
  const std::string outcome = node.end == Node::End::kOpen ? join({"leaves ", egg.cost, " cells empty."})
                              : solved                     ? "fills the grid."
                              : exhausted ? "is a dead end with no guess to undo, so there is no solution."
                                          : "is a dead end, so the search goes back.";
  const bool moved = node.move != Node::Move::kStart;
  search::Event event =
      search::event_of(search::EventKind::kBuild,
                       solved      ? kFullLine
                       : exhausted ? kNoneLine
                                   : kLines[move],
                       {.nest = 0, .laid_in = 0}, std::move(egg),
                       {kOpenings[move], moved ? move_in_words(node, shape) : "", ": that ", outcome});
  if (moved) event.cells.push_back(node.first_cell);
  if (node.last_cell != node.first_cell) {
    event.cells.push_back((node.first_cell + node.last_cell) / 2);
    event.cells.push_back(node.last_cell);
  }
  return event;
}

// An egg that is not a solution has a cost, even if no cell is empty.
search::Egg egg_of(Grid grid, bool solved) {
  const auto blanks = static_cast<int>(std::count(grid.values.begin(), grid.values.end(), kBlank));
  return {std::move(grid.values), std::max(blanks, solved ? 0 : 1)};
}

// An iteration is one node of the search tree. The population is the grid at that node.
class ExactSearch final : public search::SearchOf<ExactSearch> {
 public:
  explicit ExactSearch(const Domains& domains)
      : shape_(domains.shape), solver_(domains), best_(egg_of(domains.decided(), false)) {
    progress_.best_cost = best_.cost;
    progress_.evaluations = 1;
  }

  template <class Observer>
  void iterate(Observer& observer) {
    const Node node = solver_.visit();
    const Engine& engine = solver_.engine();
    ++progress_.evaluations;
    depth_ = node.depth;
    if (node.end == Node::End::kDeadEnd) {
      progress_.refuted = engine.exhausted();
    } else if (const int blanks = engine.blanks(); blanks < best_.cost) {
      best_ = {engine.grid().values, blanks};
      progress_.best_cost = best_.cost;
    }
    if (node.restarted) {
      observer.report([] {
        return search::event_of(search::EventKind::kRestart, kGuessLine, {},
                                {"Drop every guess and start again, guided by what the dead ends teach."});
      });
    }
    observer.report([&] { return node_event(node, *shape_, current(), engine.exhausted()); });
  }

  search::Egg best() const override { return best_; }
  std::vector<search::Egg> population() const override {
    return {progress_.iterations == 0 ? best_ : current()};
  }
  std::vector<search::Gauge> gauges() const override {
    return {{"guesses in force", static_cast<double>(depth_)}};
  }
  std::size_t bytes() const override { return sizeof *this + 5 * shape_->cells() + solver_.engine().bytes(); }

 private:
  search::Egg current() const { return egg_of(solver_.engine().grid(), best_.cost == 0); }

  const Shape* shape_;
  Solver solver_;
  search::Egg best_;
  int depth_ = 0;
};

}  // namespace

constinit const search::Method kExact{
    .name = "exact",
    .title = "Exact search",
    .summary =
        "Guesses, propagates and goes back from dead ends, so it always finds a solution or proves that "
        "there is none.",
    .citation =
        "Bands and triads after Tom Dillon's tdoku at 9×9; conflict-driven clause learning at other sizes",
    .member = "grid",
    .cost_meaning = "empty cells",
    .default_filter = "none",
    .pseudocode = kExactPseudocode,
    .operators = "build restart",
    .parameters = [](const Shape&) { return std::vector<search::Parameter>{}; },
    .iteration_limit = [](const Shape&) -> std::int64_t { return 1'500'000; },  // about 15 s of learning
    .variant_iteration_limit = 5'000'000,
    .start = [](const search::Problem& problem, const search::Arguments&, std::uint32_t)
        -> std::unique_ptr<search::Search> { return std::make_unique<ExactSearch>(problem.domains); },
};

}  // namespace sudoku::exact
