#pragma once

#include <memory>
#include <span>

#include "core/search/partial/candidates.hpp"

namespace sudoku::search {

// The odds that each candidate is in a solution, as belief propagation estimates them. Each of a
// candidate's four needs tells it the weight of its rivals there, and its odds are 1 over their product.
// Sums run in a fixed order and use only the four IEEE operations, so they are the same everywhere.
class Beliefs {
 public:
  struct Choice {
    int cell;
    Value value;
  };

  // For the frame's own candidates.
  Beliefs(const Frame& frame, Random& random);
  // For the candidates that are left, starting from `prior`. Each gets a random push, and those that
  // `parent` holds have their odds multiplied by `loyalty`.
  Beliefs(const Beliefs& prior, const Candidates& left, const PartialGrid& parent, float loyalty,
          Random& random);

  int count() const { return count_; }
  void drop_struck(const Candidates& left) { take_survivors(*this, left); }
  // One round of messages: from the rows, then the columns, the boxes and the cells.
  void update();
  // Writes the likeliest candidates, best first, and returns as many as there were.
  std::span<Choice> likeliest(std::span<Choice> room) const;

 private:
  static constexpr int kKinds = 4;
  static constexpr int kLanes = 4;
  struct Needs : std::array<std::uint16_t, kKinds> {};

  explicit Beliefs(int capacity);
  static Choice choice_of(const Needs& needs);
  void take_survivors(const Beliefs& source, const Candidates& left);
  void end_at(int count);
  float* odds() const { return numbers_.get(); }
  float* rivals(int kind) const { return numbers_.get() + (kind + 1) * capacity_; }

  int capacity_;
  int count_ = 0;
  std::unique_ptr<Needs[]> needs_;
  std::unique_ptr<std::uint16_t[]> survivors_;
  std::unique_ptr<float[]> numbers_;  // the odds, then the rivals' weight for each kind of need
};

}  // namespace sudoku::search
