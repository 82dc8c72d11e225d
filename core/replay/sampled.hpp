#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace sudoku::replay {

// Items taken at steps 0, stride, 2 * stride and so on, in bounded memory: when full, every other
// item goes and the stride doubles.
template <class Item>
class Sampled {
 public:
  Sampled(std::int64_t stride, std::size_t capacity) : stride_(stride), capacity_(capacity / 2 * 2) {}

  std::int64_t stride() const { return stride_; }
  const std::vector<Item>& items() const { return items_; }
  // The step whose item comes next.
  std::int64_t due() const { return stride_ * static_cast<std::int64_t>(items_.size()); }

  const Item& at_or_before(std::int64_t step) const {
    return items_[std::min<std::int64_t>(step / stride_, items_.size() - 1)];
  }

  // For when the items have grown larger, so that fewer fit in memory. It takes effect at the next `add`.
  void lower_capacity(std::size_t capacity) { capacity_ = std::min(capacity_, capacity / 2 * 2); }

  void add(Item item) {
    items_.push_back(std::move(item));
    if (items_.size() <= capacity_) return;
    for (std::size_t kept = 1; 2 * kept < items_.size(); ++kept) items_[kept] = std::move(items_[2 * kept]);
    items_.resize((items_.size() + 1) / 2);
    stride_ *= 2;
  }

 private:
  std::int64_t stride_;
  std::size_t capacity_;
  std::vector<Item> items_;
};

}  // namespace sudoku::replay
