/* The options that the checkers, `padecert verify` and `padecert merge` share. */
#ifndef PADECERT_CLI_RUN_OPTIONS_H
#define PADECERT_CLI_RUN_OPTIONS_H

#include "cli/options.h"
#include "suite/run.h"

/* Which program reads the options. The values are bits, as an option may serve several. */
typedef enum { FOR_CHECKER = 1, FOR_VERIFY = 2, FOR_MERGE = 4 } audience_t;

/* The settings that the command line gave. Each is negative if it was not given. */
typedef struct {
    long s_max, direct_max, roots_max;
    int method; /* a sweep_by_t */
} given_settings_t;

typedef struct {
    run_t run;                           /* its settings, jobs and the fields of long runs */
    const char *out, *lemmas, *checkers; /* NULL unless given */
    bool print, borrowed;
    given_settings_t given;
} run_options_t;

/* As options_read, for a `line` without options: it gets those of the audience. */
bool run_options_read(int *exit_code, run_options_t *options, command_line_t line,
                      audience_t audience, int argc, char **argv);

/* Sets the run's settings to `base`, except for those that were given. */
void run_options_settle(run_options_t *options, settings_t base);

#endif
