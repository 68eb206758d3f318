#!/usr/bin/env bash
# A checker that was written for the released version still compiles and runs.
source tests/support/cli.sh

read -ra flags <<<"${CPPFLAGS:-} -Iverify $(<"$BUILD/config/cflags")"
read -ra libraries <<<"${CFLAGS:-} ${LDFLAGS:-} $(<"$BUILD/config/libs")"
mkdir "$SCRATCH"/{lemmas,checkers}
cp tests/fixtures/released-checker/* lemmas/{pade,framework}.claims "$SCRATCH/lemmas"
expect_exit 0 "${CC:-cc}" "${flags[@]}" "$SCRATCH/lemmas/ratio.c" "$BUILD/libpadecert.a" \
    "${libraries[@]}" -o "$SCRATCH/checkers/ratio"

run() {
    "$PADECERT" verify --lemmas "$SCRATCH/lemmas" --s-max 5 --out "$SCRATCH/out" "$@"
}

expect_exit 0 run --checkers "$SCRATCH/checkers"
expect_stdout "Beyond the paper"
expect_stdout "ratio Ratios of D"
expect_stdout "PASS: 2 proved"
expect_in "$SCRATCH/out/results/dashboard.md" "the ratio is proved"
expect_exit 0 "$PADECERT" recheck "$SCRATCH/out/certs"
expect_stdout 'Not repeated: the method "mine" in ratio.json'
expect_stdout "Not repeated: the checks in ratio.c"

# Its C is not left out silently.
expect_exit 1 run
expect_stdout "the checker ratio could not be started"

replace_in "$SCRATCH/lemmas/pade.claims" "def d(k) = " "def d(k) = 5*"
expect_exit 1 "$SCRATCH/checkers/ratio" --lemmas "$SCRATCH/lemmas" --s-max 5
expect_stdout "ratio/first: refuted at k = 0"
