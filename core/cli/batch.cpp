#include "core/cli/batch.hpp"

#include <algorithm>
#include <chrono>

#include "core/base/text.hpp"

namespace sudoku::cli {
namespace {

constexpr std::size_t kJobsAThread = 256;  // enough to keep the others busy during one slow job
constexpr std::size_t kMostDistinctNotes = 20;

}  // namespace

Flag Batch::threads_flag() {
  return {"--threads", "N", "How many threads share the work (default 1); the order of the output stays"};
}

Batch::Batch(const FlagValues& flags) {
  const std::size_t threads = flags.threads(1);
  if (flags.has("--trace")) trace_.emplace(flags.text("--trace"));
  try {
    while (threads > 1 && threads_.size() < threads) threads_.emplace_back([this] { serve(); });
  } catch (const std::system_error& error) {
    stop();
    throw Failure(join({"Cannot start ", threads, " threads: ", error.what(), "."}));
  }
}

Batch::~Batch() { stop(); }

void Batch::stop() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  changed_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void Batch::serve() {
  while (true) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return stopping_ || !waiting_.empty(); });
    if (stopping_) return;
    auto task = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();
    task();
  }
}

void Batch::enqueue(std::function<Answer()> job) {
  std::packaged_task<Answer()> task(std::move(job));
  answers_.push_back(task.get_future());
  {
    const std::lock_guard lock(mutex_);
    waiting_.push_back(std::move(task));
  }
  changed_.notify_one();
  const std::size_t most = kJobsAThread * threads_.size();
  if (answers_.size() < most) return;
  // Waiting for the oldest answer would wake this thread after every job, and take a core from the others.
  // So it sleeps until half of the queue is done.
  answers_[most / 2].wait_for(std::chrono::milliseconds(20));
  while (answers_.size() > most / 2) report_oldest();
}

void Batch::report_oldest() {
  if (answers_.front().wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) flush_output();
  report(answers_.front().get());
  answers_.pop_front();
}

void Batch::report(const Answer& answer) {
  const auto print_at_line = [&](const std::string& text) {
    print_message(answer.line == 0 ? text : join({"Line ", answer.line, ": ", text}));
  };
  if (trace_) trace_->write(answer.trace);
  print(answer.output);
  // Slow answers would otherwise wait in the buffer for hundreds more.
  if (const double now = steady_seconds(); now - flushed_at_ > kSliceSeconds) {
    flush_output();
    flushed_at_ = now;
  }
  status_ = std::max(status_, answer.status);
  if (!answer.message.empty()) print_at_line(answer.message);
  for (const std::string& note : answer.notes) {
    if (note_counts_.size() == kMostDistinctNotes && !note_counts_.contains(note)) {
      ++omitted_notes_;
    } else if (++note_counts_[note] == 1) {
      print_at_line(note);
    }
  }
}

void Batch::drain() {
  while (!answers_.empty()) report_oldest();
  flush_output();
}

int Batch::finish() {
  drain();
  for (const auto& [note, count] : note_counts_) {
    if (count > 1) print_message(join({count, " times in all: ", note}));
  }
  if (omitted_notes_ > 0) print_message(join({"Further notes, not shown: ", omitted_notes_, "."}));
  return status_;
}

}  // namespace sudoku::cli
