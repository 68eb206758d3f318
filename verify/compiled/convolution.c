#include "compiled/convolution.h"

#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

enum { UNKNOWNS = 4, MOMENTS = 3 };

/* These keep every multiplier of `advance` within a word. */
enum { LEADING_BITS = 3, COEFFICIENT_BITS = 16, MOST_LENGTH = 1 << 16 };

/* l (b2 l + b1) c[l] = (a1 l + a0) c[l - 1], where c is zero outside its range and b2 is not. */
typedef struct {
    slong b2, b1, a1, a0;
} relation_t;

static bool relation_holds(const relation_t *relation, integers_t c, slong length) {
    fmpz_t left, right;
    fmpz_init(left);
    fmpz_init(right);
    bool holds = true;
    for (slong l = 1; holds && l < length && l <= c.length; l++) {
        if (l < c.length)
            fmpz_mul_si(left, &c.entries[l], l * (relation->b2 * l + relation->b1));
        else
            fmpz_zero(left);
        fmpz_mul_si(right, &c.entries[l - 1], relation->a1 * l + relation->a0);
        holds = fmpz_equal(left, right);
    }
    fmpz_clear(left);
    fmpz_clear(right);
    return holds;
}

static void make_primitive(fmpz *vector, slong length) {
    fmpz_t content;
    fmpz_init(content);
    _fmpz_vec_content(content, vector, length);
    if (!fmpz_is_zero(content))
        _fmpz_vec_scalar_divexact_fmpz(vector, vector, length, content);
    fmpz_clear(content);
}

static void set_equation(fmpz *row, const fmpz *c, slong l) {
    fmpz_set(&row[2], &c[l]);
    fmpz_neg(&row[3], &c[l - 1]);
    make_primitive(&row[2], 2);
    fmpz_mul_si(&row[0], &row[2], l * l);
    fmpz_mul_si(&row[1], &row[2], l);
    fmpz_mul_si(&row[2], &row[3], l);
}

static bool relation_set(relation_t *relation, fmpz *solution) {
    make_primitive(solution, UNKNOWNS);
    if (fmpz_is_zero(solution) || fmpz_bits(solution) > LEADING_BITS ||
        FLINT_ABS(_fmpz_vec_max_bits(solution, UNKNOWNS)) > COEFFICIENT_BITS)
        return false;
    *relation = (relation_t){fmpz_get_si(&solution[0]), fmpz_get_si(&solution[1]),
                             fmpz_get_si(&solution[2]), fmpz_get_si(&solution[3])};
    return true;
}

/* Guesses from the first entries, and then checks all that enter a product of this length. */
static bool relation_find(relation_t *relation, integers_t c, slong length) {
    if (c.length <= UNKNOWNS)
        return false;
    fmpz_mat_t equations, kernel;
    fmpz_mat_init(equations, UNKNOWNS, UNKNOWNS);
    fmpz_mat_init(kernel, UNKNOWNS, UNKNOWNS);
    for (slong l = 1; l <= UNKNOWNS; l++)
        set_equation(fmpz_mat_entry(equations, l - 1, 0), c.entries, l);
    slong solutions = fmpz_mat_nullspace(kernel, equations);
    fmpz_mat_transpose(equations, kernel);
    bool found = false;
    for (slong i = 0; i < solutions && !found; i++)
        found = relation_set(relation, fmpz_mat_entry(equations, i, 0)) &&
                relation_holds(relation, c, length);
    fmpz_mat_clear(equations);
    fmpz_mat_clear(kernel);
    return found;
}

/* x[p] = the sum over l of l^p left[l] right[n - l]. */
static void moments_by_definition(fmpz *x, integers_t left, integers_t right, slong n) {
    fmpz_t term;
    fmpz_init(term);
    _fmpz_vec_zero(x, MOMENTS);
    for (slong l = FLINT_MAX(0, n - right.length + 1); l <= n && l < left.length; l++) {
        fmpz_mul(term, &left.entries[l], &right.entries[n - l]);
        fmpz_add(&x[0], &x[0], term);
        fmpz_addmul_ui(&x[1], term, (ulong)l);
        fmpz_addmul_ui(&x[2], term, (ulong)(l * l));
    }
    fmpz_clear(term);
}

