#include "prove/fraction.h"

#include <flint/fmpq_mpoly.h>

#include "base/invariant.h"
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

/* The polynomials in the variables of one formula, and the work spent on them. */
typedef struct {
    arena_t *arena;
    int variable_count, poly_count;
    const variable_t **variables;
    poly_t **polys;
    slong work;
    bool is_open; /* the context is made, so the variables are fixed */
    bool failed;  /* from here on values mean nothing */
    fmpq_mpoly_ctx_t context;
    fmpz_mpoly_factor_t found; /* kept here, since a charge may leave by longjmp */
} fraction_ring_t;

/* Pays for this many more word products. If there is no room for them, the ring has failed. */
static bool afford(fraction_ring_t *ring, slong work) {
    if (ring->failed)
        return false;
    if (ring->work + work > LIMIT_PROOF_POLYNOMIAL_WORK) {
        ring->failed = true;
        return false;
    }
    ring->work += work;
    return true;
}

static slong steps_of(const fraction_ring_t *ring) {
    return ring->work / (LIMIT_PROOF_POLYNOMIAL_WORK / LIMIT_PROOF_STEPS);
}

/* The work of a product or gcd of numbers with this many words. */
static slong product_work(slong left, slong right) {
    return left + right + left * right / 64;
}

/* The position of the variable in the ring. A new one is added, which only `collect` and its caller
 * may do, before the ring is opened. */
static int variable_index(fraction_ring_t *ring, const variable_t *variable) {
    for (int i = 0; i < ring->variable_count; i++)
        if (ring->variables[i] == variable)
            return i;
    INVARIANT(!ring->is_open);
    *ARENA_PUSH(const variable_t *, ring->variables, ring->variable_count, ring->arena) = variable;
    return ring->variable_count - 1;
}

static void ring_clear(void *object) {
    fraction_ring_t *ring = object;
    for (int i = 0; i < ring->poly_count; i++)
        fmpq_mpoly_clear(ring->polys[i], ring->context);
    fmpz_mpoly_factor_clear(ring->found, ring->context->zctx);
    fmpq_mpoly_ctx_clear(ring->context);
}

/* Registers the variables; false if the tree is no rational expression. */
static bool collect(fraction_ring_t *ring, const expr_t *expr) {
    if (!afford(ring, 1))
        return false;
    if (expr->kind == EXPR_VARIABLE)
        return variable_index(ring, expr->variable) < LIMIT_PROOF_ATOMS;
    if (expr->kind == EXPR_CALL)
        return collect(ring, expr_unfold(expr, ring->arena));
    if (expr->kind != EXPR_NUMBER && (expr->kind < EXPR_NEG || expr->kind > EXPR_POW))
        return false;
    for (int i = 0; i < expr->count; i++)
        if (!collect(ring, expr->args[i]))
            return false;
    return true;
}

static void ring_open(fraction_ring_t *ring) {
    fmpq_mpoly_ctx_init(ring->context, FLINT_MAX(ring->variable_count, 1), ORD_LEX);
    fmpz_mpoly_factor_init(ring->found, ring->context->zctx);
    ring->is_open = true;
    arena_defer(ring_clear, ring, ring->arena);
}

static poly_t *poly_new(fraction_ring_t *ring) {
    poly_t *poly = ARENA_NEW(poly_t, 1, ring->arena);
    fmpq_mpoly_init(poly, ring->context);
    *ARENA_PUSH(poly_t *, ring->polys, ring->poly_count, ring->arena) = poly;
    return poly;
}

static slong poly_words(const poly_t *poly) {
    return 1 + FLINT_ABS(fmpz_mpoly_max_bits(poly->zpoly)) / FLINT_BITS;
}

