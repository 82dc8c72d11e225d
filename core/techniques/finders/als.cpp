// ALS-XZ and the ALS-XY-Wing. An almost locked set (ALS) leaves out exactly one of its values. Two sets are
// linked by a value if all its places in one see all its places in the other: at most one of them can hold
// it, and the other must then hold all the rest of its own values. The sets may overlap, though not in those
// places.
#include "core/techniques/finders/finders.hpp"
#include "core/techniques/patterns/almost_locked_sets.hpp"

namespace sudoku::techniques {
namespace {

using Als = AlmostLockedSet;

ValueSet linking_values(const Als& one, const Als& other) {
  ValueSet linking = 0;
  for (const int value : values_in(one.eliminating & other.eliminating)) {
    if (one.group(value).rules_out(other.group(value))) linking |= set_of(value);
  }
  return linking;
}

// Given that each of these values is in at least one of the two sets, returns the candidates that see all of
// the value's places in both, and so are false.
Candidates ruled_out_by_either(const Als& one, const Als& other, ValueSet values) {
  Candidates removals;
  for (const int value : values_in(values & one.eliminating & other.eliminating)) {
    const CellSet& seen = one.group(value).ruled_out;
    if (seen.meets(other.group(value).ruled_out))
      append(removals, seen & other.group(value).ruled_out, value);
  }
  return removals;
}

ValueSet values_removed(const Step& step) {
  ValueSet values = 0;
  for (const Candidate& removal : step.removals) values |= set_of(removal.value);
  return values;
}

// Adds a set to the picture in one colour, and introduces it by name.
void introduce_set(const Survey& position, const Als& set, const char* name, Candidates& colour, Step& step) {
  const std::vector<int> cells = cells_at(position.shape(), set.unit, set.places);
  for (const int cell : cells) step.cells.push_back(cell);
  if (set.size() > 1) step.units.push_back(set.unit);
  append(colour, position.candidates_in(cells, set.values));
  step.sentence += say(position.shape(),
                       set.size() == 1 ? "Set %0 is %1, which must hold |2. "
                                       : "Set %0 is %1, which must hold all but one of %2. ",
                       {the_text(name), the_cells(cells), the_values(set.values)});
  if (step.where.empty())
    look_at(step, position.shape(), "Look at the candidates of %0.", {the_cells(cells)});
}

// Draws the argument as a chain: into each set by one value, and out of it by the next.
void draw_set_chain(std::initializer_list<const Als*> sets, std::initializer_list<int> values, Step& step) {
  const int* value = values.begin();
  for (const Als* set : sets) {
    const Candidates entry = set->group(*value).candidates();
    if (!step.links.empty()) step.links.push_back({step.links.back().to, entry, false});
    step.links.push_back({entry, set->group(*++value).candidates(), true});
  }
}

// At least one of the sets lacks the linking value x. That set holds all its other values, so any other value
// z that the sets share is in one of them. With two linking values, each set lacks one of the two. Then each
// holds all its other values, and each linking value is in one set or the other.
void offer_als_xz(const Survey& position, const Als& one, const Als& other, Findings& findings) {
  const Effort effort{findings.rating(), one.size() + other.size()};
  if (size_of(one.eliminating & other.eliminating) < 2 || !findings.wants(effort)) return;
  const ValueSet linking = linking_values(one, other);
  if (linking == 0) return;
  const bool twice = !is_single(linking);
  Candidates removals = ruled_out_by_either(one, other, twice ? linking : ~linking);
  for (const Als* set : {&one, &other}) {
    for (const int value : values_in(twice ? set->values & ~linking : 0))
      append(removals, set->group(value).ruled_out, value);
  }
  Step* step = findings.offer(effort, std::move(removals));
  if (step == nullptr) return;
  introduce_set(position, one, "A (blue)", step->first_colour, *step);
  introduce_set(position, other, "B (amber)", step->second_colour, *step);
  const int z = lowest(twice ? linking & (linking - 1) : values_removed(*step));
  draw_set_chain({&one, &other}, {z, lowest(linking), z}, *step);
  if (twice) step->links.push_back({step->links.back().to, step->links.front().from, false});
  step->sentence += say(
      position.shape(),
      twice
          ? "Only one set can hold each of %0, since their places in A share a row, column or box with those "
            "in B. So each set holds one of the two, and all its other values. A cell that shares a row, "
            "column or box with every place that this leaves for a value cannot have it. Remove %2."
          : "They cannot both hold %0, since its places in A share a row, column or box with those in B. The "
            "set without it holds all its other values, including %1. A cell that shares a row, column or "
            "box with every place for such a value, in both sets, cannot have it. Remove %2.",
      {the_values(linking), the_values(values_removed(*step)), the_removals(*step)});
}

// An ALS-XY-Wing has three sets: a pivot, and two pincers that are each linked to it by a different value.
struct Pincer {
  const Als* set;
  int link;  // the value that links it to the pivot
};

// The pivot holds at least one of its two linking values, which the pincer linked by that value must then
// lack. That pincer holds all its other values, so any other value z that the pincers share is in one of
// them.
void offer_als_xy_wing(const Survey& position, const Als& pivot, Pincer one, Pincer other,
                       Findings& findings) {
  if (one.link == other.link || one.set == other.set) return;
  Candidates removals = ruled_out_by_either(*one.set, *other.set, ~(set_of(one.link) | set_of(other.link)));
  if (removals.empty()) return;
  const Effort effort{findings.rating(), pivot.size() + one.set->size() + other.set->size()};
  Step* step = findings.offer(effort, std::move(removals));
  if (step == nullptr) return;
  introduce_set(position, *one.set, "A (blue)", step->first_colour, *step);
  introduce_set(position, *other.set, "B (also blue)", step->first_colour, *step);
  introduce_set(position, pivot, "C (amber)", step->second_colour, *step);
  const int z = lowest(values_removed(*step));
  draw_set_chain({one.set, &pivot, other.set}, {z, one.link, other.link, z}, *step);
  step->sentence += say(
      position.shape(),
      "So C holds %0 or %1. Its %0 would take that value from A, and its %1 would take that value "
      "from B. So A or B holds all its other values, including %2. A cell that shares a row, column or box "
      "with every place for such a value, in both sets, cannot have it. Remove %3.",
      {the_value(one.link), the_value(other.link), the_values(values_removed(*step)), the_removals(*step)});
}

}  // namespace

void find_als_xz(const Survey& position, int part, Findings& findings) {
  const std::vector<Als>& sets = position.almost_locked_sets();
  for (int earlier = 0; earlier < part; ++earlier)
    offer_als_xz(position, sets[earlier], sets[part], findings);
}

void find_als_xy_wings(const Survey& position, int part, Findings& findings) {
  // The number of pairs grows fast, so only this many of the smallest pincers are paired.
  constexpr std::size_t kMostPincers = 400;
  const std::vector<Als>& sets = position.almost_locked_sets();
  const Als& pivot = sets[part];
  std::vector<Pincer> pincers;
  for (const Als& set : sets) {
    if (pincers.size() >= kMostPincers || !findings.wants({findings.rating(), pivot.size() + set.size() + 1}))
      return;
    for (const int link : values_in(linking_values(pivot, set))) {
      for (const Pincer& earlier : pincers)
        offer_als_xy_wing(position, pivot, earlier, {&set, link}, findings);
      pincers.push_back({&set, link});
    }
  }
}

}  // namespace sudoku::techniques
