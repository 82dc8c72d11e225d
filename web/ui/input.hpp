#pragma once

#include <string>
#include <variant>

#include "web/ui/mirror.hpp"

// An element's own DOM events, on their way to its Dear ImGui context. Dear ImGui's GLFW back end cannot
// carry them: it listens on the whole window, where it would take the host page's keys and wheel.
namespace sudoku::ui {

struct Pointer {
  std::optional<Point> at;  // none once it has left
  bool down = false;
  bool touch = false;
  bool adds = false;  // Shift or Ctrl is held
  PLAIN_FIELDS(at, down, touch, adds)
};

struct Wheel {
  float notches = 0;  // positive is up
  bool ctrl = false;  // also set for a pinch, as browsers do for one on a touchpad
  PLAIN_FIELDS(notches, ctrl)
};

struct Keystroke {
  std::string key;   // as KeyboardEvent names it
  std::string code;  // the key's place on the keyboard, such as "Digit1", whatever the layout
  bool ctrl = false;
  bool shift = false;
  PLAIN_FIELDS(key, code, ctrl, shift)
};

using Input = std::variant<Pointer, Wheel, Keystroke, Activation, Scrolling>;

// Queues the input for the next frame.
void feed(const Input& input);
// Ends whatever was to last for one frame only.
void release_input();

}  // namespace sudoku::ui
