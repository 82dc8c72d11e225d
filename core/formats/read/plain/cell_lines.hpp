#pragma once

#include <array>

#include "core/formats/read/cell_list.hpp"
#include "core/formats/read/plain/text_reader.hpp"

namespace sudoku::formats {

// Gathers lines that each give a cell or a few: "1,2,6", "given(1,2,6).", "r1c2=6", "x[0][1] = 6;".
// One such line proves nothing, so they wait, and are passed on as they came if they make no list.
class CellLines {
 public:
  CellLines(TextReader& text, PassOn pass_on) : text_(text), pass_on_(std::move(pass_on)) {}

  // False if the line is not taken.
  bool read(std::string_view line, std::int64_t number);
  bool is_reading() const { return !lines_.empty(); }
  void flush();

 private:
  using Order = std::array<std::size_t, 3>;  // the places of the row, the column and the value

  struct Waiting {
    std::string text;
    std::int64_t number = 0;
    bool has_cells = false;
  };

  bool read_header(std::string_view line);
  bool read_record(std::string_view line, std::int64_t number);
  std::string_view without_insert(std::string_view line);
  bool read_numbers(std::string_view line, std::int64_t number);
  bool read_damaged(std::string_view line, std::int64_t number);
  void end_group();
  void add_list(std::size_t count);

  TextReader& text_;
  PassOn pass_on_;
  std::vector<Waiting> lines_;
  Waiting passed_;  // the last short line that was not taken
  std::vector<ListedCell> cells_;
  // The index of the first cell since the last blank line, where another puzzle may start.
  std::size_t group_start_ = 0;
  std::string name_;                  // of the predicate or the array, or the puzzle's id in a table
  std::vector<std::string> columns_;  // the names in a table's header, if there is one
  Order order_ = {0, 1, 2};
  Review review_;
  Entry fault_;                // the error of the first damaged line
  bool names_order_ = false;   // the lines themselves say which number is the row
  bool in_parameter_ = false;  // after AMPL's "param givens :=", where only spaces part the triples
};

}  // namespace sudoku::formats
