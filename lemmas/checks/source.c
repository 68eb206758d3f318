#define NEED_MPOLY_Q
#include "checks/source.h"

#include "exact/symbolic.h"

enum { MAX_ARGUMENTS = 2, FORM_VARIABLES = 3, FORM_MAX_DEGREE = 1000 };

static void release_evaluator(void *evaluator) {
    evaluator_free(evaluator);
}

source_t *source_begin(check_result_t *result, const char *method, const check_context_t *context,
                       arena_t *arena) {
    source_t *source = ARENA_NEW(source_t, 1, arena);
    source->program = context->program;
    source->evaluator = evaluator_new();
    source->arena = arena;
    arena_defer(release_evaluator, source->evaluator, arena);
    result->method = method;
    result->message = source->fault.message;
    return source;
}

const char *source_name(const char *stem, const char *suffix, source_t *source) {
    return arena_printf(source->arena, "%s_%s", stem, suffix);
}

static const definition_t *find_definition(const char *name, int count, source_t *source) {
    const definition_t *definition = program_definition(source->program, name);
    if (definition && definition->parameter_count == count)
        return definition;
    location_t file = {.file = source->program->file};
    fault_set(&source->fault, definition ? definition->where : file,
              "the checker needs a def %s with %d parameters", name, count);
    return NULL;
}

bool source_value(value_t *result, const char *name, int count, const slong *arguments,
                  source_t *source) {
    const definition_t *definition = find_definition(name, count, source);
    if (!definition)
        return false;
    value_t values[MAX_ARGUMENTS];
    for (int i = 0; i < MAX_ARGUMENTS; i++) {
        value_init(values + i);
        value_set_si(values + i, i < count ? arguments[i] : 0);
    }
    evaluate_call(result, definition, values, source->evaluator);
    for (int i = 0; i < MAX_ARGUMENTS; i++)
        value_clear(values + i);
    if (!value_is_known(result))
        return value_explain(&source->fault, result);
    return true;
}

bool source_rational(fmpq_t result, const char *name, int count, const slong *arguments,
                     source_t *source) {
    const definition_t *definition = find_definition(name, count, source);
    if (!definition)
        return false;
    return evaluate_at_integers(result, definition, arguments, &source->fault, source->evaluator);
}

bool source_integer(slong *result, const char *name, int count, const slong *arguments, slong low,
                    slong high, source_t *source) {
    fmpq *number = arena_rationals(1, source->arena);
    if (!source_rational(number, name, count, arguments, source))
        return false;
    if (!fmpz_is_one(fmpq_denref(number)) || fmpz_cmp_si(fmpq_numref(number), low) < 0 ||
        fmpz_cmp_si(fmpq_numref(number), high) > 0)
        return fault_set(&source->fault, find_definition(name, count, source)->where,
                         "%s must be an integer from %ld to %ld", name, (long)low, (long)high);
    *result = fmpz_get_si(fmpq_numref(number));
    return true;
}

static void release_value(void *value) {
    value_clear(value);
}

value_t *source_matrix(const char *name, slong size, source_t *source) {
    value_t *matrix = ARENA_NEW(value_t, size * size, source->arena);
    for (slong i = 0; i < size * size; i++) {
        value_init(matrix + i);
        arena_defer(release_value, matrix + i, source->arena);
        if (!source_value(matrix + i, name, 2, (const slong[]){i / size + 1, i % size + 1}, source))
            return NULL;
    }
    return matrix;
}

bool source_polynomial(fmpq_poly_t result, const char *name, slong s, source_t *source) {
    fmpq *coefficient = arena_rationals(1, source->arena);
    fmpq_poly_zero(result);
    for (slong i = s; i >= 0; i--) {
        if (!source_rational(coefficient, name, 2, (const slong[]){s, i}, source))
            return false;
        fmpq_poly_set_coeff_fmpq(result, i, coefficient);
    }
    return true;
}

