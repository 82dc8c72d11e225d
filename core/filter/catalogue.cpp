#include <array>

#include "core/filter/propagation.hpp"

namespace sudoku::filter {
namespace {

class NoFilter final : public Propagation {
 public:
  using Propagation::Propagation;
  std::unique_ptr<Filter> clone() const override { return std::make_unique<NoFilter>(*this); }
  void advance(std::int64_t /*revisions*/) override {}

 private:
  // The queue is always empty, so nothing is ever taken or revised.
  int queued() const override { return 0; }
  Entry take() override { return {}; }
  int revise(const Entry& /*entry*/) override { return 0; }
  int revise_out_of_turn(int /*unit*/) override { return 0; }
};

constexpr std::array<std::string_view, 1> kNoPseudocode{"leave every domain as it is"};

constexpr FilterKind kNoFilter{
    .name = "none",
    .title = "No filter",
    .summary = "Removes nothing: the search starts with every value in every blank cell.",
    .citation = "",
    .pseudocode = kNoPseudocode,
    .start = start_as<NoFilter>,
};

}  // namespace

std::span<const FilterKind* const> filter_kinds() {
  static constexpr std::array kKinds{&kNoFilter,  &kAc3Filter, &kSinglesFilter,
                                     &kGacFilter, &kSacFilter, &kTechniquesFilter};
  return kKinds;
}

}  // namespace sudoku::filter
