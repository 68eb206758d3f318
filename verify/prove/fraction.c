#include "prove/fraction.h"

#include <flint/fmpq_mpoly.h>

#include "base/limits.h"
#include "prove/factoring.h"

/* Fractions stay products of powers, since most factors of a hypergeometric identity cancel or
 * are common to all its terms. Only a sum multiplies anything out. */
typedef fmpq_mpoly_struct poly_t;

typedef struct {
    const poly_t *base; /* primitive, with a positive leading coefficient */
    slong exponent;
} poly_power_t;

typedef struct {
    fmpq *scale;
    int count;
    poly_power_t *powers;
} fraction_t;

typedef struct {
    arena_t *arena;
    int variable_count, poly_count;
    const variable_t **variables;
    poly_t **polys;
    slong work;
    bool failed; /* from here on values mean nothing */
    fmpq_mpoly_ctx_t context;
    fmpz_mpoly_factor_t found; /* kept here, since a charge may leave by longjmp */
} fraction_ring_t;

/* Whether there is room for this many more word products. */
static bool afford(fraction_ring_t *field, slong work) {
    if (field->failed)
        return false;
    field->failed = field->work + work > LIMIT_PROOF_POLYNOMIAL_WORK;
    field->work += field->failed ? 0 : work;
    return !field->failed;
}

static slong steps_of(const fraction_ring_t *field) {
    return field->work / (LIMIT_PROOF_POLYNOMIAL_WORK / LIMIT_PROOF_STEPS);
}

/* Of a product or gcd of numbers with this many words. */
static slong product_work(slong left, slong right) {
    return left + right + left * right / 64;
}

static int variable_index(fraction_ring_t *field, const variable_t *variable) {
    for (int i = 0; i < field->variable_count; i++)
        if (field->variables[i] == variable)
            return i;
    *ARENA_PUSH(const variable_t *, field->variables, field->variable_count, field->arena) =
        variable;
    return field->variable_count - 1;
}

static void field_clear(void *object) {
    fraction_ring_t *field = object;
    for (int i = 0; i < field->poly_count; i++)
        fmpq_mpoly_clear(field->polys[i], field->context);
    fmpz_mpoly_factor_clear(field->found, field->context->zctx);
    fmpq_mpoly_ctx_clear(field->context);
}

/* Registers the variables; false if the tree is no rational expression. */
static bool collect(fraction_ring_t *field, const expr_t *expr) {
    if (!afford(field, 1))
        return false;
    if (expr->kind == EXPR_VARIABLE)
        return variable_index(field, expr->variable) < LIMIT_PROOF_ATOMS;
    if (expr->kind == EXPR_CALL)
        return collect(field, expr_unfold(expr, field->arena));
    if (expr->kind != EXPR_NUMBER && (expr->kind < EXPR_NEG || expr->kind > EXPR_POW))
        return false;
    for (int i = 0; i < expr->count; i++)
        if (!collect(field, expr->args[i]))
            return false;
    return true;
}

static void field_open(fraction_ring_t *field) {
    fmpq_mpoly_ctx_init(field->context, FLINT_MAX(field->variable_count, 1), ORD_LEX);
    fmpz_mpoly_factor_init(field->found, field->context->zctx);
    arena_defer(field_clear, field, field->arena);
}

static poly_t *poly_new(fraction_ring_t *field) {
    poly_t *poly = ARENA_NEW(poly_t, 1, field->arena);
    fmpq_mpoly_init(poly, field->context);
    *ARENA_PUSH(poly_t *, field->polys, field->poly_count, field->arena) = poly;
    return poly;
}

static slong poly_words(const poly_t *poly) {
    return 1 + FLINT_ABS(fmpz_mpoly_max_bits(poly->zpoly)) / FLINT_BITS;
}

static void poly_multiply(fraction_ring_t *field, poly_t *product, const poly_t *factor,
                          slong times) {
    for (slong i = 0; i < times; i++) {
        const slong each = product_work(poly_words(product), poly_words(factor));
        if (!afford(field, (product->zpoly->length + 1) * factor->zpoly->length *
                               (each + field->variable_count / 8)))
            return;
        fmpq_mpoly_mul(product, product, factor, field->context);
    }
}

/* Each term is scaled to the common content, and the new content is a gcd of them all. */
static void poly_add(fraction_ring_t *field, poly_t *sum, const poly_t *term) {
    const slong scale = rational_words(sum->content) + rational_words(term->content);
    const slong words = FLINT_MAX(poly_words(sum), poly_words(term));
    if (afford(field, (sum->zpoly->length + term->zpoly->length) * product_work(words, scale) +
                          product_work(words + scale, words + scale)))
        fmpq_mpoly_add(sum, sum, term, field->context);
}

