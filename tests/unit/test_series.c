/* Series that end: pFq against a plain loop, and sums to inf against long finite ones. */
#include <string.h>

#include "base/random.h"
#include "exact/evaluate.h"
#include "points/sweep.h"
#include "print/plain.h"
#include "suite/decide.h"
#include "support/fixture.h"

#define PICK(array, random) ((array)[random_between(random, 0, COUNT(array) - 1)])

enum { MOST_PARAMETERS = 3, LONGEST_SERIES = 40 };

typedef struct {
    int upper_count, lower_count;
    fmpq *upper, *lower, *z;
} pfq_t;

typedef enum { LOOP_ENDS, LOOP_MEETS_POLE, LOOP_GOES_ON } loop_end_t;

/* Each term from the one before. The first upper parameter that gives 0 stops the loop. */
static loop_end_t plain_loop(fmpq_t sum, const pfq_t *series) {
    fmpq *term = arena_rationals(2, arena), *factor = term + 1;
    fmpq_one(term);
    fmpq_zero(sum);
    for (slong k = 0; k < LONGEST_SERIES; k++) {
        fmpq_add(sum, sum, term);
        for (int i = 0; i < series->upper_count; i++) {
            fmpq_add_si(factor, series->upper + i, k);
            if (fmpq_is_zero(factor))
                return LOOP_ENDS;
            fmpq_mul(term, term, factor);
        }
        for (int i = 0; i < series->lower_count; i++) {
            fmpq_add_si(factor, series->lower + i, k);
            if (fmpq_is_zero(factor))
                return LOOP_MEETS_POLE;
            fmpq_div(term, term, factor);
        }
        fmpq_set_si(factor, 1, (ulong)k + 1);
        fmpq_mul(term, term, factor);
        fmpq_mul(term, term, series->z);
    }
    return LOOP_GOES_ON;
}

static fmpq *random_rationals(int count, random_t *random) {
    fmpq *values = arena_rationals((size_t)count + 1, arena);
    for (int i = 0; i < count; i++) {
        static const long DENOMINATORS[] = {1, 1, 1, 1, 1, 1, 2, 3};
        const long denominator = PICK(DENOMINATORS, random);
        fmpq_set_si(values + i, random_between(random, -7, 4), (ulong)denominator);
    }
    return values;
}

static pfq_t random_pfq(random_t *random) {
    pfq_t series = {.upper_count = (int)random_between(random, 1, MOST_PARAMETERS),
                    .lower_count = (int)random_between(random, 0, MOST_PARAMETERS)};
    series.upper = random_rationals(series.upper_count, random);
    series.lower = random_rationals(series.lower_count, random);
    do
        series.z = random_rationals(1, random);
    while (fmpq_is_zero(series.z));
    return series;
}

static const char *number_text(const fmpq_t number) {
    text_t text = {0};
    text_add_fmpq(&text, number);
    return text_finish(&text, arena);
}

/* How a parameter reaches the series. */
typedef enum { AS_NUMBER, THROUGH_DEF, THROUGH_VARIABLE, SPELLING_COUNT } spelling_t;

/* A file whose claim says that the series has this value. Its variable n is 3. */
static const claim_t *claim_about(const pfq_t *series, spelling_t spelling, const fmpq_t value) {
    text_t inside = {0}, names = {0}, arguments = {0};
    const int count = series->upper_count + series->lower_count;
    for (int i = 0; i < count; i++) {
        const bool is_upper = i < series->upper_count;
        const char *number =
            number_text(is_upper ? series->upper + i : series->lower + i - series->upper_count);
        if (i > 0)
            text_add(&inside, i == series->upper_count ? "; " : ", ");
        if (spelling == THROUGH_DEF)
            text_printf(&inside, "p%d", i);
        else
            text_printf(&inside, "%s%s", number, spelling == AS_NUMBER ? "" : " + 3 - n");
        text_printf(&names, "%sp%d", i > 0 ? ", " : "", i);
        text_printf(&arguments, "%s%s", i > 0 ? ", " : "", number);
    }
    const char *typed = arena_printf(arena, "%dF%d(%s%s %s)", series->upper_count,
                                     series->lower_count, text_finish(&inside, arena),
                                     series->lower_count ? ";" : ";;", number_text(series->z));
    const char *definition =
        arena_printf(arena, "def f(%s) = %s\n", text_finish(&names, arena), typed);
    const char *call = arena_printf(arena, "f(%s)", text_finish(&arguments, arena));
    const bool in_def = spelling == THROUGH_DEF;
    return parse(arena_printf(arena, "%sclaim \"c\" for integer n where n = 3 show %s = %s",
                              in_def ? definition : "", in_def ? call : typed, number_text(value)))
        ->claims[0];
}

