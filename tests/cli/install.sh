#!/usr/bin/env bash
# An installed padecert works away from the checkout, and uninstalling leaves other files alone.
source tests/support/cli.sh

project=$PWD
expect_exit 0 bash scripts/install.sh "$SCRATCH/first prefix" "$BUILD"
prefix="$SCRATCH/moved prefix"
mv "$SCRATCH/first prefix" "$prefix"
cd "$SCRATCH"
ln -s "$prefix/bin/padecert" link

expect_exit 0 ./link verify pochhammer --s-max 2 --out "my run"
expect_file "my run/certs/pochhammer.json"
expect_exit 0 "$prefix/libexec/padecert/pochhammer" --s-max 2 --out alone

# It reads the installed claims, and no others.
echo 'not a statement' >>"$prefix/share/padecert/lemmas/pochhammer.claims"
expect_exit 2 "$prefix/libexec/padecert/pochhammer" --s-max 2 --out alone
expect_stderr "moved prefix/share/padecert/lemmas/pochhammer.claims"

expect_exit 0 ./link --version
version=$(<"$STDOUT")
expect_in "$prefix/share/doc/padecert/CITATION.cff" "version: ${version#padecert }"
expect_file "$prefix/share/doc/padecert/docs/figures/dissipation.svg"
expect_in "$prefix/share/man/man1/padecert.1" "$version"
expect_in "$prefix/share/man/man1/padecert.1" '\-\-s\-max'

# shellcheck source=packaging/completion.bash
source "$prefix/share/bash-completion/completions/padecert"
expect_completion() {
    local expected=$1
    shift
    COMP_WORDS=(./link "$@") COMP_CWORD=$#
    _padecert ./link "${COMP_WORDS[$#]}" "${COMP_WORDS[$# - 1]}"
    [[ ${COMPREPLY[*]} == "$expected" ]] || fail "'$*' completes to '${COMPREPLY[*]}'"
}
expect_completion verify veri
expect_completion --s-max verify --s-
expect_completion cholesky verify chol
expect_completion latex show --format la
expect_completion "direct ladder auto" verify --method ""

cd "$project"
touch "$prefix/bin/other" "$prefix/share/padecert/lemmas/mine.claims"
expect_exit 0 bash scripts/install.sh "$prefix" --remove
left=$(cd "$prefix" && find . -type f | LC_ALL=C sort | xargs)
[[ $left == "./bin/other ./share/padecert/lemmas/mine.claims" ]] || fail "left behind: $left"
expect_no_file "$prefix/share/doc/padecert"
