#include "compare/algebra/unknowns.h"

/* What an element and an operation on one term cost, in bytes of the budget. */
enum { ELEMENT_COST = 256, TERM_COST = 64 };

typedef struct {
    fmpz_mpoly_q_t value;
    const fmpz_mpoly_ctx_struct *context;
} held_quotient_t;

static void release_context(void *context) {
    fmpz_mpoly_ctx_clear(context);
}

static void release_quotient(void *object) {
    held_quotient_t *held = object;
    fmpz_mpoly_q_clear(held->value, held->context);
}

unknown_field_t *unknowns_new(errand_t *errand, int room) {
    unknown_field_t *field = ARENA_NEW(unknown_field_t, 1, errand->arena);
    field->errand = errand;
    field->room = room;
    field->context = ARENA_NEW(fmpz_mpoly_ctx_struct, 1, errand->arena);
    arena_defer(release_context, field->context, errand->arena);
    fmpz_mpoly_ctx_init(field->context, room, ORD_LEX);
    return field;
}

fmpz_mpoly_q_struct *quotient_new(unknown_field_t *field) {
    arena_t *arena = field->errand->arena;
    arena_charge(ELEMENT_COST, arena);
    held_quotient_t *held = ARENA_NEW(held_quotient_t, 1, arena);
    held->context = field->context;
    arena_defer(release_quotient, held, arena);
    fmpz_mpoly_q_init(held->value, field->context);
    return held->value;
}

quotient_t quotient_of_integer(unknown_field_t *field, slong number) {
    fmpz_mpoly_q_struct *value = quotient_new(field);
    fmpz_mpoly_q_set_si(value, number, field->context);
    return value;
}

bool quotient_equal(const unknown_field_t *field, quotient_t left, quotient_t right) {
    return fmpz_mpoly_q_equal(left, right, field->context);
}

static bool is_same_unknown(const unknown_field_t *field, const unknown_t *one,
                            const unknown_t *other) {
    if (one->kind != other->kind || one->owner != other->owner || one->level != other->level ||
        one->count != other->count)
        return false;
    for (int i = 0; i < one->count; i++)
        if (!quotient_equal(field, one->args[i], other->args[i]))
            return false;
    return true;
}

static uint64_t indices_in(const unknown_field_t *field, quotient_t value) {
    int used[LIMIT_COMPARE_UNKNOWNS];
    fmpz_mpoly_q_used_vars(used, value, field->context);
    uint64_t indices = 0;
    for (int i = 0; i < field->unknowns.count; i++)
        if (used[i])
            indices |= field->unknowns.items[i].indices;
    return indices;
}

static void add_unknown(unknown_field_t *field, unknown_t unknown) {
    const uint64_t own = (uint64_t)1 << unknown.level;
    for (int i = 0; i < unknown.count; i++)
        unknown.indices |= indices_in(field, unknown.args[i]) & ~own;
    if (unknown.kind == EXPR_VARIABLE && unknown.level > 0)
        unknown.indices = own;
    LIST_ADD(field->unknowns, unknown, field->errand->arena);
}

quotient_t quotient_of_unknown(unknown_field_t *field, unknown_t unknown) {
    int place = 0;
    while (place < field->unknowns.count &&
           !is_same_unknown(field, &field->unknowns.items[place], &unknown))
        place++;
    if (place == field->room) {
        field->is_full = true;
        return quotient_of_integer(field, 1);
    }
    if (place == field->unknowns.count)
        add_unknown(field, unknown);
    fmpz_mpoly_q_struct *value = quotient_new(field);
    fmpz_mpoly_q_gen(value, place, field->context);
    return value;
}

/* Its terms, where one with long coefficients counts as several. */
static size_t weight_of(quotient_t value) {
    const fmpz_mpoly_struct *top = fmpz_mpoly_q_numref(value), *bottom = fmpz_mpoly_q_denref(value);
    const slong bits = FLINT_ABS(fmpz_mpoly_max_bits(top)) + FLINT_ABS(fmpz_mpoly_max_bits(bottom));
    return (size_t)((top->length + bottom->length) * (1 + bits / 256));
}

