/* The prover against brute force, on random claims. `make soundness` runs many more.
 *
 * Each claim is a true law from support/identities.c at random arguments, or a statement about a
 * random formula, and one in 16 is a sum for the search to prove. In three of four, the domain,
 * the statement or the proof is then changed. The evaluator tries every point with |n|, |m| <=
 * 8. The test prints the seed and the claim if a refuted claim is proved or an intact law is
 * refuted. It also fails if under a third of the claims are proved or refuted, or under one in
 * 100 by a found certificate. */
#include <stdlib.h>

#include "base/parallel.h"
#include "points/walk.h"
#include "search/search.h"
#include "support/identities.h"
#include "support/test.h"

enum { DEFAULT_CASES = 2000, RADIUS = 8, OTHER_RADIUS = 3, SAMPLES = 3, POINT_STEPS = 1000000 };

typedef enum { PROVED, FOUND, REFUTED, UNSETTLED, EMPTY, WRONG, OUTCOME_COUNT } outcome_t;

typedef struct {
    uint64_t first_seed;
    outcome_t *outcomes;
} trials_t;

static long setting(const char *name, long fallback) {
    const char *text = getenv(name);
    char *end = NULL;
    long value = text ? strtol(text, &end, 10) : fallback;
    ck_assert_msg(value > 0 && (!text || *end == '\0'), "%s must be a positive integer", name);
    return value;
}

/* Every point of a square, and of a smaller one at other values of s, x and f. */
static sweep_result_t brute_force(const claim_t *claim, arena_t *arena) {
    walk_t walk;
    walk_init(&walk, claim, POINT_STEPS);
    int last = claim->variable_count - 1;
    for (long sample = 0; sample < (last > 1 ? SAMPLES : 1); sample++) {
        walk_use_sample(&walk, sample);
        if (sample == SAMPLES - 1 && claim->variables[last]->kind == VARIABLE_FUNCTION)
            fmpq_zero(&walk.grid.origin[last]); /* the zero function */
        walk_outward(&walk, walk_box(&walk, false),
                     (reach_t){1000, EVALUATE_STEPS, sample == 0 ? RADIUS : OTHER_RADIUS});
    }
    return walk_finish(&walk, NULL, arena);
}

/* NULL if the prover, the evaluator and the construction of the claim agree. */
static const char *disagreement(const attempt_t *attempt, const sweep_result_t *sweep,
                                bool true_by_construction) {
    if (sweep->failure && attempt->proved)
        return "a false claim was proved";
    if (sweep->failure && true_by_construction)
        return "a true claim was refuted";
    if (attempt->empty_domain && sweep->cases + sweep->undecided > 0)
        return "a domain with a point was called empty";
    return NULL;
}

static void run_trial(long index, void *context) {
    trials_t *trials = context;
    text_t text = {0};
    text_add(&text, IDENTITY_LEMMAS);
    size_t claim_start = text.length;
    bool true_by_construction = identity_generate(&text, trials->first_seed + (uint64_t)index);
    fault_t fault;
    program_t *program = program_parse(text_string(&text), "random.claims", &fault);
    const char *wrong = fault.message;
    if (program) {
        arena_t *arena = arena_new();
        const claim_t *claim = program_claim(program, "c");
        const attempt_t *attempt = attempt_claim(claim, 0, arena);
        sweep_result_t sweep = brute_force(claim, arena);
        wrong = disagreement(attempt, &sweep, true_by_construction);
        if (wrong && sweep.failure)
            counterexample_print(&text, sweep.failure);
        trials->outcomes[index] = sweep.failure      ? REFUTED
                                  : sweep.cases == 0 ? EMPTY
                                  : !attempt->proved ? UNSETTLED
                                  : attempt->found   ? FOUND
                                                     : PROVED;
        arena_free(arena);
        program_free(program);
    }
    if (wrong) {
        trials->outcomes[index] = WRONG;
        fprintf(stderr, "seed %ld: %s\n%s\n\n", (long)trials->first_seed + index, wrong,
                text_string(&text) + claim_start);
    }
    text_clear(&text);
}

START_TEST(no_false_claim_is_proved) {
    long count = setting("SOUNDNESS_CASES", DEFAULT_CASES);
    trials_t trials = {(uint64_t)setting("SOUNDNESS_SEED", 1),
                       checked_calloc((size_t)count, sizeof(outcome_t))};
    parallel_for(count, parallel_cores(), run_trial, &trials);
    long totals[OUTCOME_COUNT] = {0};
    for (long i = 0; i < count; i++)
        totals[trials.outcomes[i]]++;
    free(trials.outcomes);
    totals[PROVED] += totals[FOUND];
    printf("%ld claims: %ld proved (%ld by a found certificate), %ld refuted, %ld neither, %ld "
           "with no point decided, %ld wrong\n",
           count, totals[PROVED], totals[FOUND], totals[REFUTED], totals[UNSETTLED], totals[EMPTY],
           totals[WRONG]);
    fflush(stdout);
    ck_assert_int_eq(totals[WRONG], 0);
    ck_assert_int_ge(totals[PROVED], count / 3);
    ck_assert_int_ge(totals[FOUND], count / 100);
    ck_assert_int_ge(totals[REFUTED], count / 3);
}
END_TEST

START_TEST(the_cited_lemmas_are_proved) {
    fault_t fault;
    program_t *program = program_parse(IDENTITY_LEMMAS, "lemmas.claims", &fault);
    ck_assert_msg(program, "%s", fault.message);
    for (int i = 0; i < program->claim_count; i++)
        ck_assert(attempt_claim(program->claims[i], 0, program->arena)->proved);
    program_free(program);
}
END_TEST

/* The prover takes cited claims as true, so a false lemma shows that the comparison has teeth. */
START_TEST(a_false_proof_is_noticed) {
    fault_t fault;
    program_t *program =
        program_parse("claim \"false\"\n for integer n\n show binomial(n, 8) = 0\n"
                      "claim \"c\"\n for integer n, m\n where n >= 0\n show binomial(n, 8) = 0\n"
                      " using \"false\"(n)\n",
                      "false.claims", &fault);
    ck_assert_msg(program, "%s", fault.message);
    const claim_t *claim = program_claim(program, "c");
    sweep_result_t sweep = brute_force(claim, program->arena);
    ck_assert_str_eq(disagreement(attempt_claim(claim, 0, program->arena), &sweep, false),
                     "a false claim was proved");
    program_free(program);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("soundness");
    TCase *tests = tcase_create("soundness");
    tcase_set_timeout(tests, 0);
    tcase_add_test(tests, the_cited_lemmas_are_proved);
    tcase_add_test(tests, a_false_proof_is_noticed);
    tcase_add_test(tests, no_false_claim_is_proved);
    suite_add_tcase(suite, tests);
    return suite;
}
