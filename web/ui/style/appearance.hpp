#pragma once

#include <string>

#include "core/base/fields.hpp"

namespace sudoku::ui {

// What the host page has set with the --cuckoo-* properties.
struct Appearance {
  std::string font;
  PLAIN_FIELDS(font)
};

}  // namespace sudoku::ui
