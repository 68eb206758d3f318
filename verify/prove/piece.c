#include "prove/piece.h"

#include "base/invariant.h"
#include "base/limits.h"

/* After a failure other pieces are still tried, as they may hold the counterexample. */
enum { FAILURES_BEFORE_STOPPING = 6 };

enum { VISITS_A_STEP = 4 };

typedef struct {
    task_t task;
    const void *context;
} job_t;

static void list_add(linear_list_t *list, const linear_t *form, arena_t *arena) {
    *ARENA_PUSH(const linear_t *, list->forms, list->count, arena) = form;
}

static _Noreturn void escape(piece_t *piece, task_exit_t cause, const linear_t *question) {
    INVARIANT(piece->escape != NULL);
    piece->cause = cause;
    piece->question = question;
    longjmp(*piece->escape, 1);
}

void piece_exceed(piece_t *piece, const char *limit) {
    if (!piece->prover->limit)
        piece->prover->limit = limit;
    escape(piece, TASK_FAILED, NULL);
}

void piece_fail(piece_t *piece, const expr_t *subject, const char *reason,
                const linear_t *vanishing) {
    const observer_t *observer = piece->prover->observer;
    if (observer->failure)
        observer->failure(observer->context, piece, subject, reason, vanishing);
    piece->prover->failures++;
    escape(piece, TASK_FAILED, NULL);
}

void piece_spend(piece_t *piece) {
    if (++piece->prover->steps > LIMIT_PROOF_STEPS)
        piece_exceed(piece, "steps");
}

const expr_t *piece_visit(piece_t *piece, const expr_t *expr) {
    if (++piece->prover->visits % VISITS_A_STEP == 0)
        piece_spend(piece);
    for (int i = 0; i < expr->count; i++)
        piece_visit(piece, expr->args[i]);
    return expr;
}

int piece_real_coordinate(const piece_t *piece, const linear_t *form) {
    INVARIANT(form->size == piece->size);
    for (int i = 1; i < form->size; i++)
        if (piece->variables[i]->kind != VARIABLE_INTEGER && !fmpq_is_zero(form->at + i))
            return i;
    return 0;
}

/* A form with coprime integer coefficients that is >= 0 at the same integer points. */
static linear_t *tighten(const linear_t *form, arena_t *arena) {
    const fmpq *content = linear_content(form, arena);
    linear_t *tight = fmpq_is_zero(content) ? linear_copy(form, form->size, arena)
                                            : linear_divide(form, content, arena);
    rational_floor(tight->at);
    return tight;
}

/* The form that is >= 0 at the integer points where this one is negative. */
static const linear_t *negation(const linear_t *form, arena_t *arena) {
    return linear_adjust(tighten(form, arena), -1, -1, arena);
}

static bool satisfies(const linear_t *point, const linear_t *form, arena_t *arena) {
    fmpq *value = arena_rationals(1, arena);
    linear_evaluate(value, form, point, arena);
    return fmpq_sgn(value) >= 0;
}

/* Whether one form of the list alone shows that form >= 0. */
static bool list_implies(const linear_list_t *list, const linear_t *form) {
    for (int i = 0; i < list->count; i++)
        if (linear_parallel(list->forms[i], form) && fmpq_cmp(list->forms[i]->at, form->at) <= 0)
            return true;
    return false;
}

/* The steps for LIMIT_PROOF_ISL_OPERATIONS on the bounds and one more form. The formula is fitted
 * to hard systems, in which isl's numbers grow with the coefficients and with the dimension. */
