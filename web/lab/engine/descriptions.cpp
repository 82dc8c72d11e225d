#include "web/lab/engine/descriptions.hpp"

#include <algorithm>

#include "core/experiment/figures/figures.hpp"
#include "core/experiment/numbers.hpp"
#include "core/grid/paper_puzzles.hpp"

namespace sudoku::experiment::lab {
namespace {

constexpr int kMostRowsShown = 300;

// Keeps the rows of the chosen puzzle. A long table also keeps its end, which is for all puzzles together.
void shorten(Table& table, int puzzle) {
  if (puzzle != kAllPuzzles)
    std::erase_if(table.rows, [&](const Table::Row& row) { return row.puzzle != puzzle; });
  int seen = 0;
  table.omitted = std::erase_if(table.rows, [&](const Table::Row& row) {
    return ++seen > kMostRowsShown && row.puzzle != kAllPuzzles;
  });
}

// The timeline has no budget but iterations, so any other is given as the iterations that the run came to.
solve::Options settings_of(const Plan& plan, const Record& run) {
  solve::Options options = plan.configuration_of(run.trial.series).options;
  options.seed = plan.seed_of(run.trial);
  if ((options.max_evaluations || options.time_limit) && run.iterations > 0)
    options.max_iterations = run.iterations;
  options.max_evaluations = options.time_limit = std::nullopt;
  return *solve::normalise(options, plan.puzzle_of(run.trial.series).shape());
}

std::string ending_text(const Record& run) {
  if (run.solved()) return run.solved_by_filter ? "Solved by the filter" : "Solved";
  if (run.status == solve::Status::kUnsolvable) return "Unsolvable";
  return run.cost ? "Gave up at cost " + count_text(*run.cost) : "Gave up";
}

}  // namespace

LabCatalogue describe_catalogue() {
  LabCatalogue catalogue{replay::describe_catalogue(*Shape::of_side(9)), {}, exports()};
  for (const auto& [name, line] : kPaperPuzzles)
    catalogue.puzzles.push_back({std::string(name), std::string(line)});
  return catalogue;
}

PlanInfo describe_plan(const Plan& plan) {
  PlanInfo info{plan.title, plan.description, plan.fingerprint, plan.most_runs(), default_measure(plan)};
  for (const Puzzle& puzzle : plan.puzzles) info.puzzles.push_back(puzzle.title);
  for (const Configuration& each : plan.configurations) info.configurations.push_back(each.name);
  return info;
}

Report describe_report(const Results& results, Topic topic, const View& view) {
  const Plan& plan = results.plan();
  const std::vector<Sample> samples = all_samples(results);
  Report report;
  if (topic == Topic::kSuccess) {
    report.findings = findings(plan, samples);
    report.figures = {success_figure(results, view)};
    report.tables = {overview_table(plan, samples), success_table(plan, samples)};
  } else if (topic == Topic::kEffort) {
    report.figures = {box_figure(results, view), distribution_figure(results, view)};
    report.tables = {effort_table(plan, samples, view.measure)};
  } else {
    report.tables = {comparison_table(plan, samples, view)};
  }
  std::erase_if(report.tables, [](const Table& table) { return table.rows.empty(); });
  for (Table& table : report.tables) shorten(table, view.puzzle);
  return report;
}

RunList describe_runs(const Results& results, const RunQuery& query) {
  const Plan& plan = results.plan();
  const Runs all = results.runs_of(plan.series_of(query.puzzle, query.configuration));
  const Puzzle& puzzle = plan.puzzles[query.puzzle];
  RunList list{{puzzle.title, to_line(puzzle.givens), puzzle.candidates}, static_cast<int>(all.size())};
  for (int at = query.from; at < std::min(query.from + query.count, list.total); ++at) {
    const Record& run = *all[at];
    RunInfo& info = list.runs.emplace_back(RunInfo{run.solved(), ending_text(run), settings_of(plan, run)});
    for (const Measure measure : kMeasures) info.efforts.push_back(effort_text(run.effort(measure), measure));
  }
  return list;
}

}  // namespace sudoku::experiment::lab
