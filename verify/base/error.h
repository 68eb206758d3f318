/* Exit codes, and errors that carry their place in a file. */
#ifndef PADECERT_BASE_ERROR_H
#define PADECERT_BASE_ERROR_H

#include <stdbool.h>

enum { EXIT_PASSED = 0, EXIT_FAILED = 1, EXIT_BAD_INPUT = 2, EXIT_ONLY_CHECKED = 3 };

/* Lines and columns count from 1; 0, or a NULL file, means unknown. */
typedef struct {
    const char *file;
    int line, column;
} location_t;

#define NO_LOCATION ((location_t){0})

enum { FAULT_MESSAGE_BYTES = 2048 };

/* Why a function failed, as "file:line:column: cause". It is set only on failure. */
typedef struct {
    char message[FAULT_MESSAGE_BYTES];
} fault_t;

/* Returns false, so that a failing function can end with `return fault_set(...)`. */
bool fault_set(fault_t *fault, location_t where, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
