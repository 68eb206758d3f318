#!/usr/bin/env bash
# The examples of the manual print what it shows. A line `...` there stands for any lines.
source tests/support/cli.sh

shopt -s extglob
ROOT=$PWD
PATH=$BUILD:$PATH

# split_transcripts PAGE FOLDER: writes each command after a `$ ` as NNN.sh, and what follows it as
# NNN.shown. The text after `$ cat FILE` is not an output: it is what the reader is to save.
split_transcripts() {
    folder=$2 awk '/^```/ { fenced = !fenced; shown = ""; next }
        fenced && /^\$ / {
            step = sprintf("%s/%03d", ENVIRON["folder"], ++count)
            if ($2 == "cat") print "cp \"${step%.sh}.saved\" " $3 >(step ".sh")
            else print substr($0, 3) >(step ".sh")
            shown = step ($2 == "cat" ? ".saved" : ".shown")
            next
        }
        shown != "" { print >shown }' "$1"
}

# split_tutorial PAGE FOLDER: the same for blocks of `sh`, and the blocks of `text` after them.
split_tutorial() {
    folder=$2 awk '/^```sh$/ { file = (step = sprintf("%s/%03d", ENVIRON["folder"], ++count)) ".sh"; next }
        /^```text$/ { file = step ".shown"; next }
        /^```/ { file = ""; next }
        file != "" { print >file }' "$1"
}

# matches SHOWN PRINTED
matches() {
    local line printed pattern=
    while IFS= read -r line; do
        if [[ $line == ... ]]; then
            pattern+=$'?(*\n)'
        else
            # shellcheck disable=SC2001 # bash 3 has no & in a replacement
            pattern+=$(sed 's/[^[:alnum:] ]/\\&/g' <<<"$line")$'\n'
        fi
    done <"$1"
    printed=$(cat "$2" && echo end)
    # shellcheck disable=SC2053 # the right side is a pattern
    [[ ${printed%end} == $pattern ]]
}

# run_steps FOLDER: runs them all in one shell, which starts in the current folder.
run_steps() (
    local step
    for step in "$1"/*.sh; do
        # A terminal shows errors last, but a file would get them before the buffered output.
        # shellcheck disable=SC1090 # the steps are made from the manual
        source "$step" >"$SCRATCH/printed" 2>"$SCRATCH/errors" || true
        cat "$SCRATCH/errors" >>"$SCRATCH/printed"
        [[ -f ${step%.sh}.shown ]] || : >"${step%.sh}.shown"
        matches "${step%.sh}.shown" "$SCRATCH/printed" && continue
        cat "$step" >&2
        diff "${step%.sh}.shown" "$SCRATCH/printed" >&2
        return 1
    done
)

mkdir "$SCRATCH/reader" "$SCRATCH/steps"
cd "$SCRATCH/reader"
mkdir build
ln -s "$PADECERT" build/padecert
ln -s "$ROOT/docs" docs

# The page on certificates goes on from a run that usage.md makes, so that one comes first.
for page in "$ROOT/docs/usage.md" $(grep -l '^\$ ' "$ROOT/README.md" "$ROOT"/docs/*.md); do
    steps=$(mktemp -d "$SCRATCH/steps/XXXXXX")
    split_transcripts "$page" "$steps"
    run_steps "$steps" || fail "an example of $page prints something else"
done

steps=$(mktemp -d "$SCRATCH/steps/XXXXXX")
split_tutorial "$ROOT/docs/tutorial.md" "$steps"
run_steps "$steps" || fail "a step of the tutorial prints something else"
expect_file build/note/note.tex

# The comparison can fail.
printf '%s\n' '```' '$ echo "1 proved"' '...' '2 proved' '```' >wrong.md
steps=$(mktemp -d "$SCRATCH/steps/XXXXXX")
split_transcripts wrong.md "$steps"
! run_steps "$steps" 2>/dev/null || fail "a wrong output was accepted"
