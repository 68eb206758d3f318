#include "fast/braid.h"

#include <flint/fmpz_vec.h>

/* The sum at one point: weight * the sum of f(l) * g(total - l) over the range. */
typedef struct {
    span_t range;
    slong total, weight;
} visit_t;

struct braid {
    const braid_plan_t *plan;
    const axes_t *axes;
    effort_t *effort;
    slong term_steps, sum_steps; /* to add a product f g, and a whole sum */
    /* The arguments of f, those of g, and the totals: each runs from 0 to its `last`. */
    slong last_index, last_mirrored, last_total;
    visit_t *visits; /* for each point, row by row */
    int sequence_count;
    sequence_t sequences[2];
    fmpq_t scale;
    integers_t f, g;
    /* For each total, the latest sum and its range. */
    integers_t sums;
    span_t *ranges;
};

bool braid_compile(braid_plan_t *plan, const strand_t *strand, const axes_t *axes, arena_t *arena) {
    const expr_t *const *factors = strand->factors;
    *plan = (braid_plan_t){.strand = *strand};
    if (!strand->sum) {
        plan->index = atlas_new(factors[FACTOR_INDEX], axes, arena);
        return !axes->on[AXIS_ROW];
    }
    if (!factors[FACTOR_MIRRORED] || factors[FACTOR_ROW] || factors[FACTOR_ALONG])
        return false;
    const axes_t inner = {{axes->on[AXIS_S], NULL, strand->sum->variable}};
    const expr_t *index = factors[FACTOR_INDEX] ? factors[FACTOR_INDEX] : expr_integer(1, arena);
    plan->index = atlas_new(index, &inner, arena);
    plan->mirrored = atlas_new(factors[FACTOR_MIRRORED], &inner, arena);
    return true;
}

static bool visit_at(visit_t *visit, const braid_t *braid, const slong *point) {
    const strand_t *strand = &braid->plan->strand;
    const expr_t *outer = strand->factors[FACTOR_OUTER];
    *visit = (visit_t){.total = form_at(&strand->total, point), .weight = 1};
    return index_evaluate(&visit->range.first, strand->sum->args[0], braid->axes, point) &&
           index_evaluate(&visit->range.last, strand->sum->args[1], braid->axes, point) &&
           (!outer || index_evaluate(&visit->weight, outer, braid->axes, point));
}

/* Finds the arguments that the sums need; false if one is negative or a bound is not an index. */
static bool survey(braid_t *braid, const region_t *region, slong s, arena_t *arena) {
    enum { VISIT_STEPS = 4 };
    slong count = region_count(region, s);
    if (!work_spend_each(&braid->effort->words, count, sizeof(visit_t) / sizeof(slong)) ||
        !work_spend_each(&braid->effort->steps, count, VISIT_STEPS))
        return false;
    visit_t *next = braid->visits = ARENA_NEW(visit_t, count, arena);
    slong point[AXES] = {s};
    span_t rows = region_extent(region, AXIS_ROW, s);
    for (point[AXIS_ROW] = rows.first; point[AXIS_ROW] <= rows.last; point[AXIS_ROW]++) {
        span_t row = region_span(region, AXIS_ALONG, point);
        for (point[AXIS_ALONG] = row.first; point[AXIS_ALONG] <= row.last; point[AXIS_ALONG]++) {
            visit_t visit;
            if (!visit_at(&visit, braid, point))
                return false;
            *next++ = visit;
            if (span_length(visit.range) == 0)
                continue;
            if (visit.range.first < 0 || visit.range.last > visit.total)
                return false;
            braid->last_index = FLINT_MAX(braid->last_index, visit.range.last);
            braid->last_mirrored = FLINT_MAX(braid->last_mirrored, visit.total - visit.range.first);
            braid->last_total = FLINT_MAX(braid->last_total, visit.total);
        }
    }
    return true;
}

static integers_t integers_new(slong length) {
    return (integers_t){_fmpz_vec_init(length + 1), length};
}

static void integers_free(integers_t integers) {
    if (integers.entries)
        _fmpz_vec_clear(integers.entries, integers.length + 1);
}

static void braid_release(void *object) {
    braid_t *braid = object;
    for (int i = 0; i < braid->sequence_count; i++)
        sequence_clear(&braid->sequences[i]);
    fmpq_clear(braid->scale);
    integers_free(braid->f);
    integers_free(braid->g);
    integers_free(braid->sums);
}

static bool add_sequence(braid_t *braid, atlas_t *atlas, slong s, span_t span) {
    sequence_t *sequence = &braid->sequences[braid->sequence_count++];
    if (!sequence_init(sequence, atlas, s, 0, span, braid->effort))
        return false;
    sequence_settle(sequence);
    fmpq_mul(braid->scale, braid->scale, sequence->scale);
    return true;
}

