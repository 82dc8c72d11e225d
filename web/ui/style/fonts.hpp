#pragma once

#include <imgui.h>

namespace sudoku::ui {

inline constexpr float kLineOverEm = 1.4F;  // as embed.js sets it

// A size, as CSS would give it, and a weight.
struct Font {
  float size = 13;
  bool bold = false;
};

inline constexpr Font kTiny{11};
inline constexpr Font kSmall{12};
inline constexpr Font kBody{13};
inline constexpr Font kStrong{13, true};
inline constexpr Font kLead{15};
inline constexpr Font kTitle{15, true};
inline constexpr Font kFigure{24, true};

// Gives the current context its fonts. Dear ImGui rasterises each glyph when a size of it is first drawn.
void add_fonts();
ImFont& typeface(bool bold);

// Makes a font current until the end of the scope.
class UseFont {
 public:
  explicit UseFont(Font font) { ImGui::PushFont(&typeface(font.bold), font.size * kLineOverEm); }
  UseFont(const UseFont&) = delete;
  ~UseFont() { ImGui::PopFont(); }
};

// Draws the values of a grid, centred on points and on whole pixels. It is made once for many cells.
class Symbols {
 public:
  Symbols(float pixels, bool bold);
  void draw(ImVec2 centre, int value, ImU32 colour) const;

 private:
  ImFontBaked* font_;
};

}  // namespace sudoku::ui
