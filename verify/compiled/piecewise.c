#include "compiled/piecewise.h"

#include <pthread.h>
#include <stdatomic.h>

enum { PARITY_CLASSES = 1 << AXES };

/* A chain of branches is only ever appended to, so that readers need no lock. */
typedef struct link link_t;
typedef _Atomic(link_t *) chain_t;

struct link {
    const branch_t *branch;
    chain_t next;
};

struct piecewise {
    const expr_t *formula;
    axes_t axes;
    pthread_mutex_t lock;
    arena_t *storage;
    chain_t chains[PARITY_CLASSES]; /* by the parities of the three coordinates */
};

static void release_lock(void *lock) {
    pthread_mutex_destroy(lock);
}

piecewise_t *piecewise_new(const expr_t *formula, const axes_t *axes, arena_t *arena) {
    piecewise_t *piecewise = ARENA_NEW(piecewise_t, 1, arena);
    piecewise->formula = formula;
    piecewise->axes = *axes;
    piecewise->storage = arena_child(arena);
    pthread_mutex_init(&piecewise->lock, NULL);
    arena_defer(release_lock, &piecewise->lock, arena);
    return piecewise;
}

static const branch_t *chain_find(slong *reach, chain_t *chain, const slong *halves) {
    for (link_t *link = atomic_load(chain); link; link = atomic_load(&link->next)) {
        *reach = branch_reach(link->branch, halves);
        if (*reach >= 0)
            return link->branch;
    }
    return NULL;
}

static void chain_add(chain_t *chain, const trace_t *trace, arena_t *scratch,
                      piecewise_t *piecewise) {
    /* It is tried in scratch memory first, so that refused branches do not pile up. */
    if (!branch_new(trace, scratch))
        return;
    link_t *link = ARENA_NEW(link_t, 1, piecewise->storage);
    link->branch = branch_new(trace, piecewise->storage);
    while (atomic_load(chain))
        chain = &atomic_load(chain)->next;
    atomic_store(chain, link);
}

static slong parity_class(const slong *point) {
    return (point[AXIS_S] & 1) * 4 + (point[AXIS_ROW] & 1) * 2 + (point[AXIS_ALONG] & 1);
}

const branch_t *piecewise_find(slong *reach, piecewise_t *piecewise, const slong *point,
                               work_t *work) {
    enum { FIND_STEPS = 4 };
    if (!work_spend(work, FIND_STEPS))
        return NULL;
    slong halves[AXES];
    trace_halve(halves, point);
    chain_t *chain = &piecewise->chains[parity_class(point)];
    const branch_t *branch = chain_find(reach, chain, halves);
    if (branch)
        return branch;
    arena_t *scratch = arena_new();
    trace_t trace;
    if (trace_formula(&trace, piecewise->formula, &piecewise->axes, point, scratch)) {
        pthread_mutex_lock(&piecewise->lock);
        if (!chain_find(reach, chain, halves))
            chain_add(chain, &trace, scratch, piecewise);
        pthread_mutex_unlock(&piecewise->lock);
    }
    arena_free(scratch);
    branch = chain_find(reach, chain, halves);
    /* Only a failure is charged: a success is traced once, by whichever thread comes first. */
    if (!branch)
        work->done += trace.steps;
    return branch;
}
