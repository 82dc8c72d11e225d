#include "core/solve/proof.hpp"

#include "core/grid/rules.hpp"

namespace sudoku::solve {
namespace {

// Every 9×9 grid is settled well within this. At 25×25 it is a second or two of work.
constexpr std::int64_t kMostNodesACount = 50000;

}  // namespace

BoundedCount::BoundedCount(Puzzle puzzle, int limit)
    : puzzle_(std::move(puzzle)), counter_(puzzle_.domains(), limit), nodes_left_(kMostNodesACount) {}

void BoundedCount::advance(std::int64_t nodes) {
  nodes = std::min(nodes, nodes_left_);
  nodes_left_ -= nodes;
  counter_.advance(nodes);
}

UniquenessProof::UniquenessProof(Puzzle puzzle, const Grid& filled)
    : puzzle_(std::move(puzzle)),
      has_marks_(puzzle_.domains().sets != Domains(filled).sets),
      count_(std::in_place, Puzzle{.givens = filled, .rules = puzzle_.rules}, 2) {}

void UniquenessProof::advance(std::int64_t nodes) {
  if (!count_) return;
  count_->advance(nodes);
  if (!count_->finished()) return;
  found_ = count_->result();
  count_.reset();
  if (!has_marks_ || with_marks_ || verdict() == exact::Verdict::kNone) return;
  if (verdict() == exact::Verdict::kUnique) {
    if (const auto only = solution(); only && !solves(*only, puzzle_)) found_ = {exact::Verdict::kNone};
    return;
  }
  found_ = {};
  with_marks_ = true;
  count_.emplace(puzzle_, 2);
}

std::optional<Grid> UniquenessProof::solution() const {
  if (found_.solutions.empty()) return std::nullopt;
  return Grid(puzzle_.shape(), found_.solutions[0]);
}

techniques::Uniqueness UniquenessProof::uniqueness() const {
  // A clue may tell apart the two ways to fill a deadly pattern, so a variant can have one and yet be unique.
  if (verdict() != exact::Verdict::kUnique || !puzzle_.rules.classic())
    return techniques::Uniqueness::kUnproved;
  return with_marks_ ? techniques::Uniqueness::kWithMarks : techniques::Uniqueness::kByFilledCells;
}

std::string UniquenessProof::remark() const {
  if (!finished() || verdict() == exact::Verdict::kUnique) return "";
  if (verdict() == exact::Verdict::kNone) return "This puzzle has no solution.";
  return join({"This puzzle ",
               verdict() == exact::Verdict::kMultiple ? "has several solutions"
                                                      : "could not be proved to have only one solution",
               puzzle_.rules.classic() ? ", so uniqueness techniques are not used." : "."});
}

}  // namespace sudoku::solve
