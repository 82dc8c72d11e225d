#pragma once

#include "web/ui/frame.hpp"

// Dear ImGui's containers, each also a parent in the DOM mirror.
namespace sudoku::ui {

// BeginGroup to EndGroup, with a name.
class Group {
 public:
  explicit Group(const std::string& name, Role role = Role::kGroup);
  Group(const Group&) = delete;
  ~Group();
};

// BeginChild to EndChild. It scrolls if it must, and its DOM element scrolls with it: that is how a finger's
// momentum works, and how the wheel passes to the host page once there is nothing more to scroll here.
class Region {
 public:
  explicit Region(const std::string& name, ImVec2 size = room(), ImVec2 padding = dp(8, 2));
  Region(Node node, ImVec2 size, ImVec2 padding, ImGuiChildFlags child_flags, ImGuiWindowFlags window_flags);
  Region(const Region&) = delete;
  ~Region();

 private:
  ImGuiID id_;
  bool visible_;
};

// A region with a card's background and border.
Region card(const std::string& name, ImVec2 size, ImVec2 padding = dp(6, 5));

// These keep a window in step with its DOM element, and serve popups and tooltips as well as regions. Call
// the first just before the window begins, and the second just before it ends.
void follow_dom_scroll(ImGuiID id);
void close_window_node();

// Scrolls to the last item whenever `token` changes, and leaves the user free to scroll in between.
void keep_in_view(int token);

// The current window's place on the screen.
Box window_box();
// The length of each of `count` equal parts, in whole pixels, with a gap between neighbours.
float share_of(float length, int count, float gap);

// ImGui::BeginTable, for equal columns that only lay things out.
bool begin_columns(const char* id, int count);
// Continues the present line, so far along that items of this total width end at its right edge.
void align_right(float width);

}  // namespace sudoku::ui
