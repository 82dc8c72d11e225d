// What a picture shows is read back from its markup, and compared with the run's own snapshot.
#include <gtest/gtest.h>

#include <pugixml.hpp>
#include <set>

#include "core/base/text.hpp"
#include "core/grid/rules.hpp"
#include "core/picture/canvas.hpp"
#include "core/picture/keys.hpp"
#include "core/picture/picture_job.hpp"
#include "core/picture/sheet.hpp"
#include "tests/core/support.hpp"

namespace sudoku::testing {

using namespace picture;
namespace {

using Sets = std::vector<ValueSet>;

double stopped_clock() { return 0; }

Result<Picture> picture_of(const Puzzle& puzzle, const std::vector<KeyValue>& keys,
                           std::string_view link = "", bool brief = false) {
  const auto moment = moment_of(puzzle, link, keys);
  if (!moment) return moment.error();
  const auto job = PictureJob::start(*moment, brief);
  if (!job) return job.error();
  EXPECT_TRUE((*job)->work(stopped_clock, 1));
  return (*job)->result();
}

std::string svg_of(const Puzzle& puzzle, const std::vector<KeyValue>& keys, std::string_view link = "") {
  const auto picture = picture_of(puzzle, keys, link);
  EXPECT_TRUE(picture) << picture.error().message;
  return picture ? picture->svg : "";
}

// For each cell, the values that are written in it as one of these parts.
Sets written(const std::string& svg, std::string_view parts, const Shape& shape = *Shape::of_side(9)) {
  pugi::xml_document document;
  EXPECT_TRUE(document.load_string(svg.c_str()));
  Sets sets(shape.cells());
  for (const pugi::xml_node group : document.child("svg").children("g")) {
    if (!is_one_of(replace_all(group.attribute("class").value(), "cuckoo-", ""), parts)) continue;
    for (const pugi::xml_node text : group.children("text")) {
      const int cell =
          text.attribute("y").as_int() / kCellSize * shape.side() + text.attribute("x").as_int() / kCellSize;
      const char symbol = *text.child_value();
      sets.at(cell) |= set_of(is_digit(symbol) ? symbol - '0' : symbol - 'A' + 10);
    }
  }
  return sets;
}

Sets as_sets(const std::vector<Value>& values) {
  Sets sets;
  for (const Value value : values) sets.push_back(value == kBlank ? 0 : set_of(value));
  return sets;
}

replay::Snapshot snapshot_at(const Puzzle& puzzle, const solve::Options& options, replay::Position position) {
  replay::Timeline timeline(puzzle, *solve::resolve(options, puzzle.shape()));
  timeline.prepare(stopped_clock, 1);
  timeline.seek(position);
  timeline.work(stopped_clock, 1);
  return timeline.snapshot({});
}

constexpr std::string_view kValues = "givens decided filled conflicts";
constexpr std::string_view kAllButGivens =
    "decided filled conflicts candidates struck going compared pattern placed";
const Sets kNothing(81);

TEST(Picture, WithNoKeysShowsTheGivensAlone) {
  const std::string svg = svg_of(hard_a(), {});
  EXPECT_EQ(written(svg, "givens"), as_sets(hard_a().givens.values));
  EXPECT_EQ(written(svg, kAllButGivens), kNothing);
  EXPECT_LT(svg.size(), 3000U);
}

TEST(Picture, AFilterAddsItsDomainsAndWhatItStruckAtEverySize) {
  for (const int side : kSides) {
    const Shape& shape = *Shape::of_side(side);
    Puzzle puzzle{Grid(shape)};
    for (int column = 1; column < side; ++column) puzzle.givens[column] = column;
    const std::string svg = svg_of(puzzle, {{"filter", "ac3"}});
    Sets kept = snapshot_at(puzzle, {.method = "cuckoo"}, {}).filter.domains;
    Sets struck(shape.cells());
    for (int cell = 0; cell < shape.cells(); ++cell) {
      const bool given = puzzle.givens[cell] != kBlank;
      struck[cell] = given ? 0 : shape.all_values() & ~kept[cell];
      if (given) kept[cell] = 0;
    }
    EXPECT_EQ(written(svg, "candidates", shape), kept) << side;
    EXPECT_EQ(written(svg, "struck", shape), struck) << side;
    EXPECT_EQ(written(svg, "decided", shape)[0], set_of(side));
    EXPECT_EQ(written(svg, "filled conflicts going", shape), Sets(shape.cells()));
  }
}

TEST(Picture, ARevisionMarksWhatItRemoved) {
  const auto snapshot = snapshot_at(hard_a(), {.method = "cuckoo", .filter = "gac"}, {.revision = 3});
  Sets going(81);
  for (const filter::Removal& removal : snapshot.filter.last->removals) going[removal.cell] |= removal.values;
  ASSERT_NE(going, kNothing);
  const auto picture = picture_of(hard_a(), {{"filter", "gac"}, {"revision", "3"}});
  EXPECT_EQ(written(picture->svg, "going"), going);
  EXPECT_TRUE(has(picture->description, snapshot.sentence));
}

TEST(Picture, AStepShowsTheBestEggOrANestsWithItsConflicts) {
  const solve::Options options{.method = "cuckoo", .seed = 7, .parameters = {{"nests", 12}}};
  const auto snapshot = snapshot_at(hard_a(), options, {5});
  std::vector<KeyValue> keys{{"seed", "7"}, {"set", "nests=12"}, {"step", "5"}};
  EXPECT_EQ(written(svg_of(hard_a(), keys), kValues), as_sets(snapshot.search->best.values));

  keys.push_back({"nest", "11"});
  const Grid egg(hard_a().shape(), snapshot.search->population[11].values);
  Sets conflicts(81);
  for (const int cell : clashing_cells(egg)) {
    if (hard_a().givens[cell] == kBlank) conflicts[cell] = set_of(egg[cell]);
  }
  ASSERT_NE(conflicts, kNothing);
  EXPECT_EQ(written(svg_of(hard_a(), keys), kValues), as_sets(egg.values));
  EXPECT_EQ(written(svg_of(hard_a(), keys), "conflicts"), conflicts);
}

TEST(Picture, AnOperationShowsItsOwnEgg) {
  int eggs = 0;
  for (int op = 1; op <= 6; ++op) {
    const auto event = snapshot_at(hard_a(), {.method = "cuckoo"}, {2, op}).search->event;
    if (!event->egg) continue;
    ++eggs;
    EXPECT_EQ(written(svg_of(hard_a(), {{"step", "2"}, {"op", join({op})}}), kValues),
              as_sets(event->egg->values));
  }
  EXPECT_GT(eggs, 0);
}

TEST(Picture, AnOperatorGoesOnToItsFirstEvent) {
  const auto events = snapshot_at(hard_a(), {.method = "cuckoo"}, {1}).search->events;
  const auto first = std::ranges::find(events, search::EventKind::kFlight, &replay::EventSummary::kind);
  ASSERT_NE(first, events.end());
  EXPECT_EQ(svg_of(hard_a(), {{"operator", "flight"}}),
            svg_of(hard_a(), {{"op", join({first - events.begin() + 1})}}));
  EXPECT_TRUE(has(picture_of(hard_a(), {{"operator", "magic"}}).error().message, "pmx"));
  EXPECT_TRUE(has(picture_of(hard_a(), {{"operator", "pmx"}, {"max-iterations", "0"}}).error().message,
                  "does not occur"));
}

TEST(Picture, ARunsEndShowsTheSolutionWithoutDomains) {
  const std::string svg = svg_of(hard_a(), {{"method", "exact"}, {"step", "9007199254740991"}});
  Grid shown(hard_a().shape());
  const Sets values = written(svg, kValues);
  for (int cell = 0; cell < 81; ++cell) shown[cell] = lowest(values[cell]);
  EXPECT_TRUE(solves(shown, hard_a()));
  EXPECT_EQ(written(svg, "candidates struck"), kNothing);
}

TEST(Picture, ATechniqueShowsItsRemovalsAndPlacements) {
  const solve::Options options{.method = "cuckoo", .filter = "techniques"};
  std::set<std::string> techniques;
  const int revisions = snapshot_at(hard_a(), options, {}).filter.revisions;
  for (int revision = 1; revision <= revisions; ++revision) {
    const auto step = snapshot_at(hard_a(), options, {.revision = revision}).filter.last->step;
    if (!step || !techniques.insert(step->technique).second) continue;
    Sets removed(81);
    Sets placed(81);
    for (const auto& [cell, value] : step->removals) removed[cell] |= set_of(value);
    for (const auto& [cell, value] : step->placements) placed[cell] |= set_of(value);
    const std::string svg = svg_of(hard_a(), {{"filter", "techniques"}, {"revision", join({revision})}});
    EXPECT_EQ(written(svg, "going"), removed) << step->technique;
    EXPECT_EQ(written(svg, "placed"), placed) << step->technique;
  }
  EXPECT_FALSE(techniques.empty());
}

TEST(Picture, ALinkDrawsItsMomentAndKeysChangeIt) {
  const std::string puzzle = "#p=" + to_line(hard_a().givens);
  const std::string link = puzzle + "&method=cuckoo&nests=12&seed=7&step=5&op=2";
  EXPECT_EQ(svg_of(hard_a(), {}, link),
            svg_of(hard_a(), {{"seed", "7"}, {"set", "nests=12"}, {"step", "5"}, {"op", "2"}}));
  EXPECT_EQ(svg_of(hard_a(), {{"step", "9"}}, link),
            svg_of(hard_a(), {{"seed", "7"}, {"set", "nests=12"}, {"step", "9"}}));
  EXPECT_EQ(svg_of(hard_a(), {{"method", "tabu"}, {"step", "3"}}, link),
            svg_of(hard_a(), {{"method", "tabu"}, {"seed", "7"}, {"step", "3"}}));
  // Beside the filter's panel alone, the app shows no egg.
  EXPECT_EQ(svg_of(hard_a(), {}, puzzle + "&method=cuckoo&panels=grid,filter"),
            svg_of(hard_a(), {{"filter", "ac3"}}));
}

TEST(Picture, PlayShowsThePlayersWorkAndNothingOfTheRun) {
  const std::string link = "#p=" + to_line(hard_a().givens) + "&method=exact&filter=sac&step=99999";
  EXPECT_EQ(svg_of(hard_a(), {}, link + "&view=play"), svg_of(hard_a(), {}));

  const std::string played = svg_of(hard_a(), {}, link + "&view=play&progress=1-0d2-1m49");
  EXPECT_EQ(written(played, "filled")[0], set_of(2));
  EXPECT_EQ(written(played, "candidates")[1], set_of(4) | set_of(9));
}

TEST(Picture, AnExerciseShowsItsQuestionAndNothingOfTheAnswer) {
  const std::string fill =
      svg_of(hard_a(), {{"exercise", "fill"}, {"cell", "0"}, {"domains", "0"}, {"step", "99999"}});
  EXPECT_EQ(written(fill, kAllButGivens), kNothing);
  EXPECT_TRUE(has(fill, "r1c1"));

  // The third revision strikes the 3 of r1c3, and the exercise after two revisions asks for that.
  EXPECT_EQ(written(svg_of(hard_a(), {{"revision", "3"}}), "going")[2], set_of(3));
  const std::string revision = svg_of(hard_a(), {{"exercise", "revision"}, {"revision", "2"}});
  EXPECT_EQ(written(revision, "candidates")[2], hard_a().shape().all_values());
  EXPECT_EQ(written(revision, "going struck placed"), kNothing);
}

TEST(Picture, ABriefOneLeavesOutTheDomainsUnderAnEgg) {
  EXPECT_EQ(picture_of(hard_a(), {{"step", "5"}}, "", true)->svg,
            svg_of(hard_a(), {{"step", "5"}, {"domains", "0"}}));
  EXPECT_EQ(picture_of(hard_a(), {{"revision", "5"}}, "", true)->svg, svg_of(hard_a(), {{"revision", "5"}}));
}

TEST(Picture, AWrongKeyIsNamedWithItsAllowedValues) {
  const std::vector<std::pair<KeyValue, std::string_view>> cases{
      {{"step", "-1"}, "step must be a whole number from 0 to"},
      {{"cell", "81"}, "cell must be a whole number from 0 to 80"},
      {{"nest", "500"}, "nest must be a whole number from 0 to"},
      {{"theme", "blue"}, "theme \"blue\". Choose from: light, dark."},
      {{"filter", "magic"}, "ac3"},
      {{"compare", "magic"}, "ac3"},
      {{"method", "magic"}, "cuckoo-repair"},
      {{"set", "nests"}, "NAME=NUMBER"},
      {{"set", "step=3"}, "nests"},
      {{"highlight", "r10c1"}, "from 1 to 9"},
      {{"title", "a&step=x"}, ""}};
  for (const auto& [key, words] : cases) {
    const auto picture = picture_of(hard_a(), {key});
    ASSERT_EQ(static_cast<bool>(picture), words.empty()) << key.name;
    if (!picture) {
      EXPECT_TRUE(has(picture.error().message, words)) << picture.error().message;
    }
  }
}

TEST(Picture, ATitleStaysTextInEveryHost) {
  const Puzzle puzzle{hard_a().givens, {}, "<b>&{{ x }} *é*\n\n\x01\xEF\xBF\xBF"};
  const std::string svg = svg_of(puzzle, {{"revision", "3"}, {"highlight", "r1c1 box2 7"}});
  pugi::xml_document document;
  ASSERT_TRUE(document.load_string(svg.c_str()));
  EXPECT_EQ(trim(document.child("svg").child_value("title")), "<b>&{{ x }} *é*");
  EXPECT_TRUE(has(document.child("svg").child_value("desc"), "Highlighted: r1c1, box 2, every 7."));
  EXPECT_TRUE(std::ranges::all_of(
      svg, [](char symbol) { return symbol == '\n' || (symbol >= ' ' && symbol <= '~'); }));
  for (const char* trouble : {"\n\n", "{{", "*", "style", " id=", "&#65535;"})
    EXPECT_FALSE(has(svg, trouble)) << trouble;
}

TEST(Sheet, ShowsTheTitleAndEitherTheDomainsOrTheFilledValues) {
  const Puzzle puzzle{grid_of("1234341221......"), {}, "A & B"};
  Sets domains = puzzle.domains().sets;
  domains[15] = set_of(1) | set_of(2);
  const std::string pruned = draw_sheet(puzzle, {.domains = domains});
  EXPECT_EQ(written(pruned, "candidates", puzzle.shape())[15], domains[15]);
  EXPECT_EQ(written(pruned, "struck", puzzle.shape())[15], set_of(3) | set_of(4));
  EXPECT_TRUE(has(pruned, ">A &#38; B</text>"));

  const Grid solution = grid_of("1234341221434321");
  const std::string filled = draw_sheet(puzzle, {solution.values, domains});
  EXPECT_EQ(written(filled, "givens filled", puzzle.shape()), as_sets(solution.values));
  EXPECT_EQ(written(filled, "candidates struck", puzzle.shape()), Sets(16));
}

}  // namespace
}  // namespace sudoku::testing
