#include "compiled/antidiagonal_sums.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

#include "compiled/convolution.h"

typedef struct {
    fmpz *entries;
    slong length;
} integers_t;

/* The sum at one point: weight * the sum of f(l) * g(total - l) over the range. */
typedef struct {
    interval_t range;
    slong total, weight;
} point_sum_t;

struct antidiagonal {
    const antidiagonal_plan_t *plan;
    const axes_t *axes;
    effort_t *effort;
    slong term_steps, sum_steps; /* to add a product f g, and a whole sum */
    /* The arguments of f, those of g, and the totals: each runs from 0 to its `last`. */
    slong last_index, last_mirrored, last_total;
    point_sum_t *point_sums; /* for each point, row by row */
    int sequence_count;
    sequence_t sequences[2]; /* f, and g if there is a sum */
    fmpq_t scale;
    integers_t f, g; /* scaled so that their products count in the unit */
    /* For each total, the latest sum and its range. */
    integers_t sums;
    interval_t *ranges;
};

bool antidiagonal_compile(antidiagonal_plan_t *plan, const split_sum_t *part, const axes_t *axes,
                          arena_t *arena) {
    const expr_t *const *factors = part->factors;
    *plan = (antidiagonal_plan_t){.part = *part};
    if (!part->sum) {
        plan->index = piecewise_new(factors[FACTOR_INDEX], axes, arena);
        return !axes->on[AXIS_ROW];
    }
    if (!factors[FACTOR_MIRRORED] || factors[FACTOR_ROW] || factors[FACTOR_ALONG])
        return false;
    const axes_t inner = {{axes->on[AXIS_S], NULL, part->sum->variable}};
    const expr_t *index = factors[FACTOR_INDEX] ? factors[FACTOR_INDEX] : expr_integer(1, arena);
    plan->index = piecewise_new(index, &inner, arena);
    plan->mirrored = piecewise_new(factors[FACTOR_MIRRORED], &inner, arena);
    return true;
}

/* Notes the sums at `count` points from this one along its row. */
static bool survey_run(point_sum_t *point_sums, slong count, antidiagonal_t *antidiagonal,
                       const slong *point) {
    const split_sum_t *part = &antidiagonal->plan->part;
    const axes_t *axes = antidiagonal->axes;
    const expr_t *outer = part->factors[FACTOR_OUTER];
    slong firsts[INDEX_RUN], lasts[INDEX_RUN], weights[INDEX_RUN];
    if (!index_evaluate(firsts, count, part->sum->args[0], axes, point) ||
        !index_evaluate(lasts, count, part->sum->args[1], axes, point))
        return false;
    if (outer && !index_evaluate(weights, count, outer, axes, point))
        return false;
    slong total = linear_form_at(&part->total, point);
    for (slong k = 0; k < count; k++, total += part->total.slope[AXIS_ALONG]) {
        point_sums[k] = (point_sum_t){{firsts[k], lasts[k]}, total, outer ? weights[k] : 1};
        if (firsts[k] > lasts[k])
            continue;
        if (firsts[k] < 0 || lasts[k] > total)
            return false;
        antidiagonal->last_index = FLINT_MAX(antidiagonal->last_index, lasts[k]);
        antidiagonal->last_mirrored = FLINT_MAX(antidiagonal->last_mirrored, total - firsts[k]);
        antidiagonal->last_total = FLINT_MAX(antidiagonal->last_total, total);
    }
    return true;
}

/* Finds the arguments that the sums need; false if one is negative or a bound is not an index. */
static bool survey(antidiagonal_t *antidiagonal, const region_t *region, slong s, arena_t *arena) {
    enum { SURVEY_STEPS = 4 };
    slong count = region_count(region, s);
    if (!work_spend_each(&antidiagonal->effort->words, count,
                         sizeof(point_sum_t) / sizeof(slong)) ||
        !work_spend_each(&antidiagonal->effort->steps, count, SURVEY_STEPS))
        return false;
    antidiagonal->point_sums = ARENA_NEW(point_sum_t, count, arena);
    point_sum_t *next = antidiagonal->point_sums;
    slong point[AXES] = {s};
    interval_t rows = region_extent(region, AXIS_ROW, s);
    for (point[AXIS_ROW] = rows.first; point[AXIS_ROW] <= rows.last; point[AXIS_ROW]++) {
        interval_t row = region_interval(region, AXIS_ALONG, point);
        for (; row.first <= row.last; row.first += INDEX_RUN) {
            slong run = FLINT_MIN(interval_length(row), (slong)INDEX_RUN);
            point[AXIS_ALONG] = row.first;
            if (!survey_run(next, run, antidiagonal, point))
                return false;
            next += run;
        }
    }
    return true;
}

/* There is one entry to spare, so that no allocation is empty. */
static integers_t integers_new(slong length) {
    return (integers_t){_fmpz_vec_init(length + 1), length};
}

/* FLINT would shrink each long entry in place and keep the stub, which cuts the heap into holes of
 * the wrong sizes. */
