/* padecert report: the PDF and HTML report, or only its figures. */
#include <unistd.h>

#include "cli/commands.h"
#include "cli/locate.h"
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

/* The usual folder of claims files, if it is that of these certificates; or else NULL. */
static const char *own_lemmas(const overview_t *overview, arena_t *arena) {
    fault_t absent;
    const char *lemmas = locate_lemmas(NULL, &absent, arena);
    FOR_EACH (certificate, overview->certificates)
        if (!lemmas ||
            access(arena_printf(arena, "%s/%s.claims", lemmas, certificate->checker), F_OK) != 0)
            return NULL;
    return lemmas;
}

/* A part of the suite may be reported, as such. */
static int write_report(const char *folder, const char *out, const char *source, const char *lemmas,
                        bool only_figures, arena_t *arena) {
    fault_t fault;
    if (lemmas && !locate_lemmas(lemmas, &fault, arena))
        return usage_fault(&fault);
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
        if (!lemmas)
            lemmas = own_lemmas(overview, arena);
        if (!report_write_declared(overview, paper, lemmas, results, &fault))
            return usage_fault(&fault);
        (void)printf("Wrote %s/brief.pdf, report.pdf and report.html\n", results);
    }
    return EXIT_PASSED;
}

int command_report(int argc, char **argv) {
    const char *folder = NULL, *out = ".", *source = NULL, *lemmas = NULL;
    bool only_figures = false;
    const option_t options[] = {
        {"certs", "DIR", "the folder of certificates (default OUT/certs)", .text = &folder},
        {"out", "OUT", "the folder that receives results/ (default .)", .text = &out},
        {"paper", "FILE",
         "the paper's LaTeX source: compare each labelled display\n"
         "with our statement of it, and set the two side by side",
         .text = &source},
        {"lemmas", "DIR", "the folder whose compare.txt declares the paper's symbols",
         .text = &lemmas},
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
    code = write_report(folder, out, source, lemmas, only_figures, arena);
    arena_free(arena);
    return code;
}
