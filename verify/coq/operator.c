#include "coq/operator.h"

#include "coq/value.h"

typedef enum { ON_NEITHER, ON_LEFT, ON_RIGHT, ON_BOTH } sides_t;

static sides_t sides_of(const scope_t *scope, const expr_t *expr) {
    unsigned sides = ON_NEITHER, side = ON_LEFT;
    FOR_EACH (binding, scope->bindings)
        if (binding.sort == SORT_OPERATOR) {
            sides |= expr_mentions(expr, binding.variable) ? side : ON_NEITHER;
            side = ON_RIGHT;
        }
    return (sides_t)sides;
}

bool mentions_operator(const scope_t *scope, const expr_t *expr) {
    return sides_of(scope, expr) != ON_NEITHER;
}

static const expr_t *reciprocal(const expr_t *expr, arena_t *arena) {
    return expr_binary(EXPR_DIV, expr_integer(1, arena), expr, arena);
}

static phrase_t print_vector(scope_t *scope, const expr_t *expr, const void *vector) {
    return coq_vector(scope, expr, *(const phrase_t *)vector);
}

static phrase_t scaled(scope_t *scope, const expr_t *scalar, phrase_t vector) {
    if (scalar->kind == EXPR_NUMBER && fmpq_is_one(scalar->number))
        return vector;
    return phrase(scope, BINDS_SCALE, "%s · %s",
                  phrase_within(scope, coq_real(scope, scalar), BINDS_POWER),
                  phrase_within(scope, vector, BINDS_SCALE));
}

static phrase_t iterated(scope_t *scope, const expr_t *expr, phrase_t vector) {
    const char *map = scope->operator;
    if (expr->args[0]->kind != EXPR_VARIABLE) {
        const variable_t *argument = variable_new("u", VARIABLE_FUNCTION, scope->arena);
        const phrase_t name = {scope_bind(scope, argument, SORT_FUNCTION)->name, BINDS_ATOM};
        map = phrase(scope, BINDS_ATOM, "(fun %s => %s)", name.text,
                     coq_vector(scope, expr->args[0], name).text)
                  .text;
        scope_unbind(scope);
    }
    return phrase(scope, BINDS_CALL, "power %s %s %s", map,
                  phrase_within(scope, coq_integer(scope, expr->args[1]), BINDS_ATOM),
                  phrase_within(scope, vector, BINDS_ATOM));
}

phrase_t coq_vector(scope_t *scope, const expr_t *expr, phrase_t vector) {
    if (scope->refusal)
        return vector;
    if (!mentions_operator(scope, expr))
        return scaled(scope, expr, vector);
    switch (expr->kind) {
    case EXPR_VARIABLE:
        return phrase(scope, BINDS_CALL, "%s %s", scope->operator,
                      phrase_within(scope, vector, BINDS_ATOM));
    case EXPR_CALL:
        return coq_vector(scope, expr_unfold(expr, scope->arena), vector);
    case EXPR_NEG:
        return scaled(scope, expr_integer(-1, scope->arena),
                      coq_vector(scope, expr->args[0], vector));
    case EXPR_ADD:
    case EXPR_SUB: {
        const phrase_t left = coq_vector(scope, expr->args[0], vector);
        return phrase_infix(scope, left, expr->kind == EXPR_ADD ? "⊕" : "⊖", BINDS_SUM,
                            coq_vector(scope, expr->args[1], vector));
    }
    case EXPR_MUL:
        return coq_vector(scope, expr->args[0], coq_vector(scope, expr->args[1], vector));
    case EXPR_DIV:
        return scaled(scope, reciprocal(expr->args[1], scope->arena),
                      coq_vector(scope, expr->args[0], vector));
    case EXPR_POW:
        return iterated(scope, expr, vector);
    case EXPR_SUM:
        return coq_range(scope, "vector_sum", expr, print_vector, &vector);
    case EXPR_IF:
        return coq_choice(scope, expr, print_vector, &vector);
    default:
        return coq_real(scope, expr); /* which refuses the operator */
    }
}

