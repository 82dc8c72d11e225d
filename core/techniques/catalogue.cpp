#include "core/techniques/catalogue.hpp"

#include <algorithm>
#include <array>

#include "core/base/wording.hpp"
#include "core/techniques/ladder.hpp"

namespace sudoku::techniques {
namespace {

constexpr auto kTechniques = std::to_array<Technique>({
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

constexpr const Technique* named(std::string_view name) {
  return std::ranges::find(kTechniques, name, &Technique::name);
}

constexpr auto kLadder = std::to_array<Rung>({
    {named("full-house"), 10, find_full_houses},
    {named("hidden-single"), 12, find_hidden_singles},
    {named("naked-single"), 23, find_naked_singles},
});

}  // namespace

std::span<const Technique> all_techniques() { return kTechniques; }
std::span<const Rung> ladder() { return kLadder; }

Result<const Technique*> find_technique(std::string_view name) {
  if (const Technique* technique = named(name); technique != kTechniques.end()) return technique;
  return Error{join({"There is no technique \"", name, "\". The techniques are ",
                     listed(kTechniques, &Technique::name), "."})};
}

}  // namespace sudoku::techniques
