#include "fast/atlas.h"

#include <pthread.h>
#include <stdatomic.h>

enum { PARITY_CLASSES = 1 << AXES, CLASS_PATCHES = 256 };

/* Only ever appended to, so that readers need no lock. */
typedef struct {
    atomic_int count;
    const patch_t *patches[CLASS_PATCHES];
} shelf_t;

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
    int count = atomic_load(&shelf->count);
    for (int i = 0; i < count; i++)
        if ((*reach = patch_reach(shelf->patches[i], halves)) >= 0)
            return shelf->patches[i];
    return NULL;
}

static void shelf_add(shelf_t *shelf, const trace_t *trace, arena_t *scratch, atlas_t *atlas) {
    int count = atomic_load(&shelf->count);
    /* Tried in scratch memory first, so that refused patches do not pile up. */
    if (count == CLASS_PATCHES || !patch_new(trace, scratch))
        return;
    shelf->patches[count] = patch_new(trace, atlas->storage);
    atomic_store(&shelf->count, count + 1);
}

const patch_t *atlas_find(slong *reach, atlas_t *atlas, const slong *point) {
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
    return shelf_find(reach, shelf, halves);
}