START_TEST(a_pfq_is_the_plain_loop) {
    random_t random = {(uint64_t)_i};
    int seen[LOOP_GOES_ON + 1] = {0};
    for (int trial = 0; trial < 300; trial++) {
        const pfq_t series = random_pfq(&random);
        fmpq *value = arena_rationals(1, arena);
        const loop_end_t end = plain_loop(value, &series);
        seen[end]++;
        const claim_t *claim = claim_about(&series, (spelling_t)_i, value);
        text_t text = {0};
        print_expr(&text, claim->statement);
        const char *statement = text_finish(&text, arena);
        const sweep_result_t sweep = sweep_small(claim, arena);
        ck_assert_msg(attempt_claim(claim, 0, arena)->proved == (end == LOOP_ENDS), "%s",
                      statement);
        ck_assert_msg((sweep.failure != NULL) == (end == LOOP_MEETS_POLE), "%s", statement);
        ck_assert_msg(sweep.undecided == (end == LOOP_GOES_ON), "%s", statement);
        if (sweep.failure)
            ck_assert_str_eq(sweep.failure->left, "undefined");
        fmpq_add_si(value, value, 1);
        claim = claim_about(&series, (spelling_t)_i, value);
        ck_assert(!attempt_claim(claim, 0, arena)->proved);
        ck_assert((sweep_small(claim, arena).failure != NULL) == (end != LOOP_GOES_ON));
    }
    for (int end = 0; end <= LOOP_GOES_ON; end++)
        ck_assert_int_ge(seen[end], 20);
}
END_TEST

/* Each # is a smaller formula, ? a condition, @ a form in k and $ a number. */
static const char *const TERMS[] = {"#*#",
                                    "#*#",
                                    "#*#",
                                    "# + #",
                                    "# - #",
                                    "#/#",
                                    "#^2",
                                    "#^@",
                                    "if ? then # else #",
                                    "if ? then # else 0",
                                    "min(#, #)",
                                    "max(@, 0)*#",
                                    "sum(j, $, @, #/(j - $))",
                                    "prod(j, $, @, j + $)*#",
                                    "twice(#)",
                                    "#*sum(j, $, inf, binomial(k + $, j)/(j + k + $))",
                                    "#*sum(j, 0, inf, poch($ - k, j))",
                                    "#/(# + #)",
                                    "#*sum(j, $, k + $, 1/(k - j + $)!)",
                                    "#/sum(j, $, @, 2*k + j + $)",
                                    "#/prod(j, 0, k, 2*k - j + $)",
                                    "#*sum(j, 0, k, sqrt(@ - j))"};
static const char *const FACTORS[] = {"binomial($, k)",
                                      "binomial($, @)",
                                      "binomial(@, @)",
                                      "binomial(@, $)",
                                      "poch($, k)",
                                      "poch(@, k)",
                                      "poch($/2, @)",
                                      "rgamma(@)",
                                      "@!",
                                      "(@/2)!",
                                      "@",
                                      "@*@ - $",
                                      "$^k",
                                      "sqrt(@)",
                                      "floor(@/3)",
                                      "ceil(@/2)",
                                      "harmonic(@)",
                                      "0"};
static const char *const CONDITIONS[] = {"@ = $",   "@ < @",         "@ >= $",  "@*@ > $",
                                         "even(@)", "odd(@)",        "? and ?", "? or ?",
                                         "not ?",   "poch($, k) = 0"};
static const char *const FORMS[] = {"k", "k + $", "$ - k", "$ - k", "2*k + $", "$ - 3*k"};

static void add_random(text_t *text, const char *shape, int depth, random_t *random) {
    text_add(text, "(");
    for (; *shape; shape++) {
        if (*shape == '#')
            add_random(text, depth > 0 ? PICK(TERMS, random) : PICK(FACTORS, random), depth - 1,
                       random);
        else if (*shape == '?')
            add_random(text, depth > -3 ? PICK(CONDITIONS, random) : "k = 9", depth - 1, random);
        else if (*shape == '@')
            add_random(text, PICK(FORMS, random), depth, random);
        else if (*shape == '$')
            text_printf(text, "(%ld)", random_between(random, -12, 20));
        else
            text_add_bytes(text, shape, 1);
    }
    text_add(text, ")");
}