static void integers_free(integers_t integers) {
    enum { LONG_WORDS = 64 };
    if (!integers.entries)
        return;
    for (const fmpz *entry = integers.entries; entry < integers.entries + integers.length; entry++)
        if (integer_words(entry) > LONG_WORDS) {
            mpz_clear(COEFF_TO_PTR(*entry));
            mpz_init2(COEFF_TO_PTR(*entry), 2 * FLINT_BITS);
        }
    _fmpz_vec_clear(integers.entries, integers.length + 1);
}

static void antidiagonal_release(void *object) {
    antidiagonal_t *antidiagonal = object;
    for (int i = 0; i < antidiagonal->sequence_count; i++)
        sequence_clear(&antidiagonal->sequences[i]);
    fmpq_clear(antidiagonal->scale);
    integers_free(antidiagonal->f);
    integers_free(antidiagonal->g);
    integers_free(antidiagonal->sums);
}

static bool add_sequence(antidiagonal_t *antidiagonal, piecewise_t *piecewise, slong s,
                         interval_t interval) {
    sequence_t *sequence = &antidiagonal->sequences[antidiagonal->sequence_count++];
    return sequence_init(sequence, piecewise, s, 0, interval, antidiagonal->effort);
}

antidiagonal_t *antidiagonal_new(const antidiagonal_plan_t *plan, const region_t *region, slong s,
                                 effort_t *effort, arena_t *arena) {
    enum { MOST_TOTAL = 1 << 16 };
    antidiagonal_t *antidiagonal = ARENA_NEW(antidiagonal_t, 1, arena);
    *antidiagonal = (antidiagonal_t){.plan = plan, .axes = &region->axes, .effort = effort};
    fmpq_init(antidiagonal->scale);
    fmpq_set_si(antidiagonal->scale, plan->part.sign, 1);
    arena_defer(antidiagonal_release, antidiagonal, arena);
    if (!plan->part.sum) {
        const interval_t row = region_extent(region, AXIS_ALONG, s);
        return add_sequence(antidiagonal, plan->index, s, row) ? antidiagonal : NULL;
    }
    if (!survey(antidiagonal, region, s, arena) || antidiagonal->last_total > MOST_TOTAL)
        return NULL;
    const interval_t of_f = {0, antidiagonal->last_index}, of_g = {0, antidiagonal->last_mirrored};
    if (!add_sequence(antidiagonal, plan->index, s, of_f) ||
        !add_sequence(antidiagonal, plan->mirrored, s, of_g))
        return NULL;
    antidiagonal->ranges = ARENA_NEW(interval_t, antidiagonal->last_total + 1, arena);
    return antidiagonal;
}

/* The indices l at which both f(l) and g(total - l) are in their tables. */
static interval_t whole_range(const antidiagonal_t *antidiagonal, slong total) {
    return (interval_t){FLINT_MAX(0, total - antidiagonal->last_mirrored),
                        FLINT_MIN(total, antidiagonal->last_index)};
}

static ratios_t ratios_of_factor(const antidiagonal_t *antidiagonal, int factor) {
    const sequence_t *sequence = &antidiagonal->sequences[factor];
    return (ratios_t){sequence->ratios, sequence->length};
}

/* Fills in the places and weights of a ratio_term_t, which start as 0 and stay so for an empty sum.
 * False unless each other sum is a whole coefficient of f g, and their totals do not fall. */
static bool place_sums(slong *places, slong *weights, slong count,
                       const antidiagonal_t *antidiagonal) {
    slong latest = 0;
    for (slong k = 0; k < count; k++) {
        const point_sum_t *wanted = &antidiagonal->point_sums[k];
        if (interval_length(wanted->range) == 0)
            continue;
        const interval_t whole = whole_range(antidiagonal, wanted->total);
        if (wanted->total < latest || wanted->range.first != whole.first ||
            wanted->range.last != whole.last)
            return false;
        latest = wanted->total;
        places[k] = wanted->total;
        weights[k] = antidiagonal->plan->part.sign * wanted->weight;
    }
    return true;
}

bool antidiagonal_as_ratios(ratio_term_t *term, const antidiagonal_t *antidiagonal, slong count,
                            arena_t *arena) {
    enum { COEFFICIENT_STEPS = 16 };
    slong *places = ARENA_NEW(slong, count, arena), *weights = ARENA_NEW(slong, count, arena);
    *term = (ratio_term_t){ratios_of_factor(antidiagonal, 0), places, weights};
    if (!antidiagonal->plan->part.sum) {
        for (slong k = 0; k < count; k++) {
            places[k] = k;
            weights[k] = antidiagonal->plan->part.sign;
        }
        return true;
    }
    const slong length = antidiagonal->last_total + 1;
    if (!place_sums(places, weights, count, antidiagonal) ||
        !work_spend_each(&antidiagonal->effort->steps, length, COEFFICIENT_STEPS))
        return false;
    term->ratios = ratios_new(length, arena);
    return convolve_ratios(term->ratios, ratios_of_factor(antidiagonal, 0),
                           ratios_of_factor(antidiagonal, 1));
}