static slong query_price(piece_t *piece, const linear_t *extra) {
    slong weight = 0;
    slong dimension = 0;
    for (int i = 0; i < piece->size; i++) {
        const slong before = weight;
        for (int row = 0; row <= piece->bounds.count; row++) {
            const linear_t *form = row < piece->bounds.count ? piece->bounds.forms[row] : extra;
            const slong bits = (slong)fmpz_bits(fmpq_numref(form->at + i));
            if (i > 0 && bits > LIMIT_PROOF_COEFFICIENT_BITS)
                piece_exceed(piece, "the size of a coefficient in a linear condition");
            weight += i > 0 ? (bits + 7) / 8 + bits * bits / 1024 : bits / FLINT_BITS + 1;
        }
        if (weight > before)
            dimension++;
    }
    dimension = FLINT_MIN(dimension, 256); /* past all budgets, and far from overflow */
    return FLINT_MAX(weight * dimension * (1 + dimension * dimension * dimension / 512),
                     LIMIT_PROOF_STEPS / LIMIT_PROOF_ISL_QUERIES);
}

/* isl does not tell how many operations it used. So each try is paid for in advance, and the next
 * is allowed more. */
static bool find_point(linear_t *point, piece_t *piece, const linear_t *extra) {
    const slong price = query_price(piece, extra);
    lattice_answer_t answer = LATTICE_UNKNOWN;
    for (slong shares = 1; answer == LATTICE_UNKNOWN; shares *= 4) {
        piece->prover->steps += shares * price;
        piece_spend(piece);
        answer = lattice_find(point, piece->bounds.count, piece->bounds.forms, extra,
                              shares * LIMIT_PROOF_ISL_OPERATIONS, piece->prover->lattice);
    }
    return answer == LATTICE_POINT;
}

const linear_t *piece_find(piece_t *piece, const linear_t *form) {
    arena_t *arena = piece->arena;
    if (piece_real_coordinate(piece, form))
        piece_fail(piece, NULL, "a case distinction involves a variable that is no integer", NULL);
    if (linear_is_constant(form) && fmpq_sgn(form->at) < 0)
        return NULL;
    for (int i = 0; i < piece->points.count; i++)
        if (satisfies(piece->points.forms[i], form, arena))
            return piece->points.forms[i];
    const linear_t *opposite = negation(form, arena);
    if (list_implies(&piece->bounds, opposite) || list_implies(&piece->known, opposite))
        return NULL;
    linear_t *point = linear_zero(piece->size, arena);
    if (!find_point(point, piece, tighten(form, arena))) {
        list_add(&piece->known, opposite, arena);
        return NULL;
    }
    list_add(&piece->points, point, arena);
    return point;
}

bool piece_implies(piece_t *piece, const linear_t *form) {
    return !piece_find(piece, negation(form, piece->arena));
}

bool piece_decide(piece_t *piece, const linear_t *form) {
    if (!piece_find(piece, form))
        return false;
    if (piece_implies(piece, form))
        return true;
    escape(piece, TASK_ASKS_SIGN, form);
}

int piece_sign(piece_t *piece, const linear_t *form) {
    if (!piece_decide(piece, linear_adjust(form, -1, 0, piece->arena)))
        return 1;
    return piece_decide(piece, form) ? 0 : -1;
}

/* The integer coordinate whose coefficient has the largest denominator; 0 if all are integers. */
static int fractional_coordinate(const piece_t *piece, const linear_t *form) {
    int best = 0;
    INVARIANT(form->size == piece->size);
    for (int i = 1; i < form->size; i++) {
        if (piece->variables[i]->kind != VARIABLE_INTEGER || rational_is_integer(form->at + i))
            continue;
        if (!best || fmpz_cmp(fmpq_denref(form->at + i), fmpq_denref(form->at + best)) >= 0)
            best = i;
    }
    return best;
}

void piece_clear_fractions(piece_t *piece, const linear_t *form) {
    int coordinate = fractional_coordinate(piece, form);
    if (!coordinate)
        return;
    if (fmpz_cmp_si(fmpq_denref(form->at + coordinate), LIMIT_PROOF_MODULUS) > 0)
        piece_fail(piece, NULL, "a coefficient has too large a denominator to split on", NULL);
    escape(piece, TASK_ASKS_RESIDUES, form);
}

