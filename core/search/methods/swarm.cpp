#include "core/search/methods.hpp"
#include "core/search/rows/row_search.hpp"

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
    {"particles", "Particles", kInteger, 1, 200, 20,
     "How many particles fly. They sit on a lattice, and each listens to its four neighbours."},
    {"memory", "Memory", kReal, 0, 1, 0.6,
     "The pull of the best grid that the particle itself has found. The three pulls are scaled to sum to 1."},
    {"sociality", "Sociality", kReal, 0, 1, 0.2, "The pull of the best grid that its neighbours have found."},
    {"inertia", "Inertia", kReal, 0, 1, 0.2, "The pull of the particle's present position."},
    {"mutate", "Mutate", kReal, 0, 1, 0.8, "The chance that a particle is mutated after it moves."},
    {"restart", "Restart after", kInteger, 0, 100000, 300,
     "Added. Scatters the swarm after this many iterations with no lower cost. 0 means never."},
    kLongestChain,
    kKeepDomains<1>,
};

[[gnu::cold]] MaskWeights swarm_weights(const Arguments& arguments) {
  const double memory = argument(arguments, "memory");
  const double sociality = argument(arguments, "sociality");
  const double sum = memory + sociality + argument(arguments, "inertia");
  return sum > 0 ? MaskWeights(memory / sum, sociality / sum) : MaskWeights(1.0 / 3, 1.0 / 3);
}

// The geometric particle swarm of Moraglio and Togelius (2007). A particle's position is a grid, and it has
// no velocity: it moves by the sorting crossover of its personal best, its neighbourhood's best and its
// position. An iteration moves every particle once.
class Swarm final : public SearchOf<Swarm, RowSearch> {
 public:
  [[gnu::cold]] Swarm(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : SearchOf(problem, arguments, seed),
        moved_(domains().blank_egg()),
        positions_(whole_argument(arguments, "particles"), moved_),
        memories_(positions_),
        weights_(swarm_weights(arguments)),
        mutate_(argument(arguments, "mutate")),
        stagnation_{whole_argument(arguments, "restart")} {
    while ((lattice_width_ + 1) * (lattice_width_ + 1) <= size()) ++lattice_width_;
    scatter();
  }

  template <class Observer>
  void iterate(Observer& observer) {
    for (int particle = 0; particle < size(); ++particle) {
      const int guide = best_neighbour(particle);
      sorting_crossover({&memories_[particle], &memories_[guide], &positions_[particle]}, weights_, moved_,
                        log_for(observer));
      observer.report([&] { return move_event(particle, guide); });
      if (random_.happens(mutate_)) {
        mutate(moved_, log_for(observer));
        observer.report([&] { return mutation_event(kMutateLine, particle, moved_); });
      }
      evaluate(moved_);
      observer.report([&] { return memory_event(particle); });
      if (moved_.cost() <= memories_[particle].cost()) remember(particle, moved_);
      std::swap(positions_[particle], moved_);
    }
    if (!stagnation_.exceeds_limit()) return;
    scatter();
    observer.report([&] {
      return restart_event(kRestartLine, *this,
                           {"After ", counted(stagnation_.limit, "iteration"),
                            " with no gain, the particles forget all and scatter to random grids."});
    });
  }

  std::vector<Egg> population() const override { return eggs_of(positions_); }
  [[gnu::cold]] std::vector<Gauge> gauges() const override {
    double sum = 0;
    for (const PackedEgg& memory : memories_) sum += memory.cost();
    return {{"Mean cost of memories", sum / size()}};
  }
  std::size_t bytes() const override { return sizeof *this + (2 * size() + 2) * moved_.bytes(); }

 private:
  enum Line { kMoveLine = 4, kMutateLine, kRememberLine, kRestartLine };

  int size() const { return static_cast<int>(positions_.size()); }

  // The von Neumann neighbourhood: right, left, below and above, on a lattice whose rows join end to start.
  int best_neighbour(int particle) const {
    int best = -1;
    for (const int offset : {1, size() - 1, lattice_width_, size() - lattice_width_}) {
      const int neighbour = particle + offset - (particle + offset >= size() ? size() : 0);
      if (best < 0 || memories_[neighbour].cost() < memories_[best].cost()) best = neighbour;
    }
    return best;
  }

  [[gnu::noinline]] void remember(int particle, const PackedEgg& egg) {
    memories_[particle].copy_from(egg);
    stagnation_.record(egg.cost());
  }

  [[gnu::noinline]] void scatter() {
    stagnation_.restart();
    for (int particle = 0; particle < size(); ++particle) {
      fill(positions_[particle]);
      evaluate(positions_[particle]);
      remember(particle, positions_[particle]);
    }
  }

  [[gnu::cold]] Event move_event(int particle, int guide) {
    return crossover_event(kMoveLine, particle, moved_,
                           {{"particle's memory", -1, memories_[particle]},
                            {"best neighbour's memory", -1, memories_[guide]},
                            {"particle", particle, positions_[particle]}});
  }

  [[gnu::cold]] Event memory_event(int particle) const {
    const int remembered = memories_[particle].cost();
    const char* verdict = moved_.cost() <= remembered ? ", and remembers it in place of one of cost "
                                                      : ", but still remembers one of cost ";
    return event_of(
        EventKind::kReplace, kRememberLine, {.nest = particle, .laid_in = particle}, moved_.to_egg(),
        {"Particle ", particle + 1, " moves to a grid of cost ", moved_.cost(), verdict, remembered, "."});
  }

  PackedEgg moved_;  // the new position of the particle that is moving
  std::vector<PackedEgg> positions_;
  std::vector<PackedEgg> memories_;  // each particle's personal best
  MaskWeights weights_;
  Chance mutate_;
  Stagnation stagnation_;
  int lattice_width_ = 1;
};

}  // namespace

constinit const Method kSwarm{
    .name = "swarm",
    .title = "Geometric particle swarm",
    .summary = "Each particle is a grid, pulled toward the best that it and its neighbours have found.",
    .citation =
        "A. Moraglio and J. Togelius, \"Geometric particle swarm optimization for the Sudoku puzzle\", "
        "Genetic and Evolutionary Computation Conference, 2007",
    .member = "particle",
    .pseudocode = kSwarmPseudocode,
    .operators = "sorting-crossover mutation replace restart",
    .parameters = parameters_from<kSwarmParameters>,
    .iteration_limit = limit_by_side<9, 500'000, 100'000>,
    .variant_iteration_limit = 50'000,
    .start = start_search<Swarm>,
};

}  // namespace sudoku::search
