// What solver.wasm offers the worker's TypeScript. web/bridge/bridge.hpp tells how to add to it.
#include "core/base/text.hpp"
#include "core/formats/link.hpp"
#include "core/grid/rules.hpp"
#include "core/replay/carry_over.hpp"
#include "core/replay/describe.hpp"
#include "core/replay/timeline.hpp"
#include "web/worker/exercises.hpp"
#include "web/worker/jobs.hpp"
#include "web/worker/pictures.hpp"
#include "web/worker/variants.hpp"

namespace sudoku::worker {
namespace {

using replay::Timeline;

// The watched run.

// What the interface needs to know of a puzzle before it opens a run.
struct Inspection {
  replay::Catalogue catalogue;
  std::vector<int> clashes;
  std::vector<Options> runs;  // normalised
  PLAIN_FIELDS(catalogue, clashes, runs)
};

// Refuses settings that are out of range.
Result<Inspection> inspect(const PlainPuzzle& plain, const std::vector<Partial<Options>>& runs) {
  if (auto error = plain.check_rules()) return *error;
  const Puzzle puzzle = plain.puzzle();
  Inspection inspection{replay::describe_catalogue(puzzle.shape(), puzzle.rules, scripts()),
                        clashing_givens(puzzle)};
  for (const auto& given : runs) {
    const auto options = solve::normalise(given.with_defaults(), puzzle, scripts());
    if (!options) return options.error();
    inspection.runs.push_back(*options);
  }
  return inspection;
}

Result<replay::CarriedOptions> carry_over(const PlainPuzzle& plain, const Partial<Options>& options,
                                          const std::string& method) {
  return replay::carry_over(options.with_defaults(), method, plain.puzzle(), scripts());
}

bool prepare(Timeline& timeline, double seconds) { return timeline.prepare(browser_clock, seconds); }

void seek(Timeline& timeline, const Partial<replay::Position>& to) { timeline.seek(to.with_defaults()); }

std::optional<Error> compare_with(Timeline& timeline, const std::string& name) {
  const auto kind = name.empty() ? Result<const filter::FilterKind*>(nullptr) : solve::find_filter(name);
  if (!kind) return kind.error();
  if (auto error = *kind == nullptr ? std::nullopt : solve::check_rules(**kind, timeline.rules()))
    return error;
  timeline.compare_with(*kind);
  return std::nullopt;
}

bool work_until(solve::Run& run, double seconds, std::int64_t iteration) {
  return run.work(browser_clock, seconds, iteration);
}

// An unwatched run as one lane of a race.
replay::LaneView view_lane(const solve::Run& run) {
  const solve::Outcome& outcome = run.outcome();
  replay::LaneView lane{.status = std::string(enum_name(outcome.status)),
                        .solved_by_filter = outcome.solved_by_filter,
                        .best = {run.best().values, outcome.cost.value_or(-1)},
                        .iterations = static_cast<double>(outcome.iterations)};
  const auto add_point = [&](std::int64_t evaluations, double seconds, int cost) {
    lane.evaluations.push_back(static_cast<double>(evaluations));
    lane.seconds.push_back(seconds);
    lane.costs.push_back(static_cast<float>(cost));
  };
  for (const solve::Improvement& each : run.improvements())
    add_point(each.evaluations, each.seconds, each.cost);
  if (outcome.cost) add_point(outcome.evaluations, outcome.seconds, *outcome.cost);
  return lane;
}

// Links.

struct PlainLink {
  PlainPuzzle puzzle;
  Options run;
  formats::LinkView view;
  PLAIN_FIELDS(puzzle, run, view)
};

Result<PlainLink> read_link(const std::string& text) {
  const auto link = formats::read_link(text);
  if (!link) return link.error();
  return PlainLink{PlainPuzzle::of(link->puzzle), link->run, link->view};
}

std::string write_link(const PlainPuzzle& plain, const Partial<Options>& run,
                       const Partial<formats::LinkView>& view) {
  return formats::write_link({plain.puzzle(), run.with_defaults(), view.with_defaults()});
}

}  // namespace

BRIDGE_EXPORTS(exports) {
  export_jobs(exports);
  export_exercises(exports);
  export_pictures(exports);
  if constexpr (kHasVariants) {
    export_variants(exports);
    script::export_scripts(exports);
  }
  export_job<solve::Run>(exports).method<work_until>("workUntil").method<view_lane>("viewLane");

  exports.function<inspect>("inspect");
  exports.function<carry_over>("carryOver");
  exports.function<start_run<Timeline, std::vector<replay::Pick>>>("openTimeline");
  export_job<Timeline>(exports)
      .method<prepare>("prepare")
      .method<seek>("seek")
      .method<&Timeline::step>("step")
      .method<&Timeline::halt>("halt")
      .method<&Timeline::revise_unit>("reviseUnit")
      .method<compare_with>("compareWith")
      .method<&Timeline::picks>("picks")
      .method<&Timeline::snapshot>("snapshot");
  exports.constant("MOST_LANES", formats::kMaxLanes);

  exports.function<read_link>("readLink");
  exports.function<write_link>("writeLink");
}

}  // namespace sudoku::worker
