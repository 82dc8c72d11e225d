#pragma once

#include "web/ui/panels/panels.hpp"

// Controls for a run's settings, shared by the toolbar, the parameters and the lanes of a race.
namespace sudoku::ui {

// Returns whether the reader has asked for the editor of scripts.
bool method_combo(const AppState& state, Lane lane, ImVec2 size = {});
void filter_combo(const AppState& state, Lane lane, ImVec2 size = {});

// A table of names and their controls, which ImGui::EndTable ends.
bool begin_settings(const char* id);
// Starts a row with its name, and leaves the cursor where its control goes.
void setting_row(std::string_view name, std::string_view help, bool changed = false);
// Leaves `kept` pixels after the field, for a button of the caller's.
void seed_row(const AppState& state, Lane lane, float kept = 0);
void parameter_row(const AppState& state, Lane lane, const replay::ParameterInfo& info);
void parameter_rows(const AppState& state, Lane lane);

}  // namespace sudoku::ui
