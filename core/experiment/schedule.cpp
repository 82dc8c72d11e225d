#include "core/experiment/schedule.hpp"

#include <algorithm>
#include <cmath>

namespace sudoku::experiment {

Schedule::Schedule(Results& results, Shard shard)
    : results_(results), states_(results.plan().series_count()) {
  // The runs go to the shards in turn. A series that runs until enough are solved goes to one shard as a
  // whole, because only a shard that has seen all its runs can tell where it ends.
  int dealt = 0;
  for (int series = 0; series < results.plan().series_count(); ++series) {
    const Configuration& configuration = results.plan().configuration_of(series);
    if (configuration.is_imported) continue;
    SeriesState& state = states_[series];
    const int first = (shard.number - 1 - dealt % shard.count + shard.count) % shard.count;
    if (configuration.until_solved > 0) {
      state.next = first == 0 ? 0 : configuration.runs;
      ++dealt;
    } else {
      state.next = first;
      state.stride = shard.count;
      dealt += configuration.runs;
    }
    state.owned = (configuration.runs - state.next + state.stride - 1) / state.stride;
    for (const Record* record : results.runs_of(series)) {
      const int offset = record->trial.index - state.next;
      if (offset >= 0 && offset % state.stride == 0) state.count(*record);
    }
    queue_if_needed(series);
  }
}

void Schedule::queue_if_needed(int series) {
  const Configuration& configuration = results_.plan().configuration_of(series);
  SeriesState& state = states_[series];
  while (!state.queued && state.next < configuration.runs &&
         (configuration.until_solved == 0 || state.solved_or_running < configuration.until_solved)) {
    if (const Record* record = results_.find({series, state.next})) {
      state.solved_or_running += record->solved() ? 1 : 0;
      state.next += state.stride;
    } else {
      state.queued = true;
      ready_.push_back(series);
    }
  }
}

std::optional<Trial> Schedule::take() {
  if (ready_.empty()) return std::nullopt;
  SeriesState& state = states_[ready_.front()];
  const Trial trial{ready_.front(), state.next};
  ready_.pop_front();
  state.queued = false;
  state.next += state.stride;
  ++state.solved_or_running;
  ++running_;
  queue_if_needed(trial.series);
  return trial;
}

void Schedule::finish(Record record) {
  const int series = record.trial.series;
  states_[series].count(record);
  states_[series].solved_or_running -= record.solved() ? 0 : 1;
  --running_;
  results_.add(std::move(record));
  queue_if_needed(series);
}

std::optional<double> Schedule::mean_seconds(int series) const {
  const SeriesState& state = states_[series];
  if (state.done == 0) return std::nullopt;
  return state.seconds / state.done;
}

Progress Schedule::progress() const {
  Progress progress;
  for (const SeriesState& state : states_) {
    progress.done += state.done;
    progress.work_done += state.seconds;
  }
  const double overall = progress.work_done / std::max<double>(static_cast<double>(progress.done), 1);
  for (int series = 0; series < results_.plan().series_count(); ++series) {
    const SeriesState& state = states_[series];
    double left = state.owned - state.done;
    if (const int wanted = results_.plan().configuration_of(series).until_solved; wanted > 0) {
      // One success is assumed beforehand, so that there is an estimate before the first real one.
      const double tries_a_success = (state.done + 1.0) / (state.solved + 1.0);
      left = std::min(left, std::ceil((wanted - state.solved) * tries_a_success));
    }
    left = std::max(left, 0.0);
    progress.left += static_cast<std::int64_t>(left);
    progress.work_left += left * mean_seconds(series).value_or(overall);
  }
  return progress;
}

}  // namespace sudoku::experiment
