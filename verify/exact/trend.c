#include "exact/trend.h"

#include "exact/operation.h"

enum { RULE_STEPS = 40 };

/* These keep the products of slacks and of moduli within a machine word. */
enum { LARGEST_SLACK = 1 << 20, SLACK_FACTOR_BITS = 16, LARGEST_WANTED_MODULUS = 64 };

/* If two properties hold from these indices on, then both do from the later one. */
static slong both(slong one, slong other) {
    return FLINT_MAX(one, other);
}

/* Where each of two reasons is enough, the earlier index serves. */
static slong either(slong one, slong other) {
    return FLINT_MIN(one, other);
}

trend_t trend_unknown(void) {
    return (trend_t){.defined = TREND_NEVER,
                     .zero = TREND_NEVER,
                     .nonzero = TREND_NEVER,
                     .positive = TREND_NEVER,
                     .integer = TREND_NEVER,
                     .polynomial = TREND_NEVER};
}

static trend_t defined_from(slong index) {
    trend_t trend = trend_unknown();
    trend.defined = index;
    return trend;
}

trend_t trend_from(trend_t trend, slong index) {
    trend.defined = both(trend.defined, index);
    trend.zero = both(trend.zero, index);
    trend.nonzero = both(trend.nonzero, index);
    trend.positive = both(trend.positive, index);
    trend.integer = both(trend.integer, index);
    trend.polynomial = both(trend.polynomial, index);
    return trend;
}

/* Whether it is a polynomial with no slack, from some index on. */
static bool trend_is_polynomial(trend_t trend) {
    return trend.polynomial < TREND_NEVER && trend.slack == 0;
}

static void clear_coefficients(void *coefficients) {
    for (int i = 0; i <= TREND_DEGREE; i++)
        value_clear((value_t *)coefficients + i);
}

static value_t *new_coefficients(trend_context_t *context) {
    value_t *coefficients = ARENA_NEW(value_t, TREND_DEGREE + 1, context->arena);
    for (int i = 0; i <= TREND_DEGREE; i++)
        value_init(coefficients + i);
    arena_defer(clear_coefficients, coefficients, context->arena);
    return coefficients;
}

/* The operation on two values. The context owns the result. */
static value_t *combined(expr_kind_t kind, const value_t *left, const value_t *right,
                         trend_context_t *context) {
    value_t *room = new_coefficients(context);
    value_set(room, left);
    value_set(room + 1, right);
    operation_apply(kind, room, room + 1, context->work);
    return room;
}

/* The least integer above a positive bound, or TREND_NEVER. */
static slong index_above(value_t *bound, trend_context_t *context) {
    operation_apply(EXPR_FLOOR, bound, NULL, context->work);
    const fmpz *whole = fmpq_numref(&bound->rational);
    const bool is_near = bound->kind == VALUE_RATIONAL && fmpz_cmp_si(whole, TREND_NEVER) < 0;
    return is_near ? fmpz_get_si(whole) + 1 : TREND_NEVER;
}

/* From where the polynomial has the sign of its leading coefficient, which is not 0. With M the
 * largest ratio of a coefficient of the other sign to the leading one, that is above M for a line,
 * and above 1 + M in general. */
static slong leading_sign_from(trend_t trend, trend_context_t *context) {
    const value_t *leading = trend.coefficients + trend.degree;
    slong index = value_is_zero(trend.coefficients) == ANSWER_YES ? 1 : 0;
    for (int i = 0; i < trend.degree; i++) {
        value_t *ratio = combined(EXPR_DIV, trend.coefficients + i, leading, context);
        int sign = 0;
        if (!value_sign(&sign, ratio))
            return TREND_NEVER;
        if (sign >= 0)
            continue;
        const value_t margin = {.rational = {trend.degree > 1 ? 1 : 0, 1}};
        value_sub(ratio, &margin, ratio);
        index = both(index, index_above(ratio, context));
    }
    return both(index, trend.polynomial);
}

/* Whether it is a polynomial, with no slack of the other sign. */
static bool is_bounded(trend_t trend, int sign) {
    return trend.polynomial < TREND_NEVER && trend.slack * sign >= 0;
}

/* From where the polynomial alone shows that the values have this sign, 1 or -1. */
static slong polynomial_sign_from(trend_t trend, int sign, trend_context_t *context) {
    int leading = 0;
    if (!is_bounded(trend, sign) || !value_sign(&leading, trend.coefficients + trend.degree) ||
        leading * sign <= 0)
        return TREND_NEVER;
    return trend.degree == 0 ? trend.polynomial : leading_sign_from(trend, context);
}

