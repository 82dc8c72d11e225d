#include "core/search/methods.hpp"

#include <limits>

#include "core/search/arguments.hpp"
#include "core/search/rows/row_search.hpp"
#include "core/search/rows/sorting_crossover.hpp"

namespace sudoku::search {
namespace {

constexpr std::string_view kSwarmPseudocode[] = {
    "Particles ← a random permutation in each row",
    "While not solved do",
    "  For each particle",
    "    Guide ← the best memory among its neighbours",
    "    Position ← SortingCrossover(Memory, Guide, Position)",
    "    If rand() < Mutate: swap cells within a row",
    "    If cost(Position) ≤ cost(Memory): Memory ← Position",
    "  If stalled: scatter the swarm",
};

constexpr Parameter kSwarmParameters[] = {
    {"particles", "Particles", Parameter::Kind::kInteger, 1, 200, 20,
     "How many particles fly. They sit on a lattice, and each listens to its four neighbours."},
    {"memory", "Memory", Parameter::Kind::kReal, 0, 1, 0.6,
     "The pull of the best grid that the particle itself has found. The three pulls are scaled to sum to 1."},
    {"sociality", "Sociality", Parameter::Kind::kReal, 0, 1, 0.2,
     "The pull of the best grid that its neighbours have found."},
    {"inertia", "Inertia", Parameter::Kind::kReal, 0, 1, 0.2, "The pull of the particle's present position."},
    {"mutate", "Mutate", Parameter::Kind::kReal, 0, 1, 0.8,
     "The chance that a particle is mutated after it moves."},
    {"restart", "Restart after", Parameter::Kind::kInteger, 0, 100000, 300,
     "Added. Scatters the swarm after this many iterations with no lower cost. 0 means never."},
    kLongestChain,
    keep_domains_parameter(true),
};

[[gnu::cold]] MaskWeights swarm_pulls(const Arguments& arguments) {
  const double memory = argument(arguments, "memory");
  const double sociality = argument(arguments, "sociality");
  const double sum = memory + sociality + argument(arguments, "inertia");
  return sum > 0 ? MaskWeights(memory / sum, sociality / sum) : MaskWeights(1.0 / 3, 1.0 / 3);
}

// Moraglio and Togelius (2007). An iteration moves every particle once.
class Swarm final : public SearchOf<Swarm> {
 public:
  [[gnu::cold]] Swarm(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : shop_(problem, arguments, seed, progress_),
        moved_(shop_.domains().side()),
        positions_(whole_argument(arguments, "particles"), moved_),
        memories_(positions_),
        pulls_(swarm_pulls(arguments)),
        mutate_(argument(arguments, "mutate")),
        restart_after_(whole_argument(arguments, "restart")) {
    while ((lattice_width_ + 1) * (lattice_width_ + 1) <= size()) ++lattice_width_;
    scatter();
  }

  template <class Observer>
  void iterate(Observer& observer) {
    for (int particle = 0; particle < size(); ++particle) {
      const int guide = best_neighbour(particle);
      sorting_crossover({&memories_[particle], &memories_[guide], &positions_[particle]}, pulls_, moved_,
                        shop_.scope(), shop_.random, shop_.log(observer));
      observer.report([&] { return tell_pull(particle, guide); });
      if (shop_.random.happens(mutate_)) {
        shop_.mutate(moved_, shop_.log(observer));
        observer.report([&] { return mutation_event(shop_.handiwork(5, particle, moved_)); });
      }
      shop_.assess(moved_, progress_);
      observer.report([&] { return tell_landing(particle); });
      if (moved_.cost <= memories_[particle].cost) remember(particle, moved_);
      std::swap(positions_[particle], moved_);
    }
    if (restart_after_ == 0 || ++stalled_for_ <= restart_after_) return;
    scatter();
    observer.report([&] { return tell_scattering(); });
  }

  Egg best() const override { return shop_.record().unpacked(); }
  std::vector<Egg> population() const override { return unpacked(positions_); }
  [[gnu::cold]] std::vector<Gauge> gauges() const override {
    double sum = 0;
    for (const PackedEgg& memory : memories_) sum += memory.cost;
    return {{"Mean cost of memories", sum / size()}};
  }
  std::size_t bytes() const override { return sizeof *this + (2 * size() + 2) * moved_.bytes(); }

 private:
  int size() const { return static_cast<int>(positions_.size()); }

  // The von Neumann neighbourhood, on a lattice whose rows join end to start.
  int best_neighbour(int particle) const {
    int best = -1;
    for (const int offset : {1, size() - 1, lattice_width_, size() - lattice_width_}) {
      const int neighbour = particle + offset - (particle + offset >= size() ? size() : 0);
      if (best < 0 || memories_[neighbour].cost < memories_[best].cost) best = neighbour;
    }
    return best;
  }

  [[gnu::noinline]] void remember(int particle, const PackedEgg& egg) {
    memories_[particle].copy_from(egg);
    if (egg.cost >= lowest_since_restart_) return;
    lowest_since_restart_ = egg.cost;
    stalled_for_ = 0;
  }

  [[gnu::noinline]] void scatter() {
    lowest_since_restart_ = std::numeric_limits<int>::max();
    for (int particle = 0; particle < size(); ++particle) {
      shop_.fill(positions_[particle]);
      shop_.assess(positions_[particle], progress_);
      remember(particle, positions_[particle]);
    }
  }

  [[gnu::cold, gnu::noinline]] Event tell_pull(int particle, int guide) {
    return crossover_event(shop_.handiwork(4, particle, moved_),
                           {{"particle's memory", -1, &memories_[particle]},
                            {"best neighbour's memory", -1, &memories_[guide]},
                            {"particle", particle, &positions_[particle]}});
  }

  [[gnu::cold, gnu::noinline]] Event tell_landing(int particle) const {
    const int remembered = memories_[particle].cost;
    Event event = event_of(EventKind::kReplace, 6, particle,
                           {"Particle ", particle + 1, " moves to a grid of cost ", moved_.cost,
                            moved_.cost <= remembered ? ", and remembers it in place of one of cost "
                                                      : ", but still remembers one of cost ",
                            remembered, "."});
    event.egg = moved_.unpacked();
    event.laid_in = particle;
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_scattering() const {
    Event event = event_of(EventKind::kRestart, 7, -1,
                           {"After ", counted(restart_after_, "iteration"),
                            " with no gain, the particles forget all and scatter to random grids."});
    event.population = population();
    return event;
  }

  RowWorkshop shop_;
  PackedEgg moved_;
  std::vector<PackedEgg> positions_;
  std::vector<PackedEgg> memories_;  // each particle's best position
  MaskWeights pulls_;
  Chance mutate_;
  int restart_after_;
  int lattice_width_ = 1;
  int lowest_since_restart_ = 0;
  int stalled_for_ = 0;
};

}  // namespace

constinit const Method kSwarm{
    .name = "swarm",
    .title = "Geometric particle swarm",
    .summary = "Each particle is a grid, pulled toward the best that it and its neighbours have found.",
    .citation =
        "A. Moraglio and J. Togelius, \"Geometric particle swarm optimization for the Sudoku puzzle\", "
        "Genetic "
        "and Evolutionary Computation Conference, 2007",
    .member = "particle",
    .cost_meaning = kMissingValues,
    .default_filter = "ac3",
    .pseudocode = kSwarmPseudocode,
    .parameters = parameters_from<kSwarmParameters>,
    .iteration_limit = [](const Shape& shape) -> std::int64_t { return shape.side() <= 9 ? 500000 : 100000; },
    .start = start_search<Swarm>,
};

}  // namespace sudoku::search
