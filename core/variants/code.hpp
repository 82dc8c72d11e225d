#pragma once

#include "core/base/result.hpp"
#include "core/grid/variant.hpp"

// A variant's rules as one short text, which is how links, experiments, the element and the browser's storage
// hold them. docs/reference/variants.md describes it:
//
//   1,antiknight,killercage:00E-7:02GE-15,thermometer:80CC,text:Have fun.21
namespace sudoku::variants {

inline constexpr int kCodeVersion = 1;
// A link has room for this much beside its other keys. Only drawings can make a code longer.
inline constexpr std::size_t kLongestCode = 48'000;

// Empty for the classic rules.
std::string write_code(const Rules& rules);
// An error is a whole sentence, to be shown as it is.
Result<Rules> read_code(std::string_view code, int side);

// A rule's name in a code: its key, where that is enough to tell it from the others.
std::string code_name(const RuleKind& kind);
// Null if there is none.
const RuleKind* kind_named(std::string_view name);

}  // namespace sudoku::variants
