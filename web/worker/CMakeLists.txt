add_wasm_module(solver module.cpp)
add_types(solver module.cpp)
target_link_libraries(solver PRIVATE exercise picture)

add_wasm_module(reader reader_module.cpp)
add_types(reader reader_module.cpp)
target_link_libraries(reader PRIVATE formats)
