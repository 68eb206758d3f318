/* Where the core is to cut a sum to `inf`. This is a hint, and no part of the sum's meaning: the
 * core proves that all later terms are 0, and the evaluator finds the end by itself.
 *
 * The reader refuses a sum to `inf` whose term has no factor that could end it, such as
 * binomial(n, k), poch(-n, k), rgamma(n - k + 1) or an `if`. */
#include "formula/parser.h"

#include <string.h>

#include "base/list.h"
#include "formula/series.h"

enum { MOST_CALLS = 64 }; /* that one walk unfolds */
enum { FAR = 1 << 20 };   /* stands for a large value of the variables */

typedef struct {
    parser_t *parser;
    const variable_t *index;
    location_t where;
    int calls; /* unfolded in this walk */
    /* The greatest guess so far, or NULL. Those that are negative for large variables, as that from
     * poch(n + 1, k) is, count only if there is no other. */
    const expr_t *last, *unlikely;
    LIST(const expr_t *) starts; /* each a of a factor poch(a, index) */
} ending_t;

static const expr_t *ending_node(const ending_t *ending, expr_kind_t kind, const expr_t *left,
                                 const expr_t *right) {
    return parser_operation(ending->parser, kind, ending->where, left, right);
}

static const expr_t *ending_number(const ending_t *ending, const fmpq_t value) {
    expr_t *expr = (expr_t *)expr_number(value, ending->parser->arena);
    expr->where = ending->where;
    return expr;
}

/* Sets a value of 0 to the result of + - * or /. It stays 0 for any other kind, and for a quotient
 * by 0. */
static void set_arithmetic(fmpq_t value, expr_kind_t kind, const fmpq_t left, const fmpq_t right) {
    if (kind == EXPR_ADD)
        fmpq_add(value, left, right);
    else if (kind == EXPR_SUB)
        fmpq_sub(value, left, right);
    else if (kind == EXPR_MUL)
        fmpq_mul(value, left, right);
    else if (kind == EXPR_DIV && !fmpq_is_zero(right))
        fmpq_div(value, left, right);
}

/* The value of a formula in integers, at this index and this value of all other variables. All but
 * arithmetic counts as 0. NULL for any other formula, and where a value grows beyond one word. */
static const fmpq *value_at(const ending_t *ending, const expr_t *expr, slong index, slong others) {
    const variable_t *variable = expr->variable;
    const fmpq *operands[2] = {NULL, NULL};
    if (expr->count > 2 ||
        (variable && variable->kind != VARIABLE_INTEGER && variable->kind != VARIABLE_PARAMETER))
        return NULL;
    for (int i = 0; i < expr->count; i++) {
        operands[i] = value_at(ending, expr->args[i], index, others);
        if (!operands[i])
            return NULL;
    }
    fmpq *value = arena_rationals(1, ending->parser->scratch);
    if (expr->kind == EXPR_VARIABLE)
        fmpq_set_si(value, variable == ending->index ? index : others, 1);
    else if (expr->kind == EXPR_NEG && expr->count == 1)
        fmpq_neg(value, operands[0]);
    else if (expr->count == 2)
        set_arithmetic(value, expr->kind, operands[0], operands[1]);
    if (fmpq_height_bits(value) > FLINT_BITS)
        return NULL;
    return expr->kind == EXPR_NUMBER ? expr->number : value;
}

static bool is_arithmetic_on_numbers(const expr_t *expr) {
    for (int i = 0; i < expr->count; i++)
        if (!is_arithmetic_on_numbers(expr->args[i]))
            return false;
    return expr->kind == EXPR_NUMBER || (expr->kind >= EXPR_NEG && expr->kind <= EXPR_DIV);
}

const fmpq *series_constant(parser_t *parser, const expr_t *expr) {
    if (!is_arithmetic_on_numbers(expr))
        return NULL;
    return value_at(&(ending_t){.parser = parser}, expr, 0, 0);
}

/* By how much the form falls when the index grows by 1; NULL if it does not. */
static const fmpq *fall_of(const ending_t *ending, const expr_t *form) {
    const fmpq *before = value_at(ending, form, 0, 0), *after = value_at(ending, form, 1, 0);
    if (!before || !after || fmpq_cmp(before, after) <= 0)
        return NULL;
    fmpq *fall = arena_rationals(1, ending->parser->scratch);
    fmpq_sub(fall, before, after);
    return fall;
}

/* A factor may be 0 wherever the form is negative. One right guess makes their maximum right. */
static void guess(ending_t *ending, const expr_t *form) {
    const fmpq *fall = fall_of(ending, form);
    if (!fall)
        return;
    const expr_t *last = expr_replace(form, ending->index, ending_number(ending, &(fmpq){0, 1}),
                                      ending->parser->arena);
    if (!fmpq_is_one(fall))
        last = ending_node(ending, EXPR_DIV, last, ending_number(ending, fall));
    last = ending_node(ending, EXPR_FLOOR, last, NULL);
    const fmpq *far = value_at(ending, form, 0, FAR);
    const expr_t **best = far && fmpq_sgn(far) < 0 ? &ending->unlikely : &ending->last;
    if (!*best)
        *best = last;
    else if (!expr_equal(*best, last))
        *best = ending_node(ending, EXPR_MAX, *best, last);
    check_size(ending->parser, *best);
}

