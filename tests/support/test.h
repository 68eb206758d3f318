#ifndef PADECERT_TESTS_TEST_H
#define PADECERT_TESTS_TEST_H

#include <check.h>

/* Each tests/unit/test_NAME.c defines this. Tests run from the project's root. */
Suite *test_suite(void);

#endif
