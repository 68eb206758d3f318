/* diff(e, x) becomes a call of a new def, whose body is the derivative by the rules of calculus. So
 * the core and the evaluator need no rule for it, and a value may later take the place of x. The
 * derivative of a recursive def is a recursive def too. */
#include "formula/parser.h"

#include "base/limits.h"

/* A derivative that is being made. The chain leads to those that wait for it. */
typedef struct deriver {
    const struct deriver *outer;
    parser_t *parser;
    location_t where; /* of the `diff` */
    definition_t *definition;
    const variable_t *variable;
} deriver_t;

/* The derivative of a formula. Here and below, NULL stands for a derivative that is 0. */
static const expr_t *derivative_of(const deriver_t *deriver, const expr_t *expr);

static const expr_t *derived_node(const deriver_t *deriver, expr_kind_t kind, const expr_t *left,
                                  const expr_t *right) {
    const expr_t *const operands[] = {left, right};
    return parser_node_of(deriver->parser, kind, right ? 2 : 1, operands, deriver->where);
}

static const expr_t *derived_sum(const deriver_t *deriver, expr_kind_t kind, const expr_t *left,
                                 const expr_t *right) {
    if (left && right)
        return derived_node(deriver, kind, left, right);
    if (right && kind == EXPR_SUB)
        return derived_node(deriver, EXPR_NEG, right, NULL);
    return left ? left : right;
}

/* The derivative times or over a formula. */
static const expr_t *derived_scaled(const deriver_t *deriver, const expr_t *derivative,
                                    expr_kind_t kind, const expr_t *factor) {
    if (!derivative)
        return NULL;
    if (kind == EXPR_MUL && derivative->kind == EXPR_NUMBER && fmpq_is_one(derivative->number))
        return factor;
    return derived_node(deriver, kind, derivative, factor);
}

static _Noreturn void refuse_place(const deriver_t *deriver, const char *place) {
    PARSE_FAIL(deriver->parser, deriver->where,
               "`diff` cannot follow its variable into %s; it takes the derivative through "
               "arithmetic, bases of powers, `poch`, `binomial`, `sqrt`, sums, products and defs",
               place);
}

static void require_constant(const deriver_t *deriver, const expr_t *expr, const char *place) {
    if (expr_mentions(expr, deriver->variable))
        refuse_place(deriver, place);
}

/* The exponent 0 is a case of its own, since u^(-1) need not be defined. */
static const expr_t *power_rule(const deriver_t *deriver, const expr_t *base,
                                const expr_t *exponent) {
    arena_t *arena = deriver->parser->arena;
    const expr_t *zero = expr_integer(0, arena);
    const expr_t *lowered = derived_node(deriver, EXPR_POW, base, expr_offset(exponent, -1, arena));
    const expr_t *slope = derived_node(deriver, EXPR_MUL, exponent, lowered);
    if (exponent->kind == EXPR_NUMBER)
        return expr_is_zero(exponent) ? zero : slope;
    return expr_if(derived_node(deriver, EXPR_EQ, exponent, zero), zero, slope, arena);
}

/* The derivative of poch(x, n) in x: each of its factors is left out in turn. */
static const expr_t *poch_rule(const deriver_t *deriver, const expr_t *x, const expr_t *n) {
    arena_t *arena = deriver->parser->arena;
    const variable_t *index = variable_new("j", VARIABLE_INTEGER, arena);
    const expr_t *j = expr_variable(index, arena);
    const expr_t *past = expr_offset(j, 1, arena);
    const expr_t *before = derived_node(deriver, EXPR_POCH, x, j);
    const expr_t *after = derived_node(deriver, EXPR_POCH, derived_node(deriver, EXPR_ADD, x, past),
                                       derived_node(deriver, EXPR_SUB, n, past));
    return expr_range(EXPR_SUM, index, expr_integer(0, arena), expr_offset(n, -1, arena),
                      derived_node(deriver, EXPR_MUL, before, after), arena);
}

