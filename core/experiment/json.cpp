#include "core/experiment/json.hpp"

namespace sudoku::experiment {

Json Json::array() {
  Json empty;
  empty.kind = Kind::kArray;
  return empty;
}

Json Json::object() {
  Json empty;
  empty.kind = Kind::kObject;
  return empty;
}

void Json::push(Json item) { items.push_back(std::move(item)); }

Json& Json::set(std::string_view key, Json value) {
  if (const Json* member = find(key)) {
    items[member - items.data()] = std::move(value);
  } else {
    keys.emplace_back(key);
    push(std::move(value));
  }
  return *this;
}

const Json* Json::find(std::string_view key) const {
  for (std::size_t index = 0; index < keys.size(); ++index) {
    if (keys[index] == key) return &items[index];
  }
  return nullptr;
}

void write_json(JsonWriter& json, const Json& value) {
  if (value.kind == Json::Kind::kNull) json.null();
  if (value.kind == Json::Kind::kBoolean) json.value(value.number != 0);
  if (value.kind == Json::Kind::kNumber) json.value(value.number);
  if (value.kind == Json::Kind::kString) json.value(value.text);
  if (value.kind == Json::Kind::kArray) json.value(value.items);
  if (value.kind != Json::Kind::kObject) return;
  json.begin_object();
  for (std::size_t at = 0; at < value.keys.size(); ++at) json.member(value.keys[at], value.items[at]);
  json.end_object();
}

}  // namespace sudoku::experiment
