#include "core/experiment/figures/drawing.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/text.hpp"

namespace sudoku::experiment {
namespace {

using formats::svg::Attribute;
using formats::svg::colour;
using formats::svg::element;
using formats::svg::numbers;

std::string text_element(double x, double y, std::string_view content, Ink ink, Anchor anchor, bool bold) {
  static constexpr std::array kAnchors{"start", "middle", "end"};
  return element("text",
                 {{"x", x},
                  {"y", y + 4},
                  {"fill", colour(ink.colour)},
                  {"class", join({"fill ", ink.name})},
                  {"text-anchor", kAnchors[static_cast<int>(anchor)]},
                  bold ? Attribute("font-weight", 600) : Attribute()},
                 content) +
         "\n";
}

}  // namespace

std::string xml_text(std::string_view text) {
  std::string out;
  for (const char byte : text)
    out += has("<>&\"'", byte) ? join({"&#", int{byte}, ";"}) : std::string(1, byte);
  return out;
}

std::string power_label(double power_of_ten, bool seconds) {
  static constexpr std::array kTens{"1", "10", "100"};
  static constexpr std::array kCounts{"", " k", " M", " G", " T", " P", " E"};
  static constexpr std::array kFractions{" ns", " µs", " ms"};
  const int power = static_cast<int>(std::lround(std::log10(power_of_ten)));
  if (!seconds) return std::string(kTens[power % 3]) + kCounts[power / 3];
  if (power >= 0) return grouped(std::pow(10, power)) + " s";
  return std::string(kTens[(power + 9) % 3]) + kFractions[(power + 9) / 3];
}

void Drawing::stroke(const Path& path, Ink ink, double width, std::string_view dashes) {
  const Attribute dashed = dashes.empty() ? Attribute() : Attribute("stroke-dasharray", dashes);
  markup += element("path", {{"d", path.data},
                             {"fill", "none"},
                             {"stroke", colour(ink.colour)},
                             {"class", join({"stroke ", ink.name})},
                             {"stroke-width", width},
                             dashed});
}

void Drawing::fill(const Path& path, Ink ink, double opacity) {
  const Attribute faded = opacity < 1 ? Attribute("fill-opacity", exact_text(opacity)) : Attribute();
  markup += element(
      "path", {{"d", path.data}, {"fill", colour(ink.colour)}, {"class", join({"fill ", ink.name})}, faded});
}

void Drawing::text(double x, double y, std::string_view words, Ink ink, Anchor anchor) {
  markup += text_element(x, y, xml_text(words), ink, anchor, false);
}

void Drawing::text(double x, double y, const Label& label, Ink ink, bool bold) {
  std::string content;
  for (const std::string_view line : label.lines) {
    content += content.empty() ? xml_text(line)
                               : element("tspan", {{"x", x}, {"dy", Label::kLineHeight}}, xml_text(line));
  }
  markup += text_element(x, y, content, ink, Anchor::kStart, bold);
}

Legend::Legend(double width, std::string_view warning) : width_(width) {
  if (warning.empty()) return;
  const Label label(warning, width_ - 2 * kMargin);
  text(kMargin, y_, label, kTextInk, true);
  y_ += label.extra_height() + kLineHeight;
}

Legend::Spot Legend::add(std::string_view name) {
  const Label label(name, width_ - 2 * kMargin - kKeyWidth - 6);
  // A name of several lines takes the whole width, so that no other entry stands beside it.
  const double length = label.lines.size() > 1 ? width_ : kKeyWidth + 6 + label.width;
  if (x_ > kMargin && x_ + length > width_ - kMargin) {
    x_ = kMargin;
    y_ += kLineHeight;
  }
  const Spot key{x_ + kKeyWidth / 2, y_};
  text(x_ + kKeyWidth + 6, y_, label);
  x_ += length + 16;
  y_ += label.extra_height();
  return key;
}

std::string Legend::above(const Drawing& plot, double plot_height, std::string_view title) const {
  const double top = y_ + kLineHeight - 4;
  const double height = top + plot_height;
  Drawing ground;
  ground.fill(Path().box(0, 0, width_, height), kPaperInk);
  const std::string lowered =
      element("g", {{"transform", "translate(" + numbers({0, top}) + ")"}}, "\n" + plot.markup);
  const std::string content =
      join({"\n", element("title", {}, xml_text(title)), "\n", ground.markup, markup, lowered, "\n"});
  return element("svg",
                 {{"xmlns", "http://www.w3.org/2000/svg"},
                  {"width", width_},
                  {"height", height},
                  {"viewBox", numbers({0, 0, width_, height})},
                  {"font-family", "Helvetica, Arial, sans-serif"},
                  {"font-size", 12},
                  {"role", "img"}},
                 content) +
         "\n";
}

Scale effort_scale(const std::vector<double>& efforts, bool seconds, double from, double to) {
  const double floor = seconds ? 1e-9 : 1;
  double least = 0;
  double most = 0;
  for (const double effort : efforts) {
    if (effort >= floor && (least == 0 || effort < least)) least = effort;
    most = std::max(most, effort);
  }
  if (least == 0) least = most = seconds ? 1e-4 : 1;
  // A run overshoots its budget by a few evaluations, which is not worth another power of ten.
  return Scale::decades(least, most / 1.01, from, to);
}

double draw_x_axis(Drawing& svg, const Scale& axis, bool seconds, double top, double bottom,
                   std::string_view title) {
  constexpr double kTallPlot = 320;  // a taller one has labels at its top too
  const double label_room = seconds ? 56 : 44;
  const std::vector<double> values = axis.ticks(0.25);
  const int steps = static_cast<int>(values.size()) - 1;
  const double spacing = (axis.to - axis.from) / steps;
  const int stride = static_cast<int>(std::ceil(label_room / spacing));
  Path grid;
  Path ticks;
  for (int step = 0; step <= steps; ++step) {
    const double x = axis.from + step * spacing;
    grid.move(x, top).line(x, bottom);
    ticks.move(x, bottom).line(x, bottom + 5);
    const bool has_minor_ticks = axis.logarithmic && spacing > label_room && step < steps;
    for (int multiple = 2; has_minor_ticks && multiple < 10; ++multiple) {
      const double minor = axis.at(multiple * values[step]);
      ticks.move(minor, bottom).line(minor, bottom + 2.5);
    }
    if (step % stride != 0) continue;
    const std::string label = axis.logarithmic ? power_label(values[step], seconds) : join({25 * step, "%"});
    svg.text(x, bottom + 15, label, kFaintInk, Anchor::kMiddle);
    if (bottom - top > kTallPlot) svg.text(x, top - 9, label, kFaintInk, Anchor::kMiddle);
  }
  svg.stroke(grid, kRuleInk);
  svg.stroke(ticks.move(axis.from, bottom).line(axis.to, bottom), kFaintInk);
  svg.text((axis.from + axis.to) / 2, bottom + 34, title, kTextInk, Anchor::kMiddle);
  return bottom + 46;
}

}  // namespace sudoku::experiment
