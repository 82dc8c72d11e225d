#include "core/cli/command.hpp"
#include "core/cli/console.hpp"
#include "core/cli/results_folder.hpp"
#include "core/experiment/exports/exports.hpp"
#include "core/experiment/imported.hpp"

namespace sudoku::cli {
namespace {

constexpr int kMostNamesListed = 12;

int index_named(const FlagValues& flags, const std::string& flag, const std::map<std::string, int>& named,
                int fallback) {
  if (!flags.has(flag)) return fallback;
  if (const auto found = named.find(flags.text(flag)); found != named.end()) return found->second;
  std::string message = flag + " must be one of ";
  int count = 0;
  for (auto each = named.begin(); each != named.end() && count < kMostNamesListed; ++each, ++count) {
    message += '"' + each->first + "\", ";
  }
  throw Failure(
      join({message, named.size() > kMostNamesListed ? "…, not " : "not ", quote(flags.text(flag)), "."}));
}

experiment::View view_of(const FlagValues& flags, const experiment::Plan& plan) {
  const std::string name = flags.text("--measure", std::string(enum_name(default_measure(plan))));
  const auto measure = enum_named<experiment::Measure>(name);
  if (!measure)
    throw Failure(join({"--measure must be evaluations, iterations or seconds, not ", quote(name), "."}));
  return {.measure = *measure,
          .baseline = index_named(flags, "--baseline", plan.configuration_named, 0),
          .puzzle = index_named(flags, "--puzzle", plan.puzzle_named, experiment::kAllPuzzles)};
}

void tell_missing(const experiment::Results& results) {
  const experiment::Plan& plan = results.plan();
  int short_series = 0;
  for (int series = 0; series < plan.series_count(); ++series) {
    const int missing = results.missing(series);
    if (missing == 0 || ++short_series > kMostNamesListed) continue;
    experiment::Trial first{series, 0};
    while (results.find(first) != nullptr) ++first.index;
    print_message(join({"Missing: ", plan.puzzle_of(series).title, ", ", plan.configuration_of(series).name,
                        ": ", plan.configuration_of(series).until_solved > 0 ? "at least " : "",
                        counted(missing, "run"), ", the first with seed ", plan.seed_of(first), "."}));
  }
  print_message(
      join({"The results lack at least ", counted(results.missing(), "run"), ", in ", short_series, " of ",
            plan.series_count(), " series. Name every shard's folder, or run the experiment again."}));
}

// The folders' runs, and after them those of the CSV files.
experiment::Results results_in(const std::vector<std::string>& sources) {
  std::vector<std::string> folders;
  std::vector<std::string> files;
  for (const std::string& source : sources) {
    const bool is_csv =
        source == "-" || lower_case(source).ends_with(".csv") || lower_case(source).ends_with(".tsv");
    (is_csv && !std::filesystem::is_directory(source) ? files : folders).push_back(source);
  }
  experiment::Results results =
      folders.empty() ? experiment::no_results() : experiment::Results(read_folder_plan(folders[0]));
  for (const std::string& folder : folders) {
    if (folder != folders[0] && read_folder_plan(folder).fingerprint != results.plan().fingerprint) {
      throw Failure(join({folder, " and ", folders[0],
                          " hold different experiments. To compare two, give the runs.csv of one."}));
    }
    read_folder_runs(folder, results);
  }
  for (const std::string& file : files) {
    if (const auto error = import_runs(read_whole_file(file), results))
      throw Failure(join({file, ": ", error->message}));
  }
  return results;
}

int run_report(const FlagValues& flags) {
  const experiment::Results results = results_in(flags.all("DIR"));
  const experiment::View view = view_of(flags, results.plan());
  if (flags.has("--out")) write_exports(flags.text("--out"), results, view);
  print(flags.has("--json") ? results_json(results, view)
                            : text_report(results, view, flags.has("--details")));
  if (results.missing() == 0) return kSuccess;
  tell_missing(results);
  return kUnsolved;
}

}  // namespace

Command report_command() {
  return {"report",
          "Merge the results folders of an experiment and print its statistics",
          {{"DIR", "", "A results folder, or a .csv file of runs that were made elsewhere", true, true},
           {"--out", "DIR", "Also write CSV, JSON, HTML, LaTeX, SVG and IOHanalyzer files here"},
           {"--measure", "M", "Compare by evaluations, iterations or seconds"},
           {"--baseline", "NAME", "The variant that the others are tested against (default: the first)"},
           {"--puzzle", "NAME", "Draw the figures for this puzzle alone, and print its tables"},
           {"--details", "", "Print the tables of every puzzle, even if there are more than 12"},
           {"--json", "", "Print the statistics and the runs as one JSON document"}},
          "The exit status is 1 if runs are missing. They are listed on standard error.",
          run_report};
}

}  // namespace sudoku::cli
