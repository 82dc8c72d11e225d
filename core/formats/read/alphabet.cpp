#include "core/formats/read/alphabet.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/grid/rules.hpp"

namespace sudoku::formats {
namespace {

constexpr Alphabet kFromOne{"1-G", 0};
constexpr Alphabet kFromZero{"0-F", 1};
constexpr Alphabet kFromA{"A-P", -9};

struct Census {
  int blanks = 0;
  int zeros = 0;
  int numbers = 0;  // other than 0
  int letters = 0;
  int highest = 0;
};

Census take_census(std::span<const Symbol> symbols) {
  Census census;
  for (const Symbol symbol : symbols) {
    census.blanks += symbol.code == Symbol::kNone ? 1 : 0;
    census.zeros += symbol.code == 0 ? 1 : 0;
    census.numbers += symbol.code > 0 && !symbol.is_letter ? 1 : 0;
    census.letters += symbol.is_letter ? 1 : 0;
    census.highest = std::max(census.highest, symbol.code);
  }
  return census;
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

}  // namespace

int Alphabet::value_of(Symbol symbol) const {
  if (symbol.code == Symbol::kNone || (symbol.code == 0 && shift <= 0)) return kBlank;
  return shift < 0 && !symbol.is_letter ? kMaxSide + 1 : symbol.code + shift;
}

std::string Alphabet::describe(const Shape& shape) const {
  const int highest = shape.side() - shift;
  const char last[]{static_cast<char>(highest > 9 ? 'A' + highest - 10 : '0' + highest), '\0'};
  return join({shift < 0   ? "A"
               : shift > 0 ? "0"
                           : "1",
               shift >= 0 && highest > 9 ? " to 9 and A to " : " to ", last});
}

const Alphabet* find_alphabet(std::string_view name) {
  for (const Alphabet* alphabet : {&kFromOne, &kFromZero, &kFromA}) {
    if (lower_case(name) == lower_case(alphabet->name)) return alphabet;
  }
  return nullptr;
}

Alphabet detect_alphabet(std::span<const Symbol> symbols, const Shape& shape, Entry& entry) {
  const Census census = take_census(symbols);
  const bool is_large = shape.side() > 9;
  const bool lacks_last = census.highest < shape.side();
  if (is_large && lacks_last && census.zeros > 0 && could_zero_be_a_value(symbols, shape)) {
    if (census.blanks > 0) return assume_alphabet(kFromZero, kFromOne, shape, entry);
    offer_alphabet(kFromZero, shape, entry);
    offer_alphabet(kFromOne, shape, entry);
    entry.error =
        "The alphabet is ambiguous: 0 may be a value or a blank. Set the option alphabet to 0-F if it is a "
        "value, or to 1-G if it is a blank.";
    return kFromOne;
  }
  if (census.zeros > 0 && census.blanks > 0)
    entry.notes.emplace_back("0 was read as a blank, though the grid has other blanks too.");
  if (census.numbers == 0 && census.letters > (is_large ? 0 : 2)) {
    return census.highest > shape.side() ? kFromA : assume_alphabet(kFromOne, kFromA, shape, entry);
  }
  const bool may_be_from_zero = is_large && lacks_last && census.zeros == 0 && census.letters > 0;
  return may_be_from_zero ? assume_alphabet(kFromOne, kFromZero, shape, entry) : kFromOne;
}

}  // namespace sudoku::formats
