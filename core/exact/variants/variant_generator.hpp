#pragma once

#include "core/base/random.hpp"
#include "core/base/result.hpp"
#include "core/grid/puzzle.hpp"

namespace sudoku::exact {

struct GeneratedVariant {
  std::string_view name;
  std::string_view title;
  // Only a jigsaw can do without boxes.
  bool has_side(int side) const {
    return side <= kMaxVariantSide && (name == "jigsaw" || side % 2 == 0 || side % 3 == 0);
  }
};

inline constexpr std::array<GeneratedVariant, 6> kGeneratedVariants{{{"killer", "Killer"},
                                                                     {"jigsaw", "Jigsaw"},
                                                                     {"diagonal", "Diagonal"},
                                                                     {"antiknight", "Anti-knight"},
                                                                     {"kropki", "Kropki"},
                                                                     {"thermo", "Thermo"}}};

// "killer, jigsaw, ..."
std::string list_generated_variants();

// Makes a variant with one solution, a step at a time. The puzzle depends only on the name, the side and the
// seed.
class VariantGenerator {
 public:
  // The error says which names, or which sides, there are.
  static Result<VariantGenerator> start(std::string_view name, int side, std::uint32_t seed);

  void advance(std::int64_t steps);
  bool finished() const { return puzzle_ ? untried_.empty() : attempts_left_ == 0; }
  // Call this once finished. Returns an error if no full grid was found that obeys the rules.
  Result<Puzzle> puzzle() const;

  struct Recipe;

 private:
  VariantGenerator(const Recipe& recipe, const Shape& shape, std::uint32_t seed);
  void try_to_fill();
  void try_to_remove_given();

  const Recipe* recipe_;
  Variant plain_;  // the rules that the full grid is found under
  Random random_;
  int attempts_left_ = 500;
  std::optional<Puzzle> puzzle_;
  Cells untried_;
};

}  // namespace sudoku::exact
