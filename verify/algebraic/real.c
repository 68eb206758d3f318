#include "algebraic/real_field.h"

#include <stdlib.h>

#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

enum { CALL_WORK = 25, ALLOCATION_WORK = 100 };

static void release_field(void *object) {
    real_field_t *field = object;
    while (field->blocks) {
        real_block_t *block = field->blocks;
        field->blocks = block->next;
        for (slong i = 0; i < block->count; i++)
            fmpq_poly_clear(block->numbers + i);
        free(block);
    }
    for (int i = 0; i < REAL_MAX_STEPS; i++) {
        fmpq_poly_clear(field->steps[i].radicand);
        qqbar_clear(field->steps[i].algebraic);
    }
    fmpq_poly_clear(field->modulus);
    fmpq_poly_clear(field->product);
    arb_clear(field->generator);
    fmpq_mat_clear(field->to_radicals);
}

real_field_t *real_field_new(arena_t *arena) {
    real_field_t *field = ARENA_NEW(real_field_t, 1, arena);
    field->arena = arena;
    field->allowance = WORD_MAX;
    for (int i = 0; i < REAL_MAX_STEPS; i++) {
        fmpq_poly_init(field->steps[i].radicand);
        qqbar_init(field->steps[i].algebraic);
    }
    fmpq_poly_init(field->modulus);
    fmpq_poly_set_coeff_si(field->modulus, 1, 1);
    fmpq_poly_init(field->product);
    arb_init(field->generator);
    fmpq_mat_init(field->to_radicals, 1, 1);
    fmpq_mat_one(field->to_radicals);
    arena_defer(release_field, field, arena);
    return field;
}

arena_t *real_field_arena(const real_field_t *field) {
    return field->arena;
}

void real_field_allow(real_field_t *field, slong work) {
    field->allowance = work;
}

void real_field_charge(real_field_t *field, slong work) {
    field->allowance = FLINT_MAX(field->allowance - work, -1);
}

slong real_field_allowance(const real_field_t *field) {
    return field->allowance;
}

bool real_field_exhausted(const real_field_t *field) {
    return field->allowance < 0 || field->is_spoilt;
}

void real_field_spoil(real_field_t *field) {
    field->is_spoilt = true;
}

real_t *real_vector(slong count, real_field_t *field) {
    real_block_t *block = checked_calloc(1, sizeof *block + (size_t)count * sizeof(real_t));
    block->next = field->blocks;
    block->count = count;
    field->blocks = block;
    for (slong i = 0; i < count; i++)
        fmpq_poly_init(block->numbers + i);
    real_field_charge(field, ALLOCATION_WORK + count * CALL_WORK);
    return block->numbers;
}

slong real_bits(const real_t *x) {
    slong numerator = _fmpz_vec_max_bits(x->coeffs, x->length);
    return FLINT_MAX(FLINT_ABS(numerator), (slong)fmpz_bits(x->den));
}

bool real_equal(const real_t *x, const real_t *y) {
    return fmpq_poly_equal(x, y);
}

static void evaluate_ball(arb_t ball, const fmpq_poly_t polynomial, const arb_t x,
                          slong precision) {
    arb_zero(ball);
    for (slong i = polynomial->length - 1; i >= 0; i--) {
        arb_mul(ball, ball, x, precision);
        arb_add_fmpz(ball, ball, polynomial->coeffs + i, precision);
    }
    arb_div_fmpz(ball, ball, polynomial->den, precision);
}

void real_field_generator(arb_t ball, int step_count, slong precision, const real_field_t *field) {
    arb_t radical;
    arb_init(radical);
    arb_zero(ball);
    for (int i = 0; i < step_count; i++) {
        const real_step_t *step = field->steps + i;
        if (step->index) {
            evaluate_ball(radical, step->radicand, ball, precision);
            arb_root_ui(radical, radical, (ulong)step->index, precision);
        } else
            qqbar_get_arb(radical, step->algebraic, precision);
        arb_mul_si(ball, ball, step->shift, precision);
        arb_add(ball, ball, radical, precision);
    }
    arb_clear(radical);
}

void real_enclose(arb_t ball, const real_t *x, slong bits, real_field_t *field) {
    for (slong precision = bits + 64;; precision *= 2) {
        if (!real_is_rational(x) && precision > field->generator_precision) {
            real_field_generator(field->generator, field->step_count, precision, field);
            field->generator_precision = precision;
        }
        evaluate_ball(ball, x, field->generator, precision);
        if (arb_rel_accuracy_bits(ball) >= bits)
            return;
    }
}

int real_sign(const real_t *x, real_field_t *field) {
    if (real_is_rational(x))
        return real_is_zero(x) ? 0 : fmpz_sgn(x->coeffs);
    arb_t ball;
    arb_init(ball);
    real_enclose(ball, x, 4, field);
    int sign = arb_is_positive(ball) ? 1 : -1;
    arb_clear(ball);
    return sign;
}

/* Charges for an operation on x and y, whose cost is mostly that of reducing a fraction. If that
 * exhausts the field, it sets the result to 0 and returns false. */
