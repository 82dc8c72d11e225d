#include "core/script/scripted_method.hpp"

#include <gtest/gtest.h>

#include <stdexcept>

#include "core/grid/paper_puzzles.hpp"
#include "core/grid/rules.hpp"
#include "core/solve/run.hpp"

// These scripts are C++, so that the sanitizers see the core's half. tests/web/scripts.test.js has real ones.
namespace sudoku::script {
namespace {

using Act = std::function<void(search::Toolkit&)>;

// Keeps one egg. Each step does `act` to it in slot 0, and evaluates the result.
class Walker final : public Program {
 public:
  Walker(search::Toolkit& toolkit, Act act)
      : toolkit_(toolkit), act_(std::move(act)), egg_(toolkit.slot(0)) {}

  std::unique_ptr<Program> clone() const override { return std::make_unique<Walker>(*this); }
  void init() override {
    toolkit_.random_egg();
    keep();
  }
  void step(bool /*watched*/) override {
    for (int slot = 0; slot < search::Toolkit::kSlots; ++slot) toolkit_.slot(slot) = egg_;
    act_(toolkit_);
    keep();
  }
  void mutate() override { act_(toolkit_); }
  std::vector<search::Egg> population() const override { return {egg_.to_egg()}; }
  std::size_t bytes() const override { return egg_.bytes(); }

 private:
  void keep() {
    toolkit_.evaluate(toolkit_.missing_in_rows());
    egg_ = toolkit_.slot(0);
  }

  search::Toolkit& toolkit_;
  Act act_;
  search::PackedEgg egg_;
};

class WalkerScript final : public Script {
 public:
  explicit WalkerScript(Act act) : act_(std::move(act)) {}
  std::unique_ptr<Program> open(search::Toolkit& toolkit, const Domains& /*domains*/,
                                const search::Arguments& /*arguments*/) const override {
    return std::make_unique<Walker>(toolkit, act_);
  }
  void fail(const std::string& sentence) const override { throw std::runtime_error(sentence); }

 private:
  Act act_;
};

auto define_walker(ScriptDescription description, Act act = &search::Toolkit::mutate) {
  return ScriptedMethod::define(std::move(description), std::make_unique<WalkerScript>(std::move(act)));
}

std::unique_ptr<search::Search> start_on(const Grid& givens, const search::Method& method,
                                         const std::map<std::string, double>& parameters = {}) {
  const search::Method* own = &method;
  const auto settings = solve::resolve({.method = std::string(method.name), .parameters = parameters},
                                       *givens.shape, {&own, 1});
  return method.start({givens, Domains(givens)}, settings->arguments, 5);
}

Grid hard_givens() { return *from_line(kPaperPuzzles[6].line); }

TEST(ScriptedMethod, WatchingChangesNothingAndEveryEvaluationIsCounted) {
  const auto defined = define_walker({.name = "all-tools"}, [](search::Toolkit& toolkit) {
    toolkit.flight(1.5);
    toolkit.slot(1) = toolkit.slot(0);
    toolkit.pmx();
    toolkit.slot(2) = toolkit.slot(0);
    toolkit.sorting_crossover({0.5, 0.25});
    toolkit.mutate();
  });
  for (const int side : kSides) {
    const auto watched = start_on(Grid(*Shape::of_side(side)), (*defined)->method());
    const auto unwatched = watched->clone();
    for (int step = 0; step < 10 && !watched->progress().finished(); ++step) {
      EXPECT_EQ(watched->step().size(), 5U);
      unwatched->advance(1);
    }
    EXPECT_EQ(watched->population(), unwatched->population());
    EXPECT_EQ(watched->progress().evaluations, watched->progress().iterations + 1);
  }
}

TEST(ScriptedMethod, AnEggWhoseRowsAreNoPermutationsCostsWhatItLacks) {
  const auto defined = define_walker({.name = "across-rows"}, [](search::Toolkit& toolkit) {
    const int first = toolkit.random().below(81);
    toolkit.swap(first, toolkit.random().below(81));
  });
  const auto search = start_on(Grid(*Shape::of_side(9)), (*defined)->method());
  for (int step = 0; step < 50; ++step) {
    search->advance(1);
    const search::Egg egg = search->population()[0];
    int missing = 0;
    for (const int own : unit_costs({*Shape::of_side(9), egg.values})) missing += own;
    EXPECT_EQ(egg.cost, missing);
  }
}

TEST(ScriptedMethod, ThePapersMutationAsAScriptGivesTheRunOfThePapersMutation) {
  const auto defined = define_walker({.name = "same", .base = "cuckoo"});
  const auto scripted = start_on(hard_givens(), (*defined)->method());
  const auto built_in = start_on(hard_givens(), **solve::find_method("cuckoo"), {{"focus", 0}, {"chain", 1}});
  for (int step = 0; step < 40; ++step) {
    scripted->step();
    built_in->advance(1);
  }
  EXPECT_EQ(scripted->population(), built_in->population());
  EXPECT_EQ(scripted->progress(), built_in->progress());
}

TEST(ScriptedMethod, OneThatDoesNotReplayIsFoundOut) {
  int calls = 0;
  const auto fickle_after = [&](int iteration) {
    return [&calls, iteration](search::Toolkit& toolkit) {
      if (toolkit.progress().iterations >= iteration && ++calls % 7 == 0) toolkit.mutate();
      toolkit.mutate();
    };
  };
  EXPECT_THROW((void)define_walker({.name = "early"}, fickle_after(0)), std::runtime_error);

  const auto late = define_walker({.name = "late"}, fickle_after(100));
  const auto search = start_on(hard_givens(), (*late)->method());
  const auto checkpoint = search->clone();
  const auto go_to_the_end = [](search::Search& each) {
    while (each.progress().iterations < 110) each.step();
  };
  go_to_the_end(*search);
  EXPECT_THROW(go_to_the_end(*checkpoint), std::runtime_error);
}

TEST(ScriptedMethod, AWrongDescriptionIsRefusedByName) {
  const auto with = [](ScriptParameter parameter, std::string base = "") {
    return ScriptDescription{.name = "x", .base = std::move(base), .parameters = {std::move(parameter)}};
  };
  for (const auto& [description, fault] : std::vector<std::pair<ScriptDescription, std::string>>{
           {{.name = "My Search"}, "small letters"},
           {{.name = "tabu"}, "built-in"},
           {{.name = "x", .base = "tabu"}, "extends must be"},
           {with({.name = "a b", .maximum = 1}), R"("a b" needs a name)"},
           {with({.name = "maxIterations", .maximum = 1}), "links use that one"},
           {with({.name = "ending", .maximum = 1}), "links use that one"},
           {with({.name = "nests", .maximum = 1}, "cuckoo"), "already has one"},
           {with({.name = "k", .minimum = 2, .maximum = 1}), "the lower first"},
           {with({.name = "k", .maximum = 1, .fallback = 2}), "from 0 to 1, not 2"}}) {
    const auto defined = define_walker(description);
    ASSERT_FALSE(defined) << fault;
    EXPECT_TRUE(has(defined.error().message, fault)) << defined.error().message;
  }
}

}  // namespace
}  // namespace sudoku::script
