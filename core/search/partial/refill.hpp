#pragma once

#include <optional>

#include "core/search/partial/beliefs.hpp"
#include "core/search/partial/nine_board.hpp"

namespace sudoku::search {

// Fills what it can of an egg's empty cells: it places naked and hidden singles, and makes a choice when
// none is left. Nothing is undone. It never changes during a run, so checkpoints share it.
class Refiller {
 public:
  // How a refill makes its choices.
  struct Manner {
    bool by_belief;  // the likeliest candidate, instead of a random value of a tightest cell
    double keep;     // from 0 to 1: how strongly it favours the parent's value
  };

  // Refills can go by belief only if this prepares for it.
  Refiller(const Problem& problem, bool with_beliefs, Random& random);

  const Frame& frame() const { return frame_; }
  bool has_beliefs() const { return prior_.has_value(); }
  // Returns the number of choices.
  int refill(PartialGrid& egg, const PartialGrid& parent, Manner manner, Random& random) const;

 private:
  Frame frame_;
  std::optional<Beliefs> prior_;
  std::optional<NineBoard::Planes> planes_;
};

}  // namespace sudoku::search
