#include "web/ui/widgets/controls.hpp"

#include <algorithm>
#include <utility>

#include "core/base/text.hpp"
#include "web/ui/widgets/regions.hpp"

namespace sudoku::ui {
namespace {

// Dear ImGui has no setting for a widget's height, so this pushes the padding that gives it.
void push_frame_height(float height) {
  ImGui::PushStyleVarY(ImGuiStyleVar_FramePadding, (height - ImGui::GetFontSize()) / 2);
}

// Draws the icon, and the text too if it fits: under the icon if `stacked`, or else beside it. Returns
// whether the text was drawn.
bool draw_icon_and_text(const Box& box, Icon icon, std::string_view text, bool stacked, ImU32 colour) {
  const ImVec2 centre = box.centre();
  if (stacked && box.h >= dp(38) && text_width(text, kTiny) <= box.w + dp(8)) {
    draw_icon(icon, centre - dp(0, 8), dp(19), colour);
    draw_text({box.x - dp(4), centre.y + dp(4), box.w + dp(8), dp(14)}, text, kTiny, colour, Align::kCentre);
    return true;
  }
  const float needed = button_width(text, icon) - dp(22);
  const bool fits = !text.empty() && needed + dp(14) <= box.w;
  const float left = centre.x - needed / 2;
  draw_icon(icon, {fits ? left + dp(8) : centre.x, centre.y}, dp(17), colour);
  if (fits) draw_text({left + dp(23), box.y, needed, box.h}, text, kStrong, colour);
  return fits;
}

// Pushes four colours and one variable.
void push_button_style(const Button& button) {
  const bool primary = button.look == Look::kPrimary;
  const bool outlined = button.look == Look::kOutlined;
  const bool on = button.on.value_or(false);
  const ImU32 back = primary    ? theme().accent
                     : on       ? wash(theme().accent, 0.14F)
                     : outlined ? theme().card
                                : fade(theme().ink, 0);
  const ImU32 ink = primary    ? theme().on_accent
                    : on       ? theme().accent
                    : outlined ? theme().ink
                               : theme().muted;
  ImGui::PushStyleColor(ImGuiCol_Text, ink);
  ImGui::PushStyleColor(ImGuiCol_Button, back);
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, mix(back, theme().ink, primary ? 0.2F : 0.06F));
  ImGui::PushStyleColor(ImGuiCol_ButtonActive, mix(back, theme().ink, primary ? 0.35F : 0.13F));
  ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, outlined ? ImGui::GetStyle().FrameBorderSize : 0);
}

// The list that a combo opens for a mouse. A keyboard, a screen reader and a finger get the browser's own,
// from the mirror's <select>.
std::optional<int> combo_list(const Combo& combo, ImGuiID combo_id, ImGuiID list_id) {
  std::optional<int> picked;
  const UseFont use(kBody);
  frame().mirror.open({.role = Role::kPopup, .id = list_id});
  ImGui::PushStyleVar(ImGuiStyleVar_SelectableTextAlign, {0, 0.5F});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, dp(12, 4));
  for (int index = 0; index < std::ssize(combo.options); ++index) {
    // A script's title is the user's own text. It may repeat another, or hold the ## that ends a label.
    ImGui::PushID(index);
    const std::string label = replace_all(combo.options[index], "##", "# # ");
    if (ImGui::Selectable(label.c_str(), index == combo.chosen, 0, {0, dp(24)})) picked = index;
    ImGui::PopID();
    if (index == combo.chosen) ImGui::SetItemDefaultFocus();
  }
  ImGui::PopStyleVar(2);
  const bool dismissed = ImGui::IsKeyPressed(ImGuiKey_Escape) || ImGui::IsKeyPressed(ImGuiKey_Enter);
  if (dismissed || frame().surface.focused != combo_id) ImGui::CloseCurrentPopup();
  frame().input_used |= dismissed;
  close_window_node();
  return picked;
}

}  // namespace

