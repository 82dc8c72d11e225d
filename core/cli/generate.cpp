#include "core/cli/batch.hpp"
#include "core/cli/listings.hpp"
#include "core/solve/jobs.hpp"

namespace sudoku::cli {
namespace {

int run_generate(const FlagValues& flags) {
  const Shape& shape = flags.shape("--size");
  const auto given = [&](const char* name) {
    return flags.has(name) ? std::optional(flags.text(name)) : std::nullopt;
  };
  const auto difficulty = given("--difficulty");
  const auto technique = given("--technique");
  const std::int64_t first_seed = flags.count("--seed", solve::kDefaultSeed, 0, solve::kMaxSeed);
  const std::int64_t count = flags.count("--count", 1, 1, solve::kMaxSeed + 1);
  check_seeds(first_seed, count, "--count");
  Batch batch(flags);
  for (std::int64_t seed = first_seed; seed < first_seed + count; ++seed) {
    batch.add([&batch, &shape, difficulty, technique, seed] {
      solve::GenerateJob job = value_or_fail(solve::GenerateJob::start(shape, difficulty, seed, technique));
      batch.complete(job);
      const Result<std::string> puzzle = job.result();
      if (puzzle) return Answer{.output = *puzzle + '\n'};
      return Answer{.output = "gave-up\n",
                    .status = kUnsolved,
                    .message = join({"Seed ", seed, ": ", puzzle.error().message})};
    });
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
          {"--technique", "T", "In place of a difficulty: the hardest technique that the puzzle needs"},
          {"--seed", "N", "0 to 4294967295 (default 1)"},
          Batch::threads_flag(),
      },
      "The difficulty is the weakest filter that finishes the puzzle: ac3 (easy), singles (medium), gac "
      "(hard),\n"
      "sac (expert), or none of them (extreme).\n\n" +
          list_techniques(),
      run_generate};
}

}  // namespace sudoku::cli
