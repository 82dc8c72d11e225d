#pragma once

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "core/techniques/cell_set.hpp"
#include "core/techniques/position.hpp"

namespace sudoku::techniques {

struct AlmostLockedSet;
class LinkGraph;
enum class LinkKinds;

using Candidates = std::vector<Candidate>;

// A position, with what several finders need to know about it. Each such thing is worked out when it is first
// asked for, so an easy step pays for none of them, and copies of a survey share what is known.
class Survey : public Position {
 public:
  explicit Survey(Position position) : Position(std::move(position)) {}

  // The candidates that some cells have among these values.
  Candidates candidates_in(std::span<const int> cells, ValueSet values) const;
  Candidates candidates_in(int unit, Places places, ValueSet values) const;

  // If one of these cells holds the value, then no cell that sees them all can. Returns the cells that see
  // them all and still have the value as a candidate.
  CellSet ruled_out_by(std::span<const int> cells, int value) const;

  const std::vector<AlmostLockedSet>& almost_locked_sets() const;
  const LinkGraph& links(LinkKinds kinds) const;  // valid until it is called with other `kinds`

 private:
  struct Sight {
    std::vector<CellSet> peers;    // for each open cell, the cells that it sees
    std::vector<CellSet> holders;  // for each value, the cells that have it as a candidate
  };

  mutable std::shared_ptr<const Sight> sight_;
  mutable std::shared_ptr<const std::vector<AlmostLockedSet>> sets_;
  mutable std::shared_ptr<const LinkGraph> links_;
};

// Adds one value in each of the cells to a list, or a whole list to another.
void append(Candidates& list, const CellSet& cells, int value);
void append(Candidates& list, const Candidates& more);

}  // namespace sudoku::techniques
