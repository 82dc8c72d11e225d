find_package(GTest QUIET)
if(NOT GTest_FOUND)
  return()
endif()

# One program a room, such as search-tests, from the folder of the same name.
add_custom_target(core-tests)
foreach(room base grid formats techniques play filter search exact solve replay exercise picture experiment)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${room}/*.cpp)
  add_executable(${room}-tests ${sources})
  target_link_libraries(${room}-tests PRIVATE ${room} solve GTest::gtest_main)
  target_compile_definitions(${room}-tests PRIVATE PROJECT_ROOT="${PROJECT_SOURCE_DIR}")
  target_compile_options(${room}-tests PRIVATE -O0)
  add_dependencies(core-tests ${room}-tests)
  add_test(NAME ${room} COMMAND ${room}-tests --gtest_brief=1)
endforeach()

target_link_libraries(filter-tests PRIVATE gecodesearch gecodeint gecodekernel gecodesupport)