void piece_split_if_thin(piece_t *piece, const linear_t *form) {
    if (linear_is_constant(form) ||
        !piece_implies(piece, linear_adjust(form, -1, LIMIT_PROOF_LAYERS, piece->arena)))
        return;
    for (slong least = 0; least <= LIMIT_PROOF_LAYERS; least++)
        if (piece_decide(piece, linear_adjust(form, -1, least, piece->arena)))
            return;
}

static void copy_list(linear_list_t *copy, const linear_list_t *list, piece_t *piece) {
    for (int i = 0; i < list->count; i++) {
        const linear_t *form = list->forms[i];
        list_add(copy,
                 form->size == piece->size ? form : linear_copy(form, piece->size, piece->arena),
                 piece->arena);
    }
}

static void charge_memory(void *object, size_t bytes) {
    piece_t *piece = object;
    piece->prover->steps += (long)(bytes / LIMIT_PROOF_BYTES_A_STEP);
    if (piece->escape)
        piece_spend(piece);
}

/* A copy with more variables, each a coordinate of its own. It borrows from its parent. */
static piece_t *derive(const piece_t *parent, int count, const variable_t *const *variables) {
    arena_t *arena = arena_new();
    piece_t *piece = ARENA_NEW(piece_t, 1, arena);
    *piece = (piece_t){.prover = parent->prover, .arena = arena, .size = parent->size + count};
    arena_watch(charge_memory, piece, arena);
    piece->variables = ARENA_NEW(const variable_t *, piece->size, arena);
    piece->values = ARENA_NEW(const linear_t *, piece->size, arena);
    for (int i = 1; i < parent->size; i++) {
        piece->variables[i] = parent->variables[i];
        piece->values[i] = linear_copy(parent->values[i], piece->size, arena);
    }
    for (int i = parent->size; i < piece->size; i++) {
        linear_t *value = linear_zero(piece->size, arena);
        fmpq_one(value->at + i);
        piece->variables[i] = variables[i - parent->size];
        piece->values[i] = value;
    }
    copy_list(&piece->bounds, &parent->bounds, piece);
    copy_list(&piece->known, &parent->known, piece);
    piece->unsettled = piece->bounds.count;
    piece->known_calls = parent->known_calls;
    return piece;
}

/* Keeps a point of the parent if it meets the bounds that the piece has added. */
static void inherit_point(piece_t *piece, const linear_t *point) {
    for (int i = piece->unsettled; i < piece->bounds.count; i++)
        if (!satisfies(point, piece->bounds.forms[i], piece->arena))
            return;
    list_add(&piece->points, point, piece->arena);
}

static void substitute_in_list(linear_list_t *list, int coordinate, const linear_t *value,
                               arena_t *arena) {
    const linear_list_t old = *list;
    *list = (linear_list_t){0};
    for (int i = 0; i < old.count; i++) {
        const linear_t *form =
            tighten(linear_substitute(old.forms[i], coordinate, value, arena), arena);
        bool trivial = linear_is_constant(form) && fmpq_sgn(form->at) >= 0;
        if (!trivial && !list_implies(list, form))
            list_add(list, form, arena);
    }
}

static void change_coordinate(piece_t *piece, int coordinate, const linear_t *value) {
    for (int i = 1; i < piece->size; i++)
        piece->values[i] = linear_substitute(piece->values[i], coordinate, value, piece->arena);
    substitute_in_list(&piece->bounds, coordinate, value, piece->arena);
    substitute_in_list(&piece->known, coordinate, value, piece->arena);
    piece->unsettled = 0;
}

