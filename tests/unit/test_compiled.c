/* Compiled sweeps against the reference evaluator: on the suite's claims, on each of their
 * one-character mutants, and on claims made to slip through a shortcut. */
#include <string.h>

#include "compiled/compiled.h"
#include "print/plain.h"
#include "support/test.h"

typedef struct {
    const char *file, *id;
} entry_t;

static const entry_t CLAIMS[] = {
    {"cholesky", "thm:main-cholesky/upper"},
    {"cholesky", "eq:dk-def/positive"},
    {"cholesky", "eq:mu-even/factorials"},
    {"cholesky", "eq:mu-even/diagonal"},
    {"nu_mu", "lem:nu-mu-connection"},
    {"beta_cancellation", "eq:beta-zero-last"},
    {"beta_cancellation", "thm:beta/matching"},
    {"beta_cancellation", "eq:PPQQ-identity"},
    {"ladder", "ladder/recurrence"},
    {"ladder", "ladder/first-rows/difference"},
    {"ladder", "ladder/last-rows/step"},
    {"diagonal", "diagonal/cholesky"},
    {"diagonal", "diagonal/beta"},
    {"diagonal", "diagonal/recurrence"},
    {"second_subdiagonal", "second-subdiagonal/cholesky"},
    {"second_subdiagonal", "second-subdiagonal/beta"},
    {"second_subdiagonal", "second-subdiagonal/recurrence"},
};
enum { CLAIM_COUNT = sizeof CLAIMS / sizeof *CLAIMS, MUTATED_COUNT = 9 };

static program_t *load(const entry_t *entry, arena_t *arena) {
    fault_t fault;
    program_t *program = program_load(arena_printf(arena, "lemmas/%s.claims", entry->file), &fault);
    ck_assert_msg(program, "%s", fault.message);
    return program;
}

/* Requires the same verdict from both sweeps, and the same count where the claim holds. */
static compiled_result_t compare(const compiled_t *compiled, const claim_t *claim, long s,
                                 const char *source, arena_t *arena) {
    compiled_result_t result = compiled_at_s(compiled, s, arena);
    sweep_result_t plain = sweep_at_s(claim, SWEEP_EXHAUSTIVE, s, arena);
    if (!result.sweep.failure != !plain.failure ||
        (!plain.failure &&
         (result.sweep.cases != plain.cases || result.sweep.undecided != plain.undecided)))
        ck_abort_msg("the sweeps differ at s = %ld on\n%.3000s", s, source);
    return result;
}

START_TEST(each_claim_of_the_suite_is_compiled_whole) {
    arena_t *arena = arena_new();
    program_t *program = load(&CLAIMS[_i], arena);
    const claim_t *claim = program_claim(program, CLAIMS[_i].id);
    const compiled_t *compiled = sweep_compile(claim, arena);
    for (long s = 1; s <= 65; s += s < 9 ? 1 : 56) {
        compiled_result_t result = s <= 9 ? compare(compiled, claim, s, claim->id, arena)
                                          : compiled_at_s(compiled, s, arena);
        ck_assert_ptr_null(result.sweep.failure);
        ck_assert_int_eq(result.referred, 0);
        ck_assert(s == 1 || result.sweep.cases > 0);
    }
    arena_free(arena);
    program_free(program);
}
END_TEST

static void print_used(text_t *text, const expr_t *expr, bool *printed) {
    for (int i = 0; i < expr->count; i++)
        print_used(text, expr->args[i], printed);
    if (!expr->definition || printed[expr->definition->index])
        return;
    printed[expr->definition->index] = true;
    print_used(text, expr->definition->body, printed);
    print_definition(text, expr->definition);
    text_add(text, "\n");
}

/* The claim without its proof, after the definitions that it uses. */
static char *standalone(const entry_t *entry, arena_t *arena) {
    program_t *program = load(entry, arena);
    const claim_t *claim = program_claim(program, entry->id);
    text_t text = {0};
    print_used(&text, claim->statement, ARENA_NEW(bool, program->definition_count, arena));
    text_add(&text, "claim \"c\"");
    for (int i = 0; i < claim->variable_count; i++)
        text_printf(&text, " for %s %s",
                    claim->variables[i]->kind == VARIABLE_SYMBOL ? "symbol" : "integer",
                    claim->variables[i]->name);
    text_add(&text, " where ");
    print_domain(&text, claim->domain);
    text_add(&text, " show ");
    print_expr(&text, claim->statement);
    program_free(program);
    return text_finish(&text, arena);
}

