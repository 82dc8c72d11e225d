#pragma once

#include <cmath>
#include <vector>

#include "core/picture/clues/artwork.hpp"
#include "web/ui/commands.hpp"
#include "web/ui/mirror.hpp"
#include "web/ui/style/fonts.hpp"

namespace sudoku::ui {

// What the page knows of an element and its user that Dear ImGui has no input event for.
struct Surface {
  float width = 0;  // in device pixels, as are all of Dear ImGui's coordinates here
  float height = 0;
  float ratio = 1;        // device pixels in one `dp`
  ImGuiID focused = 0;    // the item whose DOM element has the focus
  bool keyboard = false;  // the focus came by keyboard, so it should be visible
  bool resting = false;   // the pointer or the focus has stayed long enough for a tooltip
  bool describe = true;   // the DOM mirror will be brought up to date from this frame
  PLAIN_FIELDS(width, height, ratio, focused, keyboard, resting, describe)
};

// The slider that the pointer holds.
struct Dragged {
  ImGuiID id = 0;
  double value = 0;
};

// Our part of an element's Dear ImGui context, which holds it as its UserData.
struct Frame {
  Surface surface;
  bool dark = false;
  Palette colours{};  // packed as Dear ImGui packs them
  ImU32 card_fill = 0;
  ImU32 cell_fill = 0;  // of a plain cell: none on a card, and a card's where the grid is on none
  const Fonts* fonts = nullptr;
  picture::Artwork artwork;  // of the puzzle's clues and regions
  Mirror mirror;
  std::vector<Command> commands;
  bool input_used = false;  // so the page should not act on the same click or key
  bool has_tooltip = false;
  bool repeated_click = false;  // the latest press was the second half of a double click
  Dragged dragged;
  std::string key_code;  // of this frame's Keystroke. Dear ImGui knows a key only by its meaning
};

inline Frame& frame() { return *static_cast<Frame*>(ImGui::GetIO().UserData); }

// Turns a length of the design, which is in CSS pixels, into whole device pixels. Working in those keeps
// text and lines sharp on a screen whose pixel ratio is not a whole number.
inline float dp(float length) { return std::round(length * frame().surface.ratio); }
inline ImVec2 dp(float across, float down) { return {dp(across), dp(down)}; }

// Asks the application to do something. The state that results arrives in a later frame.
inline void send(Command command) { frame().commands.push_back(std::move(command)); }

}  // namespace sudoku::ui
