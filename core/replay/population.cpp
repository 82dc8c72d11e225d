#include "core/replay/population.hpp"

#include <algorithm>
#include <array>

#include "core/grid/shape.hpp"

namespace sudoku::replay {
namespace {

std::array<int, kMaxSide + 1> count_values(const std::vector<search::Egg>& population, std::size_t cell) {
  std::array<int, kMaxSide + 1> counts{};
  for (const search::Egg& egg : population) ++counts[egg.values[cell]];
  return counts;
}

}  // namespace

double mean_cost(const std::vector<search::Egg>& population) {
  double sum = 0;
  for (const search::Egg& egg : population) sum += egg.cost;
  return population.empty() ? 0 : sum / population.size();
}

std::vector<float> agreement_of(const std::vector<search::Egg>& population) {
  std::vector<float> shares(population.empty() ? 0 : population[0].values.size());
  for (std::size_t cell = 0; cell < shares.size(); ++cell) {
    const auto counts = count_values(population, cell);
    shares[cell] =
        static_cast<float>(*std::max_element(counts.begin() + 1, counts.end())) / population.size();
  }
  return shares;
}

double diversity_of(const std::vector<search::Egg>& population, int open_cells) {
  const int eggs = static_cast<int>(population.size());
  if (eggs < 2 || open_cells == 0) return 0;
  double differing_pairs = 0;
  for (std::size_t cell = 0; cell < population[0].values.size(); ++cell) {
    for (const int count : count_values(population, cell)) differing_pairs += count * (eggs - count);
  }
  return std::min(1.0, differing_pairs / (eggs * (eggs - 1)) / open_cells);
}

void lay_eggs(const search::Event& event, std::vector<search::Egg>& population) {
  if (!event.population.empty()) population = event.population;
  if (event.laid_in < 0 || !event.egg) return;
  if (event.laid_in >= static_cast<int>(population.size())) population.resize(event.laid_in + 1, *event.egg);
  population[event.laid_in] = *event.egg;
}

}  // namespace sudoku::replay
