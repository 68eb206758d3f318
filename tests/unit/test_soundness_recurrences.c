/* Verdicts on random claims about recurrences, against an interpreter that shares no code with
 * padecert. `make soundness` runs many more. */
#include <string.h>

#include "base/parallel.h"
#include "points/sweep.h"
#include "search/search.h"
#include "suite/counterexample.h"
#include "support/naive_claim.h"
#include "support/recurrences.h"
#include "support/setting.h"
#include "support/test.h"

enum { DEFAULT_CASES = 150, FIRST_POINTS = 12, NEAR_LATE = 4, LARGEST_M = 3 };

/* MISSED is a claim that is left checked, though the oracle finds it false. */
typedef enum { PROVED, REFUTED, CHECKED, MISSED, WRONG, OUTCOME_COUNT } outcome_t;

typedef struct {
    outcome_t outcome;
    hint_kind_t hint;
} trial_t;

typedef struct {
    uint64_t first_seed;
    trial_t *results;
} trials_t;

/* The claims are polynomials in x, so one value of a symbol can show that they fail. */
static const fmpq SYMBOL_SAMPLE = {17, 5};

static bool fails_between(naive_claim_t *oracle, const recurrence_claim_t *drawn, long first,
                          long last) {
    const fmpq integers[] = {{0, 1}, {-2, 1}, {5, 1}};
    const fmpq *xs = drawn->x_is_integer ? integers : &SYMBOL_SAMPLE;
    for (long n = FLINT_MAX(first, drawn->low); n <= FLINT_MIN(last, drawn->high); n++)
        for (long m = 0; m <= (drawn->has_m ? LARGEST_M : 0); m++)
            for (int i = 0; i < (drawn->x_is_integer ? 3 : 1); i++)
                if (!naive_claim_holds(oracle, n, m, &xs[i]))
                    return true;
    return false;
}

/* Looks at the first points, and where n or 2n is near the late index. */
static bool oracle_refutes(naive_claim_t *oracle, const recurrence_claim_t *drawn) {
    const long late = drawn->late;
    return fails_between(oracle, drawn, drawn->low, drawn->low + FIRST_POINTS) ||
           fails_between(oracle, drawn, late / 2 - 1, late / 2 + 1) ||
           fails_between(oracle, drawn, late - NEAR_LATE, late + NEAR_LATE);
}

/* Whether the point is in the domain, and the claim fails there. */
static bool oracle_confirms(naive_claim_t *oracle, const recurrence_claim_t *drawn,
                            const counterexample_t *failure) {
    long n = 0, m = 0;
    fmpq_t x;
    fmpq_init(x);
    fmpq_set(x, &SYMBOL_SAMPLE);
    for (int i = 0; i < failure->count; i++) {
        const char *name = failure->names[i], *value = failure->values[i];
        if (strcmp(name, "n") == 0)
            n = strtol(value, NULL, 10);
        else if (strcmp(name, "m") == 0)
            m = strtol(value, NULL, 10);
        else if (strcmp(value, "x") != 0)
            fmpq_set_str(x, value, 10);
    }
    const bool inside = n >= drawn->low && n <= drawn->high && m >= 0;
    const bool confirmed = inside && !naive_claim_holds(oracle, n, m, x);
    fmpq_clear(x);
    return confirmed;
}

/* Compares the verdicts with the oracle's. `wrong` gets the reason for WRONG. */
static outcome_t judge_verdicts(const char **wrong, const char *text,
                                const recurrence_claim_t *drawn, bool proved,
                                const counterexample_t *failure) {
    naive_claim_t *oracle = naive_claim_read(text);
    const bool is_false = oracle_refutes(oracle, drawn);
    *wrong = NULL;
    if (failure && !oracle_confirms(oracle, drawn, failure))
        *wrong = "a claim was refuted at a point where it does not fail";
    else if (proved && (is_false || failure))
        *wrong = "a false claim was proved";
    else if (drawn->true_by_construction && (is_false || failure))
        *wrong = "a law of the generator is false";
    naive_claim_free(oracle);
    if (*wrong)
        return WRONG;
    if (proved)
        return PROVED;
    if (failure)
        return REFUTED;
    return is_false ? MISSED : CHECKED;
}

