#include "method/sharp/float_matrix.h"

typedef struct {
    arb_ptr entries;
    slong count;
} float_storage_t;

static void release_storage(void *object) {
    float_storage_t *storage = object;
    _arb_vec_clear(storage->entries, storage->count);
}

/* Arb keeps numbers of up to 128 bits off the heap, and has fast paths for them. */
slong float_product_work(slong precision) {
    slong words = precision / 64;
    return words <= 2 ? 2 : 2 + words + words * words / 32;
}

arb_ptr float_vector(slong count, float_space_t space) {
    float_storage_t *storage = ARENA_NEW(float_storage_t, 1, space.arena);
    *storage = (float_storage_t){_arb_vec_init(count), count};
    arena_defer(release_storage, storage, space.arena);
    return storage->entries;
}

arf_ptr float_number(float_space_t space) {
    return arb_midref(float_vector(1, space));
}

float_matrix_t float_matrix(slong n, float_space_t space) {
    return (float_matrix_t){n, float_vector(n * n, space)};
}

float_matrix_t float_block(float_matrix_t a, slong row, slong column, slong n,
                           float_space_t space) {
    float_matrix_t block = float_matrix(n, space);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++)
            arf_set_round(float_entry(block, i, j), float_entry(a, row + i, column + j),
                          space.precision, ARF_RND_DOWN);
    return block;
}

float_matrix_t float_scaled(arf_srcptr factor, float_matrix_t a, float_space_t space) {
    return float_sum(float_matrix(a.n, space), factor, a, space);
}

float_matrix_t float_sum(float_matrix_t a, arf_srcptr factor, float_matrix_t b,
                         float_space_t space) {
    float_matrix_t sum = float_block(a, 0, 0, a.n, space);
    for (slong i = 0; i < a.n * a.n; i++)
        arf_addmul(arb_midref(sum.entries + i), factor, arb_midref(b.entries + i), space.precision,
                   ARF_RND_DOWN);
    return sum;
}

float_matrix_t float_difference(float_matrix_t a, float_matrix_t b, float_space_t space) {
    float_matrix_t difference = float_matrix(a.n, space);
    for (slong i = 0; i < a.n * a.n; i++)
        arf_sub(arb_midref(difference.entries + i), arb_midref(a.entries + i),
                arb_midref(b.entries + i), space.precision, ARF_RND_DOWN);
    return difference;
}

float_matrix_t float_product(float_matrix_t a, float_matrix_t b, float_space_t space) {
    slong n = a.n;
    float_matrix_t product = float_matrix(n, space);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++)
            arb_approx_dot(product.entries + i * n + j, NULL, 0, a.entries + i * n, 1,
                           b.entries + j, n, n, space.precision);
    return product;
}

float_matrix_t float_symmetric_part(float_matrix_t a, float_space_t space) {
    float_matrix_t part = float_matrix(a.n, space);
    for (slong i = 0; i < a.n; i++)
        for (slong j = 0; j <= i; j++) {
            arf_ptr mean = float_entry(part, i, j);
            arf_add(mean, float_entry(a, i, j), float_entry(a, j, i), space.precision,
                    ARF_RND_DOWN);
            arf_mul_2exp_si(mean, mean, -1);
            arf_set(float_entry(part, j, i), mean);
        }
    return part;
}

arf_ptr float_inner(float_matrix_t a, float_matrix_t b, float_space_t space) {
    arb_ptr inner = float_vector(1, space);
    arb_approx_dot(inner, NULL, 0, a.entries, 1, b.entries, 1, a.n * a.n, space.precision);
    return arb_midref(inner);
}

bool float_cholesky(float_matrix_t *factor, float_matrix_t a, float_space_t space) {
    slong n = a.n;
    *factor = float_matrix(n, space);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j <= i; j++) {
            arb_ptr row = factor->entries + i * n;
            arf_ptr entry = arb_midref(row + j);
            arb_approx_dot(row + j, a.entries + i * n + j, 1, row, 1, factor->entries + j * n, 1, j,
                           space.precision);
            if (j < i)
                arf_div(entry, entry, float_entry(*factor, j, j), space.precision, ARF_RND_DOWN);
            else if (arf_is_finite(entry) && arf_sgn(entry) > 0)
                arf_sqrt(entry, entry, space.precision, ARF_RND_DOWN);
            else
                return false;
        }
    return true;
}

bool float_is_definite(float_matrix_t a, float_space_t space) {
    float_matrix_t factor;
    return float_cholesky(&factor, a, space);
}

void float_solve_lower(arb_ptr vector, float_matrix_t factor, float_space_t space) {
    arb_ptr rest = float_vector(1, space);
    for (slong i = 0; i < factor.n; i++) {
        arb_approx_dot(rest, vector + i, 1, factor.entries + i * factor.n, 1, vector, 1, i,
                       space.precision);
        arf_div(arb_midref(vector + i), arb_midref(rest), float_entry(factor, i, i),
                space.precision, ARF_RND_DOWN);
    }
}

void float_solve(arb_ptr vector, float_matrix_t factor, float_space_t space) {
    slong n = factor.n;
    float_solve_lower(vector, factor, space);
    for (slong i = n - 1; i >= 0; i--) {
        arf_ptr entry = arb_midref(vector + i);
        arf_div(entry, entry, float_entry(factor, i, i), space.precision, ARF_RND_DOWN);
        for (slong j = 0; j < i; j++)
            arf_submul(arb_midref(vector + j), entry, float_entry(factor, i, j), space.precision,
                       ARF_RND_DOWN);
    }
}

bool float_invert(float_matrix_t *inverse, float_matrix_t a, float_space_t space) {
    slong n = a.n;
    float_matrix_t factor;
    if (!float_cholesky(&factor, a, space))
        return false;
    /* With the columns of the factor's inverse as rows, the inverse is their table of products. */
    arb_ptr columns = float_vector(n * n, space);
    *inverse = float_matrix(n, space);
    for (slong i = 0; i < n; i++) {
        arb_one(columns + i * n + i);
        float_solve_lower(columns + i * n, factor, space);
        for (slong j = 0; j <= i; j++) {
            arb_approx_dot(inverse->entries + i * n + j, NULL, 0, columns + i * n + i, 1,
                           columns + j * n + i, 1, n - i, space.precision);
            arf_set(float_entry(*inverse, j, i), float_entry(*inverse, i, j));
        }
    }
    return true;
}
