#include "method/analysis/uncertainty.h"

#include <flint/fmpq_mat.h>

/* A condition is borderline up to this many tolerances, and is never made exact if the tolerance is
 * more than this fraction of its own size. */
enum { BORDERLINE = 3, SHARPNESS = 4 };
/* No method misses a low condition by one part in this many by design: its table is worse than it
 * looks. Rounding to short fractions stays within the second bound. */
enum { PARTS_BY_DESIGN = 100000, PARTS_OF_SHORT_FRACTIONS = 1000 };
enum { WORK_PER_DERIVATIVE = 25 };

static void release_directions(void *object) {
    uncertainty_t *uncertainty = object;
    arb_mat_clear(uncertainty->directions);
}

static arb_ptr direction(const uncertainty_t *uncertainty, slong d) {
    return arb_mat_entry(uncertainty->directions, d, 0);
}

static void add_scaled(arb_t sum, const arb_t x, const mag_t factor, slong precision) {
    arf_t scale;
    arf_init(scale);
    arf_set_mag(scale, factor);
    arb_addmul_arf(sum, x, scale, precision);
    arf_clear(scale);
}

/* Fills one column of the directions, from the adjugate's coefficient of the power before it. The
 * rounded entries of A come first, and then those of b, which only P depends on. */
static void add_derivatives(uncertainty_t *uncertainty, slong column, const arb_mat_t adjugate,
                            const scheme_t *scheme, bool of_p) {
    slong s = scheme->stages, precision = uncertainty->precision, d = 0;
    arb_t derivative;
    arb_init(derivative);
    for (slong i = 0; i < s; i++)
        for (slong j = 0; j < s; j++) {
            const mag_struct *error = &scheme->a[i * s + j].error;
            if (mag_is_zero(error))
                continue;
            arb_neg(derivative, arb_mat_entry(adjugate, j, i));
            add_scaled(direction(uncertainty, d++) + column, derivative, error, precision);
        }
    if (of_p)
        for (slong j = 0; j < s; j++) {
            const mag_struct *error = &scheme->b[j].error;
            if (mag_is_zero(error))
                continue;
            arb_zero(derivative);
            for (slong i = 0; i < s; i++)
                arb_add(derivative, derivative, arb_mat_entry(adjugate, j, i), precision);
            add_scaled(direction(uncertainty, d++) + column, derivative, error, precision);
        }
    arb_clear(derivative);
}

/* The derivative of det(I - zM) by M_ij is -z adj(I - zM)_ji, and Faddeev's recurrence gives the
 * adjugate. M is A for Q, and A - 1 b^T for P. */
static void add_determinant_directions(uncertainty_t *uncertainty, const scheme_t *scheme,
                                       bool of_p, real_field_t *field) {
    slong s = scheme->stages, precision = uncertainty->precision;
    arb_mat_t m, adjugate;
    arb_t x;
    arb_mat_init(m, s, s);
    arb_mat_init(adjugate, s, s);
    arb_init(x);
    for (slong i = 0; i < s * s; i++) {
        arb_ptr entry = arb_mat_entry(m, i / s, i % s);
        real_enclose(entry, scheme->a[i].value, precision, field);
        real_enclose(x, scheme->b[i % s].value, precision, field);
        arb_submul_si(entry, x, of_p ? 1 : 0, precision);
    }
    arb_mat_one(adjugate);
    slong offset = of_p ? 0 : uncertainty->size;
    for (slong k = 1; k <= s; k++) {
        add_derivatives(uncertainty, offset + k, adjugate, scheme, of_p);
        arb_mat_mul(adjugate, m, adjugate, precision);
        arb_mat_trace(x, adjugate, precision);
        arb_div_si(x, x, k, precision);
        for (slong i = 0; i < s; i++)
            arb_sub(arb_mat_entry(adjugate, i, i), arb_mat_entry(adjugate, i, i), x, precision);
    }
    arb_mat_clear(m);
    arb_mat_clear(adjugate);
    arb_clear(x);
}

static slong count_rounded(const entry_t *entries, slong count) {
    slong rounded = 0;
    for (slong i = 0; i < count; i++)
        if (!mag_is_zero(&entries[i].error))
            rounded++;
    return rounded;
}

static slong count_directions(const scheme_t *scheme) {
    slong s = scheme->stages;
    if (s)
        return count_rounded(scheme->a, s * s) + count_rounded(scheme->b, s);
    return count_rounded(scheme->p.terms, scheme->p.length) +
           count_rounded(scheme->q.terms, scheme->q.length);
}

/* Gives each rounded coefficient of f a direction, from number d on. Here and below, `offset` is
 * the column at which the polynomial starts: 0 for P, and `size` for Q. */
