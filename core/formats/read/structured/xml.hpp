#pragma once

#include <string>

#include "core/formats/read/collector.hpp"

namespace sudoku::formats {

// Gathers an XML document, which runs to the end of the input, and reads its puzzles: OpenSudoku's games,
// or any attribute or text that holds one.
class XmlReader {
 public:
  XmlReader(const ReadOptions& options, Collector& collector) : options_(options), collector_(collector) {}

  // False if the line neither starts nor continues a document.
  bool read(std::string_view line, std::int64_t number);
  bool is_too_large() const;
  void finish();

 private:
  const ReadOptions& options_;
  Collector& collector_;
  std::string text_;
  std::int64_t first_line_ = 0;
};

}  // namespace sudoku::formats
