#include "core/formats/read/rules/variant_names.hpp"

#include <algorithm>

#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

// Each line is a variant's name, and then three lists of words that name it, in the order of `Usage`.
constexpr std::string_view kVariants = R"(
KenKen| kenken kendoku calcudoku mathdoku | |
little killer| littlekiller | |
killer| sumocue sumdoku killercage | killer cage | sum total
jigsaw| nonomino | jigsaw irregular squiggly chaos |
diagonal| sudokux xsudoku tlbr bltr | diagonal argyle | x diag
windoku| windoku hypersudoku | hyper | window nrc
extra regions| extraregion | |
thermometer| | thermo thermometer |
anti-knight| antiknight knightsmove knightmove noknight | knight |
anti-king| antiking kingsmove kingmove touchless notouch | | king
anti-queen| antiqueen queensmove | | queen
non-consecutive| nonconsecutive noncon | | nc
consecutive| | consecutive |
disjoint-groups| disjointgroup coloursudoku colorsudoku | disjoint | offset
samurai| gattai | samurai |
sandwich| | sandwich |
arrow| | arrow |
Kropki| kropki | | ratio difference dot
XV| | | xv
greater-than| greaterthan lessthan futoshiki greaterless | inequality inequalities comparison | greater less gt lt
odd-even| oddeven evenodd | parity | odd even
Latin square| latinsquare nobox noboxes | | latin
renban| renban | |
whispers| germanwhisper | whisper |
palindrome| | palindrome |
skyscraper| | skyscraper |
quadruple| | quadruple |
X-sums| xsum | |
between lines| betweenline | |
fortress| | fortress |
asterisk| girandola centerdot centredot | asterisk |
miracle| miraclesudoku | |
clone| | | clone
fog of war| fogofwar foglight | | fog
Str8ts| str8ts | |
)";

// The term of the word that starts at this place in kVariants.
Term term_at(std::size_t at) {
  const std::size_t start = kVariants.rfind('\n', at) + 1;
  std::string_view line = kVariants.substr(start, at - start);
  if (!has(line, '|')) return {};  // the word is in the variant's name, and not in a list
  const std::string_view variant = take_until(line, "|");
  return {variant, static_cast<Usage>(std::ranges::count(line, '|'))};
}

}  // namespace

Term look_up(std::string_view word) {
  if (const std::size_t at = find_noun(kVariants, word); at != kVariants.npos) return term_at(at);
  if (word.size() <= 6 || !(word.ends_with("sudoku") || word.starts_with("sudoku"))) return {};
  const Term term = look_up(word.substr(word.ends_with("sudoku") ? 0 : 6, word.size() - 6));
  return {term.variant, term.usage == Usage::kEveryday ? Usage::kUnmistakable : term.usage};
}

std::string_view variant_in_name(std::string_view name) {
  const std::string key = plain_key(name);
  if (key.size() < 2 && key != "x") return {};
  if (const Term term = look_up(key); !term.variant.empty()) return term.variant;
  // Such names say how a program draws a puzzle or takes its input.
  if (has_part(key, "symmetr highlight show link key font color colour border narrow")) return {};
  for (const std::string_view word : split_words(kVariants, " \n|")) {
    if (word.size() < 4 || !has(key, word)) continue;
    if (const Term term = term_at(word.data() - kVariants.data()); term.usage < Usage::kCommon)
      return term.variant;
  }
  return {};
}

}  // namespace sudoku::formats
