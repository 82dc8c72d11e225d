// Trials of ways in which the nests of cuckoo-repair could help each other. None is in the product, since
// none has beaten one nest. The loop is that of core/search/methods/cuckoo_repair.cpp, less abandonment.
// Arguments: MIXING NESTS EXTRA_FLIGHT RESTART_EVALUATIONS STRONG SEEDS MOST_EVALUATIONS. Puzzles come on
// standard input, and each gets a JSON line with its evaluations, summed over the seeds.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <iterator>

#include "core/filter/filter.hpp"
#include "core/formats/reader.hpp"
#include "core/search/levy.hpp"
#include "core/search/methods.hpp"
#include "core/search/partial/cleared_units.hpp"
#include "core/search/partial/network_refill.hpp"
#include "core/search/partial/refill.hpp"

namespace {

using namespace sudoku;
using namespace sudoku::search;

struct Trial {
  std::string_view mixing;
  int nests;
  int extra_flight;
  int restart;
  bool is_strong;
  int most_evaluations;
};

double default_of(std::string_view name, const Shape& shape) {
  const std::vector<Parameter> parameters = kCuckooRepair.parameters(shape);
  return std::ranges::find(parameters, name, &Parameter::name)->fallback;
}

class TrialRun {
 public:
  TrialRun(const Problem& problem, const Trial& trial, std::uint32_t seed)
      : trial_(trial),
        shape_(*problem.givens.shape),
        random_(seed),
        refiller_(problem, default_of("beliefs", shape_) != 0, random_, trial.is_strong),
        levy_(default_of("lambda", shape_),
              static_cast<int>(default_of("flight", shape_)) + trial.extra_flight, shape_.units()),
        nests_(trial.nests, fixed()) {
    if (!problem.domains.rules.classic()) network_refiller_.emplace(problem.domains);
  }

  // Returns whether it solved the puzzle.
  bool run() {
    const int tolerance = static_cast<int>(default_of("tolerance", shape_));
    for (by_belief_ = refiller_.has_beliefs(); !has_ended();
         by_belief_ = refiller_.has_beliefs() && !by_belief_) {
      lowest_ = shape_.cells();
      for (PartialGrid& nest : nests_) {
        if (!has_ended()) nest = refilled(fixed(), fixed());
      }
      for (int nest = 0; !has_ended() && evaluations < last_gain_ + trial_.restart;
           nest = (nest + 1) % trial_.nests) {
        const PartialGrid egg = fly(nest);
        // Nests that are to be mixed must stay different, so each keeps its own eggs.
        PartialGrid& host = nests_[trial_.mixing == "replacement" ? random_.below(trial_.nests) : nest];
        if (egg.cost() <= host.cost() + tolerance) host = egg;
      }
    }
    return lowest_ == 0;
  }

  int evaluations = 0;

 private:
  const PartialGrid& fixed() const { return refiller_.domains().fixed; }
  bool has_ended() const { return lowest_ == 0 || evaluations >= trial_.most_evaluations; }

  PartialGrid refilled(PartialGrid egg, const PartialGrid& guide) {
    constexpr double kKeep = 0.5;
    if (network_refiller_) {
      network_refiller_->refill(egg, guide, kKeep, random_);
    } else {
      refiller_.refill(egg, guide, by_belief_, kKeep, random_);
    }
    ++evaluations;
    if (egg.cost() < lowest_) last_gain_ = evaluations;
    lowest_ = std::min(lowest_, egg.cost());
    return egg;
  }

  // The refill favours the guide's values. The flight also clears the cells in which the guide differs.
  PartialGrid fly(int nest) {
    const PartialGrid& parent = nests_[nest];
    const int length = std::min(levy_.draw(random_), shape_.units());
    const PartialGrid remains = ClearedUnits(refiller_.domains(), parent, length, random_).remains_of(parent);
    const PartialGrid& mate = nests_[(nest + 1 + random_.below(trial_.nests - 1)) % trial_.nests];
    const std::uint32_t mates_regions = random_.bits32();
    PartialGrid egg = fixed();
    PartialGrid guide(shape_);
    for (int cell = 0; cell < shape_.cells(); ++cell) {
      const auto [row, column, region, place] = refiller_.domains().coordinates[cell];
      const Value value = guiding_value(cell, parent[cell], mate[cell], (mates_regions >> region & 1) != 0);
      if (value == kBlank) continue;
      guide.put(row, column, value);
      if (egg[cell] == kBlank && remains[cell] == value) egg.put(row, column, value);
    }
    return refilled(egg, guide);
  }

  Value guiding_value(int cell, Value own, Value mates, bool in_mates_region) {
    if (trial_.mixing == "regions") return in_mates_region ? mates : own;
    if (trial_.mixing == "agreement") return own == mates ? own : kBlank;
    // On average, a value is then favoured in proportion to the nests that hold it.
    if (trial_.mixing == "shared-beliefs") return nests_[random_.below(trial_.nests)][cell];
    if (trial_.mixing != "vote") return own;
    std::array<int, kMaxSide + 1> votes{};
    Value winner = own;
    for (const PartialGrid& egg : nests_) {
      if (egg[cell] != kBlank && ++votes[egg[cell]] > votes[winner]) winner = egg[cell];
    }
    return winner;
  }

  Trial trial_;
  const Shape& shape_;
  Random random_;
  Refiller refiller_;
  std::optional<NetworkRefiller> network_refiller_;
  Levy levy_;
  std::vector<PartialGrid> nests_;
  bool by_belief_ = false;
  int lowest_ = kMaxCells;  // since the latest restart
  int last_gain_ = 0;
};

}  // namespace

int main(int count, char** arguments) {
  if (count != 8) return 2;
  const auto number = [&](int index) { return std::atoi(arguments[index]); };
  const Trial trial{arguments[1], number(2), number(3), number(4), number(5) != 0, number(7)};
  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  for (const formats::Entry& entry : formats::read_puzzles(text)) {
    if (!entry.ok()) continue;
    const auto singles = filter::kSinglesFilter.start(entry.puzzle->domains());
    singles->advance(INT64_MAX);
    if (singles->domains().open_cells() == 0) continue;
    int evaluations = 0;
    int solved = 0;
    for (int seed = 1; seed <= number(6); ++seed) {
      TrialRun run({entry.puzzle->givens, singles->domains()}, trial, seed);
      solved += run.run() ? 1 : 0;
      evaluations += run.evaluations;
    }
    std::printf("{\"evaluations\":%d,\"solved\":%d}\n", evaluations, solved);
  }
}
