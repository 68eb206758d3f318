/* padecert mutate: evidence that the suite can fail. */
#include <limits.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/limits.h"
#include "base/parallel.h"
#include "base/random.h"
#include "cli/commands.h"
#include "cli/locate.h"
#include "cli/usage.h"
#include "mutate/equivalents.h"
#include "mutate/trial.h"

static const char COMMAND[] = "padecert mutate";
static const char HELP[] =
    "Usage: padecert mutate [OPTION]...\n"
    "Change each constant, sign and operator of each def and `show`, one at a time\n"
    "and in memory, and require the suite to notice. A survivor must be listed,\n"
    "with its reason, in the lemmas' equivalent-mutants.txt.\n\n"
    "Options:\n"
    "  --lemmas DIR   the folder of claims files\n"
    "  --only TEXT    only mutants whose key contains this, such as \"def NAME\"\n"
    "  --sample N     only N of them, drawn at random\n"
    "  --seed N       the seed of the sample (default 1)\n"
    "  --jobs N       threads (default: all cores)\n"
    "  -h, --help     show this help\n\n"
    "Exit status: 0 if all are noticed or listed; 1 if one survives, a listed one\n"
    "is noticed, or a fast path disagrees with the plain evaluator; 2 for bad usage\n"
    "or input.\n";

typedef struct {
    const char *lemmas, *only;
    long sample, seed, jobs;
    mutants_t mutants;
    const equivalent_t *equivalents;
    bool *chosen;
    int chosen_count;
    court_t **courts;
    trial_result_t *results;
    atomic_int next, done;
} campaign_t;

static void choose(campaign_t *campaign, arena_t *arena) {
    int *pool = ARENA_NEW(int, campaign->mutants.count, arena);
    int count = 0;
    for (int i = 0; i < campaign->mutants.count; i++)
        if (strstr(campaign->mutants.items[i].key, campaign->only))
            pool[count++] = i;
    campaign->chosen = ARENA_NEW(bool, campaign->mutants.count, arena);
    random_t random = {(uint64_t)campaign->seed};
    for (; count > 0 && campaign->chosen_count < campaign->sample; campaign->chosen_count++) {
        const long drawn = random_between(&random, 0, --count);
        campaign->chosen[pool[drawn]] = true;
        pool[drawn] = pool[count];
    }
}

static void work(long worker, void *context) {
    campaign_t *campaign = context;
    const bool watched = isatty(STDERR_FILENO);
    for (int i = campaign->next++; i < campaign->mutants.count; i = campaign->next++) {
        if (!campaign->chosen[i])
            continue;
        campaign->results[i] = court_try(campaign->courts[worker], &campaign->mutants.items[i]);
        if (watched)
            (void)fprintf(stderr, "\r%d of %d mutants", ++campaign->done, campaign->chosen_count);
    }
    if (watched)
        (void)fputs("\r\033[K", stderr);
}

static bool prepare(campaign_t *campaign, fault_t *fault, arena_t *arena) {
    const char *folder = locate_lemmas(campaign->lemmas, fault, arena);
    names_t paths = {0};
    corpus_t corpus;
    if (!folder || !corpus_paths(&paths, folder, fault, arena) ||
        !corpus_load(&corpus, &paths, fault, arena))
        return false;
    campaign->mutants = mutants_list(&corpus, arena);
    campaign->equivalents = equivalents_read(
        arena_printf(arena, "%s/equivalent-mutants.txt", folder), &campaign->mutants, fault, arena);
    if (!campaign->equivalents)
        return false;
    choose(campaign, arena);
    if (campaign->chosen_count == 0)
        return fault_set(fault, (location_t){folder, 0, 0}, "there is no mutant to try");
    campaign->jobs = FLINT_MIN(campaign->jobs, campaign->chosen_count);
    campaign->results = ARENA_NEW(trial_result_t, campaign->mutants.count, arena);
    campaign->courts = ARENA_NEW(court_t *, campaign->jobs, arena);
    for (long i = 0; i < campaign->jobs; i++) {

        campaign->courts[i] = court_new(&paths, locate_checkers(arena), fault, arena_child(arena));
        if (!campaign->courts[i])
            return false;
    }
    return true;
}

