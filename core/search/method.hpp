#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/domains.hpp"
#include "core/search/bound.hpp"
#include "core/search/search.hpp"

namespace sudoku::search {

enum class ParameterKind { kInteger, kReal, kSwitch };

// A number that the user can set. A switch is 0 or 1.
struct Parameter {
  std::string_view name;  // kebab-case, as in --set and in links
  std::string_view label;
  ParameterKind kind;
  double minimum;
  double maximum;
  double fallback;  // the default
  std::string_view help;
  bool is_classic_only = false;  // on a variant it must be 0
};

// Parameter values by name. Those that reach a method are complete and within range.
using Arguments = std::map<std::string, double>;

class Mutation;

// What the filter leaves to the search. The givens do not clash and no domain is empty, but the
// puzzle may still have no solution, and with filter `none` the domains are not even arc consistent.
struct Problem {
  Grid givens;
  Domains domains;
  const Interrupt* interrupt = nullptr;     // if there is one, it outlives the search
  std::shared_ptr<Mutation> mutation = {};  // a user's, which cuckoo search then takes in place of its own
};

// A method's description of itself. Flags, sliders, links and experiment files all come from it.
struct Method {
  std::string_view name;
  std::string_view title;
  std::string_view summary;
  std::string_view citation;
  std::string_view member;  // what holds one candidate solution: "nest", "particle", "ant"
  // The cost and the filter are the paper's, unless a method names others.
  std::string_view cost_meaning = "values missing from rows, columns and boxes";
  std::string_view default_filter = "ac3";
  std::span<const std::string_view> pseudocode;  // two spaces a level of indentation
  std::string_view operators;    // the kinds of event that it reports, as in "mutation replace reject"
  std::string_view source = {};  // of a script

  Bound<std::vector<Parameter>, const Shape&> parameters;
  // Where a run gives up if the user sets no limit.
  std::int64_t (*iteration_limit)(const Shape&);
  std::int64_t variant_iteration_limit = 0;  // the same on a variant; 0 if the method cannot take one
  Bound<std::unique_ptr<Search>, const Problem&, const Arguments&, std::uint32_t /*seed*/> start;
};

}  // namespace sudoku::search
