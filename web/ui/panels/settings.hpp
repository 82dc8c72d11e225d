#pragma once

#include "web/ui/panels/panels.hpp"

// Controls for a run's settings, shared by the toolbar, the parameters and the lanes of a race.
namespace sudoku::ui {

// These give the name of a new choice, or null.
const std::string* choose_method(const AppState& state, const RunSettings& settings, const Box& box);
const std::string* choose_filter(const AppState& state, const RunSettings& settings, const Box& box);
void method_and_filter(const AppState& state, const Box& method_box, const Box& filter_box);

// Cuts a row off `space`, writes its label, and returns the place for its control.
Box setting_row(Box& space, std::string_view text, std::string_view help, bool changed = false);
std::optional<double> parameter_row(Box& space, const replay::ParameterInfo& info,
                                    const RunSettings& settings);
std::optional<double> seed_field(const Box& box, const RunSettings& settings);

inline constexpr std::string_view kSeedHelp =
    "The same puzzle, settings and seed give the same run in every browser. From 0 to 4,294,967,295.";

}  // namespace sudoku::ui
