// Long work that the worker's loop does a slice at a time.
#include "core/exact/check.hpp"
#include "core/exact/generator.hpp"
#include "core/formats/results.hpp"
#include "core/replay/lane.hpp"
#include "web/worker/crossing.hpp"

namespace sudoku::worker {
namespace {

struct Job {
  virtual ~Job() = default;
  virtual bool work(double seconds) = 0;
  virtual val report() const = 0;
};

val hand_over(std::unique_ptr<Job> job) { return val(std::move(job)); }

template <class Machine>
bool advance_for(double seconds, Machine& machine) {
  return solve::work_for(browser_clock, seconds, [&](std::int64_t steps) {
    machine.advance(steps);
    return machine.finished();
  });
}

struct SolveJob : Job {
  SolveJob(const Puzzle& puzzle, const solve::Settings& settings)
      : givens(puzzle.givens), settings(settings), run(puzzle, settings) {}
  bool work(double seconds) override { return run.work(browser_clock, seconds); }
  val report() const override { return solve_result(&givens, settings, run.outcome()); }

  Grid givens;
  solve::Settings settings;
  solve::Run run;
};

struct LaneJob : SolveJob {
  using SolveJob::SolveJob;
  val report() const override { return to_js(replay::view_lane(run)); }
};

struct FilterJob : Job {
  FilterJob(Puzzle given, const filter::FilterKind& kind)
      : puzzle(std::move(given)), name(kind.name), filter(kind.start(puzzle.domains())) {}
  bool work(double seconds) override { return advance_for(seconds, *filter); }
  val report() const override {
    solve::Outcome outcome = solve::judge_givens(puzzle);
    const bool valid = outcome.status != solve::Status::kInvalid;
    if (valid && filter->finished()) outcome = solve::judge_filter(puzzle, *filter);
    const solve::Status status =
        outcome.status == solve::Status::kRunning ? solve::Status::kGaveUp : outcome.status;
    return parse_json(
        formats::to_json(formats::FilterResult{&puzzle.givens, name, solve::status_name(status),
                                               valid ? &filter->domains() : nullptr, outcome.message}));
  }

  Puzzle puzzle;
  std::string_view name;
  std::unique_ptr<filter::Filter> filter;
};

struct CheckJob : Job {
  struct Report {
    std::string verdict;
    std::vector<std::string> solutions;
    PLAIN_FIELDS(verdict, solutions)
  };

  explicit CheckJob(const Puzzle& puzzle) : counter(puzzle.domains()) {}
  bool work(double seconds) override { return advance_for(seconds, counter); }
  val report() const override {
    Report report{std::string(exact::verdict_name(counter.verdict()))};
    for (const Grid& solution : counter.solutions()) report.solutions.push_back(to_line(solution));
    return to_js(report);
  }

  exact::SolutionCounter counter;
};

struct GenerateJob : Job {
  explicit GenerateJob(exact::Generator started) : generator(std::move(started)) {}
  bool work(double seconds) override { return advance_for(seconds, generator); }
  val report() const override { return val(generator.finished() ? to_line(generator.puzzle()) : ""); }

  exact::Generator generator;
};

template <class RunJob>
val start_run(const val& given, const val& options) {
  const Puzzle puzzle = puzzle_from_js(given);
  const auto settings = settings_from_js(options, puzzle.shape());
  return settings ? hand_over(std::make_unique<RunJob>(puzzle, *settings)) : js_error(settings.error());
}

val start_filter(const val& puzzle, const std::string& name) {
  const auto kind = solve::find_filter(name);
  return kind ? hand_over(std::make_unique<FilterJob>(puzzle_from_js(puzzle), **kind))
              : js_error(kind.error());
}

val start_check(const val& puzzle) { return hand_over(std::make_unique<CheckJob>(puzzle_from_js(puzzle))); }

val start_generate(double side, const std::string& difficulty_name, double seed) {
  const auto shape = shape_of_side(side);
  if (!shape) return js_error(shape.error());
  const auto difficulty = exact::find_difficulty(difficulty_name);
  if (!difficulty) return js_error(difficulty.error());
  const auto seeded = solve::resolve({.seed = seed}, **shape);
  if (!seeded) return js_error(seeded.error());
  auto generator = exact::Generator::start(**shape, *difficulty, seeded->seed);
  return generator ? hand_over(std::make_unique<GenerateJob>(std::move(*generator)))
                   : js_error(generator.error());
}

val unread_solve(const std::string& fault, const val& options) {
  const auto settings = settings_from_js(options, *Shape::of_side(9));
  if (!settings) return js_error(settings.error());
  return solve_result(nullptr, *settings, {.status = solve::Status::kInvalid, .message = fault});
}

val unread_filter(const std::string& fault, const std::string& name) {
  if (const auto kind = solve::find_filter(name); !kind) return js_error(kind.error());
  return parse_json(formats::to_json(
      formats::FilterResult{nullptr, name, solve::status_name(solve::Status::kInvalid), nullptr, fault}));
}

}  // namespace

EMSCRIPTEN_BINDINGS(jobs) {
  emscripten::class_<Job>("Job").function("work", &Job::work).function("report", &Job::report);
  emscripten::function("startSolve", start_run<SolveJob>);
  emscripten::function("startLane", start_run<LaneJob>);
  emscripten::function("startFilter", start_filter);
  emscripten::function("startCheck", start_check);
  emscripten::function("startGenerate", start_generate);
  emscripten::function("unreadSolve", unread_solve);
  emscripten::function("unreadFilter", unread_filter);
}

}  // namespace sudoku::worker
