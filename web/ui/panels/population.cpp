#include "web/ui/panels/grid/highlighter.hpp"
#include "web/ui/render/cells.hpp"
#include "web/ui/widgets/eggs.hpp"

namespace sudoku::ui {
namespace {

float caption_height() { return dp(18); }

// A small grid that shows, for each blank cell, how many of the eggs hold the same value there.
void agreement_map(const AppState& state, const replay::SearchView& search, const Box& box) {
  const Shape& shape = state.shape();
  if (std::ssize(search.agreement) != shape.cells()) return;
  const std::span<std::uint8_t> bytes = queue_cells(box, shape, CellStyle::kAgreement);
  int open = 0;
  int unanimous = 0;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (state.puzzle.givens[cell] != kBlank) continue;
    bytes[cell] = 1 + 254 * search.agreement[cell];
    ++open;
    unanimous += search.agreement[cell] == 1;
  }
  const std::string text = printed("Agreement map: all agree in %d of %d cells", unanimous, open);
  ImGui::SetCursorScreenPos(box.min());
  ImGui::Dummy(box.size());
  describe(text, Role::kImage);
  item_tooltip(text + ". A full square is a cell where all hold the same value; a dot is one where few do.");
  draw_text({box.x, box.bottom(), box.w, caption_height()}, "Agreement", kTiny, theme().muted,
            Align::kCentre);
}

void legend() {
  ImGui::SameLine();
  const Box line = reserve({room().x, title_height()});
  const char* differs = line.w > dp(220) ? "differs from the best" : "differs";
  float right = line.right();
  for (const auto& [kind, text] : {std::pair{kConflictCell, "conflict"}, {kDifferentCell, differs}}) {
    const float width = text_width(text, kTiny) + dp(8);
    if (right - line.x < width + dp(14)) return;
    draw_text({right - width, line.y, width, line.h}, text, kTiny, theme().muted);
    right -= width + dp(16);
    const Icon mark = kind == kConflictCell ? icons::kDiamond : icons::kTile;
    draw_icon(mark, {right + dp(8), line.centre().y}, dp(10), colour_of(kind));
  }
}

// How much the panel shows. Each level includes those before it.
enum class Detail { kEggs, kCaptions, kMap };

// Lays the eggs out on equal square tiles. If there are at least two eggs, the agreement map may take a
// square of tiles at the top right.
struct Tiles {
  // Chooses the largest size at which all the tiles fit in the box. If none does, `fits` is false and they
  // get the smallest size that can be made out.
  Tiles(const AppState& state, const Box& box, int count, Detail detail)
      : bare(detail == Detail::kEggs), map_span(detail == Detail::kMap ? std::min(count / 2, 2) : 0) {
    const int needed = count + map_span * map_span;
    const float gap = dp(bare ? 4 : 8);
    const float below = bare ? gap : caption_height() + dp(2);
    size = dp(bare ? std::max(18, state.shape().side())
                   : std::max(detail == Detail::kMap ? 40 : 34, 2 * state.shape().side()));
    columns = std::max<int>((box.w + gap) / (size + gap), 2);
    for (int across = columns; across >= std::max(map_span, 1); --across) {
      const int down = std::max((needed + across - 1) / across, map_span);
      const float fit = std::min((box.w + gap) / across - gap, box.h / down - below);
      if (fit < size) continue;
      fits = true;
      size = fit;
      columns = across;
    }
    size = even_size(state, std::min(size, dp(300)));
    while ((columns + 1) * (size + gap) <= box.w + gap && columns * 2 < needed) ++columns;
    const int rows = std::max((needed + columns - 1) / columns, map_span);
    pitch = {std::floor(std::min((box.w - size) / std::max(columns - 1, 1), size + dp(bare ? 8 : 20))),
             std::floor(std::clamp(box.h / rows, size + below, size + below + dp(bare ? 4 : 12)))};
    origin = {box.x + std::floor((box.w - size - (columns - 1) * pitch.x) / 2),
              box.y + std::floor(std::max(0.F, box.h - rows * pitch.y + (bare ? pitch.y - size : 0)) / 2)};
  }

