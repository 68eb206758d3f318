#include "compiled/compiled.h"

#include "compiled/coefficient_equation.h"
#include "compiled/direct.h"
#include "compiled/split_sum.h"
#include "compiled/term_ratios.h"

/* At most one of the three plans is set. */
struct compiled {
    const claim_t *claim;
    region_t region; /* of s alone, for an identity between polynomials */
    bool is_finite;  /* the region is the whole domain */
    const term_ratios_t *term_ratios;
    const direct_t *direct;
    const coefficients_t *coefficients;
};

const compiled_t *sweep_compile(const claim_t *claim, arena_t *arena) {
    compiled_t *compiled = ARENA_NEW(compiled_t, 1, arena);
    const expr_t *statement = claim->statement;
    const axes_t *axes = &compiled->region.axes;
    compiled->claim = claim;
    compiled->is_finite = region_of_claim(&compiled->region, claim);
    if (!compiled->is_finite) {
        if (claim->variable_count > 0 &&
            region_init(&compiled->region, 1, claim->variables, claim->domain))
            compiled->coefficients = coefficients_compile(claim, arena);
    } else if (!formula_has_sum(statement)) {
        compiled->term_ratios = term_ratios_compile(statement, axes, arena);
    } else if (statement->kind == EXPR_EQ) {
        compiled->direct = direct_compile(
            expr_binary(EXPR_SUB, statement->args[0], statement->args[1], arena), axes, arena);
    }
    return compiled;
}

bool compiled_is_finite(const compiled_t *compiled) {
    return compiled->is_finite;
}

/* Measuring a region takes a few passes over its rows. */
static bool can_measure(const region_t *region, long s, work_t *work) {
    enum { ROW_STEPS = 8 };
    interval_t rows = region_extent(region, AXIS_ROW, s);
    return work_spend_each(work, interval_length(rows), ROW_STEPS) && region_is_small(region, s);
}

/* Returns the name of the method that covered this s, or NULL if none did. */
static const char *sweep_compiled(tally_t *tally, const compiled_t *compiled, long s) {
    const region_t *region = &compiled->region;
    work_t *work = &tally->effort->steps;
    const bool has_region = compiled->is_finite || compiled->coefficients;
    if (!has_region || !can_measure(region, s, work))
        return NULL;
    if (compiled->term_ratios) {
        term_ratios_sweep(tally, compiled->term_ratios, region, s);
        return "term ratios";
    }
    slong count = region_count(region, s);
    if (count > work->limit) { /* each point would take a step at least */
        sweep_run_out(&tally->result.sweep);
        return "exhaustive";
    }
    if (compiled->direct)
        return direct_sweep(tally, compiled->direct, region, s) ? "direct" : NULL;
    if (!compiled->coefficients)
        return NULL;
    /* The region is of s alone, so the count is 1 if the domain holds this s, and otherwise 0. */
    if (count > 0 && !coefficients_agree(compiled->coefficients, s, tally->effort))
        return NULL;
    tally->result.sweep.cases = count;
    return METHOD_COEFFICIENTS;
}

/* The tables of a product of matrices have s^2 entries, of a length that grows with s. */
static slong table_words(long s) {
    enum { FIRST_WORDS = 1 << 24, ENTRY_WORDS = 256 };
    return FIRST_WORDS + ENTRY_WORDS * s * s;
}

compiled_result_t compiled_at_s(const compiled_t *compiled, long s, arena_t *arena) {
    effort_t effort = {{0, sweep_allowance(s)}, {0, table_words(s)}};
    tally_t tally = {.claim = compiled->claim, .effort = &effort, .arena = arena};
    const char *method = sweep_compiled(&tally, compiled, s);
    evaluator_free(tally.evaluator);
    tally.result.method = method;
    if (!method) {
        sweep_result_t sweep = sweep_at_s(compiled->claim, SWEEP_EXHAUSTIVE, s, arena);
        tally.result = (compiled_result_t){sweep, "exhaustive", sweep.cases + sweep.undecided};
    }
    tally.result.sweep.work += effort.steps.done;
    return tally.result;
}
