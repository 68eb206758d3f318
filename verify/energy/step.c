#include "energy/step.h"

#include <stdlib.h>

enum { ENTRY_BOUND = 5 };

static void fill_random(fmpq_mat_t matrix, random_t *random) {
    for (slong i = 0; i < fmpq_mat_nrows(matrix); i++) {
        for (slong j = 0; j < fmpq_mat_ncols(matrix); j++) {
            long size = random_between(random, 1, ENTRY_BOUND);
            bool is_positive = random_next(random) & 1;
            fmpq_set_si(fmpq_mat_entry(matrix, i, j), is_positive ? size : -size, 1);
        }
    }
}

/* Sets the result to outer^T inner outer. */
static void congruence(fmpq_mat_t result, const fmpq_mat_t inner, const fmpq_mat_t outer) {
    fmpq_mat_t transposed, product;
    fmpq_mat_init(transposed, fmpq_mat_ncols(outer), fmpq_mat_nrows(outer));
    fmpq_mat_init(product, fmpq_mat_nrows(outer), fmpq_mat_ncols(outer));
    fmpq_mat_transpose(transposed, outer);
    fmpq_mat_mul(product, inner, outer);
    fmpq_mat_mul(result, transposed, product);
    fmpq_mat_clear(transposed);
    fmpq_mat_clear(product);
}

/* Adds sign * B^T B for a random B of `rank` rows. */
static void add_random_square(fmpq_mat_t matrix, int sign, slong rank, random_t *random) {
    slong size = fmpq_mat_nrows(matrix);
    fmpq_mat_t factor, identity, square;
    fmpq_mat_init(factor, rank, size);
    fmpq_mat_init(identity, rank, rank);
    fmpq_mat_init(square, size, size);
    fill_random(factor, random);
    fmpq_mat_one(identity);
    congruence(square, identity, factor);
    if (sign < 0)
        fmpq_mat_neg(square, square);
    fmpq_mat_add(matrix, matrix, square);
    fmpq_mat_clear(factor);
    fmpq_mat_clear(identity);
    fmpq_mat_clear(square);
}

static void set_skew(fmpq_mat_t matrix, random_t *random) {
    fill_random(matrix, random);
    for (slong i = 0; i < fmpq_mat_nrows(matrix); i++) {
        fmpq_zero(fmpq_mat_entry(matrix, i, i));
        for (slong j = 0; j < i; j++)
            fmpq_neg(fmpq_mat_entry(matrix, i, j), fmpq_mat_entry(matrix, j, i));
    }
}

static void set_seminegative(fmpq_mat_t matrix, random_t *random) {
    set_skew(matrix, random);
    add_random_square(matrix, -1, random_between(random, 1, fmpq_mat_nrows(matrix)), random);
}

static bool is_normal(const fmpq_mat_t matrix) {
    slong size = fmpq_mat_nrows(matrix);
    fmpq_mat_t transposed, left, right;
    fmpq_mat_init(transposed, size, size);
    fmpq_mat_init(left, size, size);
    fmpq_mat_init(right, size, size);
    fmpq_mat_transpose(transposed, matrix);
    fmpq_mat_mul(left, matrix, transposed);
    fmpq_mat_mul(right, transposed, matrix);
    bool normal = fmpq_mat_equal(left, right);
    fmpq_mat_clear(transposed);
    fmpq_mat_clear(left);
    fmpq_mat_clear(right);
    return normal;
}

static void set_singular(fmpq_mat_t matrix, random_t *random) {
    slong size = fmpq_mat_nrows(matrix);
    fmpq_mat_t inner, outer;
    fmpq_mat_init(inner, size - 1, size - 1);
    fmpq_mat_init(outer, size - 1, size);
    set_seminegative(inner, random);
    fill_random(outer, random);
    congruence(matrix, inner, outer);
    fmpq_mat_clear(inner);
    fmpq_mat_clear(outer);
}

/* L = G^-1 A is seminegative for G whenever A is for the identity. */
static void set_weighted(linear_system_t *system, random_t *random) {
    slong size = fmpq_mat_nrows(system->l);
    fmpq_mat_t plain;
    fmpq_mat_init(plain, size, size);
    set_seminegative(plain, random);
    add_random_square(system->gram, 1, size, random);
    /* G is the identity plus a square, so only a fault can make it singular. */
    if (!fmpq_mat_solve(system->l, system->gram, plain))
        abort();
    fmpq_mat_clear(plain);
}

/* <L u, u> > 0, and the step is short enough to follow the growth. */
static void set_growing(linear_system_t *system, random_t *random) {
    slong size = fmpq_mat_nrows(system->l);
    for (slong i = 0; i < size; i++) {
        fmpq_one(fmpq_mat_entry(system->u, i, 0));
        fmpq_set_si(fmpq_mat_entry(system->l, i, i), -1, 1);
        for (slong j = i + 1; j < size; j++)
            fmpq_set_si(fmpq_mat_entry(system->l, i, j), random_between(random, 3, ENTRY_BOUND), 1);
    }
    fmpq_set_si(system->tau, 1, (ulong)(100 * size));
}

