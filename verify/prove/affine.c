#include "prove/affine.h"

#include "base/invariant.h"
#include "base/limits.h"
#include "formula/series.h"

static const linear_t *variable_form(const piece_t *piece, const variable_t *variable) {
    for (int i = piece->size - 1; i >= 1; i--)
        if (piece->variables[i] == variable && variable->kind != VARIABLE_FUNCTION)
            return piece->values[i];
    return NULL;
}

static const linear_t *floor_form(piece_t *piece, const linear_t *form) {
    if (piece_real_coordinate(piece, form))
        return NULL;
    /* If the floor is the same on the whole piece, residues need not be told apart. */
    linear_t *whole = linear_zero(form->size, piece->arena);
    linear_evaluate(whole->at, form, piece->points.forms[0], piece->arena);
    rational_floor(whole->at);
    const linear_t *excess = linear_sub(form, whole, piece->arena);
    if (piece_implies(piece, excess) &&
        !piece_find(piece, linear_adjust(excess, 1, -1, piece->arena)))
        return whole;
    piece_clear_fractions(piece, form);
    whole = linear_copy(form, form->size, piece->arena);
    rational_floor(whole->at);
    return whole;
}

/* ceil(x) = -floor(-x) */
static const linear_t *ceiling_form(piece_t *piece, const linear_t *form) {
    const linear_t *opposite = floor_form(piece, linear_adjust(form, -1, 0, piece->arena));
    return opposite ? linear_adjust(opposite, -1, 0, piece->arena) : NULL;
}

static const linear_t *power_form(piece_t *piece, const linear_t *base, const linear_t *exponent) {
    slong power = 0;
    if (!linear_is_constant(base) || !linear_is_small(&power, exponent, LIMIT_PROOF_NUMBER_BITS))
        return NULL;
    const slong bits = (slong)fmpq_height_bits(base->at) * FLINT_ABS(power);
    if (bits > LIMIT_PROOF_NUMBER_BITS || (fmpq_is_zero(base->at) && power < 0))
        return NULL;
    linear_t *form = linear_zero(piece->size, piece->arena);
    fmpq_pow_si(form->at, base->at, power);
    steps_charge(rational_words(form->at), piece->arena);
    return form;
}

static const linear_t *extremum_form(piece_t *piece, expr_kind_t kind, const linear_t *left,
                                     const linear_t *right) {
    INVARIANT(kind == EXPR_MIN || kind == EXPR_MAX);
    const linear_t *gap = linear_sub(right, left, piece->arena);
    if (piece_real_coordinate(piece, gap))
        return NULL;
    /* If right <= left on the whole piece, it need not be split where the two are equal. */
    const bool left_is_least =
        !piece_implies(piece, linear_adjust(gap, -1, 0, piece->arena)) && piece_decide(piece, gap);
    if (kind == EXPR_MIN)
        return left_is_least ? left : right;
    return left_is_least ? right : left;
}

static const linear_t *binary_form(piece_t *piece, expr_kind_t kind, const linear_t *left,
                                   const linear_t *right) {
    arena_t *arena = piece->arena;
    switch (kind) {
    case EXPR_ADD:
        return linear_add(left, right, arena);
    case EXPR_SUB:
        return linear_sub(left, right, arena);
    case EXPR_MUL:
        if (linear_is_constant(left))
            return linear_scale(right, left->at, arena);
        return linear_is_constant(right) ? linear_scale(left, right->at, arena) : NULL;
    case EXPR_DIV:
        if (!linear_is_constant(right) || fmpq_is_zero(right->at))
            return NULL;
        return linear_divide(left, right->at, arena);
    case EXPR_POW:
        return power_form(piece, left, right);
    default:
        return extremum_form(piece, kind, left, right);
    }
}

static const linear_t *operation_form(piece_t *piece, const expr_t *expr) {
    const linear_t *left = affine_form(piece, expr->args[0]);
    if (!left)
        return NULL;
    const linear_t *right = affine_form(piece, expr->args[1]);
    if (!right)
        return NULL;
    const linear_t *form = binary_form(piece, expr->kind, left, right);
    for (int i = 0; form && i < form->size; i++)
        if (fmpq_height_bits(form->at + i) > LIMIT_PROOF_NUMBER_BITS)
            piece_exceed(piece, "number size");
    return form;
}

