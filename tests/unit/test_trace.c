/* Traces of random formulas against the reference evaluator. One piecewise form serves a whole box
 * of points, so a missing guard shows as a wrong value. */
#include "base/random.h"
#include "compiled/ratio_sequence.h"
#include "exact/evaluate.h"
#include "support/test.h"

#include <flint/fmpz_vec.h>

enum { FORMULAS = 400, LOW = -2, HIGH = 7, WIDTH = HIGH - LOW + 1 };

/* In a pattern, L is a linear form, C a condition, F a smaller formula and N a digit. */
static const char *const LINEAR[] = {"s",         "i",         "j",       "(j + N)",   "(s - j)",
                                     "(2*j - N)", "(i + j)",   "(N - j)", "(2*s - i)", "(j - i)",
                                     "(s + N)",   "(j/2 + N)", "N",       "(i + j)/2", "(j + 1/2)"};
static const char *const CONDITIONS[] = {"L < L",     "L <= L",          "L = L",      "L > L",
                                         "L >= L",    "L != L",          "even(L)",    "odd(L)",
                                         "not L < L", "L < L or odd(L)", "L <= L <= L"};
static const char *const LEAVES[] = {
    "L",         "(L)!",        "poch(L, L)",        "binomial(L, L)",       "(-1)^(L)",
    "(2/3)^(L)", "(-4)^(L)",    "min(L, L)",         "prod(k, L, L, L - k)", "prod(k, N, L, k + L)",
    "max(L, L)", "(L)^2",       "(j + N)!/j!",       "sqrt((L)!^2 * (L)^2)", "sqrt(2*j + 1)",
    "(L)^(-1)",  "poch(-s, j)", "prod(k, 1, L, 2*k)"};
static const char *const NODES[] = {
    "(F + F)", "(F - F)", "(F * F)", "(F * F)", "(F / F)", "(-F)", "(if C then F else F)"};

#define PICK(list, random) (list)[random_between(random, 0, sizeof(list) / sizeof *(list)-1)]

static void expand(text_t *text, const char *pattern, int depth, random_t *random) {
    for (; *pattern; pattern++) {
        if (*pattern == 'L')
            expand(text, PICK(LINEAR, random), depth, random);
        else if (*pattern == 'C')
            expand(text, PICK(CONDITIONS, random), depth, random);
        else if (*pattern == 'F')
            expand(text, depth > 0 ? PICK(NODES, random) : PICK(LEAVES, random), depth - 1, random);
        else if (*pattern == 'N')
            text_printf(text, "%ld", random_between(random, 0, 3));
        else
            text_add_bytes(text, pattern, 1);
    }
}

typedef struct {
    const char *source;
    const definition_t *definition;
    piecewise_t *piecewise;
    evaluator_t *evaluator;
    long signs, values;
} trial_t;

static void evaluate_at(value_t *value, const trial_t *trial, const slong *point) {
    value_t arguments[AXES];
    for (int axis = 0; axis < AXES; axis++) {
        value_init(&arguments[axis]);
        value_set_si(&arguments[axis], point[axis]);
    }
    evaluate_call(value, trial->definition, arguments, trial->evaluator);
    for (int axis = 0; axis < AXES; axis++)
        value_clear(&arguments[axis]);
}

/* Returns whether the point is traced. */
static bool compare_sign(trial_t *trial, const slong *point) {
    slong reach, halves[AXES];
    const branch_t *branch =
        piecewise_find(&reach, trial->piecewise, point, &EFFORT_UNLIMITED.steps);
    if (!branch)
        return false;
    value_t value;
    int sign = 2, traced_sign = 3;
    value_init(&value);
    evaluate_at(&value, trial, point);
    trace_halve(halves, point);
    if (!value_is_known(&value) || !value_sign(&sign, &value) ||
        !branch_sign(&traced_sign, branch, halves, &EFFORT_UNLIMITED.steps) || sign != traced_sign)
        ck_abort_msg("%s at %ld, %ld, %ld", trial->source, point[0], point[1], point[2]);
    value_clear(&value);
    trial->signs++;
    return true;
}

static void compare_values(trial_t *trial, slong s, slong i, interval_t interval) {
    sequence_t sequence;
    if (sequence_init(&sequence, trial->piecewise, s, i, interval, &EFFORT_UNLIMITED)) {
        const fmpz one = 1;
        fmpz *entries = _fmpz_vec_init(WIDTH);
        value_t value;
        fmpq_t entry;
        value_init(&value);
        fmpq_init(entry);
        sequence_find_scale(&sequence);
        sequence_get(entries, &sequence, &one);
        for (slong j = interval.first; j <= interval.last; j++, trial->values++) {
            evaluate_at(&value, trial, (slong[AXES]){s, i, j});
            fmpq_mul_fmpz(entry, sequence.scale, &entries[j - interval.first]);
            if (value.kind != VALUE_RATIONAL || !fmpq_equal(entry, &value.rational))
                ck_abort_msg("%s at %ld, %ld, %ld", trial->source, s, i, j);
        }
        value_clear(&value);
        fmpq_clear(entry);
        _fmpz_vec_clear(entries, WIDTH);
    }
    sequence_clear(&sequence);
}

static void compare_row(trial_t *trial, slong s, slong i) {
    slong first = LOW;
    for (slong j = LOW; j <= HIGH + 1; j++)
        if (j > HIGH || !compare_sign(trial, (slong[AXES]){s, i, j})) {
            compare_values(trial, s, i, (interval_t){first, j - 1});
            first = j + 1;
        }
}

START_TEST(a_traced_formula_is_defined_and_has_the_reference_value) {
    random_t random = {6};
    trial_t trial = {0};
    for (int round = 0; round < FORMULAS; round++) {
        arena_t *arena = arena_new();
        text_t text = {0};
        fault_t fault;
        expand(&text, "def f(s, i, j) = F\n", round % 3, &random);
        trial.source = text_finish(&text, arena);
        program_t *program = program_parse(trial.source, "random", &fault);
        ck_assert_msg(program, "%s in %s", fault.message, trial.source);
        trial.definition = program_definition(program, "f");
        const variable_t *const *parameters = trial.definition->parameters;
        trial.piecewise =
            piecewise_new(trial.definition->body,
                          &(axes_t){{parameters[0], parameters[1], parameters[2]}}, arena);
        trial.evaluator = evaluator_new();
        for (int row = 0; row < 12; row++) {
            slong s = random_between(&random, 0, HIGH);
            compare_row(&trial, s, random_between(&random, LOW, HIGH));
        }
        evaluator_free(trial.evaluator);
        arena_free(arena);
        program_free(program);
    }
    ck_assert_int_gt(trial.signs, 10000);
    ck_assert_int_gt(trial.values, 8000);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("trace");
    TCase *cases = tcase_create("random formulas");
    tcase_set_timeout(cases, 300);
    tcase_add_test(cases, a_traced_formula_is_defined_and_has_the_reference_value);
    suite_add_tcase(suite, cases);
    return suite;
}
