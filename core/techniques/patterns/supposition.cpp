#include "core/techniques/patterns/supposition.hpp"

#include "core/techniques/geometry.hpp"

namespace sudoku::techniques {

// The needs of the cells are numbered first, and then those of each unit.
Supposition::Supposition(const Position& position, bool dynamic)
    : shape_(position.shape()),
      dynamic_(dynamic),
      at_start_(4 * shape_.cells()),
      chosen_(shape_.cells(), kBlank),
      falsified_(shape_.cells() * shape_.side()) {
  for (int cell = 0; cell < shape_.cells(); ++cell) at_start_[cell] = position.candidates(cell);
  for (int unit = 0; unit < shape_.units(); ++unit) {
    for (const int value : values_in(position.missing(unit))) {
      at_start_[unit_need(unit, value)] = position.places(unit, value);
    }
  }
  options_ = at_start_;
}

Need Supposition::need(int number) const {
  if (number < shape_.cells()) return {.cell = number};
  const int index = number - shape_.cells();
  return {.unit = index / shape_.side(), .value = index % shape_.side() + 1};
}

Candidate Supposition::option(int number, int index) const {
  const auto [cell, unit, value] = need(number);
  return cell >= 0 ? Candidate{cell, index + 1} : Candidate{shape_.cells_of(unit)[index], value};
}

std::vector<Candidate> Supposition::options_in_position(int need) const {
  std::vector<Candidate> options;
  for (const int index : Bits(at_start_[need])) options.push_back(option(need, index));
  return options;
}

bool Supposition::suppose(Candidate candidate) {
  infer_true(candidate, Reason::kSupposed, 0);
  return propagate();
}

void Supposition::infer_true(Candidate candidate, Reason reason, int source) {
  // If the cell already has another value, that will rule this one out, and leave its need unmet.
  if (chosen_[candidate.cell] != kBlank) return;
  chosen_[candidate.cell] = candidate.value;
  trail_.push_back({candidate, reason, source});
}

void Supposition::infer_false(Candidate candidate, Reason reason, int source) {
  const auto [cell, value] = candidate;
  ++inferences_;
  falsified_[number_of(shape_, candidate)] = trail_.size();
  trail_.push_back({candidate, reason, source});
  drop_option(cell, value - 1);
  for (const int kind : {kRow, kColumn, kBox}) {
    drop_option(unit_need(shape_.units_of(cell)[kind], value), place_in(shape_, cell, kind));
  }
}

void Supposition::drop_option(int need, int index) {
  const std::uint32_t left = options_[need] &= ~bit(index);
  if (left == 0 && unmet_ < 0) unmet_ = need;
  if (is_single(left) && (dynamic_ || size_of(at_start_[need]) == 2)) {
    infer_true(option(need, std::countr_zero(left)), Reason::kLastOption, need);
  }
}

// The trail is also the queue, so the search is breadth first, which keeps the chains short.
bool Supposition::propagate() {
  for (; followed_ < std::ssize(trail_) && unmet_ < 0; ++followed_) {
    const auto [candidate, reason, source] = trail_[followed_];
    if (reason != Reason::kSupposed && reason != Reason::kLastOption) continue;
    const auto [cell, value] = candidate;
    for (const int other : values_in(options_[cell] & ~set_of(value))) {
      infer_false({cell, other}, Reason::kRuledOut, followed_);
    }
    for (const int unit : shape_.units_of(cell)) {
      for (const int place : Bits(options_[unit_need(unit, value)])) {
        const int peer = shape_.cells_of(unit)[place];
        if (peer != cell) infer_false({peer, value}, Reason::kRuledOut, followed_);
      }
    }
  }
  return unmet_ >= 0;
}

bool Supposition::nest(int most_options, std::int64_t most_inferences) {
  // If a supposition reaches no contradiction, neither will any candidate that it forces. Those are marked
  // harmless and skipped, until another refutation changes the state.
  std::vector<ValueSet> harmless(shape_.cells());
  const int needs = options_.size();
  for (int need = 0, fruitless = 0; fruitless < needs && inferences_ < most_inferences;
       need = (need + 1) % needs) {
    ++fruitless;
    if (size_of(options_[need]) < 2 || size_of(options_[need]) > most_options) continue;
    for (const int index : Bits(options_[need])) {
      if (!refute_within(option(need, index), harmless)) continue;
      if (propagate()) return true;
      harmless.assign(harmless.size(), 0);
      fruitless = 0;
      break;
    }
  }
  return false;
}

bool Supposition::refute_within(Candidate candidate, std::vector<ValueSet>& harmless) {
  if (contains(harmless[candidate.cell], candidate.value)) return false;
  const int outer = trail_.size();
  const bool refuted = suppose(candidate);
  if (refuted) inner_.push_back(trace(outer));
  for (int index = outer; !refuted && index < std::ssize(trail_); ++index) {
    const auto [forced, reason, source] = trail_[index];
    if (reason != Reason::kRuledOut) harmless[forced.cell] |= set_of(forced.value);
  }
  undo_to(outer);
  if (refuted) infer_false(candidate, Reason::kRefuted, std::ssize(inner_) - 1);
  return refuted;
}

void Supposition::undo_to(int length) {
  for (; std::ssize(trail_) > length; trail_.pop_back()) {
    const auto [cell, value] = trail_.back().candidate;
    if (trail_.back().reason != Reason::kRuledOut) {
      chosen_[cell] = kBlank;
      continue;
    }
    options_[cell] |= set_of(value);
    for (const int kind : {kRow, kColumn, kBox}) {
      options_[unit_need(shape_.units_of(cell)[kind], value)] |= bit(place_in(shape_, cell, kind));
    }
  }
  followed_ = length;
  unmet_ = -1;
}

// Walks back from the contradiction to the supposition at index `first`, marking the inferences that it rests
// on. For the outer chain, where `first` is 0, the premises are all of those. For a nested chain they are
// only those made before `first`, which belong to the outer chain.
Supposition::Refutation Supposition::trace(int first) const {
  Refutation result{unmet_, {}, 0};
  std::vector<std::uint8_t> matters(trail_.size());
  const auto mark_false_options = [&](int need, Candidate except) {
    for (const Candidate& other : options_in_position(need)) {
      if (other != except) matters[falsified_[number_of(shape_, other)]] = 1;
    }
  };
  mark_false_options(unmet_, {});
  for (int index = std::ssize(trail_) - 1; index >= first; --index) {
    if (matters[index] == 0) continue;
    const auto [candidate, reason, source] = trail_[index];
    ++result.length;
    if (reason == Reason::kLastOption) mark_false_options(source, candidate);
    if (reason == Reason::kRuledOut) matters[source] = 1;
    if (reason == Reason::kRefuted) {
      result.length += inner_[source].length;
      for (const int premise : inner_[source].premises) matters[premise] = 1;
    }
  }
  for (int index = 0; index < (first == 0 ? std::ssize(trail_) : first); ++index) {
    if (matters[index] != 0) result.premises.push_back(index);
  }
  return result;
}

}  // namespace sudoku::techniques