bool shows_focus(ImGuiID id) { return frame().surface.keyboard && frame().surface.focused == id; }

bool mirror_item(Node node) {
  node.id = ImGui::GetItemID();
  node.box = Box::of_item();
  // The browser sends a click to the mirror's element after this release. Marking the input as used keeps
  // that click from pressing the item a second time.
  frame().input_used |= ImGui::IsItemDeactivated();
  if (shows_focus(node.id)) outline(node.box.inset(-dp(2)), theme().ink, 10, 2);
  item_tooltip(node.help);
  return frame().mirror.add(std::move(node));
}

void item_tooltip(std::string_view text) {
  if (text.empty() || !frame().surface.resting || frame().has_tooltip) return;
  if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) return tooltip(text);
  if (ImGui::GetItemID() == 0 || !shows_focus(ImGui::GetItemID()) || !ImGui::IsItemVisible()) return;
  // A tooltip follows the mouse unless it is placed. For the keyboard's focus it goes next to the item, on
  // the side towards the middle of the screen.
  const Box item = Box::of_item().inset(0, -dp(6));
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const bool above = item.y > screen.y / 2;
  ImGui::SetNextWindowPos({item.centre().x, above ? item.y : item.bottom()}, ImGuiCond_Always,
                          {item.centre().x / screen.x, above ? 1.F : 0.F});
  tooltip(text);
}

void tooltip(std::string_view text) {
  if (std::exchange(frame().has_tooltip, true)) return;
  const float width =
      std::min({text_width(text, kSmall) + dp(22), dp(300), ImGui::GetIO().DisplaySize.x - dp(8)});
  ImGui::SetNextWindowSize({width, text_size(text, kSmall, width - dp(10) * 2).y + dp(7) * 2});
  ImGui::PushStyleColor(ImGuiCol_PopupBg, theme().ink);
  ImGui::PushStyleColor(ImGuiCol_Border, theme().ink);
  if (ImGui::BeginTooltip()) {
    frame().mirror.open({.role = Role::kTooltip, .name = std::string(text), .id = ImGui::GetID("tooltip")});
    paragraph(text, kSmall, theme().card);
    close_window_node();
    ImGui::EndTooltip();
  }
  ImGui::PopStyleColor(2);
}

float button_width(std::string_view text, Icon icon) {
  return text.empty() ? dp(32) : text_width(text, kStrong) + dp(icon != nullptr ? 45 : 22);
}

bool button(const Button& button, ImVec2 size) {
  if (size.x == 0) size.x = button_width(button.text, button.icon);
  if (size.y == 0) size.y = dp(32);
  const std::string label =
      join({button.icon == nullptr ? button.text : "", "###", button.key.empty() ? button.name : button.key});
  const UseFont use(kStrong);
  ImGui::BeginDisabled(!button.enabled);
  push_button_style(button);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, (size.y - ImGui::GetFontSize()) / 2});
  const bool pressed = ImGui::Button(label.c_str(), size) && !(button.single_click && frame().repeated_click);
  const bool named = button.icon == nullptr ||
                     draw_icon_and_text(Box::of_item(), button.icon, button.text,
                                        button.look == Look::kStacked, ImGui::GetColorU32(ImGuiCol_Text));
  ImGui::PopStyleVar(2);
  ImGui::PopStyleColor(4);
  ImGui::EndDisabled();
  if (!named && button.help.empty()) item_tooltip(button.name);
  return mirror_item({.role = button.on             ? (button.acts_on_grid ? Role::kToggleKey : Role::kToggle)
                              : button.acts_on_grid ? Role::kKey
                                                    : Role::kButton,
                      .name = std::string(button.name),
                      .help = std::string(button.help),
                      .enabled = button.enabled,
                      .on = button.on.value_or(false)}) ||
         pressed;
}