static bool afford(real_t *result, const real_t *x, const real_t *y, slong weight,
                   real_field_t *field) {
    slong limbs = (real_bits(x) + real_bits(y)) / 64;
    slong length = FLINT_MAX(x->length + y->length - 1, 1);
    real_field_charge(field,
                      weight * length * (CALL_WORK + limbs * (5 + (slong)n_sqrt((ulong)limbs))));
    if (!real_field_exhausted(field))
        return true;
    fmpq_poly_zero(result);
    return false;
}

void real_set(real_t *result, const real_t *x) {
    fmpq_poly_set(result, x);
}

void real_set_si(real_t *result, slong n) {
    fmpq_poly_set_si(result, n);
}

void real_neg(real_t *result, const real_t *x) {
    fmpq_poly_neg(result, x);
}

void real_add(real_t *result, const real_t *x, const real_t *y, real_field_t *field) {
    if (afford(result, x, y, 1, field))
        fmpq_poly_add(result, x, y);
}

void real_sub(real_t *result, const real_t *x, const real_t *y, real_field_t *field) {
    if (afford(result, x, y, 1, field))
        fmpq_poly_sub(result, x, y);
}

void real_mul(real_t *result, const real_t *x, const real_t *y, real_field_t *field) {
    slong weight = FLINT_MAX(FLINT_MIN(x->length, y->length), 1);
    if (!afford(result, x, y, weight, field))
        return;
    fmpq_poly_mul(result, x, y);
    if (result->length >= field->modulus->length)
        fmpq_poly_rem(result, result, field->modulus);
}

void real_addmul(real_t *sum, const real_t *x, const real_t *y, real_field_t *field) {
    if (real_is_zero(x) || real_is_zero(y))
        return;
    real_mul(field->product, x, y, field);
    real_add(sum, sum, field->product, field);
}

void real_submul(real_t *sum, const real_t *x, const real_t *y, real_field_t *field) {
    if (real_is_zero(x) || real_is_zero(y))
        return;
    real_mul(field->product, x, y, field);
    real_sub(sum, sum, field->product, field);
}

void real_mul_si(real_t *result, const real_t *x, slong n) {
    fmpq_poly_scalar_mul_si(result, x, n);
}

/* Solves x y = 1 as a linear system in y, which beats the modular xgcd on long numbers. */
static void invert_irrational(real_t *result, const real_t *x, real_field_t *field) {
    slong degree = fmpq_poly_degree(field->modulus);
    fmpq_mat_t times_x, one, inverse;
    fmpq_mat_init(times_x, degree, degree);
    fmpq_mat_init(one, degree, 1);
    fmpq_mat_init(inverse, degree, 1);
    fmpq_one(fmpq_mat_entry(one, 0, 0));
    real_set(result, x);
    for (slong j = 0; j < degree; j++) {
        for (slong i = 0; i < degree; i++)
            fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(times_x, i, j), result, i);
        fmpq_poly_shift_left(result, result, 1);
        fmpq_poly_rem(result, result, field->modulus);
    }
    if (!fmpq_mat_solve_fraction_free(inverse, times_x, one))
        real_field_spoil(field);
    for (slong i = 0; i < degree; i++)
        fmpq_poly_set_coeff_fmpq(result, i, fmpq_mat_entry(inverse, i, 0));
    fmpq_mat_clear(times_x);
    fmpq_mat_clear(one);
    fmpq_mat_clear(inverse);
}

void real_inv(real_t *result, const real_t *x, real_field_t *field) {
    slong degree = real_is_rational(x) ? 1 : fmpq_poly_degree(field->modulus);
    if (real_is_zero(x) || !afford(result, x, x, degree * degree, field))
        fmpq_poly_zero(result);
    else if (degree == 1)
        fmpq_poly_inv(result, x);
    else
        invert_irrational(result, x, field);
}

bool real_solve(real_t *right, real_t *matrix, slong n, real_field_t *field) {
    real_t *inverse = real_vector(1, field);
    for (slong k = 0; k < n; k++) {
        real_t *row = matrix + k * n;
        slong pivot = k;
        while (pivot < n && real_is_zero(matrix + pivot * n + k))
            pivot++;
        if (pivot == n)
            return false;
        fmpq_poly_swap(right + k, right + pivot);
        for (slong j = k; j < n; j++)
            fmpq_poly_swap(row + j, matrix + pivot * n + j);
        real_inv(inverse, row + k, field);
        real_mul(right + k, right + k, inverse, field);
        for (slong j = k + 1; j < n; j++)
            real_mul(row + j, row + j, inverse, field);
        for (slong i = k + 1; i < n; i++) {
            real_submul(right + i, matrix + i * n + k, right + k, field);
            for (slong j = k + 1; j < n; j++)
                real_submul(matrix + i * n + j, matrix + i * n + k, row + j, field);
        }
    }
    for (slong i = n - 1; i >= 0; i--)
        for (slong j = i + 1; j < n; j++)
            real_submul(right + i, matrix + i * n + j, right + j, field);
    return true;
}
