#include "results/results.h"

#include <unistd.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/parallel.h"
#include "certificate/read.h"
#include "certificate/set.h"
#include "certificate/write.h"
#include "recheck/recheck.h"
#include "results/dashboard.h"
#include "results/extras.h"
#include "results/summary.h"
#include "results/tables.h"

static const char UNFINISHED[] = "{\"finished\": false}\n";

static const char *result_path(const char *out, const char *name, arena_t *arena) {
    return arena_printf(arena, "%s/results%s%s", out, *name ? "/" : "", name);
}

static const char *certs_path(const char *out, arena_t *arena) {
    return arena_printf(arena, "%s/certs", out);
}

/* The list ends with NULL, and may itself be NULL. */
static bool remove_each(const char *const *names, const char *out, fault_t *fault, arena_t *arena) {
    for (; names && *names; names++)
        if (!folder_remove(result_path(out, *names, arena), fault))
            return false;
    return true;
}

/* mk/verify.mk has the same list, for a build that fails. */
static bool remove_verdicts(const char *out, fault_t *fault, arena_t *arena) {
    static const char *const FILES[] = {
        "summary.json",
        "dashboard.md",
        "junit.xml",
        "run.json",
        "brief.pdf",
        "report.pdf",
        "report.html",
        "tables/cases.tex",
        "tables/errata.tex",
        "tables/claims.tex",
        "tables/theorems.tex",
        TABLE_WITH_COQ,
        NULL,
    };
    if (!remove_each(FILES, out, fault, arena))
        return false;
    return remove_each(extras_for(NULL).verdict_files, out, fault, arena);
}

bool results_begin(const char *out, fault_t *fault, arena_t *arena) {
    if (!folder_lock(result_path(out, "", arena), LOCK_ALONE, fault, arena))
        return false;
    if (!remove_verdicts(out, fault, arena))
        return false;
    if (!file_write_atomic(result_path(out, "run.json", arena), UNFINISHED, sizeof UNFINISHED - 1,
                           fault))
        return false;
    return folder_lock(certs_path(out, arena), LOCK_ALONE, fault, arena);
}

/* A summary beside an unfinished record was put back with its certificates, as by git. */
static bool last_run_finished(const char *out, arena_t *arena) {
    fault_t ignored;
    const char *record =
        file_read_text(result_path(out, "run.json", arena), sizeof UNFINISHED, &ignored, arena);
    return !same_text(record, UNFINISHED) ||
           access(result_path(out, "summary.json", arena), F_OK) == 0;
}

const overview_t *results_reopen(const char *folder, const char *out, fault_t *fault,
                                 arena_t *arena) {
    const char *results = result_path(out, "", arena);
    const char *own = certs_path(out, arena);
    /* Locking makes the folder. If there is none, that waits until the input has proved good. */
    const bool exists = access(results, F_OK) == 0;
    if (exists && !folder_lock(results, LOCK_ALONE, fault, arena))
        return NULL;
    if (!folder && !last_run_finished(out, arena)) {
        fault_set(
            fault, (location_t){.file = own},
            "the last run did not finish; verify again, or name earlier certificates with --certs");
        return NULL;
    }
    certificates_t certificates;
    if (!certificates_read(&certificates, folder ? folder : own, fault, arena))
        return NULL;
    if (!certificates_are_of_one_run(&certificates, fault))
        return NULL;
    if (!recheck_renew(&certificates, parallel_cores(), fault, arena))
        return NULL;
    if (!exists && !folder_lock(results, LOCK_ALONE, fault, arena))
        return NULL;
    return overview_of(&certificates, NULL, arena);
}

/* Removes those that are to be written again and, for a whole suite, all others too. Any file that
 * is not a certificate is the user's, and stays. */
static bool remove_old_certificates(const certificates_t *certificates, const char *folder,
                                    fault_t *fault, arena_t *arena) {
    names_t old;
    if (!folder_list(&old, folder, ".json", fault, arena))
        return false;
    const bool whole = !certificates_absent(certificates);
    FOR_EACH (name, old) {
        const char *path = arena_printf(arena, "%s/%s.json", folder, name);
        fault_t ignored;
        const bool is_stale = certificates_find(certificates, name) ||
                              (whole && certificate_read(path, &ignored, arena));
        if (is_stale && !folder_remove(path, fault))
            return false;
    }
    return true;
}

/* The old ones go first, so that a full disk leaves a gap and not a mixture. */
bool results_write_certificates(const certificates_t *certificates, const char *out, fault_t *fault,
                                arena_t *arena) {
    const char *folder = certs_path(out, arena);
    if (!remove_old_certificates(certificates, folder, fault, arena))
        return false;
    FOR_EACH (certificate, *certificates)
        if (!certificate_write(certificate, folder, fault))
            return false;
    return true;
}

bool results_write_tables(const overview_t *overview, const char *out, fault_t *fault) {
    const char *results = result_path(out, "", overview->arena);
    extras_t extras = extras_for(overview);
    if (!tables_write(overview, results, fault))
        return false;
    if (!extras.write_tables)
        return true;
    return extras.write_tables(overview, results, fault);
}

static bool write_verdicts(const overview_t *overview, const char *out, fault_t *fault) {
    arena_t *arena = overview->arena;
    text_t text = {0};
    junit_print(&text, overview);
    if (!text_write(result_path(out, "junit.xml", arena), &text, fault))
        return false;
    dashboard_print_markdown(&text, overview);
    if (!text_write(result_path(out, "dashboard.md", arena), &text, fault))
        return false;
    json_print(&text, json_keep(summary_new(overview), arena));
    return text_write(result_path(out, "summary.json", arena), &text, fault);
}

bool results_write(const overview_t *overview, const char *out, fault_t *fault) {
    if (results_write_tables(overview, out, fault) && write_verdicts(overview, out, fault))
        return true;
    fault_t ignored;
    remove_verdicts(out, &ignored, overview->arena);
    return false;
}
