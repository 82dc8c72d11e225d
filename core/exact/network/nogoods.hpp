#pragma once

#include "core/exact/network/branching.hpp"

namespace sudoku::exact {

// What a search had ruled out when it restarted (Lecoutre, Saïs, Tabary and Vidal, 2007). Along its path,
// each refuted guess cannot hold together with the guesses in force before it. So no solution is met twice.
class Nogoods {
 public:
  void add(const std::vector<Decision>& path) { paths_.push_back(path); }
  bool propagate(network::Board& board) const;
  std::size_t bytes() const;

 private:
  std::vector<std::vector<Decision>> paths_;
};

}  // namespace sudoku::exact
