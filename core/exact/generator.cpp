#include "core/exact/generator.hpp"

#include <array>
#include <numeric>
#include <utility>

#include "core/base/wording.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::exact {
namespace {

// For each difficulty, the weakest filter that finishes its puzzles. No filter finishes extreme ones.
constexpr std::array kGradingFilters{&filter::kAc3Filter, &filter::kSinglesFilter, &filter::kGacFilter,
                                     &filter::kSacFilter};

constexpr int kHard = static_cast<int>(Difficulty::kHard);
constexpr int kExpert = static_cast<int>(Difficulty::kExpert);
constexpr int kNodesPerProof = 2000;
constexpr int kMostLongProofs = 8;

[[gnu::cold]] Error refusal(std::initializer_list<Piece> reason, Difficulty hardest) {
  const auto offered = std::span(kEnumNames<Difficulty>).first(static_cast<int>(hardest) + 1);
  return {join({join(reason), " Choose from: ", listed(offered), "."})};
}

}  // namespace

Result<Difficulty> find_difficulty(std::string_view name) {
  if (const auto named = enum_named<Difficulty>(name)) return *named;
  for (std::size_t index = 0; index < kGradingFilters.size(); ++index) {
    if (name == kGradingFilters[index]->name) return static_cast<Difficulty>(index);
  }
  return refusal({"There is no difficulty \"", name, "\"."}, Difficulty::kExtreme);
}

Difficulty hardest_difficulty(const Shape& shape) {
  return shape.side() == 4   ? Difficulty::kEasy
         : shape.side() < 25 ? Difficulty::kExpert
                             : Difficulty::kExtreme;
}

Result<Generator> Generator::start(const Shape& shape, Difficulty difficulty, std::uint32_t seed) {
  if (difficulty <= hardest_difficulty(shape)) return Generator(shape, static_cast<int>(difficulty), seed);
  return refusal({"The generator makes no ", enum_name(difficulty), " puzzles at ", shape.side(), "×",
                  shape.side(), ", where they are too rare to find."},
                 hardest_difficulty(shape));
}

Generator::Generator(const Shape& shape, int difficulty, std::uint32_t seed)
    : difficulty_(difficulty), random_(seed), puzzle_(shape), order_(shape.cells()) {
  std::iota(order_.begin(), order_.end(), 0);
}

void Generator::advance(std::int64_t steps) {
  // In the order of `Stage`.
  constexpr std::array kSteps{&Generator::fill, &Generator::dig_by_filter, &Generator::dig_by_search,
                              &Generator::grade};
  for (; steps > 0 && !finished(); --steps) (this->*kSteps[static_cast<int>(stage_)])();
}

void Generator::fill() {
  if (!filler_) filler_ = start_learning_engine(Domains(Grid(*puzzle_.shape)), random_.bits64());
  if (filler_->visit().end != Node::End::kSolution) return;
  puzzle_ = filler_->grid();
  filler_.reset();
  if (cost_of(puzzle_) != 0) return;  // it is to be the puzzle's solution, so it is verified like any other
  random_.shuffle(order_.data(), static_cast<int>(order_.size()));
  enter(Stage::kDigByFilter);
}

// A given goes if the filter still finishes the puzzle, which also proves the solution unique.
void Generator::dig_by_filter() {
  const Value value = std::exchange(puzzle_[order_[next_]], kBlank);
  if (!finished_by(std::min(difficulty_, kHard))) puzzle_[order_[next_]] = value;
  if (++next_ < order_.size()) return;
  if (difficulty_ > kHard) return enter(Stage::kDigBySearch);
  enter(difficulty_ == 0 || !finished_by(difficulty_ - 1) ? Stage::kDone : Stage::kFill);
}

// By now `gac` needs every given. One more goes if search proves that its cell can hold no other value,
// which keeps the solution unique. A long proof is given up, and after a few of those so is this stage.
void Generator::dig_by_search() {
  const Cell cell = order_[next_];
  if (puzzle_[cell] != kBlank) {
    const auto finding = trial_.advance(puzzle_, cell, kNodesPerProof);
    if (!finding) return;
    const bool proved = finding == GivenTrial::Finding::kSpare;
    if (proved) puzzle_[cell] = kBlank;
    if (proved && difficulty_ == kExpert) return enter(Stage::kGrade);
    if (finding == GivenTrial::Finding::kTooLong && ++long_proofs_ == kMostLongProofs)
      next_ = order_.size() - 1;
  }
  if (++next_ == order_.size()) enter(difficulty_ == kExpert ? Stage::kFill : Stage::kGrade);
}

// After digging by search, a puzzle is expert if `sac` finishes it, and extreme if not.
void Generator::grade() {
  if (!sac_) sac_ = filter::kSacFilter.start(Domains(puzzle_));
  sac_->advance(1);
  if (!sac_->finished()) return;
  const bool expert = sac_->domains().open_cells() == 0;
  sac_.reset();
  enter(expert == (difficulty_ == kExpert) ? Stage::kDone : Stage::kFill);
}

bool Generator::finished_by(int grade) const {
  const auto filter = kGradingFilters[grade]->start(Domains(puzzle_));
  filter->advance(INT64_MAX);
  return filter->domains().open_cells() == 0;
}

void Generator::enter(Stage later) {
  stage_ = later;
  next_ = 0;
  long_proofs_ = 0;
}

}  // namespace sudoku::exact
