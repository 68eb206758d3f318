/* A command line as one table, from which its options are read and its help is printed. */
#ifndef PADECERT_CLI_OPTIONS_H
#define PADECERT_CLI_OPTIONS_H

#include <getopt.h>

#include "cli/usage.h"

/* Exactly one of `flag`, `text`, `number` and `choice` is set. It points to the variable that
 * receives the option, and that keeps its value if the option is not given. */
typedef struct {
    const char *name;       /* without the dashes */
    const char *value_name; /* "DIR", for the help; NULL for a flag */
    const char *help;       /* may have several lines */
    bool *flag;
    const char **text; /* points into argv, and is never empty */
    long *number;      /* from `low` to `high` */
    long low, high;
    int *choice; /* an index into `choices` */
    const char *const *choices;
    int choice_count;
} option_t;

typedef struct {
    const char *command;     /* as typed: "padecert check" */
    const char *opening;     /* of the help, from "Usage:" on */
    const option_t *options; /* ends with {0}; -h and --help need no entry */
    const char *closing;     /* of the help, or NULL */
} command_line_t;

/* True if the command is to run; its operands then start at optind. Otherwise the help or a
 * complaint has been printed, and the command is to end with `exit_code`. */
bool options_read(int *exit_code, const command_line_t *line, int argc, char **argv);

/* The entry for --jobs. It also sets `jobs` to the default, the number of cores. */
option_t option_jobs(long *jobs);

#endif
