#include "exact/value.h"

#include "exact/irrational.h"
#include "exact/terms.h"
#include "exact/work.h"

static const value_t MINUS_ONE = {.rational = {-1, 1}};

/* Changes the kind, and lets go of all but the rational. */
static void value_reset(value_t *value, value_kind_t kind) {
    if (value->kind == VALUE_TERMS)
        terms_release(value->terms);
    else if (value->kind == VALUE_OPAQUE)
        opaque_release(value->opaque);
    *value = (value_t){.kind = kind, .rational = value->rational};
}

void value_release(value_t *value) {
    if (value->kind != VALUE_RATIONAL)
        value_reset(value, VALUE_RATIONAL);
    fmpq_clear(&value->rational);
}

void value_swap(value_t *left, value_t *right) {
    value_t kept = *left;
    *left = *right;
    *right = kept;
}

void value_set(value_t *value, const value_t *source) {
    if (value == source)
        return;
    if (source->kind == VALUE_RATIONAL) {
        value_set_fmpq(value, &source->rational);
        return;
    }
    if (source->kind == VALUE_TERMS)
        source->terms->references++;
    else if (source->kind == VALUE_OPAQUE)
        source->opaque->references++;
    value_set_fmpq(value, &source->rational);
    fmpq own = value->rational;
    *value = *source;
    value->rational = own;
}

void value_set_si(value_t *value, slong number) {
    value_reset(value, VALUE_RATIONAL);
    fmpz_set_si(fmpq_numref(&value->rational), number);
    fmpz_one(fmpq_denref(&value->rational));
}

void value_set_fmpq(value_t *value, const fmpq_t number) {
    if (value_is_short(value) && !COEFF_IS_MPZ(number->num) && !COEFF_IS_MPZ(number->den)) {
        value->rational.num = number->num;
        value->rational.den = number->den;
        return;
    }
    fmpq_set(&value->rational, number);
    if (value->kind != VALUE_RATIONAL)
        value_reset(value, VALUE_RATIONAL);
}

void value_set_definition(value_t *value, const definition_t *definition) {
    value_set_si(value, 0);
    value->kind = VALUE_FUNCTION;
    value->definition = definition;
}

void value_set_unknown(value_t *value, const char *cause) {
    value_reset(value, VALUE_UNKNOWN);
    value->cause = cause;
}

void value_set_undefined(value_t *value, const char *cause) {
    value_reset(value, VALUE_UNDEFINED);
    value->cause = cause;
}

bool value_is_known(const value_t *value) {
    return value->kind <= VALUE_OPAQUE;
}

bool value_has_indeterminates(const value_t *value) {
    for (int i = 0; value->kind == VALUE_TERMS && i < value->terms->count; i++)
        if (value->terms->items[i].function)
            return true;
    return false;
}

bool value_same(const value_t *left, const value_t *right) {
    if (left->kind != right->kind)
        return false;
    switch (left->kind) {
    case VALUE_RATIONAL:
        if (value_is_short(left))
            return left->rational.num == right->rational.num &&
                   left->rational.den == right->rational.den;
        return fmpq_equal(&left->rational, &right->rational);
    case VALUE_TERMS:
        return terms_same(left->terms, right->terms);
    case VALUE_OPAQUE:
        return left->opaque->kind == right->opaque->kind &&
               value_same(&left->opaque->operands[0], &right->opaque->operands[0]) &&
               value_same(&left->opaque->operands[1], &right->opaque->operands[1]);
    case VALUE_FUNCTION:
        return left->definition == right->definition && left->variable == right->variable &&
               fmpq_equal(&left->rational, &right->rational);
    default:
        return false;
    }
}

static ulong rational_hash(const fmpq_t rational) {
    return hash_step(integer_hash(fmpq_numref(rational)) << 8U,
                     integer_hash(fmpq_denref(rational)));
}

ulong value_hash(const value_t *value) {
    if (value->kind == VALUE_TERMS) {
        const term_t *first = value->terms->items;
        return rational_hash(&first->scale) + integer_hash(&first->radicand) +
               ratfun_hash(first->function);
    }
    if (value->kind == VALUE_OPAQUE)
        return hash_step(value_hash(&value->opaque->operands[0]),
                         value_hash(&value->opaque->operands[1]));
    return rational_hash(&value->rational);
}

slong value_words(const value_t *value) {
    enum { TERM_WORDS = 6 };
    if (value->kind == VALUE_RATIONAL)
        return rational_words(&value->rational);
    if (value->kind == VALUE_OPAQUE)
        return TERM_WORDS + value_words(&value->opaque->operands[0]) +
               value_words(&value->opaque->operands[1]);
    slong words = 1;
    for (int i = 0; value->kind == VALUE_TERMS && i < value->terms->count; i++) {
        const term_t *term = &value->terms->items[i];
        words += TERM_WORDS + rational_words(&term->scale) + integer_words(&term->radicand);
        for (int j = 0; j < term->atom_count; j++)
            words += rational_words(&term->atoms[j].base) + rational_words(&term->atoms[j].power);
    }
    return words;
}

bool value_propagate(value_t *result, const value_t *left, const value_t *right) {
    const value_t *worst = right && right->kind > left->kind ? right : left;
    if (value_is_known(worst))
        return false;
    value_set(result, worst);
    result->vanishes = false;
    return true;
}

static bool are_rational(const value_t *left, const value_t *right) {
    return left->kind == VALUE_RATIONAL && right->kind == VALUE_RATIONAL;
}

static bool are_terms(const value_t *left, const value_t *right) {
    return left->kind <= VALUE_TERMS && right->kind <= VALUE_TERMS;
}

