#pragma once

#include <optional>

#include "web/ui/widgets/text.hpp"

// Thin wrappers of Dear ImGui's widgets. Each adds the widget's node to the DOM mirror, and answers to the
// keyboard and to a screen reader as the widget does to the pointer. Sizes are in pixels, and 0 is automatic.
namespace sudoku::ui {

// Makes any Dear ImGui item reachable by keyboard and screen reader: call it just after the item. It draws
// the focus ring, offers `help` as a tooltip, and returns whether the item was activated through the mirror.
bool mirror_item(Node node);
// Whether the item has the focus and got it by keyboard.
bool shows_focus(ImGuiID id);

// The first is for the last item, once the pointer or the focus has rested on it. The second shows at once. A
// frame has one tooltip at most.
void item_tooltip(std::string_view text);
void tooltip(std::string_view text);

enum class Look { kQuiet, kOutlined, kPrimary, kStacked };

struct Button {
  std::string_view name;
  Icon icon = nullptr;
  std::string_view text;  // shown beside the icon if there is room
  std::string_view help;
  Look look = Look::kQuiet;
  bool enabled = true;
  std::optional<bool> on;     // makes it a toggle
  std::string_view key;       // an ID in place of the name, so that the focus stays when the name changes
  bool acts_on_grid = false;  // a click leaves the focus in the grid, so that typing goes on there
  bool single_click = false;  // the second half of a double click does not press it
};

float button_width(std::string_view text, Icon icon = nullptr);
bool button(const Button& button, ImVec2 size = {});
bool switch_button(const std::string& name, bool on, const std::string& help);

// Each widget below returns the new value when the user changes it, and otherwise nothing.

struct Combo {
  const char* name;
  std::vector<std::string> options;
  int chosen = 0;
  std::string help;
  std::string preview;  // in place of the chosen option's text
};

std::optional<int> combo(Combo combo, ImVec2 size = {});
// From 0 to the node's maximum, in whole steps.
std::optional<double> slider(Node node, ImU32 colour, ImVec2 size);
// NaN stands for an empty field.
std::optional<double> number_field(const std::string& name, double value, const std::string& help,
                                   float width, const std::string& hint = {});

struct Tab {
  const char* name;
  Icon icon = nullptr;
};

// The caller keeps the choice and draws the contents. Tabs with icons share the whole width.
std::optional<int> tab_bar(const char* name, std::span<const Tab> tabs, int chosen, ImVec2 size = {});

}  // namespace sudoku::ui
