#include "export/coq/operator.h"

#include "export/coq/coq_term.h"
#include "export/coq/repeats.h"
#include "formula/syntax.h"
#include "print/form.h"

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
    const char *map = scope->tau_l;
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
        return phrase(scope, BINDS_CALL, "%s %s", scope->tau_l,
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
        /* This refuses the operator. */
        return coq_real(scope, expr);
    }
}

static phrase_t inner_product(coq_scope_t *scope, const expr_t *form, const phrase_t *vectors) {
    const char *left = coq_vector(scope, form->args[0], vectors[0]).text;
    const char *right = coq_vector(scope, form->args[1], vectors[1]).text;
    names_add(&scope->vectors, left, scope->arena);
    if (same_text(left, right))
        return phrase(scope, BINDS_ATOM, "‖%s‖²", left);
    names_add(&scope->vectors, right, scope->arena);
    return phrase(scope, BINDS_ATOM, "⟨%s, %s⟩", left, right);
}

static phrase_t print_form(coq_scope_t *scope, const expr_t *form, const void *vectors);

/* The vectors in the term of a sum may use its index, so their names must stand inside it. */
static phrase_t print_summand(coq_scope_t *scope, const expr_t *form, const void *vectors) {
    const int first = scope->vectors.count;
    const phrase_t plain = print_form(scope, form, vectors);
    const phrase_t named = coq_name_repeats(scope, plain, first);
    if (same_text(named.text, plain.text))
        return plain;
    return phrase(scope, named.binds, "\n%s", named.text);
}

/* Of a result of form_in_inner_products, at the two phrases in `vectors`. */
static phrase_t print_form(coq_scope_t *scope, const expr_t *form, const void *vectors) {
    switch (form->kind) {
    case EXPR_CALL:
        return inner_product(scope, form, vectors);
    case EXPR_NEG:
        return phrase(scope, BINDS_SIGN, "-%s",
                      phrase_within(scope, print_form(scope, form->args[0], vectors), BINDS_CALL));
    case EXPR_ADD:
    case EXPR_SUB: {
        const phrase_t left = print_form(scope, form->args[0], vectors);
        return phrase_infix(scope, left, SYNTAX[form->kind].text, BINDS_SUM,
                            print_form(scope, form->args[1], vectors));
    }
    case EXPR_MUL: {
        const phrase_t scalar = coq_real(scope, form->args[0]);
        return phrase_infix(scope, scalar, "*", BINDS_PRODUCT,
                            print_form(scope, form->args[1], vectors));
    }
    case EXPR_SUM:
        return coq_range(scope, "sum", form, print_summand, vectors);
    case EXPR_IF:
        return coq_choice(scope, form, print_form, vectors);
    default:
        /* The only other form is the number 0. */
        return coq_real(scope, form);
    }
}

phrase_t coq_form(coq_scope_t *scope, const expr_t *expr, phrase_t left, phrase_t right) {
    const expr_t *form = form_in_inner_products(expr, scope->operators, false, scope->arena);
    if (!form)
        return phrase_refuse(scope, "a power, product or quotient has both operators in one "
                                    "factor, or it is too long when multiplied out");
    return print_form(scope, form, (const phrase_t[]){left, right});
}