void linear_system_init_random(linear_system_t *system, system_kind_t kind, slong size,
                               random_t *random) {
    static const long DENOMINATORS[] = {1, 10, 1000};
    fmpq_mat_init(system->l, size, size);
    fmpq_mat_init(system->gram, size, size);
    fmpq_mat_init(system->u, size, 1);
    fmpq_init(system->tau);
    fmpq_mat_one(system->gram);
    fill_random(system->u, random);
    long numerator = random_between(random, 1, 99);
    fmpq_set_si(system->tau, numerator, (ulong)DENOMINATORS[random_between(random, 0, 2)]);
    switch (kind) {
    case SYSTEM_NON_NORMAL:
        do
            set_seminegative(system->l, random);
        while (is_normal(system->l));
        break;
    case SYSTEM_SKEW:
        set_skew(system->l, random);
        break;
    case SYSTEM_SINGULAR:
        set_singular(system->l, random);
        break;
    case SYSTEM_WEIGHTED:
        set_weighted(system, random);
        break;
    case SYSTEM_GROWING:
        set_growing(system, random);
        break;
    }
}

void linear_system_clear(linear_system_t *system) {
    fmpq_mat_clear(system->l);
    fmpq_mat_clear(system->gram);
    fmpq_mat_clear(system->u);
    fmpq_clear(system->tau);
}

/* Multiplies by tau L on the left. */
static void apply_operator(fmpq_mat_t operand, const linear_system_t *system) {
    fmpq_mat_t product;
    fmpq_mat_init(product, fmpq_mat_nrows(operand), fmpq_mat_ncols(operand));
    fmpq_mat_mul(product, system->l, operand);
    fmpq_mat_scalar_mul_fmpq(operand, product, system->tau);
    fmpq_mat_clear(product);
}

static void polynomial_at_operator(fmpq_mat_t result, const fmpq_poly_t polynomial,
                                   const linear_system_t *system) {
    fmpq_t coefficient;
    fmpq_init(coefficient);
    fmpq_mat_zero(result);
    for (slong k = fmpq_poly_degree(polynomial); k >= 0; k--) {
        apply_operator(result, system);
        fmpq_poly_get_coeff_fmpq(coefficient, polynomial, k);
        for (slong i = 0; i < fmpq_mat_nrows(result); i++)
            fmpq_add(fmpq_mat_entry(result, i, i), fmpq_mat_entry(result, i, i), coefficient);
    }
    fmpq_clear(coefficient);
}

bool step_energy_change(fmpq_t change, fmpq_mat_t w, const fmpq_poly_t p, const fmpq_poly_t q,
                        const linear_system_t *system) {
    slong size = fmpq_mat_nrows(system->l);
    fmpq_mat_t matrix, pushed, next, energy;
    fmpq_mat_init(matrix, size, size);
    fmpq_mat_init(pushed, size, 1);
    fmpq_mat_init(next, size, 1);
    fmpq_mat_init(energy, 1, 1);
    polynomial_at_operator(matrix, p, system);
    fmpq_mat_mul(pushed, matrix, system->u);
    polynomial_at_operator(matrix, q, system);
    bool solved = fmpq_mat_solve(next, matrix, pushed) && fmpq_mat_solve(w, matrix, system->u);
    if (solved) {
        congruence(energy, system->gram, next);
        fmpq_set(change, fmpq_mat_entry(energy, 0, 0));
        congruence(energy, system->gram, system->u);
        fmpq_sub(change, change, fmpq_mat_entry(energy, 0, 0));
    }
    fmpq_mat_clear(matrix);
    fmpq_mat_clear(pushed);
    fmpq_mat_clear(next);
    fmpq_mat_clear(energy);
    return solved;
}

void step_form_value(fmpq_t value, const fmpq_mat_t form, const fmpq_mat_t w,
                     const linear_system_t *system) {
    slong size = fmpq_mat_nrows(w), count = fmpq_mat_nrows(form);
    fmpq_mat_t power, powers, products;
    fmpq_mat_init_set(power, w);
    fmpq_mat_init(powers, size, count);
    fmpq_mat_init(products, count, count);
    for (slong k = 0; k < count; k++) {
        for (slong i = 0; i < size; i++)
            fmpq_set(fmpq_mat_entry(powers, i, k), fmpq_mat_entry(power, i, 0));
        apply_operator(power, system);
    }
    congruence(products, system->gram, powers);
    fmpq_zero(value);
    for (slong i = 0; i < count; i++)
        for (slong j = 0; j < count; j++)
            fmpq_addmul(value, fmpq_mat_entry(form, i, j), fmpq_mat_entry(products, i, j));
    fmpq_mat_clear(power);
    fmpq_mat_clear(powers);
    fmpq_mat_clear(products);
}