static void evaluate_def(value_t *value, const program_t *program, const char *name) {
    evaluator_t *evaluator = evaluator_new();
    evaluator_set_budget(evaluator, 3000000);
    evaluate_call(value, program_definition(program, name), NULL, evaluator);
    evaluator_free(evaluator);
}

/* The harmless first summand lets the reader take any term. No part of a term changes after the
 * index 400, and those that are followed further are polynomials that have settled by then. */
START_TEST(a_sum_to_inf_is_any_long_enough_sum) {
    random_t random = {19};
    int decided = 0, undecided = 0;
    value_t endless, finite, far;
    value_init(&endless);
    value_init(&finite);
    value_init(&far);
    for (int trial = 0; trial < 1500; trial++) {
        text_t text = {0};
        add_random(&text, "0*binomial(3, k) + #", (int)random_between(&random, 0, 2), &random);
        const char *term = text_finish(&text, arena);
        const long first = random_between(&random, -2, 3);
        const program_t *program = parse(arena_printf(
            arena,
            "def twice(x) = 2*x\ndef t(k) = %s\ndef endless = sum(k, %ld, inf, %s)\n"
            "def finite = sum(k, %ld, 420, t(k))\ndef far = sum(k, 421, 432, t(k)^2)\n",
            term, first, term, first));
        evaluate_def(&endless, program, "endless");
        undecided += endless.kind == VALUE_UNKNOWN;
        if (endless.kind == VALUE_UNKNOWN)
            continue;
        evaluate_def(&finite, program, "finite");
        if (finite.kind == VALUE_UNKNOWN)
            continue;
        if (endless.kind == VALUE_UNDEFINED) {
            ck_assert_msg(finite.kind == VALUE_UNDEFINED, "%s", term);
            continue;
        }
        decided++;
        evaluate_def(&far, program, "far");
        ck_assert_msg(value_same(&endless, &finite), "from %ld: %s", first, term);
        ck_assert_msg(far.kind == VALUE_UNKNOWN || value_is_zero(&far) == ANSWER_YES, "%s", term);
    }
    value_clear(&endless);
    value_clear(&finite);
    value_clear(&far);
    ck_assert_int_ge(decided, 250);
    ck_assert_int_ge(undecided, 250);
}
END_TEST

typedef enum { PROVED_BY_CORE, PROVED_BY_EVALUATION, REFUTED, CHECKED, OPEN } fate_t;

static const struct {
    const char *clauses;
    fate_t fate;
} FATES[] = {
    {"show sum(k, 0, inf, binomial(1, k) + (if k = 7 then 1 else 0)) = 3", PROVED_BY_EVALUATION},
    {"show sum(k, 0, inf, binomial(1, k) + (if k = 7 then 1 else 0)) = 2", REFUTED},
    {"for integer m where m >= 0 show sum(k, 0, inf, binomial(k, m)*binomial(-1, k)/(-2)^k) = 2",
     OPEN},
    {"show sum(k, 0, inf, binomial(1, k)/(k - 1000)) = -1/1000 - 1/999", REFUTED},
    {"show sum(k, 0, inf, binomial(3, k)/(5 - k)!) > 0", REFUTED},
    {"for integer n where n >= 1 show sum(k, 0, inf, (-1)^k*binomial(n, k)*harmonic(k)) = -1/n",
     CHECKED},
    {"show sum(k, 0, 300, binomial(300, k)) = 2^300", PROVED_BY_EVALUATION},
    {"show sum(k, 0, 300, binomial(300, k)) = 2^300 + 1", REFUTED},
    {"show natural_factorials(sum(k, 0, inf, binomial(3, k)*min(k, 21/2)!))", REFUTED},
    {"show 1/sum(k, 0, inf, if k = 0 then 0*(10^9)! else if 2^k = 2^300 then 1 else 0*binomial(3, "
     "k)) = 1",
     OPEN},
    {"show sum(k, 0, inf, binomial(3, k)*2F1(-k, 1; 2; 1)) = 4", REFUTED},
    {"show sum(k, 0, inf, binomial(3, k)*sum(j, 0, inf, binomial(k, j))) = 26", REFUTED},
    {"show sum(k, 0, inf, binomial(3, k)*sum(j, 0, inf, binomial(9 - k, j))) = 26", OPEN},
    {"show sum(k, 0, inf, binomial(3, k)*sum(j, 0, k, 1/(k - j)!)) = 1", REFUTED},
    {"show sum(k, 0, inf, binomial(3, k)/prod(j, 1, k, 2*j - 1)/harmonic(k + 1)) = 1", REFUTED},
    {"show sum(k, 0, inf, binomial(3, k)*sqrt(k + pi)/(2^k + 1)/(k! + 1)) = 1", REFUTED},
    {"show 3 < pi", PROVED_BY_EVALUATION},
    {"show gamma(1/3)*gamma(2/3) = 2*pi/sqrt(3)", OPEN},
    {"show 2 + 2 = 4", PROVED_BY_CORE},
    {"for symbol x show sum(k, 0, 300, binomial(300, k)*x) > 0", CHECKED},
    {"show sqrt(2*pi)*pi^(3/2) = sqrt(2)*pi^2", PROVED_BY_CORE},
    {"show sqrt(pi) = -gamma(1/2)", REFUTED},
    {"show sqrt((-3/2)!^2) = (-3/2)!", REFUTED},
    /* At its sample, the symbol makes 7*b an integer. */
    {"for integer n where n >= 0 for symbol b show gauss(-n, -7*b, -7*b, 3) = (-2)^n",
     PROVED_BY_CORE},
    {"for integer n where n >= 0 show gauss(-n, -1, -1, 3) = (-2)^n", REFUTED},
};

