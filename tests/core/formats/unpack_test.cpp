#include "core/formats/read/sites/unpack.hpp"

#include <zlib.h>

#include "tests/core/formats/support.hpp"

namespace sudoku::testing {
namespace {

// Packs a text that compresses well, as sudoku.coach would.
std::string coach_digits(std::string text) {
  std::vector<Bytef> packed(1 << 16);
  z_stream stream{.next_in = reinterpret_cast<Bytef*>(text.data()),
                  .avail_in = static_cast<uInt>(text.size())};
  stream.next_out = packed.data();
  stream.avail_out = packed.size();
  deflateInit(&stream, Z_BEST_SPEED);
  EXPECT_EQ(deflate(&stream, Z_FINISH), Z_STREAM_END);
  deflateEnd(&stream);
  std::string digits;
  for (std::size_t bit = 0; bit < 8 * stream.total_out; bit += 5) {
    const int pair = packed[bit / 8] << 8 | packed[bit / 8 + 1];
    digits += "0123456789abcdefghijklmnopqrstuv"[pair >> (11 - bit % 8) & 31];
  }
  return digits;
}

TEST(Unpack, StopsAtTheLimit) {
  const std::string most(kMostUnpackedBytes, ' ');
  EXPECT_TRUE(unpack_zlib(coach_digits(most)) == most);
  EXPECT_EQ(unpack_zlib(coach_digits(most + most))->size(), kMostUnpackedBytes + 1);
  EXPECT_TRUE(says(read_only_entry("SCv7_32_" + coach_digits(most + most)).error, "limit of 1 MB"));
}

TEST(Unpack, RefusesAWrongChecksumAndNoData) {
  std::string digits = coach_digits("{}");
  ASSERT_EQ(unpack_zlib(digits), "{}");
  digits[digits.size() - 3] = digits[digits.size() - 3] == '0' ? '1' : '0';
  EXPECT_FALSE(unpack_zlib(digits));
  EXPECT_FALSE(unpack_zlib(""));
}

}  // namespace
}  // namespace sudoku::testing
