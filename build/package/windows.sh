#!/usr/bin/env bash
# Cross-compiles Pawpass, and writes its Windows installer to build/bin. It takes the version.
# Run it from the repository's root.
set -euo pipefail
version=$1 from=$PWD/build/package/windows
# Without WebView2, Wails would otherwise offer to download it.
tags=nodynamic,desktop,production,wv2runtime.error
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export GOOS=windows GOARCH=amd64 CGO_ENABLED=1 CC=x86_64-w64-mingw32-gcc

icotool --create --raw content/art/app-small.png --output "$work/pawpass.ico"
x86_64-w64-mingw32-windres -I "$work" -I "$from" "$from/pawpass.rc" "$work/resources.o"
link="-s -w -linkmode external -extldflags '-static $work/resources.o'"
# A Windows program has a console or never has one, and a console behind the kiosk would be a way out.
go build -tags $tags -ldflags "$link" -o "$work/pawpass.exe" .
go build -tags $tags -ldflags "$link -H windowsgui" -o "$work/pawpass-window.exe" .

cp -r content/credits "$work/third-party"
build/licences.sh $tags >"$work/third-party/code.txt"
cp LICENSE "$work/LICENSE.txt"
cp "$from/shell-launcher.xml" "$work"
makensis -V2 -WX -DVERSION="$version" -DFILES="$work" -DOUT="$PWD/build/bin/pawpass_${version}_amd64_setup.exe" "$from/installer.nsi"
