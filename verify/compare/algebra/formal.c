#include "compare/algebra/formal.h"

#include "compare/algebra/trees.h"
#include "compare/algebra/unknowns.h"
#include "print/standard_signs.h"

enum {
    LARGEST_FOLDED_FACTORIAL = 100,
    DEEPEST_LEVEL = 63,
    FIRST_ROOM = LIMIT_COMPARE_UNKNOWNS / 8
};

/* An index that is in scope. It runs from 0, so its value is an unknown plus the first bound. */
typedef struct index_scope {
    const struct index_scope *outer;
    const variable_t *index;
    quotient_t value;
    int level;
} index_scope_t;

static quotient_t formal_value(unknown_field_t *field, const expr_t *expr,
                               const index_scope_t *scope);

static quotient_t formal_variable(unknown_field_t *field, const expr_t *expr,
                                  const index_scope_t *scope) {
    for (; scope; scope = scope->outer)
        if (scope->index == expr->variable)
            return scope->value;
    const bool is_integer = tree_is_integer(expr, field->errand);
    return quotient_of_unknown(
        field, (unknown_t){EXPR_VARIABLE, expr->variable, .is_integer = is_integer});
}

static void free_part_of_monomial(unknown_field_t *field, fmpz_mpoly_t part,
                                  const fmpz_mpoly_t monomial, int level) {
    ulong degrees[LIMIT_COMPARE_UNKNOWNS];
    fmpz_mpoly_get_term_exp_ui(degrees, monomial, 0, field->context);
    FOR_EACH (unknown, field->unknowns)
        if (unknown.indices >> level & 1)
            degrees[unknown_index] = 0;
    fmpz_mpoly_push_term_fmpz_ui(part, monomial->coeffs, degrees, field->context);
}

/* Divides the polynomial by all that is free of the index, and returns that divisor. */
static quotient_t take_free_factor(unknown_field_t *field, fmpz_mpoly_t polynomial, int level) {
    slong dependent[LIMIT_COMPARE_UNKNOWNS], count = 0;
    FOR_EACH (unknown, field->unknowns)
        if (unknown.indices >> level & 1)
            dependent[count++] = unknown_index;
    fmpz_mpoly_q_struct *factor = quotient_new(field);
    fmpz_mpoly_struct *content = fmpz_mpoly_q_numref(factor);
    if (polynomial->length == 1)
        free_part_of_monomial(field, content, polynomial, level);
    else if (!fmpz_mpoly_content_vars(content, polynomial, dependent, count, field->context))
        errand_refuse(field->errand, "the algebra is too large");
    if (fmpz_sgn(content->coeffs) != fmpz_sgn(polynomial->coeffs))
        fmpz_mpoly_neg(content, content, field->context);
    fmpz_mpoly_divides(polynomial, polynomial, content, field->context);
    return factor;
}

/* Each term of the numerator gives an unknown sum, with all that is free of the index outside. */
static quotient_t linear_sum(unknown_field_t *field, unknown_t range, quotient_t term) {
    const fmpz_mpoly_struct *terms = fmpz_mpoly_q_numref(term);
    fmpz_mpoly_q_struct *divisor = quotient_new(field);
    fmpz_mpoly_set(fmpz_mpoly_q_numref(divisor), fmpz_mpoly_q_denref(term), field->context);
    const quotient_t free_divisor =
        take_free_factor(field, fmpz_mpoly_q_numref(divisor), range.level);
    quotient_t total = quotient_of_integer(field, 0);
    for (slong i = 0; i < terms->length; i++) {
        fmpz_mpoly_q_struct *monomial = quotient_new(field);
        fmpz_mpoly_get_term(fmpz_mpoly_q_numref(monomial), terms, i, field->context);
        const quotient_t factor =
            take_free_factor(field, fmpz_mpoly_q_numref(monomial), range.level);
        range.args[0] = quotient_combine(field, EXPR_DIV, monomial, divisor);
        const quotient_t part =
            quotient_combine(field, EXPR_MUL, factor, quotient_of_unknown(field, range));
        total = quotient_combine(field, EXPR_ADD, total, part);
    }
    return quotient_combine(field, EXPR_DIV, total, free_divisor);
}

