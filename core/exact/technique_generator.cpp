#include "core/exact/technique_generator.hpp"

#include "core/base/text.hpp"
#include "core/filter/filter.hpp"
#include "core/grid/rules.hpp"
#include "core/techniques/ladder.hpp"

namespace sudoku::exact {
namespace {

using techniques::Position;
using techniques::Technique;

constexpr int kNodesADig = 100;
// A large change adds this many givens, and then tries to take so many away. A small one only adds a given.
constexpr int kGivensAdded = 4;
constexpr int kGivensTried = 30;
constexpr Chance kSmallChange(0.6);

// About a minute of work. Steps are quickest at 9×9, where the exact solver has an engine of its own.
std::int64_t most_steps_at(const Shape& shape) { return shape.side() == 9 ? 200'000'000 : 40'000'000; }

// How many changes are tried before a grid is given up. The count starts again at each puzzle in which the
// technique applies.
int patience_at(const Shape& shape) { return shape.cells() / 2; }

// A small grid has little room for a large pattern, or for one that no simpler pattern makes needless.
constexpr std::string_view kTooRareAtSix =
    "naked-triple swordfish hidden-triple naked-quad jellyfish hidden-quad empty-rectangle "
    "simple-colouring finned-swordfish finned-jellyfish sue-de-coq als-xz als-xy-wing forcing-chain";
constexpr std::string_view kTooRareAtEight = "naked-quad hidden-quad";

Position unique_position(const Grid& puzzle) {
  return Position({puzzle}, techniques::Uniqueness::kByFilledCells);
}

Grid after_singles(const Grid& puzzle) {
  const auto singles = filter::kSinglesFilter.start(Domains(puzzle));
  singles->advance(INT64_MAX);
  return singles->domains().decided();
}

// The rating of the technique's easiest form, leaving out its direct ones.
double plainest_rating(const Technique& technique) {
  for (const techniques::Rung& rung : techniques::ladder()) {
    if (rung.technique == &technique && rung.grade != techniques::Grade::kDirect) return rung.rating / 10.0;
  }
  return 0;
}

}  // namespace

bool can_generate(const Shape& shape, const Technique& technique) {
  if (shape.side() == 4) return is_one_of(technique.name, "full-house hidden-single");
  return !is_one_of(technique.name, shape.side() == 6   ? kTooRareAtSix
                                    : shape.side() == 8 ? kTooRareAtEight
                                                        : "");
}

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
    : technique_(&technique),
      rating_(plainest_rating(technique)),
      random_(seed),
      steps_left_(most_steps_at(shape)),
      solution_(shape),
      kept_(shape),
      reached_(shape),
      puzzle_(shape) {}

void TechniqueGenerator::advance(std::int64_t steps) {
  // In the order of `Stage`.
  constexpr std::array kSteps{&TechniqueGenerator::fill,       &TechniqueGenerator::dig,
                              &TechniqueGenerator::try_easier, &TechniqueGenerator::try_technique,
                              &TechniqueGenerator::follow,     &TechniqueGenerator::confirm};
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
  if (cost_of(solution_) != 0) return;  // it is to be the puzzle's solution, so it is verified like any other
  planted_ = plant(*technique_, solution_, random_);
  fitness_ = Fitness::kTooEasy;
  changes_left_ = patience_at(*puzzle_.shape);
  start_digging(puzzle_.shape->cells());
}

// Lists up to `most_givens` givens to try taking away. They are tried from the end of the list, so those that
// the planted pattern needs blank go first.
void TechniqueGenerator::start_digging(int most_givens) {
  untried_.clear();
  for (const Planted kind : {Planted::kFree, Planted::kBlank}) {
    const std::size_t first = untried_.size();
    for (int cell = 0; cell < puzzle_.shape->cells(); ++cell) {
      if (puzzle_[cell] != kBlank && planted_[cell] == kind) untried_.push_back(cell);
    }
    random_.shuffle(untried_.data() + first, static_cast<int>(untried_.size() - first));
  }
  if (std::ssize(untried_) > most_givens) untried_.erase(untried_.begin(), untried_.end() - most_givens);
  stage_ = Stage::kDig;
}

void TechniqueGenerator::dig() {
  if (untried_.empty()) return start_trying();
  const Cell cell = untried_.back();
  const auto finding = trial_.advance(puzzle_, cell, kNodesADig);
  if (!finding) return;
  untried_.pop_back();
  if (finding == GivenTrial::Finding::kSpare) puzzle_[cell] = kBlank;
}

void TechniqueGenerator::start_trying() {
  // The easiest technique has no easier ones to try first.
  if (technique_ == techniques::kTechniques.data()) {
    stage_ = Stage::kFollow;
    return search_from(unique_position(puzzle_), {.up_to = technique_});
  }
  // Most steps are singles, which their filter takes many times as fast.
  const bool past_singles = rating_ > plainest_rating(**techniques::find_technique("naked-single"));
  search_from(unique_position(past_singles ? after_singles(puzzle_) : puzzle_), {.up_to = technique_ - 1});
  stage_ = Stage::kTryEasier;
}

void TechniqueGenerator::search_from(Position position, techniques::Query query) {
  query_ = query;
  query_.nested = query_.described = false;
  search_.emplace(std::move(position), query_);
}

// Does a unit of work, and returns whether the position is solved or has no step that is easy enough.
bool TechniqueGenerator::follow_steps() {
  search_->advance(1);
  if (!search_->finished()) return false;
  if (search_->steps().empty()) return true;
  const techniques::Step& step = search_->steps()[0];
  if (step.technique != technique_->name && step.rating > rating_) return true;
  Position next = search_->position();
  next.apply(step);
  search_.emplace(std::move(next), query_);
  return false;
}

void TechniqueGenerator::try_easier() {
  if (!follow_steps()) return;
  if (search_->position().solved()) return judge(Fitness::kTooEasy);
  search_from(search_->position(), {.only = technique_});
  stage_ = Stage::kTryTechnique;
}

void TechniqueGenerator::try_technique() {
  search_->advance(1);
  if (!search_->finished()) return;
  if (search_->steps().empty()) return judge(Fitness::kTooHard);
  search_from(search_->position(), {.up_to = technique_});
  stage_ = Stage::kFollow;
}

void TechniqueGenerator::follow() {
  if (!follow_steps()) return;
  if (!search_->position().solved()) return judge(Fitness::kOnTheWay);
  path_.emplace(unique_position(puzzle_), techniques::Query{.nested = false, .described = false});
  stage_ = Stage::kConfirm;
}

// Checks the puzzle by the path that rates it. That path has every technique at hand and takes steps in the
// order of their ratings, so it may differ from the one just followed.
void TechniqueGenerator::confirm() {
  path_->advance(1);
  if (!path_->finished()) return;
  if (path_->position().filled() == solution_ && path_->rating().hardest == technique_->name) {
    stage_ = Stage::kDone;
  } else {
    judge(Fitness::kTooEasy);
  }
}

// Keeps or drops the puzzle on trial, and makes the next.
void TechniqueGenerator::judge(Fitness fitness) {
  if (fitness >= fitness_) {
    if (fitness == Fitness::kOnTheWay) changes_left_ = patience_at(*puzzle_.shape);
    fitness_ = fitness;
    kept_ = puzzle_;
    reached_ = fitness == Fitness::kTooEasy ? puzzle_ : search_->position().filled();
  }
  puzzle_ = kept_;
  if (--changes_left_ == 0 || !add_given()) {
    stage_ = Stage::kFill;
  } else if (fitness_ == Fitness::kOnTheWay ||
             (fitness_ == Fitness::kTooHard && random_.happens(kSmallChange))) {
    start_trying();
  } else {
    for (int added = 1; added < kGivensAdded; ++added) add_given();
    start_digging(kGivensTried);
  }
}

// Adds a given, at random, in a cell that the techniques left open. Returns false if there is none.
bool TechniqueGenerator::add_given() {
  std::vector<int> open;
  for (int cell = 0; cell < puzzle_.shape->cells(); ++cell) {
    if (reached_[cell] == kBlank && planted_[cell] != Planted::kBlank) open.push_back(cell);
  }
  if (open.empty()) return false;
  const int cell = open[random_.below(static_cast<int>(open.size()))];
  puzzle_[cell] = solution_[cell];
  return true;
}

}  // namespace sudoku::exact
