// Solves each puzzle by techniques, and prints a JSON line with the seconds that each next step took to find.
// The puzzles come in line form on standard input.
//   unique    each is known to have one solution
//   several   nothing is known, and only the first `kMostUnits` of work are timed
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>

#include "core/techniques/step_search.hpp"

namespace {

using namespace sudoku;
using namespace sudoku::techniques;

constexpr int kMostUnits = 200'000;

double seconds_since(std::chrono::steady_clock::time_point start) {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void time_hints(const Grid& givens, bool unique) {
  Position position({givens}, unique ? Uniqueness::kByFilledCells : Uniqueness::kUnproved);
  double longest_unit = 0;
  int units = 0;
  std::printf(R"({"hints":[)");
  for (const char* comma = "";; comma = ",") {
    const auto start = std::chrono::steady_clock::now();
    StepSearch search(position);
    if (unique) search.advance(INT64_MAX);
    for (; !search.finished() && units < kMostUnits; ++units) {
      const auto before = std::chrono::steady_clock::now();
      search.advance(1);
      longest_unit = std::max(longest_unit, seconds_since(before));
    }
    if (!search.finished() || search.steps().empty()) break;
    std::printf("%s%.7f", comma, seconds_since(start));
    position.apply(search.steps()[0]);
  }
  std::printf("],\"longestUnit\":%.7f,\"solved\":%s}\n", longest_unit, position.solved() ? "true" : "false");
}

}  // namespace

int main(int count, char** arguments) {
  const bool unique = count > 1 && std::string_view(arguments[1]) == "unique";
  for (char line[kMaxCells + 3]; std::fgets(line, sizeof line, stdin) != nullptr;) {
    time_hints(*from_line({line, std::strcspn(line, "\r\n")}), unique);
  }
}
