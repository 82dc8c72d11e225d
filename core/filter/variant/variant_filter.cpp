#include "core/filter/variant/variant_filter.hpp"

#include <algorithm>
#include <deque>

#include "core/base/wording.hpp"
#include "core/filter/narration.hpp"

namespace sudoku::filter {
namespace {

struct CheckGraph {
  std::vector<Check> checks;
  std::vector<std::vector<int>> watchers;  // the checks of each cell
};

// AC-3 with a whole constraint in place of an arc (Mackworth, 1977). When the queue is empty, it may go on
// to try each value, round and round, until a whole round has removed none.
class VariantFilter final : public Filter {
 public:
  VariantFilter(const Domains& start, Reasoning reasoning, bool with_trials)
      : domains_(start), with_trials_(with_trials) {
    CheckGraph graph{checks_of(start.rules.variant(), reasoning),
                     std::vector<std::vector<int>>(start.shape->cells())};
    for (int index = 0; index < std::ssize(graph.checks); ++index) {
      for (const Cell cell : graph.checks[index].cells) graph.watchers[cell].push_back(index);
      queue_.push_back(index);
    }
    is_queued_.assign(queue_.size(), true);
    graph_ = std::make_shared<const CheckGraph>(std::move(graph));
    for (int cell = start.shape->cells() - 1; cell >= 0; --cell) {
      if (start[cell] == 0) emptied_cell_ = cell;
    }
    start_round();
  }

  std::unique_ptr<Filter> clone() const override { return std::make_unique<VariantFilter>(*this); }

  void advance(std::int64_t revisions) override {
    for (; revisions > 0 && !finished(); --revisions) revise_next(nullptr);
  }
  Revision step() override {
    Revision revision;
    if (!finished()) revise_next(&revision);
    return revision;
  }
  Revision step_unit(int unit) override {
    Revision revision;
    if (finished() || unit < 0 || unit >= std::ssize(domains_.rules.variant().units())) return revision;
    revise(graph_->checks[unit], &revision);
    ++revisions_;
    return revision;
  }

  bool finished() const override { return emptied_cell_ >= 0 || (queue_.empty() && trials_left_ == 0); }
  std::optional<DeadEnd> dead_end() const override {
    if (emptied_cell_ < 0) return std::nullopt;
    return DeadEnd{emptied_cell_, dead_end_sentence(*domains_.shape, emptied_cell_)};
  }
  const Domains& domains() const override { return domains_; }
  std::int64_t revisions() const override { return revisions_; }
  int queue_length() const override { return emptied_cell_ >= 0 ? 0 : queue_.size(); }
  std::vector<std::string> queue_labels(int at_most) const override {
    std::vector<std::string> labels(std::min(at_most, queue_length()));
    for (std::size_t at = 0; at < labels.size(); ++at) labels[at] = graph_->checks[queue_[at]].label;
    return labels;
  }

 private:
  int candidates() const { return domains_.shape->cells() * domains_.shape->side(); }
  void start_round() { trials_left_ = with_trials_ ? candidates() : 0; }

  void revise_next(Revision* watched) {
    ++revisions_;
    if (queue_.empty()) return try_next_value(watched);
    const int index = queue_.front();
    queue_.pop_front();
    is_queued_[index] = false;
    revise(graph_->checks[index], watched);
  }

  void revise(const Check& check, Revision* watched) {
    Sets before(check.cells.size());
    std::ranges::transform(check.cells, before.begin(), [&](Cell cell) { return domains_[cell]; });
    const Sets supports = check.supports(before);
    if (watched != nullptr) {
      *watched = {.label = check.label,
                  .sentence = join({"Revising ", check.label, " rules nothing out."}),
                  .cells = {check.cells.begin(), check.cells.end()}};
    }
    for (std::size_t at = 0; at < supports.size() && emptied_cell_ < 0; ++at)
      remove(check.cells[at], domains_[check.cells[at]] & ~supports[at], check.cause, check.reason, watched);
  }

  void try_next_value(Revision* watched) {
    const int side = domains_.shape->side();
    const auto is_open = [&] {
      return size_of(domains_[trial_ / side]) > 1 && contains(domains_[trial_ / side], trial_ % side + 1);
    };
    for (; trials_left_ > 0 && !is_open(); --trials_left_) trial_ = (trial_ + 1) % candidates();
    if (trials_left_ == 0) {
      if (watched != nullptr)
        *watched = {.label = "the trials", .sentence = "Every value that is left has passed its trial."};
      return;
    }
    const int cell = trial_ / side;
    const ValueSet value = set_of(trial_ % side + 1);
    trial_ = (trial_ + 1) % candidates();
    --trials_left_;

    VariantFilter copy = *this;
    copy.with_trials_ = false;
    copy.remove(cell, domains_[cell] & ~value, CauseKind::kRefuted, "", nullptr);
    copy.advance(INT64_MAX);
    if (watched != nullptr) {
      const std::string name = domains_.shape->cell_name(cell);
      *watched = {.label = join({"try ", name, " = ", list_values(value)}),
                  .sentence = join({"Assuming that ", name, " is ", list_values(value),
                                    " reaches no dead end, so the value stays."}),
                  .cells = {cell}};
    }
    if (copy.emptied_cell_ < 0) return;
    remove(cell, value, CauseKind::kRefuted,
           join({"assuming so leaves ", domains_.shape->cell_name(copy.emptied_cell_), " with no value"}),
           watched);
  }

  void remove(int cell, ValueSet values, CauseKind cause, const std::string& reason, Revision* watched) {
    if (values == 0) return;
    domains_[cell] &= ~values;
    if (domains_[cell] == 0) emptied_cell_ = cell;
    for (const int index : graph_->watchers[cell]) {
      if (!is_queued_[index]) queue_.push_back(index);
      is_queued_[index] = true;
    }
    start_round();
    if (watched == nullptr) return;
    for_each_value(values, [&](Value value) {
      watched->removals.push_back(
          {.cell = cell,
           .values = set_of(value),
           .cause = cause,
           .cause_cells = watched->cells,
           .sentence = join({domains_.shape->cell_name(cell), " cannot be ", list_values(set_of(value)),
                             ", because ", reason, "."})});
    });
    const std::vector<Removal>& removals = watched->removals;
    watched->sentence = removals.size() == 1
                            ? removals[0].sentence
                            : join({"Revising ", watched->label, " removes ", removals.size(), " values."});
  }

  std::shared_ptr<const CheckGraph> graph_;
  Domains domains_;
  bool with_trials_;
  std::deque<int> queue_;
  std::vector<bool> is_queued_;
  int trial_ = 0;        // the next candidate to try, counted cell by cell
  int trials_left_ = 0;  // in this round
  int emptied_cell_ = -1;
  std::int64_t revisions_ = 0;
};

}  // namespace

std::unique_ptr<Filter> start_variant_filter(const Domains& start, Reasoning reasoning, bool with_trials) {
  return std::make_unique<VariantFilter>(start, reasoning, with_trials);
}

}  // namespace sudoku::filter
