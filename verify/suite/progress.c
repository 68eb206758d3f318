#include "suite/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum { TERMINAL_SECONDS = 1, LOG_SECONDS = 30 };

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* An s has about s^2 entries, of about s digits. */
static double work_of(long s) {
    return (double)s * (double)s * (double)s;
}

void progress_init(progress_t *progress, const char *name) {
    double now = seconds_now();
    *progress = (progress_t){name, now, now, .terminal = isatty(STDERR_FILENO)};
}

void progress_expect(progress_t *progress, long s) {
    progress->work += work_of(s);
    progress->count++;
}

void progress_advance(progress_t *progress, long s) {
    double now = seconds_now();
    progress->work_done += work_of(s);
    progress->count_done++;
    if (now - progress->shown < (progress->terminal ? TERMINAL_SECONDS : LOG_SECONDS))
        return;
    double share = progress->work_done / progress->work;
    long left = (long)((now - progress->started) * (1 - share) / share) + 1;
    (void)fprintf(stderr, "%s%s: %ld of %ld values of s, %.0f%%, about %ld:%02ld left%s",
                  progress->terminal ? "\r\033[K" : "", progress->name, progress->count_done,
                  progress->count, 100 * share, left / 60, left % 60,
                  progress->terminal ? "" : "\n");
    progress->shown = now;
    progress->drawn = progress->terminal;
}

void progress_clear(progress_t *progress) {
    if (progress->drawn)
        (void)fputs("\r\033[K", stderr);
}
