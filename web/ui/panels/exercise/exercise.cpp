// The question, the keypad, the verdict and the buttons, and where they go in a box of any size.
#include "web/ui/panels/exercise/exercise.hpp"

#include "web/ui/panels/grid/grid_window.hpp"
#include "web/ui/panels/grid/step_picture.hpp"

namespace sudoku::ui {
namespace {

// The sizes of the parts, in a column of this width.
struct ExerciseColumn {
  ExerciseColumn(const AppState& state, float across, float height)
      : width(across),
        is_tight(across < dp(230) || height < dp(260)),
        gap(dp(is_tight ? 3 : 6)),
        line(dp(is_tight ? 26 : 36)),
        font{is_tight ? 12.F : 14.F} {
    const int side = state.shape().side();
    const int most_columns = std::max<int>(1, (width + dp(3)) / dp(27));
    key_rows = (side + most_columns - 1) / most_columns;
    key_height = key_rows > 1 ? std::min(line, dp(28)) : line;
    const Exercise& exercise = *state.exercise;
    prompt = exercise.question.empty() ? exercise.task.prompt : exercise.question;
    prompt_height = std::min(text_size(prompt, {font.size, true}, width).y, std::floor(height / 3));
  }
  float keypad_height() const { return key_rows * (key_height + dp(3)) - dp(3); }

