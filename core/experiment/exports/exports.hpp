#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "core/experiment/report/study.hpp"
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

// The run-length distributions of a study's best configurations, over all of its puzzles.
std::string study_distribution_figure(const Results& results, const View& view, const Study& study);

// Where the results make no Study, these four return an error that says why. The page is HTML with the
// figures inside it.
Result<std::string> summary_page(const Results& results, const View& view);
Result<std::string> critical_difference_figure(const Results& results, const View& view);
Result<std::string> standings_csv(const Results& results, const View& view);
Result<std::string> pairs_csv(const Results& results, const View& view);

// A file that can be made of results. No file name holds anything that a user wrote.
struct Export {
  std::string_view file;
  std::string_view summary;
  std::function<Result<std::string>(const Results&, const View&)> write;
  // For a file that can be left out: some text near its start, by which an earlier one is known as ours.
  std::string_view signature = {};
  int fewest_puzzles = 1;  // a smaller experiment has no such file
  int fewest_configurations = 1;
  PLAIN_FIELDS(file, summary, fewest_puzzles, fewest_configurations)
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
      {"iohanalyzer.zip", "Every run's improvements, for IOHanalyzer", iohanalyzer_zip,
       "variant-1/IOHprofiler_f"},
      {"summary.html", "The whole study on one page", summary_page,
       "<style>\n@page { margin: 10mm }\nbody { max-width: 700px;", kFewestPuzzlesInStudy},
      {"critical-difference.svg", "The variants' mean ranks", critical_difference_figure,
       ": critical-difference diagram of ", kFewestPuzzlesInStudy, 2},
      {"standings.csv", "A row for each variant, over all puzzles", standings_csv,
       "variant,measure,tries,solved,successRate,puzzles,puzzlesSolved,", kFewestPuzzlesInStudy},
      {"pairs.csv", "A signed-rank test for each pair of variants", pairs_csv,
       "variant,rival,measure,won,lost,tied,ratio,rankBiserial,", kFewestPuzzlesInStudy, 2},
  };
  return kAll;
}

}  // namespace sudoku::experiment
