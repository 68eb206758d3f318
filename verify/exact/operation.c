#include "exact/operation.h"

#include "exact/irrational.h"
#include "exact/terms.h"

/* A decision by balls, as counted against the budget. */
enum { BALL_STEPS = 400 };

static fmpz *numerator_of(value_t *value) {
    return fmpq_numref(&value->rational);
}

const char CAUSE_POLE[] = "factorial of a negative integer";

bool operation_require_integer(value_t *value, const char *cause) {
    if (value_is_plain_integer(value))
        return true;
    value_reduce(value);
    if (!value_is_known(value))
        return false;
    answer_t answer = value_is_integer(value);
    if (answer == ANSWER_NO)
        value_set_undefined(value, cause);
    else if (answer == ANSWER_UNKNOWN)
        value_set_unknown(value, CAUSE_UNSUPPORTED);
    return answer == ANSWER_YES;
}

/* Most operations are on indices. False, with nothing changed, unless the result is short too. */
static bool short_integer_arithmetic(expr_kind_t kind, value_t *left, const value_t *right) {
    if (kind == EXPR_DIV || !value_is_short(left) || !value_is_short(right) ||
        left->rational.den != 1 || right->rational.den != 1)
        return false;
    slong a = left->rational.num, b = right->rational.num;
    slong result = 0;
    if (kind == EXPR_ADD)
        result = a + b;
    else if (kind == EXPR_SUB)
        result = a - b;
    else if (__builtin_mul_overflow(a, b, &result))
        return false;
    if (result < COEFF_MIN || result > COEFF_MAX)
        return false;
    left->rational.num = result;
    return true;
}

/* Pays for an operation on values of these sizes. False if they are too long or too costly. */
static bool afford_arithmetic(slong left_words, slong right_words, work_t *work) {
    if (left_words + right_words > MAX_NUMBER_WORDS)
        return false;
    return work_spend(work, work_of_product(left_words, right_words));
}

/* As afford_arithmetic, for these operands. Adding integers needs no product and no gcd. */
static bool afford_operation(expr_kind_t kind, const value_t *left, const value_t *right,
                             work_t *work) {
    const slong left_words = value_words(left), right_words = value_words(right);
    const bool adds = kind == EXPR_ADD || kind == EXPR_SUB;
    if (adds && value_is_plain_integer(left) && value_is_plain_integer(right))
        return afford_arithmetic(FLINT_MAX(left_words, right_words), 1, work);
    return afford_arithmetic(left_words, right_words, work);
}

/* Replaces `left` by its sum, difference, product or quotient with `right`. */
static void arithmetic(expr_kind_t kind, value_t *left, const value_t *right, work_t *work) {
    if (short_integer_arithmetic(kind, left, right))
        return;
    const bool is_long = value_words(left) + value_words(right) > 2;
    const bool is_charged = is_long && value_is_known(left) && value_is_known(right);
    if (is_charged && !afford_operation(kind, left, right, work)) {
        bool zero = left->kind == VALUE_RATIONAL && fmpq_is_zero(&left->rational);
        value_set_unknown(left, CAUSE_TOO_LARGE); /* a zero divisor is still noticed below */
        left->vanishes = zero;
    }
    if (kind == EXPR_ADD)
        value_add(left, left, right);
    else if (kind == EXPR_SUB)
        value_sub(left, left, right);
    else if (kind == EXPR_MUL)
        value_mul(left, left, right);
    else
        value_div(left, left, right);
    if (is_long)
        work_collect(work);
}

/* Pays for a number of `count` factors of `bits` bits, or makes the result unknown. */
static bool afford_product(value_t *result, const fmpz_t count, ulong bits, work_t *work) {
    if (fmpz_cmp_ui(count, (ulong)MAX_NUMBER_WORDS * 64 / bits) <= 0) {
        slong words = 1 + fmpz_get_si(count) * (slong)bits / 64;
        if (work_spend(work, work_of_product(words, words) / 4 + fmpz_get_si(count) / 8))
            return true;
    }
    value_set_unknown(result, CAUSE_TOO_LARGE);
    return false;
}

