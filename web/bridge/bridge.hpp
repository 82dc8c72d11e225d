#pragma once

// The one way between C++ and TypeScript. A module lists what it offers, in one place:
//
//   BRIDGE_EXPORTS(exports) {
//     exports.function<open_timeline>("openTimeline");  // returns a std::unique_ptr<Timeline>
//     exports.object<Timeline>()
//         .method<&Timeline::seek>("seek")
//         .method<work>("work");                        // a function whose first parameter is a Timeline&
//     exports.type<Command>("Command");                 // names a variant, or a type that no function has
//     exports.constant("MOST_LANES", kMostLanes);       // its value must come from a header or this file
//   }
//
// To add a function, write it with the types below and add its line. The build compiles the list twice: into
// the module, as Embind bindings, and into a program that prints the same list as TypeScript (add_types in
// web/CMakeLists.txt). After `./run wasm`, "#wasm/NAME" exports `Module`, with the functions, and each type
// under its C++ name. So tsc refuses TypeScript that still uses a name which C++ has changed.
//
//   C++                                   TypeScript
//   bool, any number, std::string         boolean, number, string (std::string_view too, but only outward)
//   a struct with PLAIN_FIELDS, or empty  an interface, with its fields in camelCase
//   enum class Status { kGaveUp, ... }    type Status = "gave-up" | ..., and the list as `const Status`
//   std::variant<SetSpeed, Play>          { type: "setSpeed"; speed: number } | { type: "play" }
//   std::optional<T>                      T | null
//   std::vector<T>, std::array<T, N>      T[], or a typed array such as Int32Array if T is a number
//   std::map<std::string, T>              { [key: string]: T }
//   Partial<T>, only inward               Partial<T>
//   emscripten::val, only inward          object, which C++ may keep and call
//   Result<T>, Error, only outward        T | Error, Error
//   std::unique_ptr<T>, only returned     an object with T's methods, which TypeScript must `delete()`
//
// An Error is returned, and `orThrow` (result.ts) throws it. Thrown from inside the module, it would skip the
// C++ destructors on its way.

#include <emscripten/bind.h>

#include <functional>

#include "web/bridge/values.hpp"

namespace sudoku::bridge {

// The type of a function, with a member function's object as its first parameter.
template <class Return, class... Parameters>
auto signature_of(Return (*)(Parameters...)) -> Return (*)(Parameters...);
template <class Return, class Self, class... Parameters>
auto signature_of(Return (Self::*)(Parameters...)) -> Return (*)(Self&, Parameters...);
template <class Return, class Self, class... Parameters>
auto signature_of(Return (Self::*)(Parameters...) const) -> Return (*)(Self&, Parameters...);
template <auto kFunction>
inline constexpr decltype(signature_of(kFunction)) kSignature = nullptr;

}  // namespace sudoku::bridge

#ifdef BRIDGE_PRINTS_TYPES
#include "web/bridge/typescript.hpp"
#define BRIDGE_EXPORTS(exports) extern "C" void list_exports(::sudoku::bridge::Exports&(exports))
#else
#include "web/bridge/bindings.hpp"
#define BRIDGE_EXPORTS(exports)                        \
  static void list_exports(::sudoku::bridge::Exports); \
  EMSCRIPTEN_BINDINGS(bridge) { list_exports({}); }    \
  static void list_exports(::sudoku::bridge::Exports(exports))
#endif
