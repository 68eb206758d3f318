/* The checks in C on the real claims, and on claims with one thing changed. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/limits.h"
#include "checks/steps.h"
#include "checks/zeros.h"
#include "support/test.h"

/* The checks of experiments.c are static, so the file is included. */
#define main experiments_main
#include "experiments.c" /* NOLINT(bugprone-suspicious-include) */

static const step_family_t FIRST = {"theta", "vartheta"}, SECOND = {"theta_2", "vartheta_2"};

#define ZEROS                                                                                      \
    "denominator_roots", "cor:subdiag-denominator-invertible/zeros", check_right_zeros, NULL
#define LAW "energy_law", "eq:main-energy-law", check_real_steps, &FIRST
#define STABLE "energy_law", "eq:strong-stability", check_real_steps, &FIRST
#define LAW_2 "second_subdiagonal", "second-subdiagonal/energy-law", check_real_steps, &SECOND
#define TABLE "experiments", "tab:subdiag-3by3-errors", check_error_table, "a"
#define SIGN(name) "experiments", "eq:example-3by3-system", check_seminegative, name
#define PANEL(name) "experiments", "fig:subdiag-energy-dissipation/" name, check_dissipation, name

typedef struct {
    const char *file, *claim;
    void (*check)(check_result_t *, const check_context_t *, arena_t *);
    const void *argument;
    const char *from, *to; /* the change to the file; "" for none */
    check_verdict_t verdict;
    const char *expected; /* somewhere in the result */
} trial_t;

static const trial_t TRIALS[] = {
    {ZEROS, "", "", CHECK_HELD, "[\"2\",\"1.999999\"],[\"3\",\"2.681082\"]"},
    {ZEROS, "right_zeros(Q(s, x))", "right_zeros(Q(s, -x))", CHECK_REFUTED, "-1.000000"},
    {ZEROS, "right_zeros(Q(s, x))", "right_zeros(Q(s, x) * P(s, x))", CHECK_REFUTED, "-3.000000"},
    {ZEROS, "right_zeros(Q(s, x))", "right_zeros(0 * x)", CHECK_ERROR, "cannot tell"},
    {ZEROS, "right_zeros(Q(s, x))", "right_zeros(1/x)", CHECK_ERROR, "not a polynomial"},

    {LAW, "", "", CHECK_HELD, "s <= 4"},
    {LAW, "^2 * (x*y)^s\n  - sum", "^3 * (x*y)^s\n  - sum", CHECK_REFUTED, "\"s\":\"2\""},
    {LAW, "show P(s, x) * P(s, y) - Q", "show P(s, x) * P(s, y) + Q", CHECK_REFUTED, "\"tau\""},
    {STABLE, "", "", CHECK_HELD, "gain energy"},
    {STABLE, "<= Q(s, x)", "<= 2 * Q(s, x)", CHECK_REFUTED, "\"L\""},
    {LAW_2, "", "", CHECK_HELD, "s <= 4"},
    {LAW_2, "d(k) * (2*s - 1)/(s - 1)", "d(k)", CHECK_REFUTED, "\"s\":\"2\""},

    {SIGN("a"), "", "", CHECK_DECIDED, "1 negative pivot and 2 zero rows"},
    {SIGN("b"), "", "", CHECK_DECIDED, "20 negative pivots and 20 zero rows"},
    {SIGN("c"), "", "", CHECK_DECIDED, "19 negative pivots and 1 zero row"},
    {SIGN("a"), "then 1 else 2)", "then 1 else 2.000000001)", CHECK_REFUTED, "\"row\":\"2\""},
    {SIGN("b"), "sqrt(3) * L_1", "1.7320508075688772935 * L_1", CHECK_REFUTED, "\"row\""},
    {SIGN("a"), "size_a = 3", "size_a = 3/2", CHECK_ERROR, "size_a must be an integer"},
    {SIGN("a"), "then 1 else 2)", "then 1 else 1/0)", CHECK_ERROR, "experiments.claims:"},
    {SIGN("z"), "", "", CHECK_ERROR, "needs a def size_z"},

    {TABLE, "", "", CHECK_DECIDED, "\"1.87e-13\",\"1.88e-13\",\"1.87587e-13\",\"round-off\""},
    {TABLE, "727/10^17", "730/10^17", CHECK_REFUTED, "\"right\":\"7.27151e-15\""},
    {TABLE, "490/100", "491/100", CHECK_REFUTED, "\"right\":\"4.90396\""},
    {TABLE, "187/10^15", "188/10^15", CHECK_REFUTED, "roundoff_figures"},
    {TABLE, "4/2^53", "0", CHECK_REFUTED, "does not explain"},

    {PANEL("b"), "", "", CHECK_DECIDED, "[\"0.1\",\"4.591665789640e-2\",\"4.591665789640e-2\"]"},
    {PANEL("c"), "", "", CHECK_DECIDED, "[\"0.1\",\"9.732627600655e0\",\"9.732627600655e0\"]"},
    {PANEL("a"), "  + sum(k, 0, s - 1, d(k)", "  + (1 + 1/10^29) * sum(k, 0, s - 1, d(k)",
     CHECK_REFUTED, "\"t\":\"0.2\""},
    {PANEL("a"), "9134", "9135", CHECK_REFUTED, "7.445608480039e-1"},
    {PANEL("a"), "T_a = 8", "T_a = 9", CHECK_REFUTED, "\"t\":\"9.0\""},
    {PANEL("a"), "-(if i > j", "(if i > j", CHECK_REFUTED, "a positive loss"},
    {PANEL("a"), "tau_a = 2/10", "tau_a = 0.3", CHECK_ERROR, "whole steps"},
    {PANEL("a"), "tau_a = 2/10", "tau_a = 0", CHECK_ERROR, "whole steps"},
};

