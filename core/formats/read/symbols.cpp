#include "core/formats/read/symbols.hpp"

#include <algorithm>

#include "core/formats/read/words.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

constexpr std::string_view kBlankWords =
    "-1 .. -- __ <> null none nil nan na n/a np.nan missing nothing undefined undef";

constexpr Alphabet kFromOne{"1-G", 0};
constexpr Alphabet kFromZero{"0-F", 1};
constexpr Alphabet kFromA{"A-P", -9};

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

}  // namespace

std::string_view bare_cell(std::string_view text) {
  if (text.size() == 1 && text[0] > '\'') return text;
  text = trim(text, " \t\"'");
  if (text.size() == 2 && is_digit(text[0]) && text[1] == '.') text.remove_suffix(1);
  if (text.size() == 2 && text[0] == '.' && is_digit(text[1]))
    text.remove_prefix(1);  // padded to the width of "16"
  return text;
}

std::optional<Symbol> parse_symbol(std::string_view text, bool x_is_letter) {
  if (text.size() == 1) {
    const char symbol = to_upper(text[0]);
    if (is_digit(symbol)) return Symbol{symbol - '0'};
    if (is_blank_symbol(symbol) && (symbol != 'X' || !x_is_letter)) return Symbol{};
    if (is_letter(symbol)) return Symbol{value_of_letter(symbol), true};
    return std::nullopt;
  }
  if (text.size() > 2 && is_digit(text[0]) && is_digit(text.back()) &&
      (text.ends_with(".0") || text.ends_with(".00") || has(text, '+'))) {
    const double number = parse_number(text).value_or(-1);  // from a column of floats
    if (number >= 0 && number <= kMaxSide && number == static_cast<int>(number))
      return Symbol{static_cast<int>(number)};
  }
  if (text.size() > 9) return std::nullopt;
  if (const auto number = parse_count(text); number && text.size() == 2) return Symbol{*number};
  if (text.empty() || is_listed(lower_case(text), kBlankWords)) return Symbol{};
  return std::nullopt;
}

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

const Alphabet* find_alphabet(std::string_view name) {
  for (const Alphabet* alphabet : {&kFromOne, &kFromZero, &kFromA}) {
    if (lower_case(name) == lower_case(alphabet->name)) return alphabet;
  }
  return nullptr;
}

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

}  // namespace sudoku::formats