  Box at(int place) const {
    const int row = place / columns;
    return Box::at(origin + pitch * ImVec2(place % columns, row), {size, size});
  }
  bool under_map(int place) const {
    return place / columns < map_span && place % columns >= columns - map_span;
  }
  Box map() const {
    return Box::at(at(columns - map_span).min(), ImVec2{size, size} + pitch * (map_span - 1));
  }

  bool bare;     // the eggs have no captions
  int map_span;  // the side of the map, in tiles
  bool fits = false;
  int columns;
  float size;
  ImVec2 pitch;
  ImVec2 origin;
};

// The button over one egg, with its number and cost.
void nest_button(const AppState& state, const replay::SearchView& search, int nest, const Box& box,
                 bool bare) {
  const int cost = search.population[nest].cost;
  const bool selected = nest == state.selection.nest;
  ImGui::SetCursorScreenPos(box.min());
  ImGui::PushID(nest);
  const bool pressed = ImGui::InvisibleButton("nest", {box.w, box.h + (bare ? 0 : caption_height())});
  ImGui::PopID();
  const std::string name =
      frame().surface.describe ? printed("%s, cost %d", state.member_name(nest).c_str(), cost) : "";
  // In a figure Tab stops at the first egg alone, and the arrow keys reach the others.
  const Role role = state.is_figure() && nest > 0 ? Role::kMember : Role::kToggle;
  if (mirror_item({.role = role, .name = name, .on = selected}) || pressed)
    send(Select{{state.selection.cell, state.selection.value, selected ? -1 : nest}});
  if (!ImGui::IsItemVisible()) return;

  const bool at_work =
      state.follows_events() && (search.event->nest == nest || search.event->laid_in == nest);
  if (selected || at_work || ImGui::IsItemHovered())
    outline(box.inset(-dp(3)), selected ? theme().accent : at_work ? theme().amber : theme().faint, 4, 2);
  if (bare) return item_tooltip(name);
  const Font font{11, cost == search.curves.best.back()};
  const std::string number = join({nest + 1, ": "});
  const std::string words = join({box.w >= dp(66) ? "cost " : "", cost});
  const float lead = text_width(number, kTiny);
  const float width = lead + text_width(words, font);
  const Box line = Box{box.x, box.bottom(), box.w, caption_height()}.centred({width, caption_height()});
  draw_text(line, number, kTiny, theme().muted);
  draw_text({line.x + lead, line.y, line.w, line.h}, words, font, font.bold ? theme().accent : theme().ink);
}

}  // namespace

void population_panel(const AppState& state, Memory& /*memory*/) {
  const replay::SearchView* search = state.search();
  if (search == nullptr) return placeholder(icons::kPopulation, state.why_no_search());
  if (!state.is_figure()) legend();

  const Region body("Members", room(), dp(state.is_figure() ? 3 : 8, 3));
  std::optional<EggSheet> sheet(state);
  const int count = search->population.size();
  const Box box = Box::at(ImGui::GetCursorScreenPos(), room());
  // If the eggs do not fit, the app lets them scroll. A figure first drops the map, and then the captions.
  Tiles tiles(state, box, count, Detail::kMap);
  for (const Detail less : {Detail::kCaptions, Detail::kEggs}) {
    if (state.is_figure() && !tiles.fits) tiles = Tiles(state, box, count, less);
  }
  const float map_size = even_size(state, std::min(tiles.map().w, tiles.map().h));
  if (tiles.map_span > 0) agreement_map(state, *search, tiles.map().centred({map_size, map_size}));
  std::vector<Box> places;
  for (int nest = 0, place = 0; nest < count; ++nest, ++place) {
    while (tiles.under_map(place)) ++place;
    places.push_back(tiles.at(place));
    sheet->add(places.back(), search->population[nest], search->best);
    nest_button(state, *search, nest, places.back(), tiles.bare);
  }
  sheet.reset();  // draws the eggs, over which the highlight goes
  const Highlighter highlighter(state);
  for (int nest = 0; nest < count; ++nest)
    highlighter.draw_on_egg(places[nest], search->population[nest].values);
}

}  // namespace sudoku::ui