START_TEST(each_claim_meets_its_fate) {
    const claim_t *claim =
        parse(arena_printf(arena, "def gauss(a, b, c, z) = 2F1(a, b; c; z)\nclaim \"c\" %s",
                           FATES[_i].clauses))
            ->claims[0];
    const attempt_t *attempt = decide_claim(claim, 0, arena);
    const sweep_result_t sweep = sweep_small(claim, arena);
    fate_t fate = sweep.cases > 0 ? CHECKED : OPEN;
    if (attempt->proved)
        fate = strcmp(attempt->method, BY_EVALUATION) == 0 ? PROVED_BY_EVALUATION : PROVED_BY_CORE;
    if (sweep.failure)
        fate = REFUTED;
    ck_assert(!(attempt->proved && sweep.failure));
    ck_assert_int_eq(fate, FATES[_i].fate);
}
END_TEST

/* The core would cut this sum after its second term, and so take the true claim for 2 = 3. */
START_TEST(an_evaluated_series_is_not_cut_by_a_citation) {
    const program_t *program =
        parse("claim \"gap\" show sum(k, 0, inf, binomial(1, k) + (if k = 7 then 1 else 0)) = 3\n"
              "claim \"c\" for integer n show 2 = 3 using \"gap\"");
    ck_assert(decide_claim(program->claims[0], 0, arena)->proved);
    ck_assert(!decide_claim(program->claims[1], 0, arena)->proved);
}
END_TEST

START_TEST(a_false_claim_is_not_searched_for) {
    const claim_t *claim =
        parse("claim \"c\" for integer n where n >= 0 show sum(k, 0, n, binomial(n, k)) = 3^n")
            ->claims[0];
    ck_assert_ptr_nonnull(attempt_claim(claim, 0, arena)->tried);
    ck_assert_ptr_null(decide_claim(claim, 0, arena)->tried);
}
END_TEST

static const struct {
    const char *statement;
    bool is_named;
} CONVENTIONS[] = {
    {"binomial(n - 1, 2) = 0", true},
    {"binomial(n - 1, n - 1) = 1", true},
    {"binomial(n - 1, 2) = 7", false},
    {"binomial(n + 2, 2) = 0", false},
};

START_TEST(the_convention_for_a_negative_top_is_named_where_it_matters) {
    const claim_t *claim =
        parse(arena_printf(arena, "claim \"c\" for integer n where n = 0 show %s",
                           CONVENTIONS[_i].statement))
            ->claims[0];
    const char *cause = sweep_small(claim, arena).failure->cause;
    ck_assert_int_eq(cause && strstr(cause, "negative top"), CONVENTIONS[_i].is_named);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("series");
    TCase *tests = tcase_create("series");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_pfq_is_the_plain_loop, 0, SPELLING_COUNT);
    tcase_add_test(tests, a_sum_to_inf_is_any_long_enough_sum);
    tcase_add_loop_test(tests, each_claim_meets_its_fate, 0, COUNT(FATES));
    tcase_add_test(tests, an_evaluated_series_is_not_cut_by_a_citation);
    tcase_add_test(tests, a_false_claim_is_not_searched_for);
    tcase_add_loop_test(tests, the_convention_for_a_negative_top_is_named_where_it_matters, 0,
                        COUNT(CONVENTIONS));
    suite_add_tcase(suite, tests);
    return suite;
}
