#pragma once

#include "core/filter/filter.hpp"

namespace sudoku::filter {

// What all filters share. Each revision takes a `Revision* told` to fill in, null when nobody watches.
class Propagation : public Filter {
 public:
  explicit Propagation(Domains start);

  void advance(std::int64_t revisions) override;
  Revision step() final;
  Revision step_unit(int unit) final;

  bool finished() const final { return failed() || queue_empty(); }
  std::optional<DeadEnd> dead_end() const final;
  const Domains& domains() const final { return domains_; }
  std::int64_t revisions() const final { return revisions_; }
  int queue_length() const final { return failed() ? 0 : queued(); }
  std::vector<std::string> queue_labels(int at_most) const final;

  bool failed() const { return emptied_cell_ >= 0; }
  int emptied_cell() const { return emptied_cell_; }

 protected:
  // The first few entries of a queue.
  struct Labels {
    bool full() const { return static_cast<int>(list.size()) >= at_most; }
    int at_most;
    std::vector<std::string> list = {};
  };

  virtual void revise_next(Revision* told) = 0;
  virtual void revise_out_of_turn(int unit, Revision* told) = 0;
  // Queues whatever may have lost its support now that this cell has fewer values, but still some.
  virtual void requeue(int cell) = 0;
  virtual bool queue_empty() const = 0;
  virtual int queued() const = 0;
  virtual void list_queue(Labels& labels) const = 0;

  const Shape& shape() const { return *domains_.shape; }

  void remove(int cell, ValueSet values) {
    domains_[cell] &= ~values;
    if (domains_[cell] == 0) {
      emptied_cell_ = cell;
    } else {
      requeue(cell);
    }
  }

  // Removes from each cell of the unit the values of the cells in it that are decided by now.
  void revise_arcs_within(int unit, Revision* told);

  Domains domains_;
  std::int64_t revisions_ = 0;

 private:
  int emptied_cell_ = -1;
};

template <class Kind>
std::unique_ptr<Filter> start_as(const Domains& start) {
  return std::make_unique<Kind>(start);
}

extern const FilterKind kAc3Filter;
extern const FilterKind kSinglesFilter;
extern const FilterKind kGacFilter;
extern const FilterKind kSacFilter;

}  // namespace sudoku::filter
