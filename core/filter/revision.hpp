#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/fields.hpp"
#include "core/grid/values.hpp"
#include "core/techniques/step.hpp"

// How a filter describes its work to whoever watches it, as plain data.
namespace sudoku::filter {

enum class CauseKind {
  kPeer,          // a peer can only be this value
  kHiddenSingle,  // another value has no other place in the unit
  kHallSet,       // k other cells of the unit share k values
  kRefuted,       // assuming the value leads to a dead end
  kTechnique,     // a step of a solving technique rules it out
  kClue,          // no way to obey a variant's clue uses the value
};

// Values that leave one cell's domain, and why.
struct Removal {
  int cell = 0;
  ValueSet values = 0;
  CauseKind cause = CauseKind::kPeer;
  std::vector<int> cause_cells;  // the peer, the Hall set, the cells of the dead end, or a step's pattern
  ValueSet cause_values = 0;
  int unit = -1;
  std::string sentence;                  // one plain sentence that says why
  std::optional<techniques::Step> step;  // if a technique is the cause
  PLAIN_FIELDS(cell, values, cause, cause_cells, cause_values, unit, sentence, step)
};

// One entry of the queue, revised.
struct Revision {
  int line = 0;            // of the filter's pseudocode, from 0
  std::string label;       // as in the queue: "r1c1 ≠ r1c3", "box 6"
  std::string sentence;    // what was checked and what came of it
  std::vector<int> cells;  // an arc's revised cell and then its other end, or the cell on trial
  int unit = -1;
  std::vector<Removal> removals;
  std::optional<techniques::Step> step;  // if a technique made the revision
  PLAIN_FIELDS(line, label, sentence, cells, unit, removals, step)
};

}  // namespace sudoku::filter
