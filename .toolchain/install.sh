# Finds or installs what the build needs. Sourced by ./run.

CUCKOO_CACHE=$HOME/.cache/cuckoo-sudoku
source .toolchain/packages.sh
source .toolchain/emscripten.sh

say() { printf '%s\n' "$@" >&2; }

fail() {
  say "$@"
  exit 1
}

has() { command -v "$1" >/dev/null; }

at_least() { [[ $(printf '%s\n' "$1" "$2" | sort -V | head -n 1) == "$2" ]]; }

need_node_modules() {
  has node && has npm && at_least "$(node -p process.versions.node)" 20.19.0 ||
    fail "Please install Node.js 20.19 or later, with npm, and run this again."
  if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error >&2
  fi
}

need_build_tools() {
  case $(uname) in
    MINGW* | MSYS* | CYGWIN*) fail "On Windows, run this inside WSL, in a checkout made there. See README.md." ;;
  esac
  PATH=$PATH:$BORROWED/bin
  [[ -n ${CXX:-} ]] || need c++=g++
  need git=git
  need_or_borrow cmake=cmake ninja=ninja-build
  need_node_modules
  need_emscripten
}

need_sanitizers() {
  need clang++=clang gtest/gtest.h=libgtest-dev gecode/int.hh=libgecode-dev
  if ! compgen -G "$(clang++ -print-resource-dir)/lib/*/libclang_rt.fuzzer*" >/dev/null; then
    need_packages "libclang-rt-$(clang++ -dumpversion | cut -d. -f1)-dev"
  fi
}

# From version 22, clang-tidy skips system headers, which makes it three times as fast here.
need_linters() {
  need_sanitizers
  need clang-format-19=clang-format-19 clang-tidy-22=clang-tidy-22
}

# Only GNU parallel, and not the one of moreutils, comes with parcat.
need_peers() {
  need qqwing=qqwing cadical=cadical parcat=parallel Rscript=r-base-core
  Rscript -e 'library(irace)' &>/dev/null || need_packages r-cran-irace
}

need_browsers() {
  [[ -n ${CHROMIUM:-} ]] || has chromium-browser || has google-chrome || need chromium=chromium
  [[ -n ${FIREFOX:-} ]] || has firefox || need firefox-esr=firefox-esr
  need pdftoppm=poppler-utils
  [[ $(uname) == Linux ]] || return 0
  need Xvfb=xvfb
  has apt-get || return 0
  # The tests take half the time in it. Debian has it, but not every system with apt.
  ! apt-cache show chromium-headless-shell &>/dev/null || need chromium-headless-shell=chromium-headless-shell
  need WebKitWebDriver=webkit2gtk-driver
  compgen -G "/usr/lib*/*/libEGL.so.1" >/dev/null || need_packages libegl1 libgl1 libgl1-mesa-dri
}
