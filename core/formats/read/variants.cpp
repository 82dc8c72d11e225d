#include "core/formats/read/variants.hpp"

#include "core/base/text.hpp"

namespace sudoku::formats {
namespace {

// A variant's name, then the words that give it away.
constexpr std::string_view kVariants[]{
    "KenKen kenken kendoku calcudoku",
    "killer killer cage sumocue",
    "jigsaw jigsaw irregular squiggly nonomino",
    "diagonal diagonal sudokux xsudoku",
    "windoku windoku hyper extraregion",
    "thermometer thermo",
    "anti-knight knight",
    "anti-king antiking",
    "consecutive consecutive",
    "disjoint-groups disjoint coloursudoku",
    "samurai samurai",
    "sandwich sandwich",
    "arrow arrow",
    "Kropki kropki",
    "greater-than greater futoshiki",
    "Str8ts str8ts",
};

std::string_view find_variant(std::string_view lower, bool only_at_start) {
  for (std::string_view words : kVariants) {
    const std::string_view variant = take_until(words, " ");
    while (!words.empty()) {
      const std::string_view word = take_until(words, " ");
      if (only_at_start ? lower.starts_with(word) : has(lower, word)) return variant;
    }
  }
  return {};
}

}  // namespace

std::string_view variant_in_name(std::string_view name) {
  return find_variant(replace_all(replace_all(lower_case(name), "-", ""), "_", ""), false);
}

std::string_view variant_in_title(std::string_view title) {
  const std::string lower = lower_case(title.substr(0, 200));
  const Words words = split_words(lower, " \t#%/-_:=,;.!()[]\"");
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string_view word = words[at];
    if (!is_letter(word[0]) || word.size() > 14) continue;
    const std::string_view before = at > 0 ? words[at - 1] : "";
    const std::string_view after = at + 1 < words.size() ? words[at + 1] : "";
    const bool beside_sudoku = before == "sudoku" || after.starts_with("sudoku");
    const bool is_outright = beside_sudoku || words.size() == 1 || word.ends_with("doku") ||
                             word == "sudokux" || is_one_of(before, "variant type rules") ||
                             parse_count(after);
    if (word == "x" && beside_sudoku) return "diagonal";
    if (is_outright && !find_variant(word, true).empty()) return find_variant(word, true);
  }
  return {};
}

Entry refuse_variant(std::string_view variant) {
  return {.error =
              join({"This is a variant of Sudoku (", printable(variant, 40),
                    "). Only classic Sudoku is supported, and its rules alone would give a wrong answer."})};
}

Entry refuse_tall_boxes(const Shape& shape) {
  return {.error = join({"This grid's boxes are taller than wide, but here they are ", shape.box_height(),
                         " rows by ", shape.box_width(), " columns. Swap its rows and columns."})};
}

Entry refuse_titled_variant(std::string_view variant) {
  Entry entry = refuse_variant(variant);
  entry.error += " If it is a classic one, remove the title that says otherwise.";
  return entry;
}

}  // namespace sudoku::formats
