/* Progress of a long sweep on standard error: a line that is redrawn on a terminal, and elsewhere a
 * line every half minute. A short sweep prints nothing. For one thread at a time.
 *
 * A sweep that takes over a second shows its progress and the time left. */
#ifndef PADECERT_SUITE_PROGRESS_H
#define PADECERT_SUITE_PROGRESS_H

#include <stdbool.h>

typedef struct {
    const char *name;
    double started, shown;  /* seconds */
    double work, work_done; /* an estimate, in no unit */
    long count, count_done; /* values of s */
    bool terminal, drawn;
} progress_t;

/* On a clock that never goes back; only differences mean anything. */
double seconds_now(void);

void progress_init(progress_t *progress, const char *name);

/* Each s is first announced, before the sweep starts, and later reported as done. */
void progress_expect(progress_t *progress, long s);
void progress_advance(progress_t *progress, long s);

/* Erases the line on a terminal. */
void progress_clear(progress_t *progress);

#endif
