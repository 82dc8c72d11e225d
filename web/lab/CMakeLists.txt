add_wasm_module(lab module.cpp)
add_types(lab module.cpp)
target_link_libraries(lab PRIVATE experiment replay script-host)
