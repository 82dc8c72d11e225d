#include <algorithm>

#include "core/experiment/exports/exports.hpp"
#include "core/experiment/figures/drawing.hpp"
#include "core/experiment/numbers.hpp"
#include "core/experiment/report/summary.hpp"

namespace sudoku::experiment {
namespace {

constexpr double kRankAxisY = 22;
constexpr double kGroupSpacing = 7;

void draw_rank_axis(Drawing& svg, const Scale& axis) {
  const double stride = std::max(1.0, round_step(28 * (axis.high - axis.low) / (axis.to - axis.from)));
  Path path = Path().move(axis.from, kRankAxisY).line(axis.to, kRankAxisY);
  for (const double rank : axis.ticks(stride)) {
    path.move(axis.at(rank), kRankAxisY).line(axis.at(rank), kRankAxisY - 5);
    svg.text(axis.at(rank), kRankAxisY - 14, exact_text(rank), kFaintInk, Anchor::kMiddle);
  }
  svg.stroke(path, kFaintInk);
}

// Draws a bar across each largest group of standings whose mean ranks lie within the critical difference of
// each other. Returns the y of the last bar.
double draw_groups(Drawing& svg, const Scale& axis, const Study& study) {
  const auto standings = shown_standings(study);
  double y = kRankAxisY + 5;
  for (std::size_t first = 0, last = 0; first < standings.size(); ++first) {
    const std::size_t before = std::max(first, last);
    const double reach = standings[first].mean_rank + study.critical_difference;
    for (last = before; last + 1 < standings.size() && standings[last + 1].mean_rank <= reach;) ++last;
    if (last == before) continue;
    y += kGroupSpacing;
    svg.stroke(Path()
                   .move(axis.at(standings[first].mean_rank) - 4, y)
                   .line(axis.at(standings[last].mean_rank) + 4, y),
               kTextInk, 3.5);
  }
  return y;
}

}  // namespace

// The diagram of Demšar (2006), with every name on the left, where there is room for a long one.
Result<std::string> critical_difference_figure(const Results& results, const View& view) {
  const Plan& plan = results.plan();
  const std::optional<Study> study = study_of(results, view.measure);
  if (!study) return Error{why_no_study(results, view.measure)};
  if (!study->friedman) return Error{"A ranking needs two variants."};

  std::vector<Label> labels;
  double widest = 0;
  for (const Study::Standing& standing : shown_standings(*study)) {
    labels.emplace_back(plan.configurations[standing.sample.configuration].name, 0.42 * view.width);
    widest = std::max(widest, labels.back().width);
  }
  const Scale axis{1, static_cast<double>(study->standings.size()), widest + 28, view.width - 42.0};
  Drawing svg;
  Drawing groups;
  draw_rank_axis(svg, axis);
  svg.text(8, kRankAxisY - 14, "Mean rank", kFaintInk);
  double y = draw_groups(groups, axis, *study);
  const Label* label = labels.data();
  for (const Study::Standing& standing : shown_standings(*study)) {
    y += 20;
    const double x = axis.at(standing.mean_rank);
    const Ink ink = configuration_ink(standing.sample.configuration);
    svg.stroke(Path().move(x, kRankAxisY).line(x, y).line(widest + 14, y), ink, 1.5);
    svg.fill(Path().circle(x, kRankAxisY, 3.5), ink);
    svg.text(8, y, *label);
    svg.text(x + 5, y, fixed_text(standing.mean_rank, 2), kFaintInk);
    y += (label++)->extra_height();
  }
  svg.markup += groups.markup;

  Legend legend(view.width, capitalised(incomplete_note(results)));
  const Legend::Spot key =
      legend.add(join({"Within Nemenyi's critical difference, ", rounded_text(study->critical_difference)}));
  legend.stroke(Path().move(key.x - 11, key.y).line(key.x + 11, key.y), kTextInk, 3.5);
  return legend.above(svg, y + 14,
                      join({plan.title, ": critical-difference diagram of ", enum_name(view.measure)}));
}

}  // namespace sudoku::experiment
