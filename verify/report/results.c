#include "report/results.h"

#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "report/dashboard.h"
#include "report/figures.h"
#include "report/summary.h"
#include "report/tables.h"
#include "suite/certificate.h"
#include "suite/folder.h"

static const char UNFINISHED[] = "{\"finished\": false}\n";

/* mk/verify.mk has the same list, for a build that fails. */
static bool remove_verdicts(const char *out, fault_t *fault) {
    static const char *const FILES[] = {
        "summary.json",
        "dashboard.md",
        "junit.xml",
        "run.json",
        "report.pdf",
        "report.html",
        "tables/cases.tex",
        "tables/errata.tex",
        "tables/claims.tex",
        "tables/theorems.tex",
        "tables/experiment-errors.tex",
        "figures/dissipation.svg",
        "figures/zeros.svg",
    };
    arena_t *arena = arena_new();
    bool removed = true;
    for (size_t i = 0; removed && i < sizeof FILES / sizeof *FILES; i++)
        removed = folder_remove(arena_printf(arena, "%s/results/%s", out, FILES[i]), fault);
    arena_free(arena);
    return removed;
}

bool results_withdraw(const char *out, fault_t *fault) {
    arena_t *arena = arena_new();
    bool ready = remove_verdicts(out, fault) &&
                 file_write_atomic(arena_printf(arena, "%s/results/run.json", out), UNFINISHED,
                                   sizeof UNFINISHED - 1, fault);
    arena_free(arena);
    return ready;
}

/* A summary beside an unfinished record was put back with its certificates, as by git. */
bool results_are_current(const char *out, fault_t *fault) {
    arena_t *arena = arena_new();
    fault_t ignored;
    const char *record = file_read_text(arena_printf(arena, "%s/results/run.json", out),
                                        sizeof UNFINISHED, &ignored, arena);
    bool current = !record || strcmp(record, UNFINISHED) != 0 ||
                   access(arena_printf(arena, "%s/results/summary.json", out), F_OK) == 0;
    if (!current)
        fault_set(fault, (location_t){.file = arena_printf(arena, "%s/certs", out)},
                  "the last run did not finish; verify again, or name earlier certificates with "
                  "--certs");
    arena_free(arena);
    return current;
}

/* Any file that is not a certificate is the user's, and stays. */
static bool remove_if_certificate(const char *path, fault_t *fault) {
    fault_t ignored;
    json_t *certificate = certificate_read(path, &ignored);
    bool removed = !certificate || folder_remove(path, fault);
    json_decref(certificate);
    return removed;
}

/* The old ones go first, so that a full disk leaves a gap and not a mixture. */
bool results_write_certificates(const json_t *certificates, const char *out, fault_t *fault) {
    arena_t *arena = arena_new();
    const char *folder = arena_printf(arena, "%s/certs", out);
    names_t old = {0};
    fault_t absent;
    bool good = true, whole = !certificates_absent(certificates);
    folder_list(&old, folder, ".json", &absent, arena);
    for (int i = 0; good && i < old.count; i++) {
        const char *path = arena_printf(arena, "%s/%s.json", folder, old.names[i]);
        if (certificates_find(certificates, old.names[i]))
            good = folder_remove(path, fault);
        else if (whole)
            good = remove_if_certificate(path, fault);
    }
    FOR_EACH (certificate, certificates)
        good = good && certificate_write(certificate, folder, fault);
    arena_free(arena);
    return good;
}

bool results_write_tables(const overview_t *overview, const char *out, fault_t *fault) {
    const char *results = arena_printf(overview->arena, "%s/results", out);
    return tables_write(overview, results, fault) &&
           figures_write(overview->certificates, results, fault);
}

static bool write_verdicts(const overview_t *overview, const char *out, fault_t *fault) {
    arena_t *arena = overview->arena;
    text_t text = {0};
    junit_print(&text, overview);
    if (!text_write(arena_printf(arena, "%s/results/junit.xml", out), &text, fault))
        return false;
    dashboard_print_markdown(&text, overview);
    if (!text_write(arena_printf(arena, "%s/results/dashboard.md", out), &text, fault))
        return false;
    json_t *summary = summary_new(overview);
    bool written =
        document_write(arena_printf(arena, "%s/results/summary.json", out), summary, fault);
    json_decref(summary);
    return written;
}

bool results_write(const overview_t *overview, const char *out, fault_t *fault) {
    if (results_write_tables(overview, out, fault) && write_verdicts(overview, out, fault))
        return true;
    fault_t ignored;
    remove_verdicts(out, &ignored);
    return false;
}
