#include "search/unfolding.h"

#include "base/limits.h"
#include "field/term_ratio.h"
#include "search/shape.h"
#include "search/unknown_table.h"

/* What has become of one unknown. */
typedef struct {
    bool is_opened;
    sparse_polynomial_t value;  /* in lower unknowns, if it is opened */
    sparse_polynomial_t weight; /* the multiple of (unknown - value) that has been taken out */
    int refused_among;          /* the number of unknowns when it last could not be opened */
} opening_t;

typedef struct {
    unknown_table_t unknowns;
    LIST(opening_t) openings; /* by the unknown; it may lag behind their list */
} call_unfolder_t;

static opening_t *opening_of(call_unfolder_t *unfolder, int unknown) {
    while (unfolder->openings.count <= unknown)
        LIST_ADD(unfolder->openings, (opening_t){0}, field_arena(unfolder->unknowns.field));
    return &unfolder->openings.items[unknown];
}

/* Whether one of the first `count` unknowns is on this ladder, at no more than this height and
 * depth. */
static bool ladder_reaches(const unknown_table_t *unknowns, int count, int ladder, slong height,
                           slong depth) {
    for (int i = 0; i < count; i++) {
        const listed_unknown_t *known = &unknowns->list.items[i];
        if (known->ladder == ladder && known->height <= height && known->depth <= depth)
            return true;
    }
    return false;
}

/* The sum as a shorter one and an end term. NULL unless one that short is known. */
static const expr_t *without_end_term(unknown_table_t *unknowns, listed_unknown_t sum) {
    arena_t *arena = field_arena(unknowns->field);
    const int count = unknowns->list.count;
    const expr_t *first = sum.expr->args[0], *last = sum.expr->args[1];
    expr_t *shorter = expr_copy_node(sum.expr, arena);
    const expr_t *end = NULL;
    if (ladder_reaches(unknowns, count, sum.ladder, sum.height - 1, WORD_MAX)) {
        shorter->args[1] = expr_offset(last, -1, arena);
        end = last;
    } else if (ladder_reaches(unknowns, count, sum.ladder, WORD_MAX, sum.depth - 1)) {
        shorter->args[0] = expr_offset(first, 1, arena);
        end = first;
    } else {
        return NULL;
    }
    unknowns->assumed =
        shape_both(unknowns->assumed, expr_binary(EXPR_LE, first, last, arena), arena);
    return expr_binary(EXPR_ADD, shorter,
                       expr_replace(sum.expr->args[2], sum.expr->variable, end, arena), arena);
}

/* Whether a call may be replaced by its body, which has brought the unknowns from `before` on. */
static bool stays_on_ladders(const unknown_table_t *unknowns, const expr_t *call, int before) {
    for (int i = before; i < unknowns->list.count; i++) {
        const listed_unknown_t *lower = &unknowns->list.items[i];
        if (lower->expr->definition == call->definition &&
            !ladder_reaches(unknowns, before, lower->ladder, lower->height, 0))
            return false;
    }
    return true;
}

/* The body of a call. Its descending argument is simplified, or else it would grow at each step.
 * Sets `is_at_number` if that argument is a natural number of moderate size. */
static const expr_t *body_of(bool *is_at_number, field_t *field, const expr_t *call) {
    const int position = call->definition->descending;
    const element_t *argument = field_read(field, call->args[position]);
    if (!argument)
        return NULL;
    slong number = 0;
    *is_at_number = field_is_small(field, &number, argument, LIMIT_PROOF_TERMS) && number >= 0;
    expr_t *simplified = expr_copy_node(call, field_arena(field));
    simplified->args[position] = field_write(field, argument);
    return expr_unfold(simplified, field_arena(field));
}

