#include "compiled/term_ratios.h"

#include "compiled/piecewise.h"

struct term_ratios {
    expr_kind_t relation;
    piecewise_t *difference;
};

const term_ratios_t *term_ratios_compile(const expr_t *statement, const axes_t *axes,
                                         arena_t *arena) {
    const expr_t *difference;
    if (expr_is_comparison(statement))
        difference = expr_binary(EXPR_SUB, statement->args[0], statement->args[1], arena);
    else if (statement->kind == EXPR_NATURAL_FACTORIALS)
        difference = statement->args[0];
    else
        return NULL;
    term_ratios_t *plan = ARENA_NEW(term_ratios_t, 1, arena);
    *plan = (term_ratios_t){statement->kind, piecewise_new(difference, axes, arena)};
    return plan;
}

static bool sign_satisfies(int sign, expr_kind_t relation) {
    if (sign == 0)
        return relation == EXPR_EQ || relation == EXPR_LE || relation == EXPR_GE;
    if (sign > 0)
        return relation == EXPR_NE || relation == EXPR_GT || relation == EXPR_GE;
    return relation == EXPR_NE || relation == EXPR_LT || relation == EXPR_LE;
}

/* Only the cofactor's zeros count: those of the common part say nothing of the other points. */
static bool cofactor_vanishes(const branch_t *branch, const slong *halves, work_t *work) {
    fmpz_t cofactor;
    fmpz_init(cofactor);
    bool zero = branch_cofactor(cofactor, branch, halves, work) && fmpz_is_zero(cofactor);
    fmpz_clear(cofactor);
    return zero;
}

/* Long products are quicker in the reference evaluator, so one point gets few steps here. */
static bool holds_at(const branch_t *branch, expr_kind_t relation, const slong *halves,
                     work_t *work) {
    enum { POINT_STEPS = 20000 };
    work_t share = {0, FLINT_MIN(work->limit - work->done, (slong)POINT_STEPS)};
    bool holds;
    if (relation == EXPR_EQ) {
        holds = cofactor_vanishes(branch, halves, &share);
    } else {
        int sign = 0;
        holds = branch_sign(&sign, branch, halves, &share) && sign_satisfies(sign, relation);
    }
    work->done += share.done;
    return holds;
}

/* How many points of a branch have to be compared to settle all `length`. The guards alone show
 * that the factorials are natural, or that both sides are 0. A polynomial with more zeros than its
 * degree vanishes on the rest of the row too. */
static slong points_needed(const branch_t *branch, expr_kind_t relation, slong length) {
    if (relation == EXPR_NATURAL_FACTORIALS || (relation == EXPR_EQ && branch->cofactor.count == 0))
        return 0;
    if (relation == EXPR_EQ && branch->is_polynomial)
        return FLINT_MIN(length, branch->degree + 1);
    return length;
}

/* How many of `length` points of a branch, 2 apart, are confirmed before the first doubt. */
static slong confirm(tally_t *tally, const branch_t *branch, expr_kind_t relation,
                     const slong *point, slong length) {
    slong halves[AXES], needed = points_needed(branch, relation, length);
    trace_halve(halves, point);
    for (slong done = 0; done < needed; done++, halves[AXIS_ALONG]++)
        if (!holds_at(branch, relation, halves, &tally->effort->steps))
            return done;
    tally->result.sweep.implied += length - needed;
    return length;
}

/* Moves the point on in steps of 2 to the first that is in doubt, or beyond `last`. */
static void skip_confirmed(tally_t *tally, slong *point, slong last, const term_ratios_t *plan) {
    while (point[AXIS_ALONG] <= last) {
        slong reach;
        const branch_t *branch =
            piecewise_find(&reach, plan->difference, point, &tally->effort->steps);
        if (!branch)
            return;
        slong length = FLINT_MIN(reach, (last - point[AXIS_ALONG]) / 2) + 1;
        slong confirmed = confirm(tally, branch, plan->relation, point, length);
        point[AXIS_ALONG] += 2 * confirmed;
        if (confirmed < length)
            return;
    }
}

/* The two parities run apart, and their doubts are taken in the order of the row. Returns whether
 * the sweep goes on. */
static bool sweep_row(tally_t *tally, const term_ratios_t *plan, const region_t *region, slong s,
                      slong row) {
    interval_t interval = region_interval(region, AXIS_ALONG, (slong[AXES]){s, row});
    slong points[2][AXES] = {{s, row, interval.first}, {s, row, interval.first + 1}};
    slong uncounted = interval.first; /* the first point that the tally does not have */
    skip_confirmed(tally, points[0], interval.last, plan);
    skip_confirmed(tally, points[1], interval.last, plan);
    for (;;) {
        slong *doubt = points[0][AXIS_ALONG] < points[1][AXIS_ALONG] ? points[0] : points[1];
        const interval_t confirmed = {uncounted, FLINT_MIN(doubt[AXIS_ALONG] - 1, interval.last)};
        tally->result.sweep.cases += interval_length(confirmed);
        if (doubt[AXIS_ALONG] > interval.last)
            return true;
        if (!tally_refer(tally, &region->axes, doubt))
            return false;
        uncounted = doubt[AXIS_ALONG] + 1;
        doubt[AXIS_ALONG] += 2;
        skip_confirmed(tally, doubt, interval.last, plan);
    }
}

void term_ratios_sweep(tally_t *tally, const term_ratios_t *plan, const region_t *region, slong s) {
    interval_t interval = region_extent(region, AXIS_ROW, s);
    for (slong row = interval.first; row <= interval.last; row++)
        if (!sweep_row(tally, plan, region, s, row))
            return;
}
