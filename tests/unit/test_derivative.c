/* The reader's derivatives against FLINT's power series. The oracle expands the operand along a
 * line through a point, and knows no rule of calculus. Printing must keep such formulas' values
 * too. */
#include <string.h>

#include <flint/fmpq_poly.h>

#include "base/limits.h"
#include "base/list.h"
#include "base/text.h"
#include "print/plain.h"
#include "print/shown_formula.h"
#include "support/fixture.h"
#include "support/random_formulas.h"
#include "support/random_operands.h"

enum { ROUNDS = 1500, TERMS = 3, LAST_INDEX = 6 };

typedef struct bound_series {
    const struct bound_series *outer;
    const variable_t *variable;
    const fmpq_poly_struct *series;
} bound_series_t;

/* What the oracle has met in this formula. It cannot expand a root of 0. */
static bool undefined, inconclusive;

static void clear_series(void *series) {
    fmpq_poly_clear(series);
}

static fmpq_poly_struct *new_series(slong constant) {
    fmpq_poly_struct *series = ARENA_NEW(fmpq_poly_struct, 1, arena);
    fmpq_poly_init(series);
    fmpq_poly_set_si(series, constant);
    arena_defer(clear_series, series, arena);
    return series;
}

static fmpq *coefficient(const fmpq_poly_t series, slong place) {
    fmpq *number = arena_rationals(1, arena);
    fmpq_poly_get_coeff_fmpq(number, series, place);
    return number;
}

static slong whole(const fmpq_poly_t series) {
    ck_assert(fmpq_poly_degree(series) < 1 && fmpz_is_one(fmpq_poly_denref(series)));
    return fmpz_get_si(fmpq_numref(coefficient(series, 0)));
}

static fmpq_poly_struct *quotient(const fmpq_poly_t top, const fmpq_poly_t bottom) {
    fmpq_poly_struct *result = new_series(0);
    if (fmpq_is_zero(coefficient(bottom, 0)))
        undefined = true;
    else
        fmpq_poly_div_series(result, top, bottom, TERMS);
    return result;
}

/* The constant term is a square. */
static fmpq_poly_struct *square_root(const fmpq_poly_t square) {
    fmpq_poly_struct *result = new_series(0);
    fmpq *constant = coefficient(square, 0);
    if (fmpq_is_zero(constant)) {
        inconclusive = true;
        return result;
    }
    fmpq_poly_scalar_div_fmpq(result, square, constant);
    fmpq_poly_sqrt_series(result, result, TERMS);
    fmpz_sqrt(fmpq_numref(constant), fmpq_numref(constant));
    fmpz_sqrt(fmpq_denref(constant), fmpq_denref(constant));
    fmpq_poly_scalar_mul_fmpq(result, result, constant);
    return result;
}

/* The product of base + step*i, for i from 0 to below the count. */
static fmpq_poly_struct *run_of_factors(const fmpq_poly_t base, slong step, slong count) {
    fmpq_poly_struct *result = new_series(1);
    for (slong i = 0; i < count; i++) {
        fmpq_poly_struct *factor = new_series(step * i);
        fmpq_poly_add(factor, factor, base);
        fmpq_poly_mullow(result, result, factor, TERMS);
    }
    return result;
}

static const fmpq_poly_struct *power(const fmpq_poly_t base, const fmpq_poly_t exponent) {
    const fmpq *ratio = coefficient(exponent, 0);
    if (!fmpz_is_one(fmpq_denref(ratio)))
        base = square_root(base);
    const slong count = fmpz_get_si(fmpq_numref(ratio));
    const fmpq_poly_struct *product = run_of_factors(base, 0, FLINT_ABS(count));
    return count < 0 ? quotient(new_series(1), product) : product;
}

static const fmpq_poly_struct *operation(expr_kind_t kind, const fmpq_poly_t left,
                                         const fmpq_poly_t right) {
    fmpq_poly_struct *result = new_series(0);
    if (undefined)
        return result;
    switch (kind) {
    case EXPR_NEG:
        fmpq_poly_neg(result, left);
        return result;
    case EXPR_ADD:
    case EXPR_SUM:
        fmpq_poly_add(result, left, right);
        return result;
    case EXPR_SUB:
        fmpq_poly_sub(result, left, right);
        return result;
    case EXPR_MUL:
    case EXPR_PROD:
        fmpq_poly_mullow(result, left, right, TERMS);
        return result;
    case EXPR_DIV:
        return quotient(left, right);
    case EXPR_POW:
        return power(left, right);
    case EXPR_SQRT:
        return square_root(left);
    case EXPR_POCH:
        undefined = whole(right) < 0;
        return run_of_factors(left, 1, whole(right));
    case EXPR_BINOMIAL:
        if (whole(right) < 0)
            return result;
        return quotient(run_of_factors(left, -1, whole(right)),
                        run_of_factors(right, -1, whole(right)));
    case EXPR_EVEN:
        return new_series(whole(left) % 2 == 0);
    case EXPR_LE:
        return new_series(whole(left) <= whole(right));
    default:
        ck_assert_int_eq(kind, EXPR_EQ);
        return new_series(whole(left) == whole(right));
    }
}

