#include <algorithm>

#include "core/experiment/exports/exports.hpp"
#include "core/experiment/figures/drawing.hpp"

namespace sudoku::experiment {
namespace {

constexpr int kMostFigureRows = 56;
constexpr double kRowHeight = 20;
constexpr double kEdge = 8;
constexpr double kPlotTop = 18;

// Lays out a figure that has one row for each sample, with its name on the left and its count of solved
// runs on the right.
class RowLayout {
 public:
  struct Row {
    Sample sample;
    double heading_y;  // of the puzzle's name, above the first of its rows
    double label_y;    // of the label's first line
    double y;          // of the marks
    double published_y;
  };

  // A published time gets a line of its own under its row if `with_times`, and is dropped if not.
  RowLayout(const Results& results, const View& view, bool with_times)
      : plan_(results.plan()), width_(view.width) {
    const bool one_by_one = view.puzzle == kAllPuzzles && plan_.series_count() <= kMostFigureRows;
    for (Sample& sample : one_by_one ? all_samples(results) : samples_of(results, view.puzzle)) {
      if (one_by_one && sample.puzzle == kAllPuzzles) continue;
      if (!with_times) sample.published_seconds.reset();
      add_row(std::move(sample));
    }
  }

  double left() const { return narrow() ? 24 : 3 * kEdge + 8 + widest_label_; }
  double right() const { return width_ - 70; }

  // Returns the plot's height.
  double draw(Drawing& svg, const Scale& axis, bool seconds, std::string_view title) const {
    const double end = draw_x_axis(svg, axis, seconds, kPlotTop, bottom_ + 6, title);
    for (const Row& row : rows) {
      const Sample& sample = row.sample;
      if (has_heading(sample)) draw_label(svg, kEdge, row.heading_y, heading_of(sample), true);
      draw_label(svg, grouped() ? 2 * kEdge : kEdge, row.label_y, label_of(sample), !grouped());
      const char* mark = sample.needed_no_search() ? "† " : "";
      svg.text(width_ - kEdge, row.y, join({mark, sample.solved, "/", sample.tries()}), kFaintInk,
               Anchor::kEnd);
    }
    return end;
  }

  void draw_published_label(Drawing& svg, const Published& paper, double y) const {
    if (!narrow() && grouped()) svg.text(2 * kEdge, y, "as published", kFaintInk);
    svg.text(width_ - kEdge, y, join({paper.solved, "/", paper.tries}), kFaintInk, Anchor::kEnd);
  }

  std::string finish(const Drawing& plot, double height, Legend& legend, const std::string& title) const {
    if (!grouped()) {
      const auto [x, y] = legend.add(plan_.configurations[0].name);
      legend.fill(Path().box(x - 6, y - 6, x + 6, y + 6), configuration_ink(0));
    }
    if (std::ranges::any_of(rows, [](const Row& row) { return row.sample.solved_by_filter > 0; })) {
      const auto [x, y] = legend.add("Solved by the filter alone");
      legend.text(x, y, "†", kFaintInk, Anchor::kMiddle);
    }
    return legend.above(plot, height, plan_.title + ": " + title);
  }

  std::vector<Row> rows;

 private:
  bool narrow() const { return width_ < 480; }

  // With several configurations, the rows stand in groups, each under its puzzle's name.
  bool grouped() const { return plan_.configuration_count() > 1; }
  bool has_heading(const Sample& sample) const { return grouped() && sample.configuration == 0; }

  Label heading_of(const Sample& sample) const { return {sample.puzzle_name, width_ - 4 * kEdge}; }

  Label label_of(const Sample& sample) const {
    return {grouped() ? plan_.configurations[sample.configuration].name : sample.puzzle_name,
            (narrow() ? 0.9 : 0.36) * width_};
  }

  void add_row(Sample sample) {
    if (sample.configuration == 0 && !rows.empty()) bottom_ += 8;
    const double heading_y = bottom_ + kRowHeight / 2 + 2;
    if (has_heading(sample)) bottom_ += kRowHeight + heading_of(sample).extra_height();
    const Label label = label_of(sample);
    widest_label_ = std::max(widest_label_, label.width);
    const double label_y = bottom_ + kRowHeight / 2;
    // On a phone the names go above the marks, which then have the whole width.
    const double y = label_y + (narrow() ? label.extra_height() + kRowHeight - 5 : label.extra_height() / 2);
    bottom_ = std::max(y, label_y + label.extra_height()) + kRowHeight / 2;
    if (sample.published_seconds) bottom_ += kRowHeight;
    rows.push_back({std::move(sample), heading_y, label_y, y, bottom_ - kRowHeight / 2});
  }

  // A label has a background, which hides the grid lines behind it.
  static void draw_label(Drawing& svg, double x, double y, const Label& label, bool bold) {
    svg.fill(Path().box(x, y - 7, x + label.width, y + label.extra_height() + 7), kPaperInk);
    svg.text(x, y, label, kTextInk, bold);
  }

