// The reader's answer: what a key does to it, and how it is spoken.
#include "web/ui/panels/exercise/exercise.hpp"

namespace sudoku::ui {
namespace {

AnswerExercise blank_answer(const AppState& state) {
  const std::size_t cells = state.shape().cells();
  return {.entries = std::vector<Value>(cells), .struck = std::vector<ValueSet>(cells)};
}

}  // namespace

int answered_cell(const AppState& state) {
  const int target = state.exercise->task.target;
  return target >= 0 ? target : state.selection.cell;
}

ValueSet offered_values(const AppState& state) {
  const exercise::Task& task = state.exercise->task;
  const int cell = answered_cell(state);
  if (cell < 0 || state.exercise->is_over()) return 0;
  // Any value can be written, so that the keypad does none of the reader's thinking.
  return task.strikes ? task.candidates[cell] : task.filled[cell] == kBlank ? state.shape().all_values() : 0;
}

ValueSet chosen_values(const AppState& state) {
  const int cell = answered_cell(state);
  if (cell < 0) return 0;
  const Value entry = state.exercise->entries[cell];
  return entry != kBlank ? set_of(entry) : state.exercise->struck[cell];
}

void switch_value(const AppState& state, int value) {
  const ValueSet chosen = chosen_values(state);
  const ValueSet values = (value == kBlank ? chosen : set_of(value)) & offered_values(state);
  if (values == 0) return;
  const int cell = answered_cell(state);
  const bool takes_back = (values & chosen) != 0;
  const bool strikes = state.exercise->task.strikes;
  // An answer that writes is one value in one cell, so writing a value erases any other.
  AnswerExercise answer = blank_answer(state);
  if (strikes) {
    answer.struck = state.exercise->struck;
    answer.struck[cell] ^= values;
  } else if (!takes_back) {
    answer.entries[cell] = value;
  }
  const char* verb = strikes ? (takes_back ? "Put back " : "Struck ") : (takes_back ? "Erased " : "Wrote ");
  answer.sentence = join({verb, list_values(values), " in ", state.shape().cell_name(cell), "."});
  send(std::move(answer));
}

void start_again(const AppState& state) {
  AnswerExercise answer = blank_answer(state);
  answer.sentence = "The exercise starts again.";
  send(std::move(answer));
}

void hand_in(const AppState& state, ExerciseAction action) {
  if (!state.exercise->is_over())
    send(AnswerExercise{action, state.exercise->entries, state.exercise->struck});
}

std::string describe_exercise_cell(const AppState& state, int cell) {
  const Exercise& exercise = *state.exercise;
  const exercise::Task& task = exercise.task;
  Value filled = task.filled[cell];
  ValueSet written = set_or_empty(exercise.entries[cell]);
  ValueSet struck = exercise.struck[cell];
  ValueSet candidates = task.candidates[cell];
  // At the end the grid shows the step in place of the reader's answer.
  if (exercise.is_over()) {
    const exercise::Feedback& feedback = *exercise.feedback;
    filled = feedback.filled[cell];
    candidates = feedback.candidates[cell];
    written = struck = 0;
    for (const auto& [at, value] : feedback.step.removals) struck |= at == cell ? set_of(value) : 0;
    for (const auto& [at, value] : feedback.step.placements) written |= at == cell ? set_of(value) : 0;
  }
  std::string text = state.shape().cell_name(cell);
  const auto add = [&](const char* words, ValueSet values) {
    if (values != 0) text += join({words, list_values(values)});
  };
  if (filled != kBlank) {
    add(state.puzzle.givens[cell] != kBlank ? ", given " : ", decided ", set_of(filled));
  } else if (written != 0) {
    add(exercise.verdict == ExerciseVerdict::kShown ? ", holds " : ", entered ", written);
  } else {
    text += ", empty";
    if (task.shows_candidates) add(", candidates ", candidates & ~struck);
  }
  add(", struck ", struck);
  if (cell == task.target || play::holds(task.cells, cell)) text += ", marked";
  return text;
}

}  // namespace sudoku::ui
