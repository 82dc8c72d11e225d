#pragma once

#include "core/formats/read/collector.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// Finds the puzzles in a tree: a grid, a record that holds one, or any collection of those.
class TreeReader {
 public:
  TreeReader(const ReadOptions& options, Collector& collector, std::string_view format)
      : options_(options), collector_(collector), format_(format) {}

  void read(const Node& root);
  // Reads and removes the finished items of values that are still open.
  void drain(std::vector<Node>& open_values);

 private:
  struct Context {
    bool must_be_puzzle = false;   // so anything else here is an error
    const Node* record = nullptr;  // the object whose title, marks and regions belong to it
    std::string_view variant = {};
  };

  void visit(const Node& node, Context context);
  void visit_array(const Node& array, Context context);
  void visit_object(const Node& object, Context context);
  void visit_text(std::string_view text, std::int64_t line, Context context);
  void add(Entry entry, std::int64_t line, Context context);

  const ReadOptions& options_;
  Collector& collector_;
  std::string_view format_;
};

}  // namespace sudoku::formats
