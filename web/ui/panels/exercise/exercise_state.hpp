#pragma once

#include <optional>

#include "core/exercise/exercise.hpp"

namespace sudoku::ui {

using exercise::ExerciseVerdict;

// The move that the author asks for, and the reader's answer so far.
struct Exercise {
  std::string kind;
  std::string question;  // the author's, in place of the task's prompt
  exercise::Task task;
  std::vector<Value> entries;    // a value a cell, or 0
  std::vector<ValueSet> struck;  // a set a cell
  ExerciseVerdict verdict = ExerciseVerdict::kOpen;
  std::optional<exercise::Feedback> feedback;  // on the answer as it stands
  PLAIN_FIELDS(kind, question, task, entries, struck, verdict, feedback)

  bool is_over() const { return verdict >= ExerciseVerdict::kRight; }
};

enum class ExerciseAction { kWrite, kCheck, kShow };

// The exercise's one command.
struct AnswerExercise {
  ExerciseAction action = ExerciseAction::kWrite;
  std::vector<Value> entries;
  std::vector<ValueSet> struck;
  std::string sentence;  // what a screen reader is told of a change
  PLAIN_FIELDS(action, entries, struck, sentence)
};

}  // namespace sudoku::ui