static bool is_plain_zero(const value_t *value) {
    return value->kind == VALUE_RATIONAL && fmpq_is_zero(&value->rational);
}

static bool vanishes(const value_t *value) {
    return is_plain_zero(value) || (value->kind == VALUE_UNKNOWN && value->vanishes);
}

static void apply_to_rationals(value_t *result,
                               void (*operation)(fmpq_t, const fmpq_t, const fmpq_t),
                               const value_t *left, const value_t *right) {
    operation(&result->rational, &left->rational, &right->rational);
    if (result->kind != VALUE_RATIONAL)
        value_reset(result, VALUE_RATIONAL);
}

void value_neg(value_t *result, const value_t *operand) {
    value_mul(result, &MINUS_ONE, operand);
}

void value_add(value_t *result, const value_t *left, const value_t *right) {
    if (are_rational(left, right)) {
        apply_to_rationals(result, fmpq_add, left, right);
        return;
    }
    if (is_plain_zero(left) || is_plain_zero(right)) {
        value_set(result, is_plain_zero(left) ? right : left);
        return;
    }
    if (value_propagate(result, left, right))
        return;
    if (are_terms(left, right) && terms_add(result, left, right))
        return;
    irrational_set_opaque(result, EXPR_ADD, left, right);
}

void value_sub(value_t *result, const value_t *left, const value_t *right) {
    if (are_rational(left, right)) {
        apply_to_rationals(result, fmpq_sub, left, right);
    } else if (value_same(left, right)) {
        value_set_si(result, 0);
    } else {
        value_t negated;
        value_init(&negated);
        value_neg(&negated, right);
        value_add(result, left, &negated);
        value_clear(&negated);
    }
}

void value_mul(value_t *result, const value_t *left, const value_t *right) {
    if (are_rational(left, right)) {
        apply_to_rationals(result, fmpq_mul, left, right);
        return;
    }
    bool zero = vanishes(left) || vanishes(right);
    if (value_propagate(result, left, right)) {
        result->vanishes = zero;
        return;
    }
    if (zero) {
        value_set_si(result, 0);
        return;
    }
    if (are_terms(left, right) && terms_mul(result, left, right))
        return;
    irrational_set_opaque(result, EXPR_MUL, left, right);
}

void value_div(value_t *result, const value_t *left, const value_t *right) {
    if (vanishes(right) && left->kind != VALUE_UNDEFINED) {
        value_set_undefined(result, "division by zero");
        return;
    }
    if (are_rational(left, right)) {
        apply_to_rationals(result, fmpq_div, left, right);
        return;
    }
    bool zero = vanishes(left);
    if (value_propagate(result, left, right)) {
        result->vanishes = zero;
        return;
    }
    value_t inverse;
    value_init(&inverse);
    if (value_is_zero(right) != ANSWER_NO) {
        value_set_unknown(result, CAUSE_UNSUPPORTED);
    } else if (zero) {
        value_set_si(result, 0);
    } else if (value_same(left, right)) {
        value_set_si(result, 1);
    } else if (right->kind <= VALUE_TERMS && terms_invert(&inverse, right)) {
        value_mul(result, left, &inverse);
    } else {
        irrational_set_opaque(result, EXPR_DIV, left, right);
    }
    value_clear(&inverse);
}

answer_t value_is_zero(const value_t *value) {
    if (value->kind == VALUE_RATIONAL)
        return fmpq_is_zero(&value->rational) ? ANSWER_YES : ANSWER_NO;
    if (value->kind == VALUE_TERMS && (value->terms->count == 1 || !terms_have_atoms(value->terms)))
        return ANSWER_NO;
    int sign = 0;
    return value_sign(&sign, value) ? ANSWER_NO : ANSWER_UNKNOWN;
}

void value_reduce(value_t *value) {
    if (value_has_indeterminates(value) && !terms_reduce(value))
        value_set_unknown(value, CAUSE_TOO_LARGE);
}

answer_t value_is_integer(const value_t *value) {
    if (value->kind == VALUE_RATIONAL)
        return fmpz_is_one(fmpq_denref(&value->rational)) ? ANSWER_YES : ANSWER_NO;
    if (!value_is_known(value))
        return ANSWER_UNKNOWN;
    if (value->kind == VALUE_TERMS && !terms_have_atoms(value->terms))
        return ANSWER_NO;
    fmpz_t floor;
    fmpz_init(floor);
    bool between = irrational_floor_of_noninteger(floor, value);
    fmpz_clear(floor);
    return between ? ANSWER_NO : ANSWER_UNKNOWN;
}

bool value_sign(int *sign, const value_t *value) {
    if (value->kind == VALUE_RATIONAL) {
        *sign = fmpq_sgn(&value->rational);
        return true;
    }
    if (!value_is_known(value) || value_has_indeterminates(value))
        return false;
    if (value->kind == VALUE_TERMS && value->terms->count == 1) {
        *sign = fmpq_sgn(&value->terms->items->scale);
        return true;
    }
    return irrational_nonzero_sign(sign, value);
}

bool value_is_radical(const value_t *value) {
    return value->kind == VALUE_RATIONAL ||
           (value->kind == VALUE_TERMS && !terms_have_atoms(value->terms) &&
            !value_has_indeterminates(value));
}

bool value_radical_term(fmpq_t scale, fmpz_t radicand, const value_t *value, int index) {
    if (value->kind == VALUE_RATIONAL) {
        fmpq_set(scale, &value->rational);
        fmpz_one(radicand);
        return index == 0 && !fmpq_is_zero(scale);
    }
    if (!value_is_radical(value) || index >= value->terms->count)
        return false;
    fmpq_set(scale, &value->terms->items[index].scale);
    fmpz_set(radicand, &value->terms->items[index].radicand);
    return true;
}
