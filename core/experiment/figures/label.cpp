#include "core/experiment/figures/label.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace sudoku::experiment {
namespace {

// A character's width in pixels at a font size of 12. It is a generous guess, since the program that shows
// the figure picks the font.
double character_width(char32_t code) {
  constexpr char32_t kFirstWideScript = 0x1100;
  if (code >= kFirstWideScript || code == 'W' || code == 'M') return 12;
  if (code == 'w' || code == 'm') return 10;
  return (code >= 'A' && code <= 'Z') || code > 0x7F ? 8.6 : 6.4;
}

double text_width(std::string_view text) {
  double width = 0;
  while (!text.empty()) width += character_width(take_character(text));
  return width;
}

// As much as fits, up to a space if there is one, and at least a character.
std::string_view first_line(std::string_view text, double room) {
  std::string_view rest = text;
  std::size_t fitting = 0;
  while (!rest.empty()) {
    room -= character_width(take_character(rest));
    if (room < 0 && fitting > 0) {
      const std::size_t space = text.rfind(' ', fitting - 1);
      return text.substr(0, space == std::string_view::npos ? fitting : space + 1);
    }
    fitting = text.size() - rest.size();
  }
  return text;
}

}  // namespace

Label::Label(std::string_view text, double room) {
  do {
    lines.push_back(first_line(text, room));
    width = std::max(width, text_width(lines.back()));
    text.remove_prefix(lines.back().size());
  } while (!text.empty());
}

}  // namespace sudoku::experiment
