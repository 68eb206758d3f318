/* padecert: finds the subcommand and runs it. */
#include <stdio.h>
#include <string.h>

#include "base/version.h"
#include "cli/commands.h"
#include "cli/usage.h"

static int command_help(int argc, char **argv);

static const struct {
    const char *name;
    int (*run)(int argc, char **argv);
    const char *summary;
} COMMANDS[] = {
    {"verify", command_verify, "prove and check the paper; write certificates and results"},
    {"merge", command_merge, "join the shards of 'verify --shard' into one run"},
    {"recheck", command_recheck, "replay a folder of certificates from their own contents"},
    {"check", command_check, "prove or refute the claims of a file"},
    {"explain", command_explain, "show one claim, its proof and what it rests on"},
    {"show", command_show, "print D, U, Upsilon and beta for one s"},
    {"method", command_method, "give the energy law and stability of any Runge-Kutta method"},
    {"tables", command_tables, "write the LaTeX tables from certificates"},
    {"report", command_report, "write the PDF and HTML report from certificates"},
    {"export", command_export, "write the claims as a script for PARI/GP"},
    {"mutate", command_mutate, "change each formula in turn; the suite must notice"},
    {"help", command_help, "show this help, or that of a command"},
};

enum { COMMAND_COUNT = sizeof COMMANDS / sizeof *COMMANDS };

static void print_help(FILE *stream) {
    (void)fputs("Usage: padecert COMMAND [OPTION]...\n"
                "Prove and check the energy laws of Pade approximants, in exact arithmetic.\n\n"
                "Commands:\n",
                stream);
    for (int i = 0; i < COMMAND_COUNT; i++)
        (void)fprintf(stream, "  %-12s%s\n", COMMANDS[i].name, COMMANDS[i].summary);
    (void)fputs("\nOptions:\n"
                "  -h, --help     show this help\n"
                "  -V, --version  show the version\n\n"
                "Run 'padecert COMMAND --help' for the options of a command.\n",
                stream);
}

static int dispatch(int argc, char **argv) {
    const char *names[COMMAND_COUNT + 2] = {"--help", "--version"};
    for (int i = 0; i < COMMAND_COUNT; i++) {
        if (strcmp(argv[0], COMMANDS[i].name) == 0)
            return COMMANDS[i].run(argc, argv);
        names[i + 2] = COMMANDS[i].name;
    }
    return usage_unknown("padecert", argv[0][0] == '-' ? "option" : "command", argv[0], names,
                         COMMAND_COUNT + 2);
}

static bool is_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static int command_help(int argc, char **argv) {
    if (argc > 1 && !is_help(argv[1]))
        return dispatch(2, (char *[]){argv[1], "--help", NULL});
    print_help(stdout);
    return EXIT_PASSED;
}

static int run(int argc, char **argv) {
    if (argc < 2) {
        print_help(stderr);
        return EXIT_BAD_INPUT;
    }
    if (is_help(argv[1]))
        return command_help(1, argv + 1);
    if (strcmp(argv[1], "--version") == 0 || strcmp(argv[1], "-V") == 0) {
        (void)puts("padecert " PADECERT_VERSION);
        return EXIT_PASSED;
    }
    return dispatch(argc - 1, argv + 1);
}

int main(int argc, char **argv) {
    usage_start();
    return usage_finish(run(argc, argv));
}
