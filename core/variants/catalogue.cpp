#include "core/variants/catalogue.hpp"

#include <array>

namespace sudoku::variants {

std::span<const RuleKind* const> rule_kinds() {
  static constexpr std::array kKinds{
      &kRisingDiagonal, &kFallingDiagonal, &kDisjointGroups, &kExtraRegion,     &kAntiKnight,
      &kAntiKing,       &kKillerCage,      &kLittleKiller,   &kArrow,           &kDoubleArrow,
      &kZipperLine,     &kRegionSumLine,   &kThermometer,    &kSlowThermometer, &kGreaterThan,
      &kMinimum,        &kMaximum,         &kWhiteDot,       &kBlackDot,        &kXv,
      &kNonConsecutive, &kAllWhiteDots,    &kAllBlackDots,   &kAllXvs,          &kOdd,
      &kEven,           &kQuadruple,       &kRenban,         &kWhispers,        &kBetweenLine,
      &kEntropicLine,   &kPalindrome,      &kClone,          &kSandwich,        &kXSum,
      &kSkyscraper,     &kColumnIndexer,   &kRowIndexer,     &kBoxIndexer};
  return kKinds;
}

}  // namespace sudoku::variants
