#pragma once

#include <string>
#include <vector>

#include "core/experiment/report/study.hpp"
#include "core/experiment/report/tables.hpp"

// A Study in words, tables and plots. Each is cut to a length that fits a screen, however many
// configurations there are. The data files have the rest.
namespace sudoku::experiment {

inline constexpr int kMostStandingsShown = 8;

// Who wins, whether Friedman's test finds a difference, and whatever limits the comparison.
std::vector<std::string> conclusions(const Plan& plan, const Study& study);
// The standings, and the pairs if there are any.
std::vector<Table> summary_tables(const Plan& plan, const Study& study);
// The sentence to show when study_of() gives nothing.
std::string why_no_study(const Results& results, Measure measure);

// The two figures of a summary, drawn in characters.
std::string rank_plot_text(const Plan& plan, const Study& study);
std::string run_length_plot_text(const Plan& plan, const Study& study);

inline std::span<const Study::Standing> shown_standings(const Study& study) {
  return std::span(study.standings).first(std::min<std::size_t>(study.standings.size(), kMostStandingsShown));
}

}  // namespace sudoku::experiment
