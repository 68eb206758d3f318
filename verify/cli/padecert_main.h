/* The main() of padecert, to which a program may add commands of its own. */
#ifndef PADECERT_CLI_PADECERT_MAIN_H
#define PADECERT_CLI_PADECERT_MAIN_H

typedef struct {
    const char *name;
    int (*run)(int argc, char **argv); /* argv[0] is the name; the result is the exit code */
    const char *summary;
} command_t;

/* Returns the exit code. `more` is NULL, or ends with {0}. */
int padecert_main(int argc, char **argv, const command_t *more);

#endif
