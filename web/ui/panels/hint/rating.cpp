#include "web/ui/panels/panels.hpp"

namespace sudoku::ui {
namespace {

// If the techniques could not finish the puzzle, the rating is only a lower bound.
std::string rating_words(const techniques::Rating& rating) {
  return join({printed(rating.solved ? "Rated %.1f · " : "At least %.1f · ", rating.rating), rating.title});
}

}  // namespace

float rating_width(const AppState& state) {
  return state.rating ? text_width(rating_words(*state.rating), kSmall) + dp(16) : 0;
}

void rating_button(const AppState& state, ImVec2 size) {
  const std::string words = rating_words(*state.rating);
  const char* help =
      "How hard the puzzle is, from 1 to about 11, and its hardest technique. Press to read of that.";
  if (button({.name = words, .help = help, .key = "rating"}, size))
    send(ShowTechnique{state.rating->hardest});
  draw_text(Box::of_item().inset(dp(7), 0), words, kSmall, theme().muted);
}

}  // namespace sudoku::ui
