// Where the toolbar, the cards and the timeline go, on a screen of any size.
#include "core/base/enum_names.hpp"
#include "web/ui/panels/figure/figure.hpp"
#include "web/ui/panels/introduction/introduction.hpp"

namespace sudoku::ui {
namespace {

struct PanelKind {
  const char* title;
  Icon icon;
  void (*submit)(const AppState&, Memory&);
};

// In the order of `Panel`.
constexpr std::array<PanelKind, kEnumNames<Panel>.size()> kPanels{{
    {"Grid", icons::kGrid, grid_panel},
    {"Population", icons::kPopulation, population_panel},
    {"Cost", icons::kCost, cost_panel},
    {"Filter", icons::kFilter, filter_panel},
    {"Search", icons::kSearch, search_panel},
    {"Parameters", icons::kParameters, parameters_panel},
    {"Race", icons::kRace, race_panel},
    {"Operator", icons::kDice, operator_panel},
    {"Pseudocode", icons::kMenu, pseudocode_panel},
}};

using Panels = std::vector<Panel>;

const PanelKind& kind_of(Panel panel) { return kPanels[static_cast<int>(panel)]; }

template <class Test>
Panels panels_where(Test passes) {
  Panels panels;
  for (std::size_t index = 0; index < kPanels.size(); ++index) {
    if (passes(static_cast<Panel>(index))) panels.push_back(static_cast<Panel>(index));
  }
  return panels;
}

bool is_app_panel(Panel panel) { return static_cast<int>(panel) < kAppPanels; }

// The small panels, which make sense at a glance.
bool is_summary(Panel panel) { return panel == Panel::kPopulation || panel == Panel::kCost; }

float gutter() { return ImGui::GetStyle().ItemSpacing.x; }

Region card_for(Panel panel, ImVec2 size) {
  return card(std::string(kind_of(panel).title) + " panel", size, is_small_screen() ? dp(3, 3) : dp(6, 6));
}

void fill_card(const AppState& state, Memory& memory, Panel panel) {
  const PanelKind& kind = kind_of(panel);
  const float width = std::min(text_width(kind.title, kTitle) + dp(4), room().x);
  draw_text(reserve({width, title_height()}), kind.title, kTitle, theme().ink);
  kind.submit(state, memory);
}

class Layout {
 public:
  Layout(const AppState& state, Memory& memory) : state_(state), memory_(memory) {}

  void submit() {
    if (state_.exercise) return exercise_view(state_, memory_);
    if (state_.is_figure()) return figure_view(state_, memory_);
    if (state_.chapter > Chapter::kWelcome) return story(state_, memory_);
    if (state_.toolbar) toolbar(state_, memory_);
    if (state_.view == ViewKind::kPlay) return play_view(state_, memory_);
    if (memory_.menu_open) return menu(state_, memory_);
    if (state_.chapter) return welcome(state_, memory_);
    if (is_small_screen() && state_.editing) return card_of({Panel::kGrid}, room());
    const bool upright = room().x < dp(600);
    if (state_.toolbar && !upright) rail();
    if (!upright && is_open(Panel::kGrid) && grid_gains_from_full_height(room())) {
      card_of({Panel::kGrid}, {grid_width(room()), room().y});
      ImGui::SameLine();
      above_timeline([&](ImVec2 size) { beside_grid(size); });
    } else {
      above_timeline([&](ImVec2 size) { upright ? stacked(size) : side_by_side(size); });
    }
  }

 private:
  bool is_open(Panel panel) const { return state_.shows(panel) || (panel == Panel::kGrid && state_.editing); }
  Panels others() const {
    return panels_where([&](Panel panel) { return is_open(panel) && panel != Panel::kGrid; });
  }
  // Which of these panels is in view when they share a card: the open one that was last brought to the front,
  // or else the first open one. At least one must be open.
  Panel front_of(const Panels& panels) const {
    Panels order = memory_.front;
    order.insert(order.end(), panels.begin(), panels.end());
    return *std::ranges::find_if(
        order, [&](Panel panel) { return is_open(panel) && std::ranges::count(panels, panel); });
  }
  // Opens or closes a panel. The last open one cannot be closed.
  void switch_panel(Panel switched) {
    const Panels panels = panels_where([&](Panel panel) { return is_open(panel) != (panel == switched); });
    if (!panels.empty()) send(SetPanels{panels});
  }

  // The column of buttons, at the left, that open and close the panels.
  void rail() {
    {
      const Group group("Panels");
      const Look look = room().y < dp(340) ? Look::kQuiet : Look::kStacked;
      const ImVec2 size{dp(look == Look::kQuiet ? 36 : 66), std::min(dp(56), room().y / kAppPanels) - dp(3)};
      ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, dp(3));
      for (const Panel panel : panels_where(is_app_panel)) {
        const auto& [title, icon, submit] = kind_of(panel);
        if (button({.name = title, .icon = icon, .text = title, .look = look, .on = is_open(panel)}, size))
          switch_panel(panel);
      }
      ImGui::PopStyleVar();
    }
    ImGui::SameLine();
  }

  void panel_tabs(const Panels& panels, ImVec2 size) {
    std::vector<Tab> tabs;
    tabs.reserve(panels.size());
    for (const Panel panel : panels) tabs.push_back({kind_of(panel).title, kind_of(panel).icon});
    const auto picked =
        tab_bar("Panel tabs", tabs, std::ranges::find(panels, front_of(panels)) - panels.begin(), size);
    if (!picked) return;
    const Panel panel = panels[*picked];
    if (!is_open(panel)) return switch_panel(panel);
    std::erase(memory_.front, panel);
    memory_.front.insert(memory_.front.begin(), panel);
  }

