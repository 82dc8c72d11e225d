#pragma once

#include <cstdio>
#include <cstdlib>

// A module's list of exports, as TypeScript. Include bridge.hpp, which chooses between this file and
// bindings.hpp. None of this is in the modules that are shipped.
namespace sudoku::bridge {

class Exports {
 public:
  template <class Class>
  struct Methods {
    template <auto kMethod>
    Methods& method(const std::string& name) {
      [&]<class Return, class Self, class... Parameters>(Return (*)(Self, Parameters...)) {
        exports.add_member<Return, Parameters...>(exports.type_of<std::unique_ptr<Class>>(), name);
      }(kSignature<kMethod>);
      return *this;
    }
    Exports& exports;
  };

  template <auto kFunction>
  void function(const std::string& name) {
    [&]<class Return, class... Parameters>(Return (*)(Parameters...)) {
      add_member<Return, Parameters...>("Module", name);
    }(kSignature<kFunction>);
  }

  template <class Class>
  Methods<Class> object() {
    members_[name_of<Class>()] += "  delete(): void;\n";
    return {*this};
  }

  template <class T>
  void type(const std::string& name) {
    const std::string definition = type_of<T>();
    if (definition != name) text_ += "export type " + name + " = " + definition + ";\n";
  }

  template <class T>
  void constant(const std::string& name, const T& value) {
    text_ += "export const " + name + " = " + literal(value) + " as const;\n";
  }

  void print() const {
    std::puts(text_.c_str());
    for (const auto& [name, members] : members_)
      std::printf("export interface %s {\n%s}\n", name.c_str(), members.c_str());
  }

 private:
  template <class T>
  static std::string literal(const T& value) {
    return val::global("JSON").call<std::string>("stringify", to_js(value));
  }

  // TypeScript gets a type's name without its namespace, so two types may not share one.
  template <class T>
  std::string name_of() {
    const std::string name(reflection::last_word(signature_with<T>()));
    if (signatures_.emplace(name, signature_with<T>()).first->second == signature_with<T>()) return name;
    std::fprintf(stderr, "Two C++ types would both be called %s in TypeScript.\n", name.c_str());
    std::exit(1);
  }

  template <class Return, class... Parameters>
  void add_member(const std::string& owner, const std::string& name) {
    std::string parameters;
    char letter = 'a';
    for (const std::string& type : std::vector<std::string>{type_of<std::decay_t<Parameters>>()...})
      parameters += (parameters.empty() ? "" : ", ") + std::string(1, letter++) + ": " + type;
    members_[owner] += "  " + name + "(" + parameters + "): " + type_of<std::decay_t<Return>>() + ";\n";
  }

  template <class T>
  std::string fields_of() {
    std::string fields;
    if constexpr (Struct<T>) {
      const std::vector<std::string> names = camel_case_names(T::kFieldNames);
      [[maybe_unused]] auto name = names.begin();
      [&]<class... Field>(std::tuple<Field&...>*) {
        ((fields += "  " + *name++ + ": " + type_of<Field>() + ";\n"), ...);
      }(static_cast<decltype(std::declval<T>().fields())*>(nullptr));
    }
    return fields;
  }

  // How TypeScript writes a type. A struct or an enum is defined when it is first met.
  template <class T>
  std::string type_of() {
    if constexpr (std::is_void_v<T>) {
      return "void";
    } else if constexpr (std::is_same_v<T, val>) {
      return "object";
    } else if constexpr (Struct<T> || std::is_empty_v<T>) {
      if (members_.emplace(name_of<T>(), "").second) members_[name_of<T>()] = fields_of<T>();
      return name_of<T>();
    } else if constexpr (std::is_arithmetic_v<T>) {
      return std::is_same_v<T, bool> ? "boolean" : "number";
    } else if constexpr (Text<T>) {
      return "string";
    } else if constexpr (std::is_enum_v<T>) {
      const std::size_t known = signatures_.size();
      const std::string name = name_of<T>();
      if (signatures_.size() == known) return name;
      constant(name, kEnumNames<T>);
      text_ += "export type " + name + " = (typeof " + name + ")[number];\n";
      return name;
    } else if constexpr (std::is_same_v<T, Error>) {
      return "Error";
    } else if constexpr (PartialStruct<T>) {
      return "Partial<" + type_of<typename T::Whole>() + ">";
    } else if constexpr (kIs<T, std::unique_ptr>) {
      return name_of<typename T::element_type>();
    } else if constexpr (kIs<T, Result>) {
      return type_of<std::decay_t<decltype(*std::declval<T>())>>() + " | Error";
    } else if constexpr (kIs<T, std::optional>) {
      return type_of<typename T::value_type>() + " | null";
    } else if constexpr (kIs<T, std::variant>) {
      return [&]<class... Each>(std::variant<Each...>*) {
        return (("\n| {\n  type: " + literal(kTag<Each>.data()) + ";\n" + fields_of<Each>() + "}") + ...);
      }(static_cast<T*>(nullptr));
    } else if constexpr (kIs<T, std::map>) {
      return "{ [key: string]: " + type_of<typename T::mapped_type>() + " }";
    } else if constexpr (TypedArrayItem<typename T::value_type>) {
      using Item = typename T::value_type;
      const char* kind = std::is_floating_point_v<Item> ? "Float" : std::is_signed_v<Item> ? "Int" : "Uint";
      return kind + std::to_string(8 * sizeof(Item)) + "Array";
    } else {
      return "Array<" + type_of<typename T::value_type>() + ">";
    }
  }

  std::string text_;
  std::map<std::string, std::string> members_{{"Module", ""}};  // of each interface
  std::map<std::string, std::string_view> signatures_;          // the full C++ type behind each name
};

}  // namespace sudoku::bridge