static const expr_t *binomial_rule(const deriver_t *deriver, const expr_t *x, const expr_t *k) {
    arena_t *arena = deriver->parser->arena;
    const expr_t *zero = expr_integer(0, arena);
    const expr_t *lowest = expr_offset(derived_node(deriver, EXPR_SUB, x, k), 1, arena);
    const expr_t *slope = derived_node(deriver, EXPR_DIV, poch_rule(deriver, lowest, k),
                                       derived_node(deriver, EXPR_FACTORIAL, k, NULL));
    return expr_if(derived_node(deriver, EXPR_LT, k, zero), zero, slope, arena);
}

/* A power, Pochhammer symbol or binomial, whose second operand must be constant. */
static const expr_t *derivative_in_base(const deriver_t *deriver, const expr_t *expr) {
    const expr_t *base = expr->args[0], *other = expr->args[1];
    require_constant(deriver, other, expr->kind == EXPR_POW ? "an exponent" : "a length");
    const expr_t *inner = derivative_of(deriver, base);
    if (expr->kind == EXPR_POW)
        return derived_scaled(deriver, inner, EXPR_MUL, power_rule(deriver, base, other));
    if (expr->kind == EXPR_POCH)
        return derived_scaled(deriver, inner, EXPR_MUL, poch_rule(deriver, base, other));
    return derived_scaled(deriver, inner, EXPR_MUL, binomial_rule(deriver, base, other));
}

/* A formula without the variable that is 0 only where the term is, or NULL if none is seen. */
static const expr_t *constant_factor(const deriver_t *deriver, const expr_t *term) {
    arena_t *arena = deriver->parser->arena;
    const expr_kind_t kind = term->kind;
    if (!expr_mentions(term, deriver->variable))
        return term;
    if (kind == EXPR_CALL)
        return constant_factor(deriver, expr_unfold(term, arena));
    if (kind == EXPR_NEG || kind == EXPR_DIV)
        return constant_factor(deriver, term->args[0]);
    if (kind != EXPR_MUL && kind != EXPR_ADD && kind != EXPR_SUB && kind != EXPR_IF)
        return NULL;
    const expr_t *left = constant_factor(deriver, term->args[term->count - 2]);
    const expr_t *right = constant_factor(deriver, term->args[term->count - 1]);
    if (kind == EXPR_IF) {
        const expr_t *one = expr_integer(1, arena);
        return expr_if(term->args[0], left ? left : one, right ? right : one, arena);
    }
    if (kind == EXPR_MUL && left && right)
        return derived_node(deriver, EXPR_MUL, left, right);
    if (kind == EXPR_MUL)
        return left ? left : right;
    if (!left || !right)
        return NULL;
    /* Squares cannot cancel. */
    const expr_t *two = expr_integer(2, arena);
    return derived_node(deriver, EXPR_ADD, derived_node(deriver, EXPR_POW, left, two),
                        derived_node(deriver, EXPR_POW, right, two));
}

/* A series that ends at just one value of the variable may not be differentiated term by term. So
 * this adds 0 times a series without the variable, which is defined only if the series ends at all
 * its values. */
static const expr_t *derivative_of_series(const deriver_t *deriver, const expr_t *series,
                                          const expr_t *term) {
    arena_t *arena = deriver->parser->arena;
    const expr_t *factor = constant_factor(deriver, series->args[2]);
    if (!factor)
        refuse_place(deriver, "each factor that could end a sum to `inf`");
    expr_t *guard = expr_copy_node(series, arena);
    guard->args[1] = series_last_index(deriver->parser, series->variable, factor, deriver->where);
    guard->args[2] = factor;
    expr_t *sum = expr_copy_node(guard, arena);
    sum->args[2] = term;
    return derived_node(deriver, EXPR_ADD, sum,
                        derived_node(deriver, EXPR_MUL, expr_integer(0, arena), guard));
}

