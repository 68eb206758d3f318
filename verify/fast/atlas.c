#include "fast/atlas.h"

#include <pthread.h>
#include <stdatomic.h>

enum { PARITY_CLASSES = 1 << AXES };

/* Only ever appended to, so that readers need no lock. */
typedef struct link link_t;
typedef _Atomic(link_t *) shelf_t;

struct link {
    const patch_t *patch;
    shelf_t next;
};

struct atlas {
    const expr_t *formula;
    axes_t axes;
    pthread_mutex_t lock;
    arena_t *storage;
    shelf_t shelves[PARITY_CLASSES];
};

static void atlas_release(void *object) {
    atlas_t *atlas = object;
    pthread_mutex_destroy(&atlas->lock);
    arena_free(atlas->storage);
}

atlas_t *atlas_new(const expr_t *formula, const axes_t *axes, arena_t *arena) {
    atlas_t *atlas = ARENA_NEW(atlas_t, 1, arena);
    atlas->formula = formula;
    atlas->axes = *axes;
    atlas->storage = arena_new();
    pthread_mutex_init(&atlas->lock, NULL);
    arena_defer(atlas_release, atlas, arena);
    return atlas;
}

static const patch_t *shelf_find(slong *reach, shelf_t *shelf, const slong *halves) {
    for (link_t *link = atomic_load(shelf); link; link = atomic_load(&link->next))
        if ((*reach = patch_reach(link->patch, halves)) >= 0)
            return link->patch;
    return NULL;
}

static void shelf_add(shelf_t *shelf, const trace_t *trace, arena_t *scratch, atlas_t *atlas) {
    /* Tried in scratch memory first, so that refused patches do not pile up. */
    if (!patch_new(trace, scratch))
        return;
    link_t *link = ARENA_NEW(link_t, 1, atlas->storage);
    link->patch = patch_new(trace, atlas->storage);
    while (atomic_load(shelf))
        shelf = &atomic_load(shelf)->next;
    atomic_store(shelf, link);
}

const patch_t *atlas_find(slong *reach, atlas_t *atlas, const slong *point, work_t *work) {
    enum { FIND_STEPS = 4 };
    if (!work_spend(work, FIND_STEPS))
        return NULL;
    slong halves[AXES];
    trace_halve(halves, point);
    shelf_t *shelf = &atlas->shelves[(point[0] & 1) * 4 + (point[1] & 1) * 2 + (point[2] & 1)];
    const patch_t *patch = shelf_find(reach, shelf, halves);
    if (patch)
        return patch;
    arena_t *scratch = arena_new();
    trace_t trace;
    if (trace_formula(&trace, atlas->formula, &atlas->axes, point, scratch)) {
        pthread_mutex_lock(&atlas->lock);
        if (!shelf_find(reach, shelf, halves))
            shelf_add(shelf, &trace, scratch, atlas);
        pthread_mutex_unlock(&atlas->lock);
    }
    arena_free(scratch);
    patch = shelf_find(reach, shelf, halves);
    if (!patch)
        work->done += trace.steps;
    return patch;
}
