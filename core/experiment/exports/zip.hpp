#pragma once

#include <string>
#include <vector>

#include "core/base/result.hpp"

namespace sudoku::experiment {

struct ZippedFile {
  std::string path;
  std::string content;
};

// An uncompressed ZIP archive. Its dates are fixed, so the same files always give the same bytes.
Result<std::string> zip_archive(const std::vector<ZippedFile>& files);

}  // namespace sudoku::experiment
