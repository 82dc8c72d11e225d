#pragma once

#include <optional>
#include <string>
#include <vector>

#include "web/ui/box.hpp"

// A canvas is invisible to a screen reader, and has no controls for a keyboard to reach. So the wrappers in
// widgets/ record a node for each item, and web/element/canvas/mirror.ts keeps a real, transparent DOM
// element over it.
namespace sudoku::ui {

// Each has its DOM element in web/element/canvas/roles.ts.
// clang-format off
enum class Role {
  kButton, kKey, kToggle, kToggleKey, kMember, kSwitch, kTab, kStep,  // buttons
  kSelect, kRange, kNumber, kCell,                                    // other controls
  kText, kStatus, kForeign, kImage, kItem, kTimer,                    // what is only read
  kGroup, kRegion, kTabList, kList, kGrid, kRow, kPopup, kTooltip,    // parents
};
// clang-format on

struct Point {
  float x = 0;
  float y = 0;
  bool operator==(const Point&) const = default;
  PLAIN_FIELDS(x, y)
};

struct Node {
  Role role = Role::kText;
  std::string name;
  std::string help;
  bool enabled = true;  // of a grid: it takes values
  bool on = false;      // pressed, checked, selected or current; of a grid: several cells can be selected
  std::string text;     // the value, in words
  double value = 0;     // of a selected cell: 1 if the cursor is in another
  double maximum = 0;
  std::vector<std::string> options;
  Box box;         // on the screen when it is added, and within its parent's content when it is sent
  ImGuiID id = 0;  // 0 for a node with no identity of its own, such as a sentence
  ImGuiID parent = 0;
  Point scroll;
  Point most_scroll;
  bool operator==(const Node&) const = default;
  PLAIN_FIELDS(role, name, help, enabled, on, text, value, maximum, options, box, id, parent, scroll,
               most_scroll)
};

struct MirrorChanges {
  std::vector<Node> nodes;     // those that the DOM has not seen as they now are
  std::vector<ImGuiID> order;  // every node, parents before their children
  PLAIN_FIELDS(nodes, order)
};

// The user worked a DOM element without Dear ImGui's pointer: by key, by screen reader, or in a phone's
// picker.
struct Activation {
  ImGuiID id = 0;
  std::optional<double> value;  // none for a button, or for a field that was emptied
  PLAIN_FIELDS(id, value)
};

// The browser scrolled a DOM element, by wheel, finger or key, and its Dear ImGui window must follow.
struct Scrolling {
  ImGuiID id = 0;
  Point to;
  PLAIN_FIELDS(id, to)
};

// One element's nodes.
class Mirror {
 public:
  // Starts a frame, in which nodes are kept only if it is to be described.
  void begin(bool describe);
  // Returns whether the user has just activated the node.
  bool add(Node node);
  // Later nodes are children of this one, until `close` gives its place.
  void open(Node node);
  void close(const Box& box, ImVec2 scroll = {}, ImVec2 most_scroll = {});

  // Whether this frame has the same nodes as the one before it.
  bool settled() const { return nodes_ == earlier_; }
  MirrorChanges take_changes();

  // What the DOM has to tell this frame.
  Activation activation;
  Scrolling scrolling;

 private:
  struct Parent {
    std::size_t index = 0;
    int nameless_children = 0;
  };

  bool describe_ = false;
  std::vector<Parent> parents_;
  std::vector<Node> nodes_;
  std::vector<Node> earlier_;
  std::vector<Node> shown_;
};

}  // namespace sudoku::ui