/* A product, as one product for each of the sides_t; NULL stands for 1. The last factor that acts
 * on both sides is kept apart, to be multiplied out. */
typedef struct {
    const expr_t *on[ON_BOTH + 1], *last;
    phrase_t left, right;
} factors_t;

static const expr_t *times(const expr_t *left, const expr_t *right, arena_t *arena) {
    return !left ? right : !right ? left : expr_binary(EXPR_MUL, left, right, arena);
}

static void add_factors(factors_t *factors, scope_t *scope, const expr_t *expr) {
    arena_t *arena = scope->arena;
    const sides_t sides = sides_of(scope, expr);
    const expr_t *first = expr->count > 0 ? expr->args[0] : expr;
    if (sides != ON_BOTH) {
        factors->on[sides] = times(factors->on[sides], expr, arena);
    } else if (expr->kind == EXPR_CALL) {
        add_factors(factors, scope, expr_unfold(expr, arena));
    } else if (expr->kind == EXPR_NEG) {
        add_factors(factors, scope, times(expr_integer(-1, arena), first, arena));
    } else if (expr->kind == EXPR_MUL) {
        add_factors(factors, scope, first);
        add_factors(factors, scope, expr->args[1]);
    } else if (expr->kind == EXPR_DIV && !mentions_operator(scope, expr->args[1])) {
        add_factors(factors, scope, times(first, reciprocal(expr->args[1], arena), arena));
    } else if (expr->kind == EXPR_POW && first->kind == EXPR_MUL) {
        for (int i = 0; i < 2; i++)
            add_factors(factors, scope,
                        expr_binary(EXPR_POW, first->args[i], expr->args[1], arena));
    } else {
        factors->on[ON_BOTH] = times(factors->on[ON_BOTH], factors->last, arena);
        factors->last = expr;
    }
}

static phrase_t print_form(scope_t *scope, const expr_t *term, const void *context) {
    const factors_t *factors = context;
    return coq_form(scope, times(factors->on[ON_BOTH], term, scope->arena), factors->left,
                    factors->right);
}

static phrase_t multiplied_out(scope_t *scope, const factors_t *factors) {
    const expr_t *last = factors->last;
    if (!last && same_text(factors->left.text, factors->right.text))
        return phrase(scope, BINDS_ATOM, "‖%s‖²", factors->left.text);
    if (!last)
        return phrase(scope, BINDS_ATOM, "⟨%s, %s⟩", factors->left.text, factors->right.text);
    if (last->kind == EXPR_SUM)
        return coq_range(scope, "sum", last, print_form, factors);
    if (last->kind == EXPR_IF)
        return coq_choice(scope, last, print_form, factors);
    if (last->kind != EXPR_ADD && last->kind != EXPR_SUB)
        return phrase_refuse(scope,
                             "a power, product or quotient has both operators in one factor");
    const phrase_t first = print_form(scope, last->args[0], factors);
    return phrase_infix(scope, first, last->kind == EXPR_ADD ? "+" : "-", BINDS_SUM,
                        print_form(scope, last->args[1], factors));
}

phrase_t coq_form(scope_t *scope, const expr_t *expr, phrase_t left, phrase_t right) {
    if (scope->refusal || (expr->kind == EXPR_NUMBER && fmpq_is_zero(expr->number)))
        return (phrase_t){"0", BINDS_ATOM};
    if (expr->kind == EXPR_NEG)
        return phrase(
            scope, BINDS_SIGN, "-%s",
            phrase_within(scope, coq_form(scope, expr->args[0], left, right), BINDS_CALL));
    factors_t factors = {0};
    add_factors(&factors, scope, expr);
    factors.left = factors.on[ON_LEFT] ? coq_vector(scope, factors.on[ON_LEFT], left) : left;
    factors.right = factors.on[ON_RIGHT] ? coq_vector(scope, factors.on[ON_RIGHT], right) : right;
    const phrase_t form = multiplied_out(scope, &factors);
    const expr_t *scalar = factors.on[ON_NEITHER];
    return scalar ? phrase_infix(scope, coq_real(scope, scalar), "*", BINDS_PRODUCT, form) : form;
}
