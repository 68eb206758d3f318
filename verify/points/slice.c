#include "points/slice.h"

#include <stdlib.h>

#include <isl/aff.h>
#include <isl/ilp.h>
#include <isl/options.h>
#include <isl/set.h>
#include <isl/space.h>
#include <isl/val.h>

enum {
    FIRST_OPERATIONS = 250, /* of isl, for one condition or for the bounds of one part */
    MAX_OPERATIONS = 2000000,
    OPERATION_STEPS = 8,
    MAX_PIECES = 256,
    MAX_CONSTANT_WORDS = 16,
    CONSTANT_STEPS = 100000,
    SMALL_BOX = 4096, /* points that are cheaper to try than to split */
};

/* An end is infinite where there is no bound. */
typedef struct {
    bool empty;
    isl_val *low[LIMIT_VARIABLES], *high[LIMIT_VARIABLES];
} bounds_t;

struct slice {
    const claim_t *claim;
    isl_ctx *context;
    work_t *work;
    evaluator_t *evaluator;
    value_t origin[LIMIT_VARIABLES];
    int count, moving[LIMIT_VARIABLES]; /* the claim's variable on each dimension */
    isl_set *set;
    bool exact;      /* false if a condition was left out, so that the set may be too large */
    slong roundings; /* in its conditions: each is one more dimension to isl */
    bounds_t bounds;
    slice_size_t size;
};

/* isl passes NULL on, so NULL stands for anything that could not be translated. Where a formula is
 * undefined it has no value, and a condition neither holds nor fails. */
typedef struct {
    isl_set *holds, *fails;
} truth_sets_t;

/* As in isl, the functions from here to truth_of take over the isl objects that they are given. */

static isl_set *everywhere(const slice_t *slice) {
    return isl_set_universe(isl_space_set_alloc(slice->context, 0, (unsigned)slice->count));
}

static isl_pw_aff *number_everywhere(const fmpq_t rational, const slice_t *slice) {
    if (rational_words(rational) > MAX_CONSTANT_WORDS)
        return NULL;
    char *digits = fmpq_get_str(NULL, 10, rational);
    isl_val *value = isl_val_read_from_str(slice->context, digits);
    flint_free(digits);
    return isl_pw_aff_val_on_domain(everywhere(slice), value);
}

static bool is_fixed(const expr_t *expr, const slice_t *slice) {
    for (int i = 0; i < slice->count; i++)
        if (expr_mentions(expr, slice->claim->variables[slice->moving[i]]))
            return false;
    return true;
}

/* The value of a formula in which no variable moves. A condition is 1 or 0. */
static isl_pw_aff *fixed_value(const expr_t *expr, slice_t *slice) {
    value_t value;
    value_init(&value);
    evaluate_expr(&value, expr, slice->claim->variable_count, slice->claim->variables,
                  slice->origin, slice->evaluator);
    isl_pw_aff *result = NULL;
    if (value.kind == VALUE_RATIONAL)
        result = number_everywhere(&value.rational, slice);
    else if (value.kind == VALUE_UNDEFINED)
        result =
            isl_pw_aff_subtract_domain(number_everywhere(&(fmpq){0, 1}, slice), everywhere(slice));
    value_clear(&value);
    return result;
}

static isl_pw_aff *coordinate(const variable_t *variable, const slice_t *slice) {
    int i = 0;
    while (slice->claim->variables[slice->moving[i]] != variable)
        i++;
    isl_space *space = isl_space_set_alloc(slice->context, 0, (unsigned)slice->count);
    return isl_pw_aff_add(
        isl_pw_aff_var_on_domain(isl_local_space_from_space(space), isl_dim_set, (unsigned)i),
        number_everywhere(&slice->origin[slice->moving[i]].rational, slice));
}

static isl_pw_aff *quotient(isl_pw_aff *top, isl_pw_aff *bottom) {
    isl_set *defined = isl_pw_aff_non_zero_set(isl_pw_aff_copy(bottom));
    return isl_pw_aff_div(top, isl_pw_aff_intersect_domain(bottom, defined));
}

static truth_sets_t negated_if(bool negate, truth_sets_t truth) {
    return negate ? (truth_sets_t){truth.fails, truth.holds} : truth;
}

