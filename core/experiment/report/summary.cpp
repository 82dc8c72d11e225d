#include "core/experiment/report/summary.hpp"

#include <algorithm>
#include <cmath>

#include "core/experiment/numbers.hpp"

namespace sudoku::experiment {
namespace {

constexpr int kMostPairsShown = 10;

std::string p_in_words(double p) { return join({"p ", p < 0.001 ? "" : "= ", p_text(p)}); }

std::string lead_sentence(const Plan& plan, const Study& study) {
  // The pairs are in the order of the standings, so those of the leader come first.
  const auto rivals = std::span(study.pairs).first(study.standings.size() - 1);
  const auto is_beaten = [](const Study::Pair& pair) {
    return pair.is_significant() && pair.test.rank_biserial > 0;
  };
  const auto beaten = std::ranges::count_if(rivals, is_beaten);
  const std::string& leader = plan.configurations[rivals[0].first].name;
  const std::string& second = plan.configurations[rivals[0].second].name;
  const std::string ranks =
      join({" ranks first by ", study.measure == Measure::kSeconds ? "time" : enum_name(study.measure)});
  if (beaten == std::ssize(rivals))
    return join({leader, ranks, ", and is significantly better than ",
                 beaten == 1 ? second : "every other variant", "."});
  const std::string& rival = plan.configurations[std::ranges::find_if_not(rivals, is_beaten)->second].name;
  if (study.standings[0].mean_rank == study.standings.back().mean_rank)
    return "No variant ranks above another.";
  return join({leader, ranks, ", but is not significantly better than ", rival, "."});
}

// With no limit given, a method uses its own default, so two such budgets are equal only for the same method.
bool have_equal_budgets(const Plan& plan, const Study& study) {
  const auto budget_of = [&](const Study::Standing& standing) {
    const solve::Options& options = plan.configurations[standing.sample.configuration].options;
    const bool has_no_limit = !options.max_iterations && !options.max_evaluations && !options.time_limit;
    return std::tuple(options.max_iterations, options.max_evaluations, options.time_limit,
                      has_no_limit ? options.method : "");
  };
  return std::ranges::all_of(
      study.standings, [&](const auto& each) { return budget_of(each) == budget_of(study.standings[0]); });
}

Table standings_table(const Plan& plan, const Study& study) {
  Table table{
      join({measure_title(study.measure), " over ", counted(study.puzzles, "puzzle")}),
      "Puzzles counts those solved at least once. ERT, the expected running time, is what all runs took "
      "divided by the number solved. Each puzzle ranks the variants by their ERT on it.",
      {"Variant", "Runs solved", "Rate", "Puzzles", "ERT", "Mean rank"},
      1};
  for (const auto& [sample, puzzles_solved, mean_rank] : shown_standings(study)) {
    table.rows.push_back(
        {{plan.configurations[sample.configuration].name, tally_text(sample.solved, sample.tries()),
          percent_text(sample.success_rate()), grouped(puzzles_solved),
          effort_text(sample.expected_effort(study.measure), study.measure), fixed_text(mean_rank, 2)},
         kAllPuzzles,
         sample.configuration});
  }
  if (table.rows.size() < study.standings.size())
    table.note += join({" These are the best ", table.rows.size(), " of ", study.standings.size(),
                        "; standings.csv has them all."});
  return table;
}

Table pairs_table(const Plan& plan, const Study& study) {
  Table table{
      "Pair by pair",
      join({"Wilcoxon's signed-rank tests over the puzzles, with Holm's correction for ",
            counted(std::ssize(study.pairs), "test"),
            ", at the 5% level. Ratio is the median of the rival's ERT over the variant's, where both "
            "solve by a search. r is the rank-biserial correlation."}),
      {"Variant", "Rival", "Verdict", "Won-lost-tied", "Ratio", "r", "Holm's p"}};
  for (const Study::Pair& pair : study.pairs) {
    if (table.rows.size() == kMostPairsShown) break;
    table.rows.push_back({{plan.configurations[pair.first].name, plan.configurations[pair.second].name,
                           verdict_text(pair.adjusted_p, pair.test.rank_biserial > 0),
                           join({pair.wins, "-", pair.losses, "-", pair.ties}),
                           std::isnan(pair.ratio) ? "–" : rounded_text(pair.ratio) + "×",
                           fixed_text(pair.test.rank_biserial, 2), p_text(pair.adjusted_p)},
                          kAllPuzzles,
                          pair.first});
  }
  if (table.rows.size() < study.pairs.size())
    table.note += join({" These are the first ", table.rows.size(), " pairs; pairs.csv has them all."});
  return table;
}

}  // namespace

std::vector<std::string> conclusions(const Plan& plan, const Study& study) {
  std::vector<std::string> sentences;
  if (const auto& test = study.friedman) {
    sentences.push_back(lead_sentence(plan, study));
    sentences.push_back(join({"Friedman's test finds ", test->p < kSignificance ? "a" : "no significant",
                              " difference: chi-squared(", study.standings.size() - 1,
                              ") = ", rounded_text(test->chi_squared), ", ", p_in_words(test->p),
                              ", Kendall's W = ", fixed_text(test->kendalls_w, 2), "."}));
  }
  const auto wins_in_vain = [&](const Study::Pair& pair) {
    return pair.wins == study.puzzles && !pair.is_significant();
  };
  if (std::ranges::any_of(study.pairs, wins_in_vain))
    sentences.emplace_back("There are too few puzzles: even winning on all of them is not significant.");
  if (study.puzzles < plan.puzzle_count()) {
    sentences.push_back(join({"This summary has only the ", grouped(study.puzzles), " of ",
                              counted(plan.puzzle_count(), "puzzle"), " on which every variant has runs."}));
  }
  if (const auto left_out = plan.configuration_count() - std::ssize(study.standings); left_out > 0) {
    sentences.push_back(join({"It leaves out ", counted(left_out, "imported variant"),
                              " whose runs do not give their ", enum_name(study.measure), "."}));
  }
  const auto fails = [](const Study::Standing& each) { return each.sample.solved < each.sample.tries(); };
  if (std::ranges::any_of(study.standings, fails) && !have_equal_budgets(plan, study))
    sentences.emplace_back(
        "The budgets may differ, and a variant that gives up sooner solves fewer puzzles.");
  return sentences;
}

std::vector<Table> summary_tables(const Plan& plan, const Study& study) {
  std::vector<Table> tables{standings_table(plan, study)};
  if (!study.pairs.empty()) tables.push_back(pairs_table(plan, study));
  return tables;
}

std::string why_no_study(const Results& results, Measure measure) {
  return join({"A summary needs ", kFewestPuzzlesInStudy,
               " puzzles on which every variant has runs with their ", enum_name(measure),
               ", and these results have ", common_puzzles(results, measure).size(), "."});
}

}  // namespace sudoku::experiment
