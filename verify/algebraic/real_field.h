/* The inside of a number field, for real*.c alone. */
#ifndef PADECERT_ALGEBRAIC_REAL_FIELD_H
#define PADECERT_ALGEBRAIC_REAL_FIELD_H

#define NEED_QQBAR
#include "base/flint_shim.h"

#include <flint/fmpq_mat.h>

#include "algebraic/real.h"
#include "base/limits.h"

/* One step of the tower. The new generator is the radical plus `shift` times the old one. */
typedef struct {
    slong index;          /* of a root; 0 if the radical is `algebraic` */
    fmpq_poly_t radicand; /* in the old generator */
    qqbar_t algebraic;
    slong shift;
    slong degree;         /* over the old field */
    real_t *value;        /* of the radical */
    const char *names[2]; /* by notation */
} real_step_t;

/* A root, or with index 0 a cosine, that has been computed before. */
typedef struct {
    slong index;
    const real_t *argument, *value;
} real_radical_t;

/* The numbers of one call to real_vector. */
typedef struct real_block {
    struct real_block *next;
    slong count;
    real_t numbers[];
} real_block_t;

/* Each step at least doubles the degree; one more is needed to try a step. */
enum { REAL_MAX_STEPS = 5 };
_Static_assert(LIMIT_FIELD_DEGREE < 1 << REAL_MAX_STEPS, "too few steps");

struct real_field {
    arena_t *arena;
    real_block_t *blocks;
    slong allowance; /* the work that is left; negative once it is overspent */
    bool is_spoilt;
    fmpq_poly_t modulus; /* the minimal polynomial of the generator */
    fmpq_poly_t product; /* scratch space for real_addmul and real_submul */
    int step_count, radical_count;
    real_step_t steps[REAL_MAX_STEPS];
    real_radical_t radicals[LIMIT_RADICALS];
    arb_t generator; /* the best enclosure so far */
    slong generator_precision;
    fmpq_mat_t to_radicals; /* from powers of the generator to products of radicals */
};

/* Call this if a system is singular that cannot be so in a field. The field is then exhausted for
 * good, whatever it is allowed, so that none of its numbers is believed. */
void real_field_spoil(real_field_t *field);

/* Encloses the generator as it is after the first `step_count` steps. */
void real_field_generator(arb_t ball, int step_count, slong precision, const real_field_t *field);

#endif
