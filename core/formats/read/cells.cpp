#include "core/formats/read/cells.hpp"

#include <algorithm>
#include <cstdlib>

#include "core/formats/read/rules/regions.hpp"
#include "core/formats/read/rules/variants.hpp"

namespace sudoku::formats {
namespace {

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

// Guesses which cells the player has filled, since pencil marks show a filled cell just like one with a
// single mark. Filling a cell removes its value from its peers, so a value that a peer still has was not
// filled in. If most singles fail that test, the marks were not kept up to date, and all count as filled.
Grid filled_among(const Domains& marks) {
  const Grid singles = marks.decided();
  Grid filled = singles;
  int balance = 0;
  for (int cell = 0; cell < marks.shape->cells(); ++cell) {
    if (singles[cell] == kBlank) continue;
    for (const Cell peer : marks.shape->peers_of(cell)) {
      if ((marks[peer] & marks[cell]) != 0) filled[cell] = kBlank;
    }
    balance += filled[cell] == kBlank ? -1 : 1;
  }
  return balance > 0 ? filled : singles;
}

Entry wrong_symbol(std::string_view text, int cell, const Shape& shape, const Alphabet& alphabet) {
  const bool is_control = text.size() == 1 && static_cast<unsigned char>(text[0]) < ' ';
  return entry_of_error({"Cell ", shape.cell_name(cell), " holds ",
                         is_control ? "a control character" : quote(text),
                         ", which is neither a blank nor a value of this ", shape.side(), "×", shape.side(),
                         " grid (", alphabet.describe(shape), ")."});
}

}  // namespace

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
    if (is_cage_map(cells, *shape)) return in_format(refuse_variant("killer"), kCageMap);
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
          .notes = {kMarksNote},
          .filled = filled_among(domains).values};
}

void transpose(Entry& entry) {
  if (!entry.puzzle || states_all_rules(entry)) return;
  Puzzle& puzzle = *entry.puzzle;
  puzzle.rules = {};  // boxes that were written tall become wide
  std::erase(entry.notes, kTallNote);
  const int side = puzzle.shape().side();
  for (int cell = 0; cell < side * side; ++cell) {
    const int mirror = cell % side * side + cell / side;
    if (mirror <= cell) continue;
    std::swap(puzzle.givens[cell], puzzle.givens[mirror]);
    if (!puzzle.candidates.empty()) std::swap(puzzle.candidates[cell], puzzle.candidates[mirror]);
    if (!entry.filled.empty()) std::swap(entry.filled[cell], entry.filled[mirror]);
  }
  add_note(entry.notes, "The matrix is filled column by column, so each written row was read as a column.");
}

void add_note(std::vector<std::string>& notes, std::string note) {
  constexpr std::size_t kMostNotes = 12;
  if (notes.size() > kMostNotes || std::ranges::find(notes, note) != notes.end()) return;
  notes.push_back(notes.size() < kMostNotes ? std::move(note) : "More was left out than is listed here.");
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
