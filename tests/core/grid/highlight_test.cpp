#include "core/grid/highlight.hpp"

#include <gtest/gtest.h>

#include "core/base/text.hpp"

namespace sudoku {
namespace {

Highlight highlight_of(std::string_view text, int side = 9) {
  const auto highlight = read_highlight(text, *Shape::of_side(side));
  EXPECT_TRUE(highlight) << text;
  return highlight ? *highlight : Highlight{};
}

TEST(Highlight, ReadsCellsUnitsValuesAndCandidates) {
  const Shape& shape = *Shape::of_side(9);
  const Highlight highlight = highlight_of("r5c8 row5, column8 box6 7 r1c2=6 r1c2=3");
  EXPECT_EQ(highlight.cells, std::vector{43});
  EXPECT_EQ(highlight.units, (std::vector{4, 16, 23}));
  EXPECT_EQ(highlight.values_in(0), set_of(7));
  EXPECT_EQ(highlight.values_in(1), set_of(3) | set_of(6) | set_of(7));
  EXPECT_TRUE(highlight.covers(shape, 7));
  EXPECT_FALSE(highlight.covers(shape, 1));
  EXPECT_EQ(highlight_in_words(highlight, shape), "r5c8, row 5, column 8, box 6, every 7, 3 and 6 in r1c2");
}

TEST(Highlight, TakesEachSpellingOnce) {
  EXPECT_EQ(highlight_of("R5C8 r5c8\nr5 Row 5; col8 c8 b6"), highlight_of("r5c8 row5 column8 box6"));
  EXPECT_EQ(highlight_of("B c r16c16=G", 16), highlight_of("11 12 r16c16=16", 16));
  EXPECT_EQ(highlight_of(" "), Highlight{});
}

TEST(Highlight, ReadsTheNamesOfEverySize) {
  for (const int side : kSides) {
    const Shape& shape = *Shape::of_side(side);
    for (int cell = 0; cell < shape.cells(); ++cell)
      EXPECT_EQ(highlight_of(shape.cell_name(cell), side).cells, std::vector{cell});
    for (int unit = 0; unit < shape.units(); ++unit)
      EXPECT_EQ(highlight_of(shape.unit_name(unit), side).units, std::vector{unit});
    for (int value = 1; value <= side; ++value)
      EXPECT_EQ(highlight_of(std::string(1, symbol_of(value)), side).values, set_of(value));
  }
}

TEST(Highlight, NamesTheItemThatIsNotInTheGrid) {
  for (const char* item : {"r7c1", "r1c0", "r1c", "rc1", "row7", "row 7", "box", "7", "0", "a", "r1c1=7",
                           "r1c1=", "=1", "row1=2", "cell3", "-1", "r99999999999c1", "é"}) {
    const auto highlight = read_highlight(join({"r1c1 ", item}), *Shape::of_side(6));
    ASSERT_FALSE(highlight) << item;
    EXPECT_TRUE(highlight.error().message.ends_with(join({"from 1 to 6, not ", quote(item), "."})))
        << highlight.error().message;
  }
}

}  // namespace
}  // namespace sudoku
