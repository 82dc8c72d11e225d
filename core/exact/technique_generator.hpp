#pragma once

#include "core/base/random.hpp"
#include "core/base/result.hpp"
#include "core/exact/given_trial.hpp"
#include "core/exact/planting.hpp"
#include "core/techniques/path.hpp"

namespace sudoku::exact {

// Whether a size offers the technique. The others cannot be needed there, or are too rare to find.
bool can_generate(const Shape& shape, const techniques::Technique& technique);

// Makes a puzzle with one solution that needs a technique: the easier techniques cannot finish it, and this
// one is the hardest on its path.
//
// It fills a grid at random and takes givens away, which is called digging. Hill climbing follows: it changes
// a few givens, applies the techniques, and keeps the change unless the puzzle's fitness has fallen. If that
// leads nowhere, it starts on a new grid.
class TechniqueGenerator {
 public:
  // Refuses a technique that this size does not offer.
  static Result<TechniqueGenerator> start(const Shape& shape, const techniques::Technique& technique,
                                          std::uint32_t seed);

  // Does up to this many small steps. The puzzle does not depend on how they are sliced.
  void advance(std::int64_t steps);
  bool finished() const { return stage_ == Stage::kDone || steps_left_ == 0; }
  // Call this once finished. Returns an error if it gave up, which it does after a fixed number of steps.
  Result<Grid> puzzle() const;

 private:
  enum class Stage { kFill, kDig, kTryEasier, kTryTechnique, kFollow, kConfirm, kDone };
  // How near a puzzle is to needing the technique, from worst to best.
  enum class Fitness {
    kTooEasy,   // the easier techniques finish the puzzle
    kTooHard,   // they get stuck, and the technique does not apply there
    kOnTheWay,  // the technique applies there, but a harder one is needed later
  };

  TechniqueGenerator(const Shape& shape, const techniques::Technique& technique, std::uint32_t seed);
  void fill();
  void dig();
  void try_easier();
  void try_technique();
  void follow();
  void confirm();

  void start_digging(int most_givens);
  void start_trying();
  void search_from(techniques::Position position, techniques::Query query);
  bool follow_steps();
  void judge(Fitness fitness);
  bool add_given();

  const techniques::Technique* technique_;
  double rating_;  // of the technique's plainest step. A long chain of an earlier one may be rated higher.
  Random random_;
  std::int64_t steps_left_;
  Stage stage_ = Stage::kFill;

  std::unique_ptr<Engine> filler_;
  Grid solution_;
  std::vector<Planted> planted_;

  Grid kept_;
  Fitness fitness_ = Fitness::kTooEasy;  // of the kept puzzle
  Grid reached_;                         // the kept puzzle, with the cells that the techniques fill
  int changes_left_ = 0;

  Grid puzzle_;                // the one on trial
  std::vector<Cell> untried_;  // its givens that may still go; the last is tried next
  GivenTrial trial_;
  techniques::Query query_;
  std::optional<techniques::StepSearch> search_;
  std::optional<techniques::Path> path_;
};

}  // namespace sudoku::exact
