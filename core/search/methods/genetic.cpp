#include "core/search/boxes/box_search.hpp"
#include "core/search/methods.hpp"

namespace sudoku::search {
namespace {

constexpr std::string_view kGeneticPseudocode[] = {
    "Population ← a random permutation in each box",    "While not solved do",
    "  Rank by cost; a best grid that stays best ages", "  For each individual but the best, worst first",
    "    Choose two parents that rank above it",        "    Child ← each box from one parent or the other",
    "    If rand() < Mutate: swap cells within boxes",  "    The child takes the individual's place",
    "  If restarts are on and due: a new Population",
};

constexpr Parameter kGeneticParameters[] = {
    {"population", "Population", kInteger, 2, 200, 8, "How many individuals live at once."},
    {"mutate", "Mutate", kReal, 0, 1, 0.85, "The chance that a child is mutated."},
    {"swaps", "Most swaps", kInteger, 1, 25, 2,
     "A mutation is a run of swaps. Each is followed by another half of the time, up to this many."},
    {"ageing", "Ageing", kInteger, 0, 10000, 5,
     "The best grid is charged 1 each time it has stayed best for this many generations, so that it gives "
     "way "
     "in the end. 0 means never."},
    {"restart", "Restart every", kInteger, 0, 1000000, 0,
     "Replaces the whole population after this many generations. 0 means never."},
    kStrayPenalty,
};

// The genetic algorithm of Mantere and Koljonen (2007). An iteration is a generation, in which children
// replace every individual but the best, the elite. An elite that stays best is charged for its age, so that
// the population leaves a local optimum in the end.
class Genetic final : public SearchOf<Genetic, BoxSearch> {
 public:
  [[gnu::cold]] Genetic(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : SearchOf(problem, arguments, seed),
        individuals_(whole_argument(arguments, "population"), BoxGrid(domains())),
        ranking_(individuals_.size()),
        mutate_(argument(arguments, "mutate")),
        most_swaps_(whole_argument(arguments, "swaps")),
        ageing_(whole_argument(arguments, "ageing")),
        restart_every_(whole_argument(arguments, "restart")) {
    populate();
  }

  template <class Observer>
  void iterate(Observer& observer) {
    rank();
    observer.report([&] { return ranking_event(); });
    // Going from the worst up, no child overwrites an individual that a later child may need as a parent.
    for (int place = size() - 1; place > 0; --place) {
      const int child = ranked(place);
      const int mother = ranked(random_.below(place));
      const int father = ranked(random_.below(place));
      const std::uint32_t boxes = random_.bits32();
      cross(individuals_[child], individuals_[mother], individuals_[father], boxes);
      observer.report([&] { return crossover_event(child, mother, father, boxes); });
      if (random_.happens(mutate_)) mutate(child, observer);
      count_evaluation(individuals_[child]);
      observer.report([&] { return replacement_event(child); });
    }
    if (restart_every_ == 0 || (progress_.iterations + 1) % restart_every_ != 0) return;
    populate();
    observer.report([&] {
      return restart_event(
          kRestartLine, *this,
          {"After ", counted(restart_every_, "generation"), ", random grids replace everyone."});
    });
  }

  std::vector<Egg> population() const override { return eggs_of(individuals_); }
  std::vector<Gauge> gauges() const override { return {{"Age of the best", static_cast<double>(age_)}}; }
  std::size_t bytes() const override { return sizeof *this + (size() + 1) * individuals_[0].bytes(); }

 private:
  enum Line { kRankLine = 2, kCrossLine = 5, kMutateLine, kReplaceLine, kRestartLine };
  static constexpr int kOldest = 1000000;  // keeps a ranking's key within an int

  int size() const { return static_cast<int>(ranking_.size()); }
  int ranked(int place) const { return ranking_[place] & 255; }

  [[gnu::noinline]] void populate() {
    for (BoxGrid& individual : individuals_) fill(individual);
    elite_ = -1;
  }

  // An insertion sort of one key for each individual. Copies of the elite age with it, and lose ties.
  //
  //   bits 30 to 9: the penalised cost, plus the charge for age | 8: is the elite | 7 to 0: the index
  [[gnu::noinline]] void rank() {
    const auto is_elite = [&](int index) {
      return elite_ >= 0 && individuals_[index] == individuals_[elite_];
    };
    const int charge = 2 * (ageing_ > 0 ? age_ / ageing_ : 0) + 1;
    for (int index = 0; index < size(); ++index) {
      const int key =
          (2 * individuals_[index].penalised_cost() + (is_elite(index) ? charge : 0)) << 8 | index;
      int place = index;
      for (; place > 0 && ranking_[place - 1] > key; --place) ranking_[place] = ranking_[place - 1];
      ranking_[place] = key;
    }
    age_ = is_elite(ranked(0)) ? std::min(age_ + 1, kOldest) : 0;
    elite_ = ranked(0);
  }

  // Uniform crossover on whole boxes: bit b of `boxes` gives box b to the father. The father's values are
  // swapped into place one by one, which keeps the child's cost up to date.
  [[gnu::noinline]] void cross(BoxGrid& child, const BoxGrid& mother, const BoxGrid& father,
                               std::uint32_t boxes) {
    child = mother;
    if (&mother == &father) return;
    for (boxes &= shape().all_values(); boxes != 0; boxes &= boxes - 1) {
      for (const Cell cell : shape().cells_of(2 * shape().side() + __builtin_ctz(boxes))) {
        if (child[cell] != father[cell]) child.swap({cell, child.holder(cell, father[cell])});
      }
    }
  }

  template <class Observer>
  void mutate(int child, Observer& observer) {
    int swaps = 0;
    do {
      const CellPair pair = individuals_[child].random_swap(random_);
      observer.report([&] { return mutation_event(child, individuals_[child], pair); });
      individuals_[child].swap(pair);
    } while (++swaps < most_swaps_ && random_.below(2) == 0);
  }

  [[gnu::cold]] Event ranking_event() const {
    return note_on(kRankLine, {"individual ", elite_ + 1}, individuals_[elite_].to_egg(),
                   {"Individual ", elite_ + 1, " ranks first (", cost_in_words(individuals_[elite_]),
                    ", age ", age_, "), so it lives on; all the others make way for children."});
  }

  [[gnu::cold]] Event crossover_event(int child, int mother, int father, std::uint32_t boxes) const {
    Event event = event_of(EventKind::kCrossover, kCrossLine, {child}, individuals_[child].to_egg(),
                           {"A child takes "});
    for (int box = 0; box < shape().side() && mother != father; ++box) {
      if ((boxes >> box & 1) != 0) event.units.push_back(2 * shape().side() + box);
    }
    const int taken = static_cast<int>(event.units.size());
    if (taken > 0) event.sentence += join({taken, " of its boxes from individual ", father + 1, " and "});
    event.sentence += join({taken > 0 ? "the rest" : "all its boxes", " from individual ", mother + 1, "."});
    for (const int parent : {mother, father}) {
      add_parent(event, {"individual ", parent + 1}, parent, individuals_[parent].to_egg());
    }
    return event;
  }

  [[gnu::cold]] Event mutation_event(int child, const BoxGrid& before, CellPair pair) const {
    return change_event(EventKind::kMutation, kMutateLine, {child}, before, before.swapped(pair),
                        {"Mutation swaps ", pair_in_words(before, pair), "."});
  }

  [[gnu::cold]] Event replacement_event(int child) const {
    const BoxGrid& grid = individuals_[child];
    return event_of(EventKind::kReplace, kReplaceLine, {.nest = child, .laid_in = child}, grid.to_egg(),
                    {"The child (", cost_in_words(grid), ") becomes individual ", child + 1, "."});
  }

  std::vector<BoxGrid> individuals_;
  std::vector<int> ranking_;  // the keys that rank() sorts, best first
  Chance mutate_;
  int most_swaps_;
  int ageing_;
  int restart_every_;
  int elite_ = -1;  // the best individual of the latest ranking
  int age_ = 0;
};

}  // namespace

constinit const Method kGenetic{
    .name = "genetic",
    .title = "Genetic algorithm",
    .summary = "Breeds grids: a child takes whole boxes from two good parents, and a few random swaps.",
    .citation =
        "T. Mantere and J. Koljonen, \"Solving, rating and generating Sudoku puzzles with GA\", IEEE "
        "Congress on Evolutionary Computation, 2007",
    .member = "individual",
    .pseudocode = kGeneticPseudocode,
    .operators = "crossover mutation replace restart note",
    .parameters =
        [](const Shape& shape) { return scaled(kGeneticParameters, "ageing", stagnation_scale(shape)); },
    .iteration_limit = limit_by_side<16, 1'000'000, 500'000>,
    .variant_iteration_limit = 300'000,
    .start = start_search<Genetic>,
};

}  // namespace sudoku::search
