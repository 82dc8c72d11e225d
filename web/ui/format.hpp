#pragma once

#include <string>

// Numbers and names, as the panels write them.
namespace sudoku::ui {

// For literal formats only: users' text is always an argument.
[[gnu::format(printf, 1, 2)]] std::string print(const char* format, ...);
std::string grouped(double count);  // "12,345"
std::string brief(double number);   // "12k", "0.25"
std::string capitalised(std::string text);

}  // namespace sudoku::ui
