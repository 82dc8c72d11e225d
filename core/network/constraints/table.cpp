// A table of sets of values, eight rows at a time.
#include "core/network/constraints/permutation.hpp"

namespace sudoku::network {
namespace {

// A block is eight rows: a vector for each cell, and then one of all the values in each row.
class TableConstraint final : public Constraint {
 public:
  explicit TableConstraint(const Table& table)
      : Constraint(table.cells),
        is_permutation_(table.is_permutation),
        sets_(blocks_for(table.rows.size()) * block_size()) {
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      Lanes* block = &sets_[row / kLanes * block_size()];
      for (std::size_t at = 0; at < cells_.size(); ++at) {
        block[at][row % kLanes] = table.rows[row][at];
        block[cells_.size()][row % kLanes] |= table.rows[row][at];
      }
    }
  }

  bool propagate(Board& board) const override {
    return is_permutation_ ? filter_permutation(board) : filter(board);
  }

 private:
  std::size_t block_size() const { return cells_.size() + 1; }

  bool filter_permutation(Board& board) const {
    PermutationFilter filter(board, cells_);
    for (std::size_t block = 0; block < sets_.size(); block += block_size())
      filter.add_rows(sets_[block + cells_.size()], [&](std::size_t at) { return sets_[block + at]; });
    return filter.apply() && (std::ssize(cells_) == board.network().side() || filter.claim_needed_values());
  }

  bool filter(Board& board) const {
    std::array<Lanes, kMostCells> supports;
    std::fill_n(supports.begin(), cells_.size(), Lanes{});
    for (std::size_t block = 0; block < sets_.size(); block += block_size()) {
      Lanes dead{};
      for (std::size_t at = 0; at < cells_.size(); ++at)
        dead |= where_empty(sets_[block + at] & in_every_lane(board[cells_[at]]));
      for (std::size_t at = 0; at < cells_.size(); ++at) supports[at] |= sets_[block + at] & ~dead;
    }
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      if (!board.keep(cells_[at], union_of(supports[at]))) return false;
    }
    return true;
  }

  bool is_permutation_;
  std::vector<Lanes> sets_;
};

}  // namespace

ConstraintPointer make_table(const Table& table) { return std::make_unique<TableConstraint>(table); }

}  // namespace sudoku::network
