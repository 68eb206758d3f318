/* padecert report: the PDF and HTML report, or only its figures. */
#include "cli/commands.h"
#include "cli/usage.h"
#include "report/report.h"
#include "report/results.h"

static const char COMMAND[] = "padecert report";

static const char HELP[] =
    "Usage: padecert report [OPTION]...\n"
    "Write OUT/results/brief.pdf, report.pdf and report.html from the certificates.\n"
    "Mark the claims that OUT/results/coq.json lists as accepted by Coq.\n"
    "It needs pdflatex and dot, and for plots pgfplots and pdftocairo.\n\n"
    "Options:\n"
    "  --certs DIR   the folder of certificates (default OUT/certs)\n"
    "  --out OUT     the folder that receives results/ (default .)\n"
    "  --paper FILE  the paper's LaTeX source: set each of its labelled displays\n"
    "                beside our statement of it\n"
    "  --figures     write only the figures, as OUT/results/figures/*.svg\n"
    "  -h, --help    show this help\n\n"
    "Exit status: 0 if the files were written, whatever the verdict; otherwise 2.\n";

/* A part of the suite may be reported, as such. */
static int write_report(const char *folder, const char *out, const char *source,
                        bool only_figures) {
    fault_t fault;
    arena_t *arena = arena_new();
    const char *results = arena_printf(arena, "%s/results", out);
    const paper_source_t *paper = source ? paper_source_read(source, &fault, arena) : NULL;
    const overview_t *overview =
        source && !paper ? NULL : results_reopen(folder, out, &fault, arena);
    bool written =
        overview && (only_figures ? report_write_figures(overview, results, &fault)
                                  : report_write_beside(overview, paper, results, &fault));
    if (written)
        (void)printf("Wrote %s/%s\n", results,
                     only_figures ? "figures/*.svg" : "brief.pdf, report.pdf and report.html");
    arena_free(arena);
    return written ? EXIT_PASSED : usage_fault(&fault);
}

int command_report(int argc, char **argv) {
    static const struct option OPTIONS[] = {
        {"certs", required_argument, NULL, 'c'},  {"out", required_argument, NULL, 'o'},
        {"paper", required_argument, NULL, 'p'},  {"figures", no_argument, NULL, 'f'},
        {"help", no_argument, NULL, OPTION_HELP}, {0}};
    const char *folder = NULL, *out = ".", *source = NULL;
    bool only_figures = false;
    for (int option; (option = usage_next_option(COMMAND, argc, argv, OPTIONS)) != OPTION_END;) {
        switch (option) {
        case 'c':
            folder = optarg;
            break;
        case 'o':
            out = optarg;
            break;
        case 'p':
            source = optarg;
            break;
        case 'f':
            only_figures = true;
            break;
        case OPTION_HELP:
            (void)fputs(HELP, stdout);
            return EXIT_PASSED;
        default:
            return EXIT_BAD_INPUT;
        }
    }
    if (optind < argc)
        return usage_error(COMMAND, "unexpected argument '%s'", argv[optind]);
    if (source && only_figures)
        return usage_error(COMMAND, "--paper adds to the report, which --figures does not write");
    return write_report(folder, out, source, only_figures);
}
