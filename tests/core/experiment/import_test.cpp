#include "core/experiment/exports/exports.hpp"
#include "core/experiment/imported.hpp"
#include "core/experiment/schedule.hpp"
#include "core/grid/paper_puzzles.hpp"
#include "tests/core/experiment/support.hpp"

namespace sudoku::experiment {
namespace {

Results one_run_on_each_of_three() {
  Results results(plan_with(R"("puzzles": ["Easy a", "Hard a", "Hard b"], "methods": "cuckoo", "runs": 1)"));
  for (int series = 0; series < 3; ++series) results.add(made_up_run({series, 0}, true, 100));
  return results;
}

std::string fault_of_import(const std::string& csv) {
  Results results = one_run_on_each_of_three();
  const std::string fault = import_runs(csv, results).value_or(Error{}).message;
  EXPECT_EQ(results.plan().configuration_count(), 1) << "A faulty file must add nothing.";
  return fault;
}

TEST(Import, ReadsTheSameRunsHoweverTheyAreSaved) {
  const std::string line(kPaperPuzzles[0].line);
  for (const std::string& csv : std::vector<std::string>{
           "puzzle,variant,status,seconds\nEasy a,ga,solved,0.5\nHard a,ga,gave-up,2\n",
           "\xEF\xBB\xBFPuzzle;Method;Solved;Seconds\r\nEasy a;ga;TRUE;0,5\r\nHard a;ga;FALSE;2\r\n;;;\r\n",
           "seconds\tsuccess\talgorithm\tinstance\tnote\r5e-1\t1\tga\tEasy a\t\r2\t0\tga\tHard a\tx",
           "\"\",\"puzzle\",\"variant\",\"status\",\"seconds\",\"seed\"\n\n\"1\", \"" +
               replace_all(line, ".", "0") +
               "\",\"ga\",\"solved\",0.5,NA\n\"two\nlines\",Hard a ,ga,timeout,2,NA\n"}) {
    Results results = one_run_on_each_of_three();
    ASSERT_EQ(import_runs(csv, results).value_or(Error{}).message, "") << csv;
    const Sample sample = sample_of(results, kAllPuzzles, 1);
    EXPECT_EQ(results.plan().configurations[1].name, "ga");
    EXPECT_EQ(sample.tries(), 2);
    EXPECT_EQ(sample.expected_effort(Measure::kSeconds), 2.5);
    EXPECT_EQ(sample_of(results, 0, 1).solved, 1);
    EXPECT_EQ(default_measure(results.plan()), Measure::kSeconds);
  }
}

TEST(Import, NamesTheLineOfAFault) {
  const std::string head = "puzzle,variant,seed,status,evaluations,cost\nHard a,ga,1,solved,5,0\n";
  expect_within(fault_of_import("puzzle,variant,evaluations\n"),
                "Line 1: the header has no column named status");
  expect_within(fault_of_import(""), "empty");
  expect_within(fault_of_import(std::string("p\0u", 3)), "UTF-8");
  for (const auto& [row, fault] : std::vector<std::pair<std::string, std::string>>{
           {"Hard z,ga,1,solved,5,0", R"(the experiment has no puzzle "Hard z")"},
           {"Hard a,ga,1,solved,6,0", "an earlier row has the same puzzle, variant and seed"},
           {"Hard b,ga,1,maybe,5,0", "status must be"},
           {"Hard b,ga,1,solved,-5,0", "evaluations must be a whole number"},
           {"Hard b,ga,1,solved,5,3", "the run is solved, but its cost is not 0"},
           {"Hard b,ga,1,gave-up,,3", "the run has neither"},
           {"Hard b,,1,solved,5,0", "the variant has no name"},
           {"Hard b,ga,1", "it has 3 fields"},
           {"\"Hard b,ga,1,solved,5,0", "a quotation mark is not closed"}}) {
    expect_within(fault_of_import(head + row), "Line 3: " + fault);
  }
}

TEST(Import, TakesOurOwnExportBackUnderAnotherName) {
  Results results(plan_with(
      R"("puzzles": [{"name": "=1, \"x\"", "puzzle": "1..............."}], "methods": "cuckoo", "runs": 1)"));
  results.add(made_up_run({0, 0}, true, 70));
  ASSERT_FALSE(import_runs(runs_csv(results, {}), results));
  EXPECT_EQ(results.plan().configurations[1].name, "cuckoo (ac3), imported");
  EXPECT_EQ(sample_of(results, 0, 1).expected_effort(Measure::kEvaluations), 70);
  EXPECT_EQ(results.missing(), 0);
  EXPECT_TRUE(Schedule(results).finished());
}

TEST(Import, KeepsEachRunWithItsPuzzleWhenAFileAddsPuzzles) {
  Results results = no_results();
  ASSERT_FALSE(import_runs("id,method,solved,evaluations\nA,x,1,1\nA,y,1,2\n", results));
  ASSERT_FALSE(import_runs("id,method,solved,evaluations\nB,z,1,3\nA,z,1,4\n", results));
  std::vector<double> on_a;
  for (const Sample& sample : samples_of(results, 0))
    on_a.push_back(sample.expected_effort(Measure::kEvaluations));
  EXPECT_EQ(on_a, (std::vector<double>{1, 2, 4}));
  EXPECT_EQ(sample_of(results, 1, 1).tries(), 0);
}

TEST(Import, AMeasureThatARunLacksIsNeverTakenForZero) {
  Results results = one_run_on_each_of_three();
  ASSERT_FALSE(
      import_runs("puzzle,variant,status,seconds\nEasy a,ga,1,1\nHard a,ga,1,1\nHard b,ga,1,1\n", results));
  EXPECT_EQ(study_of(results, Measure::kSeconds)->standings.size(), 2U);
  EXPECT_EQ(study_of(results, Measure::kEvaluations)->standings.size(), 1U);
  expect_within(text_report(results, {}),
                "It leaves out 1 imported variant whose runs do not give their evaluations.");
  expect_within(results_json(results, {}), R"("iterations":null,"evaluations":null,"seconds":1})");
}

}  // namespace
}  // namespace sudoku::experiment
