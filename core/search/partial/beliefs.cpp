#include "core/search/partial/beliefs.hpp"

#include <algorithm>

#include "core/base/simd.hpp"

namespace sudoku::search {

namespace {

using Odds = float __attribute__((vector_size(16)));

// A box shares several cells with a row or a column, so the same evidence arrives twice and plain belief
// propagation grows too sure. Counting a share of a constraint's whole weight among the rivals tempers it.
constexpr float kTempering = 0.18F;
constexpr int kInitialRounds = 2;
// Without noise, every refill of the same cells would make the same choices.
constexpr float kLargestNoise = 3;
// Four factors within these bounds can neither overflow nor underflow.
constexpr float kLeastWeight = 1e-6F;
constexpr float kMostWeight = 1e6F;

// For each set of lanes, given as four bits, the byte shuffle that moves those lanes to the front of a
// vector.
constexpr auto kPackings = [] {
  std::array<std::array<std::uint8_t, 16>, 16> packings{};
  for (int lanes = 0; lanes < 16; ++lanes) {
    for (int byte = 0, count = 0; byte < 16; ++byte) {
      if ((lanes >> byte / 4 & 1) != 0) packings[lanes][count++] = byte;
    }
  }
  return packings;
}();

int count_candidates(const PartialDomains& domains) {
  int count = 0;
  for (const ValueSet domain : domains.sets) count += size_of(domain);
  return count;
}

}  // namespace

Beliefs::Beliefs(int capacity)
    : capacity_(capacity + kLanes),
      constraints_(new Constraints[capacity_]),
      numbers_(new float[(kKinds + 1) * capacity_]) {}

Beliefs::Beliefs(const PartialDomains& domains, Random& random) : Beliefs(count_candidates(domains)) {
  int count = 0;
  for (int cell = 0; cell < domains.shape.cells(); ++cell) {
    const PartialDomains::Coordinates where = domains.coordinates[cell];
    for_each_set_bit(domains.sets[cell], [&](int bit) {
      Constraints& constraints = constraints_[count++];
      constraints[0] = Candidates::row_constraint(where.row, bit);
      constraints[1] = Candidates::column_constraint(where.column, bit);
      constraints[2] = Candidates::box_constraint(where.box, bit);
      constraints[3] = Candidates::cell_constraint(cell);
    });
  }
  // Candidates that shared a constraint and stood side by side would make each addition wait for the last.
  random.shuffle(constraints_.get(), count);
  std::fill_n(numbers_.get(), (kKinds + 1) * capacity_, 1.0F);
  end_at(count);
  for (int round = 0; round < kInitialRounds; ++round) update();
}

Beliefs::Beliefs(const Beliefs& prior, const Candidates& left, const PartialGrid& parent, float parent_bias,
                 Random& random)
    : Beliefs(prior.count_) {
  take_survivors(prior, left);
  const std::array<float, 2> favour{1, parent_bias};
  for (int index = 0; index < count_; ++index) {
    const auto [cell, value] = choice_of(constraints_[index]);
    const float noise = 1 + static_cast<float>(random.below(1 << 16)) * kLargestNoise / (1 << 16);
    odds()[index] *= favour[parent[cell] == value] * noise;
  }
}

Beliefs::Choice Beliefs::choice_of(const Constraints& constraints) {
  return {constraints[3] - Candidates::kFirstOfCells,
          static_cast<Value>(constraints[0] % Candidates::kStride + 1)};
}

// Copies, without gaps, the entries of the candidates that are left. `source` may be this object.
void Beliefs::take_survivors(const Beliefs& source, const Candidates& left) {
  const Constraints* const old_constraints = source.constraints_.get();
  Constraints* const constraints = constraints_.get();
  float* const numbers = numbers_.get();
  const float* const old_numbers = source.numbers_.get();
  const std::ptrdiff_t stride = capacity_;  // the same in both
  int count = 0;
  for (int first = 0, end = source.count_; first < end; first += kLanes) {
    // To avoid a branch, every entry is written where the next survivor belongs. One that does not survive is
    // then overwritten.
    const int start = count;
    unsigned lanes = 0;
    for (int lane = 0; lane < kLanes; ++lane) {
      const Constraints own = old_constraints[first + lane];
      const unsigned survives = left.options()[own[3]] >> own[0] % Candidates::kStride & 1;
      constraints[count] = own;
      count += static_cast<int>(survives);
      lanes |= survives << lane;
    }
    const auto packing = simd::load<simd::Bytes>(&kPackings[lanes]);
    for (int array = 0; array <= kKinds; ++array) {
      const auto four = simd::load<simd::Bytes>(old_numbers + array * stride + first);
      simd::store(numbers + array * stride + start, simd::look_up(four, packing));
    }
  }
  end_at(count);
}

// Pads the last vector with dummy candidates. They weigh nothing, and their value is one that no cell has, so
// `take_survivors` always drops them.
void Beliefs::end_at(int count) {
  count_ = count;
  std::fill_n(&constraints_[count], kLanes, Constraints{{Candidates::kStride - 1}});
  for (int array = 0; array <= kKinds; ++array) simd::store(odds() + array * capacity_ + count, Odds{});
}

void Beliefs::update() {
  std::array<float, Candidates::kConstraints> totals{};
  float* const all_odds = odds();
  const Constraints* const constraints = constraints_.get();
  const int count = count_;
  for (int kind = 0; kind < kKinds; ++kind) {
    float* const weights = messages(kind);
    // A candidate's weight in a constraint is its odds with that constraint's own message taken out.
    for (int first = 0; first < count; first += kLanes) {
      const Odds own = simd::load<Odds>(all_odds + first) * simd::load<Odds>(weights + first);
      simd::store(all_odds + first, own);
      for (int lane = 0; lane < kLanes; ++lane) totals[constraints[first + lane][kind]] += own[lane];
    }
    for (int first = 0; first < count; first += kLanes) {
      const auto total = [&](int lane) { return totals[constraints[first + lane][kind]]; };
      const Odds own = simd::load<Odds>(all_odds + first);
      Odds others = Odds{total(0), total(1), total(2), total(3)} * (1 + kTempering) - own;
      others = others < kLeastWeight ? Odds{} + kLeastWeight : others;
      others = kMostWeight < others ? Odds{} + kMostWeight : others;
      simd::store(weights + first, others);
      simd::store(all_odds + first, own / others);
    }
  }
}

std::span<Beliefs::Choice> Beliefs::likeliest(std::span<Choice> buffer) const {
  // An insertion sort that keeps only the best few. Until the end, `cell` holds a candidate's index.
  const int wanted = std::min(static_cast<int>(buffer.size()), count_);
  const float* const all_odds = odds();
  int found = 0;
  float to_beat = -1;
  for (int first = 0; first < count_; first += kLanes) {
    if (!simd::any_lane(simd::load<Odds>(all_odds + first) > to_beat)) continue;
    for (int index = first; index < std::min(first + kLanes, count_); ++index) {
      if (all_odds[index] <= to_beat) continue;
      int rank = found < wanted ? found++ : wanted - 1;
      for (; rank > 0 && all_odds[buffer[rank - 1].cell] < all_odds[index]; --rank)
        buffer[rank] = buffer[rank - 1];
      buffer[rank].cell = index;
      if (found == wanted) to_beat = all_odds[buffer[wanted - 1].cell];
    }
  }
  for (Choice& choice : buffer.first(wanted)) choice = choice_of(constraints_[choice.cell]);
  return buffer.first(wanted);
}

}  // namespace sudoku::search
