#include "web/ui/render/window.hpp"

#include <GLFW/glfw3.h>

#include "web/ui/render/back_end.hpp"
#include "web/ui/render/cells.hpp"
#include "web/ui/style/fonts.hpp"

namespace sudoku::ui {
namespace {

ImGuiContext* shared_context = nullptr;
int atlas_round = 0;

// Runs an empty frame of the shared context, because Dear ImGui frees unused glyphs and textures only in the
// frames of the context that owns the atlas.
void begin_round() {
  ImGuiContext* const before = ImGui::GetCurrentContext();
  ImGui::SetCurrentContext(shared_context);
  ImGui::NewFrame();
  ImGui::EndFrame();
  ImGui::SetCurrentContext(before);
  ++atlas_round;
}

}  // namespace

bool open_window() {
  glfwInit();
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  GLFWwindow* window = glfwCreateWindow(1, 1, "", nullptr, nullptr);
  if (window == nullptr) return false;
  glfwMakeContextCurrent(window);

  shared_context = ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.DisplaySize = {1, 1};
  io.Fonts->Flags = ImFontAtlasFlags_NoMouseCursors;
  start_back_end();
  start_cells();
  Fonts::of({});  // Inter comes first, and so is this context's font
  begin_round();
  return true;
}

ImGuiContext* create_context() {
  ImGui::SetCurrentContext(shared_context);
  const ImGuiIO& shared = ImGui::GetIO();
  ImGuiContext* context = ImGui::CreateContext(shared.Fonts);
  ImGui::SetCurrentContext(context);
  ImGui::GetIO().BackendFlags = shared.BackendFlags;
  ImGui::GetIO().IniFilename = nullptr;
  return context;
}

// A full atlas drops the font sizes that its last two frames did not use. If each view's frame counted as a
// frame of the atlas, views that play side by side would drop each other's sizes. So a frame of the atlas is
// a whole round of the views, which ends when any view draws for a second time.
void prepare_atlas(int& round) {
  if (round == atlas_round) begin_round();
  round = atlas_round;
}

void render_frame(ImU32 background) {
  ImGui::Render();
  clear_to(background);
  upload_cells();
  draw_frame(*ImGui::GetDrawData());
}

}  // namespace sudoku::ui
