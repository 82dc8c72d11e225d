#include "core/filter/variant/rule_steps.hpp"

#include <deque>

#include "core/base/text.hpp"
#include "core/base/wording.hpp"
#include "core/filter/variant/totals.hpp"
#include "core/techniques/finders/finders.hpp"

namespace sudoku::filter {
namespace {

using techniques::Candidates;
using techniques::Findings;
using techniques::say;
using techniques::Step;
using techniques::Survey;
using techniques::the_cells;
using techniques::the_removals;
using techniques::the_text;
using techniques::the_value;

std::vector<ValueSet> domains_of(const Survey& position) {
  std::vector<ValueSet> domains(position.shape().cells());
  for (int cell = 0; cell < position.shape().cells(); ++cell) {
    const Value value = position.filled()[cell];
    domains[cell] = value == kBlank ? position.candidates(cell) : set_of(value);
  }
  return domains;
}

// "1+6, 2+5 or 3+4": the sets that still fit a cage. Nothing, if there are too many to list.
std::string list_combinations(const Sets& supports, int total) {
  constexpr std::size_t kMostListed = 4;
  ValueSet offered = 0;
  for (const ValueSet set : supports) offered |= set;
  std::vector<std::string> sums;
  for (ValueSet set = offered; set != 0; set = (set - 1) & offered) {
    if (size_of(set) != std::ssize(supports) || sum_of(set) != total) continue;
    Sets within = supports;
    for (ValueSet& domain : within) domain &= set;
    if (supports_of_all_different(within)[0] == 0) continue;
    if (sums.size() == kMostListed) return "";
    sums.emplace_back();
    for_each_value(set, [&](Value value) { sums.back() += join({sums.back().empty() ? "" : "+", value}); });
  }
  std::string text;
  for (std::size_t at = 0; at < sums.size(); ++at)
    text += join({at == 0 ? "" : at + 1 == sums.size() ? " or " : ", ", sums[at]});
  return text;
}

void point_at(const Check& check, Step& step, std::string where) {
  step.cells.assign(check.cells.begin(), check.cells.end());
  step.where_cells = step.cells;
  step.where = std::move(where);
}

// Offers the removal of the candidates that a check does not support. The preferred step is the one that
// leaves a cell with the fewest values, and then the one whose check has the fewest cells.
void offer_unsupported(const Check& check, const Survey& position, bool is_total, Findings& findings) {
  const Sets domains = check.domains_in(domains_of(position));
  const Sets supports = check.supports(domains);
  Candidates removals;
  int fewest = kMaxSide;
  for (std::size_t at = 0; at < supports.size(); ++at) {
    const ValueSet going = position.candidates(check.cells[at]) & ~supports[at];
    for_each_value(going, [&](Value value) { removals.push_back({check.cells[at], value}); });
    if (going != 0) fewest = std::min(fewest, size_of(supports[at]));
  }
  Step* step =
      findings.offer({findings.rating(), fewest * kMaxSide + static_cast<int>(supports.size())}, removals);
  if (step == nullptr) return;

  point_at(check, *step,
           is_total ? "Add up the cages around these cells." : join({"Look at ", check.label, "."}));
  const std::string ways =
      check.total && supports.size() > 1 ? list_combinations(supports, *check.total) : "";
  const std::string argument =
      ways.empty() ? join({"Some candidates have no part in any way to ", check.goal, "."})
                   : join({"With the candidates that are left, only ", ways, " can ", check.goal, "."});
  step->sentence = say(position.shape(), "%0%1%2 Remove %3.",
                       {the_text(is_total ? std::string_view(check.label) : ""),
                        the_text(is_total ? " " : ""), the_text(argument), the_removals(*step)});
}

class CheckFinder final : public techniques::RuleFinder {
 public:
  explicit CheckFinder(const Rules& rules)
      : rules_(rules),
        clues_(checks_of(rules, Reasoning::kMatchings)),
        totals_(checks_of_totals(rules, clues_)),
        all_(checks_of(rules, Reasoning::kHiddenSingles)),
        watchers_(rules.layout().cells()) {
    // Units are left to the named techniques, and Position itself removes a filled cell's value from its
    // peers.
    std::erase_if(clues_,
                  [](const Check& check) { return check.unit >= 0 || check.cause == CauseKind::kPeer; });
    for (const Check& check : totals_) all_.push_back(check);
    for (int index = 0; index < std::ssize(all_); ++index) {
      for (const Cell cell : all_[index].cells) watchers_[cell].push_back(index);
    }
  }

  int constraints() const override { return clues_.size(); }

  void find_unsupported(const Survey& position, int part, Findings& findings) const override {
    offer_unsupported(clues_[part], position, false, findings);
  }

  void find_by_totals(const Survey& position, Findings& findings) const override {
    for (const Check& check : totals_) offer_unsupported(check, position, true, findings);
  }

  void find_needed(const Survey& position, int part, Findings& findings) const override {
    for (int value = 1; value <= position.shape().side(); ++value) {
      for (const auto& [seen, seers] : cells_seen_from_outside(clues_[part], position, value))
        offer_needed(clues_[part], position, value, seen, seers, findings);
    }
  }

