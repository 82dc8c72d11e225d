#pragma once

#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "core/base/text.hpp"

namespace sudoku {

// A broken promise is a crash, so that libFuzzer keeps the input.
inline void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "Broken promise: %s\n", promise);
  std::abort();
}

inline void require_printable(std::string_view text) {
  require(printable(text, 1 << 20) == text, "messages and titles are valid UTF-8 on one line");
}

}  // namespace sudoku
