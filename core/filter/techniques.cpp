#include <map>

#include "core/filter/narration.hpp"
#include "core/filter/propagation.hpp"
#include "core/techniques/step_search.hpp"

namespace sudoku::filter {
namespace {

using techniques::Step;

constexpr std::array<std::string_view, 11> kTechniquesPseudocode{
    "Q ← every decided cell, then every technique, easiest first",
    "while Q is not empty and every cell has a value",
    "  if Q holds a cell, take it",
    "    remove its value from its peers",
    "  else if a value has no place in a unit, return false",
    "  else take techniques until one applies",
    "    remove the values that its step rules out",
    "    put every technique back in Q",
    "  add to Q the cells just decided",
    "  if every cell is decided, drop the techniques from Q",
    "return true",
};

// The solving techniques as propagators. A decided cell counts as filled, so a naked single is the revision
// of that cell, as in `singles`. Any other step is one revision, which may take many units of work to find.
class Techniques final : public Propagation {
 public:
  explicit Techniques(const Domains& start) : Propagation(start), queue_(start) {}
  std::unique_ptr<Filter> clone() const override { return std::make_unique<Techniques>(*this); }

  void advance(std::int64_t units) override {
    for (; units > 0 && !finished(); --units) {
      if (head().kind == Entry::kTechniques && !look_for_step()) continue;
      revise(take());
      ++revisions_;
    }
  }

  std::vector<std::string> queue_labels(int at_most) const override {
    std::vector<std::string> labels;
    if (finished()) return labels;
    for (const Cell cell : queue_.cells()) labels.push_back(label_of({Entry::kDecidedCell, cell}, domains_));
    for (const techniques::Technique& technique : techniques::all_techniques()) {
      if (techniques_wait() && is_queued(technique)) labels.emplace_back(technique.title);
    }
    labels.resize(std::min<std::size_t>(labels.size(), at_most));
    return labels;
  }

  void remove(const Deduction& deduction) { apply(deduction, queue_); }

 private:
  enum Line { kPeersLine = 3, kNoPlaceLine, kNoTechniqueLine, kStepLine };

  // Full houses and naked singles are not shown in the queue, since revising the decided cells does their
  // work. Nor are the uniqueness techniques, which a filter never uses.
  static bool is_queued(const techniques::Technique& technique) {
    return !technique.needs_uniqueness && technique.name != "full-house" && technique.name != "naked-single";
  }
  bool techniques_wait() const { return !exhausted_ && !queue_.all_decided(); }
  bool queue_empty() const override { return queue_.cells().empty() && !techniques_wait(); }
  int queued() const override {
    const auto waiting =
        techniques_wait() ? std::ranges::count_if(techniques::all_techniques(), is_queued) : 0;
    return static_cast<int>(std::ssize(queue_.cells()) + waiting);
  }

  // What is revised next: a decided cell, or else a unit in which some value has no place, or else the
  // techniques.
  Entry head() const {
    if (!queue_.cells().empty()) return {Entry::kDecidedCell, queue_.cells().front()};
    const Shape& shape = *domains_.shape;
    for (int unit = 0; unit < shape.units() && !search_; ++unit) {
      ValueSet possible = 0;
      for (const Cell cell : shape.cells_of(unit)) possible |= domains_[cell];
      if (possible != shape.all_values()) return {.kind = Entry::kUnit, .unit = unit};
    }
    return {Entry::kTechniques};
  }

  Entry take() override { return queue_.cells().empty() ? head() : queue_.take(); }

  int revise(const Entry& entry) override {
    if (entry.kind == Entry::kDecidedCell) {
      apply_naked_single(*this, entry.cell);
      return kPeersLine;
    }
    if (entry.kind == Entry::kUnit) {
      apply_hall_sets(*this, entry.unit);
      return kNoPlaceLine;
    }
    while (!look_for_step()) continue;
    last_step_ = &found_->at(domains_.sets);
    exhausted_ = last_step_->empty();
    if (exhausted_) return kNoTechniqueLine;
    for (const auto& [cell, value] : last_step_->front().removals) rule_out(cell, set_of(value));
    for (const auto& [cell, value] : last_step_->front().placements) rule_out(cell, ~set_of(value));
    return kStepLine;
  }

  int revise_out_of_turn(int unit) override {
    search_.reset();
    const bool changed = revise_arcs_within(*this, unit);
    return !failed() && apply_hidden_singles(*this, unit) && !changed ? kStepLine : kPeersLine;
  }

  // Does a unit of work, and returns whether it is now known which step comes next, or that none does.
  bool look_for_step() {
    if (!search_) {
      if (found_->contains(domains_.sets)) return true;
      search_.emplace(techniques::Position({domains_.decided(), domains_.sets}),
                      techniques::Query{.nested = false});
    }
    search_->advance(1);
    if (!search_->finished()) return false;
    found_->emplace(domains_.sets, search_->steps());
    search_.reset();
    return true;
  }

  void rule_out(int cell, ValueSet values) {
    values &= domains_[cell];
    if (values != 0 && !failed()) remove({cell, values, CauseKind::kTechnique, 0});
  }

  Revision describe(const Entry& entry, int line, std::span<const Deduction> deductions) const override {
    if (entry.kind != Entry::kTechniques) return narrate(entry, line, deductions, domains_);
    return narrate_step(exhausted_ ? nullptr : &last_step_->front(), line, deductions, domains_);
  }

  CellQueue queue_;
  bool exhausted_ = false;  // no technique applies
  std::optional<techniques::StepSearch> search_;
  // The step that follows each state met so far, if one does. Copies share this, so that a timeline which
  // replays from a checkpoint need not repeat a search that took seconds.
  using Steps = std::map<std::vector<ValueSet>, std::vector<Step>>;
  std::shared_ptr<Steps> found_ = std::make_shared<Steps>();
  const std::vector<Step>* last_step_ = nullptr;
};

}  // namespace

const FilterKind kTechniquesFilter{
    .name = "techniques",
    .title = "Human techniques",
    .summary =
        "Takes the easiest step that a person could, from singles to forcing chains. It never assumes that "
        "the solution is unique, never nests a forcing chain, and never calls the exact solver.",
    .citation = "The named techniques of solving by hand, in the order of Sudoku Explainer's ratings",
    .pseudocode = kTechniquesPseudocode,
    .start = start_as<Techniques>,
    .largest_batch = 1,  // a unit of a chain's search takes a thousand times as long as one of a single's
    .order_matters = true,
    .takes_variants = false,
};

}  // namespace sudoku::filter
