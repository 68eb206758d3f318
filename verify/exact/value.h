/* The value of a formula at a point. A value belongs to one thread. Its owner calls value_init
 * before any other use, as an output too, and value_clear at the end. A cause is not copied, so it
 * must be a static string. */
#ifndef PADECERT_EXACT_VALUE_H
#define PADECERT_EXACT_VALUE_H

#include "base/text.h"
#include "formula/expr.h"

/* The order matters: the first three kinds are the known values, and of two operands the one of the
 * later kind says more about why an operation has no value. */
typedef enum {
    VALUE_RATIONAL,
    VALUE_TERMS,     /* a sum of multiples of roots, Gamma values and rational functions */
    VALUE_OPAQUE,    /* a real number with no normal form here, such as sqrt(1 + sqrt(2)) */
    VALUE_FUNCTION,  /* an argument for a function parameter */
    VALUE_UNKNOWN,   /* too large or unsupported: it may even be undefined */
    VALUE_UNDEFINED, /* certainly undefined, as 1/0 is */
} value_kind_t;

typedef struct terms terms_t;
typedef struct opaque opaque_t;

typedef struct {
    value_kind_t kind;
    bool vanishes; /* unknown, but zero if it is defined */
    fmpq rational; /* for a function variable, the seed of its values */
    union {
        terms_t *terms;
        opaque_t *opaque;
        const definition_t *definition; /* a function; NULL for a function variable */
        const char *cause;              /* why it is unknown or undefined */
    };
    union {
        const variable_t *variable; /* a function variable */
        const expr_t *place;        /* where it became unknown or undefined, or NULL */
    };
} value_t;

typedef enum { ANSWER_NO, ANSWER_YES, ANSWER_UNKNOWN } answer_t;

/* A rational whose parts are stored in place. Most values are, and it pays to test for it. */
static inline bool value_is_short(const value_t *value) {
    return value->kind == VALUE_RATIONAL && !COEFF_IS_MPZ(value->rational.num) &&
           !COEFF_IS_MPZ(value->rational.den);
}

/* The value starts as 0. */
static inline void value_init(value_t *value) {
    *value = (value_t){.kind = VALUE_RATIONAL, .rational = {0, 1}};
}

/* The part of value_clear that is not inline. */
void value_release(value_t *value);

static inline void value_clear(value_t *value) {
    if (!value_is_short(value))
        value_release(value);
}

void value_swap(value_t *left, value_t *right);
void value_set(value_t *value, const value_t *source);
void value_set_si(value_t *value, slong number);
void value_set_fmpq(value_t *value, const fmpq_t number);
void value_set_definition(value_t *value, const definition_t *definition);
void value_set_unknown(value_t *value, const char *cause);
void value_set_undefined(value_t *value, const char *cause);

/* Whether the value is a number or a rational function. */
bool value_is_known(const value_t *value);

bool value_has_indeterminates(const value_t *value);

/* Whether two values are written alike, which equal values need not be. */
bool value_same(const value_t *left, const value_t *right);
ulong value_hash(const value_t *value);
slong value_words(const value_t *value); /* its size, in words of 64 bits */

/* Unless both operands are known (`right` may be NULL), sets the result to the undefined one, or
 * else to the unknown one, and returns true. */
bool value_propagate(value_t *result, const value_t *left, const value_t *right);

/* Outputs may alias inputs. An undefined operand wins over an unknown one. */
void value_neg(value_t *result, const value_t *operand);
void value_add(value_t *result, const value_t *left, const value_t *right);
void value_sub(value_t *result, const value_t *left, const value_t *right);
void value_mul(value_t *result, const value_t *left, const value_t *right);
void value_div(value_t *result, const value_t *left, const value_t *right);

/* A rational function is zero only if it is identically zero. */
answer_t value_is_zero(const value_t *value);

/* Cancels common factors, so that a constant rational function becomes a number. */
void value_reduce(value_t *value);

/* Whether it is held as an integer. An unreduced value may equal one and still fail this. */
static inline bool value_is_plain_integer(const value_t *value) {
    return value->kind == VALUE_RATIONAL && fmpz_is_one(fmpq_denref(&value->rational));
}

/* The value must be reduced. The answer is ANSWER_YES only for a VALUE_RATIONAL. */
answer_t value_is_integer(const value_t *value);

/* Sets the sign to -1, 0 or 1. False if it cannot be decided. */
bool value_sign(int *sign, const value_t *value);

/* Whether it is a sum of terms scale * sqrt(radicand), with rational scales. */
bool value_is_radical(const value_t *value);

/* Reads term `index` of such a sum; a rational term has the radicand 1. False past the last term,
 * and for a value of any other form. The value 0 has no terms. */
bool value_radical_term(fmpq_t scale, fmpz_t radicand, const value_t *value, int index);

/* Exact text in the claims language, such as "-3/4" or "1/6*sqrt(3)"; or "undefined", "unknown". */
void value_print(text_t *text, const value_t *value);

/* "file:line:column: cause" for an unknown or undefined value. Returns false. */
bool value_explain(fault_t *fault, const value_t *value);

#endif
