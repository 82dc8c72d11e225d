#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sudoku::formats {

struct UrlPair {
  std::string key;
  std::string value;
};

std::string percent_decode(std::string_view text);
// Spaces become "+". Commas and colons stay, since lists are made of them.
std::string percent_encode(std::string_view text);

// The decoded pairs of an address's fragment if it has this key, or else of its query. It undoes what mail
// and chat apps do to an address, and leaves out their tracking keys.
std::vector<UrlPair> url_pairs(std::string_view address, std::string_view key);
// The last pair with this key, or null.
const UrlPair* find_pair(const std::vector<UrlPair>& pairs, std::string_view key);

}  // namespace sudoku::formats
