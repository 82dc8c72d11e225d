#include "web/ui/widgets/regions.hpp"

#include <algorithm>

#include "web/ui/render/back_end.hpp"
#include "web/ui/widgets/controls.hpp"

namespace sudoku::ui {
namespace {

// Cards cover most of the screen, and without a GPU, shading them would be most of a frame's work. So only
// the strips with the round corners are shaded, and the rest is cleared. The radius is in pixels.
void fill_large(const Box& box, ImU32 colour, float radius) {
  if (box.w < 1 || box.h < 1) return;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const ImVec2 low{std::trunc(box.x), std::trunc(box.y)};
  const ImVec2 high = low + ImVec2{std::trunc(box.w), std::trunc(box.h)};
  const float strip = std::ceil(radius) + 1;
  const bool is_opaque = (colour & IM_COL32_A_MASK) == IM_COL32_A_MASK;
  if (!is_opaque || std::min(box.w, box.h) < 4 * strip)
    return canvas.AddRectFilled(low, high, colour, radius);
  canvas.AddRectFilled(low, {high.x, low.y + strip}, colour, radius, ImDrawFlags_RoundCornersTop);
  canvas.AddRectFilled({low.x, high.y - strip}, high, colour, radius, ImDrawFlags_RoundCornersBottom);
  add_clear(canvas, {low.x, low.y + strip}, {high.x, high.y - strip}, colour);
}

}  // namespace

Group::Group(const std::string& name, Role role) {
  frame().mirror.open({.role = role, .name = name, .id = ImGui::GetID(name.c_str())});
  ImGui::PushID(name.c_str());
  ImGui::BeginGroup();
}

Group::~Group() {
  ImGui::EndGroup();
  ImGui::PopID();
  frame().mirror.close(Box::of_item());
}

Region::Region(const std::string& name, ImVec2 size, ImVec2 padding)
    : Region({.role = Role::kRegion, .name = name}, size, padding, ImGuiChildFlags_AlwaysUseWindowPadding,
             0) {}

Region::Region(Node node, ImVec2 size, ImVec2 padding, ImGuiChildFlags child_flags,
               ImGuiWindowFlags window_flags)
    : id_(ImGui::GetID(node.name.c_str())) {
  follow_dom_scroll(id_);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
  // To BeginChild, a size of 0 or less is measured from the far edge.
  visible_ = ImGui::BeginChild(id_, {std::max(size.x, 1.F), std::max(size.y, 1.F)}, child_flags,
                               window_flags | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImGui::GetStyle().ItemInnerSpacing);
  node.id = id_;
  frame().mirror.open(std::move(node));
}

Region::~Region() {
  ImGui::PopStyleVar();
  visible_ ? close_window_node() : frame().mirror.close({});
  ImGui::EndChild();
  if (shows_focus(id_)) outline(Box::of_item().inset(-dp(2)), theme().ink, 4, 2);
}

Region card(const std::string& name, ImVec2 size, ImVec2 padding) {
  fill_large(Box::at(ImGui::GetCursorScreenPos(), size), frame().card_fill, ImGui::GetStyle().ChildRounding);
  return {{.role = Role::kRegion, .name = name}, size, padding, ImGuiChildFlags_Borders, 0};
}

void follow_dom_scroll(ImGuiID id) {
  const Scrolling& scrolling = frame().mirror.scrolling;
  if (scrolling.id == id) ImGui::SetNextWindowScroll({scrolling.to.x, scrolling.to.y});
}

void close_window_node() {
  frame().mirror.close(window_box(), {ImGui::GetScrollX(), ImGui::GetScrollY()},
                       {ImGui::GetScrollMaxX(), ImGui::GetScrollMaxY()});
}

void keep_in_view(int token) {
  int& followed = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("followed"), -1);
  if (token == followed) return;
  followed = token;
  const Box window = window_box();
  if (Box::of_item().y < window.y || Box::of_item().bottom() > window.bottom()) ImGui::SetScrollHereY();
}

Box window_box() { return Box::at(ImGui::GetWindowPos(), ImGui::GetWindowSize()); }

float share_of(float length, int count, float gap) { return std::floor((length + gap) / count) - gap; }

bool begin_columns(const char* id, int count) {
  return ImGui::BeginTable(id, count, ImGuiTableFlags_SizingStretchSame | ImGuiTableFlags_NoClip);
}

void align_right(float width) {
  ImGui::SameLine();
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(0.F, room().x - width));
}

}  // namespace sudoku::ui
