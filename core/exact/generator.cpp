#include "core/exact/generator.hpp"

#include <array>
#include <numeric>
#include <optional>
#include <utility>

#include "core/base/random.hpp"
#include "core/base/wording.hpp"
#include "core/exact/solver.hpp"
#include "core/filter/filter.hpp"

namespace sudoku::exact {
namespace {

// A difficulty's name, and the weakest filter that finishes its puzzles. No filter finishes extreme ones.
struct Grade {
  std::string_view name;
  const filter::FilterKind* filter;
};
constexpr std::array<Grade, 5> kGrades{{
    {"easy", &filter::kAc3Filter},
    {"medium", &filter::kSinglesFilter},
    {"hard", &filter::kGacFilter},
    {"expert", &filter::kSacFilter},
    {"extreme", nullptr},
}};

[[gnu::cold]] Error refusal(std::initializer_list<Piece> reason, Difficulty hardest) {
  std::string message = join(reason) + " Choose from: ";
  for (int index = 0; index <= static_cast<int>(hardest); ++index) {
    message += join({kGrades[index].name, index == static_cast<int>(hardest) ? "." : ", "});
  }
  return {std::move(message)};
}

}  // namespace

std::string_view difficulty_name(Difficulty difficulty) { return kGrades[static_cast<int>(difficulty)].name; }

Result<Difficulty> find_difficulty(std::string_view name) {
  for (std::size_t index = 0; index < kGrades.size(); ++index) {
    const auto [grade, filter] = kGrades[index];
    if (name == grade || (filter != nullptr && name == filter->name)) return static_cast<Difficulty>(index);
  }
  return refusal({"There is no difficulty \"", name, "\"."}, Difficulty::kExtreme);
}

Difficulty hardest_difficulty(const Shape& shape) {
  return shape.side() == 4   ? Difficulty::kEasy
         : shape.side() < 25 ? Difficulty::kExpert
                             : Difficulty::kExtreme;
}

// An attempt fills a grid at random, takes givens away in random order (which the literature calls digging),
// and grades what is left. If that is not the difficulty asked for, another attempt starts.
struct Generator::State {
  enum class Stage { kFill, kDigByFilter, kDigBySearch, kGrade, kDone };

  static constexpr int kHard = static_cast<int>(Difficulty::kHard);
  static constexpr int kExpert = static_cast<int>(Difficulty::kExpert);
  static constexpr int kNodesPerProof = 2000;
  static constexpr int kMostLongProofs = 8;

  State(const Shape& shape, int difficulty, std::uint32_t seed)
      : difficulty(difficulty), random(seed), puzzle(shape), order(shape.cells()) {
    std::iota(order.begin(), order.end(), 0);
  }

  void step() {
    if (stage == Stage::kFill) return fill();
    if (stage == Stage::kDigByFilter) return dig_by_filter();
    if (stage == Stage::kDigBySearch) return dig_by_search();
    grade();
  }

  void fill() {
    if (!filler) filler = start_learning_engine(Domains(Grid(*puzzle.shape)), random.bits64());
    if (filler->visit().end != Node::End::kSolution) return;
    puzzle = filler->grid();
    filler.reset();
    random.shuffle(order.data(), static_cast<int>(order.size()));
    enter(Stage::kDigByFilter);
  }

  // A given goes if the filter still finishes the puzzle, which also proves the solution unique.
  void dig_by_filter() {
    const Value value = std::exchange(puzzle[order[next]], kBlank);
    if (!finished_by(std::min(difficulty, kHard))) puzzle[order[next]] = value;
    if (++next < order.size()) return;
    if (difficulty > kHard) return enter(Stage::kDigBySearch);
    enter(difficulty == 0 || !finished_by(difficulty - 1) ? Stage::kDone : Stage::kFill);
  }

  // By now `gac` needs every given. One more goes if search proves that its cell can hold no other value,
  // which keeps the solution unique. A long proof is given up, and after a few of those so is this stage.
  void dig_by_search() {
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
      if (!found && !proved && ++nodes < kNodesPerProof) return;
      prover.reset();
      if (proved) puzzle[cell] = kBlank;
      if (proved && difficulty == kExpert) return enter(Stage::kGrade);
      if (!found && !proved && ++long_proofs == kMostLongProofs) next = order.size() - 1;
    }
    if (++next == order.size()) enter(difficulty == kExpert ? Stage::kFill : Stage::kGrade);
  }

  void grade() {
    if (!sac) sac = filter::kSacFilter.start(Domains(puzzle));
    sac->advance(1);
    if (!sac->finished()) return;
    const bool expert = sac->domains().open_cells() == 0;
    sac.reset();
    enter(expert == (difficulty == kExpert) ? Stage::kDone : Stage::kFill);
  }

  bool finished_by(int grade) const {
    const auto filter = kGrades[grade].filter->start(Domains(puzzle));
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
  return refusal({"The generator makes no ", difficulty_name(difficulty), " puzzles at ", shape.side(), "×",
                  shape.side(), ", where they are too rare to find."},
                 hardest_difficulty(shape));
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
