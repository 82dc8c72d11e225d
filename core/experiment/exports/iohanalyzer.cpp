#include <algorithm>

#include "core/experiment/exports/exports.hpp"
#include "core/experiment/exports/zip.hpp"
#include "core/experiment/numbers.hpp"

namespace sudoku::experiment {
namespace {

// A series makes two files, and a ZIP archive without extensions holds 65,535.
constexpr int kMostZippedSeries = 32767;

// IOHanalyzer wants counts that rise from 1, and a line in every run. A run with no search gets one
// evaluation, at cost 0 if the filter solved it and else at one for each cell.
std::vector<Record::Step> ioh_steps(const Record& run, int cells) {
  std::vector<Record::Step> steps;
  for (Record::Step step : run.improvements) {
    step.evaluations = std::max<std::int64_t>(step.evaluations, 1);
    if (!steps.empty() && steps.back().evaluations == step.evaluations) steps.pop_back();
    steps.push_back(step);
  }
  if (steps.empty()) steps.push_back({1, run.cost.value_or(cells)});
  return steps;
}

void add_ioh_series(std::vector<ZippedFile>& files, const Plan& plan, const Sample& sample) {
  const int cells = plan.puzzles[sample.puzzle].shape().cells();
  std::string data;
  Json runs = Json::array();
  for (const Record* run : sample.runs) {
    std::vector<Record::Step> steps = ioh_steps(*run, cells);
    const Record::Step best = steps.back();
    if (run->evaluations > best.evaluations) steps.push_back({run->evaluations, best.cost});
    data += "evaluations raw_y\n";
    for (const Record::Step& step : steps) data += join({step.evaluations, " ", step.cost, "\n"});
    const Json reached =
        Json::object().set("evals", best.evaluations).set("y", best.cost).set("x", Json::array());
    runs.push(Json::object().set("instance", 1).set("evals", steps.back().evaluations).set("best", reached));
  }

  const std::string folder = join({"variant-", sample.configuration + 1, "/"});
  const std::string function = join({"f", sample.puzzle + 1});
  const std::string path = join({"data_", function, "/IOHprofiler_", function, "_DIM", cells, ".dat"});
  Json scenarios = Json::array();
  scenarios.push(Json::object().set("dimension", cells).set("path", path).set("runs", std::move(runs)));
  Json index = Json::object();
  index.set("version", "1.0.0")
      .set("suite", "Sudoku")
      .set("function_id", sample.puzzle + 1)
      .set("function_name", sample.puzzle_name)
      .set("maximization", false)
      .set("algorithm",
           Json::object().set("name", plan.configurations[sample.configuration].name).set("info", plan.title))
      .set("attributes", Json::array_of(std::array{"evaluations", "raw_y"}))
      .set("scenarios", std::move(scenarios));
  files.push_back({folder + "IOHprofiler_" + function + ".json", to_json(index, 1) + "\n"});
  files.push_back({folder + path, std::move(data)});
}

}  // namespace

Result<std::string> iohanalyzer_zip(const Results& results, const View&) {
  const Plan& plan = results.plan();
  if (plan.series_count() > kMostZippedSeries) {
    return Error{"The IOHanalyzer archive holds at most " + count_text(kMostZippedSeries) +
                 " pairs of a puzzle and a variant, and this experiment has " +
                 count_text(plan.series_count()) + "."};
  }
  std::vector<ZippedFile> files;
  for (const Sample& sample : all_samples(results)) {
    if (sample.puzzle != kAllPuzzles && !sample.runs.empty()) add_ioh_series(files, plan, sample);
  }
  return zip_archive(files);
}

}  // namespace sudoku::experiment