/* product *= factor^times, where a negative `times` counts as 0. */
static void poly_multiply(fraction_ring_t *ring, poly_t *product, const poly_t *factor,
                          slong times) {
    for (slong i = 0; i < times; i++) {
        const slong each = product_work(poly_words(product), poly_words(factor));
        if (!afford(ring, (product->zpoly->length + 1) * factor->zpoly->length *
                              (each + ring->variable_count / 8)))
            return;
        fmpq_mpoly_mul(product, product, factor, ring->context);
    }
}

/* Each term is scaled to the common content, and the new content is a gcd of them all. */
static void poly_add(fraction_ring_t *ring, poly_t *sum, const poly_t *term) {
    const slong scale = rational_words(sum->content) + rational_words(term->content);
    const slong words = FLINT_MAX(poly_words(sum), poly_words(term));
    if (afford(ring, (sum->zpoly->length + term->zpoly->length) * product_work(words, scale) +
                         product_work(words + scale, words + scale)))
        fmpq_mpoly_add(sum, sum, term, ring->context);
}

static fraction_t constant(fraction_ring_t *ring, slong value) {
    fraction_t fraction = {arena_rationals(1, ring->arena), 0, NULL};
    fmpq_set_si(fraction.scale, value, 1);
    return fraction;
}

/* Where the fraction keeps the exponent of this base. A new base is added with exponent 0. */
static slong *exponent_of(fraction_ring_t *ring, fraction_t *fraction, const poly_t *base) {
    for (int i = 0; i < fraction->count; i++)
        if (fmpq_mpoly_equal(fraction->powers[i].base, base, ring->context))
            return &fraction->powers[i].exponent;
    poly_power_t *power = ARENA_PUSH(poly_power_t, fraction->powers, fraction->count, ring->arena);
    *power = (poly_power_t){base, 0};
    return &power->exponent;
}

/* product *= factor^exponent */
static void multiply(fraction_ring_t *ring, fraction_t *product, fraction_t factor,
                     slong exponent) {
    slong bits = (slong)fmpq_height_bits(product->scale) +
                 FLINT_ABS(exponent) * ((slong)fmpq_height_bits(factor.scale) - 1);
    if (bits > LIMIT_PROOF_NUMBER_BITS || (exponent < 0 && fmpq_is_zero(factor.scale)))
        ring->failed = true;
    const slong words = bits / FLINT_BITS;
    const slong own_words = rational_words(product->scale);
    const slong scale_work = 4 * words + product_work(own_words, words - own_words);
    const slong matching_work = (slong)product->count * factor.count / 2;
    if (!afford(ring, scale_work + matching_work))
        return;
    fmpq *scale = arena_rationals(1, ring->arena);
    fmpq_pow_si(scale, factor.scale, exponent);
    fmpq_mul(product->scale, product->scale, scale);
    for (int i = 0; i < factor.count; i++) {
        slong *total = exponent_of(ring, product, factor.powers[i].base);
        *total += factor.powers[i].exponent * exponent;
        if (FLINT_ABS(*total) > LIMIT_PROOF_DEGREE)
            ring->failed = true;
    }
}

/* product *= poly^exponent, which takes the polynomial over. */
static void multiply_by_poly(fraction_ring_t *ring, fraction_t *product, poly_t *poly,
                             slong exponent) {
    poly_power_t power = {poly, 1};
    fraction_t factor = constant(ring, 0);
    fmpq_set(factor.scale, poly->content);
    if (!fmpq_mpoly_is_fmpq(poly, ring->context)) {
        fmpq_one(poly->content);
        factor = (fraction_t){factor.scale, 1, &power};
    }
    multiply(ring, product, factor, exponent);
}

/* Multiplies out the numerator, with the scale, for side 1, or the denominator for side -1. */
static poly_t *expand(fraction_ring_t *ring, fraction_t fraction, slong side) {
    poly_t *poly = poly_new(ring);
    fmpq_mpoly_one(poly, ring->context);
    if (side > 0)
        fmpq_mpoly_set_fmpq(poly, fraction.scale, ring->context);
    for (int i = 0; i < fraction.count; i++)
        poly_multiply(ring, poly, fraction.powers[i].base, side * fraction.powers[i].exponent);
    return poly;
}

