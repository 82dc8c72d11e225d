#pragma once

#include <array>
#include <span>
#include <string_view>

#include "core/base/fields.hpp"
#include "core/base/result.hpp"

namespace sudoku::techniques {

struct Technique {
  std::string_view name;          // "x-wing"
  std::string_view title;         // "X-Wing"
  bool needs_uniqueness = false;  // it applies only to a puzzle that is proved to have one solution
  PLAIN_FIELDS(name, title)
};

// From the easiest to the hardest. They lie in one array, so pointers to them compare in that order.
inline constexpr auto kTechniques = std::to_array<Technique>({
    {"full-house", "Full House"},
    {"hidden-single", "Hidden Single"},
    {"naked-single", "Naked Single"},
    {"pointing", "Pointing"},
    {"claiming", "Claiming"},
    {"naked-pair", "Naked Pair"},
    {"x-wing", "X-Wing"},
    {"hidden-pair", "Hidden Pair"},
    {"naked-triple", "Naked Triple"},
    {"swordfish", "Swordfish"},
    {"hidden-triple", "Hidden Triple"},
    {"xy-wing", "XY-Wing"},
    {"xyz-wing", "XYZ-Wing"},
    {"unique-rectangle", "Unique Rectangle", true},
    {"naked-quad", "Naked Quad"},
    {"jellyfish", "Jellyfish"},
    {"hidden-quad", "Hidden Quad"},
    {"bug", "Bivalue Universal Grave", true},
    {"skyscraper", "Skyscraper"},
    {"two-string-kite", "Two-String Kite"},
    {"finned-x-wing", "Finned X-Wing"},
    {"empty-rectangle", "Empty Rectangle"},
    {"simple-colouring", "Simple Colouring"},
    {"x-chain", "X-Chain"},
    {"finned-swordfish", "Finned Swordfish"},
    {"w-wing", "W-Wing"},
    {"hidden-rectangle", "Hidden Rectangle", true},
    {"finned-jellyfish", "Finned Jellyfish"},
    {"xy-chain", "XY-Chain"},
    {"aic", "Alternating Inference Chain"},
    {"sue-de-coq", "Sue de Coq"},
    {"als-xz", "ALS-XZ"},
    {"als-xy-wing", "ALS-XY-Wing"},
    {"forcing-chain", "Forcing Chain"},
});

// What follows from a variant's own rules. No classic puzzle needs it, so it is not among the others.
inline constexpr Technique kByRules{"rule", "The Puzzle’s Rules"};

inline std::span<const Technique> all_techniques() { return kTechniques; }

// For a name from a user. If there is no such technique, the error lists those that there are.
Result<const Technique*> find_technique(std::string_view name);

// For the name in a Step, which is always known, and may be that of kByRules.
const Technique& technique_named(std::string_view name);

}  // namespace sudoku::techniques
