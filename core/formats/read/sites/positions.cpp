#include "core/formats/read/sites/positions.hpp"

#include <algorithm>

#include "core/formats/read/cells.hpp"
#include "core/formats/read/rules/variants.hpp"
#include "core/formats/read/sites/codes.hpp"

namespace sudoku::formats {
namespace {

constexpr int kPositionCells = 81;

// The marks are dropped if they add nothing: one value for each given, and all values elsewhere.
Entry entry_of_position(const Grid& givens, const Grid& filled, std::vector<ValueSet> marks,
                        std::string_view format) {
  if (marks == Domains(givens).sets) return {.puzzle = Puzzle{givens}, .format = format};
  return {.puzzle = Puzzle{givens, std::move(marks)},
          .format = format,
          .notes = {kMarksNote},
          .filled = filled.values};
}

// Two digits a cell. In base 36, 1 to 9 is a given, 10 to 18 a solved cell, and from 19 a mask of candidates
// plus 18. In base 32, the lowest bit says whether it is a given, and the others are the mask.
std::optional<Entry> read_digit_pairs(std::string_view code, int base) {
  const Shape& shape = *Shape::of_side(9);
  if (code.size() != 2 * kPositionCells || !has_only(code, kBase36.substr(0, base))) return std::nullopt;
  Grid givens(shape);
  Grid filled(shape);
  std::vector<ValueSet> marks;
  for (int cell = 0; cell < kPositionCells; ++cell) {
    const ValueSet number = base * kBase36.find(code[2 * cell]) + kBase36.find(code[2 * cell + 1]);
    const bool is_given = base == 32 ? number % 2 == 1 : number >= 1 && number <= 9;
    const ValueSet set = number == 0    ? shape.all_values()
                         : base == 32   ? number / 2
                         : number <= 18 ? set_of((number - 1) % 9 + 1)
                                        : number - 18;
    if (set > shape.all_values() || (is_given && !is_single(set))) return std::nullopt;
    if (is_given) givens[cell] = lowest(set);
    // Base 32 has no other way to write a solved cell than as its one candidate.
    if (is_single(set) && (base == 32 || number <= 18)) filled[cell] = lowest(set);
    marks.push_back(set);
  }
  return entry_of_position(givens, filled, std::move(marks), "SudokuWiki");
}

}  // namespace

std::optional<Entry> read_sudokuwiki_code(std::string_view code) {
  if (code.size() == 2 * kPositionCells && std::ranges::any_of(code, is_letter))
    return read_digit_pairs(lower_case(code), 32);
  if (code.size() < 20 || code[1] != '9' || to_upper(code[2]) != 'B' || !has("SXJKW", to_upper(code[0])))
    return std::nullopt;
  // A 16×16 puzzle may start so by chance.
  if (code.size() == 256 && has_any(code, ".")) return std::nullopt;
  constexpr const char* kKinds[]{"diagonal", "jigsaw", "killer", "windoku"};
  if (to_upper(code[0]) != 'S')
    return refuse_variant(kKinds[std::string_view("XJKW").find(to_upper(code[0]))]);
  return read_digit_pairs(lower_case(code.substr(3)), 36).value_or(damaged_code());
}

// ":technique:digits:grid:deleted:...". A "+" comes before a digit that the player placed, and each deleted
// candidate is its digit, row and column.
std::optional<Entry> read_hodoku_line(std::string_view line) {
  if (!line.starts_with(':') || line.size() > 1 << 14) return std::nullopt;
  const Words fields = split_fields(line, ":");
  if (fields.size() < 5 || fields[3].size() < 60) return std::nullopt;
  Entry entry = read_characters(replace_all(fields[3], "+", ""));
  if (!entry.puzzle || entry.puzzle->shape().side() != 9) return entry;
  Grid givens = entry.puzzle->givens;
  std::vector<ValueSet> marks = Domains(givens).sets;
  int cell = 0;
  for (const char symbol : fields[3]) {
    if (symbol == '+' && cell < kPositionCells) givens[cell] = kBlank;
    cell += symbol == '+' ? 0 : 1;
  }
  for (const std::string_view item : split_words(fields[4], " ")) {
    if (item.size() != 3 || !has_only(item, "123456789"))
      return entry_of_error({"The deleted candidate ", quote(item), " is not a digit, a row and a column."});
    marks[(item[1] - '1') * 9 + item[2] - '1'] &= ~set_of(item[0] - '0');
  }
  return entry_of_position(givens, entry.puzzle->givens, std::move(marks), "HoDoKu");
}

}  // namespace sudoku::formats