/* left + right = right * (1 + left/right), with the denominator of the ratio taken out. Both
 * operands are used up. */
static fraction_t add(fraction_ring_t *ring, fraction_t left, fraction_t right) {
    if (fmpq_is_zero(left.scale))
        return right;
    if (fmpq_is_zero(right.scale))
        return left;
    multiply(ring, &left, right, -1);
    poly_t *sum = expand(ring, left, 1);
    poly_add(ring, sum, expand(ring, left, -1));
    for (int i = 0; i < left.count; i++)
        if (left.powers[i].exponent < 0)
            *exponent_of(ring, &right, left.powers[i].base) += left.powers[i].exponent;
    multiply_by_poly(ring, &right, sum, 1);
    return right;
}

static fraction_t evaluate(fraction_ring_t *ring, const expr_t *expr);

static slong evaluate_exponent(fraction_ring_t *ring, const expr_t *expr) {
    fraction_t exponent = evaluate(ring, expr);
    if (exponent.count > 0 || !rational_is_integer(exponent.scale) ||
        fmpz_bits(fmpq_numref(exponent.scale)) > 30)
        ring->failed = true;
    return ring->failed ? 0 : fmpz_get_si(fmpq_numref(exponent.scale));
}

static fraction_t evaluate_binary(fraction_ring_t *ring, const expr_t *expr) {
    INVARIANT(expr->kind >= EXPR_ADD && expr->kind <= EXPR_DIV);
    fraction_t left = evaluate(ring, expr->args[0]);
    fraction_t right = evaluate(ring, expr->args[1]);
    if (expr->kind == EXPR_SUB)
        fmpq_neg(right.scale, right.scale);
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUB)
        return add(ring, left, right);
    multiply(ring, &left, right, expr->kind == EXPR_MUL ? 1 : -1);
    return left;
}

/* The formula must have passed `collect`. */
static fraction_t evaluate(fraction_ring_t *ring, const expr_t *expr) {
    if (expr->kind == EXPR_CALL)
        return evaluate(ring, expr_unfold(expr, ring->arena));
    fraction_t value = constant(ring, 1);
    if (!afford(ring, expr->kind == EXPR_NUMBER ? rational_words(expr->number) : 0))
        return value;
    if (expr->kind == EXPR_NUMBER) {
        fmpq_set(value.scale, expr->number);
    } else if (expr->kind == EXPR_VARIABLE) {
        poly_t *generator = poly_new(ring);
        fmpq_mpoly_gen(generator, variable_index(ring, expr->variable), ring->context);
        multiply_by_poly(ring, &value, generator, 1);
    } else if (expr->kind == EXPR_POW) {
        slong exponent = evaluate_exponent(ring, expr->args[1]);
        multiply(ring, &value, evaluate(ring, expr->args[0]), exponent);
    } else if (expr->kind == EXPR_NEG) {
        value = evaluate(ring, expr->args[0]);
        fmpq_neg(value.scale, value.scale);
    } else {
        value = evaluate_binary(ring, expr);
    }
    return value;
}

/* Replaces root^2 by `square`, and clears the denominator. */
static poly_t *reduce_root(fraction_ring_t *ring, const poly_t *poly, slong root,
                           fraction_t square) {
    const slong degree = fmpq_mpoly_degree_si(poly, root, ring->context);
    const poly_t *numerator = expand(ring, square, 1);
    const poly_t *denominator = expand(ring, square, -1);
    poly_t *generator = poly_new(ring);
    poly_t *reduced = poly_new(ring);
    fmpq_mpoly_gen(generator, root, ring->context);
    for (slong power = 0; power <= degree && afford(ring, poly->zpoly->length); power++) {
        poly_t *term = poly_new(ring);
        fmpq_mpoly_get_coeff_vars_ui(term, poly, &root, &(ulong){(ulong)power}, 1, ring->context);
        poly_multiply(ring, term, generator, power % 2);
        poly_multiply(ring, term, numerator, power / 2);
        poly_multiply(ring, term, denominator, degree / 2 - power / 2);
        poly_add(ring, reduced, term);
    }
    return reduced;
}

