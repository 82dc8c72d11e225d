#pragma once

// A module's list of exports, as Embind bindings. Include bridge.hpp, which chooses between this file and
// typescript.hpp. To Embind every parameter and result is a `val`, so functions share its calling code.
namespace sudoku::bridge {

template <class>
using AsVal = const val&;

// An object is handed over to JavaScript, and anything else is copied.
template <class T>
val returned(T&& value) {
  using Value = std::decay_t<T>;
  if constexpr (kIs<Value, std::unique_ptr>) {
    return val(std::forward<T>(value));
  } else if constexpr (kIs<Value, Result>) {
    return value ? returned(std::move(*value)) : to_js(value.error());
  } else {
    return to_js(value);
  }
}

template <auto kFunction, class... Arguments>
val call(Arguments&&... arguments) {
  if constexpr (std::is_void_v<std::invoke_result_t<decltype(kFunction), Arguments...>>) {
    std::invoke(kFunction, std::forward<Arguments>(arguments)...);
    return val::undefined();
  } else {
    return returned(std::invoke(kFunction, std::forward<Arguments>(arguments)...));
  }
}

template <class Class>
struct Methods {
  template <auto kMethod>
  Methods& method(const char* name) {
    [&]<class Return, class Self, class... Parameters>(Return (*)(Self, Parameters...)) {
      binding.function(
          name, +[](Class& self, AsVal<Parameters>... arguments) {
            return call<kMethod>(self, from_js<std::decay_t<Parameters>>(arguments)...);
          });
    }(kSignature<kMethod>);
    return *this;
  }

  emscripten::class_<Class> binding;
};

struct Exports {
  template <auto kFunction>
  void function(const char* name) {
    [&]<class Return, class... Parameters>(Return (*)(Parameters...)) {
      emscripten::function(
          name, +[](AsVal<Parameters>... arguments) {
            return call<kFunction>(from_js<std::decay_t<Parameters>>(arguments)...);
          });
    }(kFunction);
  }

  template <class Class>
  Methods<Class> object() {
    return {emscripten::class_<Class>(kTag<Class>.data())};
  }

  // These two exist only in the generated TypeScript.
  template <class T>
  void type(const char* /*name*/) {}
  template <class T>
  void constant(const char* /*name*/, const T& /*value*/) {}
};

}  // namespace sudoku::bridge