/* It is built from >= and = alone, since isl takes a < b for a + 1 <= b, which is wrong for
 * fractions. */
static truth_sets_t comparison(expr_kind_t kind, isl_pw_aff *left, isl_pw_aff *right) {
    if (kind == EXPR_LE)
        return comparison(EXPR_GE, right, left);
    if (kind == EXPR_GT)
        return comparison(EXPR_LT, right, left);
    isl_pw_aff *difference = isl_pw_aff_sub(left, right);
    isl_set *defined = isl_pw_aff_domain(isl_pw_aff_copy(difference));
    isl_set *holds = kind == EXPR_GE || kind == EXPR_LT ? isl_pw_aff_nonneg_set(difference)
                                                        : isl_pw_aff_zero_set(difference);
    isl_set *fails = isl_set_subtract(defined, isl_set_copy(holds));
    return negated_if(kind == EXPR_LT || kind == EXPR_NE, (truth_sets_t){holds, fails});
}

static isl_pw_aff *choice(truth_sets_t truth, isl_pw_aff *then, isl_pw_aff *otherwise) {
    return isl_pw_aff_union_add(isl_pw_aff_intersect_domain(then, truth.holds),
                                isl_pw_aff_intersect_domain(otherwise, truth.fails));
}

static isl_pw_aff *larger(isl_pw_aff *left, isl_pw_aff *right) {
    truth_sets_t truth = comparison(EXPR_GE, isl_pw_aff_copy(left), isl_pw_aff_copy(right));
    return choice(truth, left, right);
}

static isl_pw_aff *smaller(isl_pw_aff *left, isl_pw_aff *right) {
    return isl_pw_aff_neg(larger(isl_pw_aff_neg(left), isl_pw_aff_neg(right)));
}

static truth_sets_t truth_of(const expr_t *condition, slice_t *slice);

static isl_pw_aff *value_of(const expr_t *expr, slice_t *slice) {
    static isl_pw_aff *(*const UNARY[EXPR_IF])(isl_pw_aff *) = {[EXPR_NEG] = isl_pw_aff_neg,
                                                                [EXPR_FLOOR] = isl_pw_aff_floor,
                                                                [EXPR_CEIL] = isl_pw_aff_ceil};
    static isl_pw_aff *(*const BINARY[EXPR_IF])(isl_pw_aff *, isl_pw_aff *) = {
        [EXPR_ADD] = isl_pw_aff_add, [EXPR_SUB] = isl_pw_aff_sub, [EXPR_MUL] = isl_pw_aff_mul,
        [EXPR_DIV] = quotient,       [EXPR_MIN] = smaller,        [EXPR_MAX] = larger};
    if (isl_ctx_last_error(slice->context) != isl_error_none)
        return NULL;
    if (is_fixed(expr, slice))
        return fixed_value(expr, slice);
    if (expr->kind == EXPR_VARIABLE)
        return coordinate(expr->variable, slice);
    if (expr->kind == EXPR_IF) {
        truth_sets_t truth = truth_of(expr->args[0], slice);
        isl_pw_aff *then = value_of(expr->args[1], slice);
        return choice(truth, then, value_of(expr->args[2], slice));
    }
    if (expr->kind > EXPR_IF || (!UNARY[expr->kind] && !BINARY[expr->kind]))
        return NULL;
    isl_pw_aff *first = value_of(expr->args[0], slice);
    if (UNARY[expr->kind])
        return UNARY[expr->kind](first);
    return BINARY[expr->kind](first, value_of(expr->args[1], slice));
}

static truth_sets_t evenness(isl_pw_aff *value, const slice_t *slice) {
    isl_pw_aff *rest = isl_pw_aff_mod_val(value, isl_val_int_from_si(slice->context, 2));
    isl_set *even = isl_pw_aff_zero_set(isl_pw_aff_copy(rest));
    return (truth_sets_t){even, isl_pw_aff_eq_set(rest, number_everywhere(&(fmpq){1, 1}, slice))};
}

