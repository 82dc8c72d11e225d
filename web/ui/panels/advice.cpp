#include "web/ui/panels/advice.hpp"

namespace sudoku::ui {
namespace {

// The library's hardest 9×9 puzzle, which the methods that propagate cannot finish at once.
constexpr const char* kHarderPuzzle = "AI Escargot";

}  // namespace

std::optional<Advice> advice_for(const AppState& state) {
  if (!state.snapshot || state.editing || state.playing) return std::nullopt;
  const replay::Snapshot& snapshot = *state.snapshot;
  if (snapshot.status == "gave-up") {
    if (state.uniqueness.verdict == Verdict::kNone)
      return Advice{"No setting will help: the exact solver proved that there is no solution."};
    if (state.toolbar && !state.rules().classic() && state.settings.method != "cuckoo-repair")
      return Advice{"A search that propagates does far better on variants.", "Use repair",
                    SetMethod{{}, "cuckoo-repair"}};
    // An embedded figure has no controls for the other settings.
    return Advice{state.toolbar ? "Try another seed, a stronger filter or a higher iteration limit."
                                : "Another seed may do better.",
                  "Another seed", NewSeed{}};
  }
  const bool no_search = snapshot.status == "solved" && snapshot.position.iteration == 0;
  if (!no_search || !state.toolbar) return std::nullopt;
  return Advice{"To watch a search, try a harder puzzle.", "Harder puzzle",
                state.puzzle.title == kHarderPuzzle ? Command(OpenDialog{Dialog::kLibrary})
                                                    : OpenPuzzle{kHarderPuzzle}};
}

}  // namespace sudoku::ui
