/* padecert tables: the LaTeX tables and the figures' sources, from certificates. */
#include "certificate/set.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "results/results.h"

static const char COMMAND[] = "padecert tables";

static const char OPENING[] =
    "Usage: padecert tables [OPTION]...\n"
    "Write the LaTeX tables and the figures' sources from the certificates of one\n"
    "whole run. Nothing is proved or checked again, unless an earlier edition wrote\n"
    "them: those are first replayed, as by `padecert recheck`.";

static bool is_whole(const overview_t *overview, fault_t *fault) {
    const char *absent = certificates_absent(&overview->certificates);
    return !absent || fault_set(fault, NO_LOCATION, "the certificate %s.json is missing", absent);
}

static int write_tables(const char *folder, const char *out) {
    fault_t fault;
    arena_t *arena = arena_new();
    const overview_t *overview = results_reopen(folder, out, &fault, arena);
    bool written =
        overview && is_whole(overview, &fault) && results_write_tables(overview, out, &fault);
    if (written)
        printf("Wrote %s/results/tables for s <= %ld. %s\n", out, overview->settings.s_max,
               verdict_in_words(overview));
    arena_free(arena);
    return written ? EXIT_PASSED : usage_fault(&fault);
}

int command_tables(int argc, char **argv) {
    const char *folder = NULL, *out = ".";
    const option_t options[] = {
        {"certs", "DIR", "read the certificates in DIR (default OUT/certs)", .text = &folder},
        {"out", "OUT", "write OUT/results/tables and OUT/results/figures (default .)",
         .text = &out},
        {0}};
    const command_line_t line = {COMMAND, OPENING, options, NULL};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (optind < argc)
        return usage_error(COMMAND, "unexpected argument '%s'", argv[optind]);
    return write_tables(folder, out);
}
