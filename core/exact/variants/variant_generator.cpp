#include "core/exact/variants/variant_generator.hpp"

#include <algorithm>
#include <numeric>

#include "core/base/text.hpp"
#include "core/exact/check.hpp"
#include "core/exact/variants/clue_setting.hpp"
#include "core/grid/rules.hpp"
#include "core/variants/catalogue.hpp"

namespace sudoku::exact {

struct VariantGenerator::Recipe {
  const GeneratedVariant* variant;
  std::array<const RuleKind*, 2> switches = {};
  void (*set_clues)(Variant&, const Grid& solution, Random&) = nullptr;
};

namespace {

constexpr std::array<VariantGenerator::Recipe, kGeneratedVariants.size()> kRecipes{{
    {&kGeneratedVariants[0], {}, set_cages},
    {&kGeneratedVariants[1], {}, set_irregular_regions},
    {&kGeneratedVariants[2], {&variants::kRisingDiagonal, &variants::kFallingDiagonal}},
    {&kGeneratedVariants[3], {&variants::kAntiKnight}},
    {&kGeneratedVariants[4], {}, set_dots},
    {&kGeneratedVariants[5], {}, set_thermometers},
}};

constexpr std::int64_t kNodesAFill = 20000;
// A given stays unless this many nodes prove it needless. So the puzzle never needs a deep search.
constexpr std::int64_t kNodesAProof = 20;

// Rows are too thin to be bent into a jigsaw, so a prime side starts from these: bands of two rows, the last
// of three, each cut into regions from left to right.
std::vector<int> compact_regions(int side) {
  std::vector<int> regions(side * side);
  for (int cell = 0; cell < side * side; ++cell) {
    const int top = std::min(cell / side / 2 * 2, side - 3);
    const int height = top == side - 3 ? 3 : 2;
    regions[cell] = top + (cell % side * height + cell / side - top) / side;
  }
  return regions;
}

}  // namespace

std::string list_generated_variants() { return listed(kGeneratedVariants, &GeneratedVariant::name); }

Result<VariantGenerator> VariantGenerator::start(std::string_view name, int side, std::uint32_t seed) {
  const auto recipe =
      std::ranges::find(kRecipes, name, [](const Recipe& each) { return each.variant->name; });
  if (recipe == kRecipes.end())
    return Error{
        join({"There is no variant ", quote(name), ". The variants are: ", list_generated_variants(), "."})};
  const Shape* shape = Shape::of_variant_side(side);
  if (shape == nullptr || !recipe->variant->has_side(side)) {
    return Error{join({"The size of the variant ", name, " must be ",
                       recipe->variant->has_side(5) ? "from 4 to 16" : "4, 6, 8, 9, 10, 12, 14, 15 or 16",
                       ", not ", side, "."})};
  }
  return VariantGenerator(*recipe, *shape, seed);
}

VariantGenerator::VariantGenerator(const Recipe& recipe, const Shape& shape, std::uint32_t seed)
    : recipe_(&recipe), plain_{&shape, boxes_of(shape)}, random_(seed) {
  for (const RuleKind* kind : recipe.switches) {
    if (kind != nullptr) plain_.clues.push_back({kind});
  }
  if (recipe.set_clues == set_irregular_regions && !shape.has_boxes())
    plain_.regions = compact_regions(shape.side());
}

void VariantGenerator::advance(std::int64_t steps) {
  for (; steps > 0 && !finished(); --steps) puzzle_ ? try_to_remove_given() : try_to_fill();
}

// The solver always guesses the lowest value, so its grids would all look alike. A few random givens
// beforehand, and a random renaming of the values afterwards, make them vary.
void VariantGenerator::try_to_fill() {
  --attempts_left_;
  const Shape& shape = *plain_.shape;
  Cells cells = shuffled_cells(plain_, random_);
  Puzzle seeded{.givens = Grid(shape), .rules = Rules(plain_)};
  for (int value = 1; value <= shape.side(); ++value) seeded.givens[cells[value]] = value;
  SolutionCounter counter(seeded.domains(), 1);
  counter.advance(kNodesAFill);
  if (counter.count() == 0) return;

  std::vector<Value> renamed(shape.side());
  std::iota(renamed.begin(), renamed.end(), 1);
  random_.shuffle(renamed.data(), renamed.size());
  Grid solution = counter.solutions()[0];
  for (Value& value : solution.values) value = renamed[value - 1];

  Variant variant = plain_;
  if (recipe_->set_clues != nullptr) recipe_->set_clues(variant, solution, random_);
  if (variant.clues.empty() && variant.regions == plain_.regions) return;
  Puzzle full{.givens = solution, .rules = Rules(std::move(variant))};
  if (!solves(solution, full)) return;
  puzzle_ = std::move(full);
  random_.shuffle(cells.data(), cells.size());
  untried_ = std::move(cells);
}

// The puzzle stays unique without a given if it has no solution with another value there.
void VariantGenerator::try_to_remove_given() {
  const Cell cell = untried_.back();
  untried_.pop_back();
  Domains otherwise = puzzle_->domains();
  otherwise[cell] ^= plain_.shape->all_values();
  SolutionCounter counter(otherwise, 1);
  counter.advance(kNodesAProof);
  if (counter.verdict() == Verdict::kNone) puzzle_->givens[cell] = kBlank;
}

Result<Puzzle> VariantGenerator::puzzle() const {
  if (puzzle_) return *puzzle_;
  return Error{join(
      {"No full grid of size ", plain_.side(), " was found for the variant ", recipe_->variant->name, "."})};
}

}  // namespace sudoku::exact
