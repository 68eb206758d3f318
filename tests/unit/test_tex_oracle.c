/* TeX makes the same box of a formula with the paper's macros as it does of our expansion. */
#include <stdlib.h>
#include <string.h>

#include "base/random.h"
#include "document/tool_folder.h"
#include "paper/paper_source.h"
#include "support/fixture.h"

enum { SEEDS = 3, CASES = 120, MACROS = 6, SKIPPED = 77 };

static const char PACKAGES[] = "\\documentclass{article}"
                               "\\usepackage{amsmath,amssymb,mathtools,bm,ifthen,xspace}\n";

typedef struct {
    const char *definitions, *before, *formula; /* `before` stands in a group around the formula */
} oracle_case_t;

typedef LIST(oracle_case_t) oracle_cases_t;

static const char *our_expansion(oracle_case_t sample) {
    const char *source =
        arena_printf(arena, "%s%s\\begin{document}{%s\\begin{equation}%s\\label{a}\\end{equation}}",
                     PACKAGES, sample.definitions, or_empty(sample.before), sample.formula);
    const paper_source_t *paper = paper_source_parse(source, "in.tex", &fault, arena);
    ck_assert_msg(paper, "%s", fault.message);
    tex_formula_t formula = paper->labels.items->formula;
    ck_assert_msg(!formula.failure, "%s\n%.3000s", formula.failure, source);
    tex_written_t written = tex_vocabulary_write(paper->vocabulary, formula.tokens, arena);
    ck_assert_msg(!written.failure, "%s\n%.3000s", written.failure, source);
    return arena_printf(arena, "\\makeatletter %s\\makeatother\\shipout\\hbox{$\\displaystyle %s$}",
                        written.aliases, written.math);
}

/* TeX's listing of each box that the body ships out. */
static names_t boxes_of(const char *definitions, const char *body) {
    static const char START[] = "Completed box being shipped out";
    tool_folder_t tools;
    tool_folder_init(&tools);
    text_t text = {0};
    text_printf(&text,
                "%s\\makeatletter\n%s\\makeatother\\begin{document}\\shipout\\hbox{}"
                "\\showboxdepth=999 \\showboxbreadth=99999 \\tracingoutput=1\n%s\\end{document}\n",
                PACKAGES, definitions, body);
    tool_folder_put(&tools, "boxes", "tex", &text);
    tool_folder_typeset(&tools, "boxes", true);
    tool_folder_get(&text, &tools, "boxes", "log");
    tool_folder_clear(&tools);
    ck_assert_msg(!tools.failed, "%s", tools.fault.message);
    names_t boxes = {0};
    for (char *at = strstr(text_finish(&text, arena), START); at; at = strstr(at, START)) {
        char *box = strchr(at, '\n');
        at = strstr(box, "\n\n");
        *at++ = '\0';
        names_add(&boxes, box, arena);
    }
    return boxes;
}

/* Our side is set in a run of its own, in which none of the paper's macros exists. */
static void expect_same_boxes(const oracle_cases_t *cases) {
    text_t definitions = {0}, theirs = {0}, ours = {0};
    FOR_EACH (sample, *cases) {
        text_printf(&definitions, "%s\n", sample.definitions);
        text_printf(&theirs, "{%s\\shipout\\hbox{$\\displaystyle %s$}}\n", or_empty(sample.before),
                    sample.formula);
        text_printf(&ours, "%s\n", our_expansion(sample));
    }
    names_t expected = boxes_of(text_finish(&definitions, arena), text_finish(&theirs, arena));
    names_t found =
        boxes_of("\\def\\padecertstretch#1{\\def\\arraystretch{#1}}", text_finish(&ours, arena));
    ck_assert_int_eq(expected.count, cases->count);
    ck_assert_int_eq(found.count, cases->count);
    FOR_EACH (sample, *cases)
        ck_assert_msg(same_text(expected.items[sample_index], found.items[sample_index]),
                      "%.1500s\n%.300s\n%.500s\nbecame %.1500s", sample.definitions,
                      or_empty(sample.before), sample.formula, our_expansion(sample));
}

/* The templates below are TeX, but for these capitals after a question mark:
 *   N  the macro's name     F  a formula            A  an argument, braced or one token
 *   M  a macro's use        P  a parameter, if any  S  a macro that stands for a few characters
 *   L  a letter             D  a digit              W  characters for S to stand for */
