#include "suite/counterexample.h"

#include "points/refute.h"

sweep_result_t counterexample_search(const claim_t *claim, const attempt_t *attempt,
                                     arena_t *arena) {
    point_t *hints = ARENA_NEW(point_t, attempt->suspect_count + 1, arena);
    int count = 0;
    for (; count < attempt->suspect_count; count++) {
        const suspect_t *suspect = &attempt->suspects[count];
        hints[count] = (point_t){suspect->values, suspect->probe_count, suspect->probes};
    }
    if (attempt->domain_point)
        hints[count++] = (point_t){.values = attempt->domain_point};
    return refute_claim(claim, count, hints, arena);
}