/* From where the values have this sign, 1 or -1, by all that is known. */
static slong sign_from(trend_t trend, int sign, trend_context_t *context) {
    return either(polynomial_sign_from(trend, sign, context),
                  sign > 0 ? trend.positive : TREND_NEVER);
}

/* From where a line with no integer root, or a polynomial of one sign, is not 0. */
static slong polynomial_nonzero_from(trend_t trend, trend_context_t *context) {
    if (value_is_zero(trend.coefficients + trend.degree) != ANSWER_NO)
        return TREND_NEVER;
    if (trend.degree == 0)
        return trend.polynomial;
    if (trend.degree == 1) {
        value_t *root = combined(EXPR_DIV, trend.coefficients, trend.coefficients + 1, context);
        value_reduce(root);
        if (value_is_integer(root) == ANSWER_NO)
            return trend.polynomial;
    }
    return leading_sign_from(trend, context);
}

/* The sequence that is this polynomial from the index on. It keeps the coefficients. */
static trend_t polynomial_from(slong index, value_t *coefficients, trend_context_t *context) {
    trend_t trend = defined_from(index);
    bool is_integer = true;
    for (int i = 0; i <= TREND_DEGREE; i++) {
        value_reduce(coefficients + i);
        if (!value_is_known(coefficients + i))
            return trend;
        if (coefficients[i].kind != VALUE_RATIONAL || !fmpq_is_zero(&coefficients[i].rational))
            trend.degree = i;
        if (!value_is_plain_integer(coefficients + i))
            is_integer = false;
    }
    trend.polynomial = index;
    trend.coefficients = coefficients;
    if (is_integer)
        trend.integer = index;
    if (trend.degree == 0 && value_is_zero(coefficients) == ANSWER_YES)
        trend.zero = index;
    else
        trend.nonzero = polynomial_nonzero_from(trend, context);
    return trend;
}

trend_t trend_linear(const value_t *start, slong step, trend_context_t *context) {
    if (!value_is_known(start))
        return trend_unknown();
    value_t *coefficients = new_coefficients(context);
    value_set(coefficients, start);
    value_set_si(coefficients + 1, step);
    return polynomial_from(0, coefficients, context);
}

trend_t trend_with_slack(trend_t polynomial, slong slack, trend_context_t *context) {
    if (slack == 0)
        return polynomial;
    if (!trend_is_polynomial(polynomial) || FLINT_ABS(slack) > LARGEST_SLACK)
        return defined_from(polynomial.defined);
    trend_t trend = polynomial;
    trend.slack = slack;
    trend.zero = trend.positive = TREND_NEVER;
    trend.nonzero = polynomial_sign_from(trend, slack > 0 ? 1 : -1, context);
    return trend;
}

static trend_t trend_constant(slong number, trend_context_t *context) {
    return trend_linear(&(value_t){.rational = {number, 1}}, 0, context);
}

static bool is_constant(trend_t trend) {
    return trend_is_polynomial(trend) && trend.degree == 0;
}

/* Asks for the residue classes on which a polynomial's slopes are integers. */
static void want_integer_slopes(trend_t trend, trend_context_t *context) {
    for (int i = 1; trend_is_polynomial(trend) && i <= trend.degree; i++) {
        const value_t *slope = trend.coefficients + i;
        const fmpz *denominator = fmpq_denref(&slope->rational);
        if (slope->kind != VALUE_RATIONAL || fmpz_cmp_si(denominator, LARGEST_WANTED_MODULUS) > 0)
            continue;
        const slong modulus = fmpz_get_si(denominator);
        if (context->wanted_modulus % modulus != 0 &&
            context->wanted_modulus <= LARGEST_WANTED_MODULUS)
            context->wanted_modulus *= modulus;
    }
}

/* Whether it is a polynomial whose coefficients, but for the constant, are integers. If not, it
 * asks for residue classes on which they are. */
static bool has_integer_slopes(trend_t trend, trend_context_t *context) {
    want_integer_slopes(trend, context);
    for (int i = 1; trend_is_polynomial(trend) && i <= trend.degree; i++)
        if (!value_is_plain_integer(trend.coefficients + i))
            return false;
    return trend_is_polynomial(trend);
}

static slong integer_from(trend_t trend, trend_context_t *context) {
    if (trend.integer == TREND_NEVER)
        want_integer_slopes(trend, context);
    return trend.integer;
}

