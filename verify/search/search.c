#include "search/search.h"

#include <string.h>

#include "base/limits.h"
#include "field/term_ratio.h"
#include "print/plain.h"
#include "search/condition_text.h"
#include "search/finder.h"
#include "search/generalize.h"
#include "search/plans.h"
#include "search/question.h"
#include "search/shape.h"
#include "search/suspects.h"

enum { MOST_CONDITIONS = 400, MOST_CLAUSES = 3 };

/* What the observer has gathered in one run of the core. */
typedef struct {
    attempt_t *attempt;
    const claim_t *claim;
    arena_t *arena;
    names_t bare_conditions; /* for each condition of the attempt, its text without its case */
    int failure_count;
    int *first_suspects; /* for each failure, the index of its first suspect */
    /* The number of failures up to and with the first that no other plan would mend, or else 0. */
    int until_hopeless;
} account_t;

/* "<subject> <predicate>", with a long subject cut short. The subject may be NULL. */
static void note_condition(void *context, const expr_t *subject, const char *holds, const char *how,
                           const enclosure_t *enclosure) {
    account_t *account = context;
    attempt_t *attempt = account->attempt;
    if (attempt->condition_count > MOST_CONDITIONS)
        return;
    arena_t *arena = account->arena;
    const char *bare = subject_with_predicate(subject, holds, arena);
    FOR_EACH (known, account->bare_conditions)
        if (same_text(known, bare)) {
            const char **text = &attempt->conditions[known_index].condition;
            *text = condition_with_case(bare, *text, subject, enclosure, arena);
            return;
        }
    side_condition_t met = {"further side conditions", "met in the same ways, and not listed"};
    if (attempt->condition_count < MOST_CONDITIONS)
        met = (side_condition_t){condition_with_case(bare, NULL, subject, enclosure, arena), how};
    names_add(&account->bare_conditions, bare, arena);
    *ARENA_PUSH(side_condition_t, attempt->conditions, attempt->condition_count, arena) = met;
}

typedef struct {
    const variable_t *original, *copy;
} variable_copy_t;

/* Copies trees out of a piece's arena, variables included. */
typedef struct {
    arena_t *arena;
    LIST(variable_copy_t) variables;
} tree_copier_t;

static const variable_t *copy_variable(tree_copier_t *copier, const variable_t *variable) {
    FOR_EACH (known, copier->variables)
        if (known.original == variable)
            return known.copy;
    const variable_copy_t fresh = {variable,
                                   variable_new(variable->name, VARIABLE_SYMBOL, copier->arena)};
    LIST_ADD(copier->variables, fresh, copier->arena);
    return fresh.copy;
}

