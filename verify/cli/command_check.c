/* padecert check: the prover and the evaluator, for anyone's claims. */
#include "base/file.h"
#include "base/limits.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "results/account.h"
#include "results/dashboard.h"
#include "results/summary.h"
#include "suite/run.h"

static const char CHECK_COMMAND[] = "padecert check";

enum { CHECK_DEFAULT_S_MAX = 20 };

static const char CHECK_OPENING[] =
    "Usage: padecert check [OPTION]... FILE\n"
    "Prove or refute each claim of FILE; '-' is standard input. Claims of the files\n"
    "that it uses are proved as far as these rest on them.";
static const char CHECK_CLOSING[] =
    "Exit status: 0 if all is proved; 1 if something is refuted; 2 on bad usage or\n"
    "input, or at a limit; 3 if nothing is refuted, but something is only checked or\n"
    "assumed. A `status` clause does not change it.";

/* It follows from the computed statuses alone: what the file declares does not count. */
static int exit_code_of_check(const overview_t *overview) {
    const long *counts = overview->total.counts;
    if (counts[STATUS_ERROR])
        return EXIT_BAD_INPUT;
    if (counts[STATUS_REFUTED] || counts[STATUS_ERRATUM])
        return EXIT_FAILED;
    if (counts[STATUS_CHECKED] || overview->assumptions.count)
        return EXIT_ONLY_CHECKED;
    return counts[STATUS_PROVED] ? EXIT_PASSED : EXIT_BAD_INPUT;
}

static void print_claims(text_t *text, const overview_t *overview, const char *file) {
    arena_t *arena = overview->arena;
    FOR_EACH (claim, overview->graph.records) {
        text_add_escaped(text, arena_printf(arena, "%s:%ld: %s: ", file, claim->line, claim->id),
                         ESCAPE_TERMINAL);
        text_add_coloured(text, status_in_words(claim, arena), claim->standing.status,
                          colour_wanted(stdout));
        text_add(text, "\n");
        if (claim->proof && claim->proof->proved && claim->proof->found)
            text_add_line(text, arena_printf(arena, "  %s", claim->proof->found));
    }
    text_printf(text, "%s%s\n", counts_in_words(&overview->total, arena),
                overview->assumptions.count ? "; assumptions are not proved" : "");
}

/* Prints results/summary.json without the fields about checkers and declared statuses. */
static void print_summary(text_t *text, const overview_t *overview, int code) {
    json_t *summary = json_keep(summary_new(overview), overview->arena);
    json_put(summary, "verdict", json_string(code == EXIT_PASSED ? "pass" : "fail"));
    json_object_del(summary, "checkers");
    json_object_del(summary, "whole");
    size_t index = 0;
    json_t *claim = NULL;
    json_array_foreach (json_object_get(summary, "claims"), index, claim) {
        json_object_del(claim, "checker");
        json_object_del(claim, "reached");
    }
    json_print(text, summary);
}

static int print_check(const overview_t *overview, const char *file, bool as_json) {
    int code = exit_code_of_check(overview);
    text_t text = {0};
    if (as_json)
        print_summary(&text, overview, code);
    else
        print_claims(&text, overview, file);
    text_show(&text, stdout);
    if (code == EXIT_BAD_INPUT)
        (void)fprintf(stderr, "%s: %s\n", CHECK_COMMAND,
                      overview->total.counts[STATUS_ERROR] ? "a claim could not be decided"
                                                           : "the file asserts nothing");
    return code;
}

static int check_file(run_t run, const char *path, bool as_json) {
    fault_t fault;
    arena_t *arena = arena_new();
    run_select_own(&run, program_keep(program_load(path, &fault), arena), arena);
    certificate_t *certificate = run.program ? run_certify(&run, &fault, arena) : NULL;
    int code;
    if (certificate)
        code = print_check(overview_of_one(certificate, NULL, arena), run.program->file, as_json);
    else
        code = usage_fault(&fault);
    arena_free(arena);
    return code;
}

int command_check(int argc, char **argv) {
    run_t run = {.name = "check", .settings.s_max = CHECK_DEFAULT_S_MAX};
    bool as_json = false;
    long jobs = 0;
    const option_t options[] = {
        {"json", NULL, "print the results in the form of results/summary.json", .flag = &as_json},
        {"s-max", "N", "sweep claims with a `sweep` clause for s <= N (default 20)",
         .number = &run.settings.s_max, .low = 1, .high = LIMIT_S_MAX},
        option_jobs(&jobs),
        {0}};
    const command_line_t line = {CHECK_COMMAND, CHECK_OPENING, options, CHECK_CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (argc - optind != 1)
        return usage_error(CHECK_COMMAND, "name one claims file");
    run.jobs = (int)jobs;
    return check_file(run, argv[optind], as_json);
}
