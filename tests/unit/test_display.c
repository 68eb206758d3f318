/* What a page shows: notations, unfolding, norms, mathematics in titles, and the words of a proof.
 */
#include <string.h>

#include "base/random.h"
#include "points/integer_point.h"
#include "print/plain.h"
#include "print/shorthand.h"
#include "print/shown_formula.h"
#include "print/tidy.h"
#include "report/conditions.h"
#include "report/proof_steps.h"
#include "results/reparse.h"
#include "support/fixture.h"

/* Without the spaces, which TeX ignores. */
static const char *squeezed(text_t *text) {
    char *start = text_finish(text, arena), *end = start;
    for (const char *next = start; *next; next++) {
        if (strncmp(next, "\\,", 2) == 0)
            next++;
        else if (*next != ' ')
            *end++ = *next;
    }
    *end = '\0';
    return start;
}

static const char DEFS[] = "def m(s, i, j) = s*i + j notation \"mu_{i,j}\"\n"
                           "def even_m(i) = i notation \"cal C_{2i}^{(1)}\"\n"
                           "def plus(a, b) = a + b notation \"a + b\"\n"
                           "def total(n) = sum(k, 0, n, k*n) notation unfolded\n"
                           "def semi(x, y) = -x - y\n"
                           "def P(z) = 1 + z\n"
                           "def square(a) = a*a\n"
                           "def c = 3\n"
                           "def times_c(a) = c*a notation unfolded\n"
                           "def b(i) = i notation \"b_i\"\n"
                           "def first_b = b(1) notation unfolded\n"
                           "def fixed = 2 notation \"B_k\"\n"
                           "def twice(a) = sum(k, 1, 2, a) notation unfolded\n"
                           "def r(n, x) = if n = 0 then x else r(n - 1, x)^2 notation \"R_n(x)\"\n"
                           "def u(n) = if n = 0 then 1 else 2*u(n - 1)\n"
                           "def next_u(n) = u(n + 1) notation unfolded\n"
                           "def slope(x) = diff(P(x), x) notation unfolded\n"
                           "def bend(n, x) = diff(diff(r(n, x), x), x) notation unfolded\n";

#define D_DX "\\frac{\\mathrm{d}}{\\mathrm{d}x}"
#define BARS(inside) "\\mathopen{}\\left|" inside "\\right|\\mathclose{}"

static const char *const SHOWN[][2] = {
    {"for integer s, k show m(s, k, k + 1) = 0", "{\\mu}_{k,k+1}=0"},
    {"for integer s show m(s - 1, 0, 1) = 0", "{\\mu}_{0,1}[s\\mapstos-1]=0"},
    {"for integer n show m(n, 0, 1) = 0", "{\\mu}_{0,1}[s\\mapston]=0"},
    {"for integer n show even_m(n) = even_m(1)",
     "{\\mathcal{C}}_{2n}^{(1)}={\\mathcal{C}}_{2(1)}^{(1)}"},
    {"for integer n show n * plus(n - 1, n) = 0", "n((n-1)+n)=0"},
    {"for integer k show total(k) = 0", "\\sum_{l=0}^{k}lk=0"},
    {"for operator x, y show P(x) * P(y) <= 2*x*y",
     "\\|P(\\tauL)w{\\|}^{2}\\le2\\|\\tauLw{\\|}^{2}"},
    {"for operator x, y show semi(x, y) >= 0", "\\tau|w{|}_{L}^{2}\\ge0"},
    {"for operator x, y show y = 3*x*semi(x, y)",
     "\\langlew,\\tauLv\\rangle=3\\tau[\\tauLw,v{]}_{L}"},
    {"for operator x, y show (x + y)^2 = 0", "{(x+y)}^{2}=0"},
    {"for operator x, y for integer w show x*y = w", "xy=w"},
    {"for operator x, y show square(sum(k, 0, 1, x^k*y^k)) = 0",
     "\\sum_{k=0}^{1}\\sum_{l=0}^{1}\\|{(\\tauL)}^{l}{(\\tauL)}^{k}w{\\|}^{2}=0"},
    {"for integer c show times_c(c) = 0", "3c=0"},
    {"for function b(_) show b(2) = first_b", "{b}_{2}=1"},
    {"show twice(fixed) = 4", "\\sum_{l=1}^{2}{B}_{k}=4"},
    {"for integer x1, x_1 show x1 = x_1", "{x}_{1}=\\mathrm{x\\_1}"},
    {"for symbol z show invertible(P(z))", "P(\\tauL)\\text{isinvertible}"},
    {"for integer n show r(n + 1, 2) = 0", "{R}_{n+1}(2)=0"},
    {"for integer u show next_u(u) = 0", "{u}^{\\mathrm{def}}(u+1)=0"},
    {"for symbol x show x*diff(x + 1, x) = diff(2*x, x)", "x" D_DX "(x+1)=" D_DX "(2x)"},
    {"for symbol x show diff(x^2, x)*x = 0",
     "\\mathopen{}\\left(" D_DX "{x}^{2}\\right)\\mathclose{}x=0"},
    {"for symbol x, y show diff(diff(y, x), y) = 0",
     "\\frac{\\mathrm{d}}{\\mathrm{d}y}" D_DX "y=0"},
    {"show slope(1) = 0", D_DX "P(x)\\biggr|_{x=1}=0"},
    {"for symbol x show x*slope(1) = 0", "x\\frac{\\mathrm{d}}{\\mathrm{d}t}P(t)\\biggr|_{t=1}=0"},
    {"for symbol x show bend(3, -x) = 0",
     "\\frac{{\\mathrm{d}}^{2}}{\\mathrm{d}{t}^{2}}{R}_{3}(t)\\biggr|_{t=-x}=0"},
    {"for integer n show abs(n - 1)^2 = 0", "{" BARS("n-1") "}^{2}=0"},
    {"for integer n show mod(n + 1, 2*n) = mod(n, 2)", "(n+1)\\bmod(2n)=n\\bmod2"},
    {"for integer n show mod(n, 2) + 1 = -mod(n, 3)", "(n\\bmod2)+1=-(n\\bmod3)"},
};

