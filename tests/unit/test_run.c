/* A run with checks in C, and its checkpoint. */
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "certificate/write.h"
#include "suite/journal.h"
#include "suite/run.h"
#include "support/fixture.h"

enum { S_MAX = 40 };

static const char SWEPT[] = "claim \"swept\"\n for integer s, k\n where 1 <= k <= s\n"
                            " show s + k = k + s\n sweep exhaustive\n";
static const char COMPUTED[] = "claim \"computed\"\n computed \"something\"\n status checked\n";

static atomic_long calls;

/* `run` gives the settings of a long run, if any. */
static const certificate_t *certify_with(run_t run, const char *source, const check_t *checks) {
    run.name = "test";
    run.checks = checks;
    run.settings.s_max = S_MAX;
    if (!run.jobs)
        run.jobs = 2;
    run_select_own(&run, parse(source), arena);
    calls = 0;
    return run_certify(&run, &fault, arena);
}

static bool are_equal(const certificate_t *left, const certificate_t *right) {
    return json_equal(json_keep(certificate_to_json(left), arena),
                      json_keep(certificate_to_json(right), arena));
}

static const certificate_t *certify(const char *source, check_t check) {
    return certify_with((run_t){0}, source, (const check_t[]){check, {0}});
}

static const record_t *first_claim(const certificate_t *certificate) {
    ck_assert_msg(certificate, "%s", fault.message);
    return certificate->claims.items[0];
}

static void expect_status(const certificate_t *certificate, const char *status,
                          const char *reason) {
    const standing_t *standing = &first_claim(certificate)->standing;
    ck_assert_str_eq(status_name(standing->status), status);
    ck_assert_msg(strstr(or_empty(standing->reason), reason), "%s", or_empty(standing->reason));
}

static void decline_small(check_result_t *result, long s, void **shared,
                          const check_context_t *context, arena_t *arena) {
    (void)shared, (void)context, (void)arena;
    calls++;
    *result = (check_result_t){s <= 10 ? CHECK_DECLINED : CHECK_HELD, s, .method = "mine"};
}

START_TEST(the_certificate_says_which_method_covered_what) {
    const certificate_t *certificate = certify(SWEPT, (check_t){"swept", .at_s = decline_small});
    const evidence_t *plain = first_claim(certificate)->evidence.items[1];
    const evidence_t *mine = first_claim(certificate)->evidence.items[2];
    ck_assert_int_eq(plain->swept.last, 10);
    ck_assert_int_eq(plain->cases, 55);
    ck_assert_str_eq(mine->method, "mine");
    ck_assert_int_eq(mine->swept.first, 11);
    ck_assert_int_eq(mine->cases, S_MAX * (S_MAX + 1) / 2 - 55);
    ck_assert_int_eq(certificate->cases_by_s.items[6], 7);
    expect_status(certificate, "proved", "");
}

static void fail_from_30(check_result_t *result, long s, void **shared,
                         const check_context_t *context, arena_t *arena) {
    (void)shared, (void)context;
    *result = (check_result_t){CHECK_HELD, .cases = s};
    if (s >= 30) {
        check_refute(result, "0", "1");
        check_point(result, "s", arena_printf(arena, "%ld", s));
    }
}

START_TEST(the_smallest_failure_is_reported_at_any_thread_count) {
    const check_t checks[] = {{"swept", .at_s = fail_from_30}, {0}};
    const certificate_t *one = certify_with((run_t){.jobs = 1}, SWEPT, checks);
    const certificate_t *many = certify_with((run_t){.jobs = 5}, SWEPT, checks);
    ck_assert(are_equal(one, many));
    ck_assert_str_eq(first_claim(one)->counterexample->values[0], "30");
    ck_assert_int_eq(first_claim(one)->standing.swept.last, 29);
    ck_assert(!one->passed);
    expect_status(one, "error", "internal error");
}

static void answer(check_result_t *result, const check_context_t *context, arena_t *arena) {
    (void)arena;
    *result = *(const check_result_t *)context->argument;
}

static const certificate_t *certify_answer(check_result_t result) {
    return certify(COMPUTED, (check_t){"computed", &result, .once = answer});
}

START_TEST(a_computed_claim_is_no_better_than_its_check) {
    expect_status(certify_answer((check_result_t){CHECK_HELD, .cases = 3}), "checked", "finitely");
    expect_status(certify_answer((check_result_t){CHECK_DECIDED, .cases = 3}), "proved", "");
    expect_status(certify_answer((check_result_t){CHECK_HELD, .cases = 0}), "error", "neither");
    expect_status(certify_answer((check_result_t){.cases = 3}), "error", "no verdict");
    expect_status(certify_answer((check_result_t){CHECK_REFUTED, .cases = 3}), "error", "verdict");
    expect_status(certify(COMPUTED, (check_t){0}), "error", "no check");
}

static void refute_wrongly(check_result_t *result, const check_context_t *context, arena_t *arena) {
    fmpq *point = arena_rationals(2, arena);
    fmpq_one(point);
    fmpq_one(point + 1);
    check_refute_at(result, point, context, arena);
}

