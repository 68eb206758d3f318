#!/usr/bin/env bash
# Checks the sources against docs/architecture.md: the order of the folders, their maps and sizes,
# that each file and type has a name of its own, and that verify/ does not name the paper.
set -euo pipefail
shopt -s nullglob

PAGE=docs/architecture.md
MOST_SOURCES=22 # in one folder

status=0
complain() {
    echo "check_layers: $*" >&2
    status=1
}

# The folders in the page's order. A line that is indented twice is inside the folder before it.
listed_folders() {
    awk '/^(verify|lemmas)\/ / { root = $1 }
         $1 ~ /\/[a-z0-9]+\.h$/ {
             folder = $1
             sub(/\/[^\/]*$/, "", folder)
             if ($0 ~ /^    /) print parent "/" folder
             else print parent = root folder
         }' "$PAGE"
}

check_order() {
    local folder allowed=
    for folder in $(listed_folders | grep '^verify/'); do
        allowed+=${allowed:+|}${folder#verify/}
        if grep -n '^#include "' /dev/null "$folder"/*.[ch] |
            grep -vE ":#include \"($allowed)/[a-z_0-9]+\.h\"" >&2; then
            complain "$folder includes what is not above it"
        fi
    done
    if grep -rn '^#include "method/' verify lemmas |
        grep -vE '^verify/(method/|cli/command_method\.c)' >&2; then
        complain "only command_method.c may use the side wing"
    fi
}

check_all_are_listed() {
    local folder listed
    listed=$(listed_folders)
    for folder in $(find verify lemmas/*/ -name '*.[ch]' | sed 's|//*[^/]*$||' | sort -u); do
        [[ $'\n'$listed$'\n' == *$'\n'"$folder"$'\n'* ]] || complain "$folder is not in $PAGE"
    done
}

# check_map FOLDER: the first comment of the folder's own header names each of its sources.
check_map() {
    local header=$1/${1##*/}.h sources=("$1"/*.c) map source name
    ((${#sources[@]} <= MOST_SOURCES)) || complain "$1 has more than $MOST_SOURCES sources"
    if [[ ! -f $header ]]; then
        complain "$1 has no map $header"
        return
    fi
    map=$(sed '/\*\//q' "$header")
    for source in "$1"/*.c; do
        name=${source##*/}
        [[ " $map " == *[!a-z_0-9]"${name%.c}"[!a-z_0-9]* ]] ||
            complain "the map in $header leaves out $name"
    done
}

check_names_are_unique() {
    local name
    for name in $(find verify lemmas -name '*.[ch]' | sed 's/\.[ch]$//' | sort -u |
        sed 's|.*/||' | sort | uniq -d); do
        complain "two files are called $name"
    done
    # The name ends a typedef of one line or a closing brace, or precedes a function's parameters.
    for name in $(grep -rhE --include='*.[ch]' '^(typedef |\} [a-z_0-9]+_t;)' verify lemmas |
        sed -nE -e 's/^typedef [^({]*(\(\*|[ *])([a-z_0-9]+_t)\)?\(.*/\2/p' \
            -e 's/.*[ *]([a-z_0-9]+_t);( *\/\*.*)?$/\1/p' | sort | uniq -d); do
        complain "two types are called $name"
    done
}

check_the_paper_is_not_named() {
    local ids authors numbers
    # An id with no : or / is a plain word, which anyone may use.
    ids=$(sed -n 's/^claim "\([^"]*[:/][^"]*\)".*/\1/p' lemmas/*.claims)
    authors=$(sed -n 's/^authors //p' lemmas/suite.txt | grep -oE '[A-Z][a-z]+')
    numbers='(Theorem|Lemma|Proposition|Corollary|Remark|Example|Section|Appendix)s? [0-9A]\.[0-9]'
    numbers+='|(Table|Figure|[Ss]ection) [0-9]|(^|[^A-Za-z0-9_)])\([1-5A]\.[0-9]+\)'
    numbers+='|(^|[^a-z_])(thm|lem|prop|cor|eq|ex|fig|tab):[a-z]'
    ! grep -rnF -e "$ids" verify >&2 || complain "verify/ names a claim of the paper"
    ! grep -rnwF -e "$authors" verify >&2 || complain "verify/ names an author"
    ! grep -rnE "$numbers" verify >&2 || complain "verify/ names a label or number of the paper"
}

check_order
check_all_are_listed
for listed_folder in $(listed_folders); do
    check_map "$listed_folder"
done
check_names_are_unique
check_the_paper_is_not_named
exit $status
