#pragma once

#include <emscripten/val.h>

#include <map>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "core/base/fields.hpp"

// Carries PLAIN_FIELDS structs to and from JavaScript. Field names become camelCase, vectors of
// numbers become typed arrays, enums become numbers, and an empty optional becomes null.
// Reading leaves a field at its default where JavaScript has null or nothing.
namespace sudoku::plain {

using emscripten::val;

template <class T>
concept Record = requires { T::kFieldNames; };

[[gnu::noinline]] inline std::vector<val> camel_case_keys(std::string_view names) {
  std::vector<val> keys;
  std::string key;
  for (std::size_t at = 0; at <= names.size(); ++at) {
    if (at == names.size() || names[at] == ',') {
      keys.emplace_back(key);
      key.clear();
    } else if (names[at] == '_') {
      key += static_cast<char>(names[++at] - 'a' + 'A');
    } else if (names[at] != ' ') {
      key += names[at];
    }
  }
  return keys;
}

template <Record T>
const val* keys_of() {
  static const std::vector<val> keys = camel_case_keys(T::kFieldNames);
  return keys.data();
}

template <class T>
val to_js(const T& value);
template <class T>
val to_js(const std::optional<T>& value);
template <class T>
val to_js(const std::vector<T>& items);
template <class T>
val to_js(const std::map<std::string, T>& entries);

template <class T>
val to_js(const T& value) {
  if constexpr (Record<T>) {
    val object = val::object();
    const val* key = keys_of<T>();
    std::apply([&](const auto&... field) { (object.set(*key++, to_js(field)), ...); }, value.fields());
    return object;
  } else if constexpr (std::is_same_v<T, bool> || std::is_same_v<T, std::string>) {
    return val(value);
  } else if constexpr (std::is_enum_v<T>) {
    return val(static_cast<double>(static_cast<int>(value)));
  } else {
    return val(static_cast<double>(value));
  }
}

template <class T>
val to_js(const std::optional<T>& value) {
  return value ? to_js(*value) : val::null();
}

template <class T>
val to_js(const std::vector<T>& items) {
  if constexpr (std::is_arithmetic_v<T>) {
    return val(emscripten::typed_memory_view(items.size(), items.data())).call<val>("slice");
  } else {
    val array = val::array();
    for (const T& item : items) array.call<void>("push", to_js(item));
    return array;
  }
}

template <class T>
val to_js(const std::map<std::string, T>& entries) {
  // With no prototype, a user's name such as "__proto__" is a key like any other.
  val object = val::global("Object").call<val>("create", val::null());
  for (const auto& entry : entries) object.set(entry.first, to_js(entry.second));
  return object;
}

template <class T>
void read(const val& from, T& value);
template <class T>
void read(const val& from, std::optional<T>& value);
template <class T>
void read(const val& from, std::vector<T>& items);
template <class T>
void read(const val& from, std::map<std::string, T>& entries);

inline bool is_absent(const val& value) { return value.isNull() || value.isUndefined(); }

template <class T>
void read(const val& from, T& value) {
  if (is_absent(from)) return;
  if constexpr (Record<T>) {
    const val* key = keys_of<T>();
    std::apply([&](auto&... field) { (read(from[*key++], field), ...); }, value.fields());
  } else if constexpr (std::is_same_v<T, bool> || std::is_same_v<T, std::string>) {
    value = from.as<T>();
  } else if constexpr (std::is_enum_v<T>) {
    value = static_cast<T>(static_cast<int>(from.as<double>()));
  } else {
    value = static_cast<T>(from.as<double>());
  }
}

template <class T>
void read(const val& from, std::optional<T>& value) {
  if (!is_absent(from)) read(from, value.emplace());
}

template <class T>
void read(const val& from, std::vector<T>& items) {
  if (is_absent(from)) return;
  items.assign(from["length"].as<unsigned>(), T{});
  if constexpr (std::is_arithmetic_v<T>) {
    val(emscripten::typed_memory_view(items.size(), items.data())).call<void>("set", from);
  } else {
    for (unsigned index = 0; index < items.size(); ++index) read(from[index], items[index]);
  }
}

template <class T>
void read(const val& from, std::map<std::string, T>& entries) {
  if (is_absent(from)) return;
  std::vector<std::string> names;
  read(val::global("Object").call<val>("keys", from), names);
  for (const std::string& name : names) read(from[name], entries[name]);
}

template <class T>
T from_js(const val& from) {
  T value{};
  read(from, value);
  return value;
}

}  // namespace sudoku::plain