const fmpq *antidiagonal_find_scale(antidiagonal_t *antidiagonal) {
    for (int i = 0; i < antidiagonal->sequence_count; i++) {
        sequence_find_scale(&antidiagonal->sequences[i]);
        fmpq_mul(antidiagonal->scale, antidiagonal->scale, antidiagonal->sequences[i].scale);
    }
    return antidiagonal->scale;
}

const fmpq *antidiagonal_factor_scale(const antidiagonal_t *antidiagonal) {
    return antidiagonal->sequences[0].scale;
}

/* Sets the first coefficients of the product, which starts as zeros. */
static void multiply_polynomials(integers_t product, integers_t left, integers_t right) {
    if (left.length < right.length) { /* FLINT wants the longer factor first */
        multiply_polynomials(product, right, left);
        return;
    }
    _fmpz_poly_mullow(product.entries, left.entries, left.length, right.entries, right.length,
                      FLINT_MIN(product.length, left.length + right.length - 1));
}

/* With one free index the sums are as a rule the coefficients of a product, so each starts as that.
 * With two they are partial sums, and each starts empty. */
static void start_sums(antidiagonal_t *antidiagonal) {
    const bool has_rows = antidiagonal->axes->on[AXIS_ROW] != NULL;
    antidiagonal->sums = integers_new(antidiagonal->last_total + 1);
    if (!has_rows)
        multiply_polynomials(antidiagonal->sums, antidiagonal->f, antidiagonal->g);
    for (slong total = 0; total <= antidiagonal->last_total; total++)
        antidiagonal->ranges[total] =
            has_rows ? (interval_t){0, -1} : whole_range(antidiagonal, total);
}

/* Pays for `length` entries, each of which takes these words and steps. */
static bool afford_table(antidiagonal_t *antidiagonal, slong length, slong words, slong steps) {
    return work_spend_each(&antidiagonal->effort->words, length, words) &&
           work_spend_each(&antidiagonal->effort->steps, length, steps);
}

/* Returns the size of the longest entry in words, or 0 if the effort runs out. */
static slong tabulate_factor(integers_t *table, const sequence_t *sequence, const fmpz_t multiple,
                             antidiagonal_t *antidiagonal) {
    slong words = sequence->words + integer_words(multiple);
    if (!afford_table(antidiagonal, sequence->length, words, work_of_multiplying(words, 1)))
        return 0;
    *table = integers_new(sequence->length);
    sequence_get(table->entries, sequence, multiple);
    return 1 + (slong)_fmpz_vec_max_limbs(table->entries, table->length);
}

bool antidiagonal_set_unit(antidiagonal_t *antidiagonal, const fmpq_t unit) {
    enum { PRODUCT_COPIES = 4 }; /* FLINT's room for a product of polynomials */
    const fmpz one = 1;
    fmpq_t multiple;
    fmpq_init(multiple);
    fmpq_div(multiple, antidiagonal->scale, unit);
    slong f_words = tabulate_factor(&antidiagonal->f, &antidiagonal->sequences[0],
                                    fmpq_numref(multiple), antidiagonal);
    fmpq_clear(multiple);
    if (f_words == 0)
        return false;
    if (!antidiagonal->plan->part.sum)
        return true;
    slong g_words =
        tabulate_factor(&antidiagonal->g, &antidiagonal->sequences[1], &one, antidiagonal);
    slong words = PRODUCT_COPIES * (f_words + g_words);
    if (g_words == 0 || !afford_table(antidiagonal, antidiagonal->last_total + 1, words, words))
        return false;
    antidiagonal->term_steps = work_of_multiplying(f_words, g_words);
    antidiagonal->sum_steps = 1 + (f_words + g_words) / 16;
    start_sums(antidiagonal);
    return true;
}

bool antidiagonal_add(fmpz_t total, antidiagonal_t *antidiagonal, slong number) {
    if (!antidiagonal->plan->part.sum) {
        fmpz_add(total, total, &antidiagonal->f.entries[number]);
        return true;
    }
    const point_sum_t wanted = antidiagonal->point_sums[number];
    if (interval_length(wanted.range) == 0)
        return true;
    fmpz *sum = &antidiagonal->sums.entries[wanted.total];
    interval_t *known = &antidiagonal->ranges[wanted.total];
    /* The latest sum of this total is extended if it can be, and otherwise started again. */
    if (known->first != wanted.range.first || known->last > wanted.range.last) {
        *known = (interval_t){wanted.range.first, wanted.range.first - 1};
        fmpz_zero(sum);
    }
    const slong new_terms = wanted.range.last - known->last;
    if (!work_spend(&antidiagonal->effort->steps,
                    new_terms * antidiagonal->term_steps + antidiagonal->sum_steps))
        return false;
    while (known->last < wanted.range.last) {
        slong l = ++known->last;
        fmpz_addmul(sum, &antidiagonal->f.entries[l], &antidiagonal->g.entries[wanted.total - l]);
    }
    if (wanted.weight >= 0)
        fmpz_addmul_ui(total, sum, (ulong)wanted.weight);
    else
        fmpz_submul_ui(total, sum, (ulong)-wanted.weight);
    return true;
}
