#include "core/cli/command.hpp"

#include <cmath>

#include "core/base/text.hpp"
#include "core/cli/console.hpp"

namespace sudoku::cli {

std::vector<std::string> FlagValues::all(const std::string& name) const {
  return has(name) ? values.at(name) : std::vector<std::string>();
}

std::string FlagValues::text(const std::string& name, const std::string& fallback) const {
  return has(name) ? values.at(name).back() : fallback;
}

std::optional<double> FlagValues::number(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  if (const auto parsed = parse_number(text(name))) return parsed;
  throw Failure(join({name, " must be a number, not ", quote(text(name)), "."}));
}

double FlagValues::within(const std::string& name, double fallback, solve::Range range) const {
  if (!has(name)) return fallback;
  const double value = parse_number(text(name)).value_or(NAN);
  if (range.holds(value)) return value;
  throw Failure(join({name, " ", range.refusal(quote(text(name))), "."}));
}

std::int64_t FlagValues::count(const std::string& name, std::int64_t fallback, std::int64_t least,
                               std::int64_t most) const {
  return static_cast<std::int64_t>(within(name, fallback, solve::Range{1.0 * least, 1.0 * most}));
}

const Shape& FlagValues::shape(const std::string& name) const {
  if (const Shape* found = Shape::of_side(parse_count(text(name, "9")).value_or(0))) return *found;
  throw Failure(join({name, " must be 4, 6, 8, 9, 12, 16 or 25, not ", quote(text(name)), "."}));
}

int FlagValues::threads(int fallback) const {
  constexpr int kMostThreads = 1024;
  const int wanted = static_cast<int>(count("--threads", fallback, 1, kMostThreads));
  if (!kHasThreads && has("--threads") && wanted > 1)
    print_message("The package's command has one thread. For more cores, run several, as with --shard.");
  return kHasThreads ? wanted : 1;
}

void check_seeds(std::int64_t first, std::int64_t count, const std::string& count_flag) {
  if (first + count - 1 <= solve::kMaxSeed) return;
  throw Failure(join({"Seeds end at ", solve::kMaxSeed, ", so with --seed ", first, ", ", count_flag,
                      " must be from 1 to ", solve::kMaxSeed - first + 1, "."}));
}

}  // namespace sudoku::cli
