#pragma once

#include <string>
#include <vector>

#include "core/experiment/report/analysis.hpp"

namespace sudoku::experiment {

// Ready to print, in a terminal, in LaTeX or on a page.
struct Table {
  struct Row {
    std::vector<std::string> cells;
    int puzzle = kAllPuzzles;
    int configuration = -1;  // -1 for a row of every configuration, or of published figures
    PLAIN_FIELDS(cells, puzzle, configuration)
  };

  std::string title;
  std::string note;
  std::vector<std::string> header;
  int label_columns = 2;  // these hold names, and the rest hold figures
  std::vector<Row> rows = {};
  int omitted = 0;  // rows that a page has no room for
  PLAIN_FIELDS(title, note, header, label_columns, rows, omitted)
};

// Puzzles down and configurations across, like the paper's Table 2. No rows unless there are 3 to 8
// configurations.
Table overview_table(const Plan& plan, const std::vector<Sample>& samples);
Table success_table(const Plan& plan, const std::vector<Sample>& samples);
Table effort_table(const Plan& plan, const std::vector<Sample>& samples, Measure measure);
Table comparison_table(const Plan& plan, const std::vector<Sample>& samples, const View& view);
// Those of the four tables above that have any rows.
std::vector<Table> tables_by_puzzle(const Plan& plan, const std::vector<Sample>& samples, const View& view);

// "incomplete: at least 12 runs to go", or nothing once every run is done.
std::string incomplete_note(const Results& results);
// The title, with that note in brackets if there is one.
std::string marked_title(std::string_view title, const Results& results);

// A sentence on each configuration that has published figures, and on each filter that left nothing to
// search.
std::vector<std::string> findings(const Results& results, const std::vector<Sample>& samples);

// With more puzzles than this, the tables by puzzle are printed only on request.
inline constexpr int kMostPuzzlesInDetail = 12;

// The title, the findings, the summary of the study if there is one, and the tables by puzzle.
std::string text_report(const Results& results, const View& view, bool in_detail = false);
// A table as text in aligned columns, with its title and its note.
std::string text_table(const Table& table);
// Each table as a `longtable` environment, ruled with booktabs. The summary's tables come first.
std::string latex_report(const Results& results, const View& view);

std::string tally_text(int solved, int tries);  // "48/50"
std::string p_text(double p);
std::string verdict_text(double p, bool is_ahead);
std::string effort_text(double effort, Measure measure);
// "Evaluations", "Iterations", "Time"
std::string measure_title(Measure measure);

}  // namespace sudoku::experiment
