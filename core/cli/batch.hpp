#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <map>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "core/cli/command.hpp"
#include "core/cli/console.hpp"
#include "core/cli/disk.hpp"

namespace sudoku::cli {

inline constexpr double kSliceSeconds = 0.05;

// What one job prints.
struct Answer {
  std::string output = {};  // for standard output
  int status = kSuccess;
  std::int64_t line = 0;                // of the input, or 0
  std::string message = {};             // for standard error
  std::vector<std::string> notes = {};  // for standard error too, but a note that repeats is only counted
  std::string trace = {};               // for the file of --trace
};

// Runs jobs on some threads and prints their answers in the order given, holding only a few at a time.
class Batch {
 public:
  explicit Batch(const FlagValues& flags);
  ~Batch();
  static Flag threads_flag();
  bool is_tracing() const { return trace_.has_value(); }

  // The job returns an Answer. It and its arguments are copied only if another thread is to run it.
  template <class Job, class... Arguments>
  void add(const Job& job, const Arguments&... arguments) {
    if (threads_.empty()) return report(job(arguments...));
    enqueue([=] { return job(arguments...); });
  }
  // Waits for the jobs so far and prints their answers.
  void drain();
  // Drains the batch, says how often each note was repeated, and returns the exit status.
  int finish();

  // Runs a job of core/solve to its end, a slice at a time, so that it can be dropped if the batch stops.
  template <class SolveJob>
  void complete(SolveJob& job) {
    while (!job.work(steady_seconds, kSliceSeconds) && !stopping_) {
      if (threads_.empty()) flush_output();  // or earlier answers would wait for this job
    }
  }

 private:
  void enqueue(std::function<Answer()> job);
  void serve();
  void stop();
  void report(const Answer& answer);
  void report_oldest();

  std::deque<std::future<Answer>> answers_;
  std::map<std::string, std::int64_t> note_counts_;
  std::int64_t omitted_notes_ = 0;
  int status_ = kSuccess;
  double flushed_at_ = 0;
  std::optional<OutputFile> trace_;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::packaged_task<Answer()>> waiting_;
  std::atomic<bool> stopping_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace sudoku::cli
