/* Turns a claim and its plan into obligations: this is defined, that is 0, that has a sign. */
#include "prove/prove.h"

#include <string.h>

#include "base/invariant.h"
#include "prove/affine.h"
#include "prove/defined.h"
#include "prove/facts.h"
#include "prove/sign.h"
#include "prove/squares.h"
#include "prove/zero.h"

/* The claim's n-th variable of a kind, counted from 0; NULL if it has none. */
static const variable_t *variable_of(const claim_t *claim, variable_kind_t kind, int n) {
    for (int i = 0; i < claim->variable_count; i++) {
        if (claim->variables[i]->kind != kind)
            continue;
        if (n == 0)
            return claim->variables[i];
        n--;
    }
    return NULL;
}

/* Proves left = right, up to the facts of the `using` clause. */
static bool prove_equal(piece_t *piece, const expr_t *left, const expr_t *right) {
    const expr_t *using = piece->prover->plan->using;
    const expr_t *gap = expr_binary(EXPR_SUB, left, right, piece->arena);
    if (!using)
        return prove_zero(piece, gap);
    const expr_t *zero = facts_value(piece, using);
    return prove_defined(piece, using, DEFINED) &&
           prove_zero(piece, expr_binary(EXPR_SUB, gap, zero, piece->arena));
}

static bool prove_equation(piece_t *piece, const expr_t *left, const expr_t *right) {
    prover_t *prover = piece->prover;
    const plan_t *plan = prover->plan;
    const int failures = prover->failures;
    if (plan->method != METHOD_ALGEBRA && plan->method != METHOD_INDUCTION)
        piece_fail(piece, NULL, "this method does not prove equations", NULL);
    if (plan->method == METHOD_INDUCTION && !prove_defined(piece, plan->args[0], DEFINED))
        return false;
    if (prove_equal(piece, left, right))
        return true;
    /* Failing that, sqrt(a) = b follows from a = b^2 and b >= 0. */
    const expr_t *root = left->kind == EXPR_SQRT ? left : right;
    const expr_t *other = root == left ? right : left;
    if (root->kind != EXPR_SQRT)
        return false;
    prover->failures = failures;
    prover->used[RULE_SQUARE_ROOT] = true;
    return prove_equal(piece, root->args[0], expr_binary(EXPR_MUL, other, other, piece->arena)) &&
           prove_signs(piece, other, SIGN_POSITIVE | SIGN_ZERO, "may be negative");
}

static bool prove_inequality(piece_t *piece, const expr_t *statement) {
    static const unsigned allowed[] = {[EXPR_NE] = SIGN_NONZERO,
                                       [EXPR_LT] = SIGN_NEGATIVE,
                                       [EXPR_LE] = SIGN_NEGATIVE | SIGN_ZERO,
                                       [EXPR_GT] = SIGN_POSITIVE,
                                       [EXPR_GE] = SIGN_POSITIVE | SIGN_ZERO};
    INVARIANT(statement->kind >= EXPR_NE && statement->kind <= EXPR_GE);
    prover_t *prover = piece->prover;
    const plan_t *plan = prover->plan;
    const expr_t *gap = expr_binary(EXPR_SUB, statement->args[0], statement->args[1], piece->arena);
    if (variable_of(prover->claim, VARIABLE_SYMBOL, 0))
        piece_fail(piece, NULL,
                   "symbols have no order and no value, so they are compared by = only", NULL);
    const bool has_hint = plan->method != METHOD_ALGEBRA || plan->using;
    if (has_hint && plan->method != METHOD_SIGN)
        piece_fail(piece, NULL, "the only hint for an inequality is `by sign(e)`", NULL);
    if (plan->method == METHOD_SIGN) {
        const expr_t *simpler = plan->args[0];
        if (!prove_defined(piece, simpler, DEFINED) || !prove_equal(piece, gap, simpler))
            return false;
        gap = simpler;
    }
    prover->used[RULE_SIGN] = true;
    return prove_signs(piece, gap, allowed[statement->kind], "may have the wrong sign");
}

/* Proves form = N - (x + y) M, where the plan's N and M are sums of squares, and x and y are the
 * claim's two variables of this kind. `strict` is for N, as in prove_squares. */
static bool prove_by_squares(piece_t *piece, const expr_t *form, variable_kind_t kind,
                             bool strict) {
    prover_t *prover = piece->prover;
    arena_t *arena = piece->arena;
    const expr_t *const *args = prover->plan->args;
    const variable_t *x = variable_of(prover->claim, kind, 0);
    const variable_t *y = variable_of(prover->claim, kind, 1);
    if (prover->plan->method != METHOD_SQUARES)
        piece_fail(piece, NULL, "this statement needs `by squares(N, M)`", NULL);
    prover->used[RULE_SQUARES] = true;
    for (int i = 0; i < 2; i++)
        if (!prove_defined(piece, args[i], DEFINED_AS_POLYNOMIAL) ||
            !prove_squares(piece, args[i], x, y, strict && i == 0))
            return false;
    const expr_t *sum =
        expr_binary(EXPR_ADD, expr_variable(x, arena), expr_variable(y, arena), arena);
    return prove_equal(
        piece, form,
        expr_binary(EXPR_SUB, args[0], expr_binary(EXPR_MUL, sum, args[1], arena), arena));
}

