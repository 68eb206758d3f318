#include "export/coq/coq_term.h"

#include "formula/syntax.h"

enum { LARGEST_NAT = 1000 };

static const char NOT_INTEGER[] = "an index, a length or a condition is not built from integers";
static const char NOT_REAL[] = "a real variable stands where only integers are exported";

bool is_small_natural(const expr_t *expr) {
    return expr->kind == EXPR_NUMBER && fmpz_is_one(fmpq_denref(expr->number)) &&
           fmpq_sgn(expr->number) >= 0 && fmpq_cmp_si(expr->number, LARGEST_NAT) <= 0;
}

bool is_real_factorial(const expr_t *expr) {
    return expr->kind == EXPR_FACTORIAL && mentions_real(expr);
}

static phrase_t number(coq_scope_t *scope, const expr_t *expr) {
    text_t text = {0};
    text_add_fmpq(&text, expr->number);
    binds_t binds = BINDS_ATOM;
    if (!fmpz_is_one(fmpq_denref(expr->number)))
        binds = BINDS_PRODUCT;
    else if (fmpq_sgn(expr->number) < 0)
        binds = BINDS_SIGN;
    return (phrase_t){text_finish(&text, scope->arena), binds};
}

/* A parameter that is used as an integer anywhere is an integer. */
static phrase_t variable(coq_scope_t *scope, const expr_t *expr, sort_t wanted) {
    coq_binding_t *binding = scope_binding(scope, expr->variable);
    if (!binding || binding->sort == SORT_OPERATOR)
        return phrase_refuse(scope, "it is not written as a polynomial in the operator");
    if (expr->variable->kind == VARIABLE_PARAMETER && binding->sort < wanted)
        binding->sort = wanted;
    if (binding->sort < wanted)
        return phrase_refuse(scope, NOT_REAL);
    return (phrase_t){binding->name, BINDS_ATOM};
}

static phrase_t arithmetic(coq_scope_t *scope, const expr_t *expr,
                           phrase_t (*print)(coq_scope_t *, const expr_t *)) {
    const phrase_t left = print(scope, expr->args[0]);
    if (expr->kind == EXPR_NEG)
        return phrase(scope, BINDS_SIGN, "-%s", phrase_within(scope, left, BINDS_CALL));
    const bool additive = expr->kind == EXPR_ADD || expr->kind == EXPR_SUB;
    return phrase_infix(scope, left, SYNTAX[expr->kind].text, additive ? BINDS_SUM : BINDS_PRODUCT,
                        print(scope, expr->args[1]));
}

static phrase_t raised(coq_scope_t *scope, phrase_t base, const char *sign,
                       const expr_t *exponent) {
    return phrase(scope, BINDS_POWER, "%s %s %s", phrase_within(scope, base, BINDS_CALL), sign,
                  phrase_within(scope, coq_integer(scope, exponent), BINDS_ATOM));
}

static phrase_t applied(coq_scope_t *scope, const char *head, phrase_t argument) {
    return phrase(scope, BINDS_CALL, "%s %s", head, phrase_within(scope, argument, BINDS_ATOM));
}

phrase_t coq_choice(coq_scope_t *scope, const expr_t *expr, coq_printer_t print,
                    const void *context) {
    const phrase_t condition = phrase_in_integers(scope, coq_condition(scope, expr->args[0], true));
    const phrase_t then = print(scope, expr->args[1], context);
    return phrase(scope, BINDS_LOOSELY, "if %s then %s else %s", condition.text,
                  phrase_within(scope, then, BINDS_OR), print(scope, expr->args[2], context).text);
}

phrase_t coq_range(coq_scope_t *scope, const char *head, const expr_t *expr, coq_printer_t print,
                   const void *context) {
    if (expr->endless)
        return phrase_refuse(scope, "it has a sum to inf");
    for (int i = 0; i < 2; i++)
        head = applied(scope, head, coq_integer(scope, expr->args[i])).text;
    const char *index = scope_bind(scope, expr->variable, SORT_INTEGER)->name;
    const phrase_t term = print(scope, expr->args[2], context);
    scope_unbind(scope);
    return phrase(scope, BINDS_CALL, "%s (fun %s => %s)", head, index, term.text);
}

