add_library(imgui STATIC EXCLUDE_FROM_ALL
  ${imgui_SOURCE}/imgui.cpp ${imgui_SOURCE}/imgui_draw.cpp ${imgui_SOURCE}/imgui_tables.cpp
  ${imgui_SOURCE}/imgui_widgets.cpp)
target_include_directories(imgui SYSTEM PUBLIC ${imgui_SOURCE})
# WebGL cannot offset indices, and the domains of a 25×25 grid take more than 65,536 vertices.
target_compile_definitions(imgui PUBLIC
  ImDrawIdx=unsigned IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS
  IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEFAULT_FONT
  IMGUI_DISABLE_DEFAULT_SHELL_FUNCTIONS IMGUI_DEFINE_MATH_OPERATORS=)
set_target_properties(imgui PROPERTIES UNITY_BUILD OFF)
optimise_for_size(imgui)
# Most of a frame is spent making vertices.
set_source_files_properties(${imgui_SOURCE}/imgui_draw.cpp PROPERTIES COMPILE_OPTIONS -O2)

find_program(NODE node REQUIRED)
file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*.glsl)
add_custom_command(OUTPUT embedded.cpp
  COMMAND ${NODE} ${CMAKE_CURRENT_SOURCE_DIR}/embed.js embedded.cpp ${shaders}
  DEPENDS embed.js style/appearance.hpp ${shaders})
add_library(embedded STATIC EXCLUDE_FROM_ALL embedded.cpp)
target_include_directories(embedded PRIVATE ${PROJECT_SOURCE_DIR})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
# Of core/picture, the interface needs only the scene and the clues, which link nothing of the solver.
file(GLOB clues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/picture/clues/*.cpp)
# The solvers need core/grid to be fast, and the interface needs it small.
file(GLOB grid CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/grid/*.cpp)
add_wasm_module(ui ${sources} ${clues} ${grid} ${PROJECT_SOURCE_DIR}/core/picture/scene.cpp)
add_types(ui module.cpp)
target_link_libraries(ui PRIVATE play variants imgui embedded)
# Link-time optimisation drops the parts of Dear ImGui that go unused.
target_link_options(ui PRIVATE
  -Oz -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0
  -sGL_TRACK_ERRORS=0 -sMALLOC=emmalloc --pre-js=${CMAKE_CURRENT_SOURCE_DIR}/guest.js)
set_property(TARGET ui APPEND PROPERTY LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/guest.js)
