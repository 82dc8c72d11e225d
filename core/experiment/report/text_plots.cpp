#include <array>
#include <cmath>

#include "core/base/scale.hpp"
#include "core/experiment/figures/drawing.hpp"
#include "core/experiment/numbers.hpp"
#include "core/experiment/report/summary.hpp"

namespace sudoku::experiment {
namespace {

constexpr int kPlotColumns = 49;

int column_at(const Scale& axis, double value) { return static_cast<int>(std::lround(axis.at(value))); }

// Each tick's label starts in its column, unless the label before it is in the way.
template <class Name>
std::string axis_text(const Scale& axis, Name name) {
  std::string line;
  for (const double tick : axis.ticks()) {
    const int gap = column_at(axis, tick) - character_count(line);
    if (line.empty() || gap > 1) line.append(gap, ' ').append(name(tick));
  }
  return line;
}

// A row for each standing: its name, and what `draw` makes of it.
template <class Draw>
std::string plot_text(const Plan& plan, const Study& study, Table table, Draw draw) {
  for (const Study::Standing& standing : shown_standings(study))
    table.rows.push_back({{plan.configurations[standing.sample.configuration].name, draw(standing)}});
  return text_table(table);
}

}  // namespace

std::string rank_plot_text(const Plan& plan, const Study& study) {
  if (!study.friedman) return "";
  const Scale axis{1, static_cast<double>(study.standings.size()), 0, kPlotColumns - 1};
  const double reach = study.critical_difference / 2;
  const Table table{
      "Critical difference",
      join({"Two variants whose bars do not overlap differ by more than Nemenyi's critical difference, ",
            rounded_text(study.critical_difference), "."}),
      {"Mean rank", axis_text(axis, exact_text)}};
  return plot_text(plan, study, table, [&](const Study::Standing& standing) {
    const int from = column_at(axis, standing.mean_rank - reach);
    std::string bar(from, ' ');
    for (int column = from; column <= column_at(axis, standing.mean_rank + reach); ++column)
      bar += column == column_at(axis, standing.mean_rank) ? "●" : "─";
    return bar;
  });
}

std::string run_length_plot_text(const Plan& plan, const Study& study) {
  static constexpr std::array kBars{" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
  const bool seconds = study.measure == Measure::kSeconds;
  std::vector<double> efforts;
  for (const Study::Standing& standing : shown_standings(study)) {
    for (const Record* run : standing.sample.runs) efforts.push_back(run->effort(study.measure));
  }
  const Scale axis = effort_scale(efforts, seconds, 0, kPlotColumns - 1);
  const Table table{"Run lengths",
                    "The height is the share of runs solved within each effort, to the nearest eighth.",
                    {measure_title(study.measure),
                     axis_text(axis, [&](double tick) { return power_label(tick, seconds); })}};
  return plot_text(plan, study, table, [&](const Study::Standing& standing) {
    const std::vector<SolvedShare> curve = run_length_distribution(standing.sample, study.measure);
    auto point = curve.begin();
    double share = 0;
    std::string bars;
    for (int column = 0; column < kPlotColumns; ++column) {
      for (; point != curve.end() && column_at(axis, point->effort) <= column; ++point) share = point->share;
      bars += kBars[std::lround(share * (kBars.size() - 1))];
    }
    return bars;
  });
}

}  // namespace sudoku::experiment