static bool try_to_open(call_unfolder_t *unfolder, int position) {
    unknown_table_t *unknowns = &unfolder->unknowns;
    const listed_unknown_t unknown = unknowns->list.items[position];
    const int count = unknowns->list.count;
    const expr_t *assumed = unknowns->assumed;
    if (opening_of(unfolder, position)->is_opened)
        return true;
    if (unknown.role == UNKNOWN_FACTOR || opening_of(unfolder, position)->refused_among == count)
        return false;
    bool is_at_number = false;
    const expr_t *lower = unknown.role == UNKNOWN_SUM
                              ? without_end_term(unknowns, unknown)
                              : body_of(&is_at_number, unknowns->field, unknown.expr);
    if (lower) {
        const sparse_polynomial_t value = unknowns_read(unknowns, lower);
        if (unknown.role == UNKNOWN_SUM || is_at_number ||
            stays_on_ladders(unknowns, unknown.expr, count)) {
            *opening_of(unfolder, position) = (opening_t){.is_opened = true, .value = value};
            return true;
        }
    }
    unknowns->list.count = count;
    unknowns->assumed = assumed;
    opening_of(unfolder, position)->refused_among = count;
    return false;
}

/* Sums come first, since their end terms bring calls. */
static bool is_higher(const listed_unknown_t *left, const listed_unknown_t *right) {
    if (left->role != right->role)
        return left->role == UNKNOWN_SUM || right->role == UNKNOWN_FACTOR;
    return left->height + left->depth > right->height + right->depth;
}

/* The highest unknown of the polynomial that can be opened; -1 if there is none. */
static int highest_to_open(call_unfolder_t *unfolder, sparse_polynomial_t polynomial) {
    const unknown_table_t *unknowns = &unfolder->unknowns;
    const int count = unknowns->list.count;
    bool *is_candidate = ARENA_NEW(bool, count, field_arena(unknowns->field));
    FOR_EACH (term, polynomial)
        FOR_EACH (power, term.powers)
            if (power.exponent > 0)
                is_candidate[power.unknown] = true;
    for (;;) {
        int highest = -1;
        for (int i = 0; i < count; i++)
            if (is_candidate[i] && (highest < 0 || is_higher(&unknowns->list.items[i],
                                                             &unknowns->list.items[highest])))
                highest = i;
        if (highest < 0 || try_to_open(unfolder, highest))
            return highest;
        is_candidate[highest] = false;
    }
}

/* Replaces each unknown that can be opened, one factor at a time. */
static sparse_polynomial_t lowered(call_unfolder_t *unfolder, sparse_polynomial_t polynomial) {
    field_t *field = unfolder->unknowns.field;
    for (;;) {
        const int unknown = highest_to_open(unfolder, polynomial);
        if (unknown < 0)
            return polynomial;
        opening_t *opening = opening_of(unfolder, unknown);
        const sparse_polynomial_t quotient = sparse_divide(field, &polynomial, unknown);
        polynomial = sparse_add(field, EXPR_ADD, polynomial,
                                sparse_multiply(field, quotient, opening->value));
        if (!unfolder->unknowns.relates_factors)
            opening->weight = sparse_add(field, EXPR_ADD, opening->weight, quotient);
    }
}

unfolding_t unfolding_of(const claim_t *claim, const expr_t *formula, arena_t *arena) {
    call_unfolder_t unfolder = {.unknowns = unknowns_for(claim, false, arena)};
    const unknown_table_t *unknowns = &unfolder.unknowns;
    lowered(&unfolder, unknowns_read(&unfolder.unknowns, formula));
    const expr_t *facts = NULL;
    FOR_EACH (opening, unfolder.openings) {
        const listed_unknown_t *unknown = &unknowns->list.items[opening_index];
        if (opening.weight.count == 0 || unknown->role != UNKNOWN_CALL)
            continue;
        const expr_t *fact = expr_binary(EXPR_MUL, unknowns_write(unknowns, opening.weight),
                                         expr_unary(EXPR_UNFOLD, unknown->expr, arena), arena);
        facts = shape_plus(facts, fact, arena);
    }
    return (unfolding_t){facts, unknowns->assumed};
}

