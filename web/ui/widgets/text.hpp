#pragma once

#include <string>
#include <string_view>

#include "web/ui/style/fonts.hpp"
#include "web/ui/widgets/icons.hpp"
#include "web/ui/widgets/paint.hpp"

// Text that a screen reader gets too. None of these reads its text as a format or as a label with "##", so
// they are the ones to use for what a user wrote.
namespace sudoku::ui {

enum class Align { kLeft, kCentre, kRight };

// Wrapped to the width, if one is given.
ImVec2 text_size(std::string_view text, Font font, float width = -1);
float text_width(std::string_view text, Font font);

// ImGui::TextUnformatted, wrapped to the room that there is. A kStatus is read out when it changes.
void paragraph(std::string_view text, Font font, ImU32 colour, Role role = Role::kText);
// One line, cut short if there is no room for it. A size of 0 is the text's own.
void label(std::string_view text, Font font, ImU32 colour, ImVec2 size = {}, Align align = Align::kLeft);
void heading(std::string_view text);
// A sentence in a place of a fixed size. A long one gets smaller type, and then scrolls.
void sentence_region(const std::string& name, std::string_view text, Font font, ImU32 colour, ImVec2 size);
// What a panel says while it has nothing to show.
void placeholder(Icon icon, std::string_view text, ImVec2 size = room());

// Tells a screen reader what the last item shows.
void describe(std::string_view text, Role role = Role::kText);
// For custom widgets: draws one line in the middle of the box's height. It takes no room in the layout, and
// is not read out.
void draw_text(const Box& box, std::string_view text, Font font, ImU32 colour, Align align = Align::kLeft);
// The same, on a tinted pill.
void draw_chip(Box box, std::string_view text, ImU32 colour, Icon icon = nullptr);
float chip_width(std::string_view text, Icon icon = nullptr);

}  // namespace sudoku::ui
