#define NEED_MPOLY_Q
#include "field/field.h"

#include <stdlib.h>

#include <flint/fmpz_vec.h>

#include "base/limits.h"
#include "base/random.h"
#include "prove/factoring.h"
#include "prove/linear.h"

enum { TERMS_IN_A_CHAIN = 256, GCD_STEPS = 64, IMAGE_LOW = 1 << 16, IMAGE_HIGH = 1 << 24 };

struct element {
    fmpz_mpoly_q_t value;
    const field_t *field; /* for qsort, which passes no context */
    element_t *earlier;   /* the elements form a chain, by which the field clears them */
};

struct field {
    arena_t *arena;
    LIST(const expr_t *) generators;
    element_t *latest;
    fmpz_mpoly_ctx_t context;
    fmpz_mpoly_factor_t found; /* kept here, since a charge may leave by longjmp */
};

#define TOP(element) fmpz_mpoly_q_numref((element)->value)
#define BOTTOM(element) fmpz_mpoly_q_denref((element)->value)

static int position_of(const field_t *field, const expr_t *expr) {
    FOR_EACH (generator, field->generators)
        if (expr_equal(generator, expr))
            return generator_index;
    return -1;
}

static void collect_generators(field_t *field, const expr_t *expr) {
    const bool is_root = expr->kind == EXPR_SQRT && expr->args[0]->kind == EXPR_NUMBER;
    if ((is_root || expr->kind == EXPR_VARIABLE) && position_of(field, expr) < 0)
        LIST_ADD(field->generators, expr, field->arena);
    if (expr->kind == EXPR_CALL) {
        collect_generators(field, expr_unfold(expr, field->arena));
        return;
    }
    for (int i = 0; i < expr->count; i++)
        collect_generators(field, expr->args[i]);
}

static void field_clear(void *object) {
    field_t *field = object;
    for (element_t *element = field->latest; element; element = element->earlier)
        fmpz_mpoly_q_clear(element->value, field->context);
    fmpz_mpoly_factor_clear(field->found, field->context);
    fmpz_mpoly_ctx_clear(field->context);
}

field_t *field_new(const expr_t *const *formulas, int count, arena_t *arena) {
    field_t *field = ARENA_NEW(field_t, 1, arena);
    field->arena = arena;
    for (int i = 0; i < count; i++)
        collect_generators(field, formulas[i]);
    fmpz_mpoly_ctx_init(field->context, FLINT_MAX(field->generators.count, 1), ORD_LEX);
    fmpz_mpoly_factor_init(field->found, field->context);
    arena_defer(field_clear, field, arena);
    return field;
}

arena_t *field_arena(const field_t *field) {
    return field->arena;
}

int field_size(const field_t *field) {
    return field->generators.count;
}

const expr_t *field_generator(const field_t *field, int generator) {
    return field->generators.items[generator];
}

/* A new element 0. The steps of the work that will fill it are charged first. */
static element_t *element_new(field_t *field, slong steps) {
    steps_charge(steps + 2, field->arena);
    element_t *element = ARENA_NEW(element_t, 1, field->arena);
    fmpz_mpoly_q_init(element->value, field->context);
    element->field = field;
    element->earlier = field->latest;
    field->latest = element;
    return element;
}

static slong words_of(const fmpz_mpoly_t polynomial) {
    return polynomial->length * (1 + FLINT_ABS(fmpz_mpoly_max_bits(polynomial)) / FLINT_BITS);
}

static slong size_of(const element_t *element) {
    return words_of(TOP(element)) + words_of(BOTTOM(element));
}

static const element_t *from_polynomial(field_t *field, const fmpz_mpoly_t polynomial) {
    element_t *element = element_new(field, words_of(polynomial));
    fmpz_mpoly_set(TOP(element), polynomial, field->context);
    return element;
}

const element_t *field_numerator(field_t *field, const element_t *element) {
    return from_polynomial(field, TOP(element));
}

const element_t *field_denominator(field_t *field, const element_t *element) {
    return from_polynomial(field, BOTTOM(element));
}

const element_t *field_integer(field_t *field, slong value) {
    element_t *element = element_new(field, 0);
    fmpz_mpoly_q_set_si(element->value, value, field->context);
    return element;
}