START_TEST(a_claim_is_shown_in_its_notation) {
    const program_t *program = parse(arena_printf(arena, "%sclaim \"c\" %s", DEFS, SHOWN[_i][0]));
    text_t text = {0};
    typeset_expr(&text, display_claim(program->claims[0], program, arena).statement, MARKUP_LATEX);
    ck_assert_str_eq(squeezed(&text), SHOWN[_i][1]);
}

static const char *const DEFINITIONS[][2] = {
    {"f(n) = if n = -1 then 0 else if n = 0 then n + 1 else n*f(n - 2) notation \"a_n\"",
     "{a}_{-1}=0,\\\\allowbreak\n{a}_{0}=0+1,\\\\allowbreak\n\\text{andotherwise}{a}_{n}=n{a}_{n-"
     "2}"},
    /* A case that an earlier one may take away must not become an equation. */
    {"f(n) = if n = 0 then 1 else if n = 0 then 2 else f(n - 1)",
     "f(0)=1,\\\\allowbreak\n\\text{andotherwise}f(n)=\\begin{cases}\\displaystyle2&\\text{if}n=0"
     "\\\\[1ex]\\displaystylef(n-1)&\\text{otherwise}\\end{cases}"},
    {"f(n) = if n < 1 then 1 else if n = 0 then 2 else f(n - 1)",
     "f(n)=\\begin{cases}\\displaystyle1&\\text{if}n<1\\\\[1ex]\\displaystyle2&\\text{if}n=0"
     "\\\\[1ex]\\displaystylef(n-1)&\\text{otherwise}\\end{cases}"},
    /* Certificates that have a user's own def of this name keep their text. */
    {"mod(a, b) = a - b", "\\mathrm{mod}(a,b)=a-b"},
};

START_TEST(a_recursive_def_is_shown_with_its_first_values) {
    text_t text = {0};
    typeset_definition(&text,
                       parse(arena_printf(arena, "def %s", DEFINITIONS[_i][0]))->definitions[0],
                       MARKUP_LATEX);
    ck_assert_str_eq(squeezed(&text), DEFINITIONS[_i][1]);
}

START_TEST(a_notation_is_part_of_the_text_of_its_def) {
    text_t first = {0}, second = {0};
    print_program(&first, parse(DEFS));
    print_program(&second, parse(text_string(&first)));
    ck_assert(strstr(first.bytes, " notation \"mu_{i,j}\"\n") &&
              strstr(first.bytes, " unfolded\n"));
    ck_assert_str_eq(text_finish(&first, arena), text_finish(&second, arena));
    ck_assert(!program_parse("def f = 1 notation \"\"", "in", &fault));
    ck_assert(strstr(fault.message, "in:1:20: a notation has from 1 to"));
    ck_assert(!program_parse("def f = 1 notation folded", "in", &fault));
    ck_assert(strstr(fault.message, "`unfolded`, or a notation in quotes"));
    parse("def notation = 1\ndef f(unfolded) = notation * unfolded\n  notation \"f\"");
}

