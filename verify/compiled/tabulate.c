#include "compiled/tabulate.h"

#include "compiled/direct.h"
#include "compiled/split_sum.h"

static const expr_t *index_below(const expr_t *index, const expr_t *s, arena_t *arena) {
    return expr_binary(EXPR_AND, expr_binary(EXPR_LE, expr_integer(0, arena), index, arena),
                       expr_binary(EXPR_LT, index, s, arena), arena);
}

/* Sets the region to the square, and returns the call of the def at its points. */
static const expr_t *call_on_square(region_t *region, const definition_t *definition,
                                    arena_t *arena) {
    const variable_t *variables[AXES];
    const expr_t *arguments[AXES];
    for (int axis = 0; axis < AXES; axis++) {
        variables[axis] = variable_new(definition->parameters[axis]->name, VARIABLE_INTEGER, arena);
        arguments[axis] = expr_variable(variables[axis], arena);
    }
    const expr_t *call = expr_call(definition, arguments, arena);
    const expr_t *domain =
        expr_binary(EXPR_AND, index_below(call->args[AXIS_ROW], call->args[AXIS_S], arena),
                    index_below(call->args[AXIS_ALONG], call->args[AXIS_S], arena), arena);
    return region_init(region, AXES, variables, domain) ? call : NULL;
}

const fmpq *tabulate_square(const definition_t *definition, slong s, arena_t *arena) {
    region_t *region = ARENA_NEW(region_t, 1, arena);
    const expr_t *call = call_on_square(region, definition, arena);
    if (!call || !formula_has_sum(call))
        return NULL;
    const direct_t *plan = direct_compile(call, &region->axes, arena);
    return plan ? direct_values(plan, region, s, arena) : NULL;
}