static void invert(value_t *value, work_t *work) {
    value_t quotient;
    value_init(&quotient);
    value_set_si(&quotient, 1);
    arithmetic(EXPR_DIV, &quotient, value, work);
    value_swap(value, &quotient);
    value_clear(&quotient);
}

static void natural_power(value_t *base, const fmpz_t exponent, work_t *work) {
    fmpq *rational = &base->rational;
    if (fmpz_is_zero(exponent)) {
        value_set_si(base, 1);
    } else if (value_is_plain_integer(base) && fmpz_bits(numerator_of(base)) <= 1) {
        /* The base is 0, 1 or -1, so the exponent may be of any size. */
        if (fmpz_is_even(exponent))
            fmpq_abs(rational, rational);
    } else if (base->kind == VALUE_RATIONAL) {
        ulong bits = fmpz_bits(fmpq_numref(rational)) + fmpz_bits(fmpq_denref(rational)) - 1;
        if (afford_product(base, exponent, bits, work))
            fmpq_pow_si(rational, rational, fmpz_get_si(exponent));
    } else if (base->kind == VALUE_OPAQUE && !fmpz_is_one(exponent)) {
        irrational_set_opaque(base, EXPR_POW, base, &(value_t){.rational = {*exponent, 1}});
    } else {
        /* Square and multiply, from the highest bit down. */
        value_t factor;
        value_init(&factor);
        value_set(&factor, base);
        for (ulong bit = fmpz_bits(exponent) - 1; bit-- > 0 && value_is_known(base);) {
            arithmetic(EXPR_MUL, base, base, work);
            if (fmpz_tstbit(exponent, bit))
                arithmetic(EXPR_MUL, base, &factor, work);
        }
        value_clear(&factor);
    }
}

static void integer_power(value_t *base, const fmpz_t exponent, work_t *work) {
    if (fmpz_sgn(exponent) < 0)
        invert(base, work);
    if (!value_is_known(base)) {
        base->vanishes = base->vanishes && fmpz_sgn(exponent) > 0;
        return;
    }
    fmpz_t magnitude;
    fmpz_init(magnitude);
    fmpz_abs(magnitude, exponent);
    natural_power(base, magnitude, work);
    fmpz_clear(magnitude);
}

/* Splits a rational into its floor and the rest. */
static void split_at_floor(fmpz_t whole, fmpq_t fraction, const fmpq_t number) {
    fmpz_fdiv_q(whole, fmpq_numref(number), fmpq_denref(number));
    fmpq_sub_fmpz(fraction, number, whole);
}

/* The base is a positive rational, and the exponent is not an integer. */
static void rational_power(value_t *base, const fmpq_t exponent, work_t *work) {
    enum { TRIAL_DIVISION_STEPS = 20 };
    slong words = value_words(base);
    if (!work_spend(work, TRIAL_DIVISION_STEPS * work_of_product(words, words))) {
        value_set_unknown(base, CAUSE_TOO_LARGE);
        return;
    }
    value_t root;
    fmpz_t whole;
    fmpq_t fraction;
    value_init(&root);
    fmpz_init(whole);
    fmpq_init(fraction);
    split_at_floor(whole, fraction, exponent);
    terms_set_root(&root, &base->rational, fraction);
    integer_power(base, whole, work);
    arithmetic(EXPR_MUL, base, &root, work);
    value_clear(&root);
    fmpz_clear(whole);
    fmpq_clear(fraction);
}

/* Takes the power of a product of Gamma values, such as the root of 2 pi. False, with nothing
 * changed, if the base has no such form. */
static bool power_of_gammas(value_t *base, const fmpq_t exponent, work_t *work) {
    value_t gammas;
    value_init(&gammas);
    const bool done = terms_split_power_of_gammas(&gammas, base, exponent);
    if (done) {
        rational_power(base, exponent, work);
        arithmetic(EXPR_MUL, base, &gammas, work);
    }
    value_clear(&gammas);
    return done;
}

/* The base is positive, and the exponent is known and is not held as an integer. */
static void power_of_positive(value_t *base, const value_t *exponent, work_t *work) {
    const bool rational_base = base->kind == VALUE_RATIONAL;
    const bool rational_exponent = exponent->kind == VALUE_RATIONAL;
    if (rational_base && rational_exponent) {
        rational_power(base, &exponent->rational, work);
        return;
    }
    if (rational_base && fmpq_is_one(&base->rational))
        return;
    if (rational_exponent && power_of_gammas(base, &exponent->rational, work))
        return;
    irrational_set_opaque(base, EXPR_POW, base, exponent);
}

