#pragma once

#include <emscripten/val.h>

#include <map>
#include <memory>
#include <optional>
#include <variant>

#include "core/base/enum_names.hpp"
#include "core/base/fields.hpp"
#include "core/base/result.hpp"

// Converts C++ values to JavaScript and back, by the table in bridge.hpp.
namespace sudoku::bridge {

using emscripten::val;

// kIs<T, std::vector> is whether T is a vector of any kind.
template <class T, template <class...> class Template>
inline constexpr bool kIs = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool kIs<Template<Arguments...>, Template> = true;

template <class T>
concept Struct = requires { T::kFieldNames; };
template <class T>
concept Text = std::is_convertible_v<T, std::string_view>;
// JavaScript's arrays of 64-bit integers hold BigInts, which do not mix with its numbers.
template <class T>
concept TypedArrayItem =
    std::is_floating_point_v<T> || (std::is_integral_v<T> && sizeof(T) <= 4 && !std::is_same_v<T, bool>);

// The compiler's signature of this very function, which is how a type's name can be had without RTTI. It
// ends with T's name in full, as in "... = sudoku::ui::SetSpeed]".
template <class T>
constexpr auto signature_with() {
  return std::string_view(__PRETTY_FUNCTION__);
}

// The `type` of a struct in a variant: SetSpeed has "setSpeed".
template <class T>
inline constexpr auto kTag = [] {
  constexpr std::string_view kName = reflection::last_word(signature_with<T>());
  std::array<char, kName.size() + 1> tag{};
  kName.copy(tag.data(), kName.size());
  tag[0] += 'a' - 'A';
  return tag;
}();

// Making a JavaScript string is slow, so each struct's keys are made once.
inline std::vector<val> make_keys(std::string_view field_names) {
  const std::vector<std::string> names = camel_case_names(field_names);
  return {names.begin(), names.end()};
}

[[gnu::noinline]] inline unsigned length_of(const val& array) {
  static const val key("length");
  return array[key].as<unsigned>();
}

// Calls `visit(key, field)` for each field of a struct.
template <class T, class Visit>
void for_each_field(T& value, Visit visit) {
  if constexpr (!std::is_empty_v<T>) {
    static const std::vector<val> keys = make_keys(T::kFieldNames);
    const val* key = keys.data();
    std::apply([&](auto&... field) { (visit(*key++, field), ...); }, value.fields());
  }
}

template <class T>
val to_js(const T& value) {
  if constexpr (Struct<T> || std::is_empty_v<T>) {
    val object = val::object();
    for_each_field(value, [&](const val& key, const auto& field) { object.set(key, to_js(field)); });
    return object;
  } else if constexpr (std::is_same_v<T, bool> || std::is_same_v<T, std::string>) {
    return val(value);
  } else if constexpr (std::is_arithmetic_v<T>) {
    return val(static_cast<double>(value));
  } else if constexpr (Text<T>) {
    return val(std::string(value));
  } else if constexpr (std::is_enum_v<T>) {
    return to_js(enum_name(value));
  } else if constexpr (std::is_same_v<T, Error>) {
    return val::global("Error").new_(value.message);
  } else if constexpr (kIs<T, Result>) {
    return value ? to_js(*value) : to_js(value.error());
  } else if constexpr (kIs<T, std::optional>) {
    return value ? to_js(*value) : val::null();
  } else if constexpr (kIs<T, std::variant>) {
    const auto tagged = []<class Alternative>(const Alternative& alternative) {
      val object = to_js(alternative);
      object.set("type", val(kTag<Alternative>.data()));
      return object;
    };
    return std::visit(tagged, value);
  } else if constexpr (kIs<T, std::map>) {
    // With no prototype, a user's name such as "__proto__" is a key like any other.
    val object = val::global("Object").call<val>("create", val::null());
    for (const auto& entry : value) object.set(entry.first, to_js(entry.second));
    return object;
  } else if constexpr (TypedArrayItem<typename T::value_type>) {
    // The view looks into the module's memory, which will be reused, so JavaScript gets a copy.
    return val(emscripten::typed_memory_view(value.size(), value.data())).call<val>("slice");
  } else {
    val array = val::array();
    for (const auto& item : value) array.call<void>("push", to_js(item));
    return array;
  }
}

template <class T>
T from_js(const val& from);

// A parameter for which JavaScript may send only some of a struct's fields.
template <Struct T>
struct Partial {
  using Whole = T;

  // Replaces the fields that were sent, each as a whole, and leaves the others.
  void update(T& target) const {
    for_each_field(target, [&]<class Field>(const val& key, Field& field) {
      if (const val part = sent[key]; !part.isUndefined()) field = from_js<Field>(part);
    });
  }
  T with_defaults() const { return from_js<T>(sent); }

  val sent;
};

template <class T>
concept PartialStruct = std::is_same_v<T, Partial<typename T::Whole>>;

// Where JavaScript has null, nothing or an unknown name, the value stays as it is.
template <class T>
void read(const val& from, T& value) {
  if (from.isNull() || from.isUndefined()) return;
  if constexpr (std::is_same_v<T, val>) {
    value = from;
  } else if constexpr (Struct<T> || std::is_empty_v<T>) {
    for_each_field(value, [&](const val& key, auto& field) { read(from[key], field); });
  } else if constexpr (std::is_same_v<T, bool> || std::is_same_v<T, std::string>) {
    value = from.as<T>();
  } else if constexpr (std::is_arithmetic_v<T>) {
    value = static_cast<T>(from.as<double>());
  } else if constexpr (std::is_enum_v<T>) {
    value = enum_named<T>(from.as<std::string>()).value_or(value);
  } else if constexpr (PartialStruct<T>) {
    value.sent = from;
  } else if constexpr (kIs<T, std::optional>) {
    read(from, value.emplace());
  } else if constexpr (kIs<T, std::variant>) {
    const auto tag = from["type"].as<std::string>();
    [&]<class... Alternative>(std::variant<Alternative...>& variant) {
      ((tag == kTag<Alternative>.data() ? read(from, variant.template emplace<Alternative>()) : void()), ...);
    }(value);
  } else if constexpr (kIs<T, std::map>) {
    const val keys = val::global("Object").call<val>("keys", from);
    value.clear();
    for (const auto& key : from_js<std::vector<std::string>>(keys)) read(from[key], value[key]);
  } else {
    if constexpr (kIs<T, std::vector>) value = T(length_of(from));
    if constexpr (TypedArrayItem<typename T::value_type>) {
      val(emscripten::typed_memory_view(value.size(), value.data())).call<void>("set", from);
    } else {
      for (unsigned index = 0; index < value.size(); ++index) read(from[index], value[index]);
    }
  }
}

template <class T>
T from_js(const val& from) {
  T value{};
  read(from, value);
  return value;
}

}  // namespace sudoku::bridge
