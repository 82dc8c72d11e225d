#pragma once

#include "core/techniques/findings.hpp"
#include "core/techniques/geometry.hpp"
#include "core/techniques/sentences.hpp"
#include "core/techniques/survey.hpp"

namespace sudoku::techniques {

// Offers the steps of one technique that lie in one part of a position. The ladder says what a part is.
using Finder = void(const Survey& position, int part, Findings& findings);

Finder find_full_houses, find_hidden_singles, find_naked_singles;
Finder find_pointing, find_claiming, find_direct_pointing, find_direct_claiming;
Finder find_naked_pairs, find_naked_triples, find_naked_quads;
Finder find_hidden_pairs, find_hidden_triples, find_hidden_quads;
Finder find_direct_hidden_pairs, find_direct_hidden_triples;
Finder find_x_wings, find_swordfish, find_jellyfish;
Finder find_finned_x_wings, find_finned_swordfish, find_finned_jellyfish;
Finder find_skyscrapers, find_two_string_kites, find_empty_rectangles, find_simple_colourings;
Finder find_xy_wings, find_xyz_wings, find_w_wings;
Finder find_unique_rectangles, find_hidden_rectangles, find_bug;
Finder find_x_chains, find_xy_chains, find_plain_aics, find_grouped_aics, find_aics_with_sets;
Finder find_sue_de_coq, find_als_xz, find_als_xy_wings;
Finder find_static_forcing_chains, find_dynamic_forcing_chains;
Finder find_nested_forcing_chains, find_widely_nested_forcing_chains;
Finder find_by_clue, find_by_totals, find_needed_by_clue, find_by_trial;  // only with a RuleFinder

// Draws a link between two single candidates.
void add_link(Step& step, Candidate from, Candidate to, bool strong);

// What Sudoku Explainer adds to a chain's rating for the number of inferences in it: a tenth for each of
// 4, 6, 8, 12, 16, 24, 32, 48 and so on that the number exceeds.
constexpr Tenths length_penalty(int inferences) {
  Tenths penalty = 0;
  for (int bound = 4; inferences > bound; ++penalty) bound += penalty % 2 == 0 ? bound / 2 : bound / 3;
  return penalty;
}

}  // namespace sudoku::techniques