/* Eliminates a coordinate from a piece on which a tight form is 0, by Euclid's algorithm. */
static void eliminate(piece_t *piece, const linear_t *zero) {
    for (;;) {
        int least = linear_leading(zero);
        INVARIANT(least > 0);
        for (int i = least + 1; i < zero->size; i++)
            if (!fmpq_is_zero(zero->at + i) &&
                fmpz_cmpabs(fmpq_numref(zero->at + i), fmpq_numref(zero->at + least)) <= 0)
                least = i;
        const fmpz *pivot = fmpq_numref(zero->at + least);
        linear_t *value = linear_zero(piece->size, piece->arena);
        for (int i = 0; i < zero->size; i++) {
            fmpz_fdiv_q(fmpq_numref(value->at + i), fmpq_numref(zero->at + i), pivot);
            fmpq_neg(value->at + i, value->at + i);
        }
        /* A pivot of 1 or -1 is solved for. Any other stays, and reduces the other coefficients. */
        fmpq_set_si(value->at + least, fmpz_is_pm1(pivot) ? 0 : 1, 1);
        change_coordinate(piece, least, value);
        if (fmpz_is_pm1(pivot))
            return;
        piece->points = (linear_list_t){0};
        zero = linear_substitute(zero, least, value, piece->arena);
    }
}

/* Substitutes the equalities among the bounds. False if the piece has no point. */
static bool settle(piece_t *piece) {
    const linear_t *zero = linear_zero(piece->size, piece->arena);
    if (!piece_find(piece, zero))
        return false;
    while (piece->unsettled < piece->bounds.count) {
        const linear_t *bound = piece->bounds.forms[piece->unsettled++];
        if (!linear_is_constant(bound) &&
            !piece_find(piece, linear_adjust(bound, 1, -1, piece->arena)))
            eliminate(piece, bound);
    }
    return piece_find(piece, zero) != NULL;
}

static bool run_job(piece_t *piece, const job_t *job);

static bool run_and_free(piece_t *piece, const job_t *job) {
    prover_t *prover = piece->prover;
    if (++prover->pieces > LIMIT_PROOF_PIECES && !prover->limit)
        prover->limit = "case splits";
    bool done = run_job(piece, job);
    arena_free(piece->arena);
    return done;
}

/* The part of the parent where form >= 0, or where it is negative. */
static piece_t *side_of(const piece_t *parent, const linear_t *form, bool negative) {
    piece_t *piece = derive(parent, 0, NULL);
    list_add(&piece->bounds, negative ? negation(form, piece->arena) : tighten(form, piece->arena),
             piece->arena);
    for (int i = 0; i < parent->points.count; i++)
        inherit_point(piece, parent->points.forms[i]);
    return piece;
}

/* The part of the parent where the coordinate x is m x + residue + an integer combination of the
 * others, for the denominator m of its coefficient. Any combination gives a partition; this one
 * clears all of (j - i)/2 at once. */
static piece_t *residue_of(const piece_t *parent, const linear_t *form, int coordinate,
                           slong residue) {
    piece_t *piece = derive(parent, 0, NULL);
    const linear_t *ratios = linear_divide(form, form->at + coordinate, piece->arena);
    linear_t *value = linear_zero(piece->size, piece->arena);
    for (int i = 1; i < piece->size; i++)
        if (piece->variables[i]->kind == VARIABLE_INTEGER && !rational_is_integer(form->at + i) &&
            rational_is_integer(ratios->at + i))
            fmpq_neg(value->at + i, ratios->at + i);
    fmpq_set_si(value->at, residue, 1);
    fmpq_set_si(value->at + coordinate, fmpz_get_si(fmpq_denref(form->at + coordinate)), 1);
    change_coordinate(piece, coordinate, value);
    return piece;
}

/* Splits the piece on its question, and runs the job on each part. */
static bool run_on_parts(piece_t *piece, task_exit_t cause, const job_t *job) {
    INVARIANT(cause == TASK_ASKS_SIGN || cause == TASK_ASKS_RESIDUES);
    const linear_t *form = piece->question;
    int coordinate = 0;
    slong parts = 2;
    if (cause == TASK_ASKS_RESIDUES) {
        coordinate = fractional_coordinate(piece, form);
        parts = fmpz_get_si(fmpq_denref(form->at + coordinate));
        INVARIANT(coordinate > 0 && parts >= 2 && parts <= LIMIT_PROOF_MODULUS);
    }
    bool done = true;
    for (slong i = 0; i < parts; i++) {
        if (!done && piece->prover->failures >= FAILURES_BEFORE_STOPPING)
            return false;
        piece_t *part =
            coordinate ? residue_of(piece, form, coordinate, i) : side_of(piece, form, i == 1);
        if (!run_and_free(part, job))
            done = false;
    }
    return done;
}