static bool has_root(fraction_ring_t *ring, const poly_t *poly, const identity_t *identity) {
    for (int i = 0; i < identity->root_count; i++)
        if (fmpq_mpoly_degree_si(poly, variable_index(ring, identity->roots[i]), ring->context))
            return true;
    return false;
}

static fraction_answer_t test_in(fraction_ring_t *ring, const identity_t *identity) {
    if (!collect(ring, identity->zero))
        return FRACTION_TOO_LARGE;
    for (int i = 0; i < identity->root_count; i++) {
        if (variable_index(ring, identity->roots[i]) >= LIMIT_PROOF_ATOMS)
            return FRACTION_TOO_LARGE;
        if (!collect(ring, identity->squares[i]))
            return FRACTION_TOO_LARGE;
    }
    ring_open(ring);
    fraction_t value = evaluate(ring, identity->zero);
    bool zero = fmpq_is_zero(value.scale);
    if (!zero && identity->root_count > 0) {
        /* Only factors with a root in them can still turn out to be 0. */
        for (int i = 0; i < value.count; i++)
            if (!has_root(ring, value.powers[i].base, identity))
                value.powers[i].exponent = 0;
        const poly_t *numerator = expand(ring, value, 1);
        for (int i = identity->root_count - 1; i >= 0; i--)
            numerator = reduce_root(ring, numerator, variable_index(ring, identity->roots[i]),
                                    evaluate(ring, identity->squares[i]));
        zero = fmpq_mpoly_is_zero(numerator, ring->context);
    }
    if (ring->failed)
        return FRACTION_TOO_LARGE;
    return zero ? FRACTION_ZERO : FRACTION_NONZERO;
}

static void count_memory(void *ring, size_t bytes) {
    afford(ring, (slong)bytes / LIMIT_PROOF_BYTES_A_STEP);
}

fraction_answer_t fraction_test(const identity_t *identity, arena_t *arena) {
    fraction_ring_t ring = {.arena = arena_new()};
    arena_watch(count_memory, &ring, ring.arena);
    fraction_answer_t answer = test_in(&ring, identity);
    arena_free(ring.arena);
    steps_charge(steps_of(&ring), arena);
    return answer;
}

static const expr_t *poly_expr(fraction_ring_t *ring, const poly_t *poly) {
    arena_t *arena = ring->arena;
    fmpq *coefficient = arena_rationals(1, arena);
    const expr_t *sum = NULL;
    for (slong term = 0; term < poly->zpoly->length; term++) {
        fmpq_mpoly_get_term_coeff_fmpq(coefficient, poly, term, ring->context);
        const expr_t *monomial = expr_number(coefficient, arena);
        for (int i = 0; i < ring->variable_count; i++) {
            irreducible_t power = {
                .polynomial = expr_variable(ring->variables[i], arena),
                .exponent = fmpq_mpoly_get_term_var_exp_si(poly, term, i, ring->context)};
            if (power.exponent > 0)
                monomial = expr_binary(EXPR_MUL, monomial, irreducible_power(&power, arena), arena);
        }
        sum = sum ? expr_binary(EXPR_ADD, sum, monomial, arena) : monomial;
    }
    return sum;
}

