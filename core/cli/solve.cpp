#include "core/base/text.hpp"
#include "core/cli/console.hpp"
#include "core/cli/input.hpp"
#include "core/cli/listings.hpp"
#include "core/formats/results.hpp"
#include "core/solve/run.hpp"

namespace sudoku::cli {
namespace {

solve::Options solve_options(const Given& given) {
  solve::Options options;
  options.method = given.text("--method", options.method);
  options.filter = given.text("--filter");
  options.seed = given.count("--seed", options.seed, 0, kMostSeed);
  options.max_iterations = given.number("--max-iterations");
  options.max_evaluations = given.number("--max-evaluations");
  options.time_limit = given.number("--time-limit");
  for (const std::string& assignment : given.all("--set")) {
    std::string_view text = assignment;
    const std::string name(take_until(text, "="));
    const auto value = parse_switch_or_number(text);
    if (!value)
      throw Failure(join({"--set takes NAME=NUMBER, such as nests=20, not ", quote(assignment), "."}));
    options.parameters[name] = *value;
  }
  return options;
}

solve::Outcome run_to_end(Batch& batch, const Puzzle& puzzle, const solve::Settings& settings) {
  solve::Run run(puzzle, settings);
  while (!run.work(steady_seconds, kSliceSeconds) && batch.breathe()) {
  }
  return run.outcome();
}

Answer solve_entry(Batch& batch, const formats::Entry& entry, const solve::Settings& settings, bool as_json) {
  Answer answer = answer_for(entry);
  const solve::Outcome outcome =
      entry.ok() ? run_to_end(batch, *entry.puzzle, settings)
                 : solve::Outcome{.status = solve::Status::kInvalid, .message = entry.message()};
  if (entry.ok() && outcome.status != solve::Status::kSolved) answer.status = kUnsolved;
  if (as_json) {
    answer.output = formats::to_json(formats::SolveResult{
        entry.puzzle ? &entry.puzzle->givens : nullptr, settings.method->name, settings.filter->name,
        settings.seed, solve::status_name(outcome.status), outcome.solution ? &*outcome.solution : nullptr,
        outcome.cost, outcome.iterations, outcome.evaluations, outcome.seconds, outcome.solved_by_filter,
        outcome.message});
  } else {
    answer.output = outcome.solution ? to_line(*outcome.solution) : solve::status_name(outcome.status);
    if (answer.status == kUnsolved) answer.notes.push_back(outcome.message);
    if (outcome.solved_by_filter) {
      answer.notes.push_back(
          join({"The filter ", settings.filter->name, " alone solved it, with no search."}));
    }
  }
  answer.output += '\n';
  return answer;
}

int run_solve(const Given& given) {
  const solve::Options options = solve_options(given);
  const std::int64_t runs = given.count("--runs", 1, 1, kMostSeed + 1);
  check_seeds(options.seed, runs, "--runs");
  const bool as_json = given.has("--json");

  // Defaults depend on the size. Settings that no size allows are refused before any input is read.
  std::map<int, Result<solve::Settings>> by_side;
  const solve::Settings* any_settings = nullptr;
  for (const int side : kSides) {
    const auto& settings =
        by_side.emplace(side, solve::resolve(options, *Shape::of_side(side))).first->second;
    if (settings && (any_settings == nullptr || side == 9)) any_settings = &*settings;
  }
  if (any_settings == nullptr) throw Failure(by_side.at(9).error().message);

  Batch batch(given);
  for_each_entry(given, batch, [&](formats::Entry entry) {
    const Result<solve::Settings>& resolved = by_side.at(entry.puzzle ? entry.puzzle->shape().side() : 9);
    if (entry.ok() && !resolved) entry.error = resolved.error().message;
    solve::Settings settings = resolved ? *resolved : *any_settings;
    for (std::int64_t run = 0; run < runs; ++run, ++settings.seed) {
      batch.add([&batch, entry, settings, as_json, run] {
        Answer answer = solve_entry(batch, entry, settings, as_json);
        if (run > 0) answer.message.clear();
        return answer;
      });
      entry.notes.clear();
    }
  });
  return batch.finish();
}

}  // namespace

Command solve_command() {
  return {"solve", "Solve puzzles: a line a run, with the solution or else gave-up, unsolvable or invalid",
          with_input_flags({
              {"--method", "M", "One of the methods below (default cuckoo-repair)"},
              {"--filter", "F", "One of the filters below (default: the method's own)"},
              {"--seed", "N", "0 to 4294967295 (default 1)"},
              {"--max-iterations", "N", "Give up after this many (with no limit given, the method's own)"},
              {"--max-evaluations", "N", "Give up after this many evaluations of the cost"},
              {"--time-limit", "SECONDS", "Give up on a run after this long"},
              {"--set", "NAME=VALUE", "Set a parameter of the method; may be repeated", false, true},
              {"--runs", "N", "Run each puzzle N times, with seeds from --seed up (default 1)"},
              Batch::threads_flag(),
              {"--json", "", "Print JSON Lines, with the cost, iterations, evaluations and seconds"},
          }),
          list_methods(*Shape::of_side(9), false) + '\n' + list_filters() +
              "\n\"cuckoo-sudoku methods\" explains each method and parameter.",
          run_solve};
}

}  // namespace sudoku::cli
