#include "web/ui/mirror.hpp"

#include <algorithm>

namespace sudoku::ui {

void Mirror::begin(bool describe) {
  describe_ = describe;
  earlier_.swap(nodes_);
  nodes_.assign(1, {});  // the root, which the DOM already has
  parents_.assign(1, {});
}

bool Mirror::add(Node node) {
  const bool activated = node.id != 0 && node.id == activation.id && node.enabled;
  if (!describe_) return activated;
  Parent& parent = parents_.back();
  // Counting down keeps these apart from the items that a loop numbers.
  if (node.id == 0) node.id = ImGui::GetID(-++parent.nameless_children);
  // What floats over the panels must not be cut off by the one that it came from.
  if (node.role != Role::kPopup && node.role != Role::kTooltip) node.parent = nodes_[parent.index].id;
  nodes_.push_back(std::move(node));
  return activated;
}

void Mirror::open(Node node) {
  add(std::move(node));
  parents_.push_back({nodes_.size() - 1});
}

void Mirror::close(const Box& box, ImVec2 scroll, ImVec2 most_scroll) {
  const std::size_t index = parents_.back().index;
  parents_.pop_back();
  if (!describe_) return;
  Node& parent = nodes_[index];
  parent.box = box;
  parent.scroll = {scroll.x, scroll.y};
  parent.most_scroll = {most_scroll.x, most_scroll.y};
  // Dear ImGui skips the items of a window that is out of sight, so their nodes would be stale.
  if (box == Box{}) nodes_.resize(index + 1);
  for (std::size_t later = index + 1; later < nodes_.size(); ++later) {
    Node& child = nodes_[later];
    if (child.parent == parent.id)
      child.box = Box::at(child.box.min() - box.min() + scroll, child.box.size());
  }
}

MirrorChanges Mirror::take_changes() {
  MirrorChanges changes;
  nodes_.erase(nodes_.begin());
  auto next = shown_.begin();
  for (const Node& node : nodes_) {
    // Nodes keep their order, so the search almost always ends at once.
    const auto old = std::find_if(next, shown_.end(), [&](const Node& other) { return other.id == node.id; });
    if (old != shown_.end()) next = old + 1;
    if (old == shown_.end() || *old != node) changes.nodes.push_back(node);
    changes.order.push_back(node.id);
  }
  shown_.swap(nodes_);
  return changes;
}

}  // namespace sudoku::ui