static phrase_t print_integer(coq_scope_t *scope, const expr_t *expr, const void *unused) {
    (void)unused;
    return coq_integer(scope, expr);
}

static phrase_t print_real(coq_scope_t *scope, const expr_t *expr, const void *unused) {
    (void)unused;
    return coq_real(scope, expr);
}

bool is_rounding(expr_kind_t kind) {
    return kind == EXPR_FLOOR || kind == EXPR_CEIL;
}

/* Whether it has a quotient other than a rounded one by a constant. In a condition, under a
 * rounding and in min or max, the claims language gives a fraction a meaning that Z lacks. */
static bool has_bare_quotient(const expr_t *expr, bool is_rounded) {
    if (expr->kind == EXPR_DIV) {
        const expr_t *divisor = expr->args[1];
        if (!is_rounded || divisor->kind != EXPR_NUMBER || expr_is_zero(divisor))
            return true;
    }
    for (int i = 0; i < expr->count; i++)
        if (has_bare_quotient(expr->args[i], is_rounding(expr->kind)))
            return true;
    return false;
}

/* Division in Z rounds down. */
static phrase_t rounded(coq_scope_t *scope, const expr_t *expr) {
    const expr_t *quotient = expr->args[0];
    if (quotient->kind != EXPR_DIV)
        return coq_integer(scope, quotient);
    if (expr->kind == EXPR_FLOOR)
        return arithmetic(scope, quotient, coq_integer);
    const expr_t *opposite =
        expr_binary(EXPR_DIV, expr_unary(EXPR_NEG, quotient->args[0], scope->arena),
                    quotient->args[1], scope->arena);
    return phrase(scope, BINDS_SIGN, "-(%s)", arithmetic(scope, opposite, coq_integer).text);
}

phrase_t coq_integer(coq_scope_t *scope, const expr_t *expr) {
    const bool takes_fractions =
        is_rounding(expr->kind) || expr->kind == EXPR_MIN || expr->kind == EXPR_MAX;
    if (takes_fractions && has_bare_quotient(expr, false))
        return phrase_refuse(scope, "floor, ceil, min or max has a quotient other than floor(a/2)");
    switch (expr->kind) {
    case EXPR_NUMBER:
        return fmpz_is_one(fmpq_denref(expr->number)) ? number(scope, expr)
                                                      : phrase_refuse(scope, NOT_INTEGER);
    case EXPR_VARIABLE:
        return variable(scope, expr, SORT_INTEGER);
    case EXPR_DIV:
        if (expr->args[0]->kind == EXPR_NUMBER && expr->args[1]->kind == EXPR_NUMBER)
            return phrase_refuse(scope, NOT_INTEGER);
        return arithmetic(scope, expr, coq_integer);
    case EXPR_NEG:
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
        return arithmetic(scope, expr, coq_integer);
    case EXPR_POW:
        return is_small_natural(expr->args[1])
                   ? raised(scope, coq_integer(scope, expr->args[0]), "^", expr->args[1])
                   : phrase_refuse(scope, NOT_INTEGER);
    case EXPR_FLOOR:
    case EXPR_CEIL:
        return rounded(scope, expr);
    case EXPR_MIN:
    case EXPR_MAX: {
        const phrase_t head = applied(scope, expr->kind == EXPR_MIN ? "Z.min" : "Z.max",
                                      coq_integer(scope, expr->args[0]));
        return applied(scope, head.text, coq_integer(scope, expr->args[1]));
    }
    case EXPR_IF:
        return coq_choice(scope, expr, print_integer, NULL);
    default:
        return phrase_refuse(scope, NOT_INTEGER);
    }
}

static const char *compared(coq_scope_t *scope, const expr_t *expr, binds_t loosest) {
    if (has_bare_quotient(expr, false))
        return phrase_refuse(scope, "a condition divides").text;
    return phrase_within(scope, coq_integer(scope, expr), loosest);
}

static bool is_rising(const expr_t *expr) {
    return expr->kind == EXPR_LT || expr->kind == EXPR_LE;
}

