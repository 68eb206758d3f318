#include "export/coq/quotients.h"

#include <flint/ulong_extras.h>

#include "base/limits.h"
#include "base/map.h"
#include "export/coq/residue.h"

enum { LARGEST_MODULUS = 5040, MOST_STEPS = 10000000 };

/* The variables in scope, innermost first. One that has no entry may have any value. */
typedef struct residue_scope {
    const struct residue_scope *outer;
    const variable_t *variable;
    residue_t residue;
    const definition_t *function; /* the def that a function parameter stands for, or NULL */
} residue_scope_t;

typedef struct {
    coq_scope_t *scope;
    map_t *callees;          /* the coq_definition_t of each name that was met */
    bool constants_only;     /* a quotient that has a variable raises no doubt */
    bool natural_factorials; /* the claim itself says that each factorial is of an integer */
    slong modulus;
    long steps;
    /* 0 while all is well. After a doubt, the factor by which a larger modulus may remove it, or 1
     * if none can. */
    slong doubt;
} survey_t;

/* A value that Coq computes in Z. If it has a doubt, it is one quotient that may not be exact, plus
 * integers: so it is an integer in the claims language just if that quotient is exact. */
typedef struct {
    residue_t residue;
    slong doubt;
} whole_t;

static void raise_doubt(survey_t *survey, slong doubt) {
    if (!survey->doubt)
        survey->doubt = doubt;
}

/* Counts a step, and says whether there is still no doubt. */
static bool goes_on(survey_t *survey) {
    if (++survey->steps > MOST_STEPS)
        survey->doubt = 1;
    return !survey->doubt;
}

static residue_scope_t assigned(const variable_t *variable, const residue_scope_t *assignment) {
    for (; assignment; assignment = assignment->outer)
        if (assignment->variable == variable)
            return *assignment;
    return (residue_scope_t){.residue = ANY_INTEGER};
}

static whole_t survey_whole(survey_t *survey, const expr_t *expr, const residue_scope_t *at);

/* For a place where only Coq needs an integer. */
static residue_t survey_exact(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    const whole_t value = survey_whole(survey, expr, at);
    raise_doubt(survey, value.doubt);
    return value.residue;
}

static whole_t survey_quotient(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    const residue_t dividend = survey_exact(survey, expr->args[0], at);
    const residue_t divisor = survey_exact(survey, expr->args[1], at);
    /* A quotient by 0 is undefined in the claim and in the statement alike. */
    const bool undefined = divisor.modulus == 0 && divisor.rest == 0;
    const bool constant = dividend.modulus == 0 && divisor.modulus == 0;
    if (undefined || (survey->constants_only && !constant))
        return (whole_t){ANY_INTEGER, 0};
    if (divisor.modulus != 0)
        return (whole_t){ANY_INTEGER, 1};
    const slong size = FLINT_ABS(divisor.rest);
    if (dividend.modulus % size == 0 && dividend.rest % size == 0)
        return (whole_t){residue_quotient(dividend, divisor.rest), 0};
    return (whole_t){ANY_INTEGER, size / (slong)n_gcd((ulong)size, (ulong)dividend.modulus)};
}

static residue_t survey_rounding(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    const expr_t *quotient = expr->args[0];
    if (quotient->kind != EXPR_DIV)
        return survey_exact(survey, quotient, at);
    const residue_t dividend = survey_exact(survey, quotient->args[0], at);
    const residue_t divisor = survey_exact(survey, quotient->args[1], at);
    if (divisor.modulus != 0 || divisor.rest == 0)
        return ANY_INTEGER;
    if (expr->kind == EXPR_FLOOR)
        return residue_quotient(dividend, divisor.rest);
    return residue_negated(residue_quotient(dividend, -divisor.rest));
}

static bool sign_satisfies(expr_kind_t comparison, slong difference) {
    if (difference < 0)
        return comparison == EXPR_NE || comparison == EXPR_LT || comparison == EXPR_LE;
    if (difference > 0)
        return comparison == EXPR_NE || comparison == EXPR_GT || comparison == EXPR_GE;
    return comparison == EXPR_EQ || comparison == EXPR_LE || comparison == EXPR_GE;
}

/* False only if the condition has the other truth value at all points with these residues. */
static bool may_be(survey_t *survey, const expr_t *condition, bool truth,
                   const residue_scope_t *at) {
    const expr_kind_t kind = condition->kind;
    if (kind == EXPR_NOT)
        return may_be(survey, condition->args[0], !truth, at);
    if (kind == EXPR_AND || kind == EXPR_OR) {
        const bool first = may_be(survey, condition->args[0], truth, at);
        const bool second = may_be(survey, condition->args[1], truth, at);
        const bool needs_both = kind == (truth ? EXPR_AND : EXPR_OR);
        return needs_both ? first && second : first || second;
    }
    const residue_t left = survey_exact(survey, condition->args[0], at);
    if (kind == EXPR_EVEN || kind == EXPR_ODD) {
        const bool parity_is_known = left.modulus % 2 == 0;
        const bool needs_even = kind == (truth ? EXPR_EVEN : EXPR_ODD);
        return !parity_is_known || (left.rest % 2 == 0) == needs_even;
    }
    const residue_t difference =
        residue_sum(left, residue_negated(survey_exact(survey, condition->args[1], at)));
    if (difference.modulus == 0)
        return sign_satisfies(kind, difference.rest) == truth;
    const bool needs_zero = kind == (truth ? EXPR_EQ : EXPR_NE);
    return !needs_zero || difference.rest == 0;
}

