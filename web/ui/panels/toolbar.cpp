#include "web/ui/panels/settings.hpp"

namespace sudoku::ui {
namespace {

struct Action {
  const char* name;
  Icon icon;
  std::optional<Dialog> dialog;  // none for the theme
  float words_from = 1500;       // the toolbar width from which it shows its name
  bool in_play = true;
};

// The first two are listed only in the menu: a wide toolbar has Open beside the title, and Print in Export's
// dialog. The last two never show their names in the toolbar.
constexpr std::array<Action, 9> kActions{{
    {"Open or paste", icons::kOpen, Dialog::kImport},
    {"Print", icons::kPrint, Dialog::kPrint},
    {"Share", icons::kShare, Dialog::kShare, 0},
    {"Export", icons::kExport, Dialog::kExport},
    {"Embed", icons::kEmbed, Dialog::kEmbed},
    {"Lab", icons::kLab, Dialog::kLab, 1500, false},
    {"Lessons", icons::kLessons, Dialog::kLessons, 0, false},
    {"Switch theme", icons::kTheme, std::nullopt, 1e6},
    {"Shortcuts", icons::kHelp, Dialog::kShortcuts, 1e6},
}};

bool action_button(const Action& action, ImVec2 size, Look look = Look::kQuiet) {
  if (!button({.name = action.name, .icon = action.icon, .text = action.name, .look = look}, size))
    return false;
  action.dialog ? send(OpenDialog{*action.dialog}) : send(SwitchTheme{});
  return true;
}

struct Badge {
  std::string text;
  std::string help;
  Icon icon;
  ImU32 colour;
};

constexpr const char* kLongestVerdict = "Several solutions";
constexpr const char* kByItsClues = " by its clues";

// How many solutions the puzzle has, as far as its givens and its known rules go.
Badge verdict_of_clues(const AppState& state) {
  if (!state.clashes.empty())
    return {"Givens clash", "The marked givens repeat a value.", icons::kWarning, theme().danger};
  const Verdict verdict = state.uniqueness.verdict;
  if (verdict == Verdict::kChecking)
    return {"Checking", "Counting the solutions.", icons::kWaiting, theme().muted};
  if (verdict == Verdict::kUnique)
    return {"Unique", "This puzzle has exactly one solution.", icons::kTick, theme().teal};
  if (verdict == Verdict::kMultiple) {
    return {kLongestVerdict, "Show two solutions in the cells where they differ.", icons::kSeveral,
            theme().violet};
  }
  if (verdict == Verdict::kNone)
    return {"No solution", "This puzzle has no solution.", icons::kCross, theme().danger};
  return {"Not known", "Counting the solutions took too long.", icons::kHelp, theme().muted};
}

Badge badge_of(const AppState& state) {
  Badge badge = verdict_of_clues(state);
  const Verdict verdict = state.uniqueness.verdict;
  if (state.may_hide_rules() && state.clashes.empty() && verdict >= Verdict::kNone) {
    badge.text += kByItsClues;
    badge.help += join({" ", picture::kLeftOutSentence});
  }
  return badge;
}

void verdict_badge(const AppState& state, Memory& memory, const Badge& badge, ImVec2 size) {
  const bool several = state.has_several_solutions();
  const bool pressed = ImGui::InvisibleButton("verdict", size);
  const Box box = Box::of_item().centred({size.x, dp(26)});
  draw_chip(box, badge.text, badge.colour, badge.icon);
  if (several && memory.both_solutions) outline(box, badge.colour, 13, 1.5F);
  const Role role = several ? Role::kToggle : Role::kText;
  const bool activated =
      mirror_item({.role = role, .name = badge.text, .help = badge.help, .on = memory.both_solutions});
  memory.both_solutions ^= several && (pressed || activated);
}

std::string title_of(const AppState& state) {
  return state.puzzle.title.empty() ? "Untitled puzzle" : state.puzzle.title;
}

float library_width(const std::string& title) {
  return std::min(text_width(title, kTitle) + dp(36), dp(280));
}

// The title is the user's own text, in which Dear ImGui would take ## for the end of a label. So it is drawn
// over a button that has none.
void library_button(const std::string& title, ImVec2 size) {
  const std::string name = "Puzzle library: " + title;
  if (button({.name = name, .help = "Choose another puzzle", .key = "library"}, size))
    send(OpenDialog{Dialog::kLibrary});
  const Box box = Box::of_item();
  draw_text({box.x + dp(8), box.y, box.w - dp(34), box.h}, title, kTitle, theme().ink);
  draw_icon(icons::kDown, {box.right() - dp(15), box.centre().y}, dp(15), theme().muted);
}

void puzzle_controls(const AppState& state, Memory& memory, ImVec2 size, bool with_open) {
  const std::string title = title_of(state);
  const Badge badge = badge_of(state);
  const float spare = size.x - dp(with_open ? 88 : 48);
  const float title_width = library_width(title);
  float badge_width = chip_width(badge.text, badge.icon);
  if (title_width + badge_width > spare) badge_width = dp(30);
  // Room is kept for the longest verdict, or one that arrives late would move the buttons under the pointer.
  const float longest =
      chip_width(join({kLongestVerdict, state.may_hide_rules() ? kByItsClues : ""}), icons::kSeveral);
  const float verdict_width = std::max(badge_width, std::min(longest, spare - title_width));
  const bool words = spare - title_width - verdict_width > dp(70);

  library_button(title, {std::min(title_width, spare - badge_width), size.y});
  ImGui::SameLine(0, dp(2));
  verdict_badge(state, memory, badge, {badge_width, size.y});
  ImGui::SameLine(0, verdict_width - badge_width + dp(6));
  const ImVec2 button_size{words ? 0 : dp(40), size.y};
  const char* help = "Open a file, or paste a puzzle or a link";
  if (with_open) {
    if (button({kActions[0].name, icons::kOpen, "Open", help}, button_size))
      send(OpenDialog{Dialog::kImport});
    ImGui::SameLine(0, 0);
  }
  if (button({.name = "Edit", .icon = icons::kEdit, .text = "Edit", .on = state.editing}, button_size)) {
    memory.menu_open = false;
    send(SwitchEditing{});
  }
}

// The button that switches between watching and playing. It has the same ID in both views, so it keeps the
// keyboard's focus and a second press leads back. A click leaves the focus in the grid, or else a player's
// first Space would press this button again and show the solution.
Button view_button(const AppState& state) {
  Button look = state.view == ViewKind::kPlay
                    ? Button{"Watch the search", icons::kEye, "Watch",
                             "See the computer solve this puzzle. Your game is kept."}
                    : Button{"Try it yourself", nullptr, "Try it", "Solve this puzzle yourself"};
  look.look = Look::kOutlined;
  look.key = "view";
  look.acts_on_grid = look.single_click = true;
  return look;
}

void switch_view(const AppState& state, Memory& memory, ImVec2 size) {
  if (button(view_button(state), size)) {
    memory.menu_open = false;
    send(SetView{state.view == ViewKind::kPlay ? ViewKind::kWatch : ViewKind::kPlay});
  }
  ImGui::SameLine(0, dp(4));
}

void play_toolbar(const AppState& state, Memory& memory, float width, float height) {
  const ImVec2 watch{width < dp(330) ? dp(40) : button_width("Watch", icons::kEye), height};
  const ImVec2 size{width < dp(480) ? dp(40) : button_width("Share", icons::kShare), height};
  const float right = watch.x + dp(4) + 2 * size.x;
  const std::string title = title_of(state);
  library_button(title, {std::min(library_width(title), room().x - right - dp(4)), height});
  align_right(right);
  switch_view(state, memory, watch);
  action_button(kActions[2], size);
  menu_button(memory, size);
}

void watch_toolbar(const AppState& state, Memory& memory, float width, float height) {
  const bool needs_menu = width < dp(1120);
  memory.menu_open &= needs_menu;
  const auto width_of = [&](const Action& action) {
    return width >= dp(action.words_from) ? button_width(action.name, action.icon) : dp(34);
  };
  const auto actions = std::span(kActions).subspan(needs_menu ? kActions.size() : 2);
  const float link_width = width < dp(1500) ? dp(36) : button_width("Copy link", icons::kLink);
  const float view_width = state.chapter ? 0 : button_width(view_button(state).text);
  const bool with_combos = width >= dp(860) && !memory.menu_open && !state.chapter;
  float right = view_width + dp(4) + link_width + (needs_menu ? dp(40) : 0) + (with_combos ? dp(364) : 0);
  for (const Action& action : actions) right += width_of(action);

  puzzle_controls(state, memory, {room().x - right - dp(4), height}, width >= dp(410));
  align_right(right);
  if (!state.chapter) switch_view(state, memory, {view_width, height});
  if (with_combos) {
    method_combo(state, {}, {dp(180), height});
    ImGui::SameLine(0, dp(6));
    filter_combo(state, {}, {dp(170), height});
    ImGui::SameLine(0, dp(8));
  }
  if (button({.name = "Copy link", .icon = icons::kLink, .text = "Copy link"}, {link_width, height}))
    send(CopyLink{});
  for (const Action& action : actions) {
    ImGui::SameLine();
    action_button(action, {width_of(action), height});
  }
  if (needs_menu) menu_button(memory, {dp(40), height});
}

}  // namespace

void toolbar(const AppState& state, Memory& memory) {
  const Group group("Toolbar");
  const float width = room().x;
  const float height = dp(36);
  ImGui::PushStyleVarX(ImGuiStyleVar_ItemSpacing, 0);
  if (width >= dp(600)) {
    const ImVec2 centre = reserve({dp(66), height}).centre();
    draw_icon(icons::kEgg, centre, dp(28), theme().accent);
    draw_icon(icons::kSpeckles, centre, dp(28), theme().page);
    ImGui::SameLine(0, dp(6));
  }
  (state.view == ViewKind::kPlay ? play_toolbar : watch_toolbar)(state, memory, width, height);
  ImGui::PopStyleVar();
}

void menu_button(Memory& memory, ImVec2 size) {
  ImGui::SameLine(0, 0);
  const Icon icon = memory.menu_open ? icons::kCross : icons::kMenu;
  memory.menu_open ^= button({.name = "Menu", .icon = icon, .text = "Menu", .on = memory.menu_open}, size);
}

void menu(const AppState& state, Memory& memory, ImVec2 size) {
  const Region region = card("More", size, {std::max(dp(14), (size.x - dp(480)) / 2), dp(10)});
  const bool in_play = state.view == ViewKind::kPlay;
  if (in_play) {
    game_options(state, memory);
  } else {
    if (state.rating) rating_button(state, {room().x, dp(32)});
    heading("Method");
    if (method_combo(state, {}, dp(0, 44))) memory.menu_open = false;
    heading("Filter");
    filter_combo(state, {}, dp(0, 44));
  }
  // Escape closes the menu, unless it has just closed a combo's list.
  if (!frame().input_used && ImGui::IsKeyPressed(ImGuiKey_Escape)) {
    memory.menu_open = false;
    frame().input_used = true;
  }
  if (!state.toolbar) return;
  ImGui::Dummy(dp(0, 8));
  if (!begin_columns("actions", 2)) return;
  for (const Action& action : kActions) {
    if (in_play && !action.in_play) continue;
    ImGui::TableNextColumn();
    if (action_button(action, {room().x, dp(48)}, Look::kOutlined)) memory.menu_open = false;
  }
  ImGui::EndTable();
}

}  // namespace sudoku::ui