static phrase_t connective(coq_scope_t *scope, const expr_t *expr, bool boolean) {
    const bool both = expr->kind == EXPR_AND;
    const expr_t *second = expr->args[1];
    const phrase_t left = coq_condition(scope, expr->args[0], boolean);
    if (!boolean && expr_is_chain(expr) && is_rising(expr->args[0]) && is_rising(second))
        return phrase(scope, BINDS_COMPARISON, "%s %s %s", left.text, SYNTAX[second->kind].text,
                      compared(scope, second->args[1], BINDS_SUM));
    const phrase_t right = coq_condition(scope, second, boolean);
    if (boolean)
        return phrase_infix(scope, left, both ? "&&" : "||", both ? BINDS_PRODUCT : BINDS_SUM,
                            right);
    return phrase_infix(scope, left, both ? "/\\" : "\\/", both ? BINDS_AND : BINDS_OR, right);
}

phrase_t coq_condition(coq_scope_t *scope, const expr_t *expr, bool boolean) {
    if (expr->kind == EXPR_AND || expr->kind == EXPR_OR)
        return connective(scope, expr, boolean);
    if (expr->kind == EXPR_NOT) {
        const phrase_t inner = coq_condition(scope, expr->args[0], boolean);
        return boolean ? applied(scope, "negb", inner)
                       : phrase(scope, BINDS_NOT, "~ (%s)", inner.text);
    }
    if (!expr_is_comparison(expr))
        return phrase(scope, boolean ? BINDS_CALL : BINDS_COMPARISON, "Z.%s %s%s",
                      SYNTAX[expr->kind].text, compared(scope, expr->args[0], BINDS_ATOM),
                      boolean ? "" : " = true");
    const char *left = compared(scope, expr->args[0], BINDS_SUM);
    const char *right = compared(scope, expr->args[1], BINDS_SUM);
    if (expr->kind == EXPR_NE)
        return boolean ? phrase(scope, BINDS_CALL, "negb (%s =? %s)", left, right)
                       : phrase(scope, BINDS_COMPARISON, "%s <> %s", left, right);
    return phrase(scope, BINDS_COMPARISON, "%s %s%s %s", left, SYNTAX[expr->kind].text,
                  boolean ? "?" : "", right);
}

const coq_definition_t *coq_callee(coq_scope_t *scope, const expr_t *expr) {
    const coq_definition_t *callee = file_definition(scope->file, expr->definition);
    if (!callee->refusal)
        return callee;
    phrase_refuse(scope, arena_printf(scope->arena, "it uses the def %s", expr->definition->name));
    return NULL;
}

/* The name of the def or function variable that is called or passed, or else that of its
 * predicate, which is NULL if it is total. */
static const char *function_name(coq_scope_t *scope, const expr_t *expr, bool predicate) {
    if (expr->definition) {
        const coq_definition_t *callee = coq_callee(scope, expr);
        if (!callee)
            return "";
        return predicate ? callee->defined : callee->name;
    }
    const coq_binding_t *binding = scope_binding(scope, expr->variable);
    if (!binding)
        return "";
    return predicate ? binding->defined : binding->name;
}

/* A predicate takes the predicate of each function after it. */
static const char *with_function(coq_scope_t *scope, const char *head, const expr_t *function,
                                 int arity, bool predicate) {
    head = phrase(scope, BINDS_CALL, "%s %s", head, function_name(scope, function, false)).text;
    if (!predicate)
        return head;
    const char *defined = function_name(scope, function, true);
    if (defined)
        return phrase(scope, BINDS_CALL, "%s %s", head, defined).text;
    head = phrase(scope, BINDS_CALL, "%s (fun", head).text;
    for (int i = 0; i < arity; i++)
        head = phrase(scope, BINDS_CALL, "%s _", head).text;
    return phrase(scope, BINDS_CALL, "%s => True)", head).text;
}

static const char *real_factorial_name(coq_scope_t *scope) {
    scope->uses_factorial = true;
    return scope->factorial ? scope->factorial : phrase_refuse(scope, NOT_REAL).text;
}

