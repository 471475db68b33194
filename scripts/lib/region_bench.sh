# shellcheck shell=bash disable=SC2154  # It shares variables with setup.sh, icons.sh and scripts/bench.
# The benchmarks of regions. They have their own peers, and need none of the others.

region_sources=$root/bench/regions
region_python=$peers/python/bin/python
workloads=$peers/workloads
export PYTHONDONTWRITEBYTECODE=1

install_python_peers() {
  local wanted=(skia-pathops==0.9.2 pyclipr==0.1.8 fonttools==4.69.1 brotli numpy
    scikit-build-core==1.2.1 nanobind==3.1.0)
  grep -qsxF "$peers ${wanted[*]}" "$peers/python/installed" && return
  python3 -c 'import ensurepip' 2>/dev/null || require_packages python3-venv
  { python3 -m venv --clear "$peers/python" &&
    "$region_python" -m pip --quiet --disable-pip-version-check install "${wanted[@]}"; } >&2 ||
    fail "could not install ${wanted[*]}"
  echo "$peers ${wanted[*]}" >"$peers/python/installed"
}

# fetch_data PACKAGE VERSION: unpacks it under the last part of its name.
fetch_data() {
  local target=$peers/data/${1##*/}
  [[ -d $target ]] && return
  command -v npm >/dev/null || require_packages npm
  rm -rf "$target.partial"
  mkdir -p "$target.partial"
  (cd "$target.partial" && npm pack --silent "$1@$2" >/dev/null &&
    tar -xzf ./*.tgz --strip-components=1 && rm ./*.tgz) || fail "could not fetch $1"
  mv -T "$target.partial" "$target"
}

make_workloads() {
  install_python_peers
  cmp -s "$region_sources/make_workloads.py" "$workloads/made_by" && return
  fetch simple-icons 16.37.0
  fetch_data us-atlas 3.0.1
  fetch_data world-atlas 2.0.2
  fetch_data @fontsource-variable/recursive 5.3.0
  fetch_data @fontsource-variable/noto-sans-sc 5.3.1
  "$region_python" "$region_sources/make_workloads.py" "$peers/data" \
    "$icons/simple-icons/package/icons" "$workloads" || fail "could not make the workloads"
  cp "$region_sources/make_workloads.py" "$workloads/made_by"
}

make_offset_workloads() {
  local sources=("$region_sources"/make_{offset_,}workloads.py)
  cmp -s <(cat "${sources[@]}") "$workloads/offsets_made_by" && return
  fetch lucide-static 1.94.0
  fetch_data world-atlas 2.0.2
  "$region_python" "${sources[0]}" "$peers/data" "$icons/lucide-static/package/icons" \
    "$workloads" || fail "could not make the workloads"
  cat "${sources[@]}" >"$workloads/offsets_made_by"
}

build_region_peers() {
  command -v cargo >/dev/null || require_packages cargo-web
  # Built in a copy, so that Cargo leaves nothing in the sources.
  cmp -s <(cat "$region_sources"/rust/{Cargo.toml,src/main.rs}) "$peers/regions/built_from" && return
  mkdir -p "$peers/regions" && cp -R "$region_sources/rust/." "$peers/regions"
  cargo build --quiet --release --manifest-path "$peers/regions/Cargo.toml" \
    --target-dir "$peers/regions/target" </dev/null >&2 || fail "could not build the peers in Rust"
  cat "$region_sources"/rust/{Cargo.toml,src/main.rs} >"$peers/regions/built_from"
}

build_module() {
  require_packages python3-dev
  CXX=${CXX:-c++} CMAKE_BUILD_PARALLEL_LEVEL=$cores "$region_python" -m pip --quiet \
    --disable-pip-version-check install "$root" --no-deps --no-build-isolation --upgrade \
    --target "$root/build/bench-module" --config-settings=build-dir="$root/build/bench-python" >&2 ||
    fail "could not build the Python module"
}

bench_regions() {
  make_workloads
  make_offset_workloads
  build_region_peers
  build bench truecurve_region_timing
  [[ " $* " == *" --no-python "* ]] || build_module
  PYTHONPATH=$root/build/bench-module "$region_python" "$region_sources/compare.py" \
    --timing "$root/build/bench/bench/regions/truecurve_region_timing" \
    --rust-peers "$peers/regions/target/release/region_peers" --workloads "$workloads" "$@"
}

bench_growth() {
  make_workloads
  build bench truecurve_region_growth truecurve_command
  "$root/build/bench/bench/regions/truecurve_region_growth" "$root/build/bench/truecurve" \
    "$workloads" "$@"
}
