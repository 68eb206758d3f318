#include "exact/tail.h"

#include "base/limits.h"
#include "exact/trend.h"

enum { LARGEST_MODULUS = 60, TERMS_PAST_THE_LAST_CHANGE = 4, MOST_TERMS_TO_LOOK_AT = 256 };

/* All trends are kept until the walk ends, so this bounds its memory. */
enum { MOST_NODES = 20000, NODE_STEPS = 20 };

/* The first values of a recursive def are looked for down to this index. This many are taken one by
 * one, since a sum in the def's body is followed only if all its terms are defined. */
enum { LOWEST_FIRST_VALUE = -2, FIRST_VALUES = 4 };

/* An index that runs: that of the sum, or that of a sum or product in its term. */
typedef struct running_index {
    const struct running_index *outer;
    const variable_t *variable;
    trend_t trend;
} running_index_t;

/* A recursive def whose body is being followed. In that body, `self` stands for the def. */
typedef struct followed_def {
    const struct followed_def *outer;
    const variable_t *self;
    int descending;
    slong lowest; /* the induction is about the integers from this one on */
    /* In an induction, this lists a running index for each parameter, or NULL for one that is
     * constant. Otherwise it is NULL, and nothing is known of the def's calls of itself. */
    const running_index_t *const *parameters;
} followed_def_t;

typedef struct {
    const followed_def_t *defs; /* innermost first */
    const bindings_t *bindings; /* of all other variables */
    evaluator_t *evaluator;
    trend_context_t context;
    slong nodes;       /* followed so far */
    slong last_change; /* the latest index at which some part of the term settles */
} tail_walk_t;

static trend_t follow(tail_walk_t *walk, const expr_t *expr, const running_index_t *indices);

/* Whether the formula has a running index or a call of a followed def by itself. */
static bool may_vary(const tail_walk_t *walk, const expr_t *expr, const running_index_t *indices) {
    for (const followed_def_t *def = walk->defs; def; def = def->outer)
        if (expr_mentions(expr, def->self))
            return true;
    for (; indices; indices = indices->outer)
        if (expr_mentions(expr, indices->variable))
            return true;
    return false;
}

static trend_t follow_constant(tail_walk_t *walk, const expr_t *expr) {
    value_t value;
    value_init(&value);
    evaluate_with(&value, expr, walk->bindings, walk->evaluator);
    trend_t trend = trend_linear(&value, 0, &walk->context);
    if (value.kind == VALUE_FUNCTION)
        trend.defined = 0;
    value_clear(&value);
    return trend;
}

/* All that is known of an index that may have any value of its kind. */
static trend_t any_value_of(const variable_t *index) {
    trend_t trend = trend_unknown();
    trend.defined = 0;
    if (index->kind == VARIABLE_INTEGER)
        trend.integer = 0;
    return trend;
}

/* From which index on the formula is an integer >= 0. */
static slong natural_from(tail_walk_t *walk, const expr_t *expr, const running_index_t *indices) {
    const trend_t trend = follow(walk, expr, indices);
    const trend_t zero = trend_linear(&(value_t){.rational = {0, 1}}, 0, &walk->context);
    return FLINT_MAX(trend.integer, trend_apply(EXPR_GE, trend, zero, &walk->context).nonzero);
}

/* From which index on a def's call of itself is defined, by the hypothesis of the induction. */
static slong hypothesis_from(tail_walk_t *walk, const followed_def_t *def, const expr_t *call,
                             const running_index_t *indices) {
    if (!def->parameters)
        return TREND_NEVER;
    arena_t *arena = walk->context.arena;
    const expr_t *now = expr_variable(def->parameters[def->descending]->variable, arena);
    const expr_t *next = call->args[def->descending];
    const expr_t *gap = expr_offset(expr_binary(EXPR_SUB, now, next, arena), -1, arena);
    const expr_t *naturals[] = {now, gap, expr_offset(next, -def->lowest, arena)};
    slong from = 0;
    for (size_t i = 0; i < sizeof naturals / sizeof *naturals; i++) {
        const slong natural = natural_from(walk, naturals[i], indices);
        from = FLINT_MAX(from, natural);
    }
    for (int i = 0; i < call->count; i++) {
        if (!def->parameters[i])
            continue;
        const trend_t argument = follow(walk, call->args[i], indices);
        const bool must_be_integer = def->parameters[i]->variable->kind == VARIABLE_INTEGER;
        from = FLINT_MAX(from, must_be_integer ? argument.integer : argument.defined);
    }
    return from;
}

/* Follows the body of a recursive def at these arguments. Only `lowest` and `parameters` of `def`
 * need be set. */
