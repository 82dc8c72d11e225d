#include "core/exact/learning/cover.hpp"

namespace sudoku::exact::learning {

Cover::Cover(const Domains& domains) : decided(domains.decided()), candidates(domains.candidates()) {
  const Shape& shape = *domains.shape;
  // Constraints are numbered as they are met, from 1 here so that 0 means "not yet".
  std::vector<std::uint16_t> numbers(4 * shape.cells());
  std::vector<std::uint16_t> sizes(4 * shape.cells());
  int constraint_count = 0;
  Candidate* next = candidates.data();
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (is_single(domains[cell])) continue;
    ++open_cells;
    for_each_value(domains[cell], [&](Value value) {
      for (int kind = 0; kind < 4; ++kind) {
        const int key =
            kind == 3 ? 3 * shape.cells() + cell : shape.units_of(cell)[kind] * shape.side() + value - 1;
        if (numbers[key] == 0) numbers[key] = ++constraint_count;
        next->constraints[kind] = numbers[key] - 1;
        next->places[kind] = sizes[numbers[key] - 1]++;
      }
      next->cell = cell;
      next->value = value;
      ++next;
    });
  }

  starts = std::vector<std::uint16_t>(constraint_count + 1);
  for (int constraint = 0; constraint < constraint_count; ++constraint)
    starts[constraint + 1] = starts[constraint] + sizes[constraint];
  members = std::vector<std::uint16_t>(starts.back());
  for (std::size_t index = 0; index < candidates.size(); ++index) {
    const Candidate& candidate = candidates[index];
    for (int kind = 0; kind < 4; ++kind)
      members[starts[candidate.constraints[kind]] + candidate.places[kind]] = index;
  }
}

}  // namespace sudoku::exact::learning