static truth_sets_t conjunction(truth_sets_t left, truth_sets_t right) {
    isl_set *defined = isl_set_union(isl_set_copy(right.holds), isl_set_copy(right.fails));
    isl_set *first_fails = isl_set_intersect(left.fails, defined);
    isl_set *second_fails = isl_set_intersect(isl_set_copy(left.holds), right.fails);
    return (truth_sets_t){isl_set_intersect(left.holds, right.holds),
                          isl_set_union(first_fails, second_fails)};
}

static truth_sets_t truth_of(const expr_t *condition, slice_t *slice) {
    expr_kind_t kind = condition->kind;
    if (is_fixed(condition, slice))
        return comparison(EXPR_NE, fixed_value(condition, slice),
                          number_everywhere(&(fmpq){0, 1}, slice));
    if (kind == EXPR_NOT)
        return negated_if(true, truth_of(condition->args[0], slice));
    if (kind == EXPR_AND || kind == EXPR_OR) {
        bool dual = kind == EXPR_OR; /* a or b is not (not a and not b) */
        truth_sets_t left = negated_if(dual, truth_of(condition->args[0], slice));
        truth_sets_t right = negated_if(dual, truth_of(condition->args[1], slice));
        return negated_if(dual, conjunction(left, right));
    }
    isl_pw_aff *first = value_of(condition->args[0], slice);
    if (kind == EXPR_EVEN || kind == EXPR_ODD)
        return negated_if(kind == EXPR_ODD, evenness(first, slice));
    return comparison(kind, first, value_of(condition->args[1], slice));
}

/* isl does not tell how much it did, so a query is tried with a growing quota, paid in advance.
 * Returns whether to try (again); `*quota` starts at 0, and is -1 in the end if no try finished. */
static bool next_try(slong *quota, slice_t *slice) {
    isl_ctx *context = slice->context;
    enum isl_error error = isl_ctx_last_error(context);
    isl_ctx_reset_error(context);
    isl_ctx_reset_operations(context);
    isl_ctx_set_max_operations(context, 0);
    if (*quota > 0 && error == isl_error_none)
        return false;
    *quota = *quota > 0 ? 3 * *quota : FIRST_OPERATIONS;
    slong roundings = FLINT_MIN(slice->roundings, (slong)MAX_PIECES);
    const slong price = *quota * (OPERATION_STEPS + roundings * roundings);
    if (*quota > MAX_OPERATIONS || !work_spend(slice->work, price)) {
        *quota = -1;
        return false;
    }
    isl_ctx_set_max_operations(context, (unsigned long)*quota);
    return true;
}

/* Counts the roundings, and tells whether there is a choice between cases. */
static slong count_roundings(bool *has_cases, const expr_t *expr, const slice_t *slice) {
    expr_kind_t kind = expr->kind;
    if (is_fixed(expr, slice))
        return 0;
    slong count = 0;
    if (kind == EXPR_FLOOR || kind == EXPR_CEIL || kind == EXPR_EVEN || kind == EXPR_ODD)
        count = 1;
    if (kind == EXPR_MIN || kind == EXPR_MAX || kind == EXPR_IF || kind == EXPR_NE ||
        kind == EXPR_OR || kind == EXPR_NOT)
        *has_cases = true;
    for (int i = 0; i < expr->count; i++)
        count += count_roundings(has_cases, expr->args[i], slice);
    return count;
}

/* Adds either the plain conditions or the others. One that is left out only makes the set larger,
 * and the rest may still bound it. */
static void add_conditions(slice_t *slice, const expr_t *condition, bool plain) {
    if (condition->kind == EXPR_AND) {
        add_conditions(slice, condition->args[0], plain);
        add_conditions(slice, condition->args[1], plain);
        return;
    }
    bool has_cases = false;
    const slong roundings = count_roundings(&has_cases, condition, slice);
    const bool is_plain = roundings == 0 && !has_cases;
    if (is_plain != plain)
        return;
    slice->roundings += roundings;
    isl_set *narrowed = NULL;
    slong quota = 0;
    while (next_try(&quota, slice)) {
        isl_set_free(narrowed);
        truth_sets_t truth = truth_of(condition, slice);
        isl_set_free(truth.fails);
        narrowed = isl_set_intersect(isl_set_copy(slice->set), truth.holds);
    }
    if (quota < 0 || !narrowed || isl_set_n_basic_set(narrowed) > MAX_PIECES) {
        isl_set_free(narrowed);
        slice->roundings -= roundings;
        slice->exact = false;
    } else {
        isl_set_free(slice->set);
        slice->set = narrowed;
    }
}

