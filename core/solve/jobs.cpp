#include "core/solve/jobs.hpp"

#include "core/grid/rules.hpp"

namespace sudoku::solve {
namespace {

// The most steps between two readings of the clock. They are few, because the steps of the exact solver or of
// a generator may turn slow at any time.
constexpr std::int64_t kLargestExactBatch = 64;
constexpr std::int64_t kLargestTechniqueBatch = 8;

template <class Machine>
bool advance_for(const Clock& clock, double seconds, Machine& machine, std::int64_t largest_batch) {
  const auto advance = [&](std::int64_t steps) {
    machine.advance(steps);
    return machine.finished();
  };
  return work_for(clock, seconds, advance, largest_batch);
}

}  // namespace

void write_json(JsonWriter& json, const ValueSets& sets) {
  json.begin_array();
  for (const ValueSet set : sets) {
    json.begin_array();
    for_each_value(set, [&](Value value) { json.value(value); });
    json.end_array();
  }
  json.end_array();
}

FilterResult invalid_result(const Grid* givens, const filter::FilterKind& kind, std::string fault) {
  FilterResult result{.filter = kind.name, .message = std::move(fault)};
  if (givens != nullptr) result.puzzle = to_line(*givens);
  return result;
}

FilterJob::FilterJob(Puzzle puzzle, const filter::FilterKind& kind)
    : puzzle_(std::move(puzzle)),
      kind_(&kind),
      filter_(kind.start(puzzle_.domains())),
      outcome_(judge_givens(puzzle_)) {}

bool FilterJob::work(const Clock& clock, double seconds) {
  if (outcome_.status != Status::kRunning) return true;
  if (!advance_for(clock, seconds, *filter_, kind_->largest_batch)) return false;
  outcome_ = judge_filter(puzzle_, *filter_);
  if (outcome_.status == Status::kRunning) outcome_.status = Status::kGaveUp;
  return true;
}

FilterResult FilterJob::result() const {
  if (outcome_.status == Status::kInvalid) return invalid_result(&puzzle_.givens, *kind_, outcome_.message);
  return {to_line(puzzle_.givens), kind_->name,
          outcome_.status,         domains().open_cells(),
          domains().candidates(),  ValueSets{domains().sets},
          outcome_.message};
}

CheckResult judge_count(const Puzzle& puzzle, exact::Verdict verdict, const std::vector<Grid>& solutions) {
  CheckResult result{verdict};
  for (const Grid& solution : solutions) {
    if (!solves(solution, puzzle) || std::ranges::count(solutions, solution) > 1) return {};
    result.solutions.push_back(solution.values);
  }
  return result;
}

bool CheckJob::work(const Clock& clock, double seconds) {
  const double start = clock();
  if (advance_for(clock, std::min(seconds, seconds_left_), portfolio_, kLargestExactBatch)) return true;
  seconds_left_ -= clock() - start;
  return seconds_left_ <= 0;
}

CheckResult CheckJob::result() const {
  const exact::SolutionCounter& counter = portfolio_.leader();
  return judge_count(puzzle_, counter.verdict(), counter.solutions());
}

Result<GenerateJob> GenerateJob::start(const Shape& shape, const std::optional<std::string>& difficulty,
                                       double seed, const std::optional<std::string>& technique) {
  if (difficulty && technique) return Error{"Give a difficulty or a technique, not both."};
  const auto level = difficulty ? exact::find_difficulty(*difficulty)
                                : std::min(exact::Difficulty::kMedium, exact::hardest_difficulty(shape));
  if (!level) return level.error();
  if (auto error = check_range("seed", seed, kSeeds)) return *error;
  GenerateJob job;
  if (technique) {
    const auto needed = techniques::find_technique(*technique);
    if (!needed) return needed.error();
    auto generator = exact::TechniqueGenerator::start(shape, **needed, static_cast<std::uint32_t>(seed));
    if (!generator) return generator.error();
    job.by_technique_.emplace(std::move(*generator));
  } else {
    auto generator = exact::Generator::start(shape, *level, static_cast<std::uint32_t>(seed));
    if (!generator) return generator.error();
    job.by_difficulty_.emplace(std::move(*generator));
  }
  return job;
}

bool GenerateJob::work(const Clock& clock, double seconds) {
  if (by_technique_) return advance_for(clock, seconds, *by_technique_, kLargestTechniqueBatch);
  return by_difficulty_ && advance_for(clock, seconds, *by_difficulty_, kLargestExactBatch);
}

Result<std::string> GenerateJob::result() const {
  if (by_difficulty_ && by_difficulty_->finished()) return to_line(by_difficulty_->puzzle());
  if (!by_technique_ || !by_technique_->finished()) return std::string();
  const auto puzzle = by_technique_->puzzle();
  if (!puzzle) return puzzle.error();
  return to_line(*puzzle);
}

bool GenerateVariantJob::work(const Clock& clock, double seconds) {
  return advance_for(clock, seconds, generator, 1);
}

}  // namespace sudoku::solve
