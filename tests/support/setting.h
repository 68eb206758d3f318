#ifndef PADECERT_TESTS_SETTING_H
#define PADECERT_TESTS_SETTING_H

#include <check.h>
#include <stdlib.h>

/* The positive integer in this variable of the environment, or the fallback if it is not set. */
static inline long setting(const char *name, long fallback) {
    const char *text = getenv(name);
    char *end = NULL;
    long value = text ? strtol(text, &end, 10) : fallback;
    ck_assert_msg(value > 0 && (!text || *end == '\0'), "%s must be a positive integer", name);
    return value;
}

#endif
