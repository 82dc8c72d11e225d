#include "core/experiment/report/study.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sudoku::experiment {
namespace {

using Scores = std::vector<std::vector<double>>;  // by puzzle, then by standing

// Where one filter finishes the puzzle for several configurations, they do the same work, and only the
// clock's noise could tell them apart. They get the same score.
std::vector<double> scores_on(const Results& results, int puzzle, const Study& study) {
  std::vector<double> scores;
  std::map<std::string_view, double> of_filter;
  for (const Study::Standing& standing : study.standings) {
    const Sample sample = sample_of(results, puzzle, standing.sample.configuration);
    const double score = sample.expected_effort(study.measure);
    const bool shared = sample.needed_no_search() && !sample.filter.empty();
    scores.push_back(shared ? of_filter.emplace(sample.filter, score).first->second : score);
  }
  return scores;
}

// Efforts span many powers of ten, so two are compared by their ratio. The larger is always divided by the
// smaller, so that a win and a loss by the same factor are of exactly the same size.
Study::Pair pair_of(const Study& study, const Scores& scores, int first, int second) {
  Study::Pair pair{study.standings[first].sample.configuration, study.standings[second].sample.configuration};
  std::vector<double> differences;
  std::vector<double> finite;
  for (const std::vector<double>& row : scores) {
    const auto [lower, higher] = std::minmax(row[first], row[second]);
    const double size = lower == higher ? 0 : std::log(higher / lower);
    differences.push_back(row[first] < row[second] ? size : -size);
    ++(size == 0 ? pair.ties : row[first] < row[second] ? pair.wins : pair.losses);
    if (lower > 0 && std::isfinite(higher)) finite.push_back(differences.back());
  }
  pair.ratio = std::exp(summary_of(std::move(finite)).median);
  pair.test = signed_rank(std::move(differences));
  return pair;
}

void add_tests(Study& study, const Scores& scores) {
  study.friedman = friedman(scores);
  const std::vector<double>& ranks = study.friedman->mean_ranks;
  std::vector<int> order(ranks.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](int at) { return std::pair(ranks[at], at); });
  study.critical_difference = critical_difference(static_cast<int>(ranks.size()), study.puzzles);

  std::vector<double> p_values;
  for (auto first = order.begin(); first != order.end(); ++first) {
    for (auto second = first + 1; second != order.end(); ++second)
      p_values.push_back(study.pairs.emplace_back(pair_of(study, scores, *first, *second)).test.p);
  }
  const std::vector<double> adjusted = holm_adjusted(p_values);
  for (std::size_t at = 0; at < adjusted.size(); ++at) study.pairs[at].adjusted_p = adjusted[at];

  std::vector<Study::Standing> ranked;
  for (const int at : order) ranked.emplace_back(std::move(study.standings[at])).mean_rank = ranks[at];
  study.standings = std::move(ranked);
}

}  // namespace

std::optional<Study> study_of(const Results& results, Measure measure) {
  const std::vector<int> puzzles = common_puzzles(results, measure);
  if (puzzles.size() < kFewestPuzzlesInStudy) return std::nullopt;
  Study study{measure, static_cast<int>(puzzles.size())};
  for (Sample& sample : pooled_samples(results, puzzles)) {
    if (sample.has(measure)) study.standings.push_back({std::move(sample)});
  }
  Scores scores;
  for (const int puzzle : puzzles) {
    const std::vector<double>& row = scores.emplace_back(scores_on(results, puzzle, study));
    for (std::size_t at = 0; at < row.size(); ++at)
      study.standings[at].puzzles_solved += std::isfinite(row[at]) ? 1 : 0;
  }
  if (study.standings.size() > 1) add_tests(study, scores);
  return study;
}

}  // namespace sudoku::experiment
