#!/usr/bin/env bash
# install.sh PREFIX BUILD      installs under PREFIX
# install.sh PREFIX --remove   removes exactly the files that were installed there
#
# Installing over an earlier version removes that version's files first. The programs find their
# files relative to their own location, so the prefix can be moved, and padecert can be reached
# through a link.
set -euo pipefail
shopt -s nullglob
umask 022

prefix=$1 build=$2
# The shell leaves the tilde of PREFIX=~/x alone in some modes.
[[ $prefix != \~/* ]] || prefix=$HOME/${prefix#\~/}
[[ $prefix != -* ]] || prefix=./$prefix
manifest=$prefix/share/padecert/installed-files.txt

remove_installed() {
    local file
    while IFS= read -r file; do
        rm -f "$prefix/$file"
    done <"$manifest"
    rm -f "$manifest"
    rmdir "$prefix"/{libexec/padecert,share/padecert{/lemmas/coq,/lemmas,/schema,}} \
        "$prefix"/share/doc/padecert{/docs/figures,/docs/example,/docs,} 2>/dev/null || true
}

# put MODE FILE DESTINATION
put() {
    mkdir -p "$prefix/${3%/*}"
    echo "$3" >>"$manifest"
    install -m "$1" "$2" "$prefix/$3"
}

if [[ $build == --remove ]]; then
    if [[ ! -f $manifest ]]; then
        echo "padecert is not installed under $prefix"
        exit 0
    fi
    remove_installed
    echo "Removed padecert from $prefix"
    exit 0
fi

# A checker or a claims file of an earlier version would otherwise join the runs of this one.
[[ ! -f $manifest ]] || remove_installed
mkdir -p "${manifest%/*}"

page=$(mktemp)
trap 'rm -f "$page"' EXIT

put 755 "$build/padecert" bin/padecert
for source in lemmas/*.c; do
    name=$(basename "$source" .c)
    put 755 "$build/lemmas/$name" "libexec/padecert/$name"
done
for file in lemmas/*.claims lemmas/*.c lemmas/{suite,compare}.txt lemmas/coq/*.{v,txt} schema/*.json; do
    put 644 "$file" "share/padecert/$file"
done
for file in README*.md LICENSE CITATION.cff docs/*.md docs/{figures,example}/*; do
    put 644 "$file" "share/doc/padecert/$file"
done
bash scripts/man_page.sh "$build/padecert" <packaging/padecert.1.in >"$page"
put 644 "$page" share/man/man1/padecert.1
put 644 packaging/completion.bash share/bash-completion/completions/padecert
echo "Installed $prefix/bin/padecert"