static const expr_t *copy_tree(tree_copier_t *copier, const expr_t *expr) {
    if (expr->kind == EXPR_NUMBER)
        return expr_number(expr->number, copier->arena);
    if (expr->kind == EXPR_VARIABLE)
        return expr_variable(copy_variable(copier, expr->variable), copier->arena);
    expr_t *copy = expr_new(expr->kind, expr->count, copier->arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = copy_tree(copier, expr->args[i]);
    return copy;
}

static void note_identity(void *context, const identity_t *identity) {
    account_t *account = context;
    arena_t *arena = account->arena;
    tree_copier_t copier = {.arena = arena};
    final_identity_t copy = {copy_tree(&copier, identity->zero), identity->root_count,
                             ARENA_NEW(const variable_t *, identity->root_count, arena),
                             ARENA_NEW(const expr_t *, identity->root_count, arena)};
    for (int i = 0; i < identity->root_count; i++) {
        copy.roots[i] = copy_variable(&copier, identity->roots[i]);
        copy.squares[i] = copy_tree(&copier, identity->squares[i]);
    }
    *ARENA_PUSH(final_identity_t, account->attempt->identities, account->attempt->identity_count,
                arena) = copy;
}

static void note_domain(void *context, piece_t *piece) {
    account_t *account = context;
    if (!account->attempt->domain_point && piece->prover->claim == account->claim)
        account->attempt->domain_point = suspects_any_point(piece, account->arena);
}

/* The number of sums and products that the piece is inside. Its size counts a constant too. */
static int index_count(const piece_t *piece) {
    return piece->size - 1 - piece->prover->claim->variable_count;
}

/* Whether no other plan would mend the failure. Facts are 0, so if all sums have cancelled and
 * something is left, any plan leaves it, unless it may have a recursive call. And no fact makes the
 * statement defined. */
static bool is_hopeless(const piece_t *piece, const expr_t *subject, const char *reason) {
    const prover_t *prover = piece->prover;
    if (!strstr(reason, "normal form"))
        return !prover->plan->using;
    return !subject && index_count(piece) == 0 &&
           !shape_has_recursive_call(prover->claim->statement);
}

/* The core takes a power with a half-integer exponent only as a power of a square root. */
static const char *with_root_advice(const expr_t *subject, const char *reason, arena_t *arena) {
    if (!subject || subject->kind != EXPR_POW || !strstr(reason, "integer exponent"))
        return reason;
    slong twice = 0;
    const expr_t *exponent = subject->args[1];
    if (!term_gap(&twice, exponent, expr_unary(EXPR_NEG, exponent, arena), arena))
        return reason;
    const expr_t *root = expr_unary(EXPR_SQRT, subject->args[0], arena);
    if (twice != 1)
        root = expr_binary(EXPR_POW, root, expr_integer(twice, arena), arena);
    return arena_printf(arena, "%s; write `%s`", reason, subject_with_predicate(root, "", arena));
}

static void note_failure(void *context, piece_t *piece, const expr_t *subject, const char *reason,
                         const linear_t *vanishing) {
    account_t *account = context;
    attempt_t *attempt = account->attempt;
    const int earlier = piece->prover->failures;
    /* Failures that another route has mended are forgotten, with their suspects. */
    if (earlier < account->failure_count) {
        attempt->suspect_count = account->first_suspects[earlier];
        account->failure_count = earlier;
    }
    if (account->until_hopeless == 0 || account->until_hopeless > earlier)
        account->until_hopeless = is_hopeless(piece, subject, reason) ? earlier + 1 : 0;
    *ARENA_PUSH(int, account->first_suspects, account->failure_count, account->arena) =
        attempt->suspect_count;
    if (earlier == 0) {
        if (!subject && !piece->prover->plan->using && index_count(piece) > 0)
            reason = arena_printf(piece->arena, "%s, term by term", reason);
        reason = with_root_advice(subject, reason, piece->arena);
        attempt->missing = subject_with_predicate(subject, reason, account->arena);
    }
    suspects_add(attempt, piece, subject, vanishing, account->arena);
}

/* The plans from one `by` clause, or from none. They share one budget of steps. */
typedef struct {
    judge_t *judge;
    const claim_t *claim;       /* the judge's */
    const claim_t *with_clause; /* the same, with that clause */
    unsigned record;
    arena_t *arena;
    long steps;
    bool hopeless; /* by the latest plan */
    /* By the first plan. A variation may fail on a thin piece and mend that, which is not told. */
    bool hopeless_as_stated;
} plan_run_t;

static attempt_t *attempt_plan(plan_run_t *run, const plan_t *plan) {
    attempt_t *attempt = ARENA_NEW(attempt_t, 1, run->arena);
    account_t account = {.attempt = attempt, .claim = run->claim, .arena = run->arena};
    observer_t observer = {.context = &account, .domain = note_domain, .failure = note_failure};
    if (run->record & ATTEMPT_CONDITIONS)
        observer.condition = note_condition;
    if (run->record & ATTEMPT_IDENTITIES)
        observer.identity = note_identity;
    judge_plan(attempt, run->judge, plan, &observer, &run->steps);
    run->hopeless = account.until_hopeless > 0;
    if (attempt->proved)
        attempt->suspect_count = 0;
    return attempt;
}

/* Variations on a found clause stop at a hopeless failure; those on a typed one are all tried. */
static bool goes_on(const plan_run_t *run) {
    const bool was_found = run->with_clause != run->claim;
    return run->steps < LIMIT_PROOF_STEPS && !(was_found && run->hopeless);
}

/* A proof that goes through a more general claim; NULL if none is found. */
static attempt_t *attempt_generalizations(plan_run_t *run) {
    const claim_t *claim = run->claim;
    const generalizations_t general = generalizations_of(run->with_clause, &run->steps, run->arena);
    for (int i = 0; i < general.count && run->steps < LIMIT_PROOF_STEPS; i++) {
        claim_t *lemma = general.items[i];
        const plans_t plans = plans_for(lemma, &lemma->plan, &run->steps, run->arena);
        const plan_t plan = {.using = shape_citation(lemma, claim, run->arena), .lemma = lemma};
        run->hopeless = false;
        for (int k = 0; k < plans.count && goes_on(run); k++) {
            lemma->plan = plans.plans[k];
            attempt_t *attempt = attempt_plan(run, &plan);
            if (attempt->proved)
                return attempt;
        }
    }
    return NULL;
}

/* The symmetric part of a side, or the side itself if that is plainly the same. */
static const expr_t *symmetric_side(plan_run_t *run, const expr_t *side) {
    const expr_t *symmetric = symmetric_part(run->claim, side, run->arena);
    claim_t question = *run->claim;
    question.statement = expr_binary(EXPR_EQ, side, symmetric, run->arena);
    question.plan = (plan_t){0};
    return question_holds(&question, &run->steps) ? side : symmetric;
}

/* An equation between operators that fails may have been meant for one vector. */
static const char *with_symmetric_form(plan_run_t *run, const char *missing) {
    const claim_t *claim = run->claim;
    const char *first = NULL, *second = NULL;
    for (int i = 0; i < claim->variable_count; i++) {
        if (claim->variables[i]->kind != VARIABLE_OPERATOR)
            continue;
        if (first)
            second = claim->variables[i]->name;
        else
            first = claim->variables[i]->name;
    }
    if (!second || claim->statement->kind != EXPR_EQ)
        return missing;
    const expr_t *left = symmetric_side(run, claim->statement->args[0]);
    const expr_t *right = symmetric_side(run, claim->statement->args[1]);
    if (left == claim->statement->args[0] && right == claim->statement->args[1])
        return missing;
    return arena_printf(run->arena,
                        "%s; %s^i %s^j stands for <(tau L)^i w, (tau L)^j v>, with two vectors, so "
                        "for v = w state the symmetric form `%s %s`",
                        missing, first, second, subject_with_predicate(left, "=", run->arena),
                        subject_with_predicate(right, "", run->arena));
}

/* The attempt that proves the claim, or else the first. Sets `generalize` if more general claims
 * are worth a try. */
static attempt_t *attempt_plans(plan_run_t *run, bool *generalize) {
    const plans_t plans = plans_for(run->claim, &run->with_clause->plan, &run->steps, run->arena);
    attempt_t *first = attempt_plan(run, plans.plans);
    run->hopeless_as_stated = run->hopeless;
    *generalize = false;
    if (first->proved || first->empty_domain)
        return first;
    if (plans.doubt)
        first->missing = plans.doubt;
    if (plans.doubt || first->hit_limit)
        return first;
    for (int i = 1; i < plans.count && goes_on(run); i++) {
        attempt_t *other = attempt_plan(run, plans.plans + i);
        if (other->proved)
            return other;
    }
    *generalize = plans.for_a_sum && goes_on(run);
    return first;
}

/* Attempts the claim as if it had the clause, with a budget of its own. NULL if the text is no
 * clause. */
static attempt_t *attempt_clause(plan_run_t run, const char *clause) {
    run.arena = arena_child(run.arena);
    run.with_clause = claim_with_clause(run.claim, clause, run.arena);
    run.steps = 0;
    if (!run.with_clause)
        return NULL;
    bool generalize = false;
    attempt_t *attempt = attempt_plans(&run, &generalize);
    attempt_t *general = generalize ? attempt_generalizations(&run) : NULL;
    if (general)
        attempt = general;
    attempt->found = clause;
    return attempt;
}

static bool is_equation_without_hint(const claim_t *claim) {
    return claim->plan.method == METHOD_ALGEBRA && !claim->plan.using &&
           claim->statement->kind == EXPR_EQ;
}

/* The attempt that proves the claim, or else that with the first clause; NULL if there is none. */
static attempt_t *attempt_found(const plan_run_t *run, const char **tried) {
    const claim_t *claim = run->claim;
    if (claim->plan.found)
        return attempt_clause(*run, claim->plan.found);
    finder_t finder = {.claim = claim};
    attempt_t *first = NULL;
    for (int i = 0; i < MOST_CLAUSES; i++) {
        const char *clause = finder_next(&finder, run->arena);
        if (!clause)
            break;
        attempt_t *attempt = attempt_clause(*run, clause);
        if (attempt && attempt->proved)
            return attempt;
        if (!first)
            first = attempt;
    }
    *tried = finder.tried.count > 0 ? names_join(&finder.tried, run->arena) : NULL;
    return first;
}

/* If no plan works, the account is that of the first, with what a found clause adds to it. */
const attempt_t *search_plans_unless(known_false_t *known_false, judge_t *judge,
                                     const claim_t *claim, unsigned record, arena_t *arena) {
    plan_run_t run = {
        .judge = judge, .claim = claim, .with_clause = claim, .record = record, .arena = arena};
    bool generalize = false;
    attempt_t *first = attempt_plans(&run, &generalize);
    if (first->proved || first->empty_domain || first->hit_limit)
        return first;
    const bool seeks_clause = !run.hopeless_as_stated && is_equation_without_hint(claim);
    const bool is_false = (seeks_clause || generalize) && known_false && known_false(claim);
    const attempt_t *found = NULL;
    if (seeks_clause && !is_false)
        found = attempt_found(&run, &first->tried);
    if (found && found->proved)
        return found;
    if (generalize && !is_false) {
        const attempt_t *general = attempt_generalizations(&run);
        if (general)
            return general;
    }
    if (found) {
        first->found = found->found;
        first->missing = found->missing;
        for (int i = 0; i < found->suspect_count; i++)
            *ARENA_PUSH(suspect_t, first->suspects, first->suspect_count, arena) =
                found->suspects[i];
    }
    first->missing = with_symmetric_form(&run, first->missing);
    return first;
}

const attempt_t *search_plans(judge_t *judge, const claim_t *claim, unsigned record,
                              arena_t *arena) {
    return search_plans_unless(NULL, judge, claim, record, arena);
}