static void bounds_clear(bounds_t *bounds) {
    for (int i = 0; i < LIMIT_VARIABLES; i++) {
        isl_val_free(bounds->low[i]);
        isl_val_free(bounds->high[i]);
    }
    *bounds = (bounds_t){0};
}

/* Finds the bounds of the set, which stays the caller's. False at a limit. The caller clears the
 * bounds either way. */
static bool bounds_set(bounds_t *bounds, isl_set *set, slice_t *slice) {
    slong quota = 0;
    while (set && next_try(&quota, slice)) {
        bounds_clear(bounds);
        bounds->empty = isl_set_is_empty(set) == isl_bool_true;
        for (int i = 0; !bounds->empty && i < slice->count; i++) {
            bounds->low[i] = isl_set_dim_min_val(isl_set_copy(set), i);
            bounds->high[i] = isl_set_dim_max_val(isl_set_copy(set), i);
        }
    }
    if (quota <= 0)
        bounds_clear(bounds);
    return quota > 0;
}

static bool read_integer(fmpz_t integer, isl_val *value) {
    char *digits = isl_val_to_str(value);
    bool read = digits && fmpz_set_str(integer, digits, 10) == 0;
    free(digits);
    return read;
}

/* The number of values between two finite bounds, or some number above SMALL_BOX. */
static slong width_of(const bounds_t *bounds, int axis) {
    isl_val *span = isl_val_sub(isl_val_copy(bounds->high[axis]), isl_val_copy(bounds->low[axis]));
    slong width = 1 + (isl_val_cmp_si(span, SMALL_BOX) < 0 ? isl_val_get_num_si(span) : SMALL_BOX);
    isl_val_free(span);
    return width;
}

static bool is_small(const bounds_t *bounds, const slice_t *slice) {
    slong volume = 1;
    for (int i = 0; !bounds->empty && i < slice->count && volume <= SMALL_BOX; i++)
        volume *= width_of(bounds, i);
    return volume <= SMALL_BOX;
}

static void slice_release(void *object) {
    slice_t *slice = object;
    bounds_clear(&slice->bounds);
    isl_set_free(slice->set);
    isl_ctx_free(slice->context);
    for (int i = 0; i < slice->claim->variable_count; i++)
        value_clear(&slice->origin[i]);
}

/* Finds the bounds of the slice, and from them its size. */
static slice_size_t measure_slice(slice_t *slice) {
    const bounds_t *bounds = &slice->bounds;
    if (!bounds_set(&slice->bounds, slice->set, slice))
        return SLICE_UNKNOWN;
    for (int i = 0; i < slice->count && !bounds->empty; i++)
        if (isl_val_is_int(bounds->low[i]) != isl_bool_true ||
            isl_val_is_int(bounds->high[i]) != isl_bool_true)
            return slice->exact ? SLICE_INFINITE : SLICE_UNKNOWN;
    return SLICE_FINITE;
}

static void narrow_slice(slice_t *slice, bool by_plain_conditions) {
    if (slice->claim->domain)
        add_conditions(slice, slice->claim->domain, by_plain_conditions);
    slice->size = measure_slice(slice);
}

slice_t *slice_new(const grid_t *grid, const box_t *box, work_t *work, arena_t *arena) {
    slice_t *slice = ARENA_NEW(slice_t, 1, arena);
    *slice = (slice_t){grid->claim, isl_ctx_alloc(), work, evaluator_new(), .exact = true};
    isl_options_set_on_error(slice->context, ISL_ON_ERROR_CONTINUE);
    evaluator_set_budget(slice->evaluator, CONSTANT_STEPS);
    for (int i = 0; i < grid->claim->variable_count; i++) {
        value_init(&slice->origin[i]);
        value_set_fmpq(&slice->origin[i], &grid->origin[i]);
        if (box->low[i] < box->high[i])
            slice->moving[slice->count++] = i;
    }
    arena_defer(slice_release, slice, arena);
    slice->set = everywhere(slice);
    /* Most domains are boxed in by their plain conditions, and isl is slow on the others. */
    narrow_slice(slice, true);
    if (slice->size != SLICE_FINITE || !is_small(&slice->bounds, slice))
        narrow_slice(slice, false);
    work->done += evaluator_work(slice->evaluator);
    evaluator_free(slice->evaluator);
    return slice;
}

