#include "core/techniques/ladder.hpp"

#include <algorithm>

#include "core/techniques/patterns/almost_locked_sets.hpp"

namespace sudoku::techniques {
namespace {

constexpr const Technique* named(std::string_view name) {
  return &*std::ranges::find(kTechniques, name, &Technique::name);
}

// The ratings are those of Sudoku Explainer, the program whose scale solvers commonly use. It has no
// skyscraper, kite, empty rectangle, finned fish, colouring, W-Wing, hidden rectangle or almost locked set,
// so those are rated like the chains that it would use instead.
constexpr auto kLadder = std::to_array<Rung>({
    {named("full-house"), 10, find_full_houses},
    {named("hidden-single"), 12, find_hidden_singles},
    {named("naked-single"), 23, find_naked_singles},
    {named("pointing"), 17, find_direct_pointing, Parts::kWhole, Grade::kDirect},
    {named("claiming"), 19, find_direct_claiming, Parts::kWhole, Grade::kDirect},
    {named("hidden-pair"), 20, find_direct_hidden_pairs, Parts::kByUnit, Grade::kDirect},
    {named("hidden-triple"), 25, find_direct_hidden_triples, Parts::kByUnit, Grade::kDirect},
    {&kByRules, 25, find_by_clue, Parts::kByConstraint},
    {named("pointing"), 26, find_pointing},
    {named("claiming"), 28, find_claiming},
    {named("naked-pair"), 30, find_naked_pairs, Parts::kByUnit},
    {&kByRules, 31, find_by_totals},
    {&kByRules, 31, find_needed_by_clue, Parts::kByConstraint},
    {named("x-wing"), 32, find_x_wings, Parts::kByValue},
    {named("hidden-pair"), 34, find_hidden_pairs, Parts::kByUnit},
    {named("naked-triple"), 36, find_naked_triples, Parts::kByUnit},
    {named("swordfish"), 38, find_swordfish, Parts::kByValue},
    {named("hidden-triple"), 40, find_hidden_triples, Parts::kByUnit},
    {named("xy-wing"), 42, find_xy_wings, Parts::kByCell},
    {named("xyz-wing"), 44, find_xyz_wings, Parts::kByCell},
    {named("unique-rectangle"), 45, find_unique_rectangles, Parts::kByCell},
    {named("naked-quad"), 50, find_naked_quads, Parts::kByUnit},
    {named("jellyfish"), 52, find_jellyfish, Parts::kByValue},
    {named("hidden-quad"), 54, find_hidden_quads, Parts::kByUnit},
    {named("bug"), 56, find_bug},
    {named("skyscraper"), 66, find_skyscrapers, Parts::kByValue},
    {named("two-string-kite"), 66, find_two_string_kites, Parts::kByValue},
    {named("finned-x-wing"), 66, find_finned_x_wings, Parts::kByValue},
    {named("empty-rectangle"), 66, find_empty_rectangles, Parts::kByValue},
    {named("simple-colouring"), 67, find_simple_colourings, Parts::kByValue},
    {named("x-chain"), 66, find_x_chains, Parts::kByCandidate},
    {named("finned-swordfish"), 70, find_finned_swordfish, Parts::kByValue},
    {named("w-wing"), 71, find_w_wings, Parts::kByCell},
    {named("hidden-rectangle"), 71, find_hidden_rectangles, Parts::kByCell},
    {named("finned-jellyfish"), 71, find_finned_jellyfish, Parts::kByValue},
    {named("xy-chain"), 71, find_xy_chains, Parts::kByCandidate},
    {named("aic"), 71, find_plain_aics, Parts::kByCandidate},
    {named("sue-de-coq"), 72, find_sue_de_coq, Parts::kByUnit},
    {named("aic"), 74, find_grouped_aics, Parts::kByCandidate},
    {named("als-xz"), 75, find_als_xz, Parts::kBySet},
    {named("als-xy-wing"), 78, find_als_xy_wings, Parts::kBySet},
    {named("aic"), 81, find_aics_with_sets, Parts::kByCandidate},
    {named("forcing-chain"), 82, find_static_forcing_chains, Parts::kByCandidate, Grade::kLastResort},
    {named("forcing-chain"), 87, find_dynamic_forcing_chains, Parts::kByCandidate, Grade::kLastResort},
    {&kByRules, 90, find_by_trial, Parts::kByCandidate, Grade::kLastResort},
    {named("forcing-chain"), 95, find_nested_forcing_chains, Parts::kByCandidate, Grade::kNested},
    {named("forcing-chain"), 100, find_widely_nested_forcing_chains, Parts::kByCandidate, Grade::kNested},
});

}  // namespace

std::span<const Rung> ladder() { return kLadder; }

int count_parts(const Survey& position, Parts parts) {
  const Shape& shape = position.shape();
  switch (parts) {
    case Parts::kWhole:
      return 1;
    case Parts::kByValue:
      return shape.side();
    case Parts::kByUnit:
      return shape.units();
    case Parts::kByCell:
      return shape.cells();
    case Parts::kByCandidate:
      return shape.cells() * shape.side();
    case Parts::kBySet:
      return position.almost_locked_sets().size();
    case Parts::kByConstraint:
      return position.rule_finder()->constraints();
  }
  return 0;
}

}  // namespace sudoku::techniques
