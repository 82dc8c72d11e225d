#pragma once

#include "core/filter/filter.hpp"
#include "core/filter/queues.hpp"
#include "core/filter/rules.hpp"

namespace sudoku::filter {

// What the filters of classic puzzles share. A filter takes an entry from its queue (queues.hpp) and applies
// a rule to it (rules.hpp). Each removal may put more entries in the queue. That goes on until the queue or a
// domain is empty. A watched revision runs the same code, and its deductions are put into words afterwards
// (narration.hpp).
class Propagation : public Filter {
 public:
  explicit Propagation(Domains start);

  Revision step() final;
  Revision step_unit(int unit) final;

  bool finished() const final { return failed() || queue_empty(); }
  std::optional<DeadEnd> dead_end() const final;
  const Domains& domains() const final { return domains_; }
  std::int64_t revisions() const final { return revisions_; }
  int queue_length() const final { return failed() ? 0 : queued(); }
  std::vector<std::string> queue_labels(int at_most) const override;

  bool failed() const { return emptied_cell_ >= 0; }
  int emptied_cell() const { return emptied_cell_; }

 protected:
  virtual int queued() const = 0;
  virtual bool queue_empty() const { return queued() == 0; }
  virtual Entry take() = 0;
  // These two return the line of the filter's pseudocode that did the work.
  virtual int revise(const Entry& entry) = 0;
  virtual int revise_out_of_turn(int unit) = 0;
  virtual Revision describe(const Entry& entry, int line, std::span<const Deduction> deductions) const;

  // Removes the deduction's values, and queues whatever must be checked again now that the cell has changed.
  // It must be inlined, or in WebAssembly every removal would first build its whole Deduction in memory.
  template <class Queue>
  [[gnu::always_inline]] void apply(Deduction deduction, Queue& queue) {
    if (log_ != nullptr) [[unlikely]]
      record(Deduction(deduction));
    domains_[deduction.cell] &= ~deduction.values;
    if (domains_[deduction.cell] == 0) {
      emptied_cell_ = deduction.cell;
    } else {
      queue.add_after_change(domains_, deduction.cell);
    }
  }

  Domains domains_;
  std::int64_t revisions_ = 0;
  std::vector<Deduction>* log_ = nullptr;  // set only during a watched revision

 private:
  [[gnu::cold, gnu::noinline]] void record(const Deduction& deduction) { log_->push_back(deduction); }
  Revision watch(const Entry& entry, bool in_turn);

  int emptied_cell_ = -1;
};

template <class Kind>
std::unique_ptr<Filter> start_as(const Domains& start) {
  return std::make_unique<Kind>(start);
}

}  // namespace sudoku::filter
