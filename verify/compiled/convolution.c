#include "compiled/convolution.h"

#include <flint/fmpq_vec.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

enum { UNKNOWNS = 4, MOMENTS = 3 };

/* These bound b2, the other coefficients of a relation, and n. They keep every multiplier of
 * `advance` below 2^43, and so within a word. */
enum { LEADING_BITS = 3, COEFFICIENT_BITS = 16, MOST_PRODUCT_LENGTH = 1 << 16 };

/* l (b2 l + b1) c[l] = (a1 l + a0) c[l - 1], where c is zero outside its range and b2 is not. */
typedef struct {
    slong b2, b1, a1, a0;
} relation_t;

/* c[l] and c[l - 1] times one number that is not 0. */
typedef struct {
    const fmpz *entry, *previous;
} neighbours_t;

static bool entry_is_zero(ratios_t c, slong l) {
    return l >= c.length || fmpq_is_zero(&c.at[l]);
}

static neighbours_t neighbours_at(ratios_t c, slong l) {
    static const fmpz zero = 0, one = 1;
    if (entry_is_zero(c, l - 1))
        return (neighbours_t){entry_is_zero(c, l) ? &zero : &one, &zero};
    if (entry_is_zero(c, l))
        return (neighbours_t){&zero, &one};
    return (neighbours_t){fmpq_numref(&c.at[l]), fmpq_denref(&c.at[l])};
}

/* Checks each l below `length`, up to the first zero beyond the factor's end. At l = 0 and after
 * that zero, both sides are 0. */
