#include "core/formats/read/rules/mentions.hpp"

#include <algorithm>
#include <utility>

#include "core/formats/read/rules/variant_names.hpp"
#include "core/formats/read/words.hpp"

namespace sudoku::formats {
namespace {

// Words that a title may have beside a variant's name and still say nothing else.
constexpr std::string_view kFiller =
    "sudoku puzzle grid board no nr the and with double main extra mini daily variant type rule constraint "
    "easy medium hard expert sum line group region anti";
constexpr std::string_view kClassicWords =
    "classic classical standard normal default regular vanilla plain basic traditional original ordinary "
    "usual";
// A sentence with one of these subjects and one of these conditions states a rule that classic Sudoku lacks.
constexpr std::string_view kSubjects = "digit cell number value square";
constexpr std::string_view kConditions =
    "adjacent neighbour neighbor neighbouring neighboring orthogonally touch touching apart differ add "
    "product "
    "increase decrease increasing line circle circled shaded grey gray coloured colored marked outside prime "
    "separated connected joined indicate equal multiple larger smaller higher lower";

bool lists_noun(std::string_view list, std::string_view word) { return find_noun(list, word) != list.npos; }

// In lower case, with numbers as "0", so that "Killer9x9" is "killer 0" and "king's" is "kings".
std::string plain_words(std::string_view text) {
  std::string words;
  bool in_number = false;
  for (const char symbol : replace_all(lower_case(text), "’", "")) {
    if (is_letter(symbol) || (symbol == '8' && words.ends_with("str"))) {
      if (!in_number) words += symbol;
    } else if (is_digit(symbol)) {
      if (!std::exchange(in_number, true)) words += " 0";
    } else if (symbol != '\'') {
      in_number = false;
      words += ' ';
    }
  }
  return words;
}

// Whether a variant's name has its everyday meaning: "Diagonal symmetry", "Level: killer", "arrow keys", "9 x
// 9".
bool is_everyday_use(std::string_view before, std::string_view word, std::string_view after) {
  return before.starts_with("symmetr") || after.starts_with("symmetr") || after.starts_with("key") ||
         is_listed(before, "difficulty level rating grade") || (word == "x" && before == "0" && after == "0");
}

// The surest mention in one sentence or part of a title.
Mention read_clause(std::string_view clause, bool is_rule) {
  const std::string plain = plain_words(clause);
  const Words words = split_words(plain, " ");
  Mention best;
  bool has_other_words = false;
  bool has_subject = false;
  for (const std::string_view word : words)
    has_subject |= lists_noun(kSubjects, word) || is_listed(word, "contain repeat differ");
  has_subject |= has(plain, "contains  0");  // "contains 1 to 9"
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (words[at] == "0") continue;
    const std::string_view before = at > 0 ? words[at - 1] : "";
    const bool is_denied =
        is_listed(before, "no not without") || (at > 1 && words[at - 2] == "not" && before == "a");
    Term term = at + 1 < words.size() ? look_up(join({words[at], words[at + 1]})) : Term{};
    const bool is_pair = term.usage < Usage::kCommon;
    if (!is_pair) term = look_up(words[at]);
    at += is_pair ? 1 : 0;
    const std::string_view after = at + 1 < words.size() ? words[at + 1] : "";
    if (term.variant.empty() || is_denied || is_everyday_use(before, words[at], after)) {
      has_other_words |= words[at].size() > 1 && !lists_noun(kFiller, words[at]);
      continue;
    }
    const bool is_common = term.usage == Usage::kCommon;
    const bool is_named =
        lists_noun("sudoku variant", before) || lists_noun("sudoku variant rule constraint", after);
    Certainty certainty = is_common ? Certainty::kNone : Certainty::kPassing;
    if (term.usage == Usage::kUnmistakable || (!is_common && (is_named || after == "0")) ||
        (is_named && is_listed(words[at], "x xv nrc offset clone odd even")))
      certainty = Certainty::kOutright;
    if (has_subject && words.size() > 4 && (!is_common || (is_rule && words[at].size() > 1)))
      certainty = Certainty::kNothingElse;
    if (certainty > best.certainty) best = {term.variant, certainty};
  }
  if (!has_other_words && !best.variant.empty()) best.certainty = Certainty::kNothingElse;
  return best;
}

bool states_a_condition(std::string_view sentence) {
  const std::string plain = plain_words(sentence);
  if (!has_part(plain, kSubjects) || (has(plain, "row") && has(plain, "column"))) return false;
  return std::ranges::any_of(split_words(plain, " "),
                             [](std::string_view word) { return lists_noun(kConditions, word); });
}

}  // namespace

Mention variant_in_words(std::string_view text) {
  text = text.substr(0, 400);
  if (std::ranges::count_if(text, is_letter) < 4) return {};
  Mention best = read_clause(text, false);
  if (best.certainty != Certainty::kPassing) return best;
  // The name may stand apart, as in "Morning puzzle (diagonal)".
  const std::string parted = replace_all(text, " - ", ":");
  for (const std::string_view clause : split_words(parted, ":;,.()[]|\t")) {
    if (const Mention mention = read_clause(clause, false); mention.certainty > Certainty::kPassing)
      return {mention.variant, Certainty::kOutright};
  }
  return best;
}

std::string_view variant_in_rules(std::string_view text) {
  std::string_view unnamed;
  for (const std::string_view sentence : split_words(text.substr(0, 4000), ".!;\n")) {
    if (const Mention mention = read_clause(sentence, true); mention.certainty > Certainty::kPassing)
      return mention.variant;
    if (unnamed.empty() && states_a_condition(sentence)) unnamed = trim(sentence);
  }
  return unnamed;
}

bool names_only_classic(std::string_view text) {
  const std::string plain = plain_words(text.substr(0, 200));
  bool is_classic = false;
  for (const std::string_view word : split_words(plain, " ")) {
    const bool says_so = is_listed(replace_all(word, "sudoku", ""), kClassicWords);
    if (!says_so && !lists_noun("0 x sudoku rule apply only the puzzle", word)) return false;
    is_classic |= says_so;
  }
  return is_classic;
}

}  // namespace sudoku::formats