/* The first s from `first` to `last` at which both sweeps fail; 0 if none, -1 if unreadable. */
static long first_failure(const char *source, long first, long last) {
    fault_t fault;
    program_t *program = program_parse(source, "test", &fault);
    if (!program)
        return -1;
    arena_t *arena = arena_new();
    const claim_t *claim = program->claims[0];
    const compiled_t *compiled = sweep_compile(claim, arena);
    long s = first;
    while (s <= last && !compare(compiled, claim, s, source, arena).sweep.failure)
        s++;
    arena_free(arena);
    program_free(program);
    return s <= last ? s : 0;
}

START_TEST(both_sweeps_agree_on_every_mutant) {
    static const char FROM[] = "01234+-*/", TO[] = "12345-+/*";
    arena_t *arena = arena_new();
    char *source = standalone(&CLAIMS[_i], arena);
    ck_assert_msg(first_failure(source, 5, 6) == 0, "%s", source);
    int caught = 0;
    const char *domain = strstr(source, " where "), *statement = strstr(source, " show ");
    for (char *at = source; *at; at++) {
        const char *original = strchr(FROM, *at);
        if (!original || (at > domain && at < statement))
            continue;
        *at = TO[original - FROM];
        caught += first_failure(source, 5, 6) > 0;
        *at = *original;
    }
    ck_assert_int_gt(caught, 0);
    arena_free(arena);
}
END_TEST

#define ROW "claim \"c\" for integer s, j where 0 <= j <= s show "
#define MATRIX "claim \"c\" for integer s, i, j where 0 <= i <= j < s show "
#define LONG_ROW "claim \"c\" for integer s, j where -3 <= j <= s + 8 show "
#define TWO_TO_THE_J "(if j < 0 then 0 else 2^j/j!)"
#define POLYNOMIAL                                                                                 \
    "def p(s, z) = sum(i, 0, s, binomial(s, i) * z^i)\nclaim \"c\" for integer s for symbol z "    \
    "where s >= 1 show "

