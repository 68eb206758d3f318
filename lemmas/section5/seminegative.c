#include "section5/seminegative.h"

/* Subtracts row k from the rows below it, in the upper triangle. */
static void eliminate(value_t *matrix, slong size, slong k) {
    const value_t *pivot_row = matrix + k * size;
    value_t factor, product;
    value_init(&factor);
    value_init(&product);
    for (slong i = k + 1; i < size; i++) {
        if (value_is_zero(pivot_row + i) == ANSWER_YES)
            continue;
        value_div(&factor, pivot_row + i, pivot_row + k);
        for (slong j = i; j < size; j++) {
            value_mul(&product, &factor, pivot_row + j);
            value_sub(matrix + i * size + j, matrix + i * size + j, &product);
        }
    }
    value_clear(&factor);
    value_clear(&product);
}

static answer_t all_zero(const value_t *values, slong count) {
    for (slong i = 0; i < count; i++) {
        answer_t answer = value_is_zero(values + i);
        if (answer != ANSWER_YES)
            return answer;
    }
    return ANSWER_YES;
}

/* A symmetric matrix is negative semidefinite exactly when elimination meets only negative pivots
 * and zero rows. */
seminegative_t seminegative_decide(value_t *matrix, slong size) {
    for (slong i = 0; i < size; i++)
        for (slong j = i; j < size; j++)
            value_add(matrix + i * size + j, matrix + i * size + j, matrix + j * size + i);
    seminegative_t result = {.answer = ANSWER_YES};
    for (slong k = 0; k < size && result.answer == ANSWER_YES; k++) {
        const value_t *pivot = matrix + k * size + k;
        int sign = 0;
        result.row = k;
        if (!value_sign(&sign, pivot)) {
            result.answer = ANSWER_UNKNOWN;
        } else if (sign < 0) {
            eliminate(matrix, size, k);
            result.rank++;
        } else {
            result.answer = all_zero(pivot, size - k);
        }
    }
    return result;
}
