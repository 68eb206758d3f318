#include "padecert/command_show.h"

#include "base/file.h"
#include "base/parallel.h"
#include "cli/locate.h"
#include "cli/options.h"
#include "padecert/factors.h"

static const char COMMAND[] = "padecert show";

enum { LIMIT_SHOWN_S = 500 }; /* the output grows as s^3 */
enum { AS_TEXT, AS_LATEX, AS_JSON, FORMAT_COUNT };
static const char *const FORMATS[FORMAT_COUNT] = {"text", "latex", "json"};

static const char OPENING[] =
    "Usage: padecert show --s N [OPTION]...\n"
    "Print D, U, Upsilon and beta of the (N-1, N) Pade approximant, exactly, from the\n"
    "defs d, mu, gamma and beta in pade.claims.";

static int show_factors(const char *path, long s, int format, arena_t *arena) {
    fault_t fault;
    const program_t *program = program_keep(program_load(path, &fault), arena);
    if (!program)
        return usage_fault(&fault);
    const program_t *const programs[FACTOR_COUNT] = {program, program, program, program};
    const factors_t *factors = factors_compute(programs, s, parallel_cores(), &fault, arena);
    if (!factors)
        return usage_fault(&fault);
    text_t text = {0};
    if (format == AS_LATEX)
        factors_print_latex(&text, factors);
    else if (format == AS_JSON)
        factors_print_json(&text, factors);
    else
        factors_print(&text, factors);
    text_show(&text, stdout);
    return EXIT_PASSED;
}

int command_show(int argc, char **argv) {
    const char *lemmas = NULL;
    long s = 0;
    int format = AS_TEXT;
    const option_t options[] = {
        {"s", "N", "the degree of Q, from 1 to 500", .number = &s, .low = 1, .high = LIMIT_SHOWN_S},
        {"format", "F", "text (default), latex (for booktabs) or json", .choice = &format,
         .choices = FORMATS, .choice_count = FORMAT_COUNT},
        {"lemmas", "DIR", "read pade.claims from DIR", .text = &lemmas},
        {0}};
    const command_line_t line = {COMMAND, OPENING, options, NULL};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (optind < argc)
        return usage_error(COMMAND, "unexpected argument '%s'; give s as --s N", argv[optind]);
    if (s == 0)
        return usage_error(COMMAND, "--s N is required");
    arena_t *arena = arena_new();
    fault_t fault;
    lemmas = locate_lemmas(lemmas, &fault, arena);
    if (lemmas)
        code = show_factors(arena_printf(arena, "%s/pade.claims", lemmas), s, format, arena);
    else
        code = usage_fault(&fault);
    arena_free(arena);
    return code;
}
