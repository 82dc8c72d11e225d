// "Strike what this revision removes."
#include "core/base/wording.hpp"
#include "core/exercise/kinds.hpp"
#include "core/techniques/geometry.hpp"
#include "core/techniques/sentences.hpp"

namespace sudoku::exercise {
namespace {

using namespace techniques;
using filter::CauseKind;

constexpr int kMostReasonsTold = 3;
constexpr int kMostCellsNamed = 4;

class RevisionExaminer final : public Examiner {
 public:
  RevisionExaminer(const Puzzle& puzzle, const filter::FilterKind& kind, int revision,
                   const std::vector<replay::Pick>& picks)
      : Examiner(puzzle.shape()),
        track_(kind, puzzle.domains(), picks),
        before_(puzzle.domains()),
        from_(revision) {
    task_.filled = puzzle.givens.values;
  }

  bool advance() override {
    const bool finished = track_.record(1);
    if (const Domains& now = track_.frontier().domains(); now != before_) {
      if (track_.length() > from_) return set_revision();
      before_ = now;
      last_pruning_ = track_.length();
    }
    if (!finished) return false;
    const std::string_view name = track_.kind()->name;
    if (last_pruning_ > 0) {
      return refuse(join({"For the exercise \"revision\", revision must be from 0 to ", last_pruning_ - 1,
                          ", not ", from_, ". After that, the filter ", name, " removes nothing."}));
    }
    return refuse(join({"The exercise \"revision\" needs a filter that removes a value, and ", name,
                        " removes none from this puzzle. Choose another puzzle, or a filter from: ",
                        listed(filter::filter_kinds().subspan(1), &filter::FilterKind::name), "."}));
  }

 private:
  bool set_revision() {
    revision_ = *track_.view(track_.length()).last;
    task_.cells = revision_.step ? revision_.step->cells : revision_.cells;
    task_.is_arc = revision_.cells.size() == 2;
    task_.unit = revision_.unit;
    // A given has nothing to strike, unless the puzzle is so wrong that one of them is about to lose its
    // value.
    bool spares_givens = true;
    for (const filter::Removal& removal : revision_.removals)
      spares_givens &= task_.filled[removal.cell] == kBlank;
    task_.candidates = before_.sets;
    for (int cell = 0; spares_givens && cell < shape_.cells(); ++cell) {
      if (task_.filled[cell] != kBlank) task_.candidates[cell] = 0;
    }
    return set(join({what_is_revised(), " Strike what it removes."}), {as_step()});
  }

  bool has_cause(CauseKind cause) const {
    return std::ranges::count(revision_.removals, cause, &filter::Removal::cause) > 0;
  }

  // A unit can be revised by several rules, and one revision may apply only some of them. So the prompt says
  // which rules this one applies.
  std::string what_is_revised() const {
    if (revision_.step) {
      const bool names_cells = !task_.cells.empty() && std::ssize(task_.cells) <= kMostCellsNamed;
      return say(shape_,
                 names_cells ? "The filter applies %0 at %1. %2" : "The filter applies %0 as marked. %2",
                 {the_text(revision_.label), the_cells(task_.cells), the_text(revision_.step->where)});
    }
    if (task_.is_arc) return join({"The filter revises the arc ", revision_.label, "."});
    if (has_cause(CauseKind::kRefuted))
      return join({"The filter puts a value on trial: ", revision_.label, "."});
    if (task_.unit < 0) return join({"The filter revises the decided cell ", revision_.label, "."});
    const char* rule = has_cause(CauseKind::kHallSet)        ? "cells that use up their values between them"
                       : has_cause(CauseKind::kHiddenSingle) ? "values with only one place"
                                                             : "";
    const bool by_peers = has_cause(CauseKind::kPeer);
    return join({"The filter revises ", revision_.label, ", looking for ", by_peers ? "decided cells" : "",
                 by_peers && *rule != '\0' ? " and then for " : "", rule, "."});
  }

