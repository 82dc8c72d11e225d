#include <pugixml.hpp>

#include "core/experiment/exports/exports.hpp"
#include "core/experiment/imported.hpp"
#include "core/experiment/report/summary.hpp"
#include "tests/core/experiment/support.hpp"

// tests/cli/study.test.js checks the statistics themselves against R.
namespace sudoku::experiment {
namespace {

// One run for each puzzle and variant. A negative effort is that of a failed run.
Results results_with_efforts(int puzzles, int variants, const std::function<int(int, int)>& effort_of) {
  std::string csv = "puzzle,variant,solved,evaluations\n";
  for (int puzzle = 0; puzzle < puzzles; ++puzzle) {
    for (int variant = 0; variant < variants; ++variant) {
      const int effort = effort_of(puzzle, variant);
      csv += join({"p", puzzle, ",<v", variant, ">,", effort >= 0 ? 1 : 0, ",", std::abs(effort), "\n"});
    }
  }
  Results results = no_results();
  EXPECT_FALSE(import_runs(csv, results));
  return results;
}

std::string lead_of(const Results& results) {
  return conclusions(results.plan(), *study_of(results, Measure::kEvaluations))[0];
}

TEST(Study, ClaimsNoMoreThanTheTestsShow) {
  const auto steady = [](int puzzle, int variant) { return 10 + puzzle + 100 * variant; };
  EXPECT_EQ(lead_of(results_with_efforts(20, 3, steady)),
            "<v0> ranks first by evaluations, and is significantly better than every other variant.");
  EXPECT_EQ(lead_of(results_with_efforts(4, 2, steady)),
            "<v0> ranks first by evaluations, but is not significantly better than <v1>.");
  EXPECT_EQ(lead_of(results_with_efforts(9, 3, [](int, int) { return -5; })),
            "No variant ranks above another.");
  expect_within(text_report(results_with_efforts(4, 2, steady), {}), "There are too few puzzles");
  EXPECT_FALSE(has(text_report(results_with_efforts(20, 2, steady), {}), "too few"));
  EXPECT_FALSE(study_of(results_with_efforts(2, 2, steady), Measure::kEvaluations));
}

TEST(Study, RanksAVariantThatGivesUpAtOnceLast) {
  const Results results =
      results_with_efforts(8, 2, [](int, int variant) { return variant == 0 ? -1 : 1000; });
  const Study study = *study_of(results, Measure::kEvaluations);
  EXPECT_EQ(study.standings[0].sample.configuration, 1);
  EXPECT_EQ(study.standings[1].puzzles_solved, 0);
  EXPECT_EQ(study.pairs[0].wins, 8);
  EXPECT_TRUE(std::isnan(study.pairs[0].ratio));
}

TEST(Study, LeavesOutAPuzzleThatOneVariantHasNotRun) {
  Results results = results_with_efforts(4, 1, [](int puzzle, int) { return puzzle == 3 ? -9000 : 10; });
  ASSERT_FALSE(import_runs("puzzle,variant,solved,evaluations\np0,b,1,20\np1,b,1,20\np2,b,1,20\n", results));
  const Study study = *study_of(results, Measure::kEvaluations);
  EXPECT_EQ(study.standings[0].sample.expected_effort(Measure::kEvaluations), 10);
  expect_within(text_report(results, {}), "only the 3 of 4 puzzles");
}

TEST(Study, TheClocksNoiseDoesNotPartVariantsThatOneFilterSolvedFor) {
  Results results(
      plan_with(R"("puzzles": ["Easy a", "Easy b", "Easy c"], "methods": ["cuckoo", "tabu"], "runs": 1)"));
  for (int series = 0; series < 6; ++series) {
    Record run = made_up_run({series, 0}, true, 1 + series);
    run.solved_by_filter = true;
    results.add(run);
  }
  EXPECT_EQ(study_of(results, Measure::kSeconds)->pairs[0].ties, 3);
}

TEST(Study, ItsExportsSayThatRunsAreMissingAndHoldNoUndefinedNumber) {
  Results results(
      plan_with(R"("puzzles": ["Hard a", "Hard b", "Hard c"], "methods": ["cuckoo", "tabu"], "runs": 2)"));
  for (int series = 0; series < 6; ++series) results.add(made_up_run({series, 0}, false));
  for (const Export& each : exports()) {
    if (each.fewest_puzzles == 1) continue;
    const std::string content = *each.write(results, {});
    expect_within(content, each.file.ends_with(".csv") ? ",6\r\n" : "ncomplete: at least 6 runs to go");
    for (const char* word : {"nan", "inf,", "inf "}) EXPECT_FALSE(has(content, word)) << each.file;
  }
}

TEST(Study, EveryPuzzleWeighsTheSameInTheRunLengths) {
  Results results = no_results();
  ASSERT_FALSE(import_runs("puzzle,variant,solved,evaluations\nA,x,1,5\nB,x,0,9\nB,x,0,9\nB,x,0,9\nB,x,1,7\n",
                           results));
  const auto curve = run_length_distribution(sample_of(results, kAllPuzzles, 0), Measure::kEvaluations);
  ASSERT_EQ(curve.size(), 2U);
  EXPECT_EQ(curve[0].share, 0.5);
  EXPECT_EQ(curve[1].share, 0.625);
}

TEST(Study, TheSummaryFitsAHundredLinesHoweverManyVariantsThereAre) {
  const Results results = results_with_efforts(
      15, 60, [](int puzzle, int variant) { return 1 + (puzzle * 7 + variant * variant) % 97; });
  const std::string report = text_report(results, {});
  EXPECT_LE(std::ranges::count(report, '\n'), 100);
  expect_within(report, "the best 8 of 60");
  EXPECT_EQ(std::ranges::count(*pairs_csv(results, {}), '\n'), 1 + 60 * 59 / 2);
}

TEST(Study, TheDiagramJoinsJustTheRanksWithinTheCriticalDifference) {
  // The first two take turns, and the third is always last. The legend has one bar of its own.
  const Results results = results_with_efforts(
      30, 3, [](int puzzle, int variant) { return variant == 2 ? 99 : 1 + (puzzle + variant) % 2; });
  pugi::xml_document document;
  const std::string svg = *critical_difference_figure(results, {});
  ASSERT_TRUE(document.load_string(svg.c_str()));
  const auto thick = document.first_child().child("g").children("path");
  EXPECT_EQ(std::count_if(thick.begin(), thick.end(),
                          [](auto path) { return path.attribute("stroke-width").as_double() > 3; }),
            1);
  EXPECT_FALSE(has(*summary_page(results, {}), "<v0>"));
}

}  // namespace
}  // namespace sudoku::experiment