static const struct {
    const char *source;
    long first_failure;
} TRAPS[] = {
    {ROW "j * (j - 1) * (j - 2) * (j - 3) * (j - 4) * (j - 5) * (j - 6) = 0", 7},
    {ROW "(j - 8)/(j - 8) = 1", 8},
    {ROW "0 * (6 - j)! = 0", 7},
    {ROW "(if j = 9 and s = 11 then 1 else 0) = 0", 11},
    {ROW "poch(-7, j) != 0", 8},
    {ROW "poch(j - 1/2, 2) = (j - 1/2) * (j + 1/2)", 0},
    {ROW "sqrt((j - 5)^2) = 5 - j", 6},
    {ROW "sqrt(9 - j) * sqrt(9 - j) = 9 - j", 10},
    {ROW "sqrt(2*j + 1) = sqrt(2*j + 3)", 1},
    {ROW "2^j >= j^2", 3},
    {ROW "j! < 4^j + 1", 9},
    {ROW "(-1)^j * (-1)^j = 1", 0},
    {ROW "binomial(s, j) = binomial(s - 1, j) + binomial(s - 1, j - 1)", 0},
    {ROW "natural_factorials((j/2)!)", 1},
    {ROW "floor(j/10) = 0", 10},
    {"def first(a, b) = a\n" ROW "first(1, 1/(j - 6)) = 1", 6},
    {ROW "sum(l, 0, j, binomial(s, l) * binomial(s, j - l)) = binomial(2*s, j)", 0},
    {ROW "sum(l, 0, min(j, 8), binomial(s, l) * binomial(s, j - l)) = binomial(2*s, j)", 9},
    {ROW "sum(l, max(0, 2*j - 17), j, 1/l! * 1/(j - l)!) = 2^j/j!", 9},
    {ROW "sum(l, 0, j, (l - 7)/(l - 7)/l!/(j - l)!) = 2^j/j!", 7},
    {ROW "sum(l, 0, j, (-1)^(j - l)/l!/(j - l)!) = if j = 0 or j = 10 then 1 else 0", 10},
    /* Sums in ratios, with empty ranges, zero weights, zero entries and totals that fall. */
    {LONG_ROW "sum(l, 0, j, 1/l!/(j - l)!) = " TWO_TO_THE_J, 0},
    {LONG_ROW "sum(l, 0, j, 1/l!/(j - l)!) = if j < 0 then binomial(s, 7) else 2^j/j!", 7},
    {LONG_ROW "sum(l, 0, j, (j - 4)/l!/(j - l)!) = (j - 4) * " TWO_TO_THE_J, 0},
    {LONG_ROW "sum(l, 0, j, (j - 4)/l!/(j - l)!) = if j = 4 then binomial(s, 7) else (j - 4) "
              "* " TWO_TO_THE_J,
     7},
    {LONG_ROW "sum(l, 0, j, l/l!/(j - l)!) = j/2 * " TWO_TO_THE_J, 0},
    {LONG_ROW "sum(l, 0, j, (if l = 15 then 0 else 1/l!)/(j - l)!) = " TWO_TO_THE_J, 7},
    {LONG_ROW "sum(l, 0, j, (s - 7)/l!/(j - l)!) = (s - 7) * " TWO_TO_THE_J, 0},
    {LONG_ROW "sum(l, 0, j, 1/l!/(j - l)!) = if j = 15 then 0 else " TWO_TO_THE_J, 7},
    {LONG_ROW "sum(l, 0, j, 1/l!/(j - l)!) - sum(l, 0, j, 1/l!/(j - l)!) = binomial(j + 3, 18)", 7},
    {LONG_ROW "sum(l, 0, 14 - j, 1/l!/(14 - j - l)!) = if j > 15 then 0 else 2^(14 - j)/(14 - j)!",
     7},
    {LONG_ROW "sum(l, j + 4, 0, 1/l!/(j - l)!) = binomial(s, 7)", 7},
    /* Regions with empty rows. */
    {"claim \"c\" for integer s, j where 0 <= j <= s - 7 show sum(l, 0, j, 1/l!/(j - l)!) = 2", 7},
    {"claim \"c\" for integer s, j where 2*j = s show sum(l, 0, j, 1/l!/(j - l)!) = 2", 6},
    {"claim \"c\" for integer s, i, j where 0 <= i <= s, 3*j = i "
     "show sum(l, 0, i + j, 1/l!/(i + j - l)!) = sum(l, 0, min(i + j, 8), 1/l!/(i + j - l)!)",
     9},
    {MATRIX "sum(k, 0, s, binomial(i, k) * binomial(j, k)) = sum(l, 0, i, binomial(j, l) * 1)", 3},
    {MATRIX "sum(k, 0, s, (if k <= i then k + 1 else 0) * (if k <= j then k + 1 else 0))"
            " = sum(l, 0, min(i, 8), (l + 1)^2 * (i + j - l)^0)",
     10},
    {POLYNOMIAL "p(s, z) * p(s, -z) = p(s, -z) * p(s, z)", 0},
    {POLYNOMIAL "p(s, z) * p(s, z) - p(2*s, z) * p(0, z) = binomial(s, 9) * z^(3*s)", 9},
    {POLYNOMIAL "p(s, z) * p(s, z) - p(2*s, z) * p(0, z) = binomial(s, 9) * z^(8 - s)", 9},
    {"claim \"c\" for integer s, i, j where 0 <= 3*i < s, i < 2*j <= s + i show j - i < 6", 12},
    {"claim \"c\" for integer s, j where 0 <= j <= s, even(j) show (-1)^j = 1", 0},
};

START_TEST(a_shortcut_does_not_hide_a_late_failure) {
    ck_assert_int_eq(first_failure(TRAPS[_i].source, 1, 13), TRAPS[_i].first_failure);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("compiled sweeps");
    TCase *cases = tcase_create("against the reference evaluator");
    tcase_set_timeout(cases, 300);
    tcase_add_loop_test(cases, each_claim_of_the_suite_is_compiled_whole, 0, CLAIM_COUNT);
    tcase_add_loop_test(cases, both_sweeps_agree_on_every_mutant, 0, MUTATED_COUNT);
    tcase_add_loop_test(cases, a_shortcut_does_not_hide_a_late_failure, 0,
                        sizeof TRAPS / sizeof *TRAPS);
    suite_add_tcase(suite, cases);
    return suite;
}
