add_wasm_module(lab engine/module.cpp engine/descriptions.cpp)
add_types(lab engine/module.cpp)
target_link_libraries(lab PRIVATE experiment replay)
