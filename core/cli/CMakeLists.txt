find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(cuckoo-sudoku ${sources})
target_link_libraries(cuckoo-sudoku PRIVATE picture experiment cli11 Threads::Threads)
target_compile_definitions(cuckoo-sudoku PRIVATE CUCKOO_VERSION="${PROJECT_VERSION}")
if(NOT CMAKE_BUILD_TYPE STREQUAL Odr)
  # Nothing here is hot, and CLI11 is slow to optimise.
  target_compile_options(cuckoo-sudoku PRIVATE -O1)
endif()
include(presets.cmake)
