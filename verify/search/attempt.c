#include "search/attempt.h"

#include <string.h>

#include "formula/print.h"
#include "prove/affine.h"
#include "prove/fraction.h"
#include "search/certificate_plans.h"

enum { LONGEST_SUBJECT = 160, MOST_CONDITIONS = 400, BOUNDS_PROBED = 4, GENERIC_TRIES = 4 };

/* What the observer has gathered in one run of the core. */
typedef struct {
    attempt_t *attempt;
    arena_t *arena;
    int *suspect_failures; /* the number of each suspect's failure */
} account_t;

static const char *describe(const expr_t *subject, const char *predicate, arena_t *arena) {
    text_t text = {0};
    if (subject) {
        print_expr(&text, subject);
        if (text.length > LONGEST_SUBJECT) {
            /* Cutting at a space keeps the text valid UTF-8. */
            size_t end = LONGEST_SUBJECT;
            while (end > 0 && text.bytes[end] != ' ')
                end--;
            text.length = end;
            text_add(&text, " ...");
        }
        text_add(&text, " ");
    }
    text_add(&text, predicate);
    return text_finish(&text, arena);
}

static void note_condition(void *context, const expr_t *subject, const char *holds,
                           const char *how) {
    account_t *account = context;
    attempt_t *attempt = account->attempt;
    if (attempt->condition_count > MOST_CONDITIONS)
        return;
    side_condition_t met = {"further side conditions", "met in the same ways, and not listed"};
    if (attempt->condition_count < MOST_CONDITIONS)
        met = (side_condition_t){describe(subject, holds, account->arena), how};
    for (int i = 0; i < attempt->condition_count; i++)
        if (strcmp(attempt->conditions[i].condition, met.condition) == 0)
            return;
    *ARENA_PUSH(side_condition_t, attempt->conditions, attempt->condition_count, account->arena) =
        met;
}

/* Copies trees out of a piece's arena, variables included. */
typedef struct {
    arena_t *arena;
    int count;
    const variable_t *(*pairs)[2];
} rescue_t;

static const variable_t *rescue_variable(rescue_t *rescue, const variable_t *variable) {
    for (int i = 0; i < rescue->count; i++)
        if (rescue->pairs[i][0] == variable)
            return rescue->pairs[i][1];
    rescue->pairs = arena_grow((void *)rescue->pairs, (size_t)rescue->count, sizeof *rescue->pairs,
                               rescue->arena);
    rescue->pairs[rescue->count][0] = variable;
    rescue->pairs[rescue->count][1] = variable_new(variable->name, VARIABLE_SYMBOL, rescue->arena);
    return rescue->pairs[rescue->count++][1];
}

