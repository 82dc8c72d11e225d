#pragma once

#include <optional>

#include "core/formats/read/plain/text_reader.hpp"
#include "core/formats/read/structured/tree.hpp"

namespace sudoku::formats {

// Follows the bracketed values of an input, such as a JSON document, JSON Lines or the arrays of a .dzn file.
class LiteralReader {
 public:
  LiteralReader(const ReadOptions& options, Collector& collector, TextReader& text)
      : options_(options), collector_(collector), text_(text) {}

  // False if the line neither starts nor continues a value.
  bool read(std::string_view line, std::int64_t number);
  void finish();

 private:
  void start(std::string_view prefix, std::string_view value, std::int64_t number);
  void complete();
  void fail(std::string_view cause, std::int64_t number);

  const ReadOptions& options_;
  Collector& collector_;
  TextReader& text_;
  std::optional<TreeParser> parser_;
  std::string_view format_;
  std::string name_;  // of the variable that the value is assigned to
  std::string_view variant_;
  std::int64_t first_line_ = 0;
  bool last_line_invites_more_ = false;
  bool skips_broken_value_ = false;
};

}  // namespace sudoku::formats
