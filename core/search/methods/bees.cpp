#include <algorithm>

#include "core/search/methods.hpp"
#include "core/search/rows/row_search.hpp"

namespace sudoku::search {
namespace {

constexpr std::string_view kBeesPseudocode[] = {
    "Sources ← a random permutation in each row",
    "While not solved do",
    "  An employed bee visits each source",
    "  As many onlookers visit sources, favouring the cheap",
    "  A scout replaces a source that failed Limit visits",
    "Visit(Source)",
    "  If rand() < Crossover: cross one row with another source's",
    "  Else: swap cells within a row",
    "  If the result is no worse: it replaces Source",
};

constexpr Parameter kBeesParameters[] = {
    {"sources", "Food sources", kInteger, 1, 200, 10,
     "How many grids the colony works on. It has two bees for each."},
    {"limit", "Limit", kInteger, 1, 1000000, 300,
     "A source is given up after this many visits in a row that did not lower its cost."},
    {"crossover", "Crossover", kReal, 0, 1, 0.5,
     "The chance that a bee crosses a row with another source. If not, it mutates."},
    {"pmx", "PMX", kReal, 0, 1, 0.7,
     "The chance that a crossover is PMX, not the sorting crossover with the best grid as third parent."},
    kLongestChain,
    kKeepDomains<1>,
};

// Karaboga's artificial bee colony, with the paper's geometric operators for its moves. A food source is a
// grid, and a bee's visit tries one neighbour of it. An iteration is one cycle: an employed bee visits each
// source, as many onlookers visit sources by their fitness, and a scout may replace an exhausted one.
class Bees final : public SearchOf<Bees, RowSearch> {
 public:
  [[gnu::cold]] Bees(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : SearchOf(problem, arguments, seed),
        neighbour_(domains().blank_egg()),
        sources_(whole_argument(arguments, "sources"), neighbour_),
        trials_(sources_.size()),
        cumulative_fitness_(sources_.size()),
        limit_(whole_argument(arguments, "limit")),
        crossover_(argument(arguments, "crossover")),
        pmx_(argument(arguments, "pmx")) {
    for (int source = 0; source < size(); ++source) scout(source);
  }

  template <class Observer>
  void iterate(Observer& observer) {
    observer.report([&] { return note(kEmployedLine, "An employed bee flies to each source."); });
    for (int source = 0; source < size(); ++source) visit(source, observer);

    sum_fitness();
    observer.report([&] {
      return note(kOnlookerLine, "Onlookers pick sources at random, the cheaper ones more often.");
    });
    for (int onlooker = 0; onlooker < size(); ++onlooker) visit(select_by_fitness(), observer);

    const int exhausted = most_tried_source();
    if (trials_[exhausted] < limit_) return;
    observer.report([&] { return scout_event(exhausted, EventKind::kAbandon); });
    scout(exhausted);
    observer.report([&] { return scout_event(exhausted, EventKind::kBuild); });
  }

  std::vector<Egg> population() const override { return eggs_of(sources_); }
  std::vector<Gauge> gauges() const override {
    return {{"Most failed visits", static_cast<double>(trials_[most_tried_source()])}};
  }
  std::size_t bytes() const override { return sizeof *this + (size() + 2) * (neighbour_.bytes() + 8); }

 private:
  enum Line { kEmployedLine = 2, kOnlookerLine, kScoutLine, kCrossLine = 6, kMutateLine, kSelectLine };

  int size() const { return static_cast<int>(sources_.size()); }
  int most_tried_source() const {
    return static_cast<int>(std::max_element(trials_.begin(), trials_.end()) - trials_.begin());
  }

  template <class Observer>
  void visit(int source, Observer& observer) {
    const PackedEgg& own = sources_[source];
    if (size() > 1 && random_.happens(crossover_)) {
      int other = random_.below(size() - 1);
      other += other >= source ? 1 : 0;
      const int row = random_.below(own.side());
      const bool pmx = random_.happens(pmx_);
      if (pmx) {
        pmx_crossover(sources_[other], own, neighbour_, log_for(observer), RowSet{1} << row);
      } else {
        sorting_crossover({&own, &sources_[other], &*best_so_far_}, MaskWeights(1.0 / 3, 1.0 / 3), neighbour_,
                          log_for(observer), RowSet{1} << row);
      }
      observer.report([&] { return visit_event(source, other, row, pmx); });
    } else {
      neighbour_.copy_from(own);
      mutate(neighbour_, log_for(observer));
      observer.report([&] { return mutation_event(kMutateLine, source, neighbour_); });
    }
    evaluate(neighbour_);
    observer.report([&] { return selection_event(source); });
    trials_[source] = neighbour_.cost() < own.cost() ? 0 : trials_[source] + 1;
    if (neighbour_.cost() <= own.cost()) std::swap(sources_[source], neighbour_);
  }

  // A source's fitness is 1 / (1 + cost), scaled to a whole number.
  void sum_fitness() {
    int sum = 0;
    for (int source = 0; source < size(); ++source)
      cumulative_fitness_[source] = sum += (1 << 20) / (1 + sources_[source].cost());
  }

  // Roulette-wheel selection: each source has a chance in proportion to its fitness.
  int select_by_fitness() {
    const int drawn = random_.below(cumulative_fitness_.back());
    int source = 0;
    for (const int sum : cumulative_fitness_) source += sum <= drawn ? 1 : 0;
    return source;
  }

  [[gnu::noinline]] void scout(int source) {
    fill(sources_[source]);
    evaluate(sources_[source]);
    trials_[source] = 0;
  }

  static Event note(Line line, const char* words) { return event_of(EventKind::kNote, line, {}, {words}); }

  [[gnu::cold]] Event visit_event(int source, int other, int row, bool pmx) {
    const NamedEgg own{"source", source, sources_[source]};
    const NamedEgg partner{"source", other, sources_[other]};
    if (pmx) return crossover_event(kCrossLine, source, neighbour_, {partner, own}, row);
    return crossover_event(kCrossLine, source, neighbour_, {own, partner, {"best grid", -1, *best_so_far_}},
                           row);
  }

  [[gnu::cold]] Event selection_event(int source) const {
    const bool kept = neighbour_.cost() <= sources_[source].cost();
    Event event = event_of(kept ? EventKind::kReplace : EventKind::kReject, kSelectLine,
                           {.nest = source, .laid_in = kept ? source : -1, .compared_with = source},
                           neighbour_.to_egg(),
                           {"The bee's find (cost ", neighbour_.cost(), kept ? ") is no worse" : ") is worse",
                            " than source ", source + 1, " (cost ", sources_[source].cost(),
                            kept ? "), so it takes its place." : "), so it is forgotten."});
    add_parent(event, {"source ", source + 1}, source, sources_[source].to_egg());
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event scout_event(int source, EventKind kind) const {
    const bool leaving = kind == EventKind::kAbandon;
    return event_of(
        kind, kScoutLine, {.nest = source, .laid_in = leaving ? -1 : source}, sources_[source].to_egg(),
        {leaving ? "The bees have run out of gains at source " : "A scout finds a random grid for source ",
         source + 1, " (cost ", sources_[source].cost(), leaving ? "), and leave it." : ")."});
  }

  PackedEgg neighbour_;  // the grid that a bee is trying
  std::vector<PackedEgg> sources_;
  std::vector<int> trials_;  // visits since each source's cost last fell
  std::vector<int> cumulative_fitness_;
  int limit_;
  Chance crossover_;
  Chance pmx_;
};

}  // namespace

constinit const Method kBees{
    .name = "bees",
    .title = "Bee colony",
    .summary = "Bees improve several grids, crowd round the cheap ones, and leave those that stop improving.",
    .citation =
        "D. Karaboga, \"An idea based on honey bee swarm for numerical optimization\", Erciyes University, "
        "report TR06, 2005; with the operators of Soto et al., 2014",
    .member = "source",
    .pseudocode = kBeesPseudocode,
    .operators = "pmx sorting-crossover mutation replace reject abandon build note",
    .parameters =
        [](const Shape& shape) { return scaled(kBeesParameters, "limit", stagnation_scale(shape)); },
    .iteration_limit = limit_by_side<9, 5'000'000, 1'000'000>,
    .variant_iteration_limit = 200'000,
    .start = start_search<Bees>,
};

}  // namespace sudoku::search
