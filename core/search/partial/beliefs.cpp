#include "core/search/partial/beliefs.hpp"

#include <algorithm>

#include "core/base/simd.hpp"

namespace sudoku::search {

namespace {

using Odds = float __attribute__((vector_size(16)));

// A box shares several cells with a row or a column, so the same evidence arrives twice and plain belief
// propagation grows too sure. Counting a share of a need's whole weight among the rivals tempers it.
constexpr float kDoubt = 0.18F;
constexpr int kOpeningRounds = 2;
// Without a push, every refill of the same cells would make the same choices.
constexpr float kLargestPush = 3;
// Four factors within these bounds can neither overflow nor underflow.
constexpr float kLeastWeight = 1e-6F;
constexpr float kMostWeight = 1e6F;

int count_candidates(const Frame& frame) {
  int count = 0;
  for (const ValueSet domain : frame.domains) count += size_of(domain);
  return count;
}

}  // namespace

Beliefs::Beliefs(int capacity)
    : capacity_(capacity + kLanes),
      needs_(new Needs[capacity_]),
      survivors_(new std::uint16_t[capacity_]),
      numbers_(new float[(kKinds + 1) * capacity_]) {}

Beliefs::Beliefs(const Frame& frame, Random& random) : Beliefs(count_candidates(frame)) {
  int count = 0;
  for (int cell = 0; cell < frame.shape.cells(); ++cell) {
    const Frame::Spot spot = frame.spots[cell];
    for_each_set_bit(frame.domains[cell], [&](int bit) {
      Needs& needs = needs_[count++];
      needs[0] = Candidates::row_need(spot.row, bit);
      needs[1] = Candidates::column_need(spot.column, bit);
      needs[2] = Candidates::box_need(spot.box, bit);
      needs[3] = Candidates::cell_need(cell);
    });
  }
  // Neighbours that shared a need would wait for each other's sums.
  random.shuffle(needs_.get(), count);
  std::fill_n(numbers_.get(), (kKinds + 1) * capacity_, 1.0F);
  end_at(count);
  for (int round = 0; round < kOpeningRounds; ++round) update();
}

Beliefs::Beliefs(const Beliefs& prior, const Candidates& left, const PartialGrid& parent, float loyalty,
                 Random& random)
    : Beliefs(prior.count_) {
  take_survivors(prior, left);
  const std::array<float, 2> favour{1, loyalty};
  for (int index = 0; index < count_; ++index) {
    const auto [cell, value] = choice_of(needs_[index]);
    const float push = 1 + static_cast<float>(random.below(1 << 16)) * kLargestPush / (1 << 16);
    odds()[index] *= favour[parent[cell] == value] * push;
  }
}

Beliefs::Choice Beliefs::choice_of(const Needs& needs) {
  return {needs[3] - Candidates::kCellNeeds, static_cast<Value>(needs[0] % Candidates::kStride + 1)};
}

void Beliefs::take_survivors(const Beliefs& source, const Candidates& left) {
  const Needs* const old_needs = source.needs_.get();
  std::uint16_t* const survivors = survivors_.get();
  int count = 0;
  for (int index = 0, end = source.count_; index < end; ++index) {
    const auto [cell, value] = choice_of(old_needs[index]);
    survivors[count] = index;
    count += static_cast<int>(left.at(cell) >> (value - 1) & 1);
  }
  Needs* const needs = needs_.get();
  float* const numbers = numbers_.get();
  const float* const old_numbers = source.numbers_.get();
  const std::ptrdiff_t stride = capacity_;  // the same in both
  for (int index = 0; index < count; ++index) {
    const int from = survivors[index];
    needs[index] = old_needs[from];
    for (int array = 0; array <= kKinds; ++array)
      numbers[array * stride + index] = old_numbers[array * stride + from];
  }
  end_at(count);
}

// The last vector is padded with candidates that weigh nothing.
void Beliefs::end_at(int count) {
  count_ = count;
  std::fill_n(&needs_[count], kLanes, Needs{});
  for (int array = 0; array <= kKinds; ++array) simd::store(odds() + array * capacity_ + count, Odds{});
}

void Beliefs::update() {
  std::array<float, Candidates::kNeeds> totals{};
  float* const all_odds = odds();
  const Needs* const needs = needs_.get();
  const int count = count_;
  for (int kind = 0; kind < kKinds; ++kind) {
    float* const weights = rivals(kind);
    // A candidate's weight in a need is its odds without what that need has told it.
    for (int first = 0; first < count; first += kLanes) {
      const Odds own = simd::load<Odds>(all_odds + first) * simd::load<Odds>(weights + first);
      simd::store(all_odds + first, own);
      for (int lane = 0; lane < kLanes; ++lane) totals[needs[first + lane][kind]] += own[lane];
    }
    for (int first = 0; first < count; first += kLanes) {
      const auto total = [&](int lane) { return totals[needs[first + lane][kind]]; };
      const Odds own = simd::load<Odds>(all_odds + first);
      Odds others = Odds{total(0), total(1), total(2), total(3)} * (1 + kDoubt) - own;
      others = others < kLeastWeight ? Odds{} + kLeastWeight : others;
      others = kMostWeight < others ? Odds{} + kMostWeight : others;
      simd::store(weights + first, others);
      simd::store(all_odds + first, own / others);
    }
  }
}

std::span<Beliefs::Choice> Beliefs::likeliest(std::span<Choice> room) const {
  // `cell` holds a candidate's index until the end.
  const int wanted = std::min(static_cast<int>(room.size()), count_);
  const float* const all_odds = odds();
  int found = 0;
  float to_beat = -1;
  for (int index = 0; index < count_; ++index) {
    if (all_odds[index] <= to_beat) continue;
    int rank = found < wanted ? found++ : wanted - 1;
    for (; rank > 0 && all_odds[room[rank - 1].cell] < all_odds[index]; --rank) room[rank] = room[rank - 1];
    room[rank].cell = index;
    if (found == wanted) to_beat = all_odds[room[wanted - 1].cell];
  }
  for (Choice& choice : room.first(wanted)) choice = choice_of(needs_[choice.cell]);
  return room.first(wanted);
}

}  // namespace sudoku::search
