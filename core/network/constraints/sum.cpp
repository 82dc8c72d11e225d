// A linear sum. Its cells are split into groups that share a coefficient and all differ. Since a group cannot
// repeat a value, its bounds are far tighter than those of its cells taken one by one.
#include <utility>
#include "core/network/constraints/permutation.hpp"

namespace sudoku::network {
namespace {

// The cells all differ, add up to the total, and hold the needed values.
bool filter_cage(Board& board, std::span<const Cell> cells, int total, ValueSet needed = 0) {
  PermutationFilter filter(board, cells);
  for (const Lanes values : board.network().combinations().of(cells.size(), total))
    filter.add_rows(values & where_empty(in_every_lane(needed) & ~values),
                    [&](std::size_t) { return values; });
  return filter.apply() && filter.claim_needed_values();
}

class CageConstraint final : public Constraint {
 public:
  CageConstraint(Cells cells, int total, const Network& network)
      : Constraint(std::move(cells)), total_(total) {
    const CellSet own = CellSet::of(cells_);
    for (const Cells& unit : network.units()) {
      Cells rest = unit;
      std::erase_if(rest, [&](Cell cell) { return own.has(cell); });
      if (std::ssize(unit) - std::ssize(rest) >= kLeastOverlap) rests_.push_back(std::move(rest));
    }
  }

  bool propagate(Board& board) const override {
    std::array<Cell, kMaxVariantSide> open;
    std::size_t count = 0;
    int left = total_;
    ValueSet offered = 0;
    for (const Cell cell : cells_) {
      const ValueSet domain = board[cell];
      const bool is_open = (domain & (domain - 1)) != 0;
      open[count] = cell;
      count += is_open ? 1 : 0;
      offered |= is_open ? domain : 0;
      left -= is_open ? 0 : lowest(domain);
    }
    if (count > 1) {
      ValueSet needed = 0;
      for (const Cells& rest : rests_) {
        ValueSet outside = 0;
        for (const Cell cell : rest) outside |= board[cell];
        needed |= ~outside;
      }
      return filter_cage(board, {open.data(), count}, left, needed & offered);
    }
    return count == 0 ? left == 0 : board.keep(open[0], values_from(left, left));
  }

 private:
  static constexpr int kLeastOverlap = 3;

  int total_;
  // For each unit that shares at least kLeastOverlap cells with the cage, its other cells. A value that none
  // of those can take must be in the cage.
  std::vector<Cells> rests_;
};

// The open cells of one group.
struct OpenGroup {
  // To find the least sum, each cell in turn takes the lowest value that is free and not below its domain.
  // Returns false if one finds none.
  bool find_extremes(const Board& board) {
    lows = highs = 0;
    least = most = 0;
    for (const Cell cell : cells) {
      const ValueSet free_low = offered & ~lows & -set_of(lowest(board[cell]));
      const ValueSet free_high = offered & ~highs & (2 * set_of(highest(board[cell])) - 1);
      if (free_low == 0 || free_high == 0) return false;
      lows |= set_of(lowest(free_low));
      least += lowest(free_low);
      highs |= set_of(highest(free_high));
      most += highest(free_high);
    }
    return true;
  }

  // Narrows the cells, given that the group's sum may lie at most `rise` above its least and `fall` below its
  // most. When a cell takes a high value, the others can at best move down to fill its place, which frees the
  // top of the unbroken run of `lows` from its lowest value on. So the cell is at most that top plus `rise`,
  // and likewise at least a bottom less `fall`.
  bool narrow(Board& board, int rise, int fall) const {
    if (std::min(rise, fall) >= highest(offered) - lowest(offered)) return true;
    for (const Cell cell : cells) {
      const ValueSet gaps_above =
          (offered & ~lows & -set_of(lowest(board[cell]))) | set_of(kMaxVariantSide + 1);
      const int top = highest(lows & (set_of(lowest(gaps_above)) - 1));
      const ValueSet gaps_below = offered & ~highs & (2 * set_of(highest(board[cell])) - 1);
      const int bottom = lowest(highs >> highest(gaps_below) << highest(gaps_below));
      if (!board.keep(cell, values_from(bottom - fall, top + rise))) return false;
    }
    return true;
  }

  std::span<const Cell> cells;
  int coefficient;
  ValueSet offered;  // by any of the cells
  ValueSet lows;     // the values of the least sum
  ValueSet highs;
  int least;
  int most;
};

class SumConstraint final : public Constraint {
 public:
  struct Group {
    int end;  // in the list of cells
    int coefficient;
  };

  SumConstraint(Cells cells, std::vector<Group> groups, int total)
      : Constraint(std::move(cells)), groups_(std::move(groups)), total_(total) {
    watches_bounds_ = cells_.size() > 3;
  }