/* A sum goes term by term. In a product, each factor in turn gives way to its derivative. */
static const expr_t *derivative_of_range(const deriver_t *deriver, const expr_t *range) {
    arena_t *arena = deriver->parser->arena;
    require_constant(deriver, range->args[0], "a bound");
    if (!range->endless)
        require_constant(deriver, range->args[1], "a bound");
    const expr_t *term = derivative_of(deriver, range->args[2]);
    if (!term)
        return NULL;
    /* Nested products multiply the size at each level. */
    check_size(deriver->parser, term);
    if (range->endless)
        return derivative_of_series(deriver, range, term);
    if (range->kind == EXPR_PROD) {
        const expr_t *k = expr_variable(range->variable, arena);
        expr_t *before = expr_copy_node(expr_substitute(range, 0, NULL, NULL, arena), arena);
        expr_t *after = expr_copy_node(before, arena);
        before->args[1] = expr_offset(k, -1, arena);
        after->args[0] = expr_offset(k, 1, arena);
        term =
            derived_scaled(deriver, term, EXPR_MUL, derived_node(deriver, EXPR_MUL, before, after));
    }
    expr_t *sum = expr_copy_node(range, arena);
    sum->kind = EXPR_SUM;
    sum->args[2] = term;
    return sum;
}

static const expr_t *derivative_of_choice(const deriver_t *deriver, const expr_t *choice) {
    arena_t *arena = deriver->parser->arena;
    require_constant(deriver, choice->args[0], "a condition");
    const expr_t *then = derivative_of(deriver, choice->args[1]);
    const expr_t *otherwise = derivative_of(deriver, choice->args[2]);
    if (!then && !otherwise)
        return NULL;
    const expr_t *zero = expr_integer(0, arena);
    return expr_if(choice->args[0], then ? then : zero, otherwise ? otherwise : zero, arena);
}

static const definition_t *derived_definition(const deriver_t *outer, const definition_t *original,
                                              int position);

static bool is_derivative(const definition_t *definition, const definition_t *original,
                          int position) {
    return definition && definition->derivative_of == original &&
           definition->derivative_in == position;
}

/* The derivative of a recursive def in one parameter, at the arguments of its call. */
static const expr_t *partial_derivative(const deriver_t *deriver, const expr_t *call,
                                        int position) {
    parser_t *parser = deriver->parser;
    const definition_t *original = call->definition;
    definition_t *current = deriver->definition;
    if (position == original->descending)
        refuse_place(deriver, "the parameter that a recursive def counts down");
    if (!is_derivative(current, original, position)) {
        expr_t *other =
            expr_call(derived_definition(deriver, original, position), call->args, parser->arena);
        other->where = deriver->where;
        return other;
    }
    if (!current->self) {
        variable_t *self = ARENA_NEW(variable_t, 1, parser->arena);
        *self = *original->self;
        current->self = self;
    }
    expr_t *own = parser_node_of(parser, EXPR_APPLY, call->count, call->args, deriver->where);
    own->variable = current->self;
    return own;
}

static const expr_t *chain_rule(const deriver_t *deriver, const expr_t *call) {
    const expr_t *total = NULL;
    for (int i = 0; i < call->count; i++) {
        const expr_t *inner = derivative_of(deriver, call->args[i]);
        if (!inner)
            continue;
        const expr_t *partial = partial_derivative(deriver, call, i);
        total = derived_sum(deriver, EXPR_ADD, total,
                            derived_scaled(deriver, inner, EXPR_MUL, partial));
    }
    return total;
}

static const expr_t *derivative_of_arithmetic(const deriver_t *deriver, const expr_t *expr) {
    const expr_t *left = expr->args[0], *right = expr->args[1];
    if (expr->kind == EXPR_MUL && expr_is_zero(left))
        return NULL;
    const expr_t *left_slope = derivative_of(deriver, left);
    const expr_t *right_slope = derivative_of(deriver, right);
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB)
        return derived_sum(deriver, expr->kind, left_slope, right_slope);
    const expr_t *first = derived_scaled(deriver, left_slope, expr->kind, right);
    const expr_t *second = derived_scaled(deriver, right_slope, EXPR_MUL, left);
    if (expr->kind == EXPR_MUL)
        return derived_sum(deriver, EXPR_ADD, first, second);
    const expr_t *square = derived_node(deriver, EXPR_MUL, right, right);
    return derived_sum(deriver, EXPR_SUB, first, derived_scaled(deriver, second, EXPR_DIV, square));
}

