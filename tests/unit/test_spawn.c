/* Children are not waited for without end, nor taken to have passed, when wait() fails. */
#include <errno.h>
#include <string.h>
#include <sys/wait.h>

#include "cli/spawn.h"
#include "support/fixture.h"

static int next_error;

/* This replaces the C library's, and fails once. */
pid_t wait(int *status) { /* NOLINT(readability-inconsistent-declaration-parameter-name) */
    errno = next_error;
    next_error = 0;
    return errno ? -1 : waitpid(-1, status, 0);
}

static child_t run_after(int error) {
    child_t child = {.arguments = (const char *const[]){"/bin/sh", "-c", "echo done", NULL}};
    next_error = error;
    children_run(&child, 1, 1, arena);
    return child;
}

START_TEST(an_interrupted_wait_is_repeated) {
    child_t child = run_after(EINTR);
    ck_assert_int_eq(child.code, 0);
    ck_assert_str_eq(child.output, "done\n");
}
END_TEST

START_TEST(a_lost_child_has_failed) {
    child_t child = run_after(ECHILD);
    ck_assert_int_eq(child.code, -1);
    ck_assert_ptr_nonnull(strstr(child.trouble, "could not be waited for"));
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("spawn");
    TCase *cases = tcase_create("all");
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_test(cases, an_interrupted_wait_is_repeated);
    tcase_add_test(cases, a_lost_child_has_failed);
    suite_add_tcase(suite, cases);
    return suite;
}
