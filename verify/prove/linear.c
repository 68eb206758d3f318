#include "prove/linear.h"

#include "base/invariant.h"
#include "base/limits.h"

void steps_charge(slong steps, arena_t *arena) {
    arena_charge((size_t)steps * LIMIT_PROOF_BYTES_A_STEP, arena);
}

slong rational_words(const fmpq_t number) {
    const bool is_long = COEFF_IS_MPZ(*fmpq_numref(number)) || COEFF_IS_MPZ(*fmpq_denref(number));
    return is_long ? (slong)fmpq_height_bits(number) / FLINT_BITS : 0;
}

void rational_charge(const fmpq_t left, const fmpq_t right, arena_t *arena) {
    const slong a = rational_words(left);
    const slong b = rational_words(right);
    if (a + b > 0)
        steps_charge((a + b) / 2 + a * b / 256, arena);
}

/* result = left (operation) right */
static void operate(void (*operation)(fmpq *, const fmpq *, const fmpq *), fmpq_t result,
                    const fmpq_t left, const fmpq_t right, arena_t *arena) {
    rational_charge(left, right, arena);
    operation(result, left, right);
}

linear_t *linear_zero(int size, arena_t *arena) {
    linear_t *form = ARENA_NEW(linear_t, 1, arena);
    *form = (linear_t){size, arena_rationals((size_t)size, arena)};
    return form;
}

linear_t *linear_copy(const linear_t *form, int size, arena_t *arena) {
    INVARIANT(size >= form->size);
    linear_t *copy = linear_zero(size, arena);
    for (int i = 0; i < form->size; i++) {
        if (fmpq_is_zero(form->at + i))
            continue;
        rational_charge(form->at + i, copy->at + i, arena);
        fmpq_set(copy->at + i, form->at + i);
    }
    return copy;
}

linear_t *linear_add(const linear_t *left, const linear_t *right, arena_t *arena) {
    INVARIANT(left->size == right->size);
    linear_t *sum = linear_copy(left, left->size, arena);
    for (int i = 0; i < right->size; i++)
        if (!fmpq_is_zero(right->at + i))
            operate(fmpq_add, sum->at + i, sum->at + i, right->at + i, arena);
    return sum;
}

linear_t *linear_sub(const linear_t *left, const linear_t *right, arena_t *arena) {
    return linear_add(left, linear_adjust(right, -1, 0, arena), arena);
}

linear_t *linear_scale(const linear_t *form, const fmpq_t factor, arena_t *arena) {
    linear_t *scaled = linear_zero(form->size, arena);
    for (int i = 0; i < form->size; i++)
        if (!fmpq_is_zero(form->at + i))
            operate(fmpq_mul, scaled->at + i, form->at + i, factor, arena);
    return scaled;
}

linear_t *linear_divide(const linear_t *form, const fmpq_t divisor, arena_t *arena) {
    INVARIANT(!fmpq_is_zero(divisor));
    fmpq *inverse = arena_rationals(1, arena);
    fmpq_inv(inverse, divisor);
    return linear_scale(form, inverse, arena);
}

linear_t *linear_adjust(const linear_t *form, slong factor, slong offset, arena_t *arena) {
    fmpq *multiplier = arena_rationals(1, arena);
    fmpz_set_si(fmpq_numref(multiplier), factor);
    linear_t *adjusted = linear_scale(form, multiplier, arena);
    fmpq_add_si(adjusted->at, adjusted->at, offset);
    return adjusted;
}

const linear_t *linear_substitute(const linear_t *form, int coordinate, const linear_t *value,
                                  arena_t *arena) {
    INVARIANT(coordinate >= 1 && coordinate < form->size);
    if (fmpq_is_zero(form->at + coordinate))
        return form;
    linear_t *rest = linear_copy(form, form->size, arena);
    fmpq_zero(rest->at + coordinate);
    return linear_add(rest, linear_scale(value, form->at + coordinate, arena), arena);
}

int linear_leading(const linear_t *form) {
    for (int i = 1; i < form->size; i++)
        if (!fmpq_is_zero(form->at + i))
            return i;
    return 0;
}

bool linear_is_constant(const linear_t *form) {
    return linear_leading(form) == 0;
}

bool linear_is_positive_constant(const linear_t *form) {
    return form && linear_is_constant(form) && fmpq_sgn(form->at) > 0;
}

bool linear_is_small(slong *value, const linear_t *form, slong bound) {
    const fmpz *number = fmpq_numref(form->at);
    if (!linear_is_constant(form) || !rational_is_integer(form->at) ||
        fmpz_cmp_si(number, bound) > 0 || fmpz_cmp_si(number, -bound) < 0)
        return false;
    *value = fmpz_get_si(number);
    return true;
}

bool linear_parallel(const linear_t *left, const linear_t *right) {
    INVARIANT(left->size == right->size);
    for (int i = 1; i < left->size; i++)
        if (!fmpq_equal(left->at + i, right->at + i))
            return false;
    return true;
}

bool linear_equal(const linear_t *left, const linear_t *right) {
    return fmpq_equal(left->at, right->at) && linear_parallel(left, right);
}

const fmpq *linear_content(const linear_t *form, arena_t *arena) {
    fmpq *content = arena_rationals(1, arena);
    for (int i = 1; i < form->size; i++)
        if (!fmpq_is_zero(form->at + i))
            operate(fmpq_gcd, content, content, form->at + i, arena);
    return content;
}

void linear_evaluate(fmpq_t value, const linear_t *form, const linear_t *point, arena_t *arena) {
    INVARIANT(form->size == point->size);
    fmpq_set(value, form->at);
    for (int i = 1; i < form->size; i++)
        if (!fmpq_is_zero(form->at + i))
            operate(fmpq_addmul, value, form->at + i, point->at + i, arena);
}
