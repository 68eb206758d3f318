# shellcheck shell=bash
# A suite of two checkers that runs in a moment, with a claim of each status that can pass. It
# borrows two checker programs that add no check of their own. Source it after cli.sh.
LEMMAS="$SCRATCH/small lemmas"
BASE=$LEMMAS/pochhammer.claims
TOP=$LEMMAS/adjacent.claims
mkdir "$LEMMAS"

cat >"$BASE" <<'CLAIMS'
def twice(n) = 2*n

claim "misprint"
  number "(1)"
  title "_ % & \input{x} <script>"
  note "_ % & \input{x} <script>"
  status erratum
  corrected "step"
  for integer s
  where s >= 1
  show twice(s) = s

claim "step"
  for integer s, k
  where 1 <= k <= s
  show twice(s + k) = 2*s + 2*k
  sweep exhaustive

claim "axiom"
  assume "_ % & \input{x} <script>"
CLAIMS

cat >"$TOP" <<'CLAIMS'
use "pochhammer.claims"

claim "theorem"
  number "Theorem 2"
  title "_ % & \input{x} <script>"
  for integer s
  where s >= 2
  show twice(s + 1) = 2*s + 2
  using "step"(s, 1)
  keep twice
  needs "axiom"
  sweep sampled
CLAIMS

# small COMMAND OUT [OPTION]...: padecert verify or merge on this suite.
small() {
    "$PADECERT" "$1" --lemmas "$LEMMAS" --out "$2" "${@:3}"
}
