#pragma once

#include <imgui.h>

#include "core/base/fields.hpp"

namespace sudoku::ui {

// A rectangle in Dear ImGui's screen coordinates. Its own ImRect is private.
struct Box {
  static Box at(ImVec2 corner, ImVec2 size) { return {corner.x, corner.y, size.x, size.y}; }
  static Box of_item() { return at(ImGui::GetItemRectMin(), ImGui::GetItemRectSize()); }

  float right() const { return x + w; }
  float bottom() const { return y + h; }
  ImVec2 min() const { return {x, y}; }
  ImVec2 max() const { return {right(), bottom()}; }
  ImVec2 size() const { return {w, h}; }
  ImVec2 centre() const { return {x + w / 2, y + h / 2}; }
  bool holds(ImVec2 point) const {
    return point.x >= x && point.x < right() && point.y >= y && point.y < bottom();
  }
  bool visible() const { return ImGui::IsRectVisible(min(), max()); }

  Box inset(float across, float down) const { return {x + across, y + down, w - 2 * across, h - 2 * down}; }
  Box inset(float all) const { return inset(all, all); }
  Box centred(ImVec2 size) const { return inset((w - size.x) / 2, (h - size.y) / 2); }

  float x = 0;
  float y = 0;
  float w = 0;
  float h = 0;
  bool operator==(const Box&) const = default;
  PLAIN_FIELDS(x, y, w, h)
};

// Takes this much room in the layout, as one item, for the caller to draw in.
inline Box reserve(ImVec2 size) {
  ImGui::Dummy(size);
  return Box::of_item();
}

// The room from the cursor to the end of the window or the table's cell.
inline ImVec2 room() { return ImGui::GetContentRegionAvail(); }

}  // namespace sudoku::ui
