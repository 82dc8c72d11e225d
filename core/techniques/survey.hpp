#pragma once

#include <utility>

#include "core/techniques/position.hpp"

namespace sudoku::techniques {

// A position, with what several finders need to know about it.
class Survey : public Position {
 public:
  explicit Survey(Position position) : Position(std::move(position)) {}
};

}  // namespace sudoku::techniques
