#include "prove/facts.h"

#include "base/invariant.h"
#include "formula/series.h"
#include "prove/affine.h"
#include "prove/defined.h"

const expr_t *fact_instance(const expr_t *fact, const expr_t *formula, arena_t *arena) {
    INVARIANT(fact->kind == EXPR_FACT && fact->count == fact->claim->variable_count);
    return expr_substitute(formula, fact->count, fact->claim->variables, fact->args, arena);
}

static const expr_t *as_sum(piece_t *piece, const expr_t *expr) {
    const expr_t *sum = expr;
    while (sum->kind == EXPR_CALL)
        sum = expr_unfold(sum, piece->arena);
    if (sum->kind != EXPR_SUM)
        piece_fail(piece, expr, "is not a sum", NULL);
    return sum;
}

static const expr_t *term_at(const expr_t *range, const expr_t *index, arena_t *arena) {
    return expr_replace(range->args[2], range->variable, index, arena);
}

static const expr_t *telescope_value(const expr_t *fact, arena_t *arena) {
    const expr_t *next = expr_offset(expr_variable(fact->variable, arena), 1, arena);
    const expr_t *step = expr_binary(EXPR_SUB, term_at(fact, next, arena), fact->args[2], arena);
    const expr_t *ends =
        expr_binary(EXPR_SUB, term_at(fact, expr_offset(fact->args[1], 1, arena), arena),
                    term_at(fact, fact->args[0], arena), arena);
    return expr_binary(
        EXPR_SUB, expr_range(EXPR_SUM, fact->variable, fact->args[0], fact->args[1], step, arena),
        ends, arena);
}

/* The sum with c + k, or c - k, for its index k. That the new bounds are defined shows that c is an
 * integer. */
static const expr_t *reindexed(const expr_t *sum, const expr_t *c, bool reverse, arena_t *arena) {
    const variable_t *index = variable_new(sum->variable->name, VARIABLE_INTEGER, arena);
    const expr_t *old =
        expr_binary(reverse ? EXPR_SUB : EXPR_ADD, c, expr_variable(index, arena), arena);
    const expr_t *first = NULL, *last = NULL;
    if (reverse) {
        first = expr_binary(EXPR_SUB, c, sum->args[1], arena);
        last = expr_binary(EXPR_SUB, c, sum->args[0], arena);
    } else {
        first = expr_binary(EXPR_SUB, sum->args[0], c, arena);
        last = expr_binary(EXPR_SUB, sum->args[1], c, arena);
    }
    return expr_range(EXPR_SUM, index, first, last, term_at(sum, old, arena), arena);
}

static const expr_t *swapped(piece_t *piece, const expr_t *outer) {
    const expr_t *inner = as_sum(piece, outer->args[2]);
    if (expr_mentions(inner->args[0], outer->variable) ||
        expr_mentions(inner->args[1], outer->variable))
        piece_fail(piece, inner, "has bounds that depend on the outer index", NULL);
    return expr_range(EXPR_SUM, inner->variable, inner->args[0], inner->args[1],
                      expr_range(EXPR_SUM, outer->variable, outer->args[0], outer->args[1],
                                 inner->args[2], piece->arena),
                      piece->arena);
}

/* The difference that the fact says is 0, as a plain formula. */
static const expr_t *difference_of(piece_t *piece, const expr_t *fact) {
    arena_t *arena = piece->arena;
    bool *used = piece->prover->used;
    const expr_t *other = NULL;
    switch (fact->kind) {
    case EXPR_FACT:
        if (fact->claim->statement->kind != EXPR_EQ)
            piece_fail(piece, fact, "is not an equation", NULL);
        other = fact_instance(fact, fact->claim->statement, arena);
        return expr_binary(EXPR_SUB, other->args[0], other->args[1], arena);
    case EXPR_TELESCOPE:
        used[RULE_TELESCOPE] = true;
        return telescope_value(fact, arena);
    case EXPR_SHIFT:
    case EXPR_REVERSE:
        used[RULE_REINDEX] = true;
        other = as_sum(piece, fact->args[0]);
        other = reindexed(other, fact->args[1], fact->kind == EXPR_REVERSE, arena);
        break;
    case EXPR_SWAP:
        used[RULE_SWAP] = true;
        other = swapped(piece, as_sum(piece, fact->args[0]));
        break;
    default:
        if (fact->kind != EXPR_UNFOLD || !expr_is_call(fact->args[0]))
            piece_fail(piece, fact, "is not a fact", NULL);
        other = expr_unfold(fact->args[0], arena);
    }
    return expr_binary(EXPR_SUB, fact->args[0], other, arena);
}