static trend_t follow_body(tail_walk_t *walk, const definition_t *definition,
                           const expr_t *const *arguments, followed_def_t def,
                           const running_index_t *indices) {
    arena_t *arena = walk->context.arena;
    def.outer = walk->defs;
    def.self = variable_new(definition->name, VARIABLE_FUNCTION, arena);
    def.descending = definition->descending;
    const expr_t *body =
        expr_replace(definition->body, definition->self, expr_variable(def.self, arena), arena);
    body = expr_substitute(body, definition->parameter_count, definition->parameters, arguments,
                           arena);
    walk->defs = &def;
    const trend_t trend = follow(walk, body, indices);
    walk->defs = def.outer;
    return trend;
}

/* The step of the induction, for each m >= def.lowest in each residue class. The body is followed
 * as m grows, and then at each m that this leaves out. */
static bool step_holds(tail_walk_t *walk, const definition_t *definition,
                       const expr_t *const *arguments, followed_def_t def, running_index_t *m,
                       slong modulus) {
    for (slong start = def.lowest; start < def.lowest + modulus; start++) {
        const value_t later = {.rational = {start + modulus * FIRST_VALUES, 1}};
        m->trend = trend_linear(&later, modulus, &walk->context);
        const slong left_out = follow_body(walk, definition, arguments, def, m).defined;
        if (left_out > MOST_NODES)
            return false;
        for (slong j = 0; j < FIRST_VALUES + left_out; j++) {
            const value_t value = {.rational = {start + modulus * j, 1}};
            m->trend = trend_linear(&value, 0, &walk->context);
            if (follow_body(walk, definition, arguments, def, m).defined != 0)
                return false;
        }
    }
    return true;
}

/* An integer <= 0 from which on the def is shown to be defined; or 1 if there is none. */
static slong lowest_defined(tail_walk_t *walk, const definition_t *definition,
                            const expr_t *const *arguments,
                            const running_index_t *const *parameters, running_index_t *m) {
    const slong outer_modulus = walk->context.wanted_modulus;
    followed_def_t def = {.parameters = parameters};
    bool holds = false;
    for (slong lowest = 0; lowest >= LOWEST_FIRST_VALUE && !holds; lowest--) {
        def.lowest = lowest;
        walk->context.wanted_modulus = 1;
        holds = step_holds(walk, definition, arguments, def, m, 1);
        const slong modulus = walk->context.wanted_modulus;
        if (!holds && modulus > 1 && modulus <= LARGEST_MODULUS)
            holds = step_holds(walk, definition, arguments, def, m, modulus);
    }
    walk->context.wanted_modulus = outer_modulus;
    return holds ? def.lowest : 1;
}

/* Whether each call of the def by itself in the formula passes this parameter on as it is. */
static bool is_passed_on(const expr_t *expr, const definition_t *definition, int position) {
    if (expr->variable == definition->self &&
        (expr->args[position]->kind != EXPR_VARIABLE ||
         expr->args[position]->variable != definition->parameters[position]))
        return false;
    for (int i = 0; i < expr->count; i++)
        if (!is_passed_on(expr->args[i], definition, position))
            return false;
    return true;
}

/* From which index on a recursive call is defined. This is by strong induction on the parameter m
 * that the def counts down. Another one that is not constant is any integer, or else any value. */
static slong defined_by_induction(tail_walk_t *walk, const expr_t *call,
                                  const running_index_t *indices) {
    trend_context_t *context = &walk->context;
    const definition_t *definition = call->definition;
    slong from = 0;
    const running_index_t *parameters[LIMIT_VARIABLES] = {0};
    const expr_t *arguments[LIMIT_VARIABLES];
    running_index_t *own = ARENA_NEW(running_index_t, call->count, context->arena);
    running_index_t *m = &own[definition->descending];
    for (int i = 0; i < call->count; i++) {
        arguments[i] = call->args[i];
        if (&own[i] != m && !may_vary(walk, call->args[i], indices) &&
            is_passed_on(definition->body, definition, i))
            continue;
        const slong integer = follow(walk, call->args[i], indices).integer;
        const variable_kind_t kind = integer < TREND_NEVER ? VARIABLE_INTEGER : VARIABLE_PARAMETER;
        if (kind == VARIABLE_INTEGER)
            from = FLINT_MAX(from, integer);
        own[i].variable = variable_new(definition->parameters[i]->name, kind, context->arena);
        own[i].trend = any_value_of(own[i].variable);
        arguments[i] = expr_variable(own[i].variable, context->arena);
        parameters[i] = &own[i];
        if (&own[i] != m) {
            own[i].outer = m->outer;
            m->outer = &own[i];
        }
    }
    const slong lowest = lowest_defined(walk, definition, arguments, parameters, m);
    if (lowest > 0)
        return TREND_NEVER;
    const expr_t *height = expr_offset(call->args[definition->descending], -lowest, context->arena);
    const slong high_enough = natural_from(walk, height, indices);
    return FLINT_MAX(from, high_enough);
}

