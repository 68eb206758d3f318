/* What a compiled sweep may spend on one s. It is paid before the work is done. */
#ifndef PADECERT_COMPILED_EFFORT_H
#define PADECERT_COMPILED_EFFORT_H

#include "base/arena.h"
#include "exact/work.h"

typedef struct {
    work_t steps;
    work_t words; /* of memory, in tables */
} effort_t;

#define EFFORT_UNLIMITED ((effort_t){{0, WORD_MAX}, {0, WORD_MAX}})

/* As work_spend, for `count` times `each` steps. It is also false if that product overflows. */
static inline bool work_spend_each(work_t *work, slong count, slong each) {
    slong total;
    return !__builtin_mul_overflow(count, each, &total) && work_spend(work, total);
}

/* The steps that it takes to multiply integers of this many words, with no gcd. */
static inline slong work_of_multiplying(slong left, slong right) {
    return 1 + work_of_product(left, right) / 4;
}

#endif
