#include "compiled/split_sum.h"

typedef struct {
    const axes_t *axes;
    const expr_t *sum; /* the one that is being split, or NULL */
    arena_t *arena;
} splitter_t;

bool formula_has_sum(const expr_t *formula) {
    if (formula->kind == EXPR_SUM ||
        (formula->definition && formula_has_sum(formula->definition->body)))
        return true;
    for (int i = 0; i < formula->count; i++)
        if (formula_has_sum(formula->args[i]))
            return true;
    return false;
}

static bool is_always_defined(const expr_t *expr) {
    expr_kind_t kind = expr->kind;
    if (kind != EXPR_NEG && kind != EXPR_ADD && kind != EXPR_SUB && kind != EXPR_MUL)
        return kind == EXPR_NUMBER || kind == EXPR_VARIABLE || kind == EXPR_FUNCTION;
    return is_always_defined(expr->args[0]) && is_always_defined(expr->args[expr->count - 1]);
}

const expr_t *formula_unfold(const expr_t *call, arena_t *arena) {
    if (call->kind != EXPR_CALL)
        return NULL;
    for (int i = 0; i < call->count; i++)
        if (!is_always_defined(call->args[i]))
            return NULL;
    return expr_unfold(call, arena);
}

static bool mentions_axis(const expr_t *expr, int axis, const splitter_t *splitter) {
    return splitter->axes->on[axis] && expr_mentions(expr, splitter->axes->on[axis]);
}

/* The formula with l for each occurrence of total - l; NULL if l or a free index occurs in any
 * other way. Here AXIS_S stands for l, and `total` holds the form total - l. It starts as 0, and
 * the first occurrence sets it. */
static const expr_t *mirror(const expr_t *expr, linear_form_t *total, const splitter_t *splitter) {
    axes_t axes = *splitter->axes;
    axes.on[AXIS_S] = splitter->sum->variable;
    if (!expr_mentions(expr, axes.on[AXIS_S]) && !mentions_axis(expr, AXIS_ROW, splitter) &&
        !mentions_axis(expr, AXIS_ALONG, splitter))
        return expr;
    linear_form_t form;
    if (linear_form_from_expr(&form, expr, &axes)) {
        const bool is_known = total->slope[AXIS_S] != 0;
        if (form.slope[AXIS_S] != -1 || (is_known && !linear_form_equal(&form, total)))
            return NULL;
        *total = form;
        return expr_variable(axes.on[AXIS_S], splitter->arena);
    }
    expr_t *copy = expr_copy_node(expr, splitter->arena);
    for (int i = 0; i < expr->count; i++) {
        copy->args[i] = mirror(expr->args[i], total, splitter);
        if (!copy->args[i])
            return NULL;
    }
    return copy;
}

/* Makes the parts a single one with this factor. It cannot fail, and returns true. */
static bool set_one_part(split_sums_t *parts, factor_kind_t kind, const expr_t *factor,
                         const splitter_t *splitter) {
    parts->count = 1;
    parts->at[0] = (split_sum_t){.sign = 1, .sum = splitter->sum};
    parts->at[0].factors[kind] = factor;
    return true;
}

/* Takes a formula inside a sum as one factor, if it is of one kind. */
static bool classify(split_sums_t *parts, const expr_t *expr, const splitter_t *splitter) {
    bool row = mentions_axis(expr, AXIS_ROW, splitter);
    bool along = mentions_axis(expr, AXIS_ALONG, splitter);
    if (!row && !along)
        return set_one_part(parts, FACTOR_INDEX, expr, splitter);
    if (!expr_mentions(expr, splitter->sum->variable))
        return set_one_part(parts, FACTOR_OUTER, expr, splitter);
    if (splitter->axes->on[AXIS_ROW] && row != along)
        return set_one_part(parts, row ? FACTOR_ROW : FACTOR_ALONG, expr, splitter);
    linear_form_t total = {0};
    const expr_t *mirrored = mirror(expr, &total, splitter);
    if (!mirrored)
        return false;
    set_one_part(parts, FACTOR_MIRRORED, mirrored, splitter);
    total.slope[AXIS_S] = 0;
    parts->at[0].total = total;
    return true;
}

