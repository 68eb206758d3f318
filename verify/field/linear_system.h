/* Homogeneous linear systems over a field of rational functions. An image modulo a prime says
 * whether there is a solution, and which equations and unknowns it needs. */
#ifndef PADECERT_FIELD_LINEAR_SYSTEM_H
#define PADECERT_FIELD_LINEAR_SYSTEM_H

#include "field/field.h"

typedef struct {
    int width; /* the number of unknowns */
    LIST(const element_t **) rows;
} system_t;

typedef struct pivots pivots_t;

/* The independent equations and unknowns of a system of numbers, modulo the prime. NULL unless it
 * has a solution there whose last unknown is 1. */
const pivots_t *system_pivots(field_t *field, const system_t *image);

/* Such a solution, given the pivots of an image; NULL if they do not fit. Equations that depended
 * on others in the image are not looked at. */
const element_t *const *system_solve(field_t *field, const system_t *system,
                                     const pivots_t *pivots);

#endif
