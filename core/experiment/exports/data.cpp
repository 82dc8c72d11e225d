#include "core/base/text.hpp"
#include "core/experiment/csv.hpp"
#include "core/experiment/exports/exports.hpp"
#include "core/experiment/report/summary.hpp"

namespace sudoku::experiment {
namespace {

// The first row's keys make the header. CSV has no comments, so a last column marks incomplete results.
void append_csv_row(std::string& out, Json row, std::int64_t missing_runs) {
  if (missing_runs > 0) row.set("missingRuns", missing_runs);
  if (out.empty()) {
    for (const std::string& key : row.keys) out.append(out.empty() ? "" : ",").append(key);
    out += "\r\n";
  }
  for (const Json& value : row.items)
    out.append(&value == row.items.data() ? "" : ",").append(csv_field(value));
  out += "\r\n";
}

// A column for every parameter that any configuration sets, so that a sweep can be plotted by value.
Json settings_columns(const Plan& plan, const Configuration& configuration) {
  Json columns = Json::object();
  columns.set("method", configuration.options.method).set("filter", configuration.options.filter);
  for (const Configuration& any : plan.configurations) {
    for (const auto& entry : any.options.parameters) columns.set("parameters." + entry.first, {});
  }
  for (const auto& entry : configuration.options.parameters)
    columns.set("parameters." + entry.first, entry.second);
  return columns;
}

Json effort_json(const Sample& sample, Measure measure) {
  const Summary spread = summary_of(sample.efforts(measure));
  return Json::object()
      .set("min", spread.min)
      .set("median", spread.median)
      .set("mean", spread.mean)
      .set("max", spread.max)
      .set("sd", spread.sd)
      .set("ert", sample.expected_effort(measure));
}

Json published_json(const Published* paper) {
  const Published::Seconds none{kUndefined, kUndefined, kUndefined, kUndefined};
  const Published::Seconds seconds = paper != nullptr ? paper->seconds.value_or(none) : none;
  return Json::object()
      .set("tries", paper != nullptr ? paper->tries : kUndefined)
      .set("solved", paper != nullptr ? paper->solved : kUndefined)
      .set("min", seconds.min)
      .set("mean", seconds.mean)
      .set("max", seconds.max)
      .set("sd", seconds.sd);
}

Json names_json(const Plan& plan, const Sample& sample) {
  return Json::object()
      .set("puzzle", sample.puzzle == kAllPuzzles ? Json() : Json(sample.puzzle_name))
      .set("variant", plan.configurations[sample.configuration].name);
}

Json statistics_json(const Plan& plan, const Sample& sample) {
  const solve::Options& options = plan.configurations[sample.configuration].options;
  const Interval interval = wilson_interval(sample.solved, sample.tries());
  Json row = names_json(plan, sample);
  row.set("method", options.method)
      .set("filter", options.filter)
      .set("tries", sample.tries())
      .set("solved", sample.solved)
      .set("solvedByFilter", sample.solved_by_filter)
      .set("successRate", sample.success_rate())
      .set("wilsonLow", interval.low)
      .set("wilsonHigh", interval.high);
  for (const Measure measure : kMeasures) row.set(enum_name(measure), effort_json(sample, measure));
  return row.set("published", published_json(sample.published));
}

// {"a": {"b": 1}} becomes {"a.b": 1}.
Json flattened(const Json& row) {
  Json flat = Json::object();
  for (std::size_t outer = 0; outer < row.keys.size(); ++outer) {
    const Json& value = row.items[outer];
    if (value.keys.empty()) flat.set(row.keys[outer], value);
    for (std::size_t inner = 0; inner < value.keys.size(); ++inner) {
      flat.set(row.keys[outer] + "." + value.keys[inner], value.items[inner]);
    }
  }
  return flat;
}

Json standings_json(const Plan& plan, const Study& study) {
  Json rows = Json::array();
  for (const auto& [sample, puzzles_solved, mean_rank] : study.standings) {
    rows.push(Json::object()
                  .set("variant", plan.configurations[sample.configuration].name)
                  .set("measure", enum_name(study.measure))
                  .set("tries", sample.tries())
                  .set("solved", sample.solved)
                  .set("successRate", sample.success_rate())
                  .set("puzzles", study.puzzles)
                  .set("puzzlesSolved", puzzles_solved)
                  .set("ert", sample.expected_effort(study.measure))
                  .set("meanRank", mean_rank));
  }
  return rows;
}

Json pairs_json(const Plan& plan, const Study& study) {
  Json rows = Json::array();
  for (const Study::Pair& pair : study.pairs) {
    rows.push(Json::object()
                  .set("variant", plan.configurations[pair.first].name)
                  .set("rival", plan.configurations[pair.second].name)
                  .set("measure", enum_name(study.measure))
                  .set("won", pair.wins)
                  .set("lost", pair.losses)
                  .set("tied", pair.ties)
                  .set("ratio", pair.ratio)
                  .set("rankBiserial", pair.test.rank_biserial)
                  .set("v", pair.test.v)
                  .set("p", pair.test.p)
                  .set("holmP", pair.adjusted_p));
  }
  return rows;
}

Json study_json(const Plan& plan, const std::optional<Study>& study) {
  if (!study) return {};
  Json friedman;
  if (const auto& test = study->friedman) {
    friedman = Json::object()
                   .set("chiSquared", test->chi_squared)
                   .set("df", study->standings.size() - 1)
                   .set("p", test->p)
                   .set("kendallsW", test->kendalls_w);
  }
  return Json::object()
      .set("measure", enum_name(study->measure))
      .set("puzzles", study->puzzles)
      .set("friedman", std::move(friedman))
      .set("criticalDifference", study->critical_difference)
      .set("standings", standings_json(plan, *study))
      .set("pairs", pairs_json(plan, *study));
}

Result<std::string> study_csv(const Results& results, const View& view, decltype(pairs_json) rows_of) {
  const std::optional<Study> study = study_of(results, view.measure);
  if (!study) return Error{why_no_study(results, view.measure)};
  const std::int64_t missing = results.missing();
  std::string out;
  for (Json& row : rows_of(results.plan(), *study).items) append_csv_row(out, std::move(row), missing);
  return out;
}

// The experiment follows this text on one line, so experiment_in() finds it without parsing the whole file.
std::string results_json_start() { return join({"{\"version\":", kFormatVersion, ",\n\"experiment\":"}); }

}  // namespace

std::string runs_csv(const Results& results, const View&) {
  const Plan& plan = results.plan();
  const std::int64_t missing = results.missing();
  std::string out;
  for (int configuration = 0; configuration < plan.configuration_count(); ++configuration) {
    const Json settings = settings_columns(plan, plan.configurations[configuration]);
    const Sample sample = sample_of(results, kAllPuzzles, configuration);
    for (const Record* run : sample.runs) {
      Json row = record_json(plan, *run);
      for (std::size_t at = 0; at < settings.keys.size(); ++at)
        row.set(settings.keys[at], settings.items[at]);
      append_csv_row(out, std::move(row), missing);
    }
  }
  return out;
}

std::string summary_csv(const Results& results, const View&) {
  const std::int64_t missing = results.missing();
  std::string out;
  for (const Sample& sample : all_samples(results)) {
    append_csv_row(out, flattened(statistics_json(results.plan(), sample)), missing);
  }
  return out;
}

Result<std::string> standings_csv(const Results& results, const View& view) {
  return study_csv(results, view, standings_json);
}

Result<std::string> pairs_csv(const Results& results, const View& view) {
  return study_csv(results, view, pairs_json);
}

// Written a row at a time: as one tree, a million runs would take gigabytes.
std::string results_json(const Results& results, const View& view) {
  const Plan& plan = results.plan();
  const std::vector<Sample> samples = all_samples(results);
  std::string out = results_json_start() + to_json(plan.source) +
                    ",\n\"missingRuns\":" + std::to_string(results.missing()) +
                    ",\n\"study\":" + to_json(study_json(plan, study_of(results, view.measure))) +
                    ",\n\"summaries\":[";
  const auto add = [&](const Json& row) {
    out.append(out.back() == '[' ? "\n" : ",\n").append(to_json(row));
  };
  for (const Sample& sample : samples) add(statistics_json(plan, sample));
  out += "],\n\"rankTests\":[";
  for (const Measure measure : kMeasures) {
    for (const auto& [sample, test, adjusted_p] : compare(samples, view.baseline, measure)) {
      add(names_json(plan, *sample)
              .set("baseline", plan.configurations[view.baseline].name)
              .set("measure", enum_name(measure))
              .set("u", test.u)
              .set("a12", test.a12)
              .set("p", test.p)
              .set("holmP", adjusted_p));
    }
  }
  out += "],\n\"runs\":[";
  for (int series = 0; series < plan.series_count(); ++series) {
    for (const Record* run : results.runs_of(series)) add(record_json(plan, *run));
  }
  return out + "]}\n";
}

std::string_view experiment_in(std::string_view file) {
  std::string_view rest = file;
  return skip_prefix(rest, results_json_start()) ? trim_end(take_until(rest, "\n"), ",") : file;
}

}  // namespace sudoku::experiment
