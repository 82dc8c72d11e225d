#pragma once

#include <cstdint>
#include <vector>

#include "core/techniques/catalogue.hpp"
#include "core/techniques/findings.hpp"
#include "core/techniques/survey.hpp"

namespace sudoku::techniques {

// What to look for. The uniqueness techniques are always skipped if the position is not proved unique.
struct Query {
  const Technique* only = nullptr;   // this technique alone
  const Technique* up_to = nullptr;  // no technique that comes after this one in the catalogue
  bool all = false;                  // every distinct step, and not just the easiest
  bool nested = true;                // whether forcing chains may nest, which can take seconds
  // Whether steps get their words and pictures. The steps are the same either way, and always have their
  // technique, removals, placements and rating.
  bool described = true;
};

// Looks for the next step, a slice at a time, so that its caller can stop it. A copy is a checkpoint.
class StepSearch {
 public:
  explicit StepSearch(Position position, const Query& query = {});

  // Does up to this many units of work, most of which take microseconds, and none more than a few hundredths
  // of a second. The steps do not depend on how the work is sliced.
  void advance(std::int64_t units);
  bool finished() const { return finished_; }

  // Once finished: the easiest step, or all of them in the order of their techniques. There is none if the
  // position is solved or a dead end, or if no technique applies.
  const std::vector<Step>& steps() const { return findings_.steps(); }
  const Position& position() const { return survey_; }

  // Once finished with a step: applies the first, hands it over, and starts to look for the next.
  Step take_step();

 private:
  void start();
  void climb_to(std::size_t rung);

  Survey survey_;
  Query query_;
  Findings findings_;
  std::size_t rung_ = 0;
  int part_ = 0;
  bool finished_ = false;
};

}  // namespace sudoku::techniques
