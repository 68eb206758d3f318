/* What a paper's display expands to, and each reason for which TeX is not given it. */
#include <string.h>

#include "base/limits.h"
#include "paper/paper_source.h"
#include "support/fixture.h"

/* What TeX would be given of the paper's last display, or why it is given nothing. */
static tex_written_t written_from(const char *preamble, const char *formula) {
    const char *source = arena_printf(arena, "%s\\[\\label{a}%s\\]", preamble, formula);
    const paper_source_t *paper = paper_source_parse(source, "in.tex", &fault, arena);
    ck_assert_msg(paper, "%s", fault.message);
    tex_formula_t expanded = paper->labels.items[paper->labels.count - 1].formula;
    if (expanded.failure)
        return (tex_written_t){.failure = expanded.failure};
    return tex_vocabulary_write(paper->vocabulary, expanded.tokens, arena);
}

typedef struct {
    const char *preamble, *formula, *expected;
} display_example_t;

static const display_example_t ACCEPTED[] = {
    {"\\def\\a{xy}", "\\frac\\a2^\\a", "\\frac {xy}2^xy"},
    {"\\def\\openin#1{#1}", "\\openin{x}", "x"},
    {"\\def\\unused{\\openin{x}}", "x\\tag*{\\openin{x}}\\nonumber", "x"},
    {"\\def\\empty{0}\\def\\index{i}", "\\index\\notag", "i"},
    {"\\DeclarePairedDelimiter\\at.|", "\\at f", "\\begingroup f\\mathclose |\\endgroup"},
    {"\\def\\h{^}", "x\\h{\\h2}", "x^{^2}"},
    {"\\usepackage{bm}", "\\bm x", "\\bm x"},
    {"\\usepackage{diffcoeff}", "\\diff{x^2}{x}", "\\diff {x\\sp 2}{x}"},
    {"\\providecommand\\bm[1]{#1}", "\\bm x", "x"},
    {"\\def\\a{1}{\\def\\a{2}}", "\\a", "1"},
    {"\\def\\a{1}\\[\\def\\a{2}\\label{b}\\]", "\\a", "1"},
    {"\\def\\a{\\a}\\[{\\ifx aa\\a\\label{b}\\]", "x", "x"},
    {"", "\\resizebox*{2cm}{!}{$x$}\\eqref{a_b}", "\\mbox {$x$}(\\ref {a_b})"},
};

START_TEST(displays_are_expanded) {
    tex_written_t written = written_from(ACCEPTED[_i].preamble, ACCEPTED[_i].formula);
    ck_assert_msg(!written.failure, "%s", written.failure);
    char *math = arena_printf(arena, "%s", written.math);
    ck_assert_str_eq(text_cut_line(&math), ACCEPTED[_i].expected);
}
END_TEST

static const display_example_t REFUSED[] = {
    /* Commands that are not listed, however they are spelt. */
    {"", "\\openin1=x", "\\openin is neither"},
    {"", "\\catcode`\\|=0 |input x", "\\catcode is neither"},
    {"", "\\csname @@input\\endcsname x", "\\@@input is neither"},
    {"", "\\csname alpha\\string\\openin\\endcsname", "\\alpha\\openin is neither"},
    {"", "\\csname x\\string\\openin @declared\\endcsname", "declared is neither"},
    {"\\let\\alpha\\openin", "\\alpha", "\\openin is neither"},
    {"\\def~{\\openin}", "~", "\\openin is neither"},
    {"", "\\begin{input}{x}\\end{input}", "\\begin{input} is neither"},
    {"\\usepackage{tikz-cd}", "\\begin{tikzcd}\\end{tikzcd}", "\\begin{tikzcd} is neither"},
    {"", "\\bm x", "\\bm is neither"},
    {"", "\\padecertship", "\\padecertship is neither"},
    /* Characters from which TeX would make a command or a comment. */
    {"", "^^5cinput x", "notation ^^"},
    {"", "\\^^69nput x", "notation ^^"},
    {"\\def\\a{x}\\def\\a{^^5c}", "\\a", "In the definition of \\a: TeX's notation ^^"},
    {"\\def\\h{^}", "\\h\\h5cinput x", "two ^ in a row"},
    {"\\let\\h=^", "\\^\\h 69nput x", "two ^ in a row"},
    {"", "\\string\\openin", "prints \\ through"},
    {"", "\\csname\\endcsname input x", "byte 0x5C"},
    {"", "\\expandafter\\empty\\string\\%", "through \\string"},
    {"", "a\rb", "byte 0x0D"},
    {"", "\\text{\xe9}", "byte 0xE9"},
    {"", "{x", "braces do not match"},
    {"", "\\bgroup}x{\\egroup", "braces do not match"},
    {"", "$\\egroup x\\hbox\\bgroup$", "a group that it did not open"},
    /* Limits. */
    {"\\def\\a{\\a}", "\\a", "too many steps"},
    {"\\def\\a{x\\a\\a}", "\\a", "too many steps"},
    {"\\def\\a#1{\\a{#1#1}}", "\\a x", "too many steps"},
    {"\\def\\a{\\csname\\a}", "\\a", "expansions are nested too deeply"},
    {"\\def\\a{\\bgroup\\a}", "\\a", "groups are nested too deeply"},
    {"\\def\\a{\\ifmmode\\a}", "\\a", "conditionals are nested too deeply"},
    /* What is not read, or is wrong in TeX too. */
    {"\\def\\a#1{}", "{\\a}", "argument of a macro is missing"},
    {"\\def\\a#1.{}", "\\a x", "argument of a macro is missing"},
    {"\\def\\a(#1){}", "\\a x", "does not match its definition"},
    {"\\def\\a#1{#2}", "\\a x", "uses #2"},
    {"\\def\\a#2{}", "\\a x", "not numbered in order"},
    {"\\newcommand\\a[x]{}", "\\a", "is not a digit"},
    {"\\NewDocumentCommand\\a{v}{}", "\\a", "argument type v is not read"},
    {"\\NewDocumentCommand\\a{mmmmmmmmmm}{}", "\\a", "more than nine"},
    {"", "\\global\\setbox0\\hbox{}", "\\global is applied to \\setbox"},
    {"", "\\def x{}", "no command"},
    {"", "\\ifx ab", "has no \\fi"},
    {"", "\\ifx aa", "has no \\fi"},
    {"", "\\ifdim1pt>0pt a\\else b\\fi", "belongs to no conditional"},
    {"", "\\ifx ab\\ifdim1pt>0pt a\\else b\\fi\\fi", "\\ifdim is not read"},
    {"", "\\ifnum x=1 \\fi", "not given in digits"},
    {"", "\\ifnum1+1=2 \\fi", "has no <, = or >"},
    {"", "\\if\\thepage1 \\fi", "depends on \\thepage"},
    {"", "\\expandafter\\label\\the\\jot", "applied to \\the"},
    {"", "\\ifthenelse{1=2 \\or 1=1}{a}{b}", "compound test"},
    {"", "\\begin{\\alpha}", "not plain text"},
    {"", "\\begin{empheq}[box=\\fbox]{align}\\end{empheq}", "options of empheq"},
};