/* A recursive call may come to rest at first values. Otherwise it is only shown to be defined. */
static trend_t follow_recursive_call(tail_walk_t *walk, const expr_t *call,
                                     const running_index_t *indices) {
    const slong integer = follow(walk, call->args[call->definition->descending], indices).integer;
    trend_t trend = follow_body(walk, call->definition, call->args, (followed_def_t){0}, indices);
    if (trend.defined == TREND_NEVER && integer < TREND_NEVER)
        trend.defined = defined_by_induction(walk, call, indices);
    return trend_from(trend, integer);
}

/* A def is unfolded. Of a function variable it is only known that it is defined at integers. */
static trend_t follow_call(tail_walk_t *walk, const expr_t *call, const running_index_t *indices) {
    trend_t any_function = trend_unknown();
    for (const followed_def_t *def = walk->defs; def; def = def->outer) {
        if (call->variable == def->self) {
            any_function.defined = hypothesis_from(walk, def, call, indices);
            return any_function;
        }
    }
    slong defined = 0, integers = 0;
    for (int i = 0; i < call->count; i++) {
        const trend_t argument = follow(walk, call->args[i], indices);
        defined = FLINT_MAX(defined, argument.defined);
        integers = FLINT_MAX(integers, argument.integer);
    }
    expr_t *known = expr_copy_node(call, walk->context.arena);
    if (call->kind == EXPR_APPLY) {
        const value_t *function = bindings_look_up(walk->bindings, call->variable);
        if (function->kind != VALUE_FUNCTION) /* the sum is in a def that calls itself here */
            return trend_unknown();
        known->definition = function->definition;
    }
    if (known->definition && known->definition->self)
        return trend_from(follow_recursive_call(walk, known, indices), defined);
    if (known->definition)
        return trend_from(follow(walk, expr_unfold(known, walk->context.arena), indices), defined);
    any_function.defined = integers;
    return any_function;
}

/* The formula with these trends for the index of an inner range and for the index around it. Those
 * further out have any values. */
static trend_t follow_inside(tail_walk_t *walk, const expr_t *expr, const expr_t *range,
                             trend_t inner, trend_t around, const running_index_t *indices) {
    running_index_t own = {NULL, range->variable, inner};
    for (const running_index_t *index = indices; index; index = index->outer) {
        running_index_t *outer = ARENA_NEW(running_index_t, 1, walk->context.arena);
        *outer = (running_index_t){own.outer, index->variable,
                                   index == indices ? around : any_value_of(index->variable)};
        own.outer = outer;
    }
    return follow(walk, expr, &own);
}

/* The least value of an index, or NULL. Each index that is a polynomial here rises with j and d. */
static const value_t *least_value(trend_t index) {
    return index.polynomial == 0 ? index.coefficients : NULL;
}

/* The term of an inner range, whose index j runs from `first` on. The index k around it is
 * least + d. If that shows too little and the range ends at k + c, then k is j - c + d. */
static trend_t follow_inner_term(tail_walk_t *walk, const expr_t *range, const value_t *first,
                                 const value_t *least, const running_index_t *indices) {
    trend_context_t *context = &walk->context;
    const expr_t *term = range->args[2];
    const trend_t j = trend_linear(first, 1, context);
    const trend_t k = trend_with_slack(trend_linear(least, 0, context), 1, context);
    const trend_t any_term = follow_inside(walk, term, range, j, k, indices);
    if (any_term.defined == 0 && range->endless && any_term.zero == TREND_NEVER) {
        /* An inner sum to `inf` must end too, and it may do so only once j has passed k. */
        const trend_t past_k = trend_with_slack(trend_linear(least, 1, context), 1, context);
        const bool ends = follow_inside(walk, term, range, past_k, k, indices).zero < TREND_NEVER;
        return ends ? any_term : trend_unknown();
    }
    if (any_term.defined == 0 || range->endless)
        return any_term;
    const trend_t rising_k = trend_linear(least, 1, context);
    const trend_t last = follow_inside(walk, range->args[1], range, j, rising_k, indices);
    const trend_t c = trend_apply(EXPR_SUB, last, rising_k, context);
    if (c.polynomial != 0 || c.degree != 0)
        return trend_unknown();
    const trend_t k_from_j = trend_with_slack(trend_apply(EXPR_SUB, j, c, context), 1, context);
    return follow_inside(walk, term, range, j, k_from_j, indices);
}