static void add_coefficient_directions(uncertainty_t *uncertainty, entry_poly_t f, slong d,
                                       slong offset) {
    for (slong k = 0; k < f.length; k++)
        if (!mag_is_zero(&f.terms[k].error))
            arf_set_mag(arb_midref(direction(uncertainty, d++) + offset + k), &f.terms[k].error);
}

arb_ptr uncertainty_enclose(const uncertainty_t *uncertainty, real_poly_t p, real_poly_t q,
                            real_field_t *field) {
    arb_ptr balls = _arb_vec_init(2 * uncertainty->size);
    for (slong k = 0; k < p.length; k++)
        real_enclose(balls + k, p.coeffs + k, uncertainty->precision, field);
    for (slong k = 0; k < q.length; k++)
        real_enclose(balls + uncertainty->size + k, q.coeffs + k, uncertainty->precision, field);
    return balls;
}

/* Divides the `size` coefficients of f by a polynomial of `length` coefficients, from the lowest
 * power up. The divisor's first `shift` coefficients are 0, and the remainder is dropped. */
static void divide_balls(arb_ptr f, slong size, arb_srcptr divisor, slong length, slong shift,
                         slong precision) {
    for (slong k = 0; k < size; k++) {
        if (k + length > size) {
            arb_zero(f + k);
            continue;
        }
        arb_set(f + k, f + k + shift);
        for (slong j = 1; j <= k && shift + j < length; j++)
            arb_submul(f + k, divisor + shift + j, f + k - j, precision);
        arb_div(f + k, f + k, divisor + shift, precision);
    }
}

/* A factor that cancels exactly comes from the method's structure, so it divides the directions
 * too. Then Q(0) = 1 is kept by rescaling. */
static void divide_directions(uncertainty_t *uncertainty, real_poly_t p, real_poly_t q,
                              real_poly_t factor, real_field_t *field) {
    slong size = uncertainty->size, precision = uncertainty->precision, shift = 0;
    while (real_is_zero(factor.coeffs + shift))
        shift++;
    arb_ptr centre = uncertainty_enclose(uncertainty, p, q, field);
    arb_ptr divisor = uncertainty_enclose(uncertainty, factor, (real_poly_t){0}, field);
    for (slong d = 0; d < arb_mat_nrows(uncertainty->directions); d++) {
        arb_ptr row = direction(uncertainty, d);
        divide_balls(row, size, divisor, factor.length, shift, precision);
        divide_balls(row + size, size, divisor, factor.length, shift, precision);
        for (slong k = 0; k < 2 * size; k++)
            if (k != size)
                arb_submul(row + k, centre + k, row + size, precision);
        arb_zero(row + size);
    }
    _arb_vec_clear(centre, 2 * size);
    _arb_vec_clear(divisor, 2 * size);
}

static void add_size(mag_t sum, const arb_t x) {
    mag_t size;
    mag_init(size);
    arb_get_mag(size, x);
    mag_add(sum, sum, size);
    mag_clear(size);
}

void uncertainty_spread(mag_t spread, const uncertainty_t *uncertainty, arb_srcptr gradient) {
    arb_t change;
    arb_init(change);
    mag_zero(spread);
    for (slong d = 0; d < arb_mat_nrows(uncertainty->directions); d++) {
        arb_dot(change, NULL, 0, gradient, 1, direction(uncertainty, d), 1, 2 * uncertainty->size,
                uncertainty->precision);
        add_size(spread, change);
    }
    arb_clear(change);
}

void uncertainty_radius(mag_t radius, const uncertainty_t *uncertainty, slong column) {
    mag_zero(radius);
    for (slong d = 0; d < arb_mat_nrows(uncertainty->directions); d++)
        add_size(radius, direction(uncertainty, d) + column);
}

static bool is_within(const real_t *x, const mag_t tolerance, real_field_t *field) {
    arb_t ball;
    arb_init(ball);
    real_enclose(ball, x, MAG_BITS, field);
    arb_add_error_mag(ball, tolerance);
    bool within = arb_contains_zero(ball);
    arb_clear(ball);
    return within;
}

/* Whether f is not constant, and its top coefficient is 0 within the tolerance. */
static bool may_lose_degree(const uncertainty_t *uncertainty, real_poly_t f, slong offset,
                            real_field_t *field) {
    if (f.length < 2)
        return false;
    mag_t radius;
    mag_init(radius);
    uncertainty_radius(radius, uncertainty, offset + f.length - 1);
    bool vanishes = is_within(f.coeffs + f.length - 1, radius, field);
    mag_clear(radius);
    return vanishes;
}

