#include "export/coq/coq_term.h"

#include "formula/syntax.h"

enum { LARGEST_NAT = 1000 };

static const char NOT_INTEGER[] = "an index, a length or a condition is not built from integers";

bool is_small_natural(const expr_t *expr) {
    return expr->kind == EXPR_NUMBER && fmpz_is_one(fmpq_denref(expr->number)) &&
           fmpq_sgn(expr->number) >= 0 && fmpq_cmp_si(expr->number, LARGEST_NAT) <= 0;
}

static phrase_t number(coq_scope_t *scope, const expr_t *expr) {
    text_t text = {0};
    text_add_fmpq(&text, expr->number);
    const binds_t binds = !fmpz_is_one(fmpq_denref(expr->number)) ? BINDS_PRODUCT
                          : fmpq_sgn(expr->number) < 0            ? BINDS_SIGN
                                                                  : BINDS_ATOM;
    return (phrase_t){text_finish(&text, scope->arena), binds};
}

/* A parameter that is used as an integer anywhere is one; the coercion makes it a real elsewhere.
 */
static phrase_t variable(coq_scope_t *scope, const expr_t *expr, sort_t wanted) {
    coq_binding_t *binding = scope_binding(scope, expr->variable);
    if (!binding || binding->sort == SORT_OPERATOR)
        return phrase_refuse(scope, "it is not written as a polynomial in the operator");
    if (expr->variable->kind == VARIABLE_PARAMETER && binding->sort < wanted)
        binding->sort = wanted;
    if (binding->sort < wanted)
        return phrase_refuse(scope, "a real variable stands where only integers are exported");
    return (phrase_t){binding->name, BINDS_ATOM};
}

static phrase_t arithmetic(coq_scope_t *scope, const expr_t *expr,
                           phrase_t (*print)(coq_scope_t *, const expr_t *)) {
    const phrase_t left = print(scope, expr->args[0]);
    if (expr->kind == EXPR_NEG)
        return phrase(scope, BINDS_SIGN, "-%s", phrase_within(scope, left, BINDS_CALL));
    return phrase_infix(scope, left, SYNTAX[expr->kind].text,
                        expr->kind <= EXPR_SUB ? BINDS_SUM : BINDS_PRODUCT,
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

/* A quotient that may not be exact has a meaning in a condition, under a rounding and in min or
 * max, where the claims language does not ask for an integer. */
static bool may_be_undefined(const expr_t *expr, bool is_rounded) {
    if (expr->kind == EXPR_DIV &&
        !(is_rounded && expr->args[1]->kind == EXPR_NUMBER && !fmpq_is_zero(expr->args[1]->number)))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (may_be_undefined(expr->args[i], expr->kind == EXPR_FLOOR || expr->kind == EXPR_CEIL))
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
    if (expr->kind >= EXPR_FLOOR && expr->kind <= EXPR_MAX && may_be_undefined(expr, false))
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
    if (may_be_undefined(expr, false))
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

/* A predicate takes the predicate of each function after it. */
static const char *with_function(coq_scope_t *scope, const char *head, const expr_t *function,
                                 int arity, bool predicate) {
    const coq_definition_t *callee = function->definition ? coq_callee(scope, function) : NULL;
    const coq_binding_t *binding = scope_binding(scope, function->variable);
    if (!callee && !binding)
        return "";
    const char *name = callee ? callee->name : binding->name;
    const char *defined = callee ? callee->defined : binding->defined;
    if (!predicate || defined)
        return phrase(scope, BINDS_CALL, "%s %s%s%s", head, name, predicate ? " " : "",
                      predicate ? defined : "")
            .text;
    head = phrase(scope, BINDS_CALL, "%s %s (fun", head, name).text;
    for (int i = 0; i < arity; i++)
        head = phrase(scope, BINDS_CALL, "%s _", head).text;
    return phrase(scope, BINDS_CALL, "%s => True)", head).text;
}

phrase_t coq_call(coq_scope_t *scope, const expr_t *expr, bool predicate) {
    const coq_definition_t *callee = expr->definition ? coq_callee(scope, expr) : NULL;
    const coq_binding_t *binding = scope_binding(scope, expr->variable);
    if (!callee && !binding)
        return (phrase_t){"", BINDS_ATOM};
    const char *text = callee ? (predicate ? callee->defined : callee->name)
                              : (predicate ? binding->defined : binding->name);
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

/* Real variables stay out of roots, so that each value is a rational function of them. */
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
        return phrase(scope, BINDS_FACTORIAL, "%s!",
                      phrase_within(scope, coq_integer(scope, expr->args[0]), BINDS_ATOM));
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
    const bool untyped =
        expr->kind == EXPR_IF || (expr->kind == EXPR_VARIABLE && !scope->refusal &&
                                  scope_binding(scope, expr->variable)->sort != SORT_REAL);
    return untyped ? phrase(scope, BINDS_ATOM, "(%s : R)", phrase_within(scope, value, BINDS_ATOM))
                   : value;
}
