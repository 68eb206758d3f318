/* The options that the checkers, `padecert verify` and `padecert merge` share. */
#ifndef PADECERT_CLI_RUN_OPTIONS_H
#define PADECERT_CLI_RUN_OPTIONS_H

#include "cli/usage.h"
#include "suite/run.h"

typedef enum { FOR_CHECKER = 1, FOR_VERIFY = 2, FOR_MERGE = 4 } audience_t;

typedef struct {
    run_t run;                           /* its settings, jobs and the fields of long runs */
    const char *out, *lemmas, *checkers; /* NULL unless given */
    bool help, print, borrowed;
    settings_t given; /* what the command line set; -1 where it did not */
    bool method_given;
} run_options_t;

/* False, having reported it, on bad usage. The operands start at optind. */
bool run_options_parse(run_options_t *options, const char *command, audience_t audience, int argc,
                       char **argv);

/* Sets the run's settings to `base`, except for those that were given. */
void run_options_settle(run_options_t *options, settings_t base);

void run_options_print_help(audience_t audience);

bool parse_jobs(int *jobs, const char *command, const char *text);

#endif
