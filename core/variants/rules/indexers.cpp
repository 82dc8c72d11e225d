// A cell's value says where the number of its own column, row or box stands.
#include "core/variants/rule.hpp"

namespace sudoku::variants {
namespace {

// The cells that a value can point to, in order. The indexer is one of them, and its place among them is the
// number of its own column, row or box.
using TargetsOf = Cells (*)(Cell indexer, const Variant&);

int number_among(const Cells& targets, Cell indexer) {
  return std::ranges::find(targets, indexer) - targets.begin() + 1;
}

template <TargetsOf kTargets>
constexpr RuleKind indexer(std::string_view key, std::string_view name) {
  return {key,
          name,
          Form::kCells,
          [](const Clue& clue, const Grid& grid, const Variant& variant) {
            return std::ranges::all_of(clue.cells, [&](Cell cell) {
              const Cells targets = kTargets(cell, variant);
              return grid[targets[grid[cell] - 1]] == number_among(targets, cell);
            });
          },
          [](const Clue& clue, Model& model) {
            for (const Cell cell : clue.cells) {
              const Cells targets = kTargets(cell, model.variant);
              const int number = number_among(targets, cell);
              for (int place = 1; place <= model.side(); ++place) {
                // A row or a column has the number only once, so there the converse holds too.
                const bool is_in_line = clue.kind != &kBoxIndexer;
                model.relate(cell, targets[place - 1], [&](int value, int target) {
                  return value == place ? target == number : !is_in_line || target != number;
                });
              }
            }
          },
          [](const Clue& clue, const Variant& variant) -> std::string {
            const bool needs_boxes =
                clue.kind == &kBoxIndexer && std::ranges::min(variant.regions) == kNoRegion;
            return needs_boxes ? "needs every cell to lie in a region" : "";
          }};
}

Cells its_row(Cell cell, const Variant& variant) {
  const auto row = variant.shape->cells_of(variant.shape->units_of(cell)[0]);
  return {row.begin(), row.end()};
}

Cells its_column(Cell cell, const Variant& variant) {
  const auto column = variant.shape->cells_of(variant.shape->units_of(cell)[1]);
  return {column.begin(), column.end()};
}

Cells its_place_in_each_box(Cell cell, const Variant& variant) {
  const std::vector<Cells> units = variant.units();
  const auto boxes = std::span(units).last(variant.side());
  const int place = number_among(boxes[variant.regions[cell]], cell) - 1;
  Cells targets;
  for (const Cells& box : boxes) targets.push_back(box[place]);
  return targets;
}

}  // namespace

constinit const RuleKind kColumnIndexer = indexer<its_row>("columnindexer", "column indexer");
constinit const RuleKind kRowIndexer = indexer<its_column>("rowindexer", "row indexer");
constinit const RuleKind kBoxIndexer = indexer<its_place_in_each_box>("boxindexer", "box indexer");

}  // namespace sudoku::variants