/* Of an inner sum or product it is only shown that it is defined, or positive, or not 0. */
static trend_t follow_range(tail_walk_t *walk, const expr_t *range,
                            const running_index_t *indices) {
    const trend_t first = follow(walk, range->args[0], indices);
    const trend_t last = range->endless ? first : follow(walk, range->args[1], indices);
    const value_t *least = least_value(indices->trend);
    const bool has_one_start = !may_vary(walk, range->args[0], indices) && first.integer == 0;
    trend_t term = trend_unknown();
    if (least && has_one_start)
        term = follow_inner_term(walk, range, first.coefficients, least, indices);
    else if (!range->endless)
        term = follow_inside(walk, range->args[2], range, any_value_of(range->variable),
                             any_value_of(indices->variable), indices);
    trend_t result = trend_unknown();
    if (term.defined != 0)
        return result;
    result.defined = FLINT_MAX(first.integer, last.integer);
    const trend_t zero = trend_linear(&(value_t){.rational = {0, 1}}, 0, &walk->context);
    const slong positive_from = trend_apply(EXPR_GT, term, zero, &walk->context).nonzero;
    const bool is_positive = positive_from == 0;
    if (range->kind == EXPR_PROD && term.nonzero == 0)
        result.nonzero = result.defined;
    if (range->kind == EXPR_PROD && is_positive)
        result.positive = result.defined;
    if (range->kind == EXPR_SUM && is_positive)
        result.nonzero = result.positive =
            trend_apply(EXPR_GE, last, first, &walk->context).nonzero;
    return trend_from(result, result.defined);
}

static trend_t follow_node(tail_walk_t *walk, const expr_t *expr, const running_index_t *indices) {
    if (expr->kind == EXPR_VARIABLE) {
        while (indices->variable != expr->variable)
            indices = indices->outer;
        return indices->trend;
    }
    if (expr_is_call(expr) || expr->kind == EXPR_APPLY)
        return follow_call(walk, expr, indices);
    if (expr_binds(expr))
        return follow_range(walk, expr, indices);
    trend_t operands[3] = {trend_unknown(), trend_unknown(), trend_unknown()};
    for (int i = 0; i < expr->count; i++)
        operands[i] = follow(walk, expr->args[i], indices);
    if (expr->kind == EXPR_IF)
        return trend_if(operands[0], operands[1], operands[2]);
    return trend_apply(expr->kind, operands[0], operands[1], &walk->context);
}

/* The trend of the formula, given those of the indices that run, innermost first. */
static trend_t follow(tail_walk_t *walk, const expr_t *expr, const running_index_t *indices) {
    walk->nodes++;
    if (walk->nodes > MOST_NODES)
        return trend_unknown();
    if (!work_spend(walk->context.work, NODE_STEPS))
        return trend_unknown();
    if (!may_vary(walk, expr, indices))
        return follow_constant(walk, expr);
    const trend_t trend = follow_node(walk, expr, indices);
    const slong changes[] = {trend.zero, trend.nonzero, trend.polynomial};
    for (size_t i = 0; i < sizeof changes / sizeof *changes; i++)
        if (changes[i] < TREND_NEVER)
            walk->last_change = FLINT_MAX(walk->last_change, changes[i]);
    return trend;
}

/* From which j on the term is 0 at each index first + residue + modulus j. */
static slong zero_from(tail_walk_t *walk, const expr_t *sum, const value_t *first, slong modulus) {
    slong latest = 0;
    value_t start;
    value_init(&start);
    for (slong residue = 0; residue < modulus && latest < TREND_NEVER; residue++) {
        value_add(&start, first, &(value_t){.rational = {residue, 1}});
        const running_index_t index = {NULL, sum->variable,
                                       trend_linear(&start, modulus, &walk->context)};
        const slong zero = follow(walk, sum->args[2], &index).zero;
        latest = FLINT_MAX(latest, zero);
    }
    value_clear(&start);
    return latest;
}

bool tail_is_zero(slong *count, const expr_t *sum, const value_t *first, const bindings_t *bindings,
                  evaluator_t *evaluator) {
    tail_walk_t walk = {.bindings = bindings,
                        .evaluator = evaluator,
                        .context = {.arena = arena_new(),
                                    .work = &evaluator->work,
                                    .natural_factorials = evaluator->natural_factorials,
                                    .wanted_modulus = 1}};
    /* The indices are first taken together, then by the residue classes that a rule asks for. */
    slong modulus = 1;
    slong zero = zero_from(&walk, sum, first, modulus);
    while (zero == TREND_NEVER && walk.context.wanted_modulus > 1 &&
           modulus * walk.context.wanted_modulus <= LARGEST_MODULUS) {
        modulus *= walk.context.wanted_modulus;
        walk.context.wanted_modulus = 1;
        zero = zero_from(&walk, sum, first, modulus);
    }
    arena_free(walk.context.arena);
    if (zero < TREND_NEVER)
        *count = modulus * zero;
    else
        *count = FLINT_MIN(modulus * (walk.last_change + TERMS_PAST_THE_LAST_CHANGE),
                           MOST_TERMS_TO_LOOK_AT);
    return zero < TREND_NEVER;
}
