// "Find the hidden single", or any other technique's step.
#include "core/base/text.hpp"
#include "core/exercise/kinds.hpp"
#include "core/solve/proof.hpp"
#include "core/techniques/geometry.hpp"
#include "core/techniques/sentences.hpp"
#include "core/techniques/step_search.hpp"

namespace sudoku::exercise {
namespace {

using namespace techniques;

// "a Hidden Single", "an X-Wing", "a case of Pointing"
std::string with_article(const Technique& technique) {
  const bool is_activity = technique.name.ends_with("ing") && !technique.name.ends_with("wing");
  return join({is_activity ? "a case of " : has("AEX", technique.title[0]) ? "an " : "a ", technique.title});
}

// Why a technique does not remove the value %0 from the cell %1, as a pattern for `say`. %2 is the size
// of its pattern, such as three for a triple.
const char* what_is_lacking(std::string_view name) {
  if (name == "pointing") return "no other box has several places for %0, all in that cell’s row or column.";
  if (name == "claiming") return "no other row or column has several places for %0, all in that cell’s box.";
  if (name.starts_with("naked"))
    return "no other cells use it up in this way. Look for %2 cells of a unit with just %2 values between "
           "them.";
  if (name.starts_with("hidden") && name != "hidden-rectangle")
    return "no other values crowd it out in this way. Look for %2 values with just %2 places in a unit.";
  if (is_one_of(name, "x-wing swordfish jellyfish")) {
    return "no such fish covers it. Look for %2 rows that confine a value to %2 columns, or the other way "
           "round.";
  }
  return "no such pattern rules it out there.";
}

int pattern_size(std::string_view name) {
  return has(name, "triple") || name == "swordfish" ? 3 : has(name, "quad") || name == "jellyfish" ? 4 : 2;
}

// Walks along the solving path until it comes to a position where the technique applies. Every step of that
// technique there is a right answer.
class TechniqueExaminer final : public Examiner {
 public:
  TechniqueExaminer(const Puzzle& puzzle, const Technique* technique)
      : Examiner(puzzle.shape()),
        puzzle_(puzzle),
        proof_(puzzle, puzzle.givens),
        sought_(technique),
        is_named_(technique != nullptr) {}

  bool advance() override {
    if (!proof_.finished()) {
      proof_.advance(kNodesAUnit);
      return false;
    }
    if (!path_) {
      if (proof_.verdict() == exact::Verdict::kNone)
        return refuse_puzzle("has a solution. This one has none.");
      path_.emplace(Position(puzzle_, proof_.uniqueness()), Query{.nested = may_nest(), .described = false});
    }
    if (sought_ != nullptr) {
      const bool any_single = !is_named_ && sought_ <= kHardestSingle;
      if (!search_) {
        search_.emplace(path_->position(), Query{.only = any_single ? nullptr : sought_,
                                                 .up_to = any_single ? kHardestSingle : nullptr,
                                                 .all = true,
                                                 .nested = may_nest()});
      }
      search_->advance(1);
      if (!search_->finished()) return false;
      if (!search_->steps().empty()) return set_search();
    }
    return follow_path();
  }

 private:
  // Nested chains cannot solve a puzzle that has several solutions, and they take a long time to fail.
  bool may_nest() const { return proof_.verdict() != exact::Verdict::kMultiple; }

  bool refuse_puzzle(std::string_view need) {
    return refuse(
        join({"The exercise \"", is_named_ ? sought_->name : "next", "\" needs a puzzle that ", need}));
  }

  bool follow_path() {
    path_->advance(1);
    if (!path_->finished()) return false;
    if (path_->steps().empty()) {
      if (!is_named_) return refuse_puzzle("has a step left. No technique applies to this one.");
      if (sought_->needs_uniqueness && !path_->position().proved_unique())
        return refuse_puzzle("is proved to have only one solution.");
      return refuse_puzzle(
          join({"has ", with_article(*sought_), " on its solving path. This one has none."}));
    }
    if (is_named_) {
      path_->take_step();
      search_.reset();
    } else {
      sought_ = &technique_named(path_->steps()[0].technique);
    }
    return false;
  }

  bool set_search() {
    show_position(search_->position());
    // Only the shortest chain against each candidate is found, and the reader's may be a longer one that
    // removes less.
    part_suffices_ = sought_->name.ends_with("chain") || sought_->name == "aic";
    const bool is_single = sought_ <= kHardestSingle;
    const std::string what = is_named_   ? with_article(*sought_)
                             : is_single ? "a single"
                                         : "the easiest next step";
    return set(join({"Find ", what,
                     is_single        ? ", and write its value."
                     : part_suffices_ ? ", and strike a candidate that it removes."
                                      : ", and strike every candidate that it removes."}),
               search_->steps());
  }

  Feedback explain(const Step& step) const override {
    Feedback feedback = Examiner::explain(step);
    if (!is_named_)
      feedback.step.sentence = join({technique_named(step.technique).title, ": ", step.sentence});
    return feedback;
  }

  std::string why_wrong(Candidate candidate) const override {
    if (!task_.strikes) return why_no_single(candidate);
    // If the prompt named no technique, a precise reason would give away which one is the easiest.
    const char* reason =
        is_named_ ? what_is_lacking(sought_->name) : "no step of the easiest kind removes it.";
    return say(
        shape_, join({"%0 stays in %1: ", reason}),
        {the_value(candidate.value), the_cell(candidate.cell), the_count(pattern_size(sought_->name))});
  }

  std::string why_no_single(Candidate candidate) const {
    if (std::string reason = why_ruled_out(candidate); !reason.empty()) return reason;
    const auto [cell, value] = candidate;
    const ValueSet others = task_.candidates[cell] & ~set_of(value);
    std::array<int, 3> rivals{};  // in each of the cell's units, another place for the value
    for (const int kind : {kRow, kColumn, kBox}) {
      for (const int other : shape_.cells_of(shape_.units_of(cell)[kind])) {
        if (other != cell && contains(task_.candidates[other], value)) rivals[kind] = other;
      }
    }
    const char* pattern =
        !is_named_ ? "%1 could also be |2, and %0 has another place in its row, its column and its box."
        : sought_->name == "full-house"
            ? "The row, the column and the box of %1 each have another empty cell."
        : sought_->name == "naked-single"
            ? "%1 could also be |2, and a naked single has only one candidate."
            : "%0 could also go in %3 in that row, in %4 in that column, and in %5 "
              "in that box.";
    const bool is_naked = others == 0 && sought_->name == "hidden-single";
    return say(shape_,
               join({pattern,
                     is_naked ? " It is the cell’s only candidate: a naked single, not a hidden one." : ""}),
               {the_value(value), the_cell(cell), the_values(others), the_cell(rivals[kRow]),
                the_cell(rivals[kColumn]), the_cell(rivals[kBox])});
  }

  Puzzle puzzle_;
  solve::UniquenessProof proof_;
  const Technique* sought_;  // if the author named none, null until the easiest is known
  bool is_named_;
  std::optional<StepSearch> path_;    // for the easiest step, which leads to the next position
  std::optional<StepSearch> search_;  // for every step of the sought technique
};

}  // namespace

std::unique_ptr<Examiner> examine_technique(const Puzzle& puzzle, const Technique* technique) {
  return std::make_unique<TechniqueExaminer>(puzzle, technique);
}

}  // namespace sudoku::exercise
