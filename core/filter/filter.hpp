#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/filter/revision.hpp"
#include "core/grid/domains.hpp"

namespace sudoku::filter {

// Proof that a puzzle has no solution.
struct DeadEnd {
  int cell = 0;          // the cell that has run out of values
  std::string sentence;  // names that cell
};

// A filter removes from the domains values that no solution can use. It keeps a queue of things to check, and
// each check is a revision. An object of this class is a filter in mid-run, and its copy is a checkpoint.
class Filter {
 public:
  virtual ~Filter() = default;
  virtual std::unique_ptr<Filter> clone() const = 0;

  // Does up to this many revisions unwatched. A long one may count as several, so `revisions()` tells how
  // many were done.
  virtual void advance(std::int64_t revisions) = 0;
  // Revises the head of an unfinished filter's queue, and describes what happened.
  virtual Revision step() = 0;
  // Revises a unit that the user has picked, in place of the queue's head. It counts as one revision.
  virtual Revision step_unit(int unit) = 0;

  // Whether it has reached a dead end, or the fixed point, where no revision can remove anything more.
  virtual bool finished() const = 0;
  virtual std::optional<DeadEnd> dead_end() const = 0;
  virtual const Domains& domains() const = 0;
  virtual std::int64_t revisions() const = 0;

  virtual int queue_length() const = 0;
  virtual std::vector<std::string> queue_labels(int at_most) const = 0;
};

// A filter's description of itself.
struct FilterKind {
  std::string_view name;
  std::string_view title;
  std::string_view summary;
  std::string_view citation;
  std::span<const std::string_view> pseudocode;  // two spaces a level of indentation

  // If a domain is already empty, the filter starts at a dead end.
  std::unique_ptr<Filter> (*start)(const Domains&);
  // The most revisions to do between two readings of the clock. It is small for a filter whose quick
  // revisions may be followed by slow ones, since a large batch of those would overrun a slice of time.
  std::int64_t largest_batch = 1 << 14;
  bool order_matters = false;  // whether `step_unit` may change the final domains
  bool takes_variants = true;
};

extern const FilterKind kAc3Filter;
extern const FilterKind kSinglesFilter;
extern const FilterKind kGacFilter;
extern const FilterKind kSacFilter;
extern const FilterKind kTechniquesFilter;

// Every filter, `none` included, from the weakest to the strongest, and then `techniques`, which is neither
// weaker nor stronger than `sac`.
std::span<const FilterKind* const> filter_kinds();

}  // namespace sudoku::filter
