/* A seeded generator (SplitMix64) whose stream does not depend on the FLINT version. */
#ifndef PADECERT_BASE_RANDOM_H
#define PADECERT_BASE_RANDOM_H

#include <stdint.h>

/* Any state is a valid seed. */
typedef struct {
    uint64_t state;
} random_t;

uint64_t random_next(random_t *random);

/* A number from `low` to `high`, both included. It needs low <= high. */
long random_between(random_t *random, long low, long high);

#endif
