#include "method/analysis/uncertainty.h"

#include <flint/fmpq_mat.h>

/* A condition is borderline up to this many tolerances, and is never made exact if the tolerance is
 * more than this fraction of its own size. */
enum { BORDERLINE = 3, SHARPNESS = 4 };
/* No method misses a low condition by one part in this many by design: its table is worse than it
 * looks. Rounding to short fractions stays within the second bound. */
enum { PARTS_BY_DESIGN = 100000, PARTS_OF_SHORT_FRACTIONS = 1000 };
enum { WORK_PER_DERIVATIVE = 25 };

static void release(void *object) {
    arb_mat_clear(((rounding_t *)object)->directions);
}

static arb_ptr direction(const rounding_t *rounding, slong d) {
    return arb_mat_entry(rounding->directions, d, 0);
}

static void add_scaled(arb_t sum, const arb_t x, const mag_t factor, slong precision) {
    arf_t scale;
    arf_init(scale);
    arf_set_mag(scale, factor);
    arb_addmul_arf(sum, x, scale, precision);
    arf_clear(scale);
}

/* The derivative of det(I - zM) by M_ij is -z adj(I - zM)_ji, and Faddeev's recurrence gives the
 * adjugate. M is A for Q, and A - 1 b^T for P. */
static void add_determinant_directions(rounding_t *rounding, const scheme_t *scheme, bool of_p,
                                       real_field_t *field) {
    slong s = scheme->stages, precision = rounding->precision;
    arb_mat_t m, adjugate;
    arb_t x;
    arb_mat_init(m, s, s);
    arb_mat_init(adjugate, s, s);
    arb_init(x);
    for (slong i = 0; i < s * s; i++) {
        arb_ptr entry = arb_mat_entry(m, i / s, i % s);
        real_enclose(entry, scheme->a[i].value, precision, field);
        real_enclose(x, scheme->b[i % s].value, precision, field);
        arb_submul_si(entry, x, of_p, precision);
    }
    arb_mat_one(adjugate);
    for (slong k = 1; k <= s; k++) {
        for (slong i = 0, d = 0; i < s * s + s; i++) {
            const entry_t *entry = i < s * s ? scheme->a + i : scheme->b + i - s * s;
            if (mag_is_zero(&entry->error))
                continue;
            arb_zero(x);
            if (i < s * s)
                arb_neg(x, arb_mat_entry(adjugate, i % s, i / s));
            for (slong l = 0; i >= s * s && of_p && l < s; l++)
                arb_add(x, x, arb_mat_entry(adjugate, i % s, l), precision);
            add_scaled(direction(rounding, d++) + k + (of_p ? 0 : rounding->size), x, &entry->error,
                       precision);
        }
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
        rounded += !mag_is_zero(&entries[i].error);
    return rounded;
}

static void add_coefficient_directions(rounding_t *rounding, entry_poly_t f, slong d,
                                       slong offset) {
    for (slong k = 0; k < f.length; k++)
        if (!mag_is_zero(&f.terms[k].error))
            arf_set_mag(arb_midref(direction(rounding, d++) + offset + k), &f.terms[k].error);
}

arb_ptr rounding_enclose(const rounding_t *rounding, real_poly_t p, real_poly_t q,
                         real_field_t *field) {
    arb_ptr balls = _arb_vec_init(2 * rounding->size);
    for (slong k = 0; k < p.length; k++)
        real_enclose(balls + k, p.coeffs + k, rounding->precision, field);
    for (slong k = 0; k < q.length; k++)
        real_enclose(balls + rounding->size + k, q.coeffs + k, rounding->precision, field);
    return balls;
}

/* A factor that cancels exactly comes from the method's structure, so it divides the directions
 * too. Then Q(0) = 1 is kept by rescaling. */
static void divide_directions(rounding_t *rounding, real_poly_t p, real_poly_t q,
                              real_poly_t factor, real_field_t *field) {
    slong size = rounding->size, precision = rounding->precision, shift = 0;
    while (real_is_zero(factor.coeffs + shift))
        shift++;
    arb_ptr centre = rounding_enclose(rounding, p, q, field);
    arb_ptr divisor = rounding_enclose(rounding, factor, (real_poly_t){0}, field);
    for (slong d = 0; d < arb_mat_nrows(rounding->directions); d++) {
        arb_ptr row = direction(rounding, d);
        for (arb_ptr f = row; f < row + 2 * size; f += size)
            for (slong k = 0; k < size; k++) {
                if (k + factor.length > size) {
                    arb_zero(f + k);
                    continue;
                }
                arb_set(f + k, f + k + shift);
                for (slong j = 1; j <= k && shift + j < factor.length; j++)
                    arb_submul(f + k, divisor + shift + j, f + k - j, precision);
                arb_div(f + k, f + k, divisor + shift, precision);
            }
        for (slong k = 0; k < 2 * size; k++)
            if (k != size)
                arb_submul(row + k, centre + k, row + size, precision);
        arb_zero(row + size);
    }
    _arb_vec_clear(centre, 2 * size);
    _arb_vec_clear(divisor, 2 * size);
}

static bool shows_rounding(rounding_t *rounding, real_poly_t p, real_poly_t q, real_field_t *field);

rounding_t *rounding_new(const scheme_t *scheme, real_poly_t p, real_poly_t q, real_poly_t factor,
                         real_field_t *field) {
    slong s = scheme->stages, in_p = s ? 0 : count_rounded(scheme->p.terms, scheme->p.length);
    slong count = s ? count_rounded(scheme->a, s * s) + count_rounded(scheme->b, s)
                    : in_p + count_rounded(scheme->q.terms, scheme->q.length);
    real_field_charge(field, WORK_PER_DERIVATIVE * count * s * s);
    if (count == 0 || real_field_exhausted(field))
        return NULL;
    rounding_t *rounding = ARENA_NEW(rounding_t, 1, real_field_arena(field));
    rounding->size = s ? s + 1 : FLINT_MAX(scheme->p.length, scheme->q.length);
    rounding->precision = 128 + 8 * rounding->size + FLINT_MIN(4 * scheme->rounded_digits, 512);
    arb_mat_init(rounding->directions, count, 2 * rounding->size);
    arena_defer(release, rounding, real_field_arena(field));
    if (s) {
        add_determinant_directions(rounding, scheme, true, field);
        add_determinant_directions(rounding, scheme, false, field);
    } else {
        add_coefficient_directions(rounding, scheme->p, 0, 0);
        add_coefficient_directions(rounding, scheme->q, in_p, rounding->size);
    }
    divide_directions(rounding, p, q, factor, field);
    return !scheme->has_short_fractions || shows_rounding(rounding, p, q, field) ? rounding : NULL;
}

static void add_size(mag_t sum, const arb_t x) {
    mag_t size;
    mag_init(size);
    arb_get_mag(size, x);
    mag_add(sum, sum, size);
    mag_clear(size);
}

void rounding_spread(mag_t spread, const rounding_t *rounding, arb_srcptr gradient) {
    arb_t change;
    arb_init(change);
    mag_zero(spread);
    for (slong d = 0; d < arb_mat_nrows(rounding->directions); d++) {
        arb_dot(change, NULL, 0, gradient, 1, direction(rounding, d), 1, 2 * rounding->size,
                rounding->precision);
        add_size(spread, change);
    }
    arb_clear(change);
}

void rounding_radius(mag_t radius, const rounding_t *rounding, slong column) {
    mag_zero(radius);
    for (slong d = 0; d < arb_mat_nrows(rounding->directions); d++)
        add_size(radius, direction(rounding, d) + column);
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

static void lower_degree(rounding_t *rounding, real_poly_t *f, slong offset, real_field_t *field) {
    mag_t radius;
    mag_init(radius);
    for (; f->length > 1; f->length--) {
        rounding_radius(radius, rounding, offset + f->length - 1);
        if (!is_within(f->coeffs + f->length - 1, radius, field))
            break;
        rounding->lowered_degree = true;
    }
    for (slong d = 0; d < arb_mat_nrows(rounding->directions); d++)
        _arb_vec_zero(direction(rounding, d) + offset + f->length, rounding->size - f->length);
    mag_clear(radius);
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

/* Returns whether the first condition that fails is within a few tolerances of holding. */
static bool find_order(rounding_t *rounding, real_poly_t p, real_poly_t q, real_field_t *field) {
    slong size = rounding->size, k = 0;
    arb_ptr gradient = _arb_vec_init(2 * size);
    real_t *defect = real_vector(1, field);
    mag_t tolerance, relative;
    mag_init(tolerance);
    mag_init(relative);
    arb_set_si(gradient + size, -1);
    bool is_close = false;
    for (; k < p.length + q.length - 1; k++) {
        /* That of the coefficient of z^k in P - Q exp. */
        for (slong j = 0; j < size; j++) {
            arb_set_si(gradient + j, j == k);
            if (j < k)
                arb_div_si(gradient + size + j, gradient + size + j, k - j, rounding->precision);
            else
                arb_set_si(gradient + size + j, -(j == k));
        }
        energy_order_defect(defect, p, q, k, field);
        rounding_spread(tolerance, rounding, gradient);
        mag_fac_ui(relative, (ulong)k);
        mag_mul(relative, relative, tolerance);
        mag_mul_ui(relative, relative, SHARPNESS);
        if (!real_is_zero(defect) &&
            (!is_within(defect, tolerance, field) || mag_cmp_2exp_si(relative, 0) > 0)) {
            mag_mul_ui(tolerance, tolerance, BORDERLINE);
            is_close = is_within(defect, tolerance, field);
            rounding->borderline = is_close || is_near_miss(defect, k, PARTS_BY_DESIGN, field);
            break;
        }
    }
    rounding->order = k - 1;
    mag_clear(tolerance);
    mag_clear(relative);
    _arb_vec_clear(gradient, 2 * size);
    return is_close;
}

static bool may_lose_degree(const rounding_t *rounding, real_poly_t f, slong offset,
                            real_field_t *field) {
    if (f.length < 2)
        return false;
    mag_t radius;
    mag_init(radius);
    rounding_radius(radius, rounding, offset + f.length - 1);
    bool vanishes = is_within(f.coeffs + f.length - 1, radius, field);
    mag_clear(radius);
    return vanishes;
}

/* Exact methods have short fractions too, and those of a high order miss the next condition by
 * little. So it takes a low condition that is missed within about the tolerance, or a top
 * coefficient that is 0 within it. */
static bool shows_rounding(rounding_t *rounding, real_poly_t p, real_poly_t q,
                           real_field_t *field) {
    slong k = energy_linear_order(p, q, field) + 1;
    real_t *defect = real_vector(1, field);
    energy_order_defect(defect, p, q, k, field);
    bool is_met = find_order(rounding, p, q, field) || rounding->order >= k;
    rounding->borderline = false;
    return (is_met && is_near_miss(defect, k, PARTS_OF_SHORT_FRACTIONS, field)) ||
           may_lose_degree(rounding, p, 0, field) ||
           may_lose_degree(rounding, q, rounding->size, field);
}

static void inverse_factorial(fmpq_t result, slong n) {
    fmpq_set_si(result, n >= 0, 1);
    fmpz_fac_ui(fmpq_denref(result), (ulong)FLINT_MAX(n, 0));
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
        for (slong j = 0; j < size; j++)
            inverse_factorial(j >= 1 && j <= fixed ? fmpq_mat_entry(system, i, j - 1)
                                                   : fmpq_mat_entry(others, i, j),
                              m + 1 + i - j);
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

void rounding_repair(rounding_t *rounding, real_poly_t *p, real_poly_t *q, real_field_t *field) {
    slong size = rounding->size;
    lower_degree(rounding, p, 0, field);
    lower_degree(rounding, q, size, field);
    find_order(rounding, *p, *q, field);
    fmpq_mat_t map;
    arb_mat_t transposed;
    fmpq_mat_init(map, 2 * size, 2 * size);
    arb_mat_init(transposed, 2 * size, 2 * size);
    repair_map(map, size, p->length - 1, p->length ? rounding->order : -1);
    const real_t *old[] = {real_poly_padded(*p, size, field), real_poly_padded(*q, size, field)};
    real_t *repaired = real_vector(2 * size, field), *weight = real_vector(1, field);
    for (slong i = 0; i < 2 * size; i++)
        for (slong j = 0; j < 2 * size; j++) {
            fmpq_poly_set_fmpq(weight, fmpq_mat_entry(map, i, j));
            real_addmul(repaired + i, weight, old[j / size] + j % size, field);
            arb_set_fmpq(arb_mat_entry(transposed, j, i), fmpq_mat_entry(map, i, j),
                         rounding->precision);
        }
    arb_mat_mul(rounding->directions, rounding->directions, transposed, rounding->precision);
    *p = real_poly_of(repaired, size);
    *q = real_poly_of(repaired + size, size);
    fmpq_mat_clear(map);
    arb_mat_clear(transposed);
}
