#!/usr/bin/env bash
# deb.sh BUILD VERSION: writes BUILD/dist/padecert_VERSION_ARCH.deb for this machine's libraries.
# DEBFULLNAME and DEBEMAIL name its maintainer, as for Debian's own tools.
set -euo pipefail
umask 022

build=$1 version=$2
# Policy demands an address. The project has none, and mail to .invalid reaches nobody.
maintainer="${DEBFULLNAME:-The padecert authors} <${DEBEMAIL:-authors@padecert.invalid}>"
bash scripts/install_packages.sh --check dpkg-dev
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
root=$scratch/debian/padecert

bash scripts/install.sh "$root/usr" "$build" >/dev/null
programs=("$root/usr/bin/padecert" "$root"/usr/libexec/padecert/*)
strip --remove-section=.comment "${programs[@]}"
gzip -9n "$root/usr/share/man/man1/padecert.1"
mv "$root/usr/share/doc/padecert/LICENSE" "$root/usr/share/doc/padecert/copyright"
gzip -9n >"$root/usr/share/doc/padecert/changelog.gz" <<CHANGELOG
padecert ($version) unstable; urgency=medium

  * Package version $version. The git history lists the changes.

 -- $maintainer  $(date -uR -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
CHANGELOG
# dpkg keeps its own list, and `make uninstall` must not remove a package's files.
rm "$root/usr/share/padecert/installed-files.txt"

mkdir "$root/DEBIAN"
printf 'Source: padecert\n\nPackage: padecert\nArchitecture: any\n' >"$scratch/debian/control"
depends=$(cd "$scratch" && dpkg-shlibdeps --warnings=0 -O "${programs[@]}")
architecture=$(dpkg --print-architecture)
{
    echo "Package: padecert"
    echo "Version: $version"
    echo "Architecture: $architecture"
    echo "Maintainer: $maintainer"
    echo "Installed-Size: $(du -sk "$root/usr" | cut -f 1)"
    echo "Depends: ${depends#shlibs:Depends=}"
    cat packaging/control
} >"$root/DEBIAN/control"
(cd "$root" && find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums)

package=$build/dist/padecert_${version}_$architecture.deb
mkdir -p "$build/dist"
dpkg-deb --root-owner-group --build "$root" "$package.part" >/dev/null
mv "$package.part" "$package"
echo "$package"
