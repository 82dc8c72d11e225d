#pragma once

#include "core/base/random.hpp"
#include "core/base/result.hpp"
#include "core/exact/solver.hpp"
#include "core/techniques/path.hpp"

namespace sudoku::exact {

// Whether a size offers the technique. The others cannot be needed there, or are too rare to find.
bool can_generate(const Shape& shape, const techniques::Technique& technique);

// Makes a puzzle with one solution that needs a technique: the easier techniques cannot finish it, and this
// one is the hardest on its path.
//
// It fills a grid at random, and then walks among the sets of givens that leave that one solution. Where the
// easier techniques finish the puzzle, a given goes. Where they are stuck, one comes back. So the walk keeps
// to puzzles that are only just too hard for them, until it meets one in which the technique is the way on.
class TechniqueGenerator {
 public:
  // Refuses a technique that this size does not offer.
  static Result<TechniqueGenerator> start(const Shape& shape, const techniques::Technique& technique,
                                          std::uint32_t seed);

  // Does up to this many small steps. The puzzle does not depend on how they are sliced.
  void advance(std::int64_t steps);
  bool finished() const { return stage_ == Stage::kDone || steps_left_ == 0; }
  // Once finished. It gives up after a fixed number of steps.
  Result<Grid> puzzle() const;

 private:
  enum class Stage { kFill, kDig, kTryEasier, kTryTechnique, kConfirm, kDone };

  TechniqueGenerator(const Shape& shape, const techniques::Technique& technique, std::uint32_t seed);
  void fill();
  void dig();
  void try_easier();
  void try_technique();
  void confirm();

  void start_digging(int givens);
  void start_trying();
  void add_given(const Grid& filled);
  bool walk_path();

  const techniques::Technique* technique_;
  Random random_;
  std::int64_t steps_left_;
  Stage stage_ = Stage::kFill;
  std::unique_ptr<Engine> filler_;
  Grid solution_;
  Grid puzzle_;

  std::vector<Cell> undug_;  // the givens that this round of digging may still try
  int to_dig_ = 0;
  std::optional<Solver> prover_;
  int nodes_ = 0;

  std::optional<techniques::Path> path_;
};

}  // namespace sudoku::exact
