#include "web/ui/panels/hint/hint.hpp"

#include "web/ui/panels/grid/step_picture.hpp"
#include "web/ui/panels/play/play.hpp"

namespace sudoku::ui {
namespace {

using HintKind = techniques::Hint::Kind;

// A step that is on show stays while the player erases its candidates, one after another.
bool is_being_followed(const GameScene& scene, const Writing& now) {
  const Help& help = scene.state.help;
  if (help.presses < kStepPress || !help.hint || help.hint->kind != HintKind::kStep) return false;
  const Puzzle position = scene.game.position();
  return now.entries == help.writing.entries &&
         std::ranges::any_of(help.hint->step.removals, [&](auto removal) {
           return contains(position.candidates[removal.cell], removal.value);
         });
}

void apply_hint(const GameScene& scene, const techniques::Hint& hint) {
  play::Game game = scene.game;
  if (hint.kind == HintKind::kErasedMark) {
    const auto [cell, value] = hint.step.first_colour[0];
    game.write({cell}, play::Layer::kCentre, value);
  } else {
    game.apply(hint.step, scene.state.aids.tidy);
  }
  send_move(scene, game, "The hint is carried out.");
}

void hint_heading(const Help& help, bool has_step) {
  const ImVec2 close = dp(32, 28);
  const std::string count = has_step ? join({help.presses, " of ", kStepPress}) : "";
  const float count_width = text_width(count, kSmall) + dp(8);
  const bool named = has_step && help.presses >= kTechniquePress;
  label(named ? help.hint->title : "Hint", kTitle, theme().ink, {room().x - count_width - close.x, close.y});
  ImGui::SameLine(0, 0);
  label(count, kSmall, theme().muted, {count_width, close.y}, Align::kCentre);
  ImGui::SameLine(0, 0);
  if (button({.name = "Close the hint", .icon = icons::kCross, .acts_on_grid = true}, close))
    send(CloseHint{});
}

void hint_words(const Help& help, bool has_step, float height) {
  const Region region("The hint’s words", {room().x, height}, {});
  const Font font = is_small_screen() ? kBody : Font{14};
  if (!help.hint) return paragraph("Looking for the next step…", font, theme().muted);
  const techniques::Hint& hint = *help.hint;
  if (has_step)
    paragraph(help.presses < kStepPress ? hint.step.where : hint.step.sentence, font, theme().ink);
  paragraph(hint.remark, has_step ? kSmall : font, has_step ? theme().amber : theme().ink);
  if (help.presses == kStepPress && hint.kind == HintKind::kStep && !is_a_single(hint.step))
    step_legend(hint.step);
}

void hint_buttons(const GameScene& scene, float height) {
  const Help& help = scene.state.help;
  if (!help.hint) {
    if (button({.name = "Cancel", .text = "Cancel", .look = Look::kOutlined, .acts_on_grid = true},
               {room().x, height}))
      send(CloseHint{});
    return;
  }
  const techniques::Hint& hint = *help.hint;
  const bool is_step = hint.kind == HintKind::kStep;
  // A deduction from a variant's rule has no page to open, since its sentence says it all.
  if (is_step && help.presses >= kTechniquePress && hint.step.technique != "rule") {
    const std::string name = "Learn about " + hint.title;
    if (button({.name = name, .icon = icons::kLessons, .text = "Learn", .look = Look::kOutlined},
               {std::floor(room().x * 0.38F), height}))
      send(ShowTechnique{hint.step.technique});
    ImGui::SameLine();
  }
  const std::array<const char*, kStepPress> next{is_step ? "Which technique?" : "What is wrong?",
                                                 is_step ? "Show the step" : "Show me",
                                                 is_step ? "Apply" : "Put it right"};
  const char* name = next[help.presses - 1];
  if (button({.name = name,
              .text = name,
              .look = Look::kPrimary,
              .key = "more",
              .acts_on_grid = true,
              .single_click = help.presses == kStepPress},
             {room().x, height}))
    help.presses < kStepPress ? ask_for_hint(scene) : apply_hint(scene, hint);
}

}  // namespace

void ask_for_hint(const GameScene& scene) {
  const Help& help = scene.state.help;
  Writing writing = scene.game.writing();
  const bool again = help.presses > 0 && writing == help.writing;
  send(AskForHint{std::move(writing), again ? std::min(help.presses + 1, kStepPress) : kWherePress});
}

bool shows_hint(const GameScene& scene) {
  const Help& help = scene.state.help;
  if (!help.open || !scene.takes_moves()) return false;
  const Writing now = scene.game.writing();
  return now == help.writing || is_being_followed(scene, now);
}

void hint_card(const GameScene& scene, ImVec2 size) {
  const Help& help = scene.state.help;
  const bool has_step = help.hint && help.hint->kind != HintKind::kNone;
  const Region region = card("Hint", size, is_small_screen() ? dp(8, 3) : dp(12, 8));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, dp(6, 3));
  hint_heading(help, has_step);
  const bool has_buttons = has_step || !help.hint;
  const float buttons = dp(size.y < dp(150) ? 28 : 40);
  hint_words(help, has_step, std::max(dp(16), room().y - (has_buttons ? buttons + dp(5) : 0)));
  if (has_buttons) hint_buttons(scene, buttons);
  ImGui::PopStyleVar();
}

}  // namespace sudoku::ui
