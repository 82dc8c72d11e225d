#include "core/search/methods.hpp"

#include <array>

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

// The same listing, with two lines reworded and two added.
constexpr auto kCuckooPseudocode = [] {
  std::array<std::string_view, 18> lines{};
  for (int line = 0; line < 16; ++line) lines[line < 13 ? line : line + 1] = kLiteralPseudocode[line];
  lines[8] = "    If rand() < P_mutate  (added: focus, chains)";
  lines[11] = "    If cost(Egg_i) ≤ cost(Egg_j), with penalties";
  lines[13] = "  If no egg beat Egg_best: RaisePenalties()  (added)";
  lines[17] = "  If restarts are on and stalled: Restart()  (added)";
  return lines;
}();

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
     "1 after this many raises. 0 turns them off."},
    {"focus", "Focus", kReal, 0, 1, 0.9,
     "Added. The chance that a mutation supplies a value that a column or box of the best egg lacks. 0 is "
     "the paper's."},
    kLongestChain,
    kKeepDomains<0>,
    {"restart", "Restart after", kInteger, 0, 100000, 0,
     "Starts again from random eggs after this many iterations with no lower cost. 0 means never."},
};

}  // namespace

constinit const Method kCuckoo{
    .name = "cuckoo",
    .title = "Cuckoo search",
    .summary = "The paper's search, with three small additions that keep it from getting stuck.",
    .citation = kSotoCitation,
    .member = "nest",
    .pseudocode = kCuckooPseudocode,
    .operators = "pmx sorting-crossover mutation replace reject abandon flight restart note",
    .parameters =
        [](const Shape& shape) {
          return scaled(kCuckooParameters, "penalties", shape.side() < 16 ? 1 : shape.side() == 16 ? 3 : 10);
        },
    .iteration_limit = limit_by_side<16, 1'000'000, 500'000>,
    .variant_iteration_limit = 300'000,
    .start = start_search<CuckooSearch, /*literal=*/false>,
};

constinit const Method kCuckooLiteral{
    .name = "cuckoo-literal",
    .title = "Cuckoo search, as printed",
    .summary =
        "The paper's algorithm with nothing added. Its eggs soon all look alike, and it usually stalls.",
    .citation = kSotoCitation,
    .member = "nest",
    .pseudocode = kLiteralPseudocode,
    .operators = "pmx sorting-crossover mutation replace reject abandon flight note",
    .parameters =
        [](const Shape&) { return std::vector(kCuckooParameters, kCuckooParameters + kLiteralParameters); },
    .iteration_limit = limit_by_side<16, 1'000'000, 500'000>,
    .variant_iteration_limit = 300'000,
    .start = start_search<CuckooSearch, /*literal=*/true>,
};

}  // namespace sudoku::search
