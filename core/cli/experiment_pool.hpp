#pragma once

#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <condition_variable>
#include <cstdio>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>

#include "core/base/wording.hpp"
#include "core/cli/command.hpp"
#include "core/cli/console.hpp"
#include "core/cli/disk.hpp"
#include "core/experiment/schedule.hpp"

namespace sudoku::cli {

// The cores that this process may use, which a batch scheduler may have narrowed.
inline int usable_cores() {
#ifdef __linux__
  if (cpu_set_t cores; sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return std::max(static_cast<int>(std::thread::hardware_concurrency()), 1);
}

// Whether standard error is a terminal. In WebAssembly isatty() is true for a pipe too, so the kind of file
// is checked as well.
inline bool shows_on_terminal() {
  std::error_code missing;
  return isatty(STDERR_FILENO) == 1 && std::filesystem::is_character_file("/dev/stderr", missing);
}

inline std::string clock_text(double seconds) {
  const auto whole = static_cast<std::int64_t>(std::ceil(seconds));
  if (whole < 100) return join({whole, " s"});
  const std::int64_t minutes = (whole + 30) / 60;
  return minutes < 100 ? join({minutes, " min"}) : join({minutes / 60, " h ", minutes % 60, " min"});
}

// Does a schedule's runs, with progress on standard error. Each run goes into the journal as it ends.
class RunPool {
 public:
  RunPool(experiment::Schedule& schedule, const experiment::Plan& plan, Journal& journal)
      : schedule_(schedule), plan_(plan), journal_(journal) {}

  // The first fault stops the work and is thrown.
  void run(int threads) {
    std::vector<std::thread> workers;
    guarded([&] {
      show(start_);
      if (!kHasThreads) return work();
      while (threads-- > 0) workers.emplace_back([this] { guarded([this] { work(); }); });
      watch();
    });
    if (terminal_) std::fputs("\r\33[K", stderr);
    for (std::thread& worker : workers) worker.join();
    if (fault_) std::rethrow_exception(fault_);
    journal_.sync();
  }

 private:
  static constexpr double kSliceSeconds = 0.2;

  bool over() const { return failed_ || schedule_.finished(); }

  // Keeps the first exception of any thread for run() to throw, and wakes the threads that wait.
  void guarded(const std::function<void()>& action) {
    try {
      action();
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (!failed_.exchange(true)) fault_ = std::current_exception();
    }
    more_work_.notify_all();
    ended_.notify_all();
  }

  void show(const experiment::Progress& now) const {
    std::string line = grouped(now.done) + " of " + counted(now.done + now.left, "run");
    if (now.work_done > start_.work_done) {
      const double pace = (steady_seconds() - began_) / (now.work_done - start_.work_done);
      line += ", about " + clock_text(now.work_left * pace) + " left";
    }
    std::fprintf(stderr, terminal_ ? "\r%s\33[K" : "%s\n", line.c_str());
  }

  // On a terminal the line of progress is rewritten in place; a log gets one every ten seconds.
  double seconds_between_lines() const { return terminal_ ? 0.25 : 10; }

  // The main thread's part while the others work: it shows the progress and syncs the journal.
  void watch() {
    const std::chrono::duration<double> interval(seconds_between_lines());
    std::unique_lock lock(mutex_);
    while (!ended_.wait_for(lock, interval, [this] { return over(); })) {
      const experiment::Progress progress = schedule_.progress();
      lock.unlock();
      show(progress);
      journal_.sync();
      lock.lock();
    }
  }

  // WebAssembly has no threads, so watch() never runs there, and work() shows the progress between runs.
  void show_if_due() {
    if (kHasThreads || steady_seconds() - shown_at_ < seconds_between_lines()) return;
    shown_at_ = steady_seconds();
    show(schedule_.progress());
    journal_.sync();
  }

  void work() {
    while (const auto trial = next_trial()) {
      solve::Run run = experiment::start_run(plan_, *trial);
      while (!run.work(steady_seconds, kSliceSeconds)) {
        if (failed_) return;
      }
      experiment::Record record = experiment::record_of(*trial, run);
      show_if_due();
      keep(write_record(plan_, record));
      const std::lock_guard lock(mutex_);
      schedule_.finish(std::move(record));
      more_work_.notify_all();
    }
  }

  std::optional<experiment::Trial> next_trial() {
    std::unique_lock lock(mutex_);
    std::optional<experiment::Trial> trial;
    more_work_.wait(lock, [&] { return over() || (trial = schedule_.take()); });
    return trial;
  }

  // A failed write may leave half a line, which would spoil the next one, so nothing is written after it.
  // The flag is set during each write, and so stays set if the write throws.
  void keep(const std::string& line) {
    const std::lock_guard lock(journal_mutex_);
    if (std::exchange(journal_torn_, true)) return;
    journal_.append(line);
    journal_torn_ = false;
  }

  experiment::Schedule& schedule_;
  const experiment::Plan& plan_;
  Journal& journal_;
  bool terminal_ = shows_on_terminal();
  double began_ = steady_seconds();
  double shown_at_ = began_;
  experiment::Progress start_ = schedule_.progress();
  std::mutex mutex_;
  std::mutex journal_mutex_;
  std::condition_variable more_work_;
  std::condition_variable ended_;
  std::atomic<bool> failed_ = false;
  bool journal_torn_ = false;
  std::exception_ptr fault_;
};

}  // namespace sudoku::cli
