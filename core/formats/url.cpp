#include "core/formats/url.hpp"

#include <algorithm>
#include <charconv>

#include "core/base/text.hpp"

namespace sudoku::formats {
namespace {

bool is_tracking_key(std::string_view key) {
  return key.starts_with("utm_") || key.starts_with("mc_") || key.starts_with("_") || key.ends_with("clid") ||
         is_one_of(key, "ref ref_src source si igshid igsh mkt_tok gbraid wbraid usp trk srsltid");
}

std::vector<UrlPair> pairs_of(std::string_view part) {
  std::string text(part);
  if (!has(text, '=')) text = percent_decode(text);  // encoded once more as a whole
  text = replace_all(replace_all(text, "&amp;", "&"), "?utm_", "&utm_");
  text = replace_all(text, "?fbclid", "&fbclid");
  std::vector<UrlPair> pairs;
  for (std::string_view rest : split_words(text, "&")) {
    std::string key = percent_decode(take_until(rest, "="));
    if (!is_tracking_key(key)) pairs.push_back({std::move(key), percent_decode(replace_all(rest, "+", " "))});
  }
  return pairs;
}

}  // namespace

std::string percent_decode(std::string_view text) {
  std::string decoded;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char* digits = text.data() + at + 1;
    std::uint8_t byte = 0;
    const bool is_escape = text[at] == '%' && at + 2 < text.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    decoded += is_escape ? static_cast<char>(byte) : text[at];
    if (is_escape) at += 2;
  }
  return decoded;
}

std::string percent_encode(std::string_view text) {
  constexpr std::string_view kHexDigits = "0123456789ABCDEF";
  std::string encoded;
  for (const char symbol : text) {
    const auto byte = static_cast<unsigned char>(symbol);
    if (is_letter(symbol) || is_digit(symbol) || has("-.,: ", symbol)) {
      encoded += symbol == ' ' ? '+' : symbol;
    } else {
      encoded += {'%', kHexDigits[byte / 16], kHexDigits[byte % 16]};
    }
  }
  return encoded;
}

std::vector<UrlPair> url_pairs(std::string_view address, std::string_view key) {
  std::string text(address);
  if (const std::size_t at = text.find("%23"); at < text.find_first_of("#=")) text.replace(at, 3, "#");
  std::string_view fragment = text;
  std::string_view query = take_until(fragment, "#");
  if (query.find('?') < query.find('=')) take_until(query, "?");
  std::vector<UrlPair> pairs = pairs_of(trim(fragment, "?"));
  if (find_pair(pairs, key) != nullptr) return pairs;
  std::vector<UrlPair> query_pairs = pairs_of(query);
  return find_pair(query_pairs, key) != nullptr || pairs.empty() ? query_pairs : pairs;
}

const UrlPair* find_pair(const std::vector<UrlPair>& pairs, std::string_view key) {
  const auto found = std::ranges::find(pairs.rbegin(), pairs.rend(), key, &UrlPair::key);
  return found == pairs.rend() ? nullptr : &*found;
}

}  // namespace sudoku::formats
