#define NEED_MPOLY_Q
#include "exact/symbolic.h"

#include <stdlib.h>

#include "exact/evaluator.h"
#include "exact/ratfun_flint.h"
#include "exact/terms.h"

static bool value_expand(fmpz_mpoly_q_t result, const value_t *value, const expr_t *expr,
                         fault_t *fault, const fmpz_mpoly_ctx_t context) {
    if (value->kind >= VALUE_UNKNOWN)
        return value_explain(fault, value);
    if (value->kind == VALUE_RATIONAL)
        return ratfun_expand(result, &value->rational, NULL, context);
    const term_t *term = value->kind == VALUE_TERMS ? value->terms->items : NULL;
    if (!term || value->terms->count > 1 || term->atom_count > 0 || !fmpz_is_one(&term->radicand))
        return fault_set(fault, expr->where, "the value is not a rational function");
    if (!ratfun_expand(result, &term->scale, term->function, context))
        return fault_set(fault, expr->where, CAUSE_TOO_LARGE);
    return true;
}

bool evaluate_symbolic(fmpz_mpoly_q_t result, const expr_t *expr, int count,
                       const variable_t *const *variables, int integer_count, const slong *integers,
                       fault_t *fault, const fmpz_mpoly_ctx_t context) {
    evaluator_t *evaluator = evaluator_new();
    evaluator_set_ring(evaluator, (int)fmpz_mpoly_ctx_nvars(context));
    value_t *values = checked_calloc((size_t)count, sizeof(value_t));
    for (int i = 0; i < count; i++) {
        value_init(&values[i]);
        if (i < integer_count)
            value_set_si(&values[i], integers[i]);
        else
            terms_set_indeterminate(&values[i], variables[i]->name, evaluator->ring);
    }
    value_t value;
    value_init(&value);
    evaluate_expr(&value, expr, count, variables, values, evaluator);
    bool expanded = value_expand(result, &value, expr, fault, context);
    value_clear(&value);
    for (int i = 0; i < count; i++)
        value_clear(&values[i]);
    free(values);
    evaluator_free(evaluator);
    return expanded;
}
