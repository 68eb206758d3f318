/* padecert recheck: replays a folder of certificates. */
#include "base/limits.h"
#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/run_options.h"
#include "report/account.h"
#include "report/overview.h"
#include "suite/certificate.h"
#include "suite/recheck.h"

static const char COMMAND[] = "padecert recheck";

enum { DEFAULT_S_MAX = 12, PROBLEMS_SHOWN = 40 };

static int print_help(void) {
    (void)puts("Usage: padecert recheck [OPTION]... DIR\n"
               "Replay the certificates in DIR from their own contents: parse their claims,\n"
               "prove them again, recompute hashes and the proof graph, evaluate\n"
               "counterexamples, and sweep small s. Say what was not repeated.\n\n"
               "Options:\n"
               "  --s-max N     repeat the sweeps for s <= N (default 12)\n"
               "  --lemmas DIR  also report certificates that no longer match the claims in DIR\n"
               "  --partial     accept part of the suite, if it holds all that it rests on\n"
               "  --jobs N      use N threads (default: all cores)\n"
               "  --help        show this help\n\n"
               "Exit status: 0 if the certificates replay and record a pass; 1 if not; 2 on bad\n"
               "usage, or for a file that is not a certificate of a known format.");
    return EXIT_PASSED;
}

static const char *counted(long count, const char *noun, arena_t *arena) {
    return arena_printf(arena, "%s %s%s", count_in_words(count, arena), noun,
                        count == 1 ? "" : "s");
}

static int report(const recheck_t *recheck, json_t *certificates) {
    overview_t overview;
    overview_init(&overview, certificates, NULL);
    size_t problems = json_array_size(recheck->problems);
    text_t text = {0};
    text_printf(&text, "Replayed %s: %s, %s, %s, %s.\n",
                counted((long)json_array_size(certificates), "certificate", overview.arena),
                counted(recheck->claims, "claim", overview.arena),
                counted(recheck->proofs, "proof", overview.arena),
                counted(recheck->counterexamples, "counterexample", overview.arena),
                counted(recheck->cases, "case", overview.arena));
    FOR_EACH (part, recheck->unrepeated)
        text_add_line(&text, arena_printf(overview.arena, "Not repeated: %s.", item_text(part)));
    const json_t *lines = problems ? recheck->problems : overview.failures;
    for (size_t i = 0; i < json_array_size(lines) && i < PROBLEMS_SHOWN; i++)
        text_add_line(&text, item_text(json_array_get(lines, i)));
    if (problems)
        text_printf(&text, "FAIL: %zu problem%s\n", problems, problems == 1 ? "" : "s");
    else
        text_printf(&text, "%s\n", verdict_in_words(&overview));
    text_show(&text, stdout);
    int code = problems == 0 && overview.total.passed ? EXIT_PASSED : EXIT_FAILED;
    overview_clear(&overview);
    return code;
}

static int recheck_folder(recheck_t *recheck, const char *folder) {
    fault_t fault;
    arena_t *arena = arena_new();
    bool found = !recheck->lemmas || locate_lemmas(recheck->lemmas, &fault, arena);
    arena_free(arena);
    json_t *certificates = found ? certificates_read(folder, &fault) : NULL;
    if (!certificates)
        return usage_fault(&fault);
    recheck->problems = json_array();
    recheck->unrepeated = json_array();
    recheck_all(recheck, certificates);
    int code = report(recheck, certificates);
    json_decref(recheck->problems);
    json_decref(recheck->unrepeated);
    json_decref(certificates);
    return code;
}

int command_recheck(int argc, char **argv) {
    static const struct option OPTIONS[] = {
        {"s-max", required_argument, NULL, 's'},  {"lemmas", required_argument, NULL, 'l'},
        {"partial", no_argument, NULL, 'p'},      {"jobs", required_argument, NULL, 'j'},
        {"help", no_argument, NULL, OPTION_HELP}, {0}};
    recheck_t recheck = {.s_max = DEFAULT_S_MAX, .jobs = parallel_cores()};
    for (int code; (code = usage_next_option(COMMAND, argc, argv, OPTIONS)) != OPTION_END;) {
        if (code == OPTION_HELP)
            return print_help();
        if (code == OPTION_BAD || (code == 'j' && !parse_jobs(&recheck.jobs, COMMAND, optarg)) ||
            (code == 's' &&
             !usage_integer(&recheck.s_max, COMMAND, "--s-max", optarg, 1, LIMIT_S_MAX)))
            return EXIT_BAD_INPUT;
        recheck.lemmas = code == 'l' ? optarg : recheck.lemmas;
        recheck.partial = recheck.partial || code == 'p';
    }
    if (argc - optind != 1)
        return usage_error(COMMAND, "name one folder of certificates");
    return recheck_folder(&recheck, argv[optind]);
}
