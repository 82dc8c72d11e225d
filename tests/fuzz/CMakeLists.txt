if(NOT CUCKOO_SANITIZE OR NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
  return()
endif()

# Each .cpp file here is a libFuzzer program, fuzz-<name>, with its seeds in corpus/<name>.
add_custom_target(fuzzers)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
  cmake_path(GET source STEM name)
  add_executable(fuzz-${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(fuzz-${name} PRIVATE formats)
  if(name STREQUAL experiment)
    target_link_libraries(fuzz-${name} PRIVATE experiment)
  endif()
  target_compile_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz-${name})
endforeach()

# Only the readers guide the fuzzers. The solvers' tests would be slower for nothing.
foreach(room base formats experiment)
  target_compile_options(${room} PRIVATE -fsanitize=fuzzer-no-link)
endforeach()
