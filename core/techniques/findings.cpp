#include "core/techniques/findings.hpp"

#include <algorithm>

#include "core/base/random.hpp"
#include "core/grid/shape.hpp"

namespace sudoku::techniques {
namespace {

// A large grid can hold millions of patterns. Beyond this many of one technique, a step is kept only if it
// removes or places a candidate that no earlier step does.
constexpr std::size_t kPlentyOfSteps = 1000;
constexpr std::size_t kNoSlot = -1;

// Sorts the candidates and drops repeats. They are few and nearly in order, which suits an insertion sort.
void put_in_order(std::vector<Candidate>& candidates) {
  for (auto next = candidates.begin(); next != candidates.end(); ++next) {
    for (auto at = next; at != candidates.begin() && at[0] < at[-1]; --at) std::swap(at[0], at[-1]);
  }
  candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
}

// Notes what the step removes or places, and says whether any of that is new.
bool settle(const Step& step, std::vector<ValueSet>& settled) {
  bool is_new = false;
  for (const auto* conclusions : {&step.removals, &step.placements}) {
    for (const auto [cell, value] : *conclusions) {
      is_new |= !contains(settled[cell], value);
      settled[cell] |= set_of(value);
    }
  }
  return is_new;
}

}  // namespace

void Findings::expect(const Technique& technique, Tenths rating) {
  technique_ = &technique;
  rating_ = rating;
  if (!keep_all_) return;
  first_slot_ = steps_.size();
  settled_.assign(kMaxCells, 0);
  for (const Step& step : steps_) {
    if (step.technique == technique.name) settle(step, settled_);
  }
  settled_earlier_ = settled_;
}

Step* Findings::offer(Effort effort, std::vector<Candidate> removals, std::vector<Candidate> placements) {
  if ((removals.empty() && placements.empty()) || !wants(effort)) return nullptr;
  put_in_order(removals);
  Step step{.technique = std::string(technique_->name),
            .removals = std::move(removals),
            .placements = std::move(placements),
            .rating = effort.rating / 10.0};
  const std::size_t slot = keep_all_ ? slot_among_all(step) : 0;
  if (slot == steps_.size()) {
    steps_.emplace_back();
    efforts_.push_back(effort);
  } else if (slot == kNoSlot || effort >= efforts_[slot]) {
    return nullptr;
  }
  steps_[slot] = std::move(step);
  efforts_[slot] = effort;
  return described_ ? &steps_[slot] : nullptr;
}

Step Findings::take_first() {
  Step first = std::move(steps_[0]);
  steps_.clear();
  efforts_.clear();
  fingerprints_.clear();
  return first;
}

// Where a step belongs in `steps_`: at the end if it is new, or else in the slot of the step that has the
// same technique and conclusions. kNoSlot if there are too many steps to keep it.
std::size_t Findings::slot_among_all(const Step& step) {
  if (!settle(step, settled_) && steps_.size() - first_slot_ >= kPlentyOfSteps) return kNoSlot;
  std::uint64_t hash = std::hash<std::string_view>{}(technique_->name);
  for (const auto* conclusions : {&step.removals, &step.placements}) {
    hash = Random(hash).bits64();
    for (const auto [cell, value] : *conclusions) hash = Random(hash + cell * kMaxSide + value).bits64();
  }
  auto known = std::ranges::lower_bound(fingerprints_, hash, {}, &Fingerprint::hash);
  if (known == fingerprints_.end() || known->hash != hash)
    known = fingerprints_.insert(known, {hash, steps_.size()});
  return known->slot;
}

}  // namespace sudoku::techniques
