# One ES module and its .wasm file, in the build folder.
function(add_wasm_module name)
  add_executable(${name} ${ARGN})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
  optimise_for_size(${name})
  target_link_options(${name} PRIVATE
    -lembind --no-entry -sMODULARIZE -sEXPORT_ES6 -sFILESYSTEM=0
    -sDYNAMIC_EXECUTION=0 -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sABORTING_MALLOC -sINITIAL_MEMORY=4MB -sSTACK_SIZE=1MB
    -sENVIRONMENT=web)
endfunction()

# Writes types/NAME.ts in the build folder, from the source that holds the module's BRIDGE_EXPORTS.
# A third argument takes the place of NAME.
# The program that prints it calls none of the module's functions, so it links none of its libraries.
function(add_types name source)
  add_executable(${name}-printer ${source} ${PROJECT_SOURCE_DIR}/web/bridge/print_types.cpp)
  set_target_properties(${name}-printer PROPERTIES SUFFIX .cjs EXCLUDE_FROM_ALL ON)
  target_include_directories(${name}-printer PRIVATE $<TARGET_PROPERTY:${name},INCLUDE_DIRECTORIES>)
  target_compile_definitions(${name}-printer PRIVATE BRIDGE_PRINTS_TYPES $<TARGET_PROPERTY:${name},COMPILE_DEFINITIONS>)
  target_compile_options(${name}-printer PRIVATE -O0 -Wno-unneeded-internal-declaration)
  target_link_options(${name}-printer PRIVATE -O0 -lembind -sENVIRONMENT=node -sWASM_BIGINT -sSTACK_SIZE=1MB)
  set(known_as ${name} ${ARGN})
  list(GET known_as -1 known_as)
  set(types ${PROJECT_BINARY_DIR}/types/${known_as}.ts)
  add_custom_command(OUTPUT ${types} COMMAND ${name}-printer ${known_as} > ${types} DEPENDS ${name}-printer)
  add_custom_target(${name}-types DEPENDS ${types})
  add_dependencies(${name} ${name}-types)
endfunction()

file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/types)
add_subdirectory(script)
add_subdirectory(worker)
add_subdirectory(ui)
add_subdirectory(lab)
add_subdirectory(command)
