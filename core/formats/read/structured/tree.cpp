#include "core/formats/read/structured/tree.hpp"

#include "core/formats/read/words.hpp"

namespace sudoku::formats {

const Node& Node::operator[](std::string_view keys) const {
  static const Node absent;
  while (is_object() && !keys.empty()) {
    const std::string_view wanted = take_until(keys, " ");
    for (const Node& item : items) {
      if (item.key == wanted) return item;
    }
  }
  return absent;
}

bool Node::is_set() const {
  if (!is_scalar() || text.empty()) return !items.empty();
  return text.size() > 5 || !is_listed(lower_case(text), "false f no off null none nil n/a ~ - 0");
}

}  // namespace sudoku::formats
