#pragma once

#include <functional>

#include "core/filter/revision.hpp"
#include "core/filter/variant/supports.hpp"

namespace sudoku::filter {

// How far a filter reasons on cells that all differ. Every other constraint gets generalised arc consistency.
enum class Reasoning { kPeers, kHiddenSingles, kMatchings };

// One constraint of a variant, as an entry of a filter's queue.
struct Check {
  Cells cells;
  std::function<Sets(const Sets& domains)> supports;
  CauseKind cause;
  std::string label;   // "row 4", "the killer cage at r1c1"
  std::string reason;  // why a value without support goes
};

// The units' checks come first, in their order.
std::vector<Check> checks_of(const Variant& variant, Reasoning reasoning);

}  // namespace sudoku::filter
