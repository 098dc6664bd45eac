#!/usr/bin/env bash
# Installs what is missing for "build", "lint", "test", "bench", "package" or "windows", and says so.
# Go and Node go in build/tools, and only if the system's are absent or too old.
set -euo pipefail
cd "$(dirname "$0")"

NODE_VERSION=22.22.0

packages=(ca-certificates gcc g++ libc6-dev pkg-config libgtk-3-dev libwebkit2gtk-4.1-dev
  gstreamer1.0-plugins-base gstreamer1.0-plugins-good espeak-ng)
[ "$1" != lint ] || packages+=(flake8 mypy shellcheck)
if [ "$1" = test ] || [ "$1" = bench ]; then
  packages+=(xserver-xorg-core xserver-xorg-video-dummy openbox dbus gnome-keyring poppler-utils procps
    tuxpaint x11-apps x11-utils wmctrl postgresql pebble apache2-bin libapache2-mod-auth-openidc)
  if grep -qsx ID=debian /etc/os-release; then
    packages+=(chromium-headless-shell)
  elif ! command -v chromium chromium-browser google-chrome >/dev/null; then
    packages+=(chromium)
  fi
fi
[ "$1" != bench ] || packages+=(libvips-tools time)
[ "$1" != package ] || packages+=(dpkg-dev)
[ "$1" != windows ] || packages+=(gcc-mingw-w64-x86-64 icoutils nsis)

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  if [ "$(id -u)" != 0 ] && ! command -v sudo >/dev/null; then
    echo "Some packages are missing, and there is no sudo. As root, run: apt-get install $*" >&2
    exit 1
  fi
  echo "Installing system packages: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

at_least() { [ -n "$2" ] && [ "$(printf '%s\n' "$1" "$2" | sort -V | head -n 1)" = "$1" ]; }

install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu, so check yourself that it has Go, Node and: ${packages[*]}"
    exit 0
  fi
  local missing=()
  for package in "${packages[@]}"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | head -n 1)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}

# From 1.21 on, Go fetches and checks the version in go.mod by itself.
install_go() {
  at_least go1.21 "$(cd / && GOTOOLCHAIN=local go env GOVERSION 2>/dev/null)" && return
  local version arch
  version=$(sed -n 's/^go //p' ../go.mod)
  arch=$(dpkg --print-architecture)
  echo "Installing Go $version in build/tools."
  command -v curl >/dev/null || apt_install curl
  mkdir -p tools
  curl -fsSL "https://go.dev/dl/go$version.linux-$arch.tar.gz" | tar -xz -C tools
}

# Debian's npm is enough to fetch a newer Node, which is published as a package.
install_node() {
  command -v npm >/dev/null || apt_install npm
  local have
  have=$(node --version)
  if at_least v22.13 "$have" || { at_least v20.19 "$have" && ! at_least v21 "$have"; }; then return; fi
  echo "Installing Node $NODE_VERSION in build/tools."
  local package
  package="node-linux-$(node --print process.arch)"
  npm install --silent --no-save --prefix tools/npm "$package@$NODE_VERSION"
  ln -sfn "npm/node_modules/$package" tools/node
}

install_packages
install_go
install_node
