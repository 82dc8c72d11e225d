#include "web/ui/render/window.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>

#include "web/ui/render/cells.hpp"

namespace sudoku::ui {

bool open_window() {
  glfwInit();
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  GLFWwindow* window = glfwCreateWindow(1, 1, "", nullptr, nullptr);
  if (window == nullptr) return false;
  glfwMakeContextCurrent(window);
  start_cells();
  return true;
}

void clear_window(ImVec2 frame_size, ImU32 colour) {
  GLFWwindow* window = glfwGetCurrentContext();
  int width = 0;
  int height = 0;
  glfwGetWindowSize(window, &width, &height);
  if (frame_size.x > width || frame_size.y > height) {
    glfwSetWindowSize(window, std::max<int>(width, frame_size.x), std::max<int>(height, frame_size.y));
  }
  const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(colour);
  glClearColor(parts.x, parts.y, parts.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

}  // namespace sudoku::ui
