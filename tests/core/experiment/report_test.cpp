#include <pugixml.hpp>

#include "core/experiment/exports/exports.hpp"
#include "core/experiment/figures/label.hpp"
#include "core/experiment/numbers.hpp"
#include "tests/core/experiment/support.hpp"

namespace sudoku::experiment {
namespace {

// On Hard a, the first configuration solves in 10 to 80 evaluations; the second solves two runs and fails
// six. The filter finishes Easy a.
Results made_up_results() {
  Results results(
      plan_with(R"("puzzles": ["Hard a", "Easy a"], "methods": ["cuckoo", "cuckoo-literal"], "runs": 8,
      "published": {"Hard a": {"tries": 97, "solved": 50, "min": 385.652, "mean": 2059.69, "max": 3777.34, "sd": 9}})"));
  for (int index = 0; index < 8; ++index) {
    results.add(made_up_run({0, index}, true, 10 * (index + 1)));
    results.add(made_up_run({2, index}, index < 2, index < 2 ? 200 : 1));
    for (const int series : {1, 3}) {
      Record filtered = made_up_run({series, index}, true, 0);
      filtered.solved_by_filter = true;
      results.add(filtered);
    }
  }
  return results;
}

using Texts = std::vector<std::string>;

TEST(Report, CountsFailedRunsInTheExpectedRunningTime) {
  const Results results = made_up_results();
  const Table table = effort_table(results.plan(), all_samples(results), Measure::kEvaluations);
  EXPECT_EQ(table.rows[0].cells,
            (Texts{"Hard a", "cuckoo (ac3)", "8/8", "10", "45", "45", "80", "24.5", "45"}));
  EXPECT_EQ(table.rows[1].cells.back(), "203");
  EXPECT_EQ(table.rows[2].cells[1], "cuckoo (ac3) †");
  EXPECT_EQ(table.rows[4].cells[0], "All puzzles");
  expect_within(table.note, "† The filter finished");
}

TEST(Report, SetsPublishedFiguresBesideOurs) {
  const Results results = made_up_results();
  const std::vector<Sample> samples = all_samples(results);
  EXPECT_EQ(success_table(results.plan(), samples).rows[1].cells,
            (Texts{"Hard a", "cuckoo-literal (ac3)", "8", "2", "25.0%", "7.1% to 59.1%", "50/97", "51.5%"}));
  EXPECT_EQ(effort_table(results.plan(), samples, Measure::kSeconds).rows[2].cells,
            (Texts{"Hard a", "as published", "50/97", "386 s", "–", "2,060 s", "3,777 s", "9.00 s", "–"}));
  EXPECT_EQ(findings(results, samples),
            (Texts{"cuckoo (ac3) reaches the paper's success rate on 1 of 1 puzzle.",
                   "cuckoo-literal (ac3) reaches the paper's success rate on 0 of 1 puzzle.",
                   "The filter ac3 finishes 1 of 2 puzzles alone, with no search."}));
}

TEST(Report, RanksAFailedRunLastHoweverShortItWas) {
  const Results results = made_up_results();
  const std::vector<Sample> samples = all_samples(results);
  const std::vector<Comparison> tests = compare(samples, 0, Measure::kEvaluations);
  ASSERT_EQ(tests.size(), 2U);
  EXPECT_EQ(tests[0].test.a12, 0);
  EXPECT_DOUBLE_EQ(tests[0].adjusted_p, 2 * tests[0].test.p);
  EXPECT_EQ(comparison_table(results.plan(), samples, {}).rows[0].cells[2], "worse");
  EXPECT_EQ(comparison_table(results.plan(), samples, {.baseline = 1}).rows[0].cells[2], "better");
  EXPECT_EQ(comparison_table(results.plan(), samples, {}).rows[1].cells[0], "All puzzles");
}

TEST(Report, WritesNumbersForPeople) {
  EXPECT_EQ(duration_text(0.00099996), "1.00 ms");
  EXPECT_EQ(duration_text(27e-6), "27.0 µs");
  EXPECT_EQ(rounded_text(99.96), "100");
  EXPECT_EQ(rounded_text(1234567.8), "1,234,568");
  EXPECT_EQ(percent_text(0.99999), ">99.9%");
  EXPECT_EQ(percent_text(0.00001), "<0.1%");
}

TEST(Exports, KeepNamesAsText) {
  Results results(plan_with(R"j("title": "</title><script>", "runs": 1,
      "puzzles": {"name": " =cmd|\"x\",../$a_b^{}\\input~%#&\n", "puzzle": "1..............."},
      "methods": [{"method": "cuckoo", "name": "[<b onload='x'>\uffff"}, "cuckoo"])j"));
  results.add(made_up_run({0, 0}, true));
  expect_within(runs_csv(results, {}), "\r\n\"' =cmd|\"\"x\"\",../$a_b^{}\\input~%#& \",\"[<b");
  expect_within(summary_csv(results, {}), "\r\n\"' =cmd");
  expect_within(
      latex_report(results, {}),
      R"(../\$a\_b\textasciicircum{}\{\}\textbackslash{}input\textasciitilde{}\%\#\&  & {[}\textless{}b)");
  EXPECT_TRUE(parse_json(results_json(results, {})));
  for (const auto figure : {success_figure, box_figure, distribution_figure}) {
    pugi::xml_document document;
    ASSERT_TRUE(document.load_string(figure(results, {}).c_str()));
    EXPECT_TRUE(std::string(document.child("svg").child_value("title")).starts_with("</title><script>:"));
    EXPECT_EQ(figure(results, {}).find("<b "), std::string::npos);
  }
}

TEST(Exports, HoldNoUndefinedNumberWhateverHasRun) {
  const Results full = made_up_results();
  Results failed(full.plan());
  failed.add(made_up_run({0, 0}, false, solve::kMaxCount / 1'000'000));
  for (const Results& results : {full, failed, Results(full.plan())}) {
    for (const View view : {View{Measure::kEvaluations}, View{Measure::kSeconds, 1, 1, 280}}) {
      for (const Export& each : exports()) {
        const auto content = each.write(results, view);
        ASSERT_EQ(static_cast<bool>(content), each.fewest_puzzles == 1);
        if (!content) continue;
        for (const char* word : {"nan", "inf,", "inf "})
          EXPECT_EQ(content->find(word), std::string::npos) << each.file;
      }
    }
  }
  expect_within(text_report(failed, {}), "incomplete: at least 31 runs to go");
}

TEST(Exports, EachSaysWhetherRunsAreMissing) {
  const Results full = made_up_results();
  Results partial(full.plan());
  partial.add(made_up_run({0, 0}, true));
  for (const Export& each : exports()) {
    if (each.fewest_puzzles > 1) continue;  // study_test.cpp has those
    const char* mark = each.file.ends_with(".csv")    ? ",31\r\n"
                       : each.file.ends_with(".json") ? "\"missingRuns\":31"
                                                      : "ncomplete: at least 31 runs to go";
    expect_within(*each.write(partial, {}), mark);
    EXPECT_FALSE(has(*each.write(full, {}), "ncomplete")) << each.file;
  }
  for (const auto csv : {runs_csv, summary_csv}) {
    expect_within(csv(partial, {}), ",missingRuns\r\n");
    EXPECT_FALSE(has(csv(full, {}), "missingRuns"));
  }
  EXPECT_EQ(findings(partial, all_samples(partial)),
            Texts{"cuckoo (ac3) reaches the paper's success rate on 1 of 1 puzzle, so far."});
}

// The words of each <text> of a figure, with its lines put together.
Texts labels_of(const std::string& figure) {
  pugi::xml_document document;
  EXPECT_TRUE(document.load_string(figure.c_str()));
  Texts labels;
  for (const pugi::xml_node& group : {document.child("svg"), document.child("svg").child("g")}) {
    for (const pugi::xml_node& text : group.children("text")) {
      labels.emplace_back(text.text().get());
      for (const pugi::xml_node& line : text.children("tspan")) labels.back() += line.text().get();
    }
  }
  return labels;
}

TEST(Exports, ShowLongNamesWhole) {
  const std::string puzzle = "A puzzle from the second volume of a collection whose titles run on, number 7";
  const std::string name(110, 'W');
  for (const std::string& methods : {R"({"method": "cuckoo", "name": ")" + name + "\"}",
                                     std::string(R"({"method": "cuckoo", "parameters": {"abandon": 0.125,
      "mutate": 0.875, "nests": [10, 20], "pmx": [0.25, 0.75]}})")}) {
    const Results results(plan_with(join(
        {R"("puzzles": {"puzzle": "1...............", "name": ")", puzzle, R"("}, "methods": )", methods})));
    for (const auto figure : {success_figure, box_figure, distribution_figure}) {
      for (const int width : {280, 720}) {
        const Texts labels = labels_of(figure(results, {.width = width}));
        EXPECT_EQ(std::ranges::count(labels, puzzle), 1);
        for (const Configuration& each : results.plan().configurations)
          EXPECT_EQ(std::ranges::count(labels, each.name), 1) << each.name;
      }
    }
  }
}

TEST(Exports, BreakALabelAtSpacesOrElseAnywhere) {
  EXPECT_EQ(Label("one and three", 60).lines, (Words{"one and ", "three"}));
  EXPECT_EQ(Label("数独数独数", 30).lines, (Words{"数独", "数独", "数"}));
  EXPECT_EQ(Label("ab", 0).lines, (Words{"a", "b"}));
}

TEST(Exports, DrawTheDistributionUpToTheSuccessRate) {
  const std::string figure = distribution_figure(made_up_results(), {.puzzle = 0});
  // The plot spans 62 to 694 across, for 1 to 1,000, and 310 to 34 up. A quarter is solved at 200.
  expect_within(figure, "d=\"M62 310L546.8 310L546.8 241L546.8 241\"");
}

}  // namespace
}  // namespace sudoku::experiment
