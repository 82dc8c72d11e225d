#include "core/search/boxes/box_grid.hpp"

#include "core/search/unit_filling.hpp"

namespace sudoku::search {

[[gnu::cold]] BoxDomains::BoxDomains(const Domains& filtered, int weight_of_stray)
    : domains(filtered.in_own_units()),
      constraints(domains.rules.classic() ? nullptr : &domains.rules.constraints()),
      slots(filtered.sets.size()),
      stray_weight(weight_of_stray),
      fillable(can_fill_units(domains, 2 * filtered.shape->side())) {
  const Shape& shape = *domains.shape;
  std::array<ValueSet, kMaxSide> decided{};
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (is_single(domains[cell])) decided[shape.box_of(cell)] |= domains[cell];
  }
  const auto offset = [&](int index) { return static_cast<std::uint16_t>(index * (shape.side() + 1)); };
  for (int cell = 0; cell < shape.cells(); ++cell) {
    slots[cell] = {domains[cell], domains[cell] & ~decided[shape.box_of(cell)], offset(shape.row_of(cell)),
                   offset(shape.side() + shape.column_of(cell)), offset(shape.box_of(cell))};
    if (size_of(slots[cell].options) > 1) movable.push_back(cell);
  }
}

[[gnu::cold]] BoxGrid::BoxGrid(const BoxDomains& domains)
    : domains_(&domains),
      values_(domains.slots.size()),
      counts_(2 * (values_.size() + domains.domains.shape->side())),
      holders_(counts_.size() / 2) {}

void BoxGrid::fill(Random& random) {
  const Shape& shape = *domains_->domains.shape;
  std::fill(counts_.begin(), counts_.end(), 0);
  missing_ = 2 * shape.cells();
  strays_ = 0;
  for (int unit = 2 * shape.side(); unit < shape.units(); ++unit) {
    std::array<Value, kMaxSide> permutation{};
    fill_unit(domains_->domains, unit, random, permutation.data());
    const Value* next = permutation.data();
    for (const Cell cell : shape.cells_of(unit)) {
      const int value = values_[cell] = *next++;
      holders_[slot(cell).box + value] = cell;
      missing_ -= counts_[slot(cell).row + value]++ == 0 ? 1 : 0;
      missing_ -= counts_[slot(cell).column + value]++ == 0 ? 1 : 0;
      strays_ += stray(cell, value);
    }
  }
  if (domains_->is_variant()) missing_ += domains_->constraints->total_cost(values_.data());
}

bool BoxGrid::breaks_constraint(int cell) const {
  const Constraints& constraints = *domains_->constraints;
  return std::ranges::any_of(constraints.on(cell),
                             [&](int index) { return constraints.cost_of(index, values_.data()) > 0; });
}

[[gnu::noinline]] int BoxGrid::change_in_constraints(CellPair pair) const {
  const Constraints& constraints = *domains_->constraints;
  std::array<Value, kMaxVariantSide * kMaxVariantSide> after;
  std::ranges::copy(values_, after.begin());
  std::swap(after[pair.first], after[pair.second]);
  int change = 0;
  const auto add = [&](int index) {
    change += constraints.cost_of(index, after.data()) - constraints.cost_of(index, values_.data());
  };
  for (const int index : constraints.on(pair.first)) add(index);
  for (const int index : constraints.on(pair.second)) {
    if (!std::ranges::binary_search(constraints.on(pair.first), index)) add(index);
  }
  return change;
}

void BoxGrid::swap(CellPair pair) {
  if (domains_->is_variant()) missing_ += change_in_constraints(pair);
  const Change change = change_of(pair);
  missing_ += change.missing;
  strays_ += change.strays;
  const auto put = [counts = counts_.data(), this](int cell, int before, int after) {
    const BoxDomains::Slot place = slot(cell);
    --counts[place.row + before];
    --counts[place.column + before];
    ++counts[place.row + after];
    ++counts[place.column + after];
    holders_[place.box + after] = cell;
    values_[cell] = after;
  };
  const int one = values_[pair.first];
  const int other = values_[pair.second];
  put(pair.first, one, other);
  put(pair.second, other, one);
}

[[gnu::cold, gnu::noinline]] BoxGrid BoxGrid::swapped(CellPair pair) const {
  BoxGrid after = *this;
  after.swap(pair);
  return after;
}

[[gnu::cold, gnu::noinline]] Egg BoxGrid::to_egg() const { return {values_, cost()}; }

}  // namespace sudoku::search