/* Prints what is wrong with one mutant's outcome, if anything is. */
static bool complain(const campaign_t *campaign, int index) {
    const mutant_t *mutant = &campaign->mutants.items[index];
    const trial_result_t *result = &campaign->results[index];
    const equivalent_t *listed = &campaign->equivalents[index];
    const location_t where = mutant->where;
    if (result->fault)
        printf("%s, in the trial of %s\n", result->fault->message, mutant->key);
    else if (result->noticed == NOT_NOTICED && !listed->reason)
        printf("%s:%d:%d: survived: %s\n", where.file, where.line, where.column, mutant->key);
    else if (result->noticed != NOT_NOTICED && listed->reason)
        printf("%s:%d: a stale entry: the suite notices %s\n", listed->where.file,
               listed->where.line, mutant->key);
    else
        return false;
    return true;
}

static int report(const campaign_t *campaign) {
    static const char *const STAGES[] = {"fail at small points", "lose a proof", "fail in a sweep",
                                         "fail a checker's own checks"};
    long noticed[NOT_NOTICED + 1] = {0}, listed = 0, complaints = 0, catches = 0, faults = 0;
    for (int i = 0; i < campaign->mutants.count; i++) {
        if (!campaign->chosen[i])
            continue;
        const trial_result_t *result = &campaign->results[i];
        complaints += complain(campaign, i);
        faults += result->fault != NULL;
        noticed[result->noticed]++;
        listed += result->noticed == NOT_NOTICED && campaign->equivalents[i].reason;
        catches += result->plain_catches;
    }
    printf("%d of %d mutants tried\n", campaign->chosen_count, campaign->mutants.count);
    for (int stage = 0; stage < NOT_NOTICED; stage++)
        printf("%7ld %s\n", noticed[stage], STAGES[stage]);
    printf("%7ld are listed as equivalent\n%7ld survive\n", listed, noticed[NOT_NOTICED] - listed);
    if (faults == 0)
        printf("The fast paths caught all %ld failing sweeps that the plain evaluator did.\n",
               catches);
    puts(complaints ? "mutate failed" : "mutate passed");
    return complaints ? EXIT_FAILED : EXIT_PASSED;
}

static bool take_option(campaign_t *campaign, int option) {
    switch (option) {
    case 'l':
        campaign->lemmas = optarg;
        return true;
    case 'o':
        campaign->only = optarg;
        return true;
    case 'n':
        return usage_integer(&campaign->sample, COMMAND, "--sample", optarg, 1, INT_MAX);
    case 's':
        return usage_integer(&campaign->seed, COMMAND, "--seed", optarg, 0, INT_MAX);
    case 'j':
        return usage_integer(&campaign->jobs, COMMAND, "--jobs", optarg, 1, LIMIT_JOBS);
    default:
        return false;
    }
}

int command_mutate(int argc, char **argv) {
    static const struct option OPTIONS[] = {{"lemmas", required_argument, NULL, 'l'},
                                            {"only", required_argument, NULL, 'o'},
                                            {"sample", required_argument, NULL, 'n'},
                                            {"seed", required_argument, NULL, 's'},
                                            {"jobs", required_argument, NULL, 'j'},
                                            {"help", no_argument, NULL, OPTION_HELP},
                                            {0}};
    campaign_t campaign = {.only = "", .sample = INT_MAX, .seed = 1, .jobs = parallel_cores()};
    for (int option; (option = usage_next_option(COMMAND, argc, argv, OPTIONS)) != OPTION_END;) {
        if (option == OPTION_HELP) {
            (void)fputs(HELP, stdout);
            return EXIT_PASSED;
        }
        if (!take_option(&campaign, option))
            return EXIT_BAD_INPUT;
    }
    if (optind < argc)
        return usage_error(COMMAND, "unexpected argument '%s'", argv[optind]);
    arena_t *arena = arena_new();
    fault_t fault;
    const bool prepared = prepare(&campaign, &fault, arena);
    if (prepared)
        parallel_for(campaign.jobs, (int)campaign.jobs, work, &campaign);
    const int code = prepared ? report(&campaign) : usage_fault(&fault);
    arena_free(arena);
    return code;
}
