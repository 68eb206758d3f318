/* A formula in matrices that are declared by their entries, as a formula for one entry. */
#ifndef PADECERT_COMPARE_MATRICES_H
#define PADECERT_COMPARE_MATRICES_H

#include "compare/algebra/errand.h"

/* The entry of a declared matrix is a formula in these two; that of a diagonal one in the first. */
extern const variable_t MATRIX_ROW, MATRIX_COLUMN;

/* These make nodes that only the functions below understand. The matrix is square, and its rows
 * and columns count from `first` to `last`. */
const expr_t *matrix_node(const expr_t *entry, const expr_t *first, const expr_t *last,
                          bool is_diagonal, arena_t *arena);
const expr_t *matrix_transposed(const expr_t *matrix, arena_t *arena);

bool matrix_is_in(const expr_t *expr);

/* Where to look, and the bounds of the matrices that were met, which must all be alike. */
typedef struct {
    errand_t *errand;
    const expr_t *first, *last;
} matrix_frame_t;

const expr_t *matrix_entry(matrix_frame_t *frame, const expr_t *matrix, const expr_t *row,
                           const expr_t *column);

#endif