static bool relation_holds(const relation_t *relation, ratios_t c, slong length) {
    fmpz_t left, right;
    fmpz_init(left);
    fmpz_init(right);
    bool holds = true;
    for (slong l = 1; holds && l < length && l <= c.length; l++) {
        const neighbours_t pair = neighbours_at(c, l);
        fmpz_mul_si(left, pair.entry, l * (relation->b2 * l + relation->b1));
        fmpz_mul_si(right, pair.previous, relation->a1 * l + relation->a0);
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

/* Writes the relation at l as a linear equation for (b2, b1, a1, a0). Its row is
 * (l^2 c[l], l c[l], -l c[l - 1], -c[l - 1]), with the common factor of the entries taken out. */
static void set_equation(fmpz *row, ratios_t c, slong l) {
    const neighbours_t pair = neighbours_at(c, l);
    fmpz_set(&row[2], pair.entry);
    fmpz_neg(&row[3], pair.previous);
    make_primitive(&row[2], 2);
    fmpz_mul_si(&row[0], &row[2], l * l);
    fmpz_mul_si(&row[1], &row[2], l);
    fmpz_mul_si(&row[2], &row[3], l);
}

/* Makes the solution primitive. False if b2 is 0, or a coefficient is too large. */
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
static bool relation_find(relation_t *relation, ratios_t c, slong length) {
    if (c.length <= UNKNOWNS)
        return false;
    fmpz_mat_t equations, kernel;
    fmpz_mat_init(equations, UNKNOWNS, UNKNOWNS);
    fmpz_mat_init(kernel, UNKNOWNS, UNKNOWNS);
    for (slong l = 1; l <= UNKNOWNS; l++)
        set_equation(fmpz_mat_entry(equations, l - 1, 0), c, l);
    slong solutions = fmpz_mat_nullspace(kernel, equations);
    fmpz_mat_transpose(kernel, kernel); /* Each solution is now a row. */
    bool found = false;
    for (slong i = 0; i < solutions && !found; i++)
        found = relation_set(relation, fmpz_mat_entry(kernel, i, 0)) &&
                relation_holds(relation, c, length);
    fmpz_mat_clear(equations);
    fmpz_mat_clear(kernel);
    return found;
}

/* Moment p at n is the sum over l of l^p left[l] right[n - l], so moment 0 is an entry of the
 * product. It equals unit * x[p] * the last nonzero entry of the product that has been written. */
typedef struct {
    fmpz x[MOMENTS];
    fmpq_t unit;
    fmpz before[MOMENTS]; /* during a step, the x of n - 1 */
    fmpz_t common;        /* room for a greatest common divisor */
} moments_t;

/* Multiplies by entry l, which is not 0, without reducing. */
static void multiply_by_entry(fmpq_t value, ratios_t c, slong l) {
    fmpq_t entry;
    fmpq_init(entry);
    ratios_multiply_out(entry, c, 0, l + 1);
    multiply_unreduced(value, entry);
    fmpq_clear(entry);
}

/* Finds the moments at n by adding up their terms. Each term multiplies out its entries, so this is
 * false if there are more than a few. */
static bool moments_by_definition(moments_t *moments, ratios_t product, ratios_t left,
                                  ratios_t right, slong n) {
    enum { MOST_SUMMANDS = 8 };
    const slong first = FLINT_MAX(0, n - right.length + 1), last = FLINT_MIN(n, left.length - 1);
    if (last - first >= MOST_SUMMANDS)
        return false;
    fmpq *sums = _fmpq_vec_init(MOMENTS);
    fmpq_t term;
    fmpq_init(term);
    for (slong l = first; l <= last; l++) {
        if (entry_is_zero(left, l) || entry_is_zero(right, n - l))
            continue;
        /* The term is counted in units of the last nonzero entry of the product. */
        ratios_multiply_out(term, product, 0, n);
        fmpz_swap(fmpq_numref(term), fmpq_denref(term));
        multiply_by_entry(term, left, l);
        multiply_by_entry(term, right, n - l);
        fmpq_canonicalise(term);
        for (int p = 0; p < MOMENTS; p++) {
            fmpq_add(&sums[p], &sums[p], term);
            fmpq_mul_si(term, term, l);
        }
    }
    fmpq_one(moments->unit);
    _fmpq_vec_get_fmpz_vec_fmpz(moments->x, fmpq_denref(moments->unit), sums, MOMENTS);
    fmpq_clear(term);
    _fmpq_vec_clear(sums, MOMENTS);
    return true;
}

/* Divides x[p]. What does not go into it makes the unit smaller, and all else larger. */
static void divide_moment(moments_t *moments, int p, slong divisor) {
    fmpz *moment = &moments->x[p];
    const ulong size = (ulong)FLINT_ABS(divisor);
    if (divisor < 0)
        fmpz_neg(moment, moment);
    if (size == 1)
        return;
    const ulong common = n_gcd(size, fmpz_fdiv_ui(moment, size)), rest = size / common;
    fmpz_divexact_ui(moment, moment, common);
    if (rest == 1)
        return;
    for (int other = 0; other < MOMENTS; other++) {
        fmpz_mul_ui(&moments->before[other], &moments->before[other], rest);
        if (other != p)
            fmpz_mul_ui(&moments->x[other], &moments->x[other], rest);
    }
    fmpz_mul_ui(fmpq_denref(moments->unit), fmpq_denref(moments->unit), rest);
}

/* Finds the moments x at n from those, y, at n - 1. False where the equations are singular.
 *
 * Write the relations of the factors as b(l) left[l] = a(l) left[l - 1] and, with m = n - l,
 * d(m) right[m] = c(m) right[m - 1]. Summing them against the other factor gives, with <f> for the
 * sum of f(l) left[l] right[n - l] and <f>' for the same at n - 1,
 *     <b(l)> = <a(l + 1)>'
 *     <d(m)> = <c(m)>'
 *     <l (d2 b(l) - b2 d(m))> = <d2 (l + 1) a(l + 1) - b2 l c(m)>'.
 * The cubic terms of the last cancel, and its left side is u x[2] - b2 d(n) x[1]. So u times the
 * first less b2 times the last gives pivot * x[1]. The first then gives x[2], and the second x[0].
 */
static bool advance(moments_t *moments, const relation_t *left, const relation_t *right, slong n) {
    const slong b2 = left->b2, b1 = left->b1, a1 = left->a1, a_at_1 = left->a1 + left->a0;
    const slong d2 = right->b2, d1 = right->b1, c1 = right->a1, c_at_n = c1 * n + right->a0;
    const slong d_at_n = n * (d2 * n + d1), u = d2 * b1 + b2 * d1 + 2 * n * b2 * d2;
    const slong pivot = u * b1 + b2 * b2 * d_at_n;
    if (pivot == 0 || d_at_n == 0)
        return false;
    _fmpz_vec_swap(moments->before, moments->x, MOMENTS);
    _fmpz_vec_zero(moments->x, MOMENTS);
    fmpz *x = moments->x;
    const fmpz *y = moments->before;

    fmpz_mul_si(&x[1], &y[0], (u - b2 * d2) * a_at_1);
    fmpz_addmul_si(&x[1], &y[1], u * a1 - b2 * (d2 * (a1 + a_at_1) - b2 * c_at_n));
    fmpz_addmul_si(&x[1], &y[2], -b2 * (d2 * a1 + b2 * c1));
    divide_moment(moments, 1, pivot);

    fmpz_mul_si(&x[2], &y[0], a_at_1);
    fmpz_addmul_si(&x[2], &y[1], a1);
    fmpz_addmul_si(&x[2], &x[1], -b1);
    divide_moment(moments, 2, b2);

    fmpz_mul_si(&x[0], &y[0], c_at_n);
    fmpz_addmul_si(&x[0], &y[1], -c1);
    fmpz_addmul_si(&x[0], &x[1], 2 * n * d2 + d1);
    fmpz_addmul_si(&x[0], &x[2], -d2);
    divide_moment(moments, 0, d_at_n);
    return true;
}

/* Moves the common factor of x into the unit. False if x is long even so. */
static bool shorten(moments_t *moments) {
    enum { MOST_WORDS = 4 };
    _fmpz_vec_content(moments->common, moments->x, MOMENTS);
    if (!fmpz_is_zero(moments->common) && !fmpz_is_one(moments->common)) {
        _fmpz_vec_scalar_divexact_fmpz(moments->x, moments->x, MOMENTS, moments->common);
        fmpz_mul(fmpq_numref(moments->unit), fmpq_numref(moments->unit), moments->common);
    }
    for (int p = 0; p < MOMENTS; p++)
        if (integer_words(&moments->x[p]) > MOST_WORDS)
            return false;
    return true;
}

/* Writes moment 0 as the next entry. If it is not 0, the unit then refers to it. */
static void write_entry(fmpq_t ratio, moments_t *moments) {
    if (fmpz_is_zero(&moments->x[0])) {
        fmpq_zero(ratio);
        return;
    }
    fmpz_mul(fmpq_numref(ratio), fmpq_numref(moments->unit), &moments->x[0]);
    fmpz_set(fmpq_denref(ratio), fmpq_denref(moments->unit));
    fmpz_set_si(fmpq_numref(moments->unit), fmpz_sgn(&moments->x[0]));
    fmpz_abs(fmpq_denref(moments->unit), &moments->x[0]);
}

bool convolve_ratios(ratios_t product, ratios_t left, ratios_t right) {
    relation_t of_left, of_right;
    if (product.length > MOST_PRODUCT_LENGTH || !relation_find(&of_left, left, product.length) ||
        !relation_find(&of_right, right, product.length))
        return false;
    moments_t moments = {.unit = {{1, 1}}};
    bool found = true;
    for (slong n = 0; found && n < product.length; n++) {
        /* The equations are always singular at n = 0, which thus starts from the definition. */
        if (!advance(&moments, &of_left, &of_right, n))
            found = moments_by_definition(&moments, product, left, right, n);
        if (found)
            found = shorten(&moments);
        write_entry(&product.at[n], &moments);
    }
    for (int p = 0; p < MOMENTS; p++) {
        fmpz_clear(&moments.x[p]);
        fmpz_clear(&moments.before[p]);
    }
    fmpq_clear(moments.unit);
    fmpz_clear(moments.common);
    return found;
}
