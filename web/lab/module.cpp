// What lab.wasm offers the lab's workers. web/bridge/bridge.hpp tells how to add to it.
#include <emscripten.h>

#include <algorithm>

#include "core/base/text.hpp"
#include "core/experiment/exports/exports.hpp"
#include "core/experiment/imported.hpp"
#include "core/experiment/report/summary.hpp"
#include "core/experiment/schedule.hpp"
#include "core/grid/paper_puzzles.hpp"
#include "core/replay/describe.hpp"
#include "core/variants/code.hpp"
#include "web/bridge/bridge.hpp"
#include "web/script/host.hpp"

namespace sudoku::experiment::lab {
namespace {

// Each run is kept twice, as a line in the page and as a Record in the coordinator, whose module can have
// 2 GB at most.
constexpr int kMostRunsInBrowser = 200'000;
// Short runs travel in batches of about this long, so that messages do not outweigh them.
constexpr double kBatchSeconds = 0.05;
constexpr int kLargestBatch = 256;
constexpr int kMostRowsShown = 300;

struct NamedPuzzle {
  std::string title;
  std::string line;
  std::vector<ValueSet> candidates = {};  // pencil marks; empty if it has none
  std::string rules = {};                 // a variant's rules, as their code
  PLAIN_FIELDS(title, line, candidates, rules)
};

// What an experiment can be made of, and exported as. Ranges and defaults are those of a 9×9 grid.
struct LabCatalogue : replay::Catalogue {
  std::vector<NamedPuzzle> puzzles;
  std::span<const Export> exports;
  PLAIN_FIELDS(methods, filters, puzzles, exports)
};

struct PlanInfo {
  std::string title, description, fingerprint, identity;
  std::int64_t most_runs;
  Measure measure;  // the one to show first
  std::vector<std::string> puzzles, configurations;
  std::map<std::string, std::string> scripts;
  PLAIN_FIELDS(title, description, fingerprint, identity, most_runs, measure, puzzles, configurations,
               scripts)
};

enum class Topic { kSummary, kSuccess, kEffort, kTests };

struct Report {
  std::vector<std::string> findings;
  std::vector<std::string> figures;  // SVG documents
  std::vector<Table> tables;
  PLAIN_FIELDS(findings, figures, tables)
};

struct RunInfo {
  bool solved;
  bool watchable;
  std::string ending;
  solve::Options settings;           // which play the run again on the timeline
  std::vector<std::string> efforts;  // evaluations, iterations and time
  PLAIN_FIELDS(solved, watchable, ending, settings, efforts)
};

struct RunQuery {
  int puzzle, configuration, from, count;
  PLAIN_FIELDS(puzzle, configuration, from, count)
};

struct RunList {
  NamedPuzzle puzzle;
  int total;
  std::vector<RunInfo> runs;
  PLAIN_FIELDS(puzzle, total, runs)
};

// Keeps only the rows of the chosen puzzle, and cuts a long table short. The rows for all puzzles together,
// which come last, are never cut.
void shorten(Table& table, int puzzle) {
  if (puzzle != kAllPuzzles)
    std::erase_if(table.rows, [&](const Table::Row& row) { return row.puzzle != puzzle; });
  int seen = 0;
  table.omitted = std::erase_if(table.rows, [&](const Table::Row& row) {
    return ++seen > kMostRowsShown && row.puzzle != kAllPuzzles;
  });
}

// The settings that replay a run on the timeline. The timeline's only limit is on iterations, so the run's
// budget is turned into that, unless the method's default limit would end the run at the same point.
solve::Options settings_of(const Plan& plan, const Record& run) {
  const Puzzle& puzzle = plan.puzzle_of(run.trial.series);
  solve::Options options = plan.configuration_of(run.trial.series).options;
  options.seed = plan.seed_of(run.trial);
  options.max_iterations = options.max_evaluations = options.time_limit = std::nullopt;
  if (plan.configuration_of(run.trial.series).is_imported) return {.seed = run.imported_seed};
  // This worker runs no script, so it does not know a script's own limit.
  if (plan.scripts.contains(options.method)) {
    options.max_iterations = run.iterations;
    return options;
  }
  const std::int64_t usual = solve::resolve(options, puzzle)->max_iterations;
  if (run.status == solve::Status::kGaveUp ? run.iterations != usual : run.iterations > usual)
    options.max_iterations = run.iterations;
  return *solve::normalise(options, puzzle);
}

// A timeline starts with the first population. A run that gave up before it had one has no cost, and nothing
// to show.
bool is_watchable(const Record& run) { return run.status != solve::Status::kGaveUp || run.cost; }

PlanInfo info_of(const Plan& plan) {
  PlanInfo info{plan.title,    plan.description, plan.fingerprint,
                plan.identity, plan.most_runs(), default_measure(plan)};
  for (const Puzzle& puzzle : plan.puzzles) info.puzzles.push_back(puzzle.title);
  for (const Configuration& each : plan.configurations) info.configurations.push_back(each.name);
  info.scripts = plan.scripts;
  return info;
}

std::string ending_text(const Record& run, bool is_imported) {
  if (run.solved()) return run.solved_by_filter ? "Solved by the filter" : "Solved";
  if (run.status == solve::Status::kUnsolvable) return "Unsolvable";
  if (run.cost) return "Gave up at cost " + grouped(*run.cost);
  return is_imported ? "Gave up" : "Gave up before its first population";
}

double browser_clock() { return emscripten_get_now() / 1000; }

// Runs that a worker does one after another. Each gives a line of a results file.
struct Batch {
  // Works for about this long, and returns whether all the runs have ended.
  bool work(double seconds) {
    const double deadline = browser_clock() + seconds;
    do {
      const Trial trial = trials[lines.size()];
      if (!run) run.emplace(start_run(plan, trial));
      if (!run->work(browser_clock, seconds)) break;
      lines.push_back(write_record(plan, record_of(trial, *run)));
      run.reset();
    } while (lines.size() < trials.size() && browser_clock() < deadline);
    return lines.size() == trials.size();
  }
  const std::vector<std::string>& result() const { return lines; }

