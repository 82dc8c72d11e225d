#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/base/fields.hpp"
#include "core/experiment/plan/field.hpp"
#include "core/grid/puzzle.hpp"
#include "core/solve/settings.hpp"

namespace sudoku::experiment {

inline constexpr int kFormatVersion = 1;
inline constexpr int kMostBytes = 16 << 20;
inline constexpr int kMostConfigurations = 256;
inline constexpr int kMostSeries = 100'000;
inline constexpr int kMostRuns = 1'000'000;
inline constexpr int kLongestName = 120;

// The members that a "budget" may have: one for each of a run's settings that is a limit.
inline Words budget_keys() {
  Words keys;
  for (const solve::Setting& setting : solve::kSettings) {
    if (!setting.budget_key.empty()) keys.push_back(setting.budget_key);
  }
  return keys;
}

enum class Measure { kEvaluations, kIterations, kSeconds };
inline constexpr std::array kMeasures{Measure::kEvaluations, Measure::kIterations, Measure::kSeconds};

// What a paper reports for one method on one puzzle.
struct Published {
  struct Seconds {
    double min, mean, max, sd;
    bool operator==(const Seconds&) const = default;
  };

  int tries = 0;
  int solved = 0;
  std::optional<Seconds> seconds;

  double rate() const { return static_cast<double>(solved) / tries; }
};

// A method with one filter, one value for each parameter, and one budget. Files, tables and flags call
// it a "variant".
struct Configuration {
  std::string name;  // unique in its plan: "cuckoo (ac3, nests=5)"
  solve::Options options;
  int runs = 0;                        // on each puzzle, at most
  int until_solved = 0;                // stop at this many solved runs; 0 to do them all
  std::map<int, Published> published;  // by puzzle
  // An imported configuration's runs came from a CSV file. None is ever scheduled for it.
  bool is_imported = false;
  std::set<Measure> lacks = {};  // the measures that some of its imported runs leave blank

  bool gives(Measure measure) const { return !lacks.contains(measure); }
};

// One run of a plan. A series is the runs of one configuration on one puzzle, in the order of their seeds.
struct Trial {
  int series = 0;
  int index = 0;
  PLAIN_FIELDS(series, index)
};

// An experiment file, checked and expanded.
struct Plan {
  std::string title;
  std::string description;
  std::uint32_t seed = solve::kDefaultSeed;  // of the first run of each series
  std::vector<Puzzle> puzzles;               // their titles are unique
  std::vector<Configuration> configurations;
  std::map<std::string, int> puzzle_named;
  std::map<std::string, int> configuration_named;
  std::map<std::string, std::string> scripts;         // the source of each scripted method, by its name
  std::vector<const search::Method*> loaded_scripts;  // only these scripts can be run
  Json source;                                        // the file, with the puzzles of other files written out
  std::string fingerprint;  // a hash of the members that decide the runs, so not of the title
  std::string identity;     // the fingerprint, and a hash of the other members

  int puzzle_count() const { return static_cast<int>(puzzles.size()); }
  int configuration_count() const { return static_cast<int>(configurations.size()); }
  int series_count() const { return puzzle_count() * configuration_count(); }
  int series_of(int puzzle, int configuration) const { return configuration * puzzle_count() + puzzle; }
  const Puzzle& puzzle_of(int series) const { return puzzles[series % puzzle_count()]; }
  const Configuration& configuration_of(int series) const { return configurations[series / puzzle_count()]; }
  std::uint32_t seed_of(Trial trial) const { return seed + trial.index; }
  std::int64_t most_runs() const;
  // The name of a script that the plan uses and that is not loaded, if there is one.
  std::optional<std::string> unloaded_script() const;
};

// Gives the first puzzles of a file that an experiment names, and reads no further than it must.
using PuzzleFiles = std::function<Result<std::vector<Puzzle>>(const std::string& path, int most)>;

// What comes with an experiment file, but not from it.
struct Additions {
  solve::Methods scripts = {};            // their sources replace those of the same names in the file
  std::vector<std::string> methods = {};  // to join the file's, unless it names them already
};

// The error names the JSON path and what is allowed there.
Result<Plan> read_plan(std::string_view text, const PuzzleFiles& files = {}, int most_runs = kMostRuns,
                       const Additions& additions = {});

// The rest are the steps of read_plan(), in their order.

// Refuses a text with more values than any experiment has, before it is parsed. A parsed value takes some
// fifty times the two bytes of "0,", so a file within the size limit could still exhaust the memory.
std::optional<Error> check_size(std::string_view text);
// Fills the plan's puzzles, and returns them as a list that needs no other file.
Json read_puzzle_list(const Field& list, const PuzzleFiles& files, Plan& plan);
// Adds a configuration for each filter and combination of values of each method.
void read_configurations(const Field& root, Plan& plan);

}  // namespace sudoku::experiment
