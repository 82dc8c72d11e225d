#pragma once

#include <string>
#include <vector>

#include "core/formats/read/rules/review.hpp"

namespace sudoku::formats {

// A table with a puzzle a row, whose header says what the other columns are.
class Columns {
 public:
  // False if the line is no such header.
  bool read_header(std::string_view line);
  // Empty if the line is no row of the table.
  std::vector<Entry> read_row(std::string_view line, const ReadOptions& options) const;

 private:
  struct Column {
    std::string name;
    Field field;
  };

  std::vector<Column> columns_;
  char separator_ = ',';
};

}  // namespace sudoku::formats
