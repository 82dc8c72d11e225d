// Linked with a module's list of exports, this prints the file that TypeScript imports as "#wasm/NAME".
#include "web/bridge/bridge.hpp"

extern "C" void list_exports(sudoku::bridge::Exports& exports);

int main(int /*count*/, char** arguments) {
  std::printf(
      "// Generated from C++ by web/bridge. Do not edit.\n"
      "import factory from \"#glue/%s\";\n"
      "export default factory as (options: object) => Promise<Module>;\n",
      arguments[1]);
  sudoku::bridge::Exports exports;
  list_exports(exports);
  exports.print();
}
