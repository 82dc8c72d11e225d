#include "core/techniques/findings.hpp"

#include <algorithm>

#include "core/base/random.hpp"
#include "core/grid/shape.hpp"

namespace sudoku::techniques {
namespace {

// A large grid can hold millions of patterns. Beyond this many of one technique, a step is kept only if it
// settles a candidate that no earlier one does.
constexpr std::size_t kPlentyOfSteps = 1000;
constexpr std::size_t kNoSlot = -1;

// Sorts the candidates and drops repeats. They are few and nearly in order, which suits an insertion sort.
void put_in_order(std::vector<Candidate>& candidates) {
  for (auto next = candidates.begin(); next != candidates.end(); ++next) {
    for (auto at = next; at != candidates.begin() && at[0] < at[-1]; --at) std::swap(at[0], at[-1]);
  }
  candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
}

}  // namespace

void Findings::expect(const Technique& technique, Tenths rating) {
  if (technique_ != &technique) {
    slots_.clear();
    settled_.assign(keep_all_ ? kMaxCells : 0, 0);
  }
  technique_ = &technique;
  rating_ = rating;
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

// Steps are distinct if their conclusions differ.
std::size_t Findings::slot_among_all(const Step& step) {
  std::uint64_t hash = step.placements.size();
  bool settles_more = false;
  for (const auto* conclusions : {&step.removals, &step.placements}) {
    for (const auto [cell, value] : *conclusions) {
      hash = Random(hash + cell * kMaxSide + value).bits64();
      settles_more |= !contains(settled_[cell], value);
      settled_[cell] |= set_of(value);
    }
  }
  if (slots_.size() >= kPlentyOfSteps && !settles_more) return kNoSlot;
  return slots_.try_emplace(hash, steps_.size()).first->second;
}

}  // namespace sudoku::techniques
