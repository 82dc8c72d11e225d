// Runs cuckoo or cuckoo-literal beside its scalar reference: puzzles in line form in, a JSON line a run out.
// Arguments: METHOD RUNS ITERATIONS [READING]. With a reading of the paper, only the reference runs.
#include "tests/core/search/reference/cuckoo.hpp"

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "core/solve/settings.hpp"

namespace {

using namespace sudoku;

// The best of a few tries, which leaves out interruptions.
template <class Prepare, class Work>
double seconds_for(int tries, Prepare prepare, Work work) {
  std::chrono::duration<double> least = std::chrono::hours(1);
  for (; tries > 0; --tries) {
    prepare();
    const auto start = std::chrono::steady_clock::now();
    work();
    least = std::min<decltype(least)>(least, std::chrono::steady_clock::now() - start);
  }
  return least.count();
}

// V8 compiles a function well only after it has run for a while.
void warm_up(const search::Problem& problem, const solve::Settings& settings) {
  const auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(300);
  while (std::chrono::steady_clock::now() < end) {
    const auto search = settings.method->start(problem, settings.arguments, settings.seed);
    for (int batch = 0; batch < 100; ++batch) search->advance(100);
  }
}

void compare(const search::Problem& problem, const solve::Settings& settings, int iterations,
             std::string_view reading) {
  const search::reference::Readings readings{reading == "one-egg", reading == "many-rows",
                                             reading == "from-scratch", reading == "oldest-wins"};
  const bool timing = reading.empty();
  std::unique_ptr<search::reference::Cuckoo> plain;
  const double plain_seconds = seconds_for(
      timing ? 3 : 1,
      [&] {
        plain = std::make_unique<search::reference::Cuckoo>(problem.domains, settings.arguments,
                                                            settings.seed, readings);
      },
      [&] {
        while (!plain->progress.finished() && plain->progress.iterations < iterations) plain->iterate();
      });
  std::unique_ptr<search::Search> tuned;
  const double tuned_seconds = seconds_for(
      timing ? 3 : 0, [&] { tuned = settings.method->start(problem, settings.arguments, settings.seed); },
      [&] {
        const search::Progress& progress = tuned->progress();
        while (!progress.finished() && progress.iterations < iterations)
          tuned->advance(iterations - progress.iterations);
      });
  const bool identical =
      timing && tuned->progress() == plain->progress && tuned->population() == plain->population();
  std::printf(R"({"cost":%d,"evaluations":%.0f,"reference":%.9f,"tuned":%.9f,"identical":%s})"
              "\n",
              plain->progress.best_cost, static_cast<double>(plain->progress.evaluations), plain_seconds,
              tuned_seconds, identical ? "true" : "false");
}

}  // namespace

int main(int count, char** arguments) {
  if (count < 4) return 2;
  bool warm = count > 4;
  for (char line[kMaxCells + 3]; std::fgets(line, sizeof line, stdin) != nullptr;) {
    const auto givens = from_line({line, std::strcspn(line, "\r\n")});
    auto settings = givens ? solve::resolve({.method = arguments[1]}, *givens->shape)
                           : Error{"A line is not in line form."};
    if (!settings) {
      std::fprintf(stderr, "%s\n", settings.error().message.c_str());
      return 2;
    }
    const auto filter = settings->filter->start(Domains(*givens));
    while (!filter->finished()) filter->advance(solve::kMaxCount);
    if (!std::exchange(warm, true)) warm_up({*givens, filter->domains()}, *settings);
    for (int run = std::atoi(arguments[2]); run > 0; --run, ++settings->seed) {
      compare({*givens, filter->domains()}, *settings, std::atoi(arguments[3]),
              count > 4 ? arguments[4] : "");
    }
  }
}
