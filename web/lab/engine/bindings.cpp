#include <emscripten.h>
#include <emscripten/bind.h>

#include "core/experiment/exports/exports.hpp"
#include "core/experiment/schedule.hpp"
#include "web/lab/engine/descriptions.hpp"

namespace sudoku::experiment {
namespace {

using emscripten::val;

// A page keeps every run twice, and a module has 2 GB at most.
constexpr int kMostRunsInBrowser = 200'000;
// Short runs travel in batches of about this long, so that messages do not outweigh them.
constexpr double kBatchSeconds = 0.05;
constexpr int kLargestBatch = 256;

std::string failure_json(const Error& error) { return to_json(Json::object().set("error", error.message)); }

View view_from(const val& view) {
  return {.measure = measure_named(view["measure"].as<std::string>()).value_or(Measure::kEvaluations),
          .baseline = view["baseline"].as<int>(),
          .puzzle = view["puzzle"].as<int>(),
          .width = view["width"].as<int>()};
}

// One experiment in one worker. The desk's worker schedules and reports; a runner's only runs.
// Structured answers are JSON. All but check() and open() need an open experiment.
class Engine {
 public:
  static std::string offer() { return to_json(describe_offer()); }

  static std::string check(const std::string& text) {
    const auto plan = read_plan(text, {}, kMostRunsInBrowser);
    return plan ? to_json(describe_plan(*plan)) : failure_json(plan.error());
  }

  // Returns how many of the lines were damaged.
  int open(const std::string& text, const std::string& lines) {
    schedule_.reset();
    results_.emplace(std::move(*read_plan(text)));
    const int damaged = results_->add_lines(lines);
    reschedule();
    return damaged;
  }

  // Forgets the runs under way.
  void reschedule() { schedule_.emplace(*results_); }

  std::string take() {
    Json batch = Json::array();
    for (double seconds = 0; seconds < kBatchSeconds && batch.items.size() < kLargestBatch;) {
      const auto trial = schedule_->take();
      if (!trial) break;
      batch.push(Json::array_of(std::array{trial->series, trial->index}));
      seconds += schedule_->mean_seconds(trial->series).value_or(kBatchSeconds);
    }
    return to_json(batch);
  }

  void finish(const std::string& line) { schedule_->finish(*read_record(results_->plan(), line)); }

  std::string progress() const {
    const Progress progress = schedule_->progress();
    return to_json(Json::object()
                       .set("done", progress.done)
                       .set("left", progress.left)
                       .set("workDone", progress.work_done)
                       .set("workLeft", progress.work_left));
  }

  std::string sheet(const std::string& tab, const val& view) const {
    return to_json(describe_sheet(*results_, tab, view_from(view)));
  }

  std::string runs(int puzzle, int configuration, int from, int count) const {
    return to_json(describe_runs(*results_, results_->plan().series_of(puzzle, configuration), from, count));
  }

  // The bytes, or a message.
  val file(int index, const val& view) const {
    const auto content = exports()[index].write(*results_, view_from(view));
    if (!content) return val(content.error().message);
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(content->data());
    return val(emscripten::typed_memory_view(content->size(), bytes)).call<val>("slice");
  }

  void start(int series, int index) {
    trial_ = {series, index};
    run_.emplace(start_run(results_->plan(), trial_));
  }

  // The run's line once it has ended, and until then nothing.
  std::string work(double seconds) {
    if (!run_->work([] { return emscripten_get_now() / 1000; }, seconds)) return "";
    return write_record(results_->plan(), record_of(trial_, *run_));
  }

 private:
  std::optional<Results> results_;
  std::optional<Schedule> schedule_;
  Trial trial_;
  std::optional<solve::Run> run_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(lab) {
  emscripten::class_<Engine>("Engine")
      .constructor()
      .class_function("offer", &Engine::offer)
      .class_function("check", &Engine::check)
      .function("open", &Engine::open)
      .function("reschedule", &Engine::reschedule)
      .function("take", &Engine::take)
      .function("finish", &Engine::finish)
      .function("outlook", &Engine::progress)
      .function("sheet", &Engine::sheet)
      .function("runs", &Engine::runs)
      .function("file", &Engine::file)
      .function("start", &Engine::start)
      .function("work", &Engine::work);
}

}  // namespace sudoku::experiment
