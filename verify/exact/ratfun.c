#define NEED_MPOLY_Q
#include "exact/ratfun.h"

#include <stdlib.h>
#include <string.h>

#include <flint/fmpz_vec.h>

#include "exact/ratfun_flint.h"
#include "exact/work.h"

enum {
    RING_BUCKETS = 4096,
    MAX_RING_WORDS = 1 << 23, /* a ring keeps every polynomial that it has seen */
    FACTOR_WORDS = 16,
    MAX_FACTOR_POWER = 100000,
    MAX_EXPANSION_STEPS = 4000000,
    MAX_GCD_STEPS = 50000000,
};

/* A polynomial that is not constant, with content 1 and a positive leading coefficient. A ring
 * holds each one once. */
typedef struct factor {
    fmpz_mpoly_t polynomial;
    slong serial; /* the factors of a ring are numbered as they arrive */
    bool linear;
    struct factor *next;
} factor_t;

struct ring {
    fmpz_mpoly_ctx_t context;
    int capacity, name_count;
    const char **names;
    slong factor_count, words;
    factor_t *buckets[RING_BUCKETS];
    arena_t *arena;
};

typedef struct {
    const factor_t *factor;
    slong power;
} factor_power_t;

struct ratfun {
    ring_t *ring;
    int references, count;
    factor_power_t powers[]; /* by serial; no power is 0 */
};

ring_t *ring_new(int capacity) {
    ring_t *ring = checked_calloc(1, sizeof(ring_t));
    fmpz_mpoly_ctx_init(ring->context, capacity, ORD_LEX);
    ring->capacity = capacity;
    ring->arena = arena_new();
    ring->names = ARENA_NEW(const char *, capacity, ring->arena);
    for (int i = 0; i < capacity; i++)
        ring->names[i] = ""; /* FLINT reads every name when it prints */
    return ring;
}

void ring_free(ring_t *ring) {
    if (!ring)
        return;
    for (int i = 0; i < RING_BUCKETS; i++)
        for (factor_t *factor = ring->buckets[i]; factor; factor = factor->next)
            fmpz_mpoly_clear(factor->polynomial, ring->context);
    fmpz_mpoly_ctx_clear(ring->context);
    arena_free(ring->arena);
    free(ring);
}

static ratfun_t *ratfun_new(int capacity, ring_t *ring) {
    ratfun_t *function =
        checked_realloc(NULL, 1, sizeof(ratfun_t) + (size_t)capacity * sizeof(factor_power_t));
    function->ring = ring;
    function->references = 1;
    function->count = 0;
    return function;
}

ratfun_t *ratfun_share(ratfun_t *function) {
    if (function)
        function->references++;
    return function;
}

void ratfun_release(ratfun_t *function) {
    if (function && --function->references == 0)
        free(function);
}

static ratfun_t *null_if_one(ratfun_t *function) {
    if (function->count > 0)
        return function;
    free(function);
    return NULL;
}

static slong coefficient_words(const fmpz_mpoly_t polynomial) {
    return 1 + FLINT_ABS(fmpz_mpoly_max_bits(polynomial)) / 64;
}

static slong exponent_words(const fmpz_mpoly_t polynomial, const ring_t *ring) {
    return 1 + ring->capacity * (slong)polynomial->bits / 64;
}