const expr_t *symmetric_part(const claim_t *claim, const expr_t *form, arena_t *arena) {
    const variable_t *const sides[] = {variable_of(claim, VARIABLE_OPERATOR, 0),
                                       variable_of(claim, VARIABLE_OPERATOR, 1)};
    INVARIANT(sides[0] && sides[1]);
    const expr_t *const swapped[] = {expr_variable(sides[1], arena),
                                     expr_variable(sides[0], arena)};
    const expr_t *both =
        expr_binary(EXPR_ADD, form, expr_substitute(form, 2, sides, swapped, arena), arena);
    return expr_binary(EXPR_DIV, both, expr_integer(2, arena), arena);
}

/* Forms are ordered by their values at v = w, where only the symmetric part counts. */
static bool prove_operator_inequality(piece_t *piece, const expr_t *statement) {
    const claim_t *claim = piece->prover->claim;
    if ((statement->kind != EXPR_LE && statement->kind != EXPR_GE) ||
        variable_of(claim, VARIABLE_SYMBOL, 0))
        piece_fail(piece, NULL, "operators are compared by =, <= or >=, and not with symbols",
                   NULL);
    const expr_t *larger = statement->kind == EXPR_GE ? statement->args[0] : statement->args[1];
    const expr_t *smaller = statement->kind == EXPR_GE ? statement->args[1] : statement->args[0];
    const expr_t *gap = expr_binary(EXPR_SUB, larger, smaller, piece->arena);
    const int failures = piece->prover->failures;
    if (prove_by_squares(piece, gap, VARIABLE_OPERATOR, false))
        return true;
    piece->prover->failures = failures;
    return prove_by_squares(piece, symmetric_part(claim, gap, piece->arena), VARIABLE_OPERATOR,
                            false);
}

/* Proves q(0) = 1, with all calls unfolded. Adding a sum of zeros cuts the index 0 off the
 * indices of all other sums. */
static bool prove_normalized(piece_t *piece, const expr_t *q, const variable_t *x) {
    prover_t *prover = piece->prover;
    arena_t *arena = piece->arena;
    const expr_t *zero = expr_integer(0, arena);
    const expr_t *cut =
        expr_range(EXPR_SUM, variable_new("i", VARIABLE_INTEGER, arena), zero, zero, zero, arena);
    const expr_t *gap = expr_offset(expr_replace(q, x, zero, arena), -1, arena);
    gap = expr_binary(EXPR_ADD, gap, cut, arena);
    const plan_t *plan = prover->plan;
    prover->plan = &(plan_t){.method = METHOD_ALGEBRA};
    const bool normalized = prove_zero(piece, gap);
    prover->plan = plan;
    return normalized;
}

/* At a zero x of q, which is not 0, y = conj(x) gives 2 Re(x) M = N > 0. */
static bool prove_right_zeros(piece_t *piece, const expr_t *q) {
    const claim_t *claim = piece->prover->claim;
    arena_t *arena = piece->arena;
    const variable_t *x = variable_of(claim, VARIABLE_SYMBOL, 0);
    const variable_t *y = variable_of(claim, VARIABLE_SYMBOL, 1);
    if (!y || expr_mentions(q, y) || variable_of(claim, VARIABLE_SYMBOL, 2))
        piece_fail(piece, q, "must be in the first of two symbols", NULL);
    const expr_t *form =
        expr_binary(EXPR_MUL, q, expr_replace(q, x, expr_variable(y, arena), arena), arena);
    return prove_defined(piece, q, DEFINED_AS_POLYNOMIAL) && prove_normalized(piece, q, x) &&
           prove_by_squares(piece, form, VARIABLE_SYMBOL, true);
}

/* The suite states the criterion in its own words, which are shown with all that rests on it. */
static bool assumes_invertibility(const claim_t *claim) {
    return claim->kind == CLAIM_ASSUMPTION &&
           (strstr(claim->id, "invertib") || strstr(claim->words, "invertib"));
}

static bool needs_invertibility(const claim_t *claim) {
    for (int i = 0; i < claim->need_count; i++)
        if (assumes_invertibility(claim->needs[i]))
            return true;
    return false;
}

