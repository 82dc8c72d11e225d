#include <unistd.h>

#include <csignal>
#include <cstdio>

#include "core/cli/program.hpp"

int main(int argc, char** argv) {
  // A closed pipe or a file that grows too large would kill the program by a signal. With the signals
  // ignored, the write fails instead, and the failure can be reported.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // The default buffer holds only fifty solutions, and a system call for every fifty would slow a long list.
  static char buffer[1 << 16];
  if (isatty(STDOUT_FILENO) == 0) std::setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
  return sudoku::cli::run_program({argv + 1, argv + argc});
}
