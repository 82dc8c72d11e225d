#include "core/filter/variant/variant_filter.hpp"

#include <algorithm>
#include <deque>

#include "core/base/wording.hpp"
#include "core/filter/narration.hpp"

namespace sudoku::filter {
namespace {

constexpr std::array<std::string_view, 7> kVariantPseudocode{
    "Queue ← every constraint",
    "While Queue is not empty do",
    "  Take a constraint, and look for a support of each value",
    "    Remove a value that has none, and queue its cell's constraints",
    "For each value that is left, round and round",
    "  Assume it, and run the lines above",
    "    If a domain empties: remove the value, and go on from the top",
};
// Lines of the pseudocode. A revision that removes a value is shown on the line after its own.
constexpr int kReviseLine = 2;
constexpr int kTrialLine = 5;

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
    CheckGraph graph{checks_of(start.rules, reasoning), std::vector<std::vector<int>>(start.shape->cells())};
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
    const Sets supports = check.supports(check.domains_in(domains_.sets));
    if (watched != nullptr) {
      *watched = {.line = kReviseLine,
                  .label = check.label,
                  .sentence = join({"Revising ", check.label, " rules nothing out."}),
                  .cells = {check.cells.begin(), check.cells.end()},
                  .unit = check.unit};
    }
    for (std::size_t at = 0; at < supports.size() && emptied_cell_ < 0; ++at) {
      const int cell = check.cells[at];
      const ValueSet going = domains_[cell] & ~supports[at];
      if (watched != nullptr)
        for_each_value(going, [&](Value value) { note(removal_by(check, cell, value), *watched); });
      remove(cell, going);
    }
  }

  Removal removal_by(const Check& check, int cell, Value value) const {
    Removal removal{.cell = cell, .values = set_of(value), .cause = check.cause, .unit = check.unit};
    const auto holds_it = [&](Cell other) { return other != cell && domains_[other] == removal.values; };
    const auto holder = std::ranges::find_if(check.cells, holds_it);
    if (check.cause == CauseKind::kPeer && holder != check.cells.end()) {
      removal.cause_cells = {*holder};
      removal.sentence =
          join({domains_.shape->cell_name(*holder), " holds it, and is in ", check.label, " too"});
      return removal;
    }
    if (check.unit < 0) removal.cause_cells.assign(check.cells.begin(), check.cells.end());
    std::erase(removal.cause_cells, cell);
    removal.sentence = check.cause == CauseKind::kHiddenSingle
                           ? join({"another value would then have no place in ", check.label})
                           : join({"no way to ", check.goal, " puts it there"});
    return removal;
  }

  // Adds a removal to a watched revision. The removal arrives with only its reason as its sentence, such as
  // "r1c2 holds it, and is in row 1 too", and the sentence is completed here.
  void note(Removal removal, Revision& revision) const {
    removal.sentence = join({domains_.shape->cell_name(removal.cell), " cannot be ",
                             list_values(removal.values), ", because ", removal.sentence, "."});
    revision.sentence =
        revision.removals.empty()
            ? removal.sentence
            : join({"Revising ", revision.label, " removes ", revision.removals.size() + 1, " values."});
    revision.line += revision.removals.empty() ? 1 : 0;
    revision.removals.push_back(std::move(removal));
  }

  void try_next_value(Revision* watched) {
    const int side = domains_.shape->side();
    const auto is_open = [&] {
      return size_of(domains_[trial_ / side]) > 1 && contains(domains_[trial_ / side], trial_ % side + 1);
    };
    for (; trials_left_ > 0 && !is_open(); --trials_left_) trial_ = (trial_ + 1) % candidates();
    if (trials_left_ == 0) {
      if (watched != nullptr)
        *watched = {.line = kTrialLine,
                    .label = "the trials",
                    .sentence = "Every value that is left has passed its trial."};
      return;
    }
    const int cell = trial_ / side;
    const ValueSet value = set_of(trial_ % side + 1);
    trial_ = (trial_ + 1) % candidates();
    --trials_left_;

    VariantFilter copy = *this;
    copy.with_trials_ = false;
    copy.remove(cell, domains_[cell] & ~value);
    copy.advance(INT64_MAX);
    if (watched != nullptr) {
      const std::string name = domains_.shape->cell_name(cell);
      *watched = {.line = kTrialLine,
                  .label = join({"try ", name, " = ", list_values(value)}),
                  .sentence = join({"Assuming that ", name, " is ", list_values(value),
                                    " reaches no dead end, so the value stays."}),
                  .cells = {cell}};
    }
    if (copy.emptied_cell_ < 0) return;
    remove(cell, value);
    if (watched == nullptr) return;
    note({.cell = cell,
          .values = value,
          .cause = CauseKind::kRefuted,
          .cause_cells = {copy.emptied_cell_},
          .sentence =
              join({"assuming so leaves ", domains_.shape->cell_name(copy.emptied_cell_), " with no value"})},
         *watched);
  }

  void remove(int cell, ValueSet values) {
    if (values == 0) return;
    domains_[cell] &= ~values;
    if (domains_[cell] == 0) emptied_cell_ = cell;
    for (const int index : graph_->watchers[cell]) {
      if (!is_queued_[index]) queue_.push_back(index);
      is_queued_[index] = true;
    }
    start_round();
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

std::span<const std::string_view> variant_pseudocode(const FilterKind& kind) {
  return std::span(kVariantPseudocode)
      .first(&kind == &kSacFilter ? kVariantPseudocode.size() : kTrialLine - 1);
}

}  // namespace sudoku::filter
