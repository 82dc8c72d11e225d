// What lab.wasm offers the lab's workers. web/bridge/bridge.hpp tells how to add to it.
#include <emscripten.h>

#include "core/experiment/schedule.hpp"
#include "web/bridge/bridge.hpp"
#include "web/lab/engine/descriptions.hpp"

namespace sudoku::experiment::lab {
namespace {

// A page keeps every run twice, and a module has 2 GB at most.
constexpr int kMostRunsInBrowser = 200'000;
// Short runs travel in batches of about this long, so that messages do not outweigh them.
constexpr double kBatchSeconds = 0.05;
constexpr int kLargestBatch = 256;

double browser_clock() { return emscripten_get_now() / 1000; }

// Runs that a worker does one after another. Each gives a line of a results file.
struct Batch {
  // Works for about this long, and returns whether all the runs have ended.
  bool work(double seconds) {
    const double deadline = browser_clock() + seconds;
    do {
      const Trial trial = trials[lines.size()];
      if (!run) run.emplace(start_run(plan, trial));
      if (!run->work(browser_clock, seconds)) break;
      lines.push_back(write_record(plan, record_of(trial, *run)));
      run.reset();
    } while (lines.size() < trials.size() && browser_clock() < deadline);
    return lines.size() == trials.size();
  }
  const std::vector<std::string>& result() const { return lines; }

  const Plan& plan;
  std::vector<Trial> trials;
  std::vector<std::string> lines = {};
  std::optional<solve::Run> run = {};
};

// One experiment in one worker. The coordinator schedules and reports, and the other workers only do batches.
class Experiment {
 public:
  explicit Experiment(Plan plan) : results_(std::move(plan)) {}

  // Returns how many of the lines were damaged.
  int add_lines(const std::string& lines) {
    const int damaged = results_.add_lines(lines);
    reschedule();
    return damaged;
  }

  // Forgets which runs are under way, so that they are handed out again.
  void reschedule() { schedule_.emplace(results_); }

  // Takes in the lines of a finished batch, and hands out the next batch.
  std::vector<Trial> exchange(const std::vector<std::string>& lines) {
    for (const std::string& line : lines) schedule_->finish(*read_record(results_.plan(), line));
    std::vector<Trial> batch;
    for (double seconds = 0; seconds < kBatchSeconds && batch.size() < kLargestBatch;) {
      const auto trial = schedule_->take();
      if (!trial) break;
      batch.push_back(*trial);
      seconds += schedule_->mean_seconds(trial->series).value_or(kBatchSeconds);
    }
    return batch;
  }

  std::unique_ptr<Batch> start(const std::vector<Trial>& trials) const {
    return std::make_unique<Batch>(Batch{results_.plan(), trials});
  }

  Progress progress() const { return schedule_->progress(); }
  Report report(Topic topic, const View& view) const { return describe_report(results_, topic, view); }
  RunList runs(const RunQuery& query) const { return describe_runs(results_, query); }

  Result<std::vector<std::uint8_t>> file(int index, const View& view) const {
    const auto content = exports()[index].write(results_, view);
    if (!content) return content.error();
    return std::vector<std::uint8_t>(content->begin(), content->end());
  }

 private:
  Results results_;
  std::optional<Schedule> schedule_;
};

Result<PlanInfo> check(const std::string& text) {
  const auto plan = read_plan(text, {}, kMostRunsInBrowser);
  if (!plan) return plan.error();
  return describe_plan(*plan);
}

// The text must have passed check(). The experiment has a schedule once add_lines() has been called.
std::unique_ptr<Experiment> open_experiment(const std::string& text) {
  return std::make_unique<Experiment>(std::move(*read_plan(text)));
}

}  // namespace

BRIDGE_EXPORTS(exports) {
  exports.function<describe_catalogue>("catalogue");
  exports.function<check>("check");
  exports.function<open_experiment>("open");
  exports.object<Experiment>()
      .method<&Experiment::add_lines>("addLines")
      .method<&Experiment::reschedule>("reschedule")
      .method<&Experiment::exchange>("exchange")
      .method<&Experiment::start>("start")
      .method<&Experiment::progress>("progress")
      .method<&Experiment::report>("report")
      .method<&Experiment::runs>("runs")
      .method<&Experiment::file>("file");
  exports.object<Batch>().method<&Batch::work>("work").method<&Batch::result>("result");
  exports.constant("BUDGET_KEYS", budget_keys());
  exports.constant("ALL_PUZZLES", kAllPuzzles);
  exports.constant("MOST_FILE_BYTES", kMostBytes);
}

}  // namespace sudoku::experiment::lab