phrase_t coq_call(coq_scope_t *scope, const expr_t *expr, bool predicate) {
    const char *text = function_name(scope, expr, predicate);
    if (scope->refusal)
        return (phrase_t){"", BINDS_ATOM};
    const coq_definition_t *callee = expr->definition ? coq_callee(scope, expr) : NULL;
    if (text && callee && callee->takes_factorial)
        text = phrase(scope, BINDS_CALL, "%s %s", text, real_factorial_name(scope)).text;
    for (int i = 0; text && i < expr->count; i++) {
        const expr_t *argument = expr->args[i];
        const coq_binding_t *parameter = callee ? &callee->parameters[i] : NULL;
        if (!parameter)
            text =
                applied(scope, text, phrase_in_integers(scope, coq_integer(scope, argument))).text;
        else if (parameter->sort == SORT_FUNCTION)
            text = with_function(scope, text, argument, parameter->variable->arity, predicate);
        else if (parameter->sort == SORT_REAL)
            text = applied(scope, text, coq_real(scope, argument)).text;
        else
            text = applied(scope, text, coq_integer(scope, argument)).text;
    }
    return (phrase_t){text, expr->count > 0 ? BINDS_CALL : BINDS_ATOM};
}

static phrase_t factorial_of(coq_scope_t *scope, const expr_t *argument) {
    if (mentions_real(argument))
        return applied(scope, real_factorial_name(scope), coq_real(scope, argument));
    return phrase(scope, BINDS_FACTORIAL, "%s!",
                  phrase_within(scope, coq_integer(scope, argument), BINDS_ATOM));
}

/* Real variables stay out of roots, so that each value is meromorphic in them. */
static phrase_t root(coq_scope_t *scope, const expr_t *expr) {
    const bool outer = scope->under_root;
    scope->under_root = true;
    const phrase_t square = coq_real(scope, expr->args[0]);
    scope->under_root = outer;
    return applied(scope, "sqrt", square);
}

phrase_t coq_real(coq_scope_t *scope, const expr_t *expr) {
    switch (expr->kind) {
    case EXPR_NUMBER:
        return number(scope, expr);
    case EXPR_VARIABLE:
        return variable(scope, expr, scope->under_root ? SORT_INTEGER : SORT_REAL);
    case EXPR_CALL:
    case EXPR_APPLY:
        return coq_call(scope, expr, false);
    case EXPR_NEG:
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
    case EXPR_DIV:
        return arithmetic(scope, expr, coq_real);
    case EXPR_POW:
        return raised(scope, coq_real(scope, expr->args[0]),
                      is_small_natural(expr->args[1]) ? "^" : "^Z", expr->args[1]);
    case EXPR_FACTORIAL:
        return factorial_of(scope, expr->args[0]);
    case EXPR_POCH:
    case EXPR_BINOMIAL: {
        const phrase_t head =
            applied(scope, SYNTAX[expr->kind].text, coq_real(scope, expr->args[0]));
        return applied(scope, head.text, coq_integer(scope, expr->args[1]));
    }
    case EXPR_SQRT:
        return root(scope, expr);
    case EXPR_SUM:
    case EXPR_PROD:
        return coq_range(scope, expr->kind == EXPR_SUM ? "sum" : "product", expr, print_real, NULL);
    case EXPR_IF:
        return coq_choice(scope, expr, print_real, NULL);
    case EXPR_FLOOR:
    case EXPR_CEIL:
    case EXPR_MIN:
    case EXPR_MAX:
        return applied(scope, "IZR", coq_integer(scope, expr));
    default:
        return phrase_refuse(scope, "it has an operation that is not given a meaning in Coq");
    }
}

phrase_t coq_real_alone(coq_scope_t *scope, const expr_t *expr) {
    const phrase_t value = coq_real(scope, expr);
    if (scope->refusal)
        return value;
    const bool is_integer_variable =
        expr->kind == EXPR_VARIABLE && scope_binding(scope, expr->variable)->sort != SORT_REAL;
    if (expr->kind == EXPR_IF || is_integer_variable)
        return phrase(scope, BINDS_ATOM, "(%s : R)", phrase_within(scope, value, BINDS_ATOM));
    return value;
}
