#pragma once

#include <array>
#include <optional>
#include <string_view>

// The names of an `enum class`, taken from its declaration: Status::kGaveUp is "gave-up". The enumerators
// must count up from 0, as they do unless they are given numbers.
namespace sudoku::inline base {
namespace reflection {

// GCC and clang end a template's __PRETTY_FUNCTION__ with its argument, as in "... =
// solve::Status::kGaveUp]". This returns the last word of that.
constexpr std::string_view last_word(std::string_view signature) {
  signature.remove_suffix(1);
  return signature.substr(signature.find_last_of(":) ") + 1);
}

// "kGaveUp", or only digits if the enum has no such value.
template <auto kValue>
constexpr auto identifier() {
  return last_word(__PRETTY_FUNCTION__);
}

template <auto kValue>
inline constexpr auto kKebabCase = [] {
  constexpr std::string_view kWords = identifier<kValue>().substr(1);
  std::array<char, 2 * kWords.size()> name{};
  std::size_t length = 0;
  for (const char letter : kWords) {
    const bool capital = letter >= 'A' && letter <= 'Z';
    if (capital && length > 0) name[length++] = '-';
    name[length++] = capital ? static_cast<char>(letter - 'A' + 'a') : letter;
  }
  return name;
}();

template <class Enum, Enum... kFound>
constexpr auto names_after() {
  constexpr auto kNext = static_cast<Enum>(sizeof...(kFound));
  if constexpr (identifier<kNext>().starts_with('k')) {
    return names_after<Enum, kFound..., kNext>();
  } else {
    return std::array{std::string_view(kKebabCase<kFound>.data())...};
  }
}

}  // namespace reflection

template <class Enum>
inline constexpr auto kEnumNames = reflection::names_after<Enum>();

template <class Enum>
constexpr std::string_view enum_name(Enum value) {
  return kEnumNames<Enum>[static_cast<std::size_t>(value)];
}

template <class Enum>
constexpr std::optional<Enum> enum_named(std::string_view name) {
  for (std::size_t index = 0; index < kEnumNames<Enum>.size(); ++index) {
    if (kEnumNames<Enum>[index] == name) return static_cast<Enum>(index);
  }
  return std::nullopt;
}

}  // namespace sudoku::inline base
