#include "export/gp/gp_formula.h"

#include <ctype.h>
#include <string.h>

#include "base/limits.h"
#include "formula/syntax.h"
#include "print/derivative_operand.h"
#include "print/naming.h"

const char GP_ARITHMETIC[] =
    "\\\\ Values are exact rationals, except that an irrational root or Gamma value has 300 "
    "digits.\n"
    "\\\\ An undefined value raises e_USER, or e_INV for a division by zero.\n"
    "default(realprecision, 300);\n"
    "tolerance = 10^-200;\n"
    "only_naturals = 0;\n"
    "undefined(cause) = error(cause);\n"
    "at_point(x) = while(type(x = simplify(x)) == \"t_SER\", x = polcoef(x, 0)); x;\n"
    "is_integer(x) = type(x) == \"t_INT\";\n"
    "near_integer(x) = type(x) == \"t_REAL\" && abs(x - round(x)) < tolerance;\n"
    "tidy(x) = if(near_integer(x), round(x), x);\n"
    "whole(x) = if(is_integer(x = tidy(x)), x, undefined(\"not an integer\"));\n"
    "natural(x) = if((x = whole(x)) >= 0, x, undefined(\"a negative integer\"));\n"
    "fact(x) = if(only_naturals || is_integer(tidy(x)), natural(x)!, gamma(x + 1));\n"
    "poch(x, n) = prod(m = 0, natural(n) - 1, x + m);\n"
    "choose(x, k) = if((k = whole(k)) < 0, 0, poch(x - k + 1, k) / k!);\n"
    "power(x, e) = {\n"
    "  my(root);\n"
    "  if(is_integer(e = tidy(e)), return(x^e));\n"
    "  if(type(x = simplify(x)) == \"t_SER\", return(series_power(x, e)));\n"
    "  if(x < 0 || (x == 0 && e < 0), undefined(\"no real power\"));\n"
    "  if(x == 0, return(0));\n"
    "  if(type(x) != \"t_REAL\" && type(e) == \"t_FRAC\" && ispower(x, denominator(e), &root),\n"
    "    root^numerator(e), x^e);\n"
    "};\n"
    "square_root(x) = power(x, 1/2);\n"
    "round_down(x) = floor(tidy(x));\n"
    "round_up(x) = ceil(tidy(x));\n"
    "sum_of(a, b, term) = sum(m = whole(a), whole(b), term(m));\n"
    "\\\\ A sum to inf is cut at its first upper parameter that ends it, or else at the last "
    "argument.\n"
    "first_end(args[..]) = {\n"
    "  my(ends = select(a -> is_integer(a) && a <= 0, apply(tidy, args[1..#args - 1])));\n"
    "  if(#ends, -vecmax(ends), args[#args]);\n"
    "};\n"
    "product_of(a, b, term) = prod(m = whole(a), whole(b), term(m));\n"
    "even(n) = whole(n) % 2 == 0;\n"
    "odd(n) = whole(n) % 2 == 1;\n"
    "both(a, b) = a && b; \\\\ a call evaluates each argument, as the claims language does\n"
    "either(a, b) = a || b;\n";