/* FLINT cannot be interrupted, so the work is estimated first. */
static slong price_of(const field_t *field, expr_kind_t operation, const element_t *left,
                      const element_t *right) {
    const slong sizes = size_of(left) + size_of(right);
    const slong products = size_of(left) * size_of(right) / 16;
    const fmpz_mpoly_struct *divisor = operation == EXPR_DIV ? TOP(right) : BOTTOM(right);
    if (!fmpz_mpoly_is_fmpz(BOTTOM(left), field->context) ||
        !fmpz_mpoly_is_fmpz(divisor, field->context))
        return GCD_STEPS + 4 * sizes + products;
    const bool multiplies = operation == EXPR_MUL || operation == EXPR_DIV;
    return multiplies ? sizes / 2 + products : sizes / 2;
}

const element_t *field_apply(field_t *field, expr_kind_t operation, const element_t *left,
                             const element_t *right) {
    static void (*const OPERATIONS[])(fmpz_mpoly_q_t, const fmpz_mpoly_q_t, const fmpz_mpoly_q_t,
                                      const fmpz_mpoly_ctx_t) = {[EXPR_ADD] = fmpz_mpoly_q_add,
                                                                 [EXPR_SUB] = fmpz_mpoly_q_sub,
                                                                 [EXPR_MUL] = fmpz_mpoly_q_mul,
                                                                 [EXPR_DIV] = fmpz_mpoly_q_div};
    element_t *result = element_new(field, price_of(field, operation, left, right));
    OPERATIONS[operation](result->value, left->value, right->value, field->context);
    return result;
}

const element_t *field_power(field_t *field, const element_t *base, slong exponent) {
    const element_t *power = field_integer(field, 1);
    for (slong i = 0; i < FLINT_ABS(exponent); i++)
        power = field_apply(field, exponent > 0 ? EXPR_MUL : EXPR_DIV, power, base);
    return power;
}

bool field_is_zero(const field_t *field, const element_t *element) {
    return fmpz_mpoly_q_is_zero(element->value, field->context);
}

bool field_equal(const field_t *field, const element_t *left, const element_t *right) {
    return fmpz_mpoly_q_equal(left->value, right->value, field->context);
}

const fmpq *field_number(field_t *field, const element_t *element) {
    if (!fmpz_mpoly_q_is_fmpq(element->value, field->context))
        return NULL;
    fmpq *number = arena_rationals(1, field->arena);
    fmpz_mpoly_get_fmpz(fmpq_numref(number), TOP(element), field->context);
    fmpz_mpoly_get_fmpz(fmpq_denref(number), BOTTOM(element), field->context);
    return number;
}

bool field_is_small(field_t *field, slong *value, const element_t *element, slong bound) {
    const fmpq *number = field_number(field, element);
    if (!number || !rational_is_integer(number) ||
        fmpz_cmpabs(fmpq_numref(number), &(fmpz){bound}) > 0)
        return false;
    *value = fmpz_get_si(fmpq_numref(number));
    return true;
}

/* NULL if the degree is high, since a gcd takes time with it, however few terms there are. */
static const element_t *if_moderate(const field_t *field, const element_t *element) {
    const slong degree = fmpz_mpoly_total_degree_si(TOP(element), field->context) +
                         fmpz_mpoly_total_degree_si(BOTTOM(element), field->context);
    return degree <= 2 * LIMIT_SEARCH_DEGREE ? element : NULL;
}

static const element_t *read_negation(field_t *field, const expr_t *operand) {
    const element_t *zero = field_integer(field, 0);
    const element_t *value = field_read(field, operand);
    return value ? field_apply(field, EXPR_SUB, zero, value) : NULL;
}

static const element_t *read_operation(field_t *field, const expr_t *expr) {
    const element_t *left = field_read(field, expr->args[0]);
    if (!left)
        return NULL;
    const element_t *right = field_read(field, expr->args[1]);
    slong exponent = 0;
    if (!right || (expr->kind == EXPR_DIV && field_is_zero(field, right)))
        return NULL;
    if (expr->kind == EXPR_MUL || expr->kind == EXPR_DIV)
        return if_moderate(field, field_apply(field, expr->kind, left, right));
    if (expr->kind != EXPR_POW)
        return field_apply(field, expr->kind, left, right);
    if (!field_is_small(field, &exponent, right, LIMIT_SEARCH_DEGREE) ||
        (exponent < 0 && field_is_zero(field, left)))
        return NULL;
    return if_moderate(field, field_power(field, left, exponent));
}

