#include "core/cli/command.hpp"

#include <cmath>

#include "core/base/text.hpp"

namespace sudoku::cli {

std::vector<std::string> Given::all(const std::string& name) const {
  return has(name) ? values.at(name) : std::vector<std::string>();
}

std::string Given::text(const std::string& name, const std::string& fallback) const {
  return has(name) ? values.at(name).back() : fallback;
}

std::optional<double> Given::number(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  if (const auto parsed = parse_number(text(name))) return parsed;
  throw Failure(join({name, " must be a number, not ", quote(text(name)), "."}));
}

std::int64_t Given::count(const std::string& name, std::int64_t fallback, std::int64_t least,
                          std::int64_t most) const {
  if (!has(name)) return fallback;
  const double value = parse_number(text(name)).value_or(NAN);
  if (value >= least && value <= most && value == std::floor(value)) return static_cast<std::int64_t>(value);
  throw Failure(
      join({name, " must be a whole number from ", least, " to ", most, ", not ", quote(text(name)), "."}));
}

double Given::seconds(const std::string& name, double fallback) const {
  if (!has(name)) return fallback;
  const double value = parse_number(text(name)).value_or(NAN);
  if (value >= 0 && value <= 1e9) return value;
  throw Failure(join({name, " must be a number from 0 to 1000000000, not ", quote(text(name)), "."}));
}

const Shape& Given::shape(const std::string& name) const {
  if (const Shape* found = Shape::of_side(parse_count(text(name, "9")).value_or(0))) return *found;
  throw Failure(join({name, " must be 4, 6, 8, 9, 12, 16 or 25, not ", quote(text(name)), "."}));
}

void check_seeds(std::int64_t first, std::int64_t count, const std::string& count_flag) {
  if (first + count - 1 <= kMostSeed) return;
  throw Failure(join({"Seeds end at ", kMostSeed, ", so with --seed ", first, ", ", count_flag,
                      " must be from 1 to ", kMostSeed - first + 1, "."}));
}

}  // namespace sudoku::cli
