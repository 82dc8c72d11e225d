#include "core/base/text.hpp"
#include "core/cli/input.hpp"
#include "core/cli/listings.hpp"
#include "core/solve/run.hpp"

namespace sudoku::cli {
namespace {

solve::Options solve_options(const FlagValues& flags) {
  solve::Options options;
  for (const solve::Setting& setting : solve::kSettings) {
    const std::string flag = join({"--", setting.name});
    if (setting.range) {
      options.*setting.number = flags.number(flag);
    } else {
      options.*setting.text = flags.text(flag, options.*setting.text);
    }
  }
  for (const std::string& assignment : flags.all("--set")) {
    std::string_view text = assignment;
    const std::string name(take_until(text, "="));
    const auto value = parse_switch_or_number(text);
    if (!value)
      throw Failure(join({"--set takes NAME=NUMBER, such as nests=20, not ", quote(assignment), "."}));
    options.parameters[name] = *value;
  }
  return options;
}

struct TraceLine {
  std::string puzzle;
  std::uint32_t seed;
  std::int64_t iteration = 0;
  std::int64_t evaluations = 0;
  int cost = 0;
  double seconds = 0;
  PLAIN_FIELDS(puzzle, seed, iteration, evaluations, cost, seconds)
};

// A run that the filter finishes gets one line, so that every solved run's trace ends at cost 0.
std::string trace_of(const solve::Run& run, const formats::Entry& entry, std::uint32_t seed) {
  const std::vector<solve::Improvement> by_filter{{.seconds = run.outcome().seconds}};
  std::string lines;
  for (const auto& step : run.outcome().solved_by_filter ? by_filter : run.improvements()) {
    const TraceLine line{
        to_line(entry.puzzle->givens),       seed, step.iteration, step.evaluations, step.cost,
        solve::rounded_seconds(step.seconds)};
    lines += json_record(line, entry) + '\n';
  }
  return lines;
}

// The file of --trace is emptied before the input is read, so naming the input there would lose the puzzles.
void check_trace(const FlagValues& flags) {
  const std::string path = flags.text("--trace");
  std::error_code missing;
  if (path == "-") throw Failure("--trace needs a file, since the answers go to standard output.");
  if (std::filesystem::equivalent(path, flags.text("FILE"), missing))
    throw Failure(join({"--trace would overwrite the puzzles in ", path, ". Name another file."}));
}

Answer solve_entry(Batch& batch, const formats::Entry& entry, const solve::Settings& settings,
                   bool with_refuter, bool as_json) {
  Answer answer = answer_for(entry);
  if (!entry.ok()) {
    answer.output =
        as_json
            ? json_record(solve::invalid_result(givens_of(entry), settings, entry.message()), entry) + '\n'
            : "invalid\n";
    return answer;
  }
  if (!as_json && !batch.is_tracing()) {
    if (const auto solution = solve::quick_solution(*entry.puzzle, settings)) {
      answer.output = to_line(*solution) + '\n';
      return answer;
    }
  }
  solve::Run run(*entry.puzzle, settings, with_refuter);
  batch.complete(run);
  const solve::Outcome& outcome = run.outcome();
  if (!outcome.solution) answer.status = kUnsolved;
  if (batch.is_tracing()) answer.trace = trace_of(run, entry, settings.seed);
  if (as_json) {
    answer.output = json_record(run.result(), entry);
  } else {
    answer.output = outcome.solution ? to_line(*outcome.solution) : std::string(enum_name(outcome.status));
    if (!outcome.solution) answer.notes.push_back(outcome.message);
    if (outcome.solved_by_filter) {
      answer.notes.push_back(
          join({"The filter ", settings.filter->name, " alone solved it, with no search."}));
    }
  }
  answer.output += '\n';
  return answer;
}

int run_solve(const FlagValues& flags) {
  const std::int64_t first_seed = flags.count("--seed", solve::kDefaultSeed, 0, solve::kMaxSeed);
  const solve::Options options = solve_options(flags);
  const std::int64_t runs = flags.count("--runs", 1, 1, solve::kMaxSeed + 1);
  check_seeds(first_seed, runs, "--runs");
  const bool as_json = flags.has("--json");
  const bool with_refuter = !flags.has("--method");

  // Defaults depend on the size, and each size is worked out when its first puzzle comes.
  std::array<std::optional<Result<solve::Settings>>, kMaxSide + 1> by_side;
  const auto settings_at = [&](int side) -> const Result<solve::Settings>& {
    if (!by_side[side]) by_side[side] = solve::resolve(options, *Shape::of_side(side), flags.scripts);
    return *by_side[side];
  };
  // Settings that no size allows are refused before any input is read.
  const auto allows = [&](int side) { return static_cast<bool>(settings_at(side)); };
  const auto usual_side = std::ranges::find_if(kSides, allows);
  if (usual_side == kSides.end()) throw Failure(settings_at(9).error().message);
  // An invalid entry is still printed with a method, a filter and a seed, which come from these.
  const solve::Settings& any_settings = *settings_at(allows(9) ? 9 : *usual_side);

  check_trace(flags);
  Batch batch(flags);
  const auto solve_once = [&](const formats::Entry& entry, const solve::Settings& settings) {
    Answer answer = solve_entry(batch, entry, settings, with_refuter, as_json);
    if (settings.seed == first_seed) return answer;
    // The reader's error and notes are printed only with a puzzle's first run.
    answer.message.clear();
    answer.notes.erase(answer.notes.begin(), answer.notes.begin() + std::ssize(entry.notes));
    return answer;
  };
  const auto add_runs = [&](const formats::Entry& entry, solve::Settings settings) {
    for (std::int64_t run = 0; run < runs; ++run, ++settings.seed) batch.add(solve_once, entry, settings);
  };
  for_each_entry(flags, batch, [&](const formats::Entry& entry) {
    std::optional<Result<solve::Settings>> for_variant;
    if (entry.puzzle && !entry.puzzle->rules.classic())
      for_variant = solve::resolve(options, *entry.puzzle, flags.scripts);
    const auto& resolved =
        for_variant ? *for_variant : settings_at(entry.puzzle ? entry.puzzle->shape().side() : 9);
    if (resolved) return add_runs(entry, *resolved);
    formats::Entry refused = entry;
    if (refused.ok()) refused.error = resolved.error().message;
    add_runs(refused, any_settings);
  });
  return batch.finish();
}

}  // namespace

Command solve_command() {
  std::vector<Flag> flags;
  flags.reserve(solve::kSettings.size());
  for (const solve::Setting& setting : solve::kSettings)
    flags.push_back(
        {join({"--", setting.name}), std::string(setting.placeholder), std::string(setting.help)});
  flags.push_back({"--set", "NAME=VALUE", "Set a parameter of the method; may be repeated", false, true});
  flags.push_back({"--runs", "N", "Run each puzzle N times, with seeds from --seed up (default 1)"});
  flags.push_back(Batch::threads_flag());
  flags.push_back({"--json", "", "Print JSON Lines, with the cost, iterations, evaluations and seconds"});
  flags.push_back({"--trace", "FILE", "Write a line of JSON to this file whenever a run's best cost falls"});
  return {"solve",
          "Solve puzzles: a line a run, with the solution or else gave-up, unsolvable or invalid",
          with_input_flags(flags),
          "Without --method, the exact solver takes turns with the search, only to prove a puzzle "
          "unsolvable."
          "\n\"cuckoo-sudoku methods\" explains each method and parameter."
          "\nIn the package's command, npx cuckoo-sudoku, --method may also be a JavaScript file.",
          run_solve,
          [] { return list_methods(*Shape::of_side(9), false) + '\n' + list_filters(); }};
}

}  // namespace sudoku::cli