static whole_t survey_choice(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    if (!may_be(survey, expr->args[0], true, at))
        return survey_whole(survey, expr->args[2], at);
    const whole_t then = survey_whole(survey, expr->args[1], at);
    if (!may_be(survey, expr->args[0], false, at))
        return then;
    const whole_t otherwise = survey_whole(survey, expr->args[2], at);
    return (whole_t){residue_either(then.residue, otherwise.residue),
                     FLINT_MAX(then.doubt, otherwise.doubt)};
}

static whole_t survey_sum(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    const whole_t left = survey_whole(survey, expr->args[0], at);
    const whole_t right = survey_whole(survey, expr->args[1], at);
    const slong doubt = FLINT_MAX(left.doubt, right.doubt);
    /* Two fractions may add up to an integer. */
    if (left.doubt && right.doubt)
        raise_doubt(survey, doubt);
    const residue_t added = expr->kind == EXPR_ADD ? right.residue : residue_negated(right.residue);
    return (whole_t){residue_sum(left.residue, added), doubt};
}

static residue_t survey_binary(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    const residue_t left = survey_exact(survey, expr->args[0], at);
    const residue_t right = survey_exact(survey, expr->args[1], at);
    if (expr->kind == EXPR_MUL)
        return residue_product(left, right);
    if (expr->kind == EXPR_MIN || expr->kind == EXPR_MAX)
        return residue_either(left, right);
    residue_t power = {1, 0};
    for (slong factor = 0; factor < right.rest && goes_on(survey); factor++)
        power = residue_product(power, left);
    return power;
}

/* Follows a value that coq_integer prints. */
static whole_t survey_whole(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    if (!goes_on(survey))
        return (whole_t){ANY_INTEGER, 0};
    switch (expr->kind) {
    case EXPR_NUMBER:
        return (whole_t){residue_of(fmpq_numref(expr->number)), 0};
    case EXPR_VARIABLE:
        return (whole_t){assigned(expr->variable, at).residue, 0};
    case EXPR_NEG: {
        const whole_t operand = survey_whole(survey, expr->args[0], at);
        return (whole_t){residue_negated(operand.residue), operand.doubt};
    }
    case EXPR_ADD:
    case EXPR_SUB:
        return survey_sum(survey, expr, at);
    case EXPR_DIV:
        return survey_quotient(survey, expr, at);
    case EXPR_IF:
        return survey_choice(survey, expr, at);
    case EXPR_FLOOR:
    case EXPR_CEIL:
        return (whole_t){survey_rounding(survey, expr, at), 0};
    case EXPR_MUL:
    case EXPR_POW:
    case EXPR_MIN:
    case EXPR_MAX:
        return (whole_t){survey_binary(survey, expr, at), 0};
    default:
        return (whole_t){ANY_INTEGER, 1};
    }
}

static void survey_real(survey_t *survey, const expr_t *expr, const residue_scope_t *at);

/* In the argument of a factorial, each term that has no real variable must be an integer. */
static void survey_offsets(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    if (mentions_real(expr)) {
        for (int i = 0; i < expr->count; i++)
            survey_offsets(survey, expr->args[i], at);
    } else {
        survey_exact(survey, expr, at);
    }
}

static const coq_definition_t *written_as(const survey_t *survey, const definition_t *definition) {
    const coq_definition_t *written = map_get(survey->callees, definition->name);
    if (!written) {
        written = file_definition(survey->scope->file, definition);
        map_put(survey->callees, definition->name, written);
    }
    return written;
}

/* In Coq a function parameter takes integers, even if the def that it stands for takes reals. */
static void survey_call(survey_t *survey, const expr_t *call, const definition_t *callee,
                        const residue_scope_t *at) {
    residue_scope_t parameters[LIMIT_VARIABLES];
    const residue_scope_t *inner = NULL;
    for (int i = 0; i < call->count; i++) {
        const expr_t *argument = call->args[i];
        const sort_t sort =
            call->kind == EXPR_CALL ? written_as(survey, callee)->parameters[i].sort : SORT_INTEGER;
        parameters[i] = (residue_scope_t){inner, callee->parameters[i], ANY_INTEGER, NULL};
        inner = &parameters[i];
        if (argument->kind == EXPR_FUNCTION)
            parameters[i].function = argument->definition;
        else if (sort == SORT_FUNCTION)
            parameters[i].function = assigned(argument->variable, at).function;
        else if (sort == SORT_REAL)
            survey_real(survey, argument, at);
        else
            parameters[i].residue = survey_exact(survey, argument, at);
        /* A real parameter of a variant may end up in a factorial. */
        if (callee->parameters[i]->kind == VARIABLE_GENERIC)
            survey_offsets(survey, argument, at);
    }
    survey_real(survey, callee->body, inner);
}

