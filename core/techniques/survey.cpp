#include "core/techniques/survey.hpp"

#include "core/techniques/geometry.hpp"
#include "core/techniques/patterns/almost_locked_sets.hpp"
#include "core/techniques/patterns/link_graph.hpp"

namespace sudoku::techniques {

Candidates Survey::candidates_in(std::span<const int> cells, ValueSet values) const {
  Candidates list;
  for (const int cell : cells) {
    for (const int value : values_in(candidates(cell) & values)) list.push_back({cell, value});
  }
  return list;
}

Candidates Survey::candidates_in(int unit, Places places, ValueSet values) const {
  Candidates list;
  for (const int place : Bits(places & shape().all_values())) {
    const int cell = shape().cells_of(unit)[place];
    for (const int value : values_in(candidates(cell) & values)) list.push_back({cell, value});
  }
  return list;
}

CellSet Survey::ruled_out_by(std::span<const int> cells, int value) const {
  if (!sight_) {
    Sight sight{std::vector<CellSet>(shape().cells()), std::vector<CellSet>(shape().side() + 1)};
    for (int cell = 0; cell < shape().cells(); ++cell) {
      if (candidates(cell) == 0) continue;
      for (const int peer : shape().peers_of(cell)) sight.peers[cell].add(peer);
      for (const int held : values_in(candidates(cell))) sight.holders[held].add(cell);
    }
    sight_ = std::make_shared<const Sight>(std::move(sight));
  }
  CellSet ruled_out = sight_->holders[value];
  for (const int cell : cells) ruled_out = ruled_out & sight_->peers[cell];
  return ruled_out;
}

const std::vector<AlmostLockedSet>& Survey::almost_locked_sets() const {
  if (!sets_) sets_ = std::make_shared<const std::vector<AlmostLockedSet>>(list_almost_locked_sets(*this));
  return *sets_;
}

const LinkGraph& Survey::links(LinkKinds kinds) const {
  if (!links_ || links_->kinds() != kinds) links_ = std::make_shared<const LinkGraph>(*this, kinds);
  return *links_;
}

void append(Candidates& list, const CellSet& cells, int value) {
  for (const int cell : cells.list()) list.push_back({cell, value});
}

void append(Candidates& list, const Candidates& more) {
  for (const Candidate& candidate : more) list.push_back(candidate);
}

}  // namespace sudoku::techniques
