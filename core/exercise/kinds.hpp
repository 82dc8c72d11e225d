#pragma once

#include <memory>

#include "core/exercise/examiner.hpp"
#include "core/replay/filter_track.hpp"
#include "core/techniques/catalogue.hpp"

// The kinds of exercise, each in a file of its own. The caller must have checked that the givens do not
// clash.
namespace sudoku::exercise {

// Strike what the filter removes next, after this many revisions.
std::unique_ptr<Examiner> examine_revision(const Puzzle& puzzle, const filter::FilterKind& kind, int revision,
                                           const std::vector<replay::Pick>& picks);
// Find a step of this technique or, with none, of the easiest that applies.
std::unique_ptr<Examiner> examine_technique(const Puzzle& puzzle, const techniques::Technique* technique);
// Fill this cell, which is blank.
std::unique_ptr<Examiner> examine_cell(const Puzzle& puzzle, int cell);

// The catalogue starts with the singles, and this is the last of them.
inline constexpr const techniques::Technique* kHardestSingle = &techniques::kTechniques[2];
static_assert(kHardestSingle->name == "naked-single");

// How many nodes the exact solver searches in one unit of work, while it counts a puzzle's solutions.
inline constexpr std::int64_t kNodesAUnit = 16;

}  // namespace sudoku::exercise
