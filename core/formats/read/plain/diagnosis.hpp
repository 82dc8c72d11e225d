#pragma once

#include <optional>
#include <vector>

#include "core/formats/entry.hpp"
#include "core/formats/read/plain/row.hpp"

namespace sudoku::formats {

struct Diagnosis {
  std::optional<Entry> entry;  // none if the first row stands alone and is more likely a remark
  std::size_t rows = 0;        // how many it accounts for
};

// Says why the first rows are no grid: a short row, too few rows, or an unsupported size.
Diagnosis diagnose_rows(const std::vector<const Row*>& rows, const ReadOptions& options);

}  // namespace sudoku::formats