/* The level is above those of the indices that the range mentions, and depends on nothing else, so
 * that a range is the same unknown inside another as outside it. */
static int range_level(unknown_field_t *field, const expr_t *range, const index_scope_t *scope) {
    int level = 1;
    for (; scope; scope = scope->outer)
        if (scope->level >= level && expr_mentions(range, scope->index))
            level = scope->level + 1;
    if (level > DEEPEST_LEVEL)
        errand_refuse(field->errand, "its sums nest too deep");
    return level;
}

static quotient_t formal_range(unknown_field_t *field, const expr_t *expr,
                               const index_scope_t *scope) {
    const quotient_t first = formal_value(field, expr->args[0], scope);
    unknown_t range = {expr->kind, .level = range_level(field, expr, scope), .count = 1};
    if (!expr->endless) {
        const quotient_t last = formal_value(field, expr->args[1], scope);
        range.args[range.count++] = quotient_combine(field, EXPR_SUB, last, first);
        const fmpq *length = quotient_constant(field, range.args[1]);
        if (length && fmpq_sgn(length) < 0)
            return quotient_of_integer(field, expr->kind == EXPR_PROD);
    }
    const quotient_t step = quotient_of_unknown(
        field, (unknown_t){EXPR_VARIABLE, .level = range.level, .is_integer = true});
    const index_scope_t inner = {scope, expr->variable,
                                 quotient_combine(field, EXPR_ADD, first, step), range.level};
    range.args[0] = formal_value(field, expr->args[2], &inner);
    if (expr->kind == EXPR_SUM)
        return linear_sum(field, range, range.args[0]);
    return quotient_of_unknown(field, range);
}

static bool is_known_unknown(const unknown_field_t *field, expr_kind_t kind, quotient_t first,
                             quotient_t second) {
    FOR_EACH (unknown, field->unknowns)
        if (unknown.kind == kind && quotient_equal(field, unknown.args[0], first) &&
            quotient_equal(field, unknown.args[1], second))
            return true;
    return false;
}

/* The operands stand in the order in which this unknown was first met. */
static quotient_t unordered(unknown_field_t *field, expr_kind_t kind, quotient_t one,
                            quotient_t other) {
    unknown_t unknown = {kind, .count = 2, .args = {one, other}};
    if (is_known_unknown(field, kind, other, one)) {
        unknown.args[0] = other;
        unknown.args[1] = one;
    }
    unknown.is_integer = quotient_is_integer(field, one) && quotient_is_integer(field, other);
    return quotient_of_unknown(field, unknown);
}

static quotient_t formal_comparison(unknown_field_t *field, expr_kind_t kind, quotient_t left,
                                    quotient_t right) {
    if (kind == EXPR_GT || kind == EXPR_GE)
        return formal_comparison(field, relation_mirrored(kind), right, left);
    quotient_t gap = quotient_combine(field, EXPR_SUB, right, left);
    if (kind == EXPR_EQ || kind == EXPR_NE)
        return unordered(field, kind, gap, quotient_combine(field, EXPR_SUB, left, right));
    if (kind == EXPR_LT && quotient_is_integer(field, gap)) {
        kind = EXPR_LE;
        gap = quotient_combine(field, EXPR_SUB, gap, quotient_of_integer(field, 1));
    }
    return quotient_of_unknown(field, (unknown_t){kind, .count = 1, .args = {gap}});
}

static quotient_t formal_number(unknown_field_t *field, const fmpq_t number) {
    fmpz_mpoly_q_struct *value = quotient_new(field);
    fmpz_mpoly_q_set_fmpq(value, number, field->context);
    return value;
}

static quotient_t formal_factorial(unknown_field_t *field, unknown_t factorial) {
    const fmpq *number = quotient_constant(field, factorial.args[0]);
    if (!number || !fmpz_is_one(fmpq_denref(number)) || fmpq_sgn(number) < 0 ||
        fmpz_cmp_ui(fmpq_numref(number), LARGEST_FOLDED_FACTORIAL) > 0)
        return quotient_of_unknown(field, factorial);
    fmpq *product = arena_rationals(1, field->errand->arena);
    fmpz_fac_ui(fmpq_numref(product), fmpz_get_ui(fmpq_numref(number)));
    return formal_number(field, product);
}

