// What a snapshot gives the panels to draw is what the search did, however the position was reached.
#include <gtest/gtest.h>

#include "core/base/json.hpp"
#include "core/base/random.hpp"
#include "core/replay/population.hpp"
#include "tests/core/replay/watched.hpp"
#include "tests/core/support.hpp"

namespace sudoku::replay {
namespace {

using search::Egg;
using search::Event;
using search::EventKind;
using search::RowWork;

const Puzzle& escargot() {
  static const Puzzle puzzle{
      testing::grid_of("1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..")};
  return puzzle;
}

std::vector<Value> row_of(const Egg& egg, int row) {
  return {egg.values.begin() + 9 * row, egg.values.begin() + 9 * (row + 1)};
}

// Replays each mutation on the parent. It must start from the row drawn as "Before", and end in the egg.
void expect_true_mutations(const Event& event, const std::vector<ValueSet>& domains) {
  Egg egg = event.parents.at(0).egg;
  for (const RowWork& work : event.rows) {
    EXPECT_EQ(work.before, row_of(egg, work.row));
    Value* values = &egg.values[9 * work.row];
    const int start = work.swaps.at(0).first;
    for (const int partner : work.forbidden) {
      EXPECT_NE(partner, work.swaps[0].second);
      EXPECT_FALSE(contains(domains[9 * work.row + start], values[partner]) &&
                   contains(domains[9 * work.row + partner], values[start]));
    }
    for (const search::Swap& swap : work.swaps) std::swap(values[swap.first], values[swap.second]);
  }
  EXPECT_EQ(egg.values, event.egg->values);
}

// Each position of the child holds the value of the parent in whose colour it is drawn, after that one's
// swaps.
void expect_true_crossover(const Event& event) {
  for (const RowWork& work : event.rows) {
    const std::vector<Value> child = row_of(*event.egg, work.row);
    std::vector<std::vector<Value>> parents(event.parents.size());
    std::ranges::transform(event.parents, parents.begin(),
                           [&](const search::Parent& parent) { return row_of(parent.egg, work.row); });
    for (const search::Swap& swap : work.swaps) {
      if (swap.parent >= 0) std::swap(parents[swap.parent][swap.first], parents[swap.parent][swap.second]);
    }
    for (int at = work.segment_begin; at < work.segment_end; ++at) EXPECT_EQ(child[at], parents[0][at]);
    for (int at = 0; at < std::ssize(work.mask); ++at) EXPECT_EQ(child[at], parents[work.mask[at]][at]);
    for (const std::vector<Value>& chain : work.chains) {
      const auto end = std::ranges::find(parents[1], chain.back());
      EXPECT_EQ(child[end - parents[1].begin()], chain.front());
    }
  }
}

// A caption that ends in a number names a member of the population, and "new" is the egg being made.
void expect_true_captions(const Event& event, const SearchView& before, const std::string& member) {
  const auto expect_named = [&](const std::string& caption, const Egg& egg) {
    if (!caption.starts_with(member + " ")) return;
    EXPECT_EQ(egg, before.population.at(std::stoi(caption.substr(member.size())) - 1)) << caption;
  };
  for (const search::Parent& parent : event.parents) expect_named(parent.label, parent.egg);
  if (!event.egg) return;
  ASSERT_FALSE(event.caption.empty());
  expect_named(event.caption, *event.egg);
  if (event.kind == EventKind::kAbandon) {
    EXPECT_EQ(event.caption, "abandoned");
    EXPECT_EQ(*event.egg, before.population[event.nest]);
  }
  if (event.caption != "new") return;
  EXPECT_GE(event.nest, 0);
  const bool just_made = before.event && before.event->nest == event.nest && before.event->laid_in < 0 &&
                         before.event->kind != EventKind::kReject;
  EXPECT_TRUE(!just_made || event.egg == before.event->egg);
}

void expect_true_legend(const Snapshot& snapshot) {
  const SearchView& view = *snapshot.search;
  EXPECT_FLOAT_EQ(view.curves.mean.back(), mean_cost(view.population));
  EXPECT_FLOAT_EQ(view.curves.diversity.back(), diversity_of(view.population, snapshot.filter.open_cells));
  EXPECT_LE(view.curves.best.back(), std::ranges::min(view.population, {}, &Egg::cost).cost);
  EXPECT_TRUE(snapshot.position.operation > 0 || view.curves.best.back() == view.best.cost);
}

TEST(Pictures, RowsCaptionsAndLegendsAgreeWithTheEggs) {
  Random random(5);
  int repeated_rows = 0;
  for (const search::Method* method : solve::methods()) {
    for (int trial = 0; trial < 3; ++trial) {
      solve::Options options{.method = std::string(method->name), .seed = random.below(1000)};
      if (options.method.starts_with("cuckoo")) options.parameters["lambda"] = 1;  // for long flights
      Watched watched(escargot(), options);
      Snapshot before = watched.seek({static_cast<double>(random.below(1 + 10 * trial))});
      for (int step = 0; step < 80 && before.status == "running"; ++step) {
        Snapshot now = watched.step(Grain::kOperator, 1);
        const Event& event = *now.search->event;
        SCOPED_TRACE(join({method->name, " ", to_json(now.position), " ", event.sentence}));
        const bool mutates = event.kind == EventKind::kMutation || event.kind == EventKind::kFlight;
        if (mutates && !event.rows.empty()) expect_true_mutations(event, now.filter.domains);
        if (!mutates) expect_true_crossover(event);
        expect_true_captions(event, *before.search, std::string(method->member));
        expect_true_legend(now);

        std::vector<Egg> laid = before.search->population;
        lay_eggs(event, laid);
        EXPECT_EQ(laid, now.search->population);
        repeated_rows += event.rows.size() > 9 ? 1 : 0;
        before = std::move(now);
      }
    }
  }
  EXPECT_GT(repeated_rows, 0);
}

// All but how far the run has been, which only the timeline's slider shows.
std::string picture_of(Snapshot snapshot) {
  snapshot.reached = 0;
  snapshot.reached_end = false;
  return to_json(snapshot);
}

TEST(Pictures, AStepLooksTheSameHoweverItWasReached) {
  // With a wrong 5 in r1c2, so that no run ends early.
  Puzzle puzzle = escargot();
  puzzle.givens[1] = 5;
  Random random(9);
  for (const search::Method* method : solve::methods()) {
    const solve::Options options{.method = std::string(method->name), .max_iterations = 1100};
    Watched after_the_end(puzzle, options);
    after_the_end.seek({1e18});
    for (const int most : {4, 40, 600}) {
      const int iterations = random.below(most);
      const int operations = random.below(3);
      SCOPED_TRACE(join({method->name, " ", iterations, " ", operations}));
      const SnapshotRequest request{.nest = 0};
      Watched stepped(puzzle, options);
      stepped.step(Grain::kIteration, iterations);
      const Position position = stepped.step(Grain::kOperator, operations).position;
      const std::string expected = picture_of(stepped.settle(request));

      EXPECT_EQ(picture_of(after_the_end.seek(position, request)), expected);
      if (most > 40) continue;
      EXPECT_EQ(picture_of(Watched(puzzle, options).seek(position, request)), expected);
      stepped.seek({.revision = 0});
      stepped.seek({position.iteration + 2});
      while (stepped.timeline.position() != position) stepped.step(Grain::kOperator, -1);
      EXPECT_EQ(picture_of(stepped.settle(request)), expected);
    }
  }
}

TEST(Pictures, TheCurvesHoldTheRunsOwnValuesAndEveryFallInCost) {
  const solve::Options options{.method = "tabu", .max_iterations = 3000};
  Watched watched(escargot(), options);
  const Curves curves = watched.seek({1e18}).search->curves;
  EXPECT_LT(curves.iterations.size(), 600U);

  Watched straight(escargot(), options);
  for (std::size_t at = 1; at < curves.iterations.size(); ++at) {
    if (curves.best[at] == curves.best[at - 1] && at % 50 != 0) continue;
    EXPECT_EQ(straight.seek({curves.iterations[at] - 1}).search->best.cost, curves.best[at - 1]);
    const SearchView view = *straight.seek({curves.iterations[at]}).search;
    EXPECT_EQ(view.best.cost, curves.best[at]);
    EXPECT_FLOAT_EQ(mean_cost(view.population), curves.mean[at]);
  }
}

}  // namespace
}  // namespace sudoku::replay
