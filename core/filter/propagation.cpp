#include "core/filter/propagation.hpp"

#include <algorithm>

#include "core/filter/sentences.hpp"

namespace sudoku::filter {

Propagation::Propagation(Domains start) : domains_(std::move(start)) {
  const auto empty = std::find(domains_.sets.begin(), domains_.sets.end(), ValueSet{0});
  if (empty != domains_.sets.end()) emptied_cell_ = static_cast<int>(empty - domains_.sets.begin());
}

void Propagation::advance(std::int64_t revisions) {
  for (; revisions > 0 && !finished(); --revisions, ++revisions_) revise_next(nullptr);
}

Revision Propagation::step() {
  Revision told;
  if (finished()) return told;
  revise_next(&told);
  ++revisions_;
  tell::outcome(told, domains_);
  return told;
}

Revision Propagation::step_unit(int unit) {
  Revision told;
  if (finished() || unit < 0 || unit >= shape().units()) return told;
  revise_out_of_turn(unit, &told);
  ++revisions_;
  tell::outcome(told, domains_);
  return told;
}

std::optional<DeadEnd> Propagation::dead_end() const {
  if (!failed()) return std::nullopt;
  return DeadEnd{emptied_cell_, tell::dead_end(shape(), emptied_cell_)};
}

std::vector<std::string> Propagation::queue_labels(int at_most) const {
  Labels labels{at_most};
  if (!failed()) list_queue(labels);
  return std::move(labels.list);
}

void Propagation::revise_arcs_within(int unit, Revision* told) {
  const auto cells = shape().cells_of(unit);
  std::uint32_t decided = 0;
  for (int place = 0; place < shape().side(); ++place) {
    if (is_single(domains_[cells[place]])) decided |= 1U << place;
  }
  for (; decided != 0; decided &= decided - 1) {
    const Cell peer = cells[std::countr_zero(decided)];
    const ValueSet value = domains_[peer];
    for (const Cell cell : cells) {
      if (cell == peer || (domains_[cell] & value) == 0) continue;
      if (told) tell::taken_by_peer(*told, shape(), cell, value, peer, unit);
      remove(cell, value);
      if (failed()) return;
    }
  }
}

}  // namespace sudoku::filter
