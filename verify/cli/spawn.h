/* Running programs side by side, so that one that crashes does not stop the others. */
#ifndef PADECERT_CLI_SPAWN_H
#define PADECERT_CLI_SPAWN_H

#include <stdbool.h>
#include <sys/types.h>

#include "base/arena.h"

/* The caller sets `arguments`, and zeroes the rest. */
typedef struct {
    const char *const *arguments; /* the program's path first; ends with NULL */

    int code;            /* its exit code, or -1 */
    const char *trouble; /* with -1: "was killed by signal 11 (Segmentation fault)", or the like */
    const char *output;  /* its standard output */
    double seconds;

    /* Only spawn.c uses these. */
    double started;
    pid_t process; /* positive while it runs */
    FILE *capture;
} child_t;

/* Starts them in order, at most `width` at a time, and waits for all. Their `trouble` and
 * `output` live in the arena. The process must have no other children. */
void children_run(child_t *children, int count, int width, arena_t *arena);

#endif
