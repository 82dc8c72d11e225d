#include "core/search/partial/candidates.hpp"

namespace sudoku::search {

namespace {
// Without a branch, which here would be a coin toss.
constexpr int has_one_way(std::uint32_t ways) { return (ways ^ (ways - 1)) > ways - 1; }
}  // namespace

Candidates::Candidates(const Frame& frame, const PartialGrid& grid) : frame_(&frame), grid_(grid) {
  const int side = frame.shape.side();
  using ByUnit = std::array<ValueSet, 3 * kMaxSide>;
  ByUnit held{};
  for (int row = 0; row < side; ++row) {
    for_each_set_bit(frame.fixed.empty_in_row(row) & ~grid.empty_in_row(row), [&](int column) {
      const int cell = row * side + column;
      for (const int unit : {row, kMaxSide + column, 2 * kMaxSide + frame.spots[cell].box})
        held[unit] |= set_of(grid[cell]);
    });
  }

  ByUnit once{};
  ByUnit twice{};
  int count = 0;
  for (int row = 0; row < side; ++row) {
    for_each_set_bit(grid.empty_in_row(row), [&](int column) {
      const int cell = row * side + column;
      const Frame::Spot spot = frame.spots[cell];
      const std::array units{row, kMaxSide + column, 2 * kMaxSide + spot.box};
      const ValueSet values = frame.domains[cell] & ~(held[units[0]] | held[units[1]] | held[units[2]]);
      ways_[cell_need(cell)] = values;
      singles_[count] = cell_need(cell);
      count += has_one_way(values);
      for (const int unit : units) {
        twice[unit] |= once[unit] & values;
        once[unit] |= values;
      }
      for_each_set_bit(values, [&](int bit) {
        ways_[row_need(row, bit)] |= 1U << column;
        ways_[column_need(column, bit)] |= 1U << row;
        ways_[box_need(spot.box, bit)] |= 1U << spot.place;
      });
    });
  }
  for (int unit = 0; unit < 3 * kMaxSide; ++unit) {
    for_each_set_bit(once[unit] & ~twice[unit], [&](int bit) { singles_[count++] = unit * kStride + bit; });
  }
  single_count_ = count;
}

int Candidates::tightest_cell(Random& random) const {
  const int cells = frame_->shape.cells();
  int tightest = -1;
  unsigned fewest = kMaxSide;  // less one, so that no values at all counts as the most
  for (int left = cells, cell = random.below(cells); left > 0 && fewest > 1; --left) {
    const unsigned count = size_of(at(cell)) - 1;
    if (count < fewest) {
      fewest = count;
      tightest = cell;
    }
    if (++cell == cells) cell = 0;
  }
  return tightest;
}

void Candidates::place_singles(Random& random) {
  random.shuffle(singles_.data(), single_count_);
  propagate();
}

void Candidates::choose(int cell, Value value) {
  place(cell, value - 1);
  propagate();
}

// First in, first out: the singles nearest to a choice are the likeliest to be right.
void Candidates::propagate() {
  const Shape& shape = frame_->shape;
  for (int next = 0; next < single_count_; ++next) {
    const int need = singles_[next];
    if (ways_[need] == 0) continue;
    const int way = std::countr_zero(ways_[need]);
    const bool naked = need >= kCellNeeds;
    const int unit = naked ? 0 : need / kColumnNeeds * shape.side() + need / kStride % kMaxSide;
    const int hiding_cell = shape.cells_of(unit)[way];
    place(naked ? need - kCellNeeds : hiding_cell, naked ? way : need % kStride);
  }
  single_count_ = 0;
}

void Candidates::place(int cell, int bit) {
  const int side = frame_->shape.side();
  const Frame::Spot* spots = frame_->spots.data();
  const Frame::Spot own = spots[cell];
  const Cell* box_cells = frame_->shape.cells_of(2 * side + own.box).data();
  const auto meet = [&](int need) { return std::exchange(ways_[need], 0); };
  const std::uint32_t values = meet(cell_need(cell)) & ~(1U << bit);
  const std::uint32_t places = meet(box_need(own.box, bit)) & ~(1U << own.place);
  const std::uint32_t columns = meet(row_need(own.row, bit)) & ~frame_->columns_of_box[own.box];
  const std::uint32_t rows = meet(column_need(own.column, bit)) & ~frame_->rows_of_box[own.box];

  int count = single_count_;
  const auto strike = [&](int need, int way) {
    singles_[count] = need;
    count += has_one_way(ways_[need] &= ~(1U << way));
  };
  for_each_set_bit(values, [&](int other) {
    strike(row_need(own.row, other), own.column);
    strike(column_need(own.column, other), own.row);
    strike(box_need(own.box, other), own.place);
  });
  // One loop for the row and the column, since each loop's end is a mispredicted branch.
  for (std::uint64_t line = std::uint64_t{rows} << 32 | columns; line != 0; line &= line - 1) {
    const int index = std::countr_zero(line);
    const int in_column = index >> 5;
    const int along = index & 31;
    const int peer = in_column ? along * side + own.column : own.row * side + along;
    strike(cell_need(peer), bit);
    strike(column_need(along, bit) - in_column * kColumnNeeds, in_column ? own.column : own.row);
    strike(box_need(spots[peer].box, bit), spots[peer].place);
  }
  for_each_set_bit(places, [&](int place) {
    const int peer = box_cells[place];
    strike(cell_need(peer), bit);
    strike(row_need(spots[peer].row, bit), spots[peer].column);
    strike(column_need(spots[peer].column, bit), spots[peer].row);
  });
  single_count_ = count;
  grid_.put(own.row, own.column, bit + 1);
}

}  // namespace sudoku::search
