// What command.wasm offers the package's command: the whole command line, with scripts as further methods.
#include <cstdio>

#include "core/cli/program.hpp"
#include "web/script/host.hpp"

namespace sudoku::command {
namespace {

// A script that fails ends the process on the spot, so no finished line may be left waiting in a buffer.
int run_command_line(const std::vector<std::string>& arguments) {
  std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
  return cli::run_program(arguments, script::scripted_methods());
}

}  // namespace

BRIDGE_EXPORTS(exports) {
  script::export_scripts(exports);
  exports.function<run_command_line>("run");
}

}  // namespace sudoku::command
