#include "web/ui/render/back_end.hpp"

#include <cstddef>
#include <vector>

#include "web/ui/embedded.hpp"

namespace sudoku::ui {
namespace {

GLuint atlas_program = 0;

// GL takes an offset into a buffer in the form of a pointer.
const void* as_offset(std::size_t bytes) {
  return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

// Does what Dear ImGui has asked for a texture of the font atlas: creates it, updates some rows, or deletes
// it.
void update_texture(ImTextureData& texture) {
  auto name = static_cast<GLuint>(texture.TexID);
  if (texture.Status == ImTextureStatus_WantCreate) {
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
      glTexParameteri(GL_TEXTURE_2D, axis, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, texture.Width, texture.Height, 0, GL_RED, GL_UNSIGNED_BYTE,
                 texture.GetPixels());
    texture.SetTexID(name);
    texture.SetStatus(ImTextureStatus_OK);
  } else if (texture.Status == ImTextureStatus_WantUpdates) {
    const ImTextureRect changed = texture.UpdateRect;
    glBindTexture(GL_TEXTURE_2D, name);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, changed.y, texture.Width, changed.h, GL_RED, GL_UNSIGNED_BYTE,
                    texture.GetPixelsAt(0, changed.y));
    texture.SetStatus(ImTextureStatus_OK);
  } else if (texture.Status == ImTextureStatus_WantDestroy && texture.UnusedFrames > 0) {
    glDeleteTextures(1, &name);
    texture.SetTexID(ImTextureID_Invalid);
    texture.SetStatus(ImTextureStatus_Destroyed);
  }
}

// Each window has a list of its own. Joining them makes two uploads serve the whole frame.
void upload_triangles(const ImDrawData& frame) {
  static std::vector<ImDrawVert> vertices;
  static std::vector<ImDrawIdx> indexes;
  vertices.clear();
  indexes.resize(frame.TotalIdxCount);
  ImDrawIdx* next = indexes.data();
  for (const ImDrawList* list : frame.CmdLists) {
    const ImDrawIdx first = vertices.size();
    for (const ImDrawIdx index : list->IdxBuffer) *next++ = first + index;
    vertices.insert(vertices.end(), list->VtxBuffer.begin(), list->VtxBuffer.end());
  }
  glBufferData(GL_ARRAY_BUFFER, vertices.size() * sizeof(ImDrawVert), vertices.data(), GL_STREAM_DRAW);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, indexes.size() * sizeof(ImDrawIdx), indexes.data(), GL_STREAM_DRAW);
}

// Returns whether anything is left to draw on.
bool clip_to(const ImDrawCmd& command) {
  const auto [left, top, right, bottom] = command.ClipRect;
  if (right <= left || bottom <= top) return false;
  const float screen_height = ImGui::GetIO().DisplaySize.y;
  glScissor(left, screen_height - bottom, right - left, bottom - top);  // GL counts rows from the bottom
  return true;
}

void draw_command(const ImDrawCmd& command, std::size_t first_index) {
  if (command.ElemCount == 0 || !clip_to(command)) return;
  glBindTexture(GL_TEXTURE_2D, command.GetTexID());
  glDrawElements(GL_TRIANGLES, command.ElemCount, GL_UNSIGNED_INT,
                 as_offset((first_index + command.IdxOffset) * sizeof(ImDrawIdx)));
}

}  // namespace

void start_back_end() {
  ImGuiIO& io = ImGui::GetIO();
  io.BackendFlags |= ImGuiBackendFlags_RendererHasTextures;
  io.Fonts->TexDesiredFormat = ImTextureFormat_Alpha8;

  GLuint buffers[2];
  glGenBuffers(2, buffers);
  glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
  constexpr int kStride = sizeof(ImDrawVert);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, kStride, as_offset(offsetof(ImDrawVert, pos)));
  glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, kStride, as_offset(offsetof(ImDrawVert, uv)));
  glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, kStride, as_offset(offsetof(ImDrawVert, col)));
  for (GLuint attribute = 0; attribute < 3; ++attribute) glEnableVertexAttribArray(attribute);
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  atlas_program = make_program(kAtlasShader);
}

GLuint make_program(const char* fragment_shader) {
  const GLuint program = glCreateProgram();
  for (const GLenum kind : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
    const GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, kind == GL_VERTEX_SHADER ? &kQuadShader : &fragment_shader, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }
  glLinkProgram(program);
  // A driver puts off some of the compiling until the first draw. Drawing an empty triangle now lets it do
  // that while the rest of the app starts.
  const ImDrawVert corners[3]{};
  glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STREAM_DRAW);
  glUseProgram(program);
  glDrawArrays(GL_TRIANGLES, 0, 3);
  glFlush();
  return program;
}

void use_program(GLuint program) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  glUseProgram(program);
  glUniform2f(glGetUniformLocation(program, "screen"), screen.x, screen.y);
}

void clear_to(ImU32 colour) {
  const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(colour);
  glClearColor(parts.x, parts.y, parts.z, parts.w);
  glClear(GL_COLOR_BUFFER_BIT);
}

void add_clear(ImDrawList& list, ImVec2 low, ImVec2 high, ImU32 colour) {
  const auto clear = [](const ImDrawList*, const ImDrawCmd* command) {
    if (clip_to(*command)) clear_to(*static_cast<const ImU32*>(command->UserCallbackData));
  };
  list.PushClipRect(low, high, true);
  list.AddCallback(clear, &colour, sizeof colour);
  list.PopClipRect();
}

void draw_frame(const ImDrawData& frame) {
  for (ImTextureData* texture : *frame.Textures) update_texture(*texture);
  upload_triangles(frame);
  use_program(atlas_program);
  glViewport(0, 0, frame.DisplaySize.x, frame.DisplaySize.y);
  glEnable(GL_SCISSOR_TEST);
  std::size_t first_index = 0;
  for (const ImDrawList* list : frame.CmdLists) {
    for (const ImDrawCmd& command : list->CmdBuffer) {
      if (command.UserCallback == nullptr) {
        draw_command(command, first_index);
      } else if (command.UserCallback ==
                 ImDrawCallback_ResetRenderState) {  // NOLINT(performance-no-int-to-ptr)
        glUseProgram(atlas_program);
      } else {
        command.UserCallback(list, &command);
      }
    }
    first_index += list->IdxBuffer.size();
  }
  glDisable(GL_SCISSOR_TEST);
}

}  // namespace sudoku::ui
