#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/grid.hpp"

namespace sudoku::inline grid {

inline constexpr int kLeastVariantSide = 4;
inline constexpr int kMaxVariantSide = 16;
inline constexpr int kNoRegion = -1;

using Cells = std::vector<Cell>;

class Constraints;
struct Clue;
struct Model;
struct Variant;

// A rule's description of itself. core/variants has them all.
struct RuleKind {
  // How a clue of this rule is placed on the grid.
  enum class Form {
    kSwitch,    // nowhere: the rule holds over the whole grid
    kNegative,  // nowhere: the rule is about the pairs that lack a mark
    kCell,
    kPair,
    kCells,
    kCorner,    // the four cells around a point, with `values`
    kClone,     // some cells, and as many `partners`
    kLine,      // cells in order
    kArrow,     // a line that starts in a circle, whose cells are the `partners`
    kOutside,   // a whole row or column, seen from one end
    kDiagonal,  // a whole diagonal, seen from one end
  };

  std::string_view key;   // in f-puzzles
  std::string_view name;  // in a sentence
  Form form;
  // The rule's definition: whether a full grid obeys the clue. The solvers' answers are verified by it, so it
  // shares no code with them.
  bool (*holds)(const Clue&, const Grid&, const Variant&);
  // Adds the clue to the model, as the general constraints that the solvers know.
  void (*post)(const Clue&, Model&);
  // Why no grid could obey the clue, as in "cannot add up to 2", or else nothing.
  std::string (*fault)(const Clue&, const Variant&) = nullptr;
};

struct Direction {
  int rows = 0;
  int columns = 0;
  bool operator==(const Direction&) const = default;
};

// One use of a rule.
struct Clue {
  const RuleKind* kind;
  Cells cells = {};
  std::optional<int> value = {};
  Cells partners = {};
  std::vector<Value> values = {};
  Direction direction = {};  // in which a clue outside the grid looks
  bool operator==(const Clue&) const = default;
};

// A line, a shape or a text that carries no rule of its own.
struct Drawing {
  std::string key;                              // in f-puzzles: "line", "circle", ...
  std::vector<std::vector<std::string>> paths;  // of cells' names, since a drawing may lie outside the grid
  std::vector<std::pair<std::string, std::string>> style;
  bool operator==(const Drawing&) const = default;
};

// What a puzzle asks for besides different values in each row and column.
struct Variant {
  const Shape* shape;
  std::vector<int> regions;  // a cell's region, counted from 0, or kNoRegion; they replace the shape's boxes
  std::vector<Clue> clues = {};
  std::vector<Drawing> drawings = {};
  std::string author = {};
  std::string prose = {};  // the rules in the setter's words
  bool operator==(const Variant&) const = default;

  int side() const { return shape->side(); }
  // The rows, the columns, and the regions that have cells.
  std::vector<Cells> units() const;
  std::string unit_name(const Cells& unit) const;  // "row 4", "region 6"
  // The cell that lies this far from another, if it is on the grid.
  std::optional<Cell> step(int cell, Direction direction) const;
  // Whether its text or drawings may tell of a rule that no clue states.
  bool may_hide_rules() const { return !prose.empty() || !drawings.empty(); }
};

// The regions that a shape has unless a variant draws others.
std::vector<int> boxes_of(const Shape& shape);
// Rectangular regions of this many rows each.
std::vector<int> boxes_of_height(int side, int height);

// The rules that travel with a puzzle and its domains. They never change, so copies share them.
class Rules {
 public:
  Rules() = default;
  explicit Rules(Variant variant);

  bool classic() const { return !kHasVariants || shared_ == nullptr; }
  bool operator==(const Rules& other) const {
    return classic() || other.classic() ? classic() == other.classic()
                                        : shared_ == other.shared_ || variant() == other.variant();
  }

  // These three are only for a variant, and last as long as any copy of its rules does.
  const Variant& variant() const;
  const Shape& layout() const;  // the grid's shape, with the regions as its boxes
  const Constraints& constraints() const;

 private:
  struct Shared;
  std::shared_ptr<Shared> shared_;
};

// "the killer cage at r1c1", "the anti-knight rule"
std::string name_of(const Clue& clue, const Variant& variant);
// What makes it a variant, for a message: "irregular regions, killer cage".
std::string list_rules(const Variant& variant);

}  // namespace sudoku::inline grid
