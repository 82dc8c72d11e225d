#include "core/techniques/finders/finders.hpp"

namespace sudoku::techniques {

void add_link(Step& step, Candidate from, Candidate to, bool strong) {
  step.links.push_back({{from}, {to}, strong});
}

void find_by_clue(const Survey& position, int part, Findings& findings) {
  position.rule_finder()->find_unsupported(position, part, findings);
}
void find_by_totals(const Survey& position, int /*part*/, Findings& findings) {
  position.rule_finder()->find_by_totals(position, findings);
}
void find_needed_by_clue(const Survey& position, int part, Findings& findings) {
  position.rule_finder()->find_needed(position, part, findings);
}
void find_by_trial(const Survey& position, int part, Findings& findings) {
  position.rule_finder()->find_by_trial(position, part, findings);
}

}  // namespace sudoku::techniques
