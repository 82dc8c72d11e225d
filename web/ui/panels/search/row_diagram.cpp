#include "web/ui/panels/search/event_picture.hpp"

namespace sudoku::ui {
namespace {

ImU32 parent_colour(int parent) {
  return std::array{theme().accent, theme().amber, theme().violet}[parent % 3];
}

struct StripSizes {
  float name_width;  // 0 if the names go above their strips
  float cell_width;
  float height;
};

StripSizes usual_sizes(int side) {
  const float name_width = room().x < dp(side > 12 ? 500 : 240) ? 0 : dp(room().x < dp(400) ? 76 : 132);
  const float cell = std::min(dp(32), std::floor((room().x - name_width) / side));
  return {name_width, cell, std::max(cell, dp(18))};
}

int strip_count(const search::Event& event, const search::RowWork& work) {
  return work.before.empty() ? event.parents.size() + (work.mask.empty() ? 1 : 2) : work.swaps.size() + 1;
}

// What the marks and the gaps between the strips take.
float height_between(const search::Event& event, const search::RowWork& work) {
  const float gap = ImGui::GetStyle().ItemSpacing.y;
  const float marks = !work.before.empty() ? work.swaps.size() * (dp(10) + gap) + dp(7) + gap
                      : work.mask.empty()  ? dp(10) + 2 * gap
                                           : gap;
  return marks + strip_count(event, work) * gap;
}

float strips_height(const search::Event& event, const search::RowWork& work, const StripSizes& sizes) {
  const float name = sizes.name_width == 0 ? dp(12) + ImGui::GetStyle().ItemSpacing.y : 0;
  return height_between(event, work) + strip_count(event, work) * (sizes.height + name);
}

// Where the usual strips would be too tall, they get lower, and their names go beside them.
StripSizes sizes_within(float height, int side, const search::Event& event, const search::RowWork& work) {
  const StripSizes usual = usual_sizes(side);
  if (strips_height(event, work, usual) <= height) return usual;
  const float name_width = usual.name_width > 0 ? usual.name_width : dp(side > 12 ? 28 : 46);
  const float each = std::floor((height - height_between(event, work)) / strip_count(event, work));
  const float low = std::clamp(each, dp(10), usual.height);
  return {name_width, std::min(low, std::floor((room().x - name_width) / side)), low};
}

// One row of several eggs, each a strip of cells under the last.
class Strips {
 public:
  Strips(const AppState& state, int row, const StripSizes& sizes)
      : side_(state.shape().side()),
        first_(row * side_),
        name_width_(sizes.name_width),
        size_(sizes.cell_width),
        height_(sizes.height),
        givens_(state.puzzle.givens.data() + first_),
        plain_(size_ * (size_ < dp(18) ? 0.8F : 0.58F), false),
        bold_(size_ * (size_ < dp(18) ? 0.8F : 0.58F), true) {}

  std::vector<Value> row_of(const search::Egg& egg) const {
    if (std::ssize(egg.values) < first_ + side_) return std::vector<Value>(side_);
    return {egg.values.begin() + first_, egg.values.begin() + first_ + side_};
  }

  // A cell of the strip that was added last.
  Box cell(int position) const {
    return {strip_.x + name_width_ + position * size_, strip_.y, size_, strip_.h};
  }

  // `parents` gives the parent whose colour each position takes, or -1 for none. Givens are marked only in a
  // strip that is `of_an_egg`.
  void add(const std::string& name, const std::vector<Value>& values, const std::vector<int>& parents,
           bool of_an_egg = true) {
    if (name_width_ == 0) draw_text(reserve({room().x, dp(12)}), name, kTiny, theme().muted);
    strip_ = reserve({room().x, height_});
    std::string spoken = name + ":";
    const Font font = name_width_ < dp(76) ? Font{10} : kSmall;
    // A name that does not fit is shortened, from "After swap 2" to "swap 2".
    std::string_view shown = name;
    if (text_width(name, font) > name_width_ && name.starts_with("After ")) take_until(shown, " ");
    draw_text(Box::at(strip_.min(), {name_width_, strip_.h}), shown, font, theme().muted);
    for (int position = 0; position < side_; ++position) {
      const Box box = cell(position).inset(size_ > dp(20) ? dp(1) : 0.5F);
      const bool given = of_an_egg && givens_[position] != kBlank;
      const int parent = parents[position];
      fill(box, parent >= 0 ? wash(parent_colour(parent), 0.2F) : given ? theme().well : theme().card, 3);
      outline(box, parent >= 0 ? parent_colour(parent) : theme().border, 3);
      if (values[position] != kBlank)
        (given ? bold_ : plain_).draw(box.centre(), values[position], theme().ink);
      spoken += {' ', symbol_of(values[position])};
    }
    describe(spoken);
  }

