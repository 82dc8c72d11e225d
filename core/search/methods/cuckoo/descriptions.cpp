#include "core/search/methods.hpp"

#include <array>

#include "core/search/arguments.hpp"
#include "core/search/methods/cuckoo/cuckoo_search.hpp"

namespace sudoku::search {
namespace {

constexpr std::string_view kSotoCitation =
    "R. Soto, B. Crawford, C. Galleguillos, E. Monfroy and F. Paredes, \"A Prefiltered Cuckoo Search "
    "Algorithm with Geometric Operators for Solving Sudoku Problems\", The Scientific World Journal, 2014";

constexpr std::string_view kLiteralPseudocode[] = {
    "D ← AC3(X, D, C)",
    "Nests ← GenerateInitialPopulation(D)",
    "While not StopCondition do",
    "  For each Egg_i in Nests but Egg_best",
    "    If rand() < P_pmx",
    "      Egg_i ← PMXCrossover(Egg_i, Egg_best)",
    "    Else",
    "      Egg_i ← SortingCrossover(Egg_i, Egg_best, Egg_lastbest)",
    "    If rand() < P_mutate",
    "      Egg_i ← FeasibleGeometricMutation(D, Egg_i)",
    "    Egg_j ← ChooseRandomlyFrom(Nests)",
    "    If cost(Egg_i) ≤ cost(Egg_j)",
    "      Egg_j ← Egg_i",
    "  Egg_best ← FindCurrentBest(Nests)",
    "  Nests ← AbandonWorseNests(p_a, Nests)",
    "  Nests ← BuildNewSolutions(Egg_best, D)",
};
constexpr CuckooSearch::Lines kLiteralLines{.replace = 12,
                                            .reject = 11,
                                            .find_best = 13,
                                            .abandon = 14,
                                            .build = 15,
                                            .pmx = 5,
                                            .sorting = 7,
                                            .mutation = 9};

constexpr auto kCuckooPseudocode = [] {
  std::array<std::string_view, 18> lines{};
  for (int line = 0; line < 16; ++line) lines[line < 13 ? line : line + 1] = kLiteralPseudocode[line];
  lines[8] = "    If rand() < P_mutate  (added: focus, chains)";
  lines[11] = "    If cost(Egg_i) ≤ cost(Egg_j), with penalties";
  lines[13] = "  If no egg beat Egg_best: RaisePenalties()  (added)";
  lines[17] = "  If restarts are on and stalled: Restart()  (added)";
  return lines;
}();
constexpr CuckooSearch::Lines kCuckooLines{.replace = 12,
                                           .reject = 11,
                                           .penalise = 13,
                                           .find_best = 14,
                                           .abandon = 15,
                                           .build = 16,
                                           .restart = 17,
                                           .pmx = 5,
                                           .sorting = 7,
                                           .mutation = 9};

using enum Parameter::Kind;

// The first kLiteralParameters are those of the printed algorithm.
constexpr int kLiteralParameters = 7;
constexpr Parameter kCuckooParameters[] = {
    {"nests", "Nests", kInteger, 1, 200, 10, "How many eggs the search keeps at once."},
    {"abandon", "Abandon", kReal, 0, 1, 0.25,
     "The share of nests, worst first, that each iteration abandons and rebuilds (the paper's p_a)."},
    {"pmx", "PMX", kReal, 0, 1, 0.7,
     "The chance that an egg is crossed by PMX, not by the sorting crossover."},
    {"mutate", "Mutate", kReal, 0, 1, 0.9, "The chance that a new egg is mutated after its crossover."},
    {"lambda", "Lévy exponent", kReal, 1, 3, 2.5,
     "A flight of t mutations has a chance in proportion to 1 / t^lambda. Lower means more long flights."},
    {"crossover", "Crossover", kSwitch, 0, 1, 1, "Turn it off to see what the two crossovers contribute."},
    {"self-tuning", "Self-tuning", kSwitch, 0, 1, 0,
     "Adapts PMX, Mutate, Abandon and the flight length during the run, starting from the values set here."},
    {"penalties", "Penalties", kInteger, 0, 1000, 10,
     "Added. When the search is stuck, the values that the best egg lacks get dearer. All penalties fade by "
     "1 "
     "after this many raises. 0 turns them off."},
    {"focus", "Focus", kReal, 0, 1, 0.9,
     "Added. The chance that a mutation supplies a value that a column or box of the best egg lacks. 0 is "
     "the paper's."},
    kLongestChain,
    keep_domains_parameter(false),
    {"restart", "Restart after", kInteger, 0, 100000, 0,
     "Starts again from random eggs after this many iterations with no lower cost. 0 means never."},
};

std::int64_t cuckoo_iteration_limit(const Shape& shape) { return shape.side() <= 16 ? 1000000 : 500000; }

}  // namespace

constinit const Method kCuckoo{
    .name = "cuckoo",
    .title = "Cuckoo search",
    .summary = "The paper's search, with three small additions that keep it from getting stuck.",
    .citation = kSotoCitation,
    .member = "nest",
    .cost_meaning = kMissingValues,
    .default_filter = "ac3",
    .pseudocode = kCuckooPseudocode,
    .parameters =
        [](const Shape& shape) {
          return scaled(kCuckooParameters, "penalties", shape.side() < 16 ? 1 : shape.side() == 16 ? 3 : 10);
        },
    .iteration_limit = cuckoo_iteration_limit,
    .start = [](const Problem& problem, const Arguments& arguments,
                std::uint32_t seed) -> std::unique_ptr<Search> {
      return std::make_unique<CuckooSearch>(problem, arguments, seed, kCuckooLines);
    },
};

constinit const Method kCuckooLiteral{
    .name = "cuckoo-literal",
    .title = "Cuckoo search, as printed",
    .summary =
        "The paper's algorithm with nothing added. Its eggs soon all look alike, and it usually stalls.",
    .citation = kSotoCitation,
    .member = "nest",
    .cost_meaning = kMissingValues,
    .default_filter = "ac3",
    .pseudocode = kLiteralPseudocode,
    .parameters =
        [](const Shape&) { return std::vector(kCuckooParameters, kCuckooParameters + kLiteralParameters); },
    .iteration_limit = cuckoo_iteration_limit,
    .start = [](const Problem& problem, const Arguments& arguments,
                std::uint32_t seed) -> std::unique_ptr<Search> {
      return std::make_unique<CuckooSearch>(problem, arguments, seed, kLiteralLines);
    },
};

}  // namespace sudoku::search
