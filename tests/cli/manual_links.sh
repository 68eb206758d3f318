#!/usr/bin/env bash
# Each link and anchor of the manual resolves, and so does each page that the sources name.
source tests/support/cli.sh
export LC_ALL=C

# prose PAGE: the page without its fenced blocks.
prose() {
    awk '/^```/ { fenced = !fenced; next } !fenced' "$1"
}

# anchors PAGE: the anchor that GitHub gives each heading.
anchors() {
    prose "$1" | sed -nE 's/^#+ //p' | tr '[:upper:] ' '[:lower:]-' | tr -cd 'a-z0-9_\n-'
}

# links PAGE: the target of each link or image, but for those on the web.
links() {
    # shellcheck disable=SC2016 # the backticks are Markdown's
    prose "$1" | sed -E 's/`[^`]*`//g' | grep -oE '\]\([^)]*\)' | sed -E 's/^\]\(|\)$//g' |
        grep -vE '^https?:' || true
}

# broken_links PAGE...: prints each link that leads to no file or to no heading.
broken_links() {
    local page link file target
    for page in "$@"; do
        while IFS= read -r link; do
            file=${link%%#*}
            target=$(dirname "$page")/${file:-${page##*/}}
            if [[ ! -e $target ]]; then
                echo "$page: no file for $link"
            elif [[ $link == *#* ]] && ! grep -qxF -- "${link#*#}" <<<"$(anchors "$target")"; then
                echo "$page: no heading for $link"
            fi
        done < <(links "$page")
    done
}

# The check notices each kind of fault, and nothing else.
cat >"$SCRATCH/page.md" <<'PAGE'
# What stays `checked`
[a](#what-stays-checked), [`b`](page.md#what-stays-checked), [c](#lost), ![d](lost.png), `x[1](2)`
```
# Fenced
[e](fenced.md)
```
[f](page.md#fenced)
PAGE
expect_exit 0 broken_links "$SCRATCH/page.md"
expect_stdout "no heading for #lost"
expect_stdout "no file for lost.png"
expect_stdout "no heading for page.md#fenced"
(($(wc -l <"$STDOUT") == 3)) || fail "a sound link is called broken"

expect_exit 0 broken_links README.md docs/*.md
[[ ! -s $STDOUT ]] || fail "the manual has broken links"

for page in docs/*.md; do
    expect_in README.md "($page)"
done

grep -rhoIE 'docs/[a-z-]+\.md' Makefile mk lemmas packaging schema scripts verify docs |
    sort -u >"$SCRATCH/named"
while read -r page; do
    expect_file "$page"
done <"$SCRATCH/named"
