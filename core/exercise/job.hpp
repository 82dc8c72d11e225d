#pragma once

#include <memory>

#include "core/exercise/examiner.hpp"
#include "core/replay/filter_track.hpp"
#include "core/solve/slices.hpp"

namespace sudoku::exercise {

// What an author asks for, in the words of a link.
struct Request {
  std::string kind;  // "revision", "fill", "next", or a technique's name
  std::string filter;
  int revision = 0;
  std::vector<replay::Pick> picks;
  int cell = -1;
  PLAIN_FIELDS(kind, filter, revision, picks, cell)
};

// What a reader hands in.
struct Attempt {
  std::vector<Value> entries;    // a value a cell, or kBlank
  std::vector<ValueSet> struck;  // a set a cell
  bool gives_up = false;
  PLAIN_FIELDS(entries, struck, gives_up)
};

struct Marking {
  Task task;
  Feedback feedback;  // on the attempt, if there was one
  PLAIN_FIELDS(task, feedback)
};

// Sets an exercise and marks an attempt at it, a slice at a time, as the jobs of core/solve work. The same
// request always sets the same exercise, so the answer need not be kept between two attempts.
class ExerciseJob {
 public:
  // An error, here or as the result, names the attribute at fault and what it may be.
  static Result<std::unique_ptr<ExerciseJob>> start(const Puzzle& puzzle, const Request& request,
                                                    std::optional<Attempt> attempt, double time_limit);
  ExerciseJob(std::unique_ptr<Examiner> examiner, std::optional<Attempt> attempt, double time_limit);

  bool work(const solve::Clock& clock, double seconds);
  Result<Marking> result() const;

 private:
  bool advance();
  std::vector<Candidate> answer(const Task& task) const;

  std::unique_ptr<Examiner> examiner_;
  std::optional<Attempt> attempt_;
  double seconds_left_;
  bool is_set_ = false;
};

}  // namespace sudoku::exercise