static const struct {
    const char *definition;
    int parameters;
    const char *uses[3];
} KINDS[] = {
    {"\\newcommand{?N}{?F}", 0, {"?N", "?N{}", "?N % remark\n"}},
    {"\\newcommand*?N[2]{?F?P}", 2, {"?N?A?A", "?N ?A ?A", "?N{}?A"}},
    {"\\newcommand{?N}[2][?L]{?P?F}", 2, {"?N?A", "?N[?L?L]?A", "?N [{?F}] ?A"}},
    {"\\DeclareRobustCommand{?N}[1][]{?F?P}", 1, {"?N", "?N[]", "?N[?A?A]"}},
    {"\\providecommand{?N}[1]{?F}\\providecommand{?N}[1]{?F}", 1, {"?N?A", "?N{?F}", "?N{{?F}}"}},
    {"\\def?N#1#2#3{?F?P}", 3, {"?N?A?A?A", "?N?L?L?L", "?N?A ?A\n?A"}},
    {"\\def?N(#1,#2){?F?P}", 2, {"?N(?A,?A)", "?N({?F}?L, ?A)", "?N(,{?L,?L})"}},
    {"\\def?N#1..#2\\stop{?P?F}", 2, {"?N?A..?A\\stop ", "?N?L.?L...\\stop ", "?N..\\stop "}},
    {"\\def?N#1#{?F?P\\mathbf}", 1, {"?N?L?L{?F}", "?N{?L}", "?N+{}"}},
    {"\\edef?N#1{?S\\noexpand?S#1}", 1, {"?N?A", "?N?L", "?N{}"}},
    {"\\let?N=?S", 0, {"?N", "\\frac?N?N", "x^?N"}},
    {"\\let?N\\frac", 0, {"?N?A?A", "?N?S?L", "?N ?L?S"}},
    {"\\def?N#1{\\def\\inner##1{##1?P##1}\\inner}", 1, {"?N{?L?S}?L", "?N?L?S", "?N{}{?L?L}"}},
    {"\\def?N{\\@ifstar{?F}{?F}}", 0, {"?N", "?N*", "?N *"}},
    {"\\def?N{\\@ifnextchar({?F}{?F}}", 0, {"?N", "?N(", "?N?S"}},
    {"\\def?N#1{\\if\\relax\\detokenize{#1}\\relax?F\\else?F\\fi}", 1, {"?N{}", "?N?A", "?N{ }"}},
    {"\\def?N#1{\\def\\test{#1}\\ifx\\test?S?F\\else?F\\fi}", 1, {"?N{?W}", "?N?A", "?N{}"}},
    {"\\NewDocumentCommand?N{s o m}{\\IfBooleanTF{#1}{?F}{?F}\\IfValueT{#2}{#2}#3}",
     0,
     {"?N*?A", "?N[?L[?L]]?A", "?N * [{?F}]?A"}},
    /* The last default is a digit, as the LaTeX of June 2026 goes wrong after the default c. */
    {"\\NewDocumentCommand{?N}{m O{#1?L} D<>{?D}}{?F#2#3}", 3, {"?N?A", "?N?A<?A>", "?N?A [?L]"}},
    {"\\NewDocumentCommand?N{t+ r() E{_^}{{?D}{?D}}}{\\IfBooleanF#1{?F}#2#3#4}",
     0,
     {"?N+(?A)^?A", "?N(?L(?L))^?A_?A", "?N()"}},
    {"\\DeclareMathOperator{?N}{?L?L-?L}", 0, {"?N", "?N_?L ?L", "?N(?F)"}},
    {"\\DeclareMathOperator*?N{?L\\,?L}", 0, {"?N", "?N_{?F} ?L", "?N\\nolimits^?L ?L"}},
    {"\\DeclarePairedDelimiter?N{|}{\\rangle}", 0, {"?N{-?F}", "?N*?A", "?N[\\Big]?A"}},
    {"\\DeclarePairedDelimiterX?N[2]{(}{)}{#1\\delimsize|#2}",
     0,
     {"?N?A?A", "?N*?A?A", "?N[\\bigg]?A?A"}},
    {"\\newenvironment{?E}[2][?L]{?F\\left(?P}{\\right)?L}",
     2,
     {"\\begin{?E}?A?F\\end{?E}", "\\begin{?E}[?L]?A\\end{?E}", "\\begin {?E}{}?F\\end {?E}"}},
};

