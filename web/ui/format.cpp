#include "web/ui/format.hpp"

#include <cmath>
#include <cstdarg>
#include <cstdio>

#include "core/base/text.hpp"

namespace sudoku::ui {

std::string print(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  std::string text(std::vsnprintf(nullptr, 0, format, arguments), '\0');
  va_end(arguments);
  va_start(arguments, format);
  std::vsnprintf(text.data(), text.size() + 1, format, arguments);
  va_end(arguments);
  return text;
}

std::string grouped(double count) { return with_thousands(print("%.0f", count)); }

std::string brief(double number) {
  const char* suffix = "";
  for (const char* larger : {"k", "M", "G", "T"}) {
    if (std::abs(number) < 999.5) break;
    number /= 1000;
    suffix = larger;
  }
  return print("%.3g%s", number, suffix);
}

std::string capitalised(std::string text) {
  if (!text.empty()) text[0] = to_upper(text[0]);
  return text;
}

}  // namespace sudoku::ui
