#pragma once

#include "core/filter/propagation.hpp"

namespace sudoku::filter {

// The filter `singles`: naked singles on the cells of the queue, and hidden singles on its units. `gac` and
// `sac` derive from it.
class Singles : public Propagation {
 public:
  explicit Singles(const Domains& start) : Propagation(start), queue_(start) {}
  std::unique_ptr<Filter> clone() const override { return std::make_unique<Singles>(*this); }

  void advance(std::int64_t revisions) override;
  [[gnu::always_inline]] void remove(const Deduction& deduction) { apply(deduction, queue_); }

 protected:
  // The pseudocode of `gac` and `sac` starts with the same lines.
  enum Line { kPeersLine = 3, kHiddenSingleLine = 6 };

  int queued() const override { return queue_.size(); }
  Entry take() override { return queue_.take(); }
  int revise(const Entry& entry) override;
  int revise_out_of_turn(int unit) override;
  virtual int revise_unit(int unit);

  UnitQueue queue_;
};

}  // namespace sudoku::filter
