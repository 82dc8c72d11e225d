#include "web/lab/engine/descriptions.hpp"

#include <algorithm>

#include "core/experiment/exports/exports.hpp"
#include "core/experiment/figures/figures.hpp"
#include "core/experiment/numbers.hpp"
#include "core/experiment/report/tables.hpp"
#include "core/grid/paper_puzzles.hpp"

namespace sudoku::experiment {
namespace {

constexpr int kMostRowsShown = 300;

Json describe_method(const search::Method& method) {
  Json parameters = Json::array();
  for (const search::Parameter& each : method.parameters(*Shape::of_side(9))) {
    parameters.push(Json::object()
                        .set("name", each.name)
                        .set("help", each.help)
                        .set("minimum", each.minimum)
                        .set("maximum", each.maximum)
                        .set("fallback", each.fallback));
  }
  return Json::object().set("name", method.name).set("title", method.title).set("parameters", parameters);
}

// A long table keeps its end, where the rows for all puzzles together are.
Json describe_table(Table table, const View& view) {
  if (view.puzzle != kAllPuzzles) {
    std::erase_if(table.rows, [&](const Table::Row& row) { return row.puzzle != view.puzzle; });
  }
  Json rows = Json::array();
  for (const Table::Row& row : table.rows) {
    if (rows.items.size() >= kMostRowsShown && row.puzzle != kAllPuzzles) continue;
    rows.push(Json::object()
                  .set("cells", Json::array_of(row.cells))
                  .set("puzzle", row.puzzle)
                  .set("variant", row.configuration));
  }
  return Json::object()
      .set("title", table.title)
      .set("note", table.note)
      .set("header", Json::array_of(table.header))
      .set("labelColumns", table.label_columns)
      .set("omitted", table.rows.size() - rows.items.size())
      .set("rows", rows);
}

// The timeline knows no budget but iterations, so any other is given as the iterations that it came to.
Json describe_settings(const Plan& plan, const Record& run) {
  const solve::Options& options = plan.configuration_of(run.trial.series).options;
  Json parameters = Json::object();
  for (const search::Parameter& each :
       (*solve::find_method(options.method))->parameters(plan.puzzle_of(run.trial.series).shape())) {
    const auto given = options.parameters.find(std::string(each.name));
    if (given != options.parameters.end() && given->second != each.fallback)
      parameters.set(each.name, given->second);
  }
  Json limit = options.max_iterations ? Json(*options.max_iterations) : Json();
  if ((options.max_evaluations || options.time_limit) && run.iterations > 0) limit = run.iterations;
  return Json::object()
      .set("method", options.method)
      .set("filter", options.filter)
      .set("seed", plan.seed_of(run.trial))
      .set("parameters", parameters)
      .set("maxIterations", limit);
}

std::string ending_text(const Record& run) {
  if (run.solved()) return run.solved_by_filter ? "Solved by the filter" : "Solved";
  if (run.status == solve::Status::kUnsolvable) return "Unsolvable";
  return run.cost ? "Gave up at cost " + count_text(*run.cost) : "Gave up";
}

}  // namespace

Json describe_offer() {
  Json all_methods = Json::array();
  for (const search::Method* method : solve::methods()) all_methods.push(describe_method(*method));
  Json filters = Json::array();
  for (const filter::FilterKind* kind : filter::filter_kinds()) {
    filters.push(Json::object().set("name", kind->name).set("title", kind->title));
  }
  Json puzzles = Json::array();
  for (const NamedLine& each : kPaperPuzzles)
    puzzles.push(Json::object().set("title", each.name).set("line", each.line));
  Json files = Json::array();
  for (const Export& each : exports())
    files.push(Json::object().set("file", each.file).set("summary", each.summary));
  return Json::object()
      .set("methods", all_methods)
      .set("filters", filters)
      .set("puzzles", puzzles)
      .set("exports", files);
}

Json describe_plan(const Plan& plan) {
  Json puzzles = Json::array();
  for (const Puzzle& puzzle : plan.puzzles) puzzles.push(puzzle.title);
  Json configurations = Json::array();
  for (const Configuration& configuration : plan.configurations) configurations.push(configuration.name);
  return Json::object()
      .set("title", plan.title)
      .set("description", plan.description)
      .set("fingerprint", plan.fingerprint)
      .set("puzzles", puzzles)
      .set("variants", configurations)
      .set("mostRuns", plan.most_runs())
      .set("measure", measure_name(default_measure(plan)));
}

Json describe_sheet(const Results& results, std::string_view tab, const View& view) {
  const Plan& plan = results.plan();
  const std::vector<Sample> samples = all_samples(results);
  Json figures = Json::array();
  Json tables = Json::array();
  const auto add = [&](Table table) {
    if (!table.rows.empty()) tables.push(describe_table(std::move(table), view));
  };
  if (tab == "success") {
    figures.push(success_figure(results, view));
    add(overview_table(plan, samples));
    add(success_table(plan, samples));
  } else if (tab == "effort") {
    figures.push(box_figure(results, view));
    figures.push(distribution_figure(results, view));
    add(effort_table(plan, samples, view.measure));
  } else {
    add(comparison_table(plan, samples, view));
  }
  return Json::object()
      .set("findings", tab == "success" ? Json::array_of(findings(plan, samples)) : Json::array())
      .set("figures", figures)
      .set("tables", tables);
}

Json describe_runs(const Results& results, int series, int from, int count) {
  const Plan& plan = results.plan();
  const Runs all = results.runs_of(series);
  Json runs = Json::array();
  for (int at = from; at < std::min(from + count, static_cast<int>(all.size())); ++at) {
    const Record& run = *all[at];
    Json efforts = Json::array();
    for (const Measure measure : kMeasures) efforts.push(effort_text(run.effort(measure), measure));
    runs.push(Json::object()
                  .set("solved", run.solved())
                  .set("ending", ending_text(run))
                  .set("efforts", efforts)
                  .set("settings", describe_settings(plan, run)));
  }
  const Puzzle& puzzle = plan.puzzle_of(series);
  return Json::object()
      .set("puzzle", Json::object()
                         .set("title", puzzle.title)
                         .set("line", to_line(puzzle.givens))
                         .set("candidates", Json::array_of(puzzle.candidates)))
      .set("total", all.size())
      .set("runs", runs);
}

}  // namespace sudoku::experiment
