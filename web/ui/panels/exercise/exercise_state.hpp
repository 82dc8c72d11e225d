#pragma once

#include <string>
#include <vector>

#include "core/base/fields.hpp"
#include "core/grid/puzzle.hpp"

namespace sudoku::ui {

enum class ExerciseVerdict { kOpen, kWrong, kPartly, kRight, kShown };

// The move that the author asks for, and the reader's answer so far.
struct Exercise {
  std::string kind;
  std::string question;
  std::vector<Value> entries;    // a value a cell, or 0
  std::vector<ValueSet> struck;  // a set a cell
  ExerciseVerdict verdict = ExerciseVerdict::kOpen;
  PLAIN_FIELDS(kind, question, entries, struck, verdict)
};

// The exercise's one command.
struct AnswerExercise {
  std::vector<Value> entries;
  std::vector<ValueSet> struck;
  PLAIN_FIELDS(entries, struck)
};

}  // namespace sudoku::ui
