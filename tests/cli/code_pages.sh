#!/usr/bin/env bash
# Files in Windows-1252 go through the commands, and certificates stay Unicode.
source tests/support/cli.sh
source tests/support/small_suite.sh

printf '# Pad\351\ndef unused = 1\n' >"$LEMMAS/only_defs.claims"
printf '# Pad\351\nclaim "titled" title "Pad\351" show 1 = 1\n' >>"$TOP"
expect_exit 0 small verify "$SCRATCH/run" --s-max 3
certificate=$SCRATCH/run/certs/adjacent.json
expect_in "$certificate" $'Pad\357\277\275'
expect_exit 0 "$PADECERT" recheck "$SCRATCH/run/certs" --lemmas "$LEMMAS"
replace_in "$certificate" $'Pad\357\277\275' $'Pad\351'
expect_exit 2 "$PADECERT" recheck "$SCRATCH/run/certs"
expect_stderr "not valid UTF-8"

"$PADECERT" method --json tests/methods/given/rk4.txt >"$SCRATCH/clean.json"
printf '%% M\351thode de Runge\226Kutta\r\n' | cat - tests/methods/given/rk4.txt >"$SCRATCH/rk4.txt"
expect_exit 0 "$PADECERT" method --json "$SCRATCH/rk4.txt"
expect_same "$STDOUT" "$SCRATCH/clean.json"
printf 'A = [0 0; 1 0]\nb = [\275 \275]\n' >"$SCRATCH/halves.txt"
expect_exit 2 "$PADECERT" method "$SCRATCH/halves.txt"
expect_stderr "halves.txt:2: the file is not valid UTF-8"
