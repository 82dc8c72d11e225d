#include "core/formats/link.hpp"

#include "tests/core/formats/support.hpp"

namespace sudoku::testing {

using namespace formats;
namespace {

Link full_link() {
  Link link{{grid_of(kMedium), Domains(grid_of(kMedium)).sets, "A & B? 100% #1."}};
  link.run = {"cuckoo", "ac3", 4294967295.0, {{"nests", 20}, {"abandon", 0.1 + 0.2}}, 500};
  link.view = {9007199254740991.0,
               3,
               12,
               {{0, 26}, {5, 1}},
               {{"grid", "population"}},
               "operator",
               0.5,
               2,
               80,
               9,
               "gac",
               {{"cuckoo", "none", 7, {{"nests", 5}}, 100}, {"tabu"}},
               "dark",
               true,
               {{"race", "grid"}},
               false,
               false,
               true,
               true,
               "events",
               8,
               17,
               "time",
               {0, 9007199254740991.0},
               true};
  link.view.view = "play";
  link.view.progress = "1";
  for (int cell = 0; cell < 40; ++cell)
    link.view.progress += join({"-", cell, "c12m345"});  // longer than a title
  link.view.elapsed = 247;
  link.view.selected = {80, 3};
  return link;
}

std::string link_error(const std::string& text) {
  const auto link = read_link(text);
  return link ? "opened" : link.error().message;
}

TEST(Link, KeepsEveryField) { EXPECT_TRUE(*read_link(write_link(full_link())) == full_link()); }

TEST(Link, APlainOneIsShortAndReadable) {
  EXPECT_EQ(write_link({{grid_of(kMedium)}, {"cuckoo", "ac3", 7}, {120}}),
            "v=1&p=" + kMedium + "&method=cuckoo&filter=ac3&seed=7&step=120&end");
}

TEST(Link, ShowsEveryCut) {
  const std::string text = "https://example.org/index.html#" + write_link(full_link());
  for (std::size_t length = text.find('#'); length < text.size(); ++length) {
    ASSERT_TRUE(says(link_error(text.substr(0, length)), "cut short")) << length;
  }
  EXPECT_TRUE(says(link_error("#p=" + kMedium.substr(0, 71)), "cut short"));
}

TEST(Link, OpensWhenWrittenOrEditedByHand) {
  const std::string start = "p=" + kMedium;
  for (const std::string& text :
       {"#" + start + "&seed=7", "?seed=7&" + start, "https://example.org/a/?" + start + "&seed=7#top",
        "#" + start + "&v=1&seed=7", "#v=1&" + start + "&seed=1&end&seed=7"}) {
    EXPECT_TRUE(*read_link(text) == (Link{{grid_of(kMedium)}, {.method = "", .seed = 7}})) << text;
  }
  EXPECT_EQ(*read_link(start + "&panels=grid+cost%20filter,race")->view.panels,
            (std::vector<std::string>{"grid", "cost", "filter", "race"}));
  EXPECT_TRUE(read_link(start + "&panels=")->view.panels->empty());
  EXPECT_TRUE(read_link(start + "&autoplay")->view.autoplay);
  EXPECT_EQ(read_link("p=55" + kMedium.substr(2))->puzzle.givens[1], 5);
}

TEST(Link, SurvivesChatApps) {
  const std::string own = write_link(full_link());
  for (const std::string& text :
       {"#" + own + ".", "#" + own + ").", "#" + replace_all(own, "&", "&amp;"),
        "#" + replace_all(own, "...", "%E2%80%A6"), "index.html%23" + own,
        "#" + replace_all(replace_all(replace_all(own, "%", "%25"), "=", "%3D"), "&", "%26"),
        "?fbclid=IwAR0#" + own, "#" + own + "?utm_source=chat", "?" + own + "&utm_medium=mail"}) {
    ASSERT_EQ(link_error(text), "opened") << text;
    EXPECT_TRUE(*read_link(text) == full_link()) << text;
  }
}

TEST(Link, ControlCharactersNeverBecomePartOfAName) {
  const auto link = read_link("p=" + kMedium + "&race=tabu%00bees&panels=grid%01cost");
  EXPECT_EQ(link->view.race.at(1).method, "bees");
  EXPECT_EQ(link->view.panels->at(1), "cost");
}

TEST(Link, OneOfOursOpensWithoutASelectionFromALargerGrid) {
  const std::string small(16, '.');
  EXPECT_TRUE(read_link("v=1&p=" + small + "&cell=80&value=9&end")->view == LinkView{});
  EXPECT_TRUE(says(link_error("v=1&p=" + small + "&cell=x&end"), "from 0 to 15"));
}

TEST(Link, NamesWhatIsWrong) {
  const std::string start = "#p=" + kMedium;
  EXPECT_EQ(link_error(start + "&step=9007199254740992"),
            "The link's step must be a whole number from 0 to 9007199254740991, not \"9007199254740992\".");
  for (const char* seed : {"NaN", "-1", "4294967296", "1.5", "seven", "inf"}) {
    EXPECT_TRUE(says(link_error(start + "&seed=" + seed), "from 0 to 4294967295"));
  }
  EXPECT_TRUE(says(link_error("#v=2&z=1"), "newer release"));
  EXPECT_TRUE(says(link_error(start + "&title=" + std::string(kMaxLinkBytes, 'a')), "64 KB"));
  EXPECT_TRUE(says(link_error(start + "&metod=tabu"), "metod"));
  EXPECT_TRUE(says(link_error(start + "&cell=81"), "from 0 to 80"));
  EXPECT_TRUE(says(link_error(start + "&picks=0:27"), "from 0 to 26"));
  EXPECT_TRUE(says(link_error(start + "&race=a,b,c,d,e"), "at most 4"));
  EXPECT_TRUE(says(link_error(start + "1"), "82 cells"));
  EXPECT_TRUE(says(link_error("#p=Z" + kMedium.substr(1)), "\"Z\" at r1c1"));
}

}  // namespace
}  // namespace sudoku::testing
