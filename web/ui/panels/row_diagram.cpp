#include "web/ui/panels/story.hpp"

namespace sudoku::ui {
namespace {

// One row of several eggs, each a strip of cells under the last.
class Strips {
 public:
  Strips(Box& space, const AppState& state, int row)
      : space_(space),
        side_(state.puzzle.side),
        first_(row * side_),
        label_width_(side_ > 12 && space.w < 500 ? 0
                     : space.w < 400             ? 76
                                                 : 132),
        size_(std::min(32.F, (space.w - label_width_) / side_)),
        givens_(state.puzzle.givens.data() + first_),
        plain_(size_ * 0.58F, false),
        bold_(size_ * 0.58F, true) {}

  std::vector<Value> row_of(const search::Egg& egg) const {
    if (std::ssize(egg.values) < first_ + side_) return std::vector<Value>(side_);
    return {egg.values.begin() + first_, egg.values.begin() + first_ + side_};
  }

  Box cell(int position) const { return {strip_.x + position * size_, strip_.y, size_, strip_.h}; }

  // `sources` says whose colour each position takes; -1 is nobody's.
  void add(const std::string& name, const std::vector<Value>& values, const std::vector<int>& sources,
           bool of_an_egg = true) {
    if (label_width_ == 0) write(space_.cut_top(16), name, kTiny, theme().muted);
    strip_ = space_.cut_top(std::max(size_, 18.F), 4);
    std::string spoken = name + ":";
    write(strip_.cut_left(label_width_), name, kSmall, theme().muted);
    for (int position = 0; position < side_; ++position) {
      const Box box = cell(position).inset(size_ > 20 ? 1 : 0.5F);
      const bool given = of_an_egg && givens_[position] != kBlank;
      const int source = sources[position];
      fill(box, source >= 0 ? wash(colour(source), 0.2F) : given ? theme().well : theme().card, 3);
      outline(box, source >= 0 ? colour(source) : theme().border, 3);
      if (values[position] != kBlank)
        (given ? bold_ : plain_).draw(box.centre(), values[position], theme().ink);
      spoken += {' ', symbol_of(values[position])};
    }
    frame.mirror->add_passive("text", strip_, spoken);
  }

  static Colour colour(int source) {
    return std::array{theme().accent, theme().amber, theme().violet}[source % 3];
  }

 private:
  Box& space_;
  int side_;
  int first_;
  float label_width_;
  float size_;
  const Value* givens_;
  Symbols plain_;
  Symbols bold_;
  Box strip_;
};

std::string swap_list(const search::Event& event, const search::RowWork& work) {
  std::string text;
  for (const search::Swap& swap : work.swaps) {
    text += print(text.empty() ? "Swaps, by column: %d ↔ %d" : ", %d ↔ %d", swap.first + 1, swap.second + 1);
    if (swap.parent >= 0 && swap.parent < std::ssize(event.parents))
      text += " in " + event.parents[swap.parent].label;
  }
  return text;
}

std::string chain_list(const search::RowWork& work) {
  std::string text;
  for (const std::vector<Value>& chain : work.chains) {
    text += text.empty() ? "Mapping chains: " : ";  ";
    for (const Value& value : chain) (text += &value == chain.data() ? "" : " → ") += symbol_of(value);
  }
  return text;
}

void crossover_rows(Box& space, Strips& strips, const search::Event& event, const search::RowWork& work,
                    int side) {
  const bool has_segment = work.segment_end > work.segment_begin;
  std::vector<int> sources = work.mask;
  sources.resize(side, has_segment ? 1 : -1);
  for (int position = work.segment_begin; position < work.segment_end; ++position) sources[position] = 0;

  for (int parent = 0; parent < std::ssize(event.parents); ++parent) {
    std::vector<int> own = sources;
    for (int& source : own) source = source == parent ? parent : -1;
    if (has_segment && parent == 0) space.cut_top(16);
    strips.add(
        (work.mask.empty() ? "" : print("%d: ", parent + 1)) + capitalised(event.parents[parent].label),
        strips.row_of(event.parents[parent].egg), own);
    if (!has_segment || parent > 0) continue;
    const Box from = strips.cell(work.segment_begin);
    const Box bracket{from.x + 1, from.y - 3, strips.cell(work.segment_end - 1).right() - from.x - 2, 2};
    fill(bracket, Strips::colour(0));
    label({bracket.x - 30, bracket.y - 15, bracket.w + 60, 14}, "segment", kTiny, Strips::colour(0),
          Align::kCentre);
  }
  if (!work.mask.empty()) {
    std::vector<Value> numbers(side);
    for (int position = 0; position < side; ++position) numbers[position] = sources[position] + 1;
    strips.add("Mask", numbers, std::vector(side, -1), false);
  }
  space.cut_top(4);
  strips.add("Child", strips.row_of(*event.egg), sources);
  if (has_segment && work.chains.empty())
    paragraph(space, "No value needed mapping.", kSmall, theme().muted, 4);
}

void mutation_rows(Box& space, Strips& strips, const search::Event& event, const search::RowWork& work,
                   int side) {
  const std::vector<Value> after = strips.row_of(*event.egg);
  std::vector<Value> before = after;
  std::vector<int> sources(side, -1);
  for (auto swap = work.swaps.rbegin(); swap != work.swaps.rend(); ++swap) {
    std::swap(before[swap->first], before[swap->second]);
    sources[swap->first] = sources[swap->second] = 1;
  }
  space.cut_top(16);
  strips.add("Before", before, sources);
  for (const search::Swap& swap : work.swaps) {
    const Box from = strips.cell(swap.first);
    arch({from.centre().x, from.y}, {strips.cell(swap.second).centre().x, from.y}, 18, theme().amber, 1.6F);
  }
  std::string forbidden;
  for (const int position : work.forbidden) {
    const Box cell = strips.cell(position);
    draw_icon(icons::kCross, {cell.centre().x, cell.bottom() + 7}, 13, theme().danger);
    forbidden +=
        print(forbidden.empty() ? "× Partners that the domains forbid, by column: %d" : ", %d", position + 1);
  }
  if (!forbidden.empty()) space.cut_top(11);
  strips.add("After", after, sources);
  paragraph(space, forbidden, kSmall, theme().danger, 4);
}

}  // namespace

void row_diagram(Box& space, const AppState& state, const search::Event& event, const search::RowWork& work) {
  if (!event.egg) return;
  const int side = state.puzzle.side;
  Strips strips(space, state, work.row);
  const bool mixes = work.segment_end > work.segment_begin || !work.mask.empty() || event.parents.size() > 1;
  (mixes ? crossover_rows : mutation_rows)(space, strips, event, work, side);
  paragraph(space, chain_list(work), kSmall, theme().ink, 4);
  paragraph(space, swap_list(event, work), kSmall, theme().ink, 4);
}

}  // namespace sudoku::ui