  float width;
  bool is_tight;
  float gap;
  float line;  // the height of a button
  Font font;
  int key_rows;
  float key_height;
  std::string_view prompt;
  float prompt_height;
};

void exercise_prompt(const ExerciseColumn& column, ImVec2 corner) {
  ImGui::SetCursorScreenPos(corner);
  const Region region("Question", {column.width, column.prompt_height}, {});
  paragraph(column.prompt, {column.font.size, true}, theme().ink);
}

// Each key is a toggle, which is on while its value is struck or written. Typing the value presses it.
void exercise_keypad(const AppState& state, const ExerciseColumn& column, ImVec2 corner) {
  ImGui::SetCursorScreenPos(corner);
  const Group group("Keypad");
  const int side = state.shape().side();
  const int columns = (side + column.key_rows - 1) / column.key_rows;
  const float pitch = (column.width + dp(3)) / columns;
  for (int value = 1; value <= side; ++value) {
    const auto [row, place] = std::div(value - 1, columns);
    ImGui::SetCursorScreenPos(corner + ImVec2{std::round(place * pitch), row * (column.key_height + dp(3))});
    const std::string symbol(1, symbol_of(value));
    const bool on = contains(chosen_values(state), value);
    const bool pressed = button({.name = symbol,
                                 .text = symbol,
                                 .look = Look::kOutlined,
                                 .enabled = contains(offered_values(state), value),
                                 .on = on,
                                 .acts_on_grid = true},
                                {std::floor(pitch) - dp(3), column.key_height});
    if (on && state.exercise->task.strikes)
      draw_icon(icons::kStrike, Box::of_item().centre(), dp(22), theme().danger);
    const bool is_typed = typed() == symbol_of(value) && !ImGui::GetIO().KeyCtrl;
    frame().input_used |= is_typed;
    if (pressed || is_typed) switch_value(state, value);
  }
}

// Until there is a verdict, its place says how to answer.
void exercise_verdict(const Exercise& exercise, const ExerciseColumn& column, const Box& box) {
  const bool judged = exercise.verdict != ExerciseVerdict::kOpen;
  const std::string_view words = exercise.feedback           ? std::string_view(exercise.feedback->sentence)
                                 : exercise.task.target >= 0 ? "Choose a value for the marked cell."
                                 : exercise.task.strikes ? "Choose a cell, then the values to strike in it."
                                                         : "Choose a cell, then its value.";
  ImGui::SetCursorScreenPos(box.min());
  // Each kind of verdict has its own window, so that a new one is read from its first line.
  ImGui::PushID(static_cast<int>(exercise.verdict));
  {
    const Region region("Verdict", box.size(), dp(!judged ? 0 : column.is_tight ? 7 : 10, 2));
    const float top = ImGui::GetCursorScreenPos().y;
    paragraph(words, column.is_tight ? kSmall : kBody, judged ? theme().ink : theme().muted);
    if (exercise.is_over() && exercise.task.strikes && !exercise.feedback->step.technique.empty())
      step_legend(exercise.feedback->step);
    const std::array colours{theme().danger, theme().amber, theme().teal, theme().accent};
    if (judged) {
      ImGui::PushClipRect(box.min(), box.max(), false);
      fill({box.x, top, dp(3), Box::of_item().bottom() - top},
           colours[static_cast<int>(exercise.verdict) - 1]);
      ImGui::PopClipRect();
    }
  }
  if (exercise.feedback) keep_in_view(words.size());
  ImGui::PopID();
}

// Returns the factor that the zoom buttons ask for. Check, Show me and Try again are disabled and never
// removed, so that the focus is not lost.
float exercise_buttons(const AppState& state, const Memory& memory, const ExerciseColumn& column,
                       ImVec2 corner) {
  const Exercise& exercise = *state.exercise;
  ImGui::SetCursorScreenPos(corner);
  const bool zooms = offers_zoom(state.shape(), memory);
  const float zoom_by = zooms ? zoom_buttons(state.shape(), memory, {dp(26), column.line}) : 1;
  const float width = std::floor((column.width - (zooms ? 2 * dp(26) : 0) - 2 * column.gap) / 3);
  const bool has_words = width >= button_width("Try again") - dp(14);
  const auto action = [&](const char* name, Icon icon, bool enabled, Look look) {
    const bool pressed = button(
        {.name = name, .icon = has_words ? nullptr : icon, .text = name, .look = look, .enabled = enabled},
        {width, column.line});
    ImGui::SameLine(0, column.gap);
    return pressed;
  };
  const bool is_open = !exercise.is_over();
  const bool has_begun =
      !is_open || std::ranges::max(exercise.entries) != kBlank || std::ranges::max(exercise.struck) != 0;
  if (action("Check", icons::kTick, is_open, is_open ? Look::kPrimary : Look::kOutlined))
    hand_in(state, ExerciseAction::kCheck);
  if (action("Show me", icons::kEye, is_open, Look::kOutlined)) hand_in(state, ExerciseAction::kShow);
  if (action("Try again", icons::kUndo, has_begun, Look::kOutlined) && has_begun) start_again(state);
  return zoom_by;
}

// The keypad, the buttons and the verdict. Once the exercise is over, the verdict takes the keypad's room
// too. A printed page gets the verdict alone. Returns the factor to zoom by.
float exercise_controls(const AppState& state, const Memory& memory, const ExerciseColumn& column,
                        const Box& box) {
  if (state.appearance.on_paper) {
    if (state.exercise->feedback) exercise_verdict(*state.exercise, column, box);
    return 1;
  }
  float top = box.y;
  if (!state.exercise->is_over()) {
    exercise_keypad(state, column, box.min());
    top += column.keypad_height() + column.gap;
  }
  const float zoom_by = exercise_buttons(state, memory, column, {box.x, top});
  top += column.line + column.gap;
  exercise_verdict(*state.exercise, column, {box.x, top, box.w, box.bottom() - top});
  return zoom_by;
}

}  // namespace

void exercise_view(const AppState& state, Memory& memory) {
  const bool beside = room().x > std::max(room().y * 1.25F, dp(340));
  // A box that is too low scrolls, since the grid is of no use unless it can be read.
  const Region region("Exercise", room(), dp(3, 3));
  const float least_height = dp(beside ? 170 : 290);
  const Box whole = Box::at(ImGui::GetCursorScreenPos(), {room().x, std::max(room().y, least_height)});
  const float largest_grid = state.shape().side() * dp(76) + label_gutter();
  Box grid;
  Box words;
  if (beside) {
    const float side = std::min({whole.h, largest_grid, std::floor(whole.w * 0.52F)});
    const Box both =
        whole.centred({std::min(whole.w, side + dp(420)), std::min(whole.h, std::max(side, dp(300)))});
    grid = {std::floor(both.x), std::floor(both.y), side, side};
    words = {grid.right() + dp(16), grid.y, both.w - side - dp(16), both.h};
  } else {
    words = {whole.x + std::floor(std::max(0.F, whole.w - dp(520)) / 2), whole.y, std::min(whole.w, dp(520)),
             whole.h};
  }
  const ExerciseColumn column(state, words.w, words.h);
  float top = words.y + column.prompt_height + column.gap;
  if (!beside) {
    const float least_verdict = dp(column.is_tight ? 52 : 66);
    const float keys = state.appearance.on_paper ? 0 : column.keypad_height() + column.line + 2 * column.gap;
    const float controls = keys + least_verdict + column.gap;
    const float side = std::max(dp(60), std::min({words.w, largest_grid, words.bottom() - top - controls}));
    grid = {words.x, top, words.w, side};
    top += side + column.gap;
  }

  // The parts are submitted in reading order, which puts the grid before the zoom buttons. So what they ask
  // for is stored, and the grid acts on it in the next frame.
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID zoom_by = ImGui::GetID("zoom by");
  exercise_prompt(column, words.min());
  exercise_board(state, memory, grid, storage.GetFloat(zoom_by, 1));
  storage.SetFloat(zoom_by,
                   exercise_controls(state, memory, column, {words.x, top, words.w, words.bottom() - top}));
}

}  // namespace sudoku::ui
