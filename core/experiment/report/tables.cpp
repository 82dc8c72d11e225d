#include "core/experiment/report/tables.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/experiment/numbers.hpp"

namespace sudoku::experiment {
namespace {

using Cells = std::vector<std::string>;

constexpr const char* kFilterNote = " † The filter finished these runs alone, with no search.";
constexpr const char* kUnsolvableNote = " ‡ Proved to have no solution.";

// The footnote mark of a sample's row, if it needs one. The footnote itself is added to the table once.
std::string marks_of(const Sample& sample, Table& table) {
  const bool by_filter = sample.needed_no_search();
  if (!by_filter && (sample.unsolvable == 0 || sample.puzzle == kAllPuzzles)) return "";
  const char* note = by_filter ? kFilterNote : kUnsolvableNote;
  if (!has(table.note, note)) table.note += note;
  return by_filter ? " †" : " ‡";
}

// Starts a row with the sample's two names, and returns its cells so that the figures can be added.
Cells& add_row(Table& table, const Plan& plan, const Sample& sample) {
  const std::string configuration = plan.configurations[sample.configuration].name + marks_of(sample, table);
  table.rows.push_back({{sample.puzzle_name, configuration}, sample.puzzle, sample.configuration});
  return table.rows.back().cells;
}

void extend(Cells& cells, std::initializer_list<std::string> more) { cells.insert(cells.end(), more); }

}  // namespace

std::string tally_text(int solved, int tries) { return grouped(solved) + "/" + grouped(tries); }

std::string p_text(double p) { return p < 0.001 ? "< 0.001" : fixed_text(p, 3); }

std::string verdict_text(double p, bool is_ahead) {
  return p >= kSignificance ? "not significant" : is_ahead ? "better" : "worse";
}

std::string effort_text(double effort, Measure measure) {
  if (measure == Measure::kSeconds) return duration_text(effort);
  return std::isfinite(effort) && effort == std::floor(effort) ? grouped(effort) : rounded_text(effort);
}

std::string measure_title(Measure measure) {
  static constexpr std::array kTitles{"Evaluations", "Iterations", "Time"};
  return kTitles[static_cast<int>(measure)];
}

Table overview_table(const Plan& plan, const std::vector<Sample>& samples) {
  Table table{"Runs solved", "Solved runs out of all tries.", {"Puzzle"}, 1};
  if (plan.configuration_count() < 3 || plan.configuration_count() > 8) return table;
  for (const Configuration& configuration : plan.configurations) table.header.push_back(configuration.name);
  for (const Sample& sample : samples) {
    if (sample.configuration == 0) table.rows.push_back({{sample.puzzle_name}, sample.puzzle, -1});
    std::string cell = tally_text(sample.solved, sample.tries()) + marks_of(sample, table);
    if (const Published* paper = sample.published) {
      cell += " (paper " + tally_text(paper->solved, paper->tries) + ")";
    }
    table.rows.back().cells.push_back(cell);
  }
  return table;
}

Table success_table(const Plan& plan, const std::vector<Sample>& samples) {
  Table table{"Success rate",
              "The interval is Wilson's.",
              {"Puzzle", "Variant", "Tries", "Solved", "Rate", "95% interval"}};
  const bool published = std::ranges::any_of(samples, &Sample::published);
  if (published) extend(table.header, {"Paper: solved", "Paper: rate"});
  for (const Sample& sample : samples) {
    const Interval interval = wilson_interval(sample.solved, sample.tries());
    Cells& cells = add_row(table, plan, sample);
    extend(cells,
           {grouped(sample.tries()), grouped(sample.solved), percent_text(sample.success_rate()),
            sample.runs.empty() ? "–" : percent_text(interval.low) + " to " + percent_text(interval.high)});
    if (const Published* paper = sample.published) {
      extend(cells, {tally_text(paper->solved, paper->tries), percent_text(paper->rate())});
    }
    cells.resize(table.header.size(), "–");
  }
  return table;
}

Table effort_table(const Plan& plan, const std::vector<Sample>& samples, Measure measure) {
  Table table{
      measure_title(measure) + " to solve",
      "Min to SD are of the solved runs. ERT, the expected running time, is what all runs took, failed "
      "ones included, divided by the number solved.",
      {"Puzzle", "Variant", "Solved", "Min", "Median", "Mean", "Max", "SD", "ERT"}};
  const auto add_figures = [&](Cells& cells, std::initializer_list<double> figures) {
    for (const double figure : figures) cells.push_back(effort_text(figure, measure));
  };
  for (const Sample& sample : samples) {
    const Summary ours = summary_of(sample.efforts(measure));
    Cells& cells = add_row(table, plan, sample);
    cells.push_back(tally_text(sample.solved, sample.tries()));
    add_figures(cells,
                {ours.min, ours.median, ours.mean, ours.max, ours.sd, sample.expected_effort(measure)});

    const Published* paper = sample.published;
    if (measure != Measure::kSeconds || !sample.published_seconds) continue;
    table.rows.push_back(
        {{sample.puzzle_name, "as published", tally_text(paper->solved, paper->tries)}, sample.puzzle, -1});
    const Published::Seconds& theirs = *sample.published_seconds;
    add_figures(table.rows.back().cells,
                {theirs.min, kUndefined, theirs.mean, theirs.max, theirs.sd, kUndefined});
  }
  return table;
}

Table comparison_table(const Plan& plan, const std::vector<Sample>& samples, const View& view) {
  const std::vector<Comparison> comparisons = compare(samples, view.baseline, view.measure);
  Table table{
      measure_title(view.measure) + " against " + plan.configurations[view.baseline].name,
      "Two-sided Mann-Whitney U tests, in which failed runs rank last. A12 is the chance that a run of "
      "the variant needs less than a run of the baseline. Holm's correction covers " +
          counted(static_cast<std::int64_t>(comparisons.size()), "test") +
          ", and the verdict is at the 5% level.",
      {"Puzzle", "Variant", "Verdict", "A12", "U", "p", "Holm's p"}};
  for (const auto& [sample, test, adjusted_p] : comparisons) {
    extend(add_row(table, plan, *sample), {verdict_text(adjusted_p, test.a12 > 0.5), fixed_text(test.a12, 2),
                                           exact_text(test.u), p_text(test.p), p_text(adjusted_p)});
  }
  return table;
}

std::vector<Table> tables_by_puzzle(const Plan& plan, const std::vector<Sample>& samples, const View& view) {
  std::vector<Table> tables{overview_table(plan, samples), success_table(plan, samples),
                            effort_table(plan, samples, view.measure), comparison_table(plan, samples, view)};
  std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
  return tables;
}

std::string incomplete_note(const Results& results) {
  const std::int64_t missing = results.missing();
  return missing == 0 ? "" : join({"incomplete: at least ", counted(missing, "run"), " to go"});
}

std::string marked_title(std::string_view title, const Results& results) {
  const std::string note = incomplete_note(results);
  return note.empty() ? std::string(title) : join({title, " (", note, ")"});
}

std::vector<std::string> findings(const Results& results, const std::vector<Sample>& samples) {
  const Plan& plan = results.plan();
  const char* end = results.missing() > 0 ? ", so far." : ".";
  std::vector<int> compared(plan.configuration_count());
  std::vector<int> matched(plan.configuration_count());
  std::map<std::string_view, std::set<int>> finished_by;  // the puzzles of each filter
  for (const Sample& sample : samples) {
    if (sample.puzzle == kAllPuzzles || sample.runs.empty()) continue;
    if (sample.published != nullptr) {
      ++compared[sample.configuration];
      matched[sample.configuration] += sample.success_rate() >= sample.published->rate() ? 1 : 0;
    }
    if (sample.solved_by_filter > 0) finished_by[sample.filter].insert(sample.puzzle);
  }
  std::vector<std::string> sentences;
  for (int configuration = 0; configuration < plan.configuration_count(); ++configuration) {
    if (compared[configuration] == 0) continue;
    sentences.push_back(plan.configurations[configuration].name + " reaches the paper's success rate on " +
                        grouped(matched[configuration]) + " of " +
                        counted(compared[configuration], "puzzle") + end);
  }
  for (const filter::FilterKind* kind : filter::filter_kinds()) {
    const auto puzzles = std::ssize(finished_by[kind->name]);
    if (puzzles == 0) continue;
    sentences.push_back(join({"The filter ", kind->name, " finishes ", grouped(puzzles), " of ",
                              counted(plan.puzzle_count(), "puzzle"), " alone, with no search", end}));
  }
  return sentences;
}

}  // namespace sudoku::experiment
