#!/usr/bin/env bash
# Usage: edit_trial.sh PADECERT PAPER LEMMAS EDITS SEED
# Changes one digit, sign, relation, index or factorial at a time in the labelled displays of a paper
# that `padecert compare` finds the same, and lists each edit that it does not notice. Such an edit
# may have changed nothing, as from (-1)^{k-l} to (-1)^{k+l}; that is for the reader to judge.
# EDITS may be "all". Exit status: 0 if every edit was noticed, 1 if not, and 2 for bad input.
set -euo pipefail
export LC_ALL=C

if (($# != 5)) || [[ ! $4 =~ ^(all|[1-9][0-9]{0,5})$ || ! $5 =~ ^[0-9]{1,9}$ ]]; then
    echo "usage: edit_trial.sh PADECERT PAPER LEMMAS EDITS SEED" >&2
    exit 2
fi
padecert=$1 paper=$2 lemmas=$3 edits=$4 seed=$5
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

status=0
"$padecert" compare --lemmas "$lemmas" -- "$paper" >"$scratch/before" || status=$?
((status != 1)) || echo "edit_trial: a display differs before any edit" >&2
((status == 0)) || exit 2

# Only the main file is edited. Its copy stands among copies of the files that it may read.
mkdir "$scratch/paper"
folder=$(cd "$(dirname -- "$paper")" && pwd)
copy=$scratch/paper/${paper##*/}
if grep -qE '\\(input|include)[^a-z]' -- "$paper" || compgen -G "$folder/*.sty" >/dev/null; then
    cp -R "$folder/." "$scratch/paper"
    chmod -R u+w "$scratch/paper"
fi

# Prints "line column length replacement" for each edit. The generator is written out, since awk's
# own differs between systems.
list_edits() {
    awk -v seed="$seed" -v edits="$edits" '
        function draw(bound) {
            seed = (seed * 48271 + 1) % 2147483647
            return seed % bound
        }
        function offer(column, size, text) { found[++count] = FNR " " column " " size " " text }
        function scan(line,    column, rest, token, letters) {
            for (column = 1; column <= length(line); column += length(token)) {
                rest = substr(line, column)
                if (rest ~ /^%/) return
                if (match(rest, /^\\(label|tag|begin|end|text|mathrm|hspace|operatorname)\*?[{][^}]*[}]/) ||
                    match(rest, /^\\resizebox[{][^}]*[}][{][^}]*[}]/) || match(rest, /^\\\\\[[^]]*\]/) ||
                    match(rest, /^\\rm [a-z]+/) || match(rest, /^\\([a-zA-Z]+|.)/))
                    token = substr(rest, 1, RLENGTH)
                else
                    token = substr(rest, 1, 1)
                if (token ~ /^[0-9]$/) offer(column, 1, (token + 1 + draw(9)) % 10)
                else if (token in swapped) offer(column, length(token), swapped[token])
                else if (token ~ /^[ijklmnpqs]$/) {
                    letters = "ijknpqs"
                    sub(token, "", letters)
                    offer(column, 1, substr(letters, 1 + draw(length(letters)), 1))
                }
            }
        }
        BEGIN {
            swapped["+"] = "-"; swapped["-"] = "+"; swapped["!"] = "{}"; swapped["<"] = ">"
            swapped[">"] = "<"; swapped["\\le"] = swapped["\\leq"] = "<"
            swapped["\\ge"] = swapped["\\geq"] = ">"; swapped["\\ell"] = "{k}"
        }
        NR == FNR { if (match($0, /:[0-9]+: [^ ]+: same: /)) same[substr($0, RSTART + 1) + 0]; next }
        /\\begin[{](equation|align|gather|multline)[}]/ { inside = 1; labels = 0; kept = count }
        inside { scan($0) }
        inside && /\\label[{]/ { labels = (FNR in same) && labels >= 0 ? labels + 1 : -1 }
        /\\end[{](equation|align|gather|multline)[}]/ { if (inside && labels <= 0) count = kept; inside = 0 }
        END {
            for (i = 1; i <= count && (edits == "all" || i <= edits + 0); i++) {
                chosen = i + draw(count - i + 1)
                print found[chosen]
                found[chosen] = found[i]
            }
        }' "$scratch/before" - <"$paper"
}

summary=$(grep '^Of .* labelled display' "$scratch/before")
differs=0 refused=0 unnoticed=0
while read -r line column size text; do
    awk -v line="$line" -v column="$column" -v size="$size" -v text="$text" '
        NR == line { $0 = substr($0, 1, column - 1) text substr($0, column + size) } 1' <"$paper" >"$copy"
    status=0
    "$padecert" compare --lemmas "$lemmas" "$copy" >"$scratch/after" 2>&1 || status=$?
    if ((status == 1)); then
        differs=$((differs + 1))
        continue
    elif ((status > 2)); then
        echo "edit_trial: padecert failed with status $status on line $line" >&2
        exit 2
    elif grep -qxF "$summary" "$scratch/after"; then
        unnoticed=$((unnoticed + 1)) outcome="still the same"
    else
        refused=$((refused + 1)) outcome="not compared"
    fi
    printf '%s:%s:%s: %s: %s\n' "$paper" "$line" "$column" "$outcome" "$(sed -n "${line}p" "$copy")"
done < <(list_edits)

total=$((differs + refused + unnoticed))
echo "$total edits: $differs differ, $refused not compared, $unnoticed still the same"
((total > 0)) || exit 2
((unnoticed == 0))