static const char *const FORMULAS[] = {
    "?M",
    "?M?F",
    "?F?M",
    "?M ?M",
    "?P?F",
    "?F+?P",
    "?L^?S ?L",
    "?L_{?F}?L",
    "[?L]",
    "*?L",
    "\\frac?A?A",
    "\\binom?S?A",
    "\\sqrt?S",
    "\\sqrt[?L]?A",
    "\\mathbf?S?F",
    "\\bar?S",
    "\\overset?S?A",
    "\\operatorname?S",
    "\\left(?F\\right)",
    "\\text{?L ?S{} \\ifmmode?L\\else?L \\fi${?F}$}",
    "\\ifmmode?F\\else?F\\fi",
    "\\begin{matrix}?L{?F}&\\def?S{?W}?S\\\\?S&?L\\end{matrix}",
    "{\\def?S{?W}?F}?S",
    "\\begingroup\\renewcommand?S{?W}?F\\endgroup?S",
    "\\let?S?S?F",
    "\\ifnum?D<?D ?F\\else?F\\fi",
    "\\ifnum?D=?D\\else?F\\fi",
    "\\uppercase{?L?S}\\romannumeral?D?D?D ?L",
    "\\ifodd?D ?F\\fi",
    "\\ifcase?D ?F\\or?F\\or?L\\else?F\\fi",
    "\\ifx?S?S?F\\else?F\\fi",
    "\\if?S?F\\else?L\\fi",
    "\\ifthenelse{\\equal{?S}{?W}}{?F}{?F}",
    "\\ifthenelse{\\not ?D>?D}{?F}{?L}",
    "\\expandafter\\frac?S",
    "\\csname?C\\endcsname",
    "\\expandafter\\ifx\\csname?C?L\\endcsname\\relax?L\\else?F\\fi",
};

/* Each has two tokens or more, so that TeX finds its arguments after expanding it. */
static const char *const WORDS[] = {"aa", "ab", "xyz", "[a]", "*b", "12"};

typedef struct {
    random_t random;
    const char *prefix; /* of the names in this case */
    int kinds[MACROS];
    int usable;     /* A macro uses only earlier ones, so that its expansion ends. */
    int parameters; /* of the macro that is being defined */
    text_t text;
} generator_t;

static int pick(generator_t *generator, int count) {
    return (int)random_between(&generator->random, 0, count - 1);
}

static void generate(generator_t *generator, const char *template, int macro, int depth);

static void generate_part(generator_t *generator, char part, int macro, int depth) {
    static const char *const ARGUMENTS[] = {"{?F}", "{?F}", "?L", "?S"};
    static const char *const LEAVES[] = {"?L", "?S", "?P", "?L?P"};
    text_t *text = &generator->text;
    if (part == 'N' || part == 'E') {
        text_printf(text, part == 'N' ? "\\%sm%c " : "%sm%c", generator->prefix, 'a' + macro);
    } else if (part == 'S' || part == 'C') {
        text_printf(text, part == 'S' ? "\\%ss%c " : " %ss%c", generator->prefix,
                    'a' + pick(generator, 2));
    } else if (part == 'F' && depth > 0) {
        generate(generator, FORMULAS[pick(generator, pick(generator, 2) ? COUNT(FORMULAS) : 6)],
                 macro, depth - 1);
    } else if (part == 'F') {
        generate(generator, LEAVES[pick(generator, COUNT(LEAVES))], macro, 0);
    } else if (part == 'A') {
        generate(generator, ARGUMENTS[pick(generator, COUNT(ARGUMENTS))], macro, depth);
    } else if (part == 'M' && generator->usable > 0) {
        int used = pick(generator, generator->usable);
        generate(generator, KINDS[generator->kinds[used]].uses[pick(generator, 3)], used, depth);
    } else if (part == 'P' && generator->parameters > 0) {
        text_printf(text, "#%d", 1 + pick(generator, generator->parameters));
    } else if (part == 'W') {
        text_add(text, WORDS[pick(generator, COUNT(WORDS))]);
    } else if (part == 'D') {
        text_printf(text, "%d", pick(generator, 4));
    } else {
        text_printf(text, "%c", 'a' + pick(generator, 26));
    }
}

