/* padecert tables: the LaTeX tables and the figures' sources, from certificates. */
#include "certificate/set.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "results/results.h"

static const char TABLES_COMMAND[] = "padecert tables";

static const char TABLES_OPENING[] =
    "Usage: padecert tables [OPTION]...\n"
    "Write the LaTeX tables and the figures' sources from the certificates of one\n"
    "whole run. Nothing is proved or checked again, unless an earlier edition wrote\n"
    "them: those are first replayed, as by `padecert recheck`.";

static int write_tables(const char *folder, const char *out, arena_t *arena) {
    fault_t fault;
    const overview_t *overview = results_reopen(folder, out, &fault, arena);
    if (!overview)
        return usage_fault(&fault);
    const char *absent = certificates_absent(&overview->certificates);
    if (absent) {
        fault_set(&fault, NO_LOCATION, "the certificate %s.json is missing", absent);
        return usage_fault(&fault);
    }
    if (!results_write_tables(overview, out, &fault))
        return usage_fault(&fault);
    printf("Wrote %s/results/tables for s <= %ld. %s\n", out, overview->settings.s_max,
           verdict_in_words(overview));
    return EXIT_PASSED;
}

int command_tables(int argc, char **argv) {
    const char *folder = NULL, *out = ".";
    const option_t options[] = {
        {"certs", "DIR", "read the certificates in DIR (default OUT/certs)", .text = &folder},
        {"out", "OUT", "write OUT/results/tables and OUT/results/figures (default .)",
         .text = &out},
        {0}};
    const command_line_t line = {TABLES_COMMAND, TABLES_OPENING, options, NULL};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (optind < argc)
        return usage_error(TABLES_COMMAND, "unexpected argument '%s'", argv[optind]);
    arena_t *arena = arena_new();
    code = write_tables(folder, out, arena);
    arena_free(arena);
    return code;
}
