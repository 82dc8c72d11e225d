cmake_minimum_required(VERSION 3.22)
project(cuckoo_sudoku VERSION 1.0.0 LANGUAGES C CXX)

set(CUCKOO_ARCH native CACHE STRING "The -march of a native x86-64 build; x86-64-v2 gives 128-bit vectors")
option(CUCKOO_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(.toolchain/compiler.cmake)
include(.toolchain/dependencies.cmake)

add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(web)
endif()
enable_testing()
add_subdirectory(tests EXCLUDE_FROM_ALL)