static slong noninteger_from(trend_t trend, trend_context_t *context) {
    if (has_integer_slopes(trend, context) && value_is_integer(trend.coefficients) == ANSWER_NO)
        return trend.polynomial;
    return TREND_NEVER;
}

/* From where sign * v >= 0. That is one index sooner than sign * v > 0 if a line is 0 there. */
static slong weak_sign_from(trend_t trend, int sign, trend_context_t *context) {
    slong index = polynomial_sign_from(trend, sign, context);
    if (is_bounded(trend, sign) && trend.degree == 0 &&
        value_is_zero(trend.coefficients) == ANSWER_YES)
        index = trend.polynomial;
    if (trend.degree == 1 && trend.polynomial < index && index < TREND_NEVER) {
        const value_t before = {.rational = {index - 1, 1}};
        value_t *value = combined(EXPR_MUL, trend.coefficients + 1, &before, context);
        value_add(value, value, trend.coefficients);
        if (value_is_zero(value) == ANSWER_YES)
            index--;
    }
    return either(either(trend.zero, index), sign > 0 ? trend.positive : TREND_NEVER);
}

/* left + right, left - right or left * right, of polynomials whose result has room. Their slack is
 * left out. */
static trend_t polynomial_arithmetic(expr_kind_t kind, trend_t left, trend_t right,
                                     trend_context_t *context) {
    value_t *result = new_coefficients(context);
    if (kind == EXPR_MUL) {
        for (int i = 0; i <= left.degree; i++) {
            for (int j = 0; j <= right.degree; j++) {
                value_t *term =
                    combined(kind, left.coefficients + i, right.coefficients + j, context);
                operation_apply(EXPR_ADD, result + i + j, term, context->work);
            }
        }
    } else {
        for (int i = 0; i <= FLINT_MAX(left.degree, right.degree); i++)
            value_swap(result + i,
                       combined(kind, left.coefficients + i, right.coefficients + i, context));
    }
    return polynomial_from(both(left.polynomial, right.polynomial), result, context);
}

/* What two accounts of one sequence say together. The polynomial is that of the first. */
static trend_t merged(trend_t trend, trend_t other) {
    trend.defined = either(trend.defined, other.defined);
    trend.zero = either(trend.zero, other.zero);
    trend.positive = either(trend.positive, other.positive);
    trend.nonzero = either(either(trend.nonzero, other.nonzero), trend.positive);
    trend.integer = either(trend.integer, other.integer);
    return trend;
}

/* The kind is EXPR_ADD or EXPR_SUB. */
static trend_t trend_add(expr_kind_t kind, trend_t left, trend_t right, trend_context_t *context) {
    trend_t sum = defined_from(both(left.defined, right.defined));
    sum.zero = both(left.zero, right.zero);
    sum.nonzero = either(both(left.zero, right.nonzero), both(left.nonzero, right.zero));
    sum.integer = both(left.integer, right.integer);
    const int sign = kind == EXPR_ADD ? 1 : -1;
    if (left.polynomial < TREND_NEVER && right.polynomial < TREND_NEVER) {
        const trend_t polynomial = polynomial_arithmetic(kind, left, right, context);
        return merged(trend_with_slack(polynomial, left.slack + sign * right.slack, context), sum);
    }
    sum.positive = either(both(sign_from(left, 1, context), weak_sign_from(right, sign, context)),
                          both(weak_sign_from(left, 1, context), sign_from(right, sign, context)));
    sum.nonzero = either(sum.nonzero, sum.positive);
    return sum;
}

static bool is_small_integer(trend_t trend) {
    return is_constant(trend) && value_is_plain_integer(trend.coefficients) &&
           fmpz_bits(fmpq_numref(&trend.coefficients->rational)) < SLACK_FACTOR_BITS;
}

static trend_t trend_multiply(trend_t left, trend_t right, trend_context_t *context) {
    if (right.slack != 0 && left.slack == 0)
        return trend_multiply(right, left, context);
    trend_t product = defined_from(both(left.defined, right.defined));
    product.zero = both(product.defined, either(left.zero, right.zero));
    product.nonzero = both(left.nonzero, right.nonzero);
    product.positive = both(sign_from(left, 1, context), sign_from(right, 1, context));
    product.integer = either(product.zero, both(left.integer, right.integer));
    if (left.polynomial == TREND_NEVER || !trend_is_polynomial(right) ||
        left.degree + right.degree > TREND_DEGREE)
        return product;
    slong slack = left.slack;
    if (slack != 0) {
        if (!is_small_integer(right))
            return product;
        slack *= fmpz_get_si(fmpq_numref(&right.coefficients->rational));
    }
    const trend_t polynomial = polynomial_arithmetic(EXPR_MUL, left, right, context);
    return merged(trend_with_slack(polynomial, slack, context), product);
}

