/* padecert export: the claims as a PARI/GP script, or as statements for Coq. */
#include <stdio.h>

#include "base/file.h"
#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/usage.h"
#include "coq/statements.h"
#include "report/export.h"

static const char COMMAND[] = "padecert export";
static const char HELP[] =
    "Usage: padecert export [OPTION]... [FILE]...\n"
    "Write claims files (by default, all the lemmas) as one file for another system.\n"
    "Run with `gp -q -f`, the PARI/GP script checks each claim at small points and\n"
    "expands each final identity of the proofs. The Coq file has the defs and the\n"
    "statements, with no proof, and ends with a list of those that it leaves out.\n\n"
    "Options:\n"
    "  --format F     gp (the default) or coq\n"
    "  --lemmas DIR   the folder of claims files, if no FILE is given\n"
    "  --output FILE  write the file there, not to standard output\n"
    "  -h, --help     show this help\n";

typedef struct {
    const char *lemmas, *output, *format;
    arena_t *arena;
    names_t paths;
    corpus_t corpus;
    text_t script;
} export_t;

static void build_script(long index, void *context) {
    (void)index;
    export_t *export = context;
    if (same_text(export->format, "gp")) {
        export_gp(&export->script, &export->corpus);
        return;
    }
    claims_t claims = {0};
    for (int i = 0; i < export->corpus.count; i++)
        for (int j = 0; j < export->corpus.programs[i]->claim_count; j++)
            LIST_ADD(claims, export->corpus.programs[i]->claims[j], export->arena);
    coq_write_statements(&export->script, &claims, export->arena);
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
                                            {"format", required_argument, NULL, 'f'},
                                            {"help", no_argument, NULL, OPTION_HELP},
                                            {0}};
    static const char *const FORMATS[] = {"gp", "coq"};
    export_t export = {.format = FORMATS[0]};
    for (int option; (option = usage_next_option(COMMAND, argc, argv, OPTIONS)) != OPTION_END;) {
        if (option == OPTION_BAD)
            return EXIT_BAD_INPUT;
        if (option == OPTION_HELP) {
            (void)fputs(HELP, stdout);
            return EXIT_PASSED;
        }
        if (option == 'l')
            export.lemmas = optarg;
        else if (option == 'o')
            export.output = optarg;
        else
            export.format = optarg;
    }
    if (!same_text(export.format, FORMATS[0]) && !same_text(export.format, FORMATS[1]))
        return usage_unknown(COMMAND, "format", export.format, FORMATS, 2);
    if (export.lemmas && optind < argc)
        return usage_error(COMMAND, "give --lemmas or files, not both");
    arena_t *arena = export.arena = arena_new();
    for (int i = optind; i < argc; i++)
        names_add(&export.paths, argv[i], arena);
    fault_t fault;
    const int code = run(&export, &fault, arena) ? EXIT_PASSED : usage_fault(&fault);
    text_clear(&export.script);
    arena_free(arena);
    return code;
}