static bool prove_invertible(piece_t *piece, const expr_t *q) {
    prover_t *prover = piece->prover;
    const claim_t *claim = prover->claim;
    const expr_t *fact = prover->plan->args[0];
    const bool cites_right_zeros = prover->plan->method == METHOD_SPECTRUM &&
                                   fact->kind == EXPR_FACT &&
                                   fact->claim->statement->kind == EXPR_RIGHT_ZEROS;
    if (!cites_right_zeros || !needs_invertibility(claim))
        piece_fail(piece, NULL,
                   "invertibility needs `by spectrum` on a right_zeros claim, and `needs` an "
                   "assumption whose id or words say that it is about invertibility",
                   NULL);
    const variable_t *x = variable_of(claim, VARIABLE_SYMBOL, 0);
    const variable_t *cited_x = variable_of(fact->claim, VARIABLE_SYMBOL, 0);
    if (!cited_x ||
        fact_instance(fact, expr_variable(cited_x, piece->arena), piece->arena)->variable != x ||
        !expr_equal(fact_instance(fact, fact->claim->statement->args[0], piece->arena), q))
        piece_fail(piece, fact, "is about another polynomial", NULL);
    prover->used[RULE_SPECTRUM] = true;
    /* A citation that is more than a renaming must be an equation, so this one is a renaming. */
    return prove_defined(piece, fact, DEFINED);
}

static bool prove_statement(piece_t *piece, const void *context) {
    prover_t *prover = piece->prover;
    const expr_t *statement = context;
    const expr_t *const *args = statement->args;
    const bool on_operators = variable_of(prover->claim, VARIABLE_OPERATOR, 0) != NULL;
    if (on_operators && !expr_is_comparison(statement))
        piece_fail(piece, NULL, "a claim about operators is a comparison", NULL);
    if (statement->kind == EXPR_NATURAL_FACTORIALS)
        return prove_defined(piece, args[0], DEFINED_WITH_NATURAL_FACTORIALS);
    if (statement->kind == EXPR_RIGHT_ZEROS)
        return prove_right_zeros(piece, args[0]);
    if (statement->kind == EXPR_INVERTIBLE)
        return prove_invertible(piece, args[0]);
    INVARIANT(expr_is_comparison(statement));
    prover->used[RULE_OPERATORS] = on_operators;
    for (int i = 0; i < 2; i++)
        if (!prove_defined(piece, args[i], on_operators ? DEFINED_AS_POLYNOMIAL : DEFINED))
            return false;
    if (statement->kind == EXPR_EQ)
        return prove_equation(piece, args[0], args[1]);
    return on_operators ? prove_operator_inequality(piece, statement)
                        : prove_inequality(piece, statement);
}

/* Whether the piece is in the domain. Conditions on generic variables are left out, which only
 * enlarges it. */
static bool within_domain(piece_t *piece, const expr_t *condition) {
    const claim_t *claim = piece->prover->claim;
    if (condition->kind == EXPR_AND)
        return within_domain(piece, condition->args[0]) && within_domain(piece, condition->args[1]);
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind != VARIABLE_INTEGER &&
            expr_mentions(condition, claim->variables[i]))
            return true;
    if (!prove_defined(piece, condition, DEFINED))
        piece_fail(piece, condition, "is not defined", NULL);
    return affine_holds(piece, condition);
}

static bool prove_on_domain(piece_t *piece, const void *context) {
    prover_t *prover = piece->prover;
    const claim_t *claim = context;
    if (claim->domain && !within_domain(piece, claim->domain))
        return true;
    prover->inhabited = true;
    if (prover->observer->domain)
        prover->observer->domain(prover->observer->context, piece);
    const long pieces = prover->pieces;
    bool proved = piece_prove(piece, prove_statement, claim->statement);
    if (prover->pieces > pieces)
        prover->used[RULE_CASES] = true;
    return proved;
}

/* A lemma cites no other claim, so it cannot rest on the one that it serves. */
static bool prove_lemma(prover_t *prover, const claim_t *lemma) {
    if (lemma->depend_count > 0 || lemma->plan.lemma)
        return false;
    const claim_t *claim = prover->claim;
    const plan_t *plan = prover->plan;
    prover->claim = lemma;
    prover->plan = &lemma->plan;
    const bool proved = prove_claim(prover);
    prover->claim = claim;
    prover->plan = plan;
    prover->inhabited = false;
    return proved;
}

bool prove_claim(prover_t *prover) {
    const claim_t *claim = prover->claim;
    const plan_t *plan = prover->plan;
    if (plan->lemma && !prove_lemma(prover, plan->lemma))
        return false;
    const bool holds = piece_prove_everywhere(prover, prove_on_domain, claim);
    INVARIANT(prover->claim == claim && prover->plan == plan);
    return holds && prover->inhabited && !prover->limit;
}
