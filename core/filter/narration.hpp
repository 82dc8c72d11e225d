#pragma once

#include "core/filter/revision.hpp"
#include "core/grid/domains.hpp"

// The filters' words, kept apart so that each propagator reads like its pseudocode.
namespace sudoku::filter::tell {

[[gnu::cold]] std::string arc_label(const Shape& shape, int cell, int other);
[[gnu::cold]] std::string decided_label(const Shape& shape, int cell, ValueSet value);
[[gnu::cold]] std::string trial_label(const Shape& shape, int cell, ValueSet value);
[[gnu::cold]] std::string dead_end(const Shape& shape, int cell);

// Each of these opens a revision, with the sentence that stands if nothing is removed.
[[gnu::cold]] void arc(Revision& told, int line, const Domains& domains, int cell, int other);
[[gnu::cold]] void decided_cell(Revision& told, int line, const Domains& domains, int cell);
[[gnu::cold]] void unit(Revision& told, int line, const Shape& shape, int unit);
[[gnu::cold]] void trial(Revision& told, int line, const Shape& shape, int cell, ValueSet value);

// Each of these adds a removal. A unit of -1 stands for the first that the cell and its peer share.
[[gnu::cold]] void taken_by_peer(Revision& told, const Shape& shape, int cell, ValueSet value, int peer,
                                 int unit = -1);
[[gnu::cold]] void hidden_single(Revision& told, const Shape& shape, int cell, ValueSet values, ValueSet kept,
                                 int unit);
// `places` are the positions in the unit of the cells that share `shared`.
[[gnu::cold]] void hall_set(Revision& told, const Shape& shape, int cell, ValueSet values, ValueSet shared,
                            std::uint32_t places, int unit);
[[gnu::cold]] void refuted(Revision& told, const Shape& shape, int cell, ValueSet value, int emptied_cell);

// Closes a revision: sums up its removals, given the domains after them.
[[gnu::cold]] void outcome(Revision& told, const Domains& domains);

}  // namespace sudoku::filter::tell
