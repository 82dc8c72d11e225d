#pragma once

#include <span>

#include "core/filter/queues.hpp"
#include "core/filter/rules.hpp"

// Puts a filter's work into words, afterwards, and only for a revision that somebody watches.
namespace sudoku::filter {

// "r1c1 ≠ r1c3", "r1c1 = 5", "box 6", "try r1c1 = 5"
[[gnu::cold]] std::string label_of(const Entry& entry, const Domains& domains);
// Describes the revision of an entry. The domains are those after its deductions.
[[gnu::cold]] Revision narrate(const Entry& entry, int line, std::span<const Deduction> deductions,
                               const Domains& domains);
// The same for a technique's step, which is null if no technique applied.
[[gnu::cold]] Revision narrate_step(const techniques::Step* step, int line,
                                    std::span<const Deduction> deductions, const Domains& domains);
[[gnu::cold]] std::string dead_end_sentence(const Shape& shape, int cell);

}  // namespace sudoku::filter
