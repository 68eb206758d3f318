/* Complaints about a command line, and how a program starts and ends.
 * `command` is as typed: "padecert check". */
#ifndef PADECERT_CLI_USAGE_H
#define PADECERT_CLI_USAGE_H

#include "base/error.h"

/* These three print to standard error and return EXIT_BAD_INPUT. */
int usage_error(const char *command, const char *format, ...) __attribute__((format(printf, 2, 3)));
int usage_fault(const fault_t *fault);
/* "unknown KIND 'word'", with the nearest of `names` if one is near. */
int usage_unknown(const char *command, const char *kind, const char *word, const char *const *names,
                  int count);

/* A decimal integer from `low` to `high`; otherwise reports it and returns false. */
bool usage_integer(long *value, const char *command, const char *option, const char *text, long low,
                   long high);

/* Makes a limit on file size an error of the write, which is reported, and not a signal. */
void usage_start(void);

/* Frees FLINT's caches. Returns `code`, or EXIT_BAD_INPUT if writing standard output failed. */
int usage_finish(int code);

#endif
