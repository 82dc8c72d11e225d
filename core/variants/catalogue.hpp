#pragma once

#include <span>

#include "core/grid/variant.hpp"

namespace sudoku::variants {

// Each is defined in rules/, with the others of its family.
extern const RuleKind kRisingDiagonal, kFallingDiagonal, kDisjointGroups, kExtraRegion;
extern const RuleKind kAntiKnight, kAntiKing;
extern const RuleKind kKillerCage, kLittleKiller;
extern const RuleKind kArrow, kDoubleArrow, kZipperLine, kRegionSumLine;
extern const RuleKind kThermometer, kSlowThermometer, kGreaterThan, kMinimum, kMaximum;
extern const RuleKind kWhiteDot, kBlackDot, kXv, kNonConsecutive, kAllWhiteDots, kAllBlackDots, kAllXvs;
extern const RuleKind kOdd, kEven, kQuadruple;
extern const RuleKind kRenban, kWhispers, kBetweenLine, kEntropicLine;
extern const RuleKind kPalindrome, kClone;
extern const RuleKind kSandwich, kXSum, kSkyscraper;
extern const RuleKind kColumnIndexer, kRowIndexer, kBoxIndexer;

std::span<const RuleKind* const> rule_kinds();

}  // namespace sudoku::variants
