#pragma once

#include <memory>
#include <span>

#include "core/search/partial/candidates.hpp"

namespace sudoku::search {

// The odds that each candidate is in a solution, as belief propagation estimates them. A candidate belongs to
// four constraints: its value in its row, column and box, and its cell. Exactly one candidate of a constraint
// is true, so each constraint sends it a message, the summed weight of its rivals there. Its odds are 1 over
// the product of the four messages.
// Sums run in a fixed order and use only the four IEEE operations, so they are the same everywhere.
class Beliefs {
 public:
  struct Choice {
    int cell;
    Value value;
  };

  // The prior: beliefs about all the candidates of the puzzle.
  Beliefs(const PartialDomains& domains, Random& random);
  // Beliefs about the candidates that are left, starting from `prior`. The odds of each are multiplied by
  // random noise, and those of the values that `parent` holds also by `parent_bias`.
  Beliefs(const Beliefs& prior, const Candidates& left, const PartialGrid& parent, float parent_bias,
          Random& random);

  int count() const { return count_; }
  void drop_removed(const Candidates& left) { take_survivors(*this, left); }
  // One round of messages: from the rows, then the columns, the boxes and the cells.
  void update();
  // Writes the likeliest candidates, best first, and returns as many as there were.
  std::span<Choice> likeliest(std::span<Choice> buffer) const;

 private:
  static constexpr int kKinds = 4;
  static constexpr int kLanes = 4;
  struct Constraints : std::array<std::uint16_t, kKinds> {};

  explicit Beliefs(int capacity);
  static Choice choice_of(const Constraints& constraints);
  void take_survivors(const Beliefs& source, const Candidates& left);
  void end_at(int count);
  float* odds() const { return numbers_.get(); }
  float* messages(int kind) const { return numbers_.get() + (kind + 1) * capacity_; }

  int capacity_;
  int count_ = 0;
  std::unique_ptr<Constraints[]> constraints_;
  // Five arrays of `capacity_` floats, with an entry for each candidate:
  //   [odds] [message from the row] [from the column] [from the box] [from the cell]
  std::unique_ptr<float[]> numbers_;
};

}  // namespace sudoku::search
