#pragma once

#include <imgui.h>

#include <array>
#include <memory>
#include <span>

#include "web/ui/style/appearance.hpp"

namespace sudoku::ui {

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

// One typeface in the atlas that all views share. Dear ImGui rasterises each glyph when a size of it is first
// drawn.
class Fonts {
 public:
  // Inter, if no typeface is given. Views that have the same one share it.
  static std::shared_ptr<const Fonts> of(const std::optional<Typeface>& typeface);

  Fonts(int id, std::span<const unsigned char> regular, std::span<const unsigned char> bold);
  Fonts(const Fonts&) = delete;
  ~Fonts();

  ImFont& text(bool bold) const { return *fonts_[bold ? 1 : 0]; }
  ImFont& symbols(bool bold) const { return *fonts_[bold ? 3 : 2]; }
  bool is_inter() const { return id_ == 0; }

 private:
  int id_;
  std::array<ImFont*, 4> fonts_{};
};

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
  bool by_ink_;
};

}  // namespace sudoku::ui
