// The one harness that times every method: puzzles in line form on standard input, a JSON line a run out.
// Arguments are NAME=VALUE: method, filter, seed, runs, time-limit, max-iterations, or a parameter.
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "core/solve/run.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten/heap.h>
#endif

namespace {

using namespace sudoku;

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

double wasm_memory_bytes() {
#ifdef __EMSCRIPTEN__
  return emscripten_get_heap_size();
#else
  return 0;
#endif
}

void set_option(solve::Options& options, int& runs, const std::string& argument) {
  const std::string name = argument.substr(0, argument.find('='));
  const std::string value = argument.substr(argument.find('=') + 1);
  const double number = std::strtod(value.c_str(), nullptr);
  if (name == "method") {
    options.method = value;
  } else if (name == "filter") {
    options.filter = value;
  } else if (name == "seed") {
    options.seed = number;
  } else if (name == "runs") {
    runs = static_cast<int>(number);
  } else if (name == "time-limit") {
    options.time_limit = number;
  } else if (name == "max-iterations") {
    options.max_iterations = number;
  } else {
    options.parameters[name] = number;
  }
}

}  // namespace

int main(int count, char** arguments) {
  // A write between every two runs would leave the caches cold, above all under Node.
  static char buffer[1 << 16];
  std::setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
  solve::Options options;
  int runs = 1;
  for (int index = 1; index < count; ++index) set_option(options, runs, arguments[index]);

  for (char line[kMaxCells + 3]; std::fgets(line, sizeof line, stdin) != nullptr;) {
    const auto givens = from_line({line, std::strcspn(line, "\r\n")});
    auto settings = givens ? solve::resolve(options, *givens->shape) : Error{"A line is not in line form."};
    if (!settings) {
      std::fprintf(stderr, "%s\n", settings.error().message.c_str());
      return 2;
    }
    for (int run = 0; run < runs; ++run, ++settings->seed) {
      solve::Run solving({*givens}, *settings);
      solving.work(now, INFINITY);
      const solve::Outcome& outcome = solving.outcome();
      std::printf(R"({"status":"%s","seconds":%.9f,"iterations":%.0f,"evaluations":%.0f,"memory":%.0f})"
                  "\n",
                  std::string(enum_name(outcome.status)).c_str(), outcome.seconds,
                  static_cast<double>(outcome.iterations), static_cast<double>(outcome.evaluations),
                  wasm_memory_bytes());
    }
  }
  std::fflush(stdout);
}