/* Whether the term has a call or a sum; if n is not NULL, one that moves with n. A sum with n in
 * its term does not count then, since Zeilberger's algorithm deals with it. */
static bool has_rung(const unknown_table_t *unknowns, sparse_term_t term, const variable_t *n) {
    FOR_EACH (power, term.powers) {
        const listed_unknown_t *unknown = &unknowns->list.items[power.unknown];
        if (unknown->role == UNKNOWN_FACTOR || (n && !expr_mentions(unknown->expr, n)))
            continue;
        if (!n || unknown->role == UNKNOWN_CALL || !expr_mentions(unknown->expr->args[2], n))
            return true;
    }
    return false;
}

bool unfolding_leaves_rungs(const claim_t *claim, const expr_t *formula, const variable_t *n,
                            arena_t *arena) {
    call_unfolder_t unfolder = {.unknowns = unknowns_for(claim, true, arena)};
    sparse_polynomial_t rest = lowered(&unfolder, unknowns_read(&unfolder.unknowns, formula));
    rest = unknowns_fold_signs(&unfolder.unknowns, rest);
    FOR_EACH (term, rest)
        if (has_rung(&unfolder.unknowns, term, n))
            return true;
    return false;
}

struct shift_space {
    call_unfolder_t unfolder;
    const expr_t *gap;
    const variable_t *n;
    LIST(sparse_polynomial_t) shifts; /* of the gap, by 0, 1, ... */
};

shift_space_t *unfolding_shift_space(const claim_t *claim, const variable_t *n, arena_t *arena) {
    shift_space_t *space = ARENA_NEW(shift_space_t, 1, arena);
    *space = (shift_space_t){.unfolder.unknowns = unknowns_for(claim, true, arena),
                             .gap = shape_gap(claim, arena),
                             .n = n};
    return space;
}

/* Brings all shifts up to this order to the same lowest unknowns. A new unknown may let an earlier
 * shift go lower, so this repeats until there is none. */
static void extend_space(shift_space_t *space, int order) {
    unknown_table_t *unknowns = &space->unfolder.unknowns;
    arena_t *arena = field_arena(unknowns->field);
    while (space->shifts.count <= order) {
        const expr_t *shifted = term_shifted(space->gap, space->n, space->shifts.count, arena);
        const sparse_polynomial_t polynomial = unknowns_read(unknowns, shifted);
        LIST_ADD(space->shifts, polynomial, arena);
    }
    int known = 0;
    while (known != unknowns->list.count) {
        known = unknowns->list.count;
        FOR_EACH (shift, space->shifts)
            space->shifts.items[shift_index] =
                unknowns_fold_signs(unknowns, lowered(&space->unfolder, shift));
    }
}

static bool is_in_earlier_shift(const shift_space_t *space, int shift, power_product_t powers) {
    for (int i = 0; i < shift; i++)
        if (sparse_coefficient(space->shifts.items[i], powers))
            return true;
    return false;
}

constraints_t unfolding_constraints(shift_space_t *space, int order) {
    const unknown_table_t *unknowns = &space->unfolder.unknowns;
    arena_t *arena = field_arena(unknowns->field);
    extend_space(space, order);
    constraints_t constraints = {0};
    for (int shift = 0; shift <= order; shift++)
        FOR_EACH (term, space->shifts.items[shift]) {
            if (!has_rung(unknowns, term, space->n) ||
                is_in_earlier_shift(space, shift, term.powers))
                continue;
            const expr_t **row = ARENA_NEW(const expr_t *, order + 1, arena);
            for (int i = 0; i <= order; i++) {
                const element_t *entry = sparse_coefficient(space->shifts.items[i], term.powers);
                row[i] = entry ? field_write(unknowns->field, entry) : expr_integer(0, arena);
            }
            LIST_ADD(constraints, row, arena);
        }
    return constraints;
}
