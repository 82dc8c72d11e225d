#include <filesystem>
#include <fstream>
#include <iterator>

#include "core/grid/paper_puzzles.hpp"
#include "tests/core/experiment/support.hpp"

namespace sudoku::experiment {
namespace {

const std::string kOneSeries = R"("puzzles": ["Hard a"], "methods": ["cuckoo"])";

std::string problem_of(const std::string& text) {
  const auto plan = read_plan(text);
  return plan ? "no problem" : plan.error().message;
}

TEST(Plan, CrossesMethodsFiltersAndValues) {
  const Plan plan = plan_with(R"("puzzles": ["Easy a", {"puzzle": "1..............."}], "seed": 7, "runs": 3,
      "filters": ["ac3", "gac"], "parameters": {"pmx": [0.5, 1]}, "budget": {"evaluations": 500},
      "methods": ["cuckoo", {"method": "cuckoo-literal", "name": "Mine", "filters": "none", "untilSolved": 2,
                             "parameters": {"pmx": 0, "nests": [4, 8]}, "budget": {"seconds": 2}}])");
  std::vector<std::string> names;
  names.reserve(plan.configurations.size());
  for (const Configuration& configuration : plan.configurations) names.push_back(configuration.name);
  EXPECT_EQ(names, (std::vector<std::string>{"cuckoo (ac3, pmx=0.5)", "cuckoo (ac3, pmx=1)",
                                             "cuckoo (gac, pmx=0.5)", "cuckoo (gac, pmx=1)",
                                             "Mine (none, nests=4)", "Mine (none, nests=8)"}));
  EXPECT_EQ(plan.puzzles[1].title, "Puzzle 2");
  EXPECT_EQ(plan.most_runs(), 36);
  EXPECT_EQ(plan.seed_of({0, 2}), 9U);
  EXPECT_EQ(plan.configurations[0].options.max_evaluations, 500);
  EXPECT_EQ(plan.configurations[5].options.parameters, (search::Arguments{{"nests", 8}, {"pmx", 0}}));
  EXPECT_EQ(plan.configurations[5].options.max_evaluations, std::nullopt);
  EXPECT_EQ(plan.configurations[5].until_solved, 2);
}

TEST(Plan, NamesThePathAndTheRange) {
  const std::pair<std::string, std::string> cases[]{
      {R"("runs": 0)", "runs: must be a whole number from 1 to 1000000, not 0."},
      {R"("runs": 2.5)", "not 2.5."},
      {R"("runs": "ten")", "not \"ten\"."},
      {R"("runs": 5, "runs": 6)", "runs: is given twice."},
      {R"("rnus": 5)", "rnus: is not a known field. Choose from: version,"},
      {R"("runs": 5, "untilSolved": 6)", "untilSolved: must be a whole number from 1 to 5, not 6."},
      {R"("seed": -1)", "seed: must be a whole number from 0 to 4294967295, not -1."},
      {R"("seed": 4294967295)", "runs: 30 runs from seed 4294967295 would pass the last seed"},
      {R"("budget": {"iterations": 9007199254740992})",
       "budget.iterations: must be a whole number from 1 to"},
      {R"("budget": {"seconds": 0})", "budget.seconds: must be a number from 0.001 to 1000000000, not 0."},
      {R"("budget": 100)", "budget: must be an object, not 100."},
      {R"("filters": ["ac3", "ac4"])", "filters[1]: There is no filter \"ac4\". Choose from: none, ac3"},
      {R"("filters": [])", "filters: must hold at least one item."},
      {R"("parameters": {"nests": [5, 0]})", "parameters.nests[1]: nests must be a whole number from"},
      {R"("parameters": {"nests": 1e9})", "parameters.nests: nests must be a whole number from"},
      {R"("parameters": {"pmx": [null]})", "parameters.pmx[0]: must be a number, not null."},
      {R"("parameters": {"pmx": NaN})", "This is not valid JSON: line 1, column"},
      {R"("parameters": {"wings": 2})", "parameters.wings: none of the methods has this parameter."},
      {R"("parameters": {"pmx": [1, 1]})", "methods[0]: \"cuckoo (ac3, pmx=1)\" comes twice."},
      {R"("parameters": {"nests": [3,4,5,6,7,8,9], "pmx": [0,0.1,0.2,0.3,0.4,0.5,1], "mutate": [0,0.1,0.2,0.3,0.4,1]})",
       "may come to at most 256."},
      {R"("runs": 600000, "filters": ["ac3", "gac"])", "up to 1,200,000 runs, and the limit is 1,000,000."},
      {R"("published": {"Hard a": {"tries": 3, "solved": 4}})", "published.Hard a.solved: must be a whole"},
      {R"("title": " ")", "title: must be a text of 1 to 120 characters"}};
  for (const auto& [members, message] : cases) {
    expect_within(problem_of(spec_with(std::string(kOneSeries).append(", ").append(members))), message);
  }
}

TEST(Plan, NamesWhatIsWrongWithAPuzzle) {
  const std::pair<std::string, std::string> cases[]{
      {R"("Hard d")", "puzzles[1]: there is no puzzle \"Hard d\". Choose from: Easy a,"},
      {R"("Hard a")", "puzzles[1]: another puzzle is named \"Hard a\"."},
      {R"({"puzzle": "1.............."})", "puzzles[1].puzzle: has 15 cells"},
      {R"({"puzzle": "1....5.........."})",
       "puzzles[1].puzzle: r2c2 must hold one of the characters .01234."},
      {R"({"puzzle": "1....é.........."})", "r2c2 must hold"},
      {R"({"puzzle": "11.............."})", "puzzles[1]: \"Puzzle 2\" is not valid."},
      {R"({"puzzle": "1...............", "candidates": [1]})", "candidates: must hold 16 numbers"},
      {R"({"file": "x.txt"})", "puzzles[1].file: only the command line reads other files."},
      {"7", "puzzles[1]: must be a puzzle's name or an object, not 7."}};
  for (const auto& [puzzle, message] : cases) {
    expect_within(problem_of(spec_with(R"("methods": "cuckoo", "puzzles": ["Hard a", )" + puzzle + "]")),
                  message);
  }
}

TEST(Plan, RefusesWhatIsNoExperiment) {
  expect_within(problem_of(""), "not valid JSON");
  expect_within(problem_of("[]"), "The experiment must be a JSON object, not a list.");
  expect_within(problem_of("{}"), "version: is missing. It must be 1.");
  expect_within(problem_of(R"({"version": 2, "novelty": 1})"), "Open the file with a newer release.");
  expect_within(problem_of(spec_with(R"("puzzles": "Hard a")")), "methods: is missing.");
  expect_within(problem_of(std::string(100000, '[')), "nests more than 32 levels deep");
  expect_within(problem_of(std::string(kMostBytes + 1, ' ')), "at most 16 MB");
  expect_within(problem_of(spec_with(kOneSeries) + std::string(1, '\0')), "NUL");
  EXPECT_EQ(problem_of("\xEF\xBB\xBF" + spec_with(kOneSeries) + "\r\n"), "no problem");
}

TEST(Plan, WritesOutThePuzzlesOfFiles) {
  const Grid grid = *from_line(kPaperPuzzles[3].line);
  const auto files = [&](const std::string&, int most) -> Result<std::vector<Puzzle>> {
    EXPECT_EQ(most, 3);
    return std::vector<Puzzle>{{grid}, {grid, {}, "Same"}, {grid, std::vector<ValueSet>(81, 511), "Same"}};
  };
  const auto plan =
      read_plan(spec_with(R"("methods": "cuckoo", "puzzles": {"file": "a/b.txt", "first": 3})"), files);
  ASSERT_TRUE(plan) << plan.error().message;
  EXPECT_EQ(plan->puzzle_named, (std::map<std::string, int>{{"b.txt #1", 0}, {"Same", 1}, {"Same (3)", 2}}));
  const auto again = read_plan(to_json(plan->source, 2));
  ASSERT_TRUE(again);
  EXPECT_EQ(again->puzzles, plan->puzzles);
  EXPECT_EQ(again->fingerprint, plan->fingerprint);
}

TEST(Plan, MakesUpNoNameThatIsTaken) {
  const auto names_of = [](const std::string& puzzles, const Words& titles) {
    const auto files = [&](const std::string&, int) -> Result<std::vector<Puzzle>> {
      std::vector<Puzzle> found;
      for (const std::string_view title : titles)
        found.push_back({*from_line(kPaperPuzzles[0].line), {}, std::string(title)});
      return found;
    };
    const auto plan = read_plan(spec_with(R"("methods": "cuckoo", "puzzles": )" + puzzles), files);
    return plan ? listed(plan->puzzles, &Puzzle::title) : plan.error().message;
  };
  EXPECT_EQ(names_of(R"({"file": "f"})", {"A", "A (3)", "A"}), "A, A (3), A (4)");
  EXPECT_EQ(names_of(R"({"file": "f"})", {"A", "A", "A (2)"}), "A, A (2), A (2) (3)");
  EXPECT_EQ(names_of(R"([{"file": "f"}, {"file": "f"}])", {"f #2", ""}),
            "f #2, f #2 (2), f #2 (3), f #2 (4)");
  EXPECT_EQ(names_of(R"([{"file": "f"}, "Hard a"])", {"Hard a"}), "Hard a (1), Hard a");
  EXPECT_EQ(
      names_of(R"([{"puzzle": "1..............."}, {"name": "Puzzle 1", "puzzle": "2..............."}])", {}),
      "Puzzle 1 (1), Puzzle 1");
}

// "[0,0,0]", or with other brackets an object.
std::string repeated(const std::string& item, int count, std::string_view brackets = "[]") {
  std::string text = brackets[0] + item;
  while (--count > 0) text.append(",").append(item);
  return text + brackets[1];
}

TEST(Plan, RefusesAHugeListWithoutReadingItToTheEnd) {
  // None of these is closed, so a parser that went on would call it invalid JSON.
  const std::pair<std::string, std::string> cases[]{
      {R"({"puzzles": )" + repeated("0", 100'001), "puzzles: may hold at most 100,000 items."},
      {R"({"seed": )" + repeated("1", 626), "seed: may hold at most 625 items."},
      {R"({"methods": ["exact", {"parameters": {"nests": )" + repeated("5", 626),
       "methods[1].parameters.nests: may hold at most 625 items."},
      {R"({"parameters": )" + repeated(R"("a":1)", 626, "{}"), "parameters: may hold at most 625 items."},
      {"[" + repeated("[]", 626), "[0]: may hold at most 625 items."},
      {R"({"puzzles": )" + repeated(repeated("0", 600), 2'000),
       "The experiment may hold at most 1,200,000 values besides pencil marks."}};
  for (const auto& [text, message] : cases) EXPECT_EQ(problem_of(text), message);
}

TEST(Plan, LeavesRoomForEveryPencilMark) {
  const std::string entry =
      R"({"candidates": )" + repeated("1", 625) + R"(, "puzzle": ")" + std::string(625, '.') + "\"}";
  EXPECT_FALSE(check_size(R"({"puzzles": )" + repeated(entry, 2'000) + "}"));
}

TEST(Plan, IdentityFollowsEveryMember) {
  const std::string identity = plan_with(kOneSeries).identity;
  EXPECT_EQ(plan_with(R"("methods": ["cuckoo"],  "puzzles": ["Hard a"])").identity, identity);
  for (const char* member : {R"("title": "A", )", R"("description": "A", )", R"("seed": 2, )",
                             R"("published": {"Hard a": {"tries": 1, "solved": 1}}, )"}) {
    EXPECT_NE(plan_with(member + kOneSeries).identity, identity) << member;
  }
}

TEST(Plan, FingerprintFollowsTheRunsAndNotTheTitle) {
  const std::string fingerprint = plan_with(kOneSeries).fingerprint;
  EXPECT_EQ(plan_with(R"("title": "New", )" + kOneSeries).fingerprint, fingerprint);
  EXPECT_NE(plan_with(R"("seed": 2, )" + kOneSeries).fingerprint, fingerprint);
  EXPECT_NE(plan_with(R"("seed": 2, )" + kOneSeries).fingerprint,
            plan_with(R"("runs": 2, )" + kOneSeries).fingerprint);
}

TEST(Plan, EveryPresetReads) {
  int presets = 0;
  for (const auto& entry : std::filesystem::directory_iterator(PROJECT_ROOT "/assets/experiments")) {
    std::ifstream file(entry.path());
    EXPECT_EQ(problem_of({std::istreambuf_iterator<char>(file), {}}), "no problem") << entry.path();
    ++presets;
  }
  EXPECT_EQ(presets, 5);
}

}  // namespace
}  // namespace sudoku::experiment
