#include "compiled/branch.h"

static slong exponent_in(const monomial_t *term, const term_factor_t *factor) {
    for (int i = 0; i < term->count; i++)
        if (term_factor_matches(&term->factors[i], factor))
            return term->factors[i].exponent;
    return 0;
}

/* Lists each factor of the sum once, with its least exponent in any term. Returns their number, or
 * -1 if they are too many. */
static int least_exponents(term_factor_t *factors, term_sum_t sum) {
    int count = 0;
    for (int t = 0; t < sum.count; t++)
        for (int i = 0; i < sum.terms[t].count; i++) {
            term_factor_t factor = sum.terms[t].factors[i];
            int place = 0;
            while (place < count && !term_factor_matches(&factors[place], &factor))
                place++;
            if (place < count)
                continue;
            if (count == MOST_PRODUCT_FACTORS)
                return -1;
            for (int other = 0; other < sum.count; other++)
                factor.exponent =
                    FLINT_MIN(factor.exponent, exponent_in(&sum.terms[other], &factor));
            factors[count++] = factor;
        }
    return count;
}

static monomial_t divide_out(const monomial_t *term, const fmpq_t scale, const term_factor_t *least,
                             int least_count, arena_t *arena) {
    fmpq *coefficient = arena_rationals(1, arena);
    term_factor_t *factors = ARENA_NEW(term_factor_t, least_count, arena);
    int count = 0;
    fmpq_div(coefficient, term->coefficient, scale);
    for (int i = 0; i < least_count; i++) {
        factors[count] = least[i];
        factors[count].exponent = exponent_in(term, &least[i]) - least[i].exponent;
        if (factors[count].exponent != 0)
            count++;
    }
    return (monomial_t){coefficient, count, factors};
}

/* A linear factor is multiplied in as often as its exponent says. */
static slong steps_of_factors(const term_factor_t *factors, int count) {
    slong products = 0;
    for (int i = 0; i < count; i++)
        products += factors[i].kind == TERM_FACTOR_LINEAR ? FLINT_ABS(factors[i].exponent) : 1;
    return 2 + products / 2 + products * products / 256;
}

/* Sets is_polynomial, degree and steps. False if the cofactor has a square root. */
static bool measure_cofactor(branch_t *branch) {
    branch->is_polynomial = true;
    branch->steps = steps_of_factors(branch->common, branch->common_count);
    for (int t = 0; t < branch->cofactor.count; t++) {
        const monomial_t *term = &branch->cofactor.terms[t];
        slong degree = 0;
        for (const term_factor_t *factor = term->factors; factor < term->factors + term->count;
             factor++) {
            if (factor->kind == TERM_FACTOR_ROOT)
                return false;
            if (factor->kind != TERM_FACTOR_LINEAR)
                branch->is_polynomial = false;
            if (factor->form.slope[AXIS_ALONG] != 0)
                degree += factor->exponent;
        }
        branch->steps += steps_of_factors(term->factors, term->count);
        branch->degree = FLINT_MAX(branch->degree, degree);
    }
    return true;
}

const branch_t *branch_new(const trace_t *trace, arena_t *arena) {
    term_factor_t least[MOST_PRODUCT_FACTORS];
    term_sum_t sum = trace->sum;
    int count = least_exponents(least, sum);
    if (count < 0)
        return NULL;
    fmpq *scale = arena_rationals(1, arena);
    if (sum.count == 0)
        fmpq_one(scale);
    for (int t = 0; t < sum.count; t++)
        fmpq_gcd(scale, scale, sum.terms[t].coefficient);
    monomial_t *terms = ARENA_NEW(monomial_t, sum.count, arena);
    for (int t = 0; t < sum.count; t++)
        terms[t] = divide_out(&sum.terms[t], scale, least, count, arena);
    linear_form_t *guards = ARENA_NEW(linear_form_t, trace->guard_count, arena);
    for (int i = 0; i < trace->guard_count; i++)
        guards[i] = trace->guards[i];
    term_factor_t *common = ARENA_NEW(term_factor_t, count, arena);
    branch_t *branch = ARENA_NEW(branch_t, 1, arena);
    *branch = (branch_t){.guard_count = trace->guard_count,
                         .guards = guards,
                         .scale = scale,
                         .common = common,
                         .cofactor = {sum.count, terms}};
    for (int i = 0; i < count; i++)
        if (least[i].exponent != 0) {
            common[branch->common_count++] = least[i];
            if (least[i].kind == TERM_FACTOR_ROOT)
                branch->has_root = true;
        }
    return measure_cofactor(branch) ? branch : NULL;
}