/* `negative_cause` says why a negative base has no such power. */
static void power(value_t *base, value_t *exponent, const char *negative_cause, work_t *work) {
    value_reduce(exponent);
    if (value_is_plain_integer(exponent)) {
        integer_power(base, numerator_of(exponent), work);
        return;
    }
    value_reduce(base);
    int sign = 0;
    if (value_propagate(base, base, exponent))
        return;
    if (!value_sign(&sign, base)) {
        value_set_unknown(base, CAUSE_UNSUPPORTED);
    } else if (sign < 0) {
        /* This makes the exponent undefined or unknown, and the power is the same. */
        operation_require_integer(exponent, negative_cause);
        value_set(base, exponent);
    } else if (sign == 0) {
        if (!value_sign(&sign, exponent))
            value_set_unknown(base, CAUSE_UNSUPPORTED);
        else if (sign < 0)
            value_set_undefined(base, "division by zero");
    } else {
        power_of_positive(base, exponent, work);
    }
}

/* The product of start + i * step over first <= i < last. */
static void progression_product(fmpz_t product, const fmpz_t start, const fmpz_t step, ulong first,
                                ulong last) {
    enum { SHORT_PRODUCT = 24 };
    fmpz_t other;
    fmpz_init(other);
    if (last - first > SHORT_PRODUCT) {
        ulong middle = (first + last) / 2;
        progression_product(product, start, step, first, middle);
        progression_product(other, start, step, middle, last);
        fmpz_mul(product, product, other);
    } else {
        fmpz_one(product);
        fmpz_set(other, start);
        fmpz_addmul_ui(other, step, first);
        for (ulong i = first; i < last; i++) {
            fmpz_mul(product, product, other);
            fmpz_add(other, other, step);
        }
    }
    fmpz_clear(other);
}

static void rational_rising(value_t *start, const fmpz_t count, work_t *work) {
    fmpz *top = numerator_of(start);
    fmpz *bottom = fmpq_denref(&start->rational);
    if (value_is_plain_integer(start) && fmpz_sgn(top) <= 0 && fmpz_cmpabs(count, top) > 0) {
        value_set_si(start, 0);
        return;
    }
    ulong bits = FLINT_MAX(fmpz_bits(top), fmpz_bits(count) + fmpz_bits(bottom));
    if (!afford_product(start, count, bits + fmpz_bits(bottom), work))
        return;
    fmpz_t product;
    fmpz_init(product);
    progression_product(product, top, bottom, 0, fmpz_get_ui(count));
    fmpz_swap(top, product);
    fmpz_pow_ui(bottom, bottom, fmpz_get_ui(count)); /* coprime to each factor above */
    fmpz_clear(product);
}

/* Replaces the start, which is known, by poch(start, count). The count is not negative. */
static void rising(value_t *start, const fmpz_t count, work_t *work) {
    if (start->kind == VALUE_RATIONAL) {
        rational_rising(start, count, work);
        return;
    }
    if (!afford_product(start, count, 64, work))
        return;
    const value_t one = {.rational = {1, 1}};
    value_t factor;
    value_init(&factor);
    value_set_si(&factor, 1);
    value_swap(&factor, start);
    for (slong left = fmpz_get_si(count); left > 0 && value_is_known(start); left--) {
        arithmetic(EXPR_MUL, start, &factor, work);
        if (left > 1)
            arithmetic(EXPR_ADD, &factor, &one, work);
    }
    value_clear(&factor);
}

static void pochhammer(value_t *start, value_t *count, work_t *work) {
    static const char cause[] = "poch(x, n) needs an integer n >= 0";
    if (operation_require_integer(count, cause) && fmpz_sgn(numerator_of(count)) < 0)
        value_set_undefined(count, cause);
    if (!value_propagate(start, start, count))
        rising(start, numerator_of(count), work);
}

