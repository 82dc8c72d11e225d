#include "web/ui/widgets/pseudocode.hpp"

#include "core/base/text.hpp"
#include "web/ui/widgets/regions.hpp"
#include "web/ui/widgets/text.hpp"

namespace sudoku::ui {
namespace {

constexpr Font kSubscript{10};

struct Fragment {
  std::string_view text;
  Box box;  // from the line's corner
  Font font;
};

// Breaks a line between words, with keywords in bold and "Egg_best" set with a subscript. Returns its height.
// A script's underscores stay as they are.
float typeset(std::string_view text, bool is_script, float width, std::vector<Fragment>& fragments) {
  const float line = dp(17);
  ImVec2 pen;
  while (!text.empty()) {
    std::string_view word = text.substr(0, text.find(' '));
    // A name that is longer than a line breaks before one of its capitals.
    bool broken = false;
    while (text_width(word, kSmall) > width - dp(8)) {
      const std::size_t capital = word.substr(0, word.find('(')).find_last_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
      if (capital == 0 || capital == std::string_view::npos) break;
      word = word.substr(0, capital);
      broken = true;
    }
    text.remove_prefix(std::min(word.size() + !broken, text.size()));
    if (pen.x > 0 && pen.x + text_width(word, kSmall) > width) pen = {dp(8), pen.y + line};
    Font font{12, fragments.empty() && is_one_of(lower_case(word), "if else while for return repeat until")};
    for (bool low = false; !word.empty(); low = !low, font = low ? kSubscript : kSmall) {
      const std::string_view part = word.substr(0, word.find_first_of(low         ? ",.;:()[]"
                                                                      : is_script ? ""
                                                                                  : "_"));
      word.remove_prefix(std::min(part.size() + !low, word.size()));
      fragments.push_back({part, {pen.x, pen.y + (low ? dp(3) : 0), text_width(part, font), line}, font});
      pen.x += fragments.back().box.w;
    }
    pen.x += broken ? width : dp(3);
  }
  return pen.y + line;
}

}  // namespace

void pseudocode(std::span<const std::string> lines, int lit, bool follow, bool is_script) {
  if (lines.empty()) return;
  const Group group("Pseudocode", Role::kList);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  const bool narrow = room().x < dp(220);
  std::vector<Fragment> fragments;
  for (int index = 0; index < std::ssize(lines); ++index) {
    const std::string_view text = trim(lines[index]);
    const ImVec2 indent = dp((narrow ? 25 : 28) + (lines[index].size() - text.size()) * (narrow ? 3 : 6), 2);
    fragments.clear();
    const Box row =
        reserve({room().x, typeset(text, is_script, room().x - indent.x - dp(4), fragments) + dp(4)});
    frame().mirror.add({.role = Role::kItem, .name = std::string(text), .on = index == lit, .box = row});
    if (index == lit) {
      if (follow) keep_in_view(lit);
      fill(row, fade(theme().marker, 0.32F), 5);
      draw_icon(icons::kPlay, row.min() + dp(-4, 10.5F), dp(10), theme().amber);
    }
    if (!row.visible()) continue;
    draw_text(Box::at(row.min() + dp(0, 2), dp(19, 17)), std::to_string(index + 1), kTiny, theme().muted,
              Align::kRight);
    for (const auto& [part, box, font] : fragments)
      draw_text(Box::at(row.min() + indent + box.min(), box.size()), part, font, theme().ink);
  }
  ImGui::PopStyleVar();
}

}  // namespace sudoku::ui
