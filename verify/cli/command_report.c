/* padecert report: the PDF and HTML report, or only its figures. */
#include "cli/commands.h"
#include "cli/options.h"
#include "report/report.h"
#include "results/results.h"

static const char COMMAND[] = "padecert report";

static const char OPENING[] =
    "Usage: padecert report [OPTION]...\n"
    "Write OUT/results/brief.pdf, report.pdf and report.html from the certificates.\n"
    "Mark the claims that OUT/results/coq.json lists as accepted by Coq.\n"
    "It needs pdflatex and dot, and for plots pgfplots and pdftocairo.";
static const char CLOSING[] =
    "Exit status: 0 if the files were written, whatever the verdict; otherwise 2.";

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
    const char *folder = NULL, *out = ".", *source = NULL;
    bool only_figures = false;
    const option_t options[] = {
        {"certs", "DIR", "the folder of certificates (default OUT/certs)", .text = &folder},
        {"out", "OUT", "the folder that receives results/ (default .)", .text = &out},
        {"paper", "FILE",
         "the paper's LaTeX source: set each of its labelled displays\n"
         "beside our statement of it",
         .text = &source},
        {"figures", NULL, "write only the figures, as OUT/results/figures/*.svg",
         .flag = &only_figures},
        {0}};
    const command_line_t line = {COMMAND, OPENING, options, CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (optind < argc)
        return usage_error(COMMAND, "unexpected argument '%s'", argv[optind]);
    if (source && only_figures)
        return usage_error(COMMAND, "--paper adds to the report, which --figures does not write");
    return write_report(folder, out, source, only_figures);
}