static trend_t trend_inverse(trend_t trend, trend_context_t *context) {
    trend_t result = defined_from(trend.nonzero);
    result.nonzero = trend.nonzero;
    result.positive = both(trend.nonzero, sign_from(trend, 1, context));
    if (!is_constant(trend) || trend.nonzero == TREND_NEVER)
        return result;
    const value_t *value =
        combined(EXPR_DIV, &(value_t){.rational = {1, 1}}, trend.coefficients, context);
    return merged(trend_from(trend_linear(value, 0, context), trend.polynomial), result);
}

static trend_t trend_power(trend_t base, trend_t exponent, trend_context_t *context) {
    const slong natural = both(exponent.integer, weak_sign_from(exponent, 1, context));
    const slong nonzero =
        either(sign_from(base, 1, context), both(base.nonzero, integer_from(exponent, context)));
    const slong positive_exponent = sign_from(exponent, 1, context);
    trend_t result = trend_unknown();
    result.nonzero = both(nonzero, exponent.defined);
    result.positive = both(sign_from(base, 1, context), exponent.defined);
    result.zero = both(base.zero, positive_exponent);
    result.integer = both(base.integer, natural);
    result.defined = either(either(result.nonzero, result.zero), both(base.defined, natural));
    if (!is_constant(exponent) || natural == TREND_NEVER ||
        !value_is_plain_integer(exponent.coefficients) ||
        fmpq_cmp_si(&exponent.coefficients->rational, TREND_DEGREE) > 0)
        return result;
    /* A small natural power of a polynomial is one too. */
    trend_t product =
        trend_from(trend_constant(1, context), both(base.defined, exponent.polynomial));
    for (slong i = fmpz_get_si(fmpq_numref(&exponent.coefficients->rational)); i > 0; i--)
        product = trend_multiply(product, base, context);
    return merged(product, result);
}

static trend_t trend_sqrt(trend_t radicand, trend_context_t *context) {
    trend_t root = defined_from(weak_sign_from(radicand, 1, context));
    root.zero = radicand.zero;
    root.nonzero = root.positive = sign_from(radicand, 1, context);
    return root;
}

static trend_t trend_factorial(trend_t argument, trend_context_t *context) {
    const slong natural = weak_sign_from(argument, 1, context);
    trend_t result = defined_from(natural);
    if (context->natural_factorials)
        result.defined = both(natural, integer_from(argument, context));
    else if (natural > 0)
        result.defined = either(natural, noninteger_from(argument, context));
    result.nonzero = result.defined;
    result.positive = both(natural, result.defined);
    result.integer = both(natural, argument.integer);
    return result;
}

/* For a length that is not negative, poch(x, n) is 0 exactly if x is an integer and -n < x <= 0. */
static trend_t trend_pochhammer(trend_t start, trend_t length, trend_context_t *context) {
    const slong natural = both(integer_from(length, context), weak_sign_from(length, 1, context));
    const trend_t past = trend_add(EXPR_ADD, start, length, context);
    const slong spans_zero = both(weak_sign_from(start, -1, context), sign_from(past, 1, context));
    const slong one_sign = either(sign_from(start, 1, context), weak_sign_from(past, -1, context));
    trend_t result = defined_from(both(start.defined, natural));
    result.zero = both(integer_from(start, context), spans_zero);
    result.nonzero = either(either(one_sign, length.zero), noninteger_from(start, context));
    result.positive = sign_from(start, 1, context);
    result.integer = start.integer;
    return trend_from(result, result.defined);
}

/* binomial(x, k) is poch(x - k + 1, k)/k!, and 0 for k < 0. */
static trend_t trend_binomial(trend_t top, trend_t bottom, trend_context_t *context) {
    const trend_t lowest = trend_add(EXPR_ADD, trend_add(EXPR_SUB, top, bottom, context),
                                     trend_constant(1, context), context);
    trend_t result = trend_pochhammer(lowest, bottom, context);
    result.defined = both(top.defined, integer_from(bottom, context));
    result.zero = either(result.zero, sign_from(bottom, -1, context));
    result.integer = either(result.zero, top.integer);
    return trend_from(result, result.defined);
}

