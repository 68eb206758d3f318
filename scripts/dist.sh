#!/usr/bin/env bash
# dist.sh BUILD NAME: writes BUILD/dist/NAME.tar.gz. One commit always gives the same bytes.
set -euo pipefail

build=$1 name=$2
if [[ ! -e .git ]]; then
    echo "make dist packs a git checkout, and this folder is not one" >&2
    exit 2
fi
git diff --quiet HEAD || echo "Note: the tarball holds HEAD, without the uncommitted changes" >&2

tarball=$build/dist/$name.tar.gz
mkdir -p "$build/dist"
git archive --format=tar.gz --prefix="$name/" --output="$tarball.part" HEAD
mv "$tarball.part" "$tarball"
echo "$tarball"
