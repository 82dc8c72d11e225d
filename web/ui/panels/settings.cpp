#include "web/ui/panels/settings.hpp"

namespace sudoku::ui {
namespace {

// Returns the index of the choice, if the user has just made one. An `extra` choice comes after those of the
// catalogue.
template <class Info>
std::optional<int> catalogue_combo(const char* name, const std::vector<Info>& infos, const Info& current,
                                   ImVec2 size, const char* extra = nullptr) {
  Combo choices{.name = name, .chosen = -1, .help = current.summary};
  for (const Info& info : infos) {
    if (&info == &current) choices.chosen = choices.options.size();
    choices.options.push_back(info.title);
  }
  if (extra != nullptr) choices.options.emplace_back(extra);
  return combo(std::move(choices), size);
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

// One row of the table. Returns the parameter's new value, if the user has just changed it.
std::optional<double> parameter_input(const replay::ParameterInfo& info, const solve::Options& settings) {
  const auto set = settings.parameters.find(info.name);
  const bool changed = set != settings.parameters.end();
  const double value = changed ? set->second : info.fallback;
  if (info.kind == "switch") {
    setting_row(info.label, info.help, changed);
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + room().x - dp(44));
    return switch_button(info.label, value != 0, info.help) ? std::optional<double>(value == 0)
                                                            : std::nullopt;
  }
  const std::string help = printed("%s From %.15g to %.15g; the default is %.15g.", info.help.c_str(),
                                   info.minimum, info.maximum, info.fallback);
  setting_row(info.label, help, changed);
  const std::vector<double> stops = stops_of(info);
  const std::optional<double> stop =
      slider({.name = info.label,
              .help = help,
              .text = printed("%.15g", value),
              .value = static_cast<double>(std::ranges::lower_bound(stops, value) - stops.begin()),
              .maximum = stops.size() - 1.0},
             theme().accent, {room().x - dp(room().x < dp(180) ? 60 : 72), dp(32)});
  ImGui::SameLine(0, dp(4));
  const std::optional<double> typed = number_field(info.label, value, help, room().x);
  if (stop) return stops[std::clamp<int>(*stop, 0, stops.size() - 1)];
  return typed && std::isnan(*typed) ? info.fallback : typed;
}

}  // namespace

bool method_combo(const AppState& state, Lane lane, ImVec2 size) {
  const auto& methods = state.catalogue.methods;
  const char* own = state.allows_scripts && !lane && !state.is_figure() ? "Write your own…" : nullptr;
  const std::optional<int> picked = catalogue_combo("Method", methods, state.method(lane), size, own);
  const bool writes = picked == std::ssize(methods);
  if (picked) writes ? send(OpenDialog{Dialog::kScript}) : send(SetMethod{lane, methods[*picked].name});
  return writes;
}

void filter_combo(const AppState& state, Lane lane, ImVec2 size) {
  if (const auto picked = catalogue_combo("Filter", state.catalogue.filters, state.filter(lane), size))
    send(SetFilter{lane, state.catalogue.filters[*picked].name});
}

bool begin_settings(const char* id) {
  // In a narrow table, each name goes above its control.
  if (room().x < dp(240)) return begin_columns(id, 1);
  const float width = std::min(std::floor(room().x * 0.42F), dp(210));
  if (!ImGui::BeginTable(id, 2, ImGuiTableFlags_NoClip)) return false;
  ImGui::TableSetupColumn("Setting", ImGuiTableColumnFlags_WidthFixed, width);
  ImGui::TableSetupColumn("Value", ImGuiTableColumnFlags_WidthStretch);
  return true;
}

void setting_row(std::string_view name, std::string_view help, bool changed) {
  ImGui::TableNextColumn();
  if (text_width(name, {13, changed}) <= room().x) {
    draw_text(reserve({room().x, dp(ImGui::TableGetColumnCount() == 1 ? 16 : 32)}), name, {13, changed},
              theme().ink);
  } else {
    paragraph(name, {11, changed}, theme().ink);
  }
  item_tooltip(help);
  ImGui::TableNextColumn();
}

void seed_row(const AppState& state, Lane lane, float kept) {
  const char* help =
      "The same puzzle, settings and seed give the same run in every browser. From 0 to 4,294,967,295; the "
      "default is 1.";
  setting_row("Seed", help);
  if (const auto seed =
          number_field("Seed", state.settings_of(lane).seed.value_or(NAN), help, room().x - kept))
    send(SetSeed{lane, std::isnan(*seed) ? solve::kDefaultSeed : *seed});
}

void parameter_row(const AppState& state, Lane lane, const replay::ParameterInfo& info) {
  if (const auto value = parameter_input(info, state.settings_of(lane)))
    send(SetParameter{lane, info.name, *value});
}

void parameter_rows(const AppState& state, Lane lane) {
  for (const replay::ParameterInfo& info : state.method(lane).parameters) parameter_row(state, lane, info);
}

}  // namespace sudoku::ui