/* The search is not told which claims fail at small points, so the core meets those too. */
static void run_trial(long index, void *context) {
    trials_t *trials = context;
    const uint64_t seed = trials->first_seed + (uint64_t)index;
    text_t text = {0};
    const recurrence_claim_t drawn = recurrence_claim_generate(&text, seed);
    fault_t fault;
    program_t *program = program_parse(text_string(&text), "random.claims", &fault);
    const char *wrong = fault.message;
    outcome_t outcome = WRONG;
    if (program) {
        arena_t *arena = program->arena;
        const claim_t *claim = program_claim(program, "c");
        const attempt_t *attempt = attempt_claim(claim, 0, arena);
        const sweep_result_t sweep = attempt->proved ? sweep_small(claim, arena)
                                                     : counterexample_search(claim, attempt, arena);
        outcome =
            judge_verdicts(&wrong, text_string(&text), &drawn, attempt->proved, sweep.failure);
        if (sweep.failure)
            counterexample_print(&text, sweep.failure);
        program_free(program);
    }
    if (outcome == WRONG || outcome == MISSED)
        fprintf(stderr, "seed %ld: %s\n%s\n\n", (long)seed,
                wrong ? wrong : "a false claim was left checked", text_string(&text));
    trials->results[index] = (trial_t){outcome, drawn.hint};
    text_clear(&text);
}

START_TEST(no_verdict_on_a_recurrence_is_false) {
    const long count = setting("SOUNDNESS_CASES", DEFAULT_CASES);
    trials_t trials = {(uint64_t)setting("SOUNDNESS_SEED", 1),
                       checked_calloc((size_t)count, sizeof(trial_t))};
    parallel_for(count, parallel_cores(), run_trial, &trials);
    long totals[OUTCOME_COUNT] = {0}, proved[HINT_KINDS] = {0};
    for (long i = 0; i < count; i++) {
        totals[trials.results[i].outcome]++;
        if (trials.results[i].outcome == PROVED)
            proved[trials.results[i].hint]++;
    }
    free(trials.results);
    printf("%ld claims about recurrences: %ld proved (%ld with no hint, %ld by induction, %ld by "
           "recurrence), %ld refuted, %ld left checked (%ld of them false), %ld wrong\n",
           count, totals[PROVED], proved[HINT_NONE], proved[HINT_INDUCTION],
           proved[HINT_RECURRENCE], totals[REFUTED], totals[CHECKED] + totals[MISSED],
           totals[MISSED], totals[WRONG]);
    fflush(stdout);
    ck_assert_int_eq(totals[WRONG], 0);
    for (int hint = 0; hint < HINT_KINDS; hint++)
        ck_assert_int_ge(proved[hint], count / 60);
    ck_assert_int_ge(totals[REFUTED], count / 3);
    ck_assert_int_le(totals[MISSED], count / 100);
}
END_TEST

START_TEST(false_verdicts_are_noticed) {
    const char *text = "def a(n) = if n = 0 then 1 else a(n - 1)*(n - 50)/(n - 50)\n"
                       " show a(n) = 1\n";
    const recurrence_claim_t drawn = {.high = 1000, .late = 50};
    const char *names[] = {"n"}, *before[] = {"49"}, *at[] = {"50"}, *outside[] = {"-1"};
    counterexample_t failure = {.count = 1, .names = names, .values = at};
    const char *wrong = NULL;
    ck_assert_int_eq(judge_verdicts(&wrong, text, &drawn, true, NULL), WRONG);
    ck_assert_int_eq(judge_verdicts(&wrong, text, &drawn, false, NULL), MISSED);
    ck_assert_int_eq(judge_verdicts(&wrong, text, &drawn, false, &failure), REFUTED);
    failure.values = before;
    ck_assert_int_eq(judge_verdicts(&wrong, text, &drawn, false, &failure), WRONG);
    failure.values = outside;
    ck_assert_int_eq(judge_verdicts(&wrong, text, &drawn, false, &failure), WRONG);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("soundness_recurrences");
    TCase *tests = tcase_create("soundness_recurrences");
    tcase_set_timeout(tests, 0);
    tcase_add_test(tests, false_verdicts_are_noticed);
    tcase_add_test(tests, no_verdict_on_a_recurrence_is_false);
    suite_add_tcase(suite, tests);
    return suite;
}