/* The ring's one copy of the polynomial, which it uses up. */
static const factor_t *ring_intern(ring_t *ring, fmpz_mpoly_t polynomial) {
    ulong hash = 0;
    for (slong i = 0; i < polynomial->length; i++)
        hash = hash_step(hash, integer_hash(polynomial->coeffs + i));
    factor_t **bucket = &ring->buckets[hash % RING_BUCKETS];
    slong tried = 0;
    factor_t *known = *bucket;
    for (; known && !fmpz_mpoly_equal(known->polynomial, polynomial, ring->context); tried++)
        known = known->next;
    work_note(tried / 16 * 32); /* a chain shorter than 16 is free */
    if (known)
        return known;
    ring->words += FACTOR_WORDS + polynomial->length * (coefficient_words(polynomial) +
                                                        exponent_words(polynomial, ring));
    factor_t *factor = ARENA_NEW(factor_t, 1, ring->arena);
    fmpz_mpoly_init(factor->polynomial, ring->context);
    fmpz_mpoly_swap(factor->polynomial, polynomial, ring->context);
    factor->serial = ring->factor_count++;
    factor->linear = factor->polynomial->length <= ring->capacity + 1 &&
                     fmpz_mpoly_total_degree_si(factor->polynomial, ring->context) == 1;
    factor->next = *bucket;
    *bucket = factor;
    return factor;
}

/* Splits a polynomial, which it uses up, into a constant and a function. */
static ratfun_t *ring_split(fmpz_t constant, fmpz_mpoly_t polynomial, ring_t *ring) {
    if (fmpz_mpoly_is_fmpz(polynomial, ring->context)) {
        fmpz_mpoly_get_fmpz(constant, polynomial, ring->context);
        return NULL;
    }
    _fmpz_vec_content(constant, polynomial->coeffs, polynomial->length);
    if (fmpz_sgn(polynomial->coeffs) < 0)
        fmpz_neg(constant, constant);
    if (!fmpz_is_one(constant))
        fmpz_mpoly_scalar_divexact_fmpz(polynomial, polynomial, constant, ring->context);
    ratfun_t *function = ratfun_new(1, ring);
    function->powers[function->count++] = (factor_power_t){ring_intern(ring, polynomial), 1};
    return function;
}

ratfun_t *ring_indeterminate(ring_t *ring, const char *name) {
    int index = 0;
    while (index < ring->name_count && strcmp(ring->names[index], name) != 0)
        index++;
    if (index == ring->capacity)
        return NULL;
    if (index == ring->name_count)
        ring->names[ring->name_count++] = arena_printf(ring->arena, "%s", name);
    fmpz_mpoly_t generator;
    fmpz_mpoly_init(generator, ring->context);
    fmpz_mpoly_gen(generator, index, ring->context);
    ratfun_t *function = ratfun_new(1, ring);
    function->powers[function->count++] = (factor_power_t){ring_intern(ring, generator), 1};
    fmpz_mpoly_clear(generator, ring->context);
    return function;
}

static int factor_count(const ratfun_t *function) {
    return function ? function->count : 0;
}

bool ratfun_same(const ratfun_t *left, const ratfun_t *right) {
    if (!left || !right)
        return left == right;
    if (left->count != right->count)
        return false;
    for (int i = 0; i < left->count; i++)
        if (left->powers[i].factor != right->powers[i].factor ||
            left->powers[i].power != right->powers[i].power)
            return false;
    return true;
}

ulong ratfun_hash(const ratfun_t *function) {
    ulong hash = 0;
    for (int i = 0; i < factor_count(function); i++)
        hash = hash_step(hash, (ulong)function->powers[i].factor->serial);
    return hash;
}

/* Walks the factors of two functions together. */
typedef struct {
    const ratfun_t *functions[2];
    int next[2];
    const factor_t *factor;
    slong powers[2];
} pairing_t;

/* Moves to the next factor of either function, and gives its power in each. False at the end. */
static bool pairing_next(pairing_t *pairing) {
    const factor_power_t *heads[2] = {NULL, NULL};
    pairing->factor = NULL;
    for (int side = 0; side < 2; side++) {
        const ratfun_t *function = pairing->functions[side];
        if (!function || pairing->next[side] == function->count)
            continue;
        heads[side] = &function->powers[pairing->next[side]];
        if (!pairing->factor || heads[side]->factor->serial < pairing->factor->serial)
            pairing->factor = heads[side]->factor;
    }
    for (int side = 0; side < 2; side++) {
        pairing->powers[side] = 0;
        if (heads[side] && heads[side]->factor == pairing->factor) {
            pairing->powers[side] = heads[side]->power;
            pairing->next[side]++;
        }
    }
    return pairing->factor != NULL;
}