/* The node comes with its arguments worked out. */
static quotient_t formal_operation(unknown_field_t *field, unknown_t node) {
    switch (node.kind) {
    case EXPR_NEG:
        return quotient_combine(field, EXPR_SUB, quotient_of_integer(field, 0), node.args[0]);
    case EXPR_ADD:
    case EXPR_SUB:
    case EXPR_MUL:
    case EXPR_DIV:
        return quotient_combine(field, node.kind, node.args[0], node.args[1]);
    case EXPR_POW:
        return quotient_raise(field, node.args[0], node.args[1]);
    case EXPR_SQRT:
        return quotient_raise(field, node.args[0], formal_number(field, &(const fmpq){1, 2}));
    case EXPR_FACTORIAL:
        return formal_factorial(field, node);
    case EXPR_MIN:
    case EXPR_MAX:
    case EXPR_AND:
    case EXPR_OR:
        return unordered(field, node.kind, node.args[0], node.args[1]);
    case EXPR_EQ:
    case EXPR_NE:
    case EXPR_LT:
    case EXPR_LE:
    case EXPR_GT:
    case EXPR_GE:
        return formal_comparison(field, node.kind, node.args[0], node.args[1]);
    default:
        node.is_integer = node.kind == EXPR_FLOOR || node.kind == EXPR_CEIL;
        return quotient_of_unknown(field, node);
    }
}

static quotient_t formal_value(unknown_field_t *field, const expr_t *expr,
                               const index_scope_t *scope) {
    if (field->is_full)
        return quotient_of_integer(field, 1);
    if (expr->kind == EXPR_NUMBER)
        return formal_number(field, expr->number);
    if (expr->kind == EXPR_VARIABLE)
        return formal_variable(field, expr, scope);
    if (expr->kind == EXPR_SUM || expr->kind == EXPR_PROD)
        return formal_range(field, expr, scope);
    if (is_absolute_value(expr)) {
        const quotient_t value = formal_value(field, expr->args[0], scope);
        return unordered(field, EXPR_MAX, value,
                         formal_operation(field, (unknown_t){EXPR_NEG, .args = {value}}));
    }
    if (expr->count > LIMIT_VARIABLES)
        errand_refuse(field->errand, "a call has too many arguments");
    unknown_t node = {expr->kind, expr->variable, .count = expr->count};
    if (expr->definition)
        node.owner = expr->definition;
    for (int i = 0; i < expr->count; i++)
        node.args[i] = formal_value(field, expr->args[i], scope);
    return formal_operation(field, node);
}

/* Works them out in one field. Most formulas have few unknowns, so a small one is tried first. */
static unknown_field_t *formal_values(quotient_t *values, const expr_t *const *exprs, int count,
                                      errand_t *errand) {
    for (int room = FIRST_ROOM; room <= LIMIT_COMPARE_UNKNOWNS; room *= 2) {
        unknown_field_t *field = unknowns_new(errand, room);
        for (int i = 0; i < count; i++)
            values[i] = formal_value(field, exprs[i], NULL);
        if (!field->is_full)
            return field;
    }
    errand_refuse(errand, "the algebra needs more than %d unknowns", LIMIT_COMPARE_UNKNOWNS);
}

bool formal_equal(const expr_t *left, const expr_t *right, errand_t *errand) {
    quotient_t values[2];
    const unknown_field_t *field =
        formal_values(values, (const expr_t *[]){left, right}, 2, errand);
    return !field->undefined && quotient_equal(field, values[0], values[1]);
}

const expr_t *formal_constant(const expr_t *expr, errand_t *errand) {
    quotient_t value;
    unknown_field_t *field = formal_values(&value, &expr, 1, errand);
    const fmpq *number = quotient_constant(field, value);
    return number && !field->undefined ? expr_number(number, errand->arena) : NULL;
}
