#include "fast/fast.h"

#include "fast/coefficients.h"
#include "fast/rows.h"
#include "fast/separate.h"
#include "fast/sums.h"

/* At most one of the three plans is set. */
struct fast {
    const claim_t *claim;
    region_t region; /* of s alone, for an identity between polynomials */
    bool is_finite;  /* the region is the whole domain */
    const rows_t *rows;
    const sums_t *sums;
    const coefficients_t *coefficients;
};

const fast_t *fast_compile(const claim_t *claim, arena_t *arena) {
    fast_t *fast = ARENA_NEW(fast_t, 1, arena);
    const expr_t *statement = claim->statement;
    const axes_t *axes = &fast->region.axes;
    fast->claim = claim;
    fast->is_finite = region_of_claim(&fast->region, claim);
    if (!fast->is_finite) {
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

bool fast_is_finite(const fast_t *fast) {
    return fast->is_finite;
}

/* Measuring a region takes a few passes over its rows. */
static bool can_measure(const region_t *region, long s, work_t *work) {
    enum { ROW_STEPS = 8 };
    span_t rows = region_extent(region, AXIS_ROW, s);
    return work_spend_each(work, span_length(rows), ROW_STEPS) && region_is_small(region, s);
}

/* The method that covered this s, or NULL if none did. */
static const char *sweep_compiled(tally_t *tally, const fast_t *fast, long s) {
    const region_t *region = &fast->region;
    work_t *work = &tally->effort->steps;
    if (!(fast->is_finite || fast->coefficients) || !can_measure(region, s, work))
        return NULL;
    if (fast->rows) {
        rows_sweep(tally, fast->rows, region, s);
        return "term ratios";
    }
    slong count = region_count(region, s);
    if (count > work->limit) { /* each point would take a step at least */
        sweep_run_out(&tally->result.sweep);
        return "exhaustive";
    }
    if (fast->sums)
        return sums_sweep(tally, fast->sums, region, s) ? "direct" : NULL;
    if (!fast->coefficients ||
        (count > 0 && !coefficients_agree(fast->coefficients, s, tally->effort)))
        return NULL;
    tally->result.sweep.cases = count;
    return METHOD_COEFFICIENTS;
}

/* The tables of a product of matrices have s^2 entries, of a length that grows with s. */
static slong table_words(long s) {
    enum { FIRST_WORDS = 1 << 24, ENTRY_WORDS = 256 };
    return FIRST_WORDS + ENTRY_WORDS * s * s;
}

fast_result_t fast_unit(const fast_t *fast, long s, arena_t *arena) {
    effort_t effort = {{0, sweep_allowance(s)}, {0, table_words(s)}};
    tally_t tally = {.claim = fast->claim, .effort = &effort, .arena = arena};
    const char *method = sweep_compiled(&tally, fast, s);
    tally_clear(&tally);
    tally.result.method = method;
    if (!method) {
        sweep_result_t sweep = sweep_unit(fast->claim, SWEEP_EXHAUSTIVE, s, arena);
        tally.result = (fast_result_t){sweep, "exhaustive", sweep.cases + sweep.undecided};
    }
    tally.result.sweep.work += effort.steps.done;
    return tally.result;
}
