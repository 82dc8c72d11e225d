# C++ libraries, pinned. On Debian they come as source archives from the machine's own mirror,
# checked by hash; elsewhere, and if the mirror no longer has them, from upstream's tag.
set(CUCKOO_SOURCES $ENV{HOME}/.cache/cuckoo-sudoku/sources CACHE PATH "Where library sources are kept")

function(fetch_from_debian archive sha256 destination)
  execute_process(COMMAND apt-get indextargets --format "$(REPO_URI)" "Label: Debian"
                  OUTPUT_VARIABLE mirrors ERROR_QUIET)
  string(REGEX MATCH "^[^\n]+" mirror "${mirrors}")
  if(NOT mirror)
    return()
  endif()
  file(DOWNLOAD ${mirror}pool/main/${archive} ${destination}.archive INACTIVITY_TIMEOUT 60)
  file(SHA256 ${destination}.archive actual)
  if(actual STREQUAL sha256)
    file(ARCHIVE_EXTRACT INPUT ${destination}.archive DESTINATION ${destination}.partial)
    file(GLOB unpacked ${destination}.partial/*)
    file(RENAME ${unpacked} ${destination})
  endif()
  file(REMOVE_RECURSE ${destination}.archive ${destination}.partial)
endfunction()

function(fetch_from_upstream repository tag destination)
  file(REMOVE_RECURSE ${destination}.partial)
  execute_process(COMMAND git clone --quiet --depth 1 --branch ${tag} ${repository} ${destination}.partial
                  RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR "Could not fetch ${repository} at ${tag}. Put its source in ${destination}.")
  endif()
  file(RENAME ${destination}.partial ${destination})
endfunction()

# Sets <name>_SOURCE.
function(fetch_library name tag repository archive sha256)
  set(destination ${CUCKOO_SOURCES}/${name}-${tag})
  file(LOCK ${CUCKOO_SOURCES} DIRECTORY GUARD FUNCTION)
  if(NOT EXISTS ${destination})
    message(STATUS "Fetching ${name} ${tag}")
    fetch_from_debian(${archive} ${sha256} ${destination})
  endif()
  if(NOT EXISTS ${destination})
    fetch_from_upstream(${repository} ${tag} ${destination})
  endif()
  set(${name}_SOURCE ${destination} PARENT_SCOPE)
endfunction()

fetch_library(json v3.11.3 https://github.com/nlohmann/json
  n/nlohmann-json3/nlohmann-json3_3.11.3.orig.tar.gz
  0d8ef5af7f9794e3263480193c491549b2ba6cc74bb018906202ada498a79406)
add_library(json INTERFACE)
target_include_directories(json SYSTEM INTERFACE ${json_SOURCE}/include)
target_compile_definitions(json INTERFACE JSON_NO_IO JSON_HAS_FILESYSTEM=0 JSON_HAS_RANGES=0)

fetch_library(pugixml v1.14 https://github.com/zeux/pugixml
  p/pugixml/pugixml_1.14.orig.tar.gz
  610f98375424b5614754a6f34a491adbddaaec074e9044577d965160ec103d2e)
add_library(pugixml STATIC EXCLUDE_FROM_ALL ${pugixml_SOURCE}/src/pugixml.cpp)
target_include_directories(pugixml SYSTEM PUBLIC ${pugixml_SOURCE}/src)
target_compile_definitions(pugixml PUBLIC PUGIXML_NO_XPATH PUGIXML_NO_STL PUGIXML_NO_EXCEPTIONS)
set_target_properties(pugixml PROPERTIES UNITY_BUILD OFF)
optimise_for_size(pugixml)

# The reader needs zlib's inflate, and the experiments' archive needs Minizip, which comes with zlib.
# A program links only the files that it calls.
fetch_library(zlib v1.3.1 https://github.com/madler/zlib
  z/zlib/zlib_1.3.dfsg+really1.3.1.orig.tar.gz
  60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb)
set(zlib_files adler32 crc32 deflate inffast inflate inftrees trees uncompr zutil
  contrib/minizip/ioapi contrib/minizip/zip)
list(TRANSFORM zlib_files REPLACE .+ ${zlib_SOURCE}/\\0.c)
add_library(zlib STATIC EXCLUDE_FROM_ALL ${zlib_files})
target_include_directories(zlib SYSTEM PUBLIC ${zlib_SOURCE} ${zlib_SOURCE}/contrib)
# With these, inflate leaves out gzip and its CRC tables, and Minizip leaves out encryption.
target_compile_definitions(zlib PRIVATE NO_GZIP NOCRYPT)
target_compile_options(zlib PRIVATE -w)
set_target_properties(zlib PROPERTIES UNITY_BUILD OFF)
optimise_for_size(zlib)

fetch_library(cli11 v2.4.1 https://github.com/CLIUtils/CLI11
  c/cli11/cli11_2.4.1+ds.orig.tar.xz
  0b8fbf2398875f15f30a675c7f412123a2aaa38df2863e991de72004fd5f1292)
add_library(cli11 INTERFACE)
target_include_directories(cli11 SYSTEM INTERFACE ${cli11_SOURCE}/include)

if(EMSCRIPTEN)
  fetch_library(imgui v1.92.2b https://github.com/ocornut/imgui
    i/imgui/imgui_1.92.2b+ds.orig.tar.xz
    e7bd201d56b5ee90d24d5dac85e5c12f98bdb95410252a62d27b7f89e4566d48)
  file(WRITE ${CMAKE_BINARY_DIR}/licences.txt
    "${imgui_SOURCE}/LICENSE.txt\n${json_SOURCE}/LICENSE.MIT\n${pugixml_SOURCE}/LICENSE.md\n${zlib_SOURCE}/LICENSE\n"
    "${cli11_SOURCE}/LICENSE\n")
endif()
