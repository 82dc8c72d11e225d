#include "core/techniques/step_search.hpp"

#include "core/base/text.hpp"
#include "core/techniques/ladder.hpp"

namespace sudoku::techniques {
namespace {

// Whether the part is a filled cell or a candidate that has gone, so that no finder need look at it.
bool is_empty_part(const Position& position, Parts parts, int part) {
  if (parts == Parts::kByCandidate) {
    const auto [cell, value] = candidate_numbered(position.shape(), part);
    return !position.has(cell, value);
  }
  return parts == Parts::kByCell && position.candidates(part) == 0;
}

// These techniques, or our way of finding them, assume that the boxes are rectangles.
bool needs_boxes(const Technique& technique) {
  return technique.name.starts_with("finned") || is_one_of(technique.name, "empty-rectangle sue-de-coq");
}

bool is_worth_trying(const Rung& rung, const Query& query, const Position& position, const Findings& found) {
  if (query.only != nullptr && rung.technique != query.only) return false;
  if (rung.technique == &kByRules && position.rule_finder() == nullptr) return false;
  if (!position.shape().has_boxes() && needs_boxes(*rung.technique)) return false;
  if (query.up_to != nullptr && rung.technique > query.up_to) return false;
  if (rung.technique->needs_uniqueness && !position.proved_unique()) return false;
  const bool nothing_found = found.steps().empty();
  if (rung.grade == Grade::kNested) return query.nested && nothing_found;
  if (rung.grade == Grade::kLastResort) {
    if (rung.technique == &kByRules) return nothing_found;
    return nothing_found || (query.all && found.steps()[0].technique == rung.technique->name);
  }
  if (rung.grade == Grade::kDirect) return nothing_found && !query.all;
  return query.all || !found.has_step_within(rung.rating);
}

}  // namespace

StepSearch::StepSearch(Position position, const Query& query)
    : survey_(std::move(position)), query_(query), findings_(query.all, query.described) {
  start();
}

void StepSearch::start() { climb_to(survey_.solved() || survey_.dead_end() ? ladder().size() : 0); }

Step StepSearch::take_step() {
  Step step = findings_.take_first();
  Position next = std::move(survey_);
  next.apply(step);
  survey_ = Survey(std::move(next));
  start();
  return step;
}

void StepSearch::advance(std::int64_t units) {
  for (; units > 0 && !finished_; --units) {
    const Rung& rung = ladder()[rung_];
    const int parts = count_parts(survey_, rung.parts);
    while (part_ < parts && is_empty_part(survey_, rung.parts, part_)) ++part_;
    if (part_ < parts) rung.find(survey_, part_++, findings_);
    if (part_ == parts) climb_to(rung_ + 1);
  }
}

// Moves to the first rung, from this one on, that is worth trying. If there is none, the search is finished.
void StepSearch::climb_to(std::size_t rung) {
  const std::span<const Rung> rungs = ladder();
  while (rung < rungs.size() && !is_worth_trying(rungs[rung], query_, survey_, findings_)) ++rung;
  rung_ = rung;
  part_ = 0;
  finished_ = rung == rungs.size();
  if (!finished_) findings_.expect(*rungs[rung].technique, rungs[rung].rating);
}

}  // namespace sudoku::techniques