/* `inside` is the def whose body the formula is a part of, or NULL. */
static const fmpq_poly_struct *expanded(const expr_t *expr, const bound_series_t *scope,
                                        const definition_t *inside);

static const fmpq_poly_struct *series_of(const variable_t *variable, const bound_series_t *scope) {
    while (scope->variable != variable)
        scope = scope->outer;
    return scope->series;
}

static const fmpq_poly_struct *expanded_call(const expr_t *call, const bound_series_t *scope,
                                             const definition_t *inside) {
    const definition_t *called = call->definition ? call->definition : inside;
    if (!call->definition && whole(series_of(inside->parameters[0], scope)) < 0)
        undefined = true;
    bound_series_t bound[LIMIT_VARIABLES];
    for (int i = 0; i < call->count; i++)
        bound[i] = (bound_series_t){i > 0 ? &bound[i - 1] : NULL, called->parameters[i],
                                    expanded(call->args[i], scope, inside)};
    return expanded(called->body, &bound[call->count - 1], called);
}

static const fmpq_poly_struct *expanded(const expr_t *expr, const bound_series_t *scope,
                                        const definition_t *inside) {
    if (undefined)
        return new_series(0);
    if (expr->kind == EXPR_NUMBER)
        return new_series(fmpz_get_si(fmpq_numref(expr->number)));
    if (expr->kind == EXPR_VARIABLE)
        return series_of(expr->variable, scope);
    if (expr->definition || expr->kind == EXPR_APPLY)
        return expanded_call(expr, scope, inside);
    const fmpq_poly_struct *first = expanded(expr->args[0], scope, inside);
    if (expr->kind == EXPR_IF)
        return expanded(expr->args[whole(first) ? 1 : 2], scope, inside);
    const fmpq_poly_struct *second = first;
    if (expr->endless)
        second = new_series(LAST_INDEX);
    else if (expr->count > 1)
        second = expanded(expr->args[1], scope, inside);
    if (!expr_binds(expr))
        return operation(expr->kind, first, second);
    const fmpq_poly_struct *total = new_series(expr->kind == EXPR_PROD);
    for (slong k = whole(first); k <= whole(second); k++) {
        const bound_series_t index = {scope, expr->variable, new_series(k)};
        total = operation(expr->kind, total, expanded(expr->args[2], &index, inside));
    }
    return total;
}

/* The coefficients of t and of t^2, where the operand is taken at x + 2t and y - 3t. */
static const char *along_line(const char *operand, int order) {
    if (order == 1)
        return arena_printf(arena, "2*diff(%s, x) - 3*diff(%s, y)", operand, operand);
    return arena_printf(arena,
                        "(4*diff(diff(%s, x), x) - 5*diff(diff(%s, x), y) "
                        "- 7*diff(diff(%s, y), x) + 9*diff(diff(%s, y), y))/2",
                        operand, operand, operand, operand);
}

static const char *expected_value(const claim_t *claim, const slong *point, int order) {
    static const slong SLOPES[] = {0, 2, -3};
    bound_series_t bound[3];
    for (int i = 0; i < 3; i++) {
        fmpq_poly_struct *line = new_series(point[i]);
        fmpq_poly_set_coeff_si(line, 1, SLOPES[i]);
        bound[i] = (bound_series_t){i > 0 ? &bound[i - 1] : NULL, claim->variables[i], line};
    }
    undefined = inconclusive = false;
    const fmpq_poly_struct *series = expanded(claim->statement->args[0], &bound[2], NULL);
    text_t text = {0};
    text_add_fmpq(&text, coefficient(series, order));
    const char *value = text_finish(&text, arena);
    return undefined ? "undefined" : value;
}

