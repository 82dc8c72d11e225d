#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/json.hpp"
#include "core/base/result.hpp"

namespace sudoku::experiment {

// A JSON document in memory. The members of an object keep their order.
struct Json {
  enum class Kind { kNull, kBoolean, kNumber, kString, kArray, kObject };

  Json() = default;
  explicit Json(Kind empty) : kind(empty) {}
  Json(bool value) : kind(Kind::kBoolean), number(value ? 1 : 0) {}
  Json(double value) : kind(Kind::kNumber), number(value) {}
  Json(std::integral auto value) : Json(static_cast<double>(value)) {}
  Json(std::string value) : kind(Kind::kString), text(std::move(value)) {}
  Json(std::string_view value) : Json(std::string(value)) {}
  Json(const char* value) : Json(std::string(value)) {}

  static Json array() { return Json(Kind::kArray); }
  static Json object() { return Json(Kind::kObject); }
  template <class Items>
  static Json array_of(const Items& values) {
    Json list = array();
    for (const auto& value : values) list.push(value);
    return list;
  }

  void push(Json item) { items.push_back(std::move(item)); }
  // Adds or replaces a member.
  Json& set(std::string_view key, Json value);
  // Null if there is no such member.
  const Json* find(std::string_view key) const;

  Kind kind = Kind::kNull;
  double number = 0;
  std::string text;
  std::vector<Json> items;        // of an array or an object
  std::vector<std::string> keys;  // of an object: keys[i] names items[i]
};

inline constexpr std::size_t kDeepestJson = 32;

// The error gives the line and the column.
Result<Json> parse_json(std::string_view text);

// Lets to_json() write a document.
void write_json(JsonWriter& json, const Json& value);

}  // namespace sudoku::experiment