static fraction_t constant(fraction_ring_t *field, slong value) {
    fraction_t fraction = {arena_rationals(1, field->arena), 0, NULL};
    fmpq_set_si(fraction.scale, value, 1);
    return fraction;
}

static slong *exponent_of(fraction_ring_t *field, fraction_t *fraction, const poly_t *base) {
    for (int i = 0; i < fraction->count; i++)
        if (fmpq_mpoly_equal(fraction->powers[i].base, base, field->context))
            return &fraction->powers[i].exponent;
    poly_power_t *power = ARENA_PUSH(poly_power_t, fraction->powers, fraction->count, field->arena);
    *power = (poly_power_t){base, 0};
    return &power->exponent;
}

/* product *= factor^exponent */
static void multiply(fraction_ring_t *field, fraction_t *product, fraction_t factor,
                     slong exponent) {
    slong bits = (slong)fmpq_height_bits(product->scale) +
                 FLINT_ABS(exponent) * ((slong)fmpq_height_bits(factor.scale) - 1);
    field->failed |= bits > LIMIT_PROOF_NUMBER_BITS || (exponent < 0 && fmpq_is_zero(factor.scale));
    const slong words = bits / FLINT_BITS;
    if (!afford(field, 4 * words +
                           product_work(rational_words(product->scale),
                                        words - rational_words(product->scale)) +
                           (slong)product->count * factor.count / 2))
        return;
    fmpq *scale = arena_rationals(1, field->arena);
    fmpq_pow_si(scale, factor.scale, exponent);
    fmpq_mul(product->scale, product->scale, scale);
    for (int i = 0; i < factor.count; i++) {
        slong *total = exponent_of(field, product, factor.powers[i].base);
        *total += factor.powers[i].exponent * exponent;
        field->failed |= FLINT_ABS(*total) > LIMIT_PROOF_DEGREE;
    }
}

/* product *= poly^exponent, which takes the polynomial over. */
static void multiply_by_poly(fraction_ring_t *field, fraction_t *product, poly_t *poly,
                             slong exponent) {
    poly_power_t power = {poly, 1};
    fraction_t factor = constant(field, 0);
    fmpq_set(factor.scale, poly->content);
    if (!fmpq_mpoly_is_fmpq(poly, field->context)) {
        fmpq_one(poly->content);
        factor = (fraction_t){factor.scale, 1, &power};
    }
    multiply(field, product, factor, exponent);
}

/* The numerator for side 1; for side -1 the denominator. */
static poly_t *expand(fraction_ring_t *field, fraction_t fraction, slong side) {
    poly_t *poly = poly_new(field);
    fmpq_mpoly_one(poly, field->context);
    if (side > 0)
        fmpq_mpoly_set_fmpq(poly, fraction.scale, field->context);
    for (int i = 0; i < fraction.count; i++)
        poly_multiply(field, poly, fraction.powers[i].base, side * fraction.powers[i].exponent);
    return poly;
}

/* left + right = right * (1 + left/right), with the denominator of the ratio taken out. */
static fraction_t add(fraction_ring_t *field, fraction_t left, fraction_t right) {
    if (fmpq_is_zero(left.scale) || fmpq_is_zero(right.scale))
        return fmpq_is_zero(left.scale) ? right : left;
    multiply(field, &left, right, -1);
    poly_t *sum = expand(field, left, 1);
    poly_add(field, sum, expand(field, left, -1));
    for (int i = 0; i < left.count; i++)
        if (left.powers[i].exponent < 0)
            *exponent_of(field, &right, left.powers[i].base) += left.powers[i].exponent;
    multiply_by_poly(field, &right, sum, 1);
    return right;
}

static fraction_t evaluate(fraction_ring_t *field, const expr_t *expr);

static slong evaluate_exponent(fraction_ring_t *field, const expr_t *expr) {
    fraction_t exponent = evaluate(field, expr);
    field->failed |= exponent.count > 0 || !rational_is_integer(exponent.scale) ||
                     fmpz_bits(fmpq_numref(exponent.scale)) > 30;
    return field->failed ? 0 : fmpz_get_si(fmpq_numref(exponent.scale));
}

