/* The prover on folders of claims files. In tests/claims/pass each claim is proved. In
 * tests/claims/fail the claim "fail" is not, for the reason in its note, and any other is. */
#include <glob.h>
#include <string.h>

#include "base/file.h"
#include "base/limits.h"
#include "search/search.h"
#include "support/test.h"

static void check_claim(const claim_t *claim) {
    arena_t *arena = arena_new();
    const attempt_t *attempt = attempt_claim(claim, ATTEMPT_CONDITIONS | ATTEMPT_IDENTITIES, arena);
    const char *file = claim->where.file;
    if (strcmp(claim->id, "fail") != 0) {
        ck_assert_msg(attempt->proved, "%s: %s: %s", file, claim->id, attempt->missing);
    } else {
        ck_assert_msg(!attempt->proved, "%s: proved", file);
        ck_assert_msg(strstr(attempt->missing, claim->note), "%s: %s", file, attempt->missing);
    }
    arena_free(arena);
}

/* Some premises are already enforced by the reader; its message must then hold the note. */
static void check_refusal(const char *path, const fault_t *refusal) {
    arena_t *arena = arena_new();
    fault_t fault;
    char *note = strstr(file_read_text(path, LIMIT_FILE_BYTES, &fault, arena), "note \"");
    note += strlen("note \"");
    note[strcspn(note, "\"")] = '\0';
    ck_assert_msg(strstr(refusal->message, note), "%s", refusal->message);
    arena_free(arena);
}

static void check_folder(const char *pattern, bool must_fail) {
    glob_t files;
    ck_assert_int_eq(glob(pattern, 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        fault_t fault;
        program_t *program = program_load(files.gl_pathv[i], &fault);
        if (!program && must_fail) {
            check_refusal(files.gl_pathv[i], &fault);
            continue;
        }
        ck_assert_msg(program, "%s", fault.message);
        ck_assert_int_eq(program_claim(program, "fail") != NULL, must_fail);
        for (int k = 0; k < program->claim_count; k++)
            if (program->claims[k]->kind == CLAIM_FORMULA)
                check_claim(program->claims[k]);
        program_free(program);
    }
    globfree(&files);
}

START_TEST(claims_that_must_pass) {
    check_folder("tests/claims/pass/*.claims", false);
}
END_TEST

START_TEST(claims_that_must_fail) {
    check_folder("tests/claims/fail/*.claims", true);
}
END_TEST

/* The attempt at the only claim of a text. It lives in the program's arena. */
static const attempt_t *attempt_text(program_t **program, const char *text) {
    fault_t fault;
    *program = program_parse(text, "test", &fault);
    ck_assert_msg(*program, "%s", fault.message);
    return attempt_claim((*program)->claims[0], ATTEMPT_CONDITIONS, (*program)->arena);
}

static void assert_value(const fmpq_t value, const char *expected) {
    char *text = fmpq_get_str(NULL, 10, value);
    ck_assert_str_eq(text, expected);
    flint_free(text);
}

START_TEST(a_pole_far_out_is_a_suspect) {
    program_t *program = NULL;
    const attempt_t *attempt =
        attempt_text(&program, "claim \"c\" for integer n where even(n) show 0/(n - 2*10^30) = 0");
    assert_value(attempt->suspects[0].values, "2000000000000000000000000000000");
    program_free(program);
}
END_TEST

START_TEST(a_generic_pole_is_a_suspect) {
    program_t *program = NULL;
    const attempt_t *attempt =
        attempt_text(&program, "claim \"c\" for generic s show 0/(7*s^2 - 100*s) = 0");
    assert_value(attempt->suspects[0].values, "100/7");
    program_free(program);
}
END_TEST

START_TEST(a_zero_of_a_nonlinear_divisor_is_a_suspect) {
    program_t *program = NULL;
    const attempt_t *attempt = attempt_text(
        &program, "claim \"c\" for integer m, n where m >= 2, n >= 2 show 0/(m*n - 1000001) = 0");
    assert_value(attempt->suspects[0].values, "9901");
    assert_value(attempt->suspects[0].values + 1, "101");
    program_free(program);
}
END_TEST

START_TEST(a_pole_in_a_sum_names_its_index) {
    program_t *program = NULL;
    const attempt_t *attempt =
        attempt_text(&program, "claim \"c\" for integer n show sum(k, 0, n, 0/(k - 10^12)) = 0");
    ck_assert_int_eq(attempt->suspects[0].probe_count, 1);
    assert_value(attempt->suspects[0].probes, "1000000000000");
    program_free(program);
}
END_TEST

START_TEST(side_conditions_are_listed_once) {
    program_t *program = NULL;
    const attempt_t *attempt =
        attempt_text(&program, "claim \"c\" for integer n where n >= 1 show n!/n = n!/n");
    ck_assert(attempt->proved);
    ck_assert_int_eq(attempt->condition_count, 2);
    ck_assert_str_eq(attempt->conditions[0].condition, "n! is off the poles");
    ck_assert_str_eq(attempt->conditions[1].condition, "n is not 0");
    program_free(program);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("prove");
    TCase *tests = tcase_create("prove");
    tcase_set_timeout(tests, 600);
    tcase_add_test(tests, claims_that_must_pass);
    tcase_add_test(tests, claims_that_must_fail);
    tcase_add_test(tests, a_pole_far_out_is_a_suspect);
    tcase_add_test(tests, a_generic_pole_is_a_suspect);
    tcase_add_test(tests, a_zero_of_a_nonlinear_divisor_is_a_suspect);
    tcase_add_test(tests, a_pole_in_a_sum_names_its_index);
    tcase_add_test(tests, side_conditions_are_listed_once);
    suite_add_tcase(suite, tests);
    return suite;
}
