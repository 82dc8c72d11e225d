# A small module with everything that the bridge carries, and its types after some renaming in C++.
foreach(name sample renamed)
  add_wasm_module(${name} sample.cpp)
  add_types(${name} sample.cpp)
endforeach()
target_compile_definitions(renamed PRIVATE RENAMED)
target_link_options(sample PRIVATE -O1)
add_custom_target(bridge-samples DEPENDS sample renamed-types)
