#include "sweep/tabulate.h"

#include "sweep/antidiagonal_sums.h"

static const expr_t *index_below(const expr_t *index, const expr_t *s, arena_t *arena) {
    return expr_binary(EXPR_AND, expr_binary(EXPR_LE, expr_integer(0, arena), index, arena),
                       expr_binary(EXPR_LT, index, s, arena), arena);
}

/* Sets the region to the square, and returns the call of the def at its points. */
static const expr_t *call_on_square(region_t *region, const definition_t *definition,
                                    arena_t *arena) {
    const variable_t *variables[AXES];
    expr_t *call = expr_new(EXPR_CALL, AXES, arena);
    call->definition = definition;
    for (int axis = 0; axis < AXES; axis++) {
        variables[axis] = variable_new(definition->parameters[axis]->name, VARIABLE_INTEGER, arena);
        call->args[axis] = expr_variable(variables[axis], arena);
    }
    const expr_t *domain =
        expr_binary(EXPR_AND, index_below(call->args[AXIS_ROW], call->args[AXIS_S], arena),
                    index_below(call->args[AXIS_ALONG], call->args[AXIS_S], arena), arena);
    return region_init(region, AXES, variables, domain) ? call : NULL;
}

const fmpq *tabulate_square(const definition_t *definition, slong s, arena_t *arena) {
    region_t *region = ARENA_NEW(region_t, 1, arena);
    split_sums_t *parts = ARENA_NEW(split_sums_t, 1, arena);
    const expr_t *call = call_on_square(region, definition, arena);
    if (!call || !formula_has_sum(call) || !formula_split(parts, call, &region->axes, arena))
        return NULL;
    effort_t effort = EFFORT_UNLIMITED;
    antidiagonal_t *antidiagonals[MOST_SPLIT_SUMS];
    fmpq *unit = arena_rationals(1, arena);
    for (int k = 0; k < parts->count; k++) {
        antidiagonal_plan_t *plan = ARENA_NEW(antidiagonal_plan_t, 1, arena);
        if (parts->at[k].factors[FACTOR_ROW] ||
            !antidiagonal_compile(plan, &parts->at[k], &region->axes, arena) ||
            !(antidiagonals[k] = antidiagonal_new(plan, region, s, &effort, arena)))
            return NULL;
        fmpq_gcd(unit, unit, antidiagonal_scale(antidiagonals[k]));
    }
    for (int k = 0; k < parts->count; k++)
        antidiagonal_set_unit(antidiagonals[k], unit);
    fmpq *values = arena_rationals((size_t)(s * s), arena);
    for (slong number = 0; number < s * s; number++) {
        for (int k = 0; k < parts->count; k++)
            antidiagonal_add(fmpq_numref(values + number), antidiagonals[k], number);
        fmpq_mul(values + number, values + number, unit);
    }
    return values;
}
