#include "web/ui/panels/eggs.hpp"
#include "web/ui/panels/scene.hpp"
#include "web/ui/render/cells.hpp"

namespace sudoku::ui {
namespace {

constexpr float kNestCaption = 18;
constexpr float kNestGap = 8;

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
  flush_cells();
  const std::string text = print("Agreement map: all agree in %d of %d cells", unanimous, open);
  frame.mirror->add_passive("img", box, text);
  offer_tooltip(box,
                text + ". A full square is a cell where all hold the same value; a dot is one where few do.");
  write({box.x, box.bottom(), box.w, kNestCaption}, "Agreement", kTiny, theme().muted, Align::kCentre);
}

void nest_key(Box box) {
  const char* differs = box.w > 220 ? "differs from the best" : "differs";
  for (const auto& [kind, text] : {std::pair{kConflictCell, "conflict"}, {kDifferentCell, differs}}) {
    if (box.w < width_of(text, kTiny) + 24) return;
    write(box.cut_right(width_of(text, kTiny) + 8), text, kTiny, theme().muted);
    const Icon mark = kind == kConflictCell ? "F12 0 24 12 12 24 0 12" : "F1 1 23 1 23 23 1 23";
    draw_icon(mark, box.cut_right(14, 2).centre(), 10, colour_of(kind));
  }
}

// Equal tiles, of which the map takes a square at the top right if there are eggs to compare.
struct Tiles {
  // The largest that all fit, or else the smallest that can be made out.
  Tiles(const AppState& state, const Box& box, int count) : map_span(std::min(count / 2, 2)) {
    const int needed = count + map_span * map_span;
    const float least = std::max(40, 2 * state.puzzle.side);
    columns = std::max<int>((box.w + kNestGap) / (least + kNestGap), 2);
    size = least;
    for (int across = columns; across >= std::max(map_span, 1); --across) {
      const int down = std::max((needed + across - 1) / across, map_span);
      const float fit = std::min((box.w + kNestGap) / across - kNestGap, box.h / down - kNestCaption - 2);
      if (fit < size) continue;
      size = fit;
      columns = across;
    }
    size = even_size(state, std::min(size, 300.F));
    while ((columns + 1) * (size + kNestGap) <= box.w + kNestGap && columns * 2 < needed) ++columns;
    rows = std::max((needed + columns - 1) / columns, map_span);
    pitch = {std::min((box.w - size) / std::max(columns - 1, 1), size + 20),
             std::clamp(box.h / rows, size + kNestCaption + 2, size + kNestCaption + 14)};
    origin = {box.x + (box.w - size - (columns - 1) * pitch.x) / 2,
              box.y + std::max(0.F, box.h - rows * pitch.y) / 2};
  }

  Box at(int place) const {
    const int row = place / columns;
    return {origin.x + place % columns * pitch.x, origin.y + row * pitch.y, size, size};
  }
  bool under_map(int place) const {
    return place / columns < map_span && place % columns >= columns - map_span;
  }
  Box map() const {
    const Box first = at(columns - map_span);
    return {first.x, first.y, size + (map_span - 1) * pitch.x, size + (map_span - 1) * pitch.y};
  }

  int map_span;
  int columns;
  int rows;
  float size;
  Point pitch;
  Point origin;
};

void nest_caption(const AppState& state, const replay::SearchView& search, int nest, const Box& box) {
  const int cost = search.population[nest].cost;
  const bool best = cost == search.best.cost;
  const bool selected = nest == state.selection.nest;
  const Box line{box.x, box.bottom(), box.w, kNestCaption};
  if (box.meets(frame.clip)) {
    const std::string number = print("%d:", nest + 1);
    const std::string words = print(box.w >= 66 ? "cost %d" : "%d", cost);
    Box text = line.centred(width_of(number, kTiny) + 3 + width_of(words, {11, best}), line.h);
    write(text.cut_left(width_of(number, kTiny), 3), number, kTiny, theme().muted);
    write(text, words, {11, best}, best ? theme().accent : theme().ink);
    const bool at_work =
        follows_events(state) && (search.event->nest == nest || search.event->laid_in == nest);
    if (selected || at_work || hovered(box)) {
      outline(box.inset(-3), selected ? theme().accent : at_work ? theme().amber : theme().faint, 4, 2);
    }
  }
  if (!frame.surface.describe && !frame.surface.keyboard) return;
  if (interact({.role = "toggle",
                .box = {box.x, box.y, box.w, box.h + kNestCaption},
                .name = print("%s, cost %d", state.member_name(nest).c_str(), cost),
                .flags = selected ? kOn : 0,
                .key = std::to_string(nest)})) {
    send("select").in("selection").with("nest", selected ? -1 : nest);
  }
}

}  // namespace

void population_panel(Pane pane) {
  const AppState& state = pane.state;
  const replay::SearchView* search = state.search();
  if (search == nullptr) return placeholder(pane.body, icons::kPopulation, state.why_no_search());
  nest_key(pane.header);

  Scroller scroller("Members", pane.body);
  scroller.space.cut_top(4);
  const int count = search->population.size();
  const Tiles tiles(state, scroller.space, count);
  scroller.space.y = tiles.origin.y + tiles.rows * tiles.pitch.y;
  const float map_size = even_size(state, std::min(tiles.map().w, tiles.map().h));
  if (tiles.map_span > 0) agreement_map(state, *search, tiles.map().centred(map_size, map_size));

  EggSheet sheet(state);
  for (int nest = 0, place = 0; nest < count; ++nest, ++place) {
    while (tiles.under_map(place)) ++place;
    sheet.add(tiles.at(place), search->population[nest], search->best);
    nest_caption(state, *search, nest, tiles.at(place));
  }
}

}  // namespace sudoku::ui
