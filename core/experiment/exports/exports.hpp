#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/experiment/report/analysis.hpp"

namespace sudoku::experiment {

// A file that can be made of results. No file name holds anything that a user wrote.
struct Export {
  std::string_view file;
  std::string_view summary;
  Result<std::string> (*write)(const Results&, const View&);
  PLAIN_FIELDS(file, summary)
};

std::span<const Export> exports();

std::string runs_csv(const Results& results, const View& view);
std::string summary_csv(const Results& results, const View& view);
std::string results_json(const Results& results, const View& view);
// A ZIP archive in IOHexperimenter's layout: a configuration is an algorithm and a puzzle is a function.
Result<std::string> iohanalyzer_zip(const Results& results, const View& view);

}  // namespace sudoku::experiment
