#pragma once

#include <variant>

#include "web/ui/state.hpp"

// All that the interface can ask of the application. web/element/app/commands.ts carries them out, and gets
// `SetSpeed{30}` as `{ type: "setSpeed", speed: 30 }`.
namespace sudoku::ui {

// The timeline.
struct Play {};
struct Pause {};
struct Solve {};
struct Rewind {};
struct StepForward {};
struct StepBack {};
struct Cancel {};
struct Seek {
  replay::Position position;
  PLAIN_FIELDS(position)
};
struct ReviseUnit {
  int unit;
  PLAIN_FIELDS(unit)
};

// What is shown. These need no answer from the worker, so they take effect at once.
struct SetSpeed {
  double speed;
  PLAIN_FIELDS(speed)
};
struct SetGrain {
  replay::Grain grain;
  PLAIN_FIELDS(grain)
};
struct Compare {
  std::string filter;
  PLAIN_FIELDS(filter)
};
struct Select {
  Selection selection;
  PLAIN_FIELDS(selection)
};
struct SetPanels {
  std::vector<Panel> panels;
  PLAIN_FIELDS(panels)
};
struct SetDisplay {
  Display display;
  PLAIN_FIELDS(display)
};
struct SetView {
  ViewKind view;
  PLAIN_FIELDS(view)
};
struct SwitchTheme {};
struct SwitchEditing {};
struct CopyLink {};
enum class Dialog {
  kLibrary,
  kImport,
  kExport,
  kEmbed,
  kShare,
  kPrint,
  kLab,
  kLessons,
  kShortcuts,
  kRules,
  kScript
};
struct OpenDialog {
  Dialog dialog;
  PLAIN_FIELDS(dialog)
};

// Settings. Each command changes one alone, since the change before it may not have reached the state yet.
struct SetMethod {
  Lane lane;
  std::string method;
  PLAIN_FIELDS(lane, method)
};
struct SetFilter {
  Lane lane;
  std::string filter;
  PLAIN_FIELDS(lane, filter)
};
struct SetSeed {
  Lane lane;
  double seed;
  PLAIN_FIELDS(lane, seed)
};
struct SetParameter {
  Lane lane;
  std::string name;
  double value;
  PLAIN_FIELDS(lane, name, value)
};
struct SetMaxIterations {
  std::optional<double> max_iterations;
  PLAIN_FIELDS(max_iterations)
};
struct NewSeed {};
struct ResetParameters {};

// The editor.
struct Undo {};
struct Redo {};
struct SetCell {
  int cell;
  int value;
  PLAIN_FIELDS(cell, value)
};
struct SetDraft {
  variants::RuleEdit draft;
  PLAIN_FIELDS(draft)
};
struct EditRules {
  variants::RuleEdit edit;
  PLAIN_FIELDS(edit)
};
struct SwitchUsedCandidates {};
struct BlankPuzzle {
  int side;
  PLAIN_FIELDS(side)
};
struct OpenPuzzle {
  std::string title;  // in the library
  PLAIN_FIELDS(title)
};
struct Generate {
  std::string difficulty;
  std::string technique = {};  // that it must need, in place of a difficulty
  std::string variant = {};    // in place of both
  PLAIN_FIELDS(difficulty, technique, variant)
};

// The race.
struct StartRace {};
struct StopRace {};
struct AddLane {};
struct RemoveLane {
  int lane;
  PLAIN_FIELDS(lane)
};

// The first minute.
struct GoToChapter {
  std::optional<Chapter> chapter;  // none ends the introduction
  PLAIN_FIELDS(chapter)
};
struct SwitchStoryPause {};

// The game.
struct MakeMove {
  play::SavedGame game;  // after the move
  std::string sentence;  // for a screen reader
  bool restarts = false;
  PLAIN_FIELDS(game, sentence, restarts)
};
struct SelectCells {
  play::Cells cells;
  PLAIN_FIELDS(cells)
};
struct SetAids {
  Aids aids;
  PLAIN_FIELDS(aids)
};
struct SwitchPause {};

// Hints.
struct AskForHint {
  Writing writing;
  int presses;  // the first asks for a new hint
  PLAIN_FIELDS(writing, presses)
};
struct CloseHint {};
struct ShowTechnique {
  std::string technique;
  PLAIN_FIELDS(technique)
};

using Command =
    std::variant<Play, Pause, Solve, Rewind, StepForward, StepBack, Cancel, Seek, ReviseUnit, SetSpeed,
                 SetGrain, Compare, Select, SetPanels, SetDisplay, SwitchTheme, SwitchEditing, CopyLink,
                 OpenDialog, SetMethod, SetFilter, SetSeed, SetParameter, SetMaxIterations, NewSeed,
                 ResetParameters, Undo, Redo, SetCell, SetDraft, EditRules, SwitchUsedCandidates, BlankPuzzle,
                 OpenPuzzle, Generate, StartRace, StopRace, AddLane, RemoveLane, GoToChapter,
                 SwitchStoryPause, SetView, MakeMove, SelectCells, SetAids, SwitchPause, AskForHint,
                 CloseHint, ShowTechnique, AnswerExercise>;

}  // namespace sudoku::ui
