#include "padecert/command_show.h"

#include <string.h>

#include "base/file.h"
#include "base/parallel.h"

#include "cli/locate.h"
#include "cli/usage.h"
#include "padecert/factors.h"

static const char COMMAND[] = "padecert show";

enum { LIMIT_SHOWN_S = 500 }; /* the output grows as s^3 */
enum { AS_TEXT, AS_LATEX, AS_JSON, FORMAT_COUNT };
static const char *const FORMATS[FORMAT_COUNT] = {"text", "latex", "json"};

static int print_help(void) {
    printf("Usage: padecert show --s N [OPTION]...\n"
           "Print D, U, Upsilon and beta of the (N-1, N) Pade approximant, exactly, from the\n"
           "defs d, mu, gamma and beta in pade.claims.\n\n"
           "Options:\n"
           "  --s N         the degree of Q, from 1 to %d\n"
           "  --format F    text (default), latex (for booktabs) or json\n"
           "  --lemmas DIR  read pade.claims from DIR\n"
           "  --help        show this help\n",
           LIMIT_SHOWN_S);
    return EXIT_PASSED;
}

static int show(const char *path, long s, int format, arena_t *arena) {
    static void (*const PRINTERS[])(text_t *,
                                    const factors_t *) = {[AS_TEXT] = factors_print,
                                                          [AS_LATEX] = factors_print_latex,
                                                          [AS_JSON] = factors_print_json};
    fault_t fault;
    const program_t *program = program_keep(program_load(path, &fault), arena);
    const program_t *const programs[FACTOR_COUNT] = {program, program, program, program};
    const factors_t *factors =
        program ? factors_compute(programs, s, parallel_cores(), &fault, arena) : NULL;
    if (!factors)
        return usage_fault(&fault);
    text_t text = {0};
    PRINTERS[format](&text, factors);
    text_show(&text, stdout);
    return EXIT_PASSED;
}

static bool parse_format(int *format, const char *text) {
    for (*format = 0; *format < FORMAT_COUNT; ++*format)
        if (strcmp(text, FORMATS[*format]) == 0)
            return true;
    usage_unknown(COMMAND, "format", text, FORMATS, FORMAT_COUNT);
    return false;
}

int command_show(int argc, char **argv) {
    static const struct option OPTIONS[] = {{"s", required_argument, NULL, 's'},
                                            {"format", required_argument, NULL, 'f'},
                                            {"lemmas", required_argument, NULL, 'l'},
                                            {"help", no_argument, NULL, OPTION_HELP},
                                            {0}};
    const char *lemmas = NULL;
    long s = 0;
    int format = AS_TEXT;
    for (int code; (code = usage_next_option(COMMAND, argc, argv, OPTIONS)) != OPTION_END;) {
        if (code == OPTION_HELP)
            return print_help();
        if (code == OPTION_BAD || (code == 'f' && !parse_format(&format, optarg)) ||
            (code == 's' && !usage_integer(&s, COMMAND, "--s", optarg, 1, LIMIT_SHOWN_S)))
            return EXIT_BAD_INPUT;
        lemmas = code == 'l' ? optarg : lemmas;
    }
    if (optind < argc)
        return usage_error(COMMAND, "unexpected argument '%s'; give s as --s N", argv[optind]);
    if (s == 0)
        return usage_error(COMMAND, "--s N is required");
    arena_t *arena = arena_new();
    fault_t fault;
    lemmas = locate_lemmas(lemmas, &fault, arena);
    int code = lemmas ? show(arena_printf(arena, "%s/pade.claims", lemmas), s, format, arena)
                      : usage_fault(&fault);
    arena_free(arena);
    return code;
}
