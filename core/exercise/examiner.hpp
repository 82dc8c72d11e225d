#pragma once

#include <optional>
#include <span>

#include "core/base/result.hpp"
#include "core/exercise/exercise.hpp"
#include "core/techniques/position.hpp"

namespace sudoku::exercise {

using techniques::Candidate;
using techniques::Step;

// Sets one exercise and marks answers to it. Each kind of exercise finds the steps that answer it, and says
// why anything else does not. Marking is the same for all.
class Examiner {
 public:
  virtual ~Examiner() = default;

  // Does a unit of the work of setting the exercise, and returns whether that was the last.
  virtual bool advance() = 0;
  // Whether work is left that only the explanation of the answer needs. If so, this does a unit of it.
  virtual bool prepare_explanation() { return false; }

  // Once it is set: the task, or why this puzzle has no such exercise.
  Result<Task> task() const;
  // An answer is the candidates that the reader struck, or the values written, whichever the task asks for.
  // It is right if it has all the conclusions of one step, and each of its candidates is a conclusion of some
  // step.
  Feedback mark(std::span<const Candidate> answer) const;
  // For a reader who gives up: the step that is nearest to the answer so far.
  Feedback show(std::span<const Candidate> answer) const;

 protected:
  explicit Examiner(const Shape& shape) : shape_(shape) {}

  // Why a candidate of the answer is wrong. The reason must not give the right answer away.
  virtual std::string why_wrong(Candidate candidate) const = 0;
  // The step in words and as a picture. By default it is drawn on the task's own grid.
  virtual Feedback explain(const Step& step) const;

  // Either of these ends the setting of the exercise. They return true, so that `advance` can return their
  // result.
  bool refuse(std::string message);
  bool set(std::string prompt, std::vector<Step> steps);

  void show_position(const techniques::Position& position);
  // Why a value cannot be written in a cell, if the grid alone shows that. Otherwise empty.
  std::string why_ruled_out(Candidate candidate) const;

  const Shape& shape_;
  Task task_;
  std::vector<Step> steps_;
  bool part_suffices_ = false;  // one removal of a step is a whole answer

 private:
  const std::vector<Candidate>& conclusions(const Step& step) const;
  int count_missing(const Step& step, std::span<const Candidate> answer) const;
  const Step& nearest_step(std::span<const Candidate> answer) const;
  Feedback reveal(const Step& step, ExerciseVerdict verdict) const;

  std::optional<Error> refusal_;
};

std::vector<ValueSet> candidates_of(const techniques::Position& position);

}  // namespace sudoku::exercise
