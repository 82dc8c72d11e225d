#pragma once

#include <emscripten.h>

#include "core/replay/plain_puzzle.hpp"
#include "core/replay/snapshot.hpp"
#include "core/solve/run.hpp"
#include "core/solve/technique_jobs.hpp"
#include "web/bridge/bridge.hpp"
#include "web/script/host.hpp"

// The part of solver.wasm's exports that starts the jobs of core/solve.
namespace sudoku::worker {

using bridge::Partial;
using replay::PlainPuzzle;
using solve::Options;

inline double browser_clock() { return emscripten_get_now() / 1000; }

// The smaller solver takes neither variants nor scripts.
inline solve::Methods scripts() {
  if constexpr (kHasVariants) return script::scripted_methods();
  return {};
}

template <class Job>
bool work(Job& job, double seconds) {
  return job.work(browser_clock, seconds);
}

// Starts a solve::Run or a Timeline.
template <class Run, class... Rest>
Result<std::unique_ptr<Run>> start_run(const PlainPuzzle& plain, const Partial<Options>& options,
                                       const Rest&... rest) {
  const auto settings = solve::resolve(options.with_defaults(), plain.puzzle(), scripts());
  if (!settings) return settings.error();
  return std::make_unique<Run>(plain.puzzle(), *settings, rest...);
}

inline Result<solve::SolveResult> unread_solve(const std::string& fault, const Partial<Options>& options) {
  const auto settings = solve::resolve(options.with_defaults(), *Shape::of_side(9), scripts());
  if (!settings) return settings.error();
  return solve::invalid_result(nullptr, *settings, fault);
}

inline Result<std::unique_ptr<solve::FilterJob>> start_filter(const PlainPuzzle& plain,
                                                              const std::string& name) {
  const auto kind = solve::find_filter(name);
  if (!kind) return kind.error();
  if (auto error = solve::check_rules(**kind, plain.read_rules())) return *error;
  return std::make_unique<solve::FilterJob>(plain.puzzle(), **kind);
}

inline Result<solve::FilterResult> unread_filter(const std::string& fault, const std::string& name) {
  const auto kind = solve::find_filter(name);
  if (!kind) return kind.error();
  return solve::invalid_result(nullptr, **kind, fault);
}

inline std::unique_ptr<solve::CheckJob> start_check(const PlainPuzzle& plain, double time_limit) {
  return std::make_unique<solve::CheckJob>(plain.puzzle(), time_limit);
}

inline Result<const Shape*> shape_of_size(double side) {
  if (std::ranges::count(kSides, side) > 0) return Shape::of_side(static_cast<int>(side));
  return Error{"size must be 4, 6, 8, 9, 12, 16 or 25, not " + format_number(side) + "."};
}

inline Result<std::unique_ptr<solve::GenerateJob>> start_generate(
    double side, const std::optional<std::string>& difficulty, double seed,
    const std::optional<std::string>& technique) {
  const auto shape = shape_of_size(side);
  if (!shape) return shape.error();
  auto job = solve::GenerateJob::start(**shape, difficulty, seed, technique);
  if (!job) return job.error();
  return std::make_unique<solve::GenerateJob>(std::move(*job));
}

inline Result<std::unique_ptr<solve::HintJob>> start_hint(const PlainPuzzle& plain,
                                                          const std::vector<Value>& filled,
                                                          const std::optional<std::string>& technique,
                                                          bool all, double time_limit) {
  techniques::Query query{.all = all};
  if (technique) {
    const auto only = techniques::find_technique(*technique);
    if (!only) return only.error();
    query.only = *only;
  }
  return std::make_unique<solve::HintJob>(plain.puzzle(), filled, query, time_limit);
}

inline std::unique_ptr<solve::ExplainJob> start_explain(const PlainPuzzle& plain, double time_limit,
                                                        bool only_rating) {
  return std::make_unique<solve::ExplainJob>(plain.puzzle(), time_limit, only_rating);
}

inline Result<std::unique_ptr<solve::PlayerHintJob>> start_player_hint(const PlainPuzzle& plain,
                                                                       const std::vector<Value>& entries,
                                                                       const std::vector<ValueSet>& marks,
                                                                       double time_limit) {
  return solve::PlayerHintJob::start(plain.puzzle(), {entries, marks}, time_limit);
}

template <class Job>
auto export_job(bridge::Exports& exports) {
  return exports.object<Job>().template method<work<Job>>("work").template method<&Job::result>("result");
}

inline void export_jobs(bridge::Exports& exports) {
  exports.function<start_run<solve::Run, bool>>("startSolve");
  exports.function<unread_solve>("unreadSolve");
  exports.function<start_filter>("startFilter");
  exports.function<unread_filter>("unreadFilter");
  exports.function<start_check>("startCheck");
  exports.function<start_generate>("startGenerate");
  exports.function<start_hint>("startHint");
  exports.function<start_explain>("startExplain");
  exports.function<start_player_hint>("startPlayerHint");
  export_job<solve::FilterJob>(exports);
  export_job<solve::CheckJob>(exports);
  export_job<solve::GenerateJob>(exports);
  export_job<solve::HintJob>(exports);
  export_job<solve::ExplainJob>(exports).method<&solve::ExplainJob::rating>("rating");
  export_job<solve::PlayerHintJob>(exports);
  exports.constant("SETTINGS", solve::kSettings);
  exports.constant("DEFAULT_OPTIONS", Options{});
  exports.constant("CHECK_SECONDS", solve::kCheckSeconds);
  exports.constant("TECHNIQUE_SECONDS", solve::kTechniqueSeconds);
  exports.constant("TECHNIQUES", techniques::kTechniques);
}

}  // namespace sudoku::worker
