/* The command `padecert method`, which is the only user of method/. */
#include "cli/commands.h"

#include "cli/options.h"
#include "method/analysis/analysis.h"
#include "method/load/load.h"

static const char METHOD_COMMAND[] = "padecert method";

static const char METHOD_OPENING[] =
    "Usage: padecert method SPEC [--json | --latex] [--exact | --digits N]\n"
    "                            [--language L]\n"
    "       padecert method --list\n"
    "Give the exact energy identity of a Runge-Kutta method, decide its A- and\n"
    "L-stability, and say whether a step can gain energy on a linear seminegative\n"
    "problem, or up to which size it cannot.\n\n"
    "SPEC is pade:M,N (the degrees of P and Q), taylor:P, a name from --list, a file,\n"
    "or - for standard input. A file holds a tableau (with bars, as CSV or as a LaTeX\n"
    "array), A = ... and b = ... as in MATLAB, NumPy or Julia, or P = ... and Q = ...\n"
    "as polynomials in z.";
static const char METHOD_CLOSING[] =
    "Verdicts: unconditional, conditional (with a step bound), not-strongly-stable\n"
    "(with a witness), undecided.\n"
    "Exit status: 0 with any verdict, 2 for bad input or past a limit.";

typedef void analysis_printer_t(text_t *text, const analysis_t *analysis, real_field_t *field);

static int method_list_builtins(void) {
    for (int i = 0; i < BUILTIN_SCHEME_COUNT; i++)
        printf("%-18s%s\n", BUILTIN_SCHEMES[i].name, BUILTIN_SCHEMES[i].title);
    printf("%-18s%s\n%-18s%s\n", "pade:M,N", "the Pade approximant with degrees M over N",
           "taylor:P", "the Taylor polynomial of degree P");
    return EXIT_PASSED;
}

static int method_analyse(const char *spec, method_options_t options, analysis_printer_t *print) {
    arena_t *arena = arena_new();
    real_field_t *field = real_field_new(arena);
    scheme_t scheme;
    analysis_t analysis;
    fault_t fault;
    text_t text = {0};
    bool is_read = scheme_load(&scheme, spec, options, &fault, field);
    bool done = is_read && analysis_run(&analysis, &scheme, options, &fault, field);
    if (done)
        print(&text, &analysis, field);
    else {
        text_add_escaped(&text, fault.message, ESCAPE_TERMINAL);
        text_add(&text, "\n");
    }
    if (!is_read)
        FOR_EACH (advice, scheme.remarks)
            text_printf(&text, "%s\n", advice);
    (void)fputs(text_string(&text), done ? stdout : stderr);
    text_clear(&text);
    arena_free(arena);
    return done ? EXIT_PASSED : EXIT_BAD_INPUT;
}

int command_method(int argc, char **argv) {
    enum { MAX_DIGITS = 1000 };
    bool json = false, latex = false, exact = false, lists = false;
    long digits = 0;
    const char *language_name = NULL;
    const option_t options[] = {
        {"json", NULL, "print JSON", .flag = &json},
        {"latex", NULL, "print a LaTeX fragment, which needs amsmath", .flag = &latex},
        {"exact", NULL, "read decimals and fractions literally, not as rounded", .flag = &exact},
        {"digits", "N",
         "trust rounded numbers to at most N digits (default: 8, or a\n"
         "quarter of those given if that is more; 6 for short fractions)",
         .number = &digits, .low = 1, .high = MAX_DIGITS},
        {"language", "L",
         "the file is in matlab, python, julia, c, latex, json or yaml\n"
         "(default: as its suffix says, or each that fits)",
         .text = &language_name},
        {"list", NULL, "list the built-in methods", .flag = &lists},
        {0}};
    const command_line_t line = {METHOD_COMMAND, METHOD_OPENING, options, METHOD_CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (lists)
        return method_list_builtins();
    const language_t language = language_name ? language_named(language_name) : LANGUAGE_NONE;
    if (language_name && language == LANGUAGE_NONE)
        return usage_error(METHOD_COMMAND,
                           "--language must be matlab, python, julia, c, latex, json or yaml");
    if (json && latex)
        return usage_error(METHOD_COMMAND, "give --json or --latex, not both");
    if (exact && digits)
        return usage_error(METHOD_COMMAND, "give --exact or --digits, not both");
    if (argc - optind != 1)
        return usage_error(METHOD_COMMAND,
                           "give one method: pade:M,N, taylor:P, a name from --list, a file or -");
    analysis_printer_t *print = analysis_print_text;
    if (json)
        print = analysis_print_json;
    else if (latex)
        print = analysis_print_latex;
    return method_analyse(argv[optind], (method_options_t){exact, (int)digits, language}, print);
}