const char GP_CALCULUS[] =
    "\n\\\\ A derivative is GP's own, of the operand's power series around the point. Each one "
    "within\n"
    "\\\\ another has an indeterminate of its own.\n"
    "increments = List(); open_derivatives = 0;\n"
    "derivative(operand, point) = {\n"
    "  my(h);\n"
    "  operand(point); \\\\ the derivative is undefined where this is\n"
    "  local(open_derivatives = open_derivatives + 1);\n"
    "  if(#increments < open_derivatives, listput(increments, varhigher(Str(\"h\", "
    "#increments))));\n"
    "  h = increments[open_derivatives];\n"
    "  simplify(polcoef(deriv(operand(point + h + O(h^2)), h), 0, h));\n"
    "};\n"
    "\\\\ At 0, a fractional power has the derivatives of an order below its exponent, which are "
    "0.\n"
    "series_power(x, e) = {\n"
    "  my(first = polcoef(x, 0));\n"
    "  if(at_point(x) != 0, power(first, e) * (1 + e * (x - first) / first),\n"
    "     e > #variables(x), 0, undefined(\"no derivative\"));\n"
    "};\n"
    "\n\\\\ The body of a recursive def gets a function for its calls of itself. Values are\n"
    "\\\\ remembered. A call that lies too deep for GP waits in a list, and is made first.\n"
    "deepest_call = 40; call_depth = 0; remembered = Map(); waiting = List();\n"
    "forget() = remembered = Map();\n"
    "recursive(name, place, body) = (args[..]) -> recall([name, place, body], args);\n"
    "descend(def, from, args) = {\n"
    "  if(from < 0 || whole(args[def[2]]) >= from, undefined(\"no first value is reached\"));\n"
    "  recall(def, args);\n"
    "};\n"
    "work_out(def, args) = {\n"
    "  my(from = args[def[2]], value);\n"
    "  local(call_depth = call_depth + 1);\n"
    "  value = call(def[3], concat([(inner[..]) -> descend(def, from, inner)], args));\n"
    "  mapput(remembered, [def[1], only_naturals, args], value);\n"
    "  value;\n"
    "};\n"
    "recall(def, args) = {\n"
    "  my(value);\n"
    "  args[def[2]] = whole(args[def[2]]);\n"
    "  if(mapisdefined(remembered, [def[1], only_naturals, args], &value), return(value));\n"
    "  if(call_depth > 0 && call_depth < deepest_call, return(work_out(def, args)));\n"
    "  if(call_depth > 0, listput(waiting, [def, args, open_derivatives]); error(\"too deep\"));\n"
    "  waiting = List([[def, args, open_derivatives]]);\n"
    "  while(#waiting,\n"
    "    my(count = #waiting, last = waiting[count]);\n"
    "    local(open_derivatives = last[3]);\n"
    "    iferr(value = work_out(last[1], last[2]); listpop(waiting), fault, 0, #waiting > "
    "count));\n"
    "  value;\n"
    "};\n";

/* What GP calls for each kind, where the name is not that of the claims language. */
static const char *const FUNCTIONS[EXPR_KIND_COUNT] = {
    [EXPR_POW] = "power",
    [EXPR_FACTORIAL] = "fact",
    [EXPR_BINOMIAL] = "choose",
    [EXPR_SQRT] = "square_root",
    [EXPR_FLOOR] = "round_down",
    [EXPR_CEIL] = "round_up",
    [EXPR_SUM] = "sum_of",
    [EXPR_PROD] = "product_of",
    [EXPR_AND] = "both",
    [EXPR_OR] = "either",
    [EXPR_NOT] = "!",
};

static void add_variable(text_t *text, const variable_t *variable) {
    const char *name = variable->name;
    const bool free_letter = isalpha((unsigned char)name[0]) && !name[1] && !strchr("IO", name[0]);
    text_printf(text, "%s%s", free_letter ? "" : "v_", name);
}

void gp_parameters(text_t *text, int count, const variable_t *const *variables) {
    text_add(text, "(");
    for (int i = 0; i < count; i++) {
        text_add(text, i > 0 ? ", " : "");
        add_variable(text, variables[i]);
    }
    text_add(text, ") -> ");
}

const char *gp_operator(expr_kind_t kind) {
    return kind == EXPR_EQ ? "==" : SYNTAX[kind].text;
}

/* Whether it is one of + - * and /. */
static bool is_arithmetic(const expr_t *expr) {
    return expr->kind >= EXPR_ADD && expr->kind <= EXPR_DIV;
}

/* Whether GP's own operator means the same, so that no call is needed. */
static bool is_infix(const expr_t *expr) {
    if (expr->kind == EXPR_POW)
        return expr->args[1]->kind == EXPR_NUMBER && expr_level(expr->args[1]) == LEVEL_ATOM;
    return is_arithmetic(expr) || expr_is_comparison(expr);
}

static bool starts_with_sign(const expr_t *expr) {
    while (is_arithmetic(expr))
        expr = expr->args[0];
    return expr->kind == EXPR_NEG || (expr->kind == EXPR_NUMBER && fmpq_sgn(expr->number) < 0);
}

static void add_expr(text_t *text, const expr_t *expr);

/* GP drops spaces, so that a - -b would hold its decrement operator. */
static void add_operand(text_t *text, const expr_t *expr, level_t level, bool after_operator) {
    const bool is_call = !is_infix(expr) && expr->kind != EXPR_NEG && expr->kind != EXPR_NUMBER;
    const bool bracketed =
        (!is_call && expr_level(expr) < level) || (after_operator && starts_with_sign(expr));
    text_add(text, bracketed ? "(" : "");
    add_expr(text, expr);
    text_add(text, bracketed ? ")" : "");
}

