#include "core/search/methods.hpp"

#include "core/base/wording.hpp"
#include "core/search/arguments.hpp"
#include "core/search/methods/ants/pheromone.hpp"
#include "core/search/partial/candidates.hpp"

namespace sudoku::search {

namespace {

constexpr std::array<std::string_view, 10> kAntsPseudocode{
    "give every value of every cell the same pheromone",
    "while the best grid has an empty cell",
    "  start each ant on a random cell of its own grid",
    "  the ants take turns to walk on, a cell at a time",
    "    choose a value by its pheromone, and place the singles",
    "    wear that value's pheromone down a little",
    "  the best ant offers cells / empty cells of pheromone",
    "  if that beats the deposit, its grid becomes the trail",
    "  lay the deposit on the trail's values",
    "  let the deposit evaporate a little",
};
enum AntsLine { kWalkLine = 4, kOfferLine = 7, kDepositLine };

struct Ant {
  Candidates board;
  int start;
  int choices = 0;
};

[[gnu::cold]] Event ant_walked(int index, const Ant& ant, const Shape& shape) {
  const PartialGrid& grid = ant.board.grid();
  return {
      .kind = EventKind::kBuild,
      .line = kWalkLine,
      .sentence = numbered_sentence(
          "Ant # sets out from r#c#, makes # choice~ by pheromone and leaves # cell~ empty.",
          {index + 1, shape.row_of(ant.start) + 1, shape.column_of(ant.start) + 1, ant.choices, grid.cost()}),
      .nest = index,
      .egg = grid.egg(),
      .laid_in = index,
      .cells = grid.empty_cells()};
}

[[gnu::cold]] Event ant_offered(int index, const PartialGrid& grid, const PartialGrid& trail, bool taken) {
  const char* pattern = taken ? "Ant # did best, with # empty cell~, and its grid becomes the trail."
                              : "Ant # did best, with # empty cell~, but the trail has # and stays.";
  return {.kind = taken ? EventKind::kReplace : EventKind::kReject,
          .line = kOfferLine,
          .sentence = numbered_sentence(pattern, {index + 1, grid.cost(), trail.cost()}),
          .nest = index,
          .parents = {{"trail", -1, trail.egg()}},
          .egg = grid.egg(),
          .cells = grid.differences(trail)};
}

[[gnu::cold]] Event trail_reinforced(const PartialGrid& trail, const PartialGrid& fixed) {
  return {.line = kDepositLine,
          .sentence = numbered_sentence(
              "Pheromone is laid on the trail's # value~, and the deposit evaporates a little.",
              {fixed.cost() - trail.cost()}),
          .egg = trail.egg(),
          .cells = trail.differences(fixed)};
}

class AntColony final : public SearchOf<AntColony> {
 public:
  AntColony(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : random_(seed),
        frame_(std::make_shared<const Frame>(problem)),
        pheromone_(*frame_),
        best_(frame_->fixed),
        trail_(best_),
        grids_(whole_argument(arguments, "ants"), best_),
        greed_(argument(arguments, "greed")),
        wear_(static_cast<float>(argument(arguments, "wear"))),
        reinforcement_(static_cast<float>(argument(arguments, "reinforcement"))),
        evaporation_(static_cast<float>(argument(arguments, "evaporation"))) {
    Unwatched nobody;
    iterate(nobody);
  }

  template <class Observer>
  void iterate(Observer& observer) {
    const std::vector<Ant> ants = walk();
    int leader = 0;
    for (int index = 0; index < static_cast<int>(ants.size()); ++index) {
      observer.report([&] { return ant_walked(index, ants[index], frame_->shape); });
      grids_[index] = ants[index].board.grid();
      if (grids_[index].cost() < grids_[leader].cost()) leader = index;
      ++progress_.evaluations;
    }
    const PartialGrid& grid = grids_[leader];
    if (grid.cost() < best_.cost()) best_ = grid;
    progress_.best_cost = best_.cost();
    if (progress_.finished()) return;

    const float offer = static_cast<float>(frame_->shape.cells()) / static_cast<float>(grid.cost());
    observer.report([&] { return ant_offered(leader, grid, trail_, offer > deposit_); });
    if (offer > deposit_) {
      trail_ = grid;
      deposit_ = offer;
    }
    pheromone_.reinforce(trail_, deposit_, reinforcement_);
    deposit_ *= 1 - evaporation_;
    observer.report([&] { return trail_reinforced(trail_, frame_->fixed); });
  }

  Egg best() const override { return best_.egg(); }
  std::vector<Egg> population() const override { return eggs_of(grids_); }
  std::vector<Gauge> gauges() const override {
    return {{"Deposit", deposit_}, {"Empty cells in the trail", static_cast<double>(trail_.cost())}};
  }
  std::size_t bytes() const override {
    return sizeof *this + grids_.size() * sizeof(PartialGrid) + pheromone_.bytes();
  }

 private:
  [[gnu::noinline]] std::vector<Ant> walk() {
    const int cells = frame_->shape.cells();
    Ant newborn{Candidates(*frame_, frame_->fixed), 0};
    newborn.board.place_singles(random_);
    std::vector<Ant> ants(grids_.size(), newborn);
    for (Ant& ant : ants) ant.start = random_.below(cells);
    for (int step = 0; step < cells; ++step) {
      for (Ant& ant : ants) {
        const int cell = ant.start + step - (ant.start + step < cells ? 0 : cells);
        const ValueSet values = ant.board.at(cell);
        if (values == 0) continue;
        const Value value = random_.happens(greed_) ? pheromone_.strongest(cell, values)
                                                    : pheromone_.draw(cell, values, random_);
        ant.board.choose(cell, value);
        pheromone_.wear(cell, value, wear_);
        ++ant.choices;
      }
    }
    return ants;
  }

  Random random_;
  std::shared_ptr<const Frame> frame_;
  Pheromone pheromone_;
  PartialGrid best_;
  PartialGrid trail_;  // the grid that is reinforced: the best of late
  std::vector<PartialGrid> grids_;
  Chance greed_;
  float wear_;
  float reinforcement_;
  float evaporation_;
  float deposit_ = 0;
};

std::vector<Parameter> ants_parameters(const Shape& /*shape*/) {
  using enum Parameter::Kind;
  return {
      {"ants", "Ants", kInteger, 1, 200, 10, "How many grids are built in each iteration."},
      {"greed", "Greed", kReal, 0, 1, 0.1,
       "The chance that an ant takes the value with the most pheromone, instead of drawing one."},
      {"wear", "Wear", kReal, 0, 1, 0.1, "How far a choice moves its pheromone back to the starting level."},
      {"reinforcement", "Reinforcement", kReal, 0, 1, 0.9,
       "How far each iteration moves the trail's pheromone to the deposit."},
      {"evaporation", "Best-value evaporation", kReal, 0, 1, 0.005,
       "The share of the deposit lost in each iteration, which lets a worse grid become the trail."},
  };
}

// A hopeless run takes ten to twenty seconds.
std::int64_t ants_iteration_limit(const Shape& shape) { return 30'000'000 / shape.cells(); }

std::unique_ptr<Search> start_ants(const Problem& problem, const Arguments& arguments, std::uint32_t seed) {
  return std::make_unique<AntColony>(problem, arguments, seed);
}

}  // namespace

constinit const Method kAnts{
    .name = "ants",
    .title = "Ant colony system",
    .summary =
        "Each ant fills a grid by propagation, choosing values by the pheromone "
        "that the best recent grid has left.",
    .citation =
        "H. Lloyd and M. Amos, \"Solving Sudoku with Ant Colony Optimization\", "
        "IEEE Transactions on Games, 2019",
    .member = "ant",
    .cost_meaning = "empty cells",
    .default_filter = "singles",
    .pseudocode = kAntsPseudocode,
    .parameters = ants_parameters,
    .iteration_limit = ants_iteration_limit,
    .start = start_ants,
};

}  // namespace sudoku::search