/* With x = n + f and 0 < f < 1, x! is Gamma(f) poch(f, n + 1), or Gamma(f)/poch(x + 1, -n - 1). */
static void fractional_factorial(value_t *value, work_t *work) {
    value_t gamma;
    fmpz_t count;
    fmpq_t fraction;
    value_init(&gamma);
    fmpz_init(count);
    fmpq_init(fraction);
    fmpq_add_si(&value->rational, &value->rational, 1);
    split_at_floor(count, fraction, &value->rational);
    terms_set_gamma(&gamma, fraction);
    bool below = fmpz_sgn(count) < 0;
    if (!below)
        value_set_fmpq(value, fraction);
    fmpz_abs(count, count);
    rising(value, count, work);
    arithmetic(below ? EXPR_DIV : EXPR_MUL, &gamma, value, work);
    value_swap(value, &gamma);
    value_clear(&gamma);
    fmpz_clear(count);
    fmpq_clear(fraction);
}

static void factorial(value_t *value, work_t *work) {
    value_reduce(value);
    int sign = 0;
    if (value_propagate(value, value, NULL))
        return;
    if (value_is_plain_integer(value)) {
        fmpz *integer = numerator_of(value);
        if (fmpz_sgn(integer) < 0)
            value_set_undefined(value, CAUSE_POLE);
        else if (afford_product(value, integer, 1 + fmpz_bits(integer), work))
            fmpz_fac_ui(integer, fmpz_get_ui(integer));
    } else if (value->kind == VALUE_RATIONAL) {
        fractional_factorial(value, work);
    } else if (value_is_integer(value) == ANSWER_NO || (value_sign(&sign, value) && sign > 0)) {
        irrational_set_opaque(value, EXPR_FACTORIAL, value, NULL);
    } else {
        value_set_unknown(value, CAUSE_UNSUPPORTED);
    }
}

/* For k >= 0, binomial(x, k) is poch(x - k + 1, k)/k!. An integer x may allow a smaller k. */
static void binomial(value_t *top, value_t *bottom, work_t *work) {
    operation_require_integer(bottom, "binomial(x, k) needs an integer k");
    if (value_propagate(top, top, bottom))
        return;
    fmpz *count = numerator_of(bottom);
    bool negate = false;
    if (value_is_plain_integer(top) && fmpz_sgn(count) >= 0) {
        fmpz *upper = numerator_of(top);
        if (fmpz_sgn(upper) < 0) { /* binomial(x, k) = (-1)^k binomial(k - x - 1, k) */
            negate = fmpz_is_odd(count);
            fmpz_sub(upper, count, upper);
            fmpz_sub_ui(upper, upper, 1);
        }
        fmpz_t rest;
        fmpz_init(rest);
        fmpz_sub(rest, upper, count);
        if (fmpz_cmp(rest, count) < 0)
            fmpz_swap(rest, count);
        fmpz_clear(rest);
    }
    if (fmpz_sgn(count) <= 0) {
        value_set_si(top, fmpz_is_zero(count) ? 1 : 0);
    } else {
        arithmetic(EXPR_SUB, top, bottom, work);
        arithmetic(EXPR_ADD, top, &(value_t){.rational = {1, 1}}, work);
        if (value_is_known(top))
            rising(top, count, work);
        factorial(bottom, work);
        arithmetic(EXPR_DIV, top, bottom, work);
    }
    if (negate)
        value_neg(top, top);
}

/* Notes the work of the numerator of `left` times the denominator of `right`. */
static void note_cross_product(const fmpq_t left, const fmpq_t right) {
    if (!COEFF_IS_MPZ(*fmpq_denref(right)))
        return;
    const slong top = integer_words(fmpq_numref(left));
    const slong bottom = integer_words(fmpq_denref(right));
    work_note_if_large(work_of_product(top, bottom) / 4);
}

