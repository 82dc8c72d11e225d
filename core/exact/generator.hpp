#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

#include "core/base/result.hpp"
#include "core/grid/grid.hpp"

namespace sudoku::exact {

// The weakest filter that finishes a puzzle: ac3, singles, gac, sac, or none of them.
enum class Difficulty { kEasy, kMedium, kHard, kExpert, kExtreme };

// "easy", "medium", "hard", "expert", "extreme"
std::string_view difficulty_name(Difficulty difficulty);
// Takes those names, and the filters' names.
Result<Difficulty> find_difficulty(std::string_view name);

// A size offers every difficulty up to this one. Harder puzzles of that size are too rare to meet by chance.
Difficulty hardest_difficulty(const Shape& shape);

// Makes a puzzle with one solution, a slice at a time, so that its caller can stop it.
class Generator {
 public:
  // Refuses a difficulty that this size does not offer.
  static Result<Generator> start(const Shape& shape, Difficulty difficulty, std::uint32_t seed);
  Generator(Generator&&) noexcept;
  ~Generator();

  // Does up to this many small steps. The puzzle does not depend on how they are sliced.
  void advance(std::int64_t steps);
  bool finished() const;
  const Grid& puzzle() const;

 private:
  struct State;
  explicit Generator(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

}  // namespace sudoku::exact