START_TEST(an_unconfirmed_failure_is_an_internal_error) {
    expect_status(certify(SWEPT, (check_t){"swept", .once = refute_wrongly}), "error",
                  "does not confirm a failure at s = 1, k = 1");
}

START_TEST(a_check_must_fit_a_claim) {
    ck_assert_ptr_null(certify(SWEPT, (check_t){"absent", .once = answer}));
    ck_assert_ptr_nonnull(strstr(fault.message, "\"absent\", which this file does not state"));
    ck_assert_ptr_null(certify(COMPUTED, (check_t){"computed", .at_s = fail_from_30}));
    ck_assert_ptr_null(certify(SWEPT, (check_t){.claim = "swept"}));
    ck_assert_ptr_null(certify("def f(n) = n\n", (check_t){0}));
    ck_assert_ptr_nonnull(strstr(fault.message, "no claim"));
}

static void count_proved(check_result_t *result, const check_context_t *context, arena_t *arena) {
    (void)arena;
    result->verdict = CHECK_HELD;
    result->cases = check_is_proved("true", context) + 10 * check_is_proved("false", context) +
                    100 * check_is_proved("on-false", context) +
                    1000 * check_is_proved("absent", context);
}

START_TEST(a_check_can_ask_what_is_proved) {
    const certificate_t *certificate =
        certify("claim \"computed\"\n computed \"x\"\n"
                "claim \"true\"\n show 1 = 1\n"
                "claim \"false\"\n show 1 = 2\n"
                "claim \"on-false\"\n show 2 = 2\n needs \"false\"\n",
                (check_t){"computed", .once = count_proved});
    ck_assert_int_eq(first_claim(certificate)->standing.cases, 1);
}

/* How many values of s a run had to compute; its certificate must be `expected`, if that is set. */
static long recomputed(run_t run, const char *source, const certificate_t *expected) {
    const certificate_t *certificate =
        certify_with(run, source, (const check_t[]){{"swept", .at_s = decline_small}, {0}});
    ck_assert(certificate && (!expected || are_equal(certificate, expected)));
    return calls;
}

START_TEST(a_checkpoint_serves_only_an_equal_run_that_asks) {
    char *work =
        arena_printf(arena, "%s/padecert-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    ck_assert_ptr_nonnull(mkdtemp(work));
    const char *path = arena_printf(arena, "%s/checkpoints/test.jsonl", work);
    run_t fresh = {.work = work, .binary = "Makefile"}, resumed = fresh;
    resumed.resume = true;
    const certificate_t *expected = certify(SWEPT, (check_t){"swept", .at_s = decline_small});
    ck_assert_int_eq(recomputed(resumed, SWEPT, expected), S_MAX);
    ck_assert_int_eq(recomputed(resumed, SWEPT, expected), 0);
    ck_assert_int_eq(recomputed(fresh, SWEPT, expected), S_MAX);

    FILE *checkpoint = fopen(path, "r+");
    ck_assert(checkpoint && fseek(checkpoint, -9, SEEK_END) == 0);
    ck_assert_int_eq(ftruncate(fileno(checkpoint), ftell(checkpoint)), 0);
    (void)fclose(checkpoint);
    ck_assert_int_eq(recomputed(resumed, SWEPT, expected), 1);

    resumed.binary = ".gitignore";
    ck_assert_int_eq(recomputed(resumed, SWEPT, expected), S_MAX);
    ck_assert_int_eq(recomputed(resumed, arena_printf(arena, "%s title \"t\"\n", SWEPT), NULL),
                     S_MAX);
    ck_assert(unlink(path) == 0 && rmdir(arena_printf(arena, "%s/checkpoints", work)) == 0 &&
              rmdir(work) == 0);
}

START_TEST(shards_cover_each_s_once_and_are_balanced) {
    enum { LAST = 1000, SHARDS = 7 };
    double work[SHARDS + 1] = {0};
    for (long s = 1; s <= LAST; s++) {
        int owners = 0;
        for (long k = 1; k <= SHARDS; k++)
            if (run_has_share(&(run_t){.settings.s_max = LAST, .shard = k, .shard_count = SHARDS},
                              s)) {
                owners++;
                work[k] += (double)(s * s * s);
            }
        ck_assert_int_eq(owners, 1);
    }
    for (long k = 2; k <= SHARDS; k++)
        ck_assert_double_eq_tol(work[k] / work[1], 1, 0.01);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("run");
    TCase *cases = tcase_create("run");
    tcase_set_timeout(cases, 120);
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_test(cases, the_certificate_says_which_method_covered_what);
    tcase_add_test(cases, the_smallest_failure_is_reported_at_any_thread_count);
    tcase_add_test(cases, a_computed_claim_is_no_better_than_its_check);
    tcase_add_test(cases, an_unconfirmed_failure_is_an_internal_error);
    tcase_add_test(cases, a_check_must_fit_a_claim);
    tcase_add_test(cases, a_check_can_ask_what_is_proved);
    tcase_add_test(cases, a_checkpoint_serves_only_an_equal_run_that_asks);
    tcase_add_test(cases, shards_cover_each_s_once_and_are_balanced);
    suite_add_tcase(suite, cases);
    return suite;
}