static void lower_degree(uncertainty_t *uncertainty, real_poly_t *f, slong offset,
                         real_field_t *field) {
    while (may_lose_degree(uncertainty, *f, offset, field)) {
        f->length--;
        uncertainty->lowered_degree = true;
    }
    for (slong d = 0; d < arb_mat_nrows(uncertainty->directions); d++)
        _arb_vec_zero(direction(uncertainty, d) + offset + f->length,
                      uncertainty->size - f->length);
}

/* Whether a low condition is missed by less than one part of its size in so many. */
static bool is_near_miss(const real_t *defect, slong k, ulong parts, real_field_t *field) {
    enum { LOW_ORDER = 6 };
    mag_t bound;
    mag_init(bound);
    mag_rfac_ui(bound, (ulong)k);
    mag_div_ui(bound, bound, parts);
    bool near = k <= LOW_ORDER && is_within(defect, bound, field);
    mag_clear(bound);
    return near;
}

/* Turns the gradient of condition k - 1 into that of condition k, which is that the coefficient of
 * z^k in P - Q exp is 0. Before condition 0, the gradient is 0. */
static void advance_gradient(arb_ptr gradient, slong k, const uncertainty_t *uncertainty) {
    arb_ptr by_p = gradient, by_q = gradient + uncertainty->size;
    for (slong j = 0; j < uncertainty->size; j++) {
        if (j < k) {
            arb_zero(by_p + j);
            arb_div_si(by_q + j, by_q + j, k - j, uncertainty->precision);
        } else if (j == k) {
            arb_one(by_p + j);
            arb_set_si(by_q + j, -1);
        }
    }
}

/* Whether condition k holds exactly, or within a tolerance that is small beside its size 1/k!. */
static bool condition_holds(const real_t *defect, slong k, const mag_t tolerance,
                            real_field_t *field) {
    if (real_is_zero(defect))
        return true;
    mag_t relative;
    mag_init(relative);
    mag_fac_ui(relative, (ulong)k);
    mag_mul(relative, relative, tolerance);
    mag_mul_ui(relative, relative, SHARPNESS);
    bool is_sharp = mag_cmp_2exp_si(relative, 0) <= 0;
    mag_clear(relative);
    return is_within(defect, tolerance, field) && is_sharp;
}

/* Sets `order` and `borderline`. Returns whether the first condition that fails is within a few
 * tolerances of holding. */
static bool find_order(uncertainty_t *uncertainty, real_poly_t p, real_poly_t q,
                       real_field_t *field) {
    slong size = uncertainty->size, k = 0;
    arb_ptr gradient = _arb_vec_init(2 * size);
    real_t *defect = real_vector(1, field);
    mag_t tolerance;
    mag_init(tolerance);
    bool is_close = false;
    for (; k < p.length + q.length - 1; k++) {
        advance_gradient(gradient, k, uncertainty);
        energy_order_defect(defect, p, q, k, field);
        uncertainty_spread(tolerance, uncertainty, gradient);
        if (!condition_holds(defect, k, tolerance, field)) {
            mag_mul_ui(tolerance, tolerance, BORDERLINE);
            is_close = is_within(defect, tolerance, field);
            uncertainty->borderline = is_close || is_near_miss(defect, k, PARTS_BY_DESIGN, field);
            break;
        }
    }
    uncertainty->order = k - 1;
    mag_clear(tolerance);
    _arb_vec_clear(gradient, 2 * size);
    return is_close;
}

/* Exact methods have short fractions too, and those of a high order miss the next condition by
 * little. So it takes a low condition that is missed within about the tolerance, or a top
 * coefficient that is 0 within it. */
static bool shows_rounding(uncertainty_t *uncertainty, real_poly_t p, real_poly_t q,
                           real_field_t *field) {
    slong k = energy_linear_order(p, q, field) + 1;
    real_t *defect = real_vector(1, field);
    energy_order_defect(defect, p, q, k, field);
    bool is_close = find_order(uncertainty, p, q, field);
    bool is_met = is_close || uncertainty->order >= k;
    uncertainty->borderline = false;
    return (is_met && is_near_miss(defect, k, PARTS_OF_SHORT_FRACTIONS, field)) ||
           may_lose_degree(uncertainty, p, 0, field) ||
           may_lose_degree(uncertainty, q, uncertainty->size, field);
}

