// Generalised arc consistency on random domains, against brute force and against Gecode.
#include "core/filter/variant/supports.hpp"

#include <gtest/gtest.h>

#include <gecode/int.hh>

#include "tests/core/variants/random_clues.hpp"

namespace sudoku::testing {
namespace {

using filter::Sets;
using Tuple = std::vector<int>;

Sets random_domains(int cells, int side, Random& random) {
  Sets domains(cells);
  for (ValueSet& domain : domains) {
    domain = set_of(1 + random.below(side));
    for (int more = random.below(5); more > 0; --more) domain |= set_of(1 + random.below(side));
  }
  return domains;
}

Sets by_brute_force(const Sets& domains, const std::function<bool(const Tuple&)>& allows) {
  Sets supports(domains.size());
  Tuple tuple(domains.size());
  const std::function<void(std::size_t)> fill = [&](std::size_t at) {
    if (at < tuple.size()) {
      return for_each_value(domains[at], [&](Value value) {
        tuple[at] = value;
        fill(at + 1);
      });
    }
    if (!allows(tuple)) return;
    for (std::size_t cell = 0; cell < tuple.size(); ++cell) supports[cell] |= set_of(tuple[cell]);
  };
  fill(0);
  return supports;
}

bool are_distinct(Tuple tuple) {
  std::ranges::sort(tuple);
  return std::ranges::adjacent_find(tuple) == tuple.end();
}

class OneConstraint : public Gecode::Space {
 public:
  explicit OneConstraint(const Sets& domains) : cells(*this, domains.size()) {
    for (int at = 0; at < cells.size(); ++at) {
      Gecode::IntArgs values;
      for_each_value(domains[at], [&](int value) { values << value; });
      cells[at] = Gecode::IntVar(*this, Gecode::IntSet(values));
    }
  }
  Gecode::Space* copy() override { return nullptr; }  // only a search would copy it

  Sets supports() {
    Sets sets(cells.size());
    for (int at = 0; at < cells.size() && status() != Gecode::SS_FAILED; ++at) {
      for (Gecode::IntVarValues each(cells[at]); each(); ++each) sets[at] |= set_of(each.val());
    }
    return sets;
  }

  Gecode::IntVarArray cells;
};

TEST(Supports, OfAllDifferentAreGecodes) {
  Random random(1);
  for (int round = 0; round < 400; ++round) {
    const int side = 4 + round % 13;
    const Sets domains = random_domains(1 + random.below(side), side, random);
    OneConstraint gecode(domains);
    Gecode::distinct(gecode, gecode.cells, Gecode::IPL_DOM);
    EXPECT_EQ(filter::supports_of_all_different(domains), gecode.supports());
  }
}

TEST(Supports, OfASumAreGecodes) {
  Random random(2);
  for (int round = 0; round < 400; ++round) {
    const Sets domains = random_domains(1 + random.below(6), 4 + round % 13, random);
    Sum sum{random.below(2)};
    Gecode::IntArgs coefficients;
    for (const ValueSet domain : domains) {
      const int coefficient = std::array{1, 1, 1, -1, 2, -10}[random.below(6)];
      coefficients << coefficient;
      sum.add({0}, coefficient).total += coefficient * (random.bit_of(domain) + 1);
    }
    OneConstraint gecode(domains);
    Gecode::linear(gecode, coefficients, gecode.cells, Gecode::IRT_EQ, sum.total, Gecode::IPL_DOM);
    EXPECT_EQ(filter::supports_of(sum, domains), gecode.supports());
  }
}

TEST(Supports, OfAnAutomatonAreGecodes) {
  constexpr int kStates = 4;
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const Sets domains = random_domains(1 + random.below(6), 5, random);
    std::vector<Automaton::Transition> ours;
    std::vector<Gecode::DFA::Transition> theirs;
    for (int from = 0; from < kStates; ++from) {
      for (int value = 1; value <= 5; ++value) {
        const int to = random.below(kStates + 1);  // the last is a dead end
        ours.push_back({from, to, set_of(value)});
        theirs.emplace_back(from, value, to);
      }
    }
    theirs.emplace_back(-1, 0, 0);
    std::array accepting{1, -1};
    OneConstraint gecode(domains);
    Gecode::extensional(gecode, gecode.cells, Gecode::DFA(0, theirs.data(), accepting.data()));
    const Automaton automaton{.transitions = std::vector(domains.size(), ours), .accepting = 1};
    EXPECT_EQ(filter::supports_of(automaton, domains), gecode.supports());
  }
}

TEST(Supports, OfACageAreThoseOfItsTuples) {
  Random random(4);
  for (int round = 0; round < 300; ++round) {
    const Sets domains = random_domains(1 + random.below(5), 4 + round % 9, random);
    int total = 0;
    for (const ValueSet domain : domains) total += random.bit_of(domain) + 1;
    EXPECT_EQ(filter::supports_of_cage(total, domains), by_brute_force(domains, [&](const Tuple& tuple) {
                return are_distinct(tuple) && std::accumulate(tuple.begin(), tuple.end(), 0) == total;
              }));
  }
}

// These rules post one relation or one table, so their supports are those of the definition itself.
TEST(Supports, OfARelationOrATableAreThoseOfItsRule) {
  using namespace variants;
  Random random(5);
  const Shape& shape = *Shape::of_side(6);
  for (const RuleKind* kind : {&kWhiteDot, &kBlackDot, &kXv, &kGreaterThan, &kRenban, &kBetweenLine,
                               &kEntropicLine, &kQuadruple, &kSandwich, &kXSum}) {
    int pruned = 0;
    for (int round = 0; round < 25; ++round) {
      Variant variant{&shape, boxes_of(shape)};
      Grid grid = random_solution(shape, random);
      add_random_clue(*kind, variant, grid, random);
      const Clue& clue = variant.clues[0];
      const Model model(variant, clue);
      const bool is_table = !model.tables.empty();
      const Cells& cells = is_table ? model.tables[0].cells : clue.cells;
      if ((!is_table && model.relations.empty()) || !are_distinct({cells.begin(), cells.end()})) continue;
      const Sets domains = random_domains(cells.size(), 6, random);
      const Sets expected = by_brute_force(domains, [&](const Tuple& tuple) {
        for (std::size_t at = 0; at < cells.size(); ++at) grid[cells[at]] = tuple[at];
        return (kind->form != RuleKind::Form::kOutside || are_distinct(tuple)) &&
               kind->holds(clue, grid, variant);
      });
      EXPECT_EQ(is_table ? filter::supports_of(model.tables[0], domains)
                         : filter::supports_of(model.relations[0], domains),
                expected)
          << kind->name;
      pruned += expected != domains ? 1 : 0;
    }
    EXPECT_GT(pruned, 0) << kind->name;
  }
}

}  // namespace
}  // namespace sudoku::testing