const element_t *field_read(field_t *field, const expr_t *expr) {
    if (expr->kind == EXPR_CALL)
        return field_read(field, expr_unfold(expr, field->arena));
    if (expr->kind == EXPR_NEG)
        return read_negation(field, expr->args[0]);
    if (expr->kind >= EXPR_ADD && expr->kind <= EXPR_POW)
        return read_operation(field, expr);
    const int generator = position_of(field, expr);
    if (generator < 0 && expr->kind != EXPR_NUMBER)
        return NULL;
    element_t *element = element_new(field, 0);
    if (generator < 0)
        fmpz_mpoly_q_set_fmpq(element->value, expr->number, field->context);
    else
        fmpz_mpoly_q_gen(element->value, generator, field->context);
    return element;
}

/* Writes one term of the polynomial, without its sign. */
static const expr_t *write_term(field_t *field, const fmpz_mpoly_t polynomial, slong term) {
    arena_t *arena = field->arena;
    fmpq *size = arena_rationals(1, arena);
    fmpz_abs(fmpq_numref(size), polynomial->coeffs + term);
    const expr_t *product = fmpq_is_one(size) ? NULL : expr_number(size, arena);
    FOR_EACH (generator, field->generators) {
        const slong exponent =
            fmpz_mpoly_get_term_var_exp_si(polynomial, term, generator_index, field->context);
        if (exponent > 1)
            generator = expr_binary(EXPR_POW, generator, expr_integer(exponent, arena), arena);
        if (exponent > 0)
            product = product ? expr_binary(EXPR_MUL, product, generator, arena) : generator;
    }
    return product ? product : expr_integer(1, arena);
}

/* Many terms are bracketed in halves, which keeps the tree shallow. */
static const expr_t *write_terms(field_t *field, const fmpz_mpoly_t polynomial, slong from,
                                 slong to) {
    arena_t *arena = field->arena;
    const expr_t *sum = NULL;
    if (to - from > TERMS_IN_A_CHAIN) {
        sum = write_terms(field, polynomial, from, (from + to) / 2);
        return expr_binary(EXPR_ADD, sum, write_terms(field, polynomial, (from + to) / 2, to),
                           arena);
    }
    for (slong i = from; i < to; i++) {
        const expr_t *term = write_term(field, polynomial, i);
        const bool negative = fmpz_sgn(polynomial->coeffs + i) < 0;
        if (sum)
            sum = expr_binary(negative ? EXPR_SUB : EXPR_ADD, sum, term, arena);
        else
            sum = negative ? expr_unary(EXPR_NEG, term, arena) : term;
    }
    return sum ? sum : expr_integer(0, arena);
}

const expr_t *field_write(field_t *field, const element_t *element) {
    const expr_t *top = write_terms(field, TOP(element), 0, TOP(element)->length);
    if (fmpz_mpoly_is_one(BOTTOM(element), field->context))
        return top;
    return expr_binary(EXPR_DIV, top,
                       write_terms(field, BOTTOM(element), 0, BOTTOM(element)->length),
                       field->arena);
}

slong field_degree(const field_t *field, const element_t *polynomial, int generator) {
    return fmpz_mpoly_degree_si(TOP(polynomial), generator, field->context);
}

const element_t *field_coefficient(field_t *field, const element_t *polynomial, int generator,
                                   slong degree) {
    element_t *part = element_new(field, TOP(polynomial)->length / 8);
    if (degree >= 0)
        fmpz_mpoly_get_coeff_vars_ui(TOP(part), TOP(polynomial), &(slong){generator},
                                     &(ulong){(ulong)degree}, 1, field->context);
    if (fmpz_mpoly_is_one(BOTTOM(polynomial), field->context))
        return part;
    return field_apply(field, EXPR_DIV, part, field_denominator(field, polynomial));
}

const element_t *field_substitute(field_t *field, const element_t *polynomial, int generator,
                                  const element_t *value) {
    slong degree = field_degree(field, polynomial, generator);
    if (degree <= 0)
        return polynomial;
    const element_t *result = field_coefficient(field, polynomial, generator, degree);
    while (degree-- > 0)
        result = field_apply(field, EXPR_ADD, field_apply(field, EXPR_MUL, result, value),
                             field_coefficient(field, polynomial, generator, degree));
    return result;
}

const element_t *field_shift(field_t *field, const element_t *element, int generator, slong step) {
    const element_t *moved =
        field_apply(field, EXPR_ADD, field_read(field, field_generator(field, generator)),
                    field_integer(field, step));
    if (fmpz_mpoly_degree_si(BOTTOM(element), generator, field->context) == 0)
        return field_substitute(field, element, generator, moved);
    const element_t *top = field_shift(field, field_numerator(field, element), generator, step);
    return field_apply(field, EXPR_DIV, top,
                       field_shift(field, field_denominator(field, element), generator, step));
}

