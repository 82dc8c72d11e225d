#include <array>

#include "core/filter/propagation.hpp"
#include "core/filter/variant/variant_filter.hpp"

namespace sudoku::filter {
namespace {

constexpr std::array<std::string_view, 10> kAc3Pseudocode{
    "Q ← every arc (x ≠ y), first those whose y has one value",
    "while Q is not empty",
    "  take the first arc (x ≠ y) from Q",
    "  for each value v of x  (Revise3)",
    "    if y has no value other than v",
    "      remove v from x",
    "  if x has no value left, return false",
    "  if x lost a value, add to Q the arcs (z ≠ x)",
    "  if x has one value left, move those arcs forward",
    "return true",
};

// The paper's filter: Algorithm 7, AC3, on a network with a constraint x ≠ y for each pair of peers.
class Ac3 final : public Propagation {
 public:
  explicit Ac3(const Domains& start) : Propagation(start), queue_(start) {}
  std::unique_ptr<Filter> clone() const override { return std::make_unique<Ac3>(*this); }

  // Algorithm 7, lines 2 to 11. A revision is only a few instructions, so `flatten` inlines every call.
  [[gnu::flatten]] void advance(std::int64_t revisions) override {
    for (; revisions > 0 && !failed() && queued() > 0; --revisions, ++revisions_) revise(take());
  }
  void remove(const Deduction& deduction) { apply(deduction, queue_); }

 private:
  enum Line { kSupportedLine = 4, kRemoveLine, kFailLine };

  int queued() const override { return queue_.size(); }
  Entry take() override { return queue_.take(*domains_.shape); }
  int revise(const Entry& arc) override {
    if (!revise_arc(*this, arc.cell, arc.other)) return kSupportedLine;
    return failed() ? kFailLine : kRemoveLine;
  }
  [[gnu::cold]] int revise_out_of_turn(int unit) override {
    revise_arcs_within(*this, unit);
    return kRemoveLine;
  }

  ArcQueue queue_;
};

}  // namespace

const FilterKind kAc3Filter{
    .name = "ac3",
    .title = "Arc consistency (AC-3)",
    .summary =
        "The paper's filter. It looks at two cells at a time, and removes a value that a peer must take.",
    .citation = "Mackworth (1977), as in Algorithms 6 and 7 of Soto et al. (2014)",
    .pseudocode = kAc3Pseudocode,
    .start = start_by_rules<Ac3, Reasoning::kPeers>,
};

}  // namespace sudoku::filter
