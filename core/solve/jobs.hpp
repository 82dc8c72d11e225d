#pragma once

#include "core/base/json.hpp"
#include "core/exact/generator.hpp"
#include "core/exact/portfolio.hpp"
#include "core/exact/technique_generator.hpp"
#include "core/exact/variants/variant_generator.hpp"
#include "core/solve/outcome.hpp"
#include "core/solve/slices.hpp"

// What the command and the browser's worker both offer, besides solving (run.hpp). Like a Run, a job has
// `work`, which goes on for about the given time and returns whether the job has ended, and `result`.
// Between two calls of `work` the caller can read its messages, or drop the job.
namespace sudoku::solve {

// A domain a cell. In JSON, each is the list of its values.
struct ValueSets : std::vector<ValueSet> {};
void write_json(JsonWriter& json, const ValueSets& sets);

// What `filter --json` prints and the API's filter() returns.
struct FilterResult {
  std::optional<std::string> puzzle;  // in line form; none if the text could not be read
  std::string_view filter;
  Status status = Status::kInvalid;  // kGaveUp if the filter leaves cells open
  std::optional<int> open_cells;
  std::optional<int> candidates;
  std::optional<ValueSets> domains;
  std::string message;
  PLAIN_FIELDS(puzzle, filter, status, open_cells, candidates, domains, message)
};

// The result for a text that the reader refused. The givens are null if it found none.
FilterResult invalid_result(const Grid* givens, const filter::FilterKind& kind, std::string fault);

// Filters a puzzle's domains to their fixed point.
class FilterJob {
 public:
  FilterJob(Puzzle puzzle, const filter::FilterKind& kind);
  bool work(const Clock& clock, double seconds);
  FilterResult result() const;

  const Outcome& outcome() const { return outcome_; }
  const Domains& domains() const { return filter_->domains(); }

 private:
  Puzzle puzzle_;
  const filter::FilterKind* kind_;
  std::unique_ptr<filter::Filter> filter_;
  Outcome outcome_;
};

struct CheckResult {
  exact::Verdict verdict = exact::Verdict::kUnknown;
  std::vector<std::vector<Value>> solutions;  // the first two
  PLAIN_FIELDS(verdict, solutions)
};

// Verifies the solutions that a verdict rests on. If one is wrong, or comes twice, the verdict is unknown.
CheckResult judge_count(const Puzzle& puzzle, exact::Verdict verdict, const std::vector<Grid>& solutions);

inline constexpr double kCheckSeconds = 10;  // the time limit of a check, unless the user sets one

// Finds whether a puzzle has no solution, one or several. At the time limit the verdict stays unknown.
class CheckJob {
 public:
  CheckJob(Puzzle puzzle, double time_limit)
      : puzzle_(std::move(puzzle)), portfolio_(puzzle_.domains()), seconds_left_(time_limit) {}
  bool work(const Clock& clock, double seconds);
  CheckResult result() const;

 private:
  Puzzle puzzle_;
  exact::Portfolio portfolio_;
  double seconds_left_;
};

// Makes a puzzle with one solution.
class GenerateJob {
 public:
  // The puzzle is to have a difficulty, or to need a technique. If neither is given, it is medium, or the
  // hardest that the size offers if that is easier.
  static Result<GenerateJob> start(const Shape& shape, const std::optional<std::string>& difficulty,
                                   double seed, const std::optional<std::string>& technique = {});
  bool work(const Clock& clock, double seconds);
  // In line form; empty until the job has ended. The search for a rare technique may give up.
  Result<std::string> result() const;

 private:
  GenerateJob() = default;
  // Exactly one of these two generators is set.
  std::optional<exact::Generator> by_difficulty_;
  std::optional<exact::TechniqueGenerator> by_technique_;
};

struct GenerateVariantJob {
  bool work(const Clock& clock, double seconds);
  Result<Puzzle> result() const { return generator.puzzle(); }

  exact::VariantGenerator generator;
};

}  // namespace sudoku::solve