static void survey_application(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    const definition_t *callee = assigned(expr->variable, at).function;
    if (callee)
        survey_call(survey, expr, callee, at);
    for (int i = 0; !callee && i < expr->count; i++)
        survey_whole(survey, expr->args[i], at);
}

static void survey_range(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    for (int i = 0; i < 2; i++)
        survey_whole(survey, expr->args[i], at);
    residue_scope_t index = {at, expr->variable, {0, survey->modulus}, NULL};
    for (; index.residue.rest < survey->modulus && goes_on(survey); index.residue.rest++)
        survey_real(survey, expr->args[2], &index);
}

static void survey_power(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    survey_real(survey, expr->args[0], at);
    const residue_t exponent = survey_exact(survey, expr->args[1], at);
    if (exponent.rest < 0 && mentions_operator(survey->scope, expr->args[0]))
        phrase_refuse(survey->scope, "it is not written as a polynomial in the operator");
}

/* Follows a value that coq_real prints. Where the claims language needs an integer too, a doubt is
 * dropped. */
static void survey_real(survey_t *survey, const expr_t *expr, const residue_scope_t *at) {
    if (!goes_on(survey))
        return;
    switch (expr->kind) {
    case EXPR_CALL:
        survey_call(survey, expr, expr->definition, at);
        break;
    case EXPR_APPLY:
        survey_application(survey, expr, at);
        break;
    case EXPR_SUM:
    case EXPR_PROD:
        survey_range(survey, expr, at);
        break;
    case EXPR_IF:
        if (may_be(survey, expr->args[0], true, at))
            survey_real(survey, expr->args[1], at);
        if (may_be(survey, expr->args[0], false, at))
            survey_real(survey, expr->args[2], at);
        break;
    case EXPR_POW:
        survey_power(survey, expr, at);
        break;
    case EXPR_FACTORIAL:
        if (survey->natural_factorials)
            survey_whole(survey, expr->args[0], at);
        else
            survey_offsets(survey, expr->args[0], at);
        break;
    case EXPR_POCH:
    case EXPR_BINOMIAL:
        survey_real(survey, expr->args[0], at);
        survey_whole(survey, expr->args[1], at);
        break;
    case EXPR_FLOOR:
    case EXPR_CEIL:
    case EXPR_MIN:
    case EXPR_MAX:
        survey_exact(survey, expr, at);
        break;
    default:
        for (int i = 0; i < expr->count; i++)
            survey_real(survey, expr->args[i], at);
    }
}

/* A call that has an operator is printed unfolded, and its arguments must be defined. This is a
 * tree with all those parts; its value is of no interest. */
static const expr_t *as_printed(const coq_scope_t *scope, const expr_t *expr) {
    if (!mentions_operator(scope, expr))
        return expr;
    const bool call = expr->kind == EXPR_CALL;
    expr_t *parts = call ? expr_new(EXPR_LIST, expr->count + 1, scope->arena)
                         : expr_copy_node(expr, scope->arena);
    for (int i = 0; i < expr->count; i++)
        parts->args[i] = as_printed(scope, expr->args[i]);
    if (call)
        parts->args[expr->count] = as_printed(scope, expr_unfold(expr, scope->arena));
    return parts;
}

/* Gives each residue in turn to the claim's integers, from number `next` on. */
static void survey_points(survey_t *survey, const claim_t *claim, const expr_t *statement, int next,
                          const residue_scope_t *at) {
    if (next == claim->variable_count) {
        if (!claim->domain || may_be(survey, claim->domain, true, at))
            survey_real(survey, statement, at);
        return;
    }
    const slong modulus = claim->variables[next]->kind == VARIABLE_INTEGER ? survey->modulus : 1;
    residue_scope_t value = {at, claim->variables[next], {0, modulus}, NULL};
    for (; value.residue.rest < modulus && goes_on(survey); value.residue.rest++)
        survey_points(survey, claim, statement, next + 1, &value);
}

static const char FRACTION[] = "a fraction may stand where only integers are exported";

void coq_check_claim_quotients(coq_scope_t *scope, const claim_t *claim) {
    if (scope->refusal)
        return;
    const expr_t *statement = as_printed(scope, claim->statement);
    survey_t survey = {scope, map_new(scope->arena), .modulus = 1,
                       .natural_factorials = statement->kind == EXPR_NATURAL_FACTORIALS};
    survey_points(&survey, claim, statement, 0, NULL);
    while (survey.doubt > 1 && survey.modulus * survey.doubt <= LARGEST_MODULUS) {
        survey.modulus *= survey.doubt;
        survey.doubt = 0;
        survey_points(&survey, claim, statement, 0, NULL);
    }
    if (survey.doubt)
        phrase_refuse(scope, FRACTION);
}

void coq_check_definition_quotients(coq_scope_t *scope, const definition_t *definition) {
    if (scope->refusal)
        return;
    survey_t survey = {scope, map_new(scope->arena), .constants_only = true, .modulus = 1};
    survey_real(&survey, definition->body, NULL);
    if (survey.doubt)
        phrase_refuse(scope, FRACTION);
}
