#pragma once

#include "web/ui/commands.hpp"

namespace sudoku::ui {

// What to try next, when a run has ended badly or left nothing to watch.
struct Advice {
  const char* sentence;
  const char* action = nullptr;  // a button's name, if one press can follow the advice
  Command command;
};

std::optional<Advice> advice_for(const AppState& state);

}  // namespace sudoku::ui