  bool propagate(Board& board) const override {
    std::array<Cell, kMostCells> open;
    std::array<OpenGroup, kMostCells> groups;
    std::size_t open_count = 0;
    std::size_t group_count = 0;
    int left = total_;
    int at = 0;
    for (const Group& group : groups_) {
      const std::size_t first = open_count;
      ValueSet offered = 0;
      for (; at < group.end; ++at) {
        const ValueSet domain = board[cells_[at]];
        const bool is_open = (domain & (domain - 1)) != 0;
        open[open_count] = cells_[at];
        open_count += is_open ? 1 : 0;
        offered |= is_open ? domain : 0;
        left -= is_open ? 0 : group.coefficient * lowest(domain);
      }
      OpenGroup& next = groups[group_count];
      next.cells = {open.data() + first, open_count - first};
      next.coefficient = group.coefficient;
      next.offered = offered;
      group_count += open_count > first ? 1 : 0;
    }
    if (group_count == 0) return left == 0;
    if (group_count == 1) {
      const int sum = left / groups[0].coefficient;
      return sum * groups[0].coefficient == left && filter_cage(board, groups[0].cells, sum);
    }
    if (open_count == 2) return filter_pair(board, groups[0], groups[1], left);
    return filter_by_bounds(board, {groups.data(), group_count}, left);
  }

 private:
  // With only two cells open, every value of one is tried against the other.
  static bool filter_pair(Board& board, const OpenGroup& one, const OpenGroup& other, int total) {
    const bool differ = board.network().peers(one.cells[0]).has(other.cells[0]);
    ValueSet own = 0;
    ValueSet theirs = 0;
    for_each_value(one.offered, [&](Value value) {
      const int rest = total - one.coefficient * value;
      const int partner = rest / other.coefficient;
      const ValueSet match = values_from(partner, partner) & other.offered;
      if (match == 0 || partner * other.coefficient != rest || (differ && partner == value)) return;
      own |= set_of(value);
      theirs |= match;
    });
    return board.keep(one.cells[0], own) && board.keep(other.cells[0], theirs);
  }

  static bool filter_by_bounds(Board& board, std::span<OpenGroup> groups, int total) {
    int rise = total;
    int fall = -total;
    for (OpenGroup& group : groups) {
      if (!group.find_extremes(board)) return false;
      rise -= group.coefficient * (group.coefficient > 0 ? group.least : group.most);
      fall += group.coefficient * (group.coefficient > 0 ? group.most : group.least);
    }
    if (rise < 0 || fall < 0) return false;
    for (const OpenGroup& group : groups) {
      const int weight = std::abs(group.coefficient);
      const int up = weight == 1 ? rise : rise / weight;
      const int down = weight == 1 ? fall : fall / weight;
      if (!(group.coefficient > 0 ? group.narrow(board, up, down) : group.narrow(board, down, up)))
        return false;
    }
    return true;
  }

  std::vector<Group> groups_;
  int total_;
};

// The largest set of the terms that a greedy search finds to share a coefficient and to be each other's
// peers.
std::vector<Term> largest_group(const std::vector<Term>& terms, const Network& network) {
  std::vector<Term> best;
  std::vector<Term> group;
  const auto try_within = [&](const CellSet& area, Term seed) {
    group = {seed};
    CellSet common = network.peers(seed.cell) & area;
    for (const Term term : terms) {
      if (term.coefficient != seed.coefficient || !common.has(term.cell)) continue;
      if (std::ssize(group) == network.side()) break;  // cages that overlap can make more cells differ
      group.push_back(term);
      common = common & network.peers(term.cell);
    }
    if (group.size() > best.size()) best = group;
  };
  // For each clique, the coefficient that it was last tried with.
  std::vector<int> last_tried(network.cliques());
  for (const Term seed : terms) {
    // A group need not lie inside one clique, but in a long sum it takes too long to look for one that does
    // not.
    if (std::ssize(terms) <= network.side()) try_within(network.peers(seed.cell), seed);
    if (best.size() == terms.size()) break;
    for (const int clique : network.cliques_of(seed.cell)) {
      if (std::exchange(last_tried[clique], seed.coefficient) != seed.coefficient)
        try_within(network.clique(clique), seed);
    }
  }
  return best;
}

}  // namespace

ConstraintPointer make_sum(const Sum& sum, const Network& network) {
  Cells cells;
  std::vector<SumConstraint::Group> groups;
  for (std::vector<Term> left = sum.terms; !left.empty();) {
    const std::vector<Term> group = largest_group(left, network);
    for (const Term term : group) {
      cells.push_back(term.cell);
      std::erase(left, term);
    }
    groups.push_back({static_cast<int>(cells.size()), group[0].coefficient});
  }
  if (groups.size() == 1 && std::abs(groups[0].coefficient) == 1)
    return std::make_unique<CageConstraint>(std::move(cells), sum.total * groups[0].coefficient, network);
  return std::make_unique<SumConstraint>(std::move(cells), std::move(groups), sum.total);
}

}  // namespace sudoku::network
