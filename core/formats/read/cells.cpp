#include "core/formats/read/cells.hpp"

#include <algorithm>
#include <cstdlib>

#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

// What a cell holds before the alphabet is known: 0 to 9 for digits, and from 10 for letters or numbers.
struct Symbol {
  static constexpr int kNone = -1;  // a blank other than 0
  int code = kNone;
  bool is_letter = false;
};

struct Alphabet {
  std::string_view name;  // as at 16×16
  int shift;              // from a symbol's code to its value

  // kBlank, a value, or a number beyond the side if the symbol is not of this alphabet.
  int value_of(Symbol symbol) const {
    if (symbol.code == Symbol::kNone || (symbol.code == 0 && shift <= 0)) return kBlank;
    return shift < 0 && !symbol.is_letter ? kMaxSide + 1 : symbol.code + shift;
  }

  // "1 to 9 and A to G"
  std::string describe(const Shape& shape) const {
    const int highest = shape.side() - shift;
    const char* first = shift < 0 ? "A" : shift > 0 ? "0" : "1";
    return join({first, shift >= 0 && highest > 9 ? " to 9 and A to " : " to ",
                 std::string(1, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXY"[highest])});
  }
};

constexpr Alphabet kFromOne{"1-G", 0};
constexpr Alphabet kFromZero{"0-F", 1};
constexpr Alphabet kFromA{"A-P", -9};

const Alphabet* find_alphabet(std::string_view name) {
  for (const Alphabet* alphabet : {&kFromOne, &kFromZero, &kFromA}) {
    if (lower_case(name) == lower_case(alphabet->name)) return alphabet;
  }
  return nullptr;
}

bool could_zero_be_a_value(std::span<const Symbol> symbols, const Shape& shape) {
  Grid zeros(shape);
  for (int cell = 0; cell < shape.cells(); ++cell) zeros[cell] = symbols[cell].code == 0 ? 1 : kBlank;
  return !find_clash(zeros);
}

void offer_alphabet(const Alphabet& alphabet, const Shape& shape, Entry& entry) {
  entry.choices.push_back({"alphabet", std::string(alphabet.name), "Values " + alphabet.describe(shape)});
}

Alphabet assume_alphabet(const Alphabet& assumed, const Alphabet& other, const Shape& shape, Entry& entry) {
  offer_alphabet(other, shape, entry);
  entry.notes.push_back(join({"The values were read as ", assumed.describe(shape), ". If they are ",
                              other.describe(shape), ", set the option alphabet to ", other.name, "."}));
  return assumed;
}

// Decides from the symbols. Where they leave it open, the entry gets the choices, and a note or an error.
Alphabet detect_alphabet(std::span<const Symbol> symbols, const Shape& shape, Entry& entry) {
  int blanks = 0;
  int zeros = 0;
  int letters = 0;
  int highest = 0;
  for (const Symbol symbol : symbols) {
    blanks += symbol.code == Symbol::kNone ? 1 : 0;
    zeros += symbol.code == 0 ? 1 : 0;
    letters += symbol.is_letter ? 1 : 0;
    highest = std::max(highest, symbol.code);
  }
  const bool is_large = shape.side() > 9;
  const bool lacks_last = highest < shape.side();
  if (is_large && lacks_last && zeros > 0 && could_zero_be_a_value(symbols, shape)) {
    if (blanks > 0) return assume_alphabet(kFromZero, kFromOne, shape, entry);
    offer_alphabet(kFromZero, shape, entry);
    offer_alphabet(kFromOne, shape, entry);
    entry.error =
        "The alphabet is ambiguous: 0 may be a value or a blank. Set the option alphabet to 0-F if it is a "
        "value, or to 1-G if it is a blank.";
    return kFromOne;
  }
  if (zeros > 0 && blanks > 0)
    entry.notes.emplace_back("0 was read as a blank, though the grid has other blanks too.");
  const bool has_numbers = blanks + zeros + letters < shape.cells();
  if (!has_numbers && letters > (is_large ? 0 : 2)) {
    return highest > shape.side() ? kFromA : assume_alphabet(kFromOne, kFromA, shape, entry);
  }
  const bool may_be_from_zero = is_large && lacks_last && zeros == 0 && letters > 0;
  return may_be_from_zero ? assume_alphabet(kFromOne, kFromZero, shape, entry) : kFromOne;
}

std::string_view bare_cell(std::string_view text) {
  if (text.size() == 1 && text[0] > '\'') return text;
  text = trim(text, " \t\"'");
  if (text.size() == 2 && is_digit(text[0]) && text[1] == '.') text.remove_suffix(1);
  return text;
}

std::optional<Symbol> parse_symbol(std::string_view text, bool x_is_letter = false) {
  if (text.size() == 1) {
    const char symbol = to_upper(text[0]);
    if (is_digit(symbol)) return Symbol{symbol - '0'};
    if (is_blank_symbol(symbol) && (symbol != 'X' || !x_is_letter)) return Symbol{};
    if (is_letter(symbol)) return Symbol{symbol - 'A' + 10, true};
    return std::nullopt;
  }
  if (text.size() > 2 && is_digit(text[0]) && is_digit(text.back()) &&
      (text.ends_with(".0") || text.ends_with(".00") || has(text, '+'))) {
    const double number = parse_number(text).value_or(-1);  // from a column of floats
    if (number >= 0 && number <= kMaxSide && number == static_cast<int>(number))
      return Symbol{static_cast<int>(number)};
  }
  if (text.size() > 4) return std::nullopt;
  if (const auto number = parse_count(text); number && text.size() == 2) return Symbol{*number};
  if (text.empty() || is_one_of(lower_case(text), "-1 .. -- __ <> null none nil nan na n/a")) return Symbol{};
  return std::nullopt;
}

// In a 25×25 grid of A to Y, X is a value.
bool is_x_a_letter(const Words& cells) {
  if (cells.size() != kMaxCells) return false;
  int count = 0;
  for (const std::string_view cell : cells) {
    const std::string_view text = bare_cell(cell);
    if (parse_count(text).value_or(0) > 0) return false;
    count += text == "x" || text == "X" ? 1 : 0;
  }
  return count <= kMaxSide;
}

// "137", or "1.3...7.." with a place for each value. An .sdx file puts "u" before a player's entry.
std::optional<ValueSet> parse_marks(std::string_view text, const Shape& shape) {
  skip_prefix(text, "u");
  ValueSet marks = 0;
  for (const char mark : text) {
    if (text.size() == 9 && (mark == '.' || mark == '0')) continue;
    const int value = parse_symbol({&mark, 1}).value_or(Symbol{}).code;
    if (value < 1 || value > shape.side() || contains(marks, value)) return std::nullopt;
    marks |= set_of(value);
  }
  return marks;
}

// A grid of pencil marks has no blanks, so a "12" among blanks is a mistake.
std::optional<Entry> read_marks(const Words& cells, const Shape& shape) {
  std::vector<ValueSet> marks;
  for (const std::string_view cell : cells) {
    marks.push_back(parse_marks(bare_cell(cell), shape).value_or(0));
    if (marks.back() == 0) return std::nullopt;
  }
  Entry entry = entry_of_marks(shape, std::move(marks));
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (bare_cell(cells[cell]).starts_with('u')) entry.puzzle->givens[cell] = kBlank;
  }
  return entry;
}

Entry wrong_symbol(std::string_view text, int cell, const Shape& shape, const Alphabet& alphabet) {
  const bool is_control = text.size() == 1 && static_cast<unsigned char>(text[0]) < ' ';
  return entry_of_error({"Cell ", shape.cell_name(cell), " holds ",
                         is_control ? "a control character" : quote(text),
                         ", which is neither a blank nor a value of this ", shape.side(), "×", shape.side(),
                         " grid (", alphabet.describe(shape), ")."});
}

}  // namespace

bool is_alphabet(std::string_view name) { return find_alphabet(name) != nullptr; }
bool looks_like_cell(std::string_view text) { return parse_symbol(bare_cell(text)).has_value(); }

Words split_characters(std::string_view text) {
  Words characters;
  characters.reserve(text.size());
  while (!text.empty()) {
    characters.push_back((text[0] & 0x80) == 0 ? text.substr(0, 1) : first_character(text));
    text.remove_prefix(characters.back().size());
  }
  return characters;
}

Entry read_cells(const Words& cells, const ReadOptions& options, int* faulty_cell) {
  const Shape* shape = Shape::of_cells(cells.size());
  if (shape == nullptr) return wrong_cell_count(cells.size());
  constexpr Symbol kUnreadable{1000};
  const bool x_is_letter = is_x_a_letter(cells);
  std::vector<Symbol> symbols(cells.size());
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    symbols[cell] = parse_symbol(bare_cell(cells[cell]), x_is_letter).value_or(kUnreadable);
  }

