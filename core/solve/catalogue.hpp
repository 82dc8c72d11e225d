#pragma once

#include <span>
#include <string_view>

#include "core/base/result.hpp"
#include "core/filter/filter.hpp"
#include "core/search/method.hpp"

namespace sudoku::solve {

std::span<const search::Method* const> methods();

// The error lists the names that exist.
Result<const search::Method*> find_method(std::string_view name);
Result<const filter::FilterKind*> find_filter(std::string_view name);

}  // namespace sudoku::solve
