// What ui.wasm offers the element. One instance, with one GL context, serves every view on the page.
#include "web/bridge/bridge.hpp"
#include "web/ui/render/window.hpp"
#include "web/ui/view.hpp"

namespace sudoku::ui {
namespace {

std::unique_ptr<View> open_view(const std::optional<Memory>& memory) {
  return std::make_unique<View>(memory.value_or(Memory{}));
}

void update(View& view, const bridge::Partial<AppState>& parts) { parts.update(view.state); }
Memory memory_of(View& view) { return view.memory; }

// Checks a game that was stored, and then makes another's progress its next move, if there is any.
Result<play::SavedGame> open_game(const replay::PlainPuzzle& plain, const play::SavedGame& saved,
                                  const std::optional<std::string>& progress) {
  auto game = play::Game::open(plain.puzzle(), saved);
  if (!game) return game.error();
  if (const auto fault = progress ? game->go_to(*progress) : std::nullopt) return *fault;
  return game->saved();
}

bool has_passed(const replay::PlainPuzzle& plain, const play::SavedGame& saved, const std::string& progress) {
  return play::Game(plain.puzzle(), saved).has_passed(progress);
}

Writing writing_of(const replay::PlainPuzzle& plain, const play::SavedGame& saved) {
  return play::Game(plain.puzzle(), saved).writing();
}

}  // namespace

BRIDGE_EXPORTS(exports) {
  exports.function<open_window>("openWindow");
  exports.function<open_view>("openView");
  exports.object<View>()
      .method<update>("update")
      .method<&View::act>("act")
      .method<&View::draw>("draw")
      .method<memory_of>("memory");
  exports.function<open_game>("openGame");
  exports.function<has_passed>("hasPassed");
  exports.function<writing_of>("writingOf");
  exports.type<Command>("Command");
  exports.type<Input>("Input");
  exports.constant("DEFAULT_DISPLAY", Display{});
  exports.constant("DEFAULT_AIDS", Aids{});
  exports.constant("DEFAULT_APPEARANCE", Appearance{});
  exports.constant("LIGHT_PALETTE", kLightPalette);
  exports.constant("DARK_PALETTE", kDarkPalette);
  exports.constant("EXTRA_CHARACTERS", kExtraCharacters);
  exports.constant("LINE_OVER_EM", kLineOverEm);
  exports.constant("APP_PANELS", kAppPanels);
  exports.constant("FIGURE_SIZES", FigureSizes{});
  exports.type<Control>("Control");
  exports.constant("FEWEST_LANES", kFewestLanes);
}

}  // namespace sudoku::ui