static const char *const PROSE[][2] = {
    {"a `z^(2s) <= beta_k` $", "a\\({z}^{2s}\\le{\\beta}_{k}\\)\\$"},
    {"`u^{(k)} cal Q^-1`", "\\({u}^{(k)}{\\mathcal{Q}}^{-1}\\)"},
    {"`x_1_2`", "\\({x}_{1}\\text{\\_}2\\)"},
    {"`%}`", "\\(\\text{\\%}\\text{\\}}\\)"},
    {"`$x`", "{}`\\$x{}`"},
};

START_TEST(mathematics_stands_between_backticks) {
    text_t text = {0};
    shorthand_prose(&text, PROSE[_i][0], MARKUP_LATEX);
    ck_assert_str_eq(squeezed(&text), PROSE[_i][1]);
    ck_assert_str_eq(shorthand_plain("`cal Q(tau L)` and tau`", arena), "Q(τ L) and tau`");
}

static int count_of(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)) != NULL; text += strlen(part))
        count++;
    return count;
}

START_TEST(any_text_stays_text) {
    static const char *const PIECES[] = {"`", "`",       "{", "}", "(", ")",        "^",
                                         "_", "\\input", "$", "%", "&", "<script>", "cal ",
                                         "A", "-",       "1", "é", " ", "||"};
    random_t random = {13};
    for (int round = 0; round < 2000; round++) {
        text_t typed = {0}, latex = {0}, html = {0};
        for (int i = 0; i < 24; i++)
            text_add(&typed, PIECES[random_next(&random) % (unsigned)COUNT(PIECES)]);
        const char *words = text_finish(&typed, arena);
        shorthand_prose(&latex, words, MARKUP_LATEX);
        shorthand_prose(&html, words, MARKUP_MATHML);
        const char *tex = text_finish(&latex, arena), *page = text_finish(&html, arena);
        ck_assert_msg(!strstr(tex, "\\input") && !strstr(page, "<script"), "%s", words);
        ck_assert_int_eq(count_of(tex, "{") - count_of(tex, "\\{"),
                         count_of(tex, "}") - count_of(tex, "\\}"));
        ck_assert_int_eq(count_of(tex, "%") + count_of(tex, "$") + count_of(tex, "&"),
                         count_of(tex, "\\%") + count_of(tex, "\\$") + count_of(tex, "\\&"));
        ck_assert_int_eq(count_of(page, "<"), 2 * count_of(page, "</"));
    }
}

static const char *as_text(const expr_t *expr) {
    text_t text = {0};
    print_expr(&text, expr);
    return text_finish(&text, arena);
}

static const char *const TIDY[][2] = {
    {"4 * (i/2) - 1", "2*i - 1"},       {"(2 * (j/2))!", "j!"},
    {"1 - (p - s) - 1", "s - p"},       {"-(n + 1) + 2*n - n", "-1"},
    {"s + 1/2 - p", "s + 1/2 - p"},     {"f(n + 1 - 1, n*n)", "f(n, n*n)"},
    {"(n + 1)/0 - 0", "(n + 1)/0 - 0"},
};

START_TEST(linear_parts_are_collected) {
    const expr_t *tidy = expr_tidy(reparse(TIDY[_i][0], arena), arena);
    ck_assert_str_eq(as_text(tidy), as_text(reparse(TIDY[_i][1], arena)));
}

START_TEST(side_conditions_are_said_once) {
    const program_t *program =
        parse("def den(n) = n * (n + 2) notation unfolded\nclaim \"c\" for integer n show n = n");
    pair_t stored[] = {{"(2 * (n/2))! is off the poles", "a"},
                       {"n! is off the poles", "a"},
                       {"3! is off the poles", "a"},
                       {"2^n * n! * den(n + 1) is not 0", "b"},
                       {"n + 3 is not 0", "b"},
                       {"\"d\"(n) is within", "c"}};
    const proof_record_t proof = {.conditions = {stored, COUNT(stored)}};
    const conditions_t conditions =
        conditions_simplified(&proof, program->claims[0], program, arena);
    text_t text = {0};
    FOR_EACH (condition, conditions)
        text_printf(&text, "%s %s|", condition.text, condition.holds);
    ck_assert_str_eq(text_finish(&text, arena),
                     "n! is off the poles|n + 1 is not 0|n + 3 is not 0|\"d\"(n) is within |");
}