braid_t *braid_new(const braid_plan_t *plan, const region_t *region, slong s, effort_t *effort,
                   arena_t *arena) {
    enum { MOST_TOTAL = 1 << 16 };
    braid_t *braid = ARENA_NEW(braid_t, 1, arena);
    *braid = (braid_t){.plan = plan, .axes = &region->axes, .effort = effort};
    fmpq_init(braid->scale);
    fmpq_set_si(braid->scale, plan->strand.sign, 1);
    arena_defer(braid_release, braid, arena);
    if (!plan->strand.sum)
        return add_sequence(braid, plan->index, s, region_extent(region, AXIS_ALONG, s)) ? braid
                                                                                         : NULL;
    if (!survey(braid, region, s, arena) || braid->last_total > MOST_TOTAL ||
        !add_sequence(braid, plan->index, s, (span_t){0, braid->last_index}) ||
        !add_sequence(braid, plan->mirrored, s, (span_t){0, braid->last_mirrored}))
        return NULL;
    braid->ranges = ARENA_NEW(span_t, braid->last_total + 1, arena);
    return braid;
}

const fmpq *braid_scale(const braid_t *braid) {
    return braid->scale;
}

const fmpq *braid_factor_scale(const braid_t *braid) {
    return braid->sequences[0].scale;
}

/* With one free index the sums are as a rule the coefficients of a product, so those come first. */
static void start_sums(braid_t *braid) {
    bool has_rows = braid->axes->on[AXIS_ROW] != NULL;
    braid->sums = integers_new(braid->last_total + 1);
    if (!has_rows)
        convolve(braid->sums, braid->f, braid->g);
    for (slong total = 0; total <= braid->last_total; total++)
        braid->ranges[total] = has_rows ? (span_t){0, -1}
                                        : (span_t){FLINT_MAX(0, total - braid->last_mirrored),
                                                   FLINT_MIN(total, braid->last_index)};
}

static bool afford_table(braid_t *braid, slong length, slong words, slong each) {
    return work_spend_each(&braid->effort->words, length, words) &&
           work_spend_each(&braid->effort->steps, length, each);
}

/* Returns the size of the longest entry in words, or 0 if the effort runs out. */
static slong tabulate_factor(integers_t *table, const sequence_t *sequence, const fmpz_t multiple,
                             braid_t *braid) {
    slong words = sequence->words + integer_words(multiple);
    if (!afford_table(braid, sequence->length, words, work_of_multiplying(words, 1)))
        return 0;
    *table = integers_new(sequence->length);
    sequence_get(table->entries, sequence, multiple);
    return 1 + (slong)_fmpz_vec_max_limbs(table->entries, table->length);
}

bool braid_set_unit(braid_t *braid, const fmpq_t unit) {
    enum { PRODUCT_COPIES = 4 }; /* FLINT's room for a product of polynomials */
    const fmpz one = 1;
    fmpq_t multiple;
    fmpq_init(multiple);
    fmpq_div(multiple, braid->scale, unit);
    slong f_words = tabulate_factor(&braid->f, &braid->sequences[0], fmpq_numref(multiple), braid);
    fmpq_clear(multiple);
    if (!f_words || !braid->plan->strand.sum)
        return f_words > 0;
    slong g_words = tabulate_factor(&braid->g, &braid->sequences[1], &one, braid);
    slong words = PRODUCT_COPIES * (f_words + g_words);
    if (!g_words || !afford_table(braid, braid->last_total + 1, words, words))
        return false;
    braid->term_steps = work_of_multiplying(f_words, g_words);
    braid->sum_steps = 1 + (f_words + g_words) / 16;
    start_sums(braid);
    return true;
}

bool braid_add(fmpz_t total, braid_t *braid, slong number) {
    if (!braid->plan->strand.sum) {
        fmpz_add(total, total, &braid->f.entries[number]);
        return true;
    }
    const visit_t visit = braid->visits[number];
    if (span_length(visit.range) == 0)
        return true;
    fmpz *sum = &braid->sums.entries[visit.total];
    span_t *known = &braid->ranges[visit.total];
    if (known->first != visit.range.first || known->last > visit.range.last) {
        *known = (span_t){visit.range.first, visit.range.first - 1};
        fmpz_zero(sum);
    }
    if (!work_spend(&braid->effort->steps,
                    (visit.range.last - known->last) * braid->term_steps + braid->sum_steps))
        return false;
    while (known->last < visit.range.last) {
        slong l = ++known->last;
        fmpz_addmul(sum, &braid->f.entries[l], &braid->g.entries[visit.total - l]);
    }
    if (visit.weight >= 0)
        fmpz_addmul_ui(total, sum, (ulong)visit.weight);
    else
        fmpz_submul_ui(total, sum, (ulong)-visit.weight);
    return true;
}
