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

// The cells hold every value. So a value with one place takes it, and one with none leaves no way to fill
// them.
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
  CheckList(const Variant& variant, Reasoning reasoning) : variant_(variant), reasoning_(reasoning) {
    const std::vector<Cells> units = variant.units();
    for (const Cells& unit : units) add_peers(unit, variant.unit_name(unit));
    for (const Clue& clue : variant.clues) add_clue(clue);
    for (const Cells& unit : units) add_stronger(unit, variant.unit_name(unit));
  }

  std::vector<Check> checks;

 private:
  void add_peers(const Cells& cells, const std::string& label) {
    checks.push_back({cells, without_peers_values, CauseKind::kPeer, label,
                      join({"another cell of ", label, " holds it"})});
  }

  void add_stronger(const Cells& cells, const std::string& label) {
    if (reasoning_ == Reasoning::kMatchings) {
      checks.push_back(
          {cells, supports_of_all_different, CauseKind::kHallSet, label, no_way_to("fill", label)});
    } else if (reasoning_ == Reasoning::kHiddenSingles && std::ssize(cells) == variant_.side()) {
      checks.push_back({cells, with_hidden_singles, CauseKind::kHiddenSingle, label,
                        join({"another value would then have no place in ", label})});
    }
  }

  static std::string no_way_to(std::string_view deed, const std::string& label) {
    return join({"no way to ", deed, " ", label, " puts it there"});
  }

  template <class Constraint>
  void add(Cells cells, Constraint constraint, const std::string& label, std::string reason) {
    checks.push_back(
        {std::move(cells),
         [own = std::move(constraint)](const Sets& domains) { return supports_of(own, domains); },
         CauseKind::kClue, label, std::move(reason)});
  }

  void add_clue(const Clue& clue) {
    const std::string label =
        clue.cells.empty()
            ? join({"the ", clue.kind->name, " rule"})
            : join({"the ", clue.kind->name, " at ", variant_.shape->cell_name(clue.cells[0])});
    Model model(variant_, clue);
    for (int cell = 0; cell < variant_.shape->cells(); ++cell) {
      if (model.domains[cell] == model.all_values()) continue;
      add({static_cast<Cell>(cell)}, Table{.rows = {{model.domains[cell]}}}, label, no_way_to("fill", label));
    }
    for (const Cells& cells : model.all_different) {
      const std::string group = clue.cells.empty() ? join({"its group under ", label}) : label;
      add_peers(cells, group);
      add_stronger(cells, group);
    }
    for (const Relation& relation : model.relations) {
      add({relation.first, relation.second}, relation, label,
          join({"no pair of values for ", variant_.shape->cell_name(relation.first), " and ",
                variant_.shape->cell_name(relation.second), " that ", label, " allows puts it there"}));
    }
    for (const Sum& sum : simplified(model.sums)) add_sum(sum, model, label);
    for (const Table& table : model.tables) add(table.cells, table, label, no_way_to("fill", label));
    for (const Automaton& automaton : model.automata)
      add(automaton.cells, automaton, label, no_way_to("fill", label));
  }

  void add_sum(const Sum& sum, const Model& model, const std::string& label) {
    Cells cells;
    for (const Term term : sum.terms) cells.push_back(term.cell);
    const bool is_plain = std::ranges::all_of(sum.terms, [](Term term) { return term.coefficient == 1; });
    std::string reason = no_way_to(is_plain ? join({"make ", sum.total, " in"}) : "balance", label);
    const auto are_its_cells = [&](const Cells& group) { return std::ranges::is_permutation(group, cells); };
    if (!is_plain || std::ranges::none_of(model.all_different, are_its_cells))
      return add(cells, sum, label, std::move(reason));
    checks.push_back({cells,
                      [total = sum.total](const Sets& domains) { return supports_of_cage(total, domains); },
                      CauseKind::kClue, label, std::move(reason)});
  }

  const Variant& variant_;
  Reasoning reasoning_;
};

}  // namespace

std::vector<Check> checks_of(const Variant& variant, Reasoning reasoning) {
  return CheckList(variant, reasoning).checks;
}

}  // namespace sudoku::filter
