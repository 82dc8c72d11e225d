# Each .cpp file here is a program, bench-<name>.
add_custom_target(benchmarks)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
  cmake_path(GET source STEM name)
  add_test_program(bench-${name} ${source})
  add_dependencies(benchmarks bench-${name})
endforeach()
target_link_libraries(bench-variants PRIVATE formats)
