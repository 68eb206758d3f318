#include <string.h>

#include "base/file.h"
#include "base/limits.h"
#include "base/random.h"
#include "formula/syntax.h"
#include "print/plain.h"
#include "print/typeset.h"
#include "support/fixture.h"

static const expr_t *formula(const char *text) {
    return parse(arena_printf(arena,
                              "def eta_s(i) = i\ndef mu_even = 1\ndef Psi1 = 1\ndef theta_2 = 1\n"
                              "def row_pair = 1\ndef f(a, b, n, x_1) = %s",
                              text))
        ->definitions[5]
        ->body;
}

static const char *printed(const expr_t *expr) {
    text_t text = {0};
    print_expr(&text, expr);
    return text_finish(&text, arena);
}

static const char *typeset(const expr_t *expr, markup_t markup) {
    text_t text = {0};
    typeset_expr(&text, expr, markup);
    return text_finish(&text, arena);
}

START_TEST(every_clause_is_printed_as_it_was_read) {
    const char *source = file_read_text("tests/fuzz/seeds/claims/every-clause.claims",
                                        LIMIT_FILE_BYTES, &fault, arena);
    ck_assert_ptr_nonnull(source);
    const program_t *program = parse(source);
    text_t text = {0};
    print_program(&text, program);
    ck_assert_str_eq(text_finish(&text, arena), source);
}
END_TEST

/* Indices all have one name, so that the printer has to keep them apart. */
typedef struct {
    random_t random;
    int count;
    const variable_t *variables[16];
} grower_t;

static const expr_t *grow(grower_t *grower, int depth, bool condition) {
    random_t *random = &grower->random;
    if (!condition && (depth <= 0 || random_between(random, 0, 5) == 0)) {
        const long pick = random_between(random, 0, grower->count);
        return pick == grower->count ? expr_integer(random_between(random, 0, 12), arena)
                                     : expr_variable(grower->variables[pick], arena);
    }
    const expr_kind_t kind =
        (expr_kind_t)(condition
                          ? random_between(random, EXPR_EQ, depth > 0 ? EXPR_NOT : EXPR_ODD)
                          : random_between(random, EXPR_NEG,
                                           random_next(random) % 2 ? EXPR_IF : EXPR_FACTORIAL));
    const char *usage = SYNTAX[kind].usage;
    const bool unary = usage ? !strchr(usage, ',')
                             : kind == EXPR_NEG || kind == EXPR_FACTORIAL || kind == EXPR_NOT;
    expr_t *expr = expr_new(kind, kind >= EXPR_SUM && kind <= EXPR_IF ? 3 : 2 - unary, arena);
    for (int i = 0; i < expr->count; i++) {
        if (i == 2 && expr_binds(expr))
            expr->variable = grower->variables[grower->count++] =
                variable_new("n", VARIABLE_INTEGER, arena);
        expr->args[i] = grow(grower, depth - 1, kind >= EXPR_AND || (kind == EXPR_IF && i == 0));
    }
    grower->count -= expr_binds(expr);
    return expr;
}

/* The same tree up to the names of the variables; `pairs` lists those in scope. */
static bool same_tree(const expr_t *left, const expr_t *right, const variable_t *(*pairs)[2],
                      int count) {
    bool same = left->kind == right->kind && left->count == right->count &&
                (left->kind != EXPR_NUMBER || fmpq_equal(left->number, right->number));
    for (int i = 0; same && left->kind == EXPR_VARIABLE && i < count; i++)
        same = (pairs[i][0] == left->variable) == (pairs[i][1] == right->variable);
    for (int i = 0; same && i < left->count; i++) {
        pairs[count][0] = left->variable;
        pairs[count][1] = right->variable;
        same =
            same_tree(left->args[i], right->args[i], pairs, count + (i == 2 && expr_binds(left)));
    }
    return same;
}

static int occurrences(const char *text, const char *part) {
    int count = 0;
    for (; *text; text++)
        count += *text == *part && strncmp(text, part, strlen(part)) == 0;
    return count;
}

/* A break inside a group would be ignored by TeX, and would be malformed MathML. */
static void check_breaks(const char *latex, const char *mathml) {
    int depth = 0;
    for (const char *c = latex; *c; c++) {
        depth += (*c == '{') - (*c == '}') + (strncmp(c, "\\left", 5) == 0) -
                 (strncmp(c, "\\right", 6) == 0);
        if (depth < 0 || (*c == '\n' && depth > 0))
            ck_abort_msg("%.1000s", latex);
    }
    ck_assert_int_eq(depth, 0);
    for (const char *c = mathml; *c; c++) {
        depth += (c[0] == '<' && (c[1] == 'm' || c[1] == 'a')) - (c[0] == '<' && c[1] == '/');
        if (depth < 0 || (c[0] == '<' && c[1] == 'w' && depth > 0))
            ck_abort_msg("%.1000s", mathml);
    }
    ck_assert_int_eq(depth, 0);
}

START_TEST(random_trees_parse_back) {
    grower_t grower = {{1}, 1, {variable_new("n", VARIABLE_PARAMETER, arena)}};
    for (int i = 0; i < 1500; i++) {
        const expr_t *tree = grow(&grower, 1 + i % 6, false);
        const definition_t *read =
            parse(arena_printf(arena, "def f(n) = %s", printed(tree)))->definitions[0];
        const variable_t *pairs[16][2] = {{grower.variables[0], read->parameters[0]}};
        ck_assert_msg(same_tree(tree, read->body, pairs, 1), "%.1000s", printed(tree));
        check_breaks(typeset(tree, MARKUP_LATEX), typeset(tree, MARKUP_MATHML));
    }
}
END_TEST

