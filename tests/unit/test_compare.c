/* The comparison of displays with claims: single cases, and random formulas through the printer. */
#include <ctype.h>
#include <string.h>

#include "base/file.h"
#include "base/limits.h"
#include "compare/outcome/comparison_text.h"
#include "compare/symbols/declarations.h"
#include "print/shown_formula.h"
#include "print/typeset.h"
#include "support/fixture.h"
#include "support/random_formulas.h"

#define FOLDER "tests/fixtures/compared"

static lexicon_t *lexicon_of(const program_t *program) {
    program_list_t programs = {0};
    LIST_ADD(programs, program, arena);
    return lexicon_new(&programs, arena);
}

static const comparison_t *compared(const lexicon_t *lexicon, const char *source) {
    const paper_source_t *paper = paper_source_parse(source, "paper.tex", &fault, arena);
    ck_assert_msg(paper, "%s", fault.message);
    return compare_paper(paper, lexicon, arena);
}

/* As the command prints it: "same: claim a". */
static const char *in_words(const compared_display_t *display) {
    return arena_printf(arena, "%s: %s", display_outcome_word(display->outcome),
                        display_outcome_detail(display, arena));
}

static const char *outcome_of(const lexicon_t *lexicon, const char *label, const char *display) {
    const char *source =
        arena_printf(arena, "\\begin{equation}%s \\label{%s}\\end{equation}", display, label);
    return in_words(compared(lexicon, source)->labelled.items);
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static void expect_outcome(const lexicon_t *lexicon, const char *label, const char *display,
                           const char *expected) {
    const char *outcome = outcome_of(lexicon, label, display);
    ck_assert_msg(starts_with(outcome, expected), "%.900s\ngave %.900s\nnot %s", display, outcome,
                  expected);
}

#define SAME "same"
#define DIFFERS "differs"
#define REFUSED "not compared: "
#define ROW "\\sum_{k=0}^n k\\binom nk"
#define FROM_1 ",\\quad n\\ge1"
#define CHAIN "\\frac{n!}{(n-2)!}=(n-1)_2="
#define A "a_i=\\frac{(2s-i)!}{i!(s-i-1)!}"
#define CASES(first, second)                                                                       \
    "\\sigma_n=\\begin{cases}0&" first "\\\\n/2&" second "\\\\3n+1&\\text{else}\\end{cases}"
#define EVEN "n\\ge0,\\ n\\equiv0\\pmod2"

/* The label in the fixture's suite, the display, and how its outcome starts. */
static const char *const SMALL_CASES[][3] = {
    /* Layout, order and the names of indices change nothing. */
    {"row",
     "\\displaystyle\\sum\\limits_{\\ell=0}^{n}{n\\choose\\ell}\\,\\ell=2^{-1+n}\\times n" FROM_1,
     SAME},
    {"row", "\\dfrac{n2^n}{2}=" ROW "\\qquad(0<n)", SAME},
    {"row", "\\sum_{k=1}^{n+1}(k-1)\\binom n{k-1}=n2^{n-1},\\ n=1,2,\\ldots", SAME},
    {"row", "\\begin{split}" ROW "&=n\\\\[2pt]&\\quad\\times2^{n-1}\\end{split}" FROM_1, SAME},
    {"square", "\\left[3+n\\right]^2=9+n^2+n\\cdot6", SAME},
    {"b", "b_j^{(s)}=\\Bigl(1-\\frac js\\Bigr)a_j", SAME},
    {"chain", CHAIN "2\\binom n2=\\binom n2+\\binom n2<n^2", SAME},
    {"step", CASES("n\\le-1", EVEN), SAME},
    {"family", "G_{n+1}^{(r)}=G_n^{(r)}+2", SAME},
    {"family", "G_{n+1}^{(r)}=G_n^{(r)}+2,\\quad1\\le r\\le2", SAME},
    {"family", "G_{n+1}^{(r)}=G_n^{(r)}+2,\\quad r=1,\\dots,2", SAME},
    {"row", "\\sum_{0\\le k\\le n}k\\binom nk=n2^{n-1}" FROM_1, SAME},
    {"energy",
     "\\|w+2\\tau Lw\\|^2=\\langle w,w+4\\tau^2\\cdot0\\cdot w\\rangle-2\\tau[w,w]_L+\\|2\\tau "
     "Lw\\|^2",
     SAME},
    {"elsewhere", ROW "=n2^{n-1}", "same: claim eq:row"},
    /* Each part of a formula counts, and the message names the place. */
    {"row", "\\sum_{k=1}^n k\\binom nk=n2^{n-1}" FROM_1,
     "differs: the paper has the bound 1 where claim eq:row has 0"},
    {"row", ROW "=n2^{n+1}" FROM_1, DIFFERS},
    {"row", ROW "=m2^{n-1}" FROM_1, DIFFERS},
    {"row", ROW "\\le n2^{n-1}" FROM_1, "differs: the paper has the relation <="},
    {"row", ROW "=n2^{n-1}+\\frac00" FROM_1, DIFFERS},
    {"row", ROW "-n2^{n-1}=0" FROM_1, DIFFERS},
    {"row", "\\sum_{k=0}^\\infty k\\binom nk=n2^{n-1}" FROM_1, DIFFERS},
    {"series", "\\sum_{k=0}^n\\binom nk=2^n", DIFFERS},
    {"b", "b_i^{(s)}=\\frac{s-i}sa_{i+1}", DIFFERS},
    {"b", "a_i=\\frac{s-i}sa_i", DIFFERS},
    {"b", "b_i^{(s)}={1-\\frac is}a_i", DIFFERS},
    {"falling", "f_n(x)=x(x-2)\\cdots(x-n+1)", DIFFERS},
    {"falling", "f_n(x)=x(x-1)\\cdots(x-n)", DIFFERS},
    {"matrix", "M=B^TCB", DIFFERS},
    {"matrix", "M=BB^TC", DIFFERS},
    {"matrix", "M=BC^2B^T", DIFFERS},
    {"energy", "\\|w+2\\tau Lw\\|^2=\\|w\\|^2-2|w|_L^2+4\\tau^2\\|Lw\\|^2", DIFFERS},
    {"energy", "\\|w+2\\tau Lw\\|^2=1-2\\tau|w|_L^2+4\\tau^2\\|Lw\\|^2", DIFFERS},
    {"energy", "\\|w+2\\tau Lw\\|=\\|w\\|^2-2\\tau|w|_L^2+4\\tau^2\\|Lw\\|^2", DIFFERS},
    /* Another true statement is not ours. */
    {"square", "(n+3)^2=(n+3)(n+3)", DIFFERS},
    {"square", "n^2+6n+9=n^2+6n+9", DIFFERS},
    {"halves", "n=n", DIFFERS},
    {"energy", "\\|w+2\\tau Lw\\|^2=\\|w+2\\tau Lw\\|^2", REFUSED "algebra alone"},
    {"b", "b_i^{(s)}=\\frac{s-i}s\\frac{(2s-i)!}{i!(s-i-1)!}", REFUSED "it is one case of our def"},
    /* Conditions and cases. */
    {"row", ROW "=n2^{n-1},\\quad n\\ge0", "differs: the paper has the condition n >= 0"},
    {"row", ROW "=n2^{n-1},\\quad n\\ge2", DIFFERS},
    {"row", ROW "=n2^{n-1},\\quad n=1", DIFFERS},
    {"row", ROW "=n2^{n-1},\\quad k\\ge1", DIFFERS},
    {"row", ROW "=n2^{n-1}" FROM_1 ",\\quad n\\text{ odd}", DIFFERS},
    {"row", ROW "=n2^{n-1}", "differs: the paper has no condition"},
    {"a", A ",\\quad0\\le i\\le s,\\quad a_s=0", DIFFERS},
    {"a", A ",\\quad1\\le i<s,\\quad a_s=0", DIFFERS},
    {"a", A ",\\quad0\\le i<s,\\quad a_0=0", DIFFERS},
    {"a", A ",\\quad0\\le i<s", DIFFERS},
    {"step", CASES("n\\le0", EVEN), DIFFERS},
    {"step", CASES("n<0", "n\\text{ even}"), SAME},
    {"step", CASES("n<0", "n\\ge0\\text{ and }n\\text{ odd}"), DIFFERS},
    {"step", "\\sigma_n=\\begin{cases}0&n<0\\\\n/2&" EVEN "\\end{cases}",
     REFUSED "a def has no domain"},
    {"b", "b_i^{(s)}=\\frac{s-i}sa_i,\\quad i\\ge0", REFUSED "a def has no domain"},
    {"family", "G_{n+1}^{(r)}=G_n^{(r)}+2,\\quad r=1,1", DIFFERS},
    {"family", "G_{n+1}^{(r)}=G_n^{(1)}+2", DIFFERS},
    /* All of the display and all of the claim must be accounted for. */
    {"chain", CHAIN "3\\binom n2<n^2", DIFFERS},
    {"chain", CHAIN "2\\binom n2\\le n^2", DIFFERS},
    {"chain", CHAIN "2\\binom n2", DIFFERS},
    {"chain", CHAIN "2\\binom n2<n^2<n^3", DIFFERS},
    {"family", "G_{n+1}^{(1)}=G_n^{(1)}+2", REFUSED "all that it states is ours, but it lacks"},
    {"square", "(n+3)^2=n^2+6n+9=(n+3)!/n!", REFUSED "no claim states the step"},
    {"square", "(n+3)^2=n^2+6n+9,\\quad n!=1", REFUSED "no claim states the step"},
    {"elsewhere", ROW "=n2^n", REFUSED "no claim has its label"},
    /* What has two readings, or is outside the grammar. */
    {"row", ROW "=1/2n2^n", REFUSED "a factor after a slash"},
    {"row", ROW "=2\\frac12n", REFUSED "a number before a fraction"},
    {"row", ROW "=n!!", REFUSED "!! has two readings"},
    {"row", ROW "={2^n}^2", REFUSED "what follows this power"},
    {"row", ROW "=\\frac n2^n", REFUSED "a fraction needs brackets"},
    {"row", ROW "=1\\,000", REFUSED "the grammar does not have"},
    {"row", ROW "=1\\quad0", REFUSED "a space parts two numbers"},
    {"row", ROW "=[n/2]", REFUSED "these brackets have two readings"},
    {"row", ROW "+k=n", REFUSED "a sum has two readings"},
    {"row", ROW "=g(n)", REFUSED "no notation or declaration has the symbol: g"},
    {"row", ROW "=\\zeta_n", REFUSED "no notation or declaration"},
    {"row", ROW "=n^{(2)}", REFUSED "no notation or declaration"},
    {"row", ROW "=n2^{n-1}\\text{ almost}" FROM_1, REFUSED "no notation or declaration"},
    {"row", ROW "=n2^{n-1}\\pm1" FROM_1, REFUSED "the grammar does not have"},
    {"row", ROW "=(n2^{n-1}]" FROM_1, REFUSED "a bracket is not closed"},
    {"row", ROW "=n\\\\-n=0", REFUSED "this row may be a new statement"},
    {"falling", "f_n(x)=x\\cdots(x-n+1)", REFUSED "dots need two factors"},
    {"falling", "f_n^2(x)=1", REFUSED "a power of a function"},
    {"matrix", "M\\le BCB^T", REFUSED "matrices are compared only by ="},
    {"matrix", "M=BCB^T+1", REFUSED "a matrix stands beside a number"},
    {"energy", "\\|wL\\|^2=0", REFUSED "an operator follows a vector"},
    {"energy", "|w|_K^2=0", REFUSED "no product is declared"},
    {"row", ROW "=n2^{n-1}\\quad(1)" FROM_1, REFUSED "this may be a factor"},
    {"row", ROW "=n2^{n-1}" FROM_1 "\\\\x=y", REFUSED "this may be a condition"},
    {"row", ROW "=\\sqrt[3]n", REFUSED "the grammar does not have a root"},
    {"family", "G_{n+1}^{(r)}=G_n^{(r)}+2,\\quad r\\le2", REFUSED "the members of a family"},
    /* Work is bounded. */
    {"row", ROW "=(n+m+p+q+s+t+1)^{200}", REFUSED "the work is over the limit"},
    {"row", ROW "=n^{1000}", REFUSED "the algebra needs a degree"},
    {"row", ROW "=9^{9^{9^9}}", REFUSED "the work is over the limit"},
};

static lexicon_t *small_lexicon(void) {
    lexicon_t *lexicon = lexicon_of(accepted(program_load(FOLDER "/small.claims", &fault)));
    ck_assert_msg(declarations_read(lexicon, FOLDER, MISSING_IS_FAULT, &fault), "%s",
                  fault.message);
    return lexicon;
}

START_TEST(a_display_of_the_small_suite_has_its_outcome) {
    expect_outcome(small_lexicon(), arena_printf(arena, "eq:%s", SMALL_CASES[_i][0]),
                   SMALL_CASES[_i][1], SMALL_CASES[_i][2]);
}
END_TEST

#define CLAIM "claim \"c\" "
#define GRAM                                                                                       \
    "def t(n, k) = binomial(n, k) notation \"t_{n,k}\"\n"                                          \
    "def g(n) = sum(k, 0, n, t(n, k)) notation unfolded\n"                                         \
    "claim \"ends\" for integer n, N where N >= n show sum(k, 0, N, t(n, k)) = g(n)\n" CLAIM       \
    "for integer n show g(n) = 2^n"
#define FIBONACCI "def F(n) = if n < 2 then n else F(n - 1) + F(n - 2) notation \"F_n\"\n"
#define SQUARES                                                                                    \
    FIBONACCI CLAIM "for integer n where n >= 0 show sum(k, 0, n, F(k)^2) = F(n) * F(n + 1)"
#define RECURRENCE FIBONACCI CLAIM "defines F"
#define FROM_0 "range \"c\" = n >= 0"
#define STARTS "F_0=0,\\quad F_1=1,\\quad "
#define DERIVED "def f(x) = diff(x^3, x) notation \"f(x)\"\n"
#define SLOPE "for symbol x show diff(x^3, x) = 3*x^2"
#define CATALAN "def C(n) = binomial(2*n, n)/(n + 1) notation \"C_n\"\n"
#define GEOMETRIC                                                                                  \
    CLAIM "for integer n for symbol x show sum(k, 0, n, x^k) = (1 - x^(n + 1))/(1 - x)"
#define QUOTIENT "\\sum_{k=0}^nx^k=\\frac{x^{n+1}-1}{x-1},\\quad "
#define BY_PARITY                                                                                  \
    "def e(i) = i! notation \"a_{2i}\"\ndef o(i) = 2^i notation \"a_{2i-1}\"\n"                    \
    "def a(i) = if even(i) then e(i/2) else o((i + 1)/2) notation \"a_{i}\"\n" CLAIM               \
    "defines e, a\nclaim \"d\" defines o, a"
#define DOUBLE "sum(i, 0, n, sum(j, 1, n, binomial(i, j)))"
#define REMAINDER CLAIM "for integer n show mod(n^2, 4) = abs(n - 1)"

/* The claims, their declarations, the display of the label c, and how its outcome starts. */
static const char *const OWN_CASES[][4] = {
    {CLAIM "for integer n, k show (-1)^(n - k) = n!", "", "(-1)^{n+k}=n!", SAME},
    {CLAIM "for symbol n, k show (-1)^(n - k) = n!", "", "(-1)^{n+k}=n!", DIFFERS},
    {CLAIM "for integer n for symbol x show (x^2)^n = n!", "", "x^{2n}=n!", SAME},
    {CLAIM "for symbol x, n show (x^2)^n = n!", "", "x^{2n}=n!", DIFFERS},
    {CLAIM "for integer n show 4^n = gamma(n)", "", "2^{2n}=\\Gamma(n)", SAME},
    {CLAIM "for integer n show (n + 1)! = 2^n", "", "(n+1)n!=2^n", DIFFERS},
    {CLAIM "for generic x where x > 0 show x! = 1", "", "x!=1,\\quad x\\ge1", DIFFERS},
    {CLAIM "for generic x where x > 0 show x! = 1", "", "x!=1,\\quad 0<x", SAME},
    {CLAIM "for integer n, k where n >= 1, 0 <= k <= n show k! = n", "", "k!=n,\\quad n\\ge1",
     REFUSED "its conditions are ours only if"},
    {CLAIM "for integer n, i, j where 0 <= i <= n, 0 <= j <= n show i! = j", "",
     "i!=j,\\quad 0\\le i,j\\le n", SAME},
    {CLAIM "for integer n, N where N <= n show sum(k, 0, N, k!) = n", "",
     "\\sum_{k=0}^\\infty k!=n", DIFFERS},
    {CLAIM "for function f(_) for integer n show f(n) = 0", "symbol $f_n$ = f(n)", "f_n=0", SAME},
    {"def f(n) = n! notation \"f_n\"\n" CLAIM "for function f(_) for integer n show f(n) = 0", "",
     "n!=0", DIFFERS},
    {"def f(n) = n notation \"f_n\"\ndef g(n) = 2 notation \"f_n\"\n" CLAIM "defines f", "",
     "f_n=n", REFUSED "two notations fit"},
    {GRAM, "", "\\sum_{k=0}^\\infty t_{n,k}=2^n", DIFFERS},
    {GRAM, "series \"ends\"", "\\sum_{k=0}^\\infty t_{n,k}=2^n", SAME},
    {GRAM, "defines \"c\" t", "t_{n,k}=\\binom nk", "same: def t"},
    {GRAM, "restates \"c\" \"it is cut off\"", "1=2",
     REFUSED "our claim restates it: it is cut off"},
    {CLAIM "for integer p, n where p >= 1, n >= p show n! = p", "", "n!=p,\\quad p\\le n",
     REFUSED "its conditions are ours only if"},
    {CLAIM "for integer n show n! = 1\nclaim \"d\" for integer n show 2^n = 1", "", "n!=1=2^n",
     "same: claim c, claim d"},
    {CLAIM "for integer s show s! = 2^s", "", "n!=2^n",
     REFUSED "it has the letter n where we have s"},
    {CLAIM "for integer s show s! = 2^s", "symbol $n$ = s", "n!=2^n", SAME},
    {CLAIM "for integer s show s! = 2^s", "", "n!=3^n", DIFFERS},
    {GRAM "\nclaim \"short\" for integer n, N where N >= 0 show sum(k, 0, N, t(n, k)) = g(n)",
     "series \"short\"", "\\sum_{k=0}^\\infty t_{n,k}=2^n", DIFFERS},
    {"def e(i) = i! notation \"a_{2i}\"\ndef o(i) = 2^i notation \"a_{2i-1}\"\n"
     "def a(i) = if even(i) then e(i/2) else o((i + 1)/2) notation \"a_{i}\"\n" CLAIM
     "for integer n show e(n) = 1",
     "", "a_{2n}=1", REFUSED "our claim calls the def for one parity"},
    {"def a(s, i) = if i = s then 0 else i! notation \"a_i\"\n" CLAIM "defines a", "",
     "a_i=i!,\\quad i\\le s-1", REFUSED "a def has no domain"},
    {CLAIM "for integer n show n! = 2\nclaim \"c/other\" for integer n show n! = 1", "", "n!=1",
     "differs: the paper has 1 where claim c has 2"},
    {CLAIM "assume \"words\"", "", "1=1", REFUSED "our claim is in words"},
    /* A sequence is an unknown function, except in the display that defines it. */
    {SQUARES, "", "\\sum_{k=0}^{n}F_k^2=F_nF_{n+1}", "same: claim c"},
    {SQUARES, "", "\\sum_{k=0}^{n}F_k^2=F_nF_{n-1}", DIFFERS},
    {SQUARES, "", "\\sum_{k=0}^{n}F_k^2=F_n(F_n+F_{n-1})", DIFFERS},
    {SQUARES, "symbol $f_n$ = F(n)", "\\sum_{k=0}^{n}f_k^2=f_nf_{n+1}", SAME},
    {RECURRENCE, FROM_0, STARTS "F_n=F_{n-1}+F_{n-2},\\quad n\\ge2", "same: def F"},
    {RECURRENCE, FROM_0, STARTS "F_{n+1}=F_n+F_{n-1}\\quad(n\\ge1)", SAME},
    {RECURRENCE, FROM_0, STARTS "F_n=F_{n-1}+F_{n-3},\\quad n\\ge2", DIFFERS},
    {RECURRENCE, FROM_0, STARTS "F_n=F_{n-1}+F_{n-2},\\quad n\\ge3", DIFFERS},
    {RECURRENCE, FROM_0, "F_0=1,\\quad F_1=1,\\quad F_n=F_{n-1}+F_{n-2},\\quad n\\ge2", DIFFERS},
    {RECURRENCE, FROM_0, "F_0=0,\\quad F_n=F_{n-1}+F_{n-2},\\quad n\\ge2", DIFFERS},
    {RECURRENCE, "", STARTS "F_n=F_{n-1}+F_{n-2},\\quad n\\ge2", REFUSED},
    {RECURRENCE, "range \"c\" = n >= 2", STARTS "F_n=F_{n-1}+F_{n-2},\\quad n\\ge2",
     "differs: the paper has the condition n = 0 where def F has the declared range n >= 2"},
    /* A derivative is never written out. */
    {CLAIM SLOPE, "", "3x^2=3x^2", REFUSED "our formula has a derivative"},
    {CLAIM SLOPE, "", "f'(x)=3x^2", REFUSED "our formula has a derivative"},
    {DERIVED CLAIM "defines f", "", "f(x)=3x^2", REFUSED "our formula has a derivative"},
    {DERIVED CLAIM "for symbol x show f(x) = 3*x^2", "", "f(x)=3x^2", SAME},
    {"claim \"a\" " SLOPE "\nclaim \"b\" for symbol x show x! = 3*x^2", "", "x!=3x^2",
     "same: claim b"},
    {DERIVED CLAIM "show f(1) = 3", "", "f(1)=4", DIFFERS},
    {DERIVED "claim \"d\" show f(1) = 3", "", "f(1)=3", "same: claim d"},
    {FIBONACCI CLAIM "for integer n where n >= 1 show F(n + 1) = F(n) + F(n - 1)", "",
     "F_{n+1}-F_n=F_{n-1}", DIFFERS},
    /* The standard defs that have signs of their own. */
    {REMAINDER, "", "n^2\\bmod4=|n-1|", SAME},
    {REMAINDER, "", "n^2\\bmod3=|n-1|", DIFFERS},
    {REMAINDER, "", "n^2\\bmod4=n-1", DIFFERS},
    {REMAINDER, "", "n\\cdot n\\bmod4=|n-1|", REFUSED "without brackets"},
    {REMAINDER, "", "n^2\\bmod4=|1-n|", SAME},
    {"def mod(a, b) = a - b*ceil(a/b)\n" CLAIM "show mod(1, 2) = -1", "", "1\\bmod2=-1",
     REFUSED "no claim uses the standard `mod`"},
    {"def abs(x) = x\n" CLAIM "show abs(-1) = -1", "", "|-1|=-1",
     REFUSED "no claim uses the standard `abs`"},
    /* A recurrence in another form is not the def, and differs only if it is another recurrence. */
    {RECURRENCE, FROM_0, STARTS "F_{n+1}-F_n=F_{n-1},\\quad n\\ge1",
     REFUSED "it is our recurrence"},
    {RECURRENCE, FROM_0, STARTS "F_{n+1}+F_n=F_{n-1},\\quad n\\ge1", DIFFERS},
    {RECURRENCE, "", "F_1=F_2=1", REFUSED "it gives a value"},
    {RECURRENCE, FROM_0, "F_n=\\begin{cases}0&n=0\\\\1&n=1\\\\F_{n-1}+F_{n-2}&n>1\\end{cases}",
     SAME},
    {RECURRENCE, FROM_0, "F_n=\\begin{cases}0&n=0\\\\2&n=1\\\\F_{n-1}+F_{n-2}&n>1\\end{cases}",
     DIFFERS},
    /* An instance of a def states it only if it reaches each argument. */
    {RECURRENCE, FROM_0, STARTS "F_{2n}=F_{2n-1}+F_{2n-2},\\quad n\\ge1", DIFFERS},
    {CATALAN CLAIM "defines C", "", "C_{n+1}=\\binom{2n+2}{n+1}/(n+2)", SAME},
    {CATALAN CLAIM "defines C", "", "C_{2n}=\\binom{4n}{2n}/(2n+1)", REFUSED "all that it states"},
    /* A label that has moved to another formula of ours. */
    {BY_PARITY, "", "a_{2i}=i!", SAME},
    {BY_PARITY, "", "a_{2i-1}=2^i", DIFFERS},
    {CATALAN "def D(n) = n notation \"D_n\"\n" CLAIM "defines C", "", "D_n=n",
     "differs: the paper has the formula of the def D"},
    /* A step that another claim states only for some n. */
    {CLAIM "for integer n show n! = 2^n\nclaim \"d\" for integer n where n < 2 show n! = 1", "",
     "1=n!=2^n", REFUSED},
    /* A symbol needs no condition to avoid a pole. */
    {GEOMETRIC, "", QUOTIENT "x\\ne1", SAME},
    {GEOMETRIC, "", QUOTIENT "x\\ne-1", DIFFERS},
    {GEOMETRIC, "", QUOTIENT "x=1", DIFFERS},
    /* The order of two sums, unless that is what the claim is about. */
    {CLAIM "for integer n show " DOUBLE " = n", "", "\\sum_{j=1}^n\\sum_{i=0}^n\\binom ij=n", SAME},
    {CLAIM "for integer n show " DOUBLE " = n", "", "\\sum_{j=0}^n\\sum_{i=1}^n\\binom ij=n",
     DIFFERS},
    {CLAIM "for integer n show " DOUBLE " = sum(j, 1, n, sum(i, 0, n, binomial(i, j)))", "",
     "\\sum_{i=0}^n\\sum_{j=1}^n\\binom ij=\\sum_{i=0}^n\\sum_{j=1}^n\\binom ij", DIFFERS},
};

START_TEST(a_display_of_a_suite_of_its_own_has_its_outcome) {
    lexicon_t *lexicon = lexicon_of(parse(OWN_CASES[_i][0]));
    ck_assert_msg(declarations_parse(lexicon, OWN_CASES[_i][1], "d", MISSING_IS_FAULT, &fault),
                  "%s", fault.message);
    expect_outcome(lexicon, "c", OWN_CASES[_i][2], OWN_CASES[_i][3]);
}
END_TEST

/* Two labelled rows, and how the outcome of each starts. */
static const char *const ROW_CASES[][4] = {
    {"n!&=2^n", "&\\le n^n", SAME, SAME},
    {"n!&=2^n", "&<n^n", SAME, DIFFERS},
    {"n!&=2^n", "&\\le n^2", SAME, DIFFERS},
    {"n!&=2^n", "&\\quad(n+1)", REFUSED "it goes on under the next label", REFUSED},
    {"1+{}", "n!&\\le n^n", REFUSED, REFUSED "it goes on from the label before"},
    {"n!&=2^n", "&\\quad+1", REFUSED "it goes on under the next label", REFUSED},
    {"&=2^n", "&\\le n^n", REFUSED "it opens with a relation", REFUSED "it opens with a relation"},
    {"n!&=2^n,\\quad n>0", "&\\le n^n", DIFFERS, REFUSED "it goes on with a display"},
};

START_TEST(a_chain_may_run_over_two_labels) {
    const program_t *program = parse("claim \"a\" for integer n show n! = 2^n\n"
                                     "claim \"b\" for integer n show n! <= n^n");
    const char *source =
        arena_printf(arena, "\\begin{align}%s\\label{a}\\\\%s\\label{b}\\end{align}",
                     ROW_CASES[_i][0], ROW_CASES[_i][1]);
    const comparison_t *comparison = compared(lexicon_of(program), source);
    for (int i = 0; i < 2; i++) {
        const char *outcome = in_words(&comparison->labelled.items[i]);
        ck_assert_msg(starts_with(outcome, ROW_CASES[_i][2 + i]), "%s", outcome);
    }
}
END_TEST

static const char *const BAD_DECLARATIONS[][2] = {
    {"symbal $x$ = 1", "a line starts with one of"},
    {"symbol x = 1", "needs a symbol between $ signs"},
    {"symbol $x = 1", "`$` is missing"},
    {"symbol $x + y$ = 1", "is not a letter with scripts"},
    {"symbol $x$ 1", "`=` and a formula must follow"},
    {"symbol $x$ = 2n", "is not a formula"},
    {"symbol $x$ = h(n)", "no claims file has a def `h`"},
    {"symbol $x$ = t(n)", "`t` takes 2 arguments, not 1"},
    {"vector $x$ = z", "a vector needs a factor"},
    {"matrix $X$ = t(i, j)", "a matrix needs its bounds"},
    {"matrix $X$ from 0 to j = t(i, j)", "cannot have i or j"},
    {"series \"c\"", "the claim must show"},
    {"whole \"d\"", "no claims file has a claim \"d\""},
    {"whole \"c\" more", "`more` follows the end"},
    {"range \"c\" = n", "is not a condition"},
    {"restates \"c\"", "needs its reason"},
    {"restates \"c\" \"\xe9\"", "not valid UTF-8"},
};

START_TEST(a_bad_declaration_is_refused_with_its_line) {
    const char *text = arena_printf(arena, "# A comment.\n\n%s\n", BAD_DECLARATIONS[_i][0]);
    ck_assert(!declarations_parse(lexicon_of(parse(GRAM)), text, "d", MISSING_IS_FAULT, &fault));
    ck_assert_msg(starts_with(fault.message, "d:3:") &&
                      strstr(fault.message, BAD_DECLARATIONS[_i][1]),
                  "%s", fault.message);
}
END_TEST

static const char *repeated(const char *piece, int times) {
    text_t text = {0};
    for (int i = 0; i < times; i++)
        text_add(&text, piece);
    return text_finish(&text, arena);
}

START_TEST(a_huge_display_is_not_compared) {
    const lexicon_t *lexicon = small_lexicon();
    const int deep = 2 * LIMIT_COMPARE_NESTING;
    expect_outcome(lexicon, "eq:row", repeated("n+", LIMIT_COMPARE_TOKENS),
                   REFUSED "it has more than");
    expect_outcome(lexicon, "eq:row",
                   arena_printf(arena, "1=%sn%s", repeated("(", deep), repeated(")", deep)),
                   REFUSED "it nests");
    expect_outcome(lexicon, "eq:row",
                   arena_printf(arena, "1=%sn%s", repeated("{", deep), repeated("}", deep)),
                   REFUSED "it nests");
    expect_outcome(lexicon, "eq:matrix",
                   arena_printf(arena, "M=%sB%s", repeated("(", 30), repeated(")^9", 30)),
                   REFUSED "the work");
}
END_TEST

static const program_t *program_showing(const random_formula_t *formula, const char *text) {
    return program_keep(program_parse(arena_printf(arena, "%s\nclaim \"c\" %s show %s = 987",
                                                   formula->definitions, formula->variables, text),
                                      "random", &fault),
                        arena);
}

static const char *latex_of(const program_t *program) {
    const claim_t *claim = program->claims[0];
    text_t text = {0};
    typeset_expr(&text, display_in_claim(claim->statement, claim, program, arena), MARKUP_LATEX);
    return text_finish(&text, arena);
}

START_TEST(a_printed_formula_is_read_back_as_the_same) {
    random_t random = {(uint64_t)_i};
    for (int i = 0; i < 60; i++) {
        const random_formula_t formula =
            random_formula(&random, i % 2 ? FORMULAS_TOTAL : FORMULAS_PARTIAL, arena);
        const program_t *program = program_showing(&formula, formula.formula);
        ck_assert_msg(program, "%s", fault.message);
        const char *outcome = outcome_of(lexicon_of(program), "c", latex_of(program));
        ck_assert_msg(starts_with(outcome, SAME), "%.1000s\n%.1000s", formula.formula, outcome);
    }
}
END_TEST

/* The text with one digit or sign changed, if it has one. */
static const char *edited(const char *formula, random_t *random) {
    char *text = arena_printf(arena, "%s", formula);
    const long length = (long)strlen(text), start = random_between(random, 0, length - 1);
    for (long i = 0; i < length; i++) {
        char *at = &text[(start + i) % length];
        if (isdigit((unsigned char)*at))
            *at = *at == '1' ? '2' : '1';
        else if (*at == '+' || *at == '-')
            *at = *at == '+' ? '-' : '+';
        else
            continue;
        break;
    }
    return text;
}

/* The evaluator shares no code with the comparison. */
static bool values_differ(const claim_t *one, const claim_t *other) {
    for (slong i = 0; i < 16; i++) {
        const slong point[] = {i % 4, i / 4 - 1};
        const formula_value_t first = formula_value(one->statement->args[0], one, point, arena);
        const formula_value_t second =
            formula_value(other->statement->args[0], other, point, arena);
        if (!same_text(first.text, second.text))
            return true;
    }
    return false;
}

START_TEST(no_change_of_value_stays_the_same) {
    random_t random = {1000 + (uint64_t)_i};
    int changes = 0;
    for (int i = 0; i < 60; i++) {
        const random_formula_t formula = random_formula(&random, FORMULAS_TOTAL, arena);
        const char *text = edited(formula.formula, &random);
        const program_t *ours = program_showing(&formula, formula.formula);
        const program_t *theirs = program_showing(&formula, text);
        if (!theirs || !values_differ(ours->claims[0], theirs->claims[0]))
            continue;
        changes++;
        const char *outcome = outcome_of(lexicon_of(ours), "c", latex_of(theirs));
        ck_assert_msg(!starts_with(outcome, SAME), "%.1000s\n%.1000s", formula.formula, text);
    }
    ck_assert_int_ge(changes, 10);
}
END_TEST

Suite *test_suite(void) {
    enum { SEEDS = 3 };
    Suite *suite = suite_create("compare");
    TCase *cases = tcase_create("compare");
    tcase_set_timeout(cases, 120);
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_loop_test(cases, a_display_of_the_small_suite_has_its_outcome, 0, COUNT(SMALL_CASES));
    tcase_add_loop_test(cases, a_display_of_a_suite_of_its_own_has_its_outcome, 0,
                        COUNT(OWN_CASES));
    tcase_add_loop_test(cases, a_bad_declaration_is_refused_with_its_line, 0,
                        COUNT(BAD_DECLARATIONS));
    tcase_add_loop_test(cases, a_chain_may_run_over_two_labels, 0, COUNT(ROW_CASES));
    tcase_add_test(cases, a_huge_display_is_not_compared);
    tcase_add_loop_test(cases, a_printed_formula_is_read_back_as_the_same, 0, SEEDS);
    tcase_add_loop_test(cases, no_change_of_value_stays_the_same, 0, SEEDS);
    suite_add_tcase(suite, cases);
    return suite;
}
