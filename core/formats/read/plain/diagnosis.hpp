#pragma once

#include <optional>
#include <vector>

#include "core/formats/read/plain/row.hpp"

namespace sudoku::formats {

// The result of reading the first rows of a block. It has no entry if they are a border or a remark.
struct Reading {
  std::optional<Entry> entry;
  const Row* last = nullptr;  // the last row that was used up
  bool is_certain = false;    // the error is final, so no other style or size need be tried
};

// Says why the first rows are no grid: a short row, too few rows, or an unsupported size.
Reading diagnose_rows(const std::vector<const Row*>& rows, const ReadOptions& options);
Entry wrong_row_count(std::size_t rows, int side, std::int64_t line);

}  // namespace sudoku::formats
