#include "core/experiment/json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/base/text.hpp"

namespace sudoku::experiment {
namespace {

// Builds a Json from the events of nlohmann's SAX interface. Its ordinary interface would not do, because
// it tells where a text goes wrong only by throwing, and it hides a key that is given twice.
struct JsonBuilder {
  bool null() { return add({}); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) { return add(value); }
  bool number_unsigned(std::uint64_t value) { return add(value); }
  bool number_float(double value, const std::string&) { return add(value); }
  bool string(std::string& value) { return add(std::move(value)); }
  static bool binary(nlohmann::json::binary_t&) { return false; }
  bool start_object(std::size_t) { return open(Json::object()); }
  bool start_array(std::size_t) { return open(Json::array()); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& name) {
    unfinished.back().keys.push_back(std::move(name));
    return true;
  }

  bool parse_error(std::size_t, const std::string&, const nlohmann::json::exception& error) {
    const std::string_view what = error.what();
    const std::size_t place = what.find("line ");
    const std::string_view cause = what.substr(place == std::string_view::npos ? what.find("] ") + 2 : place);
    problem = printable(cause, 200);
    return false;
  }

  bool add(Json value) {
    unfinished.back().push(std::move(value));
    return true;
  }

  bool open(Json container) {
    unfinished.push_back(std::move(container));
    if (unfinished.size() <= kDeepestJson + 1) return true;
    problem = "it nests more than " + std::to_string(kDeepestJson) + " levels deep";
    return false;
  }

  bool close() {
    Json finished = std::move(unfinished.back());
    unfinished.pop_back();
    return add(std::move(finished));
  }

  // The containers that are still open, outermost first. The first is an extra one, to hold the document.
  std::vector<Json> unfinished{Json::array()};
  std::string problem;
};

}  // namespace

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
  const auto found = std::ranges::find(keys, key);
  return found == keys.end() ? nullptr : &items[found - keys.begin()];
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

Result<Json> parse_json(std::string_view text) {
  // The parser would take a NUL for the end of the text, and ignore the rest.
  if (has(text, '\0')) {
    return Error{"This is not valid JSON: it holds a NUL byte. Save it as UTF-8."};
  }
  JsonBuilder builder;
  if (nlohmann::json::sax_parse(text, &builder)) return std::move(builder.unfinished[0].items[0]);
  return Error{"This is not valid JSON: " + builder.problem + "."};
}

}  // namespace sudoku::experiment
