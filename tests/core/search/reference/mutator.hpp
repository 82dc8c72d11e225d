#pragma once

#include <vector>

#include "core/grid/domains.hpp"
#include "core/search/rows/strips.hpp"
#include "core/search/two_draws.hpp"
#include "tests/core/search/reference/operators.hpp"

namespace sudoku::search::reference {

using Rows = std::array<Line, kMaxSide>;
using Missing = std::array<ValueSet, 2 * kMaxSide>;  // from each column, then each box

// Algorithm 5, with chains and focus, a value at a time.
class Mutator {
 public:
  Mutator(const Domains& domains, Chance focus, int longest_chain)
      : domains_(domains),
        shape_(*domains.shape),
        side_(shape_.side()),
        focus_(focus),
        longest_chain_(longest_chain) {
    index_cells();
  }

  bool allows(int row, int position, int value) const {
    return contains(domains_[row * side_ + position], value);
  }

  void aim_at(const Missing& missing) {
    targets_.clear();
    if (!focus_.passes(0)) return;
    for (const Target& target : possible_targets_) {
      if (contains(missing[target.unit], target.value)) targets_.push_back(&target);
    }
  }

  void mutate(Rows& rows, Random& random) const {
    const bool focused = !targets_.empty() && random.happens(focus_);
    for (int attempt = 0; attempt < 8 && !open_cells_.empty(); ++attempt) {
      const TwoDraws draws(random);
      const Target* target = focused ? targets_[draws.first_below(targets_.size())] : nullptr;
      const int cell = focused ? target->places[draws.second_below(target->places.size())]
                               : open_cells_[draws.first_below(open_cells_.size())];
      if (try_chain(rows, shape_.row_of(cell), shape_.column_of(cell), focused ? target->value : kBlank,
                    random))
        return;
    }
  }

 private:
  struct Target {
    int unit;  // an index into Missing
    int value;
    std::vector<int> places;
  };

  void index_cells() {
    std::array<ValueSet, kMaxSide> decided{};
    for (int cell = 0; cell < shape_.cells(); ++cell) {
      if (is_single(domains_[cell])) decided[cell / side_] |= domains_[cell];
      if (!is_single(domains_[cell])) open_cells_.push_back(cell);
    }
    for (int unit = 0; unit < 2 * side_; ++unit) {
      for (int value = 1; value <= side_; ++value) {
        Target target{unit, value, {}};
        for (const int cell : shape_.cells_of(side_ + unit)) {
          if (contains(domains_[cell] & ~decided[cell / side_], value)) target.places.push_back(cell);
        }
        if (!target.places.empty()) possible_targets_.push_back(target);
      }
    }
    const auto order = [&](const Target& target) {
      return missing_bit(shape_, shape_.cells_of(side_ + target.unit)[0], target.unit >= side_, target.value);
    };
    std::sort(possible_targets_.begin(), possible_targets_.end(),
              [&](const Target& a, const Target& b) { return order(a) < order(b); });
  }

  bool try_chain(Rows& rows, int row, int at, int wanted, Random& random) const {
    Line line = rows[row];
    const int moving = line[at];
    std::array<bool, kMaxSide> visited{};
    for (int swaps = 1; swaps <= longest_chain_; ++swaps) {
      visited[at] = true;
      const bool forced = swaps == 1 && wanted != kBlank;
      Line partners;
      int count = 0;
      for (int other = 0; other < side_; ++other) {
        if (visited[other] || is_single(domains_[row * side_ + other])) continue;
        if (!allows(row, at, line[other]) || (forced && line[other] != wanted)) continue;
        if (swaps < longest_chain_ || allows(row, other, moving)) partners[count++] = other;
      }
      if (count == 0) return false;
      const int partner = partners[forced ? 0 : random.below(count)];
      std::swap(line[at], line[partner]);
      at = partner;
      if (allows(row, at, moving)) break;
    }
    rows[row] = line;
    return true;
  }

  Domains domains_;
  const Shape& shape_;
  int side_;
  Chance focus_;
  int longest_chain_;
  std::vector<int> open_cells_;
  std::vector<Target> possible_targets_;
  std::vector<const Target*> targets_;
};

}  // namespace sudoku::search::reference
