// Fish: if a value's places in N parallel lines (the base) lie in N crossing lines (the cover), then the base
// supplies the value to every cover line, and no other cell of the cover can have it.
// With N of 2, 3 and 4 these are the X-Wing, the swordfish and the jellyfish.
//
// A finned fish has some more places in its base, the fins, all in one box. Either a fin holds the value or
// the fish is real, so the value leaves those cells that the fish would clear and that share the fins' box.
// That holds even if the fish without its fins lacks a corner, which is called sashimi.
#include "core/techniques/finders/finders.hpp"
#include "core/techniques/patterns/selections.hpp"

namespace sudoku::techniques {
namespace {

// Finds the fish of one value, with either the rows or the columns as the base lines. Of the lines through a
// box, those parallel to the base are called its band, and those that cross it its stack.
class FishFinder {
 public:
  FishFinder(const Survey& position, int value, int kind, Findings& findings)
      : position_(position),
        shape_(position.shape()),
        findings_(findings),
        value_(value),
        first_base_(kind * shape_.side()),
        first_cover_((1 - kind) * shape_.side()),
        lines_a_box_(kind == kRow ? shape_.box_height() : shape_.box_width()),
        places_a_box_(shape_.side() / lines_a_box_) {
    for (int line = 0; line < shape_.side(); ++line)
      lines_[line] = position.places(first_base_ + line, value);
  }

  void find_plain(int size) const {
    for (const auto [base, cover] : select(lines_, size, size))
      offer(base, cover, shape_.all_values(), cover);
  }

  void find_finned(int size) const {
    for (const Selection& base : select(lines_, size, size + places_a_box_)) {
      if (size_of(base.options) == size) continue;
      for (int line = 0; line < shape_.side(); line += lines_a_box_) {
        const std::uint32_t band = (bit(lines_a_box_) - 1) << line;
        if ((band & base.items) != 0 && (band & ~base.items) != 0) find_fins(base, size, band);
      }
    }
  }

 private:
  Places places_of(std::uint32_t lines) const {
    Places places = 0;
    for (const int line : Bits(lines)) places |= lines_[line];
    return places;
  }

  // Tries each box of a band of lines as the home of the fins.
  void find_fins(Selection base, int size, std::uint32_t band) const {
    const Places outside_band = places_of(base.items & ~band);
    if (size_of(outside_band) > size) return;
    const Places targets = places_of(band & ~base.items);
    for (int place = 0; place < shape_.side(); place += places_a_box_) {
      const Places stack = (bit(places_a_box_) - 1) << place;
      // The cover must take in every place outside the box. Any of those inside may be left over as fins.
      const Places optional = base.options & stack & ~outside_band;
      for (Places fins = optional; fins != 0; fins = (fins - 1) & optional) {
        const Places cover = base.options & ~fins;
        if (size_of(cover) == size && (cover & stack & targets) != 0)
          offer(base.items, cover, band, cover & stack);
      }
    }
  }

  Candidates candidates_at(std::uint32_t lines, Places places) const {
    Candidates list;
    for (const int line : Bits(lines))
      append(list, position_.candidates_in(first_base_ + line, places, set_of(value_)));
    return list;
  }

  // Offers a fish. The value is removed from `cleared_places` in those of `cleared_lines` that are not in the
  // base.
  void offer(std::uint32_t base, Places cover, std::uint32_t cleared_lines, Places cleared_places) const {
    Effort effort{findings_.rating(), 0};
    for (const int line : Bits(base)) {
      if ((lines_[line] & cover) == 0) return;  // a line of nothing but fins is a case of claiming
      effort.size += size_of(lines_[line]);
    }
    if (!findings_.wants(effort)) return;
    Step* step = findings_.offer(effort, candidates_at(cleared_lines & ~base, cleared_places));
    if (step == nullptr) return;
    for (const int line : Bits(base)) step->units.push_back(first_base_ + line);
    for (const int line : Bits(cover)) step->cover_units.push_back(first_cover_ + line);
    step->first_colour = candidates_at(base, cover);
    step->fins = candidates_at(base, ~cover);
    std::vector<int> fins;
    fins.reserve(step->fins.size());
    for (const Candidate& fin : step->fins) fins.push_back(fin.cell);
    for (const Candidate& corner : candidates_at(base, ~Places{0})) step->cells.push_back(corner.cell);
    look_at(*step, shape_, "Look at where %0 can go in %1.", {the_value(value_), the_units(step->units)});
    step->sentence =
        say(shape_,
            fins.empty()
                ? "In %1, the %0 can go only in %2. Each of these %3 %4s needs its %0 in a different %5, so "
                  "between them they supply the %0 of %9 %5s, and no other cell there can be %0. Remove %6."
                : "In %1, the %0 can go only in %2, or else in |7 (the fin). If it is in the fin, no other "
                  "cell of %8 is %0. If not, these %3 %4s supply the %0 of %9 %5s, and no other cell there "
                  "is %0. Some cells lose it either way: remove %6.",
            {the_value(value_), the_units(step->units), the_units(step->cover_units),
             the_count(size_of(base)), the_text(first_base_ == 0 ? "row" : "column"),
             the_text(first_base_ == 0 ? "column" : "row"), the_removals(*step), the_cells(fins),
             the_unit(box_unit(shape_, step->removals[0].cell)), all_of_the(size_of(base))});
  }

  const Survey& position_;
  const Shape& shape_;
  Findings& findings_;
  int value_;
  int first_base_;  // the unit of line 0
  int first_cover_;
  int lines_a_box_;
  int places_a_box_;
  Options lines_{};
};

void find_fish(const Survey& position, int part, int size, bool finned, Findings& findings) {
  // There is something to remove only if more lines than the base lack the value.
  int open_rows = 0;
  for (int row = 0; row < position.shape().side(); ++row)
    open_rows += contains(position.missing(row), part + 1) ? 1 : 0;
  if (open_rows <= size) return;
  for (const int kind : {kRow, kColumn}) {
    const FishFinder finder(position, part + 1, kind, findings);
    finned ? finder.find_finned(size) : finder.find_plain(size);
  }
}

}  // namespace

void find_x_wings(const Survey& position, int part, Findings& findings) {
  find_fish(position, part, 2, /*finned=*/false, findings);
}
void find_swordfish(const Survey& position, int part, Findings& findings) {
  find_fish(position, part, 3, /*finned=*/false, findings);
}
void find_jellyfish(const Survey& position, int part, Findings& findings) {
  find_fish(position, part, 4, /*finned=*/false, findings);
}
void find_finned_x_wings(const Survey& position, int part, Findings& findings) {
  find_fish(position, part, 2, /*finned=*/true, findings);
}
void find_finned_swordfish(const Survey& position, int part, Findings& findings) {
  find_fish(position, part, 3, /*finned=*/true, findings);
}
void find_finned_jellyfish(const Survey& position, int part, Findings& findings) {
  find_fish(position, part, 4, /*finned=*/true, findings);
}

}  // namespace sudoku::techniques
