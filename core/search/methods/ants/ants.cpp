#include "core/search/arguments.hpp"
#include "core/search/metaheuristic.hpp"
#include "core/search/methods.hpp"
#include "core/search/methods/ants/pheromone.hpp"
#include "core/search/narration.hpp"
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

constexpr Parameter kAntsParameters[] = {
    {"ants", "Ants", kInteger, 1, 200, 10, "How many grids are built in each iteration."},
    {"greed", "Greed", kReal, 0, 1, 0.1,
     "The chance that an ant takes the value with the most pheromone, instead of drawing one."},
    {"wear", "Wear", kReal, 0, 1, 0.1, "How far a choice moves its pheromone back to the starting level."},
    {"reinforcement", "Reinforcement", kReal, 0, 1, 0.9,
     "How far each iteration moves the trail's pheromone to the deposit."},
    {"evaporation", "Best-value evaporation", kReal, 0, 1, 0.005,
     "The share of the deposit lost in each iteration, which lets a worse grid become the trail."},
};

// The ant colony system of Lloyd and Amos (2019). In an iteration, every ant fills a grid of its own by
// propagation, and chooses by pheromone where that leaves a choice. Pheromone is then laid on the best grid
// of late, the trail. The amount laid evaporates, so that in time a worse grid can become the trail.
class AntColony final : public SearchOf<AntColony, Metaheuristic<PartialGrid>> {
 public:
  [[gnu::cold]] AntColony(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : SearchOf(seed),
        interrupt_(problem.interrupt),
        domains_(std::make_shared<const PartialDomains>(problem)),
        pheromone_(*domains_),
        trail_(domains_->fixed),
        grids_(whole_argument(arguments, "ants"), trail_),
        greed_(argument(arguments, "greed")),
        wear_(static_cast<float>(argument(arguments, "wear"))),
        reinforcement_(static_cast<float>(argument(arguments, "reinforcement"))),
        evaporation_(static_cast<float>(argument(arguments, "evaporation"))) {
    Unwatched nobody;
    iterate(nobody);
  }

  template <class Observer>
  void iterate(Observer& observer) {
    const std::vector<Ant> ants = construct_solutions();
    int best = 0;
    for (int index = 0; index < static_cast<int>(ants.size()); ++index) {
      observer.report([&] { return walk_event(index, ants[index]); });
      grids_[index] = ants[index].board.grid();
      if (grids_[index].cost() < grids_[best].cost()) best = index;
      count_evaluation(grids_[index]);
    }
    if (progress_.finished()) return;

    const float offer = static_cast<float>(domains_->shape.cells()) / static_cast<float>(grids_[best].cost());
    observer.report([&] { return offer_event(best, offer > deposit_); });
    if (offer > deposit_) {
      trail_ = grids_[best];
      deposit_ = offer;
    }
    pheromone_.reinforce(trail_, deposit_, reinforcement_);
    deposit_ *= 1 - evaporation_;
    observer.report([&] { return deposit_event(); });
  }

  std::vector<Egg> population() const override { return eggs_of(grids_); }
  std::vector<Gauge> gauges() const override {
    return {{"Deposit", deposit_}, {"Empty cells in the trail", static_cast<double>(trail_.cost())}};
  }
  std::size_t bytes() const override {
    return sizeof *this + grids_.size() * sizeof(PartialGrid) + pheromone_.bytes();
  }

 private:
  enum Line { kWalkLine = 4, kOfferLine = 7, kDepositLine };
  // How many cells the ants walk between two calls of the interrupt.
  static constexpr int kMovesUnasked = 512;
  struct Ant {
    Candidates board;
    int start;  // the cell that it sets out from
    int choices = 0;
  };

  // The ants take turns, a cell at a time, so that each meets the pheromone that the others have worn down.
  [[gnu::noinline]] std::vector<Ant> construct_solutions() {
    const int cells = domains_->shape.cells();
    Ant fresh{Candidates(*domains_, domains_->fixed), 0};
    fresh.board.place_singles(random_);
    std::vector<Ant> ants(grids_.size(), fresh);
    for (Ant& ant : ants) ant.start = random_.below(cells);
    const int steps_unasked = kMovesUnasked / static_cast<int>(ants.size());
    for (int step = 0; step < cells; ++step) {
      if ((step + 1) % steps_unasked == 0 && heed(interrupt_)) break;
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

  [[gnu::cold]] Event walk_event(int index, const Ant& ant) const {
    const PartialGrid& grid = ant.board.grid();
    Event event = event_of(EventKind::kBuild, kWalkLine, {.nest = index, .laid_in = index}, grid.to_egg(),
                           {"Ant ", index + 1, " sets out from ", domains_->shape.cell_name(ant.start),
                            ", makes ", counted(ant.choices, "choice"), " by pheromone and leaves ",
                            counted(grid.cost(), "cell"), " empty."});
    event.cells = grid.empty_cells();
    return event;
  }

  [[gnu::cold]] Event offer_event(int index, bool taken) const {
    Event event = event_of(
        taken ? EventKind::kReplace : EventKind::kReject, kOfferLine, {index}, grids_[index].to_egg(),
        {"Ant ", index + 1, " did best, with ", counted(grids_[index].cost(), "empty cell"),
         taken ? ", and its grid becomes the trail."
               : join({", but the trail has ", trail_.cost(), " and stays."})});
    event.caption = join({"ant ", index + 1});
    add_parent(event, {"trail"}, -1, trail_.to_egg());
    highlight_changes(event, event.parents[0].egg);
    return event;
  }

  [[gnu::cold]] Event deposit_event() const {
    Event event = note_on(
        kDepositLine, {"trail"}, trail_.to_egg(),
        {"Pheromone is laid on the trail's ", counted(domains_->fixed.cost() - trail_.cost(), "value"),
         ", and the deposit evaporates a little."});
    highlight_changes(event, domains_->fixed.to_egg());
    return event;
  }

  const Interrupt* interrupt_;
  std::shared_ptr<const PartialDomains> domains_;
  Pheromone pheromone_;
  PartialGrid trail_;
  std::vector<PartialGrid> grids_;
  Chance greed_;
  float wear_;
  float reinforcement_;
  float evaporation_;
  float deposit_ = 0;
};

}  // namespace

constinit const Method kAnts{
    .name = "ants",
    .title = "Ant colony system",
    .summary =
        "Each ant fills a grid by propagation, choosing values by the pheromone that the best recent grid "
        "has left.",
    .citation =
        "H. Lloyd and M. Amos, \"Solving Sudoku with Ant Colony Optimization\", IEEE Transactions on Games, "
        "2019",
    .member = "ant",
    .cost_meaning = "empty cells",
    .default_filter = "singles",
    .pseudocode = kAntsPseudocode,
    .operators = "build replace reject note",
    .parameters = parameters_from<kAntsParameters>,
    // A hopeless run takes ten to twenty seconds.
    .iteration_limit = [](const Shape& shape) -> std::int64_t { return 30'000'000 / shape.cells(); },
    .start = start_search<AntColony>,
};

}  // namespace sudoku::search