  const Plan& plan_;
  int width_;
  double widest_label_ = 0;
  double bottom_ = kPlotTop;
};

void draw_range(Drawing& svg, double from, double to, double y, Ink ink, double width) {
  svg.stroke(
      Path().move(from, y).line(to, y).move(from, y - 3).line(from, y + 3).move(to, y - 3).line(to, y + 3),
      ink, width);
}

void draw_rate(Drawing& svg, double low, double rate, double high, double y, Ink ink) {
  draw_range(svg, low, high, y, ink, 1.5);
  svg.fill(Path().circle(rate, y, 3.5), ink);
}

void draw_published(Drawing& svg, double x, double y) { svg.stroke(Path().diamond(x, y, 6), kTextInk, 1.3); }

// The summary holds positions in pixels, not efforts.
void draw_box(Drawing& svg, const Summary& at, double y, Ink ink) {
  const Path box = Path().box(at.lower_quartile, y - 6, at.upper_quartile, y + 6);
  draw_range(svg, at.min, at.max, y, ink, 1.2);
  svg.fill(box, kPaperInk);
  svg.fill(box, ink, 0.25);
  svg.stroke(box, ink, 1.2);
  svg.stroke(Path().move(at.median, y - 6).line(at.median, y + 6), ink, 2.4);
}

void draw_times(Drawing& svg, double min, double mean, double max, double y) {
  draw_range(svg, min, max, y, kFaintInk, 1);
  draw_published(svg, mean, y);
}

void draw_mean(Drawing& svg, double x, double y) { svg.fill(Path().circle(x, y, 2), kTextInk); }

}  // namespace

std::string success_figure(const Results& results, const View& view) {
  const RowLayout layout(results, view, false);
  const Scale axis{0, 1, layout.left(), layout.right()};
  Drawing svg;
  const double height = layout.draw(svg, axis, false, "Runs solved");
  Legend legend(view.width, capitalised(incomplete_note(results)));
  const Legend::Spot key = legend.add("Rate and 95% Wilson interval");
  draw_rate(legend, key.x - 11, key.x, key.x + 11, key.y, kFaintInk);
  bool published = false;
  for (const RowLayout::Row& row : layout.rows) {
    const Sample& sample = row.sample;
    const double y = row.y;
    if (const Published* paper = sample.published) {
      draw_published(svg, axis.at(paper->rate()), y);
      published = true;
    }
    if (sample.runs.empty()) continue;
    const auto [low, high] = wilson_interval(sample.solved, sample.tries());
    draw_rate(svg, axis.at(low), axis.at(sample.success_rate()), axis.at(high), y,
              configuration_ink(sample.configuration));
  }
  if (published) {
    const auto [x, y] = legend.add("As published");
    draw_published(legend, x, y);
  }
  return layout.finish(svg, height, legend, "success rates");
}

std::string box_figure(const Results& results, const View& view) {
  const bool seconds = view.measure == Measure::kSeconds;
  const RowLayout layout(results, view, seconds);
  std::vector<double> values;
  for (const RowLayout::Row& row : layout.rows) {
    for (const double effort : row.sample.efforts(view.measure)) values.push_back(effort);
    if (const auto& paper = row.sample.published_seconds)
      values.insert(values.end(), {paper->min, paper->max});
  }
  const Scale axis = effort_scale(values, seconds, layout.left(), layout.right());

  Drawing svg;
  const double height = layout.draw(svg, axis, seconds, measure_title(view.measure) + " to solve");
  Legend legend(view.width, capitalised(incomplete_note(results)));
  Legend::Spot key = legend.add("Min, quartiles, max");
  draw_box(legend, {key.x - 12, key.x - 6, key.x, key.x + 6, key.x + 12}, key.y, kFaintInk);
  key = legend.add("Mean");
  draw_mean(legend, key.x, key.y);
  bool published = false;
  for (const RowLayout::Row& row : layout.rows) {
    const Sample& sample = row.sample;
    const double y = row.y;
    if (const auto& paper = sample.published_seconds) {
      draw_times(svg, axis.at(paper->min), axis.at(paper->mean), axis.at(paper->max), row.published_y);
      layout.draw_published_label(svg, *sample.published, row.published_y);
      published = true;
    }
    if (!sample.has(view.measure)) continue;
    if (sample.solved == 0 || (!seconds && sample.solved_by_filter == sample.solved)) {
      if (!sample.runs.empty())
        svg.text(axis.from + 6, y, sample.solved > 0 ? "no search" : "none solved", kFaintInk);
      continue;
    }
    const Summary ours = summary_of(sample.efforts(view.measure));
    draw_box(svg,
             {axis.at(ours.min), axis.at(ours.lower_quartile), axis.at(ours.median),
              axis.at(ours.upper_quartile), axis.at(ours.max)},
             y, configuration_ink(sample.configuration));
    draw_mean(svg, axis.at(ours.mean), y);
  }
  if (published) {
    key = legend.add("Published min, mean, max");
    draw_times(legend, key.x - 12, key.x, key.x + 12, key.y);
  }
  return layout.finish(svg, height, legend, join({"box plots of ", enum_name(view.measure)}));
}

}  // namespace sudoku::experiment
