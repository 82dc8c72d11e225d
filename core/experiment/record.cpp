#include "core/experiment/record.hpp"

#include <cmath>

namespace sudoku::experiment {
namespace {

// The list is flat: evaluations, cost, evaluations, cost and so on. It makes up most of a results file, so
// it is read directly, which is much faster than through a Field for each number.
bool read_improvements(const Json* list, Record& record) {
  if (list == nullptr || list->kind != Json::Kind::kArray || list->items.size() % 2 != 0) return false;
  record.improvements.reserve(list->items.size() / 2);
  for (std::size_t at = 0; at < list->items.size(); at += 2) {
    const double evaluations = list->items[at].number;
    const double cost = list->items[at + 1].number;
    if (evaluations < 0 || evaluations > solve::kMaxCount || cost < 0 || cost > kHighestCost) return false;
    record.improvements.push_back({static_cast<std::int64_t>(evaluations), static_cast<int>(cost)});
  }
  return true;
}

}  // namespace

double Record::effort(Measure measure) const {
  if (measure == Measure::kSeconds) return seconds;
  return static_cast<double>(measure == Measure::kEvaluations ? evaluations : iterations);
}

solve::Run start_run(const Plan& plan, Trial trial) {
  const Puzzle& puzzle = plan.puzzle_of(trial.series);
  solve::Options options = plan.configuration_of(trial.series).options;
  options.seed = plan.seed_of(trial);
  return {puzzle, *solve::resolve(options, puzzle, plan.loaded_scripts)};
}

Record record_of(Trial trial, const solve::Run& finished_run) {
  const solve::Outcome& outcome = finished_run.outcome();
  Record record{.trial = trial,
                .status = outcome.status,
                .solved_by_filter = outcome.solved_by_filter,
                .cost = outcome.cost,
                .iterations = outcome.iterations,
                .evaluations = outcome.evaluations,
                .seconds = solve::rounded_seconds(outcome.seconds)};
  record.improvements.reserve(finished_run.improvements().size());
  for (const solve::Improvement& step : finished_run.improvements()) {
    record.improvements.push_back({step.evaluations, step.cost});
  }
  return record;
}

Json record_json(const Plan& plan, const Record& record) {
  const Configuration& configuration = plan.configuration_of(record.trial.series);
  const auto effort = [&](Measure measure) {
    return configuration.gives(measure) ? Json(record.effort(measure)) : Json();
  };
  return Json::object()
      .set("puzzle", plan.puzzle_of(record.trial.series).title)
      .set("variant", configuration.name)
      .set("seed",
           configuration.is_imported ? record.imported_seed.value_or(NAN) : plan.seed_of(record.trial))
      .set("status", enum_name(record.status))
      .set("solvedByFilter", record.solved_by_filter)
      .set("cost", record.cost ? Json(*record.cost) : Json())
      .set("iterations", effort(Measure::kIterations))
      .set("evaluations", effort(Measure::kEvaluations))
      .set("seconds", effort(Measure::kSeconds));
}

std::string write_record(const Plan& plan, const Record& record) {
  Json steps = Json::array();
  steps.items.reserve(2 * record.improvements.size());
  for (const Record::Step& step : record.improvements) {
    steps.push(step.evaluations);
    steps.push(step.cost);
  }
  return to_json(record_json(plan, record).set("improvements", std::move(steps))) + "\n";
}

std::optional<Record> read_record(const Plan& plan, std::string_view line) {
  const auto json = parse_json(line);
  if (!json) return std::nullopt;
  std::optional<Error> problem;
  const Field fields(*json, problem);
  const auto puzzle = plan.puzzle_named.find(fields["puzzle"].text(kMostBytes));
  const auto configuration = plan.configuration_named.find(fields["variant"].text(kMostBytes));
  const auto status = enum_named<solve::Status>(fields["status"].text(kLongestName));
  const bool ended = status && status != solve::Status::kRunning && status != solve::Status::kInvalid;
  if (puzzle == plan.puzzle_named.end() || configuration == plan.configuration_named.end() || !ended)
    return std::nullopt;

  const double first_seed = plan.seed;
  const double seed =
      fields["seed"].whole(first_seed, first_seed + plan.configurations[configuration->second].runs - 1);
  Record record{
      .trial = {plan.series_of(puzzle->second, configuration->second), static_cast<int>(seed - first_seed)},
      .status = *status,
      .solved_by_filter = fields["solvedByFilter"].any_number() != 0,
      .iterations = static_cast<std::int64_t>(fields["iterations"].within(solve::kCounts)),
      .evaluations = static_cast<std::int64_t>(fields["evaluations"].within(solve::kCounts)),
      .seconds = fields["seconds"].number(0, 1e10)};
  if (fields["cost"]) record.cost = static_cast<int>(fields["cost"].whole(0, kHighestCost));
  if (problem || !read_improvements(json->find("improvements"), record)) return std::nullopt;
  return record;
}

}  // namespace sudoku::experiment