  const Plan& plan;
  std::vector<Trial> trials;
  std::vector<std::string> lines = {};
  std::optional<solve::Run> run = {};
};

// One experiment in one worker. The coordinator schedules and reports, and the other workers only do batches.
class Experiment {
 public:
  explicit Experiment(Plan plan) : results_(std::move(plan)) {}

  // Returns how many of the lines were damaged.
  int add_lines(const std::string& lines) {
    const int damaged = results_.add_lines(lines);
    reschedule();
    return damaged;
  }

  // Only while no run is under way. Returns the plan, with the imported configurations in it.
  Result<PlanInfo> add_imported(const std::string& csv) {
    if (auto error = import_runs(csv, results_)) return *error;
    reschedule();
    return info_of(results_.plan());
  }

  // Forgets which runs are under way, so that they are handed out again.
  void reschedule() { schedule_.emplace(results_); }

  // Takes in the lines of a finished batch, and hands out the next batch.
  std::vector<Trial> exchange(const std::vector<std::string>& lines) {
    for (const std::string& line : lines) schedule_->finish(*read_record(results_.plan(), line));
    std::vector<Trial> batch;
    for (double seconds = 0; seconds < kBatchSeconds && batch.size() < kLargestBatch;) {
      const auto trial = schedule_->take();
      if (!trial) break;
      batch.push_back(*trial);
      seconds += schedule_->mean_seconds(trial->series).value_or(kBatchSeconds);
    }
    return batch;
  }

  std::unique_ptr<Batch> start(const std::vector<Trial>& trials) const {
    return std::make_unique<Batch>(Batch{results_.plan(), trials});
  }

  Progress progress() const { return schedule_->progress(); }

  Report report(Topic topic, const View& view) const {
    const Plan& plan = results_.plan();
    const std::vector<Sample> samples = all_samples(results_);
    Report report;
    if (topic == Topic::kSummary) {
      report = summary(view);
    } else if (topic == Topic::kSuccess) {
      report.findings = findings(results_, samples);
      report.figures = {success_figure(results_, view)};
      report.tables = {overview_table(plan, samples), success_table(plan, samples)};
    } else if (topic == Topic::kEffort) {
      report.figures = {box_figure(results_, view), distribution_figure(results_, view)};
      report.tables = {effort_table(plan, samples, view.measure)};
    } else {
      report.tables = {comparison_table(plan, samples, view)};
    }
    std::erase_if(report.tables, [](const Table& table) { return table.rows.empty(); });
    for (Table& table : report.tables) {
      table.title = marked_title(table.title, results_);
      if (topic != Topic::kSummary) shorten(table, view.puzzle);
    }
    return report;
  }

