#include "web/ui/panels/grid/board.hpp"
#include "web/ui/panels/introduction/introduction.hpp"

namespace sudoku::ui {
namespace {

constexpr const char* kWhatThisIs =
    "Play a Sudoku with hints that teach, or watch logic and a cuckoo search solve it, step by step.";

struct WayIn {
  const char* name;
  const char* detail;
  Icon icon;
};

// A button with a second line. The first way in is the primary one.
bool way_in_button(const WayIn& way, bool primary, float height) {
  const bool pressed =
      button({.name = way.name, .look = primary ? Look::kPrimary : Look::kOutlined}, {room().x, height});
  const Box box = Box::of_item();
  const ImU32 ink = primary ? theme().on_accent : theme().ink;
  draw_icon(way.icon, {box.x + dp(28), box.centre().y}, dp(22), primary ? ink : theme().accent);
  const Box line{box.x + dp(54), box.centre().y - dp(20), box.w - dp(60), dp(21)};
  draw_text(line, way.name, kTitle, ink);
  draw_text({line.x, line.bottom(), line.w, dp(18)}, way.detail, kBody, primary ? ink : theme().muted);
  describe(way.detail);
  return pressed;
}

// The sizes of the words and buttons, which shrink on a phone.
struct Measures {
  explicit Measures(bool small)
      : name{small ? 24.F : 36.F, true},
        sentence{small ? 14.F : 18.F},
        way_in(dp(small ? 50 : 64)),
        gap(dp(small ? 5 : 10)) {}

  float words_height(float width) const {
    return dp(name.size * kLineOverEm) + text_size(kWhatThisIs, sentence, width).y + 4 * gap;
  }
  float buttons_height() const { return 3 * (way_in + gap) + dp(30); }

  Font name;
  Font sentence;
  float way_in;
  float gap;
};

void name_and_sentence(const Measures& measures) {
  label("Cuckoo Sudoku", measures.name, theme().ink);
  paragraph(kWhatThisIs, measures.sentence, theme().muted);
  ImGui::Dummy({0, measures.gap});
}

void ways_in(const Measures& measures) {
  if (way_in_button({"Watch it solve", "The whole story in under a minute", icons::kPlay}, true,
                    measures.way_in))
    send(GoToChapter{Chapter::kGivens});
  if (way_in_button({"Play this puzzle", "With pencil marks and hints", icons::kEdit}, false,
                    measures.way_in))
    send(SetView{ViewKind::kPlay});
  if (way_in_button({"Learn how it works", "Short lessons with live figures", icons::kLessons}, false,
                    measures.way_in))
    send(OpenDialog{Dialog::kLessons});
  if (button({.name = "Skip the introduction", .text = "Skip the introduction"}, {room().x, dp(30)}))
    send(GoToChapter{});
}

}  // namespace

void welcome(const AppState& state, Memory& memory) {
  const Measures measures(is_small_screen());
  const Scene scene(state, memory);
  const Region page = card("Welcome", room(), is_small_screen() ? dp(14, 8) : dp(32, 24));
  const ImVec2 size = room();
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, measures.gap);
  if (size.y > size.x) {
    name_and_sentence(measures);
    const float side = std::min(size.x, room().y - measures.buttons_height() - measures.gap);
    if (side >= dp(140)) board(state, memory, scene, {size.x, side}, 1);
    ways_in(measures);
  } else {
    const float between = dp(is_small_screen() ? 16 : 64);
    const float width = std::min(dp(420), std::floor(size.x * 0.55F));
    const float side = std::min({size.y, size.x - width - between, dp(520)});
    const float height = std::min(size.y, measures.words_height(width) + measures.buttons_height() + dp(2));
    const Box both = Box::at(ImGui::GetCursorScreenPos(), size).centred({width + between + side, height});
    ImGui::SetCursorScreenPos({std::floor(both.x), std::floor(both.y)});
    {
      const Region words("Ways in", {width, height}, {});
      ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, measures.gap);
      name_and_sentence(measures);
      ways_in(measures);
      ImGui::PopStyleVar();
    }
    ImGui::SetCursorScreenPos({std::floor(both.right() - side), std::floor(both.centre().y - side / 2)});
    board(state, memory, scene, {side, side}, 1);
  }
  ImGui::PopStyleVar();
}

}  // namespace sudoku::ui
