#include "base/invariant.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/error.h"

/* _Exit stops all threads at once, runs no exit handler and flushes no buffered verdict. */
void invariant_broken(const char *file, int line, const char *condition) {
    (void)fprintf(stderr, "padecert: internal error: %s:%d: `%s` does not hold\n", file, line,
                  condition);
    (void)fflush(stderr);
    _Exit(EXIT_BAD_INPUT);
}
