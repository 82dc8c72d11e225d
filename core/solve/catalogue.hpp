#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "core/base/result.hpp"
#include "core/filter/filter.hpp"
#include "core/search/method.hpp"

namespace sudoku::solve {

using Methods = std::span<const search::Method* const>;

// The built-in methods.
Methods methods();
// The built-in methods, and then a user's scripts. The core keeps no list of scripts, so every function that
// looks a method up takes them as an argument.
std::vector<const search::Method*> methods_with(Methods scripts);

// The error lists the names that exist.
Result<const search::Method*> find_method(std::string_view name, Methods scripts = {});
Result<const filter::FilterKind*> find_filter(std::string_view name);

// Every method, filter and technique, for programs. Defaults are those of this size.
std::string catalogue_json(const Shape& shape, Methods scripts = {});

}  // namespace sudoku::solve
