#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/palette.hpp"

// The markup of the puzzle's picture and of the experiments' figures. Numbers are rounded to one decimal.
namespace sudoku::formats::svg {

// Values are written as they are, so none may come from a user.
struct Attribute {
  Attribute() = default;  // writes nothing
  Attribute(std::string_view name, std::string_view value);
  Attribute(std::string_view name, double value);
  Attribute(std::string_view name, int value) : Attribute(name, std::to_string(value)) {}

  std::string markup;
};

// The content is markup, in which the caller has escaped any text. An element with none ends its line.
std::string element(std::string_view name, std::initializer_list<Attribute> attributes,
                    std::optional<std::string_view> content = {});
// "#1f5fbf"
std::string colour(Rgb rgb);
// "3 4.5"
std::string numbers(std::initializer_list<double> values);

// The `d` attribute of a path.
struct Path {
  Path& add(char command, std::initializer_list<double> arguments = {});
  Path& move(double x, double y) { return add('M', {x, y}); }
  Path& line(double x, double y) { return add('L', {x, y}); }
  Path& box(double left, double top, double right, double bottom);
  Path& diamond(double x, double y, double radius);
  Path& circle(double x, double y, double radius);

  std::string data;
};

}  // namespace sudoku::formats::svg
