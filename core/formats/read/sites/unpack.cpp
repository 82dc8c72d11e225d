#include "core/formats/read/sites/unpack.hpp"

#include <zlib.h>

#include <bit>
#include <memory>
#include <vector>

#include "core/base/text.hpp"
#include "core/formats/lz_string.hpp"

namespace sudoku::formats {
namespace {

// The bit stream of lz-string. Each base-64 digit gives six bits, from its highest to its lowest, and a
// number is put together from the stream starting with its lowest bit.
struct Base64Bits {
  std::string_view digits;
  std::size_t position = 0;
  bool failed = false;

  std::size_t take(int count) {
    std::size_t number = 0;
    for (int bit = 0; bit < count; ++bit, ++position) {
      const char digit = position / 6 < digits.size() ? digits[position / 6] : '=';
      const std::size_t value = kBase64Digits.find(digit == ' ' ? '+' : digit == '-' ? '/' : digit);
      failed |= value == std::string_view::npos;
      number |= (value >> (5 - position % 6) & 1) << bit;
    }
    return number;
  }
};

std::string to_utf8(const std::vector<char16_t>& units) {
  std::string text;
  for (std::size_t at = 0; at < units.size(); ++at) {
    char32_t code = units[at];
    if (code >> 10 == 0x36 && at + 1 < units.size())
      code = 0x10000 + ((code & 0x3FF) << 10 | (units[++at] & 0x3FF));
    append_utf8(text, code);
  }
  return text;
}

}  // namespace

// This is LZW compression with three special codes: 0 and 1 are followed by a new character of 8 or 16
// bits, and 2 ends the text. Every phrase is a stretch of the output, so the dictionary only stores where.
std::optional<std::string> unpack_lz_string(std::string_view base64) {
  struct Phrase {
    std::size_t start;
    std::size_t length;
  };
  Base64Bits bits{base64};
  std::vector<char16_t> output;
  std::vector<Phrase> phrases(3);
  while (output.size() <= kMostUnpackedBytes) {
    const std::size_t code = bits.take(std::bit_width(phrases.size() - 1));
    if (bits.failed || code >= phrases.size()) return std::nullopt;
    if (code == 2) break;
    const std::size_t start = output.size();
    if (code < 2) {
      output.push_back(bits.take(code == 0 ? 8 : 16));
      // The character takes its number before the phrase that it completes.
      phrases.insert(phrases.end() - (start > 0 ? 1 : 0), {start, 1});
    } else {
      for (std::size_t at = 0; at < phrases[code].length; ++at)
        output.push_back(char16_t{output[phrases[code].start + at]});
    }
    phrases.push_back({start, output.size() - start + 1});  // with the first character of the next
  }
  return to_utf8(output);
}

std::optional<std::string> unpack_zlib(std::string_view base32) {
  std::vector<Bytef> packed;
  std::uint32_t bits = 0;
  int count = 0;
  for (const char digit : base32) {
    if (!is_digit(digit) && !is_letter(digit)) break;
    bits = bits << 5 | (is_digit(digit) ? digit - '0' : (to_upper(digit) - 'A' + 10) % 32);
    count += 5;
    if (count >= 8) packed.push_back(bits >> (count -= 8));
  }
  // The buffer is left uninitialised, so that a long list of links does not pay to clear it for each.
  const std::unique_ptr<char[]> text(new char[kMostUnpackedBytes + 1]);
  uLongf size = kMostUnpackedBytes + 1;
  const int result = uncompress(reinterpret_cast<Bytef*>(text.get()), &size, packed.data(), packed.size());
  if (result != Z_OK && size <= kMostUnpackedBytes) return std::nullopt;
  return std::string(text.get(), size);
}

}  // namespace sudoku::formats
