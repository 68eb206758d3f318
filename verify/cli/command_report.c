/* padecert report: the PDF and HTML report, or only its figures. */
#include "cli/commands.h"
#include "cli/options.h"
#include "report/report.h"
#include "results/results.h"

static const char REPORT_COMMAND[] = "padecert report";

static const char REPORT_OPENING[] =
    "Usage: padecert report [OPTION]...\n"
    "Write OUT/results/brief.pdf, report.pdf and report.html from the certificates.\n"
    "Mark the claims that OUT/results/coq.json lists as accepted by Coq.\n"
    "It needs pdflatex and dot, and for plots pgfplots and pdftocairo.";
static const char REPORT_CLOSING[] =
    "Exit status: 0 if the files were written, whatever the verdict; otherwise 2.";

/* A part of the suite may be reported, as such. */
static int write_report(const char *folder, const char *out, const char *source, bool only_figures,
                        arena_t *arena) {
    fault_t fault;
    const paper_source_t *paper = NULL;
    if (source) {
        paper = paper_source_read(source, &fault, arena);
        if (!paper)
            return usage_fault(&fault);
    }
    const overview_t *overview = results_reopen(folder, out, &fault, arena);
    if (!overview)
        return usage_fault(&fault);
    const char *results = arena_printf(arena, "%s/results", out);
    if (only_figures) {
        if (!report_write_figures(overview, results, &fault))
            return usage_fault(&fault);
        (void)printf("Wrote %s/figures/*.svg\n", results);
    } else {
        if (!report_write_beside(overview, paper, results, &fault))
            return usage_fault(&fault);
        (void)printf("Wrote %s/brief.pdf, report.pdf and report.html\n", results);
    }
    return EXIT_PASSED;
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
    const command_line_t line = {REPORT_COMMAND, REPORT_OPENING, options, REPORT_CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (optind < argc)
        return usage_error(REPORT_COMMAND, "unexpected argument '%s'", argv[optind]);
    if (source && only_figures)
        return usage_error(REPORT_COMMAND,
                           "--paper adds to the report, which --figures does not write");
    arena_t *arena = arena_new();
    code = write_report(folder, out, source, only_figures, arena);
    arena_free(arena);
    return code;
}
