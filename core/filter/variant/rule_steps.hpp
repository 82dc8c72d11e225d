#pragma once

#include <memory>

#include "core/grid/variant.hpp"
#include "core/techniques/rule_finder.hpp"

namespace sudoku::filter {

// Lets hints reason from a variant's rules, one constraint at a time. Null for the classic rules.
std::shared_ptr<const techniques::RuleFinder> make_rule_finder(const Rules& rules);

}  // namespace sudoku::filter
