/* padecert export: the claims as a PARI/GP script, or as statements for Coq. */
#include <stdio.h>

#include "base/file.h"
#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/options.h"
#include "export/coq/statements.h"
#include "export/gp/gp_script.h"

static const char EXPORT_COMMAND[] = "padecert export";
static const char EXPORT_OPENING[] =
    "Usage: padecert export [OPTION]... [FILE]...\n"
    "Write claims files (by default, all the lemmas) as one file for another system.\n"
    "Run with `gp -q -f`, the PARI/GP script checks each claim at small points and\n"
    "expands each final identity of the proofs. The Coq file has the defs and the\n"
    "statements, with no proof, and ends with a list of those that it leaves out.";

enum { FORMAT_GP, FORMAT_COQ, FORMAT_COUNT };
static const char *const FORMATS[FORMAT_COUNT] = {"gp", "coq"};

typedef struct {
    const char *lemmas, *output;
    int format;
    arena_t *arena;
    names_t paths;
    corpus_t corpus;
    text_t script;
} export_t;

static void build_script(long index, void *context) {
    (void)index;
    export_t *export = context;
    if (export->format == FORMAT_GP) {
        export_gp(&export->script, &export->corpus);
        return;
    }
    claims_t claims = {0};
    for (int i = 0; i < export->corpus.count; i++)
        for (int j = 0; j < export->corpus.programs[i]->claim_count; j++)
            LIST_ADD(claims, export->corpus.programs[i]->claims[j], export->arena);
    coq_write_statements(&export->script, &claims, export->arena);
}

static bool write_export(export_t *export, fault_t *fault, arena_t *arena) {
    if (export->paths.count == 0 &&
        !locate_claims_files(&export->paths, export->lemmas, fault, arena))
        return false;
    if (!corpus_load(&export->corpus, &export->paths, fault, arena))
        return false;
    /* Only a task of parallel_for has a stack that is deep enough for any formula. */
    parallel_for(1, 1, build_script, export);
    if (export->output)
        return file_write_atomic(export->output, export->script.bytes, export->script.length,
                                 fault);
    (void)fputs(export->script.bytes, stdout);
    return true;
}

int command_export(int argc, char **argv) {
    export_t export = {.format = FORMAT_GP};
    const option_t options[] = {
        {"format", "F", "gp (the default) or coq", .choice = &export.format, .choices = FORMATS,
         .choice_count = FORMAT_COUNT},
        {"lemmas", "DIR", "the folder of claims files, if no FILE is given",
         .text = &export.lemmas},
        {"output", "FILE", "write the file there, not to standard output", .text = &export.output},
        {0}};
    const command_line_t line = {EXPORT_COMMAND, EXPORT_OPENING, options, NULL};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (export.lemmas && optind < argc)
        return usage_error(EXPORT_COMMAND, "give --lemmas or files, not both");
    arena_t *arena = arena_new();
    export.arena = arena;
    for (int i = optind; i < argc; i++)
        names_add(&export.paths, argv[i], arena);
    fault_t fault;
    code = write_export(&export, &fault, arena) ? EXIT_PASSED : usage_fault(&fault);
    text_clear(&export.script);
    arena_free(arena);
    return code;
}