START_TEST(a_derivative_is_a_coefficient_of_the_power_series) {
    const int order = _i;
    random_t random = {25 + (uint64_t)order};
    int values = 0, poles = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const random_operand_t operand = random_operand(&random, arena);
        const char *source =
            arena_printf(arena, "%sclaim \"c\" for integer n for symbol x, y show %s = %s",
                         operand.definitions, operand.formula, along_line(operand.formula, order));
        slong point[3];
        for (int i = 0; i < 3; i++)
            point[i] = random_between(&random, i == 0 ? 0 : -2, 3);
        const program_t *program = program_keep(program_parse(source, "in", &fault), arena);
        ck_assert_msg(program || strstr(fault.message, "over the limit"), "%s\n%.1500s",
                      fault.message, source);
        if (program) {
            const claim_t *claim = program->claims[0];
            const char *expected = expected_value(claim, point, order);
            const formula_value_t found =
                formula_value(claim->statement->args[1], claim, point, arena);
            if (!inconclusive && found.kind != VALUE_UNKNOWN) {
                ck_assert_msg(same_text(found.text, expected),
                              "%.200s, not %.200s, at %ld, %ld, %ld in\n%s%s", found.text, expected,
                              point[0], point[1], point[2], operand.definitions, operand.formula);
                poles += undefined;
                values += !undefined && !same_text(expected, "0");
            }
        }
        tear_down();
        set_up();
    }
    ck_assert_int_gt(values, ROUNDS / 4);
    ck_assert_int_gt(poles, ROUNDS / 50);
}

static const char *as_text(const expr_t *expr) {
    text_t text = {0};
    print_expr(&text, expr);
    return text_finish(&text, arena);
}

START_TEST(a_derivative_is_printed_as_it_was_read) {
    random_t random = {27};
    for (int round = 0; round < ROUNDS / 10; round++) {
        const random_operand_t operand = random_operand(&random, arena);
        const char *start = arena_printf(arena, "%sdef f(n, x, y) = ", operand.definitions);
        const program_t *plain = parse(arena_printf(arena, "%sx + (%s)", start, operand.formula));
        const char *typed =
            arena_printf(arena, "diff(%s, x)", as_text(plain->definitions[2]->body));
        const program_t *derived = parse(arena_printf(arena, "%s%s", start, typed));
        ck_assert_str_eq(as_text(derived->definitions[2]->body), typed);
    }
}

/* Whether the claim's sides have values at one point, which must then be equal. */
static bool sides_agree(const char *definitions, const char *statement) {
    static const slong POINT[] = {2, 3, -2};
    const char *source = arena_printf(
        arena, "%s\nclaim \"c\" for integer n for symbol x, y show %s", definitions, statement);
    const claim_t *claim = parse(source)->claims[0];
    const formula_value_t left = formula_value(claim->statement->args[0], claim, POINT, arena);
    const formula_value_t right = formula_value(claim->statement->args[1], claim, POINT, arena);
    if (left.kind != VALUE_RATIONAL || right.kind == VALUE_UNKNOWN)
        return false;
    ck_assert_msg(same_text(left.text, right.text), "%.2000s", source);
    return true;
}

/* What a page shows is typed in again, so that a name which is captured changes the value. */
START_TEST(a_page_keeps_the_values_of_derivatives_and_recurrences) {
    random_t random = {28};
    int derivatives = 0, equations = 0;
    for (int round = 0; round < ROUNDS / 10; round++) {
        const random_operand_t operand = random_operand(&random, arena);
        const char *definitions =
            arena_printf(arena,
                         "%sdef f(n, x, y) = diff(x + (%s), x) notation unfolded\n"
                         "def typed(n, x, y) = f(n + 1, x + y, x*n)",
                         operand.definitions, operand.formula);
        const program_t *program = parse(definitions);
        const expr_t *shown = display_definition(program->definitions[3], NULL, arena)->args[1];
        ck_assert(shown->definition == &SHOWN_DERIVATIVE && shown->count == 3);
        const char *variable = as_text(shown->args[1]);
        derivatives += sides_agree(
            arena_printf(arena, "%s\ndef shown(n, x, y, %s) = diff(%s, %s)", definitions, variable,
                         as_text(shown->args[0]), variable),
            arena_printf(arena, "typed(n, x, y) = shown(n, x, y, %s)", as_text(shown->args[2])));
        shown = display_definition(program->definitions[1], NULL, arena);
        for (int i = 0; shown->definition == &SHOWN_RECURRENCE && i < shown->count; i++)
            equations += sides_agree(definitions, as_text(shown->args[i]));
    }
    ck_assert_int_gt(derivatives, ROUNDS / 20);
    ck_assert_int_gt(equations, ROUNDS / 50);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("derivative");
    TCase *tests = tcase_create("derivative");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_derivative_is_a_coefficient_of_the_power_series, 1, TERMS);
    tcase_add_test(tests, a_derivative_is_printed_as_it_was_read);
    tcase_add_test(tests, a_page_keeps_the_values_of_derivatives_and_recurrences);
    suite_add_tcase(suite, tests);
    return suite;
}