const element_t *field_image(field_t *field, const element_t *polynomial, int kept) {
    element_t *image = element_new(field, field_size(field) * size_of(polynomial));
    random_t random = {0};
    fmpz_mpoly_set(TOP(image), TOP(polynomial), field->context);
    for (int i = 0; i < field_size(field); i++) {
        const fmpz value = random_between(&random, IMAGE_LOW, IMAGE_HIGH);
        if (i == kept)
            continue;
        /* FLINT refuses only a value too large to hold, and that is past any allowance. */
        if (!fmpz_mpoly_evaluate_one_fmpz(TOP(image), TOP(image), i, &value, field->context))
            steps_charge(LIMIT_SEARCH_STEPS, field->arena);
    }
    return image;
}

static const element_t *primitive_part(field_t *field, const fmpz_mpoly_t polynomial) {
    element_t *part = element_new(field, words_of(polynomial));
    fmpz *content = fmpq_numref(arena_rationals(1, field->arena));
    _fmpz_vec_content(content, polynomial->coeffs, polynomial->length);
    fmpz_mul_si(content, content, fmpz_sgn(polynomial->coeffs));
    fmpz_mpoly_scalar_divexact_fmpz(TOP(part), polynomial, content, field->context);
    return part;
}

/* Puts the shorter base first, and then goes term by term. FLINT does not promise to keep its own
 * order. No two factors of one element have the same base. */
static int compare_factors(const void *one, const void *other) {
    const field_factor_t *first = one, *second = other;
    const field_t *field = first->base->field;
    const fmpz_mpoly_struct *left = TOP(first->base), *right = TOP(second->base);
    if (left->length != right->length)
        return left->length < right->length ? -1 : 1;
    for (slong term = 0; term < left->length; term++) {
        for (int i = 0; i < field_size(field); i++) {
            const slong gap = fmpz_mpoly_get_term_var_exp_si(left, term, i, field->context) -
                              fmpz_mpoly_get_term_var_exp_si(right, term, i, field->context);
            if (gap != 0)
                return gap > 0 ? -1 : 1;
        }
        if (!fmpz_equal(left->coeffs + term, right->coeffs + term))
            return fmpz_cmp(left->coeffs + term, right->coeffs + term);
    }
    return 0;
}

static void add_primitive_factor(field_t *field, factored_t *product, const fmpz_mpoly_t polynomial,
                                 slong exponent) {
    const field_factor_t factor = {primitive_part(field, polynomial), exponent};
    LIST_ADD(product->factors, factor, field->arena);
}

/* Adds the factors of a numerator, for the side 1, or of a denominator, for -1. A polynomial that
 * is too costly to split counts as one factor. */
static void add_factors(field_t *field, factored_t *product, const fmpz_mpoly_t polynomial,
                        slong side) {
    const slong degree = fmpz_mpoly_total_degree_si(polynomial, field->context);
    if (degree <= 0)
        return;
    const factoring_size_t size = factoring_size(polynomial, field->context);
    const slong words = FLINT_MIN(size.terms * size.words, LIMIT_PROOF_FACTOR_WORK);
    const slong work = words * degree * degree * field_size(field);
    bool splits = degree > 1 && work <= LIMIT_PROOF_FACTOR_WORK;
    if (splits) {
        steps_charge(4 * GCD_STEPS + work / 4, field->arena);
        splits = factoring_run(field->found, polynomial, field->context);
    }
    if (!splits) {
        add_primitive_factor(field, product, polynomial, side);
        return;
    }
    for (slong i = 0; i < field->found->num; i++)
        add_primitive_factor(field, product, field->found->poly + i,
                             side * fmpz_get_si(field->found->exp + i));
}

factored_t field_factor(field_t *field, const element_t *element) {
    element_t *scale = element_new(field, 0);
    factored_t product = {.scale = scale};
    if (field_is_zero(field, element))
        return product;
    add_factors(field, &product, TOP(element), 1);
    add_factors(field, &product, BOTTOM(element), -1);
    if (product.factors.count > 1)
        qsort(product.factors.items, (size_t)product.factors.count, sizeof(field_factor_t),
              compare_factors);
    fmpq *content = arena_rationals(1, field->arena);
    fmpz_mpoly_q_content(content, element->value, field->context);
    fmpq_mul_si(content, content, fmpz_sgn(TOP(element)->coeffs));
    fmpz_mpoly_q_set_fmpq(scale->value, content, field->context);
    return product;
}
