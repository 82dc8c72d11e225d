#include "core/filter/propagation.hpp"

#include <algorithm>

#include "core/filter/narration.hpp"

namespace sudoku::filter {

Propagation::Propagation(Domains start) : domains_(std::move(start)) {
  const auto empty = std::find(domains_.sets.begin(), domains_.sets.end(), ValueSet{0});
  if (empty != domains_.sets.end()) emptied_cell_ = static_cast<int>(empty - domains_.sets.begin());
}

Revision Propagation::step() { return finished() ? Revision{} : watch(take(), /*in_turn=*/true); }

Revision Propagation::step_unit(int unit) {
  if (finished() || unit < 0 || unit >= domains_.shape->units()) return {};
  return watch({.kind = Entry::kUnit, .unit = unit}, /*in_turn=*/false);
}

[[gnu::cold, gnu::noinline]] Revision Propagation::watch(const Entry& entry, bool in_turn) {
  std::vector<Deduction> deductions;
  log_ = &deductions;
  const int line = in_turn ? revise(entry) : revise_out_of_turn(entry.unit);
  log_ = nullptr;
  ++revisions_;
  return describe(entry, line, deductions);
}

Revision Propagation::describe(const Entry& entry, int line, std::span<const Deduction> deductions) const {
  return narrate(entry, line, deductions, domains_);
}

std::optional<DeadEnd> Propagation::dead_end() const {
  if (!failed()) return std::nullopt;
  return DeadEnd{emptied_cell_, dead_end_sentence(*domains_.shape, emptied_cell_)};
}

// Taking the entries from a copy lists them in just the order in which the queue would give them.
[[gnu::cold]] std::vector<std::string> Propagation::queue_labels(int at_most) const {
  std::vector<std::string> labels;
  const std::unique_ptr<Filter> copy = clone();
  while (std::ssize(labels) < at_most && !copy->finished()) {
    labels.push_back(label_of(static_cast<Propagation&>(*copy).take(), domains_));
  }
  return labels;
}

}  // namespace sudoku::filter
