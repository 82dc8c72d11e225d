# Finds or fetches Emscripten. Sourced by ./run.

EMSCRIPTEN_PINNED=3.1.58
EMSDK_REPOSITORY=https://github.com/emscripten-core/emsdk
CONDA_EMSCRIPTEN=$CUCKOO_CACHE/emscripten-$EMSCRIPTEN_PINNED
EMSDK_FOLDER=$CUCKOO_CACHE/emsdk-$EMSCRIPTEN_PINNED
# Written last, so that a download which was cut short is not taken for a whole one.
EMSDK_READY=$EMSDK_FOLDER/.ready

fetch_emsdk() {
  need_or_borrow python3=python3
  # emsdk unpacks its downloads with tar, which on Linux calls xz.
  [[ $(uname) != Linux ]] || need_or_borrow xz=xz-utils
  say "Fetching Emscripten $EMSCRIPTEN_PINNED with emsdk, into $EMSDK_FOLDER"
  rm -rf "$EMSDK_FOLDER"
  git -c advice.detachedHead=false clone --quiet --depth 1 --branch $EMSCRIPTEN_PINNED $EMSDK_REPOSITORY "$EMSDK_FOLDER" &&
    EMSDK_PYTHON=python3 "$EMSDK_FOLDER/emsdk" install $EMSCRIPTEN_PINNED >&2 &&
    EMSDK_PYTHON=python3 "$EMSDK_FOLDER/emsdk" activate $EMSCRIPTEN_PINNED >/dev/null &&
    : >"$EMSDK_READY" ||
    fail "Could not fetch Emscripten with emsdk, from $EMSDK_REPOSITORY." \
      "Run this again, or put micromamba or Emscripten $EMSCRIPTEN_PINNED or later on PATH."
}

fetch_emscripten() {
  if has micromamba; then
    say "Fetching Emscripten $EMSCRIPTEN_PINNED with micromamba, into $CONDA_EMSCRIPTEN"
    conda_install "$CONDA_EMSCRIPTEN" "emscripten=$EMSCRIPTEN_PINNED" && return
    # conda-forge does not build it for every system.
    rm -rf "$CONDA_EMSCRIPTEN"
  fi
  fetch_emsdk
}

# Sets EMSCRIPTEN_PATH, the PATH under which emcmake works. It is kept apart from ours because the
# pinned Emscripten brings its own clang and node.
need_emscripten() {
  local found
  # The build runs some of what it compiles. emsdk would run that with its own Node 16, which may be too old for it.
  EM_NODE_JS=$(command -v node)
  export EM_NODE_JS
  found=$(emcc -dumpversion 2>/dev/null || true)
  if [[ -n $found ]] && at_least "$found" $EMSCRIPTEN_PINNED; then
    EMSCRIPTEN_PATH=$PATH
    return
  fi
  [[ -x $CONDA_EMSCRIPTEN/bin/emcc || -f $EMSDK_READY ]] || fetch_emscripten
  if [[ -x $CONDA_EMSCRIPTEN/bin/emcc ]]; then
    EMSCRIPTEN_PATH=$CONDA_EMSCRIPTEN/bin:$PATH
  else
    # From there, emcc finds its compiler by the .emscripten file that `emsdk activate` wrote.
    EMSCRIPTEN_PATH=$EMSDK_FOLDER/upstream/emscripten:$PATH
  fi
}