bool switch_button(const std::string& name, bool on, const std::string& help) {
  const bool pressed = ImGui::InvisibleButton(name.c_str(), dp(44, 32));
  const Box track = Box::of_item().centred(dp(38, 22));
  fill(track, on ? theme().accent : theme().faint, 11);
  disc({on ? track.right() - dp(11) : track.x + dp(11), track.centre().y}, dp(8), theme().card);
  return mirror_item({.role = Role::kSwitch, .name = name, .help = help, .on = on}) || pressed;
}

std::optional<int> combo(Combo combo, ImVec2 size) {
  if (size.x == 0) size.x = room().x;
  const bool known = combo.chosen >= 0 && combo.chosen < std::ssize(combo.options);
  const std::string text = combo.preview.empty() && known ? combo.options[combo.chosen] : combo.preview;
  const std::string label = join({"##", combo.name});
  const ImGuiID id = ImGui::GetID(label.c_str());
  const ImGuiID list_id = ImGui::GetID((label + " list").c_str());
  std::optional<int> picked;

  push_frame_height(size.y > 0 ? size.y : dp(32));
  ImGui::SetNextItemWidth(size.x);
  ImGui::SetNextWindowSizeConstraints({}, ImGui::GetIO().DisplaySize - dp(8, 8));
  follow_dom_scroll(list_id);
  const bool open = ImGui::BeginCombo(label.c_str(), nullptr, ImGuiComboFlags_NoArrowButton);
  ImGui::PopStyleVar();
  if (open) {
    picked = combo_list(combo, id, list_id);
    ImGui::EndCombo();
  }

  // We draw the chosen text ourselves. Dear ImGui would cut it off in mid-letter, and on a phone its arrow
  // would leave no room for the text.
  const Box box = Box::of_item();
  const Box face{box.x + dp(10), box.y, box.w - dp(34), box.h};
  const bool fits = text_width(text, kBody) <= face.w;
  if (box.w < dp(96) && (!fits || !combo.preview.empty())) {
    draw_text(box.inset(dp(3), 0), text, kSmall, theme().ink, Align::kCentre);
  } else {
    draw_text(face, text, fits ? kBody : kSmall, theme().ink);
    draw_icon(icons::kDown, {box.right() - dp(16), box.centre().y}, dp(14), theme().muted);
  }
  const double last = combo.options.size() - 1.0;
  if (mirror_item({.role = Role::kSelect,
                   .name = combo.name,
                   .help = std::move(combo.help),
                   .value = static_cast<double>(combo.chosen),
                   .options = std::move(combo.options)})) {
    picked = std::clamp(frame().mirror.activation.value.value_or(0), 0.0, last);
  }
  return picked == combo.chosen ? std::nullopt : picked;
}

std::optional<double> slider(Node node, ImU32 colour, ImVec2 size) {
  constexpr double kLeast = 0;
  const std::string label = join({"##", node.name, " slider"});
  // The application's state lags a drag by some frames. So until the drag ends, the slider shows the value
  // that it last returned.
  Dragged& dragged = frame().dragged;
  double value = dragged.id == ImGui::GetID(label.c_str()) ? dragged.value : node.value;

  // Dear ImGui's frame and grab are made clear, and a thin track is drawn in their place.
  for (const ImGuiCol part : {ImGuiCol_FrameBg, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive,
                              ImGuiCol_Border, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive}) {
    ImGui::PushStyleColor(part, 0U);
  }
  push_frame_height(size.y);
  ImGui::BeginDisabled(!node.enabled);
  ImGui::SetNextItemWidth(size.x);
  const bool moved = ImGui::SliderScalar(label.c_str(), ImGuiDataType_Double, &value, &kLeast, &node.maximum,
                                         "##%.0f", ImGuiSliderFlags_NoInput);
  ImGui::EndDisabled();
  ImGui::PopStyleVar();
  ImGui::PopStyleColor(6);
  if (ImGui::IsItemActive()) dragged = {ImGui::GetItemID(), value};

  Box track = Box::of_item().centred({size.x - ImGui::GetStyle().GrabMinSize, dp(4)});
  fill(track, theme().border, 2);
  if (node.enabled) {
    track.w *= std::clamp(value / std::max(node.maximum, 1.0), 0.0, 1.0);
    fill(track, colour, 2);
    const ImVec2 thumb{track.right(), track.centre().y};
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) disc(thumb, dp(11), fade(colour, 0.18F));
    disc(thumb, dp(7), colour);
    disc(thumb, dp(3), theme().card);
  }
  node.role = Role::kRange;
  if (mirror_item(std::move(node))) return frame().mirror.activation.value;
  return moved ? std::optional(value) : std::nullopt;
}

