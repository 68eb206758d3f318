/* The points at integer offsets from an origin, pruned by the linear conditions of a domain. The
 * pruning keeps every point of the domain; point_check has the last word on the others. */
#ifndef PADECERT_EXACT_LATTICE_H
#define PADECERT_EXACT_LATTICE_H

#include "base/limits.h"
#include "exact/evaluate.h"
#include "formula/program.h"

/* Offsets stay within this, which stands for "no bound". */
enum { LATTICE_FAR = 1 << 30 };

/* Bounds on the offset of each variable of the claim. */
typedef struct {
    slong low[LIMIT_VARIABLES], high[LIMIT_VARIABLES];
} box_t;

typedef struct lattice_row lattice_row_t;

typedef struct {
    const claim_t *claim;
    fmpq *origin;
    int row_count;
    lattice_row_t *rows;
} lattice_t;

/* The origin starts at 0. */
void lattice_init(lattice_t *lattice, const claim_t *claim, arena_t *arena);

/* To be called after each change of `origin`. */
void lattice_update(lattice_t *lattice);

/* Narrows the box; false if it certainly holds no point of the domain. */
bool lattice_narrow(box_t *box, const lattice_t *lattice);

/* The origin plus the low corner of the box. */
void lattice_corner(fmpq *values, const box_t *box, const lattice_t *lattice);

#endif
