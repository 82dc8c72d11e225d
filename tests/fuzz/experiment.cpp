#include "core/experiment/exports/exports.hpp"
#include "core/experiment/imported.hpp"
#include "core/experiment/schedule.hpp"
#include "tests/fuzz/require.hpp"

// The input is an experiment file, then perhaps a line of dashes and a results file or CSV.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace sudoku;
  using namespace sudoku::experiment;
  constexpr std::string_view kDivider = "\n---\n";
  constexpr int kMostSeriesReported = 8;
  const std::string_view input(reinterpret_cast<const char*>(data), size);
  const std::size_t divider = input.find(kDivider);
  const auto plan = read_plan(input.substr(0, divider));
  if (!plan) {
    require(!plan.error().message.empty(), "a refusal has a message");
    require_printable(plan.error().message);
    return 0;
  }

  const auto again = read_plan(to_json(plan->source, 2));
  require(again && again->fingerprint == plan->fingerprint, "a results folder's copy is the same experiment");
  for (const Puzzle& puzzle : plan->puzzles) require_printable(puzzle.title);
  for (const Configuration& configuration : plan->configurations) {
    require_printable(configuration.name);
    require(plan->scripts.contains(configuration.options.method) ||
                resolve(configuration.options, plan->puzzles.back().shape()),
            "every variant can run");
  }
  if (divider == std::string_view::npos || plan->series_count() > kMostSeriesReported) return 0;

  Results results(*plan);
  results.add_lines(input.substr(divider + kDivider.size()));
  Results alone = no_results();
  for (Results* each : {&results, &alone}) {
    const int before = each->plan().configuration_count();
    const auto fault = import_runs(input.substr(divider + kDivider.size()), *each);
    if (fault) require_printable(fault->message);
    require(fault.has_value() == (each->plan().configuration_count() == before),
            "an import adds variants or fails");
    if (!fault) require(!text_report(*each, {}).empty(), "imported runs can be reported");
  }
  require(Schedule(results).finished() == (results.missing() == 0), "exactly the missing runs are scheduled");
  const View view{.measure = kMeasures[size % kMeasures.size()]};
  const Export& chosen = exports()[size % exports().size()];
  const auto content = chosen.write(results, view);
  require(content || chosen.fewest_puzzles > 1, "small results can be exported");
  require(!chosen.file.ends_with(".json") || parse_json(*content), "the JSON export is JSON");
  return 0;
}