static irreducible_t describe_factor(fraction_ring_t *ring, poly_power_t power) {
    irreducible_t factor = {.polynomial = poly_expr(ring, power.base),
                            .exponent = power.exponent,
                            .degree = fmpq_mpoly_total_degree_si(power.base, ring->context)};
    int occurring = 0;
    for (slong i = 0; i < ring->variable_count; i++) {
        const variable_t *variable = ring->variables[i];
        const ulong degree = (ulong)fmpq_mpoly_degree_si(power.base, i, ring->context);
        if (degree == 0)
            continue;
        occurring++;
        factor.only_variable = occurring == 1 ? variable : NULL;
        if (variable->kind == VARIABLE_SYMBOL || variable->kind == VARIABLE_OPERATOR) {
            poly_t *leader = poly_new(ring);
            fmpq_mpoly_get_coeff_vars_ui(leader, power.base, &i, &degree, 1, ring->context);
            factor.symbol_leader = poly_expr(ring, leader);
        }
    }
    return factor;
}

/* FLINT's factoring cannot be interrupted, so its work is estimated first. */
static bool afford_factoring(fraction_ring_t *ring, const poly_t *poly) {
    const slong degree = fmpq_mpoly_total_degree_si(poly, ring->context);
    if (poly->zpoly->length > LIMIT_PROOF_FACTOR_TERMS || degree > LIMIT_PROOF_FACTOR_DEGREE)
        return false;
    slong degrees = 0;
    for (slong i = 0; i < ring->variable_count; i++)
        degrees += fmpq_mpoly_degree_si(poly, i, ring->context);
    const factoring_size_t size = factoring_size(poly->zpoly, ring->context->zctx);
    const slong each = degree > 1 ? size.words + size.words * size.words / 16 : 1;
    const slong products = size.terms * degrees * degree;
    return products <= LIMIT_PROOF_FACTOR_WORK / each && afford(ring, products * each);
}

/* product *= the irreducible factors of the power, which are multiplied back as a check. */
static void split_power(fraction_ring_t *ring, fraction_t *product, poly_power_t power) {
    fraction_t factors = constant(ring, 1);
    fmpz_mpoly_factor_struct *found = ring->found;
    if (!afford_factoring(ring, power.base) ||
        !factoring_run(found, power.base->zpoly, ring->context->zctx))
        ring->failed = true;
    fmpq_mul_fmpz(factors.scale, power.base->content, found->constant);
    for (slong i = 0; i < found->num && !ring->failed; i++) {
        poly_t *factor = poly_new(ring);
        fmpz_mpoly_set(factor->zpoly, found->poly + i, ring->context->zctx);
        fmpq_one(factor->content);
        fmpq_mpoly_reduce(factor, ring->context);
        multiply_by_poly(ring, &factors, factor, fmpz_get_si(found->exp + i));
    }
    if (!fmpq_mpoly_equal(expand(ring, factors, 1), power.base, ring->context))
        ring->failed = true;
    multiply(ring, product, factors, power.exponent);
}

static const factorized_t *factor_in(fraction_ring_t *ring, const expr_t *expr) {
    arena_t *arena = ring->arena;
    if (!collect(ring, expr))
        return NULL;
    ring_open(ring);
    fraction_t value = evaluate(ring, expr);
    fraction_t product = {value.scale, 0, NULL};
    for (int i = 0; i < value.count && !fmpq_is_zero(value.scale); i++)
        if (value.powers[i].exponent != 0)
            split_power(ring, &product, value.powers[i]);
    if (ring->failed)
        return NULL;
    factorized_t *result = ARENA_NEW(factorized_t, 1, arena);
    result->scale = product.scale;
    for (int i = 0; i < product.count; i++)
        if (product.powers[i].exponent != 0)
            *ARENA_PUSH(irreducible_t, result->factors, result->count, arena) =
                describe_factor(ring, product.powers[i]);
    return result;
}

const factorized_t *fraction_factor(const expr_t *expr, arena_t *arena) {
    fraction_ring_t *ring = ARENA_NEW(fraction_ring_t, 1, arena);
    ring->arena = arena;
    const factorized_t *result = factor_in(ring, expr);
    steps_charge(steps_of(ring), arena);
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
