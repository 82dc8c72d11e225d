#include "core/experiment/imported.hpp"

#include <algorithm>
#include <set>

#include "core/experiment/csv.hpp"

namespace sudoku::experiment {
namespace {

// The place of each column that we read, or -1. Any other column is passed over.
struct RunColumns {
  explicit RunColumns(const std::vector<std::string>& header) : count(header.size()) {
    const auto find = [&](std::initializer_list<std::string_view> names) {
      for (const std::string_view name : names) {
        const auto found = std::ranges::find(header, name, lower_case);
        if (found != header.end()) return static_cast<int>(found - header.begin());
      }
      return -1;
    };
    puzzle = find({"puzzle", "instance", "id"});
    variant = find({"variant", "method", "algorithm"});
    status = find({"status", "solved", "success"});
    seed = find({"seed", "run"});
    cost = find({"cost"});
    by_filter = find({"solvedbyfilter"});
    efforts = {find({"evaluations"}), find({"iterations"}), find({"seconds"})};
  }

  // The name of a required column that the header lacks, or an empty text.
  std::string_view lacking() const {
    if (puzzle < 0) return "puzzle";
    if (variant < 0) return "variant (or method)";
    if (status < 0) return "status (or solved)";
    return std::ranges::max(efforts) < 0 ? "evaluations, iterations or seconds" : "";
  }

  std::size_t count;
  int puzzle, variant, status, seed, cost, by_filter;
  std::array<int, kMeasures.size()> efforts;
};

// Reads rows into a copy of the plan, which grows by the new configurations and perhaps by new puzzles.
class RunImporter {
 public:
  struct Run {
    int puzzle;
    int configuration;
    Record record;
  };

  RunImporter(Plan before, RunColumns columns, bool has_decimal_commas)
      : plan(std::move(before)), columns_(columns), has_decimal_commas_(has_decimal_commas) {
    for (int puzzle = 0; puzzle < plan.puzzle_count() && has_experiment(); ++puzzle) {
      const auto [entry, is_new] = with_givens_.emplace(to_line(plan.puzzles[puzzle].givens), puzzle);
      if (!is_new) entry->second = -1;
    }
  }

  // Returns what is wrong with the row, or an empty text.
  std::string add(const std::vector<std::string>& row) {
    if (row.size() != columns_.count)
      return join(
          {"it has ", counted(std::ssize(row), "field"), ", but the header has ", columns_.count, "."});
    row_ = &row;
    Run run{puzzle_of(field(columns_.puzzle)), configuration_of(field(columns_.variant)), record_of_row()};
    if (!fault_.empty()) return fault_;
    run.record.trial.index = runs_so_far_[{run.puzzle, run.configuration}]++;
    if (run.record.imported_seed &&
        !seeds_.emplace(run.puzzle, run.configuration, *run.record.imported_seed).second)
      return "an earlier row has the same puzzle, variant and seed.";
    for (const Measure measure : kMeasures) {
      if (field(column_of(measure)).empty()) plan.configurations[run.configuration].lacks.insert(measure);
    }
    runs.push_back(std::move(run));
    if (plan.configuration_count() > kMostConfigurations || plan.series_count() > kMostSeries ||
        runs.size() > kMostRuns) {
      return join({"the limits are ", counted(kMostConfigurations, "variant"), ", ", grouped(kMostSeries),
                   " puzzles × variants and ", counted(kMostRuns, "run"), "."});
    }
    return "";
  }

  Plan plan;
  std::vector<Run> runs;

 private:
  // The plan of no_results() was read from no file, so it has no fingerprint.
  bool has_experiment() const { return !plan.fingerprint.empty(); }
  int column_of(Measure measure) const { return columns_.efforts[static_cast<int>(measure)]; }

  // Empty if the column or the value is missing. R writes a missing value as NA, but a name may be "NA".
  std::string_view field(int column) const {
    const bool is_name = column == columns_.puzzle || column == columns_.variant;
    return column < 0 || (!is_name && (*row_)[column] == "NA") ? std::string_view() : (*row_)[column];
  }

  // Keeps the first fault, and returns a harmless number so that the rest of the row can still be read.
  int fail(std::string sentence) {
    if (fault_.empty()) fault_ = std::move(sentence);
    return 0;
  }

  std::optional<double> number(int column, std::string_view name, solve::Range range) {
    const std::string_view text = field(column);
    if (text.empty()) return std::nullopt;
    const double value = parse_number(replace_all(text, ",", has_decimal_commas_ ? "." : ",")).value_or(-1);
    return range.holds(value) ? value : fail(join({name, " ", range.refusal(quote(text)), "."}));
  }

