# Gets programs and libraries from the system's packages. Sourced by ./run.

# What need_or_borrow has put in the cache: conda-forge's programs, and Debian's packages, unpacked.
BORROWED=$CUCKOO_CACHE/tools

# Prints the packages that are missing. Each argument is "what to look for=Debian package", where the first
# part is a program or a header.
missing_packages() {
  local entry wanted
  for entry in "$@"; do
    wanted=${entry%=*}
    if [[ $wanted == *.h || $wanted == *.hh ]]; then
      echo "#include <$wanted>" | ${CXX:-c++} -E -x c++ - >/dev/null 2>&1 || printf '%s ' "${entry##*=}"
    else
      has "$wanted" || printf '%s ' "${entry##*=}"
    fi
  done
}

# npm names the script that it is running. Nobody expects installing a package to change their system.
under_npm() { [[ -n ${npm_lifecycle_event:-} ]]; }

user_agrees() {
  local answer
  [[ -t 0 && -t 2 ]] && read -r -p "$1 [y/N] " answer && [[ $answer =~ ^[yY]([eE][sS])?$ ]]
}

# The first argument is "sudo", or empty for root itself.
apt_install() {
  local as_root=$1
  shift
  say "Installing $*"
  $as_root apt-get update -qq >&2 || true
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >&2 ||
    fail "Could not install these packages: $*"
}

# Installs packages for the whole system where that is allowed. Otherwise says how to, and returns false.
install_packages() {
  if ! has apt-get; then
    say "These are missing, named here as on Debian. Install them with your system's package manager:" "  $*"
    return 1
  fi
  local sudo=sudo
  ((EUID != 0)) || sudo=
  local command="${sudo:+sudo }apt-get update && ${sudo:+sudo }apt-get install --no-install-recommends $*"
  if ! under_npm && [[ -z $sudo ]]; then
    apt_install "" "$@"
    return
  fi
  say "Some packages are missing. This installs them:" "  $command"
  ! under_npm && has sudo && user_agrees "Run that now?" && apt_install sudo "$@"
}

need_packages() { install_packages "$@" || fail "Run this again once they are installed."; }

need() {
  local missing
  read -r -a missing <<<"$(missing_packages "$@")"
  ((${#missing[@]} == 0)) || need_packages "${missing[@]}"
}

# As need, for programs that can also run from the cache, which takes no root.
need_or_borrow() {
  local missing
  read -r -a missing <<<"$(missing_packages "$@")"
  ((${#missing[@]})) || return 0
  install_packages "${missing[@]}" && return
  if has micromamba; then
    borrow_from_conda_forge "${missing[@]}" || true
  elif has apt-get; then
    borrow_from_apt "${missing[@]}" || true
  fi
  [[ -z $(missing_packages "$@") ]] || fail "Run this again once they are installed."
}

# lend PROGRAM [LIBRARY_PATH] puts one program on PATH, and nothing else of the folder that it came in.
lend() {
  [[ -x $1 ]] || return
  local launcher=$BORROWED/bin/${1##*/}
  mkdir -p "$BORROWED/bin"
  printf '#!/usr/bin/env bash\n%s exec %q "$@"\n' "${2:+LD_LIBRARY_PATH=$(printf %q "$2")}" "$1" >"$launcher"
  chmod +x "$launcher"
}

programs_of() {
  case $1 in
    cmake) echo cmake ctest ;;
    ninja-build) echo ninja ;;
    xz-utils) echo xz ;;
    *) echo "$1" ;;
  esac
}

borrow_from_conda_forge() {
  local package program name
  say "Meanwhile, fetching a copy from conda-forge into $BORROWED, which needs no root."
  for package in "$@"; do
    # Debian's ninja-build, xz-utils and python3 are ninja, xz and python there.
    name=${package%%[-3]*}
    conda_install "$BORROWED/$name" "$name" || return
    for program in $(programs_of "$package"); do lend "$BORROWED/$name/bin/$program" || return; done
  done
}

# apt chooses, downloads and checks the packages as usual, but in folders of ours, and installs nothing.
borrow_from_apt() {
  local package program archive triplet work=$BORROWED/apt root=$BORROWED/debian
  local apt=(apt-get -qq -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work" -o Debug::NoLocking=true)
  say "Meanwhile, unpacking a copy into $BORROWED, which needs no root."
  mkdir -p "$work"/{lists,archives}/partial
  "${apt[@]}" update >&2 || true
  # CMake looks for its data beside itself, even where the system has that package.
  "${apt[@]}" install --download-only --reinstall -y --no-install-recommends ${*/#cmake/cmake cmake-data} >&2 || return
  for archive in "$work"/archives/*.deb; do dpkg-deb --extract "$archive" "$root" || return; done
  rm -rf "$work"
  triplet=$(uname -m)-linux-gnu
  for package in "$@"; do
    for program in $(programs_of "$package"); do
      lend "$root/usr/bin/$program" "$root/usr/lib/$triplet:$root/lib/$triplet" || return
    done
  done
}

# conda_install FOLDER PACKAGE
conda_install() { micromamba create -q -y -p "$1" -c conda-forge --override-channels "$2" >&2; }
