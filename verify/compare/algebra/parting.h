/* The first place where two formulas part. It serves only messages, and decides nothing. */
#ifndef PADECERT_COMPARE_PARTING_H
#define PADECERT_COMPARE_PARTING_H

#include "compare/algebra/errand.h"

/* What the paper has there, and what we have. */
typedef struct {
    const char *paper, *ours;
} parting_t;

parting_t parting_of(const expr_t *paper, const expr_t *ours, errand_t *errand);

#endif
