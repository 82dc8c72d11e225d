#include <csignal>

#include "core/cli/program.hpp"

int main(int argc, char** argv) {
  // A closed pipe or a file that grows too large would kill the program by a signal. With the signals
  // ignored, the write fails instead, and the failure can be reported.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return sudoku::cli::run_program({argv + 1, argv + argc});
}
