#include "core/formats/svg_writer.hpp"

#include <cmath>

#include "core/base/text.hpp"

namespace sudoku::formats::svg {

Attribute::Attribute(std::string_view name, std::string_view value)
    : markup(join({" ", name, "=\"", value, "\""})) {}
Attribute::Attribute(std::string_view name, double value) : Attribute(name, numbers({value})) {}

std::string element(std::string_view name, std::initializer_list<Attribute> attributes,
                    std::optional<std::string_view> content) {
  std::string tag = join({"<", name});
  for (const Attribute& attribute : attributes) tag += attribute.markup;
  return content ? join({tag, ">", *content, "</", name, ">"}) : tag + "/>\n";
}

std::string colour(Rgb rgb) {
  std::string text = "#";
  for (int shift = 20; shift >= 0; shift -= 4) text += "0123456789abcdef"[rgb >> shift & 15];
  return text;
}

std::string numbers(std::initializer_list<double> values) {
  std::string text;
  for (const double value : values)
    text += (text.empty() ? "" : " ") + exact_text(std::round(value * 10) / 10);
  return text;
}

Path& Path::add(char command, std::initializer_list<double> arguments) {
  data += command + numbers(arguments);
  return *this;
}

Path& Path::box(double left, double top, double right, double bottom) {
  return move(left, top).line(right, top).line(right, bottom).line(left, bottom).add('Z');
}

Path& Path::diamond(double x, double y, double radius) {
  return move(x - radius, y).line(x, y - radius).line(x + radius, y).line(x, y + radius).add('Z');
}

// A path has no command for a circle, so it takes two half-circle arcs.
Path& Path::circle(double x, double y, double radius) {
  move(x - radius, y);
  for (const double across : {2 * radius, -2 * radius}) add('a', {radius, radius, 0, 1, 0, across, 0});
  return add('Z');
}

}  // namespace sudoku::formats::svg
