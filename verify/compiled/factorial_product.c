#include "compiled/factorial_product.h"

static void add_factorial(factorial_product_t *product, slong number, slong exponent) {
    int place = product->factorial_count++;
    for (; place > 0 && product->factorials[place - 1].number < number; place--)
        product->factorials[place] = product->factorials[place - 1];
    product->factorials[place] = (word_power_t){number, exponent};
}

void factorial_product_set(factorial_product_t *product, const term_factor_t *factors, int count,
                           const slong *halves) {
    product->sign = 1;
    product->word_count = 0;
    product->factorial_count = 0;
    for (const term_factor_t *factor = factors; count > 0; factor++, count--) {
        slong value = linear_form_at(&factor->form, halves), exponent = factor->exponent;
        if (factor->kind == TERM_FACTOR_FACTORIAL) {
            add_factorial(product, value, exponent);
        } else if (factor->kind == TERM_FACTOR_LINEAR) {
            if (value == 0)
                product->sign = 0;
            else if (value < 0 && exponent % 2 != 0)
                product->sign = -product->sign;
            product->words[product->word_count++] = (word_power_t){FLINT_ABS(value), exponent};
        } else if (factor->base == -1) {
            if (value * exponent % 2 != 0)
                product->sign = -product->sign;
        } else if (factor->kind == TERM_FACTOR_POWER) {
            /* A prime p is written p!/(p - 1)!, so that large exponents of two products cancel. */
            add_factorial(product, factor->base, value * exponent);
            add_factorial(product, factor->base - 1, -value * exponent);
        }
    }
}

enum { SIDE_NUMERATOR, SIDE_DENOMINATOR };

/* A numerator and a denominator, each with the factors that still fit a word kept aside. */
typedef struct {
    fmpz *whole[2];
    ulong pending[2];
} gatherer_t;

static inline void gather(gatherer_t *gatherer, slong number, slong exponent) {
    const int side = exponent < 0 ? SIDE_DENOMINATOR : SIDE_NUMERATOR;
    for (slong i = FLINT_ABS(exponent); i > 0; i--) {
        ulong next;
        if (__builtin_mul_overflow(gatherer->pending[side], (ulong)number, &next)) {
            fmpz_mul_ui(gatherer->whole[side], gatherer->whole[side], gatherer->pending[side]);
            next = (ulong)number;
        }
        gatherer->pending[side] = next;
    }
}

/* Pays for `count` more numbers to this power, and adds them to `gathered`. The cost is quadratic,
 * as each factor lengthens the number that the later ones multiply. */
static bool afford_factors(slong *gathered, slong count, slong exponent, work_t *work) {
    enum { MOST_GATHERED = 1 << 24, FACTORS_PER_STEP = 8, WORD_PRODUCTS_PER_STEP = 512 };
    if (count > MOST_GATHERED || FLINT_ABS(exponent) > MOST_GATHERED)
        return false;
    count *= FLINT_ABS(exponent);
    *gathered += count;
    return *gathered <= MOST_GATHERED &&
           work_spend(work, count / FACTORS_PER_STEP + count * *gathered / WORD_PRODUCTS_PER_STEP);
}

/* The exponent of m in the quotient is the sum of those of the factorials of m or more. */
static bool gather_factorials(gatherer_t *gatherer, const factorial_product_t *top,
                              const factorial_product_t *bottom, work_t *work) {
    int i = 0, j = 0;
    slong exponent = 0, above = 0, gathered = 0;
    for (;;) {
        slong up = i < top->factorial_count ? top->factorials[i].number : 0;
        slong down = j < bottom->factorial_count ? bottom->factorials[j].number : 0;
        slong next = FLINT_MAX(up, down);
        if (exponent != 0) {
            if (!afford_factors(&gathered, above - next, exponent, work))
                return false;
            for (slong m = above; m > next; m--)
                gather(gatherer, m, exponent);
        }
        if (next == 0)
            return true;
        if (up == next)
            exponent += top->factorials[i++].exponent;
        if (down == next)
            exponent -= bottom->factorials[j++].exponent;
        above = next;
    }
}

bool factorial_product_scale(fmpz_t numerator, fmpz_t denominator, const factorial_product_t *top,
                             const factorial_product_t *bottom, work_t *work) {
    gatherer_t gatherer = {{numerator, denominator}, {1, 1}};
    for (int i = 0; i < top->word_count; i++)
        gather(&gatherer, top->words[i].number, top->words[i].exponent);
    for (int i = 0; i < bottom->word_count; i++)
        gather(&gatherer, bottom->words[i].number, -bottom->words[i].exponent);
    if (!gather_factorials(&gatherer, top, bottom, work))
        return false;
    fmpz_mul_ui(numerator, numerator, gatherer.pending[SIDE_NUMERATOR]);
    fmpz_mul_ui(denominator, denominator, gatherer.pending[SIDE_DENOMINATOR]);
    if (top->sign != bottom->sign)
        fmpz_neg(numerator, numerator);
    return true;
}
