// Steps that go from one event of a kind to the next, and steps that stop at the end of a loop.
#include <gtest/gtest.h>

#include <set>

#include "core/grid/paper_puzzles.hpp"
#include "core/solve/catalogue.hpp"
#include "tests/core/replay/watched.hpp"

namespace sudoku::replay {
namespace {

using search::EventKind;

Puzzle hard_puzzle() { return {*from_line(kPaperPuzzles[6].line)}; }

Position step_to(Watched& run, EventKind kind, int count, std::optional<Position> until = {}) {
  run.timeline.step(Grain::kOperator, count, kind, until);
  return run.settle().position;
}

TEST(StepsByKind, VisitTheSameEventsAsSingleSteps) {
  for (const search::Method* method : solve::methods()) {
    const solve::Options options{.method = std::string(method->name), .filter = "none", .max_iterations = 2};
    Watched run(hard_puzzle(), options);
    std::map<EventKind, std::vector<Position>> places;
    for (Snapshot now = run.settle(); now.status == "running";) {
      now = run.step(Grain::kOperator, 1);
      places[now.search->event->kind].push_back(now.position);
    }
    for (const auto& [kind, all] : places) {
      SCOPED_TRACE(join({method->name, " ", enum_name(kind)}));
      run.seek({.revision = 0});
      EXPECT_EQ(step_to(run, kind, 0), all.front());
      EXPECT_EQ(step_to(run, kind, 0), all.front());
      EXPECT_EQ(step_to(run, kind, -1), all.front());
      EXPECT_EQ(step_to(run, kind, 1), all[std::min<std::size_t>(1, all.size() - 1)]);
      EXPECT_EQ(step_to(run, kind, 1'000'000), all.back());
      EXPECT_EQ(step_to(run, kind, -1), all[all.size() - std::min<std::size_t>(2, all.size())]);
    }
  }
}

TEST(StepsByKind, GiveUpWithinTheirBoundAndStay) {
  Watched run(hard_puzzle(), {.method = "exact", .filter = "none"});
  const Position start = run.seek({1}).position;
  EXPECT_EQ(step_to(run, EventKind::kPmx, 0), start);

  Watched endless(
      hard_puzzle(),
      {.method = "cuckoo-literal", .filter = "none", .parameters = {{"nests", 3}}, .max_iterations = 1e9});
  EXPECT_EQ(step_to(endless, EventKind::kBuild, 0), Position{});
  EXPECT_LE(endless.settle().reached, kMostIterationsSought);

  Watched filtered({*from_line(kPaperPuzzles[0].line)}, {.method = "cuckoo"});
  EXPECT_EQ(step_to(filtered, EventKind::kPmx, 0), Position{});
}

TEST(StepsByKind, AreThoseThatEachMethodLists) {
  for (const search::Method* method : solve::methods()) {
    std::set<std::string_view> seen;
    const Puzzle puzzle = hard_puzzle();
    auto settings = *solve::resolve({.method = std::string(method->name)}, puzzle.shape());
    const auto search = method->start({puzzle.givens, puzzle.domains()}, settings.arguments, 1);
    for (int iteration = 0; iteration < 100 && !search->progress().finished(); ++iteration) {
      for (const search::Event& event : search->step()) seen.insert(enum_name(event.kind));
    }
    for (const std::string_view name : seen)
      EXPECT_TRUE(is_one_of(name, method->operators)) << method->name << " " << name;
    for (const std::string_view name : split_words(method->operators, " "))
      EXPECT_TRUE(enum_named<EventKind>(name)) << method->name << " " << name;
  }
}

TEST(StepsUntil, NeverPassTheirLimit) {
  for (const Grain grain : {Grain::kRevision, Grain::kOperator, Grain::kIteration, Grain::kImprovement}) {
    for (const Position& until : {Position{.revision = 7}, Position{}, Position{1, 3}, Position{2}}) {
      Watched run(hard_puzzle(), {.method = "cuckoo"});
      run.seek({.revision = 2});
      run.timeline.step(grain, 100'000, {}, until);
      EXPECT_EQ(run.settle().position, until) << enum_name(grain);
    }
  }
  Watched run(hard_puzzle(), {.method = "cuckoo"});
  const Position first = step_to(run, EventKind::kPmx, 1);
  EXPECT_EQ(step_to(run, EventKind::kPmx, 5, Position{0, first.operation + 1}), first);
}

}  // namespace
}  // namespace sudoku::replay
