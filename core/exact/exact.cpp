#include "core/exact/exact.hpp"

#include <algorithm>
#include <array>

#include "core/exact/solver.hpp"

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

enum ExactLine {
  kStartLine = 0,
  kGuessLine = 3,
  kNoneLine = 5,
  kUndoLine = 7,
  kJumpLine = 9,
  kFullLine = 10
};

[[gnu::cold]] std::string claim_of(const Node& node, const Shape& shape) {
  std::string claim = node.first_cell == node.last_cell ? "" : node.holds ? "one of " : "none of ";
  claim += shape.cell_name(node.first_cell);
  if (node.first_cell != node.last_cell) claim.append(" to ").append(shape.cell_name(node.last_cell));
  claim += node.holds || node.first_cell != node.last_cell ? " is " : " is not ";
  return claim += symbol_of(node.value);
}

// The move, and what came of it.
[[gnu::cold]] search::Event describe_node(const Node& node, const Shape& shape, search::Egg egg,
                                          bool exhausted) {
  static constexpr std::array kLines{kStartLine, kGuessLine, kUndoLine, kJumpLine};
  static constexpr std::array kOpenings{"Propagate the givens", "Guess that ", "That guess failed, so ",
                                        "The dead end teaches that "};
  search::Event event{.kind = search::EventKind::kBuild,
                      .line = kLines[static_cast<int>(node.move)],
                      .nest = 0,
                      .laid_in = 0};
  std::string& sentence = event.sentence = kOpenings[static_cast<int>(node.move)];
  if (node.move != Node::Move::kStart) {
    sentence += claim_of(node, shape);
    event.cells.push_back(node.first_cell);
    if (node.last_cell != node.first_cell) {
      event.cells.push_back((node.first_cell + node.last_cell) / 2);
      event.cells.push_back(node.last_cell);
    }
  }
  if (node.end == Node::End::kOpen) {
    sentence.append(": that leaves ").append(std::to_string(egg.cost)).append(" cells empty.");
  } else if (node.end == Node::End::kSolution) {
    sentence += ": that fills the grid.";
    event.line = kFullLine;
  } else if (exhausted) {
    sentence += ": that is a dead end with no guess to undo, so there is no solution.";
    event.line = kNoneLine;
  } else {
    sentence += ": that is a dead end, so the search goes back.";
  }
  event.egg = std::move(egg);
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
    } else if (engine.blanks() < best_.cost) {
      best_ = {engine.grid().values, engine.blanks()};
      progress_.best_cost = best_.cost;
    }
    if (node.restarted) {
      observer.report([] {
        return search::Event{
            .kind = search::EventKind::kRestart,
            .line = kGuessLine,
            .sentence = "Drop every guess and start again, guided by what the dead ends teach."};
      });
    }
    observer.report([&] { return describe_node(node, *shape_, current(), engine.exhausted()); });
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
    .parameters = [](const Shape&) { return std::vector<search::Parameter>{}; },
    .iteration_limit = [](const Shape&) -> std::int64_t { return 1'500'000; },  // about 15 s of learning
    .start = [](const search::Problem& problem, const search::Arguments&, std::uint32_t)
        -> std::unique_ptr<search::Search> { return std::make_unique<ExactSearch>(problem.domains); },
};

}  // namespace sudoku::exact
