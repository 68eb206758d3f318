#include "cli/padecert_main.h"

#include "base/list.h"
#include "base/version.h"
#include "cli/checker_main.h"
#include "cli/commands.h"
#include "cli/usage.h"

static const command_t COMMANDS[] = {
    {"verify", command_verify, "prove and check a paper; write certificates and results"},
    {"merge", command_merge, "join the shards of 'verify --shard' into one run"},
    {"recheck", command_recheck, "replay a folder of certificates from their own contents"},
    {"check", command_check, "prove or refute the claims of a file"},
    {"explain", command_explain, "show one claim, its proof and what it rests on"},
    {"compare", command_compare, "compare the displays of a paper's source with the claims"},
    {"method", command_method, "give the energy law and stability of any Runge-Kutta method"},
    {"tables", command_tables, "write the LaTeX tables from certificates"},
    {"report", command_report, "write the PDF and HTML report from certificates"},
    {"export", command_export, "write the claims for PARI/GP or for Coq"},
    {"coq", command_coq, "have Coq's kernel check proofs of the exported claims"},
    {"mutate", command_mutate, "change each formula in turn; the suite must notice"},
    {0},
};

static void list_commands(FILE *stream, const command_t *command) {
    for (; command && command->name; command++)
        (void)fprintf(stream, "  %-12s%s\n", command->name, command->summary);
}

static int print_main_help(FILE *stream, const command_t *more) {
    (void)fputs("Usage: padecert COMMAND [OPTION]...\n"
                "Prove and check the identities of a paper, in exact arithmetic.\n\n"
                "Commands:\n",
                stream);
    list_commands(stream, COMMANDS);
    list_commands(stream, more);
    (void)fputs("  help        show this help, or that of a command\n\n"
                "Options:\n"
                "  -h, --help     show this help\n"
                "  -V, --version  show the version\n\n"
                "Run 'padecert COMMAND --help' for the options of a command.\n",
                stream);
    return stream == stdout ? EXIT_PASSED : EXIT_BAD_INPUT;
}

/* NULL if there is none; `known` gains the names passed over. */
static const command_t *find_command(const char *name, const command_t *command, names_t *known,
                                     arena_t *arena) {
    for (; command && command->name; command++) {
        if (same_text(name, command->name))
            return command;
        names_add(known, command->name, arena);
    }
    return NULL;
}

static int dispatch(int argc, char **argv, const command_t *more) {
    arena_t *arena = arena_new();
    names_t known = {0};
    names_add(&known, "--help", arena);
    names_add(&known, "--version", arena);
    names_add(&known, "help", arena);
    const command_t *command = find_command(argv[0], COMMANDS, &known, arena);
    if (!command)
        command = find_command(argv[0], more, &known, arena);
    int code;
    if (command) {
        code = command->run(argc, argv);
    } else {
        const char *kind = argv[0][0] == '-' ? "option" : "command";
        code = usage_unknown("padecert", kind, argv[0], known.items, known.count);
    }
    arena_free(arena);
    return code;
}

static bool is_help(const char *word) {
    return word_among(word, "help --help -h");
}

static int run_command_line(int argc, char **argv, const command_t *more) {
    if (argc < 2)
        return print_main_help(stderr, more);
    if (same_text(argv[1], "help") && argc > 2 && !is_help(argv[2]))
        return dispatch(2, (char *[]){argv[2], "--help", NULL}, more);
    if (is_help(argv[1]))
        return print_main_help(stdout, more);
    if (word_among(argv[1], "--version -V")) {
        (void)puts("padecert " PADECERT_VERSION);
        return EXIT_PASSED;
    }
    return dispatch(argc - 1, argv + 1, more);
}

int padecert_main(int argc, char **argv, const command_t *more) {
    if (argc > 2 && same_text(argv[1], PLAIN_CHECKER))
        return checker_main(argc - 2, argv + 2, &(checker_t){.name = argv[2]});
    usage_start();
    return usage_finish(run_command_line(argc, argv, more));
}
