#include "core/search/partial/candidates.hpp"

namespace sudoku::search {

namespace {
// Does what is_single does, without a branch, which the processor would mispredict here half of the time.
constexpr int has_one_option(std::uint32_t options) { return (options ^ (options - 1)) > options - 1; }
}  // namespace

Candidates::Candidates(const PartialDomains& domains, const PartialGrid& grid)
    : domains_(&domains), grid_(grid) {
  const int side = domains.shape.side();
  using ByUnit = std::array<ValueSet, 3 * kMaxSide>;
  ByUnit held{};
  for (int row = 0; row < side; ++row) {
    for_each_set_bit(domains.fixed.empty_in_row(row) & ~grid.empty_in_row(row), [&](int column) {
      const int cell = row * side + column;
      for (const int unit : {row, kMaxSide + column, 2 * kMaxSide + domains.coordinates[cell].box})
        held[unit] |= set_of(grid[cell]);
    });
  }

  // A value that a unit offers once but not twice is a hidden single.
  ByUnit once{};
  ByUnit twice{};
  int count = 0;
  for (int row = 0; row < side; ++row) {
    for_each_set_bit(grid.empty_in_row(row), [&](int column) {
      const int cell = row * side + column;
      const PartialDomains::Coordinates where = domains.coordinates[cell];
      const std::array units{row, kMaxSide + column, 2 * kMaxSide + where.box};
      const ValueSet values = domains.sets[cell] & ~(held[units[0]] | held[units[1]] | held[units[2]]);
      options_[cell_constraint(cell)] = values;
      singles_[count] = cell_constraint(cell);
      count += has_one_option(values);
      for (const int unit : units) {
        twice[unit] |= once[unit] & values;
        once[unit] |= values;
      }
      for_each_set_bit(values, [&](int bit) {
        options_[row_constraint(row, bit)] |= 1U << column;
        options_[column_constraint(column, bit)] |= 1U << row;
        options_[box_constraint(where.box, bit)] |= 1U << where.place;
      });
    });
  }
  for (int unit = 0; unit < 3 * kMaxSide; ++unit) {
    for_each_set_bit(once[unit] & ~twice[unit], [&](int bit) { singles_[count++] = unit * kStride + bit; });
  }
  single_count_ = count;
}

int Candidates::most_constrained_cell(Random& random) const {
  const int cells = domains_->shape.cells();
  int best = -1;
  unsigned fewest = kMaxSide;  // less one, so that no values at all counts as the most
  for (int left = cells, cell = random.below(cells); left > 0 && fewest > 1; --left) {
    const unsigned count = size_of(at(cell)) - 1;
    if (count < fewest) {
      fewest = count;
      best = cell;
    }
    if (++cell == cells) cell = 0;
  }
  return best;
}

void Candidates::place_singles(Random& random) {
  random.shuffle(singles_.data(), single_count_);
  propagate();
}

void Candidates::choose(int cell, Value value) {
  place(cell, value - 1);
  propagate();
}

void Candidates::strike(int cell, int bit) {
  const PartialDomains::Coordinates where = domains_->coordinates[cell];
  const auto remove_option = [&](int constraint, int option) {
    options_[constraint] &= ~(1U << option);
    if (has_one_option(options_[constraint])) singles_[single_count_++] = constraint;
  };
  remove_option(cell_constraint(cell), bit);
  remove_option(row_constraint(where.row, bit), where.column);
  remove_option(column_constraint(where.column, bit), where.row);
  remove_option(box_constraint(where.box, bit), where.place);
}

// First in, first out: the singles nearest to a choice are the likeliest to be right.
void Candidates::propagate() {
  const Shape& shape = domains_->shape;
  for (int next = 0; next < single_count_; ++next) {
    const int constraint = singles_[next];
    if (options_[constraint] == 0) continue;
    const int option = std::countr_zero(options_[constraint]);
    const bool naked = constraint >= kFirstOfCells;
    const int unit =
        naked ? 0 : constraint / kFirstOfColumns * shape.side() + constraint / kStride % kMaxSide;
    const int hiding_cell = shape.cells_of(unit)[option];
    place(naked ? constraint - kFirstOfCells : hiding_cell, naked ? option : constraint % kStride);
  }
  single_count_ = 0;
}

// A placement satisfies four constraints. Each of their other options is a candidate that is now impossible,
// and is struck from the other three constraints that it could have satisfied.
void Candidates::place(int cell, int bit) {
  const int side = domains_->shape.side();
  const PartialDomains::Coordinates* coordinates = domains_->coordinates.data();
  const PartialDomains::Coordinates own = coordinates[cell];
  const Cell* box_cells = domains_->shape.cells_of(2 * side + own.box).data();
  const auto satisfy = [&](int constraint) { return std::exchange(options_[constraint], 0); };
  const std::uint32_t values = satisfy(cell_constraint(cell)) & ~(1U << bit);
  const std::uint32_t places = satisfy(box_constraint(own.box, bit)) & ~(1U << own.place);
  const std::uint32_t columns = satisfy(row_constraint(own.row, bit)) & ~domains_->columns_of_box[own.box];
  const std::uint32_t rows = satisfy(column_constraint(own.column, bit)) & ~domains_->rows_of_box[own.box];

  int count = single_count_;
  const auto strike = [&](int constraint, int option) {
    singles_[count] = constraint;
    count += has_one_option(options_[constraint] &= ~(1U << option));
  };
  for_each_set_bit(values, [&](int other) {
    strike(row_constraint(own.row, other), own.column);
    strike(column_constraint(own.column, other), own.row);
    strike(box_constraint(own.box, other), own.place);
  });
  // The row and the column share one loop, since the end of each loop is a mispredicted branch.
  //   bits 63 to 32: the other rows of the column | 31 to 0: the other columns of the row
  for (std::uint64_t line = std::uint64_t{rows} << 32 | columns; line != 0; line &= line - 1) {
    const int index = std::countr_zero(line);
    const int in_column = index >> 5;
    const int along = index & 31;
    const int peer = in_column ? along * side + own.column : own.row * side + along;
    strike(cell_constraint(peer), bit);
    strike(column_constraint(along, bit) - in_column * kFirstOfColumns, in_column ? own.column : own.row);
    strike(box_constraint(coordinates[peer].box, bit), coordinates[peer].place);
  }
  for_each_set_bit(places, [&](int place) {
    const int peer = box_cells[place];
    strike(cell_constraint(peer), bit);
    strike(row_constraint(coordinates[peer].row, bit), coordinates[peer].column);
    strike(column_constraint(coordinates[peer].column, bit), coordinates[peer].row);
  });
  single_count_ = count;
  grid_.put(own.row, own.column, bit + 1);
}

}  // namespace sudoku::search
