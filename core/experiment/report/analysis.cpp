#include "core/experiment/report/analysis.hpp"

#include <algorithm>

namespace sudoku::experiment {
namespace {

constexpr double kNever = std::numeric_limits<double>::infinity();

std::vector<double> efforts_with_failures(const Sample& sample, Measure measure) {
  std::vector<double> efforts = sample.efforts(measure);
  efforts.resize(sample.runs.size(), kNever);
  return efforts;
}

Sample empty_sample(const Plan& plan, int puzzle, int configuration) {
  return {puzzle, configuration, puzzle == kAllPuzzles ? "All puzzles" : plan.puzzles[puzzle].title,
          plan.configurations[configuration].options.filter, plan.configurations[configuration].lacks};
}

void add_series(Sample& sample, const Results& results, int puzzle) {
  for (const Record* run : results.runs_of(results.plan().series_of(puzzle, sample.configuration))) {
    sample.runs.push_back(run);
    sample.solved += run->solved() ? 1 : 0;
    sample.solved_by_filter += run->solved_by_filter ? 1 : 0;
    sample.unsolvable += run->status == solve::Status::kUnsolvable ? 1 : 0;
  }
}

}  // namespace

std::vector<double> Sample::efforts(Measure measure) const {
  std::vector<double> values;
  for (const Record* run : runs) {
    if (run->solved() && has(measure)) values.push_back(run->effort(measure));
  }
  return values;
}

double Sample::expected_effort(Measure measure) const {
  if (runs.empty() || !has(measure)) return kUndefined;
  if (solved == 0) return kNever;
  double total = 0;
  for (const Record* run : runs) total += run->effort(measure);
  return total / solved;
}

Sample sample_of(const Results& results, int puzzle, int configuration) {
  const Plan& plan = results.plan();
  const bool pooled = puzzle == kAllPuzzles;
  Sample sample = empty_sample(plan, puzzle, configuration);
  for (int each = pooled ? 0 : puzzle; each < (pooled ? plan.puzzle_count() : puzzle + 1); ++each)
    add_series(sample, results, each);
  const std::map<int, Published>& published = plan.configurations[configuration].published;
  if (const auto found = published.find(puzzle); found != published.end()) sample.published = &found->second;
  return sample;
}

std::vector<Sample> samples_of(const Results& results, int puzzle) {
  std::vector<Sample> samples(results.plan().configuration_count());
  int configuration = 0;
  for (Sample& sample : samples) {
    sample = sample_of(results, puzzle, configuration);
    if (sample.published != nullptr) sample.published_seconds = sample.published->seconds;
    if (configuration > 0 && samples[configuration - 1].published_seconds == sample.published_seconds) {
      samples[configuration - 1].published_seconds.reset();
    }
    ++configuration;
  }
  return samples;
}

std::vector<Sample> all_samples(const Results& results) {
  std::vector<Sample> samples;
  const auto add = [&](int puzzle) {
    for (Sample& sample : samples_of(results, puzzle)) samples.push_back(std::move(sample));
  };
  for (int puzzle = 0; puzzle < results.plan().puzzle_count(); ++puzzle) add(puzzle);
  if (results.plan().puzzle_count() > 1) add(kAllPuzzles);
  return samples;
}

std::vector<int> common_puzzles(const Results& results, Measure measure) {
  const Plan& plan = results.plan();
  std::vector<int> puzzles;
  for (int puzzle = 0; puzzle < plan.puzzle_count(); ++puzzle) {
    int wanted = 0;
    int found = 0;
    for (int configuration = 0; configuration < plan.configuration_count(); ++configuration) {
      if (!plan.configurations[configuration].gives(measure)) continue;
      ++wanted;
      found += results.runs_of(plan.series_of(puzzle, configuration)).empty() ? 0 : 1;
    }
    if (found == wanted && found > 0) puzzles.push_back(puzzle);
  }
  return puzzles;
}

std::vector<Sample> pooled_samples(const Results& results, const std::vector<int>& puzzles) {
  std::vector<Sample> samples;
  for (int configuration = 0; configuration < results.plan().configuration_count(); ++configuration) {
    samples.push_back(empty_sample(results.plan(), kAllPuzzles, configuration));
    for (const int puzzle : puzzles) add_series(samples.back(), results, puzzle);
  }
  return samples;
}

std::vector<SolvedShare> run_length_distribution(const Sample& sample, Measure measure) {
  std::map<int, int> tries;  // by series
  for (const Record* run : sample.runs) ++tries[run->trial.series];
  std::vector<SolvedShare> curve;
  for (const Record* run : sample.runs) {
    if (run->solved() && sample.has(measure))
      curve.push_back(
          {run->effort(measure), 1 / (tries[run->trial.series] * static_cast<double>(tries.size()))});
  }
  std::ranges::sort(curve, {}, &SolvedShare::effort);
  for (std::size_t at = 1; at < curve.size(); ++at) curve[at].share += curve[at - 1].share;
  return curve;
}

std::vector<Comparison> compare(const std::vector<Sample>& samples, int baseline, Measure measure) {
  std::vector<Comparison> comparisons;
  std::vector<double> p_values;
  for (const Sample& sample : samples) {
    // A puzzle's samples lie side by side, in the order of their configurations.
    const Sample& other = *(&sample - sample.configuration + baseline);
    if (&other == &sample || sample.tries() < kFewestRunsToTest || other.tries() < kFewestRunsToTest)
      continue;
    if (!sample.has(measure) || !other.has(measure)) continue;
    if (sample.needed_no_search() && other.needed_no_search() && sample.filter == other.filter) continue;
    const RankTest test =
        mann_whitney(efforts_with_failures(sample, measure), efforts_with_failures(other, measure));
    comparisons.push_back({&sample, test, 1});
    p_values.push_back(test.p);
  }
  const std::vector<double> adjusted = holm_adjusted(p_values);
  for (std::size_t index = 0; index < adjusted.size(); ++index)
    comparisons[index].adjusted_p = adjusted[index];
  return comparisons;
}

Measure default_measure(const Plan& plan) {
  for (const Configuration& configuration : plan.configurations) {
    for (const auto& entry : configuration.published) {
      if (entry.second.seconds) return Measure::kSeconds;
    }
  }
  for (const Measure measure : {Measure::kEvaluations, Measure::kSeconds, Measure::kIterations}) {
    const auto gives_it = [&](const Configuration& each) { return each.gives(measure); };
    if (std::ranges::all_of(plan.configurations, gives_it)) return measure;
  }
  return Measure::kEvaluations;
}

}  // namespace sudoku::experiment
