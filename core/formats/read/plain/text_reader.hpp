#pragma once

#include <string>
#include <vector>

#include "core/formats/read/collector.hpp"
#include "core/formats/read/plain/row_block.hpp"

namespace sudoku::formats {

// These two take a trimmed line. The second is true of "Solution:" or "Candidate grid".
bool is_comment(std::string_view line);
bool announces_companion(std::string_view line);

// Reads plain text a line at a time: puzzles on one line, grids, links, and the words around them.
class TextReader {
 public:
  TextReader(const ReadOptions& options, Collector& collector)
      : options_(options), collector_(collector), block_(options) {}

  // The line's typography is already plain.
  void read(std::string_view line, std::int64_t number);
  // Ends what is in progress, at the end of the input or before a document.
  void flush();
  // The error for an input in which nothing was found.
  void report_nothing();

 private:
  struct Remark {
    std::string text;
    std::int64_t line = 0;
    bool interrupts_list = false;  // it comes straight after a one-line puzzle, so it may be a bad one
  };

  bool read_section(std::string_view line);
  void read_comment(std::string_view line);
  void read_remark(std::string_view line, std::int64_t number, bool after_gap);
  void read_row(std::string_view line, std::int64_t number, char filler);
  void add_whole(std::vector<Entry> entries, std::int64_t number);
  void add_titled(Entry entry, std::int64_t number, const std::string& title, std::string_view variant);
  void note_variant(std::string_view heading);
  void cut_block();
  void flush_block();
  void reject_remark();

  const ReadOptions& options_;
  Collector& collector_;
  RowBlock block_;
  Remark remark_;  // the last, until the next line shows whether it is a title
  Remark first_remark_;
  std::string title_;
  std::string_view variant_;
  bool in_heading_ = false;
  bool after_gap_ = false;
  bool after_rule_ = false;
  bool after_whole_line_ = false;
  bool last_had_title_ = false;
  bool skips_section_ = false;
};

// The entries of a text that stands inside a JSON or XML document.
std::vector<Entry> read_embedded_text(std::string_view text, const ReadOptions& options);

}  // namespace sudoku::formats
