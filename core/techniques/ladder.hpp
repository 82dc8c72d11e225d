#pragma once

#include <span>

#include "core/techniques/catalogue.hpp"
#include "core/techniques/finders/finders.hpp"

// The order in which a search tries the finders. Most techniques have one rung of this ladder, and those that
// come in grades have several.
namespace sudoku::techniques {

// How a finder's work is cut into parts, each of which is short even on the largest grid.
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
  Tenths rating;  // of its plainest step; the rung is skipped once a step this easy is in hand
  Finder* find;
  Parts parts = Parts::kWhole;
  Grade grade = Grade::kOrdinary;
};

std::span<const Rung> ladder();

int count_parts(const Survey& position, Parts parts);

}  // namespace sudoku::techniques
