// The words of the story. Its run is an ordinary one, which web/element/app/story.ts moves along.
#include "core/base/wording.hpp"
#include "web/ui/panels/introduction/introduction.hpp"

namespace sudoku::ui {
namespace {

constexpr int kChapters = static_cast<int>(Chapter::kSolution);

// A screen reader reads `text` out whenever it changes, so the numbers that change with the run are kept
// apart, in `figure`.
struct Caption {
  const char* title;
  std::string text;
  std::string figure = {};
};

Caption caption_of(const AppState& state) {
  const replay::SearchView* search = state.search();
  switch (*state.chapter) {
    case Chapter::kWelcome:
    case Chapter::kGivens: {
      const auto blanks = std::ranges::count(state.puzzle.givens, kBlank);
      return {
          "The givens", "Every row, column and box must hold each of 1 to 9 once. Only the givens are known.",
          join({counted(std::ssize(state.puzzle.givens) - blanks, "given"), ", ", counted(blanks, "blank")})};
    }
    case Chapter::kPruning:
      return {
          "The pruning",
          "Logic goes first. Each blank starts with all nine values, and loses those that its row, column "
          "or box already holds. Here that is not enough to finish.",
          state.snapshot ? counted(state.snapshot->filter.candidates, "candidate") + " left" : ""};
    case Chapter::kNests:
      return {"The nests",
              "Now the search guesses. Each nest holds an egg: a whole grid, filled from the values that are "
              "left. Red marks a clash, and an egg’s cost counts the values that it lacks.",
              search != nullptr ? counted(std::ssize(search->population), "nest") : ""};
    case Chapter::kSearch:
      return {"The search",
              "Cuckoos lay altered copies of the eggs, and a better egg takes over a nest. Poor nests are "
              "abandoned. Watch the clashes go.",
              search != nullptr ? join({"Iteration ", grouped(state.snapshot->position.iteration),
                                        ", best cost ", search->best.cost})
                                : ""};
    case Chapter::kSolution:
      break;
  }
  const bool solved = state.snapshot && !state.snapshot->solution.empty();
  return {"The solution",
          solved ? join({"An egg with no clash is the solution. ", state.snapshot->sentence}) : ""};
}

void progress_bar(int number) {
  const Box whole = reserve({room().x, dp(4)});
  const float part = (whole.w + dp(4)) / kChapters;
  for (int index = 0; index < kChapters; ++index) {
    fill({whole.x + index * part, whole.y, part - dp(4), whole.h},
         index < number ? theme().accent : theme().border, 2);
  }
}

void story_controls(const AppState& state, float height) {
  const int number = static_cast<int>(*state.chapter);
  const bool ended = number == kChapters;
  const ImVec2 size{std::floor((room().x - 2 * dp(6)) / 3), height};
  // A button's `key` is its ID, so it keeps the focus when the last chapter gives it another name and job.
  const auto control = [&](const char* key, const char* name, Look look, const Command& command) {
    if (button({.name = name, .text = name, .look = look, .key = key, .single_click = ended}, size))
      send(command);
    ImGui::SameLine(0, dp(6));
  };
  if (ended) {
    control("left", "Learn more", Look::kOutlined, OpenDialog{Dialog::kLessons});
    control("middle", "Play it", Look::kOutlined, SetView{ViewKind::kPlay});
    control("right", "Explore", Look::kPrimary, GoToChapter{});
  } else {
    control("left", "Skip", Look::kQuiet, GoToChapter{});
    control("middle", state.story_paused ? "Resume" : "Pause", Look::kOutlined, SwitchStoryPause{});
    control("right", "Next", Look::kPrimary, GoToChapter{static_cast<Chapter>(number + 1)});
  }
}

void caption_card(const AppState& state, ImVec2 size) {
  const bool small = is_small_screen();
  const Region region = card("The story", size, small ? dp(10, 8) : dp(20, 16));
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, dp(small ? 4 : 10));
  const Caption caption = caption_of(state);
  progress_bar(static_cast<int>(*state.chapter));
  const Font title = small ? kTitle : kFigure;
  const Box line = reserve({room().x, dp(title.size * kLineOverEm)});
  draw_text(line, caption.title, title, theme().ink);
  draw_text(line, caption.figure, small ? kSmall : kLead, theme().muted, Align::kRight);
  describe(join({caption.title, ". ", caption.figure}));
  const float controls = dp(40);
  {
    const Region words("Caption", {room().x, room().y - controls - ImGui::GetStyle().ItemSpacing.y}, {});
    paragraph(caption.text, {small ? 14.F : 18.F}, theme().ink, Role::kStatus);
  }
  story_controls(state, controls);
  ImGui::PopStyleVar();
}

}  // namespace

void story(const AppState& state, Memory& memory) {
  const ImVec2 size = room();
  const ImVec2 gutter = ImGui::GetStyle().ItemSpacing;
  const float caption_height = dp(is_small_screen() ? 180 : 236);
  if (size.y > size.x) {
    const Panel shown = state.chapter == Chapter::kNests ? Panel::kPopulation : Panel::kGrid;
    panel_card(state, memory, shown, {size.x, size.y - caption_height - gutter.y});
    return caption_card(state, room());
  }
  const bool fits_both = size.y > caption_height + dp(200);
  const Panel beside = state.chapter == Chapter::kNests && !fits_both ? Panel::kPopulation : Panel::kGrid;
  panel_card(state, memory, beside, {std::floor(std::min(size.y, size.x * 0.55F)), size.y});
  ImGui::SameLine();
  ImGui::BeginGroup();
  caption_card(state, {room().x, fits_both ? caption_height : size.y});
  if (fits_both) panel_card(state, memory, Panel::kPopulation, room());
  ImGui::EndGroup();
}

}  // namespace sudoku::ui
