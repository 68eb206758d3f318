#!/usr/bin/env bash
# test_fresh.sh SUITE [ROOT [CACHE]]: runs the main job, Coq, the report and all tests on a clean
# clone of HEAD, as a user with sudo in a minimal Debian root, and compares the outputs with the
# committed ones. Each command installs what it needs, and no test may be skipped.
# ROOT, a folder that must not exist yet, is kept afterwards; by default a temporary one is used.
# CACHE/SUITE keeps the downloaded packages for the next run, which still installs each afresh.
#
# The mirror is that of the machine's apt configuration, or MIRROR in the environment. .ci/run
# leaves this test out, and so does not depend on sid, which changes daily.
set -euo pipefail

suite=$1 kept=${2:-} cache=${3:-}
PATH=$PATH:/usr/sbin:/sbin

stop() {
    echo "test-fresh: $*" >&2
    exit 2
}

[[ $suite =~ ^[a-z]+$ ]] || stop "SUITE must name a Debian release, such as trixie, not '$suite'"
((EUID == 0)) || stop "debootstrap needs root: run 'sudo make test-fresh SUITE=$suite'"
[[ ! -e $kept ]] || stop "$kept exists already"
bash scripts/install_packages.sh git debootstrap

# shellcheck disable=SC2016 # the field is apt's, not the shell's
mirror=${MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)}
[[ -n $mirror ]] || stop "apt knows no Debian mirror: run 'apt-get update', or set MIRROR"

scratch=$(mktemp -d)
root=$(realpath -m "${kept:-$scratch/root}")
cache=$(realpath -m "${cache:-$scratch/cache}/$suite")
archives=$root/var/cache/apt/archives
project=/home/tester/padecert

copy_packages() {
    [[ ! -d $1 ]] || find "$1" -maxdepth 1 -name '*.deb' -exec cp -pu -t "$2" {} +
}

# The downloads of a run that fails are worth keeping too.
trap 'copy_packages "$archives" "$cache" || true; rm -rf --one-file-system "$scratch"' EXIT
mkdir -p "$cache"

# The namespaces take the mount and any stray process with them.
in_root() {
    unshare --pid --fork --kill-child --mount-proc="$root/proc" \
        chroot "$root" env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin "$@"
}

make_as_user() {
    echo "== make $*"
    in_root runuser -u tester -- make -C "$project" "$@"
}

compare_outputs() {
    diff -rq "$scratch/certs" "$root$project/certs"
    # These two are not committed.
    diff -rq --exclude=run.json --exclude=theorems-coq.tex "$scratch/results" \
        "$root$project/results"
}

echo "Building a minimal $suite root"
debootstrap --variant=minbase --include=make,sudo --cache-dir="$cache" "$suite" "$root" "$mirror" \
    >"$scratch/log" 2>&1 || { tail "$scratch/log" >&2 && stop "debootstrap failed"; }
copy_packages "$cache" "$archives"
cp /etc/hosts "$root/etc/hosts"
apt-config dump Acquire::http Acquire::https >"$root/etc/apt/apt.conf.d/90host"
in_root useradd --create-home tester
echo 'tester ALL=(root) NOPASSWD: ALL' >"$root/etc/sudoers.d/tester"

git clone --quiet --no-hardlinks . "$root$project"
[[ -d $root$project/certs ]] || stop "HEAD has no certs/ to compare with"
# Moved away, so that only certificates which the run wrote can compare equal.
mv "$root$project/certs" "$scratch/certs"
cp -R "$root$project/results" "$scratch/results"
in_root chown -R tester: "$project"

make_as_user setup verify S_MAX=200
compare_outputs

rm "$root$project/results/coq.json" # so that only a record which Coq's run wrote can compare equal
make_as_user setup-coq coq
compare_outputs

make_as_user setup-report report
for file in brief.pdf report.pdf report.html; do
    [[ -s $root$project/results/$file ]] || stop "make report wrote no $file"
done

make_as_user setup-test test TESTS_MAY_SKIP=0

in_root dpkg-query --show gcc libflint-dev nettle-dev coq texlive-base
echo "$suite: all commands passed, and certs/ and results/ are the committed ones, byte for byte"
