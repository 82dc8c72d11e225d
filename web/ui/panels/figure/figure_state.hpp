#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/base/fields.hpp"
#include "core/replay/snapshot.hpp"

namespace sudoku::ui {

// The words of the `controls` attribute, in the order in which they show.
enum class Control {
  kRewind,
  kBack,
  kPlay,
  kStep,
  kSolve,
  kSlider,
  kSpeed,
  kDomains,
  kUnitCosts,
  kZoom,
  kSentence,
  kLegend,
  kCaption,
};

struct Loop {
  replay::Position from;
  replay::Position to;
  PLAIN_FIELDS(from, to)
};

// What an author has chosen for one element. Elements that follow the same run each have their own.
struct Figure {
  std::string highlight;  // as core/grid/highlight.hpp reads it
  std::vector<Control> controls;
  // The other controls: "method", "filter", "seed" and names of parameters.
  std::vector<std::string> settings;
  std::optional<Loop> loop;
  std::optional<search::EventKind> event_kind;  // the steps go from one such event to the next
  PLAIN_FIELDS(highlight, controls, settings, loop, event_kind)
};

// A panel would like a height of `ratio` times its width, within these bounds.
struct PanelSize {
  float ratio;
  float lowest;
  float highest;
  float narrowest;  // the width under which it is of no use
  PLAIN_FIELDS(ratio, lowest, highest, narrowest)
};

// In CSS pixels. The layout goes by these, and so does the natural height in web/element/figure-size.ts.
struct FigureSizes {
  // In the order of `Panel`.
  std::array<PanelSize, 9> panels{{{1, 0, 640, 64},
                                   {0.85F, 0, 400, 64},
                                   {0.6F, 130, 300, 100},
                                   {0.65F, 200, 260, 130},
                                   {0.92F, 230, 360, 140},
                                   {1, 280, 380, 140},
                                   {0.8F, 220, 340, 130},
                                   {0.92F, 230, 360, 140},
                                   {1.2F, 320, 420, 140}}};
  float gap = 12;           // between panels
  float bar = 44;           // the height of a line of buttons, and their width where there is room
  float button = 28;        // the least width of a button
  float slider = 72;        // the least width of the slider
  float speed = 48;         // the least width of the choice of speed
  float line = 20;          // the height of a caption or of the legend
  float setting = 38;       // the height of a setting beside its name
  float setting_name = 22;  // the extra height if the name goes above it
  float narrow = 248;       // the width under which names go above their settings
  // A sentence needs more lines in a narrow figure. Its height is `sentence_base` less `sentence_slope` times
  // the width, but at least `sentence_lowest`.
  float sentence_base = 114;
  float sentence_slope = 0.14F;
  float sentence_lowest = 42;
  PLAIN_FIELDS(panels, gap, bar, button, slider, speed, line, setting, setting_name, narrow, sentence_base,
               sentence_slope, sentence_lowest)
};

}  // namespace sudoku::ui