/* A call of this def stands for GP's at_point. */
static const definition_t AT_POINT = {.name = "at_point", .parameter_count = 1};

/* Under a derivative, a variable may hold a power series. A sum to `inf` is still cut where it is
 * at the point itself. */
static const expr_t *at_the_point(const expr_t *cut, arena_t *arena) {
    if (cut->kind == EXPR_VARIABLE &&
        (cut->variable->kind == VARIABLE_PARAMETER || cut->variable->kind == VARIABLE_SYMBOL))
        return expr_call(&AT_POINT, &cut, arena);
    expr_t *copy = expr_copy_node(cut, arena);
    for (int i = 0; i < cut->count; i++)
        copy->args[i] = at_the_point(cut->args[i], arena);
    return copy;
}

static void add_cut(text_t *text, const expr_t *cut) {
    arena_t *arena = arena_new();
    add_expr(text, at_the_point(cut, arena));
    arena_free(arena);
}

static void add_call(text_t *text, const expr_t *expr) {
    if (expr->definition == &AT_POINT)
        text_add(text, AT_POINT.name);
    else if (expr->definition)
        text_printf(text, "f_%s", expr->definition->name);
    else if (expr->variable && !expr_binds(expr))
        add_variable(text, expr->variable);
    else
        text_add(text, FUNCTIONS[expr->kind] ? FUNCTIONS[expr->kind] : SYNTAX[expr->kind].text);
    if (expr->kind == EXPR_VARIABLE || expr->kind == EXPR_FUNCTION)
        return;
    text_add(text, "(");
    for (int i = 0; i < expr->count; i++) {
        text_add(text, i > 0 ? ", " : "");
        if (expr_binds(expr) && i == 2)
            gp_parameters(text, 1, &expr->variable);
        if (expr->endless && i == 1)
            add_cut(text, expr->args[i]);
        else
            add_expr(text, expr->args[i]);
    }
    text_add(text, ")");
}

static void add_derivative(text_t *text, const expr_t *call) {
    arena_t *arena = arena_new();
    const variable_t *variable = NULL;
    const expr_t *point = NULL;
    const expr_t *operand = derivative_operand(&variable, &point, call, arena);
    text_add(text, "derivative(");
    gp_parameters(text, 1, &variable);
    gp_expr(text, operand);
    text_add(text, ", ");
    add_expr(text, point ? point : expr_variable(variable, arena));
    text_add(text, ")");
    arena_free(arena);
}

static void add_expr(text_t *text, const expr_t *expr) {
    const level_t level = SYNTAX[expr->kind].level;
    if (expr->kind == EXPR_NUMBER) {
        text_add_fmpq(text, expr->number);
    } else if (expr->kind == EXPR_NEG) {
        text_add(text, "-");
        add_operand(text, expr->args[0], LEVEL_POWER, true);
    } else if (is_infix(expr)) {
        add_operand(text, expr->args[0], expr->kind == EXPR_POW ? LEVEL_ATOM : level, false);
        const char *space = level > LEVEL_SUM ? "" : " ";
        text_printf(text, "%s%s%s", space, gp_operator(expr->kind), space);
        add_operand(text, expr->args[1], level + 1, true);
    } else if (is_derivative_call(expr)) {
        add_derivative(text, expr);
    } else {
        add_call(text, expr);
    }
}

void gp_expr(text_t *text, const expr_t *expr) {
    arena_t *arena = arena_new();
    add_expr(text, with_indices_apart(expr, arena));
    arena_free(arena);
}

static void add_recursive(text_t *text, const definition_t *definition) {
    const variable_t *variables[LIMIT_VARIABLES + 1] = {definition->self};
    for (int i = 0; i < definition->parameter_count; i++)
        variables[i + 1] = definition->parameters[i];
    text_printf(text, "recursive(\"%s\", %d, ", definition->name, definition->descending + 1);
    gp_parameters(text, definition->parameter_count + 1, variables);
    gp_expr(text, definition->body);
    text_add(text, ")");
}

void gp_definition(text_t *text, const definition_t *definition) {
    text_printf(text, "f_%s = ", definition->name);
    if (definition->self) {
        add_recursive(text, definition);
    } else {
        gp_parameters(text, definition->parameter_count, definition->parameters);
        gp_expr(text, definition->body);
    }
    text_add(text, ";\n");
}
