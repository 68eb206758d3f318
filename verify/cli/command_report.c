/* padecert report: the PDF and HTML report, or only its figures. */
#include "cli/commands.h"
#include "cli/usage.h"
#include "report/report.h"
#include "report/results.h"
#include "suite/certificate.h"

static const char COMMAND[] = "padecert report";

static const char HELP[] =
    "Usage: padecert report [OPTION]...\n"
    "Write OUT/results/report.pdf and report.html from the certificates alone.\n"
    "It needs pdflatex with pgfplots, pdftocairo and dot.\n\n"
    "Options:\n"
    "  --certs DIR  the folder of certificates (default OUT/certs)\n"
    "  --out OUT    the folder that receives results/ (default .)\n"
    "  --figures    write only the figures, as OUT/results/figures/*.svg\n"
    "  -h, --help   show this help\n\n"
    "Exit status: 0 if the files were written, whatever the verdict; otherwise 2.\n";

/* A part of the suite may be reported, as such; an edited certificate or a mixture may not. */
static bool are_of_one_run(const json_t *certificates, const char *folder, fault_t *fault) {
    const json_t *first = json_array_get(certificates, 0);
    location_t where = {.file = folder};
    FOR_EACH (certificate, certificates) {
        const char *name = field_text(certificate, "checker");
        const char *key = certificates_disagree(first, certificate);
        if (!certificate_is_sealed(certificate))
            return fault_set(fault, where, "%s.json does not match its digest", name);
        if (key)
            return fault_set(fault, where, "%s.json has another %s than %s.json", name, key,
                             field_text(first, "checker"));
    }
    return true;
}

static int write_report(const char *folder, const char *out, bool only_figures) {
    fault_t fault;
    text_t results = {0};
    text_printf(&results, "%s/results", out);
    json_t *certificates = certificates_read(folder, &fault);
    bool written = certificates && are_of_one_run(certificates, folder, &fault) &&
                   (only_figures ? report_write_figures(certificates, text_string(&results), &fault)
                                 : report_write(certificates, text_string(&results), &fault));
    if (written)
        (void)printf("Wrote %s/%s\n", text_string(&results),
                     only_figures ? "figures/*.svg" : "report.pdf and report.html");
    json_decref(certificates);
    text_clear(&results);
    return written ? EXIT_PASSED : usage_fault(&fault);
}

int command_report(int argc, char **argv) {
    static const struct option OPTIONS[] = {{"certs", required_argument, NULL, 'c'},
                                            {"out", required_argument, NULL, 'o'},
                                            {"figures", no_argument, NULL, 'f'},
                                            {"help", no_argument, NULL, OPTION_HELP},
                                            {0}};
    const char *folder = NULL, *out = ".";
    bool only_figures = false;
    for (int option; (option = usage_next_option(COMMAND, argc, argv, OPTIONS)) != OPTION_END;) {
        switch (option) {
        case 'c':
            folder = optarg;
            break;
        case 'o':
            out = optarg;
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
    fault_t fault;
    if (!folder && !results_are_current(out, &fault))
        return usage_fault(&fault);
    arena_t *arena = arena_new();
    int code =
        write_report(folder ? folder : arena_printf(arena, "%s/certs", out), out, only_figures);
    arena_free(arena);
    return code;
}
