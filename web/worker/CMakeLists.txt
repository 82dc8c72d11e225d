add_wasm_module(solver module.cpp)
add_types(solver module.cpp)
target_link_libraries(solver PRIVATE exercise picture)