/* A task that asks for a split along the first bound in which the piece is thin, if any. */
static bool split_first_thin_direction(piece_t *piece, const void *unused) {
    (void)unused;
    for (int i = 0; i < piece->bounds.count; i++)
        piece_split_if_thin(piece, piece->bounds.forms[i]);
    return false;
}

/* Settles the piece if need be, and runs the task. Any task holds on a piece with no point. */
static bool settle_and_run(piece_t *piece, task_t task, const void *context) {
    piece_spend(piece);
    const bool settled = piece->points.count > 0 && piece->unsettled == piece->bounds.count;
    if (!settled && !settle(piece))
        return true;
    INVARIANT(piece->points.count > 0);
    return task(piece, context);
}

/* Returns how the task ended. Only if it finished is `done` set to its answer. */
static task_exit_t try_task(bool *done, piece_t *piece, task_t task, const void *context) {
    jmp_buf here;
    jmp_buf *outer = piece->escape;
    const enclosure_t *enclosure = piece->prover->enclosure;
    piece->escape = &here;
    if (setjmp(here) == 0) {
        *done = settle_and_run(piece, task, context);
        piece->cause = TASK_FINISHED;
    }
    piece->escape = outer;
    piece->prover->enclosure = enclosure;
    return piece->cause;
}

static bool run_job(piece_t *piece, const job_t *job) {
    prover_t *prover = piece->prover;
    if (prover->limit)
        return false;
    const int failures = prover->failures;
    bool done = false;
    task_exit_t cause = try_task(&done, piece, job->task, job->context);
    if (cause == TASK_FINISHED)
        return done;
    if (cause == TASK_FAILED) {
        if (prover->limit)
            return false;
        cause = try_task(&done, piece, split_first_thin_direction, NULL);
        if (cause != TASK_ASKS_SIGN)
            return false;
    }
    prover->failures = failures;
    return run_on_parts(piece, cause, job);
}

bool piece_prove(piece_t *piece, task_t task, const void *context) {
    return run_job(piece, &(job_t){task, context});
}

bool piece_prove_everywhere(prover_t *prover, task_t task, const void *context) {
    const claim_t *claim = prover->claim;
    const piece_t nothing = {.prover = prover, .size = 1};
    return run_and_free(derive(&nothing, claim->variable_count, claim->variables),
                        &(job_t){task, context});
}

bool piece_prove_range(piece_t *piece, const variable_t *index, const linear_t *first,
                       const linear_t *last, task_t task, const void *context) {
    INVARIANT(index->kind == VARIABLE_INTEGER);
    piece_t *wider = derive(piece, 1, &index);
    arena_t *arena = wider->arena;
    const linear_t *value = wider->values[piece->size];
    const linear_t *ends[] = {first, last};
    for (int side = 0; side < 2; side++) {
        if (!ends[side])
            continue;
        const linear_t *gap = linear_sub(value, linear_copy(ends[side], wider->size, arena), arena);
        list_add(&wider->bounds, tighten(linear_adjust(gap, side ? -1 : 1, 0, arena), arena),
                 arena);
    }
    /* Each known point gives one at either end of the range, unless the range is empty there. */
    for (int i = 0; i < piece->points.count; i++) {
        const linear_t *known = piece->points.forms[i];
        for (int side = 0; side < 2; side++) {
            if (!ends[side])
                continue;
            linear_t *point = linear_copy(known, wider->size, arena);
            linear_evaluate(point->at + piece->size, ends[side], known, arena);
            inherit_point(wider, point);
        }
    }
    return run_and_free(wider, &(job_t){task, context});
}
