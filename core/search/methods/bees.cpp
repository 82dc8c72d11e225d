#include "core/search/methods.hpp"

#include <algorithm>

#include "core/search/arguments.hpp"
#include "core/search/rows/pmx.hpp"
#include "core/search/rows/row_search.hpp"
#include "core/search/rows/sorting_crossover.hpp"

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
    {"sources", "Food sources", Parameter::Kind::kInteger, 1, 200, 10,
     "How many grids the colony works on. It has two bees for each."},
    {"limit", "Limit", Parameter::Kind::kInteger, 1, 1000000, 300,
     "A source is given up after this many visits in a row that did not lower its cost."},
    {"crossover", "Crossover", Parameter::Kind::kReal, 0, 1, 0.5,
     "The chance that a bee crosses a row with another source. If not, it mutates."},
    {"pmx", "PMX", Parameter::Kind::kReal, 0, 1, 0.7,
     "The chance that a crossover is PMX, not the sorting crossover with the best grid as third parent."},
    kLongestChain,
    keep_domains_parameter(true),
};

// Karaboga's artificial bee colony, with the paper's geometric operators for its moves. An iteration is
// one cycle of employed bees, onlookers and at most one scout.
class Bees final : public SearchOf<Bees> {
 public:
  [[gnu::cold]] Bees(const Problem& problem, const Arguments& arguments, std::uint32_t seed)
      : shop_(problem, arguments, seed, progress_),
        found_(shop_.domains().side()),
        sources_(whole_argument(arguments, "sources"), found_),
        failures_(sources_.size()),
        appeal_(sources_.size()),
        limit_(whole_argument(arguments, "limit")),
        crossover_(argument(arguments, "crossover")),
        pmx_(argument(arguments, "pmx")) {
    for (int source = 0; source < size(); ++source) scout(source);
  }

  template <class Observer>
  void iterate(Observer& observer) {
    observer.report(
        [&] { return event_of(EventKind::kNote, 2, -1, {"An employed bee flies to each source."}); });
    for (int source = 0; source < size(); ++source) visit(source, observer);

    dance();
    observer.report([&] {
      return event_of(EventKind::kNote, 3, -1,
                      {"Onlookers pick sources at random, the cheaper ones more often."});
    });
    for (int onlooker = 0; onlooker < size(); ++onlooker) visit(follow_dance(), observer);

    const int stalest = stalest_source();
    if (failures_[stalest] < limit_) return;
    observer.report([&] { return tell_scout(stalest, EventKind::kAbandon); });
    scout(stalest);
    observer.report([&] { return tell_scout(stalest, EventKind::kBuild); });
  }

  Egg best() const override { return shop_.record().unpacked(); }
  std::vector<Egg> population() const override { return unpacked(sources_); }
  std::vector<Gauge> gauges() const override {
    return {{"Most failed visits", static_cast<double>(failures_[stalest_source()])}};
  }
  std::size_t bytes() const override { return sizeof *this + (size() + 2) * (found_.bytes() + 8); }

 private:
  int size() const { return static_cast<int>(sources_.size()); }
  int stalest_source() const {
    return static_cast<int>(std::max_element(failures_.begin(), failures_.end()) - failures_.begin());
  }

  template <class Observer>
  void visit(int source, Observer& observer) {
    const PackedEgg& own = sources_[source];
    if (size() > 1 && shop_.random.happens(crossover_)) {
      int other = shop_.random.below(size() - 1);
      other += other >= source ? 1 : 0;
      const int row = shop_.random.below(own.side());
      const CrossoverScope scope = shop_.scope(RowSet{1} << row);
      const bool pmx = shop_.random.happens(pmx_);
      if (pmx) {
        pmx_crossover(sources_[other], own, found_, scope, shop_.random, shop_.log(observer));
      } else {
        sorting_crossover({&own, &sources_[other], &shop_.record()}, MaskWeights(1.0 / 3, 1.0 / 3), found_,
                          scope, shop_.random, shop_.log(observer));
      }
      observer.report([&] { return tell_crossover(source, other, row, pmx); });
    } else {
      found_.copy_from(own);
      shop_.mutate(found_, shop_.log(observer));
      observer.report([&] { return mutation_event(shop_.handiwork(7, source, found_)); });
    }
    shop_.assess(found_, progress_);
    observer.report([&] { return tell_choice(source); });
    failures_[source] = found_.cost < own.cost ? 0 : failures_[source] + 1;
    if (found_.cost <= own.cost) std::swap(sources_[source], found_);
  }

  // A source's appeal is 1 / (1 + cost). These are the running sums.
  void dance() {
    int sum = 0;
    for (int source = 0; source < size(); ++source)
      appeal_[source] = sum += (1 << 20) / (1 + sources_[source].cost);
  }

  int follow_dance() {
    const int ticket = shop_.random.below(appeal_.back());
    int source = 0;
    for (const int sum : appeal_) source += sum <= ticket ? 1 : 0;
    return source;
  }

  [[gnu::noinline]] void scout(int source) {
    shop_.fill(sources_[source]);
    shop_.assess(sources_[source], progress_);
    failures_[source] = 0;
  }

  [[gnu::cold, gnu::noinline]] Event tell_crossover(int source, int other, int row, bool pmx) {
    const Handiwork work = shop_.handiwork(6, source, found_);
    const Source own{"source", source, &sources_[source]};
    const Source partner{"source", other, &sources_[other]};
    if (pmx) return crossover_event(work, {partner, own}, row);
    return crossover_event(work, {own, partner, {"best grid", -1, &shop_.record()}}, row);
  }

  [[gnu::cold, gnu::noinline]] Event tell_choice(int source) const {
    const bool kept = found_.cost <= sources_[source].cost;
    Event event = event_of(kept ? EventKind::kReplace : EventKind::kReject, 8, source,
                           {"The bee's find (cost ", found_.cost, kept ? ") is no worse" : ") is worse",
                            " than source ", source + 1, " (cost ", sources_[source].cost,
                            kept ? "), so it takes its place." : "), so it is forgotten."});
    add_parent(event, {"source ", source + 1}, source, sources_[source].unpacked());
    event.egg = found_.unpacked();
    event.compared_with = source;
    event.laid_in = kept ? source : -1;
    return event;
  }

  [[gnu::cold, gnu::noinline]] Event tell_scout(int source, EventKind kind) const {
    const bool leaving = kind == EventKind::kAbandon;
    Event event = event_of(
        kind, 4, source,
        {leaving ? "The bees have run out of gains at source " : "A scout finds a random grid for source ",
         source + 1, " (cost ", sources_[source].cost, leaving ? "), and leave it." : ")."});
    event.egg = sources_[source].unpacked();
    event.laid_in = leaving ? -1 : source;
    return event;
  }

  RowWorkshop shop_;
  PackedEgg found_;
  std::vector<PackedEgg> sources_;
  std::vector<int> failures_;  // visits since each source's cost last fell
  std::vector<int> appeal_;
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
    .cost_meaning = kMissingValues,
    .default_filter = "ac3",
    .pseudocode = kBeesPseudocode,
    .parameters = [](const Shape& shape) { return scaled(kBeesParameters, "limit", patience_at(shape)); },
    .iteration_limit = [](const Shape& shape) -> std::int64_t {
      return shape.side() <= 9 ? 5000000 : 1000000;
    },
    .start = start_search<Bees>,
};

}  // namespace sudoku::search
