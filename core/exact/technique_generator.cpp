#include "core/exact/technique_generator.hpp"

#include "core/base/wording.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::exact {
namespace {

using techniques::Position;
using techniques::Technique;

constexpr std::int64_t kMostWalkSteps = 200'000'000;
constexpr int kNodesADig = 100;

Position unique_position(const Grid& puzzle) {
  return Position({puzzle}, techniques::Uniqueness::kByFilledCells);
}

techniques::Query silent_up_to(const Technique* hardest) {
  return {.up_to = hardest, .nested = false, .described = false};
}

}  // namespace

bool can_generate(const Shape& /*shape*/, const Technique& /*technique*/) { return true; }

Result<TechniqueGenerator> TechniqueGenerator::start(const Shape& shape, const Technique& technique,
                                                     std::uint32_t seed) {
  if (can_generate(shape, technique)) return TechniqueGenerator(shape, technique, seed);
  std::vector<std::string_view> offered;
  for (const Technique& other : techniques::all_techniques()) {
    if (can_generate(shape, other)) offered.push_back(other.name);
  }
  return Error{
      join({"The generator makes no puzzles that need ", technique.name, " at ", shape.side(), "×",
            shape.side(), ", where they are too rare to find. Choose from: ", listed(offered), "."})};
}

TechniqueGenerator::TechniqueGenerator(const Shape& shape, const Technique& technique, std::uint32_t seed)
    : technique_(&technique), random_(seed), steps_left_(kMostWalkSteps), solution_(shape), puzzle_(shape) {}

void TechniqueGenerator::advance(std::int64_t steps) {
  // In the order of `Stage`.
  constexpr std::array kSteps{&TechniqueGenerator::fill, &TechniqueGenerator::dig,
                              &TechniqueGenerator::try_easier, &TechniqueGenerator::try_technique,
                              &TechniqueGenerator::confirm};
  for (; steps > 0 && !finished(); --steps, --steps_left_) (this->*kSteps[static_cast<int>(stage_)])();
}

Result<Grid> TechniqueGenerator::puzzle() const {
  if (stage_ == Stage::kDone) return puzzle_;
  return Error{join({"The generator gave up before it found a puzzle that needs ", technique_->name,
                     ". Another seed may find one."})};
}

void TechniqueGenerator::fill() {
  if (!filler_) filler_ = start_learning_engine(Domains(Grid(*puzzle_.shape)), random_.bits64());
  if (filler_->visit().end != Node::End::kSolution) return;
  puzzle_ = solution_ = filler_->grid();
  filler_.reset();
  if (cost_of(solution_) == 0) start_digging(puzzle_.shape->cells());
}

void TechniqueGenerator::start_digging(int givens) {
  undug_.clear();
  for (int cell = 0; cell < puzzle_.shape->cells(); ++cell) {
    if (puzzle_[cell] != kBlank) undug_.push_back(cell);
  }
  random_.shuffle(undug_.data(), static_cast<int>(undug_.size()));
  to_dig_ = givens;
  stage_ = Stage::kDig;
}

// A given goes if a short search proves that its cell can hold no other value.
void TechniqueGenerator::dig() {
  const Cell cell = undug_.back();
  if (!prover_) {
    Domains otherwise(puzzle_);
    otherwise[cell] ^= puzzle_.shape->all_values();
    prover_.emplace(otherwise);
    nodes_ = 0;
  }
  const bool found = prover_->visit().end == Node::End::kSolution;
  const bool proved = !found && prover_->engine().exhausted();
  if (!found && !proved && ++nodes_ < kNodesADig) return;
  prover_.reset();
  undug_.pop_back();
  if (proved) puzzle_[cell] = kBlank;
  if ((proved && --to_dig_ == 0) || undug_.empty()) start_trying();
}

void TechniqueGenerator::start_trying() {
  const bool has_easier = technique_ != techniques::all_techniques().data();
  path_.emplace(unique_position(puzzle_), silent_up_to(has_easier ? technique_ - 1 : technique_));
  stage_ = has_easier ? Stage::kTryEasier : Stage::kTryTechnique;
}

bool TechniqueGenerator::walk_path() {
  path_->advance(1);
  return path_->finished();
}

void TechniqueGenerator::try_easier() {
  if (!walk_path()) return;
  if (path_->position().solved()) {
    add_given(puzzle_);
    add_given(puzzle_);
    return start_digging(puzzle_.shape->cells());
  }
  const Position stuck = path_->position();
  path_.emplace(stuck, silent_up_to(technique_));
  stage_ = Stage::kTryTechnique;
}

void TechniqueGenerator::try_technique() {
  if (!walk_path()) return;
  if (path_->position().solved()) {
    path_.emplace(unique_position(puzzle_), silent_up_to(nullptr));
    stage_ = Stage::kConfirm;
  } else {
    add_given(path_->position().filled());
    start_trying();
  }
}

// Steps are taken by their rating, which is not quite the order of their techniques.
void TechniqueGenerator::confirm() {
  if (!walk_path()) return;
  if (path_->position().filled() == solution_ && path_->rating().hardest == technique_->name) {
    stage_ = Stage::kDone;
  } else {
    stage_ = Stage::kFill;
  }
}

// Gives one of the cells that are blank in `filled`.
void TechniqueGenerator::add_given(const Grid& filled) {
  int cell = 0;
  do {
    cell = random_.below(filled.shape->cells());
  } while (filled[cell] != kBlank);
  puzzle_[cell] = solution_[cell];
}

}  // namespace sudoku::exact