static const expr_t *rescue_expr(rescue_t *rescue, const expr_t *expr) {
    if (expr->kind == EXPR_NUMBER)
        return expr_number(expr->number, rescue->arena);
    if (expr->kind == EXPR_VARIABLE)
        return expr_variable(rescue_variable(rescue, expr->variable), rescue->arena);
    expr_t *copy = expr_new(expr->kind, expr->count, rescue->arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = rescue_expr(rescue, expr->args[i]);
    return copy;
}

static void note_identity(void *context, const identity_t *identity) {
    account_t *account = context;
    arena_t *arena = account->arena;
    rescue_t rescue = {.arena = arena};
    final_identity_t copy = {rescue_expr(&rescue, identity->zero), identity->root_count,
                             ARENA_NEW(const variable_t *, identity->root_count, arena),
                             ARENA_NEW(const expr_t *, identity->root_count, arena)};
    for (int i = 0; i < identity->root_count; i++) {
        copy.roots[i] = rescue_variable(&rescue, identity->roots[i]);
        copy.squares[i] = rescue_expr(&rescue, identity->squares[i]);
    }
    *ARENA_PUSH(final_identity_t, account->attempt->identities, account->attempt->identity_count,
                arena) = copy;
}

/* Moves a generic coordinate to where `vanishing` is 0, -1, ..., at a value that is generic. */
static void solve_for_generic(linear_t *point, const piece_t *piece, const linear_t *vanishing) {
    const int coordinate = vanishing ? piece_real_coordinate(piece, vanishing) : 0;
    if (!coordinate || piece->variables[coordinate]->kind != VARIABLE_GENERIC)
        return;
    fmpq *value = point->at + coordinate;
    fmpq *rest = arena_rationals(1, piece->arena);
    fmpq_zero(value);
    linear_evaluate(rest, vanishing, point);
    for (slong i = 0; i < GENERIC_TRIES && fmpz_cmp_si(fmpq_denref(value), 2) <= 0; i++) {
        fmpq_add_si(value, rest, i);
        fmpq_neg(value, value);
        fmpq_div(value, value, vanishing->at + coordinate);
    }
}

/* The values of the claim's variables, then those of the summation indices. */
static const fmpq *values_at(const piece_t *piece, const linear_t *integer_point,
                             const linear_t *vanishing, arena_t *arena) {
    linear_t *point = linear_copy(integer_point, piece->size, piece->arena);
    slong reals = 0;
    for (int i = 1; i < piece->size; i++) {
        const variable_kind_t kind = piece->variables[i]->kind;
        if (kind != VARIABLE_INTEGER)
            fmpq_set_si(point->at + i, kind != VARIABLE_FUNCTION, (ulong)(3 + 2 * reals));
        reals += kind != VARIABLE_INTEGER && kind != VARIABLE_FUNCTION;
    }
    solve_for_generic(point, piece, vanishing);
    fmpq *values = arena_rationals((size_t)piece->size, arena);
    for (int i = 1; i < piece->size; i++)
        linear_evaluate(values + i - 1, piece->values[i], point);
    return values;
}

static void note_domain(void *context, piece_t *piece) {
    account_t *account = context;
    if (!account->attempt->domain_point)
        account->attempt->domain_point =
            values_at(piece, piece->points.forms[0], NULL, account->arena);
}

static void add_suspect(account_t *account, piece_t *piece, const linear_t *point,
                        const linear_t *vanishing) {
    attempt_t *attempt = account->attempt;
    const int variables = piece->prover->claim->variable_count;
    const fmpq *values = values_at(piece, point, vanishing, account->arena);
    int count = attempt->suspect_count;
    *ARENA_PUSH(int, account->suspect_failures, count, account->arena) = piece->prover->failures;
    *ARENA_PUSH(suspect_t, attempt->suspects, attempt->suspect_count, account->arena) =
        (suspect_t){values, piece->size - 1 - variables, values + variables};
}

/* A linear factor of the formula that a generic variable can make 0; NULL if none is found. */
static const linear_t *generic_factor(piece_t *piece, const expr_t *expr) {
    const factorization_t *factors = fraction_factor(expr, piece->arena);
    const linear_t *form = NULL;
    for (int i = 0; factors && i < factors->count; i++) {
        form = affine_form(piece, factors->factors[i].polynomial);
        if (form && piece_real_coordinate(piece, form) && !affine_avoids_integers(piece, form))
            return form;
    }
    form = NULL;
    for (int i = 0; !factors && !form && i < expr->count; i++)
        form = generic_factor(piece, expr->args[i]);
    return form;
}

static void note_failure(void *context, piece_t *piece, const expr_t *subject, const char *reason,
                         const linear_t *vanishing) {
    account_t *account = context;
    attempt_t *attempt = account->attempt;
    const int earlier = piece->prover->failures;
    /* Failures that another route has mended are forgotten. */
    while (attempt->suspect_count > 0 &&
           account->suspect_failures[attempt->suspect_count - 1] >= earlier)
        attempt->suspect_count--;
    if (earlier == 0)
        attempt->missing = describe(subject, reason, account->arena);
    if (subject && !vanishing)
        vanishing = generic_factor(piece, subject);
    const linear_t *corner = piece->points.forms[0];
    add_suspect(account, piece, corner, vanishing);
    for (int i = FLINT_MAX(0, piece->bounds.count - BOUNDS_PROBED); i < piece->bounds.count; i++) {
        const linear_t *inside =
            piece_find(piece, linear_adjust(piece->bounds.forms[i], 1, -2, piece->arena));
        if (inside && inside != corner)
            add_suspect(account, piece, inside, vanishing);
    }
}

static void list_rules(attempt_t *attempt, const prover_t *prover, arena_t *arena) {
    static const char *const names[RULE_COUNT] = {[RULE_CASES] = "cases",
                                                  [RULE_NORMAL_FORM] = "normal form",
                                                  [RULE_TERMWISE] = "termwise",
                                                  [RULE_CITATION] = "citation",
                                                  [RULE_CONTINUATION] = "continuation",
                                                  [RULE_INDUCTION] = "induction",
                                                  [RULE_TELESCOPE] = "telescope",
                                                  [RULE_REINDEX] = "reindex",
                                                  [RULE_SWAP] = "swap",
                                                  [RULE_SIGN] = "sign",
                                                  [RULE_SQUARE_ROOT] = "square root",
                                                  [RULE_OPERATORS] = "operators",
                                                  [RULE_SQUARES] = "squares",
                                                  [RULE_SPECTRUM] = "spectrum"};
    for (int rule = 0; rule < RULE_COUNT; rule++)
        if (prover->used[rule])
            *ARENA_PUSH(const char *, attempt->rules, attempt->rule_count, arena) = names[rule];
}

static attempt_t *attempt_plan(const claim_t *claim, const plan_t *plan, unsigned record,
                               arena_t *arena) {
    static const char *const methods[] = {[METHOD_ALGEBRA] = "algebra",
                                          [METHOD_INDUCTION] = "induction",
                                          [METHOD_SIGN] = "sign",
                                          [METHOD_SQUARES] = "squares",
                                          [METHOD_SPECTRUM] = "spectrum",
                                          [METHOD_GOSPER] = "gosper",
                                          [METHOD_WZ] = "wz"};
    attempt_t *attempt = ARENA_NEW(attempt_t, 1, arena);
    account_t account = {attempt, arena, NULL};
    const observer_t observer = {&account, record & ATTEMPT_CONDITIONS ? note_condition : NULL,
                                 record & ATTEMPT_IDENTITIES ? note_identity : NULL, note_domain,
                                 note_failure};
    arena_t *scratch = arena_new();
    prover_t prover = {
        .claim = claim, .plan = plan, .observer = &observer, .lattice = lattice_new(scratch)};
    attempt->proved = prove_claim(&prover);
    arena_free(scratch);

    attempt->method = methods[claim->plan.method];
    attempt->piece_count = prover.pieces;
    attempt->hit_limit = prover.limit != NULL;
    attempt->empty_domain = !prover.inhabited && !prover.limit && prover.failures == 0;
    if (attempt->proved) {
        attempt->missing = NULL;
        attempt->suspect_count = 0;
        list_rules(attempt, &prover, arena);
    } else if (prover.limit) {
        attempt->missing = arena_printf(arena, "the proof is past the limit on %s", prover.limit);
    } else if (attempt->empty_domain) {
        attempt->missing = "the domain is empty";
    }
    return attempt;
}

const attempt_t *attempt_claim(const claim_t *claim, unsigned record, arena_t *arena) {
    if (claim->plan.method != METHOD_GOSPER && claim->plan.method != METHOD_WZ)
        return attempt_plan(claim, &claim->plan, record, arena);
    const certificate_plans_t plans = certificate_plans(claim, arena);
    attempt_t *first = attempt_plan(claim, plans.plans, record, arena);
    if (first->proved || first->empty_domain)
        return first;
    for (int i = 1; i < plans.count && !first->hit_limit; i++) {
        const attempt_t *other = attempt_plan(claim, plans.plans + i, record, arena);
        if (other->proved)
            return other;
    }
    if (plans.doubt)
        first->missing = plans.doubt;
    return first;
}
