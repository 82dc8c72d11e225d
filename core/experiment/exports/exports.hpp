#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "core/experiment/report/tables.hpp"

namespace sudoku::experiment {

std::string runs_csv(const Results& results, const View& view);
std::string summary_csv(const Results& results, const View& view);
std::string results_json(const Results& results, const View& view);
// The experiment that results_json() wrote at the start of this file, or else the whole file.
std::string_view experiment_in(std::string_view file);
// A ZIP archive in IOHexperimenter's layout: a configuration is an algorithm and a puzzle is a function.
Result<std::string> iohanalyzer_zip(const Results& results, const View& view);

// Each figure is a whole SVG document. This one has success rates, their intervals and the published rates.
std::string success_figure(const Results& results, const View& view);
// Box plots of what the solved runs took, and the published times. This is our form of the paper's Figure 6.
std::string box_figure(const Results& results, const View& view);
// Run-length distributions: the share of all runs that are solved within each effort.
std::string distribution_figure(const Results& results, const View& view);

// A file that can be made of results. No file name holds anything that a user wrote.
struct Export {
  std::string_view file;
  std::string_view summary;
  std::function<Result<std::string>(const Results&, const View&)> write;
  PLAIN_FIELDS(file, summary)
};

inline std::span<const Export> exports() {
  static const Export kAll[]{
      {"runs.csv", "A row a run", runs_csv},
      {"summary.csv", "A row of statistics for each puzzle and variant", summary_csv},
      {"results.json", "The experiment, its statistics, rank tests and runs", results_json},
      {"tables.tex", "The tables, for LaTeX", latex_report},
      {"success.svg", "Success rates with their intervals", success_figure},
      {"box-plots.svg", "Box plots of the solved runs", box_figure},
      {"run-lengths.svg", "Run-length distributions", distribution_figure},
      {"iohanalyzer.zip", "Every run's improvements, for IOHanalyzer", iohanalyzer_zip},
  };
  return kAll;
}

}  // namespace sudoku::experiment
