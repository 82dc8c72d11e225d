#include "web/script/host.hpp"

#include <emscripten.h>

#include "core/base/portable_math.hpp"
#include "core/solve/options.hpp"

namespace sudoku::script {
namespace {

using emscripten::val;

search::Toolkit& toolkit_at(std::uintptr_t address) {
  return *reinterpret_cast<search::Toolkit*>(address);  // NOLINT(performance-no-int-to-ptr)
}

class HostedProgram final : public Program {
 public:
  explicit HostedProgram(val program) : program_(std::move(program)) {}

  std::unique_ptr<Program> clone() const override {
    return std::make_unique<HostedProgram>(program_.call<val>("clone"));
  }
  void init() override { program_.call<void>("init"); }
  void step(bool watched) override { program_.call<void>("step", watched); }
  void mutate() override { program_.call<void>("mutate"); }
  std::vector<search::Egg> population() const override {
    return bridge::from_js<std::vector<search::Egg>>(program_.call<val>("population"));
  }
  std::size_t bytes() const override { return program_.call<std::size_t>("bytes"); }

 private:
  val program_;
};

class HostedScript final : public Script {
 public:
  HostedScript(val script, const std::vector<ScriptParameter>& parameters) : script_(std::move(script)) {
    for (const ScriptParameter& parameter : parameters) names_.push_back(solve::kebab_case(parameter.name));
  }

  std::unique_ptr<Program> open(search::Toolkit& toolkit, const Domains& domains,
                                const search::Arguments& arguments) const override {
    const Shape& shape = *domains.shape;
    const search::PackedEgg& egg = toolkit.slot(0);
    RunSetup setup{.toolkit = reinterpret_cast<std::uintptr_t>(&toolkit),
                   .row_bytes = static_cast<int>(egg.values_of(1) - egg.values_of(0)),
                   .side = shape.side(),
                   .domains = domains.sets};
    for (int index = 0; index < search::Toolkit::kSlots; ++index)
      setup.slots.push_back(reinterpret_cast<std::uintptr_t>(toolkit.slot(index).values_of(0)));
    for (int unit = 0; unit < shape.units(); ++unit)
      setup.units.emplace_back(shape.cells_of(unit).begin(), shape.cells_of(unit).end());
    for (const std::string& name : names_) setup.arguments.push_back(arguments.at(name));
    return std::make_unique<HostedProgram>(script_.call<val>("open", bridge::to_js(setup)));
  }

  void fail(const std::string& sentence) const override { script_.call<void>("fail", sentence); }

 private:
  val script_;
  std::vector<std::string> names_;
};

// A method that has been replaced is kept too, since a run may still be using it.
struct Registry {
  std::vector<std::unique_ptr<ScriptedMethod>> all;
  std::vector<const search::Method*> current;
};

Registry& registry() {
  static Registry the_one;
  return the_one;
}

}  // namespace

std::optional<Error> define_script(const ScriptDescription& description, const val& script) {
  auto defined =
      ScriptedMethod::define(description, std::make_unique<HostedScript>(script, description.parameters));
  if (!defined) return defined.error();
  auto& [all, current] = registry();
  std::erase_if(current, [&](const search::Method* method) { return method->name == description.name; });
  current.push_back(&all.emplace_back(std::move(*defined))->method());
  return std::nullopt;
}

solve::Methods scripted_methods() { return registry().current; }

std::vector<Tool> all_tools() {
  std::vector<Tool> tools(kEnumNames<Tool>.size());
  for (std::size_t index = 0; index < tools.size(); ++index) tools[index] = static_cast<Tool>(index);
  return tools;
}

void set_origin(std::uintptr_t toolkit, const search::Toolkit::Origin& origin) {
  toolkit_at(toolkit).set_origin(origin);
}

void add_note(std::uintptr_t toolkit, const std::string& sentence) { toolkit_at(toolkit).note(sentence); }

// The meaning of the two numbers depends on the tool. search.ts has already checked their ranges.
extern "C" EMSCRIPTEN_KEEPALIVE double use_tool(search::Toolkit& toolkit, Tool tool, double first,
                                                double second) {
  const int whole = static_cast<int>(first);
  switch (tool) {
    case Tool::kRandom:
      return toolkit.random().bits32() / 4294967296.0;
    case Tool::kBelow:
      return toolkit.random().below(whole);
    case Tool::kLevy:
      return toolkit.levy(first);
    case Tool::kExp:
      return portable::exp(first);
    case Tool::kLog:
      return portable::log(first);
    case Tool::kIteration:
      return static_cast<double>(toolkit.progress().iterations);
    case Tool::kEvaluations:
      return static_cast<double>(toolkit.progress().evaluations);
    case Tool::kEvaluate:
      return toolkit.evaluate(whole);
    case Tool::kMissingInRows:
      return toolkit.missing_in_rows();
    case Tool::kWrongDecidedCell:
      return toolkit.wrong_decided_cell().value_or(-1);
    case Tool::kRandomEgg:
      toolkit.random_egg();
      break;
    case Tool::kPmx:
      toolkit.pmx();
      break;
    case Tool::kSortingCrossover:
      toolkit.sorting_crossover({first, second});
      break;
    case Tool::kMutate:
      toolkit.mutate();
      break;
    case Tool::kFlight:
      toolkit.flight(first);
      break;
    case Tool::kSwap:
      toolkit.swap(whole, static_cast<int>(second));
      break;
    case Tool::kReportLaid:
      toolkit.report_laid(whole, static_cast<int>(second));
      break;
  }
  return 0;
}

}  // namespace sudoku::script
