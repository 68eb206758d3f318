/* Merges the outermost sums of a formula. Their ends cut the integers into segments. A short
 * segment is written out; on a long one the terms must cancel index by index. */
#include "base/invariant.h"
#include "base/limits.h"
#include "prove/affine.h"
#include "prove/reduce.h"
#include "prove/zero.h"

enum { SHORT_SEGMENT = 3, LARGEST_POWER = 4 };

/* The boundary just below an index. */
typedef struct {
    const expr_t *expr;
    const linear_t *form;
} cut_t;

typedef struct {
    const expr_t *sum, *factor;
    cut_t ends[2]; /* the first index, and one past the last */
} scaled_sum_t;

typedef struct {
    piece_t *piece;
    int sum_count, cut_count;
    scaled_sum_t *sums;
    cut_t *cuts; /* in order, on the whole piece */
} merger_t;

static bool has_sum(piece_t *piece, const expr_t *expr) {
    piece_spend(piece);
    if (expr->kind == EXPR_SUM)
        return true;
    if (expr->definition && (expr->definition->self || reduce_is_kept(piece, expr)))
        return false;
    for (int i = 0; i < expr->count; i++)
        if (has_sum(piece, expr->args[i]))
            return true;
    return expr->definition && has_sum(piece, expr->definition->body);
}

/* Applies + - * or /, where NULL stands for 0, in the result too. */
static const expr_t *combine(expr_kind_t kind, const expr_t *left, const expr_t *right,
                             arena_t *arena) {
    if (left && right)
        return expr_binary(kind, left, right, arena);
    if (kind == EXPR_MUL || kind == EXPR_DIV)
        return NULL;
    if (kind == EXPR_SUB && right)
        return expr_unary(EXPR_NEG, right, arena);
    return left ? left : right;
}

/* Records factor * sum, unless the sum is empty on the whole piece. */
static void add_sum(merger_t *merger, const expr_t *sum, const expr_t *factor) {
    piece_t *piece = merger->piece;
    const expr_t *end = expr_offset(sum->args[1], 1, piece->arena);
    scaled_sum_t scaled = {sum, factor, {{sum->args[0], NULL}, {end, NULL}}};
    for (int i = 0; i < 2; i++)
        scaled.ends[i].form = affine_integer(piece, scaled.ends[i].expr);
    if (piece_find(piece, linear_sub(linear_adjust(scaled.ends[1].form, 1, -1, piece->arena),
                                     scaled.ends[0].form, piece->arena)))
        *ARENA_PUSH(scaled_sum_t, merger->sums, merger->sum_count, piece->arena) = scaled;
}

/* Records the sums of factor * expr, and returns the rest of expr, or NULL if that is 0. */
static const expr_t *lift(merger_t *merger, const expr_t *expr, const expr_t *factor) {
    piece_t *piece = merger->piece;
    arena_t *arena = piece->arena;
    const expr_t *const *args = expr->args;
    const expr_t *rest = NULL;
    slong exponent = 0;
    if (!has_sum(piece, expr))
        return expr;
    switch (expr->kind) {
    case EXPR_SUM:
        add_sum(merger, expr, factor);
        return NULL;
    case EXPR_CALL:
    case EXPR_IF:
        return lift(merger, reduce_head(piece, expr), factor);
    case EXPR_NEG:
        return combine(EXPR_SUB, NULL, lift(merger, args[0], expr_unary(EXPR_NEG, factor, arena)),
                       arena);
    case EXPR_ADD:
    case EXPR_SUB:
        rest = lift(merger, args[0], factor);
        if (expr->kind == EXPR_SUB)
            factor = expr_unary(EXPR_NEG, factor, arena);
        return combine(expr->kind, rest, lift(merger, args[1], factor), arena);
    case EXPR_MUL:
    case EXPR_DIV:
        rest = lift(merger, args[0], expr_binary(expr->kind, factor, args[1], arena));
        if (!rest || expr->kind == EXPR_DIV)
            return combine(EXPR_DIV, rest, args[1], arena);
        return combine(EXPR_MUL, rest,
                       lift(merger, args[1], expr_binary(EXPR_MUL, factor, rest, arena)), arena);
    case EXPR_POW:
        if (!linear_is_small(&exponent, affine_required(piece, args[1]), LARGEST_POWER) ||
            exponent < 1)
            return expr;
        for (rest = args[0]; exponent > 1; exponent--)
            rest = expr_binary(EXPR_MUL, rest, args[0], arena);
        return lift(merger, rest, factor);
    default:
        return expr;
    }
}

/* The position of the cut, or `cut_count` if it is not there. */
static int position_of(const merger_t *merger, const cut_t *cut) {
    int position = 0;
    while (position < merger->cut_count && !linear_equal(merger->cuts[position].form, cut->form))
        position++;
    steps_charge(position / 8, merger->piece->arena);
    return position;
}

/* Keeps the cuts in order. A comparison may split the piece and leave by longjmp, so this cannot be
 * left to qsort. */
