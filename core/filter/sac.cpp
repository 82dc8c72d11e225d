#include "core/filter/gac.hpp"
#include "core/filter/variant/variant_filter.hpp"

namespace sudoku::filter {
namespace {

// Singleton consistency over `gac`: a value is removed if assuming it leads `gac` to a dead end. Each such
// trial is one revision, and is made only when no cell or unit is in the queue.
class Sac final : public Gac {
 public:
  explicit Sac(const Domains& start) : Gac(start), copy_(start), trials_(start) {}
  std::unique_ptr<Filter> clone() const override { return std::make_unique<Sac>(*this); }

  void advance(std::int64_t revisions) override {
    for (; revisions > 0 && !failed() && !queue_empty(); --revisions, ++revisions_) revise(take());
  }

 private:
  enum Line { kTrialLine = 12, kRefutedLine = 14 };

  int queued() const override { return queue_.size() + trials_.size(domains_); }
  bool queue_empty() const override { return queue_.size() == 0 && trials_.empty(domains_); }
  Entry take() override { return queue_.size() > 0 ? queue_.take() : trials_.take(domains_); }

  int revise(const Entry& entry) override {
    if (entry.kind != Entry::kTrial) return Gac::revise(entry);
    copy_.assume(*this, entry.cell, entry.value);
    if (!copy_.failed()) {
      // A value that this trial forced has fewer consequences than the trial had, so it would pass too.
      trials_.skip_decided_in(copy_.domains());
      return kTrialLine;
    }
    remove({entry.cell, entry.value, CauseKind::kRefuted, entry.value, -1, copy_.emptied_cell()});
    trials_.add_all();  // with one value fewer, a trial that passed may now fail
    return kRefutedLine;
  }

  Gac copy_;
  TrialQueue trials_;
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
    .start = start_by_rules<Sac, Reasoning::kMatchings, /*kWithTrials=*/true>,
    .largest_batch = 16,  // a trial takes a thousand times as long as the revisions before it
};

}  // namespace sudoku::filter