START_TEST(each_step_has_its_case_its_range_and_its_factor) {
    const program_t *program = parse(
        "claim \"a\" for integer k show k + k = 2*k\n"
        "claim \"b\" for integer n show n = n\n"
        "  using (if n < 1 then 0 else -sum(j, 1, n, j * \"a\"(j - 1))/2) + telescope(k, 0, n, k)");
    const proof_steps_t steps = steps_of(program->claims[1], &(proof_record_t){0}, arena);
    text_t text = {0};
    FOR_EACH (equation, steps.equations)
        FOR_EACH (part, equation)
            text_add(&text, part.formula ? as_text(part.formula)
                            : part.cited ? part.cited->id
                                         : part.words);
    ck_assert_str_eq(
        text_finish(&text, arena),
        "If n >= 1, summed over j = 1 to n: 2*j - 2 = 2*j - 2, by a; subtracted, times "
        "1/2 * j.sum(k, 0, n, 1) = n + 1, a telescoping sum.");
}

START_TEST(an_unfolded_derivative_names_no_def_of_the_reader) {
    const expr_t *call = parse("def f(x, y) = diff(x + y, x)")->definitions[0]->body;
    ck_assert_str_eq(as_text(expr_unfold(call, arena)), "1 + 0 * (x + y)");
    text_t text = {0};
    typeset_expr(&text, display_expr(expr_unfold(call, arena), NULL, arena), MARKUP_LATEX);
    ck_assert_str_eq(squeezed(&text), "1+0(x+y)");
}

static const char *in_words(const sentence_t *sentence) {
    text_t text = {0};
    FOR_EACH (part, *sentence)
        text_add(&text, part.formula ? as_text(part.formula) : part.words);
    return text_finish(&text, arena);
}

START_TEST(a_recurrence_is_explained_whether_typed_or_found) {
    static const char CLAUSE[] = "by recurrence(n, (2, -3, n + 1))";
    const bool found = _i == 1;
    const program_t *program = parse(arena_printf(
        arena, "claim \"c\" for integer n show sum(k, 1, n, 1) = n %s", found ? "" : CLAUSE));
    proof_record_t proof = {.found = found ? CLAUSE : NULL};
    names_add(&proof.rules, "recursion", arena);
    const proof_steps_t steps = steps_of(program->claims[0], &proof, arena);
    ck_assert_str_eq(in_words(&steps.opening),
                     "By induction on n. The difference of the two sides obeys a linear "
                     "recurrence, with the coefficients 2, -3 and n + 1 for its values at n to "
                     "n + 2.");
    ck_assert(strstr(in_words(&steps.closing), "own recurrences. The first values"));
    ck_assert(strstr(in_words(&steps.closing), "is shown to reach its first values"));
}

START_TEST(a_counterexample_in_integers_has_two_values) {
    const program_t *program =
        parse("claim \"a\" for generic s for integer i where i >= 2 show 1/s = i/s\n"
              "claim \"b\" for generic s show s/s = 1\n"
              "claim \"c\" for integer n show n = 1");
    const counterexample_t *found = failure_at_integers(program->claims[0], arena);
    ck_assert_str_eq(arena_printf(arena, "%s %s %s %s", found->values[0], found->values[1],
                                  found->left, found->right),
                     "1 2 1 2");
    ck_assert(!failure_at_integers(program->claims[1], arena));
    ck_assert(!failure_at_integers(program->claims[2], arena));
}

Suite *test_suite(void) {
    Suite *suite = suite_create("display");
    TCase *tests = tcase_create("display");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_claim_is_shown_in_its_notation, 0, COUNT(SHOWN));
    tcase_add_loop_test(tests, a_recursive_def_is_shown_with_its_first_values, 0,
                        COUNT(DEFINITIONS));
    tcase_add_test(tests, a_notation_is_part_of_the_text_of_its_def);
    tcase_add_loop_test(tests, mathematics_stands_between_backticks, 0, COUNT(PROSE));
    tcase_add_test(tests, any_text_stays_text);
    tcase_add_loop_test(tests, linear_parts_are_collected, 0, COUNT(TIDY));
    tcase_add_test(tests, side_conditions_are_said_once);
    tcase_add_test(tests, each_step_has_its_case_its_range_and_its_factor);
    tcase_add_test(tests, an_unfolded_derivative_names_no_def_of_the_reader);
    tcase_add_loop_test(tests, a_recurrence_is_explained_whether_typed_or_found, 0, 2);
    tcase_add_test(tests, a_counterexample_in_integers_has_two_values);
    suite_add_tcase(suite, tests);
    return suite;
}