static void round_to_integer(value_t *value, bool upward) {
    value_reduce(value);
    if (value_propagate(value, value, NULL) || value_is_plain_integer(value))
        return;
    fmpq_t rounded;
    fmpq_init(rounded);
    bool has_floor = true;
    if (value->kind == VALUE_RATIONAL) {
        note_cross_product(&value->rational, &value->rational);
        fmpz_fdiv_q(fmpq_numref(rounded), numerator_of(value), fmpq_denref(&value->rational));
    } else {
        has_floor = irrational_floor_of_noninteger(fmpq_numref(rounded), value);
    }
    if (has_floor) {
        if (upward)
            fmpq_add_si(rounded, rounded, 1);
        value_set_fmpq(value, rounded);
    } else {
        value_set_unknown(value, CAUSE_UNSUPPORTED);
    }
    fmpq_clear(rounded);
}

/* The sign of left - right. If there is none, `left` says why. */
static bool sign_of_difference(int *sign, value_t *left, const value_t *right, work_t *work) {
    if (left->kind == VALUE_RATIONAL && right->kind == VALUE_RATIONAL) {
        note_cross_product(&left->rational, &right->rational);
        note_cross_product(&right->rational, &left->rational);
        *sign = fmpq_cmp(&left->rational, &right->rational);
        return true;
    }
    value_t difference;
    value_init(&difference);
    value_set(&difference, left);
    arithmetic(EXPR_SUB, &difference, right, work);
    value_reduce(&difference);
    if (difference.kind != VALUE_RATIONAL)
        work->done += BALL_STEPS + value_words(&difference) * BALL_STEPS / 8;
    bool decided = value_sign(sign, &difference);
    if (!decided && !value_propagate(left, &difference, NULL))
        value_set_unknown(left, CAUSE_UNSUPPORTED);
    value_clear(&difference);
    return decided;
}

/* Applies a comparison, a minimum or a maximum. */
static void compare(expr_kind_t kind, value_t *left, const value_t *right, work_t *work) {
    int sign = 0;
    if (!sign_of_difference(&sign, left, right, work))
        return;
    if (kind == EXPR_MIN) {
        if (sign > 0)
            value_set(left, right);
    } else if (kind == EXPR_MAX) {
        if (sign <= 0)
            value_set(left, right);
    } else if (sign < 0) {
        value_set_si(left, kind == EXPR_NE || kind == EXPR_LT || kind == EXPR_LE);
    } else if (sign > 0) {
        value_set_si(left, kind == EXPR_NE || kind == EXPR_GT || kind == EXPR_GE);
    } else {
        value_set_si(left, kind == EXPR_EQ || kind == EXPR_LE || kind == EXPR_GE);
    }
}

static void connective(expr_kind_t kind, value_t *left, const value_t *right) {
    if (value_propagate(left, left, right))
        return;
    bool first = !fmpq_is_zero(&left->rational);
    if (kind == EXPR_NOT)
        value_set_si(left, !first);
    else if ((kind == EXPR_AND && first) || (kind == EXPR_OR && !first))
        value_set(left, right);
}

static void test_parity(expr_kind_t kind, value_t *value) {
    if (operation_require_integer(value, "even and odd need an integer")) {
        const bool even = fmpz_is_even(numerator_of(value));
        value_set_si(value, kind == EXPR_EVEN ? even : !even);
    }
    value->vanishes = false;
}

void operation_apply(expr_kind_t kind, value_t *left, value_t *right, work_t *work) {
    switch (kind) {
    case EXPR_NEG:
        value_neg(left, left);
        break;
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
    case EXPR_DIV:
        arithmetic(kind, left, right, work);
        break;
    case EXPR_POW:
        power(left, right, "a negative base needs an integer exponent", work);
        break;
    case EXPR_SQRT:
        power(left, &(value_t){.rational = {1, 2}}, "square root of a negative number", work);
        break;
    case EXPR_FACTORIAL:
        factorial(left, work);
        break;
    case EXPR_POCH:
        pochhammer(left, right, work);
        break;
    case EXPR_BINOMIAL:
        binomial(left, right, work);
        break;
    case EXPR_FLOOR:
    case EXPR_CEIL:
        round_to_integer(left, kind == EXPR_CEIL);
        break;
    case EXPR_EVEN:
    case EXPR_ODD:
        test_parity(kind, left);
        break;
    case EXPR_AND:
    case EXPR_OR:
        connective(kind, left, right);
        break;
    case EXPR_NOT:
        connective(kind, left, left);
        break;
    default:
        compare(kind, left, right, work);
    }
}
