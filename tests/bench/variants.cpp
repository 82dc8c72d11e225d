// Checks each puzzle of a file on standard input, and prints a JSON line for it. The time runs from the
// puzzle as read to the verified verdict, so it includes building the network.
#include <chrono>
#include <cstdio>

#include "core/formats/reader.hpp"
#include "core/solve/jobs.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten/heap.h>
#endif

namespace {

double seconds_now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

std::size_t heap_bytes() {
#ifdef __EMSCRIPTEN__
  return emscripten_get_heap_size();
#else
  return 0;
#endif
}

}  // namespace

int main() {
  using namespace sudoku;
  std::string text;
  for (int byte = std::getchar(); byte != EOF; byte = std::getchar()) text += static_cast<char>(byte);
  for (const formats::Entry& entry : formats::read_puzzles(text)) {
    JsonWriter json;
    json.begin_object().member("error", entry.error);
    if (entry.ok()) {
      const double start = seconds_now();
      solve::CheckJob job(*entry.puzzle, solve::kCheckSeconds);
      job.work(seconds_now, solve::kCheckSeconds);
      const solve::CheckResult result = job.result();
      json.member("seconds", seconds_now() - start)
          .member("verdict", result.verdict)
          .member("memory", heap_bytes());
      if (!result.solutions.empty())
        json.member("solution", to_line({entry.puzzle->shape(), result.solutions[0]}));
    }
    std::puts(json.end_object().finish().c_str());
  }
}
