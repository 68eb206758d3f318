#include "compiled/direct.h"

#include "compiled/antidiagonal_sums.h"
#include "compiled/gram_matrix.h"

struct direct {
    int antidiagonal_count;
    antidiagonal_plan_t antidiagonals[MOST_SPLIT_SUMS];
    const split_sum_t *gram; /* or NULL */
    piecewise_t *weight, *column;
};

/* False unless the part is the first sum of w(k) u(i, k) u(j, k), with the same u twice. */
static bool compile_gram(direct_t *plan, const split_sum_t *part, const axes_t *axes,
                         arena_t *arena) {
    const expr_t *const *factors = part->factors;
    const variable_t *s = axes->on[AXIS_S], *i = axes->on[AXIS_ROW], *j = axes->on[AXIS_ALONG];
    if (plan->gram || !factors[FACTOR_ALONG] || factors[FACTOR_MIRRORED] || factors[FACTOR_OUTER])
        return false;
    if (!expr_equal(expr_replace(factors[FACTOR_ALONG], j, expr_variable(i, arena), arena),
                    factors[FACTOR_ROW]))
        return false;
    const axes_t inner = {{s, i, part->sum->variable}};
    const expr_t *weight = factors[FACTOR_INDEX] ? factors[FACTOR_INDEX] : expr_integer(1, arena);
    plan->gram = part;
    plan->weight = piecewise_new(weight, &inner, arena);
    plan->column = piecewise_new(factors[FACTOR_ROW], &inner, arena);
    return true;
}

static bool compile_part(direct_t *plan, const split_sum_t *part, const axes_t *axes,
                         arena_t *arena) {
    if (part->factors[FACTOR_ROW])
        return compile_gram(plan, part, axes, arena);
    antidiagonal_plan_t *next = &plan->antidiagonals[plan->antidiagonal_count++];
    return antidiagonal_compile(next, part, axes, arena);
}

const direct_t *direct_compile(const expr_t *difference, const axes_t *axes, arena_t *arena) {
    split_sums_t *parts = ARENA_NEW(split_sums_t, 1, arena);
    if (!formula_split(parts, difference, axes, arena))
        return NULL;
    direct_t *plan = ARENA_NEW(direct_t, 1, arena);
    for (const split_sum_t *part = parts->at; part < parts->at + parts->count; part++)
        if (!compile_part(plan, part, axes, arena))
            return NULL;
    return plan->antidiagonal_count > 0 ? plan : NULL;
}

/* The tables for one s. In units of `unit`, the difference is the total of the antidiagonal sums.
 * A Gram matrix adds row_scales[i] * gram.scales[j] * the dot product of its columns i and j. */
typedef struct {
    const direct_t *plan;
    effort_t *effort;
    antidiagonal_t *antidiagonals[MOST_SPLIT_SUMS];
    fmpq *unit, *row_scales;
    gram_t gram;
    interval_t columns; /* of the Gram matrix: it holds every i and every j */
} direct_tables_t;

static bool trace_antidiagonals(direct_tables_t *table, const region_t *region, slong s,
                                arena_t *arena) {
    const direct_t *plan = table->plan;
    for (int i = 0; i < plan->antidiagonal_count; i++) {
        table->antidiagonals[i] =
            antidiagonal_new(&plan->antidiagonals[i], region, s, table->effort, arena);
        if (!table->antidiagonals[i])
            return false;
    }
    return true;
}

/* The quick way for a single row of whole convolutions, which needs no table of long integers.
 * False says nothing about any point. */
static bool cancels_in_ratios(const direct_tables_t *table, const region_t *region, slong count,
                              arena_t *arena) {
    const direct_t *plan = table->plan;
    if (plan->gram || region->axes.on[AXIS_ROW])
        return false;
    ratio_term_t terms[MOST_SPLIT_SUMS];
    for (int i = 0; i < plan->antidiagonal_count; i++)
        if (!antidiagonal_as_ratios(&terms[i], table->antidiagonals[i], count, arena))
            return false;
    return ratio_terms_cancel(terms, plan->antidiagonal_count, count, &table->effort->steps, arena);
}

static bool tabulate_antidiagonals(direct_tables_t *table, arena_t *arena) {
    const int count = table->plan->antidiagonal_count;
    table->unit = arena_rationals(1, arena);
    for (int i = 0; i < count; i++)
        fmpq_gcd(table->unit, table->unit, antidiagonal_find_scale(table->antidiagonals[i]));
    for (int i = 0; i < count; i++)
        if (!antidiagonal_set_unit(table->antidiagonals[i], table->unit))
            return false;
    return true;
}

static bool start_gram(direct_tables_t *table, const region_t *region, slong s, arena_t *arena) {
    const direct_t *plan = table->plan;
    const axes_t only_s = {{region->axes.on[AXIS_S]}};
    interval_t rows = region_extent(region, AXIS_ROW, s);
    interval_t along = region_extent(region, AXIS_ALONG, s);
    const slong point[AXES] = {s};
    interval_t terms;
    table->columns =
        (interval_t){FLINT_MIN(rows.first, along.first), FLINT_MAX(rows.last, along.last)};
    if (!index_evaluate(&terms.first, 1, plan->gram->sum->args[0], &only_s, point) ||
        !index_evaluate(&terms.last, 1, plan->gram->sum->args[1], &only_s, point))
        return false;
    if (!gram_init(&table->gram, plan->weight, plan->column, s, table->columns, terms,
                   table->effort, arena))
        return false;
    /* The unit's denominator is nearly a square. Half of it goes to each side, where it cancels. */
    slong count = interval_length(table->columns);
    fmpq *row_share = arena_rationals(1, arena);
    const fmpq *column_share = antidiagonal_factor_scale(table->antidiagonals[0]);
    fmpq_div(row_share, table->unit, column_share);
    fmpq_mul_si(row_share, row_share, plan->gram->sign);
    table->row_scales = arena_rationals((size_t)count, arena);
    for (slong i = 0; i < count; i++) {
        fmpq_div(&table->row_scales[i], &table->gram.scales[i], row_share);
        fmpq_div(&table->gram.scales[i], &table->gram.scales[i], column_share);
    }
    return true;
}

