#pragma once

#include "web/bridge/values.hpp"

// For web/ui alone, until it has a list of exports (web/bridge/bridge.hpp).
namespace sudoku::plain {

using bridge::from_js;
using bridge::read;
using bridge::to_js;

template <class T>
const emscripten::val* keys_of() {
  static const auto keys = bridge::make_keys(T::kFieldNames);
  return keys.data();
}

}  // namespace sudoku::plain