static const expr_t *derivative_of(const deriver_t *deriver, const expr_t *expr) {
    arena_t *arena = deriver->parser->arena;
    switch (expr->kind) {
    case EXPR_VARIABLE:
        return expr->variable == deriver->variable ? expr_integer(1, arena) : NULL;
    case EXPR_CALL:
        if (!expr_mentions(expr, deriver->variable))
            return NULL;
        return derivative_of(deriver, expr_unfold(expr, arena));
    case EXPR_RECURSIVE_CALL:
        return chain_rule(deriver, expr);
    case EXPR_NEG:
        return derived_sum(deriver, EXPR_SUB, NULL, derivative_of(deriver, expr->args[0]));
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
    case EXPR_DIV:
        return derivative_of_arithmetic(deriver, expr);
    case EXPR_POW:
    case EXPR_POCH:
    case EXPR_BINOMIAL:
        return derivative_in_base(deriver, expr);
    case EXPR_SQRT:
        return derived_scaled(deriver, derivative_of(deriver, expr->args[0]), EXPR_DIV,
                              derived_node(deriver, EXPR_MUL, expr_integer(2, arena), expr));
    case EXPR_SUM:
    case EXPR_PROD:
        return derivative_of_range(deriver, expr);
    case EXPR_IF:
        return derivative_of_choice(deriver, expr);
    case EXPR_FACTORIAL:
        require_constant(deriver, expr, "a factorial");
        return NULL;
    case EXPR_APPLY:
        require_constant(deriver, expr, "a function variable");
        return NULL;
    default:
        require_constant(deriver, expr, "`floor`, `ceil`, `min` or `max`");
        return NULL;
    }
}

/* The def's body is the derivative plus 0 times the original, so that it is defined only where that
 * is. */
static const definition_t *derived_definition(const deriver_t *outer, const definition_t *original,
                                              int position) {
    parser_t *parser = outer->parser;
    arena_t *arena = parser->arena;
    FOR_EACH (known, parser->derivatives)
        if (is_derivative(known, original, position))
            return known;
    for (const deriver_t *waiting = outer; waiting; waiting = waiting->outer)
        if (is_derivative(waiting->definition, original, position))
            refuse_place(outer, "a recursive def that exchanges its arguments");
    definition_t *derived = ARENA_NEW(definition_t, 1, arena);
    *derived = (definition_t){.name = "diff",
                              .where = outer->where,
                              .index = -1,
                              .parameter_count = original->parameter_count,
                              .parameters = original->parameters,
                              .descending = original->descending,
                              .derivative_of = original,
                              .derivative_in = position};
    const expr_t *call = expr_general_call(original, arena);
    const deriver_t deriver = {outer, parser, outer->where, derived,
                               original->parameters[position]};
    const expr_t *slope = derivative_of(&deriver, expr_unfold(call, arena));
    derived->body = derived_sum(&deriver, EXPR_ADD, slope,
                                derived_node(&deriver, EXPR_MUL, expr_integer(0, arena), call));
    check_size(parser, derived->body);
    if (original->self)
        LIST_ADD(parser->derivatives, derived, parser->scratch);
    return derived;
}

