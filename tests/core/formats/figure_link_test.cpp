// The keys of a link that make a figure.
#include "core/formats/link.hpp"
#include "tests/core/formats/support.hpp"

namespace sudoku::testing {
namespace {

Result<formats::Link> figure_link(const std::string& keys) {
  return formats::read_link("p=" + kMedium + "&" + keys);
}

TEST(FigureLink, ReadsEachKindOfEndOfALoop) {
  using Ends = std::vector<formats::LinkMoment>;
  const Ends whole{{0}, {solve::kMaxCount}};
  for (const auto& [text, ends] :
       std::vector<std::pair<std::string, Ends>>{{"10+20", {{10}, {20}}},
                                                 {"10,20", {{10}, {20}}},
                                                 {"10-20", {{10}, {20}}},
                                                 {"3:1,3:9", {{3, 1}, {3, 9}}},
                                                 {"r0,R40", {{.revision = 0}, {.revision = 40}}},
                                                 {"revision5,0", {{.revision = 5}, {0}}},
                                                 {"0,1", {{0}, {1}}},
                                                 {"0,end", whole},
                                                 {"", whole},
                                                 {"true", whole},
                                                 {"false", {}}}) {
    const auto link = figure_link("loop=" + text);
    ASSERT_TRUE(link) << text;
    EXPECT_TRUE(link->view.loop == ends) << text;
    EXPECT_TRUE(*formats::read_link(formats::write_link(*link)) == *link) << text;
  }
}

TEST(FigureLink, RefusesALoopThatIsNotTwoStepsInOrder) {
  for (const std::string text : {"20", "20,10", "5,5", "1,2,3", "-1,5", "-5", "1.5,3", "3:2,3:1", "3:,4",
                                 "0,r5", "r5,r5", "r,r2", "end,end", "a,b", "1,x,2"}) {
    const auto link = figure_link("loop=" + text);
    ASSERT_FALSE(link) << text;
    EXPECT_TRUE(says(link.error().message, "loop must be two steps")) << text;
  }
}

TEST(FigureLink, KeepsControlsHighlightAndOperator) {
  const auto link =
      figure_link("view=figure&controls&operator=pmx&highlight=r5c8=6+row2&cell=r2c3&autoplay=0");
  EXPECT_TRUE(link->view.controls->empty());
  EXPECT_EQ(link->view.event_kind, "pmx");
  EXPECT_EQ(link->view.highlight, "r5c8=6 row2");
  EXPECT_EQ(link->view.cell, 11);
  EXPECT_EQ(link->view.autoplay, false);
  EXPECT_TRUE(*formats::read_link(formats::write_link(*link)) == *link);
  EXPECT_TRUE(says(figure_link("highlight=row10").error().message, "The link's highlight must list cells"));
}

}  // namespace
}  // namespace sudoku::testing
