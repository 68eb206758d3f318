/* A semidefinite program on the moments X_ij = <Z^i v, Z^j v> of an operator Z. It is untrusted.
 *
 * Three matrices, called blocks, are positive semidefinite if Z is a seminegative contraction:
 *     X_ij,    -X_{i+1,j} - X_{i,j+1},    X_ij - X_{i+1,j+1}.
 * For a symmetric matrix F, the loss, the program looks for one of two things that exclude each
 * other: moments with definite blocks and sum_ij F_ij X_ij < 0, or definite multipliers with
 *     F(x,y) = N(x,y) - (x+y) M(x,y) + (1 - xy) K(x,y). */
#ifndef PADECERT_METHOD_SHARP_MOMENT_PROGRAM_H
#define PADECERT_METHOD_SHARP_MOMENT_PROGRAM_H

#include "algebraic/real.h"
#include "method/sharp/float_matrix.h"

typedef enum { BLOCK_GRAM, BLOCK_DISSIPATION, BLOCK_SHRINKAGE, BLOCK_COUNT } moment_block_t;

typedef enum { MOMENTS_UNDECIDED, MOMENTS_GAIN, MOMENTS_NEVER_GAIN } moment_outcome_t;

/* The points that a search went through, from which that for a similar loss can start. */
typedef struct moment_path moment_path_t;

typedef struct {
    moment_outcome_t outcome;
    float_matrix_t moments;                  /* for MOMENTS_GAIN */
    float_matrix_t multipliers[BLOCK_COUNT]; /* N, M and K, for MOMENTS_NEVER_GAIN */
    slong precision;                         /* that the search came to need */
    const moment_path_t *path;
} moment_solution_t;

/* The loss should be this precise, as the search may need that much. */
enum { MOMENT_MAX_PRECISION = 1024 };

/* One of the three blocks of X. The last two have one row and column fewer than X. */
float_matrix_t moment_block(float_matrix_t moments, moment_block_t block, float_space_t space);

/* The part of a path that is still of use once the operator is scaled by 1 + change. The path and
 * the result may be NULL. */
const moment_path_t *moment_path_shortened(const moment_path_t *path, arf_srcptr change,
                                           float_space_t space);

/* The loss has at least two rows. The search goes on from the path, or starts anew if that is NULL.
 * The field pays for the work, and its arena holds the result. */
moment_solution_t moment_program_solve(float_matrix_t loss, const moment_path_t *path,
                                       real_field_t *field);

#endif
