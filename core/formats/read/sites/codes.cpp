#include "core/formats/read/sites/codes.hpp"

#include "core/formats/read/cells.hpp"
#include "core/formats/read/rules/review.hpp"
#include "core/formats/read/sites/unpack.hpp"
#include "core/formats/read/structured/records.hpp"
#include "core/formats/read/structured/tree_parser.hpp"
#include "core/formats/read/variants/draft.hpp"
#include "core/formats/read/variants/readers.hpp"

namespace sudoku::formats {
namespace {

constexpr std::string_view kBase62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

Entry read_packed_record(const std::optional<std::string>& json) {
  if (!json) return damaged_code();
  if (json->size() > kMostUnpackedBytes)
    return entry_of_error({"The link's puzzle unpacks to more than the limit of 1 MB."});
  std::string_view text = *json;
  TreeParser parser({}, true);
  parser.parse(text, 1);
  if (!parser.root) return damaged_code();
  return read_known_record(*parser.root, {}, true)
      .value_or(entry_of_error({"The link unpacks, but holds no grid of cells."}));
}

Entry read_solo_cells(std::string_view description, const Shape& shape) {
  const Words cells = split_solo_cells(description);
  if (std::ssize(cells) == shape.cells()) return read_cells(cells, {.alphabet = "1-G"});
  return entry_of_error(
      {"This game id has ", cells.size(), " cells, but its size needs ", shape.cells(), "."});
}

// Removes and returns the text up to the next "*". Inside the text, "**" stands for one "*".
std::string take_scf_text(std::string_view& code) {
  std::string text(take_until(code, "*"));
  while (skip_prefix(code, "*")) text.append("*").append(take_until(code, "*"));
  return text;
}

// After the givens: "x" for diagonals, "w" for windows, and "t" or "a" before a title or an author.
Entry read_scf(std::string_view code) {
  Entry entry = read_characters(expand_digit_runs(code));
  Review review;
  bool has_diagonals = false;
  bool has_windows = false;
  while (!code.empty()) {
    const std::string_view field = first_character(code);
    code.remove_prefix(field.size());
    if (field == "x" || field == "w") {
      (field == "x" ? has_diagonals : has_windows) = true;
    } else if (field != "*") {
      const std::string text = take_scf_text(code);
      review.field(field == "t"   ? "title"
                   : field == "a" ? "author"
                                  : join({"scf ", field}),
                   text.empty() && field != "t" ? "true" : text);
      if (field == "t" && entry.puzzle) entry.puzzle->title = printable(text, 200);
    }
  }
  if (entry.puzzle && (has_diagonals || has_windows)) {
    Draft draft(entry.puzzle->shape());
    draft.puzzle = *entry.puzzle;
    if (has_diagonals) draft.add_diagonals();
    if (has_windows) draft.add_windows();
    entry = draft.finish();
  }
  review.apply(entry);
  return entry;
}

// SudokuPad's "classic" id has the form of expand_digit_runs. In older links it is digits, with one character
// for each run of blanks.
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

Entry damaged_code() {
  return entry_of_error({"The link's puzzle cannot be unpacked. The link may have been cut short."});
}

std::string expand_digit_runs(std::string_view& code) {
  std::string line;
  for (; line.size() < 81 && !code.empty() && has(kBase62, code[0]); code.remove_prefix(1)) {
    const std::size_t number = kBase62.find(code[0]);
    line.append(1, kBase62[number % 10]).append(number / 10, '0');
  }
  return line;
}

Words split_solo_cells(std::string_view description) {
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
  return cells;
}

std::optional<Entry> read_solo_id(std::string_view code) {
  std::string_view description = code;
  std::string_view parameters = take_until(description, ":#");
  if (description.empty() || parameters.size() < 2 || parameters.size() > 16 || !is_digit(parameters[0]))
    return std::nullopt;
  const bool is_seed = code[parameters.size()] == '#';
  const bool is_jigsaw = has(parameters, 'j');
  // The number of boxes across, which is also a box's height.
  const auto columns = parse_count(take_until(parameters, "xj"));
  const std::string_view flags =
      parameters.substr(std::min(parameters.find_first_not_of("0123456789"), parameters.size()));
  const int rows = parse_count(parameters.substr(0, parameters.size() - flags.size())).value_or(0);
  const bool is_labelled_line = !is_seed && !has_any(description, "abcdefghijklmnopqrstuvwyz_");
  if (!columns || *columns > 31 || rows > 31 || (rows == 0 && !is_jigsaw) || is_labelled_line)
    return std::nullopt;
  const Shape* shape = Shape::of_side(*columns * rows);
  const auto read = [&] {
    if (is_seed)
      return entry_of_error(
          {"This is a random seed of Solo, which does not hold the puzzle. Copy the game ID instead, which "
           "has a colon."});
    // After the size come the letters of its kind, and then perhaps those of its symmetry and difficulty.
    const std::string_view letters =
        code.substr(0, code.find(':')).substr(code.find_first_not_of("0123456789"));
    const std::string_view kind = letters.substr(rows > 0 ? letters.size() - flags.size() : 0);
    const SoloKind solo{.box_height = is_jigsaw || rows == 1 ? 0 : *columns,
                        .side = *columns * std::max(rows, 1),
                        .has_diagonals = has(kind.substr(0, kind.find('d')), 'x'),
                        .has_cages = has(kind, 'k') || std::ranges::count(description, ',') > 1};
    const bool is_classic = shape != nullptr && shape->box_height() == solo.box_height &&
                            !solo.has_diagonals && !solo.has_cages && !has(description, ',');
    return is_classic ? read_solo_cells(description, *shape) : read_solo_variant(solo, description);
  };
  return in_format(read(), "Solo");
}

// The kind, the width, the height and the cells: a digit of base 16, "-" and two of them, or "g" to "z" for
// 1 to 20 blanks.
std::optional<Entry> read_puzzlink_code(std::string_view code) {
  const std::string lower = lower_case(code);
  const Words parts = split_words(lower, "/");
  if (parts.size() < 3) return std::nullopt;
  if (!parts[0].starts_with("sudoku"))
    return entry_of_error({"This puzz.link puzzle is not a Sudoku: its kind is ", quote(parts[0]), "."});
  if (parts[1].starts_with("v:")) return refuse_variant("marked as one by its setter");
  const Shape* shape = Shape::of_side(parse_count(parts[1]).value_or(0));
  if (shape == nullptr || parts[1] != parts[2])
    return entry_of_error({"This grid is ", printable(parts[1], 9), " by ", printable(parts[2], 9),
                           ". The sizes are 4, 6, 8, 9, 12, 16 and 25."});
  std::string line;
  for (std::string_view rest = parts.size() > 3 ? parts[3] : ""; !rest.empty() && line.size() <= kMaxCells;
       rest.remove_prefix(1)) {
    const bool is_large = rest.size() > 2 && skip_prefix(rest, "-1");
    const std::size_t number = kBase36.find(rest[0]);
    if (number == kBase36.npos || (is_large && number > 9)) return damaged_code();
    line +=
        number > 15 ? std::string(number - 15, '.') : std::string(1, symbol_of(number + (is_large ? 16 : 0)));
  }
  if (parts.size() == 3) line.assign(shape->cells(), '.');
  return in_format(
      std::ssize(line) == shape->cells() ? read_characters(line, {.alphabet = "1-G"}) : damaged_code(),
      "puzz.link");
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
  if (!has(code.substr(0, 10), "_32_") || lower_case(code.substr(0, 3)) != "scv") return std::nullopt;
  return read_packed_record(unpack_zlib(code.substr(code.find("_32_") + 4)));
}

}  // namespace sudoku::formats
