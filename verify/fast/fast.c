#include "fast/fast.h"

#include "fast/coefficients.h"
#include "fast/rows.h"
#include "fast/separate.h"
#include "fast/sums.h"

/* At most one of the three plans is set. */
struct fast {
    const claim_t *claim;
    region_t region; /* of s alone, for an identity between polynomials */
    const rows_t *rows;
    const sums_t *sums;
    const coefficients_t *coefficients;
};

const fast_t *fast_compile(const claim_t *claim, arena_t *arena) {
    fast_t *fast = ARENA_NEW(fast_t, 1, arena);
    const expr_t *statement = claim->statement;
    const axes_t *axes = &fast->region.axes;
    fast->claim = claim;
    if (!region_of_claim(&fast->region, claim)) {
        if (claim->variable_count > 0 &&
            region_init(&fast->region, 1, claim->variables, claim->domain))
            fast->coefficients = coefficients_compile(claim, arena);
    } else if (!formula_has_sum(statement)) {
        fast->rows = rows_compile(statement, axes, arena);
    } else if (statement->kind == EXPR_EQ) {
        fast->sums = sums_compile(
            expr_binary(EXPR_SUB, statement->args[0], statement->args[1], arena), axes, arena);
    }
    return fast;
}

/* The method that covered this s, or NULL if none did. */
static const char *sweep_compiled(tally_t *tally, const fast_t *fast, long s) {
    const region_t *region = &fast->region;
    if (!(fast->rows || fast->sums || fast->coefficients) || !region_is_small(region, s))
        return NULL;
    if (fast->rows) {
        rows_sweep(tally, fast->rows, region, s);
        return "term ratios";
    }
    if (fast->sums)
        return sums_sweep(tally, fast->sums, region, s) ? "direct" : NULL;
    tally->result.sweep.cases = region_count(region, s);
    return tally->result.sweep.cases == 0 || coefficients_agree(fast->coefficients, s)
               ? "coefficients"
               : NULL;
}

fast_result_t fast_unit(const fast_t *fast, long s, arena_t *arena) {
    tally_t tally = {.claim = fast->claim, .arena = arena};
    const char *method = sweep_compiled(&tally, fast, s);
    tally_clear(&tally);
    tally.result.method = method;
    if (method)
        return tally.result;
    sweep_result_t sweep = sweep_unit(fast->claim, SWEEP_EXHAUSTIVE, s, arena);
    return (fast_result_t){sweep, "exhaustive", sweep.cases + sweep.undecided};
}
