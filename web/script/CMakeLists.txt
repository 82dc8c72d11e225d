add_library(script-host STATIC host.cpp)
add_types(script-host types.cpp script)
target_link_libraries(script-host PUBLIC script)
