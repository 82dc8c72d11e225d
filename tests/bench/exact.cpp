// Times what is not a method, step by step, and prints a JSON line a puzzle.
//   filter NAME | check            puzzles in line form on standard input
//   generate SIDE DIFFICULTY COUNT   prints {"refused":true} if the size does not offer it
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>

#include "core/base/enum_names.hpp"
#include "core/exact/check.hpp"
#include "core/exact/generator.hpp"
#include "core/solve/catalogue.hpp"

namespace {

using namespace sudoku;

double seconds_now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// Runs twice, because reading the clock at every step takes longer than most steps do.
template <class Start, class Describe>
void time_steps(Start start, Describe describe) {
  const double origin = seconds_now();
  const auto whole = start();
  whole->advance(INT64_MAX);
  const double seconds = seconds_now() - origin;

  // Processor time, so that another program's turn is not counted as a long step.
  std::clock_t before = std::clock();
  std::clock_t longest = 0;
  for (const auto stepped = start(); !stepped->finished();) {
    stepped->advance(1);
    const std::clock_t now = std::clock();
    longest = std::max(longest, now - before);
    before = now;
  }
  std::printf(R"({"seconds":%.9f,"longestStep":%.9f,"result":"%s"})"
              "\n",
              seconds, static_cast<double>(longest) / CLOCKS_PER_SEC, describe(*whole).c_str());
}

void time_generator(const Shape& shape, exact::Difficulty difficulty, int count) {
  if (difficulty > exact::hardest_difficulty(shape)) {
    std::puts(R"({"refused":true})");
    return;
  }
  for (int seed = 0; seed < count; ++seed) {
    time_steps(
        [&] {
          return std::make_unique<exact::Generator>(
              std::move(*exact::Generator::start(shape, difficulty, seed)));
        },
        [](const exact::Generator& generator) { return to_line(generator.puzzle()); });
  }
}

}  // namespace

int main(int count, char** arguments) {
  const std::string_view task = count > 1 ? arguments[1] : "";
  if (task == "generate" && count == 5) {
    time_generator(*Shape::of_side(std::atoi(arguments[2])), *exact::find_difficulty(arguments[3]),
                   std::atoi(arguments[4]));
    return 0;
  }
  for (char line[kMaxCells + 3]; std::fgets(line, sizeof line, stdin) != nullptr;) {
    const Domains domains(*from_line({line, std::strcspn(line, "\r\n")}));
    if (task == "filter" && count == 3) {
      const filter::FilterKind& kind = **solve::find_filter(arguments[2]);
      time_steps([&] { return kind.start(domains); },
                 [](const filter::Filter& filter) { return std::to_string(filter.domains().candidates()); });
    } else {
      time_steps(
          [&] { return std::make_unique<exact::SolutionCounter>(domains); },
          [](const exact::SolutionCounter& counter) { return std::string(enum_name(counter.verdict())); });
    }
  }
}
