#include <algorithm>

#include "core/base/text.hpp"
#include "core/cli/batch.hpp"
#include "core/exact/generator.hpp"

namespace sudoku::cli {
namespace {

Answer generate_puzzle(Batch& batch, const Shape& shape, exact::Difficulty difficulty, std::uint32_t seed) {
  exact::Generator generator = value_or_fail(exact::Generator::start(shape, difficulty, seed));
  const bool finished = batch.work(1e9, [&](std::int64_t steps) {
    generator.advance(steps);
    return generator.finished();
  });
  return {.output = finished ? to_line(generator.puzzle()) + '\n' : ""};
}

int run_generate(const Given& given) {
  const Shape& shape = given.shape("--size");
  const exact::Difficulty difficulty =
      given.has("--difficulty") ? value_or_fail(exact::find_difficulty(given.text("--difficulty")))
                                : std::min(exact::Difficulty::kMedium, exact::hardest_difficulty(shape));
  const std::int64_t first_seed = given.count("--seed", 1, 0, kMostSeed);
  const std::int64_t count = given.count("--count", 1, 1, kMostSeed + 1);
  check_seeds(first_seed, count, "--count");
  Batch batch(given);
  for (std::int64_t seed = first_seed; seed < first_seed + count; ++seed) {
    batch.add([&batch, &shape, difficulty, seed] { return generate_puzzle(batch, shape, difficulty, seed); });
  }
  return batch.finish();
}

}  // namespace

Command generate_command() {
  return {
      "generate",
      "Make puzzles with one solution, in line form",
      {
          {"--size", "N", "4, 6, 8, 9, 12, 16 or 25 (default 9)"},
          {"--count", "N", "How many, with seeds from --seed up (default 1)"},
          {"--difficulty", "D", "easy, medium, hard, expert or extreme (default medium; at size 4, easy)"},
          {"--seed", "N", "0 to 4294967295 (default 1)"},
          Batch::threads_flag(),
      },
      "The difficulty is the weakest filter that finishes the puzzle: ac3 (easy), singles (medium), gac "
      "(hard),\n"
      "sac (expert), or none of them (extreme).",
      run_generate};
}

}  // namespace sudoku::cli
