#pragma once

#include <vector>

#include "core/formats/read/plain/diagnosis.hpp"

namespace sudoku::formats {

inline constexpr std::size_t kMostWaitingRows = 110;  // two 25×25 grids with a border under every row

// Rows that follow one another, cut into grids. A row alone cannot tell its grid's size or style, so a
// bounded number wait here until the next few grids can be seen whole.
class RowBlock {
 public:
  // What is taken from the front: an entry, or else one row that turns out to be a remark.
  struct Cut {
    std::optional<Entry> entry;
    Row first;
  };

  explicit RowBlock(const ReadOptions& options) : options_(options) {}

  void add(Row row) { rows_.push_back(std::move(row)); }
  bool empty() const { return rows_.empty(); }
  const Row& last() const { return rows_.back(); }
  bool full() const { return rows_.size() >= kMostWaitingRows; }
  // A heading has said that a grid follows, so its rows are not 4×4 puzzles.
  void expect_grid() { expects_grid_ = true; }
  Cut cut(bool follows_a_puzzle);

 private:
  Reading read_front(bool follows_a_puzzle);

  const ReadOptions& options_;
  std::vector<Row> rows_;
  bool expects_grid_ = false;
  bool in_small_puzzles_ = false;  // the rows at the front are a list of 4×4 puzzles, one a line
};

}  // namespace sudoku::formats
