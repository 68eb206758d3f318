#include "padecert/factors.h"

#include "base/parallel.h"
#include "compiled/tabulate.h"
#include "exact/evaluate.h"

enum { LARGEST_TABULATED_S = 5 };

static const char *const FACTOR_NAMES[FACTOR_COUNT] = {"d", "mu", "gamma", "beta"};
static const int FACTOR_ARITIES[FACTOR_COUNT] = {1, 3, 3, 2};

/* One thread computes every `stride`-th row, with one evaluator, which remembers coefficients. */
typedef struct {
    arena_t *arena;
    evaluator_t *evaluator;
    bool failed;
    fault_t fault;
} factor_worker_t;

typedef struct {
    const definition_t *definitions[FACTOR_COUNT];
    long stride;
    const fmpq *gamma; /* row by row, or NULL if the evaluator is to compute it */
    factors_t *factors;
    factor_worker_t *workers;
} factor_job_t;

static const char *exact_string(const fmpq_t value, arena_t *arena) {
    text_t text = {0};
    text_add_fmpq(&text, value);
    return text_finish(&text, arena);
}

/* Once the worker has failed, it evaluates nothing more, and the string means nothing. */
static const char *value_at(const definition_t *definition, const slong *arguments,
                            factor_worker_t *worker) {
    fmpq_t value;
    fmpq_init(value);
    if (!worker->failed)
        worker->failed =
            !evaluate_at_integers(value, definition, arguments, &worker->fault, worker->evaluator);
    const char *string = exact_string(value, worker->arena);
    fmpq_clear(value);
    return string;
}

static void compute_row(const factor_job_t *job, long i, factor_worker_t *worker) {
    const definition_t *const *definitions = job->definitions;
    factors_t *factors = job->factors;
    slong s = factors->s;
    factors->beta.items[i] = value_at(definitions[FACTOR_BETA], (slong[]){s, i}, worker);
    if (i == s)
        return;
    factors->d.items[i] = value_at(definitions[FACTOR_D], (slong[]){i}, worker);
    for (slong j = 0; j < s; j++) {
        const slong at[] = {s, i, j};
        names_add(&factors->mu.items[i], value_at(definitions[FACTOR_MU], at, worker),
                  worker->arena);
        const char *gamma;
        if (job->gamma)
            gamma = exact_string(job->gamma + i * s + j, worker->arena);
        else
            gamma = value_at(definitions[FACTOR_GAMMA], at, worker);
        names_add(&factors->gamma.items[i], gamma, worker->arena);
    }
}

static void run_worker(long index, void *context) {
    const factor_job_t *job = context;
    factor_worker_t *worker = &job->workers[index];
    worker->evaluator = evaluator_new();
    for (long i = index; i <= job->factors->s && !worker->failed; i += job->stride)
        compute_row(job, i, worker);
    evaluator_free(worker->evaluator);
}

static bool takes_numbers(const definition_t *definition, int count) {
    if (!definition || definition->parameter_count != count)
        return false;
    for (int i = 0; i < count; i++)
        if (definition->parameters[i]->kind == VARIABLE_FUNCTION)
            return false;
    return true;
}

const factors_t *factors_compute(const program_t *const programs[FACTOR_COUNT], long s, int jobs,
                                 fault_t *fault, arena_t *arena) {
    factor_job_t job = {.stride = FLINT_MIN(jobs, s), .factors = ARENA_NEW(factors_t, 1, arena)};
    for (int i = 0; i < FACTOR_COUNT; i++) {
        job.definitions[i] = program_definition(programs[i], FACTOR_NAMES[i]);
        if (!takes_numbers(job.definitions[i], FACTOR_ARITIES[i])) {
            fault_set(fault, (location_t){.file = programs[i]->file},
                      "there is no def %s of %d numbers", FACTOR_NAMES[i], FACTOR_ARITIES[i]);
            return NULL;
        }
    }
    int size = (int)s;
    *job.factors = (factors_t){s,
                               {ARENA_NEW(const char *, s, arena), size},
                               {ARENA_NEW(const char *, s + 1, arena), size + 1},
                               {ARENA_NEW(names_t, s, arena), size},
                               {ARENA_NEW(names_t, s, arena), size}};
    job.gamma = tabulate_square(job.definitions[FACTOR_GAMMA], s, arena);
    job.workers = ARENA_NEW(factor_worker_t, job.stride, arena);
    for (long i = 0; i < job.stride; i++)
        job.workers[i].arena = arena_child(arena);
    parallel_for(job.stride, jobs, run_worker, &job);
    for (long i = 0; i < job.stride; i++)
        if (job.workers[i].failed) {
            *fault = job.workers[i].fault;
            return NULL;
        }
    return job.factors;
}

/* The defs of the first certificate of the paper that has this one; NULL if none has. */
static const program_t *definitions_with(const char *name, const certificates_t *certificates,
                                         arena_t *arena) {
    FOR_EACH (certificate, *certificates) {
        if (certificate->labels.section != SECTION_PAPER ||
            !certificate_definition(certificate, name))
            continue;
        text_t text = {0};
        fault_t ignored;
        FOR_EACH (definition, certificate->definitions)
            text_printf(&text, "%s\n", definition->text);
        return program_keep(program_parse(text_finish(&text, arena), "certificate", &ignored),
                            arena);
    }
    return NULL;
}

factors_list_t factors_for_small_s(const certificates_t *certificates, arena_t *arena) {
    factors_list_t list = {0};
    const program_t *programs[FACTOR_COUNT];
    for (int i = 0; i < FACTOR_COUNT; i++) {
        programs[i] = definitions_with(FACTOR_NAMES[i], certificates, arena);
        if (!programs[i])
            return list;
    }
    for (long s = 1; s <= LARGEST_TABULATED_S; s++) {
        fault_t ignored;
        LIST_ADD(list, factors_compute(programs, s, 1, &ignored, arena), arena);
    }
    return list;
}
