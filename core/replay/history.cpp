#include "core/replay/history.hpp"

#include <algorithm>
#include <bit>

#include "core/replay/population.hpp"

namespace sudoku::replay {
namespace {

// The power of two whose multiples cover this many iterations in at most 512 samples.
std::int64_t stride_for(std::int64_t iterations) {
  return static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(iterations / 512 + 1)));
}

}  // namespace

void History::record(const search::Search& search) {
  const search::Progress& now = search.progress();
  const bool improved = !samples_.empty() && now.best_cost < samples_.back().best;
  if (improved) improvements_.push_back(now.iterations);
  if (improved || now.iterations == due_) samples_.push_back(sample_of(search));
  if (now.iterations == due_) due_ += stride_for(due_);
}

Curves History::curves(const search::Search& search) const {
  const Sample present = sample_of(search);
  Curves curves;
  for (const search::Gauge& gauge : present.gauges) curves.gauges.push_back({std::string(gauge.label)});
  const auto append = [&](const Sample& point) {
    curves.iterations.push_back(static_cast<double>(point.iteration));
    curves.best.push_back(static_cast<float>(point.best));
    curves.mean.push_back(point.mean);
    curves.diversity.push_back(point.diversity);
    for (std::size_t index = 0; index < curves.gauges.size(); ++index)
      curves.gauges[index].values.push_back(static_cast<float>(point.gauges[index].value));
  };
  // Every fall in the best cost is kept, so that its curve steps down at the right iterations.
  const std::int64_t stride = stride_for(present.iteration);
  for (auto each = samples_.begin(); each != samples_.end() && each->iteration < present.iteration; ++each) {
    if (each->iteration % stride == 0 || each->best < (each - 1)->best) append(*each);
  }
  append(present);
  return curves;
}

void History::extend(Curves& curves, double share, int best,
                     const std::vector<search::Egg>& population) const {
  curves.iterations.push_back(curves.iterations.back() + share);
  curves.best.push_back(static_cast<float>(best));
  curves.mean.push_back(static_cast<float>(mean_cost(population)));
  curves.diversity.push_back(static_cast<float>(diversity_of(population, open_cells_)));
  for (Series& gauge : curves.gauges) gauge.values.push_back(gauge.values.back());
}

History::Sample History::sample_of(const search::Search& search) const {
  const std::vector<search::Egg> population = search.population();
  return {.iteration = search.progress().iterations,
          .best = search.progress().best_cost,
          .mean = static_cast<float>(mean_cost(population)),
          .diversity = static_cast<float>(diversity_of(population, open_cells_)),
          .gauges = search.gauges()};
}

}  // namespace sudoku::replay
