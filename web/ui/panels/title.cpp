// The line at the top of a panel's card.
#include "web/ui/panels/panels.hpp"

namespace sudoku::ui {

float title_height() { return dp(is_small_screen() ? 30 : 32); }

void subtitle(std::string_view text, float kept, Font font, ImU32 colour) {
  ImGui::SameLine();
  label(text, font, colour,
        {std::max(1.F, std::min(text_width(text, font), room().x - kept)), title_height()});
}

bool title_button(const Button& look) {
  const float width = button_width(look.text, look.icon);
  align_right(width);
  return button(look, {std::clamp(room().x, dp(24), width), title_height()});
}

}  // namespace sudoku::ui
