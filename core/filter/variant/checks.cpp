#include "core/filter/variant/checks.hpp"

#include <algorithm>

#include "core/base/wording.hpp"

namespace sudoku::filter {
namespace {

Sets without_peers_values(const Sets& domains) {
  Sets left = domains;
  for (std::size_t decided = 0; decided < domains.size(); ++decided) {
    for (std::size_t at = 0; at < domains.size() && is_single(domains[decided]); ++at) {
      if (at != decided) left[at] &= ~domains[decided];
    }
  }
  return left;
}

// For cells that must hold every value once. A value with only one place goes there. If a value has no place,
// or two need the same cell, the cells cannot be filled.
Sets with_hidden_singles(const Sets& domains) {
  ValueSet once = 0;
  ValueSet twice = 0;
  for (const ValueSet domain : domains) {
    twice |= once & domain;
    once |= domain;
  }
  Sets left = domains;
  for (ValueSet& domain : left) {
    const ValueSet hidden = domain & ~twice;
    if (hidden != 0) domain = is_single(hidden) ? hidden : 0;
    if (size_of(once) < std::ssize(domains)) domain = 0;
  }
  return left;
}

class CheckList {
 public:
  CheckList(const Rules& rules, Reasoning reasoning) : variant_(rules.variant()), reasoning_(reasoning) {
    const std::vector<Cells> units = variant_.units();
    const bool has_regions = rules.layout().division() != Shape::Division::kRows;
    const auto add_units = [&](auto add_kind) {
      for (int unit = 0; unit < std::ssize(units); ++unit) {
        const bool is_of_layout = has_regions || unit < 2 * variant_.side();
        (this->*add_kind)(units[unit], variant_.unit_name(units[unit]), is_of_layout ? unit : -1);
      }
    };
    add_units(&CheckList::add_peers);
    for (const Clue& clue : variant_.clues) add_clue(clue);
    add_units(&CheckList::add_stronger);
  }

  std::vector<Check> checks;

 private:
  void add_peers(const Cells& cells, const std::string& label, int unit) {
    checks.push_back({cells, without_peers_values, CauseKind::kPeer, label, "fill " + label, unit});
  }

  void add_stronger(const Cells& cells, const std::string& label, int unit) {
    if (reasoning_ == Reasoning::kMatchings) {
      checks.push_back({cells, supports_of_all_different, CauseKind::kHallSet, label, "fill " + label, unit});
    } else if (reasoning_ == Reasoning::kHiddenSingles && std::ssize(cells) == variant_.side()) {
      checks.push_back({cells, with_hidden_singles, CauseKind::kHiddenSingle, label, "fill " + label, unit});
    }
  }

  template <class Constraint>
  void add(Cells cells, Constraint constraint, const std::string& label, std::string goal) {
    checks.push_back(
        {std::move(cells),
         [own = std::move(constraint)](const Sets& domains) { return supports_of(own, domains); },
         CauseKind::kClue, label, std::move(goal)});
  }

  void add_clue(const Clue& clue) {
    const std::string label = name_of(clue, variant_);
    Model model(variant_, clue);
    for (int cell = 0; cell < variant_.shape->cells(); ++cell) {
      if (model.domains[cell] == model.all_values()) continue;
      add({static_cast<Cell>(cell)}, Table{.rows = {{model.domains[cell]}}}, label, "fill " + label);
    }
    for (const Cells& cells : model.all_different) {
      if (cells.empty()) continue;
      const std::string group =
          clue.cells.empty() ? join({"the group at ", variant_.shape->cell_name(cells[0]), " of ", label})
                             : label;
      add_peers(cells, group, -1);
      add_stronger(cells, group, -1);
    }
    for (const Relation& relation : model.relations) {
      add({relation.first, relation.second}, relation, label,
          join({"fill ", variant_.shape->cell_name(relation.first), " and ",
                variant_.shape->cell_name(relation.second), " under ", label}));
    }
    for (const Sum& sum : simplified(model.sums)) add_sum(sum, model, label);
    for (const Table& table : model.tables) add(table.cells, table, label, "fill " + label);
    for (const Automaton& automaton : model.automata) add(automaton.cells, automaton, label, "fill " + label);
  }

  void add_sum(const Sum& sum, const Model& model, const std::string& label) {
    Cells cells;
    for (const Term term : sum.terms) cells.push_back(term.cell);
    const bool is_plain = std::ranges::all_of(sum.terms, [](Term term) { return term.coefficient == 1; });
    std::string goal = is_plain ? join({"make ", sum.total, " in ", label}) : "balance " + label;
    const auto are_its_cells = [&](const Cells& group) { return std::ranges::is_permutation(group, cells); };
    if (!is_plain || std::ranges::none_of(model.all_different, are_its_cells))
      return add(cells, sum, label, std::move(goal));
    checks.push_back({cells,
                      [total = sum.total](const Sets& domains) { return supports_of_cage(total, domains); },
                      CauseKind::kClue, label, std::move(goal), -1, sum.total});
  }

  const Variant& variant_;
  Reasoning reasoning_;
};

}  // namespace

std::vector<Check> checks_of(const Rules& rules, Reasoning reasoning) {
  return CheckList(rules, reasoning).checks;
}

}  // namespace sudoku::filter
