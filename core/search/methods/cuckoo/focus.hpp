#pragma once

#include <memory>
#include <vector>

#include "core/search/rows/mutation.hpp"

namespace sudoku::search {

// The gaps of one egg, for mutations to aim at. A gap that no open cell can fill is left out.
class Focus {
 public:
  explicit Focus(const RowDomains& domains);

  // The egg must have been evaluated.
  void aim_at(const PackedEgg& egg);

  bool has_gaps() const { return count_ > 0; }
  Mutation::Aims gaps() const { return {gaps_.data(), count_}; }
  std::size_t bytes() const { return gaps_.size() * sizeof(Gap); }

 private:
  struct Catalogue {
    std::vector<Place> takers;
    std::vector<Gap> by_bit;  // see gap_bit
  };

  std::shared_ptr<const Catalogue> catalogue_;
  std::vector<Gap> gaps_;
  std::size_t count_ = 0;
};

}  // namespace sudoku::search