static void release_form(void *form) {
    fmpq_mat_clear(form);
}

/* NULL unless the function is a polynomial of moderate degree. */
static const fmpq_mat_struct *coefficient_matrix(const fmpz_mpoly_q_t function,
                                                 const fmpz_mpoly_ctx_t context, arena_t *arena) {
    const fmpz_mpoly_struct *top = fmpz_mpoly_q_numref(function);
    const fmpz_mpoly_struct *bottom = fmpz_mpoly_q_denref(function);
    if (!fmpz_mpoly_is_fmpz(bottom, context) || !fmpz_mpoly_degrees_fit_si(top, context))
        return NULL;
    slong powers[2];
    fmpz_mpoly_degrees_si(powers, top, context);
    slong degree = FLINT_MAX(FLINT_MAX(powers[0], powers[1]), 0);
    if (degree > FORM_MAX_DEGREE)
        return NULL;
    fmpq_mat_struct *form = ARENA_NEW(fmpq_mat_struct, 1, arena);
    fmpq_mat_init(form, degree + 1, degree + 1);
    arena_defer(release_form, form, arena);
    for (slong i = 0; i < fmpz_mpoly_length(top, context); i++) {
        fmpz_mpoly_get_term_exp_si(powers, top, i, context);
        fmpq *entry = fmpq_mat_entry(form, powers[0], powers[1]);
        fmpz_mpoly_get_term_coeff_fmpz(fmpq_numref(entry), top, i, context);
        fmpz_mpoly_get_fmpz(fmpq_denref(entry), bottom, context);
        fmpq_canonicalise(entry);
    }
    return form;
}

const fmpq_mat_struct *source_form(const expr_t *formula, const variable_t *const *variables,
                                   slong s, source_t *source) {
    fmpz_mpoly_ctx_t context;
    fmpz_mpoly_q_t function;
    fmpz_mpoly_ctx_init(context, 2, ORD_LEX);
    fmpz_mpoly_q_init(function, context);
    const fmpq_mat_struct *form = NULL;
    if (evaluate_symbolic(function, formula, FORM_VARIABLES, variables, 1, &s, &source->fault,
                          context)) {
        form = coefficient_matrix(function, context, source->arena);
        if (!form)
            fault_set(&source->fault, formula->where,
                      "at s = %ld this is not a polynomial of degree at most %d", (long)s,
                      FORM_MAX_DEGREE);
    }
    fmpz_mpoly_q_clear(function, context);
    fmpz_mpoly_ctx_clear(context);
    return form;
}

const fmpq_mat_struct *source_defined_form(const char *name, slong s, source_t *source) {
    const definition_t *definition = find_definition(name, FORM_VARIABLES, source);
    return definition ? source_form(definition->body, definition->parameters, s, source) : NULL;
}

static bool are_form_variables(const variable_t *s, const variable_t *x, const variable_t *y) {
    bool is_indeterminate = x->kind == VARIABLE_SYMBOL || x->kind == VARIABLE_OPERATOR;
    return s->kind == VARIABLE_INTEGER && is_indeterminate && y->kind == x->kind;
}

bool source_has_form_variables(const claim_t *claim, source_t *source) {
    if (claim->kind == CLAIM_FORMULA && claim->variable_count == FORM_VARIABLES &&
        are_form_variables(claim->variables[0], claim->variables[1], claim->variables[2]))
        return true;
    return fault_set(&source->fault, claim->where,
                     "the checker needs a formula in an integer and two symbols or operators");
}

bool source_admits(const claim_t *claim, slong s, source_t *source) {
    if (!claim->domain)
        return true;
    value_t value, holds;
    value_init(&value);
    value_init(&holds);
    value_set_si(&value, s);
    evaluate_expr(&holds, claim->domain, 1, claim->variables, &value, source->evaluator);
    bool admitted = value_is_zero(&holds) == ANSWER_NO;
    value_clear(&value);
    value_clear(&holds);
    return admitted;
}