  int puzzle_of(std::string_view text) {
    const std::string name = printable(text, kMaxCells);
    if (name.empty()) return fail("the puzzle has no name.");
    if (const auto named = plan.puzzle_named.find(name); named != plan.puzzle_named.end())
      return named->second;
    if (!has_experiment()) {
      // Only the puzzle's name is known, so an empty grid stands in for it.
      plan.puzzles.push_back({.givens = Grid(*Shape::of_side(9)), .title = name});
      return plan.puzzle_named[name] = plan.puzzle_count() - 1;
    }
    const auto same = with_givens_.find(replace_all(name, "0", "."));
    if (same != with_givens_.end())
      return same->second >= 0 ? same->second : fail("several puzzles have these givens. Give its name.");
    return fail(join({"the experiment has no puzzle ", quote(name), ". Give a puzzle's name, such as ",
                      quote(plan.puzzles[0].title), ", or its givens in line form."}));
  }

  int configuration_of(std::string_view text) {
    const std::string given = printable(text, 2 * kLongestName);
    if (given.empty()) return fail("the variant has no name.");
    const auto [entry, is_new] = configuration_called_.emplace(given, plan.configuration_count());
    if (!is_new) return entry->second;
    std::string name = given;
    for (int copy = 1; !plan.configuration_named.emplace(name, entry->second).second; ++copy)
      name = copy == 1 ? given + ", imported" : join({given, ", imported ", copy});
    plan.configurations.push_back({.name = name, .options = {.method = given}, .is_imported = true});
    return entry->second;
  }

  solve::Status status_of(std::string_view text) {
    const std::string word = lower_case(text);
    const double solved = parse_switch_or_number(word).value_or(-1);
    if (solved == 1 || word == "solved") return solve::Status::kSolved;
    if (word == "unsolvable") return solve::Status::kUnsolvable;
    if (solved != 0 && !is_one_of(word, "gave-up failed timeout unsolved"))
      fail(join({"status must be solved, gave-up, unsolvable, true, false, 1 or 0, not ", quote(text), "."}));
    return solve::Status::kGaveUp;
  }

  Record record_of_row() {
    const auto effort = [&](Measure measure) {
      return number(column_of(measure), enum_name(measure),
                    measure == Measure::kSeconds ? solve::kSeconds : solve::kCounts)
          .value_or(0);
    };
    Record record{.status = status_of(field(columns_.status)),
                  .solved_by_filter = parse_switch_or_number(lower_case(field(columns_.by_filter))) == 1,
                  .iterations = static_cast<std::int64_t>(effort(Measure::kIterations)),
                  .evaluations = static_cast<std::int64_t>(effort(Measure::kEvaluations)),
                  .seconds = effort(Measure::kSeconds),
                  .imported_seed = number(columns_.seed, "seed", solve::kCounts)};
    if (record.solved()) record.cost = 0;
    if (const auto cost = number(columns_.cost, "cost", {0, kHighestCost}))
      record.cost = static_cast<int>(*cost);
    if (record.solved() && record.cost != 0) fail("the run is solved, but its cost is not 0.");
    if (std::ranges::all_of(columns_.efforts, [&](int column) { return field(column).empty(); }))
      fail("the run has neither evaluations, iterations nor seconds. One that failed needs them too.");
    record.solved_by_filter &= record.solved();
    return record;
  }

  RunColumns columns_;
  bool has_decimal_commas_;
  const std::vector<std::string>* row_ = nullptr;
  std::string fault_;
  std::map<std::string, int> with_givens_;  // a puzzle by its line form; -1 if several share it
  std::map<std::string, int> configuration_called_;
  std::map<std::pair<int, int>, int> runs_so_far_;
  std::set<std::tuple<int, int, double>> seeds_;
};

}  // namespace

Results no_results() { return Results({.title = "Imported runs"}); }

std::optional<Error> import_runs(std::string_view csv, Results& results) {
  CsvReader reader(csv);
  std::vector<std::string> row;
  if (!reader.read(row)) return reader.fault().value_or(Error{"It is empty."});
  const RunColumns columns(row);
  if (!columns.lacking().empty())
    return Error{join({"Line ", reader.line(), ": the header has no column named ", columns.lacking(), "."})};

  RunImporter importer(results.plan(), columns, reader.separator() == ';');
  while (reader.read(row)) {
    if (const std::string fault = importer.add(row); !fault.empty())
      return Error{join({"Line ", reader.line(), ": ", fault})};
  }
  if (reader.fault()) return reader.fault();
  if (importer.runs.empty()) return Error{"It has a header, but no runs."};

  results.extend_to(std::move(importer.plan));
  for (auto& [puzzle, configuration, record] : importer.runs) {
    record.trial.series = results.plan().series_of(puzzle, configuration);
    results.add(std::move(record));
  }
  return std::nullopt;
}

}  // namespace sudoku::experiment
