#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/formats/read/plain/columns.hpp"
#include "core/formats/read/plain/headings.hpp"
#include "core/formats/read/plain/remarks.hpp"
#include "core/formats/read/plain/row_block.hpp"

namespace sudoku::formats {

// Where a reader that gathers lines sends those that turn out not to be its own.
using PassOn = std::function<void(std::string_view line, std::int64_t number)>;

// Reads plain text a line at a time: puzzles on one line, grids, links, and the words around them. The other
// readers hand it what they find, since those words speak of their puzzles too.
class TextReader {
 public:
  TextReader(const ReadOptions& options, Collector& collector)
      : options_(options), collector_(collector), block_(options), headings_(collector) {}

  // The line's typography is already plain.
  void read(std::string_view line, std::int64_t number);
  // The rows of a table in markup, with commas between their cells.
  void read_table(const std::vector<Row>& rows, Review review, std::string_view format);
  // Adds the puzzles that another reader has found. Each must have its `line` set.
  void add_found(std::vector<Entry> entries, std::string_view format);
  // A variable or a key, with the puzzles that its value holds. If it has none, or is a rule, it is a field.
  void add_named(std::string_view name, const Node& value, std::vector<Entry> entries,
                 std::string_view format);
  // The rows that come next are a matrix's columns.
  void expect_columns() { headings_.use()->is_by_column = true; }
  void transpose_last() { collector_.transpose_last(); }
  // Whether the last one-line puzzle had words above it, which changes how the next line is read.
  bool last_had_title() const { return last_had_title_; }
  // Ends what is in progress.
  void flush();
  // Ends the input. If nothing was found in it, that is an error.
  void finish();

 private:
  struct Remark {
    std::string text;
    std::int64_t line = 0;
    bool interrupts_list = false;  // it comes straight after a one-line puzzle, so it may be a bad one
  };

  bool read_section(std::string_view line, std::int64_t number);
  void read_comment(std::string_view line, std::int64_t number);
  void read_remark(std::string_view line, std::int64_t number, bool after_gap);
  void read_row(std::string_view line, std::int64_t number, char filler);
  void add_whole(std::vector<Entry> entries, std::int64_t number);
  void add_titled(Entry entry, std::int64_t number, const std::string& title, const Review& heading);
  void read_outside_table(std::string_view line, std::int64_t number);
  void reject_header();
  void read_rest(std::string_view line, std::int64_t number);
  void cut_block();
  void flush_block();
  void reject_remark();

  const ReadOptions& options_;
  Collector& collector_;
  RowBlock block_;
  Headings headings_;
  Columns columns_;
  Remark remark_;  // the latest, kept until the next line shows whether it is a title
  Remark header_;  // a line that may be a table's header, kept until a row confirms it
  Remark first_remark_;
  std::string title_;
  std::string_view table_format_;
  bool after_gap_ = false;
  bool after_rule_ = false;
  bool after_whole_line_ = false;
  bool last_had_title_ = false;
  bool has_sections_ = false;
  bool skips_section_ = false;
};

// The entries of a text that stands inside a JSON or XML document.
std::vector<Entry> read_embedded_text(std::string_view text, const ReadOptions& options);

}  // namespace sudoku::formats
