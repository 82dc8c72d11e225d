// Forcing chains, the last resort: suppose that a candidate is true, and follow what that forces until a cell
// has no candidate left, or a unit no place for a value. Then the candidate is false. There are three grades.
//
// - A static chain branches, but each branch is an ordinary chain. Read backwards, it shows that every
//   candidate of a cell, or every place in a unit, rules the candidate out: a cell or region forcing chain.
// - A dynamic chain also combines what its branches have found, and so is sometimes called a forcing net.
// - A nested chain may rule out a candidate on its way by a dynamic chain of its own. Those start from
//   candidates with a strong link, or, if that is not enough, from any.
#include "core/techniques/finders/finders.hpp"
#include "core/techniques/patterns/supposition.hpp"

namespace sudoku::techniques {
namespace {

enum class Forcing { kStatic, kDynamic, kNested, kWidelyNested };

// A chain with up to this many inferences gets its rung's base rating, and a longer one gets more.
constexpr int kPlainestForcingChain = 8;
// This keeps one nested supposition to a few milliseconds. On a 9×9 grid it is seldom reached.
constexpr std::int64_t kMostNestedInferences = 400'000;

std::string unmet(const Shape& shape, Need need) {
  return need.cell >= 0 ? say(shape, "no candidate for %0", {the_cell(need.cell)})
                        : say(shape, "no place for %0 in %1", {the_value(need.value), the_unit(need.unit)});
}

// The sentence names what becomes true. What each of those rules out is left to the picture.
void describe_forcing_chain(const Shape& shape, const Supposition& supposition,
                            const Supposition::Refutation& refutation, Step& step) {
  CellSet cells;
  for (const int index : refutation.premises) {
    const Supposition::Inference& inference = supposition.inference(index);
    const Candidate candidate = inference.candidate;
    const auto narrate = [&](const char* pattern, Term detail) {
      step.sentence += say(shape, pattern, {the_cell(candidate.cell), the_value(candidate.value), detail});
    };
    cells.add(candidate.cell);
    switch (inference.reason) {
      case Supposition::Reason::kSupposed:
        step.first_colour.push_back(candidate);
        narrate("Suppose that %0 is %1. ", the_text(""));
        break;
      case Supposition::Reason::kLastOption: {
        const Need need = supposition.need(inference.source);
        Candidates others = supposition.options_in_position(inference.source);
        std::erase(others, candidate);
        step.links.push_back({others, {candidate}, true});
        step.first_colour.push_back(candidate);
        narrate(need.cell >= 0 ? "Then %0 can only be %1. " : "Then %0 is the only place for %1 in %2. ",
                the_unit(need.unit));
        break;
      }
      case Supposition::Reason::kRuledOut:
        add_link(step, supposition.inference(inference.source).candidate, candidate, false);
        step.second_colour.push_back(candidate);
        break;
      case Supposition::Reason::kRefuted:
        step.second_colour.push_back(candidate);
        narrate("Then %0 is not %1, as a further chain from there would leave %2. ",
                the_text(unmet(shape, supposition.need(supposition.inner_refutation(inference).need))));
        break;
    }
  }
  const Need need = supposition.need(refutation.need);
  const Candidate target = step.removals[0];
  step.cells = cells.list();
  if (need.cell < 0) step.units = {need.unit};
  step.fins = supposition.options_in_position(refutation.need);
  look_at(step, shape, "Look at the candidates of %0, and at what each would lead to.",
          {the_cell(target.cell)});
  step.sentence += say(shape, "That leaves %0, which is impossible. Remove %1.",
                       {the_text(unmet(shape, need)), the_removals(step)});
}

void find_forcing_chain(const Survey& position, int part, Forcing grade, Findings& findings) {
  const Candidate target = candidate_numbered(position.shape(), part);
  if (findings.settled_by_easier_grade(target)) return;
  // On a large grid, looking on for a shorter nested chain, or for a widely nested one, would take minutes.
  const bool is_nested = grade >= Forcing::kNested;
  const bool is_optional = grade == Forcing::kWidelyNested || !findings.steps().empty();
  if (is_nested && is_optional && position.shape().side() > 9) return;

  Supposition supposition(position, grade != Forcing::kStatic);
  bool refuted = supposition.suppose(target);
  if (!refuted && is_nested)
    refuted = supposition.nest(grade == Forcing::kNested ? 2 : kMaxSide, kMostNestedInferences);
  if (!refuted) return;
  const Supposition::Refutation refutation = supposition.refutation();
  const Tenths penalty =
      std::max(length_penalty(refutation.length) - length_penalty(kPlainestForcingChain), 0);
  if (Step* step = findings.offer({findings.rating() + penalty, refutation.length}, {target})) {
    describe_forcing_chain(position.shape(), supposition, refutation, *step);
  }
}

}  // namespace

void find_static_forcing_chains(const Survey& position, int part, Findings& findings) {
  find_forcing_chain(position, part, Forcing::kStatic, findings);
}
void find_dynamic_forcing_chains(const Survey& position, int part, Findings& findings) {
  find_forcing_chain(position, part, Forcing::kDynamic, findings);
}
void find_nested_forcing_chains(const Survey& position, int part, Findings& findings) {
  find_forcing_chain(position, part, Forcing::kNested, findings);
}
void find_widely_nested_forcing_chains(const Survey& position, int part, Findings& findings) {
  find_forcing_chain(position, part, Forcing::kWidelyNested, findings);
}

}  // namespace sudoku::techniques