static void insert_cut(merger_t *merger, cut_t cut) {
    piece_t *piece = merger->piece;
    if (position_of(merger, &cut) < merger->cut_count)
        return;
    int position = merger->cut_count;
    ARENA_PUSH(cut_t, merger->cuts, merger->cut_count, piece->arena);
    for (; position > 0; position--) {
        const linear_t *gap = linear_sub(merger->cuts[position - 1].form, cut.form, piece->arena);
        if (piece_implies(piece, linear_adjust(gap, -1, 0, piece->arena)) ||
            !piece_decide(piece, gap))
            break;
        merger->cuts[position] = merger->cuts[position - 1];
    }
    merger->cuts[position] = cut;
}

/* All the terms from this cut to the next as one sum; NULL if no sum reaches there. */
static const expr_t *merge_segment(const merger_t *merger, int segment) {
    arena_t *arena = merger->piece->arena;
    const variable_t *index = NULL;
    const expr_t *total = NULL;
    for (int i = 0; i < merger->sum_count; i++) {
        const scaled_sum_t *scaled = merger->sums + i;
        const int start = position_of(merger, &scaled->ends[0]);
        INVARIANT(start < merger->cut_count);
        if (start > segment)
            continue;
        const int end = position_of(merger, &scaled->ends[1]);
        INVARIANT(end < merger->cut_count);
        if (end <= segment)
            continue;
        const variable_t *own = scaled->sum->variable;
        if (!index)
            index = variable_new(own->name, VARIABLE_INTEGER, arena);
        const expr_t *term =
            expr_replace(scaled->sum->args[2], own, expr_variable(index, arena), arena);
        total = combine(EXPR_ADD, total, expr_binary(EXPR_MUL, term, scaled->factor, arena), arena);
    }
    if (!total)
        return NULL;
    return expr_range(EXPR_SUM, index, merger->cuts[segment].expr,
                      expr_offset(merger->cuts[segment + 1].expr, -1, arena), total, arena);
}

static bool merged_is_zero(piece_t *piece, const void *expr);

/* Adds to `rest` what the segment leaves over. False if that is not known. */
static bool settle_segment(const expr_t **rest, const merger_t *merger, int segment) {
    piece_t *piece = merger->piece;
    const expr_t *sum = merge_segment(merger, segment);
    const linear_t *length =
        linear_sub(merger->cuts[segment + 1].form, merger->cuts[segment].form, piece->arena);
    const int failures = piece->prover->failures;
    slong count = 0;
    if (!sum)
        return true;
    if (!linear_is_small(&count, length, SHORT_SEGMENT)) {
        if (affine_each_term(piece, sum, merged_is_zero, sum->args[2]))
            return true;
        piece_split_if_thin(piece, length);
    }
    const expr_t *value = reduce_head(piece, sum);
    if (!value)
        return false;
    piece->prover->failures = failures;
    *rest = combine(EXPR_ADD, *rest, value, piece->arena);
    return true;
}

/* Whether the recorded sums and the rest, which may be NULL, add up to 0. */
static bool sums_cancel(merger_t *merger, const expr_t *rest) {
    for (int i = 0; i < merger->sum_count; i++) {
        insert_cut(merger, merger->sums[i].ends[0]);
        insert_cut(merger, merger->sums[i].ends[1]);
    }
    for (int segment = 0; segment + 1 < merger->cut_count; segment++)
        if (!settle_segment(&rest, merger, segment))
            return false;
    return !rest || prove_zero(merger->piece, rest);
}

static bool merged_is_zero(piece_t *piece, const void *expr) {
    arena_t *arena = piece->arena;
    const int failures = piece->prover->failures;
    merger_t merger = {.piece = piece};
    const expr_t *rest = lift(&merger, expr, expr_integer(1, arena));
    if (merger.sum_count == 0)
        return !rest || piece_prove(piece, normal_form_is_zero, rest);
    piece->prover->used[RULE_TERMWISE] = true;
    if (sums_cancel(&merger, rest))
        return true;
    /* The end terms of sums of sums may cancel against plain sums, which must then wait. */
    merger_t nested = {.piece = piece};
    for (int i = 0; i < merger.sum_count; i++) {
        const scaled_sum_t *scaled = merger.sums + i;
        if (has_sum(piece, scaled->sum->args[2]))
            *ARENA_PUSH(scaled_sum_t, nested.sums, nested.sum_count, arena) = *scaled;
        else
            rest = combine(EXPR_ADD, rest,
                           expr_binary(EXPR_MUL, scaled->sum, scaled->factor, arena), arena);
    }
    if (nested.sum_count == 0 || nested.sum_count == merger.sum_count)
        return false;
    piece->prover->failures = failures;
    return sums_cancel(&nested, rest);
}

bool prove_zero(piece_t *piece, const expr_t *expr) {
    return piece_prove(piece, merged_is_zero, expr);
}
