#pragma once

#include "web/ui/frame.hpp"
#include "web/ui/input.hpp"
#include "web/ui/state.hpp"

namespace sudoku::ui {

struct Answer {
  std::vector<Command> commands;
  bool used = false;                     // the input meant something to a widget
  std::optional<MirrorChanges> changes;  // after a frame that was described
  PLAIN_FIELDS(commands, used, changes)
};

// One element's interface: its own Dear ImGui context, and its copy of the application's state.
class View {
 public:
  explicit View(Memory memory);
  View(const View&) = delete;
  ~View();

  // Runs a frame for its answer to one input, and draws nothing. Answering at once keeps the user's gesture
  // alive, without which a browser refuses the clipboard.
  Answer act(const Surface& surface, const Input& input);
  // Draws into the bottom left corner of the shared window.
  Answer draw(const Surface& surface);

  AppState state;
  Memory memory;

 private:
  void enter(const Surface& surface);
  void run_frame();
  std::vector<Command> take_commands();

  ImGuiContext* context_;
  Frame frame_;
  std::shared_ptr<const Fonts> fonts_;
  Rules drawn_rules_;  // those of the frame's artwork
  int atlas_round_ = 0;
  double time_ = 0;
};

}  // namespace sudoku::ui
