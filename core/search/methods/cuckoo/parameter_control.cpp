#include "core/search/methods/cuckoo/parameter_control.hpp"

#include "core/search/arguments.hpp"

namespace sudoku::search {
namespace {

// A Lévy distribution is slow to tabulate, so self-tuning chooses among the exponents 1, 1.25, ... 3.
constexpr int kExponentsPerUnit = 4;
constexpr int kExponents = 2 * kExponentsPerUnit + 1;

int nearest_exponent(double lambda) {
  return (static_cast<int>((lambda - 1) * 2 * kExponentsPerUnit) + 1) / 2;
}
std::uint64_t out_of_32_bits(double share) { return static_cast<std::uint64_t>(share * 4294967296.0); }

}  // namespace

[[gnu::cold]] ParameterControl::ParameterControl(const Arguments& arguments, int side)
    : pmx_(argument(arguments, "pmx")),
      mutate_(argument(arguments, "mutate")),
      abandon_(out_of_32_bits(argument(arguments, "abandon"))) {
  const double lambda = argument(arguments, "lambda");
  const bool tuning = argument(arguments, "self-tuning") != 0;
  for (int index = 0; index < (tuning ? kExponents : 1); ++index) {
    flights_.emplace_back(tuning ? 1 + static_cast<double>(index) / kExponentsPerUnit : lambda, 1, 2 * side);
  }
  if (!tuning) return;
  tuners_ = {SelfTuner(argument(arguments, "pmx"), 0.1, 0.95, 0.15),
             SelfTuner(argument(arguments, "mutate"), 0.5, 1, 0.1),
             SelfTuner(argument(arguments, "abandon"), 0.05, 0.6, 0.1), SelfTuner(lambda, 1.25, 3, 0.5)};
}

void ParameterControl::propose_tuned(Random& random) {
  auto& [pmx, mutate, abandon, lambda] = *tuners_;
  pmx_ = Chance(pmx.propose(random));
  mutate_ = Chance(mutate.propose(random));
  abandon_ = out_of_32_bits(abandon.propose(random));
  flight_index_ = nearest_exponent(lambda.propose(random));
}

[[gnu::cold]] std::vector<Gauge> ParameterControl::gauges() const {
  if (!tuners_) return {};
  const auto& [pmx, mutate, abandon, lambda] = *tuners_;
  const Flight flight = flights_[nearest_exponent(lambda.value())].describe(1, {});
  double mean_length = 0;
  int length = flight.shortest;
  for (const double probability : flight.probabilities) mean_length += probability * length++;
  return {{"PMX probability", pmx.value()},
          {"Mutation probability", mutate.value()},
          {"Share abandoned", abandon.value()},
          {"Mean flight length", mean_length}};
}

}  // namespace sudoku::search
