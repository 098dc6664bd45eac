#!/usr/bin/env bash
# Copies a built program and what goes with it under $DESTDIR$PREFIX.
# It takes the package's name and the program. Run it from the repository's root.
set -euo pipefail
name=$1 program=$2 prefix=${PREFIX:-/usr/local}
prefix=$(realpath --canonicalize-missing --no-symlinks "${prefix/#\~/$HOME}")
to=${DESTDIR:-}$prefix
umask 022

if ! mkdir -p "$to/bin" 2>/dev/null || [ ! -w "$to/bin" ]; then
  echo "$to cannot be written. Use \"sudo make install\", or \"make install PREFIX=~/.local\"." >&2
  exit 1
fi

# put writes its input to a path under the prefix.
put() { install -D -m 644 /dev/stdin "$to/$1"; }

install -m 755 "$program" "$to/bin/pawpass"
"$program" completion bash | put share/bash-completion/completions/pawpass
"$program" completion fish | put share/fish/vendor_completions.d/pawpass.fish
if [ "$prefix" = /usr ]; then zsh=vendor-completions; else zsh=site-functions; fi
"$program" completion zsh | put "share/zsh/$zsh/_pawpass"
put "share/doc/$name/copyright" <LICENSE
install -D -m 644 -t "$to/share/doc/$name" docs/*.md
install -D -m 644 -t "$to/share/doc/$name/third-party" content/credits/*

if [ "$name" = pawpass ]; then
  entry=$(<build/package/linux/pawpass.desktop)
  echo "${entry/@PREFIX@/"$prefix"}" | put share/applications/pawpass.desktop
  put share/icons/hicolor/512x512/apps/pawpass.png <content/art/app.png
  put share/icons/hicolor/256x256/apps/pawpass.png <content/art/app-small.png
fi