static void generate(generator_t *generator, const char *template, int macro, int depth) {
    bool after_word = false;
    for (const char *at = template; *at; at++) {
        if (*at != '?') {
            after_word = *at == '\\' || (after_word && *at >= 'A' && *at <= 'z' && *at != '[');
            text_add_bytes(&generator->text, at, 1);
            continue;
        }
        if (after_word)
            text_add(&generator->text, " ");
        after_word = false;
        generate_part(generator, *++at, macro, depth);
    }
    if (after_word)
        text_add(&generator->text, " ");
}

static oracle_case_t random_case(generator_t *generator, int number) {
    static const char *const BEFORE[] = {"", "\\def?S{?W}", "{\\def?S{?W}}",
                                         "{\\def?S{?W}\\gdef?S{?W}}",
                                         "\\def?S{?W}{\\xdef?S{?S?L}}"};
    oracle_case_t sample;
    generator->prefix = arena_printf(arena, "zz%c%c", 'a' + number / 26, 'a' + number % 26);
    for (int letter = 'a'; letter <= 'b'; letter++) {
        text_printf(&generator->text, "\\def\\%ss%c", generator->prefix, letter);
        generate(generator, "{?W}", 0, 0);
    }
    for (int macro = 0; macro < MACROS; macro++) {
        int kind = pick(generator, COUNT(KINDS));
        generator->kinds[macro] = kind;
        generator->usable = macro;
        generator->parameters = KINDS[kind].parameters;
        generate(generator, KINDS[kind].definition, macro, 1);
        text_add(&generator->text, "\n");
    }
    sample.definitions = text_finish(&generator->text, arena);
    generator->usable = MACROS;
    generator->parameters = 0;
    generate(generator, BEFORE[pick(generator, COUNT(BEFORE))], 0, 0);
    sample.before = text_finish(&generator->text, arena);
    generate(generator, "?M?F?M", 0, 2);
    sample.formula = text_finish(&generator->text, arena);
    return sample;
}

START_TEST(random_macros_expand_as_in_tex) {
    generator_t generator = {.random = {(uint64_t)_i}};
    oracle_cases_t cases = {0};
    for (int number = 0; number < CASES; number++)
        LIST_ADD(cases, random_case(&generator, number), arena);
    expect_same_boxes(&cases);
}
END_TEST

