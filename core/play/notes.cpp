#include "core/play/notes.hpp"

#include "core/base/text.hpp"

namespace sudoku::play {
namespace {

constexpr std::string_view kLayerLetters = "dcmp";

// Takes the text after a cell's number. None if it is not in the form that write_changes gives it.
std::optional<Notes> read_notes(std::string_view text, int side) {
  Notes notes;
  for (const Layer layer : kLayers) {
    if (!skip_prefix(text, kLayerLetters.substr(static_cast<int>(layer), 1))) continue;
    for (int value = 1; value <= (layer == Layer::kColour ? kColours : side); ++value) {
      if (!text.starts_with(symbol_of(value))) continue;
      notes[layer] |= set_of(value);
      text.remove_prefix(1);
    }
    if (notes[layer] == 0) return std::nullopt;
  }
  return text.empty() && size_of(notes[Layer::kDigit]) <= 1 ? std::optional(notes) : std::nullopt;
}

}  // namespace

std::string write_changes(const Sheet& base, const Sheet& sheet) {
  std::string text;
  for (std::size_t cell = 0; cell < sheet.size(); ++cell) {
    if (sheet[cell] == base[cell]) continue;
    text += join({"-", cell});
    for (const Layer layer : kLayers) {
      if (sheet[cell][layer] != 0) text += kLayerLetters[static_cast<int>(layer)];
      for_each_value(sheet[cell][layer], [&](Value value) { text += symbol_of(value); });
    }
  }
  return text;
}

Result<Sheet> read_changes(Sheet base, std::string_view text, const Grid& givens) {
  const Shape& shape = *givens.shape;
  for (const std::string_view item : split_words(text, "-")) {
    const std::string_view number = item.substr(0, item.find_first_of(kLayerLetters));
    const int cell = parse_count(number).value_or(shape.cells());
    const auto notes = read_notes(item.substr(number.size()), shape.side());
    if (cell >= shape.cells() || !notes)
      return Error{join({"has ", quote(item), ", which is no cell of this grid with its values"})};
    const ValueSet written = (*notes)[Layer::kDigit] | (*notes)[Layer::kCorner] | (*notes)[Layer::kCentre];
    if (givens[cell] != kBlank && written != 0)
      return Error{join({"writes in ", shape.cell_name(cell), ", which is a given"})};
    base[cell] = *notes;
  }
  return base;
}

}  // namespace sudoku::play
