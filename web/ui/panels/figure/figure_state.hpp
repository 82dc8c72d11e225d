#pragma once

#include <string>
#include <vector>

#include "core/base/fields.hpp"

namespace sudoku::ui {

// What an author has chosen for one element. Elements that follow the same run each have their own.
struct Figure {
  std::string highlight;
  PLAIN_FIELDS(highlight)
};

}  // namespace sudoku::ui
