#include "core/exact/network/branching.hpp"

namespace sudoku::exact {
namespace {

// Tuned on generated killers, little killers, thermometers, renban lines and arrows.
constexpr float kFirstWeight = 300;
constexpr float kCulpritWeight = 1.5F;
constexpr float kBumpGrowth = 1.0001F;
// What a value with two places scores, where a cell with two values scores 1.
constexpr float kTwoPlacesScore = 0.7F;
constexpr float kPairwiseTwoPlacesScore = 1.8F;

constexpr float kLargestBump = 1e15F;

// What a cell's weight is multiplied by, for each size of its domain. A decided cell scores 0.
constexpr auto kScores = [] {
  std::array<float, kMaxVariantSide + 1> scores{};
  for (int size = 2; size <= kMaxVariantSide; ++size) scores[size] = 1.0F / (size - 1);
  return scores;
}();

}  // namespace

// Before there are any dead ends to learn from, a cell weighs more if it is in many small constraints.
Branching::Branching(const network::Network& network) : weights_(network.cells(), 1) {
  for (int index = 0; index < network.constraints(); ++index) {
    const Cells& cells = network.constraint(index).cells();
    for (const Cell cell : cells) weights_[cell] += kFirstWeight / (cells.size() * cells.size());
  }
}

void Branching::blame(const network::Constraint* culprit, const Decision* last_guess) {
  if (last_guess != nullptr) weights_[last_guess->cell] += bump_;
  if (culprit != nullptr) {
    for (const Cell cell : culprit->cells())
      weights_[cell] += kCulpritWeight * bump_ / culprit->cells().size();
  }
  bump_ *= kBumpGrowth;
  if (bump_ < kLargestBump) return;
  // Everything is scaled down before it can overflow. Adding 1 keeps each weight above 0.
  for (float& weight : weights_) weight = (weight + 1) / kLargestBump;
  bump_ /= kLargestBump;
}

std::optional<Decision> Branching::choose(const network::Board& board) const {
  int best = -1;
  float best_score = 0;
  for (int cell = 0; cell < std::ssize(weights_); ++cell) {
    const float score = weights_[cell] * kScores[size_of(board[cell])];
    if (score <= best_score) continue;
    best = cell;
    best_score = score;
  }
  if (best < 0) return std::nullopt;
  const auto in_unit = size_of(board[best]) > 2 ? choose_in_units(board, best_score) : std::nullopt;
  return in_unit.value_or(Decision{best, lowest(board[best])});
}

// A value with two places in a unit is as narrow a choice as a cell with two values.
std::optional<Decision> Branching::choose_in_units(const network::Board& board, float score_to_beat) const {
  const float factor = board.network().is_pairwise() ? kPairwiseTwoPlacesScore : kTwoPlacesScore;
  std::optional<Decision> best;
  for (const Cells& unit : board.network().units()) {
    ValueSet once = 0;
    ValueSet twice = 0;
    ValueSet thrice = 0;
    for (const Cell cell : unit) {
      thrice |= twice & board[cell];
      twice |= once & board[cell];
      once |= board[cell];
    }
    if (twice == thrice) continue;
    for (const Cell cell : unit) {
      const ValueSet values = board[cell] & twice & ~thrice;
      if (values == 0 || weights_[cell] * factor <= score_to_beat) continue;
      best = {cell, lowest(values)};
      score_to_beat = weights_[cell] * factor;
    }
  }
  return best;
}

}  // namespace sudoku::exact