static trend_t trend_round(expr_kind_t kind, trend_t operand, trend_context_t *context) {
    if (operand.integer < TREND_NEVER)
        return trend_from(operand, operand.integer);
    if (!has_integer_slopes(operand, context))
        return trend_unknown();
    value_t *result = new_coefficients(context);
    for (int i = 0; i <= operand.degree; i++)
        value_set(result + i, operand.coefficients + i);
    operation_apply(kind, result, NULL, context->work);
    if (!value_is_known(result))
        return trend_unknown();
    return polynomial_from(operand.polynomial, result, context);
}

/* The trend of a condition, which is nonzero where it holds and zero where it fails. */
static trend_t condition_from(slong defined, slong holds, slong fails) {
    trend_t truth = defined_from(either(defined, either(holds, fails)));
    truth.nonzero = holds;
    truth.zero = fails;
    return truth;
}

static trend_t negation(trend_t truth) {
    return condition_from(truth.defined, truth.zero, truth.nonzero);
}

static trend_t conjunction(trend_t left, trend_t right) {
    const slong defined = both(left.defined, right.defined);
    return condition_from(defined, both(left.nonzero, right.nonzero),
                          both(defined, either(left.zero, right.zero)));
}

static trend_t test_zero(trend_t value) {
    return condition_from(value.defined, value.zero, value.nonzero);
}

static trend_t test_positive(trend_t value, trend_context_t *context) {
    return condition_from(value.defined, sign_from(value, 1, context),
                          weak_sign_from(value, -1, context));
}

static trend_t test_even(trend_t value, trend_context_t *context) {
    const slong integer = integer_from(value, context);
    const trend_t half =
        trend_multiply(value, trend_inverse(trend_constant(2, context), context), context);
    return trend_from(condition_from(integer, half.integer, noninteger_from(half, context)),
                      integer);
}

static trend_t trend_compare(expr_kind_t kind, trend_t left, trend_t right,
                             trend_context_t *context) {
    if (kind == EXPR_LT)
        return trend_compare(EXPR_GT, right, left, context);
    if (kind == EXPR_GE)
        return trend_compare(EXPR_LE, right, left, context);
    const trend_t gap = trend_add(EXPR_SUB, left, right, context);
    switch (kind) {
    case EXPR_EQ:
        return test_zero(gap);
    case EXPR_NE:
        return negation(test_zero(gap));
    case EXPR_GT:
        return test_positive(gap, context);
    default:
        return negation(test_positive(gap, context));
    }
}

trend_t trend_if(trend_t condition, trend_t then, trend_t otherwise) {
    trend_t common = defined_from(both(then.defined, otherwise.defined));
    common.zero = both(then.zero, otherwise.zero);
    common.nonzero = both(then.nonzero, otherwise.nonzero);
    common.positive = both(then.positive, otherwise.positive);
    common.integer = both(then.integer, otherwise.integer);
    common = trend_from(common, condition.defined);
    if (condition.nonzero < TREND_NEVER)
        return merged(trend_from(then, condition.nonzero), common);
    return merged(trend_from(otherwise, condition.zero), common);
}

trend_t trend_apply(expr_kind_t kind, trend_t left, trend_t right, trend_context_t *context) {
    if (!work_spend(context->work, RULE_STEPS))
        return trend_unknown();
    switch (kind) {
    case EXPR_NEG:
        return trend_add(EXPR_SUB, trend_constant(0, context), left, context);
    case EXPR_ADD:
    case EXPR_SUB:
        return trend_add(kind, left, right, context);
    case EXPR_MUL:
        return trend_multiply(left, right, context);
    case EXPR_DIV:
        return trend_multiply(left, trend_inverse(right, context), context);
    case EXPR_POW:
        return trend_power(left, right, context);
    case EXPR_SQRT:
        return trend_sqrt(left, context);
    case EXPR_FACTORIAL:
        return trend_factorial(left, context);
    case EXPR_POCH:
        return trend_pochhammer(left, right, context);
    case EXPR_BINOMIAL:
        return trend_binomial(left, right, context);
    case EXPR_FLOOR:
    case EXPR_CEIL:
        return trend_round(kind, left, context);
    case EXPR_MIN:
        return trend_if(trend_compare(EXPR_LE, left, right, context), left, right);
    case EXPR_MAX:
        return trend_if(trend_compare(EXPR_GE, left, right, context), left, right);
    case EXPR_EVEN:
        return test_even(left, context);
    case EXPR_ODD:
        return negation(test_even(left, context));
    case EXPR_AND:
        return conjunction(left, right);
    case EXPR_OR:
        return negation(conjunction(negation(left), negation(right)));
    case EXPR_NOT:
        return negation(left);
    default:
        return trend_compare(kind, left, right, context);
    }
}