  void find_by_trial(const Survey& position, int part, Findings& findings) const override {
    const techniques::Candidate supposed = techniques::candidate_numbered(position.shape(), part);
    Trial trial{domains_of(position)};
    const Check* broken = run(trial, supposed, findings);
    Step* step =
        broken == nullptr ? nullptr : findings.offer({findings.rating(), trial.revisions}, {supposed});
    if (step == nullptr) return;
    const Shape& shape = position.shape();
    point_at(*broken, *step,
             join({"Try the candidates of ", shape.cell_name(supposed.cell), " in your head."}));
    step->where_cells = {supposed.cell};
    step->first_colour = trial.forced;
    step->sentence =
        join({"Suppose that ", shape.cell_name(supposed.cell), " is ", list_values(set_of(supposed.value)),
              ", and follow the rules. ", forced_in_words(trial.forced, shape),
              "In the end there is no way to ", broken->goal, ". "}) +
        say(shape, "Remove %0.", {the_removals(*step)});
  }

 private:
  using CellList = std::vector<int>;

  struct Trial {
    std::vector<ValueSet> domains;
    Candidates forced = {};  // in the order in which they follow
    int revisions = 0;       // counting only those that removed something
  };

  // Groups the cells outside a constraint that have the value as a candidate. Each pair is some of the
  // constraint's places for the value, and the outside cells that see exactly those.
  std::vector<std::pair<CellList, CellList>> cells_seen_from_outside(const Check& check,
                                                                     const Survey& position,
                                                                     int value) const {
    std::vector<std::pair<CellList, CellList>> groups;
    for (int seer = 0; seer < position.shape().cells(); ++seer) {
      if (!position.has(seer, value) || std::ranges::count(check.cells, seer) > 0) continue;
      CellList seen;
      for (const Cell cell : check.cells) {
        if (position.has(cell, value) &&
            std::ranges::binary_search(rules_.constraints().peers_of(seer), cell))
          seen.push_back(cell);
      }
      if (seen.empty()) continue;
      auto group = std::ranges::find(groups, seen, &std::pair<CellList, CellList>::first);
      if (group == groups.end()) group = groups.insert(group, {seen, {}});
      group->second.push_back(seer);
    }
    return groups;
  }

  // If the constraint cannot be met without the value in one of `seen`, the `seers` cannot have that value.
  static void offer_needed(const Check& check, const Survey& position, int value, const CellList& seen,
                           const CellList& seers, Findings& findings) {
    const techniques::Effort effort{findings.rating(), kMaxSide + static_cast<int>(check.cells.size())};
    std::vector<ValueSet> domains = domains_of(position);
    for (const int cell : seen) domains[cell] &= ~set_of(value);
    if (!findings.wants(effort) || std::ranges::count(check.supports(check.domains_in(domains)), 0U) == 0)
      return;
    Step* step = findings.offer(effort, position.candidates_in(seers, set_of(value)));
    if (step == nullptr) return;
    point_at(check, *step, join({"Look at ", check.label, ", and at the cells that it affects."}));
    step->first_colour = position.candidates_in(seen, set_of(value));
    step->sentence = say(position.shape(),
                         "Every way to %0 puts %1 in |2. So no other cell can be %1 if it would rule out all "
                         "of those. Remove %3.",
                         {the_text(check.goal), the_value(value), the_cells(seen), the_removals(*step)});
  }

  // Supposes the candidate and propagates. Returns the check that cannot be met, or null if there is none or
  // a shorter trial has already been found.
  const Check* run(Trial& trial, techniques::Candidate supposed, const Findings& findings) const {
    std::deque<int> queue;
    std::vector<bool> is_queued(all_.size());
    const auto narrow = [&](int cell, ValueSet values) {
      trial.domains[cell] = values;
      for (const int index : watchers_[cell]) {
        if (!is_queued[index]) queue.push_back(index);
        is_queued[index] = true;
      }
    };
    narrow(supposed.cell, set_of(supposed.value));
    for (; !queue.empty() && findings.wants({findings.rating(), trial.revisions}); queue.pop_front()) {
      const Check& check = all_[queue.front()];
      is_queued[queue.front()] = false;
      const Sets domains = check.domains_in(trial.domains);
      const Sets supports = check.supports(domains);
      if (std::ranges::count(supports, 0U) > 0) return &check;
      trial.revisions += supports != domains ? 1 : 0;
      for (std::size_t at = 0; at < supports.size(); ++at) {
        const ValueSet left = trial.domains[check.cells[at]] & supports[at];
        if (left == 0) return &check;
        if (left == trial.domains[check.cells[at]]) continue;
        narrow(check.cells[at], left);
        if (is_single(left)) trial.forced.push_back({check.cells[at], lowest(left)});
      }
    }
    return nullptr;
  }

  static std::string forced_in_words(const Candidates& forced, const Shape& shape) {
    constexpr std::size_t kMostNamed = 4;
    std::string text;
    for (const auto& [cell, value] : std::span(forced).first(std::min(forced.size(), kMostNamed)))
      text +=
          join({text.empty() ? "Then " : ", ", shape.cell_name(cell), " is ", list_values(set_of(value))});
    return text.empty() ? "" : join({text, forced.size() > kMostNamed ? ", and so on. " : ". "});
  }

  Rules rules_;
  std::vector<Check> clues_;
  std::vector<Check> totals_;
  std::vector<Check> all_;                  // what a trial propagates
  std::vector<std::vector<int>> watchers_;  // for each cell, its checks in `all_`
};

}  // namespace

std::shared_ptr<const techniques::RuleFinder> make_rule_finder(const Rules& rules) {
  return rules.classic() ? nullptr : std::make_shared<const CheckFinder>(rules);
}

}  // namespace sudoku::filter