/* The changed file goes to a scratch folder, and uses the files of lemmas/. */
static program_t *load_changed(const trial_t *trial, arena_t *arena) {
    fault_t fault = {{0}};
    char folder[] = "/tmp/padecert-test-XXXXXX", *root = realpath("lemmas", NULL);
    const char *original = file_read_text(arena_printf(arena, "lemmas/%s.claims", trial->file),
                                          LIMIT_FILE_BYTES, &fault, arena);
    ck_assert_msg(original && root && mkdtemp(folder), "%s", fault.message);
    const char *place = strstr(original, trial->from);
    ck_assert_msg(place, "no '%s' in %s", trial->from, trial->file);
    const char *rest = arena_printf(arena, "%.*s%s%s", (int)(place - original), original, trial->to,
                                    place + strlen(trial->from));
    text_t changed = {0};
    for (const char *use; (use = strstr(rest, "\nuse \""));) {
        use += strlen("\nuse \"");
        text_printf(&changed, "%.*s%s/", (int)(use - rest), rest, root);
        rest = use;
    }
    text_add(&changed, rest);
    const char *path = arena_printf(arena, "%s/%s.claims", folder, trial->file);
    ck_assert(file_write_atomic(path, text_string(&changed), changed.length, &fault));
    program_t *program = program_load(path, &fault);
    ck_assert_int_eq(unlink(path) + rmdir(folder), 0);
    ck_assert_msg(program, "%s", fault.message);
    text_clear(&changed);
    free(root);
    return program;
}

START_TEST(a_check_gives_its_verdict) {
    const trial_t *trial = TRIALS + _i;
    arena_t *arena = arena_new();
    program_t *program = load_changed(trial, arena);
    const check_context_t context = {.program = program,
                                     .claim = program_claim(program, trial->claim),
                                     .settings = &(settings_t){.s_max = 4, .roots_max = 40},
                                     .argument = trial->argument};
    check_result_t result = {0};
    trial->check(&result, &context, arena);
    json_t *all = json_pack("[s?s?o?o?o?]", result.message, result.description,
                            result.counterexample, result.notes, result.data);
    char *printed = json_dumps(all, JSON_COMPACT);
    ck_assert_msg(result.verdict == trial->verdict && strstr(printed, trial->expected),
                  "verdict %d: %.1000s", result.verdict, printed);
    free(printed);
    json_decref(all);
    arena_free(arena);
    program_free(program);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("numeric checks");
    TCase *cases = tcase_create("numeric checks");
    tcase_set_timeout(cases, 120);
    tcase_add_loop_test(cases, a_check_gives_its_verdict, 0, sizeof TRIALS / sizeof *TRIALS);
    suite_add_tcase(suite, cases);
    return suite;
}
