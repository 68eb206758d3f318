/* The points at integer offsets from an origin, pruned by the linear conditions of a domain. The
 * pruning keeps every point of the domain; point_check has the last word on the others. */
#ifndef PADECERT_POINTS_GRID_H
#define PADECERT_POINTS_GRID_H

#include "base/limits.h"
#include "exact/evaluate.h"
#include "formula/program.h"

/* Offsets stay within this, which stands for "no bound". */
enum { GRID_FAR = 1 << 30 };

/* Bounds on the offset of each variable of the claim. */
typedef struct {
    slong low[LIMIT_VARIABLES], high[LIMIT_VARIABLES];
} box_t;

typedef struct grid_row grid_row_t;

typedef struct {
    const claim_t *claim;
    fmpq *origin; /* one value for each variable of the claim */
    int row_count;
    grid_row_t *rows; /* the linear conditions */
    slong work;       /* of all narrowing so far, in coefficients read */
} grid_t;

/* The origin starts at 0. The arena owns all that the grid holds. */
void grid_init(grid_t *grid, const claim_t *claim, arena_t *arena);

/* Call this after each change of `origin`. */
void grid_update(grid_t *grid);

/* Narrows the box; false if it certainly holds no point of the domain. */
bool grid_narrow(box_t *box, grid_t *grid);

/* The number of coefficients. Narrowing reads them in up to 16 rounds. */
slong grid_size(const grid_t *grid);

/* Sets the values to the origin plus the low corner of the box. */
void grid_corner(fmpq *values, const box_t *box, const grid_t *grid);

#endif
