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
#include "cli/options.h"
#include "mutate/equivalents.h"
#include "mutate/trial.h"

static const char MUTATE_COMMAND[] = "padecert mutate";
static const char MUTATE_OPENING[] =
    "Usage: padecert mutate [OPTION]...\n"
    "Change each constant, sign and operator of each def and `show`, one at a time\n"
    "and in memory, and require the suite to notice. A survivor must be listed,\n"
    "with its reason, in the lemmas' equivalent-mutants.txt.";
static const char MUTATE_CLOSING[] =
    "Exit status: 0 if all are noticed or listed; 1 if one survives, a listed one\n"
    "is noticed, or a fast path disagrees with the plain evaluator; 2 for bad usage\n"
    "or input.";

typedef struct {
    const char *lemmas, *only;
    long sample, seed, jobs;
    mutants_t mutants;
    /* These three have an entry for each mutant. */
    const equivalent_t *equivalents;
    bool *chosen;
    trial_result_t *results;

    int chosen_count;
    mutant_tester_t **testers; /* one for each job */
    atomic_int next, done;
} mutation_run_t;

/* Draws the sample, without repetition, from the mutants that --only lets through. */
static void choose_mutants(mutation_run_t *run, arena_t *arena) {
    int *pool = ARENA_NEW(int, run->mutants.count, arena);
    int count = 0;
    for (int i = 0; i < run->mutants.count; i++)
        if (strstr(run->mutants.items[i].key, run->only))
            pool[count++] = i;
    run->chosen = ARENA_NEW(bool, run->mutants.count, arena);
    random_t random = {(uint64_t)run->seed};
    for (; count > 0 && run->chosen_count < run->sample; run->chosen_count++) {
        count--;
        const long drawn = random_between(&random, 0, count);
        run->chosen[pool[drawn]] = true;
        pool[drawn] = pool[count];
    }
}

static void try_mutants(long worker, void *context) {
    mutation_run_t *run = context;
    const bool watched = isatty(STDERR_FILENO);
    for (int i = run->next++; i < run->mutants.count; i = run->next++) {
        if (!run->chosen[i])
            continue;
        run->results[i] = tester_try(run->testers[worker], &run->mutants.items[i]);
        if (watched)
            (void)fprintf(stderr, "\r%d of %d mutants", ++run->done, run->chosen_count);
    }
    if (watched)
        (void)fputs("\r\033[K", stderr);
}

static bool prepare_mutation_run(mutation_run_t *run, fault_t *fault, arena_t *arena) {
    names_t paths = {0};
    const char *folder = locate_claims_files(&paths, run->lemmas, fault, arena);
    corpus_t corpus;
    if (!folder || !corpus_load(&corpus, &paths, fault, arena))
        return false;
    run->mutants = mutants_list(&corpus, arena);
    run->equivalents = equivalents_read(arena_printf(arena, "%s/equivalent-mutants.txt", folder),
                                        &run->mutants, fault, arena);
    if (!run->equivalents)
        return false;
    choose_mutants(run, arena);
    if (run->chosen_count == 0)
        return fault_set(fault, (location_t){folder, 0, 0}, "there is no mutant to try");
    run->jobs = FLINT_MIN(run->jobs, run->chosen_count);
    run->results = ARENA_NEW(trial_result_t, run->mutants.count, arena);
    run->testers = ARENA_NEW(mutant_tester_t *, run->jobs, arena);
    for (long i = 0; i < run->jobs; i++) {
        run->testers[i] = tester_new(&paths, locate_checkers(arena), fault, arena_child(arena));
        if (!run->testers[i])
            return false;
    }
    return true;
}

/* Prints what is wrong with one mutant's outcome, and returns whether anything is. */
static bool complain_of_mutant(const mutation_run_t *run, int index) {
    const mutant_t *mutant = &run->mutants.items[index];
    const trial_result_t *result = &run->results[index];
    const equivalent_t *listed = &run->equivalents[index];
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

static int print_mutation_run(const mutation_run_t *run) {
    static const char *const STAGES[] = {"are refused by the reader", "fail at small points",
                                         "lose a proof", "fail in a sweep",
                                         "fail a checker's own checks"};
    long noticed[NOT_NOTICED + 1] = {0}, listed = 0, complaints = 0, catches = 0, faults = 0;
    for (int i = 0; i < run->mutants.count; i++) {
        if (!run->chosen[i])
            continue;
        const trial_result_t *result = &run->results[i];
        if (complain_of_mutant(run, i))
            complaints++;
        if (result->fault)
            faults++;
        noticed[result->noticed]++;
        if (result->noticed == NOT_NOTICED && run->equivalents[i].reason)
            listed++;
        catches += result->plain_catches;
    }
    printf("%d of %d mutants tried\n", run->chosen_count, run->mutants.count);
    for (int stage = 0; stage < NOT_NOTICED; stage++)
        if (stage != NOTICED_BY_READER || noticed[stage] > 0)
            printf("%7ld %s\n", noticed[stage], STAGES[stage]);
    printf("%7ld are listed as equivalent\n%7ld survive\n", listed, noticed[NOT_NOTICED] - listed);
    if (faults == 0)
        printf("The fast paths caught all %ld failing sweeps that the plain evaluator did.\n",
               catches);
    puts(complaints ? "mutate failed" : "mutate passed");
    return complaints ? EXIT_FAILED : EXIT_PASSED;
}

int command_mutate(int argc, char **argv) {
    mutation_run_t run = {.only = "", .sample = INT_MAX, .seed = 1};
    const option_t options[] = {
        {"lemmas", "DIR", "the folder of claims files", .text = &run.lemmas},
        {"only", "TEXT", "only mutants whose key contains this, such as \"def NAME\"",
         .text = &run.only},
        {"sample", "N", "only N of them, drawn at random", .number = &run.sample, .low = 1,
         .high = INT_MAX},
        {"seed", "N", "the seed of the sample (default 1)", .number = &run.seed, .low = 0,
         .high = INT_MAX},
        option_jobs(&run.jobs),
        {0}};
    const command_line_t line = {MUTATE_COMMAND, MUTATE_OPENING, options, MUTATE_CLOSING};
    int code = EXIT_PASSED;
    if (!options_read(&code, &line, argc, argv))
        return code;
    if (optind < argc)
        return usage_error(MUTATE_COMMAND, "unexpected argument '%s'", argv[optind]);
    arena_t *arena = arena_new();
    fault_t fault;
    if (prepare_mutation_run(&run, &fault, arena)) {
        parallel_for(run.jobs, (int)run.jobs, try_mutants, &run);
        code = print_mutation_run(&run);
    } else {
        code = usage_fault(&fault);
    }
    arena_free(arena);
    return code;
}
