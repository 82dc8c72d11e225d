#include "web/ui/panels/panels.hpp"

namespace sudoku::ui {

void exercise_view(const AppState& state, Memory& /*memory*/) {
  paragraph(state.exercise->question, kBody, theme().ink);
}

}  // namespace sudoku::ui