  // One card, with tabs if it holds several panels.
  void card_of(const Panels& panels, ImVec2 size) {
    const Panel front = front_of(panels);
    const Region region = card_for(front, size);
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + dp(8));
    if (panels.size() > 1) {
      panel_tabs(panels, {panels.size() * dp(34), title_height()});
      ImGui::SameLine(0, dp(10));
    }
    fill_card(state_, memory_, front);
  }

  // Lays cards out in up to `columns` by `rows` places. Each panel gets its own, but if there are too few,
  // the last card holds the remaining panels as tabs.
  void spread(const Panels& panels, ImVec2 size, int columns, int rows) {
    if (panels.empty()) return;
    const int places = std::min<int>(std::max(columns, 1) * std::max(rows, 1), panels.size());
    columns = std::clamp(columns, 1, places);
    auto next = panels.begin();
    for (int column = 0; column < columns; ++column) {
      if (column > 0) ImGui::SameLine();
      ImGui::BeginGroup();
      const int count = (places + column) / columns;
      for (int row = 0; row < count; ++row, ++next) {
        const bool last = next - panels.begin() == places - 1;
        card_of({next, last ? panels.end() : next + 1},
                {share_of(size.x, columns, gutter()), share_of(size.y, count, gutter())});
      }
      ImGui::EndGroup();
    }
  }

  template <class Submit>
  void above_timeline(Submit submit_panels) {
    ImGui::BeginGroup();
    const ImVec2 size = room();
    submit_panels({size.x, size.y - timeline_height(size) - gutter()});
    timeline(state_, {size.x, room().y});
    ImGui::EndGroup();
  }

  // For a narrow screen: one panel at a time, under tabs. With no toolbar, the open panels go one above
  // another if they all fit.
  void stacked(ImVec2 size) {
    const Panels open = panels_where([&](Panel panel) { return is_open(panel); });
    const int count = open.size();
    if (count == 0 || (!state_.toolbar && (count == 1 || size.y >= count * dp(290))))
      return spread(open, size, 1, count);
    const float tabs = dp(size.y < dp(300) ? 32 : 40);
    const Panels offered = panels_where([&](Panel panel) { return is_app_panel(panel) || is_open(panel); });
    panel_tabs(state_.toolbar ? offered : open, {size.x, tabs});
    card_of({front_of(open)}, {size.x, size.y - tabs - gutter()});
  }

  // The grid is square, and its card has a title above it and a caption below.
  float grid_width(ImVec2 size) const {
    const Panels rest = others();
    const bool two_columns = std::ranges::any_of(rest, is_summary) && !std::ranges::all_of(rest, is_summary);
    const float share = size.x <= dp(900) ? 0.55F : two_columns ? 0.44F : 0.52F;
    const float square = size.y < dp(380) ? size.y - dp(24) : std::max(size.y - dp(62), dp(300));
    const float kept = dp(two_columns && size.x >= dp(1040) ? 632 : 300);  // for the other panels
    return std::floor(std::min({square, size.x * share, size.x - kept}));
  }

  // On a low screen the timeline goes beside the grid, which can then be larger.
  bool grid_gains_from_full_height(ImVec2 size) const {
    if (size.y < dp(380)) return true;
    return !others().empty() &&
           grid_width(size) > 1.08F * grid_width({size.x, size.y - timeline_height(size)});
  }

  void side_by_side(ImVec2 size) {
    if (!is_open(Panel::kGrid)) return beside_grid(size);
    if (others().empty()) return card_of({Panel::kGrid}, size);
    if (size.y > size.x * 1.1F) {
      const float height = std::floor(size.y * 0.6F);
      card_of({Panel::kGrid}, {size.x, height});
      return spread(others(), {size.x, size.y - height - gutter()}, size.x / dp(300), 1);
    }
    card_of({Panel::kGrid}, {grid_width(size), size.y});
    ImGui::SameLine();
    beside_grid({room().x, size.y});
  }

  // Every open panel but the grid. The summaries get a column of their own if there is room.
  void beside_grid(ImVec2 size) {
    const Panels summaries = panels_where([&](Panel panel) { return is_open(panel) && is_summary(panel); });
    Panels details = others();
    std::erase_if(details, is_summary);
    const int summary_rows = size.y / dp(185);
    if (details.empty())
      return spread(summaries, size, size.y < dp(380) ? size.x / dp(300) : 1, summary_rows);
    const bool apart = !summaries.empty() && size.x >= dp(620);
    if (apart) {
      spread(summaries, {std::max(dp(270), std::floor(size.x * 0.36F)), size.y}, 1, summary_rows);
      ImGui::SameLine();
      size.x = room().x;
    }
    spread(apart ? details : others(), size, size.x / dp(340), size.y / dp(380));
  }

  const AppState& state_;
  Memory& memory_;
};

}  // namespace

void panel_card(const AppState& state, Memory& memory, Panel panel, ImVec2 size) {
  const Region region = card_for(panel, size);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + dp(8));
  fill_card(state, memory, panel);
}

const char* panel_title(Panel panel) { return kind_of(panel).title; }
void bare_panel(const AppState& state, Memory& memory, Panel panel) { kind_of(panel).submit(state, memory); }

bool is_small_screen() { return frame().surface.width < dp(620) || frame().surface.height < dp(480); }

void lay_out(const AppState& state, Memory& memory) {
  const ImVec2 margin = state.is_figure() ? ImVec2{} : is_small_screen() ? dp(4, 4) : dp(10, 10);
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, margin);
  ImGui::Begin("Cuckoo Sudoku", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PopStyleVar();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, margin);
  Layout(state, memory).submit();
  ImGui::PopStyleVar();
  ImGui::End();
}

}  // namespace sudoku::ui
