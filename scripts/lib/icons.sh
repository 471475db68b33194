# shellcheck shell=bash disable=SC2034,SC2154  # It shares variables with setup.sh and its callers.
# The npm packages of icons that the checks run on. The script's arguments may name others.

packages=(lucide-static bootstrap-icons simple-icons)
(($# == 0)) || packages=("$@")
icons=${ICONS:-$root/build/icons}

# fetch PACKAGE [VERSION]
fetch() {
  [[ -d $icons/$1/package/icons ]] && return
  command -v npm >/dev/null || require_packages npm
  rm -rf "${icons:?}/$1.partial"
  mkdir -p "$icons/$1.partial"
  (cd "$icons/$1.partial" && npm pack --silent "$1${2:+@$2}" >&2 &&
    tar -xzf ./*.tgz package/icons) || fail "could not fetch $1"
  mv -T "$icons/$1.partial" "$icons/$1"
}

# list_icons PACKAGE: sets `files`.
list_icons() {
  fetch "$1"
  files=("$icons/$1"/package/icons/*.svg)
  [[ -f ${files[0]} ]] || fail "no icons in $icons/$1"
}
