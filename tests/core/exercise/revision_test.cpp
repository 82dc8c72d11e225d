#include "core/solve/catalogue.hpp"
#include "tests/core/exercise/support.hpp"

namespace sudoku::exercise::testing {
namespace {

struct Pruning {
  int revisions_before;
  Domains before;
  Answer removed;
};

// What the filter does when it is simply stepped, with one unit picked on the way.
std::vector<Pruning> prunings_of(const Puzzle& puzzle, const filter::FilterKind& kind, replay::Pick pick) {
  std::vector<Pruning> prunings;
  const auto filter = kind.start(puzzle.domains());
  for (int done = 0; !filter->finished(); ++done) {
    Pruning pruning{done, filter->domains()};
    done == pick.revision ? filter->step_unit(pick.unit) : filter->step();
    for (int cell = 0; cell < puzzle.shape().cells(); ++cell) {
      for_each_value(pruning.before[cell] & ~filter->domains()[cell],
                     [&](int value) { pruning.removed.push_back({cell, value}); });
    }
    if (!pruning.removed.empty()) prunings.push_back(std::move(pruning));
  }
  return prunings;
}

void expect_only_its_removals_pass(const Puzzle& puzzle, const Examiner& examiner, const Pruning& pruning) {
  ASSERT_TRUE(examiner.task());
  const Task task = *examiner.task();
  for (int cell = 0; cell < puzzle.shape().cells(); ++cell) {
    ASSERT_TRUE(puzzle.givens[cell] != kBlank || task.candidates[cell] == pruning.before[cell]);
  }
  const Answer& removed = pruning.removed;
  for (const Candidate& removal : removed)
    ASSERT_TRUE(contains(task.candidates[removal.cell], removal.value));
  ASSERT_EQ(verdict_on(examiner, removed), kRight) << task.prompt;
  EXPECT_TRUE(std::ranges::is_permutation(examiner.show({}).step.removals, removed));
  for (int count = 1; count < std::ssize(removed); ++count) {
    const Feedback feedback = examiner.mark(std::span(removed).first(count));
    EXPECT_EQ(feedback.verdict, kPartly);
    EXPECT_TRUE(has(feedback.sentence, join({"with ", removed.size() - count, " more"})));
  }
  for (const Candidate& other : candidates_in(task)) {
    if (holds(removed, other)) continue;
    ASSERT_EQ(verdict_on(examiner, with(removed, other)), kWrong);
  }
}

void check_some_revisions(const Puzzle& puzzle, const filter::FilterKind& kind, Random& random) {
  const int moment = random.below(30);
  const replay::Pick pick{moment, random.below(puzzle.shape().units())};
  const std::vector<Pruning> prunings = prunings_of(puzzle, kind, pick);
  if (prunings.empty()) return;
  const int last = prunings.back().revisions_before;
  for (const int from : {0, std::min(moment, last), random.below(last + 1), last}) {
    const auto next = std::ranges::lower_bound(prunings, from, {}, &Pruning::revisions_before);
    expect_only_its_removals_pass(puzzle, *prepared(examine_revision(puzzle, kind, from, {pick})), *next);
  }
  EXPECT_TRUE(has(prepared(examine_revision(puzzle, kind, last + 1, {pick}))->task().error().message,
                  join({"revision must be from 0 to ", last, ", not ", last + 1})));
}

TEST(RevisionExercise, PassesJustWhatEachFilterRemovesNext) {
  Random random(1);
  for (const int side : {4, 6, 9}) {
    const Puzzle puzzle = generated(side, side);
    for (const filter::FilterKind* kind : filter::filter_kinds()) check_some_revisions(puzzle, *kind, random);
  }
}

TEST(RevisionExercise, DoesSoFromPencilMarksAndIntoDeadEnds) {
  Random random(2);
  for_random_states(6, 12, 5, [&](const Domains& domains, const Grid* /*solution*/) {
    for (const filter::FilterKind* kind : filter::filter_kinds())
      check_some_revisions({Grid(*domains.shape), domains.sets}, *kind, random);
  });
}

// Tries every order of the values.
bool can_fill_unit(const Task& task, const Shape& shape, Candidate candidate) {
  std::vector<int> values(shape.side());
  std::iota(values.begin(), values.end(), 1);
  do {
    bool fits = true;
    for (int place = 0; fits && place < shape.side(); ++place) {
      const int cell = shape.cells_of(task.unit)[place];
      fits = contains(task.candidates[cell], values[place]) &&
             (cell != candidate.cell || values[place] == candidate.value);
    }
    if (fits) return true;
  } while (std::ranges::next_permutation(values).found);
  return false;
}

TEST(RevisionExercise, ClaimsAWayToFillAUnitOnlyIfThereIsOne) {
  int claims = 0;
  for_random_states(6, 30, 6, [&](const Domains& domains, const Grid* /*solution*/) {
    const auto examiner =
        prepared(examine_revision({Grid(*domains.shape), domains.sets}, filter::kGacFilter, 0, {{0, 2}}));
    const Task task = *examiner->task();
    for (const Candidate& candidate : candidates_in(task)) {
      if (!has(examiner->mark(Answer{candidate}).sentence, "there is a way to fill")) continue;
      ++claims;
      EXPECT_TRUE(can_fill_unit(task, *domains.shape, candidate));
    }
  });
  EXPECT_GT(claims, 10);
}

TEST(RevisionExercise, NamesTheArcAndSaysWhyAValueStays) {
  // The first arc, r1c2 ≠ r1c1, joins two givens and removes nothing.
  const auto examiner = prepared(examine_revision({grid_of(kTiny)}, filter::kAc3Filter, 0, {}));
  EXPECT_EQ(examiner->task()->prompt, "The filter revises the arc r1c3 ≠ r1c1. Strike what it removes.");
  EXPECT_EQ(examiner->mark({}).verdict, kOpen);
  EXPECT_EQ(examiner->mark(Answer{{2, 1}}).sentence,
            "Right. r1c3 cannot be 1, because r1c1, also in row 1, is 1.");
  EXPECT_EQ(
      examiner->mark(Answer{{2, 4}}).sentence,
      "Not quite. 4 stays in r1c3: r1c1 can take a different value, which supports it. r1c2 does rule it "
      "out, but that takes another revision.");
  EXPECT_EQ(examiner->mark(Answer{{3, 3}, {4, 3}}).sentence,
            "Not quite. 3 stays in r1c4: an arc’s revision changes only its first cell. That is one of 2 "
            "mistakes.");
}

TEST(RevisionExercise, NamesTheRuleOfAUnit) {
  const auto prompt = [](const std::string& sketch) {
    return prepared(examine_revision(sketched(4, sketch), filter::kGacFilter, 0, {}))->task()->prompt;
  };
  EXPECT_EQ(prompt("1@row1:2"),
            "The filter revises row 1, looking for values with only one place. Strike what it removes.");
  EXPECT_EQ(prompt("r1c1=12 r1c3=12"),
            "The filter revises row 1, looking for cells that use up their values between them. Strike what "
            "it removes.");
}

}  // namespace
}  // namespace sudoku::exercise::testing
