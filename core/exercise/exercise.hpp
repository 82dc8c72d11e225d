#pragma once

#include <string>
#include <vector>

#include "core/base/fields.hpp"
#include "core/techniques/step.hpp"

// What passes between an exercise and its reader, as plain data.
namespace sudoku::exercise {

// What the reader is shown. It holds nothing of the answer.
struct Task {
  std::string prompt;
  bool strikes = false;              // the answer is candidates to strike, and not a value to write
  int target = -1;                   // the cell to write in, if the reader has no choice
  std::vector<Value> filled;         // a value a cell, or kBlank
  std::vector<ValueSet> candidates;  // a set a cell; empty where there is nothing to strike or write
  bool shows_candidates = true;
  std::vector<int> cells;  // those that the prompt names; an arc's revised cell comes first
  bool is_arc = false;
  int unit = -1;  // the unit that the prompt names, if any
  PLAIN_FIELDS(prompt, strikes, target, filled, candidates, shows_candidates, cells, is_arc, unit)
};

enum class ExerciseVerdict { kOpen, kWrong, kPartly, kRight, kShown };

struct Feedback {
  ExerciseVerdict verdict = ExerciseVerdict::kOpen;
  std::string sentence;
  int faulty_cell = -1;  // of a wrong answer, the cell that the sentence is about
  // The rest is empty until the answer is right or shown: the step, and the grid to draw it on.
  techniques::Step step;
  std::vector<Value> filled;
  std::vector<ValueSet> candidates;
  PLAIN_FIELDS(verdict, sentence, faulty_cell, step, filled, candidates)
};

}  // namespace sudoku::exercise
