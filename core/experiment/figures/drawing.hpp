#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/scale.hpp"
#include "core/experiment/figures/label.hpp"
#include "core/formats/svg_writer.hpp"

namespace sudoku::experiment {

using formats::svg::Path;

// The colour of a mark. It is written as an attribute, so that a saved file needs no style sheet. Its name
// is written as a class, so that a page can recolour the figure for a dark theme.
struct Ink {
  std::string_view name;
  Rgb colour;
};

inline constexpr Ink kTextInk{"text", kLightPalette.ink};
inline constexpr Ink kFaintInk{"faint", kLightPalette.muted};
inline constexpr Ink kRuleInk{"rule", kLightPalette.border};
inline constexpr Ink kPaperInk{"paper", kLightPalette.card};

constexpr Ink configuration_ink(int configuration) {
  return {"variant", kSeriesColours[configuration % kSeriesColours.size()]};
}

enum class Anchor { kStart, kMiddle, kEnd };

// The marks of a figure, in the order in which they are painted.
struct Drawing {
  void stroke(const Path& path, Ink ink, double width = 1, std::string_view dashes = "");
  void fill(const Path& path, Ink ink, double opacity = 1);
  // `y` is the middle of the line of text.
  void text(double x, double y, std::string_view words, Ink ink = kTextInk, Anchor anchor = Anchor::kStart);
  // `y` is the middle of the first line.
  void text(double x, double y, const Label& label, Ink ink = kTextInk, bool bold = false);

  std::string markup;
};

// The legend above a plot. Its entries, each a small mark (the key) and a name, wrap like words in a line.
class Legend : public Drawing {
 public:
  static constexpr double kKeyWidth = 26;

  struct Spot {
    double x;  // the key's middle
    double y;
  };

  // A warning, if there is one, goes above the keys.
  Legend(double width, std::string_view warning);

  // Writes the name, and returns where to draw its key.
  Spot add(std::string_view name);
  // The whole figure, with this legend above the plot, as an SVG document.
  std::string above(const Drawing& plot, double plot_height, std::string_view title) const;

 private:
  static constexpr double kMargin = 8;
  static constexpr double kLineHeight = 18;

  double width_;
  double x_ = kMargin;
  double y_ = 12;  // the middle of the last line
};

// Escapes text for SVG or HTML.
std::string xml_text(std::string_view text);
// "10 k", "100 µs"
std::string power_label(double power_of_ten, bool seconds);

// A logarithmic axis around the efforts of runs. An effort of 0 sits at its start.
Scale effort_scale(const std::vector<double>& efforts, bool seconds, double from, double to);

// Draws upright grid lines from `top` to `bottom`, with their labels and the title below, and returns where
// the title ends. A linear scale is labelled in percent, and a logarithmic one in counts or in seconds.
double draw_x_axis(Drawing& svg, const Scale& axis, bool seconds, double top, double bottom,
                   std::string_view title);

}  // namespace sudoku::experiment