 private:
  int side_;
  int first_;
  float name_width_;
  float size_;
  float height_;
  const Value* givens_;
  Symbols plain_;
  Symbols bold_;
  Box strip_;
};

std::string swap_list(const search::Event& event, const search::RowWork& work) {
  std::string text;
  for (const search::Swap& swap : work.swaps) {
    text +=
        printed(text.empty() ? "Swaps, by column: %d ↔ %d" : ", %d ↔ %d", swap.first + 1, swap.second + 1);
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

void mark_segment(const Strips& strips, const search::RowWork& work) {
  const Box from = strips.cell(work.segment_begin);
  const Box bracket{from.x + dp(1), from.y - dp(3),
                    strips.cell(work.segment_end - 1).right() - from.x - dp(2), dp(2)};
  const Box words{bracket.x - dp(30), bracket.y - dp(14), bracket.w + dp(60), dp(14)};
  fill(bracket, parent_colour(0));
  draw_text(words, "segment", kTiny, parent_colour(0), Align::kCentre);
  frame().mirror.add({.name = "segment", .box = words});
}

void crossover_rows(Strips& strips, const search::Event& event, const search::RowWork& work, int side) {
  const bool has_segment = work.segment_end > work.segment_begin;
  std::vector<int> parents = work.mask;
  parents.resize(side, has_segment ? 1 : -1);
  for (int position = work.segment_begin; position < work.segment_end; ++position) parents[position] = 0;

  if (has_segment) ImGui::Dummy(dp(0, 10));
  for (int parent = 0; parent < std::ssize(event.parents); ++parent) {
    std::vector<int> own = parents;
    for (int& each : own) each = each == parent ? parent : -1;
    strips.add(
        (work.mask.empty() ? "" : printed("%d: ", parent + 1)) + capitalised(event.parents[parent].label),
        strips.row_of(event.parents[parent].egg), own);
    if (has_segment && parent == 0) mark_segment(strips, work);
  }
  if (!work.mask.empty()) {
    std::vector<Value> numbers(side);
    for (int position = 0; position < side; ++position) numbers[position] = parents[position] + 1;
    strips.add("Mask", numbers, std::vector(side, -1), false);
  }
  ImGui::Spacing();
  strips.add("Child", strips.row_of(*event.egg), parents);
}

void mark_swap(const Strips& strips, const search::Swap& swap) {
  const ImVec2 from{strips.cell(swap.first).centre().x, strips.cell(0).y};
  const ImVec2 to{strips.cell(swap.second).centre().x, from.y};
  ImGui::GetWindowDrawList()->AddBezierCubic(from, from - dp(0, 18), to - dp(0, 18), to, theme().amber,
                                             dp(1.6F), 20);
}

void mark_forbidden(const Strips& strips, const search::RowWork& work) {
  for (const int position : work.forbidden) {
    const Box cell = strips.cell(position);
    draw_icon(icons::kCross, {cell.centre().x, cell.bottom() + dp(7)}, dp(13), theme().danger);
  }
  if (!work.forbidden.empty()) ImGui::Dummy(dp(0, 7));
}

std::string forbidden_list(const search::RowWork& work) {
  const std::string opening = join({"× Partners that the domains forbid",
                                    work.swaps.size() > 1 ? " for the first swap" : "", ", by column: "});
  std::string text;
  for (const int position : work.forbidden) text += join({text.empty() ? opening : ", ", position + 1});
  return text;
}

// Each swap of a chain has a strip of its own, because what the domains forbid holds for the first alone.
void mutation_rows(Strips& strips, const search::RowWork& work) {
  std::vector<Value> values = work.before;
  std::vector<int> moved(values.size(), -1);
  for (int done = 0; done < std::ssize(work.swaps); ++done) {
    const search::Swap& swap = work.swaps[done];
    std::vector<int> pair(values.size(), -1);
    pair[swap.first] = pair[swap.second] = moved[swap.first] = moved[swap.second] = 1;
    ImGui::Dummy(dp(0, 10));
    strips.add(done == 0 ? "Before" : join({"After swap ", done}), values, pair);
    mark_swap(strips, swap);
    if (done == 0) mark_forbidden(strips, work);
    std::swap(values[swap.first], values[swap.second]);
  }
  strips.add("After", values, moved);
}

std::array<std::string, 3> notes_on(const search::Event& event, const search::RowWork& work) {
  const bool unmapped = work.segment_end > work.segment_begin && work.chains.empty();
  return {forbidden_list(work), unmapped ? "No value needed mapping." : chain_list(work),
          swap_list(event, work)};
}

}  // namespace

float row_diagram_height(const AppState& state, const search::Event& event, const search::RowWork& work) {
  const float gap = ImGui::GetStyle().ItemSpacing.y;
  float height = strips_height(event, work, usual_sizes(state.shape().side()));
  for (const std::string& note : notes_on(event, work))
    height += note.empty() ? 0 : text_size(note, kSmall, room().x).y + gap;
  return height;
}

void row_diagram(const AppState& state, const search::Event& event, const search::RowWork& work,
                 float height) {
  const bool tight = row_diagram_height(state, event, work) > height;
  Strips strips(state, work.row, sizes_within(height, state.shape().side(), event, work));
  work.before.empty() ? crossover_rows(strips, event, work, state.shape().side())
                      : mutation_rows(strips, work);
  const auto notes = notes_on(event, work);
  for (const std::string& note : notes) {
    if (tight && text_size(note, kSmall, room().x).y > room().y) {
      describe(note);
    } else {
      paragraph(note, kSmall, &note == notes.data() ? theme().danger : theme().ink);
    }
  }
}

}  // namespace sudoku::ui
