#include <algorithm>

#include "core/filter/gac.hpp"
#include "core/filter/sentences.hpp"

namespace sudoku::filter {
namespace {

// Singleton consistency over `gac`. Trials wait behind the cells and units, and each is one revision.
class Sac final : public Gac {
 public:
  explicit Sac(const Domains& start) : Gac(start), copy_(start), passed_(shape().cells()) {}
  std::unique_ptr<Filter> clone() const override { return std::make_unique<Sac>(*this); }

 private:
  enum Line { kTrialLine = 12, kRefutedLine = 14 };

  void revise_next(Revision* told) override {
    if (Singles::queued() > 0) return Singles::revise_next(told);
    cursor_ = next_on_trial();
    const ValueSet value = set_of(lowest(untried(cursor_)));
    if (told) tell::trial(*told, kTrialLine, shape(), cursor_, value);

    copy_ = static_cast<const Gac&>(*this);
    copy_.assume(cursor_, value);
    copy_.advance(INT64_MAX);
    if (copy_.failed()) {
      if (told) {
        tell::refuted(*told, shape(), cursor_, value, copy_.emptied_cell());
        told->line = kRefutedLine;
      }
      remove(cursor_, value);
      std::fill(passed_.begin(), passed_.end(), 0);
      return;
    }
    // A value that this trial forced has fewer consequences than the trial had, so it would pass too.
    for (int cell = 0; cell < shape().cells(); ++cell) {
      const ValueSet values = copy_.domains()[cell];
      passed_[cell] |= is_single(values) ? values : 0;
    }
  }

  ValueSet untried(int cell) const { return is_single(domains_[cell]) ? 0 : domains_[cell] & ~passed_[cell]; }

  // Goes round the grid from the last trial, since the cells just passed are the least likely to fail.
  int next_on_trial() const {
    for (int offset = 0, cell = cursor_; offset < shape().cells(); ++offset) {
      if (untried(cell) != 0) return cell;
      if (++cell == shape().cells()) cell = 0;
    }
    return -1;
  }

  bool queue_empty() const override { return Singles::queued() == 0 && next_on_trial() < 0; }

  int queued() const override {
    int count = Singles::queued();
    for (int cell = 0; cell < shape().cells(); ++cell) count += size_of(untried(cell));
    return count;
  }

  void list_queue(Labels& labels) const override {
    Singles::list_queue(labels);
    for (int offset = 0; offset < shape().cells(); ++offset) {
      const int cell = (cursor_ + offset) % shape().cells();
      for (ValueSet left = untried(cell); left != 0 && !labels.full(); left &= left - 1) {
        labels.list.push_back(tell::trial_label(shape(), cell, left & -left));
      }
    }
  }

  Gac copy_;
  std::vector<ValueSet> passed_;  // since the last refutation
  int cursor_ = 0;
};

}  // namespace

const FilterKind kSacFilter{
    .name = "sac",
    .title = "Singleton consistency (SAC)",
    .summary =
        "Tries each value in turn, runs the all-different filter, and removes the value if that "
        "reaches a dead end.",
    .citation =
        "Debruyne and Bessière (1997), \"Some Practicable Filtering Techniques for the Constraint "
        "Satisfaction Problem\"",
    .pseudocode = kGacAndSacPseudocode,
    .start = start_as<Sac>,
};

}  // namespace sudoku::filter