START_TEST(built_numbers_keep_their_value) {
    const expr_t *half = expr_number(&(fmpq){-1, 2}, arena), *minus = expr_integer(-3, arena);
    ck_assert_str_eq(printed(expr_binary(EXPR_POW, minus, half, arena)), "(-3)^(-1/2)");
    ck_assert_str_eq(printed(expr_binary(EXPR_DIV, minus, half, arena)), "-3/(-1/2)");
    ck_assert_str_eq(typeset(expr_binary(EXPR_MUL, half, minus, arena), MARKUP_LATEX),
                     "(-1/2) \\cdot (-3)");
}
END_TEST

static const char *const LATEX[][2] = {
    {"-2*n!/a * b/(a + 1)", "-\\frac{2\\,n!}{a}\\,\\frac{b}{a + 1}"},
    {"a/b/n", "\\frac{a}{b}\\,\\frac{1}{n}"},
    {"a/2 * 3", "\\frac{a}{2} \\cdot 3"},
    {"2 * 3^n * a", "2 \\cdot {3}^{n}\\,a"},
    {"a - (b - n) + -a", "a - (b - n) + (-a)"},
    {"-(a + b)", "-(a + b)"},
    {"(-a)^2 - n!^2", "{(-a)}^{2} - {(n!)}^{2}"},
    {"poch(a + 1/2, n - 1)!", "({(a + \\tfrac{1}{2})}_{n - 1})!"},
    {"eta_s(n) + mu_even + Psi1", "{\\eta }^{(s)}(n) + {\\mu }^{\\mathrm{even}} + {\\Psi }_{1}"},
    {"n^(2*row_pair)", "{n}^{2\\,\\mathrm{row\\_pair}}"},
    {"theta_2 + x_1 + row_pair", "{\\theta }^{(\\mathrm{2})} + {x}_{1} + \\mathrm{row\\_pair}"},
    {"a * sum(k, 0, n, k + 1)", "a\\,\\sum_{k = 0}^{n}(k + 1)"},
    {"sum(k, 0, n, k) * a", "\\mathopen{}\\left(\\sum_{k = 0}^{n}k\\right)\\mathclose{}\\,a"},
    {"if 0 < n <= 2 and odd(n) then a else b",
     "\\begin{cases}\\displaystyle a & \\text{if }0 < n \\le 2\\text{ and }n\\text{ odd}\\\\[1ex]"
     "\\displaystyle b & \\text{otherwise}\\end{cases}"},
};

START_TEST(latex_reads_like_the_paper) {
    for (int i = 0; i < COUNT(LATEX); i++)
        ck_assert_str_eq(typeset(formula(LATEX[i][0]), MARKUP_LATEX), LATEX[i][1]);
    ck_assert_str_eq(typeset(formula("a/sqrt(2)"), MARKUP_MATHML),
                     "<math displaystyle=\"true\"><mfrac><mrow><mi>a</mi></mrow><mrow><msqrt>"
                     "<mn>2</mn></msqrt></mrow></mfrac></math>");
}
END_TEST

START_TEST(long_formulas_can_break) {
    static const char *const FRAMES[][2] = {
        {"1/(", ")"},          {"(", ")^2"},
        {"2^(", ")"},          {"sqrt(", ")"},
        {"eta_s(", ")"},       {"poch(", ", n)"},
        {"binomial(n, ", ")"}, {"sum(k, 0, ", ", k)"},
        {"(", ")!"},           {"if n = 0 then ", " else 0"},
    };
    for (int i = 0; i < COUNT(FRAMES); i++) {
        text_t text = {0};
        text_add(&text, FRAMES[i][0]);
        for (int term = 0; term < 60; term++)
            text_add(&text, "a*b + ");
        text_printf(&text, "1%s", FRAMES[i][1]);
        const expr_t *expr = formula(text_finish(&text, arena));
        ck_assert_int_ge(occurrences(typeset(expr, MARKUP_LATEX), "\\allowbreak"), 40);
        check_breaks(typeset(expr, MARKUP_LATEX), typeset(expr, MARKUP_MATHML));
    }
}
END_TEST

START_TEST(an_id_stays_text) {
    const program_t *program =
        parse("claim \"\\input{x}<b>\" show 1 = 1\n"
              "claim \"c\" for integer i, j for generic s where i > 0, j > 0 show 1 = 1\n"
              "  using \"\\input{x}<b>\"");
    const expr_t *fact = program->claims[1]->plan.using;
    ck_assert_str_eq(typeset(fact, MARKUP_LATEX),
                     "\\text{[\\textbackslash{}input\\{x\\}\\textless{}b\\textgreater{}]}");
    ck_assert_ptr_nonnull(strstr(typeset(fact, MARKUP_MATHML), "[\\input{x}&lt;b&gt;]"));
    text_t text = {0};
    typeset_domain(&text, program->claims[1], MARKUP_LATEX);
    ck_assert_str_eq(text_finish(&text, arena),
                     "i, j \\in \\mathbb{Z},\\ \\allowbreak\ns \\in \\widehat{\\mathbb{R}},\\ "
                     "\\allowbreak\ni > 0,\\ \\allowbreak\nj > 0");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("print");
    TCase *tests = tcase_create("print");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, every_clause_is_printed_as_it_was_read);
    tcase_add_test(tests, random_trees_parse_back);
    tcase_add_test(tests, built_numbers_keep_their_value);
    tcase_add_test(tests, latex_reads_like_the_paper);
    tcase_add_test(tests, long_formulas_can_break);
    tcase_add_test(tests, an_id_stays_text);
    suite_add_tcase(suite, tests);
    return suite;
}
