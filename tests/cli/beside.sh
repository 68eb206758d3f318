#!/usr/bin/env bash
# padecert report --paper: the pairs, the lists, what the paper's TeX cannot do, and each refusal.
source tests/support/cli.sh
for tool in pdflatex pdftocairo pdftotext dot; do
    skip_without "$tool"
done

out=$SCRATCH/out
results=$out/results
folder="$SCRATCH/a paper"
paper=$folder/main.tex
mkdir -p "$SCRATCH/lemmas" "$SCRATCH/tmp" "$folder/parts"
cat >"$SCRATCH/lemmas/small.claims" <<'CLAIMS'
claim "eq:square"
  number "(1)"
  for integer n
  show (n + 101)^2 = n^2 + 202*n + 10201

claim "eq:square/same"
  number "(1)"
  show 300 + 3 = 303

claim "eq:square/step"
  number "after (1)"
  show 400 + 4 = 404

claim "eq:wrong"
  number "(3)"
  for integer n
  show n^2 = n

claim "eq:squared"
  number "(9)"
  show 1 = 1
CLAIMS
expect_exit 1 "$PADECERT" verify --s-max 1 --lemmas "$SCRATCH/lemmas" --work "$SCRATCH/work" \
    --out "$out"

cp tests/fuzz/seeds/paper/forms.tex "$paper"
replace_in "$paper" '\end{document}' '\include{parts/more} \end{document}'
printf '%s\n' '\newcommand{\house}{\mathrm{House}} \def\spin{\spin}' >"$folder/house.sty"
echo Private >"$SCRATCH/private.tex"
cat >"$folder/parts/more.tex" <<TEX
\\be \\unknown <script> \\label{eq:unknown} \\ee
\\be \\left( \\begingroup \\label{eq:open} \\ee
\\be \\csname @@input\\endcsname $SCRATCH/private \\label{eq:read} \\ee
\\be \\immediate\\write18{touch $SCRATCH/shell} \\house \\label{eq:shell} \\ee
\\be \\immediate\\openout5=report.toc \\immediate\\write5{Hi\\empty jacked} \\label{eq:toc} \\ee
\\be \\spin \\label{eq:loop} \\ee
\\be \\immediate\\openout6=$SCRATCH/written.tex \\label{eq:write} \\ee
\\be \\mathrm{Last} \\house \\label{eq:last} \\ee
\\be \\text{^^5cinput $SCRATCH/private } \\label{eq:code} \\ee
\\be \\begin{input}{$SCRATCH/private}\\end{input} \\label{eq:environment} \\ee
\\def\\twice#1{\\setbox0\\hbox{\$\\text{\$\\text{\$#1\$}\$}\$}} \\def\\often#1{\\twice{\\twice{#1}}}
\\be \\often{\\often{\\often{\\often{\\often x}}}} \\label{eq:slow} \\ee
\\be x^1^2 \\label{eq:error} \\ee
TEX

export TMPDIR=$SCRATCH/tmp
expect_exit 0 "$PADECERT" report --out "$out" --paper "$paper"
pdftotext -layout "$results/report.pdf" "$SCRATCH/pdf.txt"
for output in "$SCRATCH/pdf.txt" "$results/report.html"; do
    expect_in "$output" 'The paper has 23 labelled displays: 12 set'
    expect_in "$output" 'not read: glyphtounicode.'
    expect_in "$output" '\unknown is neither a macro'
    expect_in "$output" '\@@input is neither a macro'
    expect_in "$output" 'Double superscript'
    expect_in "$output" 'TeX was stopped'
    expect_in "$output" 'a macro may be looping'
    expect_in "$output" 'Displays: 21.'
    expect_in "$output" 'Theorems and the like: 1.'
    expect_in "$output" 'other labels: 1.'
    expect_in "$output" 'names no label: 1.'
    for absent in eq:commented eq:disabled eq:verb eq:after Private Draft 'a paper/'; do
        expect_not_in "$output" "$absent"
    done
done
expect_not_in "$SCRATCH/pdf.txt" Hijacked
expect_in "$results/report.html" '\unknown &lt;script&gt;'
expect_not_in "$results/report.html" '\unknown <script>'
(($(grep -c '<img style[^>]*data:image/svg' "$results/report.html") == 12)) || fail "not 12 images"
expect_no_file "$SCRATCH/shell"
expect_no_file "$SCRATCH/written.tex"

# pair PLACE TEXT...: the pair from that line of the paper has each text, and none that opens with !.
pair() {
    local text
    awk -v place="$1" '/\.tex:[0-9]+$/ && !done { done = inside; inside = $NF == place && !done }
        inside' "$SCRATCH/pdf.txt" >"$SCRATCH/pair"
    shift
    for text; do
        if [[ $text == '!'* ]]; then
            expect_not_in "$SCRATCH/pair" "${text#!}"
        else
            expect_in "$SCRATCH/pair" "$text"
        fi
    done
}
pair main.tex:19 '(1)' eq:square proved RowOne GoesOn 10201 303 '!404' '!RowTwo'
pair main.tex:23 eq:no_claim RowTwo Trace Final '(eq:square)' 'No claim' '!GoesOn'
pair main.tex:26 refuted Classx
grep -q 'paper  *ours' "$SCRATCH/pair" || fail "two narrow formulas are not side by side"
pair main.tex:28 Local
pair main.tex:29 Final Split
pair main.tex:33 Upper Lower
pair parts/more.tex:4 source '\immediate is neither'
pair parts/more.tex:8 Last House '!source'
grep -qE 'fact:lonely +main.tex:17' "$SCRATCH/pdf.txt" || fail "the theorem is not listed"
grep -qE 'eq:squared +\(9\) +proved' "$SCRATCH/pdf.txt" || fail "the claim is not listed"

# Packages, declarations and the rarer displays are set, but options and declarations run nothing.
cp tests/fuzz/seeds/paper/macros.tex "$paper"
read_file="\\csname @@input\\endcsname $SCRATCH/private "
replace_in "$paper" '\begin{document}' "\\usepackage[$read_file]{amscd}
    \\definecolor{odd}{rgb}{$read_file} \\begin{document}"
printf '\\immediate\\openout5=report.toc \\immediate\\write5{Hijacked}' >"$SCRATCH/private.tex"
expect_exit 0 "$PADECERT" report --out "$out" --paper "$paper"
pdftotext -layout "$results/report.pdf" "$SCRATCH/pdf.txt"
expect_in "$SCRATCH/pdf.txt" 'The paper has 7 labelled displays: 7 set'
expect_not_in "$SCRATCH/pdf.txt" Hijacked
expect_not_in "$SCRATCH/pdf.txt" 'cc|c'
pair main.tex:19 Chancery Coloured
pair main.tex:22 otherwise

# expect_refusal SOURCE MESSAGE
expect_refusal() {
    printf '%b\n' "$1" >"$paper"
    expect_exit 2 "$PADECERT" report --out "$out" --paper "$paper"
    expect_stderr "$2"
}
cp -R "$results" "$SCRATCH/before"
expect_refusal '\\section{A}\\label{a} \\[ x \\]' 'main.tex: no displayed equation has a \label'
expect_refusal '\n\\begin{align} x \\label{a}' 'main.tex:2: this display (align) does not end'
expect_refusal '\n\n\\iffalse' 'main.tex:3: this conditional has no \fi'
expect_refusal '\\input{none}' "main.tex:1: cannot find 'none'"
expect_refusal '\\input ../private' "private.tex is outside the paper's folder"
expect_refusal '\\input{main}' 'main.tex read itself?'
# shellcheck disable=SC2016 # the dollars are TeX's
expect_refusal '\\[ \\padecertstretch\\bgroup$\\egroup x\\par\\penalty-10000 \\hbox\\bgroup$ \\label{a} \\]' \
    'TeX did not make one page for each'
expect_refusal 'PDF\0' 'not a text file'
expect_exit 2 "$PADECERT" report --out "$out" --paper "$folder/none.tex"
expect_stderr 'none.tex: cannot read'
expect_exit 2 "$PADECERT" report --out "$out" --paper tests/fuzz/seeds/paper/forms.tex --figures
expect_exit 2 env PATH="$folder" "$PADECERT" report --out "$out" \
    --paper tests/fuzz/seeds/paper/forms.tex
expect_stderr 'pdflatex is missing: install texlive-latex-base'
expect_same "$results" "$SCRATCH/before"
[[ -z $(ls -A "$TMPDIR") ]] || fail "temporary files were left"

# A theorem whose display has no label is set beside its claim, even in a paper with no other label.
cat >"$paper" <<'TEX'
\documentclass{article}\newtheorem{fact}{Fact}\begin{document}
\begin{fact}\label{eq:wrong} Always \begin{itemize}\item \[ \mathrm{Inside} = n \] \end{itemize}\end{fact}
\begin{proof} \[ \mathrm{Outside} \] \end{proof}
\end{document}
TEX
expect_exit 0 "$PADECERT" report --out "$out" --paper "$paper"
expect_in "$results/report.html" 'alt=" \mathrm{Inside} = n "'
expect_not_in "$results/report.html" Outside

# A claim in words is shown with the defs that it needs.
cat >"$SCRATCH/lemmas/small.claims" <<'CLAIMS'
def entry(i) = 7007*i
claim "data" defines entry
claim "eq:matrix" computed "The matrix is seminegative." needs "data"
CLAIMS
printf '%s\n' '\begin{equation} L \label{eq:matrix} \end{equation}' >"$paper"
"$PADECERT" verify --s-max 1 --lemmas "$SCRATCH/lemmas" --work "$SCRATCH/work" --out "$out" \
    >"$STDOUT" 2>&1 && fail "a claim with no check in C passed"
expect_exit 0 "$PADECERT" report --out "$out" --paper "$paper"
pdftotext -layout "$results/report.pdf" "$SCRATCH/pdf.txt"
pair main.tex:1 seminegative 7007
