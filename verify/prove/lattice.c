#include "prove/lattice.h"

#include <stdlib.h>

#include <isl/mat.h>
#include <isl/options.h>
#include <isl/point.h>
#include <isl/set.h>
#include <isl/space.h>
#include <isl/val.h>

#include "base/invariant.h"

static void lattice_free(void *lattice) {
    isl_ctx_free(lattice);
}

lattice_t *lattice_new(arena_t *arena) {
    isl_ctx *lattice = isl_ctx_alloc();
    isl_options_set_on_error(lattice, ISL_ON_ERROR_CONTINUE);
    arena_defer(lattice_free, lattice, arena);
    return lattice;
}

static isl_mat *set_row(isl_mat *matrix, int row, const linear_t *form, isl_ctx *lattice) {
    for (int i = 0; i < form->size; i++) {
        INVARIANT(rational_is_integer(form->at + i));
        const fmpz *entry = fmpq_numref(form->at + i);
        if (fmpz_bits(entry) < 31) {
            matrix = isl_mat_set_element_si(matrix, row, i, (int)fmpz_get_si(entry));
            continue;
        }
        char *digits = fmpz_get_str(NULL, 10, entry);
        matrix = isl_mat_set_element_val(matrix, row, i, isl_val_read_from_str(lattice, digits));
        flint_free(digits);
    }
    return matrix;
}

static bool read_point(linear_t *point, isl_point *found) {
    bool complete = true;
    fmpq_one(point->at);
    for (int i = 1; complete && i < point->size; i++) {
        isl_val *value = isl_point_get_coordinate_val(found, isl_dim_set, i - 1);
        char *digits = isl_val_to_str(value);
        complete = digits && fmpz_set_str(fmpq_numref(point->at + i), digits, 10) == 0;
        free(digits);
        isl_val_free(value);
    }
    return complete;
}

lattice_answer_t lattice_find(linear_t *point, int count, const linear_t *const *bounds,
                              const linear_t *extra, slong operations, lattice_t *lattice) {
    const unsigned columns = (unsigned)point->size;
    isl_ctx_reset_error(lattice);
    isl_ctx_set_max_operations(lattice, (unsigned long)operations);
    isl_ctx_reset_operations(lattice);
    isl_mat *matrix = isl_mat_alloc(lattice, (unsigned)count + 1, columns);
    for (int row = 0; row <= count; row++) {
        const linear_t *form = row < count ? bounds[row] : extra;
        INVARIANT(form->size == point->size);
        matrix = set_row(matrix, row, form, lattice);
    }
    isl_point *found = isl_basic_set_sample_point(isl_basic_set_from_constraint_matrices(
        isl_space_set_alloc(lattice, 0, columns - 1), isl_mat_alloc(lattice, 0, columns), matrix,
        isl_dim_cst, isl_dim_param, isl_dim_set, isl_dim_div));
    isl_bool empty = isl_point_is_void(found);
    lattice_answer_t answer = LATTICE_UNKNOWN;
    if (empty == isl_bool_true && isl_ctx_last_error(lattice) == isl_error_none)
        answer = LATTICE_EMPTY;
    else if (empty == isl_bool_false && read_point(point, found) &&
             isl_ctx_last_error(lattice) == isl_error_none)
        answer = LATTICE_POINT;
    isl_point_free(found);
    return answer;
}