static fraction_t evaluate(fraction_ring_t *field, const expr_t *expr) {
    if (expr->kind == EXPR_CALL)
        return evaluate(field, expr_unfold(expr, field->arena));
    fraction_t value = constant(field, 1);
    if (!afford(field, expr->kind == EXPR_NUMBER ? rational_words(expr->number) : 0))
        return value;
    if (expr->kind == EXPR_NUMBER) {
        fmpq_set(value.scale, expr->number);
    } else if (expr->kind == EXPR_VARIABLE) {
        poly_t *generator = poly_new(field);
        fmpq_mpoly_gen(generator, variable_index(field, expr->variable), field->context);
        multiply_by_poly(field, &value, generator, 1);
    } else if (expr->kind == EXPR_POW) {
        slong exponent = evaluate_exponent(field, expr->args[1]);
        multiply(field, &value, evaluate(field, expr->args[0]), exponent);
    } else {
        value = evaluate(field, expr->args[0]);
        fraction_t last = expr->count == 2 ? evaluate(field, expr->args[1]) : value;
        if (expr->kind == EXPR_NEG || expr->kind == EXPR_SUB)
            fmpq_neg(last.scale, last.scale);
        if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB)
            value = add(field, value, last);
        if (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV)
            multiply(field, &value, last, expr->kind == EXPR_MUL ? 1 : -1);
    }
    return value;
}

/* Replaces root^2 by `square`, and clears the denominator. */
static poly_t *reduce_root(fraction_ring_t *field, const poly_t *poly, slong root,
                           fraction_t square) {
    const slong degree = fmpq_mpoly_degree_si(poly, root, field->context);
    const poly_t *numerator = expand(field, square, 1);
    const poly_t *denominator = expand(field, square, -1);
    poly_t *generator = poly_new(field);
    poly_t *reduced = poly_new(field);
    fmpq_mpoly_gen(generator, root, field->context);
    for (slong power = 0; power <= degree && afford(field, poly->zpoly->length); power++) {
        poly_t *term = poly_new(field);
        fmpq_mpoly_get_coeff_vars_ui(term, poly, &root, &(ulong){(ulong)power}, 1, field->context);
        poly_multiply(field, term, generator, power % 2);
        poly_multiply(field, term, numerator, power / 2);
        poly_multiply(field, term, denominator, degree / 2 - power / 2);
        poly_add(field, reduced, term);
    }
    return reduced;
}

static bool has_root(fraction_ring_t *field, const poly_t *poly, const identity_t *identity) {
    for (int i = 0; i < identity->root_count; i++)
        if (fmpq_mpoly_degree_si(poly, variable_index(field, identity->roots[i]), field->context))
            return true;
    return false;
}

static fraction_answer_t test_in(fraction_ring_t *field, const identity_t *identity) {
    bool rational = collect(field, identity->zero);
    for (int i = 0; i < identity->root_count; i++)
        rational = rational && variable_index(field, identity->roots[i]) < LIMIT_PROOF_ATOMS &&
                   collect(field, identity->squares[i]);
    if (!rational)
        return FRACTION_TOO_LARGE;
    field_open(field);
    fraction_t value = evaluate(field, identity->zero);
    bool zero = fmpq_is_zero(value.scale);
    if (!zero && identity->root_count > 0) {
        /* Only factors with a root in them can still turn out to be 0. */
        for (int i = 0; i < value.count; i++)
            if (!has_root(field, value.powers[i].base, identity))
                value.powers[i].exponent = 0;
        const poly_t *numerator = expand(field, value, 1);
        for (int i = identity->root_count - 1; i >= 0; i--)
            numerator = reduce_root(field, numerator, variable_index(field, identity->roots[i]),
                                    evaluate(field, identity->squares[i]));
        zero = fmpq_mpoly_is_zero(numerator, field->context);
    }
    if (field->failed)
        return FRACTION_TOO_LARGE;
    return zero ? FRACTION_ZERO : FRACTION_NONZERO;
}

static void count_memory(void *field, size_t bytes) {
    afford(field, (slong)bytes / LIMIT_PROOF_BYTES_A_STEP);
}

fraction_answer_t fraction_test(const identity_t *identity, arena_t *arena) {
    fraction_ring_t field = {.arena = arena_new()};
    arena_watch(count_memory, &field, field.arena);
    fraction_answer_t answer = test_in(&field, identity);
    arena_free(field.arena);
    steps_charge(steps_of(&field), arena);
    return answer;
}

static const expr_t *poly_expr(fraction_ring_t *field, const poly_t *poly) {
    arena_t *arena = field->arena;
    fmpq *coefficient = arena_rationals(1, arena);
    const expr_t *sum = NULL;
    for (slong term = 0; term < poly->zpoly->length; term++) {
        fmpq_mpoly_get_term_coeff_fmpq(coefficient, poly, term, field->context);
        const expr_t *monomial = expr_number(coefficient, arena);
        for (int i = 0; i < field->variable_count; i++) {
            irreducible_t power = {
                .polynomial = expr_variable(field->variables[i], arena),
                .exponent = fmpq_mpoly_get_term_var_exp_si(poly, term, i, field->context)};
            if (power.exponent > 0)
                monomial = expr_binary(EXPR_MUL, monomial, irreducible_power(&power, arena), arena);
        }
        sum = sum ? expr_binary(EXPR_ADD, sum, monomial, arena) : monomial;
    }
    return sum;
}

