#pragma once

#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>

#include "core/base/enum_names.hpp"
#include "core/base/fields.hpp"
#include "core/base/text.hpp"

namespace sudoku::inline base {

// Writes JSON from left to right, and puts in the commas itself. For a whole value, call to_json() below.
class JsonWriter {
 public:
  // The outermost `indented_levels` of objects and arrays get a line for each item.
  explicit JsonWriter(int indented_levels = 0) : indented_levels_(indented_levels) {}

  // Writes one of these:
  // - a bool, a number or a text. NaN and the infinities, which JSON lacks, become null.
  // - an enum, by its name.
  // - an optional or a pointer, which is null when it is empty.
  // - a PLAIN_FIELDS struct, as an object with its fields in order and their names in camelCase.
  // - a map from texts, as an object, or any other range, as an array.
  // - any type that has a function `write_json(JsonWriter&, const T&)` in its own namespace.
  template <class T>
  JsonWriter& value(const T& item);
  JsonWriter& null() { return literal("null"); }

  JsonWriter& begin_array() { return begin('['); }
  JsonWriter& end_array() { return end(']'); }
  JsonWriter& begin_object() { return begin('{'); }
  JsonWriter& end_object() { return end('}'); }

  // These three write inside an object.
  JsonWriter& key(std::string_view name);
  template <class T>
  JsonWriter& member(std::string_view name, const T& item) {
    return key(name).value(item);
  }
  template <class T>
  JsonWriter& members(const T& plain_struct) {
    static const std::vector<std::string> names = camel_case_names(T::kFieldNames);
    auto name = names.begin();
    std::apply([&](const auto&... field) { (member(*name++, field), ...); }, plain_struct.fields());
    return *this;
  }

  std::string finish() { return std::move(out_); }

 private:
  JsonWriter& begin(char bracket);
  JsonWriter& end(char bracket);
  JsonWriter& literal(std::string_view token);
  JsonWriter& integer(std::int64_t number);
  JsonWriter& text(std::string_view characters);
  void begin_item();

  std::string out_;
  int indented_levels_;
  int depth_ = 0;
  bool first_item_ = true;
  bool after_key_ = false;
};

template <class T>
JsonWriter& JsonWriter::value(const T& item) {
  if constexpr (requires { write_json(*this, item); }) {
    write_json(*this, item);
    return *this;
  } else if constexpr (std::is_same_v<T, bool>) {
    return literal(item ? "true" : "false");
  } else if constexpr (std::is_integral_v<T>) {
    return integer(static_cast<std::int64_t>(item));
  } else if constexpr (std::is_floating_point_v<T>) {
    return std::isfinite(item) ? literal(exact_text(item)) : null();
  } else if constexpr (std::is_convertible_v<T, std::string_view>) {
    return text(item);
  } else if constexpr (std::is_enum_v<T>) {
    return text(enum_name(item));
  } else if constexpr (requires { T::kFieldNames; }) {
    return begin_object().members(item).end_object();
  } else if constexpr (requires { typename T::mapped_type; }) {
    begin_object();
    for (const auto& entry : item) member(entry.first, entry.second);
    return end_object();
  } else if constexpr (requires { item.begin(); }) {
    begin_array();
    for (const auto& element : item) value(element);
    return end_array();
  } else {
    return item ? value(*item) : null();
  }
}

// With no line break at its end.
template <class T>
std::string to_json(const T& value, int indented_levels = 0) {
  return JsonWriter(indented_levels).value(value).finish();
}

}  // namespace sudoku::inline base