bool affine_is_pole(piece_t *piece, const expr_t *expr) {
    const linear_t *form = affine_required(piece, expr);
    if (!piece_real_coordinate(piece, form))
        return piece_decide(piece, linear_adjust(form, -1, 0, piece->arena)) &&
               affine_is_integer(piece, form);
    if (!affine_avoids_integers(piece, form))
        piece_fail(piece, expr, "may be an integer", form);
    return false;
}

/* Which operands count depends on their values, never on their text. So the end that was shown to
 * be right is also the one that is used after an integer has been substituted into the sum. */
static const linear_t *first_end_form(piece_t *piece, const expr_t *expr) {
    const expr_t *end = NULL;
    for (int i = 0; i + 1 < expr->count; i++) {
        const expr_t *start = expr->args[i];
        if (!affine_is_pole(piece, start))
            continue;
        const expr_t *own = expr_unary(EXPR_NEG, start, piece->arena);
        end = end ? expr_binary(EXPR_MIN, end, own, piece->arena) : own;
    }
    return affine_form(piece, end ? end : expr->args[expr->count - 1]);
}

const linear_t *affine_form(piece_t *piece, const expr_t *expr) {
    arena_t *arena = piece->arena;
    const linear_t *operand = NULL;
    piece_spend(piece);
    switch (expr->kind) {
    case EXPR_NUMBER: {
        linear_t *form = linear_zero(piece->size, arena);
        rational_charge(form->at, expr->number, arena);
        fmpq_set(form->at, expr->number);
        return form;
    }
    case EXPR_VARIABLE:
        return variable_form(piece, expr->variable);
    case EXPR_CALL:
        return affine_form(piece, expr_unfold(expr, arena));
    case EXPR_IF:
        return affine_form(piece, affine_branch(piece, expr));
    case EXPR_FIRST_END:
        return first_end_form(piece, expr);
    case EXPR_NEG:
        operand = affine_form(piece, expr->args[0]);
        return operand ? linear_adjust(operand, -1, 0, arena) : NULL;
    case EXPR_FLOOR:
        operand = affine_form(piece, expr->args[0]);
        return operand ? floor_form(piece, operand) : NULL;
    case EXPR_CEIL:
        operand = affine_form(piece, expr->args[0]);
        return operand ? ceiling_form(piece, operand) : NULL;
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
    case EXPR_DIV:
    case EXPR_POW:
    case EXPR_MIN:
    case EXPR_MAX:
        return operation_form(piece, expr);
    default:
        return NULL;
    }
}

const linear_t *affine_required(piece_t *piece, const expr_t *expr) {
    const linear_t *form = affine_form(piece, expr);
    if (!form)
        piece_fail(piece, expr, "is not a linear form", NULL);
    return form;
}

bool affine_is_integer(piece_t *piece, const linear_t *form) {
    piece_clear_fractions(piece, form);
    return !piece_real_coordinate(piece, form) && rational_is_integer(form->at);
}

const linear_t *affine_integer(piece_t *piece, const expr_t *expr) {
    const linear_t *form = affine_required(piece, expr);
    if (!affine_is_integer(piece, form))
        piece_fail(piece, expr, "is not an integer", NULL);
    return form;
}

/* Whether the form is never 0, or with `any_integer` never an integer m. A symbol or an operator in
 * it sees to that. For one generic s, a s + rest = m would give 2s = 2m/a - 2 rest/a, which is
 * ruled out if the right side is an integer. */
static bool avoids(const piece_t *piece, const linear_t *form, bool any_integer) {
    int generic = 0;
    int generics = 0;
    for (int i = 1; i < form->size; i++) {
        if (fmpq_is_zero(form->at + i) || piece->variables[i]->kind == VARIABLE_INTEGER)
            continue;
        if (piece->variables[i]->kind != VARIABLE_GENERIC)
            return true;
        generic = i;
        generics++;
    }
    if (generics != 1)
        return false;
    fmpq *scale = arena_rationals(1, piece->arena);
    fmpq_set_si(scale, 2, 1);
    fmpq_div(scale, scale, form->at + generic);
    const linear_t *doubled = linear_scale(form, scale, piece->arena);
    for (int i = 0; i < form->size; i++)
        if (!rational_is_integer(doubled->at + i))
            return false;
    return !any_integer || rational_is_integer(scale);
}