  Step as_step() const {
    Step step = revision_.step.value_or(Step{});
    step.removals.clear();
    step.placements.clear();
    step.sentence = revision_.sentence;
    for (const filter::Removal& removal : revision_.removals) {
      for (const int value : values_in(removal.values)) step.removals.push_back({removal.cell, value});
      if (revision_.step) continue;
      for (const int cell : removal.cause_cells) step.cells.push_back(cell);
      if (removal.cause == CauseKind::kHiddenSingle)
        step.first_colour.push_back({removal.cell, lowest(removal.cause_values)});
    }
    if (task_.unit < 0) return step;
    step.units = {task_.unit};
    // The sentence of a unit's revision only counts what goes, so the first few reasons follow it.
    const filter::Removal* told = nullptr;
    int reasons = 0;
    for (const filter::Removal& removal : revision_.removals) {
      const bool is_new = told == nullptr || told->cause_values != removal.cause_values;
      if (!is_new || step.sentence.find(removal.sentence) != std::string::npos) continue;
      if (++reasons > kMostReasonsTold) break;
      step.sentence += join({" ", removal.sentence});
      told = &removal;
    }
    return step;
  }

  // A decided cell is drawn as filled, unless it is one that loses a value.
  Feedback explain(const Step& step) const override {
    Feedback feedback{.step = step, .filled = before_.decided().values, .candidates = before_.sets};
    for (const Candidate& removal : step.removals) feedback.filled[removal.cell] = kBlank;
    return feedback;
  }

  std::string why_wrong(Candidate candidate) const override {
    const int cell = candidate.cell;
    const int value = candidate.value;
    // A decided peer may rule the value out in some other revision. The reader who struck it for that reason
    // is told so.
    int holder = -1;
    for (const int peer : shape_.peers_of(cell)) {
      if (before_[peer] == set_of(value)) holder = peer;
    }
    const int source = task_.cells.empty() ? 0 : task_.cells.back();
    const auto tell = [&](std::string_view pattern) {
      return say(
          shape_, pattern,
          {the_value(value), the_cell(cell), the_cell(source), the_unit(task_.unit), the_cell(holder)});
    };
    return join({tell("%0 stays in %1: "), tell(why_it_stays(candidate)),
                 holder < 0 ? "" : tell(" %4 does rule it out, but that takes another revision.")});
  }

  // A pattern for `say`: %0 is the value, %1 its cell, %2 the cell that is the cause, and %3 the unit.
  const char* why_it_stays(Candidate candidate) const {
    const auto [cell, value] = candidate;
    if (task_.is_arc) {
      return cell == task_.cells[0] ? "%2 can take a different value, which supports it."
                                    : "an arc’s revision changes only its first cell.";
    }
    if (has_cause(CauseKind::kRefuted)) return "a trial can remove only the value that it tries.";
    if (task_.unit >= 0 && !lies_in(shape_, cell, task_.unit)) return "that cell is outside %3.";
    if (track_.frontier().dead_end()) return "this revision stops at a cell with no value left.";
    if (is_single(before_[cell])) return "it is that cell’s last value.";
    if (revision_.step) return "this step’s pattern does not rule it out.";
    if (task_.unit < 0) {
      return sees(shape_, cell, task_.cells[0]) ? "%2 holds a different value, and rules out only that one."
                                                : "that cell shares no row, column or box with %2.";
    }
    if (has_cause(CauseKind::kHallSet)) return "there is a way to fill %3 that puts it there.";
    if (!has_cause(CauseKind::kHiddenSingle)) return "no other cell of %3 is decided as %0 yet.";
    return has_cause(CauseKind::kPeer)
               ? "no decided cell of %3 holds it, and no other value needs that cell as its only place."
               : "no other value has that cell as its only place in %3.";
  }

  replay::FilterTrack track_;
  Domains before_;  // the domains before the revision that is asked about
  int from_;        // the exercise is the first revision after this many that removes something
  int last_pruning_ = 0;
  filter::Revision revision_;
};

}  // namespace

std::unique_ptr<Examiner> examine_revision(const Puzzle& puzzle, const filter::FilterKind& kind, int revision,
                                           const std::vector<replay::Pick>& picks) {
  return std::make_unique<RevisionExaminer>(puzzle, kind, revision, picks);
}

}  // namespace sudoku::exercise
