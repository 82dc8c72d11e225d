add_wasm_module(command module.cpp)
add_types(command module.cpp)
target_link_libraries(command PRIVATE cli script-host)
# Unlike the other modules, it uses Node's files as its own, and reports a fault by an exception.
target_link_options(command PRIVATE -sENVIRONMENT=node -sFILESYSTEM -sNODERAWFS -sMAXIMUM_MEMORY=4GB -fwasm-exceptions)
# Nobody downloads it with a page, and the last passes over so large a module would take half a minute.
target_link_options(command PRIVATE -O1)
