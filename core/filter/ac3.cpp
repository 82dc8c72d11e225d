#include <algorithm>
#include <array>

#include "core/filter/propagation.hpp"
#include "core/filter/sentences.hpp"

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

// The paper's Algorithms 6 and 7. They leave the order of the queue open. Only an arc whose other end
// is decided can remove a value, so those go first.
class Ac3 final : public Propagation {
 public:
  explicit Ac3(const Domains& start) : Propagation(start), waiting_(shape().cells()) {
    decided_.reserve(shape().cells());
    for (int cell = 0; cell < shape().cells(); ++cell) requeue(cell);
  }

  std::unique_ptr<Filter> clone() const override { return std::make_unique<Ac3>(*this); }

  // The same loop as the base's, but here it inlines, which matters when a revision is a few instructions.
  [[gnu::flatten]] void advance(std::int64_t revisions) override {
    for (; revisions > 0 && !failed() && !queue_empty(); --revisions, ++revisions_) revise_next(nullptr);
  }

 private:
  enum Line { kSupported = 4, kRemove = 5, kFail = 6 };

  void revise_next(Revision* told) override {
    const auto [cell, other] = take_arc();
    if (told) tell::arc(*told, kSupported, domains_, cell, other);
    const ValueSet unsupported = is_single(domains_[other]) ? domains_[cell] & domains_[other] : 0;
    if (unsupported == 0) return;
    remove(cell, unsupported);
    if (told) {
      tell::taken_by_peer(*told, shape(), cell, unsupported, other);
      told->line = failed() ? kFail : kRemove;
    }
  }

  void revise_out_of_turn(int unit, Revision* told) override {
    tell::unit(*told, kRemove, shape(), unit);
    revise_arcs_within(unit, told);
  }

  void requeue(int cell) override {
    const int peers = static_cast<int>(shape().peers_of(cell).size());
    arcs_ += peers - std::popcount(waiting_[cell]);
    waiting_[cell] = ~std::uint64_t{0} >> (64 - peers);
    next_open_ = std::min(next_open_, cell);
    if (is_single(domains_[cell])) decided_.push_back(cell);
  }

  std::pair<int, int> take_arc() {
    const bool promising = next_decided_ < decided_.size();
    while (!promising && waiting_[next_open_] == 0) ++next_open_;
    const int other = promising ? decided_[next_decided_] : next_open_;
    const int cell = shape().peers_of(other)[std::countr_zero(waiting_[other])];
    waiting_[other] &= waiting_[other] - 1;
    --arcs_;
    if (promising && waiting_[other] == 0) ++next_decided_;
    return {cell, other};
  }

  bool queue_empty() const override { return arcs_ == 0; }
  int queued() const override { return arcs_; }

  void list_queue(Labels& labels) const override {
    for (Ac3 rest = *this; !rest.queue_empty() && !labels.full();) {
      const auto [cell, other] = rest.take_arc();
      labels.list.push_back(tell::arc_label(shape(), cell, other));
    }
  }

  // The queue, grouped by the arcs' other end: bit k of waiting_[y] is the arc (y's k-th peer ≠ y).
  std::vector<std::uint64_t> waiting_;
  std::vector<Cell> decided_;
  std::size_t next_decided_ = 0;
  int next_open_ = 0;
  int arcs_ = 0;
};

}  // namespace

const FilterKind kAc3Filter{
    .name = "ac3",
    .title = "Arc consistency (AC-3)",
    .summary =
        "The paper's filter. It looks at two cells at a time, and removes a value that a peer must take.",
    .citation = "Mackworth (1977), as in Algorithms 6 and 7 of Soto et al. (2014)",
    .pseudocode = kAc3Pseudocode,
    .start = start_as<Ac3>,
};

}  // namespace sudoku::filter