static irreducible_t describe(fraction_ring_t *field, poly_power_t power) {
    irreducible_t factor = {poly_expr(field, power.base), power.exponent,
                            fmpq_mpoly_total_degree_si(power.base, field->context), NULL, NULL};
    int occurring = 0;
    for (slong i = 0; i < field->variable_count; i++) {
        const variable_t *variable = field->variables[i];
        const ulong degree = (ulong)fmpq_mpoly_degree_si(power.base, i, field->context);
        if (degree == 0)
            continue;
        factor.only_variable = occurring++ ? NULL : variable;
        if (variable->kind == VARIABLE_SYMBOL || variable->kind == VARIABLE_OPERATOR) {
            poly_t *leader = poly_new(field);
            fmpq_mpoly_get_coeff_vars_ui(leader, power.base, &i, &degree, 1, field->context);
            factor.symbol_leader = poly_expr(field, leader);
        }
    }
    return factor;
}

/* FLINT's factoring cannot be interrupted, so its work is estimated first. */
static bool afford_factoring(fraction_ring_t *field, const poly_t *poly) {
    const slong degree = fmpq_mpoly_total_degree_si(poly, field->context);
    if (poly->zpoly->length > LIMIT_PROOF_FACTOR_TERMS || degree > LIMIT_PROOF_FACTOR_DEGREE)
        return false;
    slong degrees = 0;
    for (slong i = 0; i < field->variable_count; i++)
        degrees += fmpq_mpoly_degree_si(poly, i, field->context);
    const factoring_size_t size = factoring_size(poly->zpoly, field->context->zctx);
    const slong each = degree > 1 ? size.words + size.words * size.words / 16 : 1;
    const slong products = size.terms * degrees * degree;
    return products <= LIMIT_PROOF_FACTOR_WORK / each && afford(field, products * each);
}

/* product *= the irreducible factors of the power, which are multiplied back as a check. */
static void split_power(fraction_ring_t *field, fraction_t *product, poly_power_t power) {
    fraction_t factors = constant(field, 1);
    fmpz_mpoly_factor_struct *found = field->found;
    field->failed = !afford_factoring(field, power.base) ||
                    !factoring_run(found, power.base->zpoly, field->context->zctx);
    fmpq_mul_fmpz(factors.scale, power.base->content, found->constant);
    for (slong i = 0; i < found->num && !field->failed; i++) {
        poly_t *factor = poly_new(field);
        fmpz_mpoly_set(factor->zpoly, found->poly + i, field->context->zctx);
        fmpq_one(factor->content);
        fmpq_mpoly_reduce(factor, field->context);
        multiply_by_poly(field, &factors, factor, fmpz_get_si(found->exp + i));
    }
    field->failed |= !fmpq_mpoly_equal(expand(field, factors, 1), power.base, field->context);
    multiply(field, product, factors, power.exponent);
}

static const factorized_t *factor_in(fraction_ring_t *field, const expr_t *expr) {
    arena_t *arena = field->arena;
    if (!collect(field, expr))
        return NULL;
    field_open(field);
    fraction_t value = evaluate(field, expr);
    fraction_t product = {value.scale, 0, NULL};
    for (int i = 0; i < value.count && !fmpq_is_zero(value.scale); i++)
        if (value.powers[i].exponent != 0)
            split_power(field, &product, value.powers[i]);
    if (field->failed)
        return NULL;
    factorized_t *result = ARENA_NEW(factorized_t, 1, arena);
    result->scale = product.scale;
    for (int i = 0; i < product.count; i++)
        if (product.powers[i].exponent != 0)
            *ARENA_PUSH(irreducible_t, result->factors, result->count, arena) =
                describe(field, product.powers[i]);
    return result;
}

const factorized_t *fraction_factor(const expr_t *expr, arena_t *arena) {
    fraction_ring_t *field = ARENA_NEW(fraction_ring_t, 1, arena);
    field->arena = arena;
    const factorized_t *result = factor_in(field, expr);
    steps_charge(steps_of(field), arena);
    return result;
}

const expr_t *irreducible_power(const irreducible_t *factor, arena_t *arena) {
    if (factor->exponent == 1)
        return factor->polynomial;
    return expr_binary(EXPR_POW, factor->polynomial, expr_integer(factor->exponent, arena), arena);
}

const expr_t *factorization_product(const factorized_t *factorization, arena_t *arena) {
    const expr_t *product = expr_number(factorization->scale, arena);
    for (int i = 0; i < factorization->count; i++)
        product = expr_binary(EXPR_MUL, product,
                              irreducible_power(factorization->factors + i, arena), arena);
    return product;
}
