#include "field/linear_system.h"

#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>

#include "prove/linear.h"

static const ulong PRIME = 2147483647;

struct pivots {
    int rank;
    int *rows, *columns;
};

/* The first independent columns, which it finds by reducing the matrix. Returns their number. */
static int independent_columns(int *columns, nmod_mat_t matrix) {
    const int rank = (int)nmod_mat_rref(matrix);
    int column = 0;
    for (int row = 0; row < rank; row++) {
        while (nmod_mat_entry(matrix, row, column) == 0)
            column++;
        columns[row] = column;
    }
    return rank;
}

static ulong residue(const fmpq_t number) {
    const ulong bottom = fmpz_fdiv_ui(fmpq_denref(number), PRIME);
    const ulong top = fmpz_fdiv_ui(fmpq_numref(number), PRIME);
    return bottom == 0 ? 0 : n_mulmod2(top, n_invmod(bottom, PRIME), PRIME);
}

const pivots_t *system_pivots(field_t *field, const system_t *image) {
    arena_t *arena = field_arena(field);
    const int height = image->rows.count, width = image->width;
    steps_charge((slong)height * width * FLINT_MIN(height, width) / 32, arena);
    ulong *entries = ARENA_NEW(ulong, (slong)height * width, arena);
    for (slong i = 0; i < (slong)height * width; i++)
        entries[i] = residue(field_number(field, image->rows.items[i / width][i % width]));
    pivots_t *pivots = ARENA_NEW(pivots_t, 1, arena);
    *pivots = (pivots_t){0, ARENA_NEW(int, width, arena), ARENA_NEW(int, width, arena)};

    /* The arena does not own the matrices, so nothing may be charged to it while they live. */
    nmod_mat_t matrix, transposed;
    nmod_mat_init(matrix, height, width, PRIME);
    nmod_mat_init(transposed, width, height, PRIME);
    for (slong i = 0; i < (slong)height * width; i++)
        nmod_mat_entry(matrix, i / width, i % width) = entries[i];
    nmod_mat_transpose(transposed, matrix);
    independent_columns(pivots->rows, transposed);
    pivots->rank = independent_columns(pivots->columns, matrix);
    nmod_mat_clear(matrix);
    nmod_mat_clear(transposed);
    const bool last_must_be_zero =
        pivots->rank > 0 && pivots->columns[pivots->rank - 1] == width - 1;
    return last_must_be_zero ? NULL : pivots;
}

/* Clears the column below the diagonal. False if it has no pivot. */
static bool eliminate(field_t *field, const element_t ***rows, int rank, int column) {
    int found = column;
    while (found < rank && field_is_zero(field, rows[found][column]))
        found++;
    if (found == rank)
        return false;
    const element_t **pivot = rows[found];
    rows[found] = rows[column];
    rows[column] = pivot;
    for (int i = column + 1; i < rank; i++) {
        if (field_is_zero(field, rows[i][column]))
            continue;
        const element_t *times = field_apply(field, EXPR_DIV, rows[i][column], pivot[column]);
        for (int j = column + 1; j <= rank; j++)
            if (!field_is_zero(field, pivot[j]))
                rows[i][j] = field_apply(field, EXPR_SUB, rows[i][j],
                                         field_apply(field, EXPR_MUL, times, pivot[j]));
    }
    return true;
}

const element_t *const *system_solve(field_t *field, const system_t *system,
                                     const pivots_t *pivots) {
    arena_t *arena = field_arena(field);
    const int rank = pivots->rank, last = system->width - 1;
    const element_t ***rows = ARENA_NEW(const element_t **, rank, arena);
    for (int i = 0; i < rank; i++) {
        rows[i] = ARENA_NEW(const element_t *, rank + 1, arena);
        const element_t **equation = system->rows.items[pivots->rows[i]];
        for (int j = 0; j < rank; j++)
            rows[i][j] = equation[pivots->columns[j]];
        rows[i][rank] = equation[last];
    }
    for (int column = 0; column < rank; column++)
        if (!eliminate(field, rows, rank, column))
            return NULL;
    const element_t **unknowns = ARENA_NEW(const element_t *, system->width, arena);
    for (int j = 0; j <= last; j++)
        unknowns[j] = field_integer(field, j == last ? 1 : 0);
    for (int i = rank - 1; i >= 0; i--) {
        const element_t *rest =
            field_apply(field, EXPR_SUB, field_integer(field, 0), rows[i][rank]);
        for (int j = rank - 1; j > i; j--)
            if (!field_is_zero(field, rows[i][j]))
                rest = field_apply(
                    field, EXPR_SUB, rest,
                    field_apply(field, EXPR_MUL, rows[i][j], unknowns[pivots->columns[j]]));
        unknowns[pivots->columns[i]] = field_apply(field, EXPR_DIV, rest, rows[i][i]);
    }
    return unknowns;
}
