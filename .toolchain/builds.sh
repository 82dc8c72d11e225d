# The CMake builds. Each function builds the given targets, or the product if there are none.
# Sourced by ./run.

CORES=$(getconf _NPROCESSORS_ONLN)

# build_in FOLDER "CONFIGURE COMMAND" [TARGET...]
build_in() {
  local folder=build/$1 configure=$2
  shift 2
  if has ccache; then
    export CMAKE_{C,CXX}_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$PWD CCACHE_NOHASHDIR=1
  fi
  [[ -f $folder/build.ninja ]] || $configure -S . -B "$folder" -G Ninja --log-level=WARNING
  cmake --build "$folder" --parallel "$CORES" ${1+--target "$@"}
}

native() { build_in native cmake "$@"; }
native128() { build_in native128 "cmake -DCUCKOO_ARCH=x86-64-v2" "$@"; }
sanitized() { build_in sanitized "cmake -DCUCKOO_SANITIZE=ON -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++" "$@"; }
wasm() { PATH=$EMSCRIPTEN_PATH build_in wasm "emcmake cmake" "$@"; }
