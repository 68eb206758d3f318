#include "search/series_bound.h"

#include "formula/series.h"
#include "search/question.h"

static bool domain_implies(const claim_t *claim, expr_kind_t relation, const expr_t *left,
                           const expr_t *right, arena_t *arena) {
    return question_charged(claim, expr_binary(relation, left, right, arena), arena);
}

static const expr_t *negated(const expr_t *expr, arena_t *arena) {
    return expr->kind == EXPR_NEG ? expr->args[0] : expr_unary(EXPR_NEG, expr, arena);
}

/* The first parameter that always ends the series gives the bound, which keeps contiguous series in
 * one family. Where another ends it sooner, the core shows that the extra terms are 0. */
const expr_t *series_with_plain_bound(const expr_t *sum, const claim_t *claim, arena_t *arena) {
    const expr_t *hint = sum->args[1];
    if (hint->kind != EXPR_FIRST_END)
        return sum;
    const expr_t *zero = expr_integer(0, arena);
    expr_t *copy = expr_copy_node(sum, arena);
    const expr_t *latest = NULL;
    for (int i = 0; i + 1 < hint->count; i++) {
        const expr_t *start = hint->args[i];
        const expr_t *end = negated(start, arena);
        const expr_t *rounded = expr_unary(EXPR_FLOOR, end, arena);
        /* A parameter ends the series only where it is an integer <= 0. */
        if (!expr_has_no_real_variable(start) ||
            domain_implies(claim, EXPR_GT, start, zero, arena) ||
            domain_implies(claim, EXPR_NE, end, rounded, arena))
            continue;
        if (domain_implies(claim, EXPR_LE, start, zero, arena) &&
            domain_implies(claim, EXPR_EQ, end, rounded, arena)) {
            copy->args[1] = end;
            return copy;
        }
        latest = latest ? expr_binary(EXPR_MAX, latest, rounded, arena) : rounded;
    }
    copy->args[1] = latest ? latest : hint->args[hint->count - 1];
    return copy;
}
