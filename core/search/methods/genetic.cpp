#include "core/search/methods.hpp"

#include "core/search/arguments.hpp"
#include "core/search/boxes/box_search.hpp"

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
    {"population", "Population", Parameter::Kind::kInteger, 2, 200, 8, "How many individuals live at once."},
    {"mutate", "Mutate", Parameter::Kind::kReal, 0, 1, 0.85, "The chance that a child is mutated."},
    {"swaps", "Most swaps", Parameter::Kind::kInteger, 1, 25, 2,
     "A mutation is a run of swaps. Each is followed by another half of the time, up to this many."},
    {"ageing", "Ageing", Parameter::Kind::kInteger, 0, 10000, 5,
     "The best grid is charged 1 each time it has stayed best for this many generations, so that it gives "
     "way "
     "in the end. 0 means never."},
    {"restart", "Restart every", Parameter::Kind::kInteger, 0, 1000000, 0,
     "Replaces the whole population after this many generations. 0 means never."},
    kStrayPenalty,
};

// Mantere and Koljonen (2007). An iteration is a generation.
class Genetic final : public SearchOf<Genetic> {
 public:
  [[gnu::cold]] Genetic(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : shop_(problem, arguments, seed),
        individuals_(whole_argument(arguments, "population"), BoxGrid(shop_.domains())),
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
    observer.report([&] { return tell_ranking(); });
    for (int place = size() - 1; place > 0; --place) {
      const int child = ranked(place);
      const int mother = ranked(shop_.random.below(place));
      const int father = ranked(shop_.random.below(place));
      const std::uint32_t boxes = shop_.random.bits32();
      cross(individuals_[child], individuals_[mother], individuals_[father], boxes);
      observer.report([&] { return tell_crossover(child, mother, father, boxes); });
      if (shop_.random.happens(mutate_)) mutate(child, observer);
      ++progress_.evaluations;
      shop_.keep_if_best(individuals_[child], progress_);
      observer.report([&] { return tell_birth(child); });
    }
    if (restart_every_ == 0 || (progress_.iterations + 1) % restart_every_ != 0) return;
    populate();
    observer.report([&] { return tell_restart(); });
  }

  Egg best() const override { return shop_.record().egg(); }
  [[gnu::cold]] std::vector<Egg> population() const override {
    std::vector<Egg> eggs(size());
    for (int index = 0; index < size(); ++index) eggs[index] = individuals_[index].egg();
    return eggs;
  }
  std::vector<Gauge> gauges() const override { return {{"Age of the best", static_cast<double>(age_)}}; }
  std::size_t bytes() const override { return sizeof *this + (size() + 1) * shop_.record().bytes(); }

 private:
  static constexpr int kOldest = 1000000;  // keeps a ranking's key within an int

  int size() const { return static_cast<int>(ranking_.size()); }
  int ranked(int place) const { return ranking_[place] & 255; }

  [[gnu::noinline]] void populate() {
    for (BoxGrid& individual : individuals_) shop_.fill(individual, progress_);
    elder_ = -1;
  }

  // Copies of the elder age with it, and lose ties. The keys are distinct.
  [[gnu::noinline]] void rank() {
    const auto is_elder = [&](int index) {
      return elder_ >= 0 && individuals_[index] == individuals_[elder_];
    };
    const int charge = 2 * (ageing_ > 0 ? age_ / ageing_ : 0) + 1;
    for (int index = 0; index < size(); ++index) {
      const int key = (2 * individuals_[index].score() + (is_elder(index) ? charge : 0)) << 8 | index;
      int place = index;
      for (; place > 0 && ranking_[place - 1] > key; --place) ranking_[place] = ranking_[place - 1];
      ranking_[place] = key;
    }
    age_ = is_elder(ranked(0)) ? std::min(age_ + 1, kOldest) : 0;
    elder_ = ranked(0);
  }

