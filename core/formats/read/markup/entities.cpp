#include "core/formats/read/markup/entities.hpp"

#include <charconv>
#include <cstdint>

#include "core/base/text.hpp"

namespace sudoku::formats {
namespace {

constexpr std::pair<std::string_view, char32_t> kNamedEntities[]{
    {"nbsp ensp emsp numsp thinsp hairsp", U' '},
    {"shy zwnj zwj lrm rlm zerowidthspace", U'\u200B'},
    {"middot centerdot bull bullet sdot period", U'·'},
    {"ndash mdash minus hyphen dash", U'-'},
    {"quot ldquo rdquo", U'"'},
    {"apos lsquo rsquo", U'\''},
    {"vert verbar", U'|'},
    {"lowbar", U'_'},
    {"ast", U'*'},
    {"amp", U'&'},
    {"lt", U'<'},
    {"gt", U'>'},
};

// Removes the number or the name that follows an "&". Returns its character, or 0 if it has none that we
// know.
char32_t take_entity(std::string_view& text) {
  if (skip_prefix(text, "#")) {
    const int radix = skip_prefix(text, "x") || skip_prefix(text, "X") ? 16 : 10;
    std::uint32_t code = 0;
    text.remove_prefix(std::from_chars(text.data(), text.data() + text.size(), code, radix).ptr -
                       text.data());
    const bool is_control = code < ' ' && !has("\t\n\r", static_cast<char>(code));
    const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return is_control || is_surrogate || code > 0x10FFFF ? 0 : code;
  }
  std::size_t length = 0;
  while (length < text.size() && (is_letter(text[length]) || is_digit(text[length]))) ++length;
  std::string name = lower_case(text.substr(0, length));
  if (name.starts_with("nbsp")) name.resize(4);  // pages often leave out its semicolon, as in "&nbsp5"
  text.remove_prefix(name.size());
  for (const auto& [names, code] : kNamedEntities) {
    if (!name.empty() && is_one_of(name, names)) return code;
  }
  return 0;
}

}  // namespace

std::string decode_entities(std::string_view html, bool is_prose) {
  std::string text;
  for (std::size_t at = html.find('&'); at != html.npos; at = html.find('&')) {
    text += html.substr(0, at);
    html.remove_prefix(at + 1);
    std::string_view rest = html;
    const char32_t code = take_entity(rest);
    const bool is_closed = skip_prefix(rest, ";");
    if (code != 0 || (is_prose && is_closed)) {
      append_utf8(text, code != 0 ? code : U' ');
      html = rest;
    } else {
      text += '&';
    }
  }
  text += html;
  return text;
}

}  // namespace sudoku::formats
