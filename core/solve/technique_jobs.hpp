#pragma once

#include "core/solve/mistakes.hpp"
#include "core/techniques/path.hpp"

// The jobs that apply the solving techniques to a puzzle: hint, explain, and a hint for a player.
namespace sudoku::solve {

inline constexpr double kTechniqueSeconds = 60;  // their time limit, unless the user sets one

enum class StepsStatus {
  kFound,     // hint has a step
  kSolved,    // explain reached the solution; for hint, the grid is already full
  kMultiple,  // the steps, if there are any, hold in every one of several solutions
  kGaveUp,    // no technique applies, or the time ran out
  kUnsolvable,
  kInvalid,
};

// What `hint --json` prints and the API's hint() returns.
struct HintResult {
  std::optional<std::string> puzzle;  // in line form; none if the text could not be read
  StepsStatus status = StepsStatus::kInvalid;
  std::vector<techniques::Step> steps;
  std::string message;
  PLAIN_FIELDS(puzzle, status, steps, message)
};

// What `explain --json` prints and the API's explain() returns.
struct ExplainResult {
  std::optional<std::string> puzzle;
  StepsStatus status = StepsStatus::kInvalid;
  std::optional<std::string> solution;  // verified
  std::optional<double> rating;         // if it gave up, of the steps so far
  std::optional<std::string> hardest;
  std::vector<techniques::Step> steps;
  std::string message;
  PLAIN_FIELDS(puzzle, status, solution, rating, hardest, steps, message)
};

// First the exact solver counts the puzzle's solutions, since some techniques need there to be only one.
// Then the techniques go to work. They learn that count, and never a solution.
class TechniqueJob {
 public:
  virtual ~TechniqueJob() = default;
  bool work(const Clock& clock, double seconds);
  bool out_of_time() const { return !done_ && seconds_left_ <= 0; }

 protected:
  TechniqueJob(Puzzle puzzle, Grid filled, double time_limit);

  // Does a unit of the work that follows the proof, and returns whether that was the last.
  virtual bool advance() = 0;
  techniques::Position starting_position() const;
  // Nested chains are slow to fail. They are left out where they are likely to: if the puzzle has several
  // solutions, or is a variant, whose next step may need one of its clues.
  bool may_nest() const { return proof_.verdict() != exact::Verdict::kMultiple && puzzle_.rules.classic(); }
  // Gives a result its status and its message. `status` is what the techniques reached, and is overruled by a
  // clash, by the count of solutions or by the time limit. `stuck` is the message if no technique applied.
  HintResult conclude(StepsStatus status, const techniques::Position* reached, std::string_view stuck) const;

  Puzzle puzzle_;
  UniquenessProof proof_;

 private:
  Grid filled_;
  double seconds_left_;
  bool done_;
};

// Finds the easiest next step, or the steps that a query asks for.
class HintJob final : public TechniqueJob {
 public:
  // `filled` is as in formats::Entry.
  HintJob(const Puzzle& puzzle, const std::vector<Value>& filled, const techniques::Query& query,
          double time_limit);
  HintResult result() const;

 private:
  bool advance() override;

  techniques::Query query_;
  std::optional<techniques::StepSearch> search_;
};

// Solves a puzzle from its givens by always taking the easiest step.
class ExplainJob final : public TechniqueJob {
 public:
  // If it is only for the rating, the steps get no words or pictures.
  ExplainJob(const Puzzle& puzzle, double time_limit, bool only_rating = false);
  ExplainResult result() const;
  // None for a variant, for a puzzle with no solution or several, or with no step taken.
  std::optional<techniques::Rating> rating() const;

 private:
  bool advance() override;

  bool is_rated() const { return puzzle_.rules.classic() && proof_.verdict() != exact::Verdict::kMultiple; }

  bool only_rating_;
  std::optional<techniques::Path> path_;
};

// Points out a player's mistake, or else finds the easiest step from the player's own marks.
class PlayerHintJob final : public TechniqueJob {
 public:
  // Refuses writing that does not fit the grid. What is written over a filled cell is ignored.
  static Result<std::unique_ptr<PlayerHintJob>> start(const Puzzle& puzzle, Writing writing,
                                                      double time_limit);
  PlayerHintJob(const Puzzle& puzzle, Writing checked, double time_limit);
  techniques::Hint result() const;

 private:
  bool advance() override;
  techniques::Position players_position() const;

  Writing writing_;
  std::optional<MistakeSearch> mistakes_;
  std::optional<techniques::StepSearch> search_;
};

}  // namespace sudoku::solve