// The typing is done in the mirror's <input>, which shows itself while it has the focus, since a phone offers
// no keyboard to a canvas.
std::optional<double> number_field(const std::string& name, double value, const std::string& help,
                                   float width, const std::string& hint) {
  std::string text = std::isnan(value) ? "" : printed("%.15g", value);
  push_frame_height(dp(32));
  ImGui::SetNextItemWidth(width);
  ImGui::InputTextWithHint(("##" + name).c_str(), hint.c_str(), text.data(), text.size() + 1,
                           ImGuiInputTextFlags_ReadOnly);
  ImGui::PopStyleVar();
  if (!mirror_item({.role = Role::kNumber, .name = name, .help = help, .text = text})) return std::nullopt;
  return frame().mirror.activation.value.value_or(NAN);
}

std::optional<int> tab_bar(const char* name, std::span<const Tab> tabs, int chosen, ImVec2 size) {
  if (size.y == 0) size.y = dp(32);
  const bool words = size.y >= dp(38);
  const auto own_width = [&](const Tab& tab) {
    return tab.icon == nullptr ? text_width(tab.name, kStrong) + 2 * dp(10)
           : words             ? text_width(tab.name, kTiny)
                               : 0;
  };
  float needed = 0;
  for (const Tab& tab : tabs) needed += own_width(tab);
  if (size.x == 0) size.x = std::min(needed, room().x);

  std::optional<int> picked;
  const Group group(name, Role::kTabList);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const UseFont use(kStrong);
  push_frame_height(size.y);
  ImGui::PushStyleVarX(ImGuiStyleVar_ItemInnerSpacing, 0);
  if (ImGui::BeginTabBar(name, ImGuiTabBarFlags_NoTooltip | ImGuiTabBarFlags_FittingPolicyShrink)) {
    for (int index = 0; index < std::ssize(tabs); ++index) {
      const Tab& tab = tabs[index];
      const bool on = index == chosen;
      const ImU32 colour = on ? theme().accent : theme().muted;
      ImGui::SetNextItemWidth(std::floor(own_width(tab) + (size.x - needed) / tabs.size()));
      ImGui::PushStyleColor(ImGuiCol_Text, colour);
      const std::string label = join({tab.icon != nullptr ? "##" : "", tab.name});
      if (ImGui::BeginTabItem(label.c_str(), nullptr, on ? ImGuiTabItemFlags_SetSelected : 0))
        ImGui::EndTabItem();
      ImGui::PopStyleColor();
      const Box box = Box::of_item();
      if (on) fill({box.x, box.bottom() - dp(2), box.w, dp(2)}, colour);
      if (tab.icon != nullptr && !draw_icon_and_text(box, tab.icon, tab.name, true, colour))
        item_tooltip(tab.name);
      const bool clicked = ImGui::IsItemClicked();
      if (mirror_item({.role = Role::kTab, .name = tab.name, .on = on}) || clicked) picked = index;
    }
    ImGui::EndTabBar();
  }
  ImGui::PopStyleVar(2);
  // A tab bar leaves the cursor on the next line. Covering it with a dummy item of its size lets the caller
  // go on with ImGui::SameLine.
  ImGui::SetCursorScreenPos(corner);
  ImGui::Dummy(size);
  return picked;
}

}  // namespace sudoku::ui
