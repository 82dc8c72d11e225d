# The native command, and in WebAssembly the package's (web/command), are both this library.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX main.cpp)
add_library(cli STATIC ${sources})
target_link_libraries(cli PUBLIC picture experiment PRIVATE cli11)
target_compile_definitions(cli PRIVATE CUCKOO_VERSION="${PROJECT_VERSION}")
if(NOT CMAKE_BUILD_TYPE STREQUAL Odr)
  # Nothing here is hot, and CLI11 is slow to optimise.
  target_compile_options(cli PRIVATE -O1)
endif()
include(presets.cmake)

if(EMSCRIPTEN)
  target_compile_options(cli PRIVATE -fexceptions -fwasm-exceptions)
else()
  find_package(Threads REQUIRED)
  add_executable(cuckoo-sudoku main.cpp)
  target_link_libraries(cuckoo-sudoku PRIVATE cli Threads::Threads)
endif()
