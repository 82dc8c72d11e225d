#include "web/ui/input.hpp"

#include <cfloat>

#include "core/base/text.hpp"
#include "web/ui/frame.hpp"

namespace sudoku::ui {
namespace {

// The DOM and Dear ImGui give a key the same name, but for the case of letters and the arrows' word order.
ImGuiKey key_named(const std::string& name) {
  const std::string wanted = lower_case(name.starts_with("Arrow") ? name.substr(5) + "Arrow" : name);
  for (int key = ImGuiKey_NamedKey_BEGIN; key < ImGuiKey_GamepadStart; ++key) {
    if (lower_case(ImGui::GetKeyName(static_cast<ImGuiKey>(key))) == wanted)
      return static_cast<ImGuiKey>(key);
  }
  return ImGuiKey_None;
}

struct Feeder {
  void operator()(const Pointer& pointer) const {
    const Point at = pointer.at.value_or(Point{-FLT_MAX, -FLT_MAX});
    io.AddMouseSourceEvent(pointer.touch ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
    io.AddKeyEvent(ImGuiMod_Shift, pointer.adds);
    io.AddMousePosEvent(at.x, at.y);
    io.AddMouseButtonEvent(ImGuiMouseButton_Left, pointer.down);
  }
  void operator()(const Wheel& wheel) const {
    io.AddKeyEvent(ImGuiMod_Ctrl, wheel.ctrl);
    io.AddMouseWheelEvent(0, wheel.notches);
  }
  void operator()(const Keystroke& stroke) const {
    io.AddKeyEvent(ImGuiMod_Ctrl, stroke.ctrl);
    io.AddKeyEvent(ImGuiMod_Shift, stroke.shift);
    frame().key_code = stroke.code;
    io.AddKeyEvent(key_named(stroke.key), true);
    if (!stroke.ctrl && first_character(stroke.key) == stroke.key)
      io.AddInputCharactersUTF8(stroke.key.c_str());
  }
  void operator()(const Activation& activation) const { frame().mirror.activation = activation; }
  void operator()(const Scrolling& scrolling) const { frame().mirror.scrolling = scrolling; }

  ImGuiIO& io = ImGui::GetIO();
};

}  // namespace

void feed(const Input& input) { std::visit(Feeder{}, input); }

void release_input() {
  ImGui::GetIO().ClearInputKeys();
  frame().key_code.clear();
  frame().mirror.activation = {};
  frame().mirror.scrolling = {};
}

}  // namespace sudoku::ui
