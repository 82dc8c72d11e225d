#include "core/cli/console.hpp"

#include <cerrno>
#include <chrono>
#include <cstdio>
#include <cstring>

#include "core/base/text.hpp"
#include "core/cli/command.hpp"

namespace sudoku::cli {
namespace {

[[noreturn]] void fail_to_write() {
  throw Failure(join({"Cannot write the output: ", std::strerror(errno), "."}));
}

}  // namespace

void print(std::string_view text) {
  if (!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) fail_to_write();
}

void flush_output() {
  if (std::fflush(stdout) != 0) fail_to_write();
}

void print_message(std::string_view message) {
  flush_output();
  std::fprintf(stderr, "%.*s\n", static_cast<int>(message.size()), message.data());
}

double steady_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace sudoku::cli
