#include "web/ui/frame.hpp"

namespace sudoku::ui {

void send(Command command) { frame().commands.push_back(std::move(command)); }

}  // namespace sudoku::ui
