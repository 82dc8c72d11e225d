#include "core/formats/read/sites/site_links.hpp"

#include <algorithm>

#include "core/formats/link.hpp"
#include "core/formats/read/cells.hpp"
#include "core/formats/read/rules/review.hpp"
#include "core/formats/read/sites/codes.hpp"
#include "core/formats/read/sites/positions.hpp"
#include "core/formats/read/words.hpp"
#include "core/formats/url.hpp"

namespace sudoku::formats {
namespace {

struct Address {
  explicit Address(std::string_view link) : whole(link) {
    if (has(link, "://")) link.remove_prefix(link.find("://") + 3);
    host = lower_case(link.substr(0, link.find_first_of("/?#")));
    link.remove_prefix(host.size());
    path = percent_decode(trim(take_until(link, "?#"), "/"));
  }

  std::string value(std::string_view key) const {
    const std::vector<UrlPair> pairs = url_pairs(whole, key);
    const UrlPair* pair = find_pair(pairs, key);
    return pair == nullptr ? "" : pair->value;
  }

  std::string_view whole;
  std::string host;
  std::string path;
};

bool is_own_link(std::string_view word) {
  if (word.starts_with("#v=") || word.starts_with("v=1&") || word.starts_with("#p=") || has(word, "#v=1"))
    return true;
  if (!has(word, "p=") && !has(word, "p%3")) return false;
  const std::string puzzle = Address(word).value("p");
  return puzzle.size() >= 16 || (!puzzle.empty() && has(word, "#p="));
}

Entry read_own_link(std::string_view word) {
  auto link = read_link(word);
  if (!link) return {.error = link.error().message, .format = "link"};
  return {.puzzle = std::move(link->puzzle), .format = "link", .link = std::string(word)};
}

Entry refuse_short_link(std::string_view site, std::string_view advice) {
  return entry_of_error({"This ", site, " link holds only an id, not the puzzle. Open it, ", advice, "."});
}

std::optional<Entry> read_code(std::string_view code) {
  for (const auto read : {read_solo_id, read_sudokuwiki_code, read_coach_code}) {
    if (auto entry = read(code)) return entry;
  }
  if (code.starts_with("SumoCue") || code.starts_with("3x3::k:")) return refuse_variant("killer or jigsaw");
  return std::nullopt;
}

// For a site that we do not know: reads the first part of the address that is a code, or a puzzle in line
// form.
std::optional<Entry> read_address_parts(const Address& address, const ReadOptions& options) {
  const std::string decoded = percent_decode(address.whole);
  if (has(address.path, "solo")) return read_solo_id(std::string_view(decoded).substr(decoded.find('#') + 1));
  for (const std::string_view part : split_words(decoded, "/?&=#")) {
    if (auto entry = read_code(part)) return entry;
    const bool is_line = part.size() >= 60 && has_only(part, "0123456789._-*");
    if (is_line || (part.size() == 256 && has_any(part, ".0"))) return read_characters(part, options);
  }
  return std::nullopt;
}

std::optional<Entry> read_address(const Address& address, const ReadOptions& options) {
  if (has_part(address.host, "puzz.link pzv.jp pzplus pzprxs") && has(address.whole, '?'))
    return read_puzzlink_code(percent_decode(address.whole.substr(address.whole.find('?') + 1)));
  if (has(address.host, "f-puzzles") || has(address.host, "sudokupad") ||
      has(address.host, "crackingthecryptic")) {
    std::string code =
        address.value("load").empty() ? address.value("puzzleid") : "fpuz" + address.value("load");
    if (code.empty()) code = address.path.substr(address.path.starts_with("sudoku/") ? 7 : 0);
    if (auto entry = read_sudokupad_id(code)) return entry;
    if (code.empty() && address.value("id").empty()) return std::nullopt;
    return refuse_short_link(has(address.host, "f-puzzles") ? "f-puzzles" : "SudokuPad",
                             "export the puzzle as a full link or as 81 digits, and paste that");
  }
  if (const std::string code = replace_all(address.value("s"), ",", "");
      has(address.host, "sudokuexchange") && !code.empty()) {
    std::string_view runs = code;
    return in_format(read_characters(has_only(code, "0123456789.") ? code : expand_digit_runs(runs)),
                     "Sudoku Exchange");
  }
  std::optional<Entry> entry = read_address_parts(address, options);
  const std::string board = address.value("bd");
  if (!entry && !board.empty()) entry = read_characters(board, options);
  if (!entry && has(address.host, "sudoku.coach") && has("/" + address.path, "/s/")) {
    return refuse_short_link("sudoku.coach", "export the puzzle as text or as 81 digits, and paste that");
  }
  if (!entry) return entry;
  const std::string_view variant =
      variant_in_name(has(address.path, "_32_") ? "" : address.path.substr(0, 60));
  Review review;
  if (!variant.empty()) review.rule(variant);
  for (std::string_view pair : split_words(
           address.whole.substr(std::min(address.whole.find_first_of("?#"), address.whole.size())), "?#&")) {
    const std::string_view key = take_until(pair, "=");
    if (!pair.empty() && pair.size() < 36 && !key.starts_with("utm_"))
      review.field(key, percent_decode(pair));
  }
  review.apply(*entry);
  if (entry->format.empty()) {
    entry->format = has(address.host, "sudokuwiki")     ? "SudokuWiki"
                    : has(address.host, "sudoku.coach") ? "sudoku.coach"
                                                        : "address";
  }
  return entry;
}

// Drops the punctuation of the sentence around a link. A last dot stays if it may be a puzzle's last blank.
std::string_view without_punctuation(std::string_view word) {
  const std::string_view end = word.substr(word.size() - std::min<std::size_t>(word.size(), 30));
  if (word.ends_with(").") ||
      (word.ends_with('.') && !has(end.substr(0, end.size() - 1), '.') && has(end, '0')))
    word.remove_suffix(1);
  return trim(word, "(),;");
}

bool is_address(std::string_view word) {
  const std::string_view host = word.substr(0, word.find('/'));
  return has(word, "://") || (host.size() < word.size() && has(host, '.') &&
                              has_part(lower_case(host), "sudoku puzz pzv. www. github.io"));
}

}  // namespace

std::optional<Entry> read_site_link(std::string_view line, const ReadOptions& options) {
  // A quick test that most lines fail: a link has one of these marks, and a code starts with one of these
  // letters or is SudokuWiki's 162 digits.
  if (!has_any(line, ":/=#%") && !has_any(line.substr(0, 1), "SXJKWfsxjkwc") && line.size() != 162)
    return std::nullopt;
  if (auto entry = read_hodoku_line(line)) return entry;
  for (std::string_view rest = line; !rest.empty();) {
    std::string_view word = take_until(rest, " \t\"<>");
    if (has(word, "](")) word.remove_prefix(word.find("](") + 2);  // Markdown
    const bool is_link = is_address(word) || has(word.substr(0, 200), "p=");
    if (is_link && has(lower_case(word.substr(0, 80)), "penpa") && word.size() > 80) {
      return entry_of_error(
          {"A link of Penpa+ (penpa-edit) holds a drawing, whose rules cannot be known. Type the givens in, "
           "or paste them as 81 digits."});
    }
    if (is_link && word.size() > kMaxLinkBytes) return read_own_link(word);
    if (word.size() < 3 || word.size() > kMaxLinkBytes) continue;
    if (is_own_link(word)) return read_own_link(trim(word, "("));
    word = without_punctuation(word);
    // A JSON object that lz-string has packed starts with "N4I".
    const bool is_packed = word.size() == line.size() && has(word.substr(0, 12), "N4I");
    std::optional<Entry> entry = is_address(word) ? read_address(Address(word), options)
                                 : is_packed      ? read_sudokupad_id(word)
                                                  : read_code(word);
    // A link that holds only an id is an error by itself. Among other words it just says where a puzzle came
    // from.
    if (entry && (word.size() + 3 >= line.size() || !has(entry->error, "only an id"))) return entry;
  }
  return std::nullopt;
}

}  // namespace sudoku::formats
