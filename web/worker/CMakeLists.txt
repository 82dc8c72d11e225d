add_wasm_module(solver module.cpp)
target_link_libraries(solver PRIVATE classic-picture)

# variant-solver has all the exports of solver and a few more, so its types serve both.
add_wasm_module(variant-solver module.cpp)
add_types(variant-solver module.cpp solver)
target_link_libraries(variant-solver PRIVATE picture script-host)

add_wasm_module(reader reader_module.cpp)
add_types(reader reader_module.cpp)
target_link_libraries(reader PRIVATE formats)
