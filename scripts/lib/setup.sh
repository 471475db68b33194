# shellcheck shell=bash disable=SC2034  # The variables are for the scripts that source this file.
# Installing and building. All output goes to standard error, and standard input is left unread.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
cores=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}
# Builds in different folders and checkouts then share the objects that they have in common.
export CCACHE_BASEDIR=${CCACHE_BASEDIR-$root} CCACHE_NOHASHDIR=1

command_packages=(g++ cmake ninja-build libgmp-dev libmpfr-dev libfast-float-dev libhwy-dev
  libcli11-dev libfmt-dev nlohmann-json3-dev libpugixml-dev)
test_packages=("${command_packages[@]}" libboost-test-dev libcgal-dev libmpfi-dev ccache jq)
clang_packages=(clang-19 libclang-rt-19-dev llvm-19)
bench_packages=("${command_packages[@]}" pkg-config libbenchmark-dev lib2geom-dev libboost-dev)

# What require_packages could not check for, to be named if a later step fails.
unchecked_packages=()

fail() {
  echo "${0##*/}: $*" >&2
  if ((${#unchecked_packages[@]})); then
    echo "${0##*/}: install your system's equivalents of these Debian packages:" \
      "${unchecked_packages[*]}" >&2
  fi
  exit 2
}

# require_packages PACKAGE...: installs those that are missing, where there is apt.
require_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    unchecked_packages+=("$@")
    return
  fi
  local package installed missing=()
  installed=$(dpkg-query --show --showformat='${db:Status-Status} ${Package}\n' "$@" 2>/dev/null) ||
    true
  for package; do
    grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  local advice="as root, run: apt-get install ${missing[*]}"
  if [[ $(id -u) != 0 ]]; then
    command -v sudo >/dev/null || fail "packages are missing; $advice"
    apt=(sudo "${apt[@]}")
  fi
  echo "Installing ${missing[*]}" >&2
  # One unreachable source fails the update, though the others may hold all that is needed.
  "${apt[@]}" update </dev/null >&2 || true
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" </dev/null >&2 ||
    fail "could not install packages; $advice"
}

# python_with FOLDER PACKAGE...: makes a virtual environment there that has those packages.
python_with() {
  local venv=$1
  shift
  grep -qsxF "$*" "$venv/installed" && return
  require_packages python3-venv
  python3 -m venv "$venv" || fail "could not make $venv"
  "$venv/bin/pip" install --quiet "$@" >&2 || fail "could not install $*"
  echo "$*" >"$venv/installed"
}

# Whether build/PRESET was configured here, and not in a checkout since moved or copied.
is_configured() {
  [[ -f $root/build/$1/build.ninja ]] &&
    grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$root/build/$1/CMakeCache.txt"
}

# configure PRESET [CMAKE ARGUMENT...]: shows CMake's output only if it fails.
configure() {
  local log
  is_configured "$1" || rm -f "$root/build/$1/CMakeCache.txt"
  if ! log=$(cd "$root" && cmake --preset "$@" </dev/null 2>&1); then
    echo "$log" >&2
    fail "could not configure build/$1"
  fi
}

# build PRESET [NINJA ARGUMENT...]: silent if there is nothing to do.
build() (
  preset=$1
  directory=$root/build/$preset
  shift
  # Two scripts may start at once, as in one pipeline.
  mkdir -p "$root/build"
  exec 9>"$directory.lock"
  if command -v flock >/dev/null; then flock 9; fi

  if ! is_configured "$preset" || [[ $root/CMakePresets.json -nt $directory/build.ninja ]]; then
    configure "$preset"
  fi
  [[ $(ninja -C "$directory" -n "$@" 2>&1) == *"no work to do"* ]] ||
    ninja -C "$directory" -j "$cores" "$@" </dev/null >&2 || fail "could not build build/$preset"
)
