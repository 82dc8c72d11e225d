#pragma once

#include <span>

#include "core/techniques/catalogue.hpp"
#include "core/techniques/finders/finders.hpp"

// The order in which a search tries the finders. Each entry is a rung of the ladder. Most techniques have one
// rung, and those that come in easier and harder forms have several.
namespace sudoku::techniques {

// How a finder's work is cut into parts, so that a search can be paused between them. Each part is quick even
// on the largest grid. The finder is called once for each, with the part's number.
enum class Parts {
  kWhole,
  kByValue,       // the part is a value less 1
  kByUnit,        // the part is a unit
  kByCell,        // the part is an open cell
  kByCandidate,   // the part is the number of a candidate that is still there
  kBySet,         // the part is the index of an almost locked set
  kByConstraint,  // the part is the index of a variant's constraint
};

enum class Grade {
  kOrdinary,
  kDirect,      // some of an ordinary rung's steps, which are easier because they uncover a hidden single
  kLastResort,  // tried only if no other technique applies
  kNested,      // tried only if nothing else at all applies
};

struct Rung {
  const Technique* technique;
  Tenths rating;  // of its simplest step; the rung is skipped once a step this easy has been found
  Finder* find;
  Parts parts = Parts::kWhole;
  Grade grade = Grade::kOrdinary;
};

std::span<const Rung> ladder();

int count_parts(const Survey& position, Parts parts);

}  // namespace sudoku::techniques
