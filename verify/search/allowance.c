#include "search/allowance.h"

#include <setjmp.h>

#include "base/limits.h"

typedef struct {
    long *steps, last;
    jmp_buf escape;
} allowance_t;

static void charge(void *object, size_t bytes) {
    allowance_t *allowance = object;
    *allowance->steps += (long)(bytes / LIMIT_PROOF_BYTES_A_STEP);
    if (*allowance->steps > allowance->last)
        longjmp(allowance->escape, 1);
}

bool within_allowance(void (*work)(void *context, arena_t *arena), void *context, long allowed,
                      long *steps, arena_t *arena) {
    allowance_t allowance = {.steps = steps, .last = *steps + allowed};
    if (setjmp(allowance.escape) != 0) {
        arena_watch(NULL, NULL, arena);
        return false;
    }
    arena_watch(charge, &allowance, arena);
    work(context, arena);
    arena_watch(NULL, NULL, arena);
    return true;
}