/* Makes a guess from each factor or condition that can make the term 0. */
static void find_end(ending_t *ending, const expr_t *expr) {
    const expr_t *const *args = expr->args;
    const expr_kind_t kind = expr->kind;
    if (kind == EXPR_CALL && ending->calls++ < MOST_CALLS) {
        find_end(ending, expr_unfold(expr, ending->parser->arena));
    } else if (kind == EXPR_BINOMIAL) {
        guess(ending, args[1]);
        if (!fall_of(ending, args[0]))
            guess(ending, ending_node(ending, EXPR_SUB, args[0], args[1]));
    } else if (kind == EXPR_POCH) {
        guess(ending,
              ending_node(ending, EXPR_SUB, ending_node(ending, EXPR_NEG, args[0], NULL), args[1]));
    } else if (kind >= EXPR_LT && kind <= EXPR_GE) {
        guess(ending, ending_node(ending, EXPR_SUB, args[0], args[1]));
        guess(ending, ending_node(ending, EXPR_SUB, args[1], args[0]));
    } else if (kind == EXPR_DIV || kind == EXPR_POW) {
        find_end(ending, args[0]);
    } else if ((kind >= EXPR_NEG && kind <= EXPR_MUL) || kind == EXPR_IF || kind == EXPR_AND) {
        for (int i = 0; i < expr->count; i++)
            find_end(ending, args[i]);
    }
}

/* Whether the core can take the formula as a linear form, once its cases are told apart. */
static bool is_linear(const ending_t *ending, const expr_t *expr) {
    const expr_kind_t kind = expr->kind;
    if (kind == EXPR_CALL)
        return is_linear(ending, expr_unfold(expr, ending->parser->scratch));
    for (int i = 0; i < expr->count; i++)
        if (!is_linear(ending, expr->args[i]))
            return false;
    if (kind == EXPR_MUL)
        return is_arithmetic_on_numbers(expr->args[0]) || is_arithmetic_on_numbers(expr->args[1]);
    if (kind == EXPR_DIV)
        return is_arithmetic_on_numbers(expr->args[1]);
    return kind == EXPR_NUMBER || kind == EXPR_VARIABLE || (kind >= EXPR_NEG && kind <= EXPR_SUB) ||
           (kind >= EXPR_FLOOR && kind <= EXPR_MAX);
}

static void find_starts(ending_t *ending, const expr_t *factor) {
    const expr_t *const *args = factor->args;
    const expr_kind_t kind = factor->kind;
    if (kind == EXPR_CALL && ending->calls++ < MOST_CALLS) {
        find_starts(ending, expr_unfold(factor, ending->parser->arena));
    } else if (kind == EXPR_MUL) {
        find_starts(ending, args[0]);
        find_starts(ending, args[1]);
    } else if (kind == EXPR_NEG || kind == EXPR_DIV || kind == EXPR_POW) {
        find_starts(ending, args[0]);
    } else if (kind == EXPR_IF && expr_is_zero(args[1])) {
        find_starts(ending, args[2]);
    } else if (kind == EXPR_POCH && args[1]->variable == ending->index) {
        if (!expr_mentions(args[0], ending->index) && expr_has_no_real_variable(args[0]) &&
            is_linear(ending, args[0]))
            LIST_ADD(ending->starts, args[0], ending->parser->scratch);
    }
}

static _Noreturn void refuse_endless(const ending_t *ending) {
    const char *index = ending->index->name;
    const char *other = strcmp(index, "n") == 0 ? "m" : "n";
    PARSE_FAIL(ending->parser, ending->where,
               "the terms of this series must end, by a factor such as binomial(%s, %s), "
               "poch(-%s, %s) or rgamma(%s - %s + 1) with an integer %s; convergent series are "
               "outside the language, so otherwise state its partial sums",
               other, index, other, index, other, index, other);
}

const expr_t *series_last_index(parser_t *parser, const variable_t *index, const expr_t *term,
                                location_t where) {
    ending_t ending = {.parser = parser, .index = index, .where = where};
    check_size(parser, term);
    find_end(&ending, term);
    const expr_t *guessed = ending.last ? ending.last : ending.unlikely;
    if (!guessed)
        refuse_endless(&ending);
    ending.calls = 0;
    find_starts(&ending, term);
    if (ending.starts.count == 0)
        return guessed;
    expr_t *end = parser_node(parser, EXPR_FIRST_END, ending.starts.count + 1, where);
    FOR_EACH (start, ending.starts)
        end->args[start_index] = start;
    end->args[ending.starts.count] = guessed;
    return end;
}

const expr_t *series_lower_factor_of_edition_2(parser_t *parser, const expr_t *factor,
                                               const expr_t *upper_product) {
    const expr_t *index = factor->args[1];
    ending_t ending = {.parser = parser, .index = index->variable, .where = factor->where};
    const fmpq *far = value_at(&ending, factor->args[0], 0, FAR);
    find_end(&ending, upper_product);
    const expr_t *guessed = ending.last ? ending.last : ending.unlikely;
    if (!guessed || !far || fmpq_sgn(far) > 0)
        return factor;
    return expr_if(ending_node(&ending, EXPR_LE, index, guessed), factor,
                   expr_integer(1, parser->arena), parser->arena);
}
