/* Seeded numbers that are the same with each version of FLINT. */
#ifndef PADECERT_TESTS_RANDOM_H
#define PADECERT_TESTS_RANDOM_H

#include <stdint.h>

/* From `low` to `high`, by Knuth's linear congruential generator. */
static inline long draw(long low, long high, uint64_t *seed) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return low + (long)(*seed >> 33) % (high - low + 1);
}

#endif
