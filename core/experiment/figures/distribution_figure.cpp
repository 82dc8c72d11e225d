#include <algorithm>

#include "core/experiment/exports/exports.hpp"
#include "core/experiment/figures/drawing.hpp"
#include "core/experiment/report/summary.hpp"

namespace sudoku::experiment {
namespace {

// Each curve has its own dashes, so that colour is never the only cue.
constexpr std::array kDashes{"", "7 3", "2 2.5", "9 3 2 3", "4 4"};

// Steps of under half a pixel are merged, so the path is short however many runs there are.
Path staircase(const Sample& sample, Measure measure, const Scale& across, const Scale& up) {
  const std::vector<SolvedShare> curve = run_length_distribution(sample, measure);
  Path path;
  double y = up.at(0);
  path.move(across.from, y);
  for (std::size_t passed = 0; passed < curve.size();) {
    const double x = across.at(curve[passed].effort);
    while (passed < curve.size() && across.at(curve[passed].effort) < x + 0.5) ++passed;
    path.line(x, y);
    y = up.at(curve[passed - 1].share);
    path.line(x, y);
  }
  // If some runs failed, the curve ends at the longest run: nothing says what more effort would have solved.
  double longest = 0;
  for (const Record* run : sample.runs) longest = std::max(longest, run->effort(measure));
  return path.line(sample.solved == sample.tries() ? across.to : across.at(longest), y);
}

std::string draw_distributions(const Results& results, const View& view, const std::vector<Sample>& samples,
                               std::string_view heading) {
  const Plan& plan = results.plan();
  std::vector<double> efforts;
  for (const Sample& sample : samples) {
    for (const Record* run : sample.runs) efforts.push_back(run->effort(view.measure));
  }
  const bool seconds = view.measure == Measure::kSeconds;
  const Scale across = effort_scale(efforts, seconds, 62, view.width - 26);
  const Label puzzle(heading, across.to - across.from);
  const double top = 34 + puzzle.extra_height();
  const Scale up{0, 1, top + (view.width < 480 ? 196 : 276), top};

  Drawing svg;
  svg.text(across.from, 14, puzzle, kTextInk, true);
  for (int quarter = 0; quarter <= 4; ++quarter) {
    const double y = up.at(quarter / 4.0);
    svg.stroke(Path().move(across.from, y).line(across.to, y), kRuleInk);
    svg.text(across.from - 6, y, exact_text(25 * quarter) + "%", kFaintInk, Anchor::kEnd);
  }
  Drawing title;
  title.text(12, up.at(0.5), "Runs solved", kTextInk, Anchor::kMiddle);
  const std::string upright = "rotate(" + formats::svg::numbers({-90, 12, up.at(0.5)}) + ")";
  svg.markup += formats::svg::element("g", {{"transform", upright}}, title.markup) + "\n";
  const double height = draw_x_axis(svg, across, seconds, up.to, up.from, measure_title(view.measure));
  Legend legend(view.width, capitalised(incomplete_note(results)));
  for (const Sample& sample : samples) {
    const auto draw = [&](Drawing& on, const Path& path) {
      on.stroke(path, configuration_ink(sample.configuration), 2,
                kDashes[sample.configuration % kDashes.size()]);
    };
    const auto [x, y] = legend.add(plan.configurations[sample.configuration].name);
    draw(legend, Path().move(x - Legend::kKeyWidth / 2, y).line(x + Legend::kKeyWidth / 2, y));
    if (!sample.runs.empty() && sample.has(view.measure))
      draw(svg, staircase(sample, view.measure, across, up));
  }
  return legend.above(svg, height,
                      join({plan.title, ": run-length distributions in ", enum_name(view.measure)}));
}

}  // namespace

std::string study_distribution_figure(const Results& results, const View& view, const Study& study) {
  std::vector<Sample> samples;
  for (const Study::Standing& standing : shown_standings(study)) samples.push_back(standing.sample);
  return draw_distributions(results, view, samples, counted(study.puzzles, "puzzle"));
}

std::string distribution_figure(const Results& results, const View& view) {
  const int puzzle = results.plan().puzzle_count() > 1 ? view.puzzle : 0;
  const std::vector<Sample> samples = samples_of(results, puzzle);
  return draw_distributions(results, view, samples, samples[0].puzzle_name);
}

}  // namespace sudoku::experiment
