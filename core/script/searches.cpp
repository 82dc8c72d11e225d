#include "core/script/searches.hpp"

namespace sudoku::script {
namespace {

using search::PackedEgg;

class ScriptedSearch final : public search::SearchOf<ScriptedSearch, search::RowSearch> {
 public:
  // RowSearch is given no arguments, or it would mistake a script's parameter named `chain` for its own.
  ScriptedSearch(const Script& script, const search::Problem& problem, const search::Arguments& arguments,
                 std::uint32_t seed)
      : SearchOf(problem, search::Arguments{}, seed),
        toolkit_(std::make_shared<search::Toolkit>(problem.domains)),
        program_(script.open(*toolkit_, domains().sets(), arguments)) {
    toolkit_->lend(*this, nullptr);
    program_->init();
  }
  ScriptedSearch(const ScriptedSearch& other)
      : SearchOf(other), toolkit_(other.toolkit_), program_(other.program_->clone()) {}

  void iterate(search::Unwatched& /*observer*/) {
    toolkit_->lend(*this, nullptr);
    program_->step(false);
  }

  void iterate(search::Recorder& recorder) {
    toolkit_->lend(*this, &recorder);
    program_->step(true);
    if (!recorder.events.empty()) return;
    recorder.keep(search::event_of(search::EventKind::kNote, -1, {}, {"This step made no egg."}));
  }

  std::vector<search::Egg> population() const override { return program_->population(); }
  std::size_t bytes() const override { return sizeof *this + best_so_far_->bytes() + program_->bytes(); }

 private:
  std::shared_ptr<search::Toolkit> toolkit_;  // it keeps nothing between steps, so the checkpoints share it
  std::unique_ptr<Program> program_;
};

// A watcher is shown a mutation as swaps, so this finds some that turn each row into what it has become.
void log_as_swaps(PackedEgg before, const PackedEgg& after, std::vector<search::RowWork>& log) {
  for (int row = 0; row < before.side(); ++row) {
    search::RowWork work{.row = row};
    Value* values = before.values_of(row);
    for (int position = 0; position < before.side(); ++position) {
      Value* holder = std::find(values + position, values + before.side(), after.values_of(row)[position]);
      if (holder == values + position) continue;
      std::swap(values[position], *holder);
      work.swaps.push_back({position, static_cast<int>(holder - values)});
    }
    if (!work.swaps.empty()) log.push_back(std::move(work));
  }
}

class ScriptedMutation final : public search::Mutation {
 public:
  ScriptedMutation(const Script& script, const search::Problem& problem, const search::Arguments& arguments)
      : toolkit_(problem.domains),
        program_(script.open(toolkit_, problem.domains.in_own_units(), arguments)) {}

  void apply(search::RowSearch& search, PackedEgg& egg, search::RowLog log) override {
    toolkit_.lend(search, nullptr);
    toolkit_.slot(0).copy_from(egg);
    program_->mutate();
    if (log != nullptr) log_as_swaps(egg, toolkit_.slot(0), *log);
    egg.copy_from(toolkit_.slot(0));
  }

 private:
  search::Toolkit toolkit_;
  std::unique_ptr<Program> program_;
};

}  // namespace

std::unique_ptr<search::Search> start_whole_script(const Script& script, const search::Problem& problem,
                                                   const search::Arguments& arguments, std::uint32_t seed) {
  return std::make_unique<ScriptedSearch>(script, problem, arguments, seed);
}

std::shared_ptr<search::Mutation> scripted_mutation(const Script& script, const search::Problem& problem,
                                                    const search::Arguments& arguments) {
  return std::make_shared<ScriptedMutation>(script, problem, arguments);
}

}  // namespace sudoku::script
