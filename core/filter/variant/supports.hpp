#pragma once

#include <vector>

#include "core/grid/model.hpp"

// Generalised arc consistency. Each function takes the domains of a constraint's cells, in their order, and
// gives the values that some solution of that constraint alone uses. If it has none, every set is empty. The
// propagators of core/network do a like job faster, but may leave values that these remove.
namespace sudoku::filter {

using Sets = std::vector<ValueSet>;

Sets supports_of_all_different(const Sets& domains);
// The cells all differ and add up to the total.
Sets supports_of_cage(int total, const Sets& domains);
Sets supports_of(const Relation& relation, const Sets& domains);
Sets supports_of(const Sum& sum, const Sets& domains);
Sets supports_of(const Table& table, const Sets& domains);
Sets supports_of(const Automaton& automaton, const Sets& domains);

}  // namespace sudoku::filter
