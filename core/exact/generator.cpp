#include "core/exact/generator.hpp"

#include <array>
#include <numeric>
#include <optional>
#include <utility>

#include "core/base/random.hpp"
#include "core/exact/solver.hpp"
#include "core/filter/filter.hpp"

namespace sudoku::exact {
namespace {

constexpr std::array<std::string_view, 5> kDifficultyNames{"easy", "medium", "hard", "expert", "extreme"};

// The filter that finishes puzzles of this difficulty. No filter finishes extreme ones.
const filter::FilterKind& filter_for(int difficulty) { return *filter::filter_kinds()[difficulty + 1]; }

[[gnu::cold]] Error offer(std::string message, int hardest) {
  message += " Choose from: ";
  for (int index = 0; index <= hardest; ++index) {
    message.append(kDifficultyNames[index]).append(index == hardest ? "." : ", ");
  }
  return {std::move(message)};
}

}  // namespace

std::string_view difficulty_name(Difficulty difficulty) {
  return kDifficultyNames[static_cast<int>(difficulty)];
}

Result<Difficulty> find_difficulty(std::string_view name) {
  constexpr int kExtreme = static_cast<int>(Difficulty::kExtreme);
  for (int index = 0; index <= kExtreme; ++index) {
    if (name == kDifficultyNames[index] || (index < kExtreme && name == filter_for(index).name)) {
      return static_cast<Difficulty>(index);
    }
  }
  return offer(std::string("There is no difficulty \"").append(name).append("\"."), kExtreme);
}

Difficulty hardest_difficulty(const Shape& shape) {
  return shape.side() == 4   ? Difficulty::kEasy
         : shape.side() < 25 ? Difficulty::kExpert
                             : Difficulty::kExtreme;
}

// An attempt fills a grid at random, takes givens away, and grades what is left. A wrong grade starts
// another.
struct Generator::State {
  enum class Stage { kFill, kThin, kThinFurther, kGrade, kDone };

  static constexpr int kHard = static_cast<int>(Difficulty::kHard);
  static constexpr int kExpert = static_cast<int>(Difficulty::kExpert);
  static constexpr int kNodesAProof = 2000;
  static constexpr int kLongProofs = 8;

  State(const Shape& shape, int difficulty, std::uint32_t seed)
      : difficulty(difficulty), random(seed), puzzle(shape), order(shape.cells()) {
    std::iota(order.begin(), order.end(), 0);
  }

  void step() {
    if (stage == Stage::kFill) return fill();
    if (stage == Stage::kThin) return thin();
    if (stage == Stage::kThinFurther) return thin_further();
    grade();
  }

  void fill() {
    if (!filler) filler = start_learning_engine(Domains(Grid(*puzzle.shape)), random.bits64());
    if (filler->visit().end != Node::End::kSolution) return;
    puzzle = filler->grid();
    filler.reset();
    random.shuffle(order.data(), static_cast<int>(order.size()));
    enter(Stage::kThin);
  }

  // A given goes if the filter still finishes the puzzle, which also proves the solution unique.
  void thin() {
    const Value value = std::exchange(puzzle[order[next]], kBlank);
    if (!finished_by(std::min(difficulty, kHard))) puzzle[order[next]] = value;
    if (++next < order.size()) return;
    if (difficulty > kHard) return enter(Stage::kThinFurther);
    enter(difficulty == 0 || !finished_by(difficulty - 1) ? Stage::kDone : Stage::kFill);
  }

  // Now `gac` needs every given. One goes if search proves that its cell can hold nothing else.
  void thin_further() {
    const Cell cell = order[next];
    if (puzzle[cell] != kBlank) {
      if (!prover) {
        Domains otherwise(puzzle);
        otherwise[cell] ^= puzzle.shape->all_values();
        prover.emplace(otherwise);
        nodes = 0;
      }
      const bool found = prover->visit().end == Node::End::kSolution;
      const bool proved = !found && prover->engine().exhausted();
      if (!found && !proved && ++nodes < kNodesAProof) return;
      prover.reset();
      if (proved) puzzle[cell] = kBlank;
      if (proved && difficulty == kExpert) return enter(Stage::kGrade);
      if (!found && !proved && ++long_proofs == kLongProofs) next = order.size() - 1;
    }
    if (++next == order.size()) enter(difficulty == kExpert ? Stage::kFill : Stage::kGrade);
  }

  void grade() {
    if (!sac) sac = filter_for(kExpert).start(Domains(puzzle));
    sac->advance(1);
    if (!sac->finished()) return;
    const bool expert = sac->domains().open_cells() == 0;
    sac.reset();
    enter(expert == (difficulty == kExpert) ? Stage::kDone : Stage::kFill);
  }

  bool finished_by(int grade) const {
    const auto filter = filter_for(grade).start(Domains(puzzle));
    filter->advance(INT64_MAX);
    return filter->domains().open_cells() == 0;
  }

  void enter(Stage later) {
    stage = later;
    next = 0;
    long_proofs = 0;
  }

  int difficulty;
  Random random;
  Grid puzzle;
  std::vector<Cell> order;  // in which givens are tried
  std::size_t next = 0;
  Stage stage = Stage::kFill;
  std::unique_ptr<Engine> filler;
  std::optional<Solver> prover;
  int nodes = 0;
  int long_proofs = 0;
  std::unique_ptr<filter::Filter> sac;
};

Result<Generator> Generator::start(const Shape& shape, Difficulty difficulty, std::uint32_t seed) {
  if (difficulty <= hardest_difficulty(shape)) {
    return Generator(std::make_unique<State>(shape, static_cast<int>(difficulty), seed));
  }
  const std::string side = std::to_string(shape.side());
  std::string message = "The generator makes no ";
  message.append(difficulty_name(difficulty)).append(" puzzles at ").append(side).append("×").append(side);
  return offer(message.append(", where they are too rare to find."),
               static_cast<int>(hardest_difficulty(shape)));
}

Generator::Generator(std::unique_ptr<State> state) : state_(std::move(state)) {}
Generator::Generator(Generator&&) noexcept = default;
Generator::~Generator() = default;

void Generator::advance(std::int64_t steps) {
  for (; steps > 0 && !finished(); --steps) state_->step();
}

bool Generator::finished() const { return state_->stage == State::Stage::kDone; }
const Grid& Generator::puzzle() const { return state_->puzzle; }

}  // namespace sudoku::exact