START_TEST(displays_are_refused) {
    const char *failure = or_empty(written_from(REFUSED[_i].preamble, REFUSED[_i].formula).failure);
    ck_assert_msg(strstr(failure, REFUSED[_i].expected), "%s: '%s'", REFUSED[_i].formula, failure);
}
END_TEST

START_TEST(the_whole_paper_has_a_limit) {
    text_t loops = {0};
    text_add(&loops, "\\def\\a{\\a}");
    for (int i = 0; i < LIMIT_PAPER_TOTAL_STEPS / LIMIT_PAPER_STEPS; i++)
        text_add(&loops, "\\edef\\b{\\a}");
    const char *failure = written_from(text_finish(&loops, arena), "x").failure;
    ck_assert_ptr_nonnull(strstr(or_empty(failure), "steps in all"));
}
END_TEST

START_TEST(begin_cannot_be_parted_from_its_name) {
    tex_written_t written = written_from("", "\\phantom\\begin{matrix}\\end{matrix}");
    ck_assert_ptr_null(strstr(or_empty(written.math), "\\begin"));
    ck_assert_ptr_nonnull(strstr(or_empty(written.aliases), "{\\begin{matrix}}"));
}
END_TEST

static const char *const DECLARATIONS[][2] = {
    {"\\DeclareMathSymbol{\\input}{\\mathbin}{AMSa}{\"39}",
     "\\DeclareMathSymbol {\\input@declared }{\\mathbin }{AMSa}{\"39}"},
    {"\\definecolor{a}{rgb}{0.1, 0, 1}", "\\definecolor {a}{rgb}{0.1, 0, 1}"},
    {"\\definecolor{\\input}{rgb}{0,0,0}", NULL},
    {"\\DeclareMathAlphabet\\a{\\input}{a}{m}{n}", NULL},
    {"\\DeclareMathAlphabet{\\a}{U}{/../a}{m}{n}", NULL},
    {"\\DeclareSymbolFont{a}{U}{^^5c}{m}{n}", NULL},
    {"\\input{a}", NULL},
};

START_TEST(declarations_hold_only_names_and_numbers) {
    ck_assert_pstr_eq(tex_vocabulary_write_declaration(DECLARATIONS[_i][0], arena),
                      DECLARATIONS[_i][1]);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("tex_macros");
    TCase *cases = tcase_create("all");
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_loop_test(cases, displays_are_expanded, 0, COUNT(ACCEPTED));
    tcase_add_loop_test(cases, displays_are_refused, 0, COUNT(REFUSED));
    tcase_add_test(cases, the_whole_paper_has_a_limit);
    tcase_add_test(cases, begin_cannot_be_parted_from_its_name);
    tcase_add_loop_test(cases, declarations_hold_only_names_and_numbers, 0, COUNT(DECLARATIONS));
    suite_add_tcase(suite, cases);
    return suite;
}