bool affine_avoids_zero(const piece_t *piece, const linear_t *form) {
    return avoids(piece, form, false);
}

bool affine_avoids_integers(const piece_t *piece, const linear_t *form) {
    return avoids(piece, form, true);
}

static bool comparison_holds(piece_t *piece, const expr_t *comparison) {
    const linear_t *gap = linear_sub(affine_required(piece, comparison->args[0]),
                                     affine_required(piece, comparison->args[1]), piece->arena);
    switch (comparison->kind) {
    case EXPR_EQ:
        return piece_sign(piece, gap) == 0;
    case EXPR_NE:
        return piece_sign(piece, gap) != 0;
    case EXPR_GE:
        return piece_decide(piece, gap);
    case EXPR_LT:
        return !piece_decide(piece, gap);
    case EXPR_LE:
        return piece_decide(piece, linear_adjust(gap, -1, 0, piece->arena));
    default:
        INVARIANT(comparison->kind == EXPR_GT);
        return !piece_decide(piece, linear_adjust(gap, -1, 0, piece->arena));
    }
}

/* poch(a, n) is 0 exactly if a is an integer with -n < a <= 0. */
static bool has_zero_factor(piece_t *piece, const expr_t *product) {
    const expr_t *const *args = product->args;
    if (product->kind == EXPR_MUL)
        return has_zero_factor(piece, args[0]) || has_zero_factor(piece, args[1]);
    INVARIANT(product->kind == EXPR_POCH);
    if (!affine_is_pole(piece, args[0]))
        return false;
    const linear_t *past =
        linear_add(affine_integer(piece, args[0]), affine_integer(piece, args[1]), piece->arena);
    return piece_decide(piece, linear_adjust(past, 1, -1, piece->arena));
}

bool affine_holds(piece_t *piece, const expr_t *condition) {
    const expr_t *const *args = condition->args;
    if (expr_is_poch_test(condition))
        return has_zero_factor(piece, args[0]);
    switch (condition->kind) {
    case EXPR_AND:
        return affine_holds(piece, args[0]) && affine_holds(piece, args[1]);
    case EXPR_OR:
        return affine_holds(piece, args[0]) || affine_holds(piece, args[1]);
    case EXPR_NOT:
        return !affine_holds(piece, args[0]);
    case EXPR_EVEN:
    case EXPR_ODD: {
        const linear_t *half = linear_divide(affine_integer(piece, args[0]),
                                             expr_integer(2, piece->arena)->number, piece->arena);
        const bool is_even = affine_is_integer(piece, half);
        return condition->kind == EXPR_EVEN ? is_even : !is_even;
    }
    default:
        if (!expr_is_comparison(condition))
            piece_fail(piece, condition, "is not a condition", NULL);
        return comparison_holds(piece, condition);
    }
}

const expr_t *affine_branch(piece_t *piece, const expr_t *choice) {
    INVARIANT(choice->kind == EXPR_IF);
    return affine_holds(piece, choice->args[0]) ? choice->args[1] : choice->args[2];
}

bool affine_same(piece_t *piece, const expr_t *left, const expr_t *right) {
    if (expr_equal(piece_visit(piece, left), right))
        return true;
    if (left->kind != EXPR_CALL && right->kind != EXPR_CALL) {
        const linear_t *first = affine_form(piece, left);
        const linear_t *second = first ? affine_form(piece, right) : NULL;
        if (second)
            return linear_equal(first, second);
    }
    const bool same_head = left->kind == right->kind && left->count == right->count &&
                           left->variable == right->variable &&
                           left->definition == right->definition;
    /* The kinds before EXPR_SUM are functions of the values of their operands alone. */
    if (!same_head || left->count == 0 || left->kind >= EXPR_SUM)
        return false;
    for (int i = 0; i < left->count; i++)
        if (!affine_same(piece, left->args[i], right->args[i]))
            return false;
    return true;
}

bool affine_each_term(piece_t *piece, const expr_t *range, task_t task, const void *context) {
    INVARIANT(expr_binds(range));
    const linear_t *first = affine_integer(piece, range->args[0]);
    const linear_t *last = affine_integer(piece, range->args[1]);
    return piece_prove_range(piece, range->variable, first, last, task, context);
}