  // Bit b of `boxes` gives box b to the father.
  [[gnu::noinline]] void cross(BoxGrid& child, const BoxGrid& mother, const BoxGrid& father,
                               std::uint32_t boxes) {
    child = mother;
    if (&mother == &father) return;
    const Shape& shape = shop_.shape();
    for (boxes &= shape.all_values(); boxes != 0; boxes &= boxes - 1) {
      for (const Cell cell : shape.cells_of(2 * shape.side() + __builtin_ctz(boxes))) {
        if (child[cell] != father[cell]) child.swap({cell, child.holder(cell, father[cell])});
      }
    }
  }

  template <class Observer>
  void mutate(int child, Observer& observer) {
    int swaps = 0;
    do {
      const CellPair pair = individuals_[child].random_swap(shop_.random);
      observer.report([&] { return tell_swap(child, pair); });
      individuals_[child].swap(pair);
    } while (++swaps < most_swaps_ && shop_.random.below(2) == 0);
  }

  [[gnu::cold, gnu::noinline]] Event tell_ranking() const {
    Event event = event_of(
        EventKind::kNote, 2, -1,
        {"Individual ", elder_ + 1, " ranks first (", BoxWorkshop::cost_in_words(individuals_[elder_]),
         ", age ", age_, "), so it lives on; all the others make way for children."});
    event.egg = individuals_[elder_].egg();
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_crossover(int child, int mother, int father,
                                                    std::uint32_t boxes) const {
    Event event = event_of(EventKind::kCrossover, 5, child, {"A child takes "});
    const int side = shop_.shape().side();
    for (int box = 0; box < side && mother != father; ++box) {
      if ((boxes >> box & 1) != 0) event.units.push_back(2 * side + box);
    }
    const int taken = static_cast<int>(event.units.size());
    if (taken > 0) event.sentence += join({taken, " of its boxes from individual ", father + 1, " and "});
    event.sentence += join({taken > 0 ? "the rest" : "all its boxes", " from individual ", mother + 1, "."});
    for (const int parent : {mother, father}) {
      add_parent(event, {"individual ", parent + 1}, parent, individuals_[parent].egg());
    }
    event.egg = individuals_[child].egg();
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_swap(int child, CellPair pair) const {
    const BoxGrid& before = individuals_[child];
    BoxGrid after = before;
    after.swap(pair);
    Event event =
        event_of(EventKind::kMutation, 6, child, {"Mutation swaps ", shop_.pair_in_words(before, pair), "."});
    BoxWorkshop::show_change(event, before, after);
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_birth(int child) const {
    Event event = event_of(EventKind::kReplace, 7, child,
                           {"The child (", BoxWorkshop::cost_in_words(individuals_[child]),
                            ") becomes individual ", child + 1, "."});
    event.egg = individuals_[child].egg();
    event.laid_in = child;
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_restart() const {
    Event event =
        event_of(EventKind::kRestart, 8, -1,
                 {"After ", counted(restart_every_, "generation"), ", random grids replace everyone."});
    event.population = population();
    return event;
  }

  BoxWorkshop shop_;
  std::vector<BoxGrid> individuals_;
  std::vector<int> ranking_;  // best first; the low byte is an index into individuals_
  Chance mutate_;
  int most_swaps_;
  int ageing_;
  int restart_every_;
  int elder_ = -1;  // the best of the latest ranking
  int age_ = 0;
};

}  // namespace

constinit const Method kGenetic{
    .name = "genetic",
    .title = "Genetic algorithm",
    .summary = "Breeds grids: a child takes whole boxes from two good parents, and a few random swaps.",
    .citation =
        "T. Mantere and J. Koljonen, \"Solving, rating and generating Sudoku puzzles with GA\", IEEE "
        "Congress on "
        "Evolutionary Computation, 2007",
    .member = "individual",
    .cost_meaning = kMissingValues,
    .default_filter = "ac3",
    .pseudocode = kGeneticPseudocode,
    .parameters = [](const Shape& shape) { return scaled(kGeneticParameters, "ageing", patience_at(shape)); },
    .iteration_limit = [](const Shape& shape) -> std::int64_t {
      return shape.side() <= 16 ? 1000000 : 500000;
    },
    .start = start_search<Genetic>,
};

}  // namespace sudoku::search
