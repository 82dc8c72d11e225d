#include "core/techniques/finders/finders.hpp"

namespace sudoku::techniques {

void add_link(Step& step, Candidate from, Candidate to, bool strong) {
  step.links.push_back({{from}, {to}, strong});
}

}  // namespace sudoku::techniques
