#pragma once

#include <vector>

#include "core/network/cell_set.hpp"
#include "core/network/combinations.hpp"

namespace sudoku::network {

// A model made ready for propagation: which cells differ, the constraints, and which of them watch each cell.
// It never changes, so the copies of a search share it.
class Network {
 public:
  explicit Network(const Model& model);

  int side() const { return side_; }
  int cells() const { return side_ * side_; }
  // What the clues on single cells leave.
  ValueSet domain(int cell) const { return domains_[cell]; }

  // The cells that must differ from this one, by any rule.
  const CellSet& peers(int cell) const { return peers_[cell]; }
  // A clique is a set of cells that all differ, such as a unit or a cage.
  int cliques() const { return cliques_.size(); }
  const std::vector<int>& cliques_of(int cell) const { return cliques_of_[cell]; }
  const CellSet& clique(int index) const { return cliques_[index]; }
  // The cliques that hold every value.
  const std::vector<Cells>& units() const { return units_; }
  const Combinations& combinations() const { return combinations_; }

  // The constraints from first_implied() on follow from the others, and only save time.
  int constraints() const { return constraints_.size(); }
  int first_implied() const { return first_implied_; }
  const Constraint& constraint(int index) const { return *constraints_[index]; }
  // Whether every rule is about two cells, or only says that cells differ.
  bool is_pairwise() const { return is_pairwise_; }

  // A set of constraints has a bit for each, in this many words.
  int constraint_words() const { return constraint_words_; }
  // The set of constraints to run after the cell has lost a value. It is larger if that was its lowest or
  // highest.
  const Word* watchers(int cell, bool bound_moved) const {
    return &watchers_[(2 * cell + (bound_moved ? 1 : 0)) * constraint_words_];
  }

 private:
  void add_clique(const Cells& cells);
  void add_relations(std::vector<Relation> relations);

  int side_;
  bool is_pairwise_;
  std::vector<ValueSet> domains_;
  std::vector<CellSet> peers_;
  std::vector<CellSet> cliques_;
  std::vector<std::vector<int>> cliques_of_;
  std::vector<Cells> units_;
  Combinations combinations_;
  std::vector<ConstraintPointer> constraints_;
  int first_implied_ = 0;
  int constraint_words_ = 0;
  std::vector<Word> watchers_;
};

}  // namespace sudoku::network