/* The formula with each fact replaced by its difference; NULL unless it is 0 by construction. */
static const expr_t *zero_value(piece_t *piece, const expr_t *expr) {
    if (expr->kind >= EXPR_FACT)
        return difference_of(piece, expr);
    if (expr->kind == EXPR_NUMBER)
        return fmpq_is_zero(expr->number) ? expr : NULL;
    expr_t *copy = expr_copy_node(expr, piece->arena);
    /* The node is 0 if its operands `from` to `to` - 1 are. A product needs only one. */
    int from = 0;
    int to = expr->count;
    switch (expr->kind) {
    case EXPR_MUL:
        for (int i = 1; i >= 0; i--) {
            const expr_t *zero = zero_value(piece, expr->args[i]);
            if (zero)
                return expr_binary(EXPR_MUL, zero, expr->args[1 - i], piece->arena);
        }
        return NULL;
    case EXPR_DIV:
        to = 1;
        break;
    case EXPR_IF:
        from = 1;
        break;
    case EXPR_SUM:
        from = 2;
        break;
    case EXPR_NEG:
    case EXPR_ADD:
    case EXPR_SUB:
        break;
    default:
        return NULL;
    }
    for (int i = from; i < to; i++) {
        copy->args[i] = zero_value(piece, expr->args[i]);
        if (!copy->args[i])
            return NULL;
    }
    return copy;
}

const expr_t *facts_value(piece_t *piece, const expr_t *using) {
    const expr_t *value = zero_value(piece, using);
    if (!value)
        piece_fail(piece, NULL, "the `using` clause is not a combination of facts", NULL);
    return value;
}

/* Whether a factor of this product of poch, in the cited claim's variables, may be 0 at the
 * arguments of the citation. With `only_real`, the factors with no real variable are left out. */
static bool may_vanish(piece_t *piece, const expr_t *fact, const expr_t *product, bool only_real) {
    const expr_t *const *args = product->args;
    if (product->kind == EXPR_MUL)
        return may_vanish(piece, fact, args[0], only_real) ||
               may_vanish(piece, fact, args[1], only_real);
    INVARIANT(product->kind == EXPR_POCH);
    if (only_real && expr_has_no_real_variable(args[0]))
        return false;
    return affine_is_pole(piece, fact_instance(fact, args[0], piece->arena));
}

/* A series jumps where a real parameter comes to end it early: 2F1(-n, b; b; z) is (1 - z)^n, but
 * not at b = -1. So each test of poch in a cited formula must answer as it does nearby.
 *
 * A body is read at the arguments of its call, since `a = 0` becomes such a test if a poch is
 * passed for a. A recursive def repeats a test at other arguments, so it may have none. */
static void require_no_jump(piece_t *piece, const expr_t *fact, const expr_t *formula,
                            bool in_recursion) {
    piece_spend(piece);
    if (formula->kind == EXPR_CALL) {
        require_no_jump(piece, fact, expr_unfold(formula, piece->arena), in_recursion);
        return;
    }
    if (formula->kind == EXPR_RECURSIVE_CALL) {
        /* Unlike expr_unfold, this leaves the def's calls of itself alone, so the walk ends. */
        const definition_t *called = formula->definition;
        const expr_t *body = expr_substitute(called->body, formula->count, called->parameters,
                                             formula->args, piece->arena);
        require_no_jump(piece, fact, body, true);
        return;
    }
    if (expr_is_poch_test(formula) &&
        (in_recursion || may_vanish(piece, fact, formula->args[0], true)))
        piece_fail(piece, fact, "is cited where a series may end early", NULL);
    for (int i = 0; i < formula->count; i++) {
        const expr_t *operand = formula->args[i];
        require_no_jump(piece, fact, operand, in_recursion);
        /* A test that is false here and nearby makes its `and` false, whatever the other says. */
        const bool settles_it = formula->kind == EXPR_AND && expr_is_poch_test(operand) &&
                                !expr_has_no_real_variable(formula) &&
                                !may_vanish(piece, fact, operand->args[0], false);
        if (settles_it)
            return;
    }
}

/* The indices are renewed first, so that none is taken for a variable of the piece. */
static void require_continuity(piece_t *piece, const expr_t *fact, const expr_t *formula) {
    require_no_jump(piece, fact, expr_substitute(formula, 0, NULL, NULL, piece->arena), false);
}