/* The operand as a call of a new def, whose parameters are its variables, with x as the first. */
static const expr_t *as_call(parser_t *parser, const expr_t *operand, const variable_t *x,
                             location_t where) {
    arena_t *arena = parser->arena;
    LIST(const variable_t *) variables = {0};
    LIST_ADD(variables, x, parser->scratch);
    for (const local_t *local = parser->context.locals; local; local = local->outer)
        if (local->variable != x && expr_mentions(operand, local->variable))
            LIST_ADD(variables, local->variable, parser->scratch);
    if (variables.count > LIMIT_VARIABLES)
        PARSE_FAIL(parser, where, "over the limit of %d variables", LIMIT_VARIABLES);
    const variable_t **parameters = ARENA_NEW(const variable_t *, variables.count, arena);
    const expr_t *inside[LIMIT_VARIABLES], *outside[LIMIT_VARIABLES];
    FOR_EACH (variable, variables) {
        variable_t *parameter = ARENA_NEW(variable_t, 1, arena);
        *parameter = *variable;
        parameter->slot = variable_index;
        if (parameter->kind != VARIABLE_FUNCTION)
            parameter->kind = VARIABLE_PARAMETER;
        parameters[variable_index] = parameter;
        inside[variable_index] = expr_variable(parameter, arena);
        outside[variable_index] = expr_variable(variable, arena);
    }
    definition_t *definition = ARENA_NEW(definition_t, 1, arena);
    *definition = (definition_t){
        .name = "diff",
        .where = where,
        .index = -1,
        .parameter_count = variables.count,
        .parameters = parameters,
        .body = expr_substitute(operand, variables.count, variables.items, inside, arena)};
    return expr_call(definition, outside, arena);
}

/* The position of x in a recursive call, if x is one whole argument and in no other; or else -1. */
static int position_as_argument(const expr_t *operand, const variable_t *x) {
    int position = -1;
    for (int i = 0; operand->kind == EXPR_RECURSIVE_CALL && i < operand->count; i++) {
        if (!expr_mentions(operand->args[i], x))
            continue;
        if (position >= 0 || operand->args[i]->kind != EXPR_VARIABLE)
            return -1;
        position = i;
    }
    return position;
}

static const variable_t *parse_variable_of_diff(parser_t *parser) {
    static const char FORM[] = "; the form is diff(e, x), and a second derivative is "
                               "diff(diff(e, x), x)";
    if (!parser_accept(parser, ","))
        parser_expected(parser, "`,`", FORM);
    const token_t *name = parser->token;
    const variable_t *x = name->kind == TOKEN_NAME ? parser_local(parser, name->text) : NULL;
    if (!x || (x->kind != VARIABLE_SYMBOL && x->kind != VARIABLE_PARAMETER))
        parser_expected(parser, "a variable from `for symbol`, or a parameter of the def", FORM);
    parser->token++;
    if (!parser_accept(parser, ")"))
        parser_expected(parser, "`)`", FORM);
    return x;
}

const expr_t *parse_derivative(parser_t *parser) {
    context_t *context = &parser->context;
    const location_t where = parser->token++->where;
    parser_expect(parser, "(");
    parser->diff_used = true;
    /* A fact has no derivative, so none may stand in the operand. */
    const bool in_proof = context->in_proof;
    context->in_proof = false;
    const expr_t *operand = parse_value(parser);
    context->in_proof = in_proof;
    const variable_t *x = parse_variable_of_diff(parser);
    check_size(parser, operand);
    const variable_t *self = context->defining ? context->defining->self : NULL;
    if (self && expr_mentions(operand, self))
        PARSE_FAIL(parser, where,
                   "a def cannot take its own derivative; define `%s` by a recurrence without "
                   "`diff`, and state this one as a claim",
                   self->name);
    if (x->kind == VARIABLE_PARAMETER && !expr_mentions(operand, x))
        PARSE_FAIL(parser, where,
                   "this derivative is always 0, since a def is given values and not formulas in "
                   "`%s`; write the formula itself inside `diff`",
                   x->name);
    const deriver_t start = {.parser = parser, .where = where};
    const int position = position_as_argument(operand, x);
    if (position >= 0)
        return partial_derivative(&start, operand, position);
    const expr_t *call = as_call(parser, operand, x, where);
    expr_t *derivative =
        expr_call(derived_definition(&start, call->definition, 0), call->args, parser->arena);
    derivative->where = where;
    return derivative;
}