bool ratfun_mul(ratfun_t **result, const ratfun_t *left, const ratfun_t *right, int sign) {
    *result = NULL;
    if (!left && !right)
        return true;
    ring_t *ring = left ? left->ring : right->ring;
    ratfun_t *product = ratfun_new(factor_count(left) + factor_count(right), ring);
    for (pairing_t pairing = {.functions = {left, right}}; pairing_next(&pairing);) {
        slong power = pairing.powers[0] + sign * pairing.powers[1];
        if (FLINT_ABS(power) > MAX_FACTOR_POWER) {
            free(product);
            return false;
        }
        if (power != 0)
            product->powers[product->count++] = (factor_power_t){pairing.factor, power};
    }
    work_note(product->count / 4);
    *result = null_if_one(product);
    return true;
}

/* Multiplies by factor^power, within the steps that `allowance` has left. */
static bool multiply_out(fmpz_mpoly_t product, const factor_t *factor, slong power,
                         slong *allowance, ring_t *ring) {
    for (slong i = 0; i < power; i++) {
        slong pairs = product->length * factor->polynomial->length;
        slong each =
            work_of_product(coefficient_words(product), coefficient_words(factor->polynomial));
        if (pairs > *allowance / each)
            return false;
        *allowance -= pairs * each;
        work_note(10 + pairs * each);
        work_note_if_large(pairs * (exponent_words(product, ring) - 1));
        fmpz_mpoly_mul_johnson(product, product, factor->polynomial, ring->context);
    }
    return true;
}

/* The factors that both functions have stay as they are. The rest of each is multiplied out into
 * one of `parts`, and their sum becomes one more factor. */
bool ratfun_add(fmpq_t scale, ratfun_t **function, const fmpq_t other_scale,
                const ratfun_t *other) {
    if (ratfun_same(*function, other)) {
        fmpq_add(scale, scale, other_scale);
        return true;
    }
    ring_t *ring = other ? other->ring : (*function)->ring;
    fmpz_mpoly_t parts[2];
    fmpz_t integer;
    fmpz_init(integer);
    fmpq_t content;
    fmpq_init(content);
    fmpq_gcd(content, scale, other_scale);
    for (int side = 0; side < 2; side++) {
        const fmpq *own = side ? other_scale : scale;
        fmpz_mpoly_init(parts[side], ring->context);
        fmpz_divexact(integer, fmpq_denref(content), fmpq_denref(own));
        fmpz_mul(integer, integer, fmpq_numref(own));
        fmpz_divexact(integer, integer, fmpq_numref(content));
        fmpz_mpoly_set_fmpz(parts[side], integer, ring->context);
    }
    ratfun_t *common = ratfun_new(factor_count(*function) + factor_count(other), ring);
    slong allowance = MAX_EXPANSION_STEPS;
    bool fits = ring->words <= MAX_RING_WORDS;
    for (pairing_t pairing = {.functions = {*function, other}}; fits && pairing_next(&pairing);) {
        slong least = FLINT_MIN(pairing.powers[0], pairing.powers[1]);
        if (least != 0)
            common->powers[common->count++] = (factor_power_t){pairing.factor, least};
        for (int side = 0; fits && side < 2; side++)
            fits = multiply_out(parts[side], pairing.factor, pairing.powers[side] - least,
                                &allowance, ring);
    }
    if (fits) {
        fmpz_mpoly_add(parts[0], parts[0], parts[1], ring->context);
        work_note(10 + parts[0]->length);
        ratfun_t *rest = ring_split(integer, parts[0], ring);
        fmpq_mul_fmpz(scale, content, integer);
        ratfun_release(*function);
        fits = ratfun_mul(function, common, rest, 1);
        ratfun_release(rest);
    }
    ratfun_release(common);
    fmpz_mpoly_clear(parts[0], ring->context);
    fmpz_mpoly_clear(parts[1], ring->context);
    fmpq_clear(content);
    fmpz_clear(integer);
    return fits;
}

