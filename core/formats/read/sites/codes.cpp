#include "core/formats/read/sites/codes.hpp"

#include "core/formats/read/cells.hpp"
#include "core/formats/read/sites/unpack.hpp"
#include "core/formats/read/structured/records.hpp"
#include "core/formats/read/variants.hpp"

namespace sudoku::formats {
namespace {

constexpr std::string_view kBase62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

Entry damaged_code() {
  return entry_of_error({"The link's puzzle cannot be unpacked. The link may have been cut short."});
}

Entry read_packed_record(const std::optional<std::string>& json) {
  if (!json) return damaged_code();
  std::string_view text = *json;
  TreeParser parser({}, true);
  parser.parse(text, 1);
  return parser.root ? read_known_record(*parser.root, {}).value_or(damaged_code()) : damaged_code();
}

// Numbers, with "a" to "z" for 1 to 26 blanks and "_" between two numbers.
Entry read_solo_cells(std::string_view description, const Shape& shape) {
  Words cells;
  while (!description.empty() && cells.size() <= kMaxCells) {
    const char symbol = description[0];
    const std::string_view token = is_digit(symbol)
                                       ? description.substr(0, description.find_first_not_of("0123456789"))
                                       : first_character(description);
    if (symbol >= 'a' && symbol <= 'z') {
      cells.resize(cells.size() + (symbol - 'a' + 1));
    } else if (symbol != '_') {
      cells.push_back(token);
    }
    description.remove_prefix(token.size());
  }
  if (std::ssize(cells) == shape.cells()) return read_cells(cells, {.alphabet = "1-G"});
  return entry_of_error(
      {"This game id has ", cells.size(), " cells, but its size needs ", shape.cells(), "."});
}

// After the givens: "x" for diagonals, "w" for windows, and a title or an author up to the next "*".
Entry read_scf(std::string_view code) {
  Entry entry = read_characters(expand_digit_runs(code));
  while (!code.empty()) {
    if (code[0] == 'x' || code[0] == 'w') return refuse_variant(code[0] == 'x' ? "diagonal" : "windoku");
    const char field = code[0];
    code.remove_prefix(1);
    const std::string_view text = field == 't' || field == 'a' ? take_until(code, "*") : "";
    if (field == 't' && entry.puzzle) entry.puzzle->title = printable(text, 200);
  }
  return entry;
}

// Digit runs, or in older links digits with one character for each run of blanks.
Entry read_classic_id(std::string_view code) {
  constexpr std::string_view kRunLengths =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz()[]-.~:@!$&'*,;=_";
  std::string_view rest = code;
  std::string line = expand_digit_runs(rest);
  if (line.size() == 81 && rest.empty()) return read_characters(line);
  line.clear();
  for (const char symbol : code)
    line += has(kRunLengths, symbol) ? std::string(kRunLengths.find(symbol), '0') : std::string(1, symbol);
  return line.size() == 81 ? read_characters(line) : damaged_code();
}

}  // namespace

std::string expand_digit_runs(std::string_view& code) {
  std::string line;
  for (; line.size() < 81 && !code.empty() && has(kBase62, code[0]); code.remove_prefix(1)) {
    const std::size_t number = kBase62.find(code[0]);
    line.append(1, kBase62[number % 10]).append(number / 10, '0');
  }
  return line;
}

std::optional<Entry> read_solo_id(std::string_view code) {
  std::string_view description = code;
  std::string_view parameters = take_until(description, ":#");
  if (description.empty() || parameters.size() < 2 || parameters.size() > 16 || !is_digit(parameters[0]))
    return std::nullopt;
  const bool is_seed = code[parameters.size()] == '#';
  const bool is_jigsaw = has(parameters, 'j');
  const auto columns = parse_count(take_until(parameters, "xj"));  // of boxes, which is also their height
  const std::string_view flags =
      parameters.substr(std::min(parameters.find_first_not_of("0123456789"), parameters.size()));
  const int rows = parse_count(parameters.substr(0, parameters.size() - flags.size())).value_or(0);
  const bool is_labelled_line = !is_seed && !has_any(description, "abcdefghijklmnopqrstuvwyz_");
  if (!columns || *columns > 31 || rows > 31 || (rows == 0 && !is_jigsaw) || is_labelled_line)
    return std::nullopt;
  const Shape* shape = Shape::of_side(*columns * rows);
  const auto read = [&] {
    if (is_jigsaw || rows == 1) return refuse_variant("jigsaw");
    if (has(flags, 'k') || has(description, ',')) return refuse_variant("killer");
    if (flags.starts_with('x')) return refuse_variant("diagonal");
    if (is_seed)
      return entry_of_error(
          {"This is a random seed of Solo, which does not hold the puzzle. Copy the game ID instead, which "
           "has a colon."});
    if (shape == nullptr)
      return entry_of_error(
          {"This grid has size ", *columns * rows, ". The sizes are 4, 6, 8, 9, 12, 16 and 25."});
    return shape->box_height() == *columns ? read_solo_cells(description, *shape) : refuse_tall_boxes(*shape);
  };
  return in_format(read(), "Solo");
}

// Two digits of base 36 a cell: 1 to 9 is a given, 10 to 18 a solved cell, and from 19 a mask of candidates
// plus 18.
std::optional<Entry> read_sudokuwiki_code(std::string_view code) {
  if (code.size() < 20 || code.substr(1, 2) != "9B" || !has("SXJKW", code[0])) return std::nullopt;
  constexpr const char* kVariants[]{"diagonal", "jigsaw", "killer", "windoku"};
  if (code[0] != 'S') return refuse_variant(kVariants[std::string_view("XJKW").find(code[0])]);
  const Shape& shape = *Shape::of_side(9);
  if (code.size() != 3 + 2 * 81 || !has_only(code, kBase62)) return damaged_code();
  Grid givens(shape);
  std::vector<ValueSet> marks;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int number =
        36 * kBase62.find(to_upper(code[3 + 2 * cell])) + kBase62.find(to_upper(code[4 + 2 * cell]));
    if (number > 18 + 511) return damaged_code();
    if (number <= 9) givens[cell] = number;
    marks.push_back(number == 0    ? shape.all_values()
                    : number <= 18 ? set_of((number - 1) % 9 + 1)
                                   : number - 18);
  }
  Entry entry =
      marks == Domains(givens).sets ? Entry{.puzzle = Puzzle{givens}} : entry_of_marks(shape, marks);
  entry.puzzle->givens = givens;
  return in_format(entry, "SudokuWiki");
}

std::optional<Entry> read_sudokupad_id(std::string_view code) {
  constexpr std::size_t kLongestShortId = 20;
  if (code.size() <= kLongestShortId) return std::nullopt;
  if (skip_prefix(code, "scf")) return in_format(read_scf(code), "SudokuPad");
  if (skip_prefix(code, "classic") && !has_any(code.substr(0, 1), "-_"))
    return in_format(read_classic_id(code), "SudokuPad");
  for (const std::string_view prefix : {"fpuzzles", "fpuz", "scl", "ctc"}) {
    if (skip_prefix(code, prefix)) return read_packed_record(unpack_lz_string(code));
  }
  return std::nullopt;
}

std::optional<Entry> read_coach_code(std::string_view code) {
  if (!code.starts_with("SCv") || !has(code.substr(0, 10), "_32_")) return std::nullopt;
  return read_packed_record(unpack_zlib(code.substr(code.find("_32_") + 4)));
}

}  // namespace sudoku::formats
