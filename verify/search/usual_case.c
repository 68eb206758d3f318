#include "search/usual_case.h"

#include "print/tidy.h"
#include "search/shape.h"

typedef enum { USUALLY_FALSE, USUALLY_TRUE, NO_USUAL_TRUTH } far_truth_t;

static far_truth_t usually(bool holds) {
    return holds ? USUALLY_TRUE : USUALLY_FALSE;
}

static far_truth_t usual_opposite(far_truth_t truth) {
    return truth == NO_USUAL_TRUTH ? truth : usually(truth == USUALLY_FALSE);
}

static bool is_twice_a_polynomial(field_t *field, const element_t *value) {
    const element_t *half = field_apply(field, EXPR_DIV, value, field_integer(field, 2));
    return field_equal(field, field_denominator(field, half), field_integer(field, 1));
}

/* A parity has a usual truth only if it has no other. */
static far_truth_t truth_of_parity(field_t *field, const expr_t *parity) {
    const element_t *value = field_read(field, parity->args[0]);
    if (!value)
        return NO_USUAL_TRUTH;
    if (is_twice_a_polynomial(field, value))
        return usually(parity->kind == EXPR_EVEN);
    if (is_twice_a_polynomial(field, field_apply(field, EXPR_ADD, value, field_integer(field, 1))))
        return usually(parity->kind == EXPR_ODD);
    return NO_USUAL_TRUTH;
}

/* The sign of a linear form for large variables, if all of them agree on it; or else 0. */
static int sign_far_out(field_t *field, const element_t *form) {
    int sign = 0;
    for (int i = 0; i < field_size(field); i++) {
        const fmpq *slope = field_number(field, field_coefficient(field, form, i, 1));
        if (!slope || fmpq_sgn(slope) * sign < 0)
            return 0;
        if (sign == 0)
            sign = fmpq_sgn(slope);
    }
    return sign;
}

static far_truth_t truth_of_comparison(field_t *field, const expr_t *comparison) {
    const expr_kind_t kind = comparison->kind;
    const element_t *gap = field_read(
        field, expr_binary(EXPR_SUB, comparison->args[0], comparison->args[1], field_arena(field)));
    if (!gap)
        return NO_USUAL_TRUTH;
    if (kind == EXPR_EQ || kind == EXPR_NE)
        return usually(field_is_zero(field, gap) == (kind == EXPR_EQ));
    const fmpq *number = field_number(field, gap);
    const int sign = number ? fmpq_sgn(number) : sign_far_out(field, gap);
    if (sign == 0)
        return number ? usually(kind == EXPR_LE || kind == EXPR_GE) : NO_USUAL_TRUTH;
    return usually((sign > 0) == (kind == EXPR_GT || kind == EXPR_GE));
}

static far_truth_t far_truth(field_t *field, const expr_t *condition) {
    const expr_kind_t kind = condition->kind;
    if (expr_is_comparison(condition))
        return truth_of_comparison(field, condition);
    if (kind == EXPR_EVEN || kind == EXPR_ODD)
        return truth_of_parity(field, condition);
    const far_truth_t left = far_truth(field, condition->args[0]);
    if (kind == EXPR_NOT)
        return usual_opposite(left);
    const far_truth_t right = far_truth(field, condition->args[1]);
    const far_truth_t decisive = usually(kind == EXPR_OR);
    if (left == decisive || right == decisive)
        return decisive;
    return left == right ? left : NO_USUAL_TRUTH;
}

/* Joins to `assumed` the comparisons that give the condition this truth. */
static void assume_truth(const expr_t **assumed, const expr_t *condition, far_truth_t truth,
                         field_t *field) {
    arena_t *arena = field_arena(field);
    const expr_t *const *args = condition->args;
    if (expr_is_comparison(condition)) {
        const expr_t *holding =
            truth == USUALLY_TRUE ? condition : condition_negated(condition, arena);
        *assumed = shape_both(*assumed, holding, arena);
    } else if (condition->kind == EXPR_NOT) {
        assume_truth(assumed, args[0], usual_opposite(truth), field);
    } else if (condition->kind == EXPR_AND || condition->kind == EXPR_OR) {
        for (int i = 0; i < 2; i++)
            if (far_truth(field, args[i]) != usual_opposite(truth))
                assume_truth(assumed, args[i], truth, field);
    }
}

const expr_t *usual_case(const expr_t **assumed, const expr_t *choice, field_t *field) {
    arena_t *arena = field_arena(field);
    const expr_t *condition = choice->args[0], *then = choice->args[1],
                 *otherwise = choice->args[2];
    const bool then_recurs = shape_has_recursive_call(then);
    const bool otherwise_recurs = shape_has_recursive_call(otherwise);
    far_truth_t truth = far_truth(field, condition);
    if (truth == NO_USUAL_TRUTH && (condition->kind == EXPR_EVEN || condition->kind == EXPR_ODD)) {
        const bool is_rational =
            shape_is_rational(then, arena) && shape_is_rational(otherwise, arena);
        if (then_recurs || otherwise_recurs || is_rational)
            return shape_without_parity(choice, arena);
        return NULL;
    }
    /* A branch with no recursive call is most likely a first value. */
    if (truth == NO_USUAL_TRUTH && then_recurs != otherwise_recurs)
        truth = usually(then_recurs);
    if (truth == NO_USUAL_TRUTH)
        return NULL;
    assume_truth(assumed, condition, truth, field);
    return truth == USUALLY_TRUE ? then : otherwise;
}
