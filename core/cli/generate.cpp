#include "core/cli/batch.hpp"
#include "core/cli/listings.hpp"
#include "core/formats/fpuzzles.hpp"
#include "core/solve/jobs.hpp"

namespace sudoku::cli {
namespace {

Answer gave_up(std::int64_t seed, const Error& error) {
  return {.output = "gave-up\n", .status = kUnsolved, .message = join({"Seed ", seed, ": ", error.message})};
}

Answer generate_variant(Batch& batch, const FlagValues& flags, std::int64_t seed) {
  if (flags.has("--difficulty") || flags.has("--technique"))
    throw Failure("--variant takes neither --difficulty nor --technique.");
  const int side = flags.count("--size", 9, kLeastVariantSide, kMaxVariantSide);
  solve::GenerateVariantJob job{
      value_or_fail(exact::VariantGenerator::start(flags.text("--variant"), side, seed))};
  batch.complete(job);
  const Result<Puzzle> puzzle = job.result();
  return puzzle ? Answer{.output = formats::write_fpuzzles(*puzzle)} : gave_up(seed, puzzle.error());
}

Answer generate_classic(Batch& batch, const FlagValues& flags, std::int64_t seed) {
  const auto given = [&](const char* name) {
    return flags.has(name) ? std::optional(flags.text(name)) : std::nullopt;
  };
  solve::GenerateJob job = value_or_fail(
      solve::GenerateJob::start(flags.shape("--size"), given("--difficulty"), seed, given("--technique")));
  batch.complete(job);
  const Result<std::string> puzzle = job.result();
  return puzzle ? Answer{.output = *puzzle + '\n'} : gave_up(seed, puzzle.error());
}

int run_generate(const FlagValues& flags) {
  const auto generate = flags.has("--variant") ? generate_variant : generate_classic;
  const std::int64_t first_seed = flags.count("--seed", solve::kDefaultSeed, 0, solve::kMaxSeed);
  const std::int64_t count = flags.count("--count", 1, 1, solve::kMaxSeed + 1);
  check_seeds(first_seed, count, "--count");
  Batch batch(flags);
  for (std::int64_t seed = first_seed; seed < first_seed + count; ++seed) {
    batch.add([&, seed] { return generate(batch, flags, seed); });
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
          {"--variant", "V",
           "Make a variant, as f-puzzles JSON Lines, of size 4 to 16: " + exact::list_generated_variants()},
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
