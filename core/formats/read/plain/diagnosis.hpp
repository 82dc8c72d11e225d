#pragma once

#include <optional>
#include <vector>

#include "core/formats/read/plain/row.hpp"

namespace sudoku::formats {

// What the first rows of a block give. It has no entry if they are a border or a remark.
struct Reading {
  std::optional<Entry> entry;
  const Row* last = nullptr;  // of the rows that it uses up
  bool is_certain = false;    // of an error: no other style or size need be tried
};

// Says why the first rows are no grid: a short row, too few rows, or an unsupported size.
Reading diagnose_rows(const std::vector<const Row*>& rows, const ReadOptions& options);
Entry wrong_row_count(std::size_t rows, int side, std::int64_t line);

}  // namespace sudoku::formats