typedef struct {
    fmpz_t total, scale, dot, product;
} scratch_t;

enum { DIGITS_PER_STEP = 64 };

/* Adds up the antidiagonal sums at a point, in units of `unit`. False if the steps run out. */
static bool antidiagonal_total(fmpz_t total, const direct_tables_t *table, slong number) {
    fmpz_zero(total);
    for (int i = 0; i < table->plan->antidiagonal_count; i++)
        if (!antidiagonal_add(total, table->antidiagonals[i], number))
            return false;
    return true;
}

/* Whether the difference is 0 at the point of this number. False also if the steps run out. */
static bool vanishes(const direct_tables_t *table, const slong *point, slong number,
                     scratch_t *scratch) {
    if (!antidiagonal_total(scratch->total, table, number))
        return false;
    if (!table->plan->gram)
        return fmpz_is_zero(scratch->total);
    slong i = point[AXIS_ROW] - table->columns.first, j = point[AXIS_ALONG] - table->columns.first;
    const fmpq *left = &table->row_scales[i], *right = &table->gram.scales[j];
    const digits_t *weighted = &table->gram.weighted[i], *plain = &table->gram.plain[j];
    slong scale_words = (slong)(fmpz_size(scratch->total) + fmpz_size(fmpq_numref(left)) +
                                fmpz_size(fmpq_denref(right)));
    slong dot_steps = weighted->places * plain->places * plain->length / DIGITS_PER_STEP;
    if (!work_spend(&table->effort->steps, scale_words + dot_steps))
        return false;
    /* The test is of left * right * dot + total, times the denominators of left and right. */
    digits_dot(scratch->dot, weighted, plain);
    fmpz_mul(scratch->scale, fmpq_numref(right), scratch->dot);
    fmpz_mul(scratch->product, fmpq_numref(left), scratch->scale);
    fmpz_mul(scratch->scale, fmpq_denref(left), fmpq_denref(right));
    fmpz_addmul(scratch->product, scratch->total, scratch->scale);
    return fmpz_is_zero(scratch->product);
}

static void sweep_table(tally_t *tally, const direct_tables_t *table, const region_t *region,
                        slong s) {
    scratch_t scratch = {{0}, {0}, {0}, {0}};
    slong point[AXES] = {s}, number = 0;
    interval_t rows = region_extent(region, AXIS_ROW, s);
    bool going = true;
    for (point[AXIS_ROW] = rows.first; going && point[AXIS_ROW] <= rows.last; point[AXIS_ROW]++) {
        interval_t row = region_interval(region, AXIS_ALONG, point);
        for (point[AXIS_ALONG] = row.first; going && point[AXIS_ALONG] <= row.last;
             point[AXIS_ALONG]++)
            if (vanishes(table, point, number++, &scratch))
                tally->result.sweep.cases++;
            else
                going = tally_refer(tally, &region->axes, point);
    }
    fmpz_clear(scratch.total);
    fmpz_clear(scratch.scale);
    fmpz_clear(scratch.dot);
    fmpz_clear(scratch.product);
}

static bool sweep_points(tally_t *tally, const direct_t *plan, const region_t *region, slong s,
                         arena_t *arena) {
    const slong count = region_count(region, s);
    if (count == 0)
        return true;
    direct_tables_t table = {.plan = plan, .effort = tally->effort};
    if (!trace_antidiagonals(&table, region, s, arena))
        return false;
    if (cancels_in_ratios(&table, region, count, arena)) {
        tally->result.sweep.cases += count;
        return true;
    }
    if (!tabulate_antidiagonals(&table, arena))
        return false;
    if (plan->gram && !start_gram(&table, region, s, arena))
        return false;
    sweep_table(tally, &table, region, s);
    return true;
}

bool direct_sweep(tally_t *tally, const direct_t *plan, const region_t *region, slong s) {
    arena_t *arena = arena_new();
    const bool traced = sweep_points(tally, plan, region, s, arena);
    arena_free(arena);
    return traced;
}

const fmpq *direct_values(const direct_t *plan, const region_t *region, slong s, arena_t *arena) {
    effort_t effort = EFFORT_UNLIMITED;
    direct_tables_t table = {.plan = plan, .effort = &effort};
    if (plan->gram || !trace_antidiagonals(&table, region, s, arena) ||
        !tabulate_antidiagonals(&table, arena))
        return NULL;
    slong count = region_count(region, s);
    fmpq *values = arena_rationals((size_t)count, arena);
    for (slong number = 0; number < count; number++) {
        if (!antidiagonal_total(fmpq_numref(values + number), &table, number))
            return NULL;
        fmpq_mul(values + number, values + number, table.unit);
    }
    return values;
}