/* A greatest common divisor may be as large as the degrees allow, however few terms there are. So
 * where both sides of a quotient have several terms, the number of possible terms is bounded too.
 */
static void check_degrees(unknown_field_t *field, quotient_t value) {
    const fmpz_mpoly_struct *parts[] = {fmpz_mpoly_q_numref(value), fmpz_mpoly_q_denref(value)};
    for (int i = 0; i < 2; i++) {
        slong degrees[LIMIT_COMPARE_UNKNOWNS];
        fmpz_mpoly_degrees_si(degrees, parts[i], field->context);
        double room = 1;
        for (int j = 0; j < field->unknowns.count; j++) {
            if (degrees[j] > LIMIT_COMPARE_DEGREE)
                errand_refuse(field->errand, "the algebra needs a degree above %d",
                              LIMIT_COMPARE_DEGREE);
            if (degrees[j] > 2)
                room *= (double)degrees[j];
        }
        if (parts[0]->length > 1 && parts[1]->length > 1 && room > LIMIT_COMPARE_DENSE_TERMS)
            errand_refuse(field->errand, "the algebra needs too large a quotient");
    }
}

quotient_t quotient_combine(unknown_field_t *field, expr_kind_t kind, quotient_t left,
                            quotient_t right) {
    const bool is_linear = (kind == EXPR_ADD || kind == EXPR_SUB) &&
                           fmpz_mpoly_q_denref(left)->length == 1 &&
                           fmpz_mpoly_q_denref(right)->length == 1;
    const size_t work =
        is_linear ? weight_of(left) + weight_of(right) : weight_of(left) * weight_of(right);
    arena_charge(TERM_COST * work, field->errand->arena);
    fmpz_mpoly_q_struct *value = quotient_new(field);
    if (kind == EXPR_ADD)
        fmpz_mpoly_q_add(value, left, right, field->context);
    else if (kind == EXPR_SUB)
        fmpz_mpoly_q_sub(value, left, right, field->context);
    else if (kind == EXPR_MUL)
        fmpz_mpoly_q_mul(value, left, right, field->context);
    else if (fmpz_mpoly_q_is_zero(right, field->context))
        field->undefined = true;
    else
        fmpz_mpoly_q_div(value, left, right, field->context);
    check_degrees(field, value);
    return value;
}

quotient_t quotient_power(unknown_field_t *field, quotient_t base, const fmpz_t exponent) {
    if (fmpz_is_one(exponent))
        return base;
    if (fmpz_bits(exponent) > FLINT_BITS / 2)
        errand_refuse(field->errand, "an exponent is too large for the algebra");
    quotient_t power = quotient_of_integer(field, 1);
    const expr_kind_t kind = fmpz_sgn(exponent) < 0 ? EXPR_DIV : EXPR_MUL;
    for (slong rest = FLINT_ABS(fmpz_get_si(exponent)); rest > 0; rest /= 2) {
        if (rest % 2 == 1)
            power = quotient_combine(field, kind, power, base);
        if (rest > 1)
            base = quotient_combine(field, EXPR_MUL, base, base);
    }
    return power;
}

const fmpq *quotient_constant(unknown_field_t *field, quotient_t value) {
    if (!fmpz_mpoly_q_is_fmpq(value, field->context))
        return NULL;
    fmpq *number = arena_rationals(1, field->errand->arena);
    fmpz_mpoly_get_fmpz(fmpq_numref(number), fmpz_mpoly_q_numref(value), field->context);
    fmpz_mpoly_get_fmpz(fmpq_denref(number), fmpz_mpoly_q_denref(value), field->context);
    return number;
}

bool quotient_is_integer(const unknown_field_t *field, quotient_t value) {
    int used[LIMIT_COMPARE_UNKNOWNS];
    fmpz_mpoly_q_used_vars(used, value, field->context);
    for (int i = 0; i < field->unknowns.count; i++)
        if (used[i] && !field->unknowns.items[i].is_integer)
            return false;
    return fmpz_mpoly_is_one(fmpz_mpoly_q_denref(value), field->context);
}
