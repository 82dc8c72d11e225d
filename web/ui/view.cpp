#include "web/ui/view.hpp"

#include <GLFW/glfw3.h>

#include <utility>

#include "web/ui/panels/panels.hpp"
#include "web/ui/render/cells.hpp"
#include "web/ui/render/window.hpp"

namespace sudoku::ui {

View::View(Memory remembered) : memory(std::move(remembered)), context_(create_context()) {
  ImGuiIO& io = ImGui::GetIO();
  io.UserData = &frame_;
  io.ConfigInputTrickleEventQueue = false;  // each input already has a frame of its own
}

View::~View() {
  ImGui::SetCurrentContext(context_);
  fonts_.reset();
  ImGui::DestroyContext(context_);
}

Answer View::act(const Surface& surface, const Input& input) {
  enter(surface);
  feed(input);
  run_frame();
  release_input();
  return {take_commands(), frame_.input_used || ImGui::GetIO().WantTextInput};
}

Answer View::draw(const Surface& surface) {
  enter(surface);
  run_frame();
  // Dear ImGui sizes popups, tabs and scroll bars by the frame before. While a run plays the next frame is
  // soon here, but an idle element draws no more, so it goes on until nothing moves.
  constexpr int kMostExtraFrames = 5;
  for (int extra = 0; surface.describe && !state.moving() && extra < kMostExtraFrames; ++extra) {
    run_frame();
    if (frame_.mirror.settled()) break;
  }
  render_frame(state.appearance.transparent ? 0 : theme().page);
  Answer answer{take_commands()};
  if (surface.describe) answer.changes = frame_.mirror.take_changes();
  return answer;
}

void View::enter(const Surface& surface) {
  ImGui::SetCurrentContext(context_);
  frame_.surface = surface;
  frame_.input_used = false;
  ImGui::GetIO().DisplaySize = {surface.width, surface.height};
  apply_style(state.appearance);
  frame_.cell_fill = state.view != ViewKind::kWatch || state.exercise ? frame_.card_fill : 0;
  fonts_ = Fonts::of(state.appearance.typeface);
  frame_.fonts = fonts_.get();
  ImGui::GetIO().FontDefault = &typeface(false);
  static_cast<Display&>(memory) = state.display;
  if (drawn_rules_ != state.rules()) frame_.artwork = picture::artwork_of(state.rules());
  drawn_rules_ = state.rules();
}

std::vector<Command> View::take_commands() {
  const Display& display = memory;
  if (display != state.display) send(SetDisplay{display});
  return std::exchange(frame_.commands, {});
}

void View::run_frame() {
  const double before = std::exchange(time_, glfwGetTime());
  ImGui::GetIO().DeltaTime = std::max(time_ - before, 1e-4);  // a browser's clock is coarse, and 0 is refused
  frame_.has_tooltip = false;
  frame_.mirror.begin(frame_.surface.describe);
  clear_cells();
  prepare_atlas(atlas_round_);
  ImGui::NewFrame();
  if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) frame_.dragged = {};
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
    frame_.repeated_click = ImGui::GetMouseClickedCount(ImGuiMouseButton_Left) > 1;
  lay_out(state, memory);
  ImGui::EndFrame();
}

}  // namespace sudoku::ui
