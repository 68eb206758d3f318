#!/usr/bin/env bash
# Checks that each folder of verify/ includes only those above it in docs/development.md, and that
# none names the paper: an author, a label, or the number of a theorem or display.
set -euo pipefail

status=0
complain() {
    echo "check_layers: $*" >&2
    status=1
}

allowed=
folders=$(sed -n '/^verify\//,/^lemmas\//s/^  \([a-z]*\)\/ .*/\1/p' docs/development.md)
for folder in $folders; do
    allowed+=${allowed:+|}$folder
    ! grep -rn '^#include "' "verify/$folder" | grep -vE ":#include \"($allowed)/[a-z_0-9]+\.h\"" >&2 ||
        complain "verify/$folder includes what is not above it"
done
for folder in verify/*; do
    [[ "|$allowed|" == *"|${folder#verify/}|"* ]] || complain "$folder is not in docs/development.md"
done

# An id with no : or / is a plain word, which anyone may use.
ids=$(sed -n 's/^claim "\([^"]*[:/][^"]*\)".*/\1/p' lemmas/*.claims)
authors=$(sed -n 's/^authors //p' lemmas/suite.txt | grep -oE '[A-Z][a-z]+')
numbers='(Theorem|Lemma|Proposition|Corollary|Remark|Example|Section|Appendix)s? [0-9A]\.[0-9]'
numbers+='|(Table|Figure|[Ss]ection) [0-9]|(^|[^A-Za-z0-9_)])\([1-5A]\.[0-9]+\)'
numbers+='|(^|[^a-z_])(thm|lem|prop|cor|eq|ex|fig|tab):[a-z]'
! grep -rnF -e "$ids" verify >&2 || complain "verify/ names a claim of the paper"
! grep -rnwF -e "$authors" verify >&2 || complain "verify/ names an author"
! grep -rnE "$numbers" verify >&2 || complain "verify/ names a label or number of the paper"
exit $status
