#!/usr/bin/env bash
# Writes a Debian package to build/bin. It takes "linux" or "hub", the program and the version.
# Run it from the repository's root.
set -euo pipefail
shopt -s nullglob
from=build/package/$1 program=$(realpath "$2") version=$3
name=$(sed -n 's/^Package: //p' "$from/control")
arch=$(dpkg --print-architecture)
umask 022
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root

DESTDIR=$root PREFIX=/usr build/package/install.sh "$name" "$program"
if [ "$1" = hub ]; then
  install -D -m 644 -t "$root/lib/systemd/system" "$from/pawpass-hub.service"
  install -D -m 600 -t "$root/etc/pawpass" "$from/hub.env"
  install -D -m 644 -t "$root/DEBIAN" "$from/conffiles"
fi
install -D -m 755 -t "$root/DEBIAN" "$from"/{pre,post}*

# dpkg-shlibdeps runs only beside a debian/control, even an empty one.
install -D /dev/null "$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps --warnings=0 -O "$program")
control=$(<"$from/control")
cat >"$root/DEBIAN/control" <<END
${control/@LIBRARIES@/${libraries#shlibs:Depends=}}
Version: $version
Architecture: $arch
Priority: optional
Maintainer: ${MAINTAINER:-The Pawpass authors <pawpass@example.org>}
Installed-Size: $(du -sk "$root" | cut -f 1)
END
(cd "$root" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)
dpkg-deb --root-owner-group -Zxz -z2 --build "$root" "build/bin/${name}_${version}_$arch.deb"
