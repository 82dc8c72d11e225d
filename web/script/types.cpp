// This list is only ever printed, as "#wasm/script": the part that all modules which take scripts share.
#include "web/script/host.hpp"

namespace sudoku::script {

BRIDGE_EXPORTS(exports) { export_scripts(exports); }

}  // namespace sudoku::script