  Entry entry;
  const Alphabet* chosen = shape->side() > 9 ? find_alphabet(options.alphabet) : nullptr;
  const Alphabet alphabet = chosen != nullptr ? *chosen : detect_alphabet(symbols, *shape, entry);
  if (!entry.ok()) return entry;
  Grid givens(*shape);
  for (int cell = 0; cell < shape->cells(); ++cell) {
    const int value = alphabet.value_of(symbols[cell]);
    givens[cell] = value;
    if (value <= shape->side()) continue;
    if (auto marked = read_marks(cells, *shape)) return *marked;
    if (faulty_cell != nullptr) *faulty_cell = cell;
    return wrong_symbol(bare_cell(cells[cell]), cell, *shape, alphabet);
  }
  entry.puzzle = Puzzle{std::move(givens)};
  return entry;
}

Entry read_characters(std::string_view text, const ReadOptions& options) {
  if (text.size() > 4 * kMaxCells) return wrong_cell_count(text.size());
  const Words cells = split_characters(text);
  int faulty_cell = -1;
  Entry entry = read_cells(cells, options, &faulty_cell);
  if (faulty_cell >= 0 && cells.size() < 81)
    entry.error += join({" As a 9×9 puzzle, it has only ", cells.size(), " of 81 cells."});
  return entry;
}

Entry entry_of_marks(const Shape& shape, std::vector<ValueSet> marks) {
  Domains domains{Grid(shape)};
  domains.sets = marks;
  return {.puzzle = Puzzle{domains.decided(), std::move(marks)},
          .notes = {"The pencil marks were kept as starting domains."}};
}

Entry in_format(Entry entry, std::string_view format) {
  entry.format = format;
  return entry;
}

Entry entry_of_error(std::initializer_list<Piece> sentence) { return {.error = join(sentence)}; }

Entry wrong_cell_count(std::size_t cells) {
  const auto distance = [&](int side) { return std::abs(side * side - static_cast<std::int64_t>(cells)); };
  int meant = 9;
  for (const int side : kSides) meant = distance(side) <= side / 2 ? side : meant;
  return entry_of_error({"The puzzle has ", cells, cells == 1 ? " cell" : " cells", ", but a grid of ", meant,
                         "×", meant, " has ", meant * meant, "."});
}

Entry wrong_row_length(int row, std::size_t cells, std::size_t width, std::int64_t line) {
  return {
      .error = join({"Row ", row + 1, " has ", cells, " cells, but the grid's other rows have ", width, "."}),
      .line = line};
}

}  // namespace sudoku::formats
