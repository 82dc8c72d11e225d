#include "web/ui/panels/settings.hpp"

#include <cmath>

namespace sudoku::ui {
namespace {

template <class Info>
const std::string* choose_named(const Box& box, std::string_view what, const std::vector<Info>& infos,
                                const Info& current) {
  std::vector<std::string> titles;
  titles.reserve(infos.size());
  int chosen = -1;
  for (const Info& info : infos) {
    if (&info == &current) chosen = titles.size();
    titles.push_back(info.title);
  }
  const std::optional<int> picked = choose(box, {what, titles, chosen, current.summary});
  return picked ? &infos[*picked].name : nullptr;
}

// The values at which a slider stops: even steps over a short range, growing ones over a long one.
std::vector<double> stops_of(const replay::ParameterInfo& info) {
  const bool whole = info.kind == "integer";
  const double range = info.maximum - info.minimum;
  std::vector<double> stops{info.minimum};
  const auto add = [&](double value) {
    if (value > stops.back() && value < info.maximum && (!whole || value == std::floor(value))) {
      stops.push_back(value);
    }
  };
  if (range <= (whole ? 200 : 5)) {
    const double per_unit = whole ? 1 : 100;
    for (int step = 1; step < range * per_unit; ++step)
      add((std::round(info.minimum * per_unit) + step) / per_unit);
  } else {
    for (std::int64_t power = 1; power < info.maximum * 100; power *= 10) {
      for (const int tenths : {10, 12, 15, 20, 25, 30, 40, 50, 60, 80}) add(power * tenths / 1000.0);
    }
  }
  stops.push_back(info.maximum);
  return stops;
}

}  // namespace

const std::string* choose_method(const AppState& state, const RunSettings& settings, const Box& box) {
  return choose_named(box, "Method", state.catalogue.methods, state.method(settings.method));
}

const std::string* choose_filter(const AppState& state, const RunSettings& settings, const Box& box) {
  return choose_named(box, "Filter", state.catalogue.filters, state.filter(settings.filter));
}

void method_and_filter(const AppState& state, const Box& method_box, const Box& filter_box) {
  if (const auto* name = choose_method(state, state.settings, method_box))
    send("setMethod").with("method", *name);
  if (const auto* name = choose_filter(state, state.settings, filter_box))
    send("setFilter").with("filter", *name);
}

Box setting_row(Box& space, std::string_view text, std::string_view help, bool changed) {
  Box row = space.cut_top(32, 6);
  const Box name = row.cut_left(std::min(row.w * 0.45F, 210.F), 6);
  const Style style{13, changed};
  if (width_of(text, style) <= name.w) {
    write(name, text, style, theme().ink);
  } else {
    Box lines = name.centred(name.w, height_of(text, {11, changed}, name.w));
    paragraph(lines, text, {11, changed}, theme().ink);
  }
  offer_tooltip(name, help);
  return row;
}

std::optional<double> parameter_row(Box& space, const replay::ParameterInfo& info,
                                    const RunSettings& settings) {
  const auto set = settings.parameters.find(info.name);
  const bool changed = set != settings.parameters.end();
  const double value = changed ? set->second : info.fallback;
  if (info.kind == "switch") {
    Box row = setting_row(space, info.label, info.help, changed);
    if (switch_button(row.cut_right(44), info.label, value != 0, info.help)) return value == 0;
    return std::nullopt;
  }
  const std::string help = print("%s From %.15g to %.15g; the default is %.15g.", info.help.c_str(),
                                 info.minimum, info.maximum, info.fallback);
  Box row = setting_row(space, info.label, help, changed);
  const Box field = row.cut_right(68, 4);
  const std::vector<double> stops = stops_of(info);
  const std::optional<double> stop = slider(
      {.role = "range",
       .box = row,
       .name = info.label,
       .help = help,
       .value = static_cast<double>(std::lower_bound(stops.begin(), stops.end(), value) - stops.begin()),
       .maximum = stops.size() - 1.0,
       .text = print("%.15g", value),
       .key = info.name},
      theme().accent);
  const std::optional<double> typed = number_field(field, info.label, value, help);
  if (stop) return stops[std::clamp<int>(*stop, 0, stops.size() - 1)];
  return typed && std::isnan(*typed) ? info.fallback : typed;
}

std::optional<double> seed_field(const Box& box, const RunSettings& settings) {
  return number_field(box, "Seed", settings.seed, kSeedHelp);
}

}  // namespace sudoku::ui
