#pragma once

#include <string_view>

namespace sudoku::formats {

// How surely a text names a variant of Sudoku.
enum class Certainty {
  kNone,
  kPassing,      // "A real killer"
  kOutright,     // "Try our Killer Sudoku"
  kNothingElse,  // "Killer Sudoku 12", or a sentence that states the rule
};

struct Mention {
  std::string_view variant = {};
  Certainty certainty = Certainty::kNone;
};

// The variant that a title, a comment or a remark names most surely.
Mention variant_in_words(std::string_view text);
// The variant in a text that is known to hold the rules, where even a common word such as "sum" counts. For a
// rule that we have no name for, it gives the sentence that states it. Empty if there is neither.
std::string_view variant_in_rules(std::string_view text);
// Whether the text names the classic rules and nothing else, as "Normal sudoku rules apply" or "Default9x9".
bool names_only_classic(std::string_view text);

}  // namespace sudoku::formats
