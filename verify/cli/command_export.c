/* padecert export: the claims as a PARI/GP script. */
#include <stdio.h>

#include "base/file.h"
#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/usage.h"
#include "report/export.h"

static const char COMMAND[] = "padecert export";
static const char HELP[] =
    "Usage: padecert export [OPTION]... [FILE]...\n"
    "Write claims files (by default, all the lemmas) as one PARI/GP script. Run\n"
    "with `gp -q -f`, it checks each claim at small points and expands each final\n"
    "identity of the proofs.\n\n"
    "Options:\n"
    "  --lemmas DIR   the folder of claims files, if no FILE is given\n"
    "  --output FILE  write the script there, not to standard output\n"
    "  -h, --help     show this help\n";

typedef struct {
    const char *lemmas, *output;
    names_t paths;
    corpus_t corpus;
    text_t script;
} export_t;

static void build_script(long index, void *context) {
    (void)index;
    export_t *export = context;
    export_gp(&export->script, &export->corpus);
}

static bool run(export_t *export, fault_t *fault, arena_t *arena) {
    if (export->paths.count == 0) {
        const char *folder = locate_lemmas(export->lemmas, fault, arena);
        if (!folder || !corpus_paths(&export->paths, folder, fault, arena))
            return false;
    }
    if (!corpus_load(&export->corpus, &export->paths, fault, arena))
        return false;
    parallel_for(1, 1, build_script, export); /* for its deep stack */
    if (export->output)
        return file_write_atomic(export->output, export->script.bytes, export->script.length,
                                 fault);
    (void)fputs(export->script.bytes, stdout);
    return true;
}

int command_export(int argc, char **argv) {
    static const struct option OPTIONS[] = {{"lemmas", required_argument, NULL, 'l'},
                                            {"output", required_argument, NULL, 'o'},
                                            {"help", no_argument, NULL, OPTION_HELP},
                                            {0}};
    export_t export = {0};
    for (int option; (option = usage_next_option(COMMAND, argc, argv, OPTIONS)) != OPTION_END;) {
        if (option == OPTION_BAD)
            return EXIT_BAD_INPUT;
        if (option == OPTION_HELP) {
            (void)fputs(HELP, stdout);
            return EXIT_PASSED;
        }
        *(option == 'l' ? &export.lemmas : &export.output) = optarg;
    }
    if (export.lemmas && optind < argc)
        return usage_error(COMMAND, "give --lemmas or files, not both");
    arena_t *arena = arena_new();
    for (int i = optind; i < argc; i++)
        names_add(&export.paths, argv[i], arena);
    fault_t fault;
    const int code = run(&export, &fault, arena) ? EXIT_PASSED : usage_fault(&fault);
    text_clear(&export.script);
    arena_free(arena);
    return code;
}