/* All are defined in one run of TeX, so none may use a name that another changes. */
static oracle_case_t IDIOMS[] = {
    {"\\let\\oldphi\\phi \\let\\phi\\varphi \\let\\varphi\\oldphi", .formula = "\\phi+\\varphi"},
    {"\\let\\oldvec\\vec \\renewcommand{\\vec}[1]{\\oldvec{\\bm{#1}}}", .formula = "\\vec x_1"},
    {"\\let\\Re\\relax \\DeclareMathOperator{\\Re}{Re}", .formula = "\\Re z"},
    {"\\providecommand{\\binom}[2]{#1}", .formula = "\\binom nk"},
    {"\\DeclarePairedDelimiter\\abs{\\lvert}{\\rvert} \\let\\oldabs\\abs"
     "\\def\\abs{\\@ifstar{\\oldabs}{\\oldabs*}}",
     .formula = "\\abs{\\frac12}^2 \\abs*{\\frac12}"},
    {"\\providecommand\\given{} \\DeclarePairedDelimiterXPP\\Prob[1]{\\mathbb{P}}(){_0}"
     "{\\renewcommand\\given{\\nonscript\\:\\delimsize\\vert\\nonscript\\:\\mathopen{}}#1}",
     .formula = "\\Prob{A\\given B} \\Prob*{\\frac AB \\given C} \\given"},
    {"\\def\\R{\\ifmmode\\mathbb R\\else$\\mathbb R$\\fi} "
     "\\newcommand\\N{\\ensuremath{\\R}\\xspace}",
     .formula = "\\R \\text{ in \\R\\ or \\N and \\(\\R\\)} \\mbox{\\R}"},
    {"\\newcommand\\then[1]{#1 then }", .formula = "\\text{\\then\\ldots\\then{ } a~b}"},
    {"\\newcommand\\indep{\\protect\\mathpalette{\\protect\\twice}{\\perp}}"
     "\\def\\twice#1#2{\\mathrel{\\rlap{$#1#2$}\\mkern2mu{#1#2}}}",
     .formula = "A \\indep B_{C \\indep D}"},
    {"\\def\\barred#1#2{{\\setbox0=\\hbox{$\\m@th#1{#2}{\\int}$}\\vcenter{\\hbox{$#2$}}\\kern-."
     "5\\wd0}}",
     .formula = "\\barred\\displaystyle-\\!\\int f"},
    {"\\def\\overlay#1{\\vtop{\\baselineskip\\z@skip\\lineskiplimit-\\maxdimen"
     "\\ialign{\\hfil$##$\\hfil\\cr#1\\crcr}}}",
     .formula = "\\overlay{\\cup\\cr\\cdot}"},
    {"\\newcommand\\eats[2][]{#2\\maybe} \\newcommand\\maybe[1][]{#1}"
     "\\NewDocumentCommand\\keeps{m o}{#1}",
     .formula = "\\text{\\eats{a} b \\keeps{c} d}"},
    {"\\newcommand{\\vast}{\\bBigg@{3}}", .formula = "\\vast( x \\vast)"},
    {"\\newcommand*\\dif{\\mathop{}\\!\\mathrm{d}}", .formula = "\\int f \\dif x"},
    {"\\newcommand\\sub[1]{\\ifx\\relax#1\\relax\\else_{#1}\\fi}"
     "\\newcommand\\up[1]{\\ifx&#1&\\else^{#1}\\fi}",
     .formula = "x\\sub{}\\up{} y\\sub{ab}\\up{cd}"},
    {"\\newenvironment{smat}{\\left[\\smallmatrix}{\\endsmallmatrix\\right]}",
     .formula = "\\begin{smat} 1 & 2 \\\\ 3 & 4 \\end{smat}"},
    {"\\newenvironment{amat}[1]{\\left(\\begin{array}{@{}*{#1}{c}|c@{}}}{\\end{array}\\right)}",
     .formula = "\\begin{amat}{2} 1 & 2 & 3 \\\\[2pt] \\hline 4 & 5 & 6 \\end{amat}"},
    {"\\def\\lb{\\lbrace} \\def\\br{[x]}",
     .formula = "\\bigl\\lb \\begin{aligned}\\br&=1\\\\\\br&=2\\end{aligned} \\left\\lb x\\right."},
    {"\\newcommand\\pick[1]{\\@ifundefined{#1}{0}{\\csname #1\\endcsname}}",
     .formula = "\\pick{alpha}\\pick{nosuchname}\\ifdefined\\beta 1\\fi"},
    {"\\let\\oldleft\\left \\let\\oldright\\right",
     "\\def\\left{\\mathopen{}\\mathclose\\bgroup\\oldleft}"
     "\\def\\right{\\aftergroup\\egroup\\oldright}",
     "\\sin\\left(\\frac12\\right)^2"},
    {"\\newcommand\\upper[1]{\\mathrm{\\uppercase\\expandafter{\\romannumeral#1}}}"
     "\\newcommand\\Upper[1]{\\expandafter\\@slowromancap\\romannumeral #1@}",
     .formula = "\\upper{1994}+\\Upper{449}+\\romannumeral 3888+\\number-007"},
    {"", "\\renewcommand\\arraystretch{2}",
     "\\begin{pmatrix}1\\\\2\\end{pmatrix}{\\def\\arraystretch{3}\\begin{matrix}3\\end{matrix}}"},
    {"", "\\def~{\\tilde}", "~x + \\text{caf\xc3\xa9}"},
};

START_TEST(common_idioms_expand_as_in_tex) {
    expect_same_boxes(&(oracle_cases_t){IDIOMS, COUNT(IDIOMS)});
}
END_TEST

static bool has_tex(void) {
    tool_folder_t tools;
    tool_folder_init(&tools);
    tool_folder_run(&tools, (const char *const[]){"kpsewhich", "mathtools.sty", NULL});
    tool_folder_clear(&tools);
    return !tools.failed;
}

Suite *test_suite(void) {
    if (!has_tex()) {
        puts("needs pdflatex with mathtools");
        exit(SKIPPED);
    }
    Suite *suite = suite_create("tex_oracle");
    TCase *cases = tcase_create("all");
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_test(cases, common_idioms_expand_as_in_tex);
    tcase_add_loop_test(cases, random_macros_expand_as_in_tex, 0, SEEDS);
    suite_add_tcase(suite, cases);
    return suite;
}
