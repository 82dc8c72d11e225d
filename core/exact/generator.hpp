#pragma once

#include "core/base/enum_names.hpp"
#include "core/base/random.hpp"
#include "core/base/result.hpp"
#include "core/exact/given_trial.hpp"
#include "core/filter/filter.hpp"

namespace sudoku::exact {

// The weakest filter that finishes a puzzle: ac3, singles, gac, sac, or none of them.
enum class Difficulty { kEasy, kMedium, kHard, kExpert, kExtreme };

// Takes a difficulty's name or its filter's.
Result<Difficulty> find_difficulty(std::string_view name);

// A size offers every difficulty up to this one. Harder puzzles of that size are too rare to meet by chance.
Difficulty hardest_difficulty(const Shape& shape);

// Makes a puzzle with one solution, a slice at a time, so that its caller can stop it.
// An attempt fills a grid at random, takes givens away in random order (which the literature calls digging),
// and grades what is left. If that is not the difficulty asked for, another attempt starts.
class Generator {
 public:
  // Refuses a difficulty that this size does not offer.
  static Result<Generator> start(const Shape& shape, Difficulty difficulty, std::uint32_t seed);

  // Does up to this many small steps. The puzzle does not depend on how they are sliced.
  void advance(std::int64_t steps);
  bool finished() const { return stage_ == Stage::kDone; }
  const Grid& puzzle() const { return puzzle_; }

 private:
  enum class Stage { kFill, kDigByFilter, kDigBySearch, kGrade, kDone };

  Generator(const Shape& shape, int difficulty, std::uint32_t seed);
  void fill();
  void dig_by_filter();
  void dig_by_search();
  void grade();
  bool finished_by(int grade) const;
  void enter(Stage later);

  int difficulty_;
  Random random_;
  Grid puzzle_;
  std::vector<Cell> order_;  // the cells, in the order in which their givens are tried
  std::size_t next_ = 0;
  Stage stage_ = Stage::kFill;
  std::unique_ptr<Engine> filler_;
  GivenTrial trial_;
  int long_proofs_ = 0;
  std::unique_ptr<filter::Filter> sac_;
};

}  // namespace sudoku::exact