static void add_multiple(fmpz_t sum, const fmpz_t term, slong multiple) {
    if (multiple > 0)
        fmpz_addmul_ui(sum, term, (ulong)multiple);
    else if (multiple < 0)
        fmpz_submul_ui(sum, term, (ulong)-multiple);
}

static void divide(fmpz_t value, slong divisor) {
    if (divisor == -1)
        fmpz_neg(value, value);
    else if (divisor != 1)
        fmpz_divexact_si(value, value, divisor);
}

/* The moments x at n from those, y, at n - 1; false where the equations are singular.
 *
 * Write the relations of the factors as b(l) left[l] = a(l) left[l - 1] and, with m = n - l,
 * d(m) right[m] = c(m) right[m - 1]. Summing them against the other factor gives, with <f> for the
 * sum of f(l) left[l] right[n - l] and <f>' for the same at n - 1,
 *     <b(l)> = <a(l + 1)>'
 *     <d(m)> = <c(m)>'
 *     <l (d2 b(l) - b2 d(m))> = <d2 (l + 1) a(l + 1) - b2 l c(m)>'.
 * The cubic terms of the last cancel, and its left side is u x[2] - b2 d(n) x[1]. */
static bool advance(fmpz *x, const fmpz *y, const relation_t *left, const relation_t *right,
                    slong n) {
    const slong b2 = left->b2, b1 = left->b1, a1 = left->a1, a_at_1 = left->a1 + left->a0;
    const slong d2 = right->b2, d1 = right->b1, c1 = right->a1, c_at_n = c1 * n + right->a0;
    const slong d_at_n = n * (d2 * n + d1), u = d2 * b1 + b2 * d1 + 2 * n * b2 * d2;
    const slong pivot = u * b1 + b2 * b2 * d_at_n;
    if (pivot == 0 || d_at_n == 0)
        return false;
    fmpz_mul_si(&x[1], &y[0], (u - b2 * d2) * a_at_1);
    add_multiple(&x[1], &y[1], u * a1 - b2 * (d2 * (a1 + a_at_1) - b2 * c_at_n));
    add_multiple(&x[1], &y[2], -b2 * (d2 * a1 + b2 * c1));
    divide(&x[1], pivot);

    fmpz_mul_si(&x[2], &y[0], a_at_1);
    add_multiple(&x[2], &y[1], a1);
    add_multiple(&x[2], &x[1], -b1);
    divide(&x[2], b2);

    fmpz_mul_si(&x[0], &y[0], c_at_n);
    add_multiple(&x[0], &y[1], -c1);
    add_multiple(&x[0], &x[1], 2 * n * d2 + d1);
    add_multiple(&x[0], &x[2], -d2);
    divide(&x[0], d_at_n);
    return true;
}

static void convolve_by_flint(integers_t product, integers_t left, integers_t right) {
    if (left.length < right.length) {
        convolve_by_flint(product, right, left);
        return;
    }
    _fmpz_vec_zero(product.entries, product.length);
    if (right.length > 0 && product.length > 0)
        _fmpz_poly_mullow(product.entries, left.entries, left.length, right.entries, right.length,
                          FLINT_MIN(product.length, left.length + right.length - 1));
}

bool convolve(integers_t product, integers_t left, integers_t right) {
    relation_t of_left, of_right;
    if (product.length > MOST_LENGTH || !relation_find(&of_left, left, product.length) ||
        !relation_find(&of_right, right, product.length)) {
        convolve_by_flint(product, left, right);
        return false;
    }
    fmpz *moments = _fmpz_vec_init(2 * MOMENTS);
    for (slong n = 0; n < product.length; n++) {
        fmpz *now = moments + n % 2 * MOMENTS, *before = moments + (n + 1) % 2 * MOMENTS;
        if (!advance(now, before, &of_left, &of_right, n))
            moments_by_definition(now, left, right, n);
        fmpz_set(&product.entries[n], &now[0]);
    }
    _fmpz_vec_clear(moments, 2 * MOMENTS);
    return true;
}
