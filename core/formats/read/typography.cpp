#include "core/formats/read/typography.hpp"

#include "core/base/text.hpp"

namespace sudoku::formats {
namespace {

constexpr std::pair<std::u16string_view, std::string_view> kLookalikes[]{
    {u"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF", ""},
    {u"\v\f\x1A\u00A0\u2002\u2003\u2007\u2009\u202F\u3000", " "},
    {u"·•∙⋅・。□◦○〇⬜", "."},
    {u"…", "..."},
    {u"‐‑‒–—−", "-"},
    {u"‘’", "'"},
    {u"“”„", "\""},
    {u"、", ","},
    {u"─━═┄┅┈┉╌╍", "="},
    {u"│┃║┆┇┊┋╎╏¦", "|"},
};

void append_plain(std::string& text, char32_t code) {
  for (const auto& [lookalikes, plain] : kLookalikes) {
    if (code > 0xFFFF || lookalikes.find(static_cast<char16_t>(code)) == std::u16string_view::npos) continue;
    text += plain;
    return;
  }
  if (code >= U'！' && code <= U'～') code = code - U'！' + '!';
  if (code >= U'─' && code <= U'╿') code = '+';        // the corners and crossings
  for (const char32_t zero : {0x660, 0x6F0, 0x966}) {  // Arabic, Persian and Devanagari digits
    if (code >= zero && code <= zero + 9) code = code - zero + '0';
  }
  append_utf8(text, code);
}

}  // namespace

std::string_view plain_typography(std::string_view text, std::string& buffer) {
  bool all_plain = true;
  for (const char byte : text) all_plain &= static_cast<signed char>(byte) >= ' ' || byte == '\t';
  if (all_plain) return text;
  buffer.clear();
  while (!text.empty()) {
    const char32_t code = take_character(text);
    if (code >= ' ' && code < 0x80) {
      buffer += static_cast<char>(code);
    } else {
      append_plain(buffer, code);
    }
  }
  return buffer;
}

}  // namespace sudoku::formats
