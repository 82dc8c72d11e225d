#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "core/experiment/results.hpp"

namespace sudoku::experiment {

// The part of an experiment that one process does.
struct Shard {
  int number = 1;  // from 1 to count
  int count = 1;
};

struct Progress {
  std::int64_t done = 0;
  std::int64_t left = 0;  // an estimate where a series runs until enough are solved
  double work_done = 0;   // seconds, summed over runs
  double work_left = 0;   // an estimate, in the same seconds
  PLAIN_FIELDS(done, left, work_done, work_left)
};

// Hands out the runs that are not done yet. The series take turns, so that partial results and the estimate
// of the time left are representative. A series that stops at a number of solved runs gets another run only
// if it would need one even if all its running ones succeeded. So the set of runs that get done does not
// depend on how many are done at once.
class Schedule {
 public:
  explicit Schedule(Results& results, Shard shard = {});

  // Nothing if all is done, or if what comes next depends on a run that is under way.
  std::optional<Trial> take();
  // Takes in the record of a run that was handed out.
  void finish(Record record);
  bool finished() const { return ready_.empty() && running_ == 0; }

  // The mean of the series' runs so far; nothing before the first.
  std::optional<double> mean_seconds(int series) const;
  Progress progress() const;

 private:
  struct SeriesState {
    int next = 0;               // the index of the next run to hand out
    int stride = 1;             // from one run of this shard to its next
    int owned = 0;              // the most runs that this shard does
    int solved_or_running = 0;  // runs before `next` that are solved or under way
    int done = 0;
    int solved = 0;
    double seconds = 0;
    bool queued = false;

    void count(const Record& record) {
      ++done;
      solved += record.solved() ? 1 : 0;
      seconds += record.seconds;
    }
  };

  // Passes over the runs that are done, and queues the series if another is needed.
  void queue_if_needed(int series);

  Results& results_;
  std::vector<SeriesState> states_;
  std::deque<int> ready_;
  int running_ = 0;
};

}  // namespace sudoku::experiment