  RunList runs(const RunQuery& query) const {
    const Plan& plan = results_.plan();
    const Runs all = results_.runs_of(plan.series_of(query.puzzle, query.configuration));
    const Puzzle& puzzle = plan.puzzles[query.puzzle];
    RunList list{
        {puzzle.title, to_line(puzzle.givens), puzzle.candidates, variants::write_code(puzzle.rules)},
        static_cast<int>(all.size())};
    for (int at = query.from; at < std::min(query.from + query.count, list.total); ++at) {
      const Record& run = *all[at];
      const Configuration& its = plan.configurations[query.configuration];
      RunInfo& info =
          list.runs.emplace_back(RunInfo{run.solved(), !its.is_imported && is_watchable(run),
                                         ending_text(run, its.is_imported), settings_of(plan, run)});
      for (const Measure measure : kMeasures)
        info.efforts.push_back(effort_text(its.gives(measure) ? run.effort(measure) : kUndefined, measure));
    }
    return list;
  }

  Result<std::vector<std::uint8_t>> file(int index, const View& view) const {
    const auto content = exports()[index].write(results_, view);
    if (!content) return content.error();
    return std::vector<std::uint8_t>(content->begin(), content->end());
  }

 private:
  Report summary(const View& view) const {
    const std::optional<Study> study = study_of(results_, view.measure);
    if (!study) return {{why_no_study(results_, view.measure)}};
    Report report{conclusions(results_.plan(), *study), {}, summary_tables(results_.plan(), *study)};
    if (auto diagram = critical_difference_figure(results_, view))
      report.figures.push_back(std::move(*diagram));
    report.figures.push_back(study_distribution_figure(results_, view, *study));
    return report;
  }

  Results results_;
  std::optional<Schedule> schedule_;
};

LabCatalogue describe_catalogue() {
  LabCatalogue catalogue{replay::describe_catalogue(*Shape::of_side(9)), {}, exports()};
  for (const auto& [name, line] : kPaperPuzzles)
    catalogue.puzzles.push_back({std::string(name), std::string(line)});
  return catalogue;
}

Result<PlanInfo> check(const std::string& text) {
  const auto plan = read_plan(text, {}, kMostRunsInBrowser);
  if (!plan) return plan.error();
  return info_of(*plan);
}

std::string experiment_of_file(const std::string& file) { return std::string(experiment_in(file)); }

// The experiment has a schedule once add_lines() has been called. Only a worker that has loaded scripts can
// find a fault that check() did not.
Result<std::unique_ptr<Experiment>> open_experiment(const std::string& text) {
  const solve::Methods scripts = script::scripted_methods();
  auto plan = read_plan(text, {}, kMostRunsInBrowser, {scripts});
  if (!plan) return plan.error();
  if (const auto name = plan->unloaded_script(); name && !scripts.empty())
    return Error{join({"scripts: the script under ", quote(*name), " gives its method another name."})};
  return std::make_unique<Experiment>(std::move(*plan));
}

}  // namespace

BRIDGE_EXPORTS(exports) {
  exports.function<describe_catalogue>("catalogue");
  exports.function<check>("check");
  exports.function<experiment_of_file>("experimentIn");
  exports.function<open_experiment>("open");
  exports.object<Experiment>()
      .method<&Experiment::add_lines>("addLines")
      .method<&Experiment::add_imported>("addImported")
      .method<&Experiment::reschedule>("reschedule")
      .method<&Experiment::exchange>("exchange")
      .method<&Experiment::start>("start")
      .method<&Experiment::progress>("progress")
      .method<&Experiment::report>("report")
      .method<&Experiment::runs>("runs")
      .method<&Experiment::file>("file");
  exports.object<Batch>().method<&Batch::work>("work").method<&Batch::result>("result");
  script::export_scripts(exports);
  exports.constant("FEWEST_PUZZLES_IN_STUDY", kFewestPuzzlesInStudy);
  exports.constant("BUDGET_KEYS", budget_keys());
  exports.constant("ALL_PUZZLES", kAllPuzzles);
  exports.constant("MOST_PUZZLES", kMostSeries);
  exports.constant("MOST_FILE_BYTES", kMostBytes);
}

}  // namespace sudoku::experiment::lab
