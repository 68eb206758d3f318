#include "search/suspects.h"

#include "base/limits.h"
#include "prove/affine.h"
#include "prove/fraction.h"

enum { BOUNDS_PROBED = 4, GENERIC_TRIES = 4, LINES_SEARCHED = 128, MOST_ROOTS = 8 };
enum { STEPS_A_DIRECTION = LIMIT_PROOF_STEPS / 64 };

/* Moves a generic coordinate to where `vanishing` is 0, -1, ..., at a value that is generic. */
static void solve_for_generic(linear_t *point, const piece_t *piece, const linear_t *vanishing) {
    const int coordinate = vanishing ? piece_real_coordinate(piece, vanishing) : 0;
    if (!coordinate || piece->variables[coordinate]->kind != VARIABLE_GENERIC)
        return;
    fmpq *value = point->at + coordinate;
    fmpq *rest = arena_rationals(1, piece->arena);
    fmpq_zero(value);
    linear_evaluate(rest, vanishing, point, piece->arena);
    for (slong i = 0; i < GENERIC_TRIES && fmpz_cmp_si(fmpq_denref(value), 2) <= 0; i++) {
        fmpq_add_si(value, rest, i);
        fmpq_neg(value, value);
        fmpq_div(value, value, vanishing->at + coordinate);
    }
}

/* The values of the claim's variables, then those of the summation indices. */
static fmpq *values_at(const piece_t *piece, const linear_t *integer_point,
                       const linear_t *vanishing, arena_t *arena) {
    linear_t *point = linear_copy(integer_point, piece->size, piece->arena);
    slong reals = 0;
    for (int i = 1; i < piece->size; i++) {
        const variable_kind_t kind = piece->variables[i]->kind;
        if (kind == VARIABLE_FUNCTION) {
            fmpq_zero(point->at + i);
        } else if (kind != VARIABLE_INTEGER) { /* 1/3, 1/5, 1/7, ... */
            fmpq_set_si(point->at + i, 1, (ulong)(3 + 2 * reals));
            reals++;
        }
    }
    solve_for_generic(point, piece, vanishing);
    fmpq *values = arena_rationals((size_t)piece->size, arena);
    for (int i = 1; i < piece->size; i++)
        linear_evaluate(values + i - 1, piece->values[i], point, piece->arena);
    return values;
}

const fmpq *suspects_any_point(const piece_t *piece, arena_t *arena) {
    return values_at(piece, piece->points.forms[0], NULL, arena);
}

static void add_suspect(attempt_t *attempt, const piece_t *piece, const fmpq *values,
                        arena_t *arena) {
    const int variables = piece->prover->claim->variable_count;
    *ARENA_PUSH(suspect_t, attempt->suspects, attempt->suspect_count, arena) =
        (suspect_t){values, piece->size - 1 - variables, values + variables};
}

/* A linear factor of the formula that a generic variable can make 0; NULL if none is found. */
static const linear_t *generic_factor(piece_t *piece, const expr_t *expr) {
    const factorized_t *factors = fraction_factor(expr, piece->arena);
    if (!factors) { /* it is no rational function, but a part of it may be */
        const linear_t *form = NULL;
        for (int i = 0; !form && i < expr->count; i++)
            form = generic_factor(piece, expr->args[i]);
        return form;
    }
    for (int i = 0; i < factors->count; i++) {
        const linear_t *form = affine_form(piece, factors->factors[i].polynomial);
        if (form && piece_real_coordinate(piece, form) && !affine_avoids_integers(piece, form))
            return form;
    }
    return NULL;
}

static void count_bytes(void *total, size_t bytes) {
    *(size_t *)total += bytes;
}

/* Adds the integer zeros of the polynomial in one variable. The other integer variables are `step`
 * past a point of the piece. Returns the steps that this took. */
static long add_roots_on_line(attempt_t *attempt, piece_t *piece, const expr_t *polynomial,
                              int unknown, slong step, arena_t *arena) {
    const variable_t *const *variables = piece->variables + 1;
    const int count = piece->size - 1;
    fmpq *values = values_at(piece, piece->points.forms[0], NULL, piece->arena);
    arena_t *scratch = arena_new();
    size_t bytes = 0;
    arena_watch(count_bytes, &bytes, scratch);
    for (int i = 0; i < count; i++) {
        if (i == unknown || variables[i]->kind != VARIABLE_INTEGER)
            continue;
        fmpq_add_si(values + i, values + i, step);
        polynomial =
            expr_replace(polynomial, variables[i], expr_number(values + i, scratch), scratch);
    }
    const factorized_t *factors = fraction_factor(polynomial, scratch);
    for (int i = 0; factors && i < factors->count; i++) {
        const irreducible_t *factor = factors->factors + i;
        if (factor->degree != 1 || factor->only_variable != variables[unknown])
            continue;
        /* The factor is primitive, so with an integer root it is x - root. */
        const expr_t *x = expr_variable(variables[unknown], scratch);
        const factorized_t *root =
            fraction_factor(expr_binary(EXPR_SUB, x, factor->polynomial, scratch), scratch);
        if (!root || root->count > 0)
            continue;
        fmpq *suspect = arena_rationals((size_t)count, arena);
        for (int k = 0; k < count; k++)
            fmpq_set(suspect + k, k == unknown ? root->scale : values + k);
        add_suspect(attempt, piece, suspect, arena);
    }
    arena_free(scratch);
    return (long)(bytes / LIMIT_PROOF_BYTES_A_STEP);
}

/* isl finds no zero of a polynomial such as m n - 1001, so some lines are searched for one. */
static void add_roots(attempt_t *attempt, piece_t *piece, const expr_t *subject, arena_t *arena) {
    const factorized_t *factors = fraction_factor(subject, piece->arena);
    for (int i = 0; factors && i < factors->count; i++) {
        const irreducible_t *factor = factors->factors + i;
        if (factor->degree <= 1 || factor->only_variable)
            continue;
        for (int k = 1; k < piece->size; k++) {
            const int most = attempt->suspect_count + MOST_ROOTS;
            if (piece->variables[k]->kind != VARIABLE_INTEGER ||
                !expr_mentions(factor->polynomial, piece->variables[k]))
                continue;
            long spent = 0;
            for (slong step = 0; step < LINES_SEARCHED && attempt->suspect_count < most &&
                                 spent < STEPS_A_DIRECTION;
                 step++)
                spent += add_roots_on_line(attempt, piece, factor->polynomial, k - 1, step, arena);
            steps_charge(spent, piece->arena);
        }
    }
}

void suspects_add(attempt_t *attempt, piece_t *piece, const expr_t *subject,
                  const linear_t *vanishing, arena_t *arena) {
    const linear_t *corner = piece->points.forms[0];
    if (subject && !vanishing) {
        add_roots(attempt, piece, subject, arena);
        vanishing = generic_factor(piece, subject);
    }
    add_suspect(attempt, piece, values_at(piece, corner, vanishing, arena), arena);
    /* The trouble may show only away from an edge, so points 2 inside the latest bounds follow. */
    for (int i = FLINT_MAX(0, piece->bounds.count - BOUNDS_PROBED); i < piece->bounds.count; i++) {
        const linear_t *inside =
            piece_find(piece, linear_adjust(piece->bounds.forms[i], 1, -2, piece->arena));
        if (inside && inside != corner)
            add_suspect(attempt, piece, values_at(piece, inside, vanishing, arena), arena);
    }
}
