#include "core/experiment/results.hpp"

#include <algorithm>

namespace sudoku::experiment {

void Results::extend_to(Plan wider) {
  std::vector<std::map<int, Record>> moved(wider.series_count());
  for (int before = 0; before < plan_.series_count(); ++before) {
    const int series = wider.series_of(before % plan_.puzzle_count(), before / plan_.puzzle_count());
    moved[series] = std::move(records_[before]);
    for (auto& entry : moved[series]) entry.second.trial.series = series;
  }
  records_ = std::move(moved);
  plan_ = std::move(wider);
}

void Results::add(Record record) {
  const Trial trial = record.trial;
  records_[trial.series].emplace(trial.index, std::move(record));
}

int Results::add_lines(std::string_view lines) {
  int damaged = 0;
  for (std::size_t end = 0; (end = lines.find('\n')) != std::string_view::npos;
       lines.remove_prefix(end + 1)) {
    if (auto record = read_record(plan_, lines.substr(0, end))) {
      add(std::move(*record));
    } else {
      ++damaged;
    }
  }
  return damaged;
}

const Record* Results::find(Trial trial) const {
  const auto found = records_[trial.series].find(trial.index);
  return found == records_[trial.series].end() ? nullptr : &found->second;
}

Runs Results::runs_of(int series) const {
  Runs runs;
  int wanted = plan_.configuration_of(series).until_solved;
  for (const auto& entry : records_[series]) {
    runs.push_back(&entry.second);
    if (entry.second.solved() && --wanted == 0) break;
  }
  return runs;
}

int Results::missing(int series) const {
  const Configuration& configuration = plan_.configuration_of(series);
  if (configuration.is_imported) return 0;
  const Runs runs = runs_of(series);
  const int done = static_cast<int>(runs.size());
  if (configuration.until_solved == 0) return configuration.runs - done;
  // The fewest are needed if every absent run succeeds. The series then ends at the first seed at which the
  // solved and the absent runs together reach `until_solved`, and later records do not count.
  int absent = 0;
  int solved = 0;
  int next = 0;
  for (const Record* record : runs) {
    const int gap = record->trial.index - next;
    if (solved + absent + gap >= configuration.until_solved) return configuration.until_solved - solved;
    absent += gap;
    solved += record->solved() ? 1 : 0;
    next = record->trial.index + 1;
  }
  return std::min(configuration.until_solved - solved, configuration.runs - done);
}

std::int64_t Results::missing() const {
  std::int64_t all = 0;
  for (int series = 0; series < plan_.series_count(); ++series) all += missing(series);
  return all;
}

}  // namespace sudoku::experiment