/* Estimates the work of a gcd, in which each term is touched about once for each degree. */
static slong gcd_steps(const fmpz_mpoly_t top, const fmpz_mpoly_t bottom,
                       const fmpz_mpoly_ctx_t context) {
    if (top->length <= 1 || bottom->length <= 1)
        return 0;
    slong degree = FLINT_MAX(fmpz_mpoly_total_degree_si(top, context),
                             fmpz_mpoly_total_degree_si(bottom, context));
    return (top->length * coefficient_words(top) + bottom->length * coefficient_words(bottom)) *
           FLINT_MIN(degree, (slong)MAX_GCD_STEPS) / 4;
}

bool ratfun_expand(fmpz_mpoly_q_t result, const fmpq_t scale, const ratfun_t *function,
                   const fmpz_mpoly_ctx_t context) {
    fmpz_mpoly_q_set_fmpq(result, scale, context);
    slong allowance = MAX_EXPANSION_STEPS;
    for (int i = 0; function && i < function->count; i++) {
        factor_power_t power = function->powers[i];
        fmpz_mpoly_struct *side =
            power.power > 0 ? fmpz_mpoly_q_numref(result) : fmpz_mpoly_q_denref(result);
        if (!multiply_out(side, power.factor, FLINT_ABS(power.power), &allowance, function->ring))
            return false;
    }
    slong steps = gcd_steps(fmpz_mpoly_q_numref(result), fmpz_mpoly_q_denref(result), context);
    if (steps > MAX_GCD_STEPS)
        return false;
    work_note_if_large(steps);
    fmpz_mpoly_q_canonicalise(result, context);
    return true;
}

static bool has_only_linear_factors(const ratfun_t *function) {
    for (int i = 0; i < factor_count(function); i++)
        if (!function->powers[i].factor->linear)
            return false;
    return true;
}

bool ratfun_reduce(fmpq_t scale, ratfun_t **function) {
    if (has_only_linear_factors(*function)) /* distinct linear factors are coprime */
        return true;
    ring_t *ring = (*function)->ring;
    fmpz_mpoly_q_t lowest;
    fmpz_mpoly_q_init(lowest, ring->context);
    bool fits = ring->words <= MAX_RING_WORDS;
    if (fits)
        fits = ratfun_expand(lowest, scale, *function, ring->context);
    if (fits) {
        ratfun_t *numerator = ring_split(fmpq_numref(scale), fmpz_mpoly_q_numref(lowest), ring);
        ratfun_t *denominator = ring_split(fmpq_denref(scale), fmpz_mpoly_q_denref(lowest), ring);
        fmpq_canonicalise(scale);
        ratfun_release(*function);
        fits = ratfun_mul(function, numerator, denominator, -1);
        ratfun_release(numerator);
        ratfun_release(denominator);
    }
    fmpz_mpoly_q_clear(lowest, ring->context);
    return fits;
}

void ratfun_print(text_t *text, const ratfun_t *function) {
    for (int i = 0; i < function->count; i++) {
        factor_power_t power = function->powers[i];
        const fmpz_mpoly_struct *polynomial = power.factor->polynomial;
        char *printed =
            fmpz_mpoly_get_str_pretty(polynomial, function->ring->names, function->ring->context);
        bool bare = power.factor->linear && polynomial->length == 1;
        if (i > 0)
            text_add(text, "*");
        text_printf(text, bare ? "%s" : "(%s)", printed);
        flint_free(printed);
        if (power.power != 1)
            text_printf(text, power.power > 0 ? "^%ld" : "^(%ld)", (long)power.power);
    }
}
