# A program over the core that runs natively and under Node.
function(add_test_program name source)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${name} PRIVATE replay)
  if(EMSCRIPTEN)
    set_target_properties(${name} PROPERTIES SUFFIX .cjs)
    target_link_options(${name} PRIVATE -sENVIRONMENT=node -sNODERAWFS -sALLOW_MEMORY_GROWTH
                        -sINITIAL_MEMORY=4MB -sSTACK_SIZE=1MB -sWASM_BIGINT)
  endif()
endfunction()

add_subdirectory(bench)
add_subdirectory(pins)
if(EMSCRIPTEN)
  add_subdirectory(bridge)
else()
  add_subdirectory(core)
  add_subdirectory(fuzz)
endif()
