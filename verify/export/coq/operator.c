#include "export/coq/operator.h"

#include "export/coq/coq_term.h"
#include "formula/syntax.h"
#include "print/form.h"

bool mentions_operator(const coq_scope_t *scope, const expr_t *expr) {
    FOR_EACH (binding, scope->bindings)
        if (binding.sort == SORT_OPERATOR && expr_mentions(expr, binding.variable))
            return true;
    return false;
}

static const expr_t *reciprocal(const expr_t *expr, arena_t *arena) {
    return expr_binary(EXPR_DIV, expr_integer(1, arena), expr, arena);
}

static phrase_t print_vector(coq_scope_t *scope, const expr_t *expr, const void *vector) {
    return coq_vector(scope, expr, *(const phrase_t *)vector);
}

static phrase_t scaled(coq_scope_t *scope, const expr_t *scalar, phrase_t vector) {
    if (scalar->kind == EXPR_NUMBER && fmpq_is_one(scalar->number))
        return vector;
    return phrase(scope, BINDS_SCALE, "%s · %s",
                  phrase_within(scope, coq_real(scope, scalar), BINDS_POWER),
                  phrase_within(scope, vector, BINDS_SCALE));
}

static phrase_t iterated(coq_scope_t *scope, const expr_t *expr, phrase_t vector) {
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

phrase_t coq_vector(coq_scope_t *scope, const expr_t *expr, phrase_t vector) {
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

static phrase_t print_form(coq_scope_t *scope, const expr_t *form, const void *context) {
    const phrase_t *vectors = context;
    switch (form->kind) {
    case EXPR_CALL: {
        const phrase_t left = coq_vector(scope, form->args[0], vectors[0]);
        const phrase_t right = coq_vector(scope, form->args[1], vectors[1]);
        return same_text(left.text, right.text)
                   ? phrase(scope, BINDS_ATOM, "‖%s‖²", left.text)
                   : phrase(scope, BINDS_ATOM, "⟨%s, %s⟩", left.text, right.text);
    }
    case EXPR_NEG:
        return phrase(scope, BINDS_SIGN, "-%s",
                      phrase_within(scope, print_form(scope, form->args[0], vectors), BINDS_CALL));
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL: {
        const bool scaled = form->kind == EXPR_MUL;
        const phrase_t first =
            scaled ? coq_real(scope, form->args[0]) : print_form(scope, form->args[0], vectors);
        return phrase_infix(scope, first, SYNTAX[form->kind].text,
                            scaled ? BINDS_PRODUCT : BINDS_SUM,
                            print_form(scope, form->args[1], vectors));
    }
    case EXPR_SUM:
        return coq_range(scope, "sum", form, print_form, vectors);
    case EXPR_IF:
        return coq_choice(scope, form, print_form, vectors);
    default:
        return coq_real(scope, form); /* 0 */
    }
}

phrase_t coq_form(coq_scope_t *scope, const expr_t *expr, phrase_t left, phrase_t right) {
    const expr_t *form = form_in_inner_products(expr, scope->operators, false, scope->arena);
    return form ? print_form(scope, form, (const phrase_t[]){left, right})
                : phrase_refuse(scope, "a power, product or quotient has both operators in one "
                                       "factor, or it is too long when multiplied out");
}