slice_size_t slice_size(const slice_t *slice) {
    return slice->size;
}

static bool is_within(isl_val *end, slong radius) {
    return isl_val_is_int(end) == isl_bool_true && isl_val_cmp_si(end, -radius) >= 0 &&
           isl_val_cmp_si(end, radius) <= 0;
}

void slice_tighten(box_t *box, slong far, const slice_t *slice) {
    for (int i = 0; i < slice->count; i++) {
        int index = slice->moving[i];
        if (box->low[index] < -far && is_within(slice->bounds.low[i], GRID_FAR))
            box->low[index] = isl_val_get_num_si(slice->bounds.low[i]);
        if (box->high[index] > far && is_within(slice->bounds.high[i], GRID_FAR))
            box->high[index] = isl_val_get_num_si(slice->bounds.high[i]);
    }
}

bool slice_is_within(const slice_t *slice, slong radius) {
    bool within = slice->size == SLICE_FINITE;
    for (int i = 0; within && !slice->bounds.empty && i < slice->count; i++)
        within =
            is_within(slice->bounds.low[i], radius) && is_within(slice->bounds.high[i], radius);
    return within;
}

typedef struct {
    slice_t *slice;
    grid_t *grid;
    slice_visit_t *visit;
    void *data;
} cover_t;

/* Moves the origin to the low corner, so that the offsets are small wherever the box lies. */
static bool visit_box(const bounds_t *bounds, const cover_t *cover) {
    const slice_t *slice = cover->slice;
    box_t box = {0};
    fmpz_t low;
    fmpz_init(low);
    bool read = true;
    for (int i = 0; read && i < slice->count; i++) {
        int index = slice->moving[i];
        read = read_integer(low, bounds->low[i]);
        fmpq_add_fmpz(&cover->grid->origin[index], &slice->origin[index].rational, low);
        box.high[index] = width_of(bounds, i) - 1;
    }
    fmpz_clear(low);
    grid_update(cover->grid);
    return read && cover->visit(&box, cover->data);
}

static bool cover_set(isl_set *set, const bounds_t *bounds, const cover_t *cover);

/* Takes over the part. */
static bool cover_part(isl_set *part, const cover_t *cover) {
    bounds_t bounds = {0};
    bool covered = bounds_set(&bounds, part, cover->slice);
    if (covered)
        covered = cover_set(part, &bounds, cover);
    bounds_clear(&bounds);
    isl_set_free(part);
    return covered;
}

/* Halves the set across its first axis that is not yet fixed, until the parts are small. */
static bool cover_set(isl_set *set, const bounds_t *bounds, const cover_t *cover) {
    if (bounds->empty)
        return true;
    if (is_small(bounds, cover->slice))
        return visit_box(bounds, cover);
    unsigned axis = 0;
    while (width_of(bounds, (int)axis) == 1)
        axis++;
    isl_val *sum = isl_val_add(isl_val_copy(bounds->low[axis]), isl_val_copy(bounds->high[axis]));
    isl_val *middle = isl_val_floor(isl_val_div_ui(sum, 2));
    isl_set *lower =
        isl_set_upper_bound_val(isl_set_copy(set), isl_dim_set, axis, isl_val_copy(middle));
    isl_set *upper =
        isl_set_lower_bound_val(isl_set_copy(set), isl_dim_set, axis, isl_val_add_ui(middle, 1));
    if (cover_part(lower, cover))
        return cover_part(upper, cover);
    isl_set_free(upper);
    return false;
}

bool slice_cover(slice_t *slice, grid_t *grid, slice_visit_t *visit, void *data) {
    return cover_set(slice->set, &slice->bounds, &(cover_t){slice, grid, visit, data});
}
