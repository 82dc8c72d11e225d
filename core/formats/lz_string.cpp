#include "core/formats/lz_string.hpp"

#include <bit>
#include <map>
#include <vector>

#include "core/base/text.hpp"

namespace sudoku::formats {
namespace {

struct Base64Writer {
  void put(std::size_t number, int count) {
    for (int bit = 0; bit < count; ++bit) {
      waiting = 2 * waiting + (number >> bit & 1);
      if (waiting < 64) continue;
      digits += kBase64Digits[waiting - 64];
      waiting = 1;
    }
  }

  std::string digits;
  std::size_t waiting = 1;  // the bits of the next digit, behind a leading 1
};

std::vector<char16_t> to_utf16(std::string_view text) {
  std::vector<char16_t> units;
  while (!text.empty()) {
    const char32_t code = take_character(text);
    if (code > 0xFFFF) units.push_back(0xD800 + ((code - 0x10000) >> 10));
    units.push_back(static_cast<char16_t>(code > 0xFFFF ? 0xDC00 + (code & 0x3FF) : code));
  }
  return units;
}

}  // namespace

std::string pack_lz_string(std::string_view text) {
  constexpr std::size_t kEnd = 2;
  const std::vector<char16_t> units = to_utf16(text);
  // The dictionary. A phrase is the code of an earlier phrase, or 0 for none, and one more character.
  std::map<std::pair<std::size_t, char16_t>, std::size_t> phrases;
  std::size_t codes = kEnd + 1;
  std::size_t last = 0;
  Base64Writer bits;
  for (std::size_t at = 0; at < units.size();) {
    // The reader has already set a code aside for the last phrase plus one character, which we add only
    // below. That code counts towards the width.
    const int width = std::bit_width(codes - (last == 0 ? 1 : 0));
    const char16_t first = units[at++];
    const auto [single, is_new] = phrases.try_emplace({0, first}, codes);
    codes += is_new ? 1 : 0;
    if (last != 0) phrases.try_emplace({last, first}, codes++);
    last = single->second;
    if (is_new) {
      bits.put(first < 256 ? 0 : 1, width);
      bits.put(first, first < 256 ? 8 : 16);
      continue;
    }
    for (; at < units.size() && phrases.contains({last, units[at]}); ++at) last = phrases[{last, units[at]}];
    bits.put(last, width);
  }
  bits.put(kEnd, std::bit_width(codes - (last == 0 ? 1 : 0)));
  // lz-string pads the last digit with at least one zero bit.
  do {
    bits.put(0, 1);
  } while (bits.waiting != 1);
  return bits.digits + std::string((4 - bits.digits.size() % 4) % 4, '=');
}

}  // namespace sudoku::formats