/* A claim may cite itself only where the measure of its induction is smaller and at least 0. */
static void require_descent(piece_t *piece, const expr_t *fact) {
    const plan_t *plan = piece->prover->plan;
    if (plan->method != METHOD_INDUCTION)
        piece_fail(piece, fact, "is the claim itself, outside an induction", NULL);
    require_continuity(piece, fact, plan->args[0]);
    const linear_t *now = affine_integer(piece, plan->args[0]);
    const linear_t *before =
        affine_integer(piece, fact_instance(fact, plan->args[0], piece->arena));
    const linear_t *drop = linear_sub(now, before, piece->arena);
    if (!piece_decide(piece, before) ||
        !piece_decide(piece, linear_adjust(drop, 1, -1, piece->arena)))
        piece_fail(piece, fact, "does not have a smaller measure that is at least 0", NULL);
    piece->prover->used[RULE_INDUCTION] = true;
    condition_met(piece, fact, "has a smaller measure", BY_DOMAIN);
}

/* Whether the argument is a variable of the very kind that the claim speaks of. Symbols must also
 * stay independent of all other arguments. */
static bool is_renaming(const expr_t *fact, int position) {
    const expr_t *argument = fact->args[position];
    variable_kind_t kind = fact->claim->variables[position]->kind;
    if (argument->kind != EXPR_VARIABLE)
        return false;
    if (kind == VARIABLE_GENERIC || kind == VARIABLE_FUNCTION)
        return argument->variable->kind == kind;
    for (int i = 0; i < fact->count; i++)
        if (i != position && expr_mentions(fact->args[i], argument->variable))
            return false;
    return argument->variable->kind == VARIABLE_SYMBOL ||
           argument->variable->kind == VARIABLE_OPERATOR;
}

/* The graph answers for what a claim depends on; the core for itself and its lemma. */
static bool may_cite(const prover_t *prover, const claim_t *cited) {
    for (int i = 0; i < prover->claim->depend_count; i++)
        if (prover->claim->depends[i] == cited)
            return true;
    return cited == prover->claim || cited == prover->plan->lemma;
}

static bool citation_premises(piece_t *piece, const expr_t *fact) {
    prover_t *prover = piece->prover;
    const claim_t *cited = fact->claim;
    /* A claim with no variables may be proved by evaluation, which does not try the hint at which
     * the core cuts a sum to `inf`. So its sides are shown to be defined here. */
    bool renaming = fact->count > 0;
    steps_charge(prover->claim->depend_count / 64, piece->arena);
    if (!may_cite(prover, cited))
        piece_fail(piece, fact, "is not among the claims that this one depends on", NULL);
    for (int i = 0; i < fact->count; i++) {
        variable_kind_t kind = cited->variables[i]->kind;
        if (kind == VARIABLE_INTEGER) {
            affine_integer(piece, fact->args[i]);
        } else if (!is_renaming(fact, i)) {
            renaming = false;
            if (kind != VARIABLE_FUNCTION)
                prover->used[RULE_CONTINUATION] = true;
        }
    }
    if (cited->domain && !affine_holds(piece, fact_instance(fact, cited->domain, piece->arena)))
        piece_fail(piece, fact, "is cited outside its domain", NULL);
    if (!renaming)
        require_continuity(piece, fact, cited->statement);
    if (cited == prover->claim)
        require_descent(piece, fact);
    else
        prover->used[RULE_CITATION] = true;
    if (!renaming && !prove_defined(piece, difference_of(piece, fact), DEFINED))
        return false;
    condition_met(piece, fact, "is within the cited claim's domain",
                  renaming ? BY_DOMAIN
                           : "by the linear constraints, and both sides are defined there");
    return true;
}

bool prove_fact_premises(piece_t *piece, const expr_t *fact) {
    if (fact->kind == EXPR_FACT)
        return citation_premises(piece, fact);
    if (fact->kind == EXPR_TELESCOPE) {
        const linear_t *span = linear_sub(affine_integer(piece, fact->args[1]),
                                          affine_integer(piece, fact->args[0]), piece->arena);
        if (!piece_decide(piece, linear_adjust(span, 1, 1, piece->arena)))
            piece_fail(piece, NULL, "a telescope runs over a reversed range", NULL);
    }
    return prove_defined(piece, difference_of(piece, fact), DEFINED);
}
