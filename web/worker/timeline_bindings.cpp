// The watched run, and what the interface needs to know before it opens one.
#include "core/grid/rules.hpp"
#include "core/replay/descriptions.hpp"
#include "core/replay/timeline.hpp"
#include "web/worker/crossing.hpp"

namespace sudoku::worker {
namespace {

val open_timeline(const val& given, const val& options, const val& picks) {
  Puzzle puzzle = puzzle_from_js(given);
  auto settings = settings_from_js(options, puzzle.shape());
  if (!settings) return js_error(settings.error());
  return val(std::make_unique<replay::Timeline>(std::move(puzzle), std::move(*settings),
                                                from_js<std::vector<replay::Pick>>(picks)));
}

val check_options(int side, const val& options) {
  const auto settings = settings_from_js(options, *Shape::of_side(side));
  return settings ? val::undefined() : js_error(settings.error());
}

val compare_with(replay::Timeline& timeline, const std::string& name) {
  const auto kind = name.empty() ? Result<const filter::FilterKind*>(nullptr) : solve::find_filter(name);
  if (!kind) return js_error(kind.error());
  timeline.compare_with(*kind);
  return val::undefined();
}

}  // namespace

EMSCRIPTEN_BINDINGS(timeline) {
  emscripten::class_<replay::Timeline>("Timeline")
      .function(
          "prepare",
          +[](replay::Timeline& self, double seconds) { return self.prepare(browser_clock, seconds); })
      .function(
          "work", +[](replay::Timeline& self, double seconds) { return self.work(browser_clock, seconds); })
      .function(
          "seek", +[](replay::Timeline& self, const val& to) { self.seek(from_js<replay::Position>(to)); })
      .function(
          "step",
          +[](replay::Timeline& self, int grain, double count) {
            self.step(static_cast<replay::Grain>(grain), static_cast<std::int64_t>(count));
          })
      .function("reviseUnit", &replay::Timeline::revise_unit)
      .function("compareWith", compare_with)
      .function(
          "picks", +[](const replay::Timeline& self) { return to_js(self.picks()); })
      .function(
          "snapshot", +[](replay::Timeline& self,
                          const val& focus) { return to_js(self.snapshot(from_js<replay::Focus>(focus))); })
      .function(
          "result", +[](const replay::Timeline& self) {
            return solve_result(&self.puzzle().givens, self.settings(), self.outcome());
          });
  emscripten::function("openTimeline", open_timeline);
  emscripten::function("checkOptions", check_options);
  emscripten::function(
      "catalogue", +[](int side) { return to_js(replay::describe_catalogue(*Shape::of_side(side))); });
  emscripten::function(
      "clashingCells",
      +[](const val& puzzle) { return to_js(clashing_cells(puzzle_from_js(puzzle).givens)); });
}

}  // namespace sudoku::worker