static bool split_sum_mul(split_sum_t *product, const split_sum_t *other, arena_t *arena) {
    if (other->factors[FACTOR_MIRRORED]) {
        if (product->factors[FACTOR_MIRRORED] && !linear_form_equal(&product->total, &other->total))
            return false;
        product->total = other->total;
    }
    product->sign *= other->sign;
    for (int kind = 0; kind < FACTOR_KINDS; kind++) {
        const expr_t *mine = product->factors[kind], *theirs = other->factors[kind];
        if (theirs)
            product->factors[kind] = mine ? expr_binary(EXPR_MUL, mine, theirs, arena) : theirs;
    }
    return true;
}

static bool split(split_sums_t *parts, const expr_t *expr, const splitter_t *splitter);

static bool split_product(split_sums_t *parts, const expr_t *left, const expr_t *right,
                          const splitter_t *splitter) {
    split_sums_t *sides = ARENA_NEW(split_sums_t, 2, splitter->arena);
    if (!split(&sides[0], left, splitter) || !split(&sides[1], right, splitter) ||
        sides[0].count * sides[1].count > MOST_SPLIT_SUMS)
        return false;
    parts->count = 0;
    for (int i = 0; i < sides[0].count; i++)
        for (int j = 0; j < sides[1].count; j++) {
            split_sum_t *product = &parts->at[parts->count++];
            *product = sides[0].at[i];
            if (!split_sum_mul(product, &sides[1].at[j], splitter->arena))
                return false;
        }
    return true;
}

/* Splits a sum, a difference or a negation. */
static bool split_terms(split_sums_t *parts, const expr_t *expr, const splitter_t *splitter) {
    split_sums_t *last = ARENA_NEW(split_sums_t, 1, splitter->arena);
    parts->count = 0;
    if (expr->count == 2 && !split(parts, expr->args[0], splitter))
        return false;
    if (!split(last, expr->args[expr->count - 1], splitter) ||
        parts->count + last->count > MOST_SPLIT_SUMS)
        return false;
    for (int i = 0; i < last->count; i++) {
        if (expr->kind != EXPR_ADD)
            last->at[i].sign = -last->at[i].sign;
        parts->at[parts->count++] = last->at[i];
    }
    return true;
}

/* Whether it is (-1)^(a + b) or (-1)^(a - b), either of which is (-1)^a * (-1)^b. */
static bool is_sign_of_sum(const expr_t *expr) {
    return expr->kind == EXPR_POW && expr_is_minus_one(expr->args[0]) &&
           (expr->args[1]->kind == EXPR_ADD || expr->args[1]->kind == EXPR_SUB);
}

/* Takes a formula inside a sum as one factor, or as a product or quotient of several. */
static bool split_summand(split_sums_t *parts, const expr_t *expr, const splitter_t *splitter) {
    arena_t *arena = splitter->arena;
    const expr_t *const *args = expr->args;
    if (is_sign_of_sum(expr) && expr_mentions(expr, splitter->sum->variable))
        return split_product(parts, expr_binary(EXPR_POW, args[0], args[1]->args[0], arena),
                             expr_binary(EXPR_POW, args[0], args[1]->args[1], arena), splitter);
    if (expr->kind == EXPR_MUL)
        return split_product(parts, args[0], args[1], splitter);
    if (classify(parts, expr, splitter))
        return true;
    if (expr->kind != EXPR_DIV || args[0]->kind == EXPR_NUMBER)
        return false;
    return split_product(parts, args[0],
                         expr_binary(EXPR_DIV, expr_integer(1, arena), args[1], arena), splitter);
}

static bool split(split_sums_t *parts, const expr_t *expr, const splitter_t *splitter) {
    if (splitter->sum) {
        if (split_summand(parts, expr, splitter))
            return true;
    } else if (!formula_has_sum(expr)) {
        return set_one_part(parts, FACTOR_INDEX, expr, splitter);
    } else if (expr->kind == EXPR_SUM) {
        return !expr->endless &&
               split(parts, expr->args[2], &(splitter_t){splitter->axes, expr, splitter->arena});
    }
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB || expr->kind == EXPR_NEG)
        return split_terms(parts, expr, splitter);
    const expr_t *body = formula_unfold(expr, splitter->arena);
    return body && split(parts, body, splitter);
}

bool formula_split(split_sums_t *parts, const expr_t *formula, const axes_t *axes, arena_t *arena) {
    return split(parts, formula, &(splitter_t){axes, NULL, arena});
}
