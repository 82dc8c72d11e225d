#include <utility>

#include "web/ui/panels/grid/board.hpp"
#include "web/ui/panels/grid/clues.hpp"
#include "web/ui/panels/grid/grid_window.hpp"
#include "web/ui/panels/grid/rule_editor.hpp"
#include "web/ui/panels/grid/step_picture.hpp"

namespace sudoku::ui {
namespace {

// These two fill the rest of the title's line, and return the factor that their buttons ask to zoom by.
float editing_title_line(const AppState& state, Memory& memory) {
  const ImVec2 size{dp(32), title_height()};
  const bool zooms = offers_zoom(state.shape(), memory);
  const float done = dp(58);
  const float width = size.x * (zooms ? 3 : 1) + dp(4) + done;
  if (state.shape().side() <= kMaxVariantSide) {
    ImGui::SameLine();
    tool_combo(state, {std::clamp(room().x - width - dp(4), dp(40), dp(190)), size.y});
  }
  align_right(width);
  const float zoom_by = zooms ? zoom_buttons(state.shape(), memory, size) : 1;
  const char* help = "Show the values that some solution has in each cell";
  if (button({.name = "Used candidates",
              .icon = icons::kDomains,
              .help = help,
              .on = state.used.has_value(),
              .acts_on_grid = true},
             size))
    send(SwitchUsedCandidates{});
  ImGui::SameLine(0, dp(4));
  if (button({.name = "Done", .text = "Done", .look = Look::kPrimary}, {done, size.y})) send(SwitchEditing{});
  return zoom_by;
}

float title_line(const AppState& state, Memory& memory, const Scene& scene) {
  const ImVec2 size{dp(32), title_height()};
  const bool zooms = offers_zoom(state.shape(), memory);
  const float rules = rules_button_width(state);
  const float width = size.x * (zooms ? 4 : 2) + dp(2) + (rules > 0 ? rules + dp(4) : 0);
  subtitle(scene.title, width + dp(6), {13, scene.solved}, scene.solved ? theme().teal : theme().muted);
  // On a narrow card there is no room, and the menu has the rating.
  const float rating = state.toolbar && !state.chapter ? rating_width(state) : 0;
  const bool rated = rating > 0 && room().x >= width + rating + dp(200);
  align_right(width + (rated ? rating : 0));
  if (rated) {
    rating_button(state, {rating, size.y});
    ImGui::SameLine(0, 0);
  }
  if (rules > 0) {
    rules_button({rules, size.y});
    ImGui::SameLine(0, dp(4));
  }
  const float zoom_by = zooms ? zoom_buttons(state.shape(), memory, size) : 1;
  if (state.chapter) {
    ImGui::Dummy(size);
    return zoom_by;
  }
  domains_button(memory, size);
  ImGui::SameLine(0, dp(2));
  unit_costs_button(state, memory, size);
  return zoom_by;
}

std::string editing_hint(const AppState& state, const Scene& scene) {
  if (!state.clashes.empty()) return "The marked givens repeat a value in a row, column or box.";
  if (state.used && !state.used->has_ended) return "Finding the values that solutions use…";
  if (state.used && state.used->unsettled > 0)
    return counted(state.used->unsettled, "other candidate") + " could not be settled in time.";
  if (state.draws_rules()) return drawing_hint(state);
  if (state.used) return "Each small value is in some solution.";
  if (scene.two_solutions) return "Two solutions are shown where they differ.";
  return state.selection.cell < 0 ? "Choose a cell, then a value." : "Type a value, or 0 for a blank.";
}

void caption(const AppState& state, const Scene& scene, ImVec2 size) {
  const int cell = state.selection.cell;
  if (state.editing)
    return label(state.busy.empty() ? editing_hint(state, scene) : state.busy + "…", kSmall, theme().muted,
                 size, Align::kCentre);
  if (cell < 0 && state.chapter && state.chapter != Chapter::kPruning) return ImGui::Dummy(size);
  if (cell < 0 && scene.step != nullptr) {
    const Region region("Legend", size, dp(16, 0));
    return step_legend(*scene.step);
  }
  if (cell < 0 || !state.snapshot) return grid_legend(scene, reserve(size));
  const float button_width = scene.cells[cell].struck != 0 ? dp(54) : 0;
  sentence_region("Selection", selection_sentence(state, scene), kBody, theme().ink,
                  {size.x - button_width, size.y});
  if (button_width == 0) return;
  ImGui::SameLine(0, 0);
  const char* words = state.selection.value > 0 ? "Next" : "Why?";
  if (button({.name = "Explain the next struck value", .text = words, .look = Look::kOutlined},
             {button_width, size.y}))
    explain_next_value(state, scene);
}

}  // namespace

void grid_legend(const Scene& scene, const Box& box, bool with_struck) {
  struct Entry {
    const char* text;
    ImU32 colour;
    bool shown = true;
    Icon mark = nullptr;
  };
  const bool egg = !scene.unit_costs.empty();
  std::array<Entry, 5> entries{{{"given", theme().ink},
                                {"filtered", theme().teal},
                                {scene.solved ? "found" : "tried", theme().accent, egg || scene.solved},
                                {"conflict", theme().danger, egg, icons::kCornerFlag},
                                {box.w > dp(470) ? "struck: click one for why" : "struck", theme().faint,
                                 with_struck && !scene.solved, icons::kStrike}}};
  const auto width_of = [](const Entry& entry) {
    return entry.shown ? text_width(entry.text, kTiny) + dp(25) : 0;
  };
  float width = -dp(8);
  // On a narrow line, the last entries are left out.
  for (Entry& entry : entries) {
    entry.shown &= width + width_of(entry) <= box.w;
    width += width_of(entry);
  }
  Box sample = Box::at(box.centred({width, dp(15)}).min(), dp(14, 15));
  for (const Entry& entry : entries) {
    if (!entry.shown) continue;
    const bool given = &entry == entries.data();
    if (given) fill(sample, theme().well, 2);
    draw_text(sample, "5", {12, given}, entry.colour, Align::kCentre);
    if (entry.mark != nullptr) draw_icon(entry.mark, sample.centre(), dp(14), entry.colour);
    draw_text({sample.x + dp(18), sample.y, width, sample.h}, entry.text, kTiny, theme().muted);
    sample.x += width_of(entry);
  }
}

std::string selection_sentence(const AppState& state, const Scene& scene) {
  const bool explained = state.snapshot->explanation && state.selection.value > 0;
  return explained ? state.snapshot->explanation->sentence
                   : scene.describe(state.shape(), state.selection.cell) + ".";
}

void domains_button(Memory& memory, ImVec2 size) {
  memory.domains ^= button(
      {.name = "Domains", .icon = icons::kDomains, .help = "Show each cell’s domain", .on = memory.domains},
      size);
}

void unit_costs_button(const AppState& state, Memory& memory, ImVec2 size) {
  const bool costs = shows_unit_costs(state, memory);
  const char* help = "Show how many values each row, column and box lacks";
  if (button({.name = "Unit costs", .icon = icons::kSum, .help = help, .on = costs}, size))
    memory.unit_costs = !costs;
}

void grid_panel(const AppState& state, Memory& memory) {
  const Scene scene(state, memory);
  if (state.is_figure()) return board(state, memory, scene, room(), std::exchange(memory.zoom_by, 1));
  // Moving the cursor by hand ends the run of typed values that Backspace can take back. After the last cell,
  // `typed_to` is one past the cursor, which cannot move on.
  if (std::min(memory.typed_to, state.shape().cells() - 1) != state.selection.cell) memory.typed_to = -1;
  // On a phone, every pixel of height goes to the cells.
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, is_small_screen() ? 0 : dp(2));
  const float gap = ImGui::GetStyle().ItemSpacing.y;
  const float zoom_by = state.editing ? editing_title_line(state, memory) : title_line(state, memory, scene);

  ImVec2 size = room();
  const bool editor_beside = state.editing && size.x > size.y * 1.5F;
  if (editor_beside) size.x -= std::min(std::floor(size.x / 2), dp(340));
  if (state.editing && !editor_beside) size.y -= editor_height(state.shape(), size.x) + gap;
  // A small card shows its caption only when there is something to say.
  const float footer = state.editing ? dp(24) : size.y > dp(280) || state.selection.cell >= 0 ? dp(34) : 0;
  ImGui::BeginGroup();
  board(state, memory, scene, {size.x, size.y - footer - gap}, zoom_by);
  if (footer > 0) caption(state, scene, {size.x, footer});
  ImGui::EndGroup();
  ImGui::PopStyleVar();
  if (editor_beside) ImGui::SameLine();
  if (state.editing) editor(state, memory);
}

}  // namespace sudoku::ui
