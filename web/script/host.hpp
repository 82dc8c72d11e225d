#pragma once

#include "core/script/scripted_method.hpp"
#include "core/solve/catalogue.hpp"
#include "web/bridge/bridge.hpp"

// The C++ end of a method written in JavaScript, whose other end is host.ts. A module that takes scripts adds
// `export_scripts` to its exports, and passes `scripted_methods()` to whatever looks a method up.
namespace sudoku::script {

// What `_use_tool` can do. It is the one function that bypasses the bridge, because a script calls it
// several times for each evaluation, and a call through Embind takes longer than the evaluation itself.
enum class Tool {
  kRandom,
  kBelow,
  kLevy,
  kExp,
  kLog,
  kIteration,
  kEvaluations,
  kRandomEgg,
  kPmx,
  kSortingCrossover,
  kMutate,
  kFlight,
  kSwap,
  kEvaluate,
  kMissingInRows,
  kWrongDecidedCell,
  kReportLaid,
};

// What a run's TypeScript is told when it opens.
struct RunSetup {
  std::uintptr_t toolkit;             // its address
  std::vector<std::uintptr_t> slots;  // the address of each slot's first row
  int row_bytes;
  int side;
  std::vector<ValueSet> domains;
  std::vector<std::vector<int>> units;
  std::vector<double> arguments;  // in the order of the script's parameters
  PLAIN_FIELDS(toolkit, slots, row_bytes, side, domains, units, arguments)
};

// `script` is a HostedScript of host.ts. The latest definition of a name is the one that counts.
std::optional<Error> define_script(const ScriptDescription& description, const emscripten::val& script);
solve::Methods scripted_methods();

std::vector<Tool> all_tools();
void set_origin(std::uintptr_t toolkit, const search::Toolkit::Origin& origin);
void add_note(std::uintptr_t toolkit, const std::string& sentence);

inline void export_scripts(bridge::Exports& exports) {
  exports.function<define_script>("defineScript");
  exports.function<all_tools>("allTools");
  exports.function<set_origin>("setOrigin");
  exports.function<add_note>("addNote");
  exports.type<RunSetup>("RunSetup");
}

}  // namespace sudoku::script