uncertainty_t *uncertainty_new(const scheme_t *scheme, real_poly_t p, real_poly_t q,
                               real_poly_t factor, real_field_t *field) {
    slong s = scheme->stages, count = count_directions(scheme);
    real_field_charge(field, WORK_PER_DERIVATIVE * count * s * s);
    if (count == 0 || real_field_exhausted(field))
        return NULL;
    uncertainty_t *uncertainty = ARENA_NEW(uncertainty_t, 1, real_field_arena(field));
    uncertainty->size = s ? s + 1 : FLINT_MAX(scheme->p.length, scheme->q.length);
    uncertainty->precision =
        128 + 8 * uncertainty->size + FLINT_MIN(4 * scheme->rounded_digits, 512);
    arb_mat_init(uncertainty->directions, count, 2 * uncertainty->size);
    arena_defer(release_directions, uncertainty, real_field_arena(field));
    if (s) {
        add_determinant_directions(uncertainty, scheme, true, field);
        add_determinant_directions(uncertainty, scheme, false, field);
    } else {
        slong in_p = count_rounded(scheme->p.terms, scheme->p.length);
        add_coefficient_directions(uncertainty, scheme->p, 0, 0);
        add_coefficient_directions(uncertainty, scheme->q, in_p, uncertainty->size);
    }
    divide_directions(uncertainty, p, q, factor, field);
    if (scheme->has_short_fractions && !shows_rounding(uncertainty, p, q, field))
        return NULL;
    return uncertainty;
}

/* Sets the result to 1/n!, which is 0 for a negative n. */
static void inverse_factorial(fmpq_t result, slong n) {
    if (n < 0) {
        fmpq_zero(result);
        return;
    }
    fmpq_one(result);
    fmpz_fac_ui(fmpq_denref(result), (ulong)n);
}

/* The linear map that imposes the order conditions. Those beyond the degree m of P fix the first
 * coefficients of Q, by a system that is regular as the Pade table of exp is normal; the others fix
 * the first coefficients of P. */
static void repair_map(fmpq_mat_t map, slong size, slong m, slong order) {
    slong fixed = FLINT_MAX(order - m, 0);
    fmpq_mat_t system, others, solution;
    fmpq_t weight;
    fmpq_mat_init(system, fixed, fixed);
    fmpq_mat_init(others, fixed, size);
    fmpq_mat_init(solution, fixed, size);
    fmpq_init(weight);
    for (slong i = 0; i < fixed; i++)
        for (slong j = 0; j < size; j++) {
            if (j >= 1 && j <= fixed)
                inverse_factorial(fmpq_mat_entry(system, i, j - 1), m + 1 + i - j);
            else
                inverse_factorial(fmpq_mat_entry(others, i, j), m + 1 + i - j);
        }
    if (fixed)
        fmpq_mat_solve_fraction_free(solution, system, others);
    fmpq_mat_one(map);
    for (slong i = 0; i < fixed; i++)
        for (slong j = 0; j < size; j++)
            fmpq_neg(fmpq_mat_entry(map, size + 1 + i, size + j), fmpq_mat_entry(solution, i, j));
    for (slong k = 0; k <= FLINT_MIN(order, m); k++) {
        fmpq_zero(fmpq_mat_entry(map, k, k));
        for (slong i = 0; i <= k; i++) {
            inverse_factorial(weight, k - i);
            for (slong j = size; j < 2 * size; j++)
                fmpq_addmul(fmpq_mat_entry(map, k, j), weight, fmpq_mat_entry(map, size + i, j));
        }
    }
    fmpq_mat_clear(system);
    fmpq_mat_clear(others);
    fmpq_mat_clear(solution);
    fmpq_clear(weight);
}

void uncertainty_repair(uncertainty_t *uncertainty, real_poly_t *p, real_poly_t *q,
                        real_field_t *field) {
    slong size = uncertainty->size;
    lower_degree(uncertainty, p, 0, field);
    lower_degree(uncertainty, q, size, field);
    find_order(uncertainty, *p, *q, field);
    fmpq_mat_t map;
    arb_mat_t transposed;
    fmpq_mat_init(map, 2 * size, 2 * size);
    arb_mat_init(transposed, 2 * size, 2 * size);
    repair_map(map, size, p->length - 1, p->length ? uncertainty->order : -1);
    const real_t *old[] = {real_poly_padded(*p, size, field), real_poly_padded(*q, size, field)};
    real_t *repaired = real_vector(2 * size, field), *weight = real_vector(1, field);
    for (slong i = 0; i < 2 * size; i++)
        for (slong j = 0; j < 2 * size; j++) {
            fmpq_poly_set_fmpq(weight, fmpq_mat_entry(map, i, j));
            real_addmul(repaired + i, weight, old[j / size] + j % size, field);
            arb_set_fmpq(arb_mat_entry(transposed, j, i), fmpq_mat_entry(map, i, j),
                         uncertainty->precision);
        }
    arb_mat_mul(uncertainty->directions, uncertainty->directions, transposed,
                uncertainty->precision);
    *p = real_poly_of(repaired, size);
    *q = real_poly_of(repaired + size, size);
    fmpq_mat_clear(map);
    arb_mat_clear(transposed);
}
