#include "web/ui/widgets/plot.hpp"

#include "core/base/scale.hpp"
#include "core/base/text.hpp"
#include "web/ui/widgets/controls.hpp"

namespace sudoku::ui {
namespace {

int length_of(const Curve& curve) { return std::min(curve.x.size(), curve.y.size()); }

// The last sample at or before x, or else the first.
int sample_at(const Curve& curve, double x) {
  const auto after = std::upper_bound(curve.x.begin(), curve.x.begin() + length_of(curve), x);
  return std::max<int>(after - curve.x.begin() - 1, 0);
}

struct Axes {
  Axes(const Box& within, const Plot& plot) : area(within) {
    double least = INFINITY;
    double top = 0;
    double reached = 0;
    for (const Curve& curve : plot.curves) {
      for (int index = 0; index < length_of(curve); ++index) {
        reached = std::max(reached, curve.x[index]);
        top = std::max<double>(top, curve.y[index]);
        if (curve.x[index] > 0) least = std::min(least, curve.x[index]);
      }
    }
    across = {0, std::max(reached, 10.0), area.x, area.right()};
    if (plot.logarithmic) {
      across = reached > 0 ? Scale::decades(least, least, area.x, area.right())
                           : Scale::decades(1, 1, area.x, area.right());
      across.high = std::max(across.high, reached);
    }
    if (top == 0) top = 1;
    y_step = round_step(top / std::max(area.h < dp(26) ? 1.F : 2.F, area.h / dp(34)));
    down = {0, std::ceil(top / y_step) * y_step, area.bottom(), area.y};
  }

  ImVec2 at(double x, double y) const { return ImVec2(across.at(x), down.at(y)); }

  Box area;
  Scale across;
  Scale down;
  double y_step = 1;
};

void draw_axes(const Axes& axes, const Plot& plot, bool x_axis) {
  const Box& area = axes.area;
  for (const double tick : axes.down.ticks(axes.y_step)) {
    const float y = axes.down.at(tick);
    fill({area.x, y, area.w, dp(1)}, tick == 0 ? theme().faint : theme().well);
    draw_text({area.x - dp(40), y - dp(7), dp(34), dp(14)}, brief(tick), kTiny, theme().muted, Align::kRight);
  }
  if (!x_axis) return;
  const Box strip{area.x, area.bottom() + dp(4), area.w, dp(14)};
  draw_text(strip, plot.x_label, kTiny, theme().muted, Align::kRight);
  const float label_start = strip.right() - text_width(plot.x_label, kTiny) - dp(16);
  const double step = std::max(1.0, round_step(axes.across.high / std::max(1.F, area.w / dp(60))));
  for (const double tick : axes.across.ticks(step)) {
    const float x = axes.across.at(tick);
    fill({x, area.bottom(), dp(1), dp(3)}, theme().faint);
    if (x < label_start)
      draw_text({x - dp(25), strip.y, dp(50), strip.h}, brief(tick), kTiny, theme().muted, Align::kCentre);
  }
}

void draw_curve(const Axes& axes, const Curve& curve) {
  std::vector<ImVec2> points;
  for (int index = 0; index < length_of(curve); ++index) {
    const ImVec2 point = axes.at(curve.x[index], curve.y[index]);
    const bool inner = !points.empty() && index + 1 < length_of(curve);
    // A point that could not be told from the one before it would only cost time.
    if (inner && (curve.steps ? point.y == points.back().y : point.x - points.back().x < dp(2))) continue;
    if (curve.steps && !points.empty() && point.y != points.back().y)
      points.emplace_back(point.x, points.back().y);
    points.push_back(point);
  }
  if (points.empty()) return;
  stroke(points, curve.colour, curve.steps ? 2 : 1.3F, curve.dash);
  disc(points.back(), dp(3), curve.colour);
}

// Marks each curve at the pointer's x, and gives their values there in a tooltip.
void read_out(const Axes& axes, const Plot& plot) {
  double x = axes.across.value_at(std::clamp(ImGui::GetMousePos().x, axes.area.x, axes.area.right()));
  const Curve& lead = plot.curves[0];
  if (!plot.logarithmic && length_of(lead) > 0) x = lead.x[sample_at(lead, std::round(x))];
  fill({axes.at(x, 0).x, axes.area.y, dp(1), axes.area.h}, theme().muted);
  const bool partway = !plot.logarithmic && x != std::floor(x);
  std::string text = capitalised(join(
      {partway ? "during " : "", plot.x_label, " ", plot.logarithmic ? brief(x) : grouped(std::ceil(x))}));
  for (const Curve& curve : plot.curves) {
    if (length_of(curve) == 0) continue;
    const float y = curve.y[sample_at(curve, x)];
    disc(axes.at(x, y), dp(4), curve.colour);
    text += join({" · ", curve.label, " ", brief(y)});
  }
  tooltip(text);
}

// Returns the legend in words, for a screen reader.
std::string draw_legend(Box line, const Plot& plot) {
  std::string summary = join({"Plot by ", plot.x_label});
  // Each entry has a fixed width, so that none moves as the numbers change.
  float needed = 0;
  for (const Curve& curve : plot.curves) needed += text_width(curve.label, kSmall) + dp(62);
  const bool tight = needed > line.w + dp(8);
  const float share = line.w / plot.curves.size();
  const float sample = dp(tight ? 10 : 16);
  for (const Curve& curve : plot.curves) {
    if (length_of(curve) == 0) continue;
    const std::string text = join({curve.label, " ", brief(curve.y[length_of(curve) - 1])});
    summary += ", " + text;
    stroke({line.x, line.centre().y}, {line.x + sample, line.centre().y}, curve.colour, 2, curve.dash);
    const float used = tight ? share : text_width(curve.label, kSmall) + dp(62);
    const float indent = sample + dp(tight ? 3 : 6);
    const bool whole = !tight || indent + text_width(text, kTiny) <= used;
    draw_text({line.x + indent, line.y, line.w - indent, line.h}, whole ? text : curve.label,
              tight ? kTiny : kSmall, theme().ink);
    line = {line.x + used, line.y, line.w - used, line.h};
  }
  return summary;
}

}  // namespace

void plot(const Plot& plot, ImVec2 size) {
  const Box box = reserve(size);
  const bool hovered = ImGui::IsItemHovered();
  describe(draw_legend({box.x, box.y, box.w, dp(18)}, plot), Role::kImage);
  const bool x_axis = plot.x_axis && box.h >= dp(84);
  const float left = dp(box.w < dp(220) ? 26 : 32);
  const Box area{box.x + left, box.y + dp(27), box.w - left - dp(4), box.h - dp(x_axis ? 47 : 33)};
  if (area.h < dp(10) || area.w < dp(10) || plot.curves.empty() || !box.visible()) return;

  const Axes axes(area, plot);
  draw_axes(axes, plot, x_axis);
  for (int index = plot.curves.size() - 1; index >= 0; --index) draw_curve(axes, plot.curves[index]);
  if (hovered && area.inset(-dp(4)).holds(ImGui::GetMousePos())) read_out(axes, plot);
}

}  // namespace sudoku::ui
