#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.hpp"
#include "core/experiment/json.hpp"

namespace sudoku::experiment {

// A value as a field of CSV. Text is quoted, and guarded so that no spreadsheet runs it as a formula.
std::string csv_field(const Json& value);

// Reads CSV a row at a time. The first line settles whether commas, semicolons or tabs part the fields.
class CsvReader {
 public:
  explicit CsvReader(std::string_view text);

  // Gives the next row that is not blank, with csv_field()'s quoting undone. Returns false at the end, and
  // after a fault.
  bool read(std::vector<std::string>& fields);
  std::int64_t line() const { return row_line_; }  // on which the row last read starts
  char separator() const { return separator_; }
  const std::optional<Error>& fault() const { return fault_; }

 private:
  std::string take_field();

  std::string_view rest_;
  char separator_ = ',';
  std::int64_t line_ = 1;
  std::int64_t row_line_ = 1;
  std::optional<Error> fault_;
};

}  // namespace sudoku::experiment
