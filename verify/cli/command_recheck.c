/* padecert recheck: replays a folder of certificates. */
#include "base/file.h"
#include "base/limits.h"
#include "certificate/set.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/options.h"
#include "recheck/recheck.h"
#include "results/account.h"
#include "results/overview.h"

static const char RECHECK_COMMAND[] = "padecert recheck";

enum { PROBLEMS_SHOWN = 40 };

static const char RECHECK_OPENING[] =
    "Usage: padecert recheck [OPTION]... DIR\n"
    "Replay the certificates in DIR from their own contents: parse their claims,\n"
    "prove them again, recompute hashes and the proof graph, evaluate\n"
    "counterexamples, and sweep small s. Say what was not repeated.";
static const char RECHECK_CLOSING[] =
    "Exit status: 0 if the certificates replay and record a pass; 1 if not; 2 on bad\n"
    "usage, or for a file that is not a certificate of a known format.";

static int print_recheck(const recheck_t *recheck, const overview_t *overview) {
    arena_t *arena = recheck->arena;
    text_t text = {0};
    text_printf(&text, "Replayed %s: %s, %s, %s, %s.\n",
                counted(overview->certificates.count, "certificate", arena),
                counted(recheck->claims, "claim", arena), counted(recheck->proofs, "proof", arena),
                counted(recheck->counterexamples, "counterexample", arena),
                counted(recheck->cases, "case", arena));
    FOR_EACH (part, recheck->unrepeated)
        text_add_line(&text, arena_printf(arena, "Not repeated: %s.", part));
    text_add(&text,
             "Taken as given, since no claim's status follows from them: the labels (title,\n"
             "section, heading, place, paper, authors, highlights, uses, file, line) and the\n"
             "settings of the checks in C (direct_max, roots_max, method).\n");
    if (!recheck->lemmas)
        text_add(&text, "Only --lemmas shows that no checker or claim was left out.\n");
    const names_t *lines = recheck->problems.count ? &recheck->problems : &overview->failures;
    FOR_EACH (line, *lines)
        if (line_index < PROBLEMS_SHOWN)
            text_add_line(&text, line);
    if (recheck->problems.count)
        text_printf(&text, "FAIL: %s\n", counted(recheck->problems.count, "problem", arena));
    else
        text_printf(&text, "%s\n", verdict_in_words(overview));
    text_show(&text, stdout);
    return recheck->problems.count == 0 && overview->total.passed ? EXIT_PASSED : EXIT_FAILED;
}

static int recheck_folder(recheck_t *recheck, const char *folder) {
    fault_t fault;
    certificates_t certificates;
    if (recheck->lemmas && !locate_lemmas(recheck->lemmas, &fault, recheck->arena))
        return usage_fault(&fault);
    if (!certificates_read(&certificates, folder, &fault, recheck->arena))
        return usage_fault(&fault);
    recheck_all(recheck, &certificates);
    /* With a problem, only the number of certificates is printed. */
    const certificates_t *shown = recheck->problems.count ? &certificates : &recheck->shown;
    return print_recheck(recheck, overview_of(shown, NULL, recheck->arena));
}

int command_recheck(int argc, char **argv) {
    recheck_t recheck = {.s_max = RECHECK_DEFAULT_S_MAX};
    long jobs = 0;
    const option_t options[] = {
        {"s-max", "N", "repeat the sweeps for s <= N (default 12)", .number = &recheck.s_max,
         .low = 1, .high = LIMIT_S_MAX},
        {"lemmas", "DIR", "also report certificates that no longer match the claims in DIR",
         .text = &recheck.lemmas},
        {"partial", NULL, "accept part of the suite, if it holds all that it rests on",
         .flag = &recheck.partial},
        option_jobs(&jobs),
        {0}};
    const command_line_t line = {RECHECK_COMMAND, RECHECK_OPENING, options, RECHECK_CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (argc - optind != 1)
        return usage_error(RECHECK_COMMAND, "name one folder of certificates");
    recheck.jobs = (int)jobs;
    recheck.arena = arena_new();
    code = recheck_folder(&recheck, argv[optind]);
    arena_free(recheck.arena);
    return code;
}
