#pragma once

#include <string>
#include <string_view>
#include <tuple>
#include <vector>

// Lists the fields of a struct that holds only data. C++ cannot walk over a struct's fields by itself, and
// this list is what lets web/bridge carry the struct to TypeScript, and json.hpp write it.
#define PLAIN_FIELDS(...)                                       \
  static constexpr std::string_view kFieldNames = #__VA_ARGS__; \
  auto fields() { return std::tie(__VA_ARGS__); }               \
  auto fields() const { return std::tie(__VA_ARGS__); }

namespace sudoku::inline base {

// Splits a struct's kFieldNames, and spells each as JavaScript does: "open_cells" becomes "openCells".
inline std::vector<std::string> camel_case_names(std::string_view field_names) {
  std::vector<std::string> names(field_names.empty() ? 0 : 1);
  char previous = ' ';
  for (const char letter : field_names) {
    if (letter == ',') {
      names.emplace_back();
    } else if (letter != ' ' && letter != '_') {
      names.back() += previous == '_' && letter >= 'a' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    previous = letter;
  }
  return names;
}

}  // namespace sudoku::inline base
