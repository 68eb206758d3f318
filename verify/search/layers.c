#include "search/layers.h"

#include "base/limits.h"
#include "field/field.h"
#include "prove/linear.h"
#include "search/question.h"
#include "search/shape.h"

typedef struct {
    const element_t *form;
    expr_kind_t relation;
} seen_form_t;

typedef struct {
    claim_t rest; /* the claim on what the layers so far leave of its domain */
    field_t *field;
    LIST(seen_form_t) seen;
    layers_t layers;
} layering_t;

/* slope * (variable - root), where the slope is 1 or -1. */
typedef struct {
    const variable_t *variable;
    slong slope;
    const element_t *root;
} solved_form_t;

static bool has_integer_coefficients(field_t *field, const element_t *element) {
    return field_equal(field, field_denominator(field, element), field_integer(field, 1));
}

static const element_t *constant_part(field_t *field, const element_t *form) {
    for (int i = 0; i < field_size(field); i++)
        form = field_coefficient(field, form, i, 0);
    return form;
}

/* Scales a linear form so that one variable has the coefficient 1 or -1, and each other an integer.
 * The root's constant may be a fraction. False if there is no such variable. */
static bool solve_form(solved_form_t *solved, field_t *field, const element_t *form) {
    if (!field_number(field, field_denominator(field, form)))
        return false;
    for (int i = 0; i < field_size(field); i++)
        if (field_degree(field, form, i) > 1 ||
            !field_number(field, field_coefficient(field, form, i, 1)))
            return false;
    for (int i = 0; i < field_size(field); i++) {
        const element_t *slope = field_coefficient(field, form, i, 1);
        if (field_is_zero(field, slope))
            continue;
        const element_t *rest =
            field_apply(field, EXPR_DIV, field_coefficient(field, form, i, 0), slope);
        const element_t *root = field_apply(field, EXPR_SUB, field_integer(field, 0), rest);
        if (has_integer_coefficients(
                field, field_apply(field, EXPR_SUB, root, constant_part(field, root)))) {
            *solved = (solved_form_t){field_generator(field, i)->variable,
                                      fmpq_sgn(field_number(field, slope)), root};
            return true;
        }
    }
    return false;
}

/* The first integer at which the form is >= 0, or > 0, as the variable moves to make it grow. */
static const element_t *first_value_inside(field_t *field, const solved_form_t *form, bool strict) {
    arena_t *arena = field_arena(field);
    const element_t *constant = constant_part(field, form->root);
    fmpq *edge = arena_rationals(1, arena);
    /* For a rising form that is the ceiling of the root, or its floor plus 1. */
    fmpq_mul_si(edge, field_number(field, constant), strict ? form->slope : -form->slope);
    rational_floor(edge);
    if (strict)
        fmpq_add_si(edge, edge, 1);
    else
        fmpq_neg(edge, edge);
    fmpq_mul_si(edge, edge, form->slope);
    return field_apply(field, EXPR_ADD, field_apply(field, EXPR_SUB, form->root, constant),
                       field_read(field, expr_number(edge, arena)));
}

static bool rest_implies(layering_t *layering, const expr_t *comparison) {
    return question_charged(&layering->rest, comparison, field_arena(layering->field));
}

static void add_layer(layering_t *layering, const variable_t *variable, const expr_t *value) {
    LIST_ADD(layering->layers, ((layer_t){variable, value}), field_arena(layering->field));
}

static void narrow_rest(layering_t *layering, const expr_t *comparison) {
    layering->rest.domain =
        shape_both(layering->rest.domain, comparison, field_arena(layering->field));
}

static void exclude_root(layering_t *layering, const solved_form_t *form) {
    field_t *field = layering->field;
    arena_t *arena = field_arena(field);
    if (!has_integer_coefficients(field, form->root))
        return;
    const expr_t *root = field_write(field, form->root);
    const expr_t *avoids = expr_binary(EXPR_NE, expr_variable(form->variable, arena), root, arena);
    if (rest_implies(layering, avoids))
        return;
    add_layer(layering, form->variable, root);
    narrow_rest(layering, avoids);
}

/* The value this many steps outside the edge, and the comparison that the variable is no further
 * out. */
static const expr_t *value_outside(field_t *field, const solved_form_t *form, const element_t *edge,
                                   slong steps) {
    return field_write(
        field, field_apply(field, EXPR_SUB, edge, field_integer(field, form->slope * steps)));
}

static const expr_t *no_further_out(field_t *field, const solved_form_t *form,
                                    const element_t *edge, slong steps) {
    arena_t *arena = field_arena(field);
    return expr_binary(form->slope > 0 ? EXPR_GE : EXPR_LE, expr_variable(form->variable, arena),
                       value_outside(field, form, edge, steps), arena);
}

static void exclude_outside(layering_t *layering, const solved_form_t *form, bool strict) {
    field_t *field = layering->field;
    const element_t *edge = first_value_inside(field, form, strict);
    if (rest_implies(layering, no_further_out(field, form, edge, 0)) ||
        !rest_implies(layering, no_further_out(field, form, edge, LIMIT_PROOF_LAYERS)))
        return;
    slong steps = 0;
    do {
        steps++;
        add_layer(layering, form->variable, value_outside(field, form, edge, steps));
    } while (steps < LIMIT_PROOF_LAYERS &&
             !rest_implies(layering, no_further_out(field, form, edge, steps)));
    narrow_rest(layering, no_further_out(field, form, edge, 0));
}

/* Many comparisons of an unfolding say the same. */
static bool is_new_form(layering_t *layering, const element_t *form, expr_kind_t relation) {
    field_t *field = layering->field;
    FOR_EACH (seen, layering->seen)
        if (seen.relation == relation && field_equal(field, seen.form, form))
            return false;
    LIST_ADD(layering->seen, ((seen_form_t){form, relation}), field_arena(field));
    return true;
}

static void add_layers(layering_t *layering, const expr_t *condition) {
    field_t *field = layering->field;
    const expr_kind_t kind = condition->kind;
    if (kind == EXPR_AND) {
        add_layers(layering, condition->args[0]);
        add_layers(layering, condition->args[1]);
        return;
    }
    if (kind < EXPR_NE || kind > EXPR_GE)
        return;
    const int larger = kind == EXPR_LT || kind == EXPR_LE ? 1 : 0;
    const element_t *gap =
        field_read(field, expr_binary(EXPR_SUB, condition->args[larger],
                                      condition->args[1 - larger], field_arena(field)));
    solved_form_t form;
    if (!gap || !is_new_form(layering, gap, kind) || !solve_form(&form, field, gap))
        return;
    if (kind == EXPR_NE)
        exclude_root(layering, &form);
    else
        exclude_outside(layering, &form, kind == EXPR_LT || kind == EXPR_GT);
}

layers_t layers_where_failing(const claim_t *claim, const expr_t *conditions, arena_t *arena) {
    LIST(const expr_t *) integers = {0};
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind == VARIABLE_INTEGER)
            LIST_ADD(integers, expr_variable(claim->variables[i], arena), arena);
    layering_t layering = {.rest = *claim,
                           .field = field_new(integers.items, integers.count, arena)};
    if (conditions)
        add_layers(&layering, conditions);
    return layering.layers;
}
