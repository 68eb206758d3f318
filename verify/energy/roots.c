#define NEED_ARB
#include "energy/roots.h"

#include <stdlib.h>

#include <flint/fmpz_poly.h>

#include "energy/rounding.h"

enum { FIRST_ROOT_PRECISION = 40, LAST_ROOT_PRECISION = 1280 };

static int compare_roots(const void *first, const void *second) {
    const root_t *left = first, *right = second;
    int order = fmpq_cmp(left->real, right->real);
    return order ? order : fmpq_cmp(left->imaginary, right->imaginary);
}

/* Arb does not return on a repeated zero. */
static void squarefree_part(fmpz_poly_t result, const fmpq_poly_t polynomial) {
    fmpz_poly_t common;
    fmpz_poly_init(common);
    fmpq_poly_get_numerator(result, polynomial);
    fmpz_poly_derivative(common, result);
    fmpz_poly_gcd(common, common, result);
    fmpz_poly_div(result, result, common);
    fmpz_poly_clear(common);
}

/* False if the ball is too wide to decide the side or the digits. */
static bool round_root(root_t *root, const acb_t ball, arena_t *arena) {
    fmpq *parts = arena_rationals(2, arena);
    *root = (root_t){parts, parts + 1, arb_is_positive(acb_realref(ball))};
    if (!root->on_right && !arb_is_nonpositive(acb_realref(ball)))
        return false;
    return round_to_places(parts, acb_realref(ball), ROOT_PLACES) &&
           round_to_places(parts + 1, acb_imagref(ball), ROOT_PLACES);
}

bool roots_isolate(roots_t *roots, const fmpq_poly_t polynomial, arena_t *arena) {
    *roots = (roots_t){0};
    if (fmpq_poly_degree(polynomial) <= 0)
        return !fmpq_poly_is_zero(polynomial);
    fmpz_poly_t squarefree;
    fmpz_poly_init(squarefree);
    squarefree_part(squarefree, polynomial);
    slong count = fmpz_poly_degree(squarefree);
    acb_ptr balls = _acb_vec_init(count);
    root_t *rounded = ARENA_NEW(root_t, count, arena);
    bool decided = false;
    for (slong precision = FIRST_ROOT_PRECISION; !decided && precision <= LAST_ROOT_PRECISION;
         precision *= 2) {
        arb_fmpz_poly_complex_roots(balls, squarefree, 0, precision);
        decided = true;
        for (slong i = 0; decided && i < count; i++)
            decided = round_root(rounded + i, balls + i, arena);
    }
    if (decided) {
        qsort(rounded, (size_t)count, sizeof *rounded, compare_roots);
        *roots = (roots_t){count, rounded};
    }
    _acb_vec_clear(balls, count);
    fmpz_poly_clear(squarefree);
    return decided;
}