slong branch_reach(const branch_t *branch, const slong *halves) {
    slong reach = INDEX_LIMIT;
    for (int i = 0; i < branch->guard_count; i++) {
        slong room = linear_form_at(&branch->guards[i], halves);
        slong fall = -branch->guards[i].slope[AXIS_ALONG];
        if (room < 0)
            return -1;
        if (room < fall * reach)
            reach = room / fall;
    }
    return reach;
}

/* Factors are gathered in `pending` for as long as their product fits a word. */
static void polynomial_term(fmpz_t value, const monomial_t *term, const slong *halves) {
    slong pending = 1;
    fmpz_set(value, fmpq_numref(term->coefficient));
    for (int i = 0; i < term->count; i++) {
        slong factor = linear_form_at(&term->factors[i].form, halves), next;
        for (slong copies = term->factors[i].exponent; copies > 0; copies--) {
            if (__builtin_mul_overflow(pending, factor, &next)) {
                fmpz_mul_si(value, value, pending);
                next = factor;
            }
            pending = next;
        }
    }
    fmpz_mul_si(value, value, pending);
}

static void polynomial_value(fmpz_t value, term_sum_t sum, const slong *halves) {
    fmpz_t term;
    fmpz_init(term);
    fmpz_zero(value);
    for (int t = 0; t < sum.count; t++) {
        polynomial_term(term, &sum.terms[t], halves);
        fmpz_add(value, value, term);
    }
    fmpz_clear(term);
}

/* Sets the value to a positive multiple of the sum. It is divided by the factorials of its first
 * term, which mostly cancel those of the others, and multiplied by a common denominator. */
static bool relative_value(fmpz_t value, term_sum_t sum, const slong *halves, work_t *work) {
    factorial_product_t unit, product;
    fmpz_t common, numerator, denominator;
    fmpz_init_set_ui(common, 1);
    fmpz_init(numerator);
    fmpz_init(denominator);
    fmpz_zero(value);
    factorial_product_set(&unit, sum.terms->factors, sum.terms->count, halves);
    unit.sign = 1; /* Only the factorials are kept, as a linear factor may be 0. */
    unit.word_count = 0;
    bool paid = true;
    for (const monomial_t *term = sum.terms; paid && term < sum.terms + sum.count; term++) {
        factorial_product_set(&product, term->factors, term->count, halves);
        fmpz_mul(numerator, common, fmpq_numref(term->coefficient));
        fmpz_one(denominator);
        paid = factorial_product_scale(numerator, denominator, &product, &unit, work) &&
               work_spend(work, 4 + 2 * work_of_multiplying(integer_words(numerator),
                                                            integer_words(denominator)));
        fmpz_mul(value, value, denominator);
        fmpz_add(value, value, numerator);
        fmpz_mul(common, common, denominator);
    }
    fmpz_clear(common);
    fmpz_clear(numerator);
    fmpz_clear(denominator);
    return paid;
}

bool branch_cofactor(fmpz_t value, const branch_t *branch, const slong *halves, work_t *work) {
    if (!work_spend(work, branch->steps))
        return false;
    if (!branch->is_polynomial)
        return relative_value(value, branch->cofactor, halves, work);
    polynomial_value(value, branch->cofactor, halves);
    return true;
}

bool branch_sign(int *sign, const branch_t *branch, const slong *halves, work_t *work) {
    fmpz_t cofactor;
    fmpz_init(cofactor);
    bool paid = branch_cofactor(cofactor, branch, halves, work);
    *sign = fmpz_sgn(cofactor);
    fmpz_clear(cofactor);
    if (paid && *sign != 0) {
        factorial_product_t common;
        factorial_product_set(&common, branch->common, branch->common_count, halves);
        *sign *= common.sign;
    }
    return paid;
}
