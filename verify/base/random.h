/* A seeded generator (SplitMix64) whose stream does not depend on the FLINT version. */
#ifndef PADECERT_BASE_RANDOM_H
#define PADECERT_BASE_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} random_t;

uint64_t random_next(random_t *random);

/* From `low` to `high`, both included. */
long random_between(random_t *random, long low, long high);

#endif
